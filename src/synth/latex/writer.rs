//! Writes text as LaTeX, in which it stays text, with the fonts and colours that it needs.

use unicode_script::Script;

use crate::error::Result;
use crate::page::{script_of, script_runs};
use crate::synth::content::is_ideograph;
use crate::synth::content::math::SCRIPT_SCALE;
use crate::synth::drawing::{BLACK, Color, Run, RunContent};
use crate::synth::fonts::{Font, Fonts, Segment, TICK_BOXES};

/// Writing to a `String` cannot fail.
macro_rules! put {
    ($writer:expr, $($format:tt)*) => {{
        use std::fmt::Write;
        let _ = write!($writer.tex, $($format)*);
    }};
}
pub(super) use put;

/// The bytes of a word that may be hyphenated. A shorter one gains a line little, and the crate
/// takes none longer without an allocator.
const HYPHENATED: std::ops::RangeInclusive<usize> = 7..=hypher::MAX_INLINE_SIZE;

/// A length that prints with two decimals at most.
pub(super) fn short(points: f32) -> f64 {
    (f64::from(points) * 100.0).round() / 100.0
}

/// Shares of red, green and blue, which come back as the same bytes.
pub(super) fn channels(color: Color) -> [f64; 3] {
    color.map(|channel| (f64::from(channel) * 1000.0 / 255.0).round() / 1000.0)
}

