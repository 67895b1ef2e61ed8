//! From a profile to pages, and from those back to a profile or on to a model.

use std::fs;

use serde_json::{Value, json};

use crate::generate::generate;
use crate::support::{succeed, words};

/// The mean of a chance or distribution, or the share of one choice in a mix, over all types.
fn mean(types: &Value, field: &str, choice: Option<&str>) -> f64 {
    let number = |value: &Value| value.as_f64().unwrap();
    let of_one = |value: &Value| match (value, choice) {
        (Value::Object(mix), Some(choice)) => {
            mix.get(choice).map_or(0.0, number) / mix.values().map(number).sum::<f64>()
        }
        (Value::Array(quantiles), _) => {
            quantiles.windows(2).flatten().map(number).sum::<f64>()
                / (2 * quantiles.len() - 2) as f64
        }
        _ => number(value),
    };
    let (types, weight) = (types.as_array().unwrap(), |kind: &Value| number(&kind["weight"]));
    types.iter().map(|kind| weight(kind) * of_one(&kind[field])).sum::<f64>()
        / types.iter().map(weight).sum::<f64>()
}

#[test]
fn fit_recovers_the_values_that_pages_were_made_with() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    // `width` is only a table's least, so its texts are kept short of that.
    let known = json!({
        "format": 2,
        "pages": [{
            "weight": 1, "paper": {"a4": 3, "letter": 1}, "tables_per_page": [0, 1], "side_margin": [50, 70],
            "column_style": {"single": 1}, "type_size": [9, 11], "leading": 1.3, "text_share": 1,
        }],
        "tables": [{
            "weight": 1, "rows": [6, 14], "columns": [3, 5], "header_rows": [1, 2], "stub_columns": 1,
            "row_pitch": [1.4, 1.8], "type_scale": 0.9, "width": [0.7, 0.9], "side_by_side": 0, "panel": 0,
            "rules": {"grid": 1, "booktabs": 3}, "shading": {"none": 2, "stripes": 1}, "quirks": 0,
            "content": {"decimal": 3, "percent": 1}, "stub_content": {"label": 1}, "label_words": 2,
            "header_words": 1, "column_gap": 1, "section_rows": 0.3, "total_row": 0.6, "empty_cells": 0, "tabular": 0.5,
        }],
    });
    fs::write(root.join("known.json"), known.to_string()).unwrap();
    generate(root, "-n 300 --profile known.json -o pages");
    succeed(root, &words("fit pages -o fitted.json"));
    let fitted: Value =
        serde_json::from_slice(&fs::read(root.join("fitted.json")).unwrap()).unwrap();
    // Each bound is about three standard errors for 300 tables, or what pixels can resolve.
    for (owner, field, choice, bound) in [
        ("pages", "paper", Some("a4"), 0.08),
        ("pages", "side_margin", None, 2.0),
        ("pages", "type_size", None, 0.5),
        ("pages", "leading", None, 0.07),
        ("tables", "rows", None, 0.4),
        ("tables", "columns", None, 0.15),
        ("tables", "header_rows", None, 0.1),
        ("tables", "row_pitch", None, 0.1),
        ("tables", "type_scale", None, 0.05),
        ("tables", "width", None, 0.03),
        ("tables", "rules", Some("booktabs"), 0.08),
        ("tables", "shading", Some("stripes"), 0.09),
        ("tables", "content", Some("decimal"), 0.08),
        ("tables", "section_rows", None, 0.09),
        ("tables", "total_row", None, 0.09),
        ("tables", "tabular", None, 0.09),
    ] {
        let [made, found] = [&known, &fitted].map(|profile| mean(&profile[owner], field, choice));
        assert!((made - found).abs() < bound, "{field}: {made} was fitted as {found}");
    }
}

#[test]
fn the_demo_trains_a_model_from_nothing_that_finds_tables() {
    let root = tempfile::tempdir().unwrap();
    succeed(root.path(), &words("demo -o demo"));
    assert!(fs::read_to_string(root.path().join("demo/report.html")).unwrap().contains("<table"));
    let scores = succeed(root.path(), &words("eval demo/truth --model demo/tuned.json --json"));
    let scores: Value = serde_json::from_str(&scores).unwrap();
    let [table, cell] = ["table", "cell"].map(|level| scores[level]["score"].as_f64().unwrap());
    assert!(table > 1.2 && cell > 1.7, "{table}, {cell}");
}

#[test]
fn the_built_in_model_finds_tables_in_labels_and_in_scans() {
    let root = tempfile::tempdir().unwrap();
    succeed(root.path(), &["generate", "-n", "24", "--seed", "77", "--degrade", "scan", "-o", "."]);
    let score = |source: &str, key: &str| {
        let json = succeed(
            root.path(),
            &["eval", ".", "--json", "--measure", "iou", "--words-from", source],
        );
        serde_json::from_str::<Value>(&json).unwrap()[key]["score"].as_f64().unwrap()
    };
    assert!(score("labels", "iou") > 0.8);
    assert!(score("images", "iou") > 0.65);
}
