//! Takes out of a flat page's labels what its picture does not show.

use crate::page::analysis::grid::Grid;
use crate::page::{Block, BlockKind, Mesh, Page, Rect, Table, letters_of};

/// In pixels. A strip that is thinner than this cannot be told from the picture's edge.
const SLIVER: f32 = 1.5;

struct Sight<'a> {
    mesh: &'a Mesh,
    picture: &'a Rect,
}

impl Sight<'_> {
    fn shows_all(&self, flat: &Rect) -> bool {
        let outline = Rect::around_points(self.mesh.outline(*flat));
        outline.is_some_and(|hull| self.picture.contains(&hull))
    }

    fn shows_some(&self, flat: &Rect) -> bool {
        let inner = self.picture.grown(-SLIVER);
        !self.mesh.visible_outline(*flat, &inner).is_empty()
    }
}

/// A word that the picture's edge cuts stays, and is illegible. A table keeps the rows and columns of
/// which anything shows.
pub(super) fn keep_visible(page: &mut Page, mesh: &Mesh, picture: &Rect) {
    let sight = Sight { mesh, picture };
    if sight.shows_all(&page.bounds()) {
        return;
    }
    let whole = std::mem::replace(page, Page::new("", 0.0, 0.0, None));
    let mut part = Page { words: Vec::new(), ..whole.clone() };
    let is_table = |table: &Table| {
        let mut words = table.cells.iter().flat_map(|cell| &cell.words);
        sight.shows_all(&table.bounds)
            || words.any(|&word| sight.shows_all(&whole.words[word].bounds))
    };
    // A few rules and scraps of words are no table to a reader.
    let scraps = Vec::from_iter(whole.tables.iter().filter(|it| !is_table(it)).map(|it| it.bounds));
    let is_scrap = |area: &Rect| scraps.iter().any(|table| table.contains_center_of(area));
    part = part.with_words(&whole.words, |word| sight.shows_some(word) && !is_scrap(word));
    for word in &mut part.words {
        word.illegible |= !sight.shows_all(&word.bounds);
    }
    part.rules.retain(|rule| sight.shows_some(rule));
    part.fills.retain(|fill| sight.shows_some(&fill.bounds));
    let blocks = std::mem::take(&mut part.blocks).into_iter().zip(&whole.blocks);
    part.blocks = blocks.filter_map(|(own, old)| visible_block(own, old, &part, &sight)).collect();
    let tables = std::mem::take(&mut part.tables)
        .into_iter()
        .zip(&whole.tables)
        .filter(|(_, old)| is_table(old));
    part.tables = tables.filter_map(|(own, old)| visible_table(own, old, &part, &sight)).collect();
    drop_unseen_captions(&mut part);
    renumber(&mut part);
    *page = part;
}

/// `block` has only the words that are left of those of `whole`.
fn visible_block(mut block: Block, whole: &Block, page: &Page, sight: &Sight) -> Option<Block> {
    if block.words.len() < whole.words.len() && block.kind != BlockKind::Figure {
        block.bounds = page.hull_of(&block.words)?;
        block.latex = None;
    }
    sight.shows_some(&block.bounds).then_some(block)
}

/// `table` has only the words that are left of those of `whole`.
fn visible_table(mut table: Table, whole: &Table, page: &Page, sight: &Sight) -> Option<Table> {
    if sight.shows_all(&table.bounds) {
        return Some(table);
    }
    for (cell, old) in table.cells.iter_mut().zip(&whole.cells) {
        if cell.words.len() < old.words.len() {
            cell.read_words(page);
            cell.lines = page.cell_lines(&cell.words);
        }
    }
    let (lines, all) = (Grid::of(whole)?.lines, whole.bounds);
    let shown = |lines: &[f32], strip: &dyn Fn(f32, f32) -> Rect| {
        let shows = |pair: &[f32]| sight.shows_some(&strip(pair[0], pair[1]));
        Some(lines.windows(2).position(shows)?..lines.windows(2).rposition(shows)? + 1)
    };
    let rows = shown(&lines.y, &|y0, y1| Rect { y0, y1, ..all })?;
    let columns = shown(&lines.x, &|x0, x1| Rect { x0, x1, ..all })?;
    let [x0, x1] = [columns.start, columns.end].map(|line| lines.x[line]);
    let bounds = Rect::new(x0, lines.y[rows.start], x1, lines.y[rows.end]);
    let mut part = table.only(&Vec::from_iter(rows), &Vec::from_iter(columns.clone()));
    if table.right_to_left {
        let lost = table.columns - columns.end;
        part.stub_columns = table.stub_columns.map(|it| it.saturating_sub(lost).min(part.columns));
    }
    for cell in &mut part.cells {
        cell.grid_box = cell.grid_box.map(|area| area.intersection(&bounds));
    }
    part.sort_cells();
    Some(Table { bounds, ..part })
}

/// A table keeps only the caption and the notes that can be read whole.
fn drop_unseen_captions(page: &mut Page) {
    let words = page.blocks.iter().flat_map(|block| &block.words).map(|&word| &page.words[word]);
    let seen: String =
        words.filter(|it| !it.illegible).map(|it| letters_of(it.known_text())).collect();
    for table in &mut page.tables {
        table.caption.take_if(|text| !seen.contains(&letters_of(text)));
        table.notes.retain(|text| seen.contains(&letters_of(text)));
    }
}

/// Closes the gaps in the reading order.
fn renumber(page: &mut Page) {
    let of_blocks = page.blocks.iter().map(|block| block.order);
    let orders = of_blocks.chain(page.tables.iter().map(|table| table.order));
    let mut kept: Vec<usize> = orders.flatten().collect();
    kept.sort_unstable();
    let place = |order: Option<usize>| kept.binary_search(&order?).ok();
    for block in &mut page.blocks {
        (block.order, block.caption_of) = (place(block.order), place(block.caption_of));
    }
    page.tables.iter_mut().for_each(|table| table.order = place(table.order));
}
