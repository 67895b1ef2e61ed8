//! Whole pages and files: their drawing, scans, damage and passwords.

use super::samples::{Pdf, page_of, page_with, read, scan, stream, table};
use crate::detect::{Method, Model};
use crate::files::file_of;
use crate::ingest::{ReadOptions, read_document};
use crate::page::{Page, Rect, Table};

fn tables_of(page: &Page) -> Vec<Table> {
    Model::built_in().detect(page, Method::Statistical).unwrap()
}

fn first_row(table: &Table) -> Vec<&str> {
    table.cells[..table.columns].iter().map(|cell| cell.text.as_deref().unwrap()).collect()
}

#[test]
fn words_hug_their_ink_on_the_page_as_displayed() {
    let word = |entries| {
        let (page, _) = page_of(entries, "BT /F 10 Tf 20 50 Td (HH) Tj ET");
        page.words[0].bounds.edges().map(f32::round)
    };
    assert_eq!(word(""), [21.0, 43.0, 34.0, 50.0]);
    assert_eq!(word("/CropBox[10 0 200 90]"), [11.0, 33.0, 24.0, 40.0]);
    assert_eq!(word("/Rotate 90"), [50.0, 21.0, 57.0, 34.0]);
}

#[test]
fn rules_are_joined_and_unseen_drawing_is_dropped() {
    let (page, warnings) = page_of(
        "",
        "10 49 40 1 re f 50 49 40 1 re f 1 g 10 20 80 1 re f 0 g q 0 0 5 5 re W n 10 80 80 1 re f Q 0.5 g 100 10 50 30 re f",
    );
    assert_eq!(page.rules, [Rect::new(10.0, 50.0, 90.0, 51.0)]);
    assert!(page.fills.iter().map(|fill| fill.bounds).eq([Rect::new(100.0, 60.0, 150.0, 90.0)]));
    assert!(warnings[0].contains("page 1: has no text"));
}

#[test]
fn a_broken_file_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("broken.pdf");
    std::fs::write(&path, "%PDF-1.4\nnothing").unwrap();
    let error = read_document(&path, &ReadOptions::default(), &mut Vec::new()).unwrap_err();
    assert!(error.to_string().contains("broken.pdf: is damaged"));
}

#[test]
fn an_encrypted_file_opens_with_its_password_only() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/encrypted.pdf");
    let read = |password: Option<&str>| {
        let options = ReadOptions { password: password.map(String::from), ..Default::default() };
        read_document(path.as_ref(), &options, &mut Vec::new()).map_err(|error| error.to_string())
    };
    assert!(read(None).unwrap_err().contains("is encrypted; give its password"));
    assert!(read(Some("other")).unwrap_err().contains("the password is wrong"));
    assert_eq!(read(Some("sesame")).unwrap()[0].words[0].text.as_deref(), Some("Hidden"));
}

#[test]
fn a_scan_is_a_scan_whatever_text_was_added() {
    let words_of = |added: &str| {
        let page = page_with(&format!("q 330 0 0 330 35 35 cm {} Q {added}", scan()));
        let (read, scanned): (Vec<_>, Vec<_>) =
            page.words.into_iter().partition(|it| it.text.is_some());
        (read.len(), scanned.len())
    };
    assert_eq!(words_of(""), (0, 30));
    let header = "BT /F 7 Tf 20 388 Td (Case 12 of 2031 Document 4 Filed Page 3 of 19) Tj ET";
    assert_eq!(words_of(header), (11, 30));
    assert_eq!(words_of("BT /F 70 Tf 0.7 0.7 -0.7 0.7 120 90 Tm (COPY) Tj ET"), (0, 30));
}

#[test]
fn text_on_a_blank_background_image_is_no_scan() {
    let background = "q 400 0 0 400 0 0 cm BI /W 1/H 1/BPC 8/CS/G/F/AHx ID f0> EI Q";
    let page = page_with(&format!("{background} {}", table()));
    assert_eq!(first_row(&tables_of(&page)[0]), ["Fruit sold", "Crates", "Weight"]);
}

#[test]
fn a_table_reads_the_same_in_all_four_directions() {
    for turn in ["1 0 0 1 0 0", "0 1 -1 0 400 0", "-1 0 0 -1 400 400", "0 -1 1 0 0 400"] {
        let page = page_with(&format!("{turn} cm {}", table()));
        let page = Page { tables: tables_of(&page), ..page };
        assert_eq!(first_row(&page.tables[0]), ["Fruit sold", "Crates", "Weight"], "{turn}");
        assert_eq!((page.tables.len(), page.tables[0].rows), (1, 6), "{turn}");
        assert_eq!(page.faults(), [], "{turn}");
    }
}

#[test]
fn a_sideways_table_among_upright_prose_is_read_too() {
    let line =
        "(The harvest was weighed at the gate and each crate was then entered in the book) '";
    let prose = format!("BT /F 9 Tf 11 TL 30 398 Td {} ET", line.repeat(9));
    let page = page_with(&format!("{prose} q 0 1 -1 0 400 0 cm {} Q", table()));
    let [table] = tables_of(&page).try_into().unwrap();
    assert_eq!((first_row(&table), table.rows), (vec!["Fruit sold", "Crates", "Weight"], 6));
}

