//! `tablesmith fit`.

use std::path::PathBuf;

use super::Console;
use super::truth::TruthArguments;
use crate::error::Result;
use crate::files::{refuse_overwrite, write_atomic};
use crate::fit::{ObservedPage, Survey};
use crate::formats::Truth;
use crate::learn::WordSource;
use crate::parallel::map_in_order;

/// Estimate a profile of table and page layout from ground truth
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith fit my-labels -o profile.json
  tablesmith generate -n 1000 --profile profile.json")]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// The profile to write
    #[arg(short, long, value_name = "FILE", default_value = "output/profile.json")]
    output: PathBuf,
    /// Overwrite the output
    #[arg(long)]
    force: bool,
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    refuse_overwrite(&arguments.output, arguments.force)?;
    let survey = survey(&arguments.truth, console);
    let fitted = survey.fit()?;
    write_atomic(&arguments.output, &fitted.to_json()?)?;
    if !fitted.without_evidence.is_empty() {
        let fields = fitted.without_evidence.join(", ");
        console.note(format_args!("no evidence for these, which keep their defaults: {fields}"));
    }
    console.print(format_args!("fitted on {}: {}", survey.describe(), arguments.output.display()))
}

pub(super) fn survey(truth: &TruthArguments, console: &Console) -> Survey {
    let (mut survey, bar) = (Survey::default(), console.progress("reading", None));
    let observe = |truth: Truth| {
        // The segmenter gives words and rules to truth that has none. Without an image, boxes still tell something.
        let rules_known =
            !truth.page.words.is_empty() && !truth.page.crop || !truth.page.rules.is_empty();
        let had_words = truth.page.words.len();
        let truth = WordSource::Labels.apply(truth)?;
        let rules_known = rules_known || truth.page.words.len() != had_words && !truth.page.crop;
        Ok((ObservedPage::of(&truth.page.straightened(), rules_known), truth.document))
    };
    for observed in bar.wrap_iter(map_in_order(truth.pages(console), observe)) {
        match observed {
            Ok((page, document)) => survey.add(page, &document),
            Err(error) => truth.fail(&error, console),
        }
    }
    bar.finish_and_clear();
    survey
}
