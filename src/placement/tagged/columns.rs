//! The columns of a tagged table, by where its texts lie. Browsers tag no empty cell, so the third
//! cell of a row need not be in the third column.

use std::collections::BTreeSet;
use std::ops::Range;

use super::cell::{TaggedCell, page_numbered};
use crate::ingest::pdf::{CellElement, TableElement};
use crate::page::analysis::occupancy::Occupancy;
use crate::page::{MAX_GRID_SLOTS, Page, Rect, Rotation, Table, median};

/// Bands are compared in pairs. No page shows this many columns.
const MAX_BANDS: usize = 500;

/// A cell that has text. Places grow in the direction in which its row is read.
struct Text<'a> {
    tag: &'a CellElement,
    row: usize,
    extent: Range<f32>,
    /// From the rule before it to the rule after it, or without end.
    room: Range<f32>,
}

/// Texts of one column each that lie over each other. A column has several if its texts are aligned
/// in several ways.
struct Band<'a> {
    extent: Range<f32>,
    room: Range<f32>,
    rows: BTreeSet<usize>,
    /// The ids of its column headings.
    headings: BTreeSet<&'a [u8]>,
    /// The column headings that its other cells name as theirs, if they have `Headers`.
    named: Option<BTreeSet<&'a [u8]>>,
}

impl Band<'_> {
    /// Whether it cannot be of the same column as `later`.
    fn is_apart_from(&self, later: &Self) -> bool {
        let disowns = |band: &Self, other: &Self| {
            band.named.as_ref().is_some_and(|named| {
                !other.headings.is_subset(named)
                    || other.named.as_ref().is_some_and(|it| it != named)
            })
        };
        self.room.end <= later.extent.start
            || later.room.start >= self.extent.end
            || !self.rows.is_disjoint(&later.rows)
            || disowns(self, later)
            || disowns(later, self)
    }
}

/// A table whose cells tile its grid, or `None` if the texts do not lie in columns.
pub(super) fn by_position<'a>(
    table: &'a TableElement,
    pages: &[Page],
) -> Option<Table<TaggedCell<'a>>> {
    let mut texts = texts_of(table, pages)?;
    let columns = columns_of(&bands_of(&texts)?);
    if columns.is_empty() || table.len() * columns.len() > MAX_GRID_SLOTS {
        return None;
    }
    let mut slots = Occupancy::new(table.len(), columns.len());
    let mut cells = Vec::new();
    // The less a cell spans, the surer its place.
    texts.sort_by_key(|text| text.tag.column_span);
    for text in &texts {
        let rows = text.row..text.row + 1;
        let own = place_of(text, &columns, |own| slots.is_free(rows.clone(), own))?;
        slots.set(rows.clone(), own.clone(), Some(0));
        cells.push(TaggedCell { rows, columns: own, tag: Some(text.tag) });
    }
    // An empty row is not tagged either, though spans count it, so a span ends at the next text.
    for (cell, text) in cells.iter_mut().zip(&texts) {
        for row in cell.rows.end..table.len().min(text.row + text.tag.row_span) {
            if !slots.is_free(row..row + 1, cell.columns.clone()) {
                break;
            }
            slots.set(row..row + 1, cell.columns.clone(), Some(0));
            cell.rows.end += 1;
        }
    }
    let mut placed = Table { rows: table.len(), columns: columns.len(), ..Table::around(cells) };
    placed.fill_free_slots(TaggedCell::empty).ok()?;
    Some(placed)
}

/// Each as it lies on the first page that shows it.
fn texts_of<'a>(table: &'a TableElement, pages: &[Page]) -> Option<Vec<Text<'a>>> {
    let glyphs = || table.iter().flatten().flat_map(|cell| &cell.glyphs);
    let (first, _) = glyphs().next()?;
    let area = Rect::hull(glyphs().filter(|(page, _)| page == first).map(|(_, ink)| *ink))?;
    let page = &pages[page_numbered(pages, *first)?];
    let rotation = Rotation::of_most(page.words_in(&area).into_iter().map(|it| &page.words[it]));
    let mut texts = Vec::new();
    for (row, cells) in table.iter().enumerate() {
        for tag in cells {
            let Some((number, _)) = tag.glyphs.first() else { continue };
            let page = &pages[page_numbered(pages, *number)?];
            let upright = |area: &Rect| rotation.undo(*area, &page.bounds());
            let own = tag.glyphs.iter().filter(|(page, _)| page == number);
            let ink = Rect::hull(own.map(|(_, ink)| upright(ink)))?;
            let room = room_of(ink, page.rules.iter().map(upright));
            texts.push(Text { tag, row, extent: ink.x0..ink.x1, room });
        }
    }
    let pairs = texts.windows(2).filter(|pair| pair[0].row == pair[1].row);
    let step = median(pairs.map(|pair| pair[1].extent.start - pair[0].extent.start))?;
    if step < 0.0 {
        for Text { extent, room, .. } in &mut texts {
            *extent = -extent.end..-extent.start;
            *room = -room.end..-room.start;
        }
    }
    Some(texts)
}

