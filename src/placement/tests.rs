use tempfile::TempDir;

use crate::ingest::pdf::tests::samples::{Pdf, table};
use crate::page::{Page, Rect, Table};
use crate::table_readers::read_html;
use crate::truth::{Documents, InputFormat, TruthOptions};
use crate::truth_readers::tests::samples::{Read, folder_of, read_with, write};

/// Lines 14 points apart from the top of a page, whose `|` part columns 90 points apart. A cell that
/// starts with `#3 ` is marked content with that id.
pub(crate) fn content(lines: &[&str]) -> String {
    let mut content = String::new();
    for (row, line) in lines.iter().enumerate() {
        for (column, cell) in line.split('|').enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let (id, text) = cell.strip_prefix('#').and_then(|it| it.split_once(' ')).unzip();
            let (x, y) = (20 + 90 * column, 370 - 14 * row);
            let shown = format!("BT /F 9 Tf {x} {y} Td ({}) Tj ET\n", text.unwrap_or(cell));
            content += &id.map_or(shown.clone(), |id| format!("/P<</MCID {id}>>BDC {shown}EMC\n"));
        }
    }
    content
}

fn pdf(pages: &[&[&str]]) -> Pdf {
    let contents: Vec<String> = pages.iter().map(|lines| content(lines)).collect();
    Pdf::of(&contents.iter().map(String::as_str).collect::<Vec<_>>())
}

/// The pages and the warnings. Without a format, each document is read with whatever truth it has.
fn read_folder(folder: &TempDir, from: Option<InputFormat>) -> (Vec<Page>, String) {
    let documents = if from.is_some() { Documents::Never } else { Documents::Always };
    let options = TruthOptions { from, documents, ..TruthOptions::default() };
    let Read { pages, errors, warnings } = read_with(folder.path(), &options);
    assert_eq!(errors, "");
    pages.iter().for_each(|truth| assert_eq!(truth.page.label_faults(), []));
    (pages.into_iter().map(|truth| truth.page).collect(), warnings)
}

/// `pdf` is `a.pdf`, beside `files`.
pub(crate) fn read(pdf: &Pdf, files: &[(&str, &str)], from: InputFormat) -> (Vec<Page>, String) {
    let folder = folder_of(files);
    write(&folder.path().join("a.pdf"), pdf.bytes());
    read_folder(&folder, Some(from))
}

/// A PDF of one page with this content, and with the table `csv`.
fn page_with(content: &str, csv: &str) -> Page {
    read(&Pdf::of(&[content]), &[("a.csv", csv)], InputFormat::Content).0.remove(0)
}

/// A page with the words of `lines`, set as [`content`] sets them.
fn page_of(lines: &[impl AsRef<str>]) -> Page {
    let mut page = Page::new("", 400.0, 400.0, Some(72));
    for (row, line) in lines.iter().enumerate() {
        for (column, cell) in line.as_ref().split('|').enumerate() {
            for (place, text) in cell.split(' ').enumerate() {
                let (x, y) = ((90 * column + 23 * place) as f32, (14 * row) as f32);
                page.write(text, [x, y], [20.0, 8.0]);
            }
        }
    }
    page
}

fn table_of(lines: &[impl AsRef<str>]) -> Table {
    let row = |line: &str| format!("<tr><td>{}", line.replace('|', "<td>"));
    let html: String = lines.iter().map(|line| row(line.as_ref())).collect();
    read_html(&format!("<table>{html}</table>")).unwrap().remove(0)
}

pub(crate) fn rows(table: &Table) -> Vec<String> {
    let row = |cells: &[crate::page::Cell]| {
        cells.iter().map(|cell| cell.text.clone().unwrap()).collect::<Vec<_>>().join("|")
    };
    table.cells.chunk_by(|a, b| a.row == b.row).map(row).collect()
}

/// The same for the words that its cells were given.
fn shown(table: &Table, page: &Page) -> Vec<String> {
    let mut table = table.clone();
    table.cells.iter_mut().for_each(|cell| cell.text = page.text_of(&cell.words));
    rows(&table)
}

