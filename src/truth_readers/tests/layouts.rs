//! Labels that are read, as their tools write them.

use super::samples::{
    COCO, TABLE, VOC, YAML, YOLO, boxes_on_pdf, folder_of, layouts, read, read_at, read_with, write,
};
use crate::ingest::pdf::tests::samples::Pdf;
use crate::ingest::raster::tests::turned_jpeg;
use crate::page::Rect;
use crate::truth_readers::TruthOptions;

#[test]
fn every_tools_layout_gives_the_same_page_with_its_image() {
    for (tool, files) in layouts() {
        let read = read(&files);
        assert_eq!((read.errors.as_str(), read.tables()), ("", vec![vec![TABLE]]), "{tool}");
        assert!(read.pages[0].file.as_ref().expect(tool).path.ends_with("a.png"), "{tool}");
    }
}

#[test]
fn names_are_found_from_anywhere_in_a_dataset() {
    let folder =
        folder_of(&[("train/labels/a.txt", YOLO), ("train/images/a.png", ""), ("data.yaml", YAML)]);
    for path in ["train/labels", "train/images/../labels/a.txt"] {
        assert_eq!(read_at(folder.path().join(path)).tables(), [[TABLE]]);
    }
}

#[test]
fn a_yolo_image_without_labels_is_a_page_without_tables() {
    let read = read(&[
        ("labels/a.txt", YOLO),
        ("images/a.png", ""),
        ("images/b.png", ""),
        ("data.yaml", YAML),
    ]);
    assert_eq!(read.tables(), [vec![TABLE], vec![]]);
    assert!(
        read.warnings.contains("are taken to have no table, as YOLO trainers take them (1, first")
    );
}

