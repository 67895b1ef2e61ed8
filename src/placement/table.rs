//! Cells with their words → a table with a grid, whose lines lie on its rules where it has them.

use rustc_hash::FxHashSet;

use crate::page::analysis::grid::{AXES, Axis, Slots};
use crate::page::{Cell, Page, Rect, Rotation, Table, clear_grid_lines, text_height};

/// The score of a part that lacks a row or a column is multiplied by this, which makes it poor.
pub(super) const CUT_SHORT: f32 = 0.8;
/// In text heights: how far from its text a table's outer rule may lie, and how close two rules are
/// that make one line.
const PADDING: f32 = 1.3;
const SAME_LINE: f32 = 0.4;
/// How much further a blank row at its end takes that rule.
const BLANK_ROW: f32 = 3.0;

/// What lies on one page of a table, before its grid is drawn.
pub(super) struct Part {
    /// An index into the document's pages.
    pub page: usize,
    /// With its columns in the order in which they are read. Its cells have words, but no boxes. They
    /// have the truth's texts, which their words never change, or else none at all.
    pub table: Table,
    /// How well its words are those that the truth gives its cells, from 0 to 1.
    pub score: f32,
}

pub(super) fn words_of(cells: &[Cell]) -> Vec<usize> {
    cells.iter().flat_map(|cell| &cell.words).copied().collect()
}

/// `None` if it has no words, or its cells overlap.
pub(super) fn of(part: &Part, page: &Page) -> Option<Table> {
    let mut given = part.table.clone();
    let words = words_of(&given.cells);
    let rotation = Rotation::of_most(words.iter().map(|&word| &page.words[word]));
    let upright = |area: Rect| rotation.undo(area, &page.bounds());
    let unit = text_height(words.iter().map(|&word| upright(page.words[word].bounds)))?;
    let has_texts = !given.has_unread_text();
    let read_words = |cell: &mut Cell| {
        let text = cell.text.take();
        cell.read_words(page);
        if has_texts {
            cell.text = text;
            // Their places are in the words' text, and the truth may list them itself.
            cell.struck.clear();
        }
    };
    if given.right_to_left {
        given.reverse_columns();
    }
    for cell in &mut given.cells {
        read_words(cell);
        cell.bounds = cell.bounds.map(upright);
    }
    let text = page.hull_of(&words)?;
    let rough = Table::from_cells(upright(text), given.cells).ok()?;
    let rules: Vec<Rect> = page.rules.iter().map(|rule| upright(*rule)).collect();
    let [mut xs, ys] = AXES.map(|axis| lines(&rough, axis, &rules, unit));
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
            cell.words.push(word);
            read_words(cell);
        }
    }
    Some(Table {
        caption: given.caption,
        notes: given.notes,
        header_rows: given.header_rows.map(|rows| rows.min(table.rows)),
        right_to_left: given.right_to_left,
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
fn lines(table: &Table, axis: Axis, rules: &[Rect], unit: f32) -> Vec<f32> {
    let of_columns = axis == Axis::X;
    let view = |area: Rect| if of_columns { area.transposed() } else { area };
    let slots = |cell: &Cell| Slots::of(cell)[axis].clone();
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
        text.add_to(&mut bands[own.start]);
    }
    let is_long = |rule: &Rect| rule.overlap_x(&whole) > whole.width() / 2.0;
    let ruled = ruled_lines(rules.iter().copied().map(view).filter(is_long), unit);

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

/// Where the horizontal ones of `rules` lie, from the top. `unit` is a text height.
pub(super) fn ruled_lines(rules: impl Iterator<Item = Rect>, unit: f32) -> Vec<f32> {
    let horizontal = rules.filter(|rule| rule.width() > rule.height());
    let mut lines: Vec<f32> = horizontal.map(|rule| rule.center_y()).collect();
    lines.sort_by(f32::total_cmp);
    lines.dedup_by(|next, kept| *next - *kept < SAME_LINE * unit);
    lines
}
