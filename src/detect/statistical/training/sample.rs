//! A page of truth, kept small: its marks, and the place of each word.

use std::collections::BTreeMap;
use std::ops::Range;

use super::super::layout::Marks;
use super::super::logits::{IN_CONTENTS, OUTPUTS, OfPhrase, Share};
use super::super::medium::Medium;
use super::super::network::{Links, Matrix};
use super::super::phrases::Phrase;
use super::grid_targets::GridTruth;
use crate::page::{BlockKind, Page, Rect, Rotation, Word};

/// Where a word belongs. Cells, tables and blocks are numbered within their page.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Place {
    table: Option<u16>,
    cell: Option<u32>,
    block: Option<u16>,
}

#[derive(Clone)]
struct CellTruth {
    rows: Range<usize>,
    columns: Range<usize>,
    in_header: Option<bool>,
    in_stub: Option<bool>,
}

#[derive(Clone)]
pub(super) struct Sample {
    /// Other pages decide what a page does not show: whether cells span over blank slots.
    pub gives_way: bool,
    pub marks: Marks,
    /// One per word.
    pub places: Vec<Place>,
    cells: Vec<CellTruth>,
    blocks: Vec<BlockKind>,
    /// By table.
    pub grids: Vec<Option<GridTruth>>,
}

/// For each output of each node, its right answer and how much that counts. 0 is for unknown.
pub(super) struct Targets {
    pub answers: Matrix,
    pub weights: Matrix,
}

impl Targets {
    pub(super) fn new(nodes: usize, outputs: usize) -> Self {
        Self { answers: Matrix::zeros((nodes, outputs)), weights: Matrix::zeros((nodes, outputs)) }
    }

    pub(super) fn set(&mut self, node: usize, output: usize, answer: Option<bool>, weight: f32) {
        if let Some(answer) = answer {
            (self.answers[[node, output]], self.weights[[node, output]]) =
                (f32::from(answer), weight);
        }
    }
}

impl Sample {
    pub(super) fn new(page: &Page, gives_way: bool) -> Self {
        let page = page.clone().straightened();
        // Sideways tables are learned as the detector will see them: upright.
        let in_tables = page.tables.iter().flat_map(|table| page.words_in(&table.bounds));
        let in_tables: Vec<&Word> = in_tables.map(|word| &page.words[word]).collect();
        let rotation = if in_tables.is_empty() {
            Rotation::of_most(page.words.iter())
        } else {
            Rotation::of_most(in_tables.into_iter())
        };
        let page = rotation.undo_page(page);
        let page = Medium::of(&page).recast(&page);
        let (mut places, mut cells) = (vec![Place::default(); page.words.len()], Vec::new());
        for (number, block) in page.blocks.iter().enumerate() {
            block.words.iter().for_each(|&word| places[word].block = u16::try_from(number).ok());
        }
        for (number, table) in page.tables.iter().enumerate() {
            let in_table = Place { table: u16::try_from(number).ok(), ..Place::default() };
            for word in page.words_in(&table.bounds) {
                // On a warped page a table's axis-aligned box takes in corners of its neighbours.
                if places[word].block.is_none() && places[word].cell.is_none() {
                    places[word] = in_table;
                }
            }
            for cell in table.cells.iter().filter(|cell| !cell.words.is_empty()) {
                cell.words.iter().for_each(|&word| {
                    places[word] = Place { cell: Some(cells.len() as u32), ..in_table }
                });
                let (in_header, in_stub) = (
                    table.header_rows.map(|rows| cell.row < rows),
                    table.stub_columns.map(|columns| table.first_column_of(cell) < columns),
                );
                cells.push(CellTruth {
                    rows: cell.rows(),
                    columns: cell.columns(),
                    in_header,
                    in_stub,
                });
            }
        }
        Self {
            gives_way,
            marks: Marks::of(&page),
            places,
            cells,
            grids: page.tables.iter().map(GridTruth::of).collect(),
            blocks: page.blocks.iter().map(|block| block.kind).collect(),
        }
    }

    pub(super) fn has_table(&self) -> bool {
        self.places.iter().any(|place| place.table.is_some())
    }

    /// The hull of each table's words.
    pub(super) fn table_areas(&self) -> Vec<Rect> {
        let mut areas = BTreeMap::new();
        for (place, (word, _)) in self.places.iter().zip(&self.marks.words) {
            if let Some(table) = place.table {
                areas.entry(table).and_modify(|area| *area = word.union(area)).or_insert(*word);
            }
        }
        areas.into_values().collect()
    }

    pub(super) fn has_cells(&self) -> bool {
        !self.cells.is_empty()
    }

