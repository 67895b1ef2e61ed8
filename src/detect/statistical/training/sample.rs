//! A page of truth, kept small: its marks, and the place of each word.

use std::collections::{BTreeMap, BTreeSet};

use strum::EnumCount;

use super::super::axis::ROWS_FIRST;
use super::super::graph::SLOTS;
use super::super::layout::Marks;
use super::super::logits::{IN_CONTENTS, OUTPUTS, OfPhrase, Part, Share};
use super::super::medium::Medium;
use super::super::network::Links;
use super::super::phrases::Phrase;
use super::super::spaces::Space;
use super::grid_targets::GridTruth;
use super::targets::{Targets, weight_by_size};
use crate::page::analysis::grid::Slots;
use crate::page::{Block, BlockKind, Page, Rect, RowRole};

/// So many letters of a caption tell it from any other text, and come before its first hyphenated line.
const OPENING: usize = 12;

/// Where a word belongs. Cells, tables and blocks are numbered within their page.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Place {
    table: Option<u16>,
    cell: Option<u32>,
    block: Option<u16>,
}

#[derive(Clone)]
struct CellTruth {
    slots: Slots,
    in_header: Option<bool>,
    in_stub: Option<bool>,
    /// That of its first row.
    role: Option<RowRole>,
}

#[derive(Clone)]
pub(in super::super) struct Sample {
    /// It is generated, and the user's pages decide whether cells span over blank slots.
    pub yields_to_user: bool,
    has_text: bool,
    pub marks: Marks,
    /// One per word.
    pub places: Vec<Place>,
    cells: Vec<CellTruth>,
    /// Each with what it is to a table, if anything.
    blocks: Vec<(BlockKind, Option<Part>)>,
    /// By table.
    pub grids: Vec<Option<GridTruth>>,
}

/// What `block` is to one of the page's tables, whose caption or notes then have its text.
fn part_of(block: &Block, page: &Page) -> Option<Part> {
    if !matches!(block.kind, BlockKind::Caption | BlockKind::Note) {
        return None;
    }
    let unspaced = |text: &str| -> String { text.split_whitespace().collect() };
    let opening: String = unspaced(&page.text_of(&block.words)?).chars().take(OPENING).collect();
    let holders = page.tables.iter().filter_map(|table| {
        let part = if table.caption.iter().any(|text| unspaced(text).contains(&opening)) {
            let is_above = block.bounds.center_y() < table.bounds.center_y();
            if is_above { Part::CaptionAbove } else { Part::CaptionBelow }
        } else if unspaced(&table.notes.concat()).contains(&opening) {
            Part::NoteBelow
        } else {
            return None;
        };
        Some((part, block.bounds.overlap_y(&table.bounds)))
    });
    // Two tables may have the same words, and then it is the nearer one's.
    holders.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(part, _)| part)
}

