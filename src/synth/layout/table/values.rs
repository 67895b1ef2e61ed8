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
        self.style.spacing.wrapped_values
            && cell.has_parts
            && cell.math.is_none()
            && cell.justification != Justification::Decimal
    }

    /// A paragraph of `cell`, cut wherever a line may end.
    pub(super) fn pieces<'t>(&self, cell: &CellSpec, text: &'t str) -> Vec<&'t str> {
        if self.may_part(cell) {
            value_pieces(text)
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
    fn a_value_breaks_between_its_numbers_and_never_within_one() {
        let cut = |text| value_pieces(text).join("|");
        assert_eq!(cut("57.4 ± 20.2"), "57.4 ± |20.2");
        assert_eq!(cut("2.5 (0.99 to 6.35)"), "2.5 |(0.99 to |6.35)");
        assert_eq!(cut("1 204,5 (3,1 %)"), "1 204,5 |(3,1 %)");
        assert_eq!(cut("–0.4 [–1.2, 0.3]"), "–0.4 |[–1.2, |0.3]");
        assert_eq!(cut("10–12 mg"), "10–|12 mg");
    }
}
