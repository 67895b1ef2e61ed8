//! The log of a tuning run, which is also its checkpoint: a header, then one JSON object per line.
//! Lines are only appended, so a kill or a full disk can cost at most an unfinished last line.

use std::fs::{File, OpenOptions};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::search::{Point, key_of};
use crate::detect::Settings;
use crate::error::{AtPath, Error, Result};
use crate::files::{Fingerprint, parse_json, parse_versioned, refuse_overwrite, sync_name};

const LOG_FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(super) struct Header {
    format: u32,
    /// A hash of everything that the scores depend on.
    run: String,
    objective: String,
    parameters: Vec<String>,
    /// The same hash without the model, and the release that began the log. Both are there since 0.3.
    task: Option<String>,
    release: Option<String>,
}

impl Header {
    pub(super) fn new(
        [run, task]: [Fingerprint; 2],
        objective: String,
        parameters: Vec<String>,
    ) -> Self {
        let (task, release) = (Some(task.finish()), Some(env!("CARGO_PKG_VERSION").into()));
        Self { format: LOG_FORMAT, run: run.finish(), objective, parameters, task, release }
    }

    fn is_run_of(&self, other: &Self) -> bool {
        (&self.run, &self.objective, &self.parameters)
            == (&other.run, &other.objective, &other.parameters)
    }
}

/// The log of an earlier release, whose scores this one would not give.
pub(super) struct OutdatedLog {
    /// The parameters of its best trial.
    pub best: Settings,
    /// The hashes of the models that it wrote.
    pub models: Vec<String>,
}

