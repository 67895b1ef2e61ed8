use crate::ingest::pdf::tests::samples::Pdf;
use crate::page::Table;
use crate::placement::tests::{content, read, rows};
use crate::truth_readers::tests::samples::{folder_of, read_with};
use crate::truth_readers::{InputFormat, TruthOptions};

const SPANS: &str = "/O/Table/RowSpan 1/ColSpan 1";

/// Rows as [`content`] sets them, with each cell that is not empty tagged by `tag`, which gets its row
/// and column. Returns the page's content and the `TR` elements.
fn tagged(lines: &[&str], tag: impl Fn(usize, usize) -> String) -> (String, Vec<String>) {
    let (mut marked, mut elements, mut id) = (Vec::new(), Vec::new(), 0);
    for (row, line) in lines.iter().enumerate() {
        let (mut texts, mut cells) = (Vec::new(), String::new());
        for (column, text) in line.split('|').enumerate() {
            if text.is_empty() {
                texts.push(String::new());
            } else {
                texts.push(format!("#{id} {text}"));
                cells += &format!("<<{}/K {id}>>", tag(row, column));
                id += 1;
            }
        }
        marked.push(texts.join("|"));
        elements.push(format!("<</S/TR/K[{cells}]>>"));
    }
    (content(&marked.iter().map(String::as_str).collect::<Vec<_>>()), elements)
}

fn pdf_of(content: &str, elements: &[String]) -> Pdf {
    Pdf::of(&[content]).with_tags(&format!("<</S/Table/Pg 5 0 R/K[{}]>>", elements.concat()))
}

fn table_of(pdf: &Pdf) -> Option<Table> {
    read(pdf, &[], InputFormat::Tagged).0.remove(0).tables.pop()
}

/// As a browser tags it.
fn browser_cell(row: usize, _: usize) -> String {
    format!("/S/{}/A<<{SPANS}>>", if row == 0 { "TH" } else { "TD" })
}

#[test]
fn cells_that_a_browser_leaves_out_are_empty() {
    for lines in [
        &["|Out|In|Balance", "Fees||240|240", "Ladders|85||155"][..],
        &["Item|Out|In", "Fees||240", "Tools||", "Ladders|85|"],
    ] {
        let (content, elements) = tagged(lines, browser_cell);
        let table = table_of(&pdf_of(&content, &elements)).unwrap();
        assert_eq!(table.header_rows, Some(1));
        assert_eq!(rows(&table), lines);
    }
}

#[test]
fn a_rule_or_the_headers_attribute_parts_columns_that_share_no_row() {
    let lines = ["Fees||240|240", "Ladders|85||155", "Pots|12||143"];
    let (content, elements) = tagged(&lines, |_, _| format!("/S/TD/A<<{SPANS}>>"));
    let ruled = pdf_of(&format!("{content} 190 335 m 190 382 l S"), &elements);
    assert_eq!(rows(&table_of(&ruled).unwrap()), lines);

    let lines = ["|Out|In", "Fees||240", "Gifts||15"];
    let (content, elements) = tagged(&lines, |row, column| match (row, column) {
        (0, _) => format!("/S/TH/ID(h{column})/A<<{SPANS}/Scope/Column>>"),
        (_, 0) => format!("/S/TD/A<<{SPANS}/Headers[]>>"),
        _ => format!("/S/TD/A<<{SPANS}/Headers[(h{column})]>>"),
    });
    assert_eq!(rows(&table_of(&pdf_of(&content, &elements)).unwrap()), lines);
}

#[test]
fn spans_keep_their_places_among_cells_that_are_left_out() {
    let lines = ["|Paid|", "|out|in", "Fruit||240", "|85|", "Cider|3|61"];
    let (content, elements) = tagged(&lines, |row, column| match (row, column) {
        (0, 1) => "/S/TH/A<</O/Table/RowSpan 1/ColSpan 2>>".into(),
        // It counts an empty row that has no tag.
        (2, 0) => "/S/TD/A<</O/Table/RowSpan 3/ColSpan 1>>".into(),
        _ => browser_cell(row.saturating_sub(1), column),
    });
    let table = table_of(&pdf_of(&content, &elements)).unwrap();
    assert_eq!(rows(&table), ["|Paid", "|out|in", "Fruit||240", "85|", "Cider|3|61"]);
    assert_eq!(table.header_rows, Some(2));
}

