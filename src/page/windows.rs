//! Where long plain text is cut, so that reading it and finding its tables take flat memory.

use super::record::Word;

/// Lines in a window before a cut is looked for. The detector needs about 10 kB a line.
pub(crate) const WINDOW_LINES: f32 = 1000.0;
/// Lines without columns that show a table to have ended. Headings inside one take fewer.
const PROSE_LINES: f32 = 8.0;
/// From this many lines on, any two lines without columns will do for a cut.
const LONG_WINDOW_LINES: f32 = 5000.0;
/// A table that is longer still is cut.
pub(crate) const MAX_WINDOW_LINES: f32 = 20_000.0;

/// Follows the lines of a text that have words, from the top.
#[derive(Default)]
pub(crate) struct Windows {
    first_line: Option<f32>,
    last_with_columns: f32,
}

#[derive(PartialEq)]
pub(crate) enum Cut {
    InProse,
    InTable,
}

impl Windows {
    /// Whether a new window starts with `line`, whose words are in order.
    pub(crate) fn cut_before(&mut self, line: &[Word]) -> Option<Cut> {
        let y = line.first()?.bounds.y0;
        if has_columns(line) {
            self.last_with_columns = y;
        }
        let length = y - *self.first_line.get_or_insert(y);
        let prose = y - self.last_with_columns;
        let is_in_prose = length >= WINDOW_LINES && prose > PROSE_LINES
            || length >= LONG_WINDOW_LINES && prose >= 2.0;
        if !is_in_prose && length < MAX_WINDOW_LINES {
            return None;
        }
        self.first_line = Some(y);
        Some(if is_in_prose { Cut::InProse } else { Cut::InTable })
    }
}

/// Whether a gap is wider than a space, or than the two that a typist leaves after a sentence.
fn has_columns(line: &[Word]) -> bool {
    line.windows(2).any(|pair| {
        let ends_sentence =
            pair[0].text.as_ref().is_some_and(|text| text.ends_with(['.', '?', '!']));
        pair[1].bounds.x0 - pair[0].bounds.x1 > if ends_sentence { 2.0 } else { 1.0 }
    })
}
