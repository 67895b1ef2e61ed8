//! The rules of a style sheet that hold on a desktop's screen.

use cssparser::{ParseError, Parser, Token};
use scraper::Selector;
use scraper::selector::Simple;
use selectors::parser::{ParseRelative, SelectorList};

/// The width of the window in pixels, at which pages show the columns that they hide on a telephone.
const SCREEN_WIDTH: f32 = 1440.0;
const PIXELS_AN_EM: f32 = 16.0;

/// With its name and value in small letters.
pub(super) struct Declaration {
    pub name: String,
    pub value: String,
    pub is_important: bool,
}

/// For one selector of a list.
pub(super) struct Rule {
    pub selector: Selector,
    pub specificity: u32,
    pub declarations: Vec<Declaration>,
}

/// In the order of the sheet. What is not understood is passed over, as a browser does.
pub(super) fn rules(sheet: &str) -> Vec<Rule> {
    let mut rules = Vec::new();
    add_rules(&mut Parser::new(sheet), &mut rules);
    rules
}

/// The parser limits how deep blocks go.
fn add_rules(parser: &mut Parser, rules: &mut Vec<Rule>) {
    let mut start = None;
    loop {
        parser.skip_whitespace();
        let before = parser.position();
        match parser.next() {
            Err(_) => return,
            Ok(Token::Semicolon | Token::CDO | Token::CDC) => start = None,
            Ok(Token::CurlyBracketBlock) => {
                let prelude = parser.slice(start.take().unwrap_or(before)..before);
                let _ = parser.parse_nested_block(|block| {
                    add_block(prelude, block, rules);
                    Ok::<(), ParseError<()>>(())
                });
            }
            Ok(_) => start = start.or(Some(before)),
        }
    }
}

fn add_block(prelude: &str, block: &mut Parser, rules: &mut Vec<Rule>) {
    if let Some(media) = prelude.strip_prefix("@media") {
        if is_for_screen(media) {
            add_rules(block, rules);
        }
        return;
    }
    let start = block.position();
    while block.next().is_ok() {}
    let body = block.slice_from(start);
    let parser = &mut Parser::new(prelude);
    let list = SelectorList::<Simple>::parse(&scraper::selector::Parser, parser, ParseRelative::No);
    for one in list.iter().flat_map(SelectorList::slice) {
        if let Ok(selector) = Selector::parse(&cssparser::ToCss::to_css_string(one)) {
            let specificity = one.specificity();
            rules.push(Rule { selector, specificity, declarations: declarations(body) });
        }
    }
}

/// Those of a block, or of a `style` attribute.
pub(super) fn declarations(text: &str) -> Vec<Declaration> {
    let mut uncommented = String::new();
    for (index, piece) in text.to_ascii_lowercase().split("/*").enumerate() {
        uncommented +=
            if index == 0 { piece } else { piece.split_once("*/").unwrap_or_default().1 };
    }
    let mut declarations = Vec::new();
    for (name, value) in uncommented.split(';').filter_map(|part| part.split_once(':')) {
        let (value, priority) = value.split_once('!').unwrap_or((value, ""));
        declarations.push(Declaration {
            name: name.trim().to_owned(),
            value: value.trim().to_owned(),
            is_important: priority.trim() == "important",
        });
    }
    declarations
}

/// Whether one of a list of media queries holds. A feature other than the width never does.
pub(super) fn is_for_screen(queries: &str) -> bool {
    let holds = |term: &str| {
        let term = term.trim().trim_start_matches("only ").trim_matches(['(', ')', ' ']);
        match term.split_once(':').map(|(feature, value)| (feature.trim(), pixels(value))) {
            Some(("min-width", Some(width))) => SCREEN_WIDTH >= width,
            Some(("max-width", Some(width))) => SCREEN_WIDTH <= width,
            _ => ["", "all", "screen"].contains(&term),
        }
    };
    queries.to_ascii_lowercase().split(',').any(|query| match query.trim().strip_prefix("not ") {
        Some(query) => !query.split(" and").all(holds),
        None => query.split(" and").all(holds),
    })
}

/// A length, or a plain number. Any unit but an em counts as a pixel.
pub(super) fn pixels(value: &str) -> Option<f32> {
    let number = value.trim().trim_end_matches(|end: char| end.is_ascii_alphabetic() || end == '%');
    let scale = if value.trim().ends_with("em") { PIXELS_AN_EM } else { 1.0 };
    Some(number.parse::<f32>().ok()? * scale)
}

/// A length in pixels, by its unit. A percentage is taken of a column ten ems wide.
pub(super) fn length(value: &str) -> Option<f32> {
    let units = [
        ("pt", 4.0 / 3.0),
        ("pc", 16.0),
        ("in", 96.0),
        ("cm", 37.8),
        ("mm", 3.78),
        ("ch", 8.0),
        ("ex", 8.0),
        ("%", 1.6),
    ];
    let unit = units.iter().find(|(unit, _)| value.ends_with(unit));
    Some(pixels(value)? * unit.map_or(1.0, |(_, size)| *size)).filter(|length| length.is_finite())
}
