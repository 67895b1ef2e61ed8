//! YOLO: `class cx cy w h` a line, as shares of the image.

use std::path::Path;

use super::Truth;
use super::cells::{finish, page_of_image};
use super::export::Sample;
use crate::error::{Error, Result};
use crate::files::read_text;
use crate::page::{Rect, Table};

pub(super) fn read(path: &Path) -> Result<Truth> {
    let mut warnings = Vec::new();
    let (mut page, file) = page_of_image(path, None)?;
    let table_class = table_class(path)?;
    for (line, number) in
        read_text(path, &mut warnings)?.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty())
    {
        let values: Option<Vec<f32>> =
            line.split_whitespace().map(|value| value.replace(',', ".").parse().ok()).collect();
        match values.as_deref() {
            Some(&[class, x, y, width, height])
                if [x, y, width, height].iter().all(|share| (0.0..=1.01).contains(share)) =>
            {
                let area = Rect::new(
                    (x - width / 2.0) * page.width,
                    (y - height / 2.0) * page.height,
                    (x + width / 2.0) * page.width,
                    (y + height / 2.0) * page.height,
                );
                page.tables.extend((class == table_class as f32).then(|| Table::from_box(area)));
            }
            _ => {
                return Err(Error::new("is not a class and four shares from 0 to 1")
                    .at(format!("line {number}"))
                    .mend("write class cx cy w h"));
            }
        }
    }
    finish((page, file), "", warnings)
}

/// By the names in `data.yaml` or `classes.txt`. Without either, class 0.
fn table_class(label: &Path) -> Result<usize> {
    let mut lists = label
        .ancestors()
        .skip(1)
        .take(4)
        .flat_map(|folder| ["data.yaml", "classes.txt"].map(|name| folder.join(name)));
    let Some(list) = lists.find(|list| list.is_file()) else { return Ok(0) };
    let text = read_text(&list, &mut Vec::new())?;
    let names =
        text.split_once("names:").map_or(text.as_str(), |(_, names)| names).split([',', '\n']);
    let mut names = names
        .map(|name| name.trim_matches(|character: char| !character.is_alphabetic()))
        .filter(|name| !name.is_empty());
    names.position(|name| name.eq_ignore_ascii_case("table")).ok_or_else(|| {
        Error::new("names no class table").in_file(list).mend("give that name to the tables' class")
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
