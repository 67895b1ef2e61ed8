//! YOLO: `class cx cy w h` a line, as shares of the image. Predictions add a confidence.

use std::path::Path;

use super::cells::{finish, page_of_image};
use super::export::Sample;
use super::{Truth, TruthOptions};
use crate::error::{Error, Result};
use crate::files::read_text;
use crate::page::{Page, Rect, Table};

pub(super) fn read(path: &Path, options: TruthOptions) -> Result<Truth> {
    let mut warnings = Vec::new();
    let (mut page, file) = page_of_image(path, None, options, Page::UNIT_SIZE)?;
    let (table_class, text) = (table_class(path)?, read_text(path, &mut warnings)?);
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()) {
        let (class, table) = read_line(line, &page).ok_or_else(|| {
            Error::new("is not a class and four shares from 0 to 1")
                .at(format!("line {number}"))
                .mend("write class cx cy w h")
        })?;
        page.tables.extend((class == table_class).then_some(table));
    }
    finish((page, file), &path.to_string_lossy(), warnings)
}

fn read_line(line: &str, page: &Page) -> Option<(usize, Table)> {
    let number = |text: &str| text.replace(',', ".").parse::<f32>().ok();
    let values: Vec<f32> = line.split_whitespace().map(number).collect::<Option<_>>()?;
    let [class, x, y, width, height, ref confidence @ ..] = values[..] else { return None };
    let sound = class >= 0.0
        && class.fract() == 0.0
        && confidence.len() <= 1
        && values[1..].iter().all(|share| (0.0..=1.01).contains(share));
    let area = Rect::new(
        (x - width / 2.0) * page.width,
        (y - height / 2.0) * page.height,
        (x + width / 2.0) * page.width,
        (y + height / 2.0) * page.height,
    );
    let table = Table { confidence: confidence.first().copied(), ..Table::from_box(area) };
    sound.then_some((class as usize, table))
}

/// By the names in `data.yaml` or `classes.txt`. Without either, class 0.
fn table_class(label: &Path) -> Result<usize> {
    let mut lists = label
        .ancestors()
        .skip(1)
        .take(4)
        .flat_map(|folder| ["data.yaml", "classes.txt"].map(|name| folder.join(name)));
    let Some(list) = lists.find(|list| list.is_file()) else { return Ok(0) };
    class_named_table(&read_text(&list, &mut Vec::new())?).ok_or_else(|| {
        Error::new("names no class table").in_file(list).mend("give that name to the tables' class")
    })
}

/// The names stand one a line, in a YAML list, or in a YAML map from their numbers.
fn class_named_table(text: &str) -> Option<usize> {
    fn bare(text: &str) -> &str {
        text.trim_matches(|character: char| !character.is_alphanumeric())
    }
    let names = text.split_once("names:").map_or(text, |(_, names)| names);
    let lines = names.lines().filter_map(|line| line.split('#').next());
    let entries = lines.flat_map(|line| line.split(',')).filter(|entry| !bare(entry).is_empty());
    entries.enumerate().find_map(|(position, entry)| {
        let (class, name) = match entry.split_once(':') {
            Some((class, name)) => (bare(class).parse().ok()?, name),
            None => (position, entry),
        };
        bare(name).eq_ignore_ascii_case("table").then_some(class)
    })
}

pub(super) fn write(sample: &Sample) -> String {
    let page = &sample.page;
    let line = |class: u8, area: Rect| {
        let area = area.intersection(&page.bounds());
        format!(
            "{class} {:.6} {:.6} {:.6} {:.6}\n",
            area.center_x() / page.width,
            area.center_y() / page.height,
            area.width() / page.width,
            area.height() / page.height
        )
    };
    let cells =
        page.tables.iter().flat_map(|table| &table.cells).filter_map(|cell| sample.box_of(cell));
    page.tables
        .iter()
        .map(|table| line(0, table.bounds))
        .chain(cells.map(|area| line(1, area)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_class_is_found_in_every_kind_of_list() {
        for list in [
            "1\ntext\nTable\n",
            "nc: 3\nnames: ['1', 'text', 'table']\n",
            "names: # by hand, twice\n- figure\n- text\n- table\n",
            "names:\n  2: table\n  0: text\n  1: figure\n",
        ] {
            assert_eq!(class_named_table(list), Some(2), "{list}");
        }
    }
}
