//! The dice, the materials and the house style that every part of one page shares.

use std::ops::Range;

use rand::distr::uniform::{SampleRange, SampleUniform};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::Alignment;
use super::drawing::{Anchor, BLACK, Color, Drawing, Run};
use crate::page::BlockKind;
use crate::profile::{Chance, FontClass, PageType, draw_weighted};
use crate::synth::fonts::{Family, Font, Fonts};
use crate::synth::text::{Corpus, UniqueWords, breakable_pieces};

/// Dark enough to carry white text.
const ACCENTS: [Color; 8] = [
    [20, 50, 120],
    [0, 90, 150],
    [0, 100, 80],
    [130, 25, 35],
    [70, 55, 125],
    [25, 95, 110],
    [140, 70, 0],
    [50, 70, 95],
];

/// One try at one page. It fixes every random choice.
#[derive(Clone, Copy)]
pub(crate) struct Draw {
    pub seed: u64,
    pub index: usize,
    pub attempt: u32,
}

impl Draw {
    /// For the kind of page and the shapes of its tables. These are the same at every attempt, so
    /// that drawing again does not favour easy pages.
    pub(crate) fn shape_rng(self) -> ChaCha8Rng {
        self.rng(0)
    }

    pub(crate) fn content_rng(self) -> ChaCha8Rng {
        self.rng(2 + u64::from(self.attempt))
    }

    pub(crate) fn degradation_rng(self) -> ChaCha8Rng {
        self.rng(1)
    }

    fn rng(self, purpose: u64) -> ChaCha8Rng {
        let mut key = [0; 32];
        for (bytes, part) in key.chunks_mut(8).zip([self.seed, self.index as u64, purpose]) {
            bytes.copy_from_slice(&part.to_le_bytes());
        }
        ChaCha8Rng::from_seed(key)
    }
}

pub(super) struct Style {
    pub body: Family,
    /// For headings, and often for tables and figures.
    pub display: Family,
    pub mono: Family,
    pub size: f32,
    /// In type sizes.
    pub leading: f32,
    pub alignment: Alignment,
    pub indent: f32,
    pub paragraph_gap: f32,
    pub colored: bool,
    /// A dark colour, or a dark grey on a page without colour.
    pub accent: Color,
}

pub(super) struct Planner<'a> {
    pub rng: ChaCha8Rng,
    pub fonts: &'a Fonts,
    pub corpus: &'a Corpus,
    pub page: &'a PageType,
    pub style: Style,
    /// Present when every cell word must be unique.
    pub unique: Option<UniqueWords>,
    pub trimmed: bool,
}

/// How a text is broken into lines in a drawing.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub font: Font,
    pub width: f32,
    pub alignment: Alignment,
    pub color: Color,
    /// The indent of all lines but the first.
    pub hang: f32,
    pub leading: f32,
}

impl Setting {
    pub(super) fn new(font: Font, width: f32, alignment: Alignment) -> Self {
        Self { font, width, alignment, color: BLACK, hang: 0.0, leading: 1.18 }
    }
}

impl Style {
    pub(super) fn draw(page: &PageType, fonts: &Fonts, rng: &mut ChaCha8Rng) -> Self {
        let body = draw_weighted(fonts.families(page.fonts.draw(rng)), rng);
        let sans = draw_weighted(fonts.families(FontClass::Sans), rng);
        let size = page.type_size.draw(rng);
        let indented = rng.random_bool(0.45);
        let colored = page.color.happens(rng);
        Self {
            body,
            display: if body.class == FontClass::Serif && rng.random_bool(0.3) {
                sans
            } else {
                body
            },
            mono: draw_weighted(fonts.families(FontClass::Mono), rng),
            size,
            leading: page.leading.draw(rng),
            alignment: if page.justified.happens(rng) {
                Alignment::Justified
            } else {
                Alignment::Ragged
            },
            indent: if indented { size * rng.random_range(1.0..3.0) } else { 0.0 },
            paragraph_gap: if indented && rng.random_bool(0.7) {
                0.0
            } else {
                size * rng.random_range(0.4..1.3)
            },
            colored,
            accent: if colored {
                ACCENTS[rng.random_range(0..ACCENTS.len())]
            } else {
                [rng.random_range(0..80); 3]
            },
        }
    }