#[test]
fn missing_cells_that_may_be_spans_make_a_table_poor() {
    let lines = ["|Out|In|Balance", "Fees||240|240", "Ladders|85||155"];
    let (content, elements) = tagged(&lines, |_, _| "/S/TD".into());
    assert_eq!(table_of(&pdf_of(&content, &elements)), None);
}

#[test]
fn the_header_is_thead_or_rows_of_headings_and_otherwise_unknown() {
    let header_rows = |content: &str, elements: &[String]| {
        table_of(&pdf_of(content, elements)).unwrap().header_rows
    };
    let (content, mut elements) =
        tagged(&["Crop|Area", "Rye|41", "Oats|88"], |_, _| "/S/TD".into());
    assert_eq!(header_rows(&content, &elements), None);
    elements[0] = format!("<</S/THead/K{}>>", elements[0]);
    assert_eq!(header_rows(&content, &elements), Some(1));

    let heading = |row, column| if row == 0 || column == 0 { "/S/TH" } else { "/S/TD" }.to_owned();
    let (content, mut elements) = tagged(&["|Area", "Cereals|", "Rye|41"], heading);
    elements[0] = elements[0].replace("/K[", "/K[<</S/TD>>");
    elements[1] = elements[1].replace("]>>", "<</S/TD>>]>>");
    assert_eq!(header_rows(&content, &elements), Some(1));
}

#[test]
fn types_are_mapped_by_their_namespaces() {
    let inner = "<</RoleMapNS<</box/TD>>>>";
    let namespace = format!("/NS<</RoleMapNS<</grid[/Table<<>>]/line/TR/entry[/box{inner}]>>>>");
    let lines = ["Crop|Area", "Rye|41"];
    let (content, elements) = tagged(&lines, |_, _| format!("/S/entry{namespace}"));
    let elements = elements.concat().replace("/S/TR", &format!("/S/line{namespace}"));
    let tags = format!("<</S/grid{namespace}/Pg 5 0 R/K[{elements}]>>");
    assert_eq!(rows(&table_of(&Pdf::of(&[&content]).with_tags(&tags)).unwrap()), lines);
}

#[test]
fn the_later_of_two_attributes_holds_and_may_be_in_a_stream() {
    // Object 6 is the content of a second page. It gets the entries of an attribute object in place of
    // as many bytes.
    let entries = "/O/Table/ColSpan 2";
    let stream = format!("<</Length {}>>stream\n{}", entries.len(), " ".repeat(entries.len()));
    let with_entries = format!("<</Length 0 {entries}>>stream\n");
    for attributes in ["[<</O/Table/ColSpan 1>>0<</O/Table/ColSpan 2>>1]", " 6 0 R"] {
        let (content, elements) = tagged(&["Crop|Area|", "Rye|41|12"], |row, column| {
            if (row, column) == (0, 1) { format!("/S/TH/A{attributes}") } else { "/S/TD".into() }
        });
        let tags = format!("<</S/Table/Pg 5 0 R/K[{}]>>", elements.concat());
        let pdf = Pdf::of(&[&content, &" ".repeat(entries.len())]).with_tags(&tags);
        let pdf = String::from_utf8(pdf.bytes()).unwrap().replace(&stream, &with_entries);
        let folder = folder_of(&[("a.pdf", &pdf)]);
        let options = TruthOptions { from: Some(InputFormat::Tagged), ..TruthOptions::default() };
        let read = read_with(folder.path(), &options);
        assert_eq!(read.pages[0].page.tables[0].cells[1].column_span, 2, "{attributes}");
    }
}
