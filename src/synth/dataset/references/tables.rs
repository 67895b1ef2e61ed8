//! One table each, both positioned and as a `tabular`.

use super::{Cases, assert_as_references, at_top, blank, render};
use crate::page::{Justification, Page, RowRole, Table};
use crate::synth::content::ContentKind;
use crate::synth::content::math::{self, Math, SCRIPT_SCALE};
use crate::synth::drawing::{Accent, Down, Emphasis};
use crate::synth::fonts::Fonts;
use crate::synth::profile::{Caption, RuleStyle, Shading};
use crate::synth::spec::*;

const PLAIN: &str = "Crop|Area|Yield\nWheat|410|3.2\nBarley|125|2.95\nOats|88|12.4";
const GROUPED: &str = "Crop|Area|<|Yield\n^|2030|2031|^\nWheat|410|398|3.2\nOats|88|91|2.4";
const SPANS: &str = "Farm|Crop|Area|Yield\nUpper|Wheat|410|3.2\n^|Barley|125|2.9\n^|Oats|fallow|<\nLower|Rye|62|1.8";
const WORDY: &str = "Field|State\nMill acre|Drained in spring, and sown late because the frost held on until April\nLong strip|Resting";

/// Rows of entries parted by `|`, where `<` goes on with the cell on the left and `^` with the one above.
fn cells(text: &str, header_rows: usize) -> (Table<CellSpec>, Vec<Column>) {
    let grid: Vec<Vec<&str>> = text.lines().map(|line| line.split('|').collect()).collect();
    let justification = |column: usize| {
        if column == 0 || text == WORDY { Justification::Left } else { Justification::Right }
    };
    let mut cells = Vec::new();
    for (row, entries) in grid.iter().enumerate() {
        for (column, entry) in entries.iter().enumerate().filter(|(_, it)| !["<", "^"].contains(it))
        {
            let across = 1 + entries[column + 1..].iter().take_while(|it| **it == "<").count();
            let down = 1 + grid[row + 1..].iter().take_while(|it| it[column] == "^").count();
            let justification = if across > 1 && column > 0 {
                Justification::Center
            } else {
                justification(column)
            };
            let cell = CellSpec::new(
                row..row + down,
                column..column + across,
                entry.to_string(),
                justification,
            );
            cells.push(CellSpec {
                wraps: entry.contains(' '),
                vertical: if down > 1 { Down::Middle } else { Down::Top },
                emphasis: Emphasis::bold_if(row < header_rows),
                ..cell
            });
        }
    }
    let kind = if text == WORDY { ContentKind::Sentence } else { ContentKind::Label };
    let column = |column| Column {
        kind,
        justification: justification(column),
        decimal_mark: '.',
        weight: 1.0,
    };
    let roles = (0..grid.len())
        .map(|row| if row < header_rows { RowRole::Header } else { RowRole::Item })
        .collect();
    (Table::with_roles(cells, roles, 1), (0..grid[0].len()).map(column).collect())
}

fn table((content, columns): (Table<CellSpec>, Vec<Column>), rules: RuleStyle) -> TableSpec {
    let mut style = TableStyle::default();
    (style.rules.style, style.rules.width, style.rules.heavy) = (rules, 0.5, true);
    (style.spacing.type_scale, style.spacing.row_pitch, style.spacing.column_gap) = (1.0, 1.4, 1.4);
    (style.position.width, style.body.vertical_alignment) = (0.0, Down::Top);
    TableSpec {
        style,
        content,
        columns,
        caption: TableCaption::default(),
        neighbor: None,
        right_to_left: false,
        least_size: MIN_TYPE_SIZE,
    }
}

fn edited(mut table: TableSpec, edit: impl Fn(&mut TableSpec)) -> TableSpec {
    edit(&mut table);
    table
}

fn each_value(table: &mut TableSpec, column: usize, edit: impl Fn(&mut CellSpec)) {
    let is_value = |cell: &&mut CellSpec| cell.rows.start > 0 && cell.columns.start == column;
    table.content.cells.iter_mut().filter(is_value).for_each(edit);
}

fn in_both_forms() -> Vec<(&'static str, TableSpec)> {
    use RuleStyle::*;
    let plain = |rules| table(cells(PLAIN, 1), rules);
    vec![
        ("booktabs", table(cells(GROUPED, 2), Booktabs)),
        ("grid-with-spans", table(cells(SPANS, 1), Grid)),
        ("double-rules", plain(Double)),
        ("paragraphs", table(cells(WORDY, 1), Rows)),
        ("stripes", edited(plain(None), |it| it.style.shading.style = Shading::Stripes)),
        (
            "dark-header",
            edited(table(cells(GROUPED, 2), Grid), |it| {
                it.style.shading.style = Shading::DarkHeader
            }),
        ),
        (
            "decimal-marks",
            edited(plain(Header), |it| {
                each_value(it, 2, |cell| cell.justification = Justification::Decimal)
            }),
        ),
        (
            "turned-headings",
            edited(plain(Columns), |it| {
                it.content.cells[0].vertical = Down::Bottom;
                for cell in &mut it.content.cells[1..3] {
                    (cell.turned, cell.vertical, cell.justification) =
                        (true, Down::Bottom, Justification::Center);
                }
            }),
        ),
        (
            "section",
            edited(
                table(
                    cells("Crop|Area|Yield\nSown in autumn|<|<\nWheat|410|3.2\nRye|62|1.8", 1),
                    Booktabs,
                ),
                |it| {
                    (it.content.row_roles[1], it.content.cells[3].emphasis) =
                        (RowRole::Section, Emphasis::Italic);
                    it.content
                        .cells
                        .iter_mut()
                        .skip(4)
                        .step_by(3)
                        .for_each(|cell| cell.indent = 1.0);
                },
            ),
        ),
        (
            "math-and-marks",
            edited(
                table(cells("Rate|Value\nDecay|\nError|\nShare|\n50% & {more}|39.56", 1), Booktabs),
                |it| {
                    let power = Math::plain("10")
                        .with_superscript(math::MINUS.bare().then(Math::plain("3")));
                    let formulas = [
                        Math::plain("1.5").then(math::TIMES.math()).then(power),
                        Math::plain("4.1").then(math::PLUS_MINUS.math()).then(Math::plain("0.3")),
                        Math::fraction(Math::plain("1"), Math::plain("n"), SCRIPT_SCALE),
                    ];
                    for (cell, formula) in
                        it.content.cells.iter_mut().skip(3).step_by(2).zip(formulas)
                    {
                        *cell = cell.clone().with_math(formula);
                    }
                    it.content.cells[9].mark = Some("2".into());
                },
            ),
        ),
    ]
}

