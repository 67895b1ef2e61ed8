//! A page's layout as the values that the page template fills in.

use serde::Serialize;

use super::writer::{Writer, put, short};
use crate::error::Result;
use crate::page::{BlockKind, Role};
use crate::synth::content::Picture;
use crate::synth::drawing::{Alignment, Anchor, BLACK, Placed, Shape, TableMark};
use crate::synth::fonts::Fonts;
use crate::synth::language::Language;
use crate::synth::layout::{Frame, Item, PageLayout, Paragraph};

/// What the marks in a page's source stand for, by their numbers.
#[derive(Default)]
pub(crate) struct Marks {
    pub tables: Vec<TableMark>,
    pub formulas: Vec<String>,
    pub pictures: Vec<Picture>,
    /// The running text, before TeX has hyphenated it.
    pub prose: String,
}

/// Users' templates are written against these names, so they only ever grow.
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

pub(super) fn page_source(
    layout: PageLayout,
    number: usize,
    fonts: &Fonts,
) -> Result<(PageSource, Marks)> {
    let out = Writer::new(fonts, layout.right_to_left);
    let mut page = PageWriter { out, language: layout.language, marks: Marks::default() };
    let frames = layout.frames.into_iter().map(|frame| page.frame(frame)).collect::<Result<_>>()?;
    let (width, height, ideographs) =
        (short(layout.width), short(layout.height), page.out.ideographs);
    let marks = Marks { formulas: page.out.formulas, ..page.marks };
    Ok((PageSource { number, width, height, ideographs, frames }, marks))
}

struct PageWriter<'a> {
    out: Writer<'a>,
    language: Language,
    marks: Marks,
}