fn csv_of(lines: &[impl AsRef<str>]) -> String {
    lines.iter().map(|line| line.as_ref().replace('|', ",") + "\n").collect()
}

#[test]
fn a_sign_goes_to_its_own_cell_however_near_it_is_to_another() {
    let lines =
        ["Item|2023|2022|2021", "Sales|$ 1022|$ 1552|$ 987", "Grants|$ -|$ -|$ -", "Rent|45|44|41"];
    let mut page = String::new();
    for (row, line) in lines.iter().enumerate() {
        for (column, cell) in line.split('|').enumerate() {
            // Each number ends a space before the sign of the next column.
            let (sign, value) = cell.split_once(' ').unwrap_or(("", cell));
            let indent = if column == 0 { 0 } else { 87 - 5 * value.len() };
            let (x, y) = (20 + 90 * column, 370 - 14 * row);
            page += &format!("BT /F 9 Tf {x} {y} Td ({sign}) Tj {indent} 0 Td ({value}) Tj ET\n");
        }
    }
    let page = page_with(&page, &csv_of(&lines));
    assert_eq!(shown(&page.tables[0], &page), lines);
    assert_eq!((page.tables[0].match_score, page.grid_faults()), (Some(1.0), Vec::new()));
}

#[test]
fn a_cell_takes_no_word_from_the_row_above_or_below() {
    let mut lines = vec!["Item|Units".to_owned()];
    lines.extend((1..=12).map(|week| format!("Week {week}|{}", 37 * week + 100)));
    let page: Vec<&str> = lines.iter().map(String::as_str).collect();
    let page = page_with(&content(&page), &csv_of(&lines));
    assert_eq!((shown(&page.tables[0], &page), page.grid_faults()), (lines, Vec::new()));
}

#[test]
fn a_cell_that_a_page_cuts_has_its_text_once() {
    let first = ["Name|Finding", "Ash|flowers early", "Elm|fell to a disease"];
    let second =
        ["Name|Finding", "|that beetles carried from tree to tree", "Oak|stands", "Yew|lasts"];
    let csv = "Name,Finding\nAsh,flowers early\nElm,fell to a disease; that beetles carried from tree to tree\nOak,stands\nYew,lasts";
    let (pages, _) = read(&pdf(&[&first, &second]), &[("a.csv", csv)], InputFormat::Content);
    assert_eq!(rows(&pages[0].tables[0])[2], "Elm|fell to a disease;");
    assert_eq!(rows(&pages[1].tables[0]), second);
}

#[test]
fn a_long_table_in_plain_text_is_one_part_wherever_its_windows_cut_it() {
    let mut lines = vec!["Site|Day|Depth".to_owned()];
    lines.extend((0..220).map(|row| format!("site {row}|{}|{}", row % 7, row * 37 % 100)));
    let typed = |line: &String| line.split('|').map(|it| format!("{it:12}")).collect::<String>();
    let table: Vec<String> = lines.iter().map(typed).collect();
    // The header is the last line of a window.
    let text = "Some words before it.".to_owned() + &"\n".repeat(49) + &table.join("\n");
    let folder = folder_of(&[("a.txt", &text), ("a.csv", &csv_of(&lines))]);
    let (pages, _) = read_folder(&folder, Some(InputFormat::Content));
    assert_eq!(pages[0].tables.iter().map(|it| shown(it, &pages[0])).collect::<Vec<_>>(), [lines]);
}

#[test]
fn tables_are_read_as_spreadsheets_save_them() {
    let page =
        "BT /G 9 Tf 20 370 Td (a) Tj ET\n".to_owned() + &content(&["|Depth", "Bog|14", "Fen|68"]);
    let csv = "Forêt,Depth\nBog,14\nFen,68";
    let windows_1252 = encoding_rs::WINDOWS_1252.encode(csv).0.to_vec();
    let utf_16 = format!("\u{feff}{csv}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [windows_1252, utf_16] {
        let folder = folder_of(&[]);
        write(&folder.path().join("a.pdf"), Pdf::of(&[&page]).with_texts(&["Forêt"]).bytes());
        write(&folder.path().join("a.csv"), bytes);
        let (pages, _) = read_folder(&folder, Some(InputFormat::Content));
        assert_eq!(rows(&pages[0].tables[0])[0], "Forêt|Depth");
    }
}

