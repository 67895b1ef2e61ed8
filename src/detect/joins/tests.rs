use super::append::append;
use super::*;
use crate::detect::{Method, Model};
use crate::page::{Cell, CellValue, Page, Rect, RowRole, Table};

const ROW: f32 = 20.0;
const LEFT: f32 = 100.0;
const COLUMN: f32 = 130.0;
/// The top of the text on every page, and its bottom on a full one.
const TOP: f32 = 90.0;
const BOTTOM: f32 = 720.0;

const HEADER: &str = "Order|Goods|Price";
const ITEMS: [&str; 4] =
    ["A-101|Oak dowel|12.50", "A-102|Roof tile|7.25", "A-103|Felt pad|31.00", "A-104|Pipe|4.10"];

fn write(page: &mut Page, text: &str, [mut x, y]: [f32; 2]) -> Vec<usize> {
    let word = |word: &str| {
        let width = 5.0 * word.len() as f32;
        x += width + 3.0;
        page.write(word, [x - width - 3.0, y], [width, 8.0])
    };
    text.split_whitespace().map(word).collect()
}

fn blank_page(number: u32) -> Page {
    let mut page = Page::new("", 600.0, 800.0, Some(72));
    (page.source.file, page.source.page) = (Some("a.pdf".into()), number);
    page
}

/// A page with a table whose top is at `top`. `|` parts its cells.
fn page(number: u32, top: f32, rows: &[&str]) -> Page {
    let mut page = blank_page(number);
    let mut cells = Vec::new();
    for (row, texts) in rows.iter().enumerate() {
        for (column, text) in texts.split('|').enumerate() {
            let place = [LEFT + 4.0 + COLUMN * column as f32, top + 6.0 + ROW * row as f32];
            let words = write(&mut page, text, place);
            cells.push(Cell::empty(row, column).with_words(words, &page));
        }
    }
    let columns = rows[0].split('|').count();
    let xs = Vec::from_iter((0..=columns).map(|line| LEFT + COLUMN * line as f32));
    let ys = Vec::from_iter((0..=rows.len()).map(|line| top + ROW * line as f32));
    let header_rows = Some(usize::from(!rows[0].contains(char::is_numeric)));
    page.tables.push(Table { header_rows, ..Table::on_grid(&xs, &ys, cells).unwrap() });
    page
}

/// The first page, whose table of `rows` under the header ends at `bottom`.
fn ending_at(bottom: f32, rows: &[&str]) -> Page {
    page(1, bottom - ROW * (rows.len() + 1) as f32, &[&[HEADER], rows].concat())
}

fn with_line(mut page: Page, text: &str, y: f32) -> Page {
    write(&mut page, text, [LEFT + 4.0, y]);
    page
}

/// The rows of each table, as they are given to [`page`].
fn joined(pages: Vec<Page>) -> Vec<Vec<String>> {
    let model = Model::built_in();
    let mut joiner = Joiner::new(model.detector(Method::Statistical).unwrap());
    let mut joined: Vec<Page> = pages.into_iter().flat_map(|page| joiner.add(page)).collect();
    joined.extend(joiner.finish());
    for page in &joined {
        page.check_structure().unwrap();
        assert!(page.faults().is_empty(), "{:?}", page.faults());
    }
    let rows = |table: &Table| {
        let rows = table.cells.chunk_by(|a, b| a.row == b.row);
        rows.map(|row| Vec::from_iter(row.iter().map(Cell::known_text)).join("|")).collect()
    };
    joined.iter().flat_map(|page| &page.tables).map(rows).collect()
}

