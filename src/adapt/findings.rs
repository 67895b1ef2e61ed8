//! Whether the new model is kept, and what a run says of itself.

use super::journal::Journal;
use super::recipe::describe;
use super::rounds::Choice;
use super::split::{Division, Split, tables_in};
use crate::eval::Objective;
use crate::fit::tables_on_pages;
use crate::learn::{Gain, left_out_line};
use crate::truth::Truth;

/// Before and after on the held-out pages: by the objective, and then by the measure that the
/// search has added to it, if any. Empty if nothing was held out.
pub(super) type Gains = [(Objective, Gain)];

/// Whether the new model is better by one of `gains`, and worse by none.
pub(super) fn is_better(gains: &Gains) -> bool {
    !is_worse(gains) && gains.iter().any(|(_, gain)| gain.after > gain.before)
}

pub(super) fn is_worse(gains: &Gains) -> bool {
    gains.iter().any(|(_, gain)| gain.is_loss())
}

/// A sentence to a line.
pub(super) fn findings(
    split: &Split,
    unlabelled: usize,
    (journal, choice): (&Journal, &Choice),
    gains: &Gains,
    is_kept: bool,
) -> Vec<String> {
    let counted = |pages: &[&Truth]| tables_on_pages(tables_in(pages) as u64, pages.len() as u64);
    let training = split.training();
    let mut lines = vec![if tables_in(&training) == 0 {
        format!(
            "There are no labels. The profile is fitted to {unlabelled} pages and the tables that the detector is sure of."
        )
    } else {
        let (learned, held_out) = (counted(&training), counted(&split.held_out));
        format!("It learned from {learned}, and held out {held_out}.")
    }];
    lines.extend(left_out_line(split.left_out));
    let (trials, averaged) =
        (journal.trials(), journal.average.as_ref().map_or(0, |average| average.models));
    lines.push(match &choice.recipe {
        Some(recipe) if trials > 1 => format!(
            "The new model averages the weights of {averaged} of {trials} trials. The last round's best was {}.",
            describe(recipe)
        ),
        Some(recipe) => format!("It trained by {}.", describe(recipe)),
        None if trials > 0 => {
            "No trial of training beat the starting model with tuned parameters.".into()
        }
        None => "There was no time to train: give a longer --max-time.".into(),
    });
    if gains.is_empty() {
        lines.push("No gain is claimed, as no labelled table was held out. Label some pages to measure one.".into());
        if !is_kept {
            lines.push("The new model is worse on the pages that it learned from, so model.json is the one that you started from.".into());
        }
        return lines;
    }
    for (objective, gain) in gains {
        lines.push(if gain.after == gain.before {
            format!("On the held-out pages, {objective}: {:.4}, before and after.", gain.before)
        } else {
            format!("On the held-out pages, {objective}: {gain}.")
        });
    }
    lines.push(verdict(gains).into());
    if split.division == Division::ByPage {
        lines.push("The held-out pages are of the same few documents as the others, so expect less on new ones.".into());
    }
    lines
}

fn verdict(gains: &Gains) -> &'static str {
    if !is_better(gains) {
        return "The new model is no better, so model.json is the one that you started from.";
    }
    // In margins, so that an interval lies above zero from 1 on.
    let size = |(_, gain): &(Objective, Gain)| Some((gain.after - gain.before) / gain.margin?);
    let sizes: Vec<f64> = gains.iter().filter_map(size).collect();
    if sizes.is_empty() {
        "The new model is ahead, but one held-out document cannot tell that from noise."
    } else if sizes.iter().any(|size| *size > 1.0) {
        "The gain is real: its interval lies above zero."
    } else {
        "The new model is ahead, but that may be noise: the interval includes zero."
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::eval::measures::Measure;

    #[test]
    fn spans_that_the_cell_score_cannot_see_decide_with_it() {
        let said = |of_cells: f64, of_structure: f64| {
            let gain = |by: f64| Gain { before: 0.5, after: 0.5 + by, margin: Some(0.01) };
            let structure = Objective::Measure(Measure::TedsStructure);
            verdict(&[(Objective::Cell, gain(of_cells)), (structure, gain(of_structure))])
        };
        assert!(said(0.02, -0.03).contains("no better") && said(0.0, 0.0).contains("no better"));
        assert!(said(0.0, 0.03).contains("is real") && said(-0.02, 0.03).contains("no better"));
        assert!(said(0.02, 0.0).contains("is real") && said(0.005, 0.0).contains("may be noise"));
    }
}
