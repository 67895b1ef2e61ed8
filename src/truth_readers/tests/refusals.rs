//! What is assumed is said, and what would be wrong is refused.

use super::samples::{COCO, TABLE, VOC, YOLO, folder_of, read, read_with};
use crate::truth_readers::TruthOptions;

const IMAGE: (&str, &str) = ("a.png", "");

#[test]
fn what_is_assumed_or_left_out_is_counted() {
    let other_image = COCO
        .replace(r#""annotations": ["#, r#""annotations": [{"image_id": 8, "category_id": 2},"#);
    let two_classes = "a.png,20,10,120,60,tables\na.png,1,1,9,9,Tabelle\na.png,1,1,9,9,Tabelle\n";
    for (files, warning) in [
        (&[IMAGE, ("a.txt", "0 0.35 0.35 0.5 0.5")][..], "assumed to be tables: 1 of class 0"),
        (&[IMAGE, ("b.csv", "file,class,x0,y0,x1,y1\na.png,,20,10,120,60")], "1 of no class"),
        (&[IMAGE, ("b.csv", two_classes)], "assumed to be tables: 1 of \"tables\""),
        (&[IMAGE, ("b.csv", two_classes)], "left out: 2 of \"Tabelle\""),
        (&[IMAGE, ("t.json", &other_image)], "annotations match no image, and are left out (1"),
        (
            &[IMAGE, ("t.json", &COCO.replace("_id\": 7", "_id\": \"7\""))],
            "text and numbers are taken as equal",
        ),
        (&[IMAGE, ("t.json", COCO), ("a.xml", VOC)], "labelled more than once"),
        (&[("t.json", COCO)], "images are missing (1"),
    ] {
        let read = read(files);
        assert_eq!(read.errors, "", "{warning}");
        assert!(read.warnings.contains(warning), "{warning}: {}", read.warnings);
    }
}

#[test]
fn what_would_be_wrong_is_an_error() {
    let text_only = "a.png\t[{\"transcription\": \"Total\", \"points\": [[1, 1], [9, 9]]}]";
    for (file, error) in [
        (("a.xml", ""), "a.xml: is empty"),
        (
            ("a.xml", &VOC.replace(">table<", ">Tabelle<")),
            "has no table, and these boxes are left out: 1 of \"Tabelle\"",
        ),
        (("t.json", &COCO.replace("Table", "Tabelle")), "has no class named table"),
        (
            ("t.json", &COCO.replace("200", "400")),
            "a.png: is 200 × 100, and its labels say 400 × 100",
        ),
        (
            ("t.json", &COCO.replace("_id\": 7", "_id\": 8")),
            "has no annotation that matches an image",
        ),
        (("b.csv", "a.png,40,20,240,120\n"), "lies off its page of 200 × 100"),
        (
            ("b.csv", "file,a,b,c,d\na.png,20,10,100,50\n"),
            "is a header whose columns are not known",
        ),
        (("b.csv", "file,page,x0,y0,x1,y1\na.png,0,20,10,100,50\n"), "count pages from 1"),
        (("a.txt", YOLO), "has classes 0, 1, and no names for them; name the tables' class with"),
        (("b.csv", "a.png,1,1,9,9,1\na.png,20,10,120,60,2"), "has classes 1, 2, and no names"),
        (("a.xml", &VOC.replace(">table<", ">table_left<")), "may be tables or not"),
        (
            ("b.csv", "file,class,x0,y0,x1,y1\na.png,,1,1,9,9\na.png,logo,1,1,9,9"),
            "has boxes without a class",
        ),
        (
            ("b.csv", "a.png,20,10,100,50\nb.png,120,60,40,30"),
            "1 of its 2 boxes are not two corners",
        ),
        (("Label.txt", text_only), "holds boxes of text, and no table"),
    ] {
        let read = read(&[IMAGE, file]);
        assert!(read.errors.contains(error), "{error}: {}", read.errors);
        assert!(read.tables().concat().is_empty(), "{error}");
    }
}

#[test]
fn a_name_tells_a_kind_of_table_from_a_part_of_one() {
    let is_table = |name: &str| {
        let read =
            read(&[IMAGE, ("b.csv", &format!("a.png,20,10,120,60,table\na.png,1,1,9,9,{name}"))]);
        assert_eq!(read.errors, "", "{name}");
        read.tables()[0].len() == 2
    };
    for name in
        ["Tables", "ruled_table", "TableRegion", "table-no-lines", "invoice table", "table2"]
    {
        assert!(is_table(name), "{name}");
    }
    for name in ["table_captions", "TableLegend", "no_table", "table of contents", "table lines"] {
        assert!(!is_table(name), "{name}");
    }
}

#[test]
fn an_image_with_two_sets_of_labels_is_read_once_and_they_must_agree() {
    assert_eq!(read(&[IMAGE, ("a.xml", VOC), ("t.json", COCO)]).tables(), [[TABLE]]);
    let read = read(&[IMAGE, ("a.xml", VOC), ("t.json", &COCO.replace("100, 50", "60, 50"))]);
    assert!(read.errors.contains("a second time, and differently") && read.pages.len() == 1);
}

#[test]
fn the_user_can_name_the_tables_class() {
    for (file, class) in
        [(("a.xml", &*VOC.replace(">table<", ">Tabelle<")), "tabelle"), (("a.txt", YOLO), "1")]
    {
        let options = TruthOptions { table_classes: vec![class.into()], ..TruthOptions::default() };
        let read = read_with(folder_of(&[IMAGE, file]).path(), &options);
        assert_eq!((read.errors.as_str(), read.tables()), ("", vec![vec![TABLE]]));
    }
}
