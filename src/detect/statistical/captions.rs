//! The caption and the notes of each found table, from the phrases around it.

use super::layout::{Layout, share_a_line};
use super::logits::{Logits, Part};
use crate::page::{Page, Rect, Table, is_superscript};

/// In text heights: how far a caption or note may lie from its table, and its lines from each other.
const FIRST_GAP: f32 = 4.0;
const LINE_GAP: f32 = 1.2;
/// In text heights: how far beside a narrow table its caption may start or end.
const SIDE_REACH: f32 = 20.0;
/// A line of notes that ends this many text heights before the longest one ends its note.
const SHORT_LINE: f32 = 6.0;

/// The phrases on one printed line.
struct TextLine {
    area: Rect,
    phrases: Vec<usize>,
}

/// `frames` are the boxes of all the page's tables in text heights, and `own` is the index of `table`'s.
pub(super) fn add_caption_and_notes(
    table: &mut Table,
    page: &Page,
    logits: &Logits,
    frames: &[Rect],
    own: usize,
) {
    let text = |lines: &[TextLine]| {
        let words =
            lines.iter().flat_map(|line| page.reading_order(&logits.words_of(&line.phrases)));
        page.cell_text(&Vec::from_iter(words)).map(|(text, _)| text).filter(|text| !text.is_empty())
    };
    let mut above = lines_beside(logits, frames, own, true);
    above.truncate(above.iter().take_while(|line| is(logits, line, Part::CaptionAbove)).count());
    above.reverse();
    let below = lines_beside(logits, frames, own, false);
    let belongs =
        |line: &TextLine| is(logits, line, Part::CaptionBelow) || is(logits, line, Part::NoteBelow);
    let (caption, notes): (Vec<TextLine>, Vec<TextLine>) =
        below.into_iter().take_while(belongs).partition(|line| {
            logits.of_part(&line.phrases, Part::CaptionBelow)
                > logits.of_part(&line.phrases, Part::NoteBelow)
        });
    table.caption = text(&above).or_else(|| text(&caption));
    let end = notes.iter().map(|line| line.area.x1).fold(f32::MIN, f32::max);
    let goes_on = |line: &TextLine, next: &TextLine| {
        let first_word = page.words[logits.words_of(&next.phrases)[0]].known_text();
        // A mark may be raised so far that it makes a line by itself.
        let is_only_mark = logits
            .words_of(&line.phrases)
            .iter()
            .all(|&word| page.words[word].known_text().chars().all(is_mark));
        is_only_mark
            || line.area.x1 > end - SHORT_LINE
                && !first_word.starts_with(is_mark)
                && !is_label(first_word)
    };
    table.notes = notes.chunk_by(goes_on).filter_map(text).collect();
}

/// Whether the caption over `frame` opens as "Table 3" does. A bare title may head any list.
pub(super) fn has_numbered_caption(layout: &Layout, logits: &Logits, frame: Rect) -> bool {
    let lines = lines_beside(logits, &[frame], 0, true);
    let caption = lines.iter().take_while(|line| is(logits, line, Part::CaptionAbove));
    let mut phrases = caption.flat_map(|line| &line.phrases);
    phrases.any(|&phrase| layout.wordings[logits.phrases[phrase].words[0]].opens_caption())
}

/// As "Source:" is.
fn is_label(word: &str) -> bool {
    word.starts_with(char::is_uppercase) && word.ends_with(':')
}

fn is_mark(sign: char) -> bool {
    is_superscript(sign) || "*†‡§".contains(sign)
}

fn is(logits: &Logits, line: &TextLine, part: Part) -> bool {
    logits.of_part(&line.phrases, part) > Some(0.0)
}

/// The lines that follow each other closely, from the table outwards. Other tables keep what is nearer to them.
fn lines_beside(logits: &Logits, frames: &[Rect], own: usize, is_above: bool) -> Vec<TextLine> {
    let frame = frames[own];
    let distance =
        |area: Rect| if is_above { frame.y0 - area.center_y() } else { area.center_y() - frame.y1 };
    let parts: &[Part] =
        if is_above { &[Part::CaptionAbove] } else { &[Part::CaptionBelow, Part::NoteBelow] };
    let is_near = |&phrase: &usize| {
        let area = logits.area(phrase);
        let overlap = area.overlap_x(&frame);
        let is_others = |other: &Rect| {
            other.contains_center_of(&area)
                || other.overlap_y(&frame) > 0.0 && area.overlap_x(other) > overlap
        };
        // Beside the table there may be another column of the page, so only likely phrases count there.
        let is_likely = || parts.iter().any(|&part| logits.of_part(&[phrase], part) > Some(0.0));
        distance(area) > 0.0
            && (overlap > 0.0 || overlap > -SIDE_REACH && is_likely())
            && !frames.iter().any(is_others)
    };
    let mut phrases: Vec<usize> = (0..logits.phrases.len()).filter(is_near).collect();
    phrases.sort_by(|&a, &b| distance(logits.area(a)).total_cmp(&distance(logits.area(b))));
    let mut lines: Vec<TextLine> = Vec::new();
    for phrase in phrases {
        let area = logits.area(phrase);
        match lines.last_mut() {
            Some(line) if share_a_line(&line.area, &area) => {
                line.area = line.area.union(&area);
                line.phrases.push(phrase);
            }
            Some(line) if -line.area.overlap_y(&area) > LINE_GAP => break,
            None if -frame.overlap_y(&area) > FIRST_GAP => break,
            _ => lines.push(TextLine { area, phrases: vec![phrase] }),
        }
    }
    lines
}