    pub(super) fn line(&self) -> f32 {
        self.size * self.leading
    }

    pub(super) fn is_typed(&self) -> bool {
        self.body.class == FontClass::Mono
    }

    pub(super) fn heading_color(&self) -> Color {
        if self.colored { self.accent } else { BLACK }
    }
}

impl Planner<'_> {
    pub(super) fn chance(&mut self, probability: f32) -> bool {
        Chance(probability).happens(&mut self.rng)
    }

    pub(super) fn between<T: SampleUniform>(&mut self, range: impl SampleRange<T>) -> T {
        self.rng.random_range(range)
    }

    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.between(0..choices.len())]
    }

    pub(super) fn label(&mut self, words: Range<usize>) -> String {
        let words = self.between(words);
        self.corpus.label(words, &mut self.rng)
    }

    /// Whole sentences, of at least as many words as drawn from `words`.
    pub(super) fn sentences(&mut self, words: Range<usize>) -> String {
        let (wanted, mut text) = (self.between(words), self.corpus.sentence(&mut self.rng));
        while text.len() < 6 * wanted {
            text.push(' ');
            text.push_str(&self.corpus.sentence(&mut self.rng));
        }
        text
    }

    /// The colour of a chart's series.
    pub(super) fn series_color(&self, series: usize) -> Color {
        if self.style.colored {
            super::drawing::tint(
                ACCENTS[(series * 3 + usize::from(self.style.accent[2])) % ACCENTS.len()],
                0.3,
            )
        } else {
            [[60, 160, 110, 195, 20][series % 5]; 3]
        }
    }

    /// Breaks `text` into lines. The first may be `first` wide and the others `rest`.
    pub(super) fn wrap(&self, text: &str, font: Font, first: f32, rest: f32) -> Vec<String> {
        let (mut lines, mut used): (Vec<String>, f32) = (Vec::new(), 0.0);
        for piece in breakable_pieces(text) {
            let room = if lines.len() > 1 { rest } else { first };
            match lines.last_mut() {
                Some(line) if used + self.fonts.width(piece.trim_end(), font) <= room + 0.01 => {
                    line.push_str(piece)
                }
                _ => {
                    lines.push(piece.to_owned());
                    used = 0.0;
                }
            }
            used += self.fonts.width(piece, font);
        }
        lines.iter_mut().for_each(|line| line.truncate(line.trim_end().len()));
        lines
    }

    /// As many of the words of `text` as fit on one line, which may be none.
    pub(super) fn clip(&self, text: &str, font: Font, width: f32) -> String {
        let first = self.wrap(text, font, width, width).into_iter().next();
        first.filter(|line| self.fonts.width(line, font) <= width).unwrap_or_default()
    }

    /// Lines of `text`, after a `lead` such as a caption's number, as a block of its own or as part
    /// of the one before.
    pub(super) fn set_text(
        &self,
        kind: Option<BlockKind>,
        lead: Option<Run>,
        text: &str,
        setting: Setting,
    ) -> Drawing {
        let Setting { font, width, alignment, color, hang, leading } = setting;
        let lead_width = lead.as_ref().map_or(0.0, |lead| self.fonts.width(&lead.text, lead.font));
        let lines = self.wrap(text, font, width - lead_width, width - hang);
        let height = font.size * (1.05 + leading * lines.len().saturating_sub(1) as f32);
        let mut drawing =
            kind.map_or(Drawing::new(width, height), |kind| Drawing::block(kind, width, height));
        let (last, mut lead) = (lines.len().saturating_sub(1), lead);
        for (index, line) in lines.into_iter().enumerate() {
            let left = if index == 0 { 0.0 } else { hang };
            let nearly_full = self.fonts.width(&line, font) > 0.7 * width && line.contains(' ');
            let (x, anchor) = match alignment {
                Alignment::Centered => (width / 2.0, Anchor::Center),
                Alignment::Justified if index < last && nearly_full => {
                    (left, Anchor::Justify(width - left))
                }
                _ => (left, Anchor::Left),
            };
            let runs = lead.take().into_iter().chain([Run::new(line, font)]).collect();
            drawing.runs(x, font.size * (0.8 + leading * index as f32), anchor, runs, color);
        }
        drawing
    }
}
