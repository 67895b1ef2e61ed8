//! Glyphs → words.

use super::samples::{Pdf, first_page, page_with, read};
use crate::page::Word;

fn pdf(content: &str) -> Pdf {
    Pdf::of(&[&format!("BT /F 10 Tf 10 50 Td {content} ET")])
}

fn texts_in(pdf: &Pdf) -> Vec<String> {
    first_page(pdf).words.into_iter().filter_map(|word| word.text).collect()
}

fn texts(content: &str) -> Vec<String> {
    texts_in(&pdf(content))
}

/// Of `content` in a font whose letters from `a` on are said to be `letters`.
fn texts_in_font(content: &str, letters: &[&str]) -> Vec<String> {
    texts_in(&pdf(&format!("/G 10 Tf {content}")).with_texts(letters))
}

#[test]
fn untidy_text_reads_as_it_looks() {
    assert_eq!(texts("[(net)-280(cost)] TJ"), ["net", "cost"]);
    assert_eq!(texts("2 Tc (TOTAL COST) Tj"), ["TOTAL", "COST"]);
    assert_eq!(texts("(Cost . . . . . 12 ..) Tj"), ["Cost", "12", ".."]);
    assert!(texts("1 g (white) Tj").is_empty());
    assert_eq!(texts("11.12 0 Td (34) Tj -11.12 0 Td (12) Tj"), ["1234"]);
    assert_eq!(texts(r"[(caf\302)445(e)] TJ"), ["café"]);
}

#[test]
fn a_glyph_that_is_drawn_again_is_read_once() {
    for content in ["(twice) Tj 0.3 0 Td (twice) Tj", "2 Tr (tw) Tj (ice) Tj"] {
        let [word] = first_page(&pdf(content)).words.try_into().unwrap();
        assert_eq!((word.text.as_deref(), word.weight), (Some("twice"), Some(700)));
    }
    let [shadowed] =
        first_page(&pdf("0.5 g (twice) Tj 1 0 0 rg -1 1 Td (twice) Tj")).words.try_into().unwrap();
    assert_eq!(shadowed.color.as_deref(), Some("#ff0000"));
    assert_eq!(texts("(ill 1100) Tj"), ["ill", "1100"]);
}

#[test]
fn a_line_on_the_edge_of_two_bands_is_whole_wherever_the_edge_lies() {
    for edge in (0..40).map(|step| 47.0 + 0.3 * step as f32) {
        let line = "BT /F 10 Tf 10 50 Td (Tilly paid 1,040.5) Tj ET";
        let band = |y, height| format!("q 0 {y} 400 {height} re W n {line} Q\n");
        let content = band(edge, 400.0 - edge) + &band(0.0, edge);
        assert_eq!(texts_in(&Pdf::of(&[&content])), ["Tilly", "paid", "1,040.5"], "{edge}");
    }
}

#[test]
fn a_clipped_comma_stays_and_a_hidden_line_goes() {
    let content = "0 49.9 400 12 re W n BT /F 10 Tf 10 50 Td (8,125) Tj 0 -12 Td (hidden) Tj ET";
    assert_eq!(texts_in(&Pdf::of(&[content])), ["8,125"]);
}

#[test]
fn no_word_runs_across_a_rule_unless_it_overflows_its_cell() {
    let with_rule = |x: f32, text: &str| {
        texts_in(&Pdf::of(&[&format!("BT /F 10 Tf 10 50 Td {text} ET 0.4 w {x} 45 m {x} 62 l S")]))
    };
    assert_eq!(with_rule(21.5, "(12) Tj 12 0 Td (34) Tj"), ["12", "34"]);
    assert_eq!(with_rule(23.0, "(1234) Tj"), ["1234"]);
}

