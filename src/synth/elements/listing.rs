//! Code or pseudo-code, perhaps with line numbers, aligned comments and rules.

use super::Element;
use crate::page::BlockKind;
use crate::synth::content::Sampler;
use crate::synth::distribution::{Chance, Count, Distribution, declare};
use crate::synth::drawing::{Anchor, Drawing, LEADING, Pen, Typesetter};

/// In ems: where line numbers end and numbered code starts, and one step of nesting.
const NUMBER_END: f32 = 1.7;
const NUMBERED_MARGIN: f32 = 2.6;
const INDENT: f32 = 1.3;
/// In ems: the band of an algorithm's title, and the padding at the end and within a frame.
const TITLE_BAND: f32 = 1.6;
const PADDING: f32 = 0.5;
/// The share of the width at which comments start.
const COMMENT_COLUMN: f32 = 0.6;
const MAX_DEPTH: usize = 3;

declare! {
    /// Program listings
    ListingProfile in "listing";
    once ListingStyle {
        /// It spans all columns.
        across_columns: Chance = 0.1;
        /// Its lines.
        lines: Count = [4, 27], 1.0..=99.0;
        /// It is in a typewriter face.
        mono: Chance = 0.67;
        /// Its type size, as a share of the page's.
        type_scale: Distribution = [0.8, 0.9], 0.5..=1.2;
        /// It stands in a panel.
        panel: Chance = 0.3;
        /// Otherwise, it has a title and rules, as an algorithm does.
        ruled: Chance = 0.4;
        /// Its lines are numbered.
        numbered: Chance = 0.45;
        /// It has a column of comments.
        commented: Chance = 0.35;
    }
    each {
        /// The page has a program listing.
        chance for fit: Chance = 0.06;
        /// Per line, with comments: it has one.
        comment: Chance = 0.55;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Listing {
    pub style: ListingStyle,
    /// That of an algorithm, which has rules too.
    pub title: Option<String>,
    pub lines: Vec<CodeLine>,
}

#[derive(Clone, Debug)]
pub(crate) struct CodeLine {
    pub depth: usize,
    pub code: String,
    pub comment: Option<String>,
}

impl Element for Listing {
    type Profile = ListingProfile;

    fn sample(profile: &ListingProfile, sampler: &mut Sampler) -> Self {
        let (style, mut open) = (sampler.draw(profile), 0);
        let lines = sampler.repeat(style.lines, |sampler| {
            let code = statement(open, sampler);
            let depth = open - usize::from(code == "}");
            open = depth + usize::from(code.ends_with(") {"));
            let has_comment = style.commented && sampler.draw(&profile.comment);
            let comment = has_comment.then(|| format!("// {}", sampler.term(1..5)));
            CodeLine { depth, code, comment }
        });
        let title = (style.ruled && !style.panel).then(|| {
            let word = sampler.phrase(&["Algorithm"]);
            format!("{word} {} {}", sampler.between(1..6), sampler.label(1..5))
        });
        Self { style, title, lines }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        let (theme, style) = (setter.theme, &self.style);
        let font =
            if style.mono { theme.mono } else { theme.body }.regular(theme.size * style.type_scale);
        let em = font.size;
        let width = if style.panel { width - 2.0 * PADDING * em } else { width };
        let (mut drawing, mut y) = (Drawing::block(BlockKind::Code, width, 0.0), 0.0);
        if let Some(title) = &self.title {
            let bold = theme.body.bold(em);
            y = TITLE_BAND * em;
            drawing.horizontal_rule(0.0, width, Pen::THIN.width, Pen::THIN.doubled());
            drawing.label(0.0, y / 2.0, Anchor::Left, setter.clip(title, bold, width), bold);
            drawing.horizontal_rule(0.0, width, y, Pen::THIN);
        }
        let margin = if style.numbered { NUMBERED_MARGIN * em } else { em };
        let comments = COMMENT_COLUMN * width;
        let end = if style.commented { comments - em } else { width };
        let room = (height - y - 3.0 * PADDING * em) / (LEADING * em);
        for (line, number) in self.lines.iter().take(room as usize).zip(1..) {
            y += LEADING * em;
            if style.numbered {
                let colon = if self.title.is_some() { ":" } else { "" };
                drawing.text(NUMBER_END * em, y, Anchor::Right, format!("{number}{colon}"), font);
            }
            let x = margin + INDENT * em * line.depth as f32;
            drawing.text(x, y, Anchor::Left, setter.clip(&line.code, font, end - x), font);
            if let Some(comment) = &line.comment {
                let comment = setter.clip(comment, font, width - comments);
                drawing.text(comments, y, Anchor::Left, comment, font);
            }
        }
        drawing.height = y + PADDING * em;
        if self.title.is_some() {
            drawing.horizontal_rule(0.0, width, drawing.height, Pen::THIN);
        }
        if style.panel { setter.panel(drawing, PADDING * em) } else { drawing }
    }
}

/// A line of code within `open` braces.
fn statement(open: usize, sampler: &mut Sampler) -> String {
    let [a, b, c] = [(); 3].map(|()| sampler.word());
    match sampler.between(0..9) {
        0 if open < MAX_DEPTH => format!("for (i = 0; i < {a}; i++) {{"),
        1 if open < MAX_DEPTH => format!("if ({a} > {}) {{", sampler.between(0..100)),
        2 | 3 if open > 0 => "}".to_owned(),
        4 => format!("return {a};"),
        5 => format!("int {a} = {};", sampler.between(0..512)),
        6 => format!("{a}[i] = {b}[j] + 1;"),
        _ => format!("{a} = {b}({c});"),
    }
}
