//! Making a table of an edited grid and its words. A cell that the edit left alone is copied whole.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::draft::{Draft, Member, mirror_stub};
use crate::error::{Error, Result};
use crate::page::analysis::grid::{Grid, Slots, core_of};
use crate::page::{Cell, Page, Rect, RowRole, Table};

/// How far a word may reach out of its cell and keep its box, in the page's units. Validation allows it.
const UNTRIMMED: f32 = 1.0;

impl Draft<'_> {
    /// The table, and whether cells were merged because a separator would have cut a word.
    pub(super) fn fill(mut self) -> Result<(Table, bool)> {
        let asked = self.grid.spans.clone();
        let homes: Vec<Slots> = self.members.iter().map(|member| self.home_of(member)).collect();
        for home in homes.iter().filter(|home| home.count() > 1) {
            self.grid.merge(home.clone())?;
        }
        let merged_for_words = self.grid.spans.iter().any(|span| !asked.contains(span));

        let corner = |slots: &Slots| (slots.y.start, slots.x.start);
        let mut contents: BTreeMap<_, (Slots, Vec<&Member>)> = BTreeMap::new();
        for span in &self.grid.spans {
            contents.insert(corner(span), (span.clone(), Vec::new()));
        }
        let mut trimmed = HashSet::new();
        for (member, home) in self.members.iter().zip(&homes) {
            let slots = self.grid.spans.iter().find(|span| span.overlaps(home)).unwrap_or(home);
            if trim(&mut self.page.words[member.word].bounds, member, slots, &self.grid) {
                trimmed.insert(member.word);
            }
            let content = contents.entry(corner(slots));
            content.or_insert_with(|| (slots.clone(), Vec::new())).1.push(member);
        }
        // Merged cells that cross each other can only be joined by taking in all that lies between.
        if contents.values().any(|(_, members)| joins_unnamed_cell(members)) {
            return Err(Error::new("that would merge cells of other rows or columns too")
                .hint("split the merged cells beside the separator first"));
        }
        let cells = contents.values().map(|(slots, members)| self.cell(slots, members, &trimmed));
        let mut table = Table::on_grid(&self.grid.lines.x, &self.grid.lines.y, cells.collect())?;
        keep_unmoved_cells(&mut table, &self.old);
        self.page.words.truncate(self.real_words);
        take_from_blocks(self.page, &table);

        mirror_stub(&mut self.grid, &self.old);
        let row_roles = self.row_roles(&homes, table.rows).unwrap_or_default();
        let mut table = Table {
            bounds: table.bounds,
            rows: table.rows,
            columns: table.columns,
            cells: table.cells,
            row_roles,
            header_rows: None,
            stub_columns: self.grid.heads.x,
            // These were said of the table as it was.
            confidence: None,
            exact_probability: None,
            match_score: None,
            ..self.old
        };
        table.set_header_rows(self.grid.heads.y);
        Ok((table, merged_for_words))
    }

    /// Each row has the role of the rows that its words come from, and an item's in the header's
    /// place. `None` if those differ, or if a row has only words that are new to the table.
    fn row_roles(&self, homes: &[Slots], rows: usize) -> Option<Vec<RowRole>> {
        if !self.old.has_row_roles() {
            return None;
        }
        let mut roles = vec![None; rows];
        let mut rows_with_new_words = Vec::new();
        for (member, home) in self.members.iter().zip(homes) {
            let Some(cell) = member.cell.map(|cell| &self.old.cells[cell]) else {
                rows_with_new_words.push(home.y.start);
                continue;
            };
            // The words of a cell that spans rows may lie in any of them.
            if cell.row_span > 1 {
                continue;
            }
            let was_header = cell.row < self.old.header_count();
            let role = if was_header { RowRole::Item } else { self.old.row_roles[cell.row] };
            if *roles[home.y.start].get_or_insert(role) != role {
                return None;
            }
        }
        let are_known = rows_with_new_words.iter().all(|&row| roles[row].is_some());
        are_known.then(|| roles.iter().map(|role| role.unwrap_or(RowRole::Item)).collect())
    }

    /// The slots that a word lies on, or the nearest of those that it may go to.
    fn home_of(&self, member: &Member) -> Slots {
        let under = self.grid.slots_under(&core_of(&self.page.words[member.word].bounds));
        Slots::from_fn(|axis| {
            let room = &member.room[axis];
            let start = under[axis].start.clamp(room.start, room.end - 1);
            start..under[axis].end.clamp(start + 1, room.end)
        })
    }

    fn cell(&self, slots: &Slots, members: &[&Member], trimmed: &HashSet<usize>) -> Cell {
        let words = members.iter().map(|member| member.word).collect();
        let mut cell = Cell::over(slots.y.clone(), slots.x.clone()).with_words(words, self.page);
        match self.whole_cells(&cell.words, members).as_deref() {
            Some(&[same]) => {
                let is_trimmed = cell.words.iter().any(|word| trimmed.contains(word));
                let bounds = if is_trimmed { cell.bounds } else { same.bounds };
                let Cell { row, column, row_span, column_span, .. } = cell;
                cell = Cell { row, column, row_span, column_span, bounds, ..same.clone() };
            }
            // Truth can know the texts of cells whose words were not read.
            Some(joined) if cell.text.is_none() => {
                let texts: Option<Vec<&str>> = joined.iter().map(|it| it.text.as_deref()).collect();
                cell.text = texts.map(|texts| texts.join(" "));
            }
            _ => {}
        }
        cell.words.retain(|&word| word < self.real_words);
        cell
    }

    /// The old cells that `members` come from, in the order of `words`, unless one of them is cut.
    fn whole_cells(&self, words: &[usize], members: &[&Member]) -> Option<Vec<&Cell>> {
        let mut indices = Vec::new();
        for &word in words {
            let index = members.iter().find(|member| member.word == word)?.cell?;
            if !indices.contains(&index) {
                indices.push(index);
            }
        }
        let cells: Vec<&Cell> = indices.into_iter().map(|index| &self.old.cells[index]).collect();
        // A cell that lists no words has one stand-in.
        let count: usize = cells.iter().map(|cell| cell.words.len().max(1)).sum();
        (count == words.len()).then_some(cells)
    }
}

