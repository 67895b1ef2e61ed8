//! Each parser, with sound inputs to start from.

use std::path::Path;

use super::{fuzz, seed};
use crate::detect::{Method, Model};
use crate::eval::Evaluation;
use crate::eval::measures::Measure;
use crate::ingest::pdf::tests::samples::{Pdf, scan, table};
use crate::ingest::raster::tests::{png, tiffs, turned_jpeg};
use crate::ingest::{PageSelection, ReadOptions, SourceFile, ocr};
use crate::synth::profile::Profile;
use crate::truth::{Documents, TruthOptions, read_truth};
use crate::truth_readers::tests::samples::{layouts, write};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)).unwrap()
}

/// Whatever a reader lets through must be sound enough for the detector.
fn detect(file: &Path, options: &ReadOptions) {
    for page in options.read(file).map(|document| document.pages).unwrap_or_default() {
        Model::built_in().detect(&page, Method::Statistical).unwrap();
    }
}

#[test]
fn pdfs() {
    let text = r"BT /G 10 Tf 20 300 Td 2 Tr (ab 12 \(cd\)) Tj /F 6 Tf 3 Ts [(-2 caf\302)445(e . . . . .)] TJ
        /Span<</ActualText<feff0930094d>>>BDC 0 1 -1 0 90 90 Tm (bd) Tj EMC ET
        q 0 40 90 300 re W n 0.5 g 10 10 300 200 re f 1 w 30 290 m 30 320 l S Q";
    let stamp = format!("q 60 0 0 60 0 0 cm {} Q BT /F 4 Tf 5 5 Td (Filed) Tj ET", scan());
    let files = [
        Pdf::of(&[&table(), text]).with_texts(&["ש", "\u{fefc}", "ि", "\u{301}"]).bytes(),
        Pdf::of(&["BT /G 10 Tf 9 9 Td <0014000f> Tj ET"])
            .with_subset(&[(15, [-99, 99]), (20, [0, 700])])
            .bytes(),
        String::from_utf8(Pdf::of(&[&stamp]).bytes()).unwrap().replace("400 400", "060 060").into(),
        fixture("encrypted.pdf"),
    ];
    let options = ReadOptions::default().password("sesame");
    fuzz(files.map(|bytes| seed("a.pdf", bytes, &[])).into(), 100, |_, file| {
        detect(file, &options)
    });
}

#[test]
fn images() {
    let files = tiffs().into_iter().map(|(_, bytes)| bytes);
    let files = files.chain([turned_jpeg(16, 8), png(image::GrayImage::new(16, 8))]);
    fuzz(files.map(|bytes| seed("a", bytes, &[])).collect(), 200, |_, file| {
        // A mutant may claim a page of the greatest size, which is slow to analyse but no fault.
        let source = SourceFile::new(file, &ReadOptions::default());
        if source.header(1).is_ok_and(|it| it.size().iter().all(|side| *side < 1000)) {
            detect(file, &ReadOptions::default());
        } else {
            let _ = source.render(1, 72);
        }
    });
}

#[test]
fn plain_text() {
    let text = "Crop\t Area | 表\r\n-----------\nWheat....  410   3.2\nOats        88   2.4\n\u{c}Rye é       12   1.0\n";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let seeds = vec![seed("a.txt", text, &[]), seed("a.txt", utf16, &[])];
    fuzz(seeds, 300, |_, file| detect(file, &ReadOptions::default()));
}

#[test]
fn ocr_files() {
    let seeds = ocr::tests::SAMPLES.map(|text| seed("a.ocr", text, &[]));
    let paper = crate::files::encode_png(&image::GrayImage::new(60, 80).into(), Some(50)).unwrap();
    seeds.iter().for_each(|seed| write(&seed.folder.path().join("a.png"), &paper));
    fuzz(seeds.into(), 200, |folder, file| {
        let options = ReadOptions { words: Some(file.into()), ..ReadOptions::default() };
        detect(&folder.join("a.png"), &options)
    });
}

