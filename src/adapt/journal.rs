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

const JOURNAL_FORMAT: u32 = 2;

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Journal {
    format: u32,
    /// A hash of the pages, the starting model and the options, but for the limits.
    task: String,
    pub(super) seconds: f64,
    /// Its scores have a measure added to the default objective. Those of format 1 have none.
    #[serde(default)]
    pub(super) adds_measure: bool,
    /// The starting model with tuned parameters, and no training.
    pub(super) tuned: Option<Tuned>,
    pub(super) rounds: Vec<Round>,
    #[serde(default)]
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
#[derive(Clone, Serialize, Deserialize)]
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

    /// That of `task` in `folder`, or a new one. With `may_add_measure`, the user has named no objective.
    pub(super) fn open(
        folder: &Path,
        task: String,
        may_add_measure: bool,
        force: bool,
    ) -> Result<Self> {
        let path = folder.join(JOURNAL);
        let read = || {
            parse_versioned::<Self>(&read_text(&path, &mut Vec::new())?, "journal", JOURNAL_FORMAT)
        };
        let hint = "choose another folder with -o, or pass --force to start again";
        match path.is_file().then(read) {
            Some(Ok(journal))
                if journal.task == task && (may_add_measure || !journal.adds_measure) =>
            {
                Ok(Self { format: JOURNAL_FORMAT, path, ..journal })
            }
            Some(Ok(_)) if !force => Err(Error::usage(
                "is of a run on other documents, from another model or with other options",
            )
            .in_file(path)
            .hint(hint)),
            Some(Err(error)) if !force => Err(error.in_file(path).hint(hint)),
            old => {
                let journal = Self {
                    format: JOURNAL_FORMAT,
                    task,
                    adds_measure: may_add_measure,
                    path,
                    ..Self::default()
                };
                journal.save()?;
                if let Some(Ok(Self { average: Some(summary), .. })) = old {
                    average::remove(folder, summary)?;
                }
                Ok(journal)
            }
        }
    }

    pub(super) fn trials(&self) -> usize {
        self.rounds.iter().map(|round| round.trials.len()).sum()
    }

    pub(super) fn save(&self) -> Result<()> {
        write_atomic(&self.path, &serde_json::to_vec_pretty(self).map_err(Error::new)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stored(version: &str) -> Journal {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(version);
        let stored: serde_json::Value =
            std::fs::read_to_string(folder.join(JOURNAL)).unwrap().parse().unwrap();
        Journal::open(&folder, stored["task"].as_str().unwrap().into(), true, false).unwrap()
    }

    #[test]
    fn a_journal_of_format_1_opens_whole() {
        let journal = stored("format-3");
        assert!(!journal.adds_measure && journal.average.is_none());
        assert_eq!((journal.trials(), journal.rounds[0].samples), (1, 320));
        assert!(
            journal.tuned.is_some() && journal.ending.is_some_and(|it| it.max_trials == Some(1))
        );
    }

    #[test]
    fn a_journal_of_format_2_opens_whole() {
        let journal = stored("journal-2");
        assert!(journal.adds_measure && journal.ending.is_some());
        assert_eq!((journal.trials(), journal.average.map(|it| it.trials)), (2, Some(2)));
    }
}
