//! Reading the labelled pages that can be trained on and scored against.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result, Warning};
use crate::learn::{WordSource, require_words};
use crate::page::Page;
use crate::parallel::map_in_order;
use crate::truth::{self, Documents, Truth, TruthOptions};

/// Labelled pages, from [`read_truth`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GroundTruth {
    /// Each has its true `tables`, and the words that a detector reads.
    pub pages: Vec<Page>,
    /// What was repaired, assumed or left out.
    pub warnings: Vec<Error>,
}

/// Reads a file or folder of labels in any format that the command reads. It fails at the first
/// page that cannot be read, and leaves out proposals that nobody has confirmed in `review`.
pub fn read_truth(path: impl AsRef<Path>) -> Result<GroundTruth> {
    let warnings = RefCell::new(Vec::new());
    let warn = |warning| warnings.borrow_mut().push(warning);
    let truths = usable_truth(&[path.as_ref().into()], TruthOptions::default(), false, warn);
    let pages = map_in_order(truths, |truth| {
        let Truth { page, document, .. } = with_words(truth?, WordSource::Labels)?;
        Ok(Page { document: Some(document), ..page })
    });
    Ok(GroundTruth { pages: pages.collect::<Result<_>>()?, warnings: warnings.take() })
}

/// The page with the words that a detector will read.
pub(crate) fn with_words(truth: Truth, source: WordSource) -> Result<Truth> {
    require_words(&truth)?;
    source.apply(truth)
}

/// The pages at `paths`, each after an error for whatever of it is unread. Lost pages are left out,
/// and so are unreviewed ones unless they are asked for.
pub(crate) fn usable_truth<'a, W: Fn(Warning) + Copy + 'a>(
    paths: &[PathBuf],
    options: TruthOptions,
    include_unreviewed: bool,
    warn: W,
) -> impl Iterator<Item = Result<Truth>> + use<'a, W> {
    let mut truths = truth::read_truth(paths, &options, warn);
    let mut unreviewed = 0;
    let mut last_unreviewed = String::new();
    let next_page = move || {
        let truth = match truths.next() {
            Some(Ok(truth)) => truth,
            Some(Err(error)) => return Some(vec![Err(error)]),
            None if unreviewed == 0 => return None,
            None => {
                let problem = format!(
                    "unreviewed pages such as {last_unreviewed} are left out ({unreviewed})"
                );
                warn(
                    Error::new(problem).hint("mark them in `review`, or pass --include-unreviewed"),
                );
                return None;
            }
        };
        let mut items = Vec::new();
        // What a tool could not read counts against it, and is no fault of this run.
        if options.results_of.is_none() {
            items.extend(truth.page.unread_errors().into_iter().map(Err));
            if truth.page.is_lost() {
                return Some(items);
            }
        }
        let is_document = options.documents != Documents::Never && truth.is_unlabelled();
        if truth.page.reviewed == Some(false) && !include_unreviewed && !is_document {
            unreviewed += 1;
            last_unreviewed = truth.page.id;
        } else {
            items.push(Ok(truth));
        }
        Some(items)
    };
    std::iter::from_fn(next_page).flatten()
}
