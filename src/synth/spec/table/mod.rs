//! A table's spec: its style is drawn, then its columns, its header and its body.

mod accounts;
mod alignment;
mod arrange;
mod body;
mod caption;
mod cells;
mod columns;
mod filler;
mod header;
mod numbers;
mod own;
mod parts;
mod spans;
mod style;
mod styled;
mod styling;
#[cfg(test)]
mod tests;
mod values;

pub(crate) use caption::{Lead, TableCaption};
pub(crate) use cells::{CellSpec, Column};
use filler::Filler;
pub(crate) use parts::TablePart;
pub(super) use style::sample_styles;
pub(crate) use style::{FixedColumns, TableStyle};

use super::Look;
use crate::page::Table;
use crate::synth::content::{ContentKind, Sampler};
use crate::synth::elements::Element;
use crate::synth::elements::chart::Chart;
use crate::synth::logical::{LogicalTable, Shape};
use crate::synth::profile::{Records, TableType};

/// In points: the smallest type that a table shrinks to before it loses rows or columns.
pub(crate) const MIN_TYPE_SIZE: f32 = 5.0;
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
    ) -> Self {
        look.restrict(&mut style, look.corpus.right_to_left);
        // Unique words are matched as text.
        style.values.math &= sampler.unique.is_none();
        let (mut content, columns) = if style.accounts.records == Records::None {
            let (content, columns) = Filler::new(kind, &style, false, sampler).fill();
            let room = if style.position.sideways { look.body.height() } else { look.body.width() };
            if content.least_width() * MIN_TYPE_SIZE > room {
                Filler::new(kind, &style, true, sampler).fill()
            } else {
                (content, columns)
            }
        } else {
            let entries = style.structure.rows.saturating_sub(1).max(1);
            let table = accounts::sample(&kind.accounts, &style.accounts, entries, sampler);
            style.values.first_sign = false;
            let (mut content, columns) = cells_of(&table, &style, sampler);
            content.finish(&style, sampler);
            (content, columns)
        };
        let Sampler { unique, rng, .. } = sampler;
        for cell in &mut content.cells {
            if let Some(unique) = unique {
                (cell.sign, cell.mark) = (None, None);
                cell.paragraphs.iter_mut().for_each(|text| *text = unique.disguise(text, rng));
            }
            cell.paragraphs.iter_mut().for_each(|text| style.values.locale.with_own_digits(text));
        }
        Self::around(content, columns, kind, style, look, sampler)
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
        let (content, columns) = cells_of(&own::logical(&table), &style, sampler);
        let spec = Self::around(content, columns, kind, style, look, sampler);
        let caption = TableCaption::of_own(&spec.content).unwrap_or(spec.caption);
        Self { right_to_left, caption, ..spec }
    }

    fn around(
        content: Table<CellSpec>,
        columns: Vec<Column>,
        kind: &TableType,
        style: TableStyle,
        look: &Look,
        sampler: &mut Sampler,
    ) -> Self {
        let page = look.page;
        let neighbor = style.position.side_by_side.then(|| Neighbor {
            gutter: sampler.draw(&page.floats.gutter) * look.theme.size,
            chart: sampler
                .draw(&page.elements.chart.chance)
                .then(|| Chart::sample(&page.elements.chart, sampler)),
            text: sampler.corpus.prose(NEIGHBOR_WORDS, &mut sampler.rng),
        });
        Self {
            caption: TableCaption::sample(&kind.caption, &style, sampler),
            right_to_left: look.corpus.right_to_left,
            least_size: MIN_TYPE_SIZE,
            style,
            content,
            columns,
            neighbor,
        }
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

fn cells_of(
    table: &LogicalTable,
    style: &TableStyle,
    sampler: &mut Sampler,
) -> (Table<CellSpec>, Vec<Column>) {
    let (mut content, columns) = match &table.shape {
        Shape::Trees(trees) => {
            styled::styled(&arrange::arrange(trees, style), style, false, sampler)
        }
        Shape::Grid(grid) => styled::styled(grid, style, true, sampler),
    };
    content.genre.clone_from(&table.genre);
    (content, columns)
}
