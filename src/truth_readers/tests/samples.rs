//! One page of 200 × 100 pixels with one table, as each tool would label it.

use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::ingest::pdf::tests::samples::Pdf;
use crate::ingest::raster::tests::png;
use crate::page::Rect;
use crate::truth::{Truth, TruthOptions, read_truth};

pub(super) const TABLE: Rect = Rect::new(20.0, 10.0, 120.0, 60.0);

/// A path and its text. An image has none.
type File = (&'static str, &'static str);

pub(super) const COCO: &str = r#"{"images": [{"id": 7, "file_name": "a.png", "width": 200, "height": 100}],
    "categories": [{"id": 1, "name": "text"}, {"id": 2, "name": "Table"}],
    "annotations": [{"id": 1, "image_id": 7, "category_id": 2, "bbox": [20, 10, 100, 50]}]}"#;
pub(super) const VOC: &str = "<annotation><filename>a.png</filename><size><width>200</width><height>100</height></size>\
    <object><name>table</name><bndbox><xmin>20</xmin><ymin>10</ymin><xmax>120</xmax><ymax>60</ymax></bndbox></object></annotation>";
/// Class 0 is a line of text, and class 1 the table.
pub(super) const YOLO: &str = "0 0.5 0.9 0.8 0.1\n1 0.35 0.35 0.5 0.5\n";
pub(super) const YAML: &str = "names: [text, table]\n";
const CVAT: &str = r#"<annotations><meta><task><labels><label><name>table</name></label></labels></task></meta>
    <image name="a.png" subset="val" width="200" height="100">
    <box label="table" xtl="45" ytl="-15" xbr="95" ybr="85" rotation="90"/></image></annotations>"#;
const HTML: &str = r#"{"file": "a.png", "page": 1, "tables": [{"box": [20, 10, 120, 60], "html": "<tr><td colspan=2>a<tr><td>b<td>c"}]}"#;
const LABELME: &str = r#"{"shapes": [{"label": "table", "points": [[120, 60], [20, 10]], "shape_type": "rectangle"}],
    "imagePath": "..\\scans\\a.png", "imageData": null, "imageHeight": 100, "imageWidth": 200}"#;
const STUDIO: &str = r#"[{"data": {"scan": "/data/upload/3/0f1e2d3c-a.png"}, "annotations": [
    {"was_cancelled": true, "result": []},
    {"result": [{"original_width": 400, "original_height": 200,
     "value": {"x": 60, "y": 10, "width": 25, "height": 100, "rotation": 90, "rectanglelabels": ["table"]}}]}]}]"#;
const STUDIO_MIN: &str = r#"[{"image": "/data/local-files/?d=my%20scans/a.png", "annotation_id": 1, "label": [
    {"points": [[10, 10], [60, 10], [60, 60]], "polygonlabels": ["table"], "original_width": 200, "original_height": 100}]}]"#;
const PPOCR_TABLE: &str = r#"{"filename": "a.png", "html": {"structure": {"tokens": ["<tr>", "<td", " colspan=2", ">", "</td>", "</tr>"]}, "cells": [{"tokens": ["x"], "bbox": [[20, 10], [120, 10], [120, 60], [20, 60]]}]}}"#;
const PPOCR_BOXES: &str = "set/a.png\t[{\"transcription\": \"\", \"points\": [[20, 10], [120, 60]], \"key_cls\": \"table\"}]\n";
const CTDAR: &str = r#"<document filename="a.png"><table><Coords points="20,10 120,60"/>
    <cell start-row="0" start-col="0"><Coords points="20,10 50,30"/></cell><cell start-row="1" start-col="1" end-col="2"><Coords points="60,40 120,60"/></cell></table></document>"#;
const RECORD: &str = r#"{"format": 1, "source": {"file": "images/a.png", "page": 1}, "width": 200, "height": 100, "dpi": 72,
    "words": [{"text": "x", "box": [30, 20, 40, 30], "rotation": 90, "size": 9}], "tables": [{"box": [20, 10, 120, 60], "rows": 1, "columns": 1,
    "cells": [{"row": 0, "column": 0, "row_span": 1, "column_span": 1, "text": "x", "words": [0], "box": [30, 20, 40, 30]}]}]}"#;
const CSV_CLASSES: &str =
    "filename,class_name,x,y,w,h\na,table,20,10,100,50\na,table_caption,1,1,9,9\n";
const CSV_BARE: &str = "a.png,20,10,120,60,table\na.png,1,1,9,9,figure\n";
const CSV_SHARES: &str = "file;xmin;ymin;xmax;ymax\na.png;0,1;0,1;0,600;0,6\n";

