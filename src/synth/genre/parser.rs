//! Parses formulas and texts. As in a spreadsheet, `=` opens a formula.

use std::str::FromStr;

use strum::VariantArray;

use super::formula::{Formula, Function, Operator, Piece, Text};
use crate::error::{Error, Result};
use crate::synth::logical::Number;

/// These two keep parsing and evaluation, which recurse, well within the stack.
const MAX_BYTES: usize = 4000;
const MAX_NESTING: usize = 24;
/// A double holds about fifteen digits.
pub(super) const MAX_DECIMALS: usize = 10;

/// From the loosest to the tightest. Of two signs that start alike, the longer comes first.
const OPERATORS: [&[(&str, Operator)]; 6] = {
    use Operator::*;
    [
        &[("or", Or)],
        &[("and", And)],
        &[
            ("<>", Unequal),
            ("<=", AtMost),
            (">=", AtLeast),
            ("<", Less),
            (">", Greater),
            ("=", Equal),
        ],
        &[("..", Between)],
        &[("+", Plus), ("-", Minus)],
        &[("*", Times), ("/", Divided)],
    ]
};

struct Parser<'a> {
    rest: &'a str,
    nesting: usize,
}

impl Formula {
    /// A formula, whose `=` may be left out.
    pub(super) fn parse(source: &str) -> Result<Self> {
        let formula = source.trim_start().strip_prefix('=').unwrap_or(source);
        Parser::whole(formula, |parser| parser.operation(0))
    }

    /// A formula after `=`, or else a text.
    pub(super) fn parse_label(source: &str) -> Result<Self> {
        if source.starts_with('=') {
            Self::parse(source)
        } else {
            Text::parse(source).map(Self::Text)
        }
    }

    /// The same, unless it is a number or a draw such as `1..12`.
    pub(super) fn parse_value(source: &str) -> Result<Self> {
        let is_number = |part: &str| {
            let digits = part.strip_prefix('-').unwrap_or(part);
            let (whole, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
            let are_digits =
                |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
            // A code such as 007 would lose its zeros.
            are_digits(whole) && are_digits(fraction) && (whole == "0" || !whole.starts_with('0'))
        };
        if source.splitn(2, "..").all(is_number) {
            Self::parse(source)
        } else {
            Self::parse_label(source)
        }
    }
}

impl Text {
    pub(super) fn parse(source: &str) -> Result<Self> {
        Parser::whole(source.trim(), |parser| parser.text(None))
    }
}

/// Of `names`, the one that `name` is most likely a slip for.
pub(super) fn nearest<'a>(name: &str, names: impl IntoIterator<Item = &'a str>) -> &'a str {
    let distance = |other: &&str| strsim::damerau_levenshtein(name, other);
    names.into_iter().min_by_key(distance).unwrap_or_default()
}

