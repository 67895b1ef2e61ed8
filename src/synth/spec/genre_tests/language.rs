//! What formulas give, and how a faulty genre is refused.

use std::collections::BTreeSet;

use super::{preview, preview_of_file, profile, rows};
use crate::fuzz::{fuzz, seed};
use crate::synth::content::Corpus;
use crate::synth::language::Language;

fn of_value(value: &str) -> String {
    format!("columns:\n- value: |-\n    {value}\nrows:\n- count: 1\n")
}

fn shown(value: &str, changes: &str, seed: u64) -> String {
    rows(&preview(&of_value(value), changes, seed).unwrap().table).concat()
}

fn refusal(genre: &str) -> String {
    preview(genre, "", 0).err().expect(genre).to_string()
}

#[test]
fn formulas_keep_their_decimals_and_measures() {
    for (formula, expected) in [
        ("=0.1 + 0.20", "0.30"),
        ("=1 + 2 * 3 ^ 2 - -1", "20.00"),
        ("=3 * money(1234.565)", "3,703.71"),
        ("=10 / 4", "2.50"),
        ("=round(MEAN(84, 85, 42, 63), 1)", "68.5"),
        ("=rounded_mean(1.0, 2.0, 2.0)", "1.7"),
        ("=1 / 0", "–"),
        ("=blank + 2", "2"),
        ("=either(blank * 2, none, 7)", "7"),
        ("=significant(0.012345, 3)", "0.0123"),
        ("=significant(12345, 2)", "12,000"),
        ("=signed(percent(12.345, 1))", "+12.3%"),
        ("=scientific(0.000123, 1)", "1.2E-04"),
        ("=share(1, 3)", "1 (33.3%)"),
        ("=deviation(57.4, 20.2)", "57.4 ± 20.2"),
        ("=deviation('Mean', 'SD')", "Mean ± SD"),
        ("=interval(1.2, 0.9, 1.6)", "1.2 (0.9–1.6)"),
        ("=bounds(-0.9, 1.6)", "-0.9 to 1.6"),
        ("=p_of_z(1.96)", "0.05"),
        ("=p_of_z(3)", "0.003"),
        ("=p_of_z(9)", "<0.001"),
        ("=raised(2.5, stars(p_of_z(3)))", "2.5**"),
        ("=tick(1 > 2 or 'a' = 'A')", "Yes"),
        ("=format(month_end(add_months(date(2024, 3, 31), -1)) + 1, '%-d %B %Y')", "1 March 2024"),
        ("=year(date(2024, 1, 1)) - 1", "2023"),
        ("=rank(5, list(7, 5, 1))", "2"),
        ("=join(list('a', 'b', 'c'), ',', 'and')", "a, b and c"),
        ("=with_unit(lower('Body mass'), 'kg')", "body mass (kg)"),
        ("Costs {money(5)} [net] \\{x\\|y}", "Costs $5.00 [net] {x|y}"),
        ("007", "007"),
    ] {
        assert_eq!(shown(formula, "", 0), expected, "{formula}");
    }
}

#[test]
fn the_notation_decides_how_a_value_is_written() {
    let accounts =
        r#""notation": {"brackets": 1}, "values": {"no_sign": 0, "detached_currency": 0}"#;
    assert_eq!(shown("=money(-1200, 0)", accounts, 0), "$(1,200)");
    assert_eq!(shown("=percent(-2, 0)", accounts, 0), "(2)%");
    let raised = r#""notation": {"power": {" × 10": 1}}"#;
    assert_eq!(shown("=scientific(0.000123, 1)", raised, 0), "1.2 × 10⁻⁴");
    let german =
        r#""notation": {"interval": {"e [l, h]": 1}}, "values": {"locale": {"german": 1}}"#;
    assert_eq!(shown("=interval(1.2, -0.9, 1600.5)", german, 0), "1,2 [-0,9; 1.600,5]");
}

#[test]
fn a_draw_reaches_both_of_its_bounds_and_no_further() {
    let genre = "columns: [{value: 0.8..1.1}]\nrows: [{count: 200}]";
    let seen = BTreeSet::from_iter(rows(&preview(genre, "", 0).unwrap().table));
    assert_eq!(Vec::from_iter(seen), ["0.8", "0.9", "1.0", "1.1"]);
}

#[test]
fn synonyms_hold_for_a_document_and_choices_do_not() {
    let different = |text: &str, seed| {
        let genre = format!("columns: [{{value: '{text}'}}]\nrows: [{{count: 40}}]");
        BTreeSet::from_iter(rows(&preview(&genre, "", seed).unwrap().table))
    };
    assert_eq!(different("[Sales|Revenue]", 0).len(), 2);
    let by_document: Vec<_> = (0..12).map(|seed| different("Sales|Revenue", seed)).collect();
    assert!(by_document.iter().all(|words| words.len() == 1));
    assert_eq!(BTreeSet::from_iter(by_document).len(), 2);
}

#[test]
fn a_variant_replaces_even_the_definition_that_chose_it() {
    let variants = "let: {a: 1}\nvariants: [{when: a = 2}, {when: a = 1, let: {a: 3}}]\n";
    assert_eq!(
        rows(&preview(&(variants.to_owned() + &of_value("=a")), "", 0).unwrap().table),
        ["3"]
    );
}

