//! The colours of a table's cells and of their texts.

use super::measured::Measured;
use crate::page::RowRole;
use crate::synth::drawing::{BLACK, Color, WHITE, tint};
use crate::synth::profile::{HeaderFill, Shading};
use crate::synth::spec::CellSpec;
use crate::text_kind::years_in;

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
        let blanks = (first..=row).filter(|&row| self.follows_blank_row(row)).count();
        let place = row - first + blanks + usize::from(self.style.shading.white_first);
        place.is_multiple_of(2) && self.content.row_roles[row] != RowRole::Note
    }

    /// That of the blank row over `row`, if there is one.
    pub(super) fn fill_over(&self, row: usize) -> Option<Color> {
        (self.follows_blank_row(row) && !self.is_striped(row)).then(|| self.light())
    }

    /// Whether no heading names a later year than those over `cell` do.
    fn is_of_latest_year(&self, cell: &CellSpec) -> bool {
        let table = self.content;
        let latest_over = |column: usize| {
            let headings =
                (0..table.header_count()).map(|row| &table.cells[self.owner(row, column)]);
            headings.flat_map(|it| &it.paragraphs).flat_map(|text| years_in(text)).max()
        };
        let latest = (table.stub_count()..table.columns).filter_map(latest_over).max();
        latest_over(cell.columns.start) == latest
    }

    fn is_colored_number(&self, cell: &CellSpec) -> bool {
        self.style.body.colored_latest
            && cell.is_value()
            && !self.content.is_header(cell)
            && self.spec.kind_of(cell).is_number()
            && self.is_of_latest_year(cell)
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
            _ if self.is_colored_number(cell) => theme.heading_color(),
            _ => BLACK,
        }
    }
}