impl<'a> Parser<'a> {
    fn whole<T>(source: &'a str, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if source.len() > MAX_BYTES {
            return Err(Error::new(format!("a text or formula has over {MAX_BYTES} bytes"))
                .hint("divide it"));
        }
        let mut parser = Self { rest: source, nesting: 0 };
        let parsed = parse(&mut parser).and_then(|parsed| match parser.rest.trim() {
            "" => Ok(parsed),
            _ => Err(parser.expected("an operator")),
        });
        parsed.map_err(|error| error.at(format!("in `{source}`")))
    }

    fn expected(&self, what: &str) -> Error {
        match self.rest.trim() {
            "" => Error::new(format!("{what} is missing at the end")),
            rest => Error::new(format!("{what} is missing before `{rest}`")),
        }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting == MAX_NESTING {
            return Err(Error::new(format!("brackets lie over {MAX_NESTING} deep"))
                .hint("give a part of it a name"));
        }
        self.nesting += 1;
        let parsed = parse(self);
        self.nesting -= 1;
        parsed
    }

    /// Takes `sign` if it comes next. A word must end there.
    fn take(&mut self, sign: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(sign) else { return false };
        let is_cut_word = sign.ends_with(is_in_name) && rest.starts_with(is_in_name);
        if !is_cut_word {
            self.rest = rest;
        }
        !is_cut_word
    }

    fn require(&mut self, sign: &str) -> Result<()> {
        if self.take(sign) { Ok(()) } else { Err(self.expected(&format!("`{sign}`"))) }
    }

    fn take_while(&mut self, holds: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|letter| !holds(letter)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    /// Operands that are joined by operators of this `level` or tighter ones.
    fn operation(&mut self, level: usize) -> Result<Formula> {
        let Some(operators) = OPERATORS.get(level) else { return self.signed() };
        let mut left = self.operation(level + 1)?;
        while let Some((_, operator)) = operators.iter().find(|(sign, _)| self.take(sign)) {
            let right = self.operation(level + 1)?;
            left = Formula::Operation(*operator, left.into(), right.into());
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Formula> {
        if self.take("-") {
            let (minus_one, operand) = (Number::new(-1.0, 0), self.nested(Self::signed)?);
            return Ok(Formula::Operation(
                Operator::Times,
                operand.into(),
                Formula::Constant(minus_one).into(),
            ));
        }
        let mut operand = self.operand()?;
        while !self.rest.starts_with("..") && self.rest.starts_with('.') {
            self.rest = &self.rest[1..];
            match self.take_while(is_in_name) {
                "" => return Err(self.expected("a name")),
                name => operand = Formula::Field(operand.into(), name.to_owned()),
            }
        }
        if self.take("^") {
            let power = self.nested(Self::signed)?;
            operand = Formula::Operation(Operator::Power, operand.into(), power.into());
        }
        Ok(operand)
    }

    fn operand(&mut self) -> Result<Formula> {
        self.rest = self.rest.trim_start();
        match self.rest.chars().next() {
            Some('0'..='9') => self.number(),
            Some('(') => {
                self.require("(")?;
                let inner = self.nested(|parser| parser.operation(0))?;
                self.require(")")?;
                Ok(inner)
            }
            Some(quote @ ('\'' | '"')) => {
                self.rest = &self.rest[1..];
                let text = self.nested(|parser| parser.text(Some(quote)))?;
                self.require(&quote.to_string())?;
                Ok(Formula::Text(text))
            }
            Some(letter) if is_in_name(letter) => {
                let name = self.take_while(is_in_name);
                if self.take("(") { self.call(name) } else { Ok(Formula::Name(name.to_owned())) }
            }
            _ => Err(self.expected("a number, a name or a text in quotation marks")),
        }
    }

    fn number(&mut self) -> Result<Formula> {
        let start = self.rest;
        self.take_while(|digit| digit.is_ascii_digit());
        let mut decimals = 0;
        if let Some(fraction) = self.rest.strip_prefix('.').filter(|rest| !rest.starts_with('.')) {
            self.rest = fraction;
            decimals = self.take_while(|digit| digit.is_ascii_digit()).len();
        }
        let value = start[..start.len() - self.rest.len()].parse().map_err(Error::new)?;
        Ok(Formula::Constant(Number::new(value, decimals.min(MAX_DECIMALS))))
    }

    fn call(&mut self, name: &str) -> Result<Formula> {
        let function = Function::from_str(name).map_err(|_| {
            // Spreadsheets have another word for it.
            let wanted = name.to_lowercase().replace("average", "mean");
            let nearest = nearest(&wanted, Function::VARIANTS.iter().map(<&str>::from));
            Error::new(format!("there is no function `{name}`"))
                .hint(format!("the nearest is `{nearest}`"))
        })?;
        let mut arguments = Vec::new();
        while !self.take(")") {
            if !arguments.is_empty() && !self.take(",") {
                return Err(self.expected("`,` or `)`"));
            }
            arguments.push(self.nested(|parser| parser.operation(0))?);
        }
        let allowed = function.arguments();
        if !allowed.contains(&arguments.len()) {
            let count = match allowed.into_inner() {
                (least, usize::MAX) => format!("at least {least}"),
                (least, most) if least == most => least.to_string(),
                (least, most) => format!("{least} or {most}"),
            };
            return Err(Error::new(format!("`{name}` takes {count} arguments")));
        }
        let is_split = matches!(function, Function::Split | Function::SplitAcross);
        if is_split && arguments.iter().any(Formula::draws) {
            return Err(Error::new(format!("each part would see other draws within `{name}`"))
                .hint("give the draw a name, and use that"));
        }
        Ok(Formula::Call(function, arguments))
    }

    /// Up to `end`, which is left to take.
    fn text(&mut self, end: Option<char>) -> Result<Text> {
        let start = self.rest;
        let synonyms = self.alternatives(end)?;
        Ok(Text { source: start[..start.len() - self.rest.len()].trim().to_owned(), synonyms })
    }

    fn alternatives(&mut self, end: Option<char>) -> Result<Vec<Vec<Piece>>> {
        let (mut alternatives, mut pieces) = (Vec::new(), Vec::new());
        while let Some(letter) = self.rest.chars().next().filter(|letter| Some(*letter) != end) {
            self.rest = &self.rest[letter.len_utf8()..];
            match letter {
                '|' => alternatives.push(std::mem::take(&mut pieces)),
                '{' => {
                    pieces.push(Piece::Slot(self.nested(|parser| parser.operation(0))?));
                    self.require("}")?;
                }
                '[' => self.choice(&mut pieces)?,
                '\\' => {
                    let escaped =
                        self.rest.chars().next().ok_or_else(|| self.expected("a sign"))?;
                    self.rest = &self.rest[escaped.len_utf8()..];
                    push_letter(&mut pieces, escaped);
                }
                _ => push_letter(&mut pieces, letter),
            }
        }
        alternatives.push(pieces);
        Ok(alternatives)
    }

    /// Brackets without a bar between them are printed.
    fn choice(&mut self, pieces: &mut Vec<Piece>) -> Result<()> {
        let mut choices = self.nested(|parser| parser.alternatives(Some(']')))?;
        self.require("]")
            .map_err(|error| error.hint("write `\\[` for a bracket that stays open"))?;
        if choices.len() > 1 {
            pieces.push(Piece::Choice(choices));
        } else {
            push_letter(pieces, '[');
            pieces.append(&mut choices[0]);
            push_letter(pieces, ']');
        }
        Ok(())
    }
}

fn push_letter(pieces: &mut Vec<Piece>, letter: char) {
    match pieces.last_mut() {
        Some(Piece::Literal(text)) => text.push(letter),
        _ => pieces.push(Piece::Literal(letter.into())),
    }
}

pub(super) fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}
