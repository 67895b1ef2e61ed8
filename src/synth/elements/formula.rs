//! Displayed mathematics: equations, alignments, matrices, cases and rules of inference.

use super::Element;
use crate::page::BlockKind;
use crate::synth::content::math::{self, COMPARISONS, OPERATORS, RELATIONS};
use crate::synth::content::{Math, Sampler};
use crate::synth::distribution::{Chance, Count, Mix, choices, declare};
use crate::synth::drawing::{BLACK, Drawing, Shape, Typesetter};
use crate::synth::language::Language;

/// In ems: what amsmath needs beside a formula to keep its number on the line.
const NUMBER_ROOM: f32 = 3.5;
/// In ems: the height and depth of the strut in each line of an alignment, and the gap between lines.
const STRUT: (f32, f32) = (0.84, 0.36);
const LINE_GAP: f32 = 0.4;

declare! {
    /// Displayed formulas
    FormulaProfile in "formula";
    once FormulaStyle {
        /// The kind of formula.
        kind: Mix<FormulaKind> = {"equations": 6, "matrix": 1.5, "cases": 1, "inferences": 1.5};
        /// The lines of equations or inferences, which are aligned.
        lines: Count = [1, 1, 1.5, 2, 2.5, 3.5, 6], 1.0..=12.0;
        /// Each line is numbered.
        numbered: Chance = 0.6;
        /// Each has a condition beside it, if there is room.
        conditions: Chance = 0.25;
        /// Only the first line has a left side, and the others continue it.
        chained: Chance = 0.3;
        /// Its relations are arrows and the like, and not comparisons.
        arrows: Chance = 0.25;
        /// The rows of a matrix or of cases.
        rows: Count = [1.5, 5.49], 1.5..=9.0;
        /// The columns of a matrix, or inferences side by side.
        columns: Count = [1, 5], 1.0..=9.0;
        /// A matrix holds numbers.
        numeric: Chance = 0.4;
        /// It has square brackets.
        square_brackets: Chance = 0.5;
    }
    each {
        /// The page has displayed formulas. Its running text may then hold formulas too.
        chance for fit: Chance = 0.13;
        /// On a page that has any: how many.
        count: Count = [0.5, 4.49], 0.5..=20.0;
        /// Per line: the terms on its right side.
        terms: Count = [0.5, 5.49], 0.5..=12.0;
        /// Per term: what it is.
        term: Mix<Term> = {"symbols": 5, "fraction": 2, "sum": 1, "function": 1, "root": 0.4, "power": 0.5};
    }
}

choices! {
    /// A kind of displayed formula.
    FormulaKind { Equations, Matrix, Cases, Inferences }
    /// A part of an equation.
    Term { Symbols, Fraction, Sum, Function, Root, Power }
}

#[derive(Clone, Debug)]
pub(crate) struct Formula {
    /// Several are aligned where their left sides end. Never empty.
    pub lines: Vec<Equation>,
    /// That of the first line, if they are numbered.
    pub number: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Equation {
    pub left: Math,
    /// Each opens with its relation or operator. The first is always set, and the others if they fit.
    pub terms: Vec<Math>,
    pub condition: Option<Math>,
}

impl Element for Formula {
    type Profile = FormulaProfile;

    const MIN_HEIGHT: f32 = 3.0;

    fn count(profile: &FormulaProfile, sampler: &mut Sampler) -> usize {
        sampler.draw(&profile.count)
    }

