//! A table's spec: its style is drawn, then its columns, its header and its body.

mod accounts;
mod alignment;
mod arrange;
mod body;
mod caption;
mod cells;
mod columns;
mod filler;
mod footnotes;
mod header;
mod numbers;
mod own;
mod own_rows;
mod parts;
mod source;
mod spans;
mod style;
mod styled;
mod styling;
#[cfg(test)]
mod tests;
mod values;

use caption::TableNumber;
pub(crate) use caption::{Lead, TableCaption};
pub(crate) use cells::{CellSpec, Column};
pub(crate) use parts::TablePart;
pub(crate) use source::Source;
use source::{Content, Request};
pub(super) use style::sample_styles;
pub(crate) use style::{FixedColumns, TableStyle};

use super::Look;
use crate::error::Result;
use crate::page::{Cell, RowRole, Table, raised_within};
use crate::synth::content::{ContentKind, Sampler};
use crate::synth::drawing::Emphasis;
use crate::synth::elements::Element;
use crate::synth::elements::chart::Chart;
use crate::synth::profile::{GRAMMAR_GENRE, TableType};

/// In points: the smallest type that a table shrinks to before it loses rows or columns.
pub(crate) const MIN_TYPE_SIZE: f32 = 5.0;
/// The same for a table of a genre, which can be drawn again smaller. Journals print none in less.
const MIN_GENRE_TYPE_SIZE: f32 = 6.5;
/// The words of the text beside a table, which are enough for one that is a page high.
const NEIGHBOR_WORDS: usize = 700;

#[derive(Clone, Debug)]
pub(crate) struct TableSpec {
    pub style: TableStyle,
    /// Its first column is the one that is read first. Its own caption and notes are the user's.
    pub content: Table<CellSpec>,
    pub columns: Vec<Column>,
    /// It is laid out from the left all the same, and then mirrored.
    pub right_to_left: bool,
    pub caption: TableCaption,
    /// If it is narrow, and the next table does not fit beside it, this stands there.
    pub neighbor: Option<Neighbor>,
    /// The type size, in points, that it may shrink to.
    pub least_size: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct Neighbor {
    /// In points.
    pub gutter: f32,
    /// It is preferred to the text, beside a table that is high enough.
    pub chart: Option<Chart>,
    pub text: String,
}

impl TableSpec {
    pub(crate) fn sample(
        kind: &TableType,
        mut style: TableStyle,
        look: &Look,
        sampler: &mut Sampler,
    ) -> Result<Self> {
        look.restrict(&mut style, look.corpus.right_to_left);
        let source = match style.genre.as_deref() {
            Some(GRAMMAR_GENRE) => look.profile.grammar(&style.grammar).map(Source::Grammar),
            name => name.and_then(|name| look.genres.get(name)).map(Source::Genre),
        };
        let usual_size = (look.theme.size * style.spacing.type_scale).floor();
        let least_size = match source {
            Some(_) => usual_size.clamp(MIN_TYPE_SIZE, MIN_GENRE_TYPE_SIZE),
            None => MIN_TYPE_SIZE,
        };
        let room = if style.position.sideways { look.body.height() } else { look.body.width() };
        let spec = Self::made_up(kind, source, style, room / least_size, sampler)?;
        Ok(Self { least_size, neighbor: Neighbor::sample(&spec.style, look, sampler), ..spec })
    }

    /// `room` is the width of its page, in ems of the smallest type that it may have.
    pub(super) fn made_up(
        kind: &TableType,
        source: Option<Source>,
        mut style: TableStyle,
        room: f32,
        sampler: &mut Sampler,
    ) -> Result<Self> {
        // Unique words are matched as text.
        style.values.math &= sampler.unique.is_none();
        let number = TableNumber::next(&style.caption, sampler);
        let request = Request { kind, source, name: &number.reference, room };
        let mut content = Content::sample(&request, &mut style, sampler)?;
        let Sampler { unique, rng, .. } = sampler;
        for cell in &mut content.cells.cells {
            if let Some(unique) = unique {
                (cell.sign, cell.mark, cell.value) = (None, None, None);
                cell.paragraphs.iter_mut().for_each(|text| *text = unique.disguise(text, rng));
            }
            cell.paragraphs.iter_mut().for_each(|text| style.values.locale.with_own_digits(text));
        }
        let Content { mut cells, columns, texts, footnotes } = content;
        let mut caption = match texts {
            Some(texts) => {
                TableCaption::of_texts(texts, footnotes, &number, &kind.caption, &style, sampler)
            }
            None => TableCaption::sample(&number, &kind.caption, &style, sampler),
        };
        cells.add_own_rows(&style, &mut caption);
        if style.values.spaced_ideographs && sampler.unique.is_none() {
            cells.space_ideographs(sampler);
        }
        if style.rules.has_row_rules() && sampler.unique.is_none() {
            cells.break_values(style.values.broken_after);
        }
        Ok(Self {
            style,
            content: cells,
            columns,
            right_to_left: sampler.corpus.right_to_left,
            caption,
            neighbor: None,
            least_size: MIN_TYPE_SIZE,
        })
    }