fn cases(fonts: &Fonts) -> Cases {
    let as_tabular = |table| edited(table, |it| it.style.tabular.wanted = true);
    let grouped = || table(cells(GROUPED, 2), RuleStyle::Booktabs);
    let mut tables = Vec::new();
    for (name, table) in in_both_forms() {
        tables.push((format!("tabular-{name}"), as_tabular(table.clone())));
        tables.push((format!("positioned-{name}"), table));
    }
    let others = [
        ("tabular-cline", edited(as_tabular(grouped()), |it| it.style.tabular.booktabs = false)),
        ("tabular-scaled", edited(as_tabular(grouped()), |it| it.style.tabular.scaled = true)),
        // It asks to be a `tabular`, which cannot express it.
        (
            "positioned-accounts",
            edited(
                as_tabular(table(
                    cells("|2031\nSales|1,204\nRent|(310)\nTotal|894", 1),
                    RuleStyle::Partial,
                )),
                |it| {
                    (it.style.body.leaders, it.style.position.width, it.content.row_roles[3]) =
                        (true, 1.0, RowRole::Total);
                    each_value(it, 1, |cell| cell.sign = Some("$".into()));
                },
            ),
        ),
        (
            "positioned-right-to-left",
            edited(
                table(cells("المحصول|المساحة (هكتار)\nقمح B12|410\nشعير|62.5", 1), RuleStyle::Grid),
                |it| it.right_to_left = true,
            ),
        ),
        (
            "tabular-devanagari",
            as_tabular(table(cells("फ़सल|क्षेत्र\nगेहूँ|410\nमिर्च|62", 1), RuleStyle::Grid)),
        ),
        (
            "positioned-sideways",
            edited(table(cells("Crop|Area\nWheat|410", 1), RuleStyle::Booktabs), |it| {
                it.style.position.sideways = true
            }),
        ),
        (
            "positioned-open-totals",
            edited(
                table(cells("Item|Price|Amount\nSeed|4|12\n|Total|12", 1), RuleStyle::Grid),
                |it| it.content.cells[6].outside = true,
            ),
        ),
        ("positioned-typed-rules", edited(grouped(), |it| it.style.rules.typed = true)),
        (
            "positioned-caption-and-note",
            edited(table(cells("Crop|Area\nWheat|410", 1), RuleStyle::Booktabs), |it| {
                it.style.caption.place = Caption::Above;
                (it.caption.lead, it.caption.text) =
                    (Some("Table 1. ".into()), Some("Land under wheat".into()));
                it.caption.notes.push((Lead::Raised("a ".into()), "In hectares.".into()));
            }),
        ),
        (
            "positioned-cut-to-fit",
            table(cells(&format!("{PLAIN}{}", "\nRye|62|1.8".repeat(30)), 1), RuleStyle::Booktabs),
        ),
    ];
    tables.extend(others.map(|(name, table)| (name.to_owned(), table)));
    let page = |(name, table): (String, TableSpec)| {
        let mut page = blank(fonts, 190.0, 100.0);
        page.theme.hue = Some(Accent::Blue).filter(|_| table.style.shading.style != Shading::None);
        page.tables.push(at_top(table));
        (name, page)
    };
    tables.into_iter().map(page).collect()
}

#[test]
fn tables_look_as_their_references_and_have_the_same_labels_in_both_forms() {
    let pages = render(cases);
    let page = |name: &str| &pages.iter().find(|it| it.0 == name).unwrap().1;
    let labels = |page: &Page| {
        Vec::from_iter(
            page.tables[0]
                .cells
                .iter()
                .map(|cell| (cell.rows(), cell.columns(), cell.text.clone().unwrap())),
        )
    };
    for (name, page, _) in &pages {
        assert_eq!(page.tables[0].tabular, name.starts_with("tabular"), "{name}");
        assert_eq!(page.drawn.unwrap().trimmed, name.ends_with("cut-to-fit"), "{name}");
    }
    for (name, _) in in_both_forms() {
        assert_eq!(
            labels(page(&format!("tabular-{name}"))),
            labels(page(&format!("positioned-{name}"))),
            "{name}"
        );
    }
    let math = page("tabular-math-and-marks");
    let values: Vec<String> =
        labels(math).into_iter().skip(3).step_by(2).map(|cell| cell.2).collect();
    assert_eq!(values, ["1.5 × 10⁻³", "4.1 ± 0.3", "1/n", "39.56²"]);
    let power = math.words.iter().find(|word| word.text.as_deref() == Some("10⁻³")).unwrap();
    assert_eq!(power.latex.as_deref(), Some("1.5 \\times 10^{-3}"));
    assert_as_references(&pages);
}
