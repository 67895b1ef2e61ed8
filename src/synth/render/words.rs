//! Runs of glyphs joined into words, with raised digits as superscripts.

use crate::page::{Rect, Word, hex_color, raised_within};
use crate::synth::fonts::Fonts;
use crate::synth::latex::GlyphRun;

/// In ems: runs this close are one word. TeX's thinnest space is a sixth of an em.
const SAME_WORD: f32 = 0.1;
/// In ems: how far an italic correction sets a script or closing bracket off from its letter, and how far a subscript tucks under it.
const SCRIPT_GAP: f32 = 0.25;
/// In ems: how far a script's baseline lies from its word's at most, and a superscript's at least.
const MAX_SHIFT: f32 = 0.6;
const MIN_RISE: f32 = 0.2;
/// A script is smaller than this share of its base.
const SCRIPT_SIZE: f32 = 0.9;

/// A word, or a leader, that the next run of glyphs may go on with.
pub(super) struct OpenWord {
    text: String,
    /// A superscript at its end. What that becomes depends on all of it.
    raised: String,
    pub ink: Option<Rect>,
    /// All of its record but its text and box.
    pub word: Word,
    /// Those of its last run that is no script.
    size: f32,
    pub baseline: f32,
    /// Along the baseline: where it starts. Along and across it: where its last run ends.
    start: f32,
    end: [f32; 2],
}

impl OpenWord {
    /// It has the style of its `first` run. `scale` is pixels per point.
    pub(super) fn new(first: &GlyphRun, fonts: &Fonts, scale: f32) -> Self {
        let (size, baseline) = (first.font.size, ends(first)[0][1]);
        Self {
            text: String::new(),
            raised: String::new(),
            ink: None,
            word: Word {
                rotation: if first.is_turned() { 270 } else { 0 },
                size: Some(size * scale),
                weight: Some(fonts.face(first.font).weight),
                italic: Some(first.italic),
                color: Some(hex_color(first.color)),
                ..Word::new(None, Rect::default())
            },
            size,
            baseline,
            start: ends(first)[0][0],
            end: ends(first)[0],
        }
    }

    fn is_script(&self, run: &GlyphRun) -> bool {
        run.font.size < SCRIPT_SIZE * self.size
    }

    pub(super) fn goes_on_with(&self, run: &GlyphRun) -> bool {
        let em = self.size.max(run.font.size);
        let [start, end] = ends(run);
        let [across, down] = [0, 1].map(|axis| (self.end[axis] - start[axis]).abs() / em);
        let precedes = run.leftwards && (self.start - end[0]).abs() / em < SAME_WORD;
        let is_first_script = self.is_script(run) && self.raised.is_empty();
        let is_set_off = run.is_math && (is_first_script || run.text == ")");
        let widest = if is_set_off { SCRIPT_GAP } else { SAME_WORD };
        (across < widest || precedes)
            && down < MAX_SHIFT
            && run.is_turned() == (self.word.rotation != 0)
    }

    pub(super) fn push(&mut self, run: &GlyphRun, ink: Option<Rect>) {
        let (is_script, [start, end]) = (self.is_script(run), ends(run));
        if is_script && self.baseline - start[1] > MIN_RISE * self.size {
            self.raised += &run.text;
        } else {
            self.end_superscript();
            self.text += &run.text;
        }
        if !is_script {
            self.size = run.font.size;
            self.baseline = start[1];
        }
        self.ink = Rect::hull(self.ink.into_iter().chain(ink));
        self.end = end;
        self.start = self.start.min(start[0]);
    }

    /// Makes all of it a superscript, if it stands as one before `run`, as the mark of a note does.
    pub(super) fn raise_before(&mut self, run: &GlyphRun) {
        let rise = (ends(run)[0][1] - self.baseline) / run.font.size;
        if self.size < SCRIPT_SIZE * run.font.size && (MIN_RISE..MAX_SHIFT).contains(&rise) {
            self.raised = std::mem::take(&mut self.text) + &self.raised;
        }
    }

    fn end_superscript(&mut self) {
        if !self.raised.is_empty() {
            self.text += &raised_within(&self.raised, &self.raised);
            self.raised.clear();
        }
    }

    pub(super) fn take_text(&mut self) -> String {
        self.end_superscript();
        std::mem::take(&mut self.text)
    }
}

/// Where a run starts and ends, on a page that is turned so that it reads rightwards.
fn ends(run: &GlyphRun) -> [[f32; 2]; 2] {
    [run.start, run.end].map(|[x, y]| if run.is_turned() { [-y, x] } else { [x, y] })
}