pub(super) struct Writer<'a> {
    pub fonts: &'a Fonts,
    pub tex: String,
    /// Those in force, where that is known.
    pub font: Option<(Font, Option<Script>)>,
    color: Option<Color>,
    /// Whether any Chinese or Japanese has been written.
    pub ideographs: bool,
    /// The LaTeX of each formula so far, which its mark numbers.
    pub formulas: Vec<String>,
    /// In a `tabular`, special characters are written as a LaTeX user would.
    pub is_in_tabular: bool,
    /// Whether the page runs from the right.
    pub right_to_left: bool,
    /// The patterns by which words get places for a hyphen.
    pub hyphenation: Option<hypher::Lang>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(fonts: &'a Fonts, right_to_left: bool) -> Self {
        Self {
            fonts,
            tex: String::new(),
            font: None,
            color: None,
            ideographs: false,
            formulas: Vec::new(),
            is_in_tabular: false,
            hyphenation: None,
            right_to_left,
        }
    }

    /// Hands over what has been written. The next piece starts in a group of its own.
    pub(super) fn take(&mut self) -> String {
        (self.font, self.color) = (None, None);
        std::mem::take(&mut self.tex)
    }

    pub(super) fn set_color(&mut self, color: Color) {
        if self.color.replace(color) != Some(color) {
            let [red, green, blue] = channels(color);
            put!(self, "\\TsColor{{{red} {green} {blue}}}");
        }
    }

    pub(super) fn set_font(&mut self, font: Font) {
        self.set_shaping_font(font, None);
    }

    pub(super) fn set_shaping_font(&mut self, font: Font, script: Option<Script>) {
        if self.font.replace((font, script)) != Some((font, script)) {
            let face = self.fonts.face(font);
            let name = script.map(|script| face.tex_name_for(script));
            put!(self, "\\TsFont{{{}}}{{{}}}", name.as_ref().unwrap_or(&face.tex_name), font.size);
        }
    }

    /// The sizes of a formula and of its scripts, as three arguments.
    pub(super) fn math_sizes(&mut self, font: Font) {
        let script = font.scaled(SCRIPT_SCALE);
        put!(self, "{{{}}}{{{}}}{{{}}}", font.size, script.size, script.scaled(SCRIPT_SCALE).size);
    }

    pub(super) fn formula_mark(&mut self, kind: &str, latex: &str) {
        put!(self, "\\TsMark{{{kind} {}}}", self.formulas.len());
        self.formulas.push(latex.trim().to_owned());
    }

    /// Runs in braces, after which the font is what it was.
    pub(super) fn group(&mut self, runs: &[Run]) -> Result<()> {
        let outer = self.font;
        self.tex.push('{');
        runs.iter().try_for_each(|run| self.run(run))?;
        self.tex.push('}');
        self.font = outer;
        Ok(())
    }

    /// TeX's fonts cannot set a unit such as "kg ha⁻¹", so its powers are plain signs that are raised.
    fn with_raised_powers(&mut self, text: &str, font: Font) -> Result<()> {
        for (element, part) in script_runs(text) {
            match element {
                Some("sup") => self.run(&Run::superscript(part.replace('-', "−"), font))?,
                Some(element) => {
                    self.on_baseline(&script_of(element, &part).unwrap_or(part), font)?
                }
                None => self.on_baseline(&part, font)?,
            }
        }
        Ok(())
    }

    pub(super) fn run(&mut self, run: &Run) -> Result<()> {
        if run.rise != 0.0 {
            put!(self, "\\TsRaise{{{}}}", short(run.rise));
            return self.group(&[Run { rise: 0.0, ..run.clone() }]);
        }
        if let Some(color) = run.color {
            let outer = self.color.unwrap_or(BLACK);
            self.set_color(color);
            self.run(&Run { color: None, ..run.clone() })?;
            self.set_color(outer);
            return Ok(());
        }
        match &run.content {
            RunContent::Text(text) => self.text(text, run.font)?,
            RunContent::Math(math) => {
                self.tex.push_str("\\hbox{");
                self.formula_mark("formula", &math.latex);
                self.tex.push_str("\\TsMath");
                self.math_sizes(run.font);
                put!(self, "${}$}}", math.latex.trim());
            }
        }
        Ok(())
    }

    pub(super) fn text(&mut self, text: &str, font: Font) -> Result<()> {
        if text.contains('⁻') && self.fonts.for_character(font, '⁻').is_err() {
            return self.with_raised_powers(text, font);
        }
        self.on_baseline(text, font)
    }

    fn on_baseline(&mut self, text: &str, font: Font) -> Result<()> {
        for Segment { range, font, script } in self.fonts.segments(text, font)? {
            self.set_shaping_font(font, script);
            match self.hyphenation {
                Some(patterns) => self.hyphenate(&text[range], patterns),
                None => self.escape(&text[range]),
            }
        }
        Ok(())
    }

    fn hyphenate(&mut self, text: &str, patterns: hypher::Lang) {
        let (mut written, mut start) = (0, 0);
        for piece in text.split_inclusive(|it: char| !it.is_alphabetic()) {
            let word = piece.trim_end_matches(|it: char| !it.is_alphabetic());
            if HYPHENATED.contains(&word.len()) {
                let mut end = start;
                for syllable in hypher::hyphenate(word, patterns) {
                    if end > start {
                        self.escape(&text[written..end]);
                        self.tex.push_str("\\TsHyphen ");
                        written = end;
                    }
                    end += syllable.len();
                }
            }
            start += piece.len();
        }
        self.escape(&text[written..]);
    }

    /// A user's own font may have the real character.
    fn sign_for_tick_box(&self, character: char) -> Option<char> {
        let (_, sign) = TICK_BOXES.into_iter().find(|(tick_box, _)| *tick_box == character)?;
        let (font, _) = self.font?;
        (font.face == self.fonts.math().face).then_some(sign)
    }

    fn escape(&mut self, text: &str) {
        let mut previous = ' ';
        for character in text.chars() {
            self.ideographs |= is_ideograph(character);
            match character {
                '{' | '}' | '%' | '&' | '$' | '#' | '_' if self.is_in_tabular => {
                    put!(self, "\\{character}")
                }
                '\\' | '{' | '}' | '%' | '&' | '$' | '#' | '_' | '^' | '~' => {
                    put!(self, "\\char{} ", u32::from(character))
                }
                _ if let Some(sign) = self.sign_for_tick_box(character) => {
                    put!(self, "\\TsMark{{tickbox}}{sign}")
                }
                // Some fonts would join these into a dash.
                '-' if previous == '-' => self.tex.push_str("\\kern0pt -"),
                // TeX drops a space after the one that ends a \char.
                ' ' if self.tex.ends_with(' ') => self.tex.push_str("\\ "),
                _ => self.tex.push(character),
            }
            previous = character;
        }
    }
}
