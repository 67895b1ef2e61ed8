//! Methods see upright pages of a bounded size. A page with sideways text is shown to them once
//! for each direction, and long plain text a window at a time.

use crate::page::{Fill, Page, Rect, Rotation, Table, Turn, WINDOW_LINES, Windows};

/// The fewest words that make a table: two rows of two.
const MIN_WORDS: usize = 4;
/// The share of its words that a sideways table has in its own direction. With fewer, they are the
/// turned headings of an upright table.
const MIN_SIDEWAYS_SHARE: f32 = 0.6;

/// Runs a method. The number tells the views of one page apart, and with the same words it is the
/// same view as before.
pub(super) type Find<'a> = dyn FnMut(usize, &[usize], &Page) -> Vec<Table> + 'a;

/// The tables of a page that has no polygons, in its own coordinates and word indices.
pub(super) fn find_in_views(page: &Page, find: &mut Find) -> Vec<Table> {
    if page.is_plain_text() && page.height > WINDOW_LINES {
        by_window(page, find)
    } else if page.words.iter().any(|word| Rotation::of(word) != Rotation::UPRIGHT) {
        by_direction(page, find)
    } else {
        find(0, &[], page)
    }
}

/// `page` with only `words`, and the rules and fills whose centres lie in `area`.
fn part_of(page: &Page, words: &[usize], area: Rect) -> Page {
    let fills = page.fills.iter().filter(|fill| area.contains_center_of(&fill.bounds));
    Page {
        words: words.iter().map(|&word| page.words[word].clone()).collect(),
        rules: page.rules.iter().copied().filter(|rule| area.contains_center_of(rule)).collect(),
        fills: fills.cloned().collect(),
        crop: page.crop,
        ..Page::new("", page.width, page.height, page.dpi)
    }
}

/// `page` as a crop of `area`, which holds `words`. It keeps its size and its skew.
pub(super) fn cut_out(page: &Page, words: &[usize], area: Rect) -> Page {
    let mut crop =
        Page { crop: true, pixel_aspect: page.pixel_aspect, ..part_of(page, words, area) };
    crop.mesh = page.mesh.clone();
    if page.rule_polygons.is_empty() {
        // A rule or a fill may run on beyond the area, as into the table beside it.
        crop.rules =
            page.rules.iter().map(|rule| rule.intersection(&area)).filter(Rect::is_valid).collect();
        let clipped =
            |fill: &Fill| Fill { bounds: fill.bounds.intersection(&area), ..fill.clone() };
        crop.fills = page.fills.iter().map(clipped).filter(|fill| fill.bounds.is_valid()).collect();
    } else {
        let rules = page.rules.iter().zip(&page.rule_polygons);
        crop.rule_polygons = rules
            .filter(|(rule, _)| area.contains_center_of(rule))
            .map(|(_, polygon)| *polygon)
            .collect();
    }
    crop
}

/// The one table of `crop`, which `find` is shown with most of its words upright.
pub(super) fn find_upright(crop: &Page, find: impl Fn(&Page) -> Option<Table>) -> Option<Table> {
    let rotation = Rotation::of_most(crop.words.iter());
    let view = rotation.undo_page(crop.clone());
    let mut table = find(&view)?;
    table.boxes_mut().for_each(|area| *area = rotation.inverse().undo(*area, &view.bounds()));
    Some(table)
}

/// Takes a table of a view with `words` back to the page.
pub(super) fn restore(mut table: Table, words: &[usize], place: impl Fn(Rect) -> Rect) -> Table {
    table.boxes_mut().for_each(|area| *area = place(*area));
    table.cells.iter_mut().flat_map(|cell| &mut cell.words).for_each(|word| *word = words[*word]);
    table
}

