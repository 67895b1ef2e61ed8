//! The measures of other papers and competitions. docs/measures.md defines them for users.

mod adjacency;
mod assignment;
mod atom_graph;
mod band;
mod cell_texts;
mod characters;
mod figures;
#[cfg(test)]
mod fixtures;
mod grits;
mod iou;
mod likeness;
mod lines;
mod right_tables;
mod separator_edit;
mod table_edit;
mod teds;
mod tree_edit;
mod whole_tables;

use std::fmt;
use std::ops::AddAssign;

use serde_json::{Value, json};
use strum::{Display, EnumMessage, EnumString, IntoStaticStr, VariantArray};

pub(crate) use atom_graph::AtomGraph;
use figures::{ByDocument, Figures, Matches};
use right_tables::Standard;

use crate::page::Page;

/// A way to score found tables against true ones.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Display,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
    EnumString,
)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub(crate) enum Measure {
    /// F1 of table boxes at IoU 0.5 to 0.9, with cTDaR's weighted mean
    Iou,
    /// Hu's line-level precision and recall
    Lines,
    /// Hu's global precision and recall: tables whose whole body is found
    WholeTables,
    /// Hu's normalised table edit distance, with its error trace
    TableEdit,
    /// Liang's separator edit distance
    SeparatorEdit,
    /// ICDAR 2013 adjacency relations between cells
    Adjacency,
    /// Tree edit distance similarity, of structure and text
    Teds,
    /// TEDS of structure alone
    TedsStructure,
    /// Grid table similarity of cell text
    Grits,
    /// GriTS of cell spans
    GritsTop,
    /// GriTS of cell boxes
    GritsLoc,
    /// The share of tables with every row, column and span right, with TEDS as well; needs no boxes
    PerfectStructure,
    /// The share of tables that a reader need not correct, whatever their blank slots span; needs no boxes
    AsRead,
    /// ICDAR 2013's F1 of the characters inside tables, and the tables with exactly their words
    Characters,
}

impl Measure {
    /// Whether it compares where tables or cells lie.
    fn needs_boxes(self) -> bool {
        use Measure::*;
        !matches!(self, Adjacency | Teds | TedsStructure | Grits | GritsTop)
            && !self.counts_right_tables()
    }

    /// Such a measure pairs tables with boxes and without, and tells of false ones too.
    fn counts_right_tables(self) -> bool {
        matches!(self, Self::PerfectStructure | Self::AsRead)
    }

    /// Its name as a JSON key.
    pub(crate) fn key(self) -> String {
        self.to_string().replace('-', "_")
    }
}

/// One measure's counts over any number of pages.
#[derive(Clone, Debug)]
pub(crate) struct Tally {
    pub measure: Measure,
    counts: Counts,
    pages: usize,
    /// Pages that lack what the measure needs, such as true cells.
    skipped: usize,
    /// Whether some of those have tables without boxes.
    lacks_boxes: bool,
    /// Whether it needs boxes, and some results have none. The other pages would then be mostly
    /// those on which nothing was found, so there is no score.
    is_void: bool,
}

#[derive(Clone, Debug)]
enum Counts {
    Nothing,
    Iou(iou::Counts),
    Matches(Matches),
    TableEdit(table_edit::Counts),
    SeparatorEdit(separator_edit::Counts),
    Adjacency(ByDocument),
    Teds(teds::Counts),
    Grits(grits::Counts),
    RightTables(right_tables::Counts),
    Characters(characters::Counts),
}

impl Tally {
    /// Of one page of `document`. Both records are in the same units; their words may differ.
    pub(crate) fn of(measure: Measure, document: &str, truth: &Page, found: &Page) -> Self {
        let lacks_boxes = !truth.unplaced.is_empty() || !found.unplaced.is_empty();
        let counts = if measure.counts_right_tables() || !lacks_boxes {
            Counts::of(measure, document, truth, found)
        } else if measure.needs_boxes() || likeness::lacks_boxes_and_text(truth, found) {
            None
        } else {
            let [truth, found] = likeness::with_unplaced(truth, found);
            Counts::of(measure, document, &truth, &found)
        };
        Self {
            measure,
            pages: usize::from(counts.is_some()),
            skipped: usize::from(counts.is_none()),
            lacks_boxes: lacks_boxes && counts.is_none(),
            is_void: measure.needs_boxes() && !found.unplaced.is_empty(),
            counts: counts.unwrap_or(Counts::Nothing),
        }
    }

    /// From 0 to 1, higher is better. None if the truth held nothing to measure.
    pub(crate) fn score(&self) -> Option<f64> {
        self.figures().score
    }

    pub(crate) fn to_json(&self) -> Value {
        let Figures { score, mut json, .. } = self.figures();
        json["score"] = json!(score);
        json["pages"] = json!(self.pages);
        json["skipped_pages"] = json!(self.skipped);
        json
    }

