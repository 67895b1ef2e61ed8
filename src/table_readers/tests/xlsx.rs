use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{Color, ExcelDateTime, Format, FormatScript, Workbook, Worksheet};

use super::{around, fault, read, shown};

pub(super) fn workbook() -> Vec<u8> {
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

#[test]
fn a_workbook_gives_its_visible_sheets_as_excel_shows_them() {
    assert_eq!(
        shown("t.xlsx", workbook()),
        ["Sales<1x3> / 1,234.50|12.5%|2021-03-07 / 0.3|007|TRUE"]
    );
    assert!(fault("t.xlsx", "a,b").contains("save it again as .xlsx"));
}

pub(super) fn saved(fill: impl Fn(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    fill(workbook.add_worksheet());
    workbook.save_to_buffer().unwrap()
}

/// As other programs write what this one cannot.
fn with_replaced(workbook: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut text) = (archive.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        writer.start_file(part.name().unwrap(), zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(text.replace(old, new).as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

#[test]
fn built_in_formats_and_iso_dates_are_shown_as_in_excel() {
    let built_in = saved(|sheet| {
        for (column, id) in (0..).zip([14, 22, 47, 5, 44, 58]) {
            let format = Format::new().set_num_format_index(id);
            sheet.write_with_format(0, column, 45_000.25, &format).unwrap();
        }
    });
    // Excel gives no code for those that are built in.
    let built_in = with_replaced(&built_in, "<numFmt ", "<unused ");
    let texts = "3/15/2023|3/15/2023 6:00|00:00.0|$45,000|$45,000.25|3/15/2023";
    assert_eq!(shown("t.xlsx", built_in), [texts]);

    let date = saved(|sheet| {
        sheet.write_with_format(0, 0, 1, &Format::new().set_num_format("d mmm yy h:mm")).unwrap();
    });
    let iso = with_replaced(&date, "><v>1<", " t=\"d\"><v>2023-03-15T18:30:00Z<");
    assert_eq!(shown("t.xlsx", iso), ["15 Mar 23 18:30"]);
}

#[test]
fn raised_and_lowered_text_keeps_its_place() {
    let raised = Format::new().set_font_script(FormatScript::Superscript);
    let lowered = Format::new().set_font_script(FormatScript::Subscript);
    let plain = Format::new();
    let workbook = saved(|sheet| {
        sheet.write_blank(0, 0, &raised).unwrap().write(0, 1, "a").unwrap();
        sheet.write_rich_string(0, 2, &[(&plain, "<4.1"), (&raised, "7")]).unwrap();
        sheet.write_rich_string(0, 3, &[(&plain, "H"), (&lowered, "2"), (&plain, "O")]).unwrap();
        sheet.write_with_format(0, 4, 3, &raised).unwrap();
    });
    assert_eq!(shown("t.xlsx", &workbook), ["a|<4.1⁷|H₂O|³"]);
    let run = "<r><t>m</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>3</t></r>";
    let inline =
        with_replaced(&workbook, "t=\"s\"><v>0</v>", &format!("t='inlineStr'><is>{run}</is>"));
    assert_eq!(shown("t.xlsx", inline), ["m³|<4.1⁷|H₂O|³"]);
}

#[test]
fn what_excel_hides_is_not_read() {
    let white = Format::new().set_font_color(Color::White);
    let workbook = saved(|sheet| {
        let on_black = white.clone().set_background_color(Color::Black);
        sheet.merge_range(0, 0, 0, 2, "a", &on_black).unwrap().write(0, 3, "b").unwrap();
        sheet.write_row_matrix(1, 0, [[1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 0, 12]]).unwrap();
        sheet.write_with_format(3, 3, "no", &white).unwrap();
        sheet.set_column_hidden(0).unwrap().set_row_hidden(2).unwrap().set_right_to_left(true);
    });
    assert_eq!(shown("t.xlsx", &workbook), ["a<1x2>|b / 2|3|4 / 10|0|"]);
    assert!(read("t.xlsx", &workbook).unwrap()[0].right_to_left);
    let without_zeros = with_replaced(&workbook, "<sheetView ", "<sheetView showZeros='0' ");
    assert_eq!(shown("t.xlsx", without_zeros), ["a<1x2>|b / 2|3|4 / 10||"]);
}

#[test]
fn a_title_and_a_note_may_be_merged_across_the_whole_sheet() {
    let workbook = saved(|sheet| {
        sheet.merge_range(0, 0, 0, 16_383, "Ore", &Format::new()).unwrap();
        sheet.write_row(1, 0, ["a", "b"]).unwrap().write_row(4, 0, [1, 2]).unwrap();
        sheet.merge_range(3, 0, 3, 9_000, "North", &Format::new()).unwrap();
        sheet.merge_range(5, 0, 5, 1, "Draft", &Format::new()).unwrap();
    });
    assert_eq!(shown("t.xlsx", &workbook), ["a|b / North<1x2> / 1|2"]);
    assert_eq!(around("t.xlsx", &workbook), ("Ore".into(), vec!["Draft".into()]));
}

#[test]
fn a_formula_without_its_value_is_no_empty_cell() {
    let workbook = saved(|sheet| {
        sheet.write(0, 0, 4).unwrap().write_formula(0, 1, "=A1").unwrap();
    });
    let fault = fault("t.xlsx", with_replaced(&workbook, "<v>0</v>", "<v/>"));
    assert!(fault.contains("row 1, column 2: a formula was saved without"), "{fault}");
}
