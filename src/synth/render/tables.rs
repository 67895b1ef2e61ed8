//! Completes a table's partial ground truth from where its words landed (Wang §5.2.4).

use std::collections::HashMap;

use super::cell_lines::printed_lines;
use super::tabular::TabularMarks;
use crate::error::{Error, Result};
use crate::page::analysis::grid::{Axis, Slots};
use crate::page::{Cell, Page, Rect, Rotation, Table, clear_grid_lines};
use crate::synth::drawing::{GridLines, TableMark};

/// A word of the page in a cell of a table, which exists.
pub(super) struct CellWord {
    pub cell: usize,
    pub word: usize,
    /// In pixels, across the direction in which it reads.
    pub baseline: f32,
}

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
    /// In reading order.
    pub words: Vec<CellWord>,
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
        let mut set_words = vec![Vec::new(); cells.len()];
        for CellWord { cell, word, baseline } in self.words {
            cells[cell].words.push(word);
            set_words[cell].push((&page.words[word], baseline));
        }
        let occurrences = unique.then(|| occurrences(page));
        for (cell, formula) in cells.iter_mut().zip(&labels.formulas) {
            cell.bounds = page.hull_of(&cell.words).map(upright);
            check_text(cell, formula.is_some(), page, occurrences.as_ref())
                .map_err(|error| error.at(format!("cell {},{}", cell.row, cell.column)))?;
        }
        for (cell, words) in cells.iter_mut().zip(&set_words) {
            cell.lines = printed_lines(cell.known_text(), words);
            // A word that was made unique no longer says the number that it was.
            if unique {
                cell.value = None;
            }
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
        // Each piece of ink with the slots that it must stay within.
        let mut inks = Vec::new();
        for cell in &cells {
            inks.extend(cell.bounds.map(|text| (Slots::of(cell), text)));
        }
        inks.extend(rules.map(|rules| (Slots { x: 0..xs.len() - 1, y: 0..ys.len() - 1 }, rules)));
        let hull = Rect::hull(inks.iter().map(|(_, ink)| *ink).chain(fills));
        for (axis, lines) in [(Axis::X, &mut xs), (Axis::Y, &mut ys)] {
            let extents = inks.iter().map(|(slots, ink)| (slots[axis].clone(), axis.extent(ink)));
            clear_grid_lines(lines, extents);
            // Padding beyond the outermost ink does not show, so it is not part of the table.
            let Some(extent) = hull.map(|hull| axis.extent(&hull)) else { continue };
            lines.iter_mut().for_each(|line| *line = line.clamp(extent.start, extent.end));
        }
        let mut placed = Table::on_grid(&xs, &ys, cells)?;
        let turned = upright(page.bounds());
        for area in placed.boxes_mut() {
            *area = self.rotation.inverse().undo(*area, &turned);
        }
        Ok(Table {
            bounds: placed.bounds,
            rows: placed.rows,
            columns: placed.columns,
            tabular: matches!(labels.grid, GridLines::Typeset { .. }),
            row_roles: labels.table.row_roles.iter().map(|role| role.for_record()).collect(),
            ..labels.table.with_cells(placed.cells)
        })
    }
}

fn occurrences(page: &Page) -> HashMap<&str, Vec<usize>> {
    let mut places: HashMap<&str, Vec<usize>> = HashMap::new();
    for (index, word) in page.words.iter().enumerate() {
        places.entry(word.known_text()).or_default().push(index);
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
    let planned = cell.known_text();
    let typeset = page.text_of(&cell.words).unwrap_or_default();
    // A fraction's bar is typed as a slash, but is no glyph.
    let shows = |letter: &char| *letter != ' ' && !(has_formula && *letter == '/');
    if !planned.chars().filter(shows).eq(typeset.chars().filter(shows)) {
        return Err(Error::new(format!("{planned:?} was typeset as {typeset:?}")));
    }
    let Some(occurrences) = occurrences else { return Ok(()) };
    let matched = planned.split_whitespace().map(|word| occurrences.get(word).map(Vec::as_slice));
    if !matched.eq(cell.words.chunks(1).map(Some)) {
        return Err(Error::new(format!("content matching and the marks disagree on {planned:?}")));
    }
    Ok(())
}
