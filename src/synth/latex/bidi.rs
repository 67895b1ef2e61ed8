//! Lines with right-to-left text, in the order that Unicode's bidirectional algorithm (UAX #9) gives.
//!
//! Their words are written as they were typed, and boxes take each to its place. So the glyphs
//! come back from TeX in logical order, which is that of the labels.

use unicode_bidi::{BidiInfo, Level};

use super::writer::{Writer, put, short};
use crate::error::Result;
use crate::page::{has_right_to_left, is_mostly_right_to_left};
use crate::synth::drawing::{Run, RunContent};
use crate::synth::fonts::{is_attached, shaped_script};

/// A stretch of one run at one embedding level. At an odd level, which runs leftwards, it is a
/// word or a single other character.
struct Piece {
    level: u8,
    run: Run,
}

impl Writer<'_> {
    /// One line as an argument in braces. If it is `justified`, that is its width.
    pub(super) fn line(&mut self, runs: &[Run], justified: Option<f32>) -> Result<()> {
        let texts = || runs.iter().map(Run::text);
        if !texts().any(has_right_to_left) {
            return self.group(runs);
        }
        let leftwards = self.right_to_left || is_mostly_right_to_left(texts());
        let base = if leftwards { Level::rtl() } else { Level::ltr() };
        let levels = BidiInfo::new(&texts().collect::<String>(), Some(base)).levels;
        self.level(&pieces(runs, &levels), base.number(), justified)
    }

    /// `pieces` in braces. None has a lower level than `level`.
    fn level(&mut self, pieces: &[Piece], level: u8, justified: Option<f32>) -> Result<()> {
        let (outer, leftwards) = (self.font, !level.is_multiple_of(2));
        self.tex.push('{');
        if leftwards {
            let width = justified.map(|width| format!("to-{}bp", short(width)));
            put!(self, "\\TsLeftwards{{{}}}{{", width.unwrap_or_default());
        }
        for chunk in pieces.chunk_by(|a, b| a.level > level && b.level > level) {
            match chunk {
                [piece] if piece.level == level && leftwards => self.leftwards(&piece.run)?,
                [piece] if piece.level == level => self.run(&piece.run)?,
                nested => {
                    self.tex.push_str(if leftwards { "\\TsBack" } else { "\\hbox" });
                    self.level(nested, level + 1, None)?;
                }
            }
        }
        self.tex.push_str(if leftwards { "}}" } else { "}" });
        self.font = outer;
        Ok(())
    }

    fn leftwards(&mut self, run: &Run) -> Result<()> {
        let mut run = run.clone();
        match run.text().chars().next() {
            Some(' ') => {
                let width = self.fonts.width(" ", run.font);
                put!(self, "\\TsBackSpace{{{}}}", short(width));
                return Ok(());
            }
            Some(sign) if let Some(mirrored) = unicode_bidi_mirroring::get_mirrored(sign) => {
                self.tex.push_str("\\TsMark{mirrored}");
                run.content = RunContent::Text(mirrored.into());
            }
            // Outside the box, the font stays in force for the next word.
            Some(letter) if let Some(script) = shaped_script(letter) => {
                self.set_shaping_font(self.fonts.for_character(run.font, letter)?, Some(script));
            }
            _ => {}
        }
        self.tex.push_str("\\TsBack");
        self.group(&[run])
    }
}

/// `levels` has one for each byte of the runs' texts.
fn pieces(runs: &[Run], mut levels: &[Level]) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for run in runs {
        let own = levels.split_off(..run.text().len()).unwrap_or_default();
        let RunContent::Text(text) = &run.content else {
            pieces
                .extend(own.first().map(|level| Piece { level: level.number(), run: run.clone() }));
            continue;
        };
        let (first, mut in_word) = (pieces.len(), false);
        for (offset, character) in text.char_indices() {
            let level = own[offset];
            let is_letter = shaped_script(character).is_some() || in_word && is_attached(character);
            match pieces[first..].last_mut() {
                Some(Piece { level: last, run: Run { content: RunContent::Text(text), .. } })
                    if *last == level.number() && (level.is_ltr() || in_word && is_letter) =>
                {
                    text.push(character)
                }
                _ => pieces.push(Piece {
                    level: level.number(),
                    run: Run { content: RunContent::Text(character.into()), ..*run },
                }),
            }
            in_word = is_letter;
        }
    }
    pieces
}