impl Sample {
    /// `page` is straight, and its tables are upright.
    pub(super) fn new(page: &Page, yields_to_user: bool) -> Self {
        let page = Medium::of(page).recast(page);
        let mut places = vec![Place::default(); page.words.len()];
        let mut cells = Vec::new();
        for (number, block) in page.blocks.iter().enumerate() {
            for &word in &block.words {
                places[word].block = u16::try_from(number).ok();
            }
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
                for &word in &cell.words {
                    places[word] = Place { cell: Some(cells.len() as u32), ..in_table };
                }
                cells.push(CellTruth {
                    slots: Slots::of(cell),
                    in_header: table.header_rows.map(|rows| cell.row < rows),
                    in_stub: table.stub_columns.map(|stubs| table.first_column_of(cell) < stubs),
                    role: table.role_of(cell.row),
                });
            }
        }
        let grids = page.tables.iter().map(GridTruth::of).collect();
        let blocks = page.blocks.iter().map(|block| (block.kind, part_of(block, &page))).collect();
        let has_text = page.words.iter().any(|word| word.text.is_some());
        Self { yields_to_user, has_text, marks: Marks::of(&page), places, cells, grids, blocks }
    }

    pub(super) fn has_table(&self) -> bool {
        self.places.iter().any(|place| place.table.is_some())
    }

    pub(super) fn has_cells(&self) -> bool {
        !self.cells.is_empty()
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

    /// Takes out the words of each cell of `table` for which `is_blank` holds. It gets the cell's
    /// slots, and whether it lies in the header.
    pub(super) fn blank_cells(
        &mut self,
        table: usize,
        mut is_blank: impl FnMut(&Slots, bool) -> bool,
    ) {
        let in_table =
            self.places.iter().filter(|place| place.table.map(usize::from) == Some(table));
        let mut blank = BTreeSet::from_iter(in_table.filter_map(|place| place.cell));
        blank.retain(|&cell| {
            let CellTruth { slots, in_header, .. } = &self.cells[cell as usize];
            is_blank(slots, *in_header == Some(true))
        });
        let stays = |place: &Place| place.cell.is_none_or(|cell| !blank.contains(&cell));
        let mut places = self.places.iter();
        self.marks.words.retain(|_| places.next().is_some_and(stays));
        self.places.retain(stays);
    }

    fn place_of(&self, phrase: &Phrase) -> Place {
        self.places[phrase.words[phrase.words.len() / 2]]
    }

    fn cell_at(&self, place: Place) -> Option<&CellTruth> {
        Some(&self.cells[place.cell? as usize])
    }

    fn kind_at(&self, place: Place) -> Option<BlockKind> {
        Some(self.blocks[usize::from(place.block?)].0)
    }

    pub(super) fn table_of(&self, phrase: &Phrase) -> Option<usize> {
        self.place_of(phrase).table.map(usize::from)
    }

    pub(super) fn slots_of(&self, phrase: &Phrase) -> Option<&Slots> {
        Some(&self.cell_at(self.place_of(phrase))?.slots)
    }

    /// Whether each space lies within a phrase. One in a table counts double.
    pub(super) fn space_targets(&self, spaces: &[Space]) -> Targets {
        let mut targets = Targets::new(spaces.len(), 1);
        for (node, space) in spaces.iter().enumerate() {
            let (a, b) = (self.places[space.left], self.places[space.right]);
            let is_known =
                a.table != b.table || a.table.is_none() || a.cell.is_some() && b.cell.is_some();
            let weight = if a.table.is_some() { 2.0 } else { 1.0 };
            targets.set(node, 0, is_known.then_some(a == b), weight);
        }
        targets
    }

    pub(super) fn phrase_targets(&self, phrases: &[Phrase], links: &Links) -> Targets {
        let places: Vec<Place> = phrases.iter().map(|phrase| self.place_of(phrase)).collect();
        let mut sizes = BTreeMap::new();
        for table in places.iter().filter_map(|place| place.table) {
            *sizes.entry(table).or_insert(0) += 1;
        }
        let mut targets = Targets::new(phrases.len(), OUTPUTS);
        for (node, &place) in places.iter().enumerate() {
            let size = place.table.map(|table| sizes[&table]);
            let weight = size.map_or(1.0, |size| weight_by_size(size).clamp(0.35, 1.6));
            for (output, answer, importance) in
                self.own_answers(place).into_iter().chain(self.part_answers(place))
            {
                targets.set(node, output, answer, weight * importance);
            }
            for slot in 0..SLOTS {
                let Some(other) = links.neighbor(slot, node) else { continue };
                self.pair_answers(place, places[other], weight, |question, answer, weight| {
                    targets.set(node, question.output(slot), Some(answer), weight);
                });
            }
        }
        targets
    }

    /// Each output about a phrase, its answer if that is known, and its weight in the loss.
    fn own_answers(&self, place: Place) -> [(usize, Option<bool>, f32); 9] {
        use BlockKind::{Caption, Contents, Figure, Formula, List, Note, Paragraph};
        let cell = self.cell_at(place);
        let is_kind = |kinds: &[BlockKind]| match self.kind_at(place) {
            Some(kind) => Some(kinds.contains(&kind)),
            None => place.table.map(|_| false),
        };
        [
            (OfPhrase::InTable as usize, Some(place.table.is_some()), 3.0),
            (OfPhrase::InHeader as usize, cell.and_then(|cell| cell.in_header), 0.5),
            (OfPhrase::InStub as usize, cell.and_then(|cell| cell.in_stub), 0.15),
            (OfPhrase::SpansColumns as usize, cell.map(|cell| cell.slots.x.len() > 1), 1.5),
            (OfPhrase::SpansRows as usize, cell.map(|cell| cell.slots.y.len() > 1), 1.0),
            (OfPhrase::InCaptionOrNote as usize, is_kind(&[Caption, Note]), 0.15),
            (OfPhrase::InFigure as usize, is_kind(&[Figure, Formula]), 0.15),
            (OfPhrase::InProse as usize, is_kind(&[Paragraph, List]), 0.15),
            (IN_CONTENTS, is_kind(&[Contents]), 0.5),
        ]
    }

    /// The same for what it is to its table.
    fn part_answers(&self, place: Place) -> [(usize, Option<bool>, f32); Part::COUNT] {
        let cell = self.cell_at(place).filter(|cell| cell.in_header != Some(true));
        let is_in = |role| cell.and_then(|cell| cell.role).map(|own| own == role);
        let is = |part| {
            let (kind, own) = self.blocks[usize::from(place.block?)];
            // Without its text, nothing tells a table's caption from a figure's.
            let is_known = self.has_text || !matches!(kind, BlockKind::Caption | BlockKind::Note);
            is_known.then_some(own == Some(part))
        };
        [
            (Part::SectionRow, is_in(RowRole::Section), 0.5),
            (Part::TotalRow, is_in(RowRole::Total), 0.1),
            (Part::NoteRow, is_in(RowRole::Note), 0.3),
            (Part::SecondHeaderRow, is_in(RowRole::Header), 0.2),
            (Part::CaptionAbove, is(Part::CaptionAbove), 0.3),
            (Part::CaptionBelow, is(Part::CaptionBelow), 0.3),
            (Part::NoteBelow, is(Part::NoteBelow), 0.3),
        ]
        .map(|(part, answer, weight)| (part.output(), answer, weight))
    }

    /// Gives `set` each known answer about two neighbours, with its weight in the loss.
    fn pair_answers(&self, a: Place, b: Place, weight: f32, mut set: impl FnMut(Share, bool, f32)) {
        // The entries of a table of contents are one table, where those count as tables.
        if a.block == b.block && self.kind_at(a) == Some(BlockKind::Contents) {
            set(Share::Table, true, 0.3);
        }
        if a.table.is_none() || b.table.is_none() {
            return;
        }
        if a.table != b.table {
            return set(Share::Table, false, 1.0);
        }
        set(Share::Table, true, 0.6 * weight);
        let (Some(first), Some(second)) = (self.cell_at(a), self.cell_at(b)) else { return };
        set(Share::Cell, a == b, 0.5 * weight);
        for axis in ROWS_FIRST {
            let (first, second) = (&first.slots[axis], &second.slots[axis]);
            let meet = first.start < second.end && second.start < first.end;
            set(Share::strip(axis), meet, 0.5 * weight);
        }
    }
}
