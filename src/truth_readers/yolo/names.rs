//! The names of YOLO's classes, which stand in a file of their own near the labels.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;

use super::super::classes::Class;
use super::super::images::absolute;
use super::super::reading::Reading;
use crate::error::{Error, Result};
use crate::files::{files_under, has_extension, parse_json};

/// As far as from `data/train/labels/batch/` to `data/`.
const LEVELS: usize = 4;
/// Lists of one name a line, as LabelImg, Label Studio, Darknet, CVAT and Roboflow call them.
const LISTS: [&str; 4] = ["classes.txt", "_classes.txt", "_darknet.labels", "obj.names"];

type List = BTreeMap<usize, String>;
type ByNumber = BTreeMap<usize, Class>;

pub(super) fn is_class_list(path: &Path) -> bool {
    LISTS.iter().any(|name| path.ends_with(name)) || has_extension(path, "names")
}

/// The classes that the numbers in the file `label` stand for, if a list names them.
pub(super) fn classes_of(label: &Path, reading: &mut Reading) -> Result<Option<ByNumber>> {
    let folder = label.with_file_name("");
    if let Some(known) = reading.yolo.classes.get(&folder) {
        return known.clone();
    }
    let classes = find_classes(label, reading);
    reading.yolo.classes.insert(folder, classes.clone());
    classes
}

fn find_classes(label: &Path, reading: &mut Reading) -> Result<Option<ByNumber>> {
    let mut found = near(label, reading)?;
    // Predictions seldom have a list, and then take their truth's.
    if found.is_none() {
        let truth = reading.results_of.iter().flatten().flat_map(|path| files_under(path));
        let true_label = truth.flatten().find(|file| has_extension(file.path(), "txt"));
        if let Some(true_label) = true_label {
            found = near(true_label.path(), reading)?;
        }
    }
    let Some((file, names)) = found else { return Ok(None) };
    let class = |(number, name)| (number, Class::Named(name, Some(number)));
    let classes: ByNumber = names.into_iter().map(class).collect();
    reading.classes.declare(classes.values()).map_err(|error| error.in_file(file))?;
    Ok(Some(classes))
}

/// Whether the names near `label` are in a YAML file, which is what a trainer is given.
pub(super) fn has_dataset_file(label: &Path, reading: &mut Reading) -> bool {
    matches!(near(label, reading), Ok(Some((file, _))) if is_yaml(&file))
}

fn near(label: &Path, reading: &mut Reading) -> Result<Option<(PathBuf, List)>> {
    for folder in absolute(label).ancestors().skip(1).take(LEVELS) {
        let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
        let mut files: Vec<PathBuf> = files.map(|entry| entry.path()).collect();
        files.retain(|it| is_class_list(it) || is_yaml(it) || it.ends_with("notes.json"));
        files
            .sort_by_key(|file| (!file.ends_with("data.yaml"), !is_class_list(file), file.clone()));
        let mut lists: Vec<(PathBuf, List)> = Vec::new();
        for file in files {
            let is_expected = file.ends_with("data.yaml") || is_class_list(&file);
            match reading.text(&file).and_then(|text| parse(&text, &file)) {
                Ok(list) if is_expected => return Ok(Some((file, list))),
                Ok(list) => lists.push((file, list)),
                Err(error) if is_expected => return Err(error.in_file(file)),
                // A YAML file without names is some other setting.
                Err(_) => {}
            }
        }
        if let Some((other, _)) = lists.iter().find(|(_, list)| *list != lists[0].1) {
            return Err(Error::new(format!("names other classes than {}", lists[0].0.display()))
                .in_file(other)
                .hint("call the right one data.yaml"));
        } else if !lists.is_empty() {
            return Ok(Some(lists.swap_remove(0)));
        }
    }
    Ok(None)
}

fn is_yaml(path: &Path) -> bool {
    has_extension(path, "yaml") || has_extension(path, "yml")
}

fn parse(text: &str, path: &Path) -> Result<List> {
    if is_yaml(path) {
        parse_yaml(text)
    } else if has_extension(path, "json") {
        parse_notes(text)
    } else {
        let names = text.lines().map(str::trim).filter(|name| !name.is_empty());
        Ok(names.map(String::from).enumerate().collect())
    }
}

/// Ultralytics takes `names` as a list, or as a map from numbers.
fn parse_yaml(text: &str) -> Result<List> {
    #[derive(Deserialize)]
    struct Dataset {
        names: Value,
    }
    let hint = "give `names` a list of the classes";
    let first_line = |cause: serde_saphyr::Error| cause.without_snippet().to_string();
    let Dataset { names } =
        serde_saphyr::from_str(text).map_err(|cause| Error::new(first_line(cause)).hint(hint))?;
    let name = |name: Value| name.as_str().map_or_else(|| name.to_string(), String::from);
    let list = match names {
        Value::Array(names) => Some(names.into_iter().map(name).enumerate().collect()),
        Value::Object(names) => {
            names.into_iter().map(|(number, it)| Some((number.parse().ok()?, name(it)))).collect()
        }
        _ => None,
    };
    list.ok_or_else(|| Error::new("`names` is neither a list nor a map from numbers").hint(hint))
}

/// Label Studio's `notes.json`.
fn parse_notes(text: &str) -> Result<List> {
    #[derive(Deserialize)]
    struct Notes {
        categories: Vec<Category>,
    }
    #[derive(Deserialize)]
    struct Category {
        id: usize,
        name: String,
    }
    Ok(parse_json::<Notes>(text)?.categories.into_iter().map(|it| (it.id, it.name)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_class_is_found_in_every_kind_of_list() {
        for (name, list) in [
            ("classes.txt", "1\ntext\ntable\n"),
            ("data.yaml", "nc: 3\nnames: [1, 'text, plain', 'table']\n"),
            ("a.yml", "names: # by hand, twice\n- figure\n- text\n- table\nnc: 3\n"),
            ("a.yaml", "names:\n  2: table\n  0: text\n  1: figure\nroboflow:\n  url: a, table\n"),
            ("notes.json", r#"{"categories": [{"id": 2, "name": "table"}]}"#),
        ] {
            assert_eq!(parse(list, name.as_ref()).unwrap()[&2], "table", "{list}");
        }
    }
}