#[test]
fn raised_digits_are_superscripts() {
    let raised = |text| format!("/F 6 Tf 3.5 Ts ({text}) Tj /F 10 Tf 0 Ts");
    assert_eq!(texts(&format!("(39.56) Tj {}", raised("2"))), ["39.56²"]);
    assert_eq!(texts(&format!("(10) Tj {} ( m) Tj", raised("-3"))), ["10⁻³", "m"]);
    let isotope = format!("{} (C on 4) Tj {}", raised("14"), raised("th"));
    assert_eq!(texts(&isotope), ["¹⁴C", "on", "4th"]);
    let noted = format!("(12) Tj {} ( Mass) Tj {}", raised("d"), raised("a,B"));
    assert_eq!(texts(&noted), ["12ᵈ", "Massᵃ,ᴮ"]);
    assert_eq!(texts("(7.5) Tj 4 Ts (1) Tj"), ["7.5¹"]);
    assert_eq!(texts("(H) Tj /F 6 Tf -2 Ts (2) Tj /F 10 Tf 0 Ts (5) Tj"), ["H25"]);
    assert_eq!(texts("(10) Tj /F 6 Tf -2 Ts (2) Tj"), ["10₂"]);
}

#[test]
fn right_to_left_text_is_in_logical_order_and_base_letters() {
    let hebrew = |content: &str| texts_in_font(content, &["ש", "ל", "ם", "י"]);
    assert_eq!(hebrew("(1,250 cd cba) Tj"), ["שלם", "ים", "1,250"]);
    assert_eq!(hebrew("30 0 Td (a) Tj -6 0 Td (b) Tj -6 0 Td (c) Tj"), ["שלם"]);
    assert_eq!(hebrew("30 0 Td (a) Tj -6 0 Td (b) Tj -2 0 Td (c) Tj"), ["שלם"]);
    // A file may name a bracket by its look or by its meaning.
    for bracketed in [r"(\(cd\) cba) Tj", r"(\)cd\( cba) Tj"] {
        assert_eq!(hebrew(bracketed), ["שלם", "(ים)"]);
    }
    // An alef that starts where its lam does, whichever is drawn first.
    for content in ["(a) Tj 0 0 Td (b) Tj", "(b) Tj 0 0 Td (a) Tj"] {
        assert_eq!(texts_in_font(content, &["ا", "ل"]), ["لا"]);
    }
    let forms = ["\u{feb3}", "\u{fefc}", "\u{fee1}"];
    assert_eq!(texts_in_font("(%15 cba) Tj", &forms), ["سلام", "15%"]);
}

#[test]
fn shaped_clusters_are_in_logical_order() {
    let hindi = |content: &str| texts_in_font(content, &["ि", "द", "न", "्"]);
    assert_eq!(hindi("(abc) Tj"), ["दिन"]);
    assert_eq!(hindi("/Span<</ActualText<feff0930094d0926>>>BDC (bd) Tj EMC (c) Tj"), ["र्दन"]);
}

#[test]
fn cjk_text_in_a_font_that_is_not_embedded_has_its_words() {
    let font = "/Subtype/Type0/BaseFont/STSong-Light/Encoding/UniGB-UCS2-H/DescendantFonts[<</Subtype\
        /CIDFontType0/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 0>>>>]";
    let [word] =
        first_page(&pdf("/G 10 Tf <5c71ff0c6c34> Tj").with_font(font)).words.try_into().unwrap();
    assert_eq!((word.text.as_deref(), word.bounds.width().round()), (Some("山，水"), 29.0));
}

#[test]
fn a_font_without_a_character_map_is_read_only_if_its_glyphs_fit_the_standard_order() {
    let read_as = |comma: [i16; 2]| {
        let glyphs = [(15, comma), (20, [0, 700]), (23, [0, 700])];
        let (mut pages, warnings) = read(&pdf("/G 10 Tf <0014000f0017> Tj").with_subset(&glyphs));
        let text = pages.remove(0).words.remove(0).text;
        assert_eq!(warnings.iter().any(|it| it.contains("do not name every")), text.is_some());
        text
    };
    assert_eq!(read_as([-120, 110]).unwrap(), "1,4");
    assert_eq!(read_as([0, 700]), None);
}

