//! Where a value may be broken, and where it lines up with the others of its column.

use super::measured::Measured;
use crate::page::Justification;
use crate::synth::content::breakable_pieces;
use crate::synth::spec::CellSpec;

/// What ends a line, with the space after it, where the next number of a value may start another.
const JOINTS: [&str; 6] = [" ± ", " to ", " – ", " - ", ", ", "; "];

impl Measured<'_> {
    /// Whether it is a value whose numbers may stand on several lines.
    pub(super) fn may_part(&self, cell: &CellSpec) -> bool {
        let spacing = &self.style.spacing;
        (spacing.wrapped_values || spacing.auto_layout)
            && cell.has_parts
            && cell.math.is_none()
            && cell.justification != Justification::Decimal
    }

    /// A paragraph of `cell`, cut wherever a line may end.
    pub(super) fn pieces<'t>(&self, cell: &CellSpec, text: &'t str) -> Vec<&'t str> {
        if self.style.spacing.auto_layout && (cell.wraps || self.may_part(cell)) {
            browser_pieces(text)
        } else if self.may_part(cell) {
            value_pieces(text)
        } else if cell.wraps && self.content.is_header(cell) {
            heading_pieces(text)
        } else if cell.wraps {
            breakable_pieces(text)
        } else {
            vec![text]
        }
    }

    /// How far a value reaches beyond where it lines up: its decimal mark, or else its last digit.
    /// `None` if it does not line up so.
    pub(super) fn overhang(&self, cell: &CellSpec, size: f32) -> Option<f32> {
        let text = cell.paragraphs.first()?;
        let hanging = match cell.justification {
            Justification::Decimal => self.spec.split_at_mark(cell, text).1,
            Justification::Right if self.hangs_signs(cell) => {
                &text[text.trim_end_matches([')', '%', ' ']).len()..]
            }
            _ => return None,
        };
        Some(self.setter.width(hanging, self.font(cell, size)) + self.suffix_width(cell, size))
    }

    fn hangs_signs(&self, cell: &CellSpec) -> bool {
        let is_one_number = cell.is_value() && !cell.has_parts && cell.math.is_none();
        self.style.spacing.hanging_signs
            && is_one_number
            && cell.columns.len() == 1
            && cell.paragraphs.len() == 1
    }
}

/// A text cut as a browser may: after every space, and after a dash within a word or a range.
fn browser_pieces(text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    for word in breakable_pieces(text).into_iter().flat_map(|it| it.split_inclusive(' ')) {
        let mut start = 0;
        for (place, dash) in word.match_indices(['-', '–']) {
            let end = place + dash.len();
            if word[..place].ends_with(char::is_alphanumeric)
                && word[end..].starts_with(char::is_alphanumeric)
            {
                pieces.push(&word[start..end]);
                start = end;
            }
        }
        pieces.push(&word[start..]);
    }
    pieces
}

/// A heading cut between its words, but not between a day and its month.
fn heading_pieces(text: &str) -> Vec<&str> {
    let is_day = |digits: &str| digits.parse::<u8>().is_ok_and(|day| (1..=31).contains(&day));
    let (mut pieces, mut start, mut end) = (Vec::new(), 0, 0);
    let mut words = breakable_pieces(text).into_iter().peekable();
    while let Some(word) = words.next() {
        end += word.len();
        let next = words.peek().map(|next| next.trim_end());
        let precedes_day = next.and_then(|next| next.strip_suffix(',')).is_some_and(is_day);
        let precedes_month =
            word.strip_suffix(' ').is_some_and(|it| is_day(it.trim_end_matches('.')))
                && next.is_some_and(|next| next.starts_with(char::is_alphabetic));
        if !precedes_day && !precedes_month {
            pieces.push(&text[start..end]);
            start = end;
        }
    }
    pieces
}

/// A value cut between its numbers. No other space ends a line, since it may group thousands or
/// stand before a unit.
fn value_pieces(text: &str) -> Vec<&str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (place, _) in text.char_indices().skip(1) {
        let (before, after) = text.split_at(place);
        let opens_bracket = before.ends_with(' ') && after.starts_with(['(', '[']);
        let follows_joint = JOINTS.iter().any(|joint| before.ends_with(joint));
        let follows_dash =
            before.strip_suffix('–').is_some_and(|low| low.ends_with(char::is_numeric))
                && after.starts_with(char::is_numeric);
        if opens_bracket || follows_joint || follows_dash {
            pieces.push(&text[start..place]);
            start = place;
        }
    }
    pieces.push(&text[start..]);
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_in_a_heading_breaks_only_before_its_year() {
        let cut = |text| heading_pieces(text).join("|");
        assert_eq!(cut("Year Ended December 31, 2023"), "Year |Ended |December 31, |2023");
        assert_eq!(cut("At 30 June 2023"), "At |30 June |2023");
        assert_eq!(cut("Level 3"), "Level |3");
    }

    #[test]
    fn a_browser_breaks_at_any_space_and_after_an_inner_dash() {
        let cut = |text| browser_pieces(text).join("|");
        assert_eq!(cut("Follow-up (n = 46)"), "Follow-|up |(n |= |46)");
        assert_eq!(cut("-0.4 (-1.2–0.3)"), "-0.4 |(-1.2–|0.3)");
    }

    #[test]
    fn a_value_breaks_between_its_numbers_and_never_within_one() {
        let cut = |text| value_pieces(text).join("|");
        assert_eq!(cut("57.4 ± 20.2"), "57.4 ± |20.2");
        assert_eq!(cut("2.5 (0.99 to 6.35)"), "2.5 |(0.99 to |6.35)");
        assert_eq!(cut("1 204,5 (3,1 %)"), "1 204,5 |(3,1 %)");
        assert_eq!(cut("–0.4 [–1.2, 0.3]"), "–0.4 |[–1.2, |0.3]");
        assert_eq!(cut("10–12 mg"), "10–|12 mg");
    }
}
