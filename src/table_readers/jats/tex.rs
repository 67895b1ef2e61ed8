//! Formulas in TeX as the line of text that a person would type for them, by way of MathML.

use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

use crate::panics::caught;
use crate::table_readers::html::{paragraph, text_of_fragment};

const RELATIONS: [char; 12] = ['=', '<', '>', '≤', '≥', '⩽', '⩾', '≠', '≈', '∼', '≪', '≫'];
/// No formula in a cell is longer, and the parser's work and stack grow with it.
const MAX_TEX_BYTES: usize = 2000;

/// `tex` is one formula, text with formulas between dollar signs, or a whole LaTeX document. A
/// formula that is not understood is kept as it is written.
pub(super) fn text_of_tex(tex: &str) -> String {
    let body = tex.split_once("\\begin{document}").map_or(tex, |(_, body)| body);
    let body = body.split("\\end{document}").next().unwrap_or(body).trim();
    let mut body = body.replace("\\$", "\\mathdollar ").replace("$$", "$");
    for (open, close) in [("\\[", "\\]"), ("\\(", "\\)")] {
        if let Some(inner) = body.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)) {
            body = inner.to_owned();
        }
    }
    let is_all_formula = !body.contains('$');
    let mut text = String::new();
    for (index, piece) in body.split('$').enumerate() {
        let piece = piece.replace("\\mathdollar ", "\\$").replace('\n', " ");
        let is_formula = is_all_formula || index % 2 == 1;
        text += &is_formula.then(|| formula(&piece)).flatten().unwrap_or(piece);
    }
    text
}

fn formula(tex: &str) -> Option<String> {
    if tex.len() > MAX_TEX_BYTES {
        return None;
    }
    let tex = without_upright_greek(tex);
    let storage = Storage::new();
    let mathml = caught(|| {
        let events = Parser::new(&tex, &storage).collect::<Result<Vec<_>, _>>().ok()?;
        let events = events.into_iter().map(Ok::<_, std::fmt::Error>);
        let mut mathml = String::new();
        push_mathml(&mut mathml, events, RenderConfig::default()).ok()?;
        Some(mathml)
    })??;
    // The parser gives the sign for micro where TeX sets the Greek letter.
    let mut text = text_of_fragment(&mathml).replace('\u{b5}', "\u{3bc}");
    // Where the author has typed spaces, those around a relation are the ones that matter.
    if tex.trim().contains(' ') {
        for relation in RELATIONS {
            text = text.replace(relation, &format!(" {relation} "));
        }
    }
    Some(paragraph(&text).unwrap_or_default())
}

/// Publishers write `\upmu` for `\mu`, which the parser lacks.
fn without_upright_greek(tex: &str) -> String {
    const OTHER_COMMANDS: [&str; 5] = ["arrow", "downarrow", "harpoon", "lus", "silon"];
    let mut pieces = tex.split("\\up");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_other = OTHER_COMMANDS.iter().any(|rest| piece.starts_with(rest));
        plain.extend([if is_other { "\\up" } else { "\\" }, piece]);
    }
    plain
}
