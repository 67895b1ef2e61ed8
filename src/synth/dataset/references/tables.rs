//! One table each, both positioned and as a `tabular`.

use std::collections::BTreeMap;

use super::{Cases, at_top, blank, render};
use crate::page::{Cell, Justification, Page, Rect, RowRole, Table};
use crate::synth::content::math::{self, Math, SCRIPT_SCALE};
use crate::synth::content::{ContentKind, Picture};
use crate::synth::drawing::{Accent, Down, Emphasis};
use crate::synth::fonts::Fonts;
use crate::synth::profile::RuleStyle::{self, Booktabs, Double, Grid, Header, Partial, Rows};
use crate::synth::profile::{Caption, HeaderFill, Shading};
use crate::synth::spec::*;

const PLAIN: &str = "Crop|Area|Yield\nWheat|410|3.2\nBarley|125|2.95\nOats|88|12.4";
const GROUPED: &str = "Crop|Area|<|Yield\n^|2030|2031|^\nWheat|410|398|3.2\nOats|88|91|2.4";
const SPANS: &str = "Farm|Crop|Area|Yield\nUpper|Wheat|410|3.2\n^|Barley|125|2.9\n^|Oats|fallow|<\nLower|Rye|62|1.8";
const WORDY: &str = "Field|State\nMill acre|Drained in spring, and sown late because the frost held on until April\nLong strip|Resting";
const SECTION: &str = "Crop|Area|Yield\nSown in autumn|<|<\nWheat|410|3.2\nRye|62|1.8";
const MATH: &str = "Rate|Value\nDecay|\nError|\nShare|\n50% & {more}|39.56";
const ACCOUNTS: &str = "|2031\nSales|1,204\nRent|(310)\nTotal|894";
const INVOICE: &str = "Item|Price|Amount\nSeed|4|12\n|Total|12";
const ARABIC: &str = "المحصول|المساحة (هكتار)\nقمح B12|410\nشعير|62.5";
const HINDI: &str = "फ़सल|क्षेत्र\nगेहूँ|410\nमिर्च|62";
const PARTED: &str =
    "Crop|Height|Ratio|Plots|Rain\nWheat|57.4 ± 20.2|0.99 to 6.35|12 (34.5)|310–1 450";
const TWO_HEADERS: &str = "Crop|Area|Yield\nWheat|410|3.2\nHerd|Head|Milk\nGoats|88|1.4\nCounted in May, before the first sales of the year|<|<";
const DEEP: &str = "Land|Area\nFarmed|410\nArable|300\nCereals|220\nWheat|125";
const FILED: &str = "|Year Ended|<\n^|2031|2030\nSales to mills and to the bakers of the county|1,204|998\nRent|(310)|(96)\nProfit|894|902\nMargin|74%|90%";
const SEGMENTS: &str = "|2031|Restated for 2030\nSales|1,204|998\nAbroad:||\nSales|310|96";
const GOODS: &str = "Code|Goods|Sent|Due\nB-1204|Seed|1200|1450";
const SMALL: &str = "Crop|Area\nWheat|410";

/// A table's name, text and rules, and what else is changed in it.
type Case<'a> = (&'a str, &'a str, RuleStyle, fn(&mut TableSpec));