/// Sideways tables are found first, and their words are then hidden from the other directions.
fn by_direction(page: &Page, find: &mut Find) -> Vec<Table> {
    let direction = |word: usize| Rotation::of(&page.words[word]);
    let mut free: Vec<usize> = (0..page.words.len()).collect();
    let mut tables: Vec<Table> = Vec::new();
    for rotation in Rotation::ALL.into_iter().rev() {
        let counts = Rotation::count(free.iter().map(|&word| &page.words[word]));
        let (own, is_upright) = (counts[rotation.index()], rotation == Rotation::UPRIGHT);
        if own < MIN_WORDS {
            continue;
        }
        // A commoner direction would set the text height, and its lines would look like columns.
        let is_shown = |&word: &usize| is_upright || counts[direction(word).index()] <= own;
        let words: Vec<usize> = free.iter().copied().filter(is_shown).collect();
        let view = rotation.undo_page(part_of(page, &words, page.bounds()));
        for table in find(rotation.index(), &words, &view) {
            let table =
                restore(table, &words, |area| rotation.inverse().undo(area, &view.bounds()));
            let is_own = |word: &usize| direction(*word) == rotation;
            let inside = page.words_in(&table.bounds);
            let reads_this_way = if is_upright {
                // Any number of headings may be turned, but not the rows under them.
                let cells = table.cells.iter().filter(|cell| cell.words.iter().any(is_own));
                let mut rows: Vec<usize> = cells.map(|cell| cell.row).collect();
                rows.dedup();
                rows.len() >= 2 || inside.iter().all(is_own)
            } else {
                let own = inside.iter().filter(|word| is_own(word)).count();
                // From the side, a row of turned headings looks like a table of one column, and the
                // axis of a chart like one of two rows.
                let is_axis = table.rows <= 2 && Rotation::of_most(page.words.iter()) != rotation;
                own as f32 >= MIN_SIDEWAYS_SHARE * inside.len() as f32
                    && (table.columns != 1 && !is_axis || table.caption.is_some())
            };
            let is_clear = |other: &Table| !table.bounds.contains_center_of(&other.bounds);
            if reads_this_way && tables.iter().filter(|_| is_upright).all(is_clear) {
                free.retain(|&word| !table.bounds.contains_center_of(&page.words[word].bounds));
                tables.push(table);
            }
        }
    }
    let rotation = Rotation::of_most(page.words.iter());
    let top = |table: &Table| rotation.undo(table.bounds, &page.bounds()).y0;
    tables.sort_by(|a, b| top(a).total_cmp(&top(b)));
    tables
}

fn by_window(page: &Page, find: &mut Find) -> Vec<Table> {
    let top = |word: usize| page.words[word].bounds.y0;
    let mut windows = Windows::default();
    let lines = page.words.chunk_by(|a, b| a.bounds.y0 == b.bounds.y0);
    let cuts =
        lines.filter(|line| windows.cut_before(line).is_some()).map(|line| line[0].bounds.y0);
    // The page may itself be a window from far down a file, where an f32 has few decimals left.
    let first = page.words.first().map(|word| word.bounds.y0).filter(|y| *y >= WINDOW_LINES);
    let edges: Vec<f32> =
        [first.unwrap_or(0.0)].into_iter().chain(cuts).chain([page.height]).collect();

    let mut order: Vec<usize> = (0..page.words.len()).collect();
    order.sort_by(|&a, &b| top(a).total_cmp(&top(b)));
    let mut tables = Vec::new();
    for (number, edges) in edges.windows(2).enumerate() {
        let (start, end) = (edges[0], edges[1].max(edges[0]));
        let [from, to] = [start, end].map(|y| order.partition_point(|&word| top(word) < y));
        let words = &order[from..to];
        let view = part_of(page, words, Rect::new(0.0, start, page.width, end));
        let view = Turn::shifting(0.0, -start).page(Page { height: end - start, ..view });
        let found = find(number, words, &view).into_iter();
        tables.extend(found.map(|table| restore(table, words, |area| area.shifted(0.0, start))));
    }
    tables
}
