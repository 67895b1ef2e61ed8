//! What the gallery knows of each page, and its filters.

use serde::{Deserialize, Serialize};

use crate::detect::certainty;
use crate::eval::Overlap;
use crate::fit::rule_style_of;
use crate::page::{Page, Rect, Table};
use crate::synth::profile::RuleStyle;

#[derive(Clone, Serialize)]
pub(super) struct Summary {
    pub id: String,
    width: f32,
    height: f32,
    plain_text: bool,
    /// Whether all or some of it could not be read.
    unread: bool,
    tables: Vec<Rect>,
    found: Vec<Rect>,
    /// How well the result matches the truth, from 0 to 2.
    pub score: Option<f32>,
    pub reviewed: Option<bool>,
    /// How likely the detector held it that all of its proposals are right, unless they are confirmed.
    pub certainty: Option<f32>,
    #[serde(skip)]
    has_spans: bool,
    #[serde(skip)]
    rulings: Vec<Ruling>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Ruling {
    None,
    Horizontal,
    Vertical,
}

impl From<RuleStyle> for Ruling {
    fn from(style: RuleStyle) -> Self {
        use RuleStyle::*;
        match style {
            None => Self::None,
            Header | Booktabs | Rows | Partial => Self::Horizontal,
            Columns | Frame | Grid | Double => Self::Vertical,
        }
    }
}

impl Summary {
    pub(super) fn of(page: &Page, found: Option<&Page>) -> Self {
        let boxes = |tables: &[Table]| tables.iter().map(|table| table.bounds).collect();
        let mut cells = page.tables.iter().flat_map(|table| &table.cells);
        let styles = page.tables.iter().filter_map(|table| rule_style_of(page, table));
        Self {
            id: page.id.clone(),
            width: page.width,
            height: page.height,
            plain_text: page.dpi.is_none(),
            unread: !page.unread.is_empty(),
            tables: boxes(&page.tables),
            found: found.map_or(Vec::new(), |found| boxes(&found.tables)),
            score: found.filter(|_| !page.is_lost()).map(|found| score(page, found)),
            reviewed: page.reviewed,
            certainty: certainty(&found.unwrap_or(page).tables)
                .filter(|_| page.reviewed != Some(true)),
            has_spans: cells.any(|cell| cell.row_span > 1 || cell.column_span > 1),
            rulings: styles.map(Ruling::from).collect(),
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Filters {
    search: Option<String>,
    tables: Option<Holding>,
    rules: Option<Ruling>,
    reviewed: Option<Answer>,
    pub order: Option<Order>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Order {
    /// The pages that the model is least sure of come first.
    Unsure,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Holding {
    None,
    Some,
    Several,
    Spans,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Answer {
    Yes,
    No,
}

impl Filters {
    pub(super) fn admit(&self, page: &Summary) -> bool {
        let holds = |holding| match holding {
            Holding::None => page.tables.is_empty(),
            Holding::Some => !page.tables.is_empty(),
            Holding::Several => page.tables.len() > 1,
            Holding::Spans => page.has_spans,
        };
        let is_named = |part: &String| page.id.to_lowercase().contains(&part.to_lowercase());
        let is_reviewed = page.reviewed == Some(true);
        self.tables.is_none_or(holds)
            && self.rules.is_none_or(|ruling| page.rulings.contains(&ruling))
            && self.reviewed.is_none_or(|answer| (answer == Answer::Yes) == is_reviewed)
            && self.search.as_ref().is_none_or(is_named)
    }
}

/// The mean of the table and cell scores. A page with nothing to find, and nothing found, is perfect.
fn score(page: &Page, found: &Page) -> f32 {
    let overlap = Overlap::of(page, &found.tables);
    let table = overlap.table.score().unwrap_or(if found.tables.is_empty() { 2.0 } else { 0.0 });
    (table + overlap.cell.score().unwrap_or(table)) as f32 / 2.0
}
