//! Cells with their words → a table with a grid, whose lines lie on its rules where it has them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::part::{CUT_SHORT, Part, words_of};
use crate::page::{Cell, Page, PlacedCell, Rect, Rotation, Table, clear_grid_lines, text_height};

/// In text heights: how far from its text a table's outer rule may lie, and how close two rules are
/// that make one line.
const PADDING: f32 = 1.3;
const SAME_LINE: f32 = 0.4;
/// How much further a blank row at its end takes that rule.
const BLANK_ROW: f32 = 3.0;

/// `None` if it has no words, or its cells overlap.
pub(super) fn of(part: &Part, page: &Page) -> Option<Table> {
    let words = words_of(&part.cells);
    let rotation = Rotation::of_most(words.iter().map(|&word| &page.words[word]));
    let upright = |area: Rect| rotation.undo(area, &page.bounds());
    let unit = text_height(words.iter().map(|&word| upright(page.words[word].bounds)))?;
    let count = part.cells.iter().map(|cell| cell.columns.end).max()?;
    let columns_of = |cell: &PlacedCell| {
        let flipped = count - cell.columns.end..count - cell.columns.start;
        if part.right_to_left { flipped } else { cell.columns.clone() }
    };
    let cell = |cell: &PlacedCell| {
        let cell = PlacedCell { columns: columns_of(cell), ..cell.clone() }.into_cell(page);
        Cell { bounds: cell.bounds.map(upright), ..cell }
    };
    let text = page.hull_of(&words)?;
    let rough = Table::from_cells(upright(text), part.cells.iter().map(cell).collect()).ok()?;
    let rules: Vec<Rect> = page.rules.iter().map(|rule| upright(*rule)).collect();
    let [ys, mut xs] = [false, true].map(|of_columns| lines(&rough, of_columns, &rules, unit));
    let (last, own) = (xs.len() - 1, Rect::new(xs[0], ys[0], xs[xs.len() - 1], ys[ys.len() - 1]));
    let ruled = ruled_width(own, &rules).map_or(own, |area| area.union(&own));
    let is_beside = |it: &Rect| ruled.contains_center_of(it) && !own.contains_center_of(it);
    let beside = page.words.iter().map(|word| upright(word.bounds)).filter(is_beside).count();
    if beside == 0 {
        (xs[0], xs[last]) = (ruled.x0, ruled.x1);
    }
    let mut table = Table::on_grid(&xs, &ys, rough.cells).ok()?;
    let words: FxHashSet<usize> = words.into_iter().collect();
    let strays = page.words_in(&text).into_iter().filter(|word| !words.contains(word)).count();
    let score =
        part.score.min(order(&table)).min(words.len() as f32 / (words.len() + strays) as f32);

    let score = if 2 * beside > table.rows { score * CUT_SHORT } else { score };

    let turned = upright(page.bounds());
    table.boxes_mut().for_each(|area| *area = rotation.inverse().undo(*area, &turned));
    // Such as those of a repeated header whose tags are empty.
    for word in page.words_in(&table.bounds).into_iter().filter(|word| !words.contains(word)) {
        let holds = |cell: &&mut Cell| {
            cell.grid_box.is_some_and(|it| it.contains_center_of(&page.words[word].bounds))
        };
        if let Some(cell) = table.cells.iter_mut().find(holds) {
            let words = [&cell.words[..], &[word]].concat();
            let placed = PlacedCell { rows: cell.rows(), columns: cell.columns(), words };
            *cell = Cell { grid_box: cell.grid_box, ..placed.into_cell(page) };
        }
    }
    let mut texts = FxHashMap::default();
    for (cell, text) in part.cells.iter().zip(part.texts.iter().flatten()) {
        texts.insert((cell.rows.start, columns_of(cell).start), text);
    }
    for cell in &mut table.cells {
        if let Some(&text) = texts.get(&(cell.row, cell.column)) {
            cell.text = Some(text.clone());
            // Their places are in the words' text, and the truth may list them itself.
            cell.struck.clear();
        }
    }
    Some(Table {
        caption: part.caption.clone(),
        notes: part.notes.clone(),
        header_rows: part.header_rows.map(|rows| rows.min(table.rows)),
        right_to_left: part.right_to_left,
        match_score: Some((score * 1000.0).round() / 1000.0),
        ..table
    })
}