#[test]
fn a_long_table_is_found_on_each_page_with_its_caption_first_and_its_notes_last() {
    let row = |row: usize| {
        format!("{} {row}|{}|{}", ["north", "south"][row % 2], row % 7, row * 37 % 100)
    };
    let body: Vec<String> = (0..200).map(row).collect();
    let with_header = |rows: &[String]| [&["Site|Day|Depth".to_owned()], rows].concat();
    let printed: Vec<Vec<String>> = body.chunks(25).map(with_header).collect();
    let pages: Vec<Page> = printed.iter().map(|lines| page_of(lines)).collect();
    let mut table = table_of(&with_header(&body));
    (table.caption, table.notes) = (Some("Soundings".into()), vec!["In fathoms.".into()]);
    let parts = super::place_by_text(&[table], &pages).remove(0);
    assert_eq!(parts.len(), pages.len());
    for (index, part) in parts.iter().enumerate() {
        let table = super::table::of(part, &pages[index]).unwrap();
        assert_eq!(rows(&table), printed[index]);
        assert_eq!(shown(&table, &pages[index]), printed[index]);
        assert_eq!(table.caption.as_deref(), (index == 0).then_some("Soundings"));
        assert_eq!(table.notes.len(), usize::from(index + 1 == pages.len()));
    }
}

#[test]
fn equal_values_wrapped_words_and_dashes_go_to_their_own_cells() {
    let lines = ["Crop|North|South", "Rye|0|0", "Winter bar-|0|-", "ley", "Oats|0|0"];
    let page = [&["Rye had 0 in North", "", ""][..], &lines[..], &["", "", "", "0"][..]].concat();
    let csv = "Crop,North,South\nRye,0,0\nWinter barley,0,–\nOats,0,0\n";
    let table = &page_with(&content(&page), csv).tables[0];
    assert_eq!(rows(table), ["Crop|North|South", "Rye|0|0", "Winter barley|0|–", "Oats|0|0"]);
    assert_eq!([6, 8].map(|cell| table.cells[cell].words.len()), [3, 1]);
    assert_eq!(table.match_score, Some(1.0));
    let top = |cell: usize| table.cells[cell].bounds.unwrap().y0;
    assert!((top(10) - top(9)).abs() < 1.0 && (top(4) - top(3)).abs() < 1.0);
}

#[test]
fn a_table_over_two_pages_has_its_header_on_both() {
    let first =
        ["Name|Finding", "Ash|flowers before its leaves", "Elm|fell to disease", "", "|Continued"];
    let second = ["Name|Finding", "Oak|once counted in dozens", "Yew|outlives them"];
    let jats = "<article><table-wrap><table><thead><tr><th>Name</th><th>Finding</th></tr></thead><tbody>\
        <tr><td>Ash</td><td>&#xfb02;owers before its&nbsp;leaves</td></tr><tr><td>Elm</td><td>fell to <italic>disease</italic></td></tr>\
        <tr><td>Oak</td><td>once counted in dozens</td></tr><tr><td>Yew</td><td>outlives them</td></tr></tbody></table></table-wrap></article>";
    let (pages, _) = read(&pdf(&[&first, &second]), &[("a.xml", jats)], InputFormat::Content);
    let [start, end] = [0, 1].map(|page| &pages[page].tables[0]);
    assert_eq!(shown(start, &pages[0]), first[..3]);
    assert_eq!(rows(end), second);
    let link = end.continues.as_ref().unwrap();
    assert!(start.continued && link.repeated_header && link.page == "a-1");
}

#[test]
fn tables_with_the_same_headings_are_told_apart_by_their_values() {
    let page = ["Site|pH", "Bog|4.1", "Fen|6.8", "", "Site|pH", "Bog|4.4", "Fen|7.2"];
    let files =
        [("a-1.csv", "Site,pH\nBog,4.4\nFen,7.2"), ("a-2.csv", "Site,pH\nBog,4.1\nFen,6.8")];
    let (pages, _) = read(&pdf(&[&page]), &files, InputFormat::Content);
    assert_eq!(pages[0].tables.iter().map(rows).collect::<Vec<_>>(), [&page[4..], &page[..3]]);
}