    fn figures(&self) -> Figures {
        match if self.is_void { &Counts::Nothing } else { &self.counts } {
            Counts::Nothing => Figures { score: None, text: String::new(), json: json!({}) },
            Counts::Iou(counts) => counts.figures(),
            Counts::Matches(counts) => counts.figures(),
            Counts::TableEdit(counts) => counts.figures(),
            Counts::SeparatorEdit(counts) => counts.figures(),
            Counts::Adjacency(counts) => counts.figures(),
            Counts::Teds(counts) => counts.figures(),
            Counts::Grits(counts) => counts.figures(),
            Counts::RightTables(counts) => counts.figures(),
            Counts::Characters(counts) => counts.figures(),
        }
    }

    fn needs(&self) -> &'static str {
        match self.measure {
            _ if self.is_void => "results with boxes",
            _ if self.lacks_boxes && self.measure.needs_boxes() => "table boxes",
            Measure::PerfectStructure | Measure::AsRead => {
                "boxes or text; for scans, give the results of `detect --ocr` to --found"
            }
            _ if self.lacks_boxes => "true cells, and boxes or text to pair tables by",
            Measure::Iou => "table boxes",
            Measure::Lines | Measure::WholeTables | Measure::TableEdit | Measure::Characters => {
                "words"
            }
            Measure::SeparatorEdit | Measure::GritsLoc => "true cells with boxes",
            Measure::Teds | Measure::Grits => "true cells with text",
            Measure::Adjacency | Measure::TedsStructure | Measure::GritsTop => "true cells",
        }
    }
}

impl Counts {
    /// None if the page lacks what the measure needs.
    fn of(measure: Measure, document: &str, truth: &Page, found: &Page) -> Option<Self> {
        let grits = |kind| grits::count(kind, truth, found).map(Self::Grits);
        let teds = |kind| teds::count(kind, truth, found).map(Self::Teds);
        let right_tables =
            |standard| right_tables::count(standard, truth, found).map(Self::RightTables);
        match measure {
            Measure::Iou => Some(Self::Iou(iou::count(truth, found))),
            Measure::Lines => lines::count(truth, found).map(Self::Matches),
            Measure::WholeTables => whole_tables::count(truth, found).map(Self::Matches),
            Measure::TableEdit => table_edit::count(truth, found).map(Self::TableEdit),
            Measure::SeparatorEdit => separator_edit::count(truth, found).map(Self::SeparatorEdit),
            Measure::Adjacency => adjacency::count(document, truth, found).map(Self::Adjacency),
            Measure::Teds => teds(teds::Kind::Full),
            Measure::TedsStructure => teds(teds::Kind::Structure),
            Measure::Grits => grits(grits::Kind::Content),
            Measure::GritsTop => grits(grits::Kind::Topology),
            Measure::GritsLoc => grits(grits::Kind::Location),
            Measure::PerfectStructure => right_tables(Standard::PerfectStructure),
            Measure::AsRead => right_tables(Standard::AsRead),
            Measure::Characters => characters::count(document, truth, found).map(Self::Characters),
        }
    }

    fn merge(&mut self, other: Counts) {
        match (self, other) {
            (_, Counts::Nothing) => {}
            (Counts::Iou(sum), Counts::Iou(more)) => *sum += more,
            (Counts::Matches(sum), Counts::Matches(more)) => *sum += more,
            (Counts::TableEdit(sum), Counts::TableEdit(more)) => *sum += more,
            (Counts::SeparatorEdit(sum), Counts::SeparatorEdit(more)) => *sum += more,
            (Counts::Adjacency(sum), Counts::Adjacency(more)) => *sum += more,
            (Counts::Teds(sum), Counts::Teds(more)) => *sum += more,
            (Counts::Grits(sum), Counts::Grits(more)) => *sum += more,
            (Counts::RightTables(sum), Counts::RightTables(more)) => *sum += more,
            (Counts::Characters(sum), Counts::Characters(more)) => *sum += more,
            // One measure has one kind of counts, so these are the first.
            (nothing, first) => *nothing = first,
        }
    }
}

