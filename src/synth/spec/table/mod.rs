//! A table's spec: its style is drawn, then its columns, its header and its body.

mod accounts;
mod body;
mod caption;
mod cells;
mod columns;
mod filler;
mod header;
mod own;
mod parts;
mod spans;
mod style;
#[cfg(test)]
mod tests;
mod values;

pub(crate) use caption::{Lead, TableCaption};
#[cfg(test)]
pub(crate) use cells::Column;
pub(crate) use cells::{CellSpec, Cells, RowKind};
use filler::Filler;
pub(crate) use parts::FixedColumns;
pub(crate) use style::TableStyle;
pub(super) use style::sample_styles;

use super::Look;
use crate::synth::content::Sampler;
use crate::synth::drawing::TableLinks;
use crate::synth::elements::Element;
use crate::synth::elements::chart::Chart;
use crate::synth::profile::{Records, TableType};
use crate::table_readers::TextTable;

/// In points: the smallest type that a table shrinks to before it loses rows or columns.
pub(crate) const MIN_TYPE_SIZE: f32 = 5.0;
/// The words of the text beside a table, which are enough for one that is a page high.
const NEIGHBOR_WORDS: usize = 700;

#[derive(Clone, Debug)]
pub(crate) struct TableSpec {
    pub style: TableStyle,
    /// Their first column is the one that is read first.
    pub cells: Cells,
    pub right_to_left: bool,
    pub caption: TableCaption,
    /// If it is narrow, and the next table does not fit beside it, this stands there.
    pub neighbor: Option<Neighbor>,
    /// The type size, in points, that it may shrink to.
    pub least_size: f32,
    pub links: TableLinks,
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
        style.suit(look, look.corpus.right_to_left);
        // Unique words are matched as text.
        style.values.math &= sampler.unique.is_none();
        let mut cells = if style.accounts.records == Records::None {
            let cells = Filler::new(kind, &style, false, sampler).fill();
            let room = if style.position.sideways { look.body.height() } else { look.body.width() };
            let is_too_wide = cells.least_width() * MIN_TYPE_SIZE > room;
            if is_too_wide { Filler::new(kind, &style, true, sampler).fill() } else { cells }
        } else {
            accounts::sample(&kind.accounts, &style, sampler)
        };
        let Sampler { unique, rng, .. } = sampler;
        for cell in &mut cells.cells {
            if let Some(unique) = unique {
                (cell.sign, cell.mark) = (None, None);
                cell.paragraphs.iter_mut().for_each(|text| *text = unique.disguise(text, rng));
            }
            cell.paragraphs.iter_mut().for_each(|text| style.values.locale.with_own_digits(text));
        }
        Self::around(cells, kind, style, look, sampler)
    }

    /// It runs from the right if its file says so, or if both its text and its page do.
    pub(crate) fn of_own(
        table: &TextTable,
        kind: &TableType,
        mut style: TableStyle,
        look: &Look,
        sampler: &mut Sampler,
    ) -> Self {
        let right_to_left =
            table.right_to_left || look.corpus.right_to_left && table.is_mostly_right_to_left();
        style.suit(look, right_to_left);
        style.show_grid_of(table);
        let links = TableLinks {
            source: Some(table.name.clone()),
            caption: table.caption.clone(),
            notes: table.notes.clone(),
            ..TableLinks::default()
        };
        let cells = own::cells(table, &style);
        let spec = Self::around(cells, kind, style, look, sampler);
        let caption = TableCaption::of_own(&links).unwrap_or(spec.caption);
        Self { right_to_left, links, caption, ..spec }
    }

    fn around(
        cells: Cells,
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
            links: TableLinks::default(),
            style,
            cells,
            neighbor,
        }
    }
}