/// Each is set both positioned and as a `tabular`.
const IN_BOTH_FORMS: [Case; 16] = [
    ("wrapped-values", PARTED, Booktabs, |table| {
        table.style.spacing.wrapped_values = true;
        (1..5).for_each(|column| each_value(table, column, part_value));
    }),
    ("narrow-values", "Crop|Plots\nWheat|112 (34.5)\nRye|9 (2.8)", Booktabs, |table| {
        (table.style.spacing.wrapped_values, table.style.spacing.narrow_values) = (true, true);
        each_value(table, 1, part_value);
    }),
    ("second-header-and-note", TWO_HEADERS, Booktabs, |table| {
        (table.content.row_roles[2], table.content.row_roles[4]) = (RowRole::Header, RowRole::Note);
        table.style.shading.style = Shading::Header;
    }),
    ("deep-indents", DEEP, Header, |table| {
        each_value(table, 0, |cell| {
            (cell.level, cell.indent) = (cell.rows.start, cell.rows.start as f32)
        });
    }),
    ("one-row", "Wheat|410|3.2", Grid, |table| {
        table.content.row_roles[0] = RowRole::Item;
        (table.content.header_rows, table.content.genre) = (Some(0), Some("crops".into()));
        table.style.shading.style = Shading::DarkHeader;
    }),
    ("one-column", "Crop\nWheat\nOats", RuleStyle::None, |table| {
        (table.content.stub_columns, table.content.genre) = (Some(0), Some("crops".into()));
    }),
    ("booktabs", GROUPED, Booktabs, |_| {}),
    ("grid-with-spans", SPANS, Grid, |_| {}),
    ("double-rules", PLAIN, Double, |_| {}),
    ("paragraphs", WORDY, Rows, |_| {}),
    ("stripes", PLAIN, RuleStyle::None, |table| table.style.shading.style = Shading::Stripes),
    ("dark-header", GROUPED, Grid, |table| table.style.shading.style = Shading::DarkHeader),
    ("decimal-marks", PLAIN, Header, |table| {
        each_value(table, 2, |cell| cell.justification = Justification::Decimal)
    }),
    ("turned-headings", PLAIN, RuleStyle::Columns, |table| {
        table.content.cells[0].vertical = Down::Bottom;
        for cell in &mut table.content.cells[1..3] {
            cell.turned = true;
            cell.vertical = Down::Bottom;
            cell.justification = Justification::Center;
        }
    }),
    ("section", SECTION, Booktabs, |table| {
        table.content.row_roles[1] = RowRole::Section;
        let cells = &mut table.content.cells;
        cells[3].emphasis = Emphasis::Italic;
        cells[4].indent = 1.0;
        cells[7].indent = 1.0;
    }),
    ("math-and-marks", MATH, Booktabs, |table| {
        let power = Math::plain("10").with_superscript(math::MINUS.bare().then(Math::plain("3")));
        let formulas = [
            Math::plain("1.5").then(math::TIMES.math()).then(power),
            Math::plain("4.1").then(math::PLUS_MINUS.math()).then(Math::plain("0.3")),
            Math::fraction(Math::plain("1"), Math::plain("n"), SCRIPT_SCALE),
        ];
        let cells = &mut table.content.cells;
        for (index, formula) in [3, 5, 7].into_iter().zip(formulas) {
            cells[index] = cells[index].clone().with_math(formula);
        }
        cells[9].mark = Some("2".into());
    }),
];

/// Each is set in the form that its name tells.
const IN_ONE_FORM: [Case; 13] = [
    ("positioned-house-style", SEGMENTS, Partial, |table| {
        let TableStyle { spacing, shading, position, body, rules, .. } = &mut table.style;
        (spacing.packed, spacing.number_width, spacing.column_gap) = (true, 4.5, 0.5);
        (spacing.row_pitch, spacing.group_space) = (1.2, 1.0);
        (spacing.rule_space, spacing.header_gap) = (0.0, false);
        (shading.style, shading.header) = (Shading::Stripes, HeaderFill::None);
        (shading.white_first, body.colored_latest, rules.colored_header) = (true, true, true);
        position.width = 1.0;
        table.content.row_roles[2] = RowRole::Section;
        table.columns[1].kind = ContentKind::Money;
        table.columns[2].kind = ContentKind::Money;
    }),
    ("positioned-filing", FILED, Partial, |table| {
        let TableStyle { spacing, shading, position, body, .. } = &mut table.style;
        (spacing.packed, spacing.number_width, spacing.column_gap) = (true, 4.5, 0.7);
        (spacing.hanging_signs, spacing.header_scale, spacing.row_pitch) = (true, 0.85, 1.2);
        (spacing.rule_space, spacing.header_gap) = (0.0, false);
        (shading.style, shading.header) = (Shading::Stripes, HeaderFill::None);
        (shading.sky_blue, shading.tint) = (true, 0.8);
        (position.width, body.wrapped, body.label_width) = (1.0, true, 8.0);
        table.content.row_roles[4] = RowRole::Total;
        for column in [1, 2] {
            table.columns[column].kind = ContentKind::Money;
            each_value(table, column, |cell| {
                (cell.vertical, cell.closes) = (Down::Bottom, cell.rows.start == 4);
                cell.sign = [2, 4].contains(&cell.rows.start).then(|| "$".into());
                if cell.rows.start == 1 {
                    (cell.justification, cell.wraps) = (Justification::Center, true);
                }
            });
        }
    }),
    ("positioned-packed", GOODS, Header, |table| {
        (table.style.spacing.packed, table.style.spacing.column_gap) = (true, 0.25);
        table.style.position.width = 1.0;
    }),
    ("positioned-picture", "|Wheat\n|Oats", RuleStyle::None, |table| {
        table.content.row_roles[0] = RowRole::Item;
        table.content.header_rows = Some(0);
        for (seed, cell) in (1..).zip(table.content.cells.iter_mut().step_by(2)) {
            cell.picture = Some(Picture::StandIn { seed, colored: false });
        }
    }),
    ("tabular-cline", GROUPED, Booktabs, |table| table.style.tabular.booktabs = false),
    ("tabular-scaled", GROUPED, Booktabs, |table| table.style.tabular.scaled = true),
    ("tabular-devanagari", HINDI, Grid, |_| {}),
    ("positioned-accounts", ACCOUNTS, Partial, |table| {
        // It asks to be a `tabular`, which cannot express it.
        table.style.tabular.wanted = true;
        table.style.body.leaders = true;
        table.style.position.width = 1.0;
        table.content.row_roles[3] = RowRole::Total;
        each_value(table, 1, |cell| cell.sign = Some("$".into()));
    }),
    ("positioned-right-to-left", ARABIC, Grid, |table| table.right_to_left = true),
    ("positioned-sideways", SMALL, Booktabs, |table| table.style.position.sideways = true),
    ("positioned-open-totals", INVOICE, Grid, |table| table.content.cells[6].outside = true),
    ("positioned-typed-rules", GROUPED, Booktabs, |table| table.style.rules.typed = true),
    ("positioned-caption-and-note", SMALL, Booktabs, |table| {
        table.style.caption.place = Caption::Above;
        table.caption.lead = Some("Table 1. ".into());
        table.caption.text = Some("Land under wheat".into());
        table.caption.notes.push((Lead::Raised("a ".into()), "In hectares.".into()));
    }),
];

