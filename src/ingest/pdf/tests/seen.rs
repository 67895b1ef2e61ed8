//! What a reader cannot see is not read, and what a viewer adds is.

use super::samples::{Pdf, first_page, scan, text_of};

const PRICE: &str = "BT /F 10 Tf 50 50 Td (517) Tj ET";
const BOX: &str = "48 47 30 12 re f";

fn seen(content: &str) -> String {
    let states = "/ExtGState<</Clear<</ca 0>>/Half<</ca 0.5>>/Marker<</BM/Multiply>>>>";
    text_of(&Pdf::of(&[content]).with("", "", states))
}

#[test]
fn text_under_an_opaque_shape_is_not_read() {
    assert_eq!(seen(&format!("{PRICE} 1 g {BOX} 0 g BT /F 10 Tf 50 50 Td (1517) Tj ET")), "1517");
    for cover in [
        BOX,
        "/Marker gs 48 47 30 12 re f",
        "48 47 30 6 re 48 53 30 6 re f",
        "40 40 m 90 45 l 90 65 l 40 60 l f",
        "14 w 45 53 m 80 53 l S",
        "30 0 0 12 48 47 cm BI /W 1/H 1/BPC 8/CS/G/F/AHx ID ff> EI",
    ] {
        assert_eq!(seen(&format!("{PRICE} {cover}")), "", "{cover}");
    }
}

#[test]
fn text_that_shows_through_or_beside_a_later_shape_is_read() {
    for shape in [
        "/Half gs 48 47 30 12 re f",
        "/Marker gs 1 1 0 rg 48 47 30 12 re f",
        "40 40 50 30 re 45 45 40 20 re f*",
        "0.9 g 40 39 50 12 re f",
        "0 0 5 5 re W n 48 47 30 12 re f",
        "14 w 20 53 m 49 53 l S",
    ] {
        assert_eq!(seen(&format!("{PRICE} {shape}")), "517", "{shape}");
    }
}

#[test]
fn text_is_read_only_where_it_differs_from_its_ground() {
    assert_eq!(seen(&format!("{BOX} {PRICE}")), "");
    assert_eq!(seen(&format!("{BOX} 1 g {PRICE}")), "517");
    assert_eq!(seen(&format!("{BOX} 1 g {BOX} {PRICE}")), "");
    let gradient: String =
        (0..30).map(|step| format!("0.{step:02} g 40 {} 50 1 re f ", 40 + step)).collect();
    assert_eq!(seen(&format!("{gradient} 1 g {PRICE}")), "517");
    assert_eq!(seen(&format!("20 w 40 53 m 90 53 l S 1 g {PRICE}")), "517");
}

#[test]
fn invisible_text_is_read_only_as_the_text_layer_of_a_scan() {
    let print = format!("q 400 0 0 400 0 0 cm {} Q", scan());
    let word = |index| {
        format!("BT /F 10 Tf {} {} Td (word) Tj ET ", 30 + 70 * (index % 5), 340 - 45 * (index / 5))
    };
    let layer: String = (0..30).map(word).collect();
    let words_read = |content: String| seen(&content).matches("word").count();
    for unseen in ["3 Tr", "/Clear gs"] {
        assert_eq!(seen(&format!("0.9 g {BOX} 0 g {unseen} {PRICE}")), "");
        assert_eq!(words_read(format!("{print} {unseen} {layer}")), 30);
    }
    assert_eq!(words_read(format!("{layer} {print}")), 30);
    assert_eq!(words_read(format!("{print} 28 336 42 18 re f 3 Tr {layer}")), 29);
    // This lies under the scan's bare paper, and so is none of its print.
    assert_eq!(words_read(format!("BT /F 10 Tf 20 10 Td (word) Tj ET {layer} {print}")), 30);
    assert_eq!(seen(&format!("7 Tr {PRICE} {BOX}")), "517");

    let mut pdf = Pdf::of(&["/Clear gs /T Do"]);
    let form = pdf.add_form("/Group<</S/Transparency>>", PRICE);
    let resources = format!("/ExtGState<</Clear<</ca 0>>>>/XObject<</T {form} 0 R>>");
    assert_eq!(text_of(&pdf.with("", "", &resources)), "");
}