    /// It runs from the right if its file says so, or if both its text and its page do.
    pub(crate) fn of_own(
        table: &Table,
        kind: &TableType,
        mut style: TableStyle,
        look: &Look,
        sampler: &mut Sampler,
    ) -> Self {
        let right_to_left =
            table.right_to_left || look.corpus.right_to_left && table.is_mostly_right_to_left();
        look.restrict(&mut style, right_to_left);
        let table = table.in_reading_order();
        style.show_grid_of(&table);
        style.show_indents_of(&table);
        let Content { cells: mut content, columns, .. } =
            Content::of_logical(own::logical(&table), &style, sampler);
        own::add_values(&mut content, &table);
        // An invented note could seem to explain one of the user's marks.
        style.caption.notes &= content.cells.iter().all(|cell| cell.mark.is_none());
        let number = TableNumber::next(&style.caption, sampler);
        let caption = TableCaption::of_own(&content)
            .unwrap_or_else(|| TableCaption::sample(&number, &kind.caption, &style, sampler));
        let neighbor = Neighbor::sample(&style, look, sampler);
        Self {
            style,
            content,
            columns,
            right_to_left,
            caption,
            neighbor,
            least_size: MIN_TYPE_SIZE,
        }
    }

    /// Its labels, as far as they are known before it is set.
    pub(crate) fn labels(&self) -> Table {
        let mut table = self.content.with_cells(self.content.cells.iter().map(label).collect());
        table.caption = self.caption.printed();
        table.notes = self.caption.printed_notes();
        table
    }

    /// The labels of its items that are words alone, if it has a meaning.
    pub(super) fn stub_names(&self) -> Vec<String> {
        let table = &self.content;
        let is_stub = |cell: &&CellSpec| {
            cell.columns.start < table.stub_count()
                && table.row_roles[cell.rows.start] == RowRole::Item
        };
        let stubs = table.cells.iter().filter(is_stub).filter(|_| table.genre.is_some());
        let is_plain =
            |text: &&String| text.chars().all(|letter| letter.is_alphabetic() || letter == ' ');
        let mut names: Vec<String> =
            stubs.filter_map(|cell| cell.paragraphs.first()).filter(is_plain).cloned().collect();
        names.retain(|name| !name.is_empty());
        names.sort();
        names.dedup();
        names
    }

    pub(crate) fn kind_of(&self, cell: &CellSpec) -> ContentKind {
        self.columns[cell.columns.start].kind
    }

    /// A value's text before its decimal mark, and the rest.
    pub(crate) fn split_at_mark<'a>(&self, cell: &CellSpec, text: &'a str) -> (&'a str, &'a str) {
        let mark = text.find(self.columns[cell.columns.start].decimal_mark);
        let last_digit = text.rfind(char::is_alphanumeric);
        let after_digits = last_digit.map_or(text.len(), |last| text.ceil_char_boundary(last + 1));
        text.split_at(mark.unwrap_or(after_digits))
    }
}

impl Neighbor {
    fn sample(style: &TableStyle, look: &Look, sampler: &mut Sampler) -> Option<Self> {
        let page = look.page;
        style.position.side_by_side.then(|| Self {
            gutter: sampler.draw(&page.floats.gutter) * look.theme.size,
            chart: sampler
                .draw(&page.elements.chart.chance)
                .then(|| Chart::sample(&page.elements.chart, sampler)),
            text: sampler.prose(NEIGHBOR_WORDS),
        })
    }
}

fn label(cell: &CellSpec) -> Cell {
    let sign = cell.sign.iter().filter(|_| !cell.is_empty());
    let parts = sign.chain(&cell.paragraphs).chain(cell.math.iter().map(|math| &math.text));
    let parts: Vec<&str> = parts.map(|part| part.trim()).filter(|part| !part.is_empty()).collect();
    let mark = cell.mark.as_deref().unwrap_or_default();
    Cell {
        row_span: cell.rows.len(),
        column_span: cell.columns.len(),
        text: Some(parts.join(" ") + &raised_within(mark, mark)),
        justification: Some(cell.justification),
        level: cell.level,
        bold: cell.emphasis == Emphasis::Bold && !cell.is_empty(),
        italic: cell.emphasis == Emphasis::Italic && !cell.is_empty(),
        value: cell.value.clone(),
        ..Cell::empty(cell.rows.start, cell.columns.start)
    }
}