/// Rows of entries parted by `|`, where `<` goes on with the cell on the left and `^` with the one above.
fn table(text: &str, rules: RuleStyle) -> TableSpec {
    let grid: Vec<Vec<&str>> = text.lines().map(|line| line.split('|').collect()).collect();
    let header_rows = if text == GROUPED || text == FILED { 2 } else { 1 };
    let mut roles = vec![RowRole::Item; grid.len()];
    roles[..header_rows].fill(RowRole::Header);
    let kind = if text == WORDY { ContentKind::Sentence } else { ContentKind::Label };
    let justification = if text == WORDY { Justification::Left } else { Justification::Right };
    let mut columns =
        vec![Column { kind, justification, decimal_mark: '.', weight: 1.0 }; grid[0].len()];
    columns[0].justification = Justification::Left;

    let mut cells = Vec::new();
    for (row, entries) in grid.iter().enumerate() {
        for (column, &entry) in entries.iter().enumerate() {
            if entry == "<" || entry == "^" {
                continue;
            }
            let across = 1 + entries[column + 1..].iter().take_while(|next| **next == "<").count();
            let down = 1 + grid[row + 1..].iter().take_while(|next| next[column] == "^").count();
            let usual = columns[column].justification;
            let justification =
                if across > 1 && column > 0 { Justification::Center } else { usual };
            cells.push(CellSpec {
                wraps: entry.contains(' '),
                vertical: if down > 1 { Down::Middle } else { Down::Top },
                emphasis: Emphasis::bold_if(row < header_rows),
                ..CellSpec::new(
                    row..row + down,
                    column..column + across,
                    entry.into(),
                    justification,
                )
            });
        }
    }
    let mut style = TableStyle::default();
    (style.rules.style, style.rules.width, style.rules.heavy) = (rules, 0.5, true);
    (style.spacing.type_scale, style.spacing.row_pitch, style.spacing.column_gap) = (1.0, 1.4, 1.4);
    (style.position.width, style.body.vertical_alignment) = (0.0, Down::Top);
    TableSpec {
        style,
        content: Table::with_roles(cells, roles, 1),
        columns,
        caption: TableCaption::default(),
        neighbor: None,
        right_to_left: false,
        least_size: MIN_TYPE_SIZE,
    }
}

fn each_value(table: &mut TableSpec, column: usize, edit: impl Fn(&mut CellSpec)) {
    let is_value = |cell: &&mut CellSpec| cell.rows.start > 0 && cell.columns.start == column;
    table.content.cells.iter_mut().filter(is_value).for_each(edit);
}

fn part_value(cell: &mut CellSpec) {
    (cell.wraps, cell.has_parts) = (false, true);
}

fn cases(fonts: &Fonts) -> Cases {
    let mut cases = Vec::new();
    let mut add = |prefix: &str, (name, text, rules, edit): Case| {
        let name = format!("{prefix}{name}");
        let mut table = table(text, rules);
        table.style.tabular.wanted = name.starts_with("tabular");
        edit(&mut table);
        let mut page = blank(fonts, 190.0, 100.0);
        page.theme.hue = (table.style.shading.style != Shading::None).then_some(Accent::Blue);
        page.tables.push(at_top(table));
        cases.push((name, page));
    };
    for case in IN_BOTH_FORMS {
        add("tabular-", case);
        add("positioned-", case);
    }
    for case in IN_ONE_FORM {
        add("", case);
    }
    let long = format!("{PLAIN}{}", "\nRye|62|1.8".repeat(30));
    add("positioned-", ("cut-to-fit", &long, Booktabs, |_| {}));
    cases
}