#[test]
fn a_layer_that_is_off_hides_content_forms_and_annotations() {
    for (expression, text) in [("[/And 6 0 R]", ""), ("[/Or[/Not 6 0 R]6 0 R]", "517")] {
        let with = |content: &str, page: &str| {
            let mut pdf = Pdf::of(&[content]);
            pdf.add("<</Type/OCG/Name(Draft)>>");
            pdf.add(format!("<</Type/OCMD/VE{expression}>>"));
            pdf.add_form("/OC 7 0 R", PRICE);
            pdf.add_form("", PRICE);
            let layers = "/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>";
            text_of(&pdf.with(layers, page, "/Properties<</L 7 0 R>>/XObject<</T 8 0 R>>"))
        };
        assert_eq!(with(&format!("/OC/L BDC {PRICE} EMC"), ""), text);
        assert_eq!(with("/T Do", ""), text);
        let stamp = "/Annots[<</Subtype/Stamp/Rect[0 0 400 400]/OC 7 0 R/AP<</N 9 0 R>>>>]";
        assert_eq!(with("", stamp), text);
    }
}

#[test]
fn a_field_shows_its_value_if_its_appearance_is_missing_or_outdated() {
    let field = |form: &str, entries: &str| {
        let mut pdf = Pdf::of(&[""]);
        pdf.add_form("", PRICE);
        let page = format!("/Annots[<</Subtype/Widget/Rect[0 0 400 400]{entries}>>]");
        text_of(&pdf.with(&format!("/AcroForm<</DA(/F 9 Tf){form}>>"), &page, ""))
    };
    let outdated = "/NeedAppearances true";
    assert_eq!(field("", "/FT/Tx/V(12.5 kg)"), "12.5 kg");
    assert_eq!(field("", "/FT/Tx/V(12)/AP<</N 6 0 R>>"), "517");
    let inherited = "/Parent<</FT/Tx/V<feff05e905dc05dd00200031 0032>>>/AP<</N 6 0 R>>";
    assert_eq!(field(outdated, inherited), "שלם 12");
    assert_eq!(field(outdated, "/FT/Ch/V(b)/Opt[[(a)(Air)][(b)(Boat)]]"), "Boat");
    assert_eq!(field("", "/FT/Btn/AS/On/AP<</N<</On 6 0 R>>>>"), "✓");
    assert_eq!(field("", "/FT/Btn/AS/Off/AP<</N<</Off 6 0 R>>>>"), "");
    assert_eq!(field(outdated, "/FT/Tx/Ff 8192/V(secret)"), "");
}

#[test]
fn annotations_without_an_appearance_still_cover_and_strike() {
    let page = |entries: &str| {
        let annotation = format!("/Annots[<</Rect[48 47 78 59]{entries}>>]");
        first_page(&Pdf::of(&[PRICE]).with("", &annotation, ""))
    };
    assert!(page("/Subtype/Square/IC[0 0 0]").words.is_empty());
    assert!(page("/Subtype/StrikeOut/QuadPoints[50 58 67 58 50 48 67 48]").words[0].struck);
}

#[test]
fn transparent_text_is_read_where_a_mask_draws_it_and_not_as_a_shadow() {
    let over_mask = |more: &str| {
        let mut pdf = Pdf::of(&[&format!("q /Mask gs {BOX} /Clear gs {PRICE} Q {more}")]);
        let mask = pdf.add_form("/Group<</S/Transparency>>", PRICE);
        let states =
            format!("/ExtGState<</Clear<</ca 0>>/Mask<</SMask<</S/Alpha/G {mask} 0 R>>>>>>");
        text_of(&pdf.with("", "", &states))
    };
    assert_eq!(over_mask(""), "517");
    assert_eq!(over_mask("BT /F 10 Tf 51 51 Td (9) Tj ET"), "9");
}