#[test]
fn a_substitute_font_keeps_the_advances_of_the_one_it_stands_for() {
    let font = "/Subtype/TrueType/BaseFont/Narrow/Encoding/WinAnsiEncoding/FirstChar 65/LastChar 66/Widths[380 380]";
    assert_eq!(texts_in(&pdf("/G 10 Tf (AB) Tj /F 10 Tf ( BA) Tj").with_font(font)), ["AB", "BA"]);
}

#[test]
fn a_word_has_its_size_weight_slant_colour_and_direction() {
    let content = "(plain) Tj /G 14 Tf 0 0 1 rg 0 1 -1 0 90 90 Tm (fancy) Tj /F 8 Tf 1 0 0.3 1 9 9 Tm (sheared) Tj";
    let words =
        first_page(&pdf(content).with_font("/Subtype/Type1/BaseFont/Times-BoldItalic")).words;
    let style = |word: &Word| {
        (word.size.map(f32::round), word.weight, word.italic, word.color.clone(), word.rotation)
    };
    assert_eq!(style(&words[0]), (Some(10.0), Some(400), Some(false), Some("#000000".into()), 0));
    assert_eq!(style(&words[1]), (Some(14.0), Some(700), Some(true), Some("#0000ff".into()), 270));
    assert_eq!((words[2].size.map(f32::round), words[2].italic), (Some(8.0), Some(true)));
}

#[test]
fn a_watermark_over_text_is_not_read_and_a_title_beside_it_is() {
    let text = "(small words here) Tj";
    let large = |rise| format!("{text} 0.8 g /F 60 Tf 0 {rise} Td (DRAFT) Tj");
    assert_eq!(texts(&large(-20)), ["small", "words", "here"]);
    assert_eq!(texts(&large(20)), ["small", "words", "here", "DRAFT"]);
}

#[test]
fn a_small_watermark_is_not_read_and_a_slanted_heading_or_grey_note_is() {
    let text = "(small words stand here) Tj";
    let stamp =
        |ink, place| texts(&format!("{text} {ink} g /F 14 Tf {place} Tm (DO NOT COPY) Tj")).len();
    assert_eq!(stamp("0", "0.96 0.26 -0.26 0.96 10 40"), 4);
    assert_eq!(stamp("0.8", "1 0 0 1 12 48"), 4);
    assert_eq!(stamp("0.8", "0.87 0.5 -0.5 0.87 10 200"), 4);
    assert_eq!(stamp("0", "0.87 0.5 -0.5 0.87 10 200"), 7);
    assert_eq!(stamp("0.7", "1 0 0 1 10 200"), 7);
    assert_eq!(texts("(a) Tj /Artifact<</Subtype/Watermark>>BDC ( copy) Tj EMC"), ["a"]);
}

#[test]
fn actual_text_is_in_the_encoding_of_pdf_strings() {
    assert_eq!(texts(r"/Span<</ActualText(\212\2407)>>BDC (-E7) Tj EMC"), ["−€7"]);
}

#[test]
fn a_line_through_a_word_strikes_it_unless_it_is_a_rule_of_the_table() {
    let struck = |line: &str| {
        let page = page_with(&format!("BT /F 10 Tf 50 50 Td (31.50 27.00) Tj ET 0.6 w {line} S"));
        (page.words.iter().map(|word| word.struck).collect::<Vec<_>>(), page.rules.len())
    };
    assert_eq!(struck("50 53 m 75 53 l"), (vec![true, false], 0));
    assert_eq!(struck("50 48.5 m 75 48.5 l"), (vec![false, false], 1));
    assert_eq!(struck("0.8 G 50 53 m 75 53 l"), (vec![false, false], 1));
    assert_eq!(struck("20 53 m 200 53 l"), (vec![false, false], 1));
}
