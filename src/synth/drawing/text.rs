//! Text measured with its font, broken into lines and placed.

use super::runs::{Run, RunContent};
use super::theme::{Alignment, BLACK, Color, Pen, Theme, tint};
use super::{Anchor, Drawing};
use crate::page::BlockKind;
use crate::synth::content::{breakable_pieces, least_leading};
use crate::synth::fonts::{Font, Fonts};

/// In ems: from the top of a line to its baseline, and from there to its bottom.
pub(crate) const ASCENT: f32 = 0.8;
pub(crate) const DESCENT: f32 = 0.25;
/// From line to line of captions, notes and labels, in ems.
pub(crate) const LEADING: f32 = 1.2;
/// A line is justified only if it is at least this full. Stretching a shorter one leaves holes.
pub(crate) const MIN_JUSTIFIED: f32 = 0.7;
/// Points by which a text may be too wide through rounding alone.
pub(crate) const ROUNDING: f32 = 0.01;

/// How a text is broken into lines in a drawing.
#[derive(Clone, Copy)]
pub(crate) struct Setting {
    pub font: Font,
    pub width: f32,
    pub alignment: Alignment,
    pub color: Color,
    /// In ems.
    pub leading: f32,
}

impl Setting {
    pub(crate) fn new(font: Font, width: f32, alignment: Alignment) -> Self {
        Self { font, width, alignment, color: BLACK, leading: LEADING }
    }
}

/// What a layout knows beside its spec.
#[derive(Clone, Copy)]
pub(crate) struct Typesetter<'a> {
    pub fonts: &'a Fonts,
    pub theme: &'a Theme,
}

impl Typesetter<'_> {
    pub(crate) fn width(&self, text: &str, font: Font) -> f32 {
        self.fonts.width(text, font)
    }

    pub(crate) fn run_width(&self, run: &Run) -> f32 {
        match &run.content {
            RunContent::Text(text) => self.width(text, run.font),
            RunContent::Math(math) => math.width * run.font.size,
        }
    }

    pub(crate) fn runs_width(&self, runs: &[Run]) -> f32 {
        runs.iter().map(|run| self.run_width(run)).sum()
    }

    /// Breaks `text` into lines. The first may be `first` wide and the others `rest`.
    pub(crate) fn wrap(&self, text: &str, font: Font, first: f32, rest: f32) -> Vec<String> {
        self.fill_lines(breakable_pieces(text), font, first, rest)
    }

    /// The same for a text that may be broken only between these `pieces`.
    pub(crate) fn fill_lines(
        &self,
        pieces: Vec<&str>,
        font: Font,
        first: f32,
        rest: f32,
    ) -> Vec<String> {
        let (mut lines, mut used): (Vec<String>, f32) = (Vec::new(), 0.0);
        for piece in pieces {
            let room = if lines.len() > 1 { rest } else { first };
            let (word, spaces) = piece.split_at(piece.trim_end().len());
            let width = self.width(word, font);
            match lines.last_mut() {
                Some(line) if used + width <= room + ROUNDING => line.push_str(piece),
                _ => {
                    lines.push(piece.to_owned());
                    used = 0.0;
                }
            }
            used += width + self.width(spaces, font);
        }
        for line in &mut lines {
            line.truncate(line.trim_end().len());
        }
        lines
    }

    /// As many of the words of `text` as fit on one line, which may be none.
    pub(crate) fn clip(&self, text: &str, font: Font, width: f32) -> String {
        let first = self.wrap(text, font, width, width).into_iter().next();
        first.filter(|line| self.width(line, font) <= width).unwrap_or_default()
    }

    /// Lines of `text` as a block of their own.
    pub(crate) fn set_block(&self, kind: BlockKind, text: &str, setting: Setting) -> Drawing {
        let mut block = Drawing::block(kind, setting.width, 0.0);
        block.place(0.0, 0.0, self.set_text(None, text, setting));
        block
    }

    /// Lines of `text`, after a `lead` such as a caption's number, as part of the block before.
    pub(crate) fn set_text(&self, mut lead: Option<Run>, text: &str, setting: Setting) -> Drawing {
        let Setting { font, width, alignment, color, leading } = setting;
        let leading = leading.max(least_leading(text));
        let lead_width = lead.as_ref().map_or(0.0, |lead| self.run_width(lead));
        let lines = self.wrap(text, font, width - lead_width, width);
        let last = lines.len().saturating_sub(1);
        let mut drawing =
            Drawing::new(width, font.size * (ASCENT + DESCENT + leading * last as f32));
        for (index, line) in lines.into_iter().enumerate() {
            let is_full = || self.width(&line, font) > MIN_JUSTIFIED * width && line.contains(' ');
            let (x, anchor) = match alignment {
                Alignment::Centered => (width / 2.0, Anchor::Center),
                Alignment::Right => (width, Anchor::Right),
                Alignment::Justified if index < last && is_full() => (0.0, Anchor::Justify(width)),
                _ => (0.0, Anchor::Left),
            };
            let runs = lead.take().into_iter().chain([Run::new(line, font)]).collect();
            drawing.runs(x, font.size * (ASCENT + leading * index as f32), anchor, runs, color);
        }
        drawing
    }

    /// A frame or a tint around `content`, with `padding` between them.
    pub(crate) fn panel(&self, content: Drawing, padding: f32) -> Drawing {
        let (theme, style) = (self.theme, &self.theme.panel);
        let [width, height] = [content.width, content.height].map(|side| side + 2.0 * padding);
        let mut drawing = Drawing::block(BlockKind::Note, width, height);
        let tinted = style.tinted && !theme.is_typed();
        if tinted {
            drawing.fill(drawing.bounds(), tint(theme.accent(), style.tint));
        }
        if !tinted || style.framed {
            drawing.outline(drawing.bounds(), Pen::black(style.frame_width));
        }
        drawing.place(padding, padding, content);
        drawing
    }
}
