//! Formulas: their LaTeX, their text as a person would type it, and about how large they are.

use rand::{Rng, RngExt};

use super::pick;
use crate::page::raised_within;

/// The size of sub- and superscripts, as a share of their base's.
pub(crate) const SCRIPT_SCALE: f32 = 0.7;
/// The height of a fraction's bar, in ems, about which tall things are centred.
const AXIS: f32 = 0.25;
/// The height and depth of a line of symbols, in ems.
const LINE: (f32, f32) = (0.75, 0.25);
/// Widths in Latin Modern Math, in ems, with their italic corrections. Script forms are a little wider.
const DIGIT: f32 = 0.5;
const POINT: f32 = 0.28;
const BRACKET: f32 = 0.39;
const SMALL_LETTER: f32 = 0.62;
const CAPITAL: f32 = 0.88;
const OPERATOR: f32 = 0.78;
const SCRIPT_WIDTH: f32 = 0.82;
/// TeX's spaces, in ems: thin, around a binary operator, and around a relation.
const THIN: f32 = 0.17;
const MEDIUM: f32 = 0.23;
const THICK: f32 = 0.28;
/// In ems: how far a superscript is raised and a subscript lowered, and the clearance of a bar.
const RISE: f32 = 0.42;
const DROP: f32 = 0.25;
const CLEARANCE: f32 = 0.2;
/// In ems: from row to row of an array, between its columns, and the width of a tall bracket.
const ARRAY_PITCH: f32 = 1.2;
const ARRAY_GAP: f32 = 1.0;
const TALL_BRACKET: f32 = 0.9;

/// Its sizes are in ems, and err on the large side, so that a layout may rely on them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Math {
    /// Needs amsmath at most.
    pub latex: String,
    pub text: String,
    pub width: f32,
    pub height: f32,
    pub depth: f32,
}