fn with_header(rows: &[&'static str]) -> Vec<&'static str> {
    [&[HEADER], rows].concat()
}

#[test]
fn parts_join_without_their_repeated_headers() {
    let middle = ITEMS.repeat(8)[..30].to_vec();
    let pages =
        vec![ending_at(BOTTOM, &ITEMS), page(2, TOP, &with_header(&middle)), page(3, TOP, &ITEMS)];
    assert_eq!(joined(pages), [[&[HEADER], &ITEMS[..], &middle, &ITEMS].concat()]);
}

#[test]
fn a_caption_room_to_spare_another_header_or_a_missing_page_parts_tables() {
    let count = |bottom, number, above| {
        let later = with_line(page(number, TOP + ROW, &with_header(&ITEMS)), above, TOP);
        joined(vec![
            with_line(ending_at(bottom, &ITEMS), "Table 1: Orders", bottom - 6.0 * ROW),
            later,
        ])
        .len()
    };
    assert_eq!(count(BOTTOM, 2, "Table 1 (continued)"), 1);
    assert_eq!(count(BOTTOM, 2, "Table 2: Those who continued to order"), 2);
    assert_eq!(count(260.0, 2, ""), 2);
    assert_eq!(count(BOTTOM, 3, ""), 2);
    let birds = ["Bird|Song|Nest", "Wren|Loud|Domed", "Rook|Harsh|Open"];
    assert_eq!(joined(vec![ending_at(BOTTOM, &ITEMS), page(2, TOP, &birds)]).len(), 2);
}

#[test]
fn a_part_that_is_called_continued_is_joined_over_a_note() {
    let first =
        with_line(ending_at(BOTTOM - ROW, &ITEMS), "Note: prices may change.", BOTTOM - 14.0);
    let later = with_line(page(2, TOP + ROW, &with_header(&ITEMS)), "Table 1 (continued)", TOP);
    assert_eq!(joined(vec![first, later]), [with_header(&ITEMS.repeat(2))]);
}

#[test]
fn two_accounts_are_never_joined_and_the_pages_of_one_are() {
    let count = |[first, second]: [&str; 2]| {
        let pages =
            [(ending_at(BOTTOM, &ITEMS), first), (page(2, TOP, &with_header(&ITEMS)), second)];
        joined(pages.map(|(page, head)| with_line(page, head, 40.0)).to_vec()).len()
    };
    for heads in [
        ["Account 1001", "Account 1002"],
        ["Account 1 Page 1", "Account 2 Page 2"],
        ["Savings account no. 4471", "Current account 9902 (continued)"],
        ["Account 12-3456 Ann Lee", "Account 12-9999 Bob Ray"],
        ["Current account", "Savings account"],
        ["Table 1", "Table 2"],
        ["Table 1: Orders", "Table 2: Returns"],
        ["Statement of 31 March 2026", "Statement of 31 March 2027"],
    ] {
        assert_eq!(count(heads), 2, "{heads:?}");
    }
    for heads in [
        ["Account 1001 Page 1 of 2", "Account 1001 Page 2 of 2"],
        ["Annual report 2026 44", "Annual report 2026 45"],
        ["Savings account", "Savings account (continued)"],
        ["Page 1000", "Page 1001"],
        ["Soil Letters 1432", "Soil Letters 1433"],
        ["User guide 3-12", "User guide 3-13"],
        ["Printed at 10:31:58", "Printed at 10:32:01"],
    ] {
        assert_eq!(count(heads), 1, "{heads:?}");
    }
}

#[test]
fn a_row_that_the_break_cuts_is_whole_again() {
    let earlier = [&ITEMS[..], &["A-105|Clear the gutters above the|9.90"]].concat();
    let later = [&["|staff entrance|"], &ITEMS[..]].concat();
    let [rows] =
        joined(vec![ending_at(BOTTOM, &earlier), page(2, TOP, &later)]).try_into().unwrap();
    assert_eq!(rows[5..7], ["A-105|Clear the gutters above the staff entrance|9.90", ITEMS[0]]);
}

#[test]
fn a_column_that_is_blank_on_the_later_page_stays() {
    let earlier = ["Order|Price|Remark", "A-101|12.50|checked", "A-102|7.25|", "A-103|31.00|"];
    let mut later = page(2, TOP, &["A-104|4.10", "A-105|18.75"]);
    let cells = std::mem::take(&mut later.tables[0].cells);
    let [xs, ys] = [[LEFT, LEFT + COLUMN, LEFT + 3.0 * COLUMN], [TOP, TOP + ROW, TOP + 2.0 * ROW]];
    later.tables[0] = Table::on_grid(&xs, &ys, cells).unwrap();
    let rows = joined(vec![page(1, BOTTOM - 4.0 * ROW, &earlier), later]);
    assert_eq!(rows, [[&earlier[..], &["A-104|4.10|", "A-105|18.75|"]].concat()]);
}

#[test]
fn rows_that_no_table_holds_on_either_page_are_kept() {
    let earlier = [&["Spring orders||"], &ITEMS[..]].concat();
    let first = with_line(ending_at(BOTTOM - ROW, &earlier), "Autumn orders", BOTTOM - 14.0);
    let mut last = page(2, TOP, &ITEMS[..1]);
    last.tables.clear();
    let rows = joined(vec![first.clone(), last]);
    assert_eq!(rows, [[&[HEADER], &earlier[..], &["Autumn orders", ITEMS[0]]].concat()]);
    let prose = with_line(blank_page(2), "All prices are given without tax.", TOP);
    assert_eq!(joined(vec![first, prose]), [with_header(&earlier)]);
}

#[test]
fn a_first_row_that_was_missed_comes_with_the_table_under_it() {
    let mut later = page(2, TOP, &ITEMS);
    let rest = later.tables[0].only_rows(&[1, 2, 3]);
    later.tables[0] = Table { bounds: Rect { y0: TOP + ROW, ..rest.bounds }, ..rest };
    assert_eq!(joined(vec![ending_at(BOTTOM, &ITEMS), later]), [with_header(&ITEMS.repeat(2))]);
}

#[test]
fn an_item_with_the_words_of_the_first_is_no_repeated_header() {
    let end = |number, row: &str, side| {
        let page = page(number, TOP, &[row, "Bath|York|64"]);
        End::of(&UprightPage::of(&page).unwrap(), side).unwrap()
    };
    let first = end(1, "Leeds|Hull|12", Side::Bottom);
    let at = PageBreak::new(&first, first.clone(), end(2, "Hull|Leeds|12", Side::Top)).unwrap();
    assert_eq!(at.repeated_rows, 0);
}

#[test]
fn a_joined_table_keeps_what_both_parts_know() {
    use RowRole::{Header, Item, Total};
    let mut pages = [ending_at(BOTTOM, &ITEMS[..2]), page(2, TOP, &with_header(&ITEMS[2..]))];
    pages[0].tables[0].row_roles = vec![Header, Item, Item];
    pages[0].tables[0].notes = vec!["In euros.".into()];
    let part = &mut pages[1].tables[0];
    part.caption = Some("Orders".into());
    (part.row_roles, part.notes) = (vec![Header, Item, Total], vec!["In euros.".into()]);
    (part.cells[6].level, part.cells[8].value) = (1, Some(CellValue::Number(4.1)));
    let end = |page: &Page, side| End::of(&UprightPage::of(page).unwrap(), side).unwrap();
    let first = end(&pages[0], Side::Bottom);
    let at = PageBreak::new(&first, first.clone(), end(&pages[1], Side::Top)).unwrap();
    let mut whole = first.table;
    append(&mut whole, &at, Verdict::BetweenRows, Rect::default());
    assert_eq!(whole.row_roles, [Header, Item, Item, Item, Total]);
    assert_eq!(whole.notes, ["In euros."]);
    assert_eq!(whole.caption.as_deref(), Some("Orders"));
    assert_eq!((whole.cells[12].level, &whole.cells[14].value), (1, &Some(CellValue::Number(4.1))));
    assert!(whole.cells[9..].iter().all(|cell| cell.words.is_empty() && cell.bounds.is_none()));
    assert_eq!((whole.parts[0].page, whole.parts[0].row), (2, 3));
}
