//! Signs that are drawn as shapes, typed as borders, or set in symbol fonts.

use super::samples::{Pdf, text_of};

/// What is read beside two rows under a heading, if each has `shape` in a box of 10 points.
fn drawn(shape: &str) -> String {
    let row =
        |y| format!("BT /F 10 Tf 20 {y} Td (Row) Tj ET q 1 0 0 1 150 {} cm {shape} Q ", y - 1);
    let content = format!("BT /F 10 Tf 145 120 Td (Has) Tj ET {}{}", row(100), row(80));
    text_of(&Pdf::of(&[&content])).replace("Has Row Row", "").trim().to_owned()
}

#[test]
fn drawn_ticks_crosses_and_dots_are_read() {
    let circle = "10 5 m 10 7.76 7.76 10 5 10 c 2.24 10 0 7.76 0 5 c 0 2.24 2.24 0 5 0 c 7.76 0 10 2.24 10 5 c";
    for (shape, text) in [
        ("0 4 m 3 0 l 10 9 l S", "✓ ✓"),
        ("0 4 m 3 0 l S 3 0 m 10 9 l S", "✓ ✓"),
        ("0 4 m 3.5 0 l 10 7.5 l 9 8.5 l 3.5 2.5 l 1 5 l f", "✓ ✓"),
        (&format!("{circle} f 1 G 2.5 5 m 4.3 3 l 7.5 7 l S"), "✓ ✓"),
        ("0 0 m 8 8 l 0 8 m 8 0 l S", "✗ ✗"),
        (&format!("{circle} f"), "● ●"),
        (&format!("{circle} S"), "○ ○"),
        ("0 8 m 4 0 l 8 8 l S", ""),
        ("0 0 m 4 8 l 8 0 l f", ""),
        ("0 0 8 8 re S", ""),
    ] {
        assert_eq!(drawn(shape), text, "{shape}");
    }
}

#[test]
fn typed_borders_are_no_text() {
    for (line, bar) in [("+--------+--------+", "|"), ("###################", "#")] {
        let rows =
            ["nut ", "bolt", "pin "].map(|name| format!("({bar} {name}   {bar}     12 {bar}) '"));
        let content =
            format!("BT /G 10 Tf 12 TL 20 200 Td ({line}) ' {} ({line}) ' ET", rows.concat());
        let pdf = Pdf::of(&[&content]).with_font("/Subtype/Type1/BaseFont/Courier");
        assert_eq!(text_of(&pdf), "nut 12 bolt 12 pin 12", "{bar}");
    }
}

#[test]
fn dashes_among_figures_are_a_value_and_those_under_a_column_are_a_rule() {
    let line = |y: u8, [first, second]: [&str; 2]| {
        format!("BT /F 10 Tf 20 {y} Td ({first}) Tj 80 0 Td ({second}) Tj ET ")
    };
    let content = line(100, ["4.5", "----"]) + &line(80, ["----", "----"]);
    assert_eq!(text_of(&Pdf::of(&[&content])), "4.5 ----");
}

#[test]
fn a_flat_glyph_that_nothing_names_is_a_minus() {
    let content = "BT /G 10 Tf 20 50 Td <0003> Tj /F 10 Tf (4.5) Tj ET";
    assert_eq!(text_of(&Pdf::of(&[content]).with_subset(&[(3, [230, 280])])), "−4.5");
}

#[test]
fn bars_within_the_text_of_cells_stay() {
    let content = "BT /F 10 Tf 12 TL 20 200 Td (10 | red) ' (20 | blue) ' (30 | x |) ' ET";
    assert_eq!(text_of(&Pdf::of(&[content])), "10 | red 20 | blue 30 | x |");

    let rows = [
        "+--------+----+",
        "| a | b  |  1 |",
        "| c | d  |  2 |",
        "| e      |  3 |",
        "+--------+----+",
    ];
    let content = format!("BT /G 10 Tf 12 TL 20 200 Td ({}) ' ET", rows.join(") ' ("));
    let pdf = Pdf::of(&[&content]).with_font("/Subtype/Type1/BaseFont/Courier");
    assert_eq!(text_of(&pdf), "a | b 1 c | d 2 e 3");
}
