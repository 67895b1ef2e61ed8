//! Completes a table's partial ground truth from where its words landed (Wang §5.2.4).

use std::collections::HashMap;

use crate::error::{Error, Result};
use crate::page::{Cell, Page, Rect, Table, clear_grid_lines};
use crate::synth::plan::TableLabels;

/// What the typesetter's marks say of one table.
pub(super) struct MarkedTable {
    pub index: usize,
    /// In points.
    pub origin: [f32; 2],
    pub rules: Option<Rect>,
    /// Each word with its cell, in reading order.
    pub words: Vec<(usize, usize)>,
}

impl MarkedTable {
    pub(super) fn into_table(
        self,
        labels: &TableLabels,
        page: &Page,
        scale: f32,
        unique: bool,
    ) -> Result<Table> {
        let mut cells = labels.cells.clone();
        for (cell, word) in self.words {
            cells
                .get_mut(cell)
                .ok_or_else(|| Error::new("a mark names a cell that is not planned"))?
                .words
                .push(word);
        }
        let occurrences = unique.then(|| occurrences(page));
        for cell in &mut cells {
            cell.bounds = page.hull_of(&cell.words);
            check_text(cell, page, occurrences.as_ref())
                .map_err(|error| error.at(format!("cell {},{}", cell.row, cell.column)))?;
        }
        let lines = |planned: &[f32], origin: f32| {
            planned.iter().map(|line| ((origin + line) * scale).round()).collect::<Vec<f32>>()
        };
        let (mut xs, mut ys) =
            (lines(&labels.xs, self.origin[0]), lines(&labels.ys, self.origin[1]));
        let (columns, rows) = (0..xs.len() - 1, 0..ys.len() - 1);
        let inked = || {
            cells
                .iter()
                .filter_map(|cell| Some((cell.columns(), cell.rows(), cell.bounds?)))
                .chain(self.rules.map(|rules| (columns.clone(), rows.clone(), rules)))
        };
        clear_grid_lines(&mut xs, inked().map(|(columns, _, ink)| (columns, ink.x0..ink.x1)));
        clear_grid_lines(&mut ys, inked().map(|(_, rows, ink)| (rows, ink.y0..ink.y1)));
        let table = Table::on_grid(&xs, &ys, cells)?;
        Ok(Table {
            header_rows: Some(labels.header_rows),
            stub_columns: Some(labels.stub_columns),
            ..table
        })
    }
}

fn occurrences(page: &Page) -> HashMap<&str, Vec<usize>> {
    let mut places: HashMap<&str, Vec<usize>> = HashMap::new();
    for (index, word) in page.words.iter().enumerate() {
        places.entry(word.text.as_deref().unwrap_or_default()).or_default().push(index);
    }
    places
}

/// The marked words must read as planned. With unique content, looking each planned word up on the
/// page must also find exactly the marked ones.
fn check_text(
    cell: &Cell,
    page: &Page,
    occurrences: Option<&HashMap<&str, Vec<usize>>>,
) -> Result<()> {
    let (planned, typeset) =
        (cell.text.as_deref().unwrap_or_default(), page.text_of(&cell.words).unwrap_or_default());
    if !planned.chars().filter(|&c| c != ' ').eq(typeset.chars().filter(|&c| c != ' ')) {
        return Err(Error::new(format!("{planned:?} was typeset as {typeset:?}")));
    }
    let Some(occurrences) = occurrences else { return Ok(()) };
    let matched =
        planned.split_whitespace().map(|word| match occurrences.get(word).map(Vec::as_slice) {
            Some(&[only]) => Some(only),
            _ => None,
        });
    if matched.eq(cell.words.iter().copied().map(Some)) {
        Ok(())
    } else {
        Err(Error::new(format!("content matching and the marks disagree on {planned:?}")))
    }
}
