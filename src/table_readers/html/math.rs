//! Formulas in MathML as the line of text that a person would type for them.

use scraper::ElementRef;
use unicode_normalization::UnicodeNormalization;

use super::elements::{MAX_DEPTH, local_name};
use crate::page::{is_subscript, is_superscript, script_of};

/// Signs that stand over a letter, each with the mark that joins it to the letter.
const ACCENTS: [(&str, char); 6] = [
    ("¯‾_―ˉ\u{304}\u{305}", '\u{304}'),
    ("^ˆ\u{302}", '\u{302}'),
    ("~˜∼\u{303}", '\u{303}'),
    ("˙.\u{307}", '\u{307}'),
    ("¨\u{308}", '\u{308}'),
    ("→\u{20d7}", '\u{20d7}'),
];
/// They mark a product or a function's argument, and have no ink.
const INVISIBLE_OPERATORS: std::ops::RangeInclusive<char> = '\u{2061}'..='\u{2064}';
/// Bold, italic and other forms of plain letters and digits.
const STYLED_LETTERS: std::ops::RangeInclusive<char> = '\u{1d400}'..='\u{1d7ff}';

pub(super) fn text_of(element: ElementRef, depth: usize) -> String {
    let name = local_name(element);
    if ["annotation", "annotation-xml", "mphantom"].contains(&name) {
        return String::new();
    } else if name == "mspace" {
        return " ".to_owned();
    } else if depth == MAX_DEPTH || element.child_elements().next().is_none() {
        return token(element);
    }
    let parts: Vec<String> =
        element.child_elements().map(|child| text_of(child, depth + 1)).collect();
    match (name, &parts[..]) {
        ("semantics" | "maction", [first, ..]) => first.clone(),
        ("msup", [base, above]) => format!("{base}{}", raised(above)),
        ("mover", [base, above]) => format!("{base}{}", accent(above)),
        ("msub" | "munder", [base, below]) => format!("{base}{}", lowered(below)),
        ("msubsup" | "munderover", [base, below, above]) => {
            format!("{base}{}{}", lowered(below), raised(above))
        }
        ("mmultiscripts", _) => with_scripts(element, &parts),
        ("mfrac", [over, under]) => fraction(element, over, under),
        ("msqrt", _) => format!("√{}", grouped(&parts.concat())),
        ("mroot", [base, index]) => format!("{}√{}", raised(index), grouped(base)),
        ("mfenced", _) => {
            let separator = element.attr("separators").unwrap_or(",").trim().chars().take(1);
            let inner = parts.join(&separator.collect::<String>());
            [element.attr("open").unwrap_or("("), &inner, element.attr("close").unwrap_or(")")]
                .concat()
        }
        ("mtable", _) => parts.join("\n"),
        ("mtr", _) => parts.join(" "),
        _ => parts.concat(),
    }
}

fn token(element: ElementRef) -> String {
    let mut text = String::new();
    for letter in element.text().collect::<String>().trim_ascii().chars() {
        match letter {
            _ if INVISIBLE_OPERATORS.contains(&letter) => {}
            _ if STYLED_LETTERS.contains(&letter) => text.extend(letter.nfkc()),
            _ if letter.is_whitespace() => text.push(' '),
            _ => text.push(letter),
        }
    }
    text
}

fn raised(text: &str) -> String {
    script_of("sup", &text.replace('∘', "°")).unwrap_or_default()
}

fn lowered(text: &str) -> String {
    script_of("sub", text).unwrap_or_default()
}

fn accent(sign: &str) -> String {
    let known = ACCENTS.iter().find(|(signs, _)| sign.chars().count() == 1 && signs.contains(sign));
    known.map_or_else(|| raised(sign), |(_, mark)| mark.to_string())
}

/// A base and pairs of a subscript and a superscript. Those after `mprescripts` stand before it.
fn with_scripts(element: ElementRef, parts: &[String]) -> String {
    let divider = element.child_elements().position(|child| local_name(child) == "mprescripts");
    let (after, before) = parts.split_at(divider.unwrap_or(parts.len()));
    let scripts = |parts: &[String]| {
        let pairs = parts.get(1..).unwrap_or_default().as_chunks().0;
        pairs.iter().map(|[below, above]| lowered(below) + &raised(above)).collect::<String>()
    };
    scripts(before) + after.first().map_or("", String::as_str) + &scripts(after)
}

fn fraction(element: ElementRef, over: &str, under: &str) -> String {
    // One and a half is not 11/2, and half of x is not 1/2x.
    let before = element.prev_siblings().find_map(ElementRef::wrap);
    let after = element.next_siblings().find_map(ElementRef::wrap);
    let space = |sibling: Option<ElementRef>| {
        if sibling.is_some_and(|sibling| local_name(sibling) != "mo") { " " } else { "" }
    };
    format!("{}{}/{}{}", space(before), grouped(over), grouped(under), space(after))
}

/// In brackets, unless it is one number or name.
fn grouped(text: &str) -> String {
    let is_plain = |sign: char| {
        sign.is_alphanumeric() || sign == '.' || is_superscript(sign) || is_subscript(sign)
    };
    if text.chars().all(is_plain) { text.to_owned() } else { format!("({text})") }
}