impl PageWriter<'_> {
    fn frame(&mut self, Frame { area, items }: Frame) -> Result<FrameSource> {
        let items = items.into_iter().map(|item| self.item(item)).collect::<Result<_>>()?;
        let [x, y, width, height] = [area.x0, area.y0, area.width(), area.height()].map(short);
        Ok(FrameSource { x, y, width, height, items })
    }

    fn item(&mut self, item: Item) -> Result<ItemSource> {
        Ok(match item {
            Item::Skip(height) => ItemSource::Skip { height: short(height) },
            Item::Drawing(drawing) => {
                drawing.shapes.into_iter().try_for_each(|shape| self.shape(shape))?;
                ItemSource::Drawing { height: short(drawing.height), elements: self.out.take() }
            }
            Item::Flow { height, paragraphs } => {
                let paragraphs = paragraphs.iter().map(|paragraph| self.paragraph(paragraph));
                ItemSource::Flow {
                    height: short(height),
                    paragraphs: paragraphs.collect::<Result<_>>()?,
                }
            }
        })
    }

    fn paragraph(&mut self, paragraph: &Paragraph) -> Result<ParagraphSource> {
        match paragraph.kind {
            Some(kind) => self.mark("block", kind),
            None => self.mark("role", Role::ListItem),
        }
        self.marks.prose.extend(paragraph.runs.iter().map(|run| run.text()).chain(["\n"]));
        let out = &mut self.out;
        out.set_color(paragraph.color);
        let marks = out.take();
        if let Some((width, label)) = &paragraph.label {
            put!(out, "\\TsLabel{{{}}}", short(*width));
            out.group(std::slice::from_ref(label))?;
        }
        if self.language != Language::En {
            // No patterns have this number. TeX's own are English.
            put!(out, "\\language255\\relax ");
        }
        out.hyphenation =
            patterns(self.language).filter(|_| paragraph.alignment == Alignment::Justified);
        paragraph.runs.iter().try_for_each(|run| out.run(run))?;
        out.hyphenation = None;
        Ok(ParagraphSource {
            kind: paragraph.kind,
            space: short(paragraph.space),
            leading: short(paragraph.leading),
            indent: short(paragraph.indent),
            left: short(paragraph.left),
            right: short(paragraph.right),
            alignment: paragraph.alignment,
            marks,
            text: out.take(),
        })
    }

    fn shape(&mut self, placed: Placed) -> Result<()> {
        let (out, x, y) = (&mut self.out, short(placed.x), short(placed.y));
        match placed.shape {
            Shape::Block(kind) => self.mark("block", kind),
            Shape::Role(role) => self.mark("role", role),
            Shape::Float => put!(out, "\\TsMark{{float}}"),
            Shape::Table(labels) => {
                let number = self.marks.tables.len();
                put!(out, "\\TsAt{{{x}}}{{{y}}}{{\\TsMark{{table {number}}}}}");
                self.marks.tables.push(*labels);
            }
            Shape::Cell(index) => put!(out, "\\TsMark{{cell {index}}}"),
            Shape::Text { anchor, color, runs } => {
                out.set_color(color);
                if let Some(first) = runs.first() {
                    out.set_font(first.font);
                }
                match anchor {
                    Anchor::Left => put!(out, "\\TsLeft"),
                    Anchor::Center => put!(out, "\\TsCenter"),
                    Anchor::Right => put!(out, "\\TsRight"),
                    Anchor::Up => put!(out, "\\TsUp"),
                    Anchor::Justify(width) => put!(out, "\\TsJustify{{{}}}", short(width)),
                }
                put!(out, "{{{x}}}{{{y}}}");
                let justified =
                    if let Anchor::Justify(width) = anchor { Some(width) } else { None };
                out.line(&runs, justified)?;
            }
            Shape::Box { width, height, color, fill } => {
                out.set_color(color);
                let name = if fill { "Fill" } else { "Rule" };
                put!(out, "\\Ts{name}{{{x}}}{{{y}}}{{{}}}{{{}}}", short(width), short(height));
            }
            Shape::Leader { count, pitch, color, glyph } => {
                out.set_color(color);
                put!(out, "\\TsLeader{{{x}}}{{{y}}}{{{count}}}{{{}}}", short(pitch));
                out.group(&[glyph])?;
            }
            Shape::Path { points, stroke, color } => {
                out.set_color(color);
                put!(out, "\\TsPath{{{} w", short(stroke.unwrap_or(0.0)));
                for (index, [dx, dy]) in points.iter().enumerate() {
                    let operator = if index == 0 { 'm' } else { 'l' };
                    put!(out, " {} {} {operator}", short(placed.x + dx), short(-placed.y - dy));
                }
                put!(out, " {}}}", if stroke.is_some() { 'S' } else { 'f' });
            }
            Shape::Tabular(tabular) => {
                out.set_color(BLACK);
                out.tabular(&tabular, x, y)?;
            }
            Shape::Picture { width, height, picture } => {
                let (width, height, number) =
                    (short(width), short(height), self.marks.pictures.len());
                put!(out, "\\TsPicture{{{x}}}{{{y}}}{{{width}}}{{{height}}}{{{number}}}");
                self.marks.pictures.push(picture);
            }
            Shape::Sideways(drawing) => {
                let outer = out.font;
                put!(out, "\\TsUp{{{x}}}{{{y}}}{{%\n");
                drawing.shapes.into_iter().try_for_each(|shape| self.shape(shape))?;
                self.out.tex.push('}');
                self.out.font = outer;
            }
            Shape::Slanted { degrees, color, run } => {
                out.set_color(color);
                put!(out, "\\TsSlanted{{{x}}}{{{y}}}{{{}}}", short(degrees));
                out.line(&[run], None)?;
            }
            Shape::Overprint => put!(out, "\\TsMark{{overprint}}"),
            Shape::Display { width, height, font, latex, color } => {
                out.set_color(color);
                // TeX sets an equation's number in this font, and some scripts' have no brackets.
                out.set_font(out.fonts.for_character(font, '(')?);
                out.formula_mark("display", &latex);
                put!(out, "\\TsDisplay{{{x}}}{{{y}}}{{{}}}{{{}}}", short(width), short(height));
                out.math_sizes(font);
                let (open, close) =
                    if latex.starts_with("\\begin{align") { ("", "") } else { ("\\[ ", " \\]") };
                put!(out, "\n{open}{latex}{close}\n\\TsEndDisplay");
            }
        }
        self.out.tex.push_str("%\n");
        Ok(())
    }

    /// `value` is named as the page record names it.
    fn mark(&mut self, key: &str, value: impl Serialize) {
        let name = serde_json::to_value(value).unwrap_or_default();
        put!(self.out, "\\TsMark{{{key} {}}}", name.as_str().unwrap_or_default());
    }
}

/// TeX hyphenates English itself, and our other scripts are not hyphenated.
fn patterns(language: Language) -> Option<hypher::Lang> {
    match language {
        Language::De => Some(hypher::Lang::German),
        Language::Fr => Some(hypher::Lang::French),
        Language::Es => Some(hypher::Lang::Spanish),
        Language::Ru => Some(hypher::Lang::Russian),
        _ => None,
    }
}