/// Both must tally the same measure.
impl AddAssign for Tally {
    fn add_assign(&mut self, other: Tally) {
        assert_eq!(self.measure, other.measure, "tallies of different measures");
        self.pages += other.pages;
        self.skipped += other.skipped;
        self.lacks_boxes |= other.lacks_boxes;
        self.is_void |= other.is_void;
        self.counts.merge(other.counts);
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Figures { score, text, .. } = self.figures();
        match score {
            Some(score) => write!(formatter, "{}: {score:.4}", self.measure)?,
            None => write!(formatter, "{}: nothing to measure", self.measure)?,
        }
        // Its false tables are worth telling even where there is no true one.
        if score.is_some() || self.measure.counts_right_tables() {
            text.lines().try_for_each(|line| write!(formatter, "\n  {line}"))?;
        }
        if self.skipped > 0 {
            let (skipped, all) = (self.skipped, self.pages + self.skipped);
            write!(formatter, "\n  {skipped} of {all} pages skipped: it needs {}", self.needs())?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::fixtures::{tally, with_boxes};
    use super::*;
    use crate::page::{Table, Unplaced};

    const ROWS: &[&str] = &["Year|Sales|<", "2019|10|11", "2020|20|21", "2021||31"];

    #[test]
    fn every_measure_gives_truth_one_and_an_empty_result_less() {
        let truth = Page::of_table(ROWS);
        for &measure in Measure::VARIANTS {
            assert_eq!(tally(measure, &truth, &truth).score(), Some(1.0), "{measure}");
            let nothing = tally(measure, &truth, &with_boxes(&truth, &[])).score().unwrap();
            assert!(nothing < 0.4, "{measure}: {nothing}");
        }
    }

    #[test]
    fn a_wrong_page_and_a_right_one_score_between_the_two() {
        let (truth, found) =
            (Page::of_table(ROWS), Page::of_table(&["Year Sales", "2019 10", "2020 20"]));
        for &measure in Measure::VARIANTS {
            let mut sum = tally(measure, &truth, &found);
            let wrong = sum.score().unwrap();
            sum += tally(measure, &truth, &truth);
            let both = sum.score().unwrap();
            assert!(wrong < both && both < 1.0 && sum.pages == 2, "{measure}: {wrong}, {both}");
        }
    }

    #[test]
    fn results_without_words_or_text_are_scored_by_position() {
        let truth = Page::of_table(ROWS);
        let mut scan = truth.clone();
        scan.words.clear();
        for cell in scan.tables[0].cells.iter_mut().filter(|cell| !cell.is_empty()) {
            cell.text = None;
            cell.words.clear();
        }
        for &measure in Measure::VARIANTS {
            assert_eq!(tally(measure, &truth, &scan).score(), Some(1.0), "{measure}");
        }
        assert_eq!(tally(Measure::Adjacency, &scan, &truth).score(), Some(1.0));
        assert_eq!(tally(Measure::Teds, &scan, &truth).score(), None);
    }

    #[test]
    fn results_without_boxes_get_true_figures_or_none() {
        let truth = Page::of_table(ROWS);
        let mut table = Table { bounds: Default::default(), ..truth.tables[0].clone() };
        for cell in &mut table.cells {
            (cell.bounds, cell.grid_box, cell.words) = (None, None, Vec::new());
        }
        let mut found = Page::new("", 0.0, 0.0, None);
        found.unplaced.push(Unplaced { table, text: String::new(), is_ignored: false });
        for &measure in Measure::VARIANTS {
            let mut sum = tally(measure, &truth, &found);
            assert_eq!(sum.score(), (!measure.needs_boxes()).then_some(1.0), "{measure}");
            sum += tally(measure, &truth, &with_boxes(&truth, &[]));
            assert_eq!(sum.score().is_none(), measure.needs_boxes(), "{measure}");
        }
    }

    #[test]
    fn a_long_table_is_scored_whether_it_is_right_or_wrong() {
        let rows: Vec<String> = (0..2400).map(|row| format!("{row}|a{row}|b{row}")).collect();
        let page =
            |rows: &[String]| Page::of_table(&rows.iter().map(String::as_str).collect::<Vec<_>>());
        let (truth, short) = (page(&rows), page(&[&rows[..900], &rows[901..]].concat()));
        let score = |measure, found: &Page| tally(measure, &truth, found).score().unwrap();
        assert!((score(Measure::Teds, &short) - (1.0 - 4.0 / 9601.0)).abs() < 1e-9);
        assert!((score(Measure::Grits, &short) - 2.0 * 2399.0 / 4799.0).abs() < 1e-9);

        // With half of its rows gone, it is too far from the truth to be compared in full.
        let half = tally(Measure::Teds, &truth, &page(&rows[1200..]));
        assert!((half.score().unwrap() - 4801.0 / 9601.0).abs() < 1e-9);
        assert!(half.to_string().contains("may score too low"));
    }

    #[test]
    fn pages_without_true_cells_are_skipped_aloud() {
        let found = Page::of_table(ROWS);
        let truth = with_boxes(&found, &[found.tables[0].bounds]);
        assert_eq!(
            tally(Measure::Adjacency, &truth, &found).to_string(),
            "adjacency: nothing to measure\n  1 of 1 pages skipped: it needs true cells"
        );
    }
}
