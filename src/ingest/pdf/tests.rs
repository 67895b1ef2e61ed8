use crate::ingest::{ReadOptions, read_document};
use crate::page::{Page, Rect};

/// A 200 × 100 point page in Helvetica, which is not embedded.
fn page_of(entries: &str, content: &str) -> (Page, Vec<String>) {
    let pdf = format!(
        "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n\
         3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]{entries}/Contents 4 0 R\
         /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj\n\
         4 0 obj<</Length {}>>stream\n{content}\nendstream endobj\ntrailer<</Root 1 0 R>>\n%%EOF",
        content.len()
    );
    let folder = tempfile::tempdir().unwrap();
    let (path, mut warnings) = (folder.path().join("a.pdf"), Vec::new());
    std::fs::write(&path, pdf).unwrap();
    let page = read_document(&path, &ReadOptions::default(), &mut warnings).unwrap().remove(0);
    (page, warnings.iter().map(ToString::to_string).collect())
}

fn texts(content: &str) -> Vec<String> {
    page_of("", &format!("BT /F 10 Tf 10 50 Td {content} ET"))
        .0
        .words
        .into_iter()
        .filter_map(|word| word.text)
        .collect()
}

#[test]
fn words_hug_their_ink_on_the_page_as_displayed() {
    let word = |entries| {
        page_of(entries, "BT /F 10 Tf 20 50 Td (HH) Tj ET").0.words[0]
            .bounds
            .edges()
            .map(f32::round)
    };
    assert_eq!(word(""), [21.0, 43.0, 34.0, 50.0]);
    assert_eq!(word("/CropBox[10 0 200 90]"), [11.0, 33.0, 24.0, 40.0]);
    assert_eq!(word("/Rotate 90"), [50.0, 21.0, 57.0, 34.0]);
}

#[test]
fn untidy_text_reads_as_it_looks() {
    assert_eq!(texts("[(net)-280(cost)] TJ"), ["net", "cost"]);
    assert_eq!(texts("2 Tc (TOTAL COST) Tj"), ["TOTAL", "COST"]);
    assert_eq!(texts("(twice) Tj 0.3 0 Td (twice) Tj"), ["twice"]);
    assert_eq!(texts("(Cost . . . . . 12 ..) Tj"), ["Cost", "12", ".."]);
    assert_eq!(texts("3 Tr (scanned) Tj"), ["scanned"]);
    assert!(texts("1 g (white) Tj").is_empty());
}

#[test]
fn rules_are_joined_and_unseen_drawing_is_dropped() {
    let (page, warnings) = page_of(
        "",
        "10 49 40 1 re f 50 49 40 1 re f 1 g 10 20 80 1 re f 0 g q 0 0 5 5 re W n 10 80 80 1 re f Q 0.5 g 100 10 50 30 re f",
    );
    assert_eq!(page.rules, [Rect::new(10.0, 50.0, 90.0, 51.0)]);
    assert_eq!(
        page.fills.iter().map(|fill| fill.bounds).collect::<Vec<_>>(),
        [Rect::new(100.0, 60.0, 150.0, 90.0)]
    );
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
fn a_scan_with_a_stamp_on_it_is_still_read_as_a_scan() {
    let row = "ff00ff00ff00ff00ff00ff".to_owned() + &"ff".repeat(11);
    let pixels = ("ff".repeat(44) + &row).repeat(3) + &"ff".repeat(44);
    let scan = format!("q 200 0 0 100 0 0 cm BI /W 22/H 11/BPC 8/CS/G/F/AHx ID {pixels}> EI Q");
    let (page, _) = page_of("", &format!("{scan} BT /F 6 Tf 150 5 Td (A-17) Tj ET"));
    assert!(page.words.len() > 4 && page.words.iter().all(|word| word.text.is_none()));
}
