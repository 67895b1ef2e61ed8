//! What a run has done so far. Everything else follows from it, so the same command goes on from it.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::average::{self, Summary};
use crate::dataset_files::JOURNAL;
use crate::detect::Settings;
use crate::error::{AtPath, Error, Result};
use crate::files::{
    OutputFolder, folder_of, is_occupied, parse_versioned, read_text, refuse_overwrite,
    write_atomic,
};
use crate::migrations::checkpoint::{RELEASE, upgrade_journal};

const JOURNAL_FORMAT: u32 = 3;
/// What a run writes beside its journal when it ends.
pub(super) const OUTPUTS: [&str; 3] = ["profile.json", "model.json", "report.html"];

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Journal {
    format: u32,
    release: String,
    /// The [`crate::learn::run_hash`] of the pages, the starting model and the options, but for the limits.
    task: String,
    pub(super) seconds: f64,
    /// Where the search starts. What it lacks has its default.
    first_recipe: Settings,
    /// The starting model with tuned parameters, and no training.
    pub(super) tuned: Option<Tuned>,
    pub(super) rounds: Vec<Round>,
    pub(super) average: Option<Summary>,
    pub(super) ending: Option<Ending>,
    #[serde(skip)]
    path: PathBuf,
}

/// The limits that a run ended under, and what it said.
#[derive(Serialize, Deserialize)]
pub(super) struct Ending {
    pub max_seconds: f64,
    pub max_trials: Option<usize>,
    pub findings: Vec<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Tuned {
    pub settings: Settings,
    /// Across the folds.
    pub score: f64,
}

/// One line search over recipes.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Round {
    /// Pages that each of its models is shown.
    pub samples: usize,
    /// The training pages that the best model before it got wrong, by their place among them.
    pub mistakes: Vec<usize>,
    pub trials: Vec<Trial>,
    /// For the average, once it has ended.
    pub tuned: Option<Tuned>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Trial {
    pub recipe: Settings,
    pub score: f64,
    pub seconds: f64,
}

impl Round {
    /// The first of those that are equally good.
    pub(super) fn best(&self) -> Option<&Trial> {
        self.trials.iter().reduce(|best, next| if next.score > best.score { next } else { best })
    }

    pub(super) fn best_recipe(&self) -> Settings {
        self.best().map(|trial| trial.recipe.clone()).unwrap_or_default()
    }
}

impl Journal {
    /// Refuses a folder that holds something else than a run, before any document is read. Not even
    /// `force` writes among the `inputs`, where report.html may be the tables of report.pdf.
    pub(crate) fn claim_folder(
        folder: &Path,
        inputs: &[PathBuf],
        force: bool,
    ) -> Result<OutputFolder> {
        let claim = OutputFolder::claim(folder, true)?;
        if folder.join(JOURNAL).is_file() || !is_occupied(folder) {
            return Ok(claim);
        }
        let real = folder.canonicalize().at_path(folder)?;
        let mut inputs = inputs.iter().filter_map(|input| input.canonicalize().ok());
        if inputs
            .any(|input| real.starts_with(&input) || input.is_file() && folder_of(&input) == real)
        {
            return Err(Error::usage("lies among the documents")
                .in_file(folder)
                .hint("choose a new folder with -o"));
        }
        let hint =
            "choose a new folder with -o, or pass --force to replace its model, profile and report";
        refuse_overwrite(folder, force).map(|()| claim).map_err(|error| error.hint(hint))
    }

    /// That of `task` in `folder`, or a new one.
    pub(super) fn open(
        folder: &Path,
        task: String,
        force: bool,
        note: &dyn Fn(&str),
    ) -> Result<Self> {
        let path = folder.join(JOURNAL);
        let release = RELEASE.into();
        let mut new = Self { format: JOURNAL_FORMAT, release, task, path, ..Self::default() };
        let hint = "choose another folder with -o, or pass --force to start again";
        match new.path.is_file().then(|| Self::read(&new.path)) {
            Some(Ok(old)) if old.release != RELEASE => {
                let kept = set_aside(folder, force)?;
                note(&format!(
                    "the journal is of an earlier release, whose scores no longer apply; it is kept in {}, and this run starts from its best recipe",
                    kept.display()
                ));
                new.first_recipe = old.best_recipe_of(&old.rounds);
            }
            Some(Ok(old)) if old.task == new.task => return Ok(Self { path: new.path, ..old }),
            Some(Ok(_)) if !force => {
                let problem =
                    "is of a run on other documents, from another model or with other options";
                return Err(Error::usage(problem).in_file(new.path).hint(hint));
            }
            Some(Err(error)) if !force => return Err(error.in_file(new.path).hint(hint)),
            Some(Ok(Self { average: Some(summary), .. })) => average::remove(folder, &summary)?,
            _ => {}
        }
        new.save()?;
        Ok(new)
    }

    fn read(path: &Path) -> Result<Self> {
        let text = upgrade_journal(&read_text(path, &mut Vec::new())?);
        parse_versioned(&text, "journal", JOURNAL_FORMAT)
    }

    /// What the round after `rounds` starts from.
    pub(super) fn best_recipe_of(&self, rounds: &[Round]) -> Settings {
        let best = rounds.iter().rev().find_map(Round::best);
        best.map_or(&self.first_recipe, |trial| &trial.recipe).clone()
    }

    pub(super) fn trials(&self) -> usize {
        self.rounds.iter().map(|round| round.trials.len()).sum()
    }

    pub(super) fn save(&self) -> Result<()> {
        write_atomic(&self.path, &serde_json::to_vec_pretty(self).map_err(Error::new)?)
    }
}

/// Keeps the journal and the averages of an earlier release's run in a new subfolder, which it returns.
/// The averages are not used again, as they may have learned from pages that are now held out.
fn set_aside(folder: &Path, force: bool) -> Result<PathBuf> {
    let journal = folder.join(JOURNAL);
    // Nothing shows that these came from the same documents, so they are not simply replaced.
    if !force && OUTPUTS.iter().any(|name| folder.join(name).exists()) {
        let hint = "choose another folder with -o, or pass --force to start from its best recipe and replace its model, profile and report";
        let problem = Error::usage("is of an earlier release, whose scores no longer apply");
        return Err(problem.in_file(journal).hint(hint));
    }
    let mut names = (1..).map(|number: u64| folder.join(format!("earlier-{number}")));
    let kept = names.find(|path| !path.exists()).expect("some number is free");
    write_atomic(&kept.join(JOURNAL), &std::fs::read(&journal).at_path(&journal)?)?;
    let averages = folder.join(average::FOLDER);
    if averages.exists() {
        std::fs::rename(&averages, kept.join(average::FOLDER)).at_path(averages)?;
    }
    Ok(kept)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_journal_of_every_format_opens_whole() {
        let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
        for (folder, trials, averaged) in
            [("format-3", 1, None), ("journal-2", 2, Some(2)), ("format-4", 2, Some(2))]
        {
            let journal = Journal::read(&fixtures.join(folder).join(JOURNAL)).unwrap();
            assert_eq!(journal.trials(), trials, "{folder}");
            assert_eq!(journal.average.map(|average| average.models), averaged, "{folder}");
            assert_eq!(journal.ending.unwrap().max_trials, Some(trials), "{folder}");
            assert!(journal.tuned.is_some() && journal.rounds[0].tuned.is_some(), "{folder}");
        }
    }
}
