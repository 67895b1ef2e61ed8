//! A page's plan as the values that the page template fills in.

use std::fmt::Write;

use serde::Serialize;

use crate::error::Result;
use crate::page::{BlockKind, Rect};
use crate::synth::fonts::{Font, Fonts};
use crate::synth::plan::{
    Alignment, Anchor, Color, Element, Frame, Item, PagePlan, Paragraph, Run, Shape,
};
use crate::synth::text::is_ideograph;

#[derive(Serialize)]
pub(super) struct PageSource {
    number: usize,
    width: f64,
    height: f64,
    ideographs: bool,
    frames: Vec<FrameSource>,
}

#[derive(Serialize)]
struct FrameSource {
    x: f64,
    y: f64,
    width: f64,
    height: f64,
    items: Vec<ItemSource>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum ItemSource {
    Skip { height: f64 },
    Drawing { height: f64, elements: String },
    Flow { height: f64, paragraphs: Vec<ParagraphSource> },
}

#[derive(Serialize)]
struct ParagraphSource {
    kind: Option<BlockKind>,
    space: f64,
    leading: f64,
    indent: f64,
    left: f64,
    right: f64,
    alignment: Alignment,
    marks: String,
    text: String,
}

pub(super) fn page_source(plan: &PagePlan, number: usize, fonts: &Fonts) -> Result<PageSource> {
    let mut writer =
        Writer { fonts, tex: String::new(), font: None, color: None, tables: 0, ideographs: false };
    let frames = plan.frames.iter().map(|frame| writer.frame(frame)).collect::<Result<_>>()?;
    Ok(PageSource {
        number,
        width: short(plan.width),
        height: short(plan.height),
        ideographs: writer.ideographs,
        frames,
    })
}

/// A length that prints with two decimals at most.
fn short(points: f32) -> f64 {
    (f64::from(points) * 100.0).round() / 100.0
}

/// Writing to a `String` cannot fail.
macro_rules! put {
    ($writer:expr, $($format:tt)*) => {{ let _ = write!($writer.tex, $($format)*); }};
}

struct Writer<'a> {
    fonts: &'a Fonts,
    tex: String,
    font: Option<Font>,
    color: Option<Color>,
    tables: usize,
    ideographs: bool,
}

