//! Reads the engine's XDV output into one sheet of drawing operations per page.

use std::collections::HashMap;

use tectonic_xdv::{XdvError, XdvEvents, XdvParser};

use crate::error::{Error, Result};
use crate::page::{BlockKind, Rect};
use crate::synth::fonts::{Font, Fonts};
use crate::synth::plan::{BLACK, Color};

/// TeX's scaled points in one PDF point.
const SCALED_POINTS: f64 = 65536.0 * 72.27 / 72.0;
/// XDV positions count from an inch inside the page's corner.
const ORIGIN: f32 = 72.0;

/// What TeX put on one page, in PDF points from its top left.
#[derive(Default)]
pub(crate) struct Sheet {
    /// From the page's mark. A page without one is the overflow of the page before.
    pub number: Option<usize>,
    pub ops: Vec<Op>,
}

#[derive(Clone, Copy)]
pub(crate) struct Glyph {
    pub id: u16,
    pub x: f32,
    pub y: f32,
}

pub(crate) enum Op {
    Frame(Rect),
    Block(BlockKind),
    Table {
        index: usize,
        x: f32,
        y: f32,
    },
    Cell(usize),
    /// Whether the text that follows is a leader.
    Leader(bool),
    /// `start` and `end` lie on the baseline. `turned` text reads upwards.
    Text {
        text: String,
        font: Font,
        color: Color,
        turned: bool,
        start: [f32; 2],
        end: [f32; 2],
        glyphs: Vec<Glyph>,
    },
    Box {
        area: Rect,
        color: Color,
        fill: bool,
    },
    /// Filled, unless it has a stroke width.
    Path {
        points: Vec<[f32; 2]>,
        stroke: Option<f32>,
        color: Color,
    },
}

/// Hands each page of `xdv` to `each` as soon as it is read, so that only one is in memory.
pub(crate) fn read_sheets(
    xdv: &[u8],
    fonts: &Fonts,
    each: &mut dyn FnMut(Sheet) -> Result<()>,
) -> Result<()> {
    let reader = Reader::new(fonts, each);
    let (mut reader, _) = XdvParser::process(xdv, reader).map_err(|Stop(error)| error)?;
    reader.sheet.take().map_or(Ok(()), reader.each)
}

struct Reader<'a> {
    fonts: &'a Fonts,
    each: &'a mut dyn FnMut(Sheet) -> Result<()>,
    defined: HashMap<i32, Result<Font>>,
    sheet: Option<Sheet>,
    /// Never empty; the last is the current colour.
    colors: Vec<Color>,
    /// The point about which text is being turned.
    pivot: Option<[f32; 2]>,
    fill_next: bool,
}

#[derive(Debug)]
struct Stop(Error);

impl From<XdvError> for Stop {
    fn from(cause: XdvError) -> Self {
        Self(Error::new(cause))
    }
}

impl From<std::io::Error> for Stop {
    fn from(cause: std::io::Error) -> Self {
        Self(Error::new(cause))
    }
}

fn points(scaled: i32) -> f32 {
    (f64::from(scaled) / SCALED_POINTS) as f32
}

impl<'a> Reader<'a> {
    fn new(fonts: &'a Fonts, each: &'a mut dyn FnMut(Sheet) -> Result<()>) -> Self {
        Self {
            fonts,
            each,
            defined: HashMap::new(),
            sheet: None,
            colors: vec![BLACK],
            pivot: None,
            fill_next: false,
        }
    }

    fn position(&self, x: i32, y: i32) -> [f32; 2] {
        let [x, y] = [points(x) + ORIGIN, points(y) + ORIGIN];
        self.pivot
            .map_or([x, y], |[pivot_x, pivot_y]| [pivot_x + (y - pivot_y), pivot_y - (x - pivot_x)])
    }

    fn color(&self) -> Color {
        self.colors.last().copied().unwrap_or(BLACK)
    }

    fn push(&mut self, op: Op) {
        self.sheet.get_or_insert_default().ops.push(op);
    }

    /// `None` for a special that would put ink on the page in a way that we can't follow.
    fn special(&mut self, [x, y]: [f32; 2], words: &[&str]) -> Option<()> {
        match words {
            ["ts:page", number] => {
                self.sheet.get_or_insert_default().number = Some(number.parse().ok()?)
            }
            ["ts:frame", width, height] => {
                self.push(Op::Frame(Rect::new(
                    x,
                    y,
                    x + width.parse::<f32>().ok()?,
                    y + height.parse::<f32>().ok()?,
                )));
            }
            ["ts:block", kind] => {
                self.push(Op::Block(serde_json::from_value((*kind).into()).ok()?))
            }
            ["ts:table", index] => self.push(Op::Table { index: index.parse().ok()?, x, y }),
            ["ts:cell", index] => self.push(Op::Cell(index.parse().ok()?)),
            ["ts:leader"] => self.push(Op::Leader(true)),
            ["ts:text"] => self.push(Op::Leader(false)),
            ["ts:fill"] => self.fill_next = true,
            ["color", "push", color @ ..] => self.colors.push(parse_color(color)?),
            ["color", "pop"] => self.colors.truncate((self.colors.len() - 1).max(1)),
            ["color", color @ ..] => *self.colors.last_mut()? = parse_color(color)?,
            ["pdf:btrans", "rotate", "90"] => self.pivot = Some([x, y]),
            ["pdf:etrans"] => self.pivot = None,
            ["pdf:content", width, "w", steps @ .., paint @ ("S" | "f")] => {
                let point = |step: &[&str]| match step {
                    [dx, dy, "m" | "l"] => {
                        Some([x + dx.parse::<f32>().ok()?, y - dy.parse::<f32>().ok()?])
                    }
                    _ => None,
                };
                let points = steps.chunks(3).map(point).collect::<Option<_>>()?;
                self.push(Op::Path {
                    points,
                    stroke: (*paint == "S").then_some(width.parse().ok()?),
                    color: self.color(),
                });
            }
            [first, ..]
                if ["pdf:pagesize", "papersize", "pdf:obj", "pdf:put", "pdf:map", "dvipdfmx:"]
                    .iter()
                    .any(|inkless| first.starts_with(inkless)) => {}
            _ => return None,
        }
        Some(())
    }
}

