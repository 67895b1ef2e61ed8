//! The overlap protocol and any further measures, summed over pages.

use std::borrow::Cow;
use std::ops::AddAssign;
use std::str::FromStr;

use serde_json::Value;
use strum::{Display, VariantArray};

use super::measures::{Measure, Tally};
use super::overlap::{Overlap, Verdict, Weights};
use crate::error::{Error, Result};
use crate::page::Page;
use crate::truth::Truth;

#[derive(Clone, Default)]
pub(crate) struct Scores {
    pub pages: u64,
    /// Those of them that only the measures that need no boxes can score.
    pub unplaced_pages: u64,
    /// Whether some results have no boxes. The overlap protocol would count them as missed.
    pub has_unplaced_results: bool,
    pub overlap: Overlap,
    pub measures: Vec<Tally>,
}

impl Scores {
    /// The scores of one page, where `found` holds the result as its tables.
    pub(crate) fn of(truth: &Truth, found: &Page, measures: &[Measure]) -> Self {
        let found = match truth.page.scored(&found.tables) {
            Cow::Borrowed(_) => Cow::Borrowed(found),
            Cow::Owned(tables) => Cow::Owned(Page { tables, ..found.clone() }),
        };
        let overlap = Verdict::new(&truth.page, &found.tables).overlap();
        Self::with_overlap(overlap, truth, &found, measures)
    }

    pub(super) fn with_overlap(
        overlap: Overlap,
        truth: &Truth,
        found: &Page,
        measures: &[Measure],
    ) -> Self {
        let tally = |&measure| Tally::of(measure, &truth.document, &truth.page, found);
        let has_boxes = truth.page.unplaced.is_empty() && found.unplaced.is_empty();
        Self {
            pages: 1,
            unplaced_pages: u64::from(!has_boxes),
            has_unplaced_results: !found.unplaced.is_empty(),
            overlap: if has_boxes { overlap } else { Overlap::default() },
            measures: measures.iter().map(tally).collect(),
        }
    }

    /// `None` if no true table has a box, so that it could count only the false ones, or if results
    /// have none.
    pub(crate) fn shown_overlap(&self) -> Option<Overlap> {
        let has_true_boxes =
            self.unplaced_pages == 0 || self.overlap.table.truth != Default::default();
        (has_true_boxes && !self.has_unplaced_results).then_some(self.overlap)
    }

    pub(crate) fn to_json(&self, weights: Weights) -> Value {
        let overlap = self.shown_overlap().unwrap_or_default();
        let mut figures = overlap.to_json();
        figures.insert("format".into(), 1.into());
        figures.insert("pages".into(), self.pages.into());
        figures.insert("cost".into(), overlap.cost(weights).into());
        figures.extend(self.measures.iter().map(|tally| (tally.measure.key(), tally.to_json())));
        figures.into()
    }

    pub(crate) fn to_text(&self, weights: Weights) -> String {
        let mut text = format!("{} pages", self.pages);
        if let Some(overlap) = self.shown_overlap() {
            text += &format!("\n\n{overlap}");
            text.extend(overlap.cost(weights).map(|cost| format!("\ntotal cost: {cost:.4}")));
        }
        if self.has_unplaced_results {
            text += "\nThe overlap protocol needs boxes, which these results lack.";
        } else if self.unplaced_pages > 0 {
            text += &format!(
                "\nThe overlap protocol leaves out {} pages whose tables have no boxes or are ignored.",
                self.unplaced_pages
            );
        }
        self.measures.iter().fold(text, |text, tally| format!("{text}\n\n{tally}"))
    }
}

/// Both sides must have the same measures, unless one has no pages.
impl AddAssign for Scores {
    fn add_assign(&mut self, other: Self) {
        if self.pages == 0 {
            *self = other;
            return;
        }
        self.pages += other.pages;
        self.unplaced_pages += other.unplaced_pages;
        self.has_unplaced_results |= other.has_unplaced_results;
        self.overlap += other.overlap;
        for (tally, more) in self.measures.iter_mut().zip(other.measures) {
            *tally += more;
        }
    }
}

impl std::iter::Sum for Scores {
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        let mut sum = Self::default();
        scores.for_each(|more| sum += more);
        sum
    }
}

/// One figure to tune for or to compare by. Higher is better.
#[derive(Clone, Copy, Debug, PartialEq, Display)]
pub(crate) enum Objective {
    #[strum(to_string = "table score")]
    Table,
    #[strum(to_string = "region score")]
    Region,
    #[strum(to_string = "cell score")]
    Cell,
    /// One less the weighted total cost.
    #[strum(to_string = "1 - total cost")]
    Cost(Weights),
    #[strum(to_string = "{0}")]
    Measure(Measure),
    /// The cell score, or the table score if the truth has no cells, plus a measure.
    #[strum(to_string = "overlap score + {0}")]
    OverlapPlus(Measure),
}

impl Objective {
    /// `None` if the truth has nothing to measure it on.
    pub(crate) fn value(self, scores: &Scores) -> Option<f64> {
        match self {
            Self::Table => scores.overlap.table.score(),
            Self::Region => scores.overlap.region.score(),
            Self::Cell => scores.overlap.cell.score(),
            Self::Cost(weights) => scores.overlap.cost(weights).map(|cost| 1.0 - cost),
            Self::Measure(wanted) => {
                scores.measures.iter().find(|tally| tally.measure == wanted)?.score()
            }
            Self::OverlapPlus(measure) => {
                let overlap = Self::Cell.value(scores).or(Self::Table.value(scores))?;
                Some(overlap + Self::Measure(measure).value(scores).unwrap_or(0.0))
            }
        }
    }

    /// The same, where having nothing to measure is the user's mistake.
    pub(crate) fn required(self, scores: &Scores) -> Result<f64> {
        self.value(scores).ok_or_else(|| {
            Error::usage(format!("the truth has nothing to measure {self} on"))
                .hint("choose another --objective, or truth with such labels")
        })
    }

    /// Its value for a perfect result.
    pub(crate) fn best(self) -> f64 {
        match self {
            Self::Cost(_) | Self::Measure(_) => 1.0,
            Self::Table | Self::Region | Self::Cell => 2.0,
            Self::OverlapPlus(_) => 3.0,
        }
    }

    /// The measures that [`Scores`] must hold for it.
    pub(crate) fn measures(&self) -> &[Measure] {
        match self {
            Self::Measure(measure) | Self::OverlapPlus(measure) => std::slice::from_ref(measure),
            _ => &[],
        }
    }

    /// The paper's cell score, or the table score if the truth has no cells, or the one measure
    /// that needs no boxes.
    pub(crate) fn default_for(truths: &[Truth]) -> Self {
        let mut tables = truths.iter().flat_map(|truth| &truth.page.tables);
        if truths.iter().any(|truth| !truth.page.unplaced.is_empty()) {
            Self::Measure(Measure::PerfectStructure)
        } else if tables.any(|table| !table.cells.is_empty()) {
            Self::Cell
        } else {
            Self::Table
        }
    }
}

impl FromStr for Objective {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        match name {
            "table" => Ok(Self::Table),
            "region" => Ok(Self::Region),
            "cell" => Ok(Self::Cell),
            "cost" => Ok(Self::Cost([1.0; 3])),
            _ => name.parse().map(Self::Measure).map_err(|_| {
                let measures: Vec<String> =
                    Measure::VARIANTS.iter().map(Measure::to_string).collect();
                format!("choose from table, region, cell, cost, {}", measures.join(", "))
            }),
        }
    }
}
