//! The signs of symbol fonts, which files often name by a place in the font and not by their meaning.

/// Microsoft's symbol fonts have their codes from here on, in Unicode's private use area.
const PRIVATE_BASE: u32 = 0xf000;
/// Adobe's Symbol encoding, from the space to the tilde and from 0xA0 to 0xE5. A space is no sign.
const SYMBOL_LOW: &str = " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_ αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const SYMBOL_HIGH: &str = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…  ↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑";
/// The signs of Wingdings and of Wingdings 2 that tables use, by their codes.
const WINGDINGS: [(u32, char); 11] = [
    (0x6c, '●'),
    (0x6e, '■'),
    (0x6f, '☐'),
    (0x78, '☒'),
    (0xa7, '▪'),
    (0xa8, '☐'),
    (0xd8, '➢'),
    (0xfb, '✗'),
    (0xfc, '✓'),
    (0xfd, '☒'),
    (0xfe, '☑'),
];
const WINGDINGS_2: [(u32, char); 6] =
    [(0x4f, '✗'), (0x50, '✓'), (0x52, '☑'), (0x53, '☒'), (0x54, '☒'), (0xa3, '☐')];
/// The first 32 places of TeX's symbol font, which journals' typesetters name C0 to C31.
const TEX_SYMBOLS: &str = "−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯°•≍≡⊆⊇≤≥≼≽∼≈⊂⊃≪≫≺≻";
/// The same fonts have these signs under the names of Latin-1's letters.
const TEX_LETTERS: [(&str, char); 4] =
    [("onequarter", '='), ("thorn", '+'), ("eth", '('), ("Thorn", ')')];
/// Linotype's names, in Mathematical Pi and Universal Greek.
const LINOTYPE: [(&str, char); 16] = [
    ("H11001", '+'),
    ("H11002", '−'),
    ("H11003", '×'),
    ("H11005", '='),
    ("H11006", '±'),
    ("H11011", '∼'),
    ("H11021", '<'),
    ("H11022", '>'),
    ("H11032", '′'),
    ("H11034", '°'),
    ("H11349", '≤'),
    ("H11350", '≥'),
    ("H9251", 'α'),
    ("H9252", 'β'),
    ("H9253", 'γ'),
    ("H9262", 'μ'),
];

/// The sign that `given` stands for, if the font of this name is Symbol or Wingdings.
pub(super) fn of_private_use(font: &str, given: char) -> Option<char> {
    let code = u32::from(given);
    let private = code.checked_sub(PRIVATE_BASE).filter(|code| *code < 0x100);
    let find = |signs: &[(u32, char)]| {
        // These fonts have no letters, so a letter too is only a code.
        let code = private.unwrap_or(code);
        signs.iter().find(|(own, _)| *own == code).map(|(_, sign)| *sign)
    };
    if let Some(rest) = font.strip_prefix("Wingdings") {
        return match rest.trim_start_matches([' ', '-']).chars().next() {
            Some('2') => find(&WINGDINGS_2),
            Some('3') => None,
            _ => find(&WINGDINGS),
        };
    }
    let sign = match private.filter(|_| font.starts_with("Symbol"))? {
        code @ 0x20..0x7f => SYMBOL_LOW.chars().nth(code as usize - 0x20),
        code @ 0xa0.. => SYMBOL_HIGH.chars().nth(code as usize - 0xa0),
        _ => None,
    };
    sign.filter(|sign| *sign != ' ')
}

fn tex_symbol(name: &str) -> Option<char> {
    TEX_SYMBOLS.chars().nth(name.strip_prefix('C')?.parse().ok()?)
}

/// The codes whose sign only their glyph's name tells, of a font that gives these `names` to its codes.
pub(super) fn of_glyph_names(font: &str, names: &[(u32, String)]) -> Vec<(u32, char)> {
    // Text fonts may name their glyphs by number too, and then have digits and letters among them.
    let is_alphanumeric = |name: &str| {
        let code = name.strip_prefix('C').and_then(|number| number.parse::<u8>().ok());
        code.is_some_and(|code| code.is_ascii_alphanumeric())
    };
    let count = |test: &dyn Fn(&str) -> bool| names.iter().filter(|(_, name)| test(name)).count();
    let is_of_tex = font.contains("AdvP4C4E74")
        || count(&|name| tex_symbol(name).is_some()) > count(&is_alphanumeric);
    let sign = |name: &str| {
        let find = |signs: &[(&str, char)]| signs.iter().find(|it| it.0 == name).map(|it| it.1);
        let of_tex = || tex_symbol(name).or_else(|| find(&TEX_LETTERS));
        find(&LINOTYPE).or_else(|| is_of_tex.then(of_tex).flatten())
    };
    names.iter().filter_map(|(code, name)| Some((*code, sign(name)?))).collect()
}

/// Whether a glyph that nothing names is a flat bar at the height of a minus. `ink` is in thousandths of an em.
pub(super) fn is_minus(ink: &kurbo::Rect) -> bool {
    ink.height() < 120.0
        && (400.0..900.0).contains(&ink.width())
        && (150.0..420.0).contains(&ink.center().y)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn private_codes_are_signs_only_in_the_fonts_that_have_them_there() {
        let symbol = |given| of_private_use("SymbolMT", given);
        let signs =
            ['\u{f02d}', '\u{f06d}', '\u{f0a3}', '\u{f0b1}', '\u{f0b7}', '\u{f0d6}', '\u{f0e5}'];
        assert_eq!(signs.map(symbol), ['−', 'μ', '≤', '±', '•', '√', '∑'].map(Some));
        assert_eq!(of_private_use("Wingdings-Regular", 'ü'), Some('✓'));
        assert_eq!(of_private_use("Arial", 'ü'), None);
        assert_eq!(of_private_use("FontAwesome", '\u{f02d}'), None);
    }

    #[test]
    fn numbered_glyphs_are_signs_unless_the_font_is_one_of_text() {
        let signs = |names: &[&str]| {
            let names: Vec<_> = (1..).zip(names.iter().map(|name| name.to_string())).collect();
            of_glyph_names("Press", &names).into_iter().map(|(_, sign)| sign).collect::<String>()
        };
        assert_eq!(signs(&["C0", "C20", "onequarter", "H11006"]), "−≤=±");
        assert_eq!(signs(&["C12", "C65", "C97", "onequarter"]), "");
    }
}