fn parse_color(words: &[&str]) -> Option<Color> {
    let channel = |word: &str| Some((word.parse::<f32>().ok()? * 255.0).round() as u8);
    match words {
        ["rgb", red, green, blue] => Some([channel(red)?, channel(green)?, channel(blue)?]),
        ["gray", level] => Some([channel(level)?; 3]),
        _ => None,
    }
}

fn unlabelled_font(name: &str) -> Error {
    Error::new(format!("text is set in {name}, which cannot be labelled")).hint(
        "in templates, choose fonts with \\TsFont, add your own with --fonts, and avoid math mode",
    )
}

impl XdvEvents for Reader<'_> {
    type Error = Stop;

    fn handle_begin_page(&mut self, _: &[i32], _: i32) -> Result<(), Stop> {
        (self.colors, self.pivot, self.fill_next) = (vec![BLACK], None, false);
        self.sheet.replace(Sheet::default()).map_or(Ok(()), &mut self.each).map_err(Stop)
    }

    fn handle_special(&mut self, x: i32, y: i32, contents: &[u8]) -> Result<(), Stop> {
        let text = String::from_utf8_lossy(contents);
        self.special(self.position(x, y), &text.split_ascii_whitespace().collect::<Vec<_>>())
            .ok_or_else(|| {
                Stop(
                    Error::new(format!("\\special{{{text}}} cannot be drawn"))
                        .hint("in templates, draw with the \\Ts macros"),
                )
            })
    }

    fn handle_define_native_font(
        &mut self,
        name: &str,
        number: i32,
        size: i32,
        index: u32,
        _: Option<u32>,
        _: Option<u32>,
        _: Option<u32>,
        _: Option<u32>,
    ) -> Result<(), Stop> {
        let font =
            self.fonts.by_file(name, index, points(size)).ok_or_else(|| unlabelled_font(name));
        self.defined.insert(number, font);
        Ok(())
    }

    fn handle_char_run(&mut self, _: i32, _: &[i32]) -> Result<(), Stop> {
        Err(Stop(unlabelled_font("a TFM font")))
    }

    fn handle_glyph_run(&mut self, _: i32, _: &[u16], _: &[i32], _: &[i32]) -> Result<(), Stop> {
        Err(Stop(
            Error::new("glyphs came without their text")
                .hint("keep \\XeTeXgenerateactualtext=1 in the preamble"),
        ))
    }

    fn handle_text_and_glyphs(
        &mut self,
        number: i32,
        text: &str,
        width: i32,
        ids: &[u16],
        xs: &[i32],
        ys: &[i32],
    ) -> Result<(), Stop> {
        let font = self
            .defined
            .get(&number)
            .cloned()
            .unwrap_or_else(|| Err(unlabelled_font("an undefined font")))
            .map_err(Stop)?;
        if ids.contains(&0) {
            let name = &self.fonts.face(font).tex_name;
            return Err(Stop(
                Error::new(format!("{name} lacks a glyph of {text:?}"))
                    .hint("choose a font that has it"),
            ));
        }
        let (Some(&x), Some(&y)) = (xs.first(), ys.first()) else { return Ok(()) };
        let glyphs = ids.iter().zip(xs.iter().zip(ys)).map(|(&id, (&x, &y))| {
            let [x, y] = self.position(x, y);
            Glyph { id, x, y }
        });
        self.push(Op::Text {
            text: text.to_owned(),
            font,
            color: self.color(),
            turned: self.pivot.is_some(),
            start: self.position(x, y),
            end: self.position(x.saturating_add(width), y),
            glyphs: glyphs.collect(),
        });
        Ok(())
    }

    fn handle_rule(&mut self, x: i32, y: i32, height: i32, width: i32) -> Result<(), Stop> {
        let fill = std::mem::take(&mut self.fill_next);
        if height > 0 && width > 0 {
            let ([x0, y0], [x1, y1]) = (
                self.position(x, y),
                self.position(x.saturating_add(width), y.saturating_sub(height)),
            );
            self.push(Op::Box {
                area: Rect::new(x0.min(x1), y0.min(y1), x0.max(x1), y0.max(y1)),
                color: self.color(),
                fill,
            });
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::Fingerprint;
    use crate::fuzz::{fuzz, seed};
    use crate::synth::tex::TexTree;

    /// A user's template can write any special.
    #[test]
    fn fuzz_specials() {
        let fonts =
            Fonts::load(&TexTree::open(&[]).unwrap(), &[], &mut Fingerprint::default()).unwrap();
        let specials = "ts:page 3\nts:frame 10 20\nts:block list\ncolor push rgb 1 0.5 0\ncolor pop\n\
            pdf:btrans rotate 90\npdf:content 0.4 w 0 0 m 5 5 l S\npdf:etrans";
        fuzz(vec![seed("a", specials, &[])], 200, |_, file| {
            let each = &mut |_| Ok(());
            let mut reader = Reader::new(&fonts, each);
            for special in std::fs::read(file).unwrap().split(|byte| *byte == b'\n') {
                let _ = reader.handle_special(0, 0, special);
            }
        });
    }
}
