//! Print whose text the file lacks or gets wrong has words without text, and is named as unread.

use image::imageops::crop_imm;

use super::samples::{Pdf, first_page, inline, page_with, printed, scan, table, text_of};
use crate::detect::{Finder, Method, Model};
use crate::extract::{Ocr, with_tables};
use crate::files::file_of;
use crate::page::{Page, UnreadKind};

fn detected(content: &str) -> Page {
    let model = Model::built_in();
    let detector = model.detector(Method::Statistical).unwrap().clone();
    with_tables(page_with(content), None, &Finder::new(detector, Vec::new()).unwrap(), &Ocr::Never)
}

/// Four letters of two widths, each a shape like an "F" or a plain stem.
fn outlined_word(x: usize, y: usize) -> String {
    let letter = |x, width| {
        format!(
            "q 1 0 0 1 {x} 0 cm 0 0 m 1 0 l 1 3 l 3 3 l 3 4 l 1 4 l 1 6 l {width} 6 l {width} 7 l 0 7 l f Q "
        )
    };
    let [first, second, last] = [letter(0, 4), letter(5, 5), letter(14, 4)];
    format!("q 1 0 0 1 {x} {y} cm {first}{second} 11.5 0 1 7 re f {last}Q ")
}

#[test]
fn outlined_letters_are_words_and_their_stems_no_rules() {
    let words = (0..18).map(|index| outlined_word(50 + 90 * (index % 3), 200 - 16 * (index / 3)));
    let content: String = words.collect();
    for turn in ["", "0 1 -1 0 400 0 cm"] {
        let page = page_with(&format!("{turn} {content}"));
        assert_eq!((page.words.len(), page.rules.len()), (18, 0), "{turn}");
        assert!(page.unread[0].reason.contains("outlines"));
    }
}

#[test]
fn a_few_outlined_words_are_unread_only_if_they_lie_in_a_table() {
    let logo = detected(&format!("{} {}", table(), outlined_word(300, 380)));
    assert!(logo.unread.is_empty() && !logo.tables[0].has_unread_text());
    let content = format!("{} {}", table().replace("(230)", "()"), outlined_word(150, 152));
    let page = detected(&content);
    assert!(page.tables[0].has_unread_text() && page.unread[0].kind == UnreadKind::Text);
}

#[test]
fn a_font_whose_map_belies_its_glyphs_is_not_believed() {
    let read_as = |letters: &str| {
        let texts: Vec<&str> = letters.split_inclusive(|_| true).collect();
        let content = "BT /G 10 Tf 20 50 Td (badge pick half) Tj /F 10 Tf ( sound) Tj ET";
        text_of(&Pdf::of(&[content]).with_texts(&texts))
    };
    assert_eq!(read_as("abcdefghijklmnop"), "badge pick half sound");
    assert_eq!(read_as("lmnopqrstuvwxyza"), "? ? ? sound");
    assert_eq!(read_as("!\"#$%&'()*+,-./0"), "? ? ? sound");
}

#[test]
fn a_pasted_picture_of_a_table_is_a_table_without_text() {
    let with = |words: &str| {
        let text = format!("BT /F 10 Tf 20 165 Td ({words} shows the stock at the gate) Tj ET");
        detected(&format!("q 200 0 0 200 20 180 cm {} Q {text}", scan()))
    };
    let page = with("This");
    assert_eq!(page.words.iter().filter(|word| word.text.is_none()).count(), 30);
    assert!(page.unread[0].reason.contains("picture"), "{:?}", page.tables);
    assert!(with("Figure 2").unread.is_empty());
}

#[test]
fn a_file_that_is_cut_short_and_a_damaged_form_are_unread_in_part() {
    let bytes = Pdf::of(&[&table(), &table()]).bytes();
    let fault = crate::read_pages(file_of(&bytes[..bytes.len() - 21])).unwrap_err();
    assert!(fault.to_string().contains("page 2: the file is cut short"));
    let padded = file_of([bytes, vec![b' '; 5000]].concat());
    assert_eq!(crate::read_pages(padded).unwrap().len(), 2);

    let mut pdf = Pdf::of(&[&format!("{} /T Do", table())]);
    let form = pdf.add_form("/Filter/FlateDecode", "not packed");
    let page = first_page(&pdf.with("", "", &format!("/XObject<</T {form} 0 R>>")));
    assert_eq!(page.unread[0].kind, UnreadKind::Part);
}

#[test]
fn one_entry_that_is_an_outline_or_a_picture_is_unread() {
    let digit = "0 0 m 1 0 l 1 3 l 3 3 l 3 4 l 1 4 l 1 6 l 4 6 l 4 7.1 l 0 7.1 l f".to_owned();
    let number = crop_imm(&printed("BT /F 10 Tf 1 389 Td (230) Tj ET"), 0, 0, 64, 28).to_image();
    let picture = format!("32 0 0 14 0 -3 cm {}", inline(&number));
    for (entry, cause) in [(digit, "outlines"), (picture, "picture")] {
        let content = format!("{} 1 0 0 1 150 152 cm {entry}", table().replace("(230)", "()"));
        assert!(detected(&content).unread[0].reason.contains(cause), "{cause}");
    }
}

#[test]
fn outlined_digits_are_a_word_for_all_their_holes() {
    let ring = |x: f32, y: f32, width: f32, height: f32| {
        let xs = [0.3, 0.7, 1.0, 1.0, 0.7, 0.3, 0.0, 0.0].map(|share| x + share * width);
        let ys = [0.0, 0.0, 0.3, 0.7, 1.0, 1.0, 0.7, 0.3].map(|share| y + share * height);
        let points: Vec<String> = xs.iter().zip(ys).map(|(x, y)| format!("{x} {y}")).collect();
        format!("{} m {} l h ", points[0], points[1..].join(" l "))
    };
    let eight = |x, width| {
        let holes = [51.0, 54.0].map(|y| ring(x + 1.0, y, 2.8, 2.0)).concat();
        format!("{}{holes}f* ", ring(x, 50.0, width, 7.0))
    };
    let content = [eight(20.0, 5.0), eight(26.0, 4.6), eight(32.0, 5.0)].concat();
    assert_eq!(text_of(&Pdf::of(&[&content])), "?");
}

#[test]
fn figures_that_are_mapped_to_capitals_are_given_away_by_their_comma() {
    let mut pdf = Pdf::of(&["BT /G 10 Tf 20 50 Td (abcdefghijk) Tj ET"])
        .with_texts(&["A", "B", "C", "D", "E", "F", "G", "H", "K", "L", "M"]);
    let names =
        "/Encoding<</Differences[97/zero/one/two/three/four/comma/five/six/seven/eight/nine]>>";
    let font = format!("/Type/Font/Subtype/Type1/BaseFont/Helvetica{names}/ToUnicode 6 0 R");
    pdf.replace(3, format!("<</G<<{font}>>>>"));
    assert_eq!(text_of(&pdf), "?");
}
