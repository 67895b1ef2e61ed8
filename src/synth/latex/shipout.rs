//! Reads the engine's XDV output into one sheet of drawing operations per page.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use kurbo::{Affine, Point, Vec2};
use tectonic_xdv::{XdvError, XdvEvents, XdvParser};

use super::math_glyphs::{MathGlyph, MathGlyphs};
use super::sheet::{Glyph, GlyphRun, Op, Sheet};
use crate::error::{Error, Result};
use crate::page::Rect;
use crate::synth::drawing::Color;
use crate::synth::fonts::{Font, Fonts, TICK_BOXES, shaped_script};

/// TeX's scaled points in one PDF point.
const SCALED_POINTS: f64 = 65536.0 * 72.27 / 72.0;
/// XDV positions count from an inch inside the page's corner.
const ORIGIN: f32 = 72.0;
/// Scaled type is rounded to this part of a point, so that equal sizes share their glyph masks.
const SIZE_STEPS: f32 = 16.0;
/// Wider than any layout asks for, and narrow enough to keep glyph masks small.
const SCALES: std::ops::RangeInclusive<f64> = 0.05..=10.0;
/// How the specials start that draw nothing.
const INKLESS: [&str; 6] =
    ["pdf:pagesize", "papersize", "pdf:obj", "pdf:put", "pdf:map", "dvipdfmx:"];

/// The parser gives no access to its reader, so the two share these.
type Shipped = Rc<RefCell<Vec<Sheet>>>;

/// Reads the output of one run, as it grows.
pub(crate) struct SheetReader<'a> {
    parser: XdvParser<Reader<'a>>,
    shipped: Shipped,
    /// The start of a command whose end is still to come.
    unread: Vec<u8>,
}

impl<'a> SheetReader<'a> {
    pub(crate) fn new(fonts: &'a Fonts, math: &'a MathGlyphs) -> Self {
        let reader = Reader::new(fonts, math);
        Self { shipped: reader.shipped.clone(), parser: XdvParser::new(reader), unread: Vec::new() }
    }

    /// The sheets that `xdv` completes. One is complete once the next has begun.
    pub(crate) fn read(&mut self, xdv: &[u8]) -> Result<Vec<Sheet>> {
        self.unread.extend_from_slice(xdv);
        let (length, _) = self.parser.parse(&self.unread).map_err(|Stop(error)| error)?;
        self.unread.drain(..length);
        Ok(self.shipped.take())
    }

    /// All that are left, given the end of the output.
    pub(crate) fn finish(mut self, xdv: &[u8]) -> Result<Vec<Sheet>> {
        let mut sheets = self.read(xdv)?;
        sheets.extend(self.parser.finish().map_err(|Stop(error)| error)?.sheet);
        Ok(sheets)
    }
}

struct Reader<'a> {
    fonts: &'a Fonts,
    math: &'a MathGlyphs,
    shipped: Shipped,
    defined: HashMap<i32, Result<Font>>,
    sheet: Option<Sheet>,
    state: PageState,
}

/// What a page's specials have set so far.
#[derive(Default)]
struct PageState {
    /// Black at first.
    color: Color,
    outer_colors: Vec<Color>,
    /// Each turning or scaling that is in force, with those around it.
    transforms: Vec<Affine>,
    fill_next: bool,
    /// The next run is a bracket, written as its mirror image.
    mirror_next: bool,
    /// The next run begins with a tick box, written as the sign that looks like it.
    tick_box_next: bool,
    /// How many right-to-left lines are open.
    leftwards: usize,
}

#[derive(Debug)]
struct Stop(Error);

impl From<XdvError> for Stop {
    fn from(cause: XdvError) -> Self {
        Self(Error::new(cause))
    }
}

fn points(scaled: i32) -> f32 {
    (f64::from(scaled) / SCALED_POINTS) as f32
}