fn room_of(ink: Rect, rules: impl Iterator<Item = Rect>) -> Range<f32> {
    let mut room = f32::MIN..f32::MAX;
    for rule in rules.filter(|it| it.height() > it.width() && it.y0 <= ink.y0 && it.y1 >= ink.y1) {
        if rule.center_x() < ink.x0 {
            room.start = room.start.max(rule.center_x());
        } else if rule.center_x() > ink.x1 {
            room.end = room.end.min(rule.center_x());
        }
    }
    room
}

/// In order. `None` if two cells of a row are in one band, so that no line can part them.
fn bands_of<'a>(texts: &[Text<'a>]) -> Option<Vec<Band<'a>>> {
    let mut narrow: Vec<&Text> = texts.iter().filter(|text| text.tag.column_span == 1).collect();
    narrow.sort_by(|a, b| a.extent.start.total_cmp(&b.extent.start));
    let headings: BTreeSet<&[u8]> =
        narrow.iter().filter_map(|text| text.tag.column_heading_id.as_deref()).collect();
    let mut bands: Vec<Band> = Vec::new();
    for Text { tag, row, extent, room } in narrow {
        if bands.last().is_none_or(|band| band.extent.end < extent.start) {
            bands.push(Band {
                extent: extent.clone(),
                room: room.clone(),
                rows: BTreeSet::new(),
                headings: BTreeSet::new(),
                named: None,
            });
        }
        let band = bands.last_mut()?;
        if !band.rows.insert(*row) {
            return None;
        }
        band.extent.end = band.extent.end.max(extent.end);
        band.room = band.room.start.max(room.start)..band.room.end.min(room.end);
        band.headings.extend(tag.column_heading_id.as_deref());
        if let Some(ids) = tag.headers.as_ref().filter(|_| !tag.is_header) {
            let named = ids.iter().map(Vec::as_slice).filter(|id| headings.contains(id));
            band.named.get_or_insert_default().extend(named);
        }
    }
    (bands.len() <= MAX_BANDS).then_some(bands)
}

/// The extents of the fewest columns that the bands can form, and of those the narrowest.
fn columns_of(bands: &[Band]) -> Vec<Range<f32>> {
    let width = |columns: &[Range<f32>]| columns.iter().map(|it| it.end - it.start).sum::<f32>();
    // The best columns for each count of the first bands.
    let mut best: Vec<Vec<Range<f32>>> = vec![Vec::new()];
    let mut earliest = 0;
    for (last, band) in bands.iter().enumerate() {
        if let Some(apart) = (earliest..last).rfind(|&other| bands[other].is_apart_from(band)) {
            earliest = apart + 1;
        }
        let with_column_from = |first: usize| {
            let mut columns = best[first].clone();
            columns.push(bands[first].extent.start..band.extent.end);
            columns
        };
        let choice = (earliest..=last)
            .map(with_column_from)
            .min_by(|a, b| a.len().cmp(&b.len()).then(width(a).total_cmp(&width(b))));
        best.push(choice.unwrap_or_default());
    }
    best.pop().unwrap_or_default()
}

/// The free columns that `text` is best aligned in, of those that it does not reach out of.
fn place_of(
    text: &Text,
    columns: &[Range<f32>],
    is_free: impl Fn(Range<usize>) -> bool,
) -> Option<Range<usize>> {
    let span = text.tag.column_span;
    let holds = |own: &Range<usize>| {
        columns[..own.start].last().is_none_or(|before| before.end < text.extent.start)
            && columns.get(own.end).is_none_or(|after| text.extent.end < after.start)
            && text.room.start < columns[own.start].end
            && columns[own.end - 1].start < text.room.end
    };
    let offset = |own: &Range<usize>| {
        let left = text.extent.start - columns[own.start].start;
        let right = text.extent.end - columns[own.end - 1].end;
        let center = (left + right) / 2.0;
        left.abs().min(right.abs()).min(center.abs())
    };
    let places = (span..=columns.len()).map(|end| end - span..end);
    let places = places.filter(|own| holds(own) && is_free(own.clone()));
    places.min_by(|a, b| offset(a).total_cmp(&offset(b)))
}
