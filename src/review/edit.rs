//! The edits that the browser can ask for.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::draft::Draft;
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

/// What the browser is told of an edit.
#[derive(Debug, Default, Serialize)]
pub(super) struct Outcome {
    /// What else had to change.
    pub notice: Option<&'static str>,
    /// The index of the table that was drawn.
    pub drawn: Option<usize>,
}

impl Edit {
    /// After an error the page is not to be used.
    pub(super) fn apply(self, page: &mut Page) -> Result<Outcome> {
        match self {
            Self::Draw(bounds) => return draw(page, bounds),
            Self::Delete(table) if table < page.tables.len() => drop(page.tables.remove(table)),
            Self::Delete(_) => return Err(no_such("table")),
            Self::Change { table, change } => return change.apply(page, table),
            Self::Mark(reviewed) => page.reviewed = Some(reviewed),
        }
        Ok(Outcome::default())
    }
}

fn draw(page: &mut Page, drawn: Rect) -> Result<Outcome> {
    if page.words.iter().any(|word| word.polygon.is_some()) {
        return Err(not_editable());
    }
    let [x0, x1] = [drawn.x0, drawn.x1].map(|x| on_page(page, Axis::X, x));
    let [y0, y1] = [drawn.y0, drawn.y1].map(|y| on_page(page, Axis::Y, y));
    let bounds = Rect::new(x0, y0, x1, y1);
    if bounds.width().min(bounds.height()) < page.width / 200.0 {
        return Err(Error::new("that is too small for a table").hint("drag across the whole table"));
    }
    let is_covered = |table: &Table| bounds.contains_center_of(&table.bounds);
    // It takes the place of the first that it covers, so the tables before that keep their numbers.
    let index = page.tables.iter().position(is_covered).unwrap_or(page.tables.len());
    let covered: Vec<Table> = page.tables.extract_if(.., |table| is_covered(table)).collect();
    for table in &covered {
        adopt_cell_texts(&mut page.words, table);
    }
    let notice = match covered.len() {
        0 => None,
        1 => Some("The new table replaces the one that was there."),
        _ => Some("The new table replaces those that were there."),
    };
    let table = if page.words_in(&bounds).is_empty() {
        Table::from_box(bounds)
    } else {
        // Its caption, its place in the reading order and the like still hold.
        let mut old = covered.into_iter().next().unwrap_or_default();
        old.polygon = None;
        old.parts.clear();
        let grid = guess_grid(page, &snug_bounds(page, &bounds))?;
        let (table, _) = Draft::afresh(page, old, grid).fill()?;
        table
    };
    page.tables.insert(index, table);
    Ok(Outcome { notice, drawn: Some(index) })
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

/// Some truth places a cell's text and lists no words. It becomes a word, so that a new grid keeps it.
fn adopt_cell_texts(words: &mut Vec<Word>, table: &Table) {
    for cell in table.cells.iter().filter(|cell| cell.words.is_empty()) {
        let is_bare = |text: &Rect| !words.iter().any(|word| text.contains_center_of(&word.bounds));
        words.extend(cell.bounds.filter(is_bare).map(|text| Word::new(cell.text.clone(), text)));
    }
}

impl Change {
    fn apply(self, page: &mut Page, index: usize) -> Result<Outcome> {
        let old = page.tables.get(index).ok_or_else(|| no_such("table"))?.clone();
        let grid = || Grid::of(&page.tables[index]).ok_or_else(not_editable);
        let mut draft = match self {
            Self::SetHeads { axis, count } => {
                let table = &mut page.tables[index];
                match axis {
                    Axis::X => table.stub_columns = Some(count.min(table.columns)),
                    Axis::Y => table.set_header_rows(Some(count.min(table.rows))),
                }
                return Ok(Outcome::default());
            }
            Self::MoveLine { axis, line, to } if old.cells.is_empty() => {
                let mut grid = grid()?;
                grid.move_line(axis, line, on_page(page, axis, to))?;
                page.tables[index].bounds = grid.bounds();
                return Ok(Outcome::default());
            }
            Self::Guess => {
                let earlier = grid()?;
                adopt_cell_texts(&mut page.words, &old);
                let guessed = guess_grid(page, &earlier.bounds())?;
                let mut draft = Draft::afresh(page, old, guessed);
                draft.keep_heads_of(earlier);
                draft
            }
            _ => {
                let grid = grid()?;
                Draft::of(page, old, grid)
            }
        };
        match self {
            Self::AddLine { axis, at } => draft.add_line(axis, at)?,
            Self::MoveLine { axis, line, to } => {
                draft.move_line(axis, line, on_page(draft.page, axis, to))?
            }
            Self::RemoveLines { axis, lines } => draft.remove_lines(axis, lines)?,
            Self::Merge(slots) => draft.merge(slots)?,
            Self::Split(slots) => draft.split(&slots),
            Self::Guess | Self::SetHeads { .. } => {}
        }
        let (table, merged_for_words) = draft.fill()?;
        page.tables[index] = table;
        let notice = "Cells stay merged where a separator would cut a word.";
        Ok(Outcome { notice: merged_for_words.then_some(notice), drawn: None })
    }
}
