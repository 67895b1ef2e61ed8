//! What labels leave open is settled from evidence, or else by `--assume`.

use std::path::Path;

use super::samples::{Read, TABLE, YAML, YOLO, boxes_on_pdf, folder_of, read_with, write};
use crate::ingest::raster::tests::turned_jpeg;
use crate::page::Rect;
use crate::placement::tests::content;
use crate::truth_readers::{Assumption, TruthOptions};

fn assuming(folder: &Path, assumptions: &[Assumption]) -> Read {
    read_with(folder, &TruthOptions { assumptions: assumptions.into(), ..TruthOptions::default() })
}

#[test]
fn boxes_on_a_turned_photograph_are_read_the_only_way_that_they_fit() {
    let read = |row: &str, assumptions: &[Assumption]| {
        let folder = folder_of(&[("b.csv", row)]);
        write(&folder.path().join("a.jpg"), turned_jpeg(200, 100));
        assuming(folder.path(), assumptions)
    };
    assert_eq!(read("a.jpg,20,10,120,60", &[]).tables(), [[Rect::new(40.0, 20.0, 90.0, 120.0)]]);
    assert_eq!(read("a.jpg,20,10,60,150", &[]).tables(), [[Rect::new(20.0, 10.0, 60.0, 150.0)]]);

    let either = "a.jpg,20,10,80,60";
    let refused = read(either, &[]);
    assert!(refused.pages.is_empty() && refused.errors.contains("--assume displayed"));
    let displayed = read(either, &[Assumption::Displayed]);
    assert_eq!(displayed.tables(), [[Rect::new(20.0, 10.0, 80.0, 60.0)]]);
    assert_eq!(read(either, &[Assumption::Stored]).tables(), [[Rect::new(40.0, 20.0, 90.0, 80.0)]]);
}

#[test]
fn boxes_in_a_file_of_several_pages_need_a_page() {
    let folder = boxes_on_pdf("a.pdf,20,10,120,60", &["", ""]);
    let refused = assuming(folder.path(), &[]);
    assert!(refused.pages.is_empty() && refused.errors.contains("--assume first-page"));
    assert_eq!(assuming(folder.path(), &[Assumption::FirstPage]).tables(), [[TABLE]]);
}

#[test]
fn a_pdfs_words_tell_where_its_boxes_count_from() {
    let lines = ["Site|Depth|Width", "Bog|14|120", "Fen|68|340", "Mere|31|275", "Tarn|52|410"];
    let page = content(&lines) + "15 381 m 250 381 l 15 366 m 250 366 l 15 309 m 250 309 l S";
    let read = |edges: &str, assumptions: &[Assumption]| {
        let folder = boxes_on_pdf(&format!("a.pdf,{edges}"), &[&page]);
        assuming(folder.path(), assumptions)
    };
    let table = Rect::new(15.0, 19.0, 250.0, 91.0);
    assert_eq!(read("15,19,250,91", &[]).tables(), [[table]]);
    assert_eq!(read("15,309,250,381", &[]).tables(), [[table]]);
    assert!(read("20,25,333,121", &[]).errors.contains("as pixels"));

    assert!(read("30,23,205,91", &[]).errors.contains("cut words or miss the text"));

    let blank = "15,200,250,240";
    assert!(read(blank, &[]).errors.contains("--assume bottom-left"));
    let tables = read(blank, &[Assumption::BottomLeft]).tables();
    assert_eq!(tables, [[Rect::new(15.0, 160.0, 250.0, 200.0)]]);
}

#[test]
fn boxes_that_fit_a_pdf_from_either_end_are_refused() {
    let mut lines = vec![""; 27];
    lines[..2].copy_from_slice(&["Site|Depth", "Bog|14"]);
    lines[24..26].copy_from_slice(&["Site|Width", "Fen|68"]);
    let folder = boxes_on_pdf("a.pdf,18,17,140,50", &[&content(&lines)]);
    assert!(assuming(folder.path(), &[]).errors.contains("as well from the bottom left"));
}

#[test]
fn a_yolo_image_that_may_be_waiting_for_its_labels_is_left_out() {
    let files = [("a.txt", YOLO), ("a.png", ""), ("b.png", "")];
    let unfinished = folder_of(&[&files[..], &[("classes.txt", "text\ntable")]].concat());
    let read = assuming(unfinished.path(), &[]);
    assert_eq!(read.tables(), [[TABLE]]);
    assert!(read.warnings.contains("--assume background"));
    let read = assuming(unfinished.path(), &[Assumption::Background]);
    assert_eq!(read.tables(), [vec![TABLE], vec![]]);

    let marked = [("data.yaml", YAML), ("c.txt", ""), ("c.png", "")];
    let read = assuming(folder_of(&[files, marked].concat()).path(), &[]);
    assert!(read.pages.iter().map(|truth| &truth.page.id).eq(["a", "c"]));
}
