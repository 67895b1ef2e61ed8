//! Pages that hold Arabic or Hebrew. They are laid out from the left like any other, and then mirrored.
//!
//! The order of words in a line of such text is known only once the line is, so its lines are
//! broken here and not by TeX.

use super::{Frame, Item, Paragraph};
use crate::page::{Role, has_right_to_left};
use crate::synth::content::breakable_pieces;
use crate::synth::drawing::{
    ASCENT, Alignment, Anchor, DESCENT, Drawing, MIN_JUSTIFIED, Run, RunContent, Shape, Typesetter,
};

/// `page_width` is given if the whole page runs from the right.
pub(super) fn arrange(frames: &mut [Frame], page_width: Option<f32>, setter: &Typesetter) {
    let has_any =
        |paragraph: &Paragraph| paragraph.runs.iter().any(|run| has_right_to_left(run.text()));
    for Frame { area, items } in frames {
        for item in items {
            if let Item::Flow { height, paragraphs } = item
                && (page_width.is_some() || paragraphs.iter().any(has_any))
            {
                *item = Item::Drawing(set_flow(paragraphs, [area.width(), *height], setter));
            }
            if let (Item::Drawing(drawing), Some(_)) = (item, page_width) {
                drawing.mirror(area.width());
            }
        }
        if let Some(width) = page_width {
            (area.x0, area.x1) = (width - area.x1, width - area.x0);
        }
    }
}

/// As many lines of `paragraphs` as fit.
fn set_flow(paragraphs: &[Paragraph], [width, height]: [f32; 2], setter: &Typesetter) -> Drawing {
    let mut drawing = Drawing::new(width, 0.0);
    for paragraph in paragraphs {
        let Paragraph { left, leading, color, .. } = *paragraph;
        let right = width - paragraph.right;
        let mut top = drawing.height + paragraph.space;
        let lines = break_lines(paragraph, right - left, setter);
        let last = lines.len().saturating_sub(1);
        for (index, (runs, length)) in lines.into_iter().enumerate() {
            if top + leading > height {
                return drawing;
            }
            let baseline = top + leading * ASCENT / (ASCENT + DESCENT);
            if index == 0 {
                drawing.mark(paragraph.kind.map_or(Shape::Role(Role::ListItem), Shape::Block));
            }
            if let Some((hang, label)) = paragraph.label.as_ref().filter(|_| index == 0) {
                drawing.runs(left - hang, baseline, Anchor::Left, vec![label.clone()], color);
            }
            let start = left + if index == 0 { paragraph.indent } else { 0.0 };
            let is_full = index < last && length > MIN_JUSTIFIED * (right - start);
            let (x, anchor) = match paragraph.alignment {
                Alignment::Centered => ((left + right) / 2.0, Anchor::Center),
                Alignment::Justified if is_full => (start, Anchor::Justify(right - start)),
                _ => (start, Anchor::Left),
            };
            drawing.runs(x, baseline, anchor, runs, color);
            top += leading;
            drawing.height = top;
        }
    }
    drawing
}

/// Each line's runs and its length.
fn break_lines(paragraph: &Paragraph, measure: f32, setter: &Typesetter) -> Vec<(Vec<Run>, f32)> {
    let pieces: Vec<Run> = paragraph.runs.iter().flat_map(pieces).collect();
    let mut lines: Vec<(Vec<Run>, f32)> = Vec::new();
    // A mark or bracket in a run of its own stays with its word.
    for word in pieces.split_inclusive(|piece| piece.text().ends_with(' ')) {
        let length = setter.runs_width(word);
        let room = measure - if lines.len() == 1 { paragraph.indent } else { 0.0 };
        match lines.last_mut() {
            Some((runs, used)) if *used + length <= room => {
                runs.extend_from_slice(word);
                *used += length;
            }
            _ => lines.push((word.to_vec(), length)),
        }
    }
    for last in lines.iter_mut().filter_map(|(runs, _)| runs.last_mut()) {
        if let RunContent::Text(text) = &mut last.content {
            text.truncate(text.trim_end().len());
        }
    }
    lines
}

fn pieces(run: &Run) -> Vec<Run> {
    let RunContent::Text(text) = &run.content else { return vec![run.clone()] };
    let piece = |piece: &str| Run { content: RunContent::Text(piece.to_owned()), ..*run };
    breakable_pieces(text).into_iter().map(piece).collect()
}