    fn sample(profile: &FormulaProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let mut lines = match style.kind {
            FormulaKind::Equations => {
                sampler.repeat(style.lines, |sampler| equation(profile, &style, sampler))
            }
            FormulaKind::Inferences => {
                sampler.repeat(style.lines.min(3), |sampler| inferences(&style, sampler))
            }
            FormulaKind::Matrix | FormulaKind::Cases => {
                let right = math::EQUALS.math().then(array(&style, sampler));
                let left = math::symbol(&mut sampler.rng);
                vec![Equation { left, terms: vec![right], condition: None }]
            }
        };
        for line in lines.iter_mut().skip(1).filter(|_| style.chained) {
            line.left = Math::default();
        }
        Self { lines, number: style.numbered.then(|| sampler.between(1..30)) }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, _: f32) -> Drawing {
        let font = setter.theme.body.regular(setter.theme.size);
        let Some((latex, height)) = self.fit(width / font.size) else {
            return Drawing::new(width, f32::INFINITY);
        };
        let height = height * font.size;
        let mut drawing = Drawing::block(BlockKind::Formula, width, height);
        drawing.add(0.0, 0.0, Shape::Display { width, height, font, latex, color: BLACK });
        drawing
    }
}

impl Formula {
    /// The LaTeX of as much as fits `width`, and its height. Both are in ems.
    fn fit(&self, width: f32) -> Option<(String, f32)> {
        let widest = |part: fn(&Equation) -> Option<&Math>| {
            self.lines.iter().filter_map(part).map(|math| math.width).fold(0.0, f32::max)
        };
        let mut room =
            width - widest(|line| Some(&line.left)) - self.number.map_or(0.0, |_| NUMBER_ROOM);
        let (first_terms, conditions) =
            (widest(|line| line.terms.first()), widest(|line| line.condition.as_ref()));
        if room < first_terms {
            return None;
        }
        // A condition is worth its room only if it leaves more than one term's.
        let has_conditions = room - conditions - Math::space().width > 2.0 * first_terms;
        if has_conditions && conditions > 0.0 {
            room -= conditions + Math::space().width;
        }
        let (is_aligned, mut rows, mut height) = (self.lines.len() > 1, Vec::new(), 0.0);
        for (index, line) in self.lines.iter().enumerate() {
            let mut right = Math::default();
            for term in &line.terms {
                if right.width + term.width <= room {
                    right = right.then(term.clone());
                }
            }
            let mut row =
                format!("{}{}{}", line.left.latex, if is_aligned { " &" } else { "" }, right.latex);
            if let Some(condition) = line.condition.as_ref().filter(|_| has_conditions) {
                row +=
                    &format!("{} {}", if is_aligned { " &&" } else { " \\qquad" }, condition.latex);
            }
            if let Some(first) = self.number {
                row += &format!(" \\tag{{{}}}", first + index);
            }
            rows.push(row.trim().to_owned());
            let whole = right.then(line.left.clone());
            height += whole.height.max(STRUT.0) + whole.depth.max(STRUT.1) + LINE_GAP;
        }
        let body = rows.join(" \\\\\n");
        let latex =
            if is_aligned { format!("\\begin{{align*}}\n{body}\n\\end{{align*}}") } else { body };
        Some((latex, height))
    }
}

/// Only in English does it open with `word`, which the faces of other scripts could not set.
fn condition(word: &str, sampler: &mut Sampler) -> Math {
    let formula = math::inline(&mut sampler.rng);
    if sampler.corpus.language() == Language::En {
        Math::words(word).then(formula)
    } else {
        formula
    }
}

fn equation(profile: &FormulaProfile, style: &FormulaStyle, sampler: &mut Sampler) -> Equation {
    let mut sign = sampler.pick(if style.arrows { &RELATIONS[..] } else { &COMPARISONS[..] });
    let count = sampler.draw(&profile.terms);
    let terms = sampler.repeat(count, |sampler| {
        let kind = sampler.draw(&profile.term);
        std::mem::replace(&mut sign, sampler.pick(&OPERATORS)).math().then(term(kind, sampler))
    });
    let condition = style.conditions.then(|| condition("for ", sampler));
    Equation { left: math::symbol(&mut sampler.rng), terms, condition }
}

fn term(kind: Term, sampler: &mut Sampler) -> Math {
    let (operator, function) =
        (sampler.pick(&OPERATORS).math(), sampler.pick(&["log", "exp", "max", "sin"]));
    let (name, sign) = sampler.pick(&[("sum", '∑'), ("sum", '∑'), ("prod", '∏'), ("int", '∫')]);
    let rng = &mut sampler.rng;
    let (first, second) = (math::operand(rng), math::symbol(rng));
    match kind {
        Term::Symbols => first.then(second),
        Term::Fraction => Math::fraction(first.then(operator).then(second), math::symbol(rng), 1.0),
        Term::Sum => {
            let from = Math::plain("i").then(math::EQUALS.bare()).then(Math::plain("1"));
            let from = if name == "int" { Math::plain("0") } else { from };
            Math::large_operator(name, sign, from, math::letter(rng)).then(second)
        }
        Term::Function => Math::function(function, second),
        Term::Root => first.then(operator).then(second).root(),
        Term::Power => {
            first.then(operator).then(second).bracketed().with_superscript(Math::plain("2"))
        }
    }
}

fn array(style: &FormulaStyle, sampler: &mut Sampler) -> Math {
    let is_cases = style.kind == FormulaKind::Cases;
    let entry = |sampler: &mut Sampler| match sampler.pick(&["0", "0", "1", "2"]) {
        number if style.numeric => Math::plain(number),
        _ => math::symbol(&mut sampler.rng),
    };
    let rows = sampler.repeat(style.rows, |sampler| {
        if !is_cases {
            return sampler.repeat(style.columns, entry);
        }
        vec![math::operand(&mut sampler.rng), condition("if ", sampler)]
    });
    let matrix = if style.square_brackets { "bmatrix" } else { "pmatrix" };
    Math::array(if is_cases { "cases" } else { matrix }, &rows)
}

/// Wide fractions side by side, each with premises over a conclusion.
fn inferences(style: &FormulaStyle, sampler: &mut Sampler) -> Equation {
    let terms = sampler.repeat(style.columns.min(3), |sampler| {
        let mut premises = math::inline(&mut sampler.rng);
        for _ in 0..sampler.between(0..3) {
            premises = premises.then(Math::space()).then(math::inline(&mut sampler.rng));
        }
        Math::fraction(premises, math::inline(&mut sampler.rng), 1.0).then(Math::space())
    });
    Equation { terms, ..Equation::default() }
}
