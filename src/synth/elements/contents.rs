//! A table of contents, which is labelled as a block and not as a table.

use super::Element;
use crate::page::BlockKind;
use crate::synth::content::Sampler;
use crate::synth::distribution::{Chance, Count, Distribution, declare};
use crate::synth::drawing::{ASCENT, Anchor, BLACK, DESCENT, Drawing, Run, Shape, Typesetter};

/// The heading's type size, as a share of the page's.
const HEADING_SCALE: f32 = 1.3;
/// In ems: the room of the heading, of a page number, and around a leader.
const HEADING_ROOM: f32 = 2.0;
const PAGE_ROOM: f32 = 2.0;
const LEADER_GAP: f32 = 0.3;
/// For a chapter and for a section, in ems: its indent, and the room of its number.
const INDENTS: [f32; 2] = [0.0, 1.5];
const NUMBER_ROOMS: [f32; 2] = [1.8, 3.3];

declare! {
    /// Tables of contents
    ContentsProfile in "contents";
    once ContentsStyle {
        /// Its entries.
        entries: Count = [6, 44], 1.0..=99.0;
        /// From entry to entry, in lines.
        pitch: Distribution = [1, 1.6], 1.0..=4.0;
        /// They are numbered.
        numbered: Chance = 0.75;
        /// Dots lead to the page numbers.
        dotted: Chance = 0.7;
        /// From dot to dot, in their own widths.
        dot_pitch: Count = [0.5, 3.49], 0.5..=4.0;
    }
    each {
        /// The page has a table of contents.
        chance for fit: Chance = 0.05;
        /// Per entry: it opens a chapter.
        chapter: Chance = 0.3;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Contents {
    pub style: ContentsStyle,
    pub heading: String,
    pub entries: Vec<ContentsEntry>,
}

#[derive(Clone, Debug)]
pub(crate) struct ContentsEntry {
    /// A section's has a point in it.
    pub number: String,
    pub title: String,
    pub page: usize,
}

impl Element for Contents {
    type Profile = ContentsProfile;

    fn sample(profile: &ContentsProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let (mut chapter, mut section, mut page) = (0, 0, 1);
        let entries = sampler.repeat(style.entries, |sampler| {
            let opens = chapter == 0 || sampler.draw(&profile.chapter);
            (chapter, section) = if opens { (chapter + 1, 0) } else { (chapter, section + 1) };
            page += sampler.between(0..7);
            let number = if opens { chapter.to_string() } else { format!("{chapter}.{section}") };
            ContentsEntry { number, title: sampler.label(1..8), page }
        });
        Self { style, heading: sampler.phrase(&["Contents"]), entries }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        let (theme, em) = (setter.theme, setter.theme.size);
        let pitch = theme.line() * self.style.pitch;
        let heading = theme.display.bold(HEADING_SCALE * em);
        let mut drawing = Drawing::block(BlockKind::Heading, width, 0.0);
        drawing.text(0.0, ASCENT * heading.size, Anchor::Left, &self.heading, heading);
        drawing.mark(Shape::Block(BlockKind::Contents));
        let mut y = HEADING_ROOM * em;
        for entry in self.entries.iter().take(((height - y - em) / pitch) as usize) {
            y += pitch;
            let depth = usize::from(entry.number.contains('.'));
            let (font, mut x) = (theme.body.font(em, depth == 0, false), INDENTS[depth] * em);
            if self.style.numbered {
                drawing.text(x, y, Anchor::Left, &entry.number, font);
                x += NUMBER_ROOMS[depth] * em;
            }
            let dots_end = width - PAGE_ROOM * em;
            let title = setter.clip(&entry.title, font, dots_end - x - em);
            let dots_start = x + setter.width(&title, font) + LEADER_GAP * em;
            drawing.text(x, y, Anchor::Left, title, font);
            if self.style.dotted {
                let dot = Run::new(".", theme.body.regular(em));
                let pitch = setter.run_width(&dot) * self.style.dot_pitch as f32;
                drawing.leader(dots_start, dots_end, y, pitch, dot, BLACK);
            }
            drawing.text(width, y, Anchor::Right, entry.page.to_string(), font);
        }
        Drawing { height: y + DESCENT * em, ..drawing }
    }
}
