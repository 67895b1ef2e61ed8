//! Completes a table's partial ground truth from where its words landed (Wang §5.2.4).

use std::collections::HashMap;

use super::tabular::TabularMarks;
use crate::error::{Error, Result};
use crate::page::{Cell, Page, Rect, Rotation, Table, clear_grid_lines};
use crate::synth::drawing::{GridLines, TableMark};

/// What the typesetter's marks say of one table.
pub(super) struct MarkedTable<'a> {
    pub labels: &'a TableMark,
    /// In points.
    origin: [f32; 2],
    /// That of its text.
    rotation: Rotation,
    /// The hulls of its rules and of its fills, in pixels.
    pub rules: Option<Rect>,
    pub fills: Option<Rect>,
    /// Each word with its cell, which exists, in reading order.
    pub words: Vec<(usize, usize)>,
    pub tabular: TabularMarks,
}

impl<'a> MarkedTable<'a> {
    pub(super) fn new(labels: &'a TableMark, origin: [f32; 2], sideways: bool) -> Self {
        Self {
            labels,
            origin,
            rotation: if sideways { Rotation::UPWARDS } else { Rotation::UPRIGHT },
            rules: None,
            fills: None,
            words: Vec::new(),
            tabular: TabularMarks::default(),
        }
    }

    pub(super) fn into_table(self, page: &Page, scale: f32, unique: bool) -> Result<Table> {
        // Its grid is worked out on a page that is turned so that it is upright.
        let upright = |area: Rect| self.rotation.undo(area, &page.bounds());
        let (labels, [x, y]) = (self.labels, self.origin);
        let Rect { x0: left, y0: top, .. } =
            upright(Rect::new(x, y, x, y).scaled(scale)).scaled(1.0 / scale);
        let [rules, fills] = [self.rules, self.fills].map(|area| area.map(upright));
        let mut cells = labels.table.cells.clone();
        for (cell, word) in self.words {
            cells[cell].words.push(word);
        }
        let occurrences = unique.then(|| occurrences(page));
        for (cell, formula) in cells.iter_mut().zip(&labels.formulas) {
            cell.bounds = page.hull_of(&cell.words).map(upright);
            check_text(cell, formula.is_some(), page, occurrences.as_ref())
                .map_err(|error| error.at(format!("cell {},{}", cell.row, cell.column)))?;
        }
        let from = |origin: f32, lines: &[f32]| lines.iter().map(|line| origin + line).collect();
        let lines = match &labels.grid {
            GridLines::Positioned { xs, ys } => [from(left, xs), from(top, ys)],
            GridLines::Typeset { entries, height } => {
                self.tabular.grid_lines(entries.len(), top, *height)?
            }
        };
        let [mut xs, mut ys] =
            lines.map(|lines| Vec::from_iter(lines.iter().map(|line| (line * scale).round())));
        if cells.iter().any(|cell| cell.columns().end >= xs.len() || cell.rows().end >= ys.len()) {
            return Err(Error::new("a tabular's marks do not match its grid"));
        }
        let (columns, rows) = (0..xs.len() - 1, 0..ys.len() - 1);
        let inked = || {
            cells
                .iter()
                .filter_map(|cell| Some((cell.columns(), cell.rows(), cell.bounds?)))
                .chain(rules.map(|rules| (columns.clone(), rows.clone(), rules)))
        };
        clear_grid_lines(&mut xs, inked().map(|(columns, _, ink)| (columns, ink.x0..ink.x1)));
        clear_grid_lines(&mut ys, inked().map(|(_, rows, ink)| (rows, ink.y0..ink.y1)));
        // Padding beyond the outermost ink does not show, so it is not part of the table.
        if let Some(ink) = Rect::hull(inked().map(|(.., ink)| ink).chain(fills)) {
            xs.iter_mut().for_each(|x| *x = x.clamp(ink.x0, ink.x1));
            ys.iter_mut().for_each(|y| *y = y.clamp(ink.y0, ink.y1));
        }
        let mut table = Table::on_grid(&xs, &ys, cells)?;
        let turned = upright(page.bounds());
        table.boxes_mut().for_each(|area| *area = self.rotation.inverse().undo(*area, &turned));
        Ok(Table {
            bounds: table.bounds,
            rows: table.rows,
            columns: table.columns,
            tabular: matches!(labels.grid, GridLines::Typeset { .. }),
            // A record that is read back from its file must equal this one.
            row_roles: Vec::new(),
            ..labels.table.with_cells(table.cells)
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
    has_formula: bool,
    page: &Page,
    occurrences: Option<&HashMap<&str, Vec<usize>>>,
) -> Result<()> {
    let (planned, typeset) =
        (cell.text.as_deref().unwrap_or_default(), page.text_of(&cell.words).unwrap_or_default());
    // A fraction's bar is typed as a slash, but is no glyph.
    let shows = |letter: &char| *letter != ' ' && !(has_formula && *letter == '/');
    if !planned.chars().filter(shows).eq(typeset.chars().filter(shows)) {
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
