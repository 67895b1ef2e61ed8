use super::cell::Reading;
use super::{Shape, add_grammar};
use crate::page::Table;
use crate::synth::content::Corpus;
use crate::synth::profile::{Discipline, Grouping, Mark, Measure, Orientation, Profile};
use crate::synth::{Language, Preview, Source};
use crate::table_readers::read_html;

/// Rows are parted by `;;` and cells by `|`. `>` widens the cell before it.
fn table(header_rows: usize, text: &str) -> Table {
    let mut html = String::from("<table>");
    for row in text.split(";;") {
        html += "<tr>";
        for cell in row.trim().split('|') {
            let span = 1 + cell.len() - cell.trim_end_matches('>').len();
            let text = cell.trim_end_matches('>').replace('<', "&lt;");
            html += &format!("<td colspan={span}>{text}</td>");
        }
    }
    Table { header_rows: Some(header_rows), ..read_html(&html).unwrap().remove(0) }
}

fn baseline() -> Table {
    table(1, "|Zorblax (n = 4817)|Quixotine (n = 4903)|P value;; Wobble age|57.43 ± 20.21|58.19 ± 19.77|0.613;;
        Flumph|||;; Snark|2291 (47.6)|2310 (47.1)|<0.001;; Boojum|2526 (52.4)|2593 (52.9)|;; Vorpal mass|81.37 ± 9.14|80.92 ± 8.88|0.274")
}

fn yields() -> Table {
    table(2, "|Gimble>|Tove>;; Mome|Mean|SD|Mean|SD;; Rath|7391.5|12.7|0.731|0.052;; Borogove|6518.2|31.9|0.864|0.047;;
        Jubjub|8093.1|27.3|0.592|0.061")
}

fn profile_of(tables: &[Table]) -> Profile {
    let shapes: Vec<Shape> = tables.iter().filter_map(Shape::of).collect();
    let mut profile =
        Profile::parse(r#"{"format": 4, "tables": [{"genres": {"baseline": 3, "random": 2}}]}"#)
            .unwrap();
    add_grammar(&mut profile, &Vec::from_iter(&shapes));
    Profile::parse(&serde_json::to_string(&profile).unwrap()).unwrap()
}

fn drawn(profile: &Profile, count: u64) -> Vec<Table> {
    let (source, corpus) =
        (Source::Grammar(&profile.grammars["fitted"]), Corpus::built_in(Language::En));
    (0..count).map(|seed| Preview::of(source, profile, &corpus, seed).unwrap().table).collect()
}

#[test]
fn a_cell_is_reduced_to_its_measure_its_form_and_its_mark() {
    use Measure::*;
    for (text, measure, form, mark) in [
        ("1,204", Count, "m", None),
        ("−0.35**", Number, "m", Some(Mark::Stars)),
        ("12 (34.3%)", Share, "n (p%)", None),
        ("16/18 (88.9)", Share, "n/N (p)", None),
        ("46.4 (2.3)", Deviation, "m (s)", None),
        ("6.27 ± 0.75 ab", Deviation, "m ± s", Some(Mark::SpacedLetters)),
        ("5.68b ± 0.38", Deviation, "m ± s", Some(Mark::InnerLetters)),
        ("0.34 +/- 0.54ᵃ", Deviation, "m +/- s", Some(Mark::RaisedLetters)),
        ("-1.4 (-2.7 to -0.2)", Interval, "m (l to h)", None),
        ("1·9 [1·1–3·6]", Interval, "m [l–h]", None),
        ("-0.08 - 0.35", Range, "l - h", None),
        ("<.001", Probability, "m", None),
        ("p = 0.62", Probability, "P = m", None),
        ("1.8E-03", Scientific, "m", None),
        ("$1,200", Money, "m", None),
        ("12 g", Quantity, "m", None),
        ("３５人", Quantity, "m", None),
        ("１２（３４．３％）", Share, "n(p%)", None),
        ("Smith et al., 2011", Citation, "", None),
        ("IR64", Code, "", None),
        ("3 March 2021", Date, "", None),
        ("营业收入", Label, "", None),
    ] {
        let read = Reading::of(text, '.');
        assert_eq!(
            (read.measure, read.form.as_str(), read.mark),
            (Some(measure), form, mark),
            "{text}"
        );
    }
    let read = Reading::of("1.234,56 (1.100,2; 1.300,9)", ',');
    assert_eq!((read.number, read.decimals, read.form.as_str()), (Some(1234.56), 2, "m (l; h)"));
    assert_eq!(Reading::of("–", '.').measure, None);
}

#[test]
fn a_shape_tells_which_way_the_variables_run() {
    use Measure::*;
    let shape = Shape::of(&baseline()).unwrap();
    assert_eq!((shape.orientation, shape.body.grouping), (Orientation::Rows, Grouping::Sections));
    assert_eq!(shape.header.sequence, [Value, Value, Probability]);
    assert_eq!(shape.body.sequence[..3], [Deviation, Group, Share]);
    assert!(shape.header.sizes && shape.header.blank_corner == Some(true));

    let shape = Shape::of(&yields()).unwrap();
    assert_eq!(
        (shape.orientation, &shape.header.sequence[..]),
        (Orientation::Columns, &[Group, Group][..])
    );
    assert_eq!(shape.header.groups, [[Number, Spread]]);
}

#[test]
fn decimal_commas_and_ideographs_give_the_same_shape() {
    let german = table(
        1,
        "Sorte|Ertrag|Anteil;; Aa|1.391,5|0,73 ± 0,05;; Bb|6.518,2|0,86 ± 0,04;; Summe|7.909,7|",
    );
    let chinese = table(
        1,
        "品种|产量|比例;; 甲|1,391.5|0.73 ± 0.05;; 乙|6,518.2|0.86 ± 0.04;; 合计|7,909.7|",
    );
    for table in [german, chinese] {
        let shape = Shape::of(&table).unwrap();
        assert_eq!(shape.header.sequence, [Measure::Number, Measure::Deviation]);
        let written = &shape.cells.figures[0];
        assert_eq!((written.decimals, written.magnitude.unwrap().floor()), (1.0, 3.0));
        assert!(shape.body.total);
    }
}

#[test]
fn the_words_of_a_table_tell_its_discipline() {
    let discipline = |text| Shape::of(&table(1, text)).unwrap().discipline.unwrap();
    assert_eq!(discipline("Event|Placebo;; Nausea|3;; Headache|4"), Discipline::Trials);
    assert_eq!(discipline("Cultivar|Tillers;; Sorghum|3;; Barley|4"), Discipline::Plants);
    assert_eq!(discipline("Assets|2020;; Goodwill|3;; Inventories|4"), Discipline::Finance);
}

#[test]
fn a_grammar_holds_no_word_or_number_of_its_tables() {
    let odd = table(
        1,
        "Frabjous|Uffish|Manxome;; Tulgey|7719 whiffs|5531 (Burbled);; Galumph|8827 whiffs|¤6643¤",
    );
    let tables = [baseline(), yields(), odd];
    let json = serde_json::to_string(&profile_of(&tables).grammars).unwrap().to_lowercase();
    // These say what a column is, and the grammar has words of its own for that.
    let ours = ["value", "mean"];
    for cell in tables.iter().flat_map(|table| &table.cells) {
        let text = cell.known_text().to_lowercase();
        let pieces = text.split(|sign: char| !sign.is_alphanumeric() && !".¤".contains(sign));
        for piece in pieces.filter(|piece| piece.len() > 3 && !ours.contains(piece)) {
            assert!(!json.contains(piece), "{piece}");
        }
    }
}

#[test]
fn five_tables_give_new_ones_of_their_kind() {
    let profile = profile_of(&[baseline(), baseline(), baseline(), yields(), yields()]);
    assert_eq!(
        serde_json::json!(profile.tables[0].kind.genres),
        serde_json::json!({"baseline": 3.0, "grammar": 2.0})
    );
    let tables = drawn(&profile, 60);
    let sizes: std::collections::BTreeSet<_> =
        tables.iter().map(|table| (table.rows, table.columns)).collect();
    assert!(
        sizes.len() > 5 && sizes.iter().all(|(rows, columns)| *rows <= 16 && *columns <= 7),
        "{sizes:?}"
    );
    let shapes: Vec<Shape> = tables.iter().filter_map(Shape::of).collect();
    let with = |measure| {
        shapes
            .iter()
            .filter(|shape| shape.cells.figures.iter().any(|it| it.measure == measure))
            .count()
    };
    assert!(with(Measure::Deviation) > 15 && with(Measure::Spread) > 10);
    assert_eq!(with(Measure::Interval) + with(Measure::Money), 0);
}

#[test]
fn any_one_table_gives_a_grammar_that_can_be_drawn_from() {
    for (header_rows, text) in [
        (0, "a;; b"),
        (1, "a|b;; |c"),
        (0, "1|2;; 3|4"),
        (5, "a>;; b|c;; d|e"),
        (1, "x|P;; a|<0.01;; b|0.5"),
        (1, "x|n|%;; Total|9e99|99999999999999999999999;; b|–|–"),
        (1, "Date|Done;; 3 March 2021|✓;; 9 March 2021|"),
        (2, "|g>>;; |a|b|(1);; s|||;; |1|2|(3);; |4|5|(6)"),
    ] {
        let profile = profile_of(&[table(header_rows, text)]);
        assert!(
            drawn(&profile, 12).iter().all(|table| table.rows > 0 && table.columns > 0),
            "{text}"
        );
    }
}

#[test]
fn appended_profiles_keep_their_own_grammars() {
    let (mut all, other) = (profile_of(&[baseline()]), profile_of(&[yields()]));
    all.append(other.clone(), "other/", 1.0);
    all.append(Profile::parse(r#"{"format": 4}"#).unwrap(), "plain/", 1.0);
    all.validate().unwrap();
    let names: Vec<&String> =
        all.tables.iter().flat_map(|table| table.kind.grammar.0.keys()).collect();
    assert_eq!(names, ["fitted", "other/fitted", "encyclopedia"]);
    assert_eq!(all.grammar("other/fitted"), other.grammar("fitted"));
}

#[test]
fn a_faulty_grammar_is_refused_with_its_place() {
    let json = serde_json::to_value(profile_of(&[baseline()])).unwrap();
    for (pointer, value, message) in [
        (
            "/tables/0/grammar",
            r#"{"mine": 1}"#,
            "tables[0].grammar: no grammar is named \"mine\"; the names are fitted,",
        ),
        ("/grammars/fitted/classes", "[]", "has no classes"),
        (
            "/grammars/fitted/classes/0/rows/count",
            "[1, 900]",
            "rows.count: 900 is outside 1 to 200",
        ),
        ("/grammars/fitted/classes/0/tables", "{}", "at least one above 0"),
        ("/grammars/fitted/figures/share/forms", r#"{"n \\input": 1}"#, "is no form"),
    ] {
        let mut json = json.clone();
        *json.pointer_mut(pointer).unwrap() = serde_json::from_str(value).unwrap();
        let refusal = Profile::parse(&json.to_string()).unwrap_err().to_string();
        assert!(refusal.contains(message), "{refusal}");
    }
}