impl Writer<'_> {
    /// Hands over what has been written. The next piece starts in a group of its own.
    fn take(&mut self) -> String {
        (self.font, self.color) = (None, None);
        std::mem::take(&mut self.tex)
    }

    fn frame(&mut self, frame: &Frame) -> Result<FrameSource> {
        let Rect { x0, y0, .. } = frame.area;
        let items = frame.items.iter().map(|item| self.item(item)).collect::<Result<_>>()?;
        Ok(FrameSource {
            x: short(x0),
            y: short(y0),
            width: short(frame.area.width()),
            height: short(frame.area.height()),
            items,
        })
    }

    fn item(&mut self, item: &Item) -> Result<ItemSource> {
        Ok(match item {
            Item::Skip(height) => ItemSource::Skip { height: short(*height) },
            Item::Drawing(drawing) => {
                drawing.elements.iter().try_for_each(|element| self.element(element))?;
                ItemSource::Drawing { height: short(drawing.height), elements: self.take() }
            }
            Item::Flow { height, paragraphs } => ItemSource::Flow {
                height: short(*height),
                paragraphs: paragraphs
                    .iter()
                    .map(|paragraph| self.paragraph(paragraph))
                    .collect::<Result<_>>()?,
            },
        })
    }

    fn paragraph(&mut self, paragraph: &Paragraph) -> Result<ParagraphSource> {
        if let Some(kind) = paragraph.kind {
            self.block_mark(kind);
        }
        self.set_color(paragraph.color);
        let marks = self.take();
        if let Some((width, label)) = &paragraph.label {
            put!(self, "\\TsLabel{{{}}}", short(*width));
            self.group(std::slice::from_ref(label))?;
        }
        paragraph.runs.iter().try_for_each(|run| self.run(run))?;
        Ok(ParagraphSource {
            kind: paragraph.kind,
            space: short(paragraph.space),
            leading: short(paragraph.leading),
            indent: short(paragraph.indent),
            left: short(paragraph.left),
            right: short(paragraph.right),
            alignment: paragraph.alignment,
            marks,
            text: self.take(),
        })
    }

    fn element(&mut self, element: &Element) -> Result<()> {
        let (x, y) = (short(element.x), short(element.y));
        match &element.shape {
            Shape::Block(kind) => self.block_mark(*kind),
            Shape::Table(_) => {
                put!(self, "\\TsAt{{{x}}}{{{y}}}{{\\TsMark{{table {}}}}}", self.tables);
                self.tables += 1;
            }
            Shape::Cell(index) => put!(self, "\\TsMark{{cell {index}}}"),
            Shape::Text { anchor, color, runs } => {
                self.set_color(*color);
                if let Some(first) = runs.first() {
                    self.set_font(first.font);
                }
                match anchor {
                    Anchor::Left => put!(self, "\\TsLeft"),
                    Anchor::Center => put!(self, "\\TsCenter"),
                    Anchor::Right => put!(self, "\\TsRight"),
                    Anchor::Up => put!(self, "\\TsUp"),
                    Anchor::Justify(width) => put!(self, "\\TsJustify{{{}}}", short(*width)),
                }
                put!(self, "{{{x}}}{{{y}}}");
                self.group(runs)?;
            }
            Shape::Box { width, height, color, fill } => {
                self.set_color(*color);
                let name = if *fill { "Fill" } else { "Rule" };
                put!(self, "\\Ts{name}{{{x}}}{{{y}}}{{{}}}{{{}}}", short(*width), short(*height));
            }
            Shape::Leader { count, pitch, color, glyph } => {
                self.set_color(*color);
                put!(self, "\\TsLeader{{{x}}}{{{y}}}{{{count}}}{{{}}}", short(*pitch));
                self.group(std::slice::from_ref(glyph))?;
            }
            Shape::Path { points, stroke, color } => {
                self.set_color(*color);
                put!(self, "\\TsPath{{{} w", short(stroke.unwrap_or(0.0)));
                for (index, [dx, dy]) in points.iter().enumerate() {
                    let operator = if index == 0 { 'm' } else { 'l' };
                    put!(self, " {} {} {operator}", short(element.x + dx), short(-element.y - dy));
                }
                put!(self, " {}}}", if stroke.is_some() { 'S' } else { 'f' });
            }
        }
        self.tex.push_str("%\n");
        Ok(())
    }

    fn block_mark(&mut self, kind: BlockKind) {
        put!(self, "\\TsMark{{block {}}}", format!("{kind:?}").to_lowercase());
    }

    fn set_color(&mut self, color: Color) {
        if self.color.replace(color) != Some(color) {
            let [red, green, blue] =
                color.map(|channel| (f64::from(channel) / 0.255).round() / 1000.0);
            put!(self, "\\TsColor{{{red} {green} {blue}}}");
        }
    }

    fn set_font(&mut self, font: Font) {
        if self.font.replace(font) != Some(font) {
            put!(self, "\\TsFont{{{}}}{{{}}}", self.fonts.face(font).tex_name, font.size);
        }
    }

    /// Runs in braces, after which the font is what it was.
    fn group(&mut self, runs: &[Run]) -> Result<()> {
        let outer = self.font;
        self.tex.push('{');
        runs.iter().try_for_each(|run| self.run(run))?;
        self.tex.push('}');
        self.font = outer;
        Ok(())
    }

    fn run(&mut self, run: &Run) -> Result<()> {
        if run.rise != 0.0 {
            put!(self, "\\TsRaise{{{}}}", short(run.rise));
            return self.group(&[Run { rise: 0.0, ..run.clone() }]);
        }
        let mut previous = ' ';
        for character in run.text.chars() {
            self.set_font(self.fonts.for_character(run.font, character)?);
            self.ideographs |= is_ideograph(character);
            match character {
                '\\' | '{' | '}' | '%' | '&' | '$' | '#' | '_' | '^' | '~' => {
                    put!(self, "\\char{} ", u32::from(character))
                }
                // Some fonts would join these into a dash.
                '-' if previous == '-' => self.tex.push_str("\\kern0pt -"),
                // TeX drops a space after the one that ends a \char.
                ' ' if self.tex.ends_with(' ') => self.tex.push_str("\\ "),
                _ => self.tex.push(character),
            }
            previous = character;
        }
        Ok(())
    }
}