#[test]
fn labels() {
    let mut seeds = Vec::new();
    for (_, files) in layouts() {
        let texts = files.iter().filter(|(_, text)| !text.is_empty());
        seeds.extend(texts.map(|(name, text)| seed(name, text, &files)));
    }
    let region = r#"<document><table id="1"><region id="1" page="1"><cell start-row="0" start-col="0" end-col="1">
        <bounding-box x1="50" y1="198" x2="99" y2="209"/><content>Fruit sold</content></cell></region></table></document>"#;
    let pdf = String::from_utf8(Pdf::of(&[&table()]).bytes()).unwrap();
    seeds.push(seed("a-str.xml", region, &[("a.pdf", &pdf)]));
    let lines = r#"{"file": "f.text", "tables": [{"start": 0, "end": 2}]}"#;
    seeds.push(seed("l.jsonl", lines, &[("f.text", "a  1\nb  2\n")]));
    let rows = "<annotation><object><name>table row</name><xmin>1</xmin><ymin>1</ymin><xmax>90</xmax><ymax>40</ymax></object>\
        <object><name>table column</name><xmin>1</xmin><ymin>1</ymin><xmax>90</xmax><ymax>40</ymax></object></annotation>";
    let crop = [
        ("a.png", ""),
        ("a.xml", rows),
        ("a_words.json", r#"[{"bbox": [5, 5, 20, 12], "text": "x"}]"#),
    ];
    seeds.extend(crop[1..].iter().map(|(name, text)| seed(name, text, &crop)));
    let results = r#"[{"image_id": "a", "category_id": 1, "bbox": [2, 1, 10, 5], "score": 0.5}]"#;
    seeds.push(seed("r.json", results, &[]));
    fuzz(seeds, 100, |folder, _| {
        for results_of in [None, Some(vec![folder.to_owned()])] {
            let options = TruthOptions { results_of, ..TruthOptions::default() };
            for truth in read_truth(&[folder.to_owned()], &options, drop).flatten() {
                truth.page.check_structure().unwrap();
                truth.page.faults();
                crate::fit::ObservedPage::of(&truth.page, true);
                Evaluation::of(truth.clone(), truth.page, &[Measure::Iou]);
            }
        }
    });
}

#[test]
fn truth_without_boxes() {
    let pdf = String::from_utf8(crate::placement::tests::tagged_sample().bytes()).unwrap();
    let jats = "<article><table><thead><tr><th>Crop&nbsp;</th><th>Area</th></tr></thead><tbody><tr>\
        <td rowspan='2'>Rye</td><td>4<sup>1</sup></td></tr><tr><td><break/>12</td></tr></tbody></table></article>";
    let seeds = vec![seed("a.pdf", &pdf, &[]), seed("a.xml", jats, &[("a.pdf", &pdf)])];
    fuzz(seeds, 150, |folder, _| {
        let options = TruthOptions { documents: Documents::Always, ..TruthOptions::default() };
        for truth in read_truth(&[folder.to_owned()], &options, drop).flatten() {
            truth.page.without_ignored().check_structure().unwrap();
        }
    });
}

#[test]
fn our_own_files() {
    let names = ["profile.json", "model.json", "dataset/dataset.json"];
    let mut seeds = Vec::from(names.map(|it| seed(it, fixture(&format!("format-1/{it}")), &[])));
    seeds.push(seed("pages", "1, 3-4,9-", &[]));
    fuzz(seeds, 30, |folder, file| match file.file_name().and_then(|name| name.to_str()) {
        Some("profile.json") => drop(Profile::find(file.to_str().unwrap(), &mut Vec::new())),
        Some("model.json") => drop(Model::load(file)),
        Some("dataset.json") => drop(crate::dataset_files::check_complete(&folder.join("dataset"))),
        _ => drop(String::from_utf8_lossy(&std::fs::read(file).unwrap()).parse::<PageSelection>()),
    });
}