impl<'a> Reader<'a> {
    fn new(fonts: &'a Fonts, math: &'a MathGlyphs) -> Self {
        let (shipped, defined, state) = Default::default();
        Self { fonts, math, shipped, defined, sheet: None, state }
    }

    fn position(&self, x: i32, y: i32) -> [f32; 2] {
        let [x, y] = [points(x) + ORIGIN, points(y) + ORIGIN];
        let Some(transform) = self.state.transforms.last() else { return [x, y] };
        let point = *transform * Point::new(x.into(), y.into());
        [point.x as f32, point.y as f32]
    }

    /// Adds `change`, about a point on the page, to the innermost transform.
    fn transform(&mut self, change: Affine, [x, y]: [f32; 2]) -> Option<()> {
        let (current, pivot) = (self.state.transforms.last_mut()?, Vec2::new(x.into(), y.into()));
        *current = Affine::translate(pivot) * change * Affine::translate(-pivot) * *current;
        Some(())
    }

    /// Those by which what is drawn now is turned anticlockwise, to a hundredth.
    fn degrees(&self) -> f32 {
        let [across, down, ..] = self.current_transform().as_coeffs();
        ((-down.atan2(across).to_degrees() * 100.0).round() / 100.0) as f32
    }

    fn current_transform(&self) -> Affine {
        self.state.transforms.last().copied().unwrap_or_default()
    }

    fn font(&self, number: i32) -> Result<Font, Stop> {
        let font = self.defined.get(&number).cloned();
        font.unwrap_or_else(|| Err(unlabelled_font("an undefined font"))).map_err(Stop)
    }

