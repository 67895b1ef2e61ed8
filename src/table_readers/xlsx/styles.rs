//! What the style of a cell does to its text.

use std::collections::HashSet;

use calamine::{Color, FillPattern, Style};
use quick_xml::events::Event;

use super::package::{Package, attribute, number};
use super::runs::Font;
use crate::error::Result;

/// What a cell's style says beside its number format and colours.
#[derive(Clone, Copy, Default)]
pub(super) struct CellStyle {
    pub font: Font,
    /// In steps of about an em.
    pub indent: u8,
    /// Its indent is then from the right.
    pub is_flush_right: bool,
}

/// The part of the styles that `calamine` does not tell.
#[derive(Default)]
pub(super) struct Styles {
    /// By the index of a cell's style.
    cells: Vec<CellStyle>,
    /// The ids of the number formats whose codes the workbook gives.
    written_formats: HashSet<u32>,
    /// Whether it has gradients or its own palette, and so colours that we do not know.
    has_other_colors: bool,
}

impl Styles {
    pub(super) fn read(package: &mut Package) -> Result<Self> {
        let mut styles = Self::default();
        let (mut fonts, mut list) = (Vec::<Font>::new(), String::new());
        package.read_shared("styles", |event| {
            let Event::Start(element) = event else { return };
            match (list.as_str(), element.local_name().as_ref()) {
                (_, name @ ("numFmts" | "fonts" | "cellStyleXfs" | "cellXfs" | "dxfs")) => {
                    list = name.to_owned();
                }
                ("numFmts", "numFmt") => {
                    styles.written_formats.extend(number::<u32>(element, "numFmtId"))
                }
                ("fonts", "font") => fonts.push(Font::default()),
                ("fonts", "vertAlign" | "b" | "i") => {
                    if let Some(font) = fonts.last_mut() {
                        font.set(element);
                    }
                }
                ("cellXfs", "xf") => {
                    let font = fonts.get(number::<usize>(element, "fontId").unwrap_or(0));
                    let font = font.copied().unwrap_or_default();
                    styles.cells.push(CellStyle { font, ..CellStyle::default() });
                }
                ("cellXfs", "alignment") => {
                    if let Some(cell) = styles.cells.last_mut() {
                        cell.indent = number(element, "indent").unwrap_or(0);
                        cell.is_flush_right =
                            attribute(element, "horizontal").as_deref() == Some("right");
                    }
                }
                (_, "gradientFill" | "indexedColors") => styles.has_other_colors = true,
                _ => {}
            }
        })?;
        Ok(styles)
    }

    pub(super) fn cell(&self, index: usize) -> CellStyle {
        self.cells.get(index).copied().unwrap_or_default()
    }

    pub(super) fn format_code<'a>(&self, style: Option<&'a Style>) -> &'a str {
        let Some(format) = style.and_then(|style| style.number_format.as_ref()) else {
            return "General";
        };
        let built_in = format.format_id.filter(|id| !self.written_formats.contains(id));
        built_in.and_then(built_in_code).unwrap_or(&format.format_code)
    }

    /// Whether its text has the colour of what lies behind it.
    pub(super) fn is_invisible(&self, style: &Style) -> bool {
        let behind = match &style.fill {
            Some(fill) if fill.pattern == FillPattern::Solid => fill.foreground_color,
            Some(fill) if fill.pattern != FillPattern::None => None,
            _ => Some(Color::rgb(255, 255, 255)),
        };
        // Excel passes over the alpha of a colour.
        let channels = |color: Color| [color.red, color.green, color.blue];
        let ink = style.font.as_ref().and_then(|font| font.color);
        // A number format may give a colour of its own, as to negative numbers.
        let may_be_colored = self.format_code(Some(style)).contains('[');
        ink.is_some()
            && ink.map(channels) == behind.map(channels)
            && !may_be_colored
            && !self.has_other_colors
    }
}

/// As Excel shows them in US English, where the standard says otherwise or leaves them to the
/// locale ([MS-OI29500] on ECMA-376, 18.8.30).
fn built_in_code(id: u32) -> Option<&'static str> {
    Some(match id {
        5 | 6 | 63 | 64 => "$#,##0;($#,##0)",
        7 | 8 | 65 | 66 => "$#,##0.00;($#,##0.00)",
        // All but the first are dates of East Asia and Thailand.
        14 | 27..=31 | 36 | 50..=58 | 71 | 72 | 81 => "m/d/yyyy",
        22 | 77 => "m/d/yyyy h:mm",
        23..=26 => "General",
        32..=35 | 76 => "h:mm:ss",
        41 => "#,##0;(#,##0);\"-\"",
        42 => "$#,##0;$(#,##0);$\"-\"",
        43 => "#,##0.00;(#,##0.00);\"-\"",
        44 => "$#,##0.00;$(#,##0.00);$\"-\"",
        47 | 80 => "mm:ss.0",
        // Thailand's forms of the usual ones.
        59..=62 | 67..=70 => return ssfmt::format_code_from_id(id - 58),
        73 => "d-mmm",
        74 => "mmm-yy",
        75 => "h:mm",
        78 => "mm:ss",
        79 => "[h]:mm:ss",
        _ => return None,
    })
}