#[test]
fn turned_headings_of_an_upright_table_keep_their_order() {
    let heading = |x| format!("BT /F 10 Tf 0 1 -1 0 {x} 205 Tm (Sold at the gate) Tj ET");
    let content =
        table().replace("(Crates)", "()").replace("(Weight)", "()").replace("(Fruit sold)", "()");
    let rules = "40 200 m 280 200 l 40 290 m 280 290 l 40 110 m 280 110 l S";
    let content = format!("{} {} {content} {rules}", heading(165), heading(245));
    let [table] = tables_of(&page_with(&content)).try_into().unwrap();
    assert_eq!(first_row(&table), ["", "Sold at the gate", "Sold at the gate"]);
}

#[test]
fn a_damaged_page_costs_only_itself() {
    let mut pdf = Pdf::of(&["BT /F 9 Tf 9 9 Td (Kept) Tj ET"; 4]);
    pdf.replace(pdf.content_of(1), stream("/Filter/FlateDecode", b"x\x9c\xff\xff\xff\xff"));
    pdf.replace(pdf.content_of(2) + 1, "null");
    let (pages, warnings) = read(&pdf);
    assert!(pages.iter().map(|page| page.source.page).eq(1..=4));
    assert!(pages.iter().map(Page::is_lost).eq([false, true, true, false]));
    assert!(warnings[0].contains("page 2: is damaged; "), "{warnings:?}");
    assert!(warnings[1].contains("page 3: is damaged; "), "{warnings:?}");

    let file = file_of(pdf.bytes());
    assert!(crate::read_pages(&file).unwrap_err().to_string().contains("page 2: is damaged"));
}

#[test]
fn pages_come_in_order_however_the_cores_share_them() {
    let contents: Vec<String> =
        (1..=40).map(|it| format!("BT /F 9 Tf 9 9 Td (p{it}) Tj ET")).collect();
    let pages = read(&Pdf::of(&contents.iter().map(String::as_str).collect::<Vec<_>>())).0;
    let texts = pages.into_iter().map(|mut page| page.words.remove(0).text.unwrap());
    assert!(texts.eq((1..=40).map(|number| format!("p{number}"))));
}

#[test]
fn text_on_the_bare_paper_of_a_letterhead_is_kept() {
    let print = format!("q 400 0 0 150 0 250 cm {0} Q q 400 0 0 100 0 0 cm {0} Q", scan());
    let page = page_with(&format!("{print} {}", table()));
    assert_eq!(page.words.iter().filter(|word| word.text.is_some()).count(), 24);
}

#[test]
fn content_that_fails_its_checksum_and_a_scan_that_is_cut_short_are_named() {
    let is_named =
        |pdf: &Pdf| read(pdf).1.iter().any(|it| it.contains("page 1: the content is damaged"));
    let mut packed = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::none());
    std::io::Write::write_all(&mut packed, table().as_bytes()).unwrap();
    let mut packed = packed.finish().unwrap();
    let mut pdf = Pdf::of(&[""]);
    for is_spoilt in [false, true] {
        packed[100] ^= u8::from(is_spoilt);
        pdf.replace(pdf.content_of(0), stream("/Filter/FlateDecode", &packed));
        assert_eq!(is_named(&pdf), is_spoilt);
    }

    let print = super::samples::printed_numbers();
    let mut jpeg = Vec::new();
    print.write_to(&mut std::io::Cursor::new(&mut jpeg), image::ImageFormat::Jpeg).unwrap();
    for (length, is_cut) in [(jpeg.len(), false), (jpeg.len() / 2, true)] {
        let start = b"400 0 0 400 0 0 cm BI /W 800/H 800/BPC 8/CS/G/F/DCT ID ";
        pdf.replace(pdf.content_of(0), stream("", [start, &jpeg[..length], b" EI"].concat()));
        assert_eq!(is_named(&pdf), is_cut);
    }
}

#[test]
fn a_form_has_its_own_ids_of_marked_content() {
    let marked = |text: &str| format!("/P<</MCID 0>>BDC BT /F 10 Tf 20 50 Td ({text}) Tj ET EMC");
    let mut pdf = Pdf::of(&[&format!("{} 1 0 0 1 0 90 cm /T Do", marked("prose"))]);
    let form = pdf.add_form("", &marked("Pea"));
    let cell = |content: String| format!("<</S/TD/Pg 5 0 R/K[{content}]>>");
    let cells = cell(format!("<</Type/MCR/MCID 0/Stm {form} 0 R>>")) + &cell("0".into());
    let pdf = pdf
        .with("", "", &format!("/XObject<</T {form} 0 R>>"))
        .with_tags(&format!("<</S/Table/K<</S/TR/K[{cells}]>>>>"));
    let file = file_of(pdf.bytes());
    let tables = crate::ingest::pdf::tagged_tables(file.path(), None).unwrap().unwrap();
    assert!(tables[0][0].iter().map(|cell| cell.glyphs.len()).eq([3, 5]));
}
