//! The colours of a table's cells and of their texts.

use super::measured::Measured;
use crate::page::RowRole;
use crate::synth::drawing::{BLACK, Color, WHITE, tint};
use crate::synth::profile::{HeaderFill, Shading};
use crate::synth::spec::CellSpec;

/// A header's light fill lies this much nearer to the accent than the body's, so that both show.
const HEADER_DEPTH: f32 = 0.12;

/// The blue that word processors give a link.
const LINK: Color = [5, 85, 180];

impl Measured<'_> {
    fn light(&self) -> Color {
        tint(self.setter.theme.accent(), self.style.shading.tint)
    }

    /// What lies behind the whole table.
    pub(super) fn background(&self) -> Option<Color> {
        (self.style.shading.style == Shading::Full).then(|| self.light())
    }

    /// What lies behind a cell's text.
    pub(super) fn backdrop(&self, cell: &CellSpec) -> Option<Color> {
        self.fill(cell).or(self.background())
    }

    /// A cell's own fill.
    pub(super) fn fill(&self, cell: &CellSpec) -> Option<Color> {
        let (style, accent) = (&self.style.shading, self.setter.theme.accent());
        let (light, medium) = (self.light(), tint(accent, style.tint - HEADER_DEPTH));
        let (row, header_rows) = (cell.rows.start, self.content.header_count());
        let is_header = row < header_rows.max(1);
        let is_marked = style.sections
            && matches!(self.content.row_roles[row], RowRole::Section | RowRole::Total);
        match style.style {
            _ if cell.outside => None,
            Shading::None => None,
            Shading::DarkHeader if is_header => Some(accent),
            Shading::Header if is_header => Some(medium),
            Shading::Header | Shading::DarkHeader => is_marked.then_some(light),
            Shading::Stripes | Shading::Full if is_header => match style.header {
                HeaderFill::None => None,
                HeaderFill::Light => Some(medium),
                HeaderFill::Dark => Some(accent),
            },
            Shading::Stripes => {
                ((row - header_rows).is_multiple_of(2) && cell.rows.len() == 1).then_some(light)
            }
            Shading::Column => {
                let is_medium = if style.stubs { row < header_rows } else { style.scattered };
                cell.highlighted.then_some(if is_medium { medium } else { light })
            }
            Shading::Full => is_marked.then_some(medium),
        }
    }

    pub(super) fn text_color(&self, cell: &CellSpec) -> Color {
        let theme = self.setter.theme;
        match self.fill(cell) {
            Some(fill) if fill == theme.accent() => WHITE,
            _ if cell.is_link && theme.hue.is_some() => LINK,
            None if self.style.header.colored && self.content.is_header(cell) => {
                theme.heading_color()
            }
            _ => BLACK,
        }
    }
}