const PROSE: &str = "Each site was sounded twice in the spring, and once more after the rains.";
const SITES: [&str; 4] = ["Site|Depth|Owner", "Bog|14|Moss", "Fen|68|Reed", "Mere|31|Pike"];

/// Those of the words that lie in an ignored area.
fn ignored_text(page: &Page) -> String {
    let words: Vec<usize> = page.ignored.iter().flat_map(|area| page.words_in(area)).collect();
    page.text_of(&words).unwrap_or_default()
}

#[test]
fn a_table_that_cannot_be_labelled_is_ignored_whole_and_counted() {
    let pdf = pdf(&[&[&[PROSE, ""], &SITES[..], &["", PROSE]].concat()]);
    for (csv, count) in [
        ("Site,Depth,Owner\nBog,99,Moss\nFen,25,Reed\nMere,77,Pike", "match their pages poorly"),
        // The page has other rows under the first, and one more column.
        ("Site,Depth\nBog,14\nTarn,52\nPond,7", "not found on any page"),
        ("Site\nBog\nFen\nMere", "one row or one column"),
        // The page shows its rows as columns.
        ("Pike,Reed,Moss,Owner\n31,68,14,Depth\nMere,Fen,Bog,Site", "not found on any page"),
    ] {
        let (pages, warnings) = read(&pdf, &[("a.csv", csv)], InputFormat::Content);
        assert!(pages[0].tables.is_empty() && warnings.contains(count), "{csv}: {warnings}");
        assert_eq!(ignored_text(&pages[0]), SITES.join(" ").replace('|', " "), "{csv}");
    }
}

