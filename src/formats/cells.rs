//! What readers share: repairing cells, and finding a label's image.

use std::path::{Path, PathBuf};

use super::{Truth, TruthOptions};
use crate::error::{Error, Result, Warning};
use crate::ingest::blank_page_of;
use crate::page::{Cell, Page, PlacedCell, Rect, Table};

/// The highest row or column number, and so the longest span.
pub(super) const MAX_INDEX: usize = 10_000;
const IMAGE_EXTENSIONS: [&str; 10] =
    ["png", "jpg", "jpeg", "tif", "tiff", "PNG", "JPG", "JPEG", "TIF", "TIFF"];

/// The file that a label at `label` names, or else the image with the label's own name: beside it,
/// or in an `images` folder near it.
pub(super) fn find_source(label: &Path, name: Option<&str>) -> Option<PathBuf> {
    let folder = label.parent()?;
    let mirrored: PathBuf =
        folder.iter().map(|part| if part == "labels" { "images".as_ref() } else { part }).collect();
    let places = [
        folder.to_owned(),
        mirrored,
        folder.join("images"),
        folder.join("pdf"),
        folder.join("../images"),
        folder.join(label.file_stem()?),
    ];
    let named = name
        .map(|name| PathBuf::from(name.trim().replace('\\', "/")))
        .into_iter()
        .flat_map(|name| [name.file_name().map(PathBuf::from), Some(name)])
        .flatten();
    let own = IMAGE_EXTENSIONS
        .iter()
        .filter_map(|extension| label.with_extension(extension).file_name().map(PathBuf::from));
    let mut names: Vec<PathBuf> = named.collect();
    names.reverse();
    names
        .into_iter()
        .chain(own)
        .find_map(|name| places.iter().map(|place| place.join(&name)).find(|file| file.is_file()))
}

/// The blank page of the labels' image. Without one it is `size` square, if `options` allow that.
pub(super) fn page_of_image(
    label: &Path,
    name: Option<&str>,
    options: TruthOptions,
    size: f32,
) -> Result<(Page, Option<PathBuf>)> {
    match find_source(label, name) {
        Some(file) => Ok((blank_page_of(&file)?, Some(file))),
        None if options.images_optional => Ok((Page::new("", size, size, None), None)),
        None => {
            let name = name.unwrap_or("of the same name");
            Err(Error::new(format!("its image {name} was not found"))
                .mend("put it beside the labels, or in images/"))
        }
    }
}

/// Names the page after its file, and checks it.
pub(super) fn finish(
    (mut page, file): (Page, Option<PathBuf>),
    name: &str,
    warnings: Vec<Warning>,
) -> Result<Truth> {
    let name = file.as_ref().map_or(name.into(), |file| file.to_string_lossy()).into_owned();
    page.id = Path::new(&name).file_stem().unwrap_or_default().to_string_lossy().into_owned();
    page.source.file = Some(name.clone());
    page.check_structure()?;
    Ok(Truth { page, document: name, file, guessed_grid: true, warnings })
}

/// Gives each word in `bounds` to the cell whose box it overlaps most, or lies nearest. The cells
/// keep their text, and their boxes become the hulls of their words.
pub(super) fn table_with_words(page: &Page, bounds: Rect, mut cells: Vec<Cell>) -> Result<Table> {
    let mut members = vec![Vec::new(); cells.len()];
    for word in page.words_in(&bounds.grown(1.0)) {
        let ink = page.words[word].bounds;
        let closeness = |cell: &Cell| {
            cell.bounds.map(|text| {
                text.shared_area(&ink)
                    + text.overlap_x(&ink).min(0.0)
                    + text.overlap_y(&ink).min(0.0)
            })
        };
        let nearest = cells
            .iter()
            .enumerate()
            .filter_map(|(index, cell)| Some((closeness(cell)?, index)))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        // A true box may take in a line of the caption, whose words are in no cell.
        nearest
            .into_iter()
            .filter(|(closeness, _)| *closeness > -0.3 * ink.height())
            .for_each(|(_, cell)| members[cell].push(word));
    }
    for (cell, words) in cells.iter_mut().zip(members).filter(|(_, words)| !words.is_empty()) {
        *cell = Cell {
            text: cell.text.take(),
            ..PlacedCell { rows: cell.rows(), columns: cell.columns(), words }.into_cell(page)
        };
    }
    Table::from_cells(
        cells.iter().filter_map(|cell| cell.bounds).fold(bounds, |hull, text| hull.union(&text)),
        cells,
    )
}

/// Of two cells that claim a slot, the one that spans more gives up its span, or else is merged in.
pub(super) fn without_overlaps(mut cells: Vec<Cell>, repairs: &mut Vec<Warning>) -> Vec<Cell> {
    cells.sort_by_key(|cell| cell.row_span * cell.column_span);
    let meet = |a: &Cell, b: &Cell| {
        a.row < b.rows().end
            && b.row < a.rows().end
            && a.column < b.columns().end
            && b.column < a.columns().end
    };
    let mut kept: Vec<Cell> = Vec::new();
    for mut cell in cells {
        if kept.iter().any(|other| meet(other, &cell)) {
            repairs.push(
                Error::new(format!("cell {},{} overlaps another", cell.row, cell.column))
                    .mend("it is cut to one slot, and merged with any cell there"),
            );
            (cell.row_span, cell.column_span) = (1, 1);
        }
        match kept.iter_mut().find(|other| meet(other, &cell)) {
            Some(other) => {
                other.bounds = Rect::hull(other.bounds.into_iter().chain(cell.bounds));
                other.text = Some(
                    [other.text.take(), cell.text]
                        .map(Option::unwrap_or_default)
                        .join(" ")
                        .trim()
                        .to_owned(),
                );
            }
            None => kept.push(cell),
        }
    }
    kept
}