    /// Whether each space lies within a phrase.
    pub(super) fn space_targets(&self, spaces: &[(usize, usize)]) -> Targets {
        let mut targets = Targets::new(spaces.len(), 1);
        for (node, &(left, right)) in spaces.iter().enumerate() {
            let (a, b) = (self.places[left], self.places[right]);
            let known =
                a.table != b.table || a.table.is_none() || a.cell.is_some() && b.cell.is_some();
            targets.set(
                node,
                0,
                known.then_some(a == b),
                if a.table.is_some() { 2.0 } else { 1.0 },
            );
        }
        targets
    }

    fn place_of(&self, phrase: &Phrase) -> Place {
        self.places[phrase.words[phrase.words.len() / 2]]
    }

    pub(super) fn table_of(&self, phrase: &Phrase) -> Option<usize> {
        self.place_of(phrase).table.map(usize::from)
    }

    /// Its rows and columns, if it is in `table`.
    pub(super) fn slots_of(&self, phrase: &Phrase, table: usize) -> Option<[Range<usize>; 2]> {
        let cell = self.place_of(phrase).cell.filter(|_| self.table_of(phrase) == Some(table))?;
        let CellTruth { rows, columns, .. } = self.cells[cell as usize].clone();
        Some([rows, columns])
    }

    pub(super) fn phrase_targets(&self, phrases: &[Phrase], links: &Links) -> Targets {
        let places: Vec<Place> = phrases.iter().map(|phrase| self.place_of(phrase)).collect();
        let cell = |place: Place| place.cell.map(|cell| &self.cells[cell as usize]);
        let mut sizes = BTreeMap::new();
        places.iter().for_each(|place| *sizes.entry(place.table).or_insert(0.0f32) += 1.0);
        let mut targets = Targets::new(phrases.len(), OUTPUTS);
        for (node, &place) in places.iter().enumerate() {
            // A small table counts as much as a large one when results are scored.
            let weight = if place.table.is_some() {
                (50.0 / sizes[&place.table]).sqrt().clamp(0.35, 1.6)
            } else {
                1.0
            };
            let (own, kind) =
                (cell(place), place.block.map(|block| self.blocks[usize::from(block)]));
            let is_kind = |kinds: &[BlockKind]| {
                kind.map(|kind| kinds.contains(&kind)).or(place.table.map(|_| false))
            };
            for (question, answer, importance) in [
                (OfPhrase::InTable, Some(place.table.is_some()), 3.0),
                (OfPhrase::InHeader, own.and_then(|cell| cell.in_header), 0.5),
                (OfPhrase::InStub, own.and_then(|cell| cell.in_stub), 0.15),
                (OfPhrase::SpansColumns, own.map(|cell| cell.columns.len() > 1), 1.5),
                (OfPhrase::SpansRows, own.map(|cell| cell.rows.len() > 1), 1.0),
                (OfPhrase::InCaptionOrNote, is_kind(&[BlockKind::Caption, BlockKind::Note]), 0.15),
                (OfPhrase::InFigure, is_kind(&[BlockKind::Figure, BlockKind::Formula]), 0.15),
                (OfPhrase::InProse, is_kind(&[BlockKind::Paragraph, BlockKind::List]), 0.15),
            ] {
                targets.set(node, question as usize, answer, weight * importance);
            }
            targets.set(node, IN_CONTENTS, is_kind(&[BlockKind::Contents]), 0.5 * weight);
            for (slot, neighbors) in links.neighbors.iter().enumerate() {
                // The entries of a table of contents are one table, where those count as tables.
                let in_block = neighbors[node]
                    .is_some_and(|other| places[other as usize].block == place.block);
                if in_block && kind == Some(BlockKind::Contents) {
                    targets.set(node, Share::Table.output(slot), Some(true), 0.3);
                }
                let Some(other) = neighbors[node]
                    .map(|other| places[other as usize])
                    .filter(|other| other.table.and(place.table).is_some())
                else {
                    continue;
                };
                let same_table = other.table == place.table;
                targets.set(
                    node,
                    Share::Table.output(slot),
                    Some(same_table),
                    if same_table { 0.6 * weight } else { 1.0 },
                );
                let Some((a, b)) = own.zip(cell(other)).filter(|_| same_table) else { continue };
                let meet = |a: &Range<usize>, b: &Range<usize>| a.start < b.end && b.start < a.end;
                for (question, answer) in [
                    (Share::Cell, place == other),
                    (Share::Row, meet(&a.rows, &b.rows)),
                    (Share::Column, meet(&a.columns, &b.columns)),
                ] {
                    targets.set(node, question.output(slot), Some(answer), 0.5 * weight);
                }
            }
        }
        targets
    }
}