impl OutdatedLog {
    /// `None` if the log at `path` is of this run, or of one that differs by more than the release.
    /// A log from before 0.3 does not tell, and is outdated if its model `has_changed` since.
    pub(super) fn read(path: &Path, current: &Header, has_changed: bool) -> Option<Self> {
        let text = std::fs::read_to_string(path).ok()?;
        let header: Header = parse_versioned(text.lines().next()?, "trial log", LOG_FORMAT).ok()?;
        let is_same_task =
            header.task.as_ref().map_or(has_changed, |_| header.task == current.task)
                && header.objective == current.objective
                && header.parameters.iter().all(|name| current.parameters.contains(name));
        if header.is_run_of(current) || header.release == current.release || !is_same_task {
            return None;
        }
        let (mut best, mut models) = ((f64::NEG_INFINITY, Point::new()), Vec::new());
        for entry in text.lines().skip(1).flat_map(parse_json) {
            match entry {
                Entry::Trial { values, score, .. } if score > best.0 => best = (score, values),
                Entry::Trial { .. } => {}
                Entry::Model { model } => models.push(model),
            }
        }
        Some(Self { best: header.parameters.into_iter().zip(best.1).collect(), models })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Entry {
    /// `seconds` is the time spent up to the trial's end, over all sittings.
    Trial { values: Point, score: f64, seconds: f64 },
    /// The hash of a model that this run wrote, and so may replace.
    Model { model: String },
}

pub(super) struct TrialLog {
    file: File,
    path: PathBuf,
    scores: FxHashMap<Vec<u32>, f64>,
    models: Vec<String>,
    /// The time that earlier sittings spent.
    pub spent: Duration,
}

/// The logs that belong to the tuned model `output`. Each is begun when that before it is outdated.
pub(crate) fn log_path(output: &Path, number: usize) -> PathBuf {
    output.with_extension(if number == 1 {
        "trials.jsonl".into()
    } else {
        format!("trials-{number}.jsonl")
    })
}

impl TrialLog {
    /// Opens the log at `path`, and goes on from it if it is of the same run. Without `force`, it
    /// refuses another run's log, and an `output` that is none of `models` and that this run did not write.
    pub(super) fn open(
        (path, output): (PathBuf, &Path),
        header: &Header,
        models: Vec<String>,
        force: bool,
    ) -> Result<Self> {
        if !path.exists() && models.is_empty() {
            refuse_overwrite(output, force)?;
        }
        if let Some(folder) = path.parent() {
            std::fs::create_dir_all(folder).at_path(folder)?;
        }
        let file = OpenOptions::new().read(true).append(true).create(true).open(&path);
        let mut file = file.at_path(&path)?;
        if let Err(std::fs::TryLockError::WouldBlock) = file.try_lock() {
            return Err(Error::usage("another `tune` is writing it")
                .in_file(path)
                .hint("wait for that one, or choose another output"));
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).at_path(&path)?;
        let whole = bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        let mut log =
            Self { file, path, scores: FxHashMap::default(), models, spent: Duration::ZERO };
        let kept = match log.replay(&String::from_utf8_lossy(&bytes[..whole]), header) {
            Ok(()) => whole,
            Err(_) if force => {
                (log.scores, log.spent) = Default::default();
                0
            }
            Err(error) => {
                let hint = "choose another output, or pass --force to start again";
                return Err(error.in_file(&log.path).hint(hint));
            }
        };
        let is_ours =
            std::fs::read(output).is_ok_and(|model| log.models.contains(&Fingerprint::of(&model)));
        refuse_overwrite(output, force || is_ours)?;
        log.file.set_len(kept as u64).at_path(&log.path)?;
        if kept == 0 {
            log.append(header)?;
            sync_name(&log.path);
        }
        Ok(log)
    }

    fn replay(&mut self, text: &str, header: &Header) -> Result<()> {
        let mut lines = text.lines();
        let Some(first) = lines.next() else { return Ok(()) };
        if !parse_versioned::<Header>(first, "trial log", LOG_FORMAT)?.is_run_of(header) {
            return Err(Error::usage("is the log of a run with other pages, options or model"));
        }
        for (index, line) in lines.enumerate() {
            match parse_json(line).map_err(|error| error.at(format!("line {}", index + 2)))? {
                Entry::Trial { values, score, seconds } => {
                    self.scores.insert(key_of(&values), score);
                    self.spent = Duration::try_from_secs_f64(seconds).unwrap_or(self.spent);
                }
                Entry::Model { model } => self.models.push(model),
            }
        }
        Ok(())
    }

    /// The score of a trial from an earlier sitting.
    pub(super) fn score_of(&self, point: &Point) -> Option<f64> {
        self.scores.get(&key_of(point)).copied()
    }

    pub(super) fn add_trial(&mut self, point: &Point, score: f64, spent: Duration) -> Result<()> {
        let seconds = spent.as_millis() as f64 / 1000.0;
        self.append(&Entry::Trial { values: point.clone(), score, seconds })
    }

    /// Call this before the model is written.
    pub(super) fn add_model(&mut self, json: &str) -> Result<()> {
        let model = Fingerprint::of(json.as_bytes());
        if self.models.contains(&model) { Ok(()) } else { self.append(&Entry::Model { model }) }
    }

    fn append(&mut self, entry: &impl Serialize) -> Result<()> {
        let line = serde_json::to_string(entry).map_err(Error::new)? + "\n";
        self.file
            .write_all(line.as_bytes())
            .and_then(|()| self.file.sync_data())
            .at_path(&self.path)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{fuzz, seed};

    #[test]
    fn fuzz_logs() {
        let header = Header::new(Default::default(), "cell score".into(), vec!["reach".into()]);
        let entries =
            r#"{"values":[2.5],"score":1.5,"seconds":0.25}"#.to_owned() + "\n{\"model\":\"ab\"}\n";
        let log =
            seed("a.trials.jsonl", serde_json::to_string(&header).unwrap() + "\n" + &entries, &[]);
        fuzz(vec![log], 200, |folder, _| {
            let output = folder.join("a.json");
            drop(OutdatedLog::read(&log_path(&output, 1), &header, true));
            drop(TrialLog::open((log_path(&output, 1), &output), &header, Vec::new(), false))
        });
    }
}