fn joins_unnamed_cell(members: &[&Member]) -> bool {
    let unnamed = members.iter().find(|member| !member.is_named);
    unnamed.is_some_and(|unnamed| members.iter().any(|member| member.cell != unnamed.cell))
}

/// Where ink touches across a separator that the edit placed, as on tight scans, the word's box is
/// cut back to its cell. Returns whether it was.
fn trim(word: &mut Rect, member: &Member, cell: &Slots, grid: &Grid) -> bool {
    let room = &member.room;
    let sides = grid.box_of(cell);
    let limit = |side: f32, is_placed: bool, none: f32| {
        if is_placed || member.cell.is_none() { side } else { none }
    };
    let limits = Rect::new(
        limit(sides.x0, cell.x.start > room.x.start, f32::MIN),
        limit(sides.y0, cell.y.start > room.y.start, f32::MIN),
        limit(sides.x1, cell.x.end < room.x.end, f32::MAX),
        limit(sides.y1, cell.y.end < room.y.end, f32::MAX),
    );
    if limits.grown(UNTRIMMED).contains(word) {
        return false;
    }
    let [x0, x1] = [word.x0, word.x1].map(|x| x.max(limits.x0).min(limits.x1));
    let [y0, y1] = [word.y0, word.y1].map(|y| y.max(limits.y0).min(limits.y1));
    *word = Rect::new(x0, y0, x1, y1);
    true
}

/// A cell between the same lines as before keeps its grid box, which in some truth is not quite on
/// those lines. If it is still empty, it keeps all that was known of it.
fn keep_unmoved_cells(table: &mut Table, old: &Table) {
    let Some(old_grid) = Grid::of(old) else { return };
    let key = |area: Rect| area.edges().map(f32::to_bits);
    let place_of = |cell: &Cell| key(old_grid.box_of(&Slots::of(cell)));
    let by_place: HashMap<_, _> = old.cells.iter().map(|cell| (place_of(cell), cell)).collect();
    for cell in &mut table.cells {
        let Some(&same) = cell.grid_box.and_then(|area| by_place.get(&key(area))) else { continue };
        cell.grid_box = same.grid_box;
        if cell.is_empty() && same.is_empty() {
            let Cell { row, column, row_span, column_span, .. } = *cell;
            *cell = Cell { row, column, row_span, column_span, ..same.clone() };
        }
    }
}

/// A word that is in `table` is no longer running text.
fn take_from_blocks(page: &mut Page, table: &Table) {
    let taken: HashSet<usize> = table.cells.iter().flat_map(|cell| &cell.words).copied().collect();
    let words = &page.words;
    page.blocks.retain_mut(|block| {
        let count = block.words.len();
        block.words.retain(|word| !taken.contains(word));
        let rest = Rect::hull(block.words.iter().map(|&word| words[word].bounds));
        if block.words.len() < count {
            block.bounds = rest.unwrap_or(block.bounds);
        }
        count == 0 || rest.is_some()
    });
}