#[test]
fn tables_look_as_their_references_and_have_the_same_labels_in_both_forms() {
    let pages = render(cases);
    let label = |cell: &Cell| (cell.rows(), cell.columns(), cell.text.clone().unwrap());
    let labels = |page: &Page| Vec::from_iter(page.tables[0].cells.iter().map(label));
    for (name, page) in &pages {
        assert_eq!(page.tables[0].tabular, name.starts_with("tabular"), "{name}");
        assert_eq!(page.drawn.unwrap().trimmed, name.ends_with("cut-to-fit"), "{name}");
    }
    for (name, ..) in IN_BOTH_FORMS {
        let tabular = labels(&pages[&format!("tabular-{name}")]);
        assert_eq!(tabular, labels(&pages[&format!("positioned-{name}")]), "{name}");
    }
    let math = &pages["tabular-math-and-marks"];
    let values: Vec<String> =
        labels(math).into_iter().skip(3).step_by(2).map(|cell| cell.2).collect();
    assert_eq!(values, ["1.5 × 10⁻³", "4.1 ± 0.3", "1/n", "39.56²"]);
    let power = math.words.iter().find(|word| word.text.as_deref() == Some("10⁻³")).unwrap();
    assert_eq!(power.latex.as_deref(), Some("1.5 \\times 10^{-3}"));
    check_values_wrap_between_their_numbers(&pages);
    check_places_of_digits(&pages);
    check_house_style(&pages["positioned-house-style"]);
    let pictures = &pages["positioned-picture"];
    assert_eq!(pictures.blocks.len(), 2);
    assert!(
        pictures.blocks.iter().all(|it| pictures.tables[0].bounds.grown(1.0).contains(&it.bounds))
    );
}

/// The words of the first table's cell that reads `text`, with their boxes.
fn words_of<'a>(page: &'a Page, text: &str) -> Vec<(&'a str, Rect)> {
    let cell = page.tables[0].cells.iter().find(|cell| cell.known_text() == text).unwrap();
    let words = cell.words.iter().map(|&word| &page.words[word]);
    words.map(|word| (word.known_text(), word.bounds)).collect()
}

fn check_values_wrap_between_their_numbers(pages: &BTreeMap<String, Page>) {
    let second_line = |name: String, text| {
        let words = words_of(&pages[&name], text);
        let lower = words.iter().filter(|(_, area)| area.y0 > words[0].1.y1);
        Vec::from_iter(lower.map(|(word, _)| *word)).join(" ")
    };
    for form in ["tabular", "positioned"] {
        let values = ["57.4 ± 20.2", "0.99 to 6.35", "12 (34.5)", "310–1 450"];
        let tight = values.map(|text| second_line(format!("{form}-wrapped-values"), text));
        assert_eq!(tight, ["20.2", "6.35", "(34.5)", "1 450"]);
        let narrow = ["112 (34.5)", "9 (2.8)"]
            .map(|text| second_line(format!("{form}-narrow-values"), text));
        assert_eq!(narrow, ["(34.5)", ""]);
    }
}

fn check_places_of_digits(pages: &BTreeMap<String, Page>) {
    // Nine points at 110 dpi.
    let em = 13.75;
    let filed = |text| words_of(&pages["positioned-filing"], text);
    let (signed, bracketed) = (filed("$ 1,204"), filed("(310)"));
    assert!((signed[0].1.center_y() - signed[1].1.center_y()).abs() < 0.2 * em);
    // A bracket is a third of an em wide.
    assert!((0.2 * em..0.4 * em).contains(&(bracketed[0].1.x1 - signed[1].1.x1)));
    let [sent, due] = ["1200", "1450"].map(|text| words_of(&pages["positioned-packed"], text)[0].1);
    assert!((0.2 * em..0.45 * em).contains(&(due.x0 - sent.x1)));
}

fn check_house_style(page: &Page) {
    let is_striped = |text| {
        let area = words_of(page, text)[0].1;
        page.fills.iter().any(|fill| fill.bounds.contains_center_of(&area))
    };
    // The blank row before the section takes the first stripe.
    assert_eq!(["1,204", "Abroad:", "310"].map(is_striped), [false, false, true]);
    assert_eq!(page.fills.len(), 2);
    let [latest, earlier] = page.rules[..] else { panic!("each heading has one rule") };
    assert!((latest.width() - earlier.width()).abs() < 1.0);
}
