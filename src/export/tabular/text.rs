//! A cell's text as LaTeX.

use crate::export::transcript::running_text;
use crate::page::{Cell, Page, is_subscript, is_superscript, without_scripts};

/// Signs that text fonts lack, each before its command in mathematics.
const SIGNS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu \
    ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi \
    ΣSigma ΦPhi ΨPsi ΩOmega ≤leq ≥geq ≠neq ≈approx ≡equiv ∼sim ∈in ∞infty √surd ⋅cdot ⇒Rightarrow \
    ↔leftrightarrow ✓checkmark ✔checkmark ∗ast ○circ ●bullet □square ■blacksquare";
/// More Greek letters in a row than this are a word, and stay text.
const MAX_GREEK: usize = 2;

pub(super) fn text_of(cell: &Cell, page: &Page) -> String {
    let words = || cell.words.iter().map(|&word| &page.words[word]);
    if words().any(|word| word.latex.is_some()) {
        return running_text(&cell.words, page, &escape);
    }
    let mut text = escape(cell.known_text());
    if cell.italic || !cell.words.is_empty() && words().all(|word| word.italic == Some(true)) {
        text = format!("\\textit{{{text}}}");
    }
    if cell.bold || !cell.words.is_empty() && words().all(|word| word.is_bold() == Some(true)) {
        text = format!("\\textbf{{{text}}}");
    }
    text
}

fn escape(text: &str) -> String {
    let is_greek = |letter| ('\u{370}'..='\u{3ff}').contains(&letter);
    let kind = |&letter: &char| (is_superscript(letter), is_subscript(letter), is_greek(letter));
    let script = |command: &str, text: &str| format!("\\{command}{{{}}}", without_scripts(text));
    let letters: Vec<char> = text.chars().collect();
    let mut latex = String::new();
    for run in letters.chunk_by(|a, b| kind(a) == kind(b)) {
        let text = String::from_iter(run);
        latex += &match run[0] {
            first if is_superscript(first) => script("textsuperscript", &text),
            first if is_subscript(first) => script("textsubscript", &text),
            first if is_greek(first) && run.len() > MAX_GREEK => text,
            _ => escape_letters(&text),
        };
    }
    latex
}

fn command(letter: char) -> Option<&'static str> {
    SIGNS.split_whitespace().find_map(|entry| entry.strip_prefix(letter))
}

fn escape_letters(text: &str) -> String {
    let (mut latex, mut previous) = (String::new(), ' ');
    for letter in text.chars() {
        match letter {
            '\\' => latex += "\\textbackslash{}",
            '^' => latex += "\\textasciicircum{}",
            '~' => latex += "\\textasciitilde{}",
            '`' => latex += "\\textasciigrave{}",
            '|' => latex += "\\textbar{}",
            '<' => latex += "\\textless{}",
            '>' => latex += "\\textgreater{}",
            '′' => latex += "$'$",
            '″' => latex += "$''$",
            '{' | '}' | '%' | '&' | '$' | '#' | '_' => latex.extend(['\\', letter]),
            // TeX joins two of these into a dash or a quotation mark.
            '-' | '\'' | ',' if letter == previous => latex.extend(['{', '}', letter]),
            _ if letter.is_control() => latex.push(' '),
            _ => latex += &command(letter).map_or(letter.into(), |it| format!("$\\{it}$")),
        }
        previous = letter;
    }
    latex
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signs_and_scripts_get_commands_and_greek_words_do_not() {
        assert_eq!(
            escape("<3′ ≤ 5 μg m⁻³ H₂O λογος"),
            r"\textless{}3$'$ $\leq$ 5 $\mu$g m\textsuperscript{-3} H\textsubscript{2}O λογος"
        );
    }
}