#[test]
fn cells_see_each_other_by_their_ids() {
    let genre = "
        columns:
        - {stub: true}
        - id: arm
          count: 2
          children: [{id: week, count: 2, value: =n}]
        - children: [{id: week, count: 2, value: '=sum(across(n, arm))'}]
        rows:
        - {id: one, label: A, cells: {n: =10 * arm.position + week.position}}
        - {label: B, cells: {n: =one.n + before(one.n)}}
        - {label: Sum, role: total, cells: {n: =sum(down(n))}}";
    let table = preview(genre, "", 0).unwrap().table;
    assert_eq!(
        rows(&table),
        ["A|11|12|21|22|32|34", "B|11|23|21|43|32|66", "Sum|22|35|42|65|64|100"]
    );
}

#[test]
fn a_faulty_genre_is_refused_with_its_file_its_place_and_the_cause() {
    let list = |text: &str| format!("lists:\n  crops: |\n    {text}\n{}", of_value("=pick(crops)"));
    for (genre, message) in [
        (of_value("=1 +"), "is missing at the end"),
        (of_value("=rond(1)"), "the nearest is `round`"),
        (of_value("=share(1)"), "`share` takes 2 arguments"),
        (of_value("=positon"), "line 3: nothing is named `positon`; the nearest is `position`"),
        (of_value("=money(1) / 3"), "an amount is not rounded"),
        (of_value("=interval(5, 1, 2)"), "do not agree"),
        (of_value("='a' * 2"), "a number is needed, but this is the text `a`"),
        (of_value("=blank"), "the table came out empty"),
        (of_value(&format!("={}1{}", "(".repeat(99), ")".repeat(99))), "brackets lie over"),
        (format!("let: {{a: =b, b: =a}}\n{}", of_value("=a")), "`a` depends on itself"),
        (format!("include: [../secret]\n{}", of_value("1")), "there is no such file"),
        (
            format!("languages: [en, de]\n{}", of_value("Quince")),
            "no line for these texts:\nQuince",
        ),
        (list("name\n    # none"), "has no entries"),
        (list("name; size\n    Rye; 1; 2"), "has more fields"),
        (of_value("=mean(5)"), "put `down(…)` or `across(…)` around it"),
        (of_value("position"), "write `=position`"),
        ("columns: [{value: 1}]\nrows: [{count: 4-7}]".into(), "write `4..7`"),
        ("columns: [{value: 1, chance: 40}]".into(), "outside 0 to 1"),
        ("columns:\n- label: {year}".into(), "put quotation marks"),
        ("colums: []".into(), "line 1"),
        ("about: Nothing".into(), "needs `rows` and `columns`"),
        ("columns: [{value: 1}]\nrows: [{count: 5000}]".into(), "is over 1000"),
        ("columns: [{value: 1}]\nrows: [{use: a}]\nparts: {a: [{use: a}]}".into(), "uses itself"),
    ] {
        let refusal = refusal(&genre);
        assert!(refusal.contains("own.yaml") && refusal.contains(message), "{refusal}");
    }
}

#[test]
fn the_manuals_example_adds_up() {
    let manual = include_str!("../../../../docs/genres.md");
    let example = manual.split("```yaml\n").nth(1).unwrap().split("```").next().unwrap();
    let table = preview(example, "", 0).unwrap().table;
    let number = |text: &str| text.replace(',', "").parse::<u32>().unwrap();
    for row in &rows(&table)[2..] {
        let numbers: Vec<u32> = row.split('|').skip(1).map(number).collect();
        let (total, farms) = numbers.split_last().unwrap();
        assert_eq!(*total, farms.iter().sum::<u32>());
    }
    assert!(table.caption.unwrap().starts_with("Harvest by crop and farm, 20"));
}

#[test]
fn the_manual_names_every_function() {
    let manual = include_str!("../../../../docs/genres.md");
    for name in crate::synth::genre::function_names() {
        assert!(manual.contains(&format!("`{name}(")), "{name}");
    }
}

#[test]
fn fuzz_genres() {
    let genre = "
        lists:
          kinds: |
            name; size; likelihood
            Pear|Quince; 1.5..9.0; 2
              Seed; 3
            Fig [dried|fresh]; 4
        columns:
        - {stub: true, label: Fruit}
        - {id: year, count: 1..3, label: '{year(today) - position}', value: '=share(n, 40)'}
        - {label: P, value: '=span(p_of_counts(across(n), across(40)), 2)'}
        rows:
        - {each: kinds, sort: -size, cells: {n: '=split(40, size) + above(1)'}, children: [{each: kinds, order: repeating}]}
        - {label: All, role: total, beside: true, cells: {n: =sum(down(n))}}
        captions: ['{format(today + 3, \"%B\")} {scientific(vary(2.0, 3), 2)}']";
    let (profile, corpus) = (profile(""), Corpus::built_in(Language::En));
    fuzz(vec![seed("own.yaml", genre, &[])], 400, |_, file| {
        drop(preview_of_file(file, &profile, &corpus, 0))
    });
}