#[test]
fn a_table_that_leaves_no_trace_is_not_made_background() {
    let ignored = |file: (&str, &str), from| {
        let (pages, _) = read(&pdf(&[&SITES]), &[file], from);
        pages[0].ignored == [pages[0].bounds()]
    };
    assert!(ignored(("a.csv", "Moon,Mass\nIo,893\nRhea,23"), InputFormat::Content));
    let line =
        |text| format!(r#"{{"file": "a.pdf", "page": 1, "tables": [{{"text": "{text}"}}]}}"#);
    assert!(ignored(("t.jsonl", &line("Moon Mass Io 893")), InputFormat::Html));
    assert!(!ignored(("t.jsonl", &line("Site Depth Bog 14")), InputFormat::Html));
}

#[test]
fn what_the_truth_does_not_mention_is_background_unless_it_is_a_ruled_grid() {
    let grid = "15 339 250 42 re 15 366 m 265 366 l 100 339 m 100 381 l S";
    let ruled = content(&["Moon|Mass", "Io|893", "Rhea|23"]) + grid;
    let pdf = Pdf::of(&[&content(&SITES), &table(), &ruled]);
    let (pages, warnings) = read(&pdf, &[("a.csv", &csv_of(&SITES))], InputFormat::Content);
    let ignored: Vec<String> = pages.iter().map(ignored_text).collect();
    assert_eq!(ignored, ["", "", "Moon Mass Io 893 Rhea 23"]);
    assert!(warnings.contains("does not mention, and count as neither table nor background (1"));
}

#[test]
fn a_table_that_lacks_a_column_between_its_rules_is_poor() {
    let ruled = content(&["Site|Depth|Owner", "Bog|14|Moss", "Fen|68|Reed"])
        + "15 381 m 250 381 l 15 337 m 250 337 l S";
    assert_eq!(page_with(&ruled, "Site,Depth,Owner\nBog,14,Moss\nFen,68,Reed").tables.len(), 1);
    assert_eq!(page_with(&ruled, "Depth,Owner\n14,Moss\n68,Reed").tables.len(), 0);
}

#[test]
fn a_box_reaches_as_far_as_its_rules() {
    let ruled =
        content(&["Site|pH", "Bog|4.1", "Fen|6.8"]) + "15 381 m 250 381 l 15 337 m 250 337 l S";
    let page = page_with(&ruled, "Site,pH\nBog,4.1\nFen,6.8");
    assert!(page.tables[0].bounds.iou(&Rect::new(15.0, 19.0, 250.0, 63.0)) > 0.97);
}

#[test]
fn columns_that_run_from_the_right_may_be_listed_from_either_side() {
    let lines = [["ים", "הר"], ["אור", "דג"], ["גן", "עץ"]].map(|texts| texts.join("|"));
    let page = page_of(&lines);
    for table in [table_of(&lines).mirrored(), table_of(&lines)] {
        let parts = super::place_by_text(&[table], std::slice::from_ref(&page));
        assert_eq!(rows(&super::table::of(&parts[0][0], &page).unwrap()), lines);
    }
}

/// A table over two pages, with a row span, a title whose span is not tagged, and a header that is
/// printed again without tags.
pub(crate) fn tagged_sample() -> Pdf {
    let first = ["#0 Crop|#1 Area", "#2 Cereals", "#3 Rye|#4 41", "|#5 12"];
    let second = ["Crop|Area", "#0 Oats|#1 88"];
    pdf(&[&first, &second]).with_tags(
        "<</S/Grid/Pg 5 0 R/K[<</S/TR/K[<</S/TH/K 0>><</S/TH/K<</S/P/K[1]>>>>]>><</S/TR/K<</S/TD/K 2>>>>\
         <</S/TR/K[<</S/TD/A<</O/Table/RowSpan 2>>/K 3>><</S/TD/K 4>>]>><</S/TR/K<</S/TD/K 5>>>>\
         <</S/TR/K[<</S/TD/Pg 7 0 R/K 0>><</S/TD/K<</Type/MCR/Pg 7 0 R/MCID 1>>>>]>>]>>",
    )
}

#[test]
fn tags_give_cells_spans_and_parts() {
    let (pages, warnings) = read(&tagged_sample(), &[], InputFormat::Tagged);
    let [start, end] = [0, 1].map(|page| pages[page].tables.first().expect(&warnings));
    assert_eq!(rows(start), ["Crop|Area", "Cereals", "Rye|41", "12"]);
    assert_eq!((start.cells[2].column_span, start.cells[3].row_span), (2, 2));
    assert_eq!(start.header_rows, Some(1));
    assert_eq!(rows(end), ["Crop|Area", "Oats|88"]);
    assert!(end.continues.is_some());
}

#[test]
fn each_document_is_read_with_the_truth_that_it_has() {
    let folder = folder_of(&[("a-2.csv", "Site,pH\nBog,4.1\nFen,6.8")]);
    write(&folder.path().join("c.pdf"), tagged_sample().bytes());
    for name in ["a.pdf", "a-2.pdf"] {
        write(&folder.path().join(name), pdf(&[&["Site|pH", "Bog|4.1", "Fen|6.8"]]).bytes());
    }
    let (pages, _) = read_folder(&folder, None);
    let seen: Vec<_> =
        pages.iter().map(|page| (page.id.as_str(), page.tables.len(), page.reviewed)).collect();
    assert_eq!(
        seen,
        [("a-2-1", 1, None), ("a-1", 0, Some(false)), ("c-1", 1, None), ("c-2", 1, None)]
    );
}

#[test]
fn rows_within_the_rules_are_no_title_or_note() {
    let lines = ["Ore by mine", "Mine|Ore|Slag", "Deep|12|3", "High|70|1", "All ore was dry."];
    let table_within = |top: usize, bottom: usize| {
        let rule = |row: usize| format!("15 {0} m 260 {0} l S ", 380 - 14 * row);
        let page =
            format!("{} 0.5 w {}", content(&lines), (top..=bottom).map(rule).collect::<String>());
        let table = page_with(&page, &csv_of(&lines)).tables.remove(0);
        (table.rows, table.caption.is_some(), table.notes.len())
    };
    assert_eq!(table_within(1, 4), (3, true, 1));
    assert_eq!(table_within(1, 5), (4, true, 0));
    assert_eq!(table_within(0, 5), (5, false, 0));
}
