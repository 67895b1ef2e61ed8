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

/// At a tint of 0.8 this is the pale blue of the stripes in filings.
const SKY_BLUE: Color = [0, 170, 255];

impl Measured<'_> {
    fn tinted(&self, share: f32) -> Color {
        tint(if self.style.shading.sky_blue { SKY_BLUE } else { self.setter.theme.accent() }, share)
    }

    fn light(&self) -> Color {
        self.tinted(self.style.shading.tint)
    }

    /// The stripes start anew under each header.
    fn is_striped(&self, row: usize) -> bool {
        let header = (0..row).rfind(|&above| self.content.is_header_row(above));
        let first = header.map_or(0, |header| header + 1);
        (row - first).is_multiple_of(2) && self.content.row_roles[row] != RowRole::Note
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
        let (light, medium) = (self.light(), self.tinted(style.tint - HEADER_DEPTH));
        let row = cell.rows.start;
        let is_header = self.content.is_header(cell) || row == 0 && self.content.marks_first_row();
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
            Shading::Stripes => (self.is_striped(row) && cell.rows.len() == 1).then_some(light),
            Shading::Column => {
                let is_medium =
                    if style.stubs { self.content.is_header(cell) } else { style.scattered };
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
