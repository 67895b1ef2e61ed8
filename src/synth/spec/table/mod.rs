//! A table's spec: its style is drawn, then its columns, its header and its body.

mod body;
mod caption;
mod cells;
mod columns;
mod header;
mod spans;
mod style;
#[cfg(test)]
mod tests;

pub(crate) use caption::{Lead, TableCaption};
#[cfg(test)]
pub(crate) use cells::Column;
use cells::Filler;
pub(crate) use cells::{CellSpec, Cells, RowKind};
pub(crate) use style::TableStyle;
pub(super) use style::sample_styles;

use crate::page::Rect;
use crate::synth::content::Sampler;
use crate::synth::drawing::Theme;
use crate::synth::elements::Element;
use crate::synth::elements::chart::Chart;
use crate::synth::profile::{PageType, TableType};

/// In points: the smallest type that a table shrinks to before it loses rows or columns.
pub(crate) const MIN_TYPE_SIZE: f32 = 5.0;
/// The words of the text beside a table, which are enough for one that is a page high.
const NEIGHBOR_WORDS: usize = 700;

#[derive(Clone, Debug)]
pub(crate) struct TableSpec {
    pub style: TableStyle,
    pub cells: Cells,
    pub caption: TableCaption,
    /// If it is narrow, and the next table does not fit beside it, this stands there.
    pub neighbor: Option<Neighbor>,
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
    /// A table for a page whose body is `body`.
    pub(super) fn sample(
        kind: &TableType,
        mut style: TableStyle,
        page: &PageType,
        theme: &Theme,
        body: Rect,
        sampler: &mut Sampler,
    ) -> Self {
        style.body.capitals &= theme.is_typed();
        style.rules.typed &= theme.is_typed();
        // Unique words are matched as text.
        style.values.math &= sampler.unique.is_none();
        let mut cells = Filler::new(kind, &style, false, sampler).fill();
        if cells.least_width() * MIN_TYPE_SIZE > body.width() {
            cells = Filler::new(kind, &style, true, sampler).fill();
        }
        let neighbor = style.position.side_by_side.then(|| Neighbor {
            gutter: sampler.draw(&page.floats.gutter) * theme.size,
            chart: sampler
                .draw(&page.elements.chart.chance)
                .then(|| Chart::sample(&page.elements.chart, sampler)),
            text: sampler.corpus.prose(NEIGHBOR_WORDS, &mut sampler.rng),
        });
        Self {
            caption: TableCaption::sample(&kind.caption, &style, sampler),
            style,
            cells,
            neighbor,
        }
    }
}
