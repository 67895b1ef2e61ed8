//! All that tells whether the table which begins a page goes on from that which ends the page before.

use super::columns::{Alignment, align, crossing_texts};
use super::end::End;
use super::header::{likeness, repeated_rows};
use super::loose_rows::is_section_heading;
use super::outer_text::OuterText;
use crate::page::Cell;

/// A part that leaves this share of its page free had room to go on there.
const ROOM_TO_SPARE: f32 = 0.4;
/// One cell alone may be a "none" among figures.
const MIN_TELLING_CELLS: usize = 2;

/// Its two parts have the same number of columns.
pub(crate) struct PageBreak {
    pub earlier: End,
    pub later: End,
    pub alignment: Alignment,
    /// The share of their columns that one of them lacked.
    pub lacking_columns: f32,
    /// The share of their texts that lay across the other part's lines.
    pub crossing_texts: f32,
    /// The first rows of the later part that repeat the header.
    pub repeated_rows: usize,
    /// The share of the words in its first row that the header has too.
    pub header_likeness: f32,
    /// The lines under the earlier part and over the later, from the nearest, but for the pages' furniture.
    pub between: [Vec<OuterText>; 2],
    /// The heading of a section, under the earlier part, whose rows are all in the later.
    pub(super) section: Option<OuterText>,
}

/// What a page break does to a table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    TwoTables,
    BetweenRows,
    WithinRow,
}

impl PageBreak {
    /// `first` is the part with the header, and may be `earlier` itself. `None` if they cannot be one
    /// table: their columns do not match, or the later page names another account or table.
    pub(crate) fn new(first: &End, mut earlier: End, mut later: End) -> Option<Self> {
        let named = [first, &earlier].map(|part| &part.on.outer_texts);
        let named = Vec::from_iter(named.into_iter().flatten());
        if later.beyond().iter().any(|line| line.names_another(&named)) {
            return None;
        }
        let mut between = [(&earlier, &later), (&later, &earlier)].map(|(own, other)| {
            let lines = own.beyond().into_iter();
            Vec::from_iter(lines.filter(|line| !line.is_furniture(&other.on.outer_texts)).cloned())
        });
        let in_body = between[0].iter().filter(|line| !line.is_in_margin).count();
        let has_section = in_body == 1 && is_section_heading(&between[0][0], &earlier);
        let section = has_section.then(|| between[0].remove(0));

        let counts = [&earlier, &later].map(|part| part.table.columns);
        let lacking_columns =
            counts[0].abs_diff(counts[1]) as f32 / counts[0].max(counts[1]) as f32;
        let (repeated_rows, header_likeness) =
            (repeated_rows(first, &later), likeness(first, &later));
        let alignment = align(&mut earlier, &mut later)?;
        let share = |lines: &End, texts: &End, shift| {
            let count = texts.table.cells.iter().filter(|cell| !cell.is_empty()).count();
            crossing_texts(lines, texts, shift) as f32 / count.max(1) as f32
        };
        let crossing_texts =
            share(&earlier, &later, alignment.shift).max(share(&later, &earlier, -alignment.shift));
        Some(Self {
            earlier,
            later,
            alignment,
            lacking_columns,
            crossing_texts,
            repeated_rows,
            header_likeness,
            between,
            section,
        })
    }

    /// The later part repeats the header, and its caption or the line under the earlier says "continued".
    pub(super) fn is_said_to_go_on(&self) -> bool {
        let [under, over] = &self.between;
        let is_said = match over.first() {
            Some(line) => line.is_caption() && line.says_continued(),
            None => under.iter().any(OuterText::says_continued),
        };
        is_said && self.repeated_rows > 0
    }

    /// The later page names an account by other words than the `first` does at the same height.
    pub(super) fn is_of_other_account(&self, first: &End) -> bool {
        let earlier = &first.on.outer_texts;
        self.between[1].iter().any(|line| earlier.iter().any(|other| line.is_other_name(other)))
    }

    /// The later part has a header of its own, and only words under it where the earlier has only
    /// figures. Generated tables that differ so never have the same columns, so no network learns this.
    pub(super) fn is_of_other_subject(&self) -> bool {
        let has_own_header = self.later.table.header_count() > 0 && self.header_likeness == 0.0;
        let holds_only = |part: &End, column: usize, figures: bool| {
            let body = part.table.header_count()..part.table.rows;
            let cells = body.filter_map(|row| part.texts_in(row).find(|it| it.column == column));
            let texts = Vec::from_iter(cells.map(Cell::known_text));
            texts.len() >= MIN_TELLING_CELLS
                && texts.iter().all(|text| text.contains(char::is_numeric) == figures)
        };
        has_own_header
            && (0..self.later.table.columns).any(|column| {
                holds_only(&self.earlier, column, true) && holds_only(&self.later, column, false)
            })
    }

    /// The next table of a series often has a page of its own and the same header. No page shows how
    /// high the next row would have been, so a network could take that for the reason.
    pub(super) fn was_needless(&self) -> bool {
        let says_continued = self.between.iter().flatten().any(OuterText::says_continued);
        self.earlier.room() > ROOM_TO_SPARE && !says_continued
    }
}