/// A table's box as far as all of its long rules run, if it has two. Words there are a column that its
/// truth lacks.
fn ruled_width(own: Rect, rules: &[Rect]) -> Option<Rect> {
    let is_own = |rule: &&Rect| {
        own.overlap_y(rule) >= 0.0
            && own.overlap_x(rule) > 0.9 * own.width()
            && rule.width() > rule.height()
    };
    let mut rules = rules.iter().filter(is_own);
    let shared = rules.next()?.intersection(rules.next()?);
    let Rect { x0, x1, .. } = rules.fold(shared, |shared, rule| shared.intersection(rule));
    Some(Rect { x0, x1, ..own })
}

/// The share of the texts that start after the text before them in their row, and in their column.
fn order(table: &Table) -> f32 {
    let (mut above, mut left) = (vec![None; table.columns], vec![None; table.rows]);
    let (mut count, mut ordered) = (0.0, 0.0);
    for (cell, text) in table.cells.iter().filter_map(|cell| Some((cell, cell.bounds?))) {
        let is_below = above[cell.column].replace(text).is_none_or(|it| text.center_y() > it.y1);
        let is_right = left[cell.row].replace(text).is_none_or(|it| text.center_x() > it.x1);
        count += 1.0;
        ordered += f32::from(is_below && is_right);
    }
    ordered / count
}

/// Between the texts of two rows lie the lines of any blank rows as well. Where as many rules lie
/// there, they are those lines.
fn lines(table: &Table, of_columns: bool, rules: &[Rect], unit: f32) -> Vec<f32> {
    let view = |area: Rect| if of_columns { area.transposed() } else { area };
    let slots = |cell: &Cell| if of_columns { cell.columns() } else { cell.rows() };
    let (count, whole) = (if of_columns { table.columns } else { table.rows }, view(table.bounds));
    let texts = || table.cells.iter().filter_map(|cell| Some((slots(cell), view(cell.bounds?))));
    let mut lines = vec![whole.y1; count + 1];
    for (cell, area) in table.cells.iter().filter_map(|cell| Some((cell, view(cell.grid_box?)))) {
        lines[slots(cell).start] = area.y0;
    }
    // A line that only spanning cells cross has no place of its own.
    (0..count).rev().for_each(|line| lines[line] = lines[line].min(lines[line + 1]));
    let mut bands = vec![None::<Rect>; count];
    for (own, text) in texts().filter(|(own, _)| own.len() == 1) {
        bands[own.start] = Some(bands[own.start].map_or(text, |band| band.union(&text)));
    }
    let is_long =
        |rule: &Rect| rule.width() > rule.height() && rule.overlap_x(&whole) > whole.width() / 2.0;
    let mut ruled: Vec<f32> =
        rules.iter().map(|it| view(*it)).filter(is_long).map(|it| it.center_y()).collect();
    ruled.sort_by(f32::total_cmp);
    ruled.dedup_by(|next, kept| *next - *kept < SAME_LINE * unit);

    let mut first = 0;
    for last in (0..=count).filter(|&line| line == count || bands[line].is_some()) {
        let wanted = last + 1 - first;
        // A ruled cell may be much wider than its text, but is seldom much higher.
        let padding =
            if of_columns { whole.height() / count as f32 } else { 0.0 }.max(PADDING * unit);
        let reach = padding + (wanted - 1) as f32 * BLANK_ROW * unit;
        let before = first.checked_sub(1).and_then(|it| bands[it]);
        let from = before.map_or(whole.y0 - reach, |band| band.y1);
        let to = bands.get(last).copied().flatten().map_or(whole.y1 + reach, |band| band.y0);
        let between: Vec<f32> =
            ruled.iter().copied().filter(|it| (from..=to).contains(it)).collect();
        if between.len() >= wanted {
            // Of more rules than lines, those nearest to the table's text are its own.
            let start = if first == 0 { between.len() - wanted } else { 0 };
            lines[first..=last].copy_from_slice(&between[start..start + wanted]);
        }
        first = last + 1;
    }
    (lines[0], lines[count]) = (lines[0].min(whole.y0), lines[count].max(whole.y1));
    clear_grid_lines(&mut lines, texts().map(|(own, text)| (own, text.y0..text.y1)));
    lines
}