#[test]
fn json_min_gives_the_last_annotation_of_each_task_that_has_one() {
    let row = |task: u32, image: &str, annotation: &str, width: u32| {
        let region = format!(
            r#"{{"x": 10, "y": 10, "width": {width}, "height": 50, "rectanglelabels": ["table"], "original_width": 200, "original_height": 100}}"#
        );
        let label = if width > 0 { format!(r#", "label": [{region}]"#) } else { String::new() };
        format!(r#"{{"id": {task}, "image": "{image}", "annotation_id": {annotation}{label}}}"#)
    };
    let rows = [
        row(1, "a.png", "5", 20),
        row(1, "a.png", "6", 50),
        row(2, "b.png", "null", 0),
        row(3, "c.png", "7", 0),
    ];
    let json = format!("[{}]", rows.join(","));
    let read = read(&[("min.json", &json), ("a.png", ""), ("b.png", ""), ("c.png", "")]);
    assert_eq!((read.errors.as_str(), read.tables()), ("", vec![vec![TABLE], vec![]]));
    assert!(read.warnings.contains("not annotated, and are left out (1"));
}

#[test]
fn a_body_without_a_head_tells_of_the_header_only_where_one_can_be_marked() {
    let header_rows = |bbox: &str| {
        let line = format!(
            r#"{{"filename": "a.png", "html": {{"structure": {{"tokens": ["<tbody>", "<tr>", "<td>", "</td>", "</tr>", "</tbody>"]}}, "cells": [{{"tokens": ["x"], "bbox": {bbox}}}]}}}}"#
        );
        read(&[("gt.txt", &line), ("a.png", "")]).pages[0].page.tables[0].header_rows
    };
    assert_eq!(header_rows("[[20, 10], [120, 10], [120, 60], [20, 60]]"), None);
    assert_eq!(header_rows("[20, 10, 120, 60]"), Some(0));
}

#[test]
fn the_lines_of_a_pdf_page_are_joined_wherever_they_lie() {
    let line = |name: &str, y: u32, cells: &str| {
        format!(
            r#"{{"filename": "{name}", "bbox": [20, {y}, 120, {}], "html": {{"structure": {{"tokens": ["<tr>", "<td>", "</td>", "</tr>"]}}, "cells": [{cells}]}}}}"#,
            y + 50
        )
    };
    let cell = r#"{"tokens": []}"#;
    let lines = [
        line("a.pdf", 10, cell),
        line("b.pdf", 10, cell),
        line("b.pdf", 90, ""),
        line("a.pdf", 90, cell),
    ];
    let folder = folder_of(&[("all.jsonl", &lines.join("\n"))]);
    for name in ["a.pdf", "b.pdf"] {
        write(&folder.path().join(name), Pdf::of(&[""]).bytes());
    }
    let read = read_at(folder.path());
    assert!(read.tables().iter().map(Vec::len).eq([1, 2]));
    assert!(read.errors.contains("line 3"));
}

#[test]
fn a_csv_beside_xml_gives_the_images_that_have_none() {
    let csv = "a.png,20,10,120,60\nb.png,20,10,120,60\n";
    let read = read(&[("a.png", ""), ("b.png", ""), ("a.xml", VOC), ("boxes.csv", csv)]);
    assert_eq!((read.warnings.as_str(), read.tables()), ("", vec![vec![TABLE]; 2]));
}

#[test]
fn names_match_in_any_of_unicodes_forms() {
    let csv = "cafe\u{301}.png,20,10,120,60,ｔａｂｌｅ\n";
    assert_eq!(read(&[("café.png", ""), ("b.csv", csv)]).tables(), [[TABLE]]);
}

#[test]
fn a_label_file_prefers_the_image_of_its_own_name() {
    let read = read(&[("a.png", ""), ("b.png", ""), ("b.xml", VOC)]);
    assert_eq!(read.pages[0].page.id, "b");
    assert!(read.warnings.contains("name another image"));
    assert!(read.warnings.contains("images have no labels"));
}

#[test]
fn boxes_on_the_stored_pixels_turn_with_their_photograph() {
    let folder = folder_of(&[("a.xml", &VOC.replace("a.png", "a.jpg"))]);
    write(&folder.path().join("a.jpg"), turned_jpeg(200, 100));
    let read = read_at(folder.path());
    assert_eq!(read.tables(), [[Rect::new(40.0, 20.0, 90.0, 120.0)]]);
    assert!(read.warnings.contains("their boxes are turned with them"));
}

#[test]
fn each_table_gets_its_own_rows_and_columns() {
    let object = |name: &str, [x0, y0, x1, y1]: [i32; 4]| {
        format!(
            "<object><name>{name}</name><xmin>{x0}</xmin><ymin>{y0}</ymin><xmax>{x1}</xmax><ymax>{y1}</ymax></object>"
        )
    };
    let table = |y: i32| {
        let rows = [y, y + 20].map(|y| object("table row", [0, y, 90, y + 20]));
        let columns = [0, 30, 60].map(|x| object("table column", [x, y, x + 30, y + 40]));
        object("table", [0, y, 90, y + 40]) + &rows.concat() + &columns.concat()
    };
    let xml = format!("<annotation>{}{}</annotation>", table(0), table(50));
    let read = read(&[("a.png", ""), ("a.xml", &xml)]);
    let truth = &read.pages[0];
    assert!(truth.page.tables.iter().map(|table| (table.rows, table.columns)).eq([(2, 3); 2]));
    assert!(!truth.page.crop && !truth.guessed_grid);
}

#[test]
fn a_csv_may_name_the_pages_of_a_pdf() {
    let folder =
        boxes_on_pdf("file,page,x0,y0,x1,y1\na.pdf,2,20,10,120,60\na.pdf,3,1,1,9,9\n", &["", ""]);
    let read = read_at(folder.path());
    assert_eq!((read.tables(), read.pages[0].page.source.page), (vec![vec![TABLE]], 2));
    assert!(read.errors.contains("a.pdf: has no page 3"));
    assert!(read.warnings.contains("as points from the top left"));
}

#[test]
fn results_take_their_classes_and_image_ids_from_their_truth() {
    let results = r#"[{"image_id": 7, "category_id": 2, "bbox": [20, 10, 100, 50], "score": 0.5},
        {"image_id": "a", "category_id": 1, "bbox": [1, 1, 9, 9], "score": 0.9}]"#;
    let coco = folder_of(&[("t.json", COCO)]);
    let yolo = folder_of(&[("labels/a.txt", ""), ("data.yaml", YAML)]);
    let found = folder_of(&[("results.json", results), ("run/labels/a.txt", YOLO)]);
    let of = |truth: &tempfile::TempDir| TruthOptions {
        results_of: Some(vec![truth.path().into()]),
        ..Default::default()
    };
    let read = read_with(found.path().join("results.json"), &of(&coco));
    assert_eq!(read.tables(), [[TABLE]]);
    assert_eq!(read.pages[0].page.tables[0].confidence, Some(0.5));
    let read = read_with(found.path().join("run"), &of(&yolo));
    assert!(read.pages[0].page.tables[0].bounds.iou(&Rect::new(0.1, 0.1, 0.6, 0.6)) > 0.999);
}

#[test]
fn labels_in_a_copied_folder_take_the_image_beside_them() {
    let voc = VOC.replace("a.png", "../old/a.png");
    let folder = folder_of(&[("new/a.xml", &voc), ("new/a.png", ""), ("old/a.png", "")]);
    let read = read_at(folder.path().join("new"));
    assert!(read.pages[0].file.as_ref().unwrap().path.ends_with("new/a.png"));
}
