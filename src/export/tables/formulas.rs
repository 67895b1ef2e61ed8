//! Keeps a spreadsheet from running the text of a CSV file as a formula.

use crate::text_kind::after_number;

const OPERATORS: [char; 10] = ['+', '-', '*', '/', '^', '&', '=', '<', '>', ':'];

/// Puts an apostrophe before what would be run. Where the list separator is a semicolon, a
/// spreadsheet starts a new cell after each.
pub(super) fn inert(text: &str) -> String {
    let quoted =
        |piece: &str| if is_formula(piece) { format!("'{piece}") } else { piece.to_owned() };
    let mut pieces = text.split(';');
    let mut inert = quoted(pieces.next().unwrap_or_default());
    for piece in pieces {
        inert.push(';');
        // After a space it is text.
        inert.push_str(&if piece.starts_with(' ') { piece.to_owned() } else { quoted(piece) });
    }
    inert
}

fn is_formula(text: &str) -> bool {
    let text = text.trim_start();
    let Some(rest) = text.strip_prefix(['+', '-']) else { return text.starts_with(['=', '@']) };
    rest.contains(char::is_alphanumeric) && !is_quantity(rest)
}

/// Whether it is a number with at most a unit, marks or a remark after it, as in "5 °C" and "1.2*".
fn is_quantity(text: &str) -> bool {
    let Some(after) = after_number(text) else { return false };
    let is_arithmetic = after.starts_with(OPERATORS) && after.contains(char::is_alphanumeric);
    // A function is a name before a bracket, and a link to another program or sheet has one of these signs.
    let calls = after.contains(['|', '!'])
        || after
            .match_indices('(')
            .any(|(place, _)| after[..place].ends_with(char::is_alphanumeric));
    !is_arithmetic && !calls
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantities_and_signs_stay_as_they_are_printed() {
        for text in [
            "-",
            "+/-",
            "++",
            "-1e-3",
            "-12 °C",
            "+7 pp",
            "-0.4**",
            "-(4.0)",
            "-3\u{a0}000",
            "-$5",
            "-.5",
            "-0.2 (-0.5, 0.1)",
            "-2.5 ± 0.3",
            "-8 mg/l",
            "-0.5; -0.1",
            "a; = b",
        ] {
            assert_eq!(inert(text), text);
        }
    }

    #[test]
    fn formulas_are_quoted() {
        for text in
            ["=A1", "@A1", "-A1", "+1+1", "-2*3", "-1,SUM(A1)", "-1 cmd|x!A0", "-(1)+A1", " =1"]
        {
            assert_eq!(inert(text), format!("'{text}"));
        }
        assert_eq!(inert("dry;=1+1;x"), "dry;'=1+1;x");
    }
}
