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
use crate::migrations::checkpoint::{RELEASE, upgrade_log_header};

const LOG_FORMAT: u32 = 2;

/// The scores of a log hold for a run only if the two have the same header.
#[derive(PartialEq, Serialize, Deserialize)]
pub(super) struct Header {
    format: u32,
    release: String,
    /// See [`super::run_hash`].
    run: String,
    objective: String,
    parameters: Vec<String>,
}

impl Header {
    pub(super) fn new(run: String, objective: String, parameters: Vec<String>) -> Self {
        Self { format: LOG_FORMAT, release: RELEASE.into(), run, objective, parameters }
    }

    fn parse(line: &str) -> Result<Self> {
        parse_versioned(&upgrade_log_header(line), "trial log", LOG_FORMAT)
    }
}

/// The best parameters in the log at `path`, if another release wrote it in a search for this
/// `objective` over some of these `parameters`. They are worth starting from, though its scores are not.
pub(super) fn best_of_outdated_log(
    path: &Path,
    objective: &str,
    parameters: &[String],
) -> Option<Settings> {
    let text = std::fs::read_to_string(path).ok()?;
    let mut lines = text.lines();
    let header = Header::parse(lines.next()?).ok()?;
    let is_same_search = header.objective == objective
        && header.parameters.iter().all(|name| parameters.contains(name));
    if header.release == RELEASE || !is_same_search {
        return None;
    }
    let mut best_score = f64::NEG_INFINITY;
    let mut best_values = Point::new();
    for line in lines {
        if let Ok(Entry::Trial { values, score, .. }) = parse_json(line)
            && score > best_score
        {
            best_score = score;
            best_values = values;
        }
    }
    Some(header.parameters.into_iter().zip(best_values).collect())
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
    match number {
        1 => output.with_extension("trials.jsonl"),
        _ => output.with_extension(format!("trials-{number}.jsonl")),
    }
}

impl TrialLog {
    /// Opens the log at `path`, and goes on from it if it is of the same run. Without `force`, it
    /// refuses another run's log, and an `output` that this run did not write.
    pub(super) fn open(path: PathBuf, header: &Header, output: &Path, force: bool) -> Result<Self> {
        if !path.exists() {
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
        let mut log = Self {
            file,
            path,
            scores: FxHashMap::default(),
            models: Vec::new(),
            spent: Duration::ZERO,
        };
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
        if Header::parse(first)? != *header {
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
    pub(super) fn add_model(&mut self, file: &[u8]) -> Result<()> {
        let model = Fingerprint::of(file);
        if self.models.contains(&model) { Ok(()) } else { self.append(&Entry::Model { model }) }
    }

    fn append(&mut self, entry: &impl Serialize) -> Result<()> {
        let line = serde_json::to_string(entry).map_err(Error::new)? + "\n";
        self.file.write_all(line.as_bytes()).at_path(&self.path)?;
        self.file.sync_data().at_path(&self.path)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{fuzz, seed};

    #[test]
    fn fuzz_logs() {
        let header = Header::new("ab".into(), "cell score".into(), vec!["reach".into()]);
        let entries =
            r#"{"values":[2.5],"score":1.5,"seconds":0.25}"#.to_owned() + "\n{\"model\":\"ab\"}\n";
        let log =
            seed("a.trials.jsonl", serde_json::to_string(&header).unwrap() + "\n" + &entries, &[]);
        fuzz(vec![log], 200, |folder, _| {
            let output = folder.join("a.json");
            drop(best_of_outdated_log(&log_path(&output, 1), "cell score", &header.parameters));
            drop(TrialLog::open(log_path(&output, 1), &header, &output, false))
        });
    }
}
