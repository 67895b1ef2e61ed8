//! Fits a table to its room: positioned cell by cell, or as a `tabular` for TeX to lay out.

mod caption;
mod cut_rows;
mod fills;
mod heights;
mod lines;
mod measured;
mod pages;
mod paint;
mod ruling;
mod tabular;
mod trim;
mod values;
mod widths;

use caption::CaptionAndNotes;
pub(crate) use cut_rows::row_cuts;
use measured::Measured;
pub(crate) use measured::Tabulars;
pub(crate) use pages::{Rooms, paginate};
use paint::Positions;

use crate::page::Table;
use crate::synth::drawing::{Drawing, Typesetter};
use crate::synth::spec::TableSpec;

/// A table fits a width if it does at this share of its type size.
const SLIGHT_SHRINK: f32 = 0.9;
/// How far the padding of a table that is too tall shrinks towards the least, before its type does.
const SQUEEZES: [f32; 3] = [0.0, 0.5, 1.0];
/// A table that is too wide loses this share of its columns at a time.
const COLUMN_CUT: usize = 10;

/// A table with its caption and notes, not yet fitted to a room.
pub(super) struct TableFloat<'a> {
    pub spec: &'a TableSpec,
    table: Measured<'a>,
    texts: CaptionAndNotes<'a>,
    /// Whether it runs the other way than its page.
    is_mirrored: bool,
}

/// One way to set a table.
enum Fit {
    Positioned(Positions),
    Tabular(tabular::Estimate),
}

impl Fit {
    fn height(&self) -> f32 {
        match self {
            Self::Positioned(positions) => positions.rows.height(),
            Self::Tabular(estimate) => estimate.height,
        }
    }
}

impl<'a> TableFloat<'a> {
    pub(super) fn new(
        spec: &'a TableSpec,
        setter: Typesetter<'a>,
        tabulars: Tabulars,
        page_from_right: bool,
    ) -> Self {
        let is_mirrored = spec.right_to_left != page_from_right;
        let tabulars = if is_mirrored { Tabulars::None } else { tabulars };
        let table = Measured::new(setter, spec, tabulars);
        Self { spec, table, texts: CaptionAndNotes { spec, setter }, is_mirrored }
    }

    /// Whether the table fits `width` with hardly any shrinking.
    pub(super) fn fits(&self, width: f32) -> bool {
        self.table.fit_columns(self.table.type_size() * SLIGHT_SHRINK, width).is_some()
    }

    /// Whether it may stay in a column of this `width`. A publisher rather sets a table across the
    /// page than squeeze it, but one of random words may be as cramped as it can be.
    pub(super) fn suits_column(&self, width: f32) -> bool {
        if self.spec.style.genre.is_none() {
            return self.fits(width);
        }
        let columns = self.table.fit_columns(self.table.type_size(), width);
        columns.is_some_and(|columns| columns.are_roomy())
    }

    pub(super) fn height(&self, width: f32) -> f32 {
        fit(&self.table, width, f32::INFINITY).map_or(0.0, |fit| fit.height())
            + self.texts.height(width)
    }

    /// The table with its caption and notes, `width` wide and at most `height` high if it can be.
    pub(super) fn draw(&self, width: f32, height: f32, trimmed: &mut bool) -> Drawing {
        let (style, setter) = (&self.spec.style, &self.table.setter);
        let in_panel = setter.theme.size * setter.theme.panel.table_padding;
        let padding = if style.caption.panel { in_panel } else { 0.0 };
        let inner = width - 2.0 * padding;
        let room = height - 2.0 * padding - self.texts.height(inner);
        let Some(mut painted) = draw_within(&self.table, inner, room, trimmed) else {
            return Drawing::new(width, f32::INFINITY);
        };
        if self.is_mirrored {
            painted.mirror(painted.width);
        }
        let x = (inner - painted.width) * style.position.across.share();
        let drawing = self.texts.around(painted, x, inner);
        if style.caption.panel { setter.panel(drawing, padding) } else { drawing }
    }
}

/// With its caption and notes, where it has all the height that it wants.
pub(crate) fn height_of(spec: &TableSpec, setter: Typesetter, width: f32) -> f32 {
    TableFloat::new(spec, setter, Tabulars::None, spec.right_to_left).height(width)
}

/// Cuts rows or columns off until `table` fits. `None` if even one column is too wide.
fn draw_within(table: &Measured, width: f32, height: f32, trimmed: &mut bool) -> Option<Drawing> {
    let Table { mut rows, mut columns, .. } = *table.content;
    match fit(table, width, height) {
        Some(fit) if fit.height() > height && rows > 2 => {
            rows = ((rows as f32 * height / fit.height()) as usize).clamp(2, rows - 1)
        }
        Some(Fit::Positioned(positions)) => return Some(table.paint(&positions)),
        Some(Fit::Tabular(estimate)) => return Some(table.hand_over(estimate)),
        None if columns == 1 => return None,
        None => columns -= columns.div_ceil(COLUMN_CUT),
    }
    *trimmed = true;
    let cut = trim::cut(table.spec, rows, columns);
    draw_within(&Measured::new(table.setter, &cut, table.tabulars), width, height, trimmed)
}

/// The loosest fit within `width` and `height`. Failing that, the tightest that is narrow enough,
/// if any is.
fn fit(table: &Measured, width: f32, height: f32) -> Option<Fit> {
    let mut tightest = None;
    for size in table.sizes_from(table.first_size(width)) {
        let Some(columns) = table.fit_columns(size, width) else { continue };
        let lines = table.break_cells(size, &columns);
        for squeeze in SQUEEZES {
            let fit = if table.is_tabular() {
                let estimate = table.estimate(size, &columns, &lines, squeeze, width);
                let Some(estimate) = estimate else { break };
                Fit::Tabular(estimate)
            } else {
                let rows = table.fit_rows(size, &lines, squeeze);
                let columns = columns.clone();
                Fit::Positioned(Positions { size, columns, rows, lines: lines.clone() })
            };
            if fit.height() <= height {
                return Some(fit);
            }
            tightest = Some(fit);
        }
    }
    tightest
}