/// Each tool, where it puts the image, and its other files.
const LAYOUTS: [(&str, &str, &[File]); 23] = [
    ("COCO", "train2017/a.png", &[("annotations/instances_train2017.json", COCO)]),
    ("COCO from CVAT", "images/default/a.png", &[("annotations/instances_default.json", COCO)]),
    ("COCO from Roboflow", "valid/a.png", &[("valid/_annotations.coco.json", COCO)]),
    (
        "VOC",
        "JPEGImages/a.png",
        &[("Annotations/a.xml", VOC), ("ImageSets/Main/val.txt", "000005\n")],
    ),
    (
        "YOLO",
        "images/train/a.png",
        &[("labels/train/a.txt", YOLO), ("mine.yml", YAML), ("args.yaml", "epochs: 3")],
    ),
    (
        "YOLO from Roboflow",
        "train/images/a.png",
        &[("train/labels/a.txt", YOLO), ("data.yaml", YAML)],
    ),
    ("YOLO from LabelImg", "a.png", &[("a.txt", YOLO), ("classes.txt", "text\ntable\n")]),
    (
        "YOLO from CVAT",
        "obj_train_data/a.png",
        &[
            ("obj_train_data/a.txt", YOLO),
            ("obj.names", "text\ntable"),
            ("train.txt", "data/obj_train_data/a.png"),
        ],
    ),
    (
        "YOLO from Label Studio",
        "images/a.png",
        &[
            ("labels/a.txt", YOLO),
            ("notes.json", r#"{"categories": [{"id": 1, "name": "Table"}], "info": {}}"#),
        ],
    ),
    (
        "YOLO under a folder called labels",
        "labels/x/images/a.png",
        &[("labels/x/labels/a.txt", "0 0.1 0.1 0.6 0.1 0.6 0.6 0.1 0.6")],
    ),
    ("CVAT", "images/val/a.png", &[("annotations.xml", CVAT)]),
    ("LabelMe", "scans/a.png", &[("json/a.json", LABELME)]),
    ("Label Studio", "images/a.png", &[("project-3.json", STUDIO)]),
    ("Label Studio's JSON-MIN", "my scans/a.png", &[("min.json", STUDIO_MIN)]),
    ("PPOCRLabel's tables", "a.png", &[("gt.txt", PPOCR_TABLE), ("Label.txt", PPOCR_BOXES)]),
    ("PPOCRLabel's boxes", "a.png", &[("Label.txt", PPOCR_BOXES)]),
    ("HTML", "a.png", &[("truth.jsonl", HTML)]),
    ("cTDaR", "a.png", &[("a.xml", CTDAR)]),
    ("records", "images/a.png", &[("labels/a.json", RECORD), ("dataset.json", r#"{"format": 1}"#)]),
    ("CSV with classes", "a.png", &[("b.csv", CSV_CLASSES)]),
    ("CSV without a header", "images/a.png", &[("b.csv", CSV_BARE)]),
    ("CSV of shares", "a.png", &[("b.csv", CSV_SHARES)]),
    (
        "CSV with numbers",
        "a.png",
        &[
            ("b.csv", "file,class,xmin,ymin,xmax,ymax\na.png,1,20,10,120,60\n"),
            ("losses.csv", "epoch,a,b,c,d\n1,2,3,4,5\n"),
        ],
    ),
];

pub(crate) fn layouts() -> [(&'static str, Vec<File>); LAYOUTS.len()] {
    LAYOUTS.map(|(tool, image, files)| (tool, [files, &[(image, "")]].concat()))
}

pub(crate) fn write(path: &Path, bytes: impl AsRef<[u8]>) {
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, bytes).unwrap();
}

pub(crate) fn folder_of(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::Builder::new().prefix("labels-").tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        if name.ends_with(".png") {
            write(&path, png(image::GrayImage::new(200, 100)))
        } else {
            write(&path, text)
        }
    }
    folder
}

/// The boxes `csv`, beside `a.pdf`, whose pages have these contents.
pub(super) fn boxes_on_pdf(csv: &str, pages: &[&str]) -> TempDir {
    let folder = folder_of(&[("b.csv", csv)]);
    write(&folder.path().join("a.pdf"), Pdf::of(pages).bytes());
    folder
}

pub(crate) struct Read {
    pub pages: Vec<Truth>,
    pub errors: String,
    pub warnings: String,
}

pub(crate) fn read_with(path: impl Into<PathBuf>, options: &TruthOptions) -> Read {
    let (mut pages, mut errors, mut warnings) = (Vec::new(), String::new(), String::new());
    for truth in read_truth(&[path.into()], options, |warning| warnings += &format!("{warning}\n"))
    {
        match truth {
            Ok(truth) => pages.push(truth),
            Err(error) => errors += &format!("{error}\n"),
        }
    }
    Read { pages, errors, warnings }
}

pub(super) fn read_at(path: impl Into<PathBuf>) -> Read {
    read_with(path, &TruthOptions::default())
}

pub(super) fn read(files: &[(&str, &str)]) -> Read {
    read_at(folder_of(files).path())
}

impl Read {
    /// Those of each page, to the nearest pixel.
    pub(super) fn tables(&self) -> Vec<Vec<Rect>> {
        let rounded = |table: &crate::page::Table| table.bounds.edges().map(f32::round).into();
        self.pages.iter().map(|truth| truth.page.tables.iter().map(rounded).collect()).collect()
    }
}
