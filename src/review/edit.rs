//! The edits that the browser can ask for.

use std::ops::Range;

use serde::Deserialize;

use crate::error::{Error, Result};
use crate::page::analysis::grid::{Axis, Grid, Slots, no_such};
use crate::page::analysis::separators::guess_grid;
use crate::page::{Page, Rect, Table, Word};

#[derive(Debug, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(super) enum Edit {
    /// A new table, which replaces those that it covers.
    Draw(Rect),
    Delete(usize),
    Change {
        table: usize,
        change: Change,
    },
    /// Reviewed, or not.
    Mark(bool),
    /// Undo and redo: the labels of an earlier state of the page.
    Restore(Box<Page>),
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(super) enum Change {
    Guess,
    AddLine {
        axis: Axis,
        at: f32,
    },
    MoveLine {
        axis: Axis,
        line: usize,
        to: f32,
    },
    RemoveLines {
        axis: Axis,
        lines: Range<usize>,
    },
    Merge(Slots),
    Split(Slots),
    /// Header rows along `Y`, stub columns along `X`.
    SetHeads {
        axis: Axis,
        count: usize,
    },
}

impl Edit {
    /// Edits `page`, and says what else had to change. After an error the page is not to be used.
    pub(super) fn apply(self, page: &mut Page) -> Result<Option<&'static str>> {
        match self {
            Self::Draw(bounds) => draw(page, bounds)?,
            Self::Delete(table) if table < page.tables.len() => drop(page.tables.remove(table)),
            Self::Delete(_) => return Err(no_such("table")),
            Self::Change { table, change } => return change.apply(page, table),
            Self::Mark(reviewed) => page.reviewed = Some(reviewed),
            Self::Restore(earlier) => {
                let Page { words, blocks, tables, reviewed, .. } = *earlier;
                (page.words, page.blocks, page.tables, page.reviewed) =
                    (words, blocks, tables, reviewed);
            }
        }
        Ok(None)
    }
}

fn draw(page: &mut Page, drawn: Rect) -> Result<()> {
    if page.words.iter().any(|word| word.polygon.is_some()) {
        return Err(not_editable());
    }
    let [x0, x1] = [drawn.x0, drawn.x1].map(|x| on_page(page, Axis::X, x));
    let [y0, y1] = [drawn.y0, drawn.y1].map(|y| on_page(page, Axis::Y, y));
    let bounds = Rect::new(x0, y0, x1, y1);
    if bounds.width().min(bounds.height()) < page.width / 200.0 {
        return Err(Error::new("that is too small for a table").hint("drag across the whole table"));
    }
    page.tables.iter().for_each(|table| adopt_cell_texts(&mut page.words, table));
    page.tables.retain(|table| !bounds.contains_center_of(&table.bounds));
    page.tables.push(Table::from_box(bounds));
    let snug = snug_bounds(page, &bounds);
    if !page.words_in(&bounds).is_empty() {
        place(page, page.tables.len() - 1, &mut guess_grid(page, &snug)?)?;
    }
    Ok(())
}

/// A box drawn by hand, pulled in to the words and rules that it holds.
fn snug_bounds(page: &Page, drawn: &Rect) -> Rect {
    let Some(text) = page.hull_of(&page.words_in(drawn)) else { return *drawn };
    let reach = drawn.grown(page.width / 50.0);
    let rules =
        page.rules.iter().filter(|rule| drawn.contains_center_of(rule) && reach.contains(rule));
    rules.fold(text, |bounds, rule| bounds.union(rule))
}

fn on_page(page: &Page, axis: Axis, position: f32) -> f32 {
    position.clamp(0.0, axis.extent(&page.bounds()).end)
}

fn not_editable() -> Error {
    Error::new("separators cannot be edited where the page is warped or cells have no positions")
        .hint("review the image itself to label it afresh")
}

/// Some truth places a cell's text and lists no words. It becomes a word, so that edits keep it.
fn adopt_cell_texts(words: &mut Vec<Word>, table: &Table) {
    for cell in table.cells.iter().filter(|cell| cell.words.is_empty()) {
        let is_bare = |text: &Rect| !words.iter().any(|word| text.contains_center_of(&word.bounds));
        words.extend(cell.bounds.filter(is_bare).map(|text| Word::new(cell.text.clone(), text)));
    }
}

impl Change {
    fn apply(self, page: &mut Page, index: usize) -> Result<Option<&'static str>> {
        let table = page.tables.get(index).ok_or_else(|| no_such("table"))?;
        let mut grid = Grid::of(table).ok_or_else(not_editable)?;
        let stays_a_box = table.cells.is_empty() && matches!(self, Self::MoveLine { .. });
        adopt_cell_texts(&mut page.words, table);
        match self {
            Self::Guess => grid = guess_grid(page, &grid.bounds())?,
            Self::AddLine { axis, at } => grid.add_line(axis, at)?,
            Self::MoveLine { axis, line, to } => {
                let before = grid.bounds();
                grid.move_line(axis, line, on_page(page, axis, to))?;
                if !stays_a_box {
                    divide_new_ground(&mut grid, page, axis, &before)?;
                }
            }
            Self::RemoveLines { axis, lines } => grid.remove_lines(axis, lines)?,
            Self::Merge(slots) => grid.merge(slots)?,
            Self::Split(slots) => grid.split(&slots),
            Self::SetHeads { axis, count } => grid.heads[axis] = Some(count.min(grid.size(axis))),
        }
        if stays_a_box {
            page.tables[index] = Table::from_box(grid.bounds());
            return Ok(None);
        }
        let asked = grid.spans.clone();
        place(page, index, &mut grid)?;
        let merged = grid.spans.iter().any(|span| !asked.contains(span));
        Ok(merged.then_some("Cells stay merged where a separator would cut a word."))
    }
}

/// Words that a table has grown over get separators of their own.
fn divide_new_ground(grid: &mut Grid, page: &Page, axis: Axis, before: &Rect) -> Result<()> {
    let Some(old_text) = page.hull_of(&page.words_in(before)) else { return Ok(()) };
    let guessed = guess_grid(page, &grid.bounds())?;
    let (lines, old) = (&guessed.lines[axis], axis.extent(&old_text));
    for &line in lines[1..lines.len() - 1].iter().filter(|line| !old.contains(line)) {
        // A line that is there already will do.
        let _ = grid.add_line(axis, line);
    }
    Ok(())
}

/// Replaces a table by `grid`. Cells that keep their words keep their text and justification.
pub(super) fn place(page: &mut Page, index: usize, grid: &mut Grid) -> Result<()> {
    let mut table = grid.fill(page)?;
    for cell in table.cells.iter_mut().filter(|cell| !cell.words.is_empty()) {
        if let Some(old) = page.tables[index].cells.iter().find(|old| old.words == cell.words) {
            (cell.text, cell.justification) = (old.text.clone(), old.justification);
        }
    }
    let words = &page.words;
    page.blocks.retain_mut(|block| {
        let count = block.words.len();
        block.words.retain(|&word| !table.bounds.contains_center_of(&words[word].bounds));
        let rest = Rect::hull(block.words.iter().map(|&word| words[word].bounds));
        if block.words.len() < count {
            block.bounds = rest.unwrap_or(block.bounds);
        }
        count == 0 || rest.is_some()
    });
    let Table { order, right_to_left, continues, continued, .. } = page.tables[index].clone();
    page.tables[index] = Table { order, right_to_left, continues, continued, ..table };
    Ok(())
}