/// An operator or relation: its LaTeX, its character, and the space on each side.
#[derive(Clone, Copy)]
pub(crate) struct Sign(&'static str, char, f32);

pub(crate) const PLUS: Sign = Sign("+", '+', MEDIUM);
pub(crate) const MINUS: Sign = Sign("-", '−', MEDIUM);
pub(crate) const TIMES: Sign = Sign("\\times", '×', MEDIUM);
pub(crate) const PLUS_MINUS: Sign = Sign("\\pm", '±', MEDIUM);
pub(crate) const EQUALS: Sign = Sign("=", '=', THICK);
pub(crate) const OPERATORS: [Sign; 5] = [PLUS, PLUS, MINUS, TIMES, Sign("\\cdot", '⋅', MEDIUM)];
pub(crate) const COMPARISONS: [Sign; 7] = [
    EQUALS,
    EQUALS,
    EQUALS,
    EQUALS,
    Sign("\\leq", '≤', THICK),
    Sign("\\geq", '≥', THICK),
    Sign("<", '<', THICK),
];
/// Arrows are wider than other signs, and the space here makes up for that.
pub(crate) const RELATIONS: [Sign; 5] = [
    Sign("\\to", '→', 0.4),
    Sign("\\Rightarrow", '⇒', 0.4),
    Sign("\\equiv", '≡', THICK),
    Sign("\\in", '∈', THICK),
    Sign("\\approx", '≈', THICK),
];
const ARROWS: [Sign; 2] = [Sign("\\uparrow", '↑', 0.0), Sign("\\downarrow", '↓', 0.0)];

const LETTERS: [char; 16] =
    ['x', 'y', 'z', 'a', 'b', 'k', 'n', 'p', 't', 'u', 'f', 'A', 'P', 'R', 'S', 'T'];
const GREEK: [(&str, char); 10] = [
    ("\\alpha", 'α'),
    ("\\beta", 'β'),
    ("\\gamma", 'γ'),
    ("\\theta", 'θ'),
    ("\\lambda", 'λ'),
    ("\\mu", 'μ'),
    ("\\rho", 'ρ'),
    ("\\sigma", 'σ'),
    ("\\tau", 'τ'),
    ("\\Delta", 'Δ'),
];

impl Sign {
    pub(crate) fn math(self) -> Math {
        Math::atom(&format!(" {} ", self.0), &format!(" {} ", self.1), OPERATOR + 2.0 * self.2)
    }

    /// With nothing before it, so that it takes no space.
    pub(crate) fn bare(self) -> Math {
        Math::atom(self.0, &self.1.to_string(), OPERATOR)
    }
}

impl Math {
    fn atom(latex: &str, text: &str, width: f32) -> Self {
        Self { latex: latex.into(), text: text.into(), width, height: LINE.0, depth: LINE.1 }
    }

    /// Latin letters, digits, points, commas, slashes and round brackets.
    pub(crate) fn plain(text: &str) -> Self {
        let width = |character: char| match character {
            '0'..='9' | '/' => DIGIT,
            '.' => POINT,
            ',' => POINT + THIN,
            '(' | ')' => BRACKET,
            'A'..='Z' | 'm' | 'w' => CAPITAL,
            _ => SMALL_LETTER,
        };
        Self::atom(text, text, text.chars().map(width).sum())
    }

    /// A function such as `log`, of `argument`.
    pub(crate) fn function(name: &str, argument: Self) -> Self {
        let width = DIGIT * name.len() as f32 + 2.0 * THIN;
        Self::atom(&format!("\\{name} "), &format!("{name} "), width).then(argument)
    }

    /// Lower-case Latin words, in the face of the text.
    pub(crate) fn words(text: &str) -> Self {
        Self::atom(&format!("\\text{{{text}}}"), text, SMALL_LETTER * text.len() as f32)
    }

    /// The wide space between formulas on one line.
    pub(crate) fn space() -> Self {
        Self::atom(" \\qquad ", " ", 2.0)
    }

    pub(crate) fn then(mut self, next: Self) -> Self {
        // A letter must not run on into the name of a command.
        let last_word = self.latex.trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
        if last_word.ends_with('\\')
            && next.latex.starts_with(|it: char| it.is_ascii_alphanumeric())
        {
            self.latex.push(' ');
        }
        self.latex += &next.latex;
        self.text += &next.text;
        self.width += next.width;
        Self { height: self.height.max(next.height), depth: self.depth.max(next.depth), ..self }
    }

    pub(crate) fn with_superscript(self, script: Self) -> Self {
        Self {
            latex: format!("{}^{{{}}}", self.latex, script.latex),
            text: self.text + &raised_within(&script.text, &script.text),
            width: self.width + SCRIPT_WIDTH * script.width,
            height: self.height.max(RISE + SCRIPT_SCALE * script.height),
            ..self
        }
    }

    pub(crate) fn with_subscript(self, script: Self) -> Self {
        Self {
            latex: format!("{}_{{{}}}", self.latex, script.latex),
            text: self.text + &script.text,
            width: self.width + SCRIPT_WIDTH * script.width,
            depth: self.depth.max(DROP + SCRIPT_SCALE * script.depth),
            ..self
        }
    }

    pub(crate) fn bracketed(self) -> Self {
        if self.height + self.depth < 1.5 * ARRAY_PITCH {
            return Self::plain("(").then(self).then(Self::plain(")"));
        }
        Self {
            latex: format!("\\left({}\\right)", self.latex),
            text: format!("({})", self.text),
            width: self.width + 2.0 * TALL_BRACKET,
            ..self
        }
    }

    /// `scale` is 1 in a display, and [`SCRIPT_SCALE`] in a line of text.
    pub(crate) fn fraction(over: Self, under: Self, scale: f32) -> Self {
        let clearance = CLEARANCE * scale * scale;
        Self {
            latex: format!("\\frac{{{}}}{{{}}}", over.latex, under.latex),
            text: format!("{}/{}", over.text, under.text),
            width: scale.max(SCRIPT_WIDTH) * over.width.max(under.width) + 2.0 * THIN,
            height: AXIS + clearance + scale * (over.height + over.depth),
            depth: clearance + scale * (under.height + under.depth) - AXIS,
        }
    }

    pub(crate) fn root(self) -> Self {
        Self {
            latex: format!("\\sqrt{{{}}}", self.latex),
            text: format!("√{}", self.text),
            width: self.width + 1.0,
            height: self.height + 2.0 * CLEARANCE,
            ..self
        }
    }

    /// A displayed sum, product or integral with its limits.
    pub(crate) fn large_operator(name: &str, sign: char, from: Self, to: Self) -> Self {
        /// Its width, height and depth, with the limits.
        const SIZE: [f32; 3] = [2.0, 1.85, 1.4];
        let latex = format!("\\{name}_{{{}}}^{{{}}} ", from.latex, to.latex);
        let [width, height, depth] = SIZE;
        Self { latex, text: sign.to_string(), width, height, depth }
    }

    /// `rows`, which are equally long, in an environment such as `pmatrix` or `cases`.
    pub(crate) fn array(environment: &str, rows: &[Vec<Self>]) -> Self {
        let join = |part: fn(&Self) -> &str, across: &str, down: &str| {
            let row = |row: &Vec<Self>| row.iter().map(part).collect::<Vec<_>>().join(across);
            rows.iter().map(row).collect::<Vec<_>>().join(down)
        };
        let widest = |column: usize| rows.iter().map(|row| row[column].width).fold(0.0, f32::max);
        let columns = rows.first().map_or(0, Vec::len);
        // Cases are set a fifth further apart.
        let pitch = ARRAY_PITCH * if environment == "cases" { 1.2 } else { 1.0 };
        let half = (pitch * rows.len() as f32 + CLEARANCE) / 2.0;
        let body = join(|entry| &entry.latex, " & ", " \\\\ ");
        Self {
            latex: format!("\\begin{{{environment}}} {body} \\end{{{environment}}}"),
            text: join(|entry| &entry.text, " ", "; "),
            width: (0..columns).map(|column| widest(column) + ARRAY_GAP).sum::<f32>()
                + TALL_BRACKET,
            height: half + AXIS,
            depth: half - AXIS,
        }
    }
}

pub(crate) fn letter(rng: &mut impl Rng) -> Math {
    match LETTERS.get(rng.random_range(0..LETTERS.len() + GREEK.len())) {
        Some(letter) => Math::plain(&letter.to_string()),
        None => {
            let (name, letter) = pick(&GREEK, rng);
            let width = if letter.is_uppercase() { CAPITAL } else { SMALL_LETTER + THIN / 2.0 };
            Math::atom(name, &letter.to_string(), width)
        }
    }
}

/// A letter, perhaps with an index, a power or an argument.
pub(crate) fn symbol(rng: &mut impl Rng) -> Math {
    let base = letter(rng);
    match rng.random_range(0..6) {
        0 | 1 => {
            base.with_subscript(Math::plain(pick(&["i", "j", "k", "0", "1", "2", "ij", "t"], rng)))
        }
        2 => base.with_superscript(Math::plain(pick(&["2", "2", "3", "n", "T"], rng))),
        3 => base.then(letter(rng).bracketed()),
        _ => base,
    }
}

/// A symbol, or now and then a constant.
pub(crate) fn operand(rng: &mut impl Rng) -> Math {
    if rng.random_ratio(1, 6) {
        Math::plain(pick(&["0", "1", "2", "0.5", "10"], rng))
    } else {
        symbol(rng)
    }
}

/// A few symbols that fit a line of text, such as `x_i = 2`.
pub(crate) fn inline(rng: &mut impl Rng) -> Math {
    let first = symbol(rng);
    match rng.random_range(0..5) {
        0 | 1 => first.then(pick(&COMPARISONS, rng).math()).then(operand(rng)),
        2 => first.then(pick(&OPERATORS, rng).math()).then(operand(rng)),
        _ => first,
    }
}

/// What a cell may hold: a fraction, a root or a few symbols.
pub(crate) fn short_term(rng: &mut impl Rng) -> Math {
    match rng.random_range(0..5) {
        0 | 1 => {
            Math::fraction(Math::plain(pick(&["1", "1", "2", "3"], rng)), letter(rng), SCRIPT_SCALE)
        }
        2 => letter(rng).root(),
        _ => inline(rng),
    }
}

pub(crate) fn power_of_ten(rng: &mut impl Rng) -> Math {
    let exponent = Math::plain(&rng.random_range(2..10).to_string());
    let exponent = if rng.random_ratio(3, 4) { MINUS.bare().then(exponent) } else { exponent };
    Math::plain("10").with_superscript(exponent)
}

/// Such as `O(n log n)`.
pub(crate) fn complexity(rng: &mut impl Rng) -> Math {
    let size = || Math::plain("n");
    let order = match rng.random_range(0..4) {
        0 => size().then(Math::function("log", size())),
        1 => size().with_superscript(Math::plain(pick(&["2", "3"], rng))),
        2 => size().then(letter(rng)),
        _ => Math::plain(pick(&["1", "n"], rng)),
    };
    Math::plain("O").then(order.bracketed())
}

/// What follows the words of a heading: an arrow, a scale or a symbol.
pub(crate) fn heading_suffix(rng: &mut impl Rng) -> Math {
    match rng.random_range(0..4) {
        0 | 1 => pick(&ARROWS, rng).bare(),
        2 => TIMES.bare().then(power_of_ten(rng)).bracketed(),
        _ => symbol(rng),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_has_its_latex_and_the_text_that_a_person_would_type() {
        let power = Math::plain("10").with_superscript(MINUS.bare().then(Math::plain("3")));
        let value = Math::plain("1.5").then(TIMES.math()).then(power);
        assert_eq!((&*value.latex, &*value.text), ("1.5 \\times 10^{-3}", "1.5 × 10⁻³"));
        let product = Math::atom("\\alpha", "α", 1.0).then(Math::plain("x"));
        assert_eq!((&*product.latex, &*product.text), ("\\alpha x", "αx"));
    }
}
