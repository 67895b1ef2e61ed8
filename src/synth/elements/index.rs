//! The index of a book: terms with their page numbers, in several columns. It is labelled as a list.

use super::Element;
use crate::page::BlockKind;
use crate::synth::content::{Sampler, capitals};
use crate::synth::distribution::{Chance, Count, Distribution, declare};
use crate::synth::drawing::{
    ASCENT, Anchor, BLACK, DESCENT, Drawing, Pen, Run, Shape, Typesetter, fitting,
};

/// Its type size, as a share of the page's.
const TYPE_SCALE: f32 = 0.9;
/// In ems: the narrowest column, the indent of a subentry, and the room around a leader.
const MIN_COLUMN: f32 = 11.0;
const INDENT: f32 = 1.0;
const LEADER_GAP: f32 = 0.3;
/// Enough to fill a page of four columns.
const TERMS: usize = 200;
/// The chance that a term has subentries in place of page numbers.
const DIVIDED: Chance = Chance(0.3);

declare! {
    /// Indexes
    IndexProfile in "index";
    once IndexStyle {
        /// Its own columns.
        columns: Count = [1.5, 4.49], 1.0..=6.0;
        /// Between them, in ems.
        gutter: Distribution = [1, 3], 0.5..=6.0;
        /// The share of the free height that it takes.
        height: Distribution = [0.4, 1, 1], 0.2..=1.0;
        /// Page numbers stand at the right of their column, and not straight after their term.
        flush_right: Chance = 0.7;
        /// With `flush_right`: dots lead to them.
        dotted: Chance = 0.75;
        /// A letter heads the terms that begin with it.
        lettered: Chance = 0.8;
        /// A rule lies over each such letter.
        ruled: Chance = 0.35;
    }
    each {
        /// The page has an index.
        chance: Chance = 0;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Index {
    style: IndexStyle,
    lines: Vec<IndexLine>,
}

#[derive(Clone, Debug)]
enum IndexLine {
    Blank,
    Letter(String),
    Entry { term: String, level: usize, pages: String },
}

impl Element for Index {
    type Profile = IndexProfile;

    fn sample(profile: &IndexProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let mut terms = sampler.repeat(TERMS, |sampler| sampler.label(1..3));
        terms.sort();
        terms.dedup();
        let initial = |term: &String| capitals(&String::from_iter(term.chars().next()));
        let mut lines = Vec::new();
        for terms in terms.chunk_by(|a, b| initial(a) == initial(b)) {
            lines.extend(style.lettered.then(|| IndexLine::Letter(initial(&terms[0]))));
            for term in terms {
                let subentries = if sampler.draw(&DIVIDED) { sampler.between(1..5) } else { 0 };
                let pages = if subentries > 0 { String::new() } else { page_numbers(sampler) };
                lines.push(IndexLine::Entry { term: term.clone(), level: 0, pages });
                lines.extend(sampler.repeat(subentries, |sampler| IndexLine::Entry {
                    term: sampler.term(1..3),
                    level: 1,
                    pages: page_numbers(sampler),
                }));
            }
            lines.push(IndexLine::Blank);
        }
        Self { style, lines }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        let (em, pitch) = (TYPE_SCALE * setter.theme.size, TYPE_SCALE * setter.theme.line());
        let gutter = self.style.gutter * em;
        let columns = fitting(self.style.columns, width + gutter, MIN_COLUMN * em + gutter);
        let step = (width + gutter) / columns as f32;
        let rows =
            fitting(self.lines.len().div_ceil(columns), self.style.height * height - em, pitch);
        let mut drawing = Drawing::new(width, rows as f32 * pitch + DESCENT * em);
        for (column, lines) in self.lines.chunks(rows).take(columns).enumerate() {
            drawing.mark(Shape::Block(BlockKind::List));
            for (row, line) in lines.iter().enumerate() {
                let line = self.set_line(setter, line, em, step - gutter);
                drawing.place(column as f32 * step, row as f32 * pitch, line);
            }
        }
        drawing
    }
}

impl Index {
    fn set_line(&self, setter: &Typesetter, line: &IndexLine, em: f32, width: f32) -> Drawing {
        let (font, y) = (setter.theme.body.regular(em), (ASCENT + DESCENT) * em);
        let mut drawing = Drawing::new(width, y);
        match line {
            IndexLine::Blank => {}
            IndexLine::Letter(letter) => {
                if self.style.ruled {
                    drawing.horizontal_rule(0.0, width, Pen::THIN.width, Pen::THIN);
                }
                drawing.text(0.0, y, Anchor::Left, letter, setter.theme.body.bold(em));
            }
            IndexLine::Entry { term, level, pages } => {
                let x = *level as f32 * INDENT * em;
                let end = width - setter.width(pages, font) - LEADER_GAP * em;
                let term = setter.clip(term, font, end - x - em);
                let start = x + setter.width(&term, font) + LEADER_GAP * em;
                if term.is_empty() {
                    return drawing;
                } else if pages.is_empty() {
                    drawing.text(x, y, Anchor::Left, term, font);
                } else if self.style.flush_right {
                    drawing.text(x, y, Anchor::Left, term, font);
                    if self.style.dotted {
                        let dot = Run::new(".", font);
                        drawing.leader(start, end, y, 2.0 * setter.run_width(&dot), dot, BLACK);
                    }
                    drawing.text(width, y, Anchor::Right, pages, font);
                } else {
                    drawing.text(x, y, Anchor::Left, format!("{term}, {pages}"), font);
                }
            }
        }
        drawing
    }
}

fn page_numbers(sampler: &mut Sampler) -> String {
    let (count, mut page) = (sampler.pick(&[1, 1, 1, 2, 2, 3]), 0);
    let numbers = sampler.repeat(count, |sampler| {
        page += sampler.between(1..90);
        page.to_string()
    });
    numbers.join(", ")
}