    /// Adds a run whose glyphs lie at `xs` and `ys`, and which is `width` long.
    fn add_run(
        &mut self,
        mut font: Font,
        text: String,
        width: i32,
        ids: &[u16],
        [xs, ys]: [&[i32]; 2],
        math: Option<MathGlyph>,
    ) {
        let (Some(&(mut x)), Some(&(mut y))) = (xs.first(), ys.first()) else { return };
        if text.starts_with(|letter| shaped_script(letter).is_some()) {
            // Its first glyph may be a mark, which lies off its start.
            let offset = self.fonts.shape(&text, font).first_offset;
            let [across, up] =
                offset.map(|ems| (f64::from(ems * font.size) * SCALED_POINTS) as i32);
            (x, y) = (x.saturating_sub(across), y.saturating_add(up));
        }
        let reduced = &self.fonts.face(font).metrics_only;
        let [across, down, ..] = self.current_transform().as_coeffs();
        if !self.state.transforms.is_empty() {
            font.size = (font.size * across.hypot(down) as f32 * SIZE_STEPS).round() / SIZE_STEPS;
        }
        let glyphs = ids.iter().zip(xs.iter().zip(ys)).map(|(&id, (&x, &y))| {
            let [x, y] = self.position(x, y);
            let real = reduced.as_ref().and_then(|font| font.glyphs.get(usize::from(id)));
            Glyph { id: real.copied().unwrap_or(id), x, y }
        });
        self.push(Op::Text(GlyphRun {
            text,
            font,
            color: self.state.color,
            degrees: self.degrees(),
            leftwards: self.state.leftwards > 0,
            is_math: math.is_some(),
            italic: math.map_or(self.fonts.face(font).italic, |glyph| glyph.italic),
            start: self.position(x, y),
            end: self.position(x.saturating_add(width), y),
            glyphs: glyphs.collect(),
        }));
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
            ["ts:padding", _] => self.sheet = None,
            ["ts:frame", width, height] => {
                let size = Rect::new(0.0, 0.0, width.parse().ok()?, height.parse().ok()?);
                self.push(Op::Frame(size.shifted(x, y)));
            }
            ["ts:block", kind] => {
                self.push(Op::Block(serde_json::from_value((*kind).into()).ok()?))
            }
            ["ts:role", role] => self.push(Op::Role(serde_json::from_value((*role).into()).ok()?)),
            ["ts:float"] => self.push(Op::Float),
            ["ts:table", index] => {
                let sideways = self.degrees() != 0.0;
                self.push(Op::Table { index: index.parse().ok()?, x, y, sideways })
            }
            ["ts:picture", index, width, height] => {
                let size = Rect::new(0.0, 0.0, width.parse().ok()?, height.parse().ok()?);
                // On a sideways page, it stays upright in its turned place.
                let turned = size.transposed().shifted(0.0, -size.x1);
                let area = if self.degrees() == 0.0 { size } else { turned };
                self.push(Op::Picture { index: index.parse().ok()?, area: area.shifted(x, y) })
            }
            ["ts:overprint"] => self.push(Op::Overprint),
            ["ts:mirrored"] => self.state.mirror_next = true,
            ["ts:tickbox"] => self.state.tick_box_next = true,
            ["ts:leftwards"] => self.state.leftwards += 1,
            ["ts:rightwards"] => self.state.leftwards = self.state.leftwards.checked_sub(1)?,
            ["ts:cell", index] => self.push(Op::Cell(index.parse().ok()?)),
            ["ts:entry"] => self.push(Op::Entry),
            ["ts:row"] => self.push(Op::RowEnd(y)),
            ["ts:column"] => self.push(Op::ColumnEdge(x)),
            ["ts:endtabular"] => self.push(Op::TabularEnd),
            ["ts:formula", index] => self.push(Op::Formula(index.parse().ok()?)),
            ["ts:display", index] => self.push(Op::Display(index.parse().ok()?)),
            ["ts:leader"] => self.push(Op::Leader(true)),
            ["ts:text"] => self.push(Op::Leader(false)),
            ["ts:fill"] => self.state.fill_next = true,
            ["color", "push", color @ ..] => {
                self.state.outer_colors.push(self.state.color);
                self.state.color = parse_color(color)?;
            }
            ["color", "pop"] => {
                self.state.color = self.state.outer_colors.pop().unwrap_or(self.state.color)
            }
            ["color", color @ ..] => self.state.color = parse_color(color)?,
            // Labels are boxes, so text may be turned only once, and scaled only evenly.
            ["pdf:btrans"] => self.state.transforms.push(self.current_transform()),
            ["pdf:btrans", "rotate", degrees] if self.degrees() == 0.0 => {
                let degrees: f64 = degrees.parse().ok().filter(|it: &f64| it.abs() <= 90.0)?;
                self.state.transforms.push(self.current_transform());
                self.transform(Affine::rotate(-degrees.to_radians()), [x, y])?
            }
            ["x:scale", across, down] if across == down => {
                let factor = across.parse().ok().filter(|factor| SCALES.contains(factor))?;
                self.transform(Affine::scale(factor), [x, y])?
            }
            ["pdf:etrans"] => drop(self.state.transforms.pop()),
            ["pdf:content", width, "w", steps @ .., paint @ ("S" | "f")] => {
                let point = |step: &[&str]| match step {
                    [dx, dy, "m" | "l"] => {
                        Some([x + dx.parse::<f32>().ok()?, y - dy.parse::<f32>().ok()?])
                    }
                    _ => None,
                };
                let points = steps.chunks(3).map(point).collect::<Option<_>>()?;
                let stroke = (*paint == "S").then_some(width.parse().ok()?);
                self.push(Op::Path { points, stroke, color: self.state.color });
            }
            [first, ..] if INKLESS.iter().any(|inkless| first.starts_with(inkless)) => {}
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

fn with_tick_box(text: &str) -> String {
    for (tick_box, sign) in TICK_BOXES {
        if let Some(rest) = text.strip_prefix(sign) {
            return format!("{tick_box}{rest}");
        }
    }
    text.to_owned()
}

fn unlabelled_font(name: &str) -> Error {
    Error::new(format!("text is set in {name}, which cannot be labelled")).hint(
        "in templates, choose fonts with \\TsFont, add your own with --fonts, and set mathematics after \\TsMath",
    )
}

impl XdvEvents for Reader<'_> {
    type Error = Stop;

    fn handle_begin_page(&mut self, _: &[i32], _: i32) -> Result<(), Stop> {
        self.state = PageState::default();
        self.shipped.borrow_mut().extend(self.sheet.replace(Sheet::default()));
        Ok(())
    }

    fn handle_special(&mut self, x: i32, y: i32, contents: &[u8]) -> Result<(), Stop> {
        let text = String::from_utf8_lossy(contents);
        let words: Vec<&str> = text.split_ascii_whitespace().collect();
        self.special(self.position(x, y), &words).ok_or_else(|| {
            let problem = Error::new(format!("\\special{{{text}}} cannot be drawn"));
            Stop(problem.hint("in templates, draw with the \\Ts macros"))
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

    fn handle_glyph_run(
        &mut self,
        number: i32,
        ids: &[u16],
        xs: &[i32],
        ys: &[i32],
    ) -> Result<(), Stop> {
        let font = self.font(number)?;
        if font.face != self.fonts.math().face {
            let problem = Error::new("glyphs came without their text");
            return Err(Stop(problem.hint("keep \\XeTeXgenerateactualtext=1 in the preamble")));
        }
        for (&id, (&x, &y)) in ids.iter().zip(xs.iter().zip(ys)) {
            let glyph = self.math.get(id);
            let width = (f64::from(glyph.advance * font.size) * SCALED_POINTS) as i32;
            let text = glyph.letter.into_iter().collect();
            self.add_run(font, text, width, &[id], [&[x], &[y]], Some(glyph));
        }
        Ok(())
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
        let font = self.font(number)?;
        if ids.contains(&0) {
            let name = &self.fonts.face(font).tex_name;
            let problem = Error::new(format!("{name} lacks a glyph of {text:?}"));
            return Err(Stop(problem.hint("choose a font that has it")));
        }
        let mirrored = |sign| unicode_bidi_mirroring::get_mirrored(sign).unwrap_or(sign);
        let text = if std::mem::take(&mut self.state.mirror_next) {
            text.chars().map(mirrored).collect()
        } else if std::mem::take(&mut self.state.tick_box_next) {
            with_tick_box(text)
        } else {
            text.to_owned()
        };
        self.add_run(font, text, width, ids, [xs, ys], None);
        Ok(())
    }

    fn handle_rule(&mut self, x: i32, y: i32, height: i32, width: i32) -> Result<(), Stop> {
        let fill = std::mem::take(&mut self.state.fill_next);
        if height > 0 && width > 0 {
            let start = self.position(x, y);
            let end = self.position(x.saturating_add(width), y.saturating_sub(height));
            let area = Rect::around_points([start, end]).unwrap_or_default();
            self.push(Op::Box { area, color: self.state.color, fill });
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{fuzz, seed};
    use crate::synth::tex_tree::TexTree;

    /// A user's template can write any special.
    #[test]
    fn fuzz_specials() {
        let fonts = Fonts::load(&TexTree::open(&[]).unwrap(), &[]).unwrap();
        let specials = "ts:page 3\nts:frame 10 20\nts:block list\ncolor push rgb 1 0.5 0\ncolor pop\n\
            pdf:btrans rotate 90\npdf:content 0.4 w 0 0 m 5 5 l S\npdf:etrans\npdf:btrans\nx:scale .8 .8\nts:formula 2";
        fuzz(vec![seed("a", specials, &[])], 200, |_, file| {
            let math = MathGlyphs::default();
            let mut reader = Reader::new(&fonts, &math);
            for special in std::fs::read(file).unwrap().split(|byte| *byte == b'\n') {
                let _ = reader.handle_special(0, 0, special);
            }
        });
    }
}
