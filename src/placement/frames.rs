//! Whether the rows that a sheet's reader took for a title or notes are rows after all. The file
//! cannot tell, but the page can: they then stand within the table's rules.

use super::by_text::place_by_text;
use super::table::{Part, words_of};
use crate::page::{Cell, Page, Rect, Table};
use crate::table_readers::FileTable;

/// In text heights: a table's last rule lies no further from its text.
const PADDING: f32 = 1.5;
/// In text heights: the rules of one table start and end this near each other.
const ALIGNED: f32 = 0.5;
/// In text heights: the most that a row of a few lines takes.
const ROW: f32 = 6.0;

/// As [`place_by_text`], with such rows put back.
pub(super) fn place_within_rules(read: &[FileTable], pages: &[Page]) -> Vec<Vec<Part>> {
    let mut tables: Vec<Table> = read.iter().map(|read| read.table.clone()).collect();
    let placed = place_by_text(&tables, pages);
    let mut has_changed = false;
    for ((table, read), parts) in tables.iter_mut().zip(read).zip(&placed) {
        let (Some(first), Some(last)) = (parts.first(), parts.last()) else { continue };
        let above = framed_rows(&read.rows_above, first, &pages[first.page], true);
        let below = framed_rows(&read.rows_below, last, &pages[last.page], false);
        if above + below > 0
            && let Ok(longer) = read.with_adjoining_rows(above, below)
        {
            *table = longer;
            has_changed = true;
        }
    }
    if has_changed { place_by_text(&tables, pages) } else { placed }
}

/// How many of `rows`, which adjoin `part` with the nearest first, one of its rules closes in.
fn framed_rows(rows: &[Vec<Cell>], part: &Part, page: &Page, are_above: bool) -> usize {
    let words = words_of(&part.table.cells);
    let unit = page.text_height_of(&words);
    let Some((table, unit)) = page.hull_of(&words).zip(unit).filter(|_| !rows.is_empty()) else {
        return 0;
    };
    let is_across = |rule: &&Rect| rule.overlap_x(&table) > 0.9 * table.width();
    let mut own: Vec<&Rect> = page.rules.iter().filter(is_across).collect();
    own.retain(|rule| rule.overlap_y(&table) > -PADDING * unit);

    let mut most = 0;
    for rule in page.rules.iter().filter(is_across) {
        let (y0, y1) = if are_above { (rule.y1, table.y0) } else { (table.y1, rule.y0) };
        let is_alike =
            |own: &&Rect| (own.x0 - rule.x0).abs().max((own.x1 - rule.x1).abs()) < ALIGNED * unit;
        if !(0.0..ROW * unit * rows.len() as f32).contains(&(y1 - y0)) || !own.iter().any(is_alike)
        {
            continue;
        }
        let between = page.words_in(&Rect { y0, y1, ..*rule });
        if page.hull_of(&between).is_none_or(|text| text.overlap_y(rule) < -PADDING * unit) {
            continue;
        }
        let shown = letters(between.iter().filter_map(|&word| page.words[word].text.as_deref()));
        let reads_so =
            |count: &usize| letters(rows[..*count].iter().flatten().flat_map(Cell::lines)) == shown;
        most = most.max((1..=rows.len()).find(reads_so).unwrap_or(0));
    }
    most
}

/// In order of their codes, so that the order of lines and cells does not matter.
fn letters<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<char> {
    let mut letters: Vec<char> =
        texts.flat_map(str::chars).filter(|it| it.is_alphanumeric()).collect();
    letters.sort_unstable();
    letters
}
