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
    let (group, name) = field.split_once('.').unwrap();
    types.iter().map(|kind| weight(kind) * of_one(&kind[group][name])).sum::<f64>()
        / types.iter().map(weight).sum::<f64>()
}

#[test]
fn fit_recovers_the_values_that_pages_were_made_with() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    // `width` is only a table's least, so its texts are kept short of that.
    let known = json!({
        "format": 4,
        "pages": [
            {"weight": 1, "tables_per_page": [0, 1],
             "geometry": {"paper": {"a4": 3, "letter": 1}, "side_margin": [50, 70], "column_style": {"single": 1},
               "text_share": 1},
             "text": {"size": [9, 11], "leading": 1.3}}
        ],
        "tables": [
            {"weight": 1,
             "structure": {"rows": [6, 14], "columns": [3, 5], "header_rows": [1, 2], "stub_columns": 1, "quirks": 0,
               "section_rows": 0.3, "total_row": 0.6, "empty_cells": 0},
             "spacing": {"row_pitch": [1.4, 1.8], "type_scale": 0.9, "column_gap": 1},
             "position": {"width": [0.7, 0.9], "side_by_side": 0}, "caption": {"panel": 0},
             "rules": {"style": {"grid": 1, "booktabs": 3}}, "shading": {"style": {"none": 2, "stripes": 1}},
             "values": {"content": {"decimal": 3, "percent": 1}, "stub_content": {"label": 1}, "label_words": 2},
             "header": {"words": 1}, "tabular": {"wanted": 0.5}}
        ],
    });
    fs::write(root.join("known.json"), known.to_string()).unwrap();
    generate(root, "-n 300 --profile known.json -o pages");
    succeed(root, &words("fit pages -o fitted.json"));
    let fitted: Value =
        serde_json::from_slice(&fs::read(root.join("fitted.json")).unwrap()).unwrap();
    // Each bound is about three standard errors for 300 tables, or what pixels can resolve.
    for (owner, field, choice, bound) in [
        ("pages", "geometry.paper", Some("a4"), 0.08),
        ("pages", "geometry.side_margin", None, 2.0),
        ("pages", "text.size", None, 0.5),
        ("pages", "text.leading", None, 0.07),
        ("tables", "structure.rows", None, 0.4),
        ("tables", "structure.columns", None, 0.15),
        ("tables", "structure.header_rows", None, 0.1),
        ("tables", "spacing.row_pitch", None, 0.1),
        ("tables", "spacing.type_scale", None, 0.05),
        ("tables", "position.width", None, 0.03),
        ("tables", "rules.style", Some("booktabs"), 0.08),
        ("tables", "shading.style", Some("stripes"), 0.09),
        ("tables", "values.content", Some("decimal"), 0.08),
        ("tables", "structure.section_rows", None, 0.09),
        ("tables", "structure.total_row", None, 0.09),
        ("tables", "tabular.wanted", None, 0.09),
    ] {
        let [made, found] = [&known, &fitted].map(|profile| mean(&profile[owner], field, choice));
        assert!((made - found).abs() < bound, "{field}: {made} was fitted as {found}");
    }
}

#[test]
fn fit_recovers_type_colour_language_and_degradation_and_takes_text_only_on_request() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let known = json!({
        "format": 3,
        "options": {"language": {"de": 1}, "degrade": {"format": 1, "noise": {"range": [6, 6]}, "exposure": {"range": [0.9, 0.9]}}},
        "pages": [{
            "typeface": {"palatino": 1}, "tables_per_page": [0, 1], "text_share": 1, "color": 1,
            "color_style": {"accent": {"red": 1}, "paper": {"white": 1}},
        }],
        "tables": [{"bold_header": 1, "shading": {"header": 1}, "rules": {"booktabs": 1}, "row_spans": 1,
            "spans": {"stubs": false}, "body_style": {"centered_groups": 0}, "rows": [8, 12], "header_rows": 1}],
    });
    fs::write(root.join("known.json"), known.to_string()).unwrap();
    generate(root, "-n 16 --profile known.json -o pages");
    succeed(root, &words("fit pages -o fitted.json"));
    let text = fs::read_to_string(root.join("fitted.json")).unwrap();
    let fitted: Value = serde_json::from_str(&text).unwrap();
    assert!(mean(&fitted["pages"], "text.typeface", Some("palatino")) > 0.7, "{text}");
    assert!(mean(&fitted["tables"], "header.bold", None) > 0.9, "{text}");
    assert!(fitted["pages"][0]["colors"]["accent"]["red"].is_number(), "{text}");
    assert_eq!(fitted["tables"][0]["spans"]["stubs"], false);
    let options = fitted["options"].as_object().unwrap();
    assert_eq!(options["language"].as_object().unwrap().keys().collect::<Vec<_>>(), ["de"]);
    let least = |effect: &str| options["degrade"][effect]["range"][0].as_f64().unwrap();
    assert!((least("noise") - 6.0).abs() < 1.5 && (least("exposure") - 0.9).abs() < 0.03, "{text}");
    assert!(!options.contains_key("corpus") && !options.contains_key("tables"));

    succeed(root, &words("fit pages --own-content -o own/p.json"));
    generate(root, "-n 2 --profile own/p.json --degrade none -o again");
    let label = fs::read_to_string(root.join("again/labels/0000/000000.json")).unwrap();
    assert!(
        label.contains("\"source\":\"p.tables.html#1\"") && label.contains("\"language\":\"de\"")
    );
    succeed(root, &words("compare pages again --report both.html"));
    assert_eq!(fs::read_to_string(root.join("both.html")).unwrap().matches("<img").count(), 4);
}

#[test]
fn a_model_trained_from_nothing_on_fitted_pages_finds_tables() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 60 --seed 1 -o truth");
    succeed(root, &words("fit truth -o profile.json"));
    generate(root, "-n 600 --seed 2 --profile profile.json -o pages");
    succeed(root, &words("train pages --epochs 6 -o model.json"));
    let scores = succeed(root, &words("eval truth --model model.json --json"));
    let scores: Value = serde_json::from_str(&scores).unwrap();
    let [table, cell] = ["table", "cell"].map(|level| scores[level]["score"].as_f64().unwrap());
    assert!(table > 1.0 && cell > 1.6, "{table}, {cell}");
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
