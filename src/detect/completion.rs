//! What every method's tables gain once their grids are found.

use super::indents::set_levels;
use crate::page::{Bands, Page, Rect, Table, least_confidence};

/// From each confidence up, the share of cells whose text OCR has right. It was measured with
/// Tesseract 5.3 on generated scans, as docs/results.md describes.
const RIGHT_BY_CONFIDENCE: [[f32; 2]; 5] =
    [[0.0, 0.3], [0.5, 0.51], [0.7, 0.77], [0.9, 0.91], [0.95, 0.98]];
/// Misreadings come together, as where a sign recurs or a page is poor, so more tables are free of them
/// than if each cell were a toss of its own. The product of the cells' chances, to this power, gives that share.
const CLUSTERING: f32 = 0.4;

/// Puts each word in a table's box into a cell, and gives cells their `lines`, `level` and
/// `text_confidence`. `page` is straight.
pub(super) fn complete(tables: &mut [Table], page: &Page) {
    if tables.is_empty() {
        return;
    }
    let mut is_placed = vec![false; page.words.len()];
    for &word in tables.iter().flat_map(|table| &table.cells).flat_map(|cell| &cell.words) {
        is_placed[word] = true;
    }
    // A mark without text that the method has left out is dirt, or a crumb of a rule.
    let is_stray = |word: &usize| !is_placed[*word] && page.words[*word].text.is_some();
    let strays: Vec<usize> = (0..page.words.len()).filter(is_stray).collect();
    let index = Bands::new(strays.iter().map(|&word| page.words[word].bounds));
    for table in tables {
        let near: Vec<usize> =
            index.touching(table.bounds).map(|(stray, _)| strays[stray]).collect();
        for word in near {
            if !is_placed[word] {
                is_placed[word] = take_in(table, word, page);
            }
        }
        for cell in &mut table.cells {
            cell.lines = page.cell_lines(&cell.words);
            let words = cell.words.iter().map(|&word| &page.words[word]);
            cell.text_confidence = least_confidence(words.map(|word| word.text_confidence));
        }
        let confidences = table.cells.iter().filter_map(|cell| cell.text_confidence);
        let all_read_right: f32 =
            confidences.map(|it| chance_of_right_text(it).powf(CLUSTERING)).product();
        table.exact_probability = table.exact_probability.map(|chance| chance * all_read_right);
        set_levels(table, page);
    }
}

fn chance_of_right_text(confidence: f32) -> f32 {
    let band = RIGHT_BY_CONFIDENCE.iter().rev().find(|[least, _]| confidence >= *least);
    band.map_or(0.0, |[_, share]| *share)
}

/// Adds `word` to the cell that it lies in, if there is one.
fn take_in(table: &mut Table, word: usize, page: &Page) -> bool {
    let holds = |area: Rect| area.contains_center_of(&page.words[word].bounds);
    let Some(cell) = table.cells.iter_mut().find(|cell| cell.grid_box.is_some_and(holds)) else {
        return false;
    };
    cell.words.push(word);
    cell.read_words(page);
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_is_as_sure_as_its_least_sure_word_and_a_table_less_sure_for_it() {
        let completed = |confidences: [Option<f32>; 2]| {
            let mut page = Page::of_table(&["Field|Yield", "Long marsh|141"]);
            for (word, confidence) in page.words[2..].iter_mut().zip(confidences) {
                word.text_confidence = confidence;
            }
            let mut tables = [Table { exact_probability: Some(0.9), ..page.tables[0].clone() }];
            complete(&mut tables, &page);
            let [table] = tables;
            assert_eq!(table.cells[3].text_confidence, None);
            (table.cells[2].text_confidence, table.exact_probability.unwrap())
        };
        assert_eq!(completed([None; 2]), (None, 0.9));
        let [sure, unsure] = [0.96, 0.4].map(|second| completed([Some(0.97), Some(second)]));
        assert_eq!([sure.0, unsure.0], [Some(0.96), Some(0.4)]);
        assert!(sure.1 > 0.88 && unsure.1 < 0.6);
    }

    #[test]
    fn a_word_in_the_box_joins_its_cell_and_dirt_does_not() {
        let mut page = Page::of_table(&["Field|Yield", "Marsh|"]);
        page.write("141", [110.0, 25.0], [20.0, 10.0]);
        page.write("Notes", [10.0, 45.0], [30.0, 10.0]);
        let dirt = page.write("", [80.0, 28.0], [2.0, 2.0]);
        page.words[dirt].text = None;
        let mut tables = page.tables.clone();
        complete(&mut tables, &page);
        let lines: Vec<_> = tables[0].cells.iter().map(|cell| cell.lines.concat()).collect();
        assert_eq!(lines, ["Field", "Yield", "Marsh", "141"]);
    }
}
