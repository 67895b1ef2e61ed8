use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use super::*;
use crate::fuzz::{fuzz, seed};

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Vec<TextTable>> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    read_file(&folder.path().join(name), &mut Vec::new())
}

/// Cells are parted by `|` and rows by `/`. A span follows its text, as in `a<2x1>`.
fn shown(name: &str, bytes: impl AsRef<[u8]>) -> Vec<String> {
    let cell = |cell: &TextCell| match (cell.rows.len(), cell.columns.len()) {
        (1, 1) => cell.lines.join("¶"),
        (rows, columns) => format!("{}<{rows}x{columns}>", cell.lines.join("¶")),
    };
    let table = |table: &TextTable| {
        let rows = table.cells.chunk_by(|a, b| a.rows.start == b.rows.start);
        rows.map(|row| row.iter().map(cell).collect::<Vec<_>>().join("|"))
            .collect::<Vec<_>>()
            .join(" / ")
    };
    read(name, bytes).unwrap().iter().map(table).collect()
}

fn workbook() -> Vec<u8> {
    let mut workbook = Workbook::new();
    let (sheet, format) = (workbook.add_worksheet(), |code| Format::new().set_num_format(code));
    sheet.merge_range(2, 1, 2, 3, "Sales", &Format::new()).unwrap();
    sheet.write_with_format(3, 1, 1234.5, &format("#,##0.00")).unwrap();
    sheet.write_with_format(3, 2, 0.125, &format("0.0%")).unwrap();
    let date = ExcelDateTime::from_ymd(2021, 3, 7).unwrap();
    sheet.write_with_format(3, 3, &date, &format("yyyy-mm-dd")).unwrap();
    sheet.write(4, 1, 0.1 + 0.2).unwrap().write(4, 2, "007").unwrap().write(4, 3, true).unwrap();
    sheet.write_blank(9, 9, &format("0")).unwrap();
    workbook.add_worksheet().set_hidden(true).write(0, 0, "secret").unwrap();
    workbook.add_worksheet();
    workbook.save_to_buffer().unwrap()
}

const HTML: &str = "<table><tr><td><table><tfoot><tr><td>sum<td>3</tfoot><thead><tr><td colspan=2>A &amp;\nB</thead>
    <tr><th rowspan=9>m<sup>2</sup><td><p>one<p>two<i hidden>no</i><tr><td><b>x</b>y</table></table>";
const MARKDOWN: &str = "# Title\n\n| a | **b** |\n|---|--:|\n| `x\\|y` | List<int><br>2 |\n| 3 |\n\n```\n| no |\n|---|\n```\n";

#[test]
fn the_separator_is_the_one_that_the_rows_agree_on() {
    for text in
        ["a,\"1,5\"\nb,2", "a;1,5\nb;2\n", "a\t1,5\r\nb\t2", "a|1,5\nb|2", "sep=:\na:1,5\nb:2"]
    {
        assert_eq!(shown("t.csv", text), ["a|1,5 / b|2"], "{text:?}");
    }
    assert_eq!(shown("t.csv", "a;1,5\nb;2,5"), ["a|1,5 / b|2,5"]);
    assert_eq!(shown("t.csv", "Price\r\n1,5\r\n\r\n2,5\r\n\r\n"), ["Price / 1,5 /  / 2,5"]);
    assert_eq!(
        shown("t.csv", "Title\na,\"x;\"\"y\"\"\nz\"\n5\" nail,"),
        ["Title| / a|x;\"y\"¶z / 5\" nail|"]
    );
    assert_eq!(shown("t.csv", "one\ntwo; three\nfour\nfive"), ["one / two; three / four / five"]);
    assert!(
        read("t.csv", "a,b\nc,\"d\ne,f").unwrap_err().to_string().starts_with("line 2: a quote")
    );
}

#[test]
fn html_is_read_as_a_browser_shows_it() {
    assert_eq!(shown("t.html", HTML), ["A & B<1x2> / m²<2x1>|one¶two / xy / sum|3"]);
    assert_eq!(read("t.html", HTML).unwrap()[0].header_rows(), 1);
    assert!(read("t.html", "<body dir=rtl><table><td>a").unwrap()[0].right_to_left);
    let crossed = "<table><tr><td>a<td rowspan=2>b<tr><td colspan=2>c";
    assert!(
        read("t.html", crossed).unwrap_err().to_string().starts_with("table 1, row 2, column 1")
    );
}

#[test]
fn markdown_keeps_its_text_and_loses_no_cell() {
    assert_eq!(shown("t.md", "~~a~~|~5-7~\n-|-"), ["a|~5-7~"]);
    assert_eq!(shown("t.md", MARKDOWN), ["a|b / x|y|List<int>¶2 / 3|"]);
    assert!(
        read("t.md", "a|b\n-|-\n1|2|3")
            .unwrap_err()
            .to_string()
            .starts_with("line 3: the row has more")
    );
}

#[test]
fn a_workbook_gives_its_visible_sheets_as_excel_shows_them() {
    assert_eq!(
        shown("t.xlsx", workbook()),
        ["Sales<1x3> / 1,234.50|12.5%|2021-03-07 / 0.3|007|TRUE"]
    );
    assert!(read("t.xlsx", "a,b").unwrap_err().to_string().contains("save it again as .xlsx"));
}

#[test]
fn a_first_row_of_values_is_no_header() {
    let header_rows = |text| read("t.csv", text).unwrap()[0].header_rows();
    assert_eq!(
        ["a,b\nc,1", ",2020,2021\nc,1,2", "a,1,2\nc,1,2", "a,b"].map(header_rows),
        [1, 1, 0, 0]
    );
}

#[test]
fn fuzz_text_tables() {
    let seeds = vec![
        seed("a.csv", "a;\"b\nc\";1,5\nd;;2\n", &[]),
        seed("a.html", HTML, &[]),
        seed("a.md", MARKDOWN, &[]),
        seed("a.xlsx", workbook(), &[]),
    ];
    fuzz(seeds, 200, |_, file| {
        for table in read_file(file, &mut Vec::new()).unwrap_or_default() {
            assert!(table.header_rows() < table.rows);
        }
    });
}
