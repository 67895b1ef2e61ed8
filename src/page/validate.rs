//! Ground truth validation (Wang §5.2.5): the relations that hold in every sound record.

use chrono::NaiveDate;
use unicode_normalization::UnicodeNormalization;

use super::geometry::Rect;
use super::mesh::Mesh;
use super::record::{PAGE_FORMAT, Page};
use super::table::{Cell, CellValue, RowRole, Table};
use crate::error::{Error, Result};
use crate::files::parse_versioned;

/// Pixels by which boxes may disagree through rounding.
const SLACK: f32 = 1.5;

impl Page {
    /// Reads a page record, and checks its structure.
    pub(crate) fn parse(json: &str) -> Result<Self> {
        let page: Self = parse_versioned(json, "page record", PAGE_FORMAT).map_err(|error| {
            // Our other files have a format version too, which says nothing of a page's.
            let value: serde_json::Value = serde_json::from_str(json).unwrap_or_default();
            if ["method", "pages", "rounds"].iter().all(|key| value.get(key).is_none()) {
                return error;
            }
            Error::new("is not a page record, but a model, a profile or a journal")
                .hint("give documents or their labels")
        })?;
        page.check_structure()?;
        Ok(page)
    }

    /// Checks what code that takes a page relies on: finite boxes, word indices that exist, and
    /// cells that tile their grid. Every reader calls it.
    pub(crate) fn check_structure(&self) -> Result<()> {
        if !self.bounds().is_valid() || self.dpi == Some(0) {
            return Err(Error::new("the page's size or resolution is not positive")
                .hint("correct width, height and dpi"));
        }
        if self.pixel_aspect.is_some_and(|aspect| !(0.1..=10.0).contains(&aspect)) {
            return Err(Error::new("pixel_aspect is not from 0.1 to 10").hint("correct it"));
        }
        self.mesh.iter().try_for_each(Mesh::check)?;
        check_boxes("word", self.words.iter().map(|word| word.bounds))?;
        check_boxes("rule", self.rules.iter().copied())?;
        check_boxes("fill", self.fills.iter().map(|fill| fill.bounds))?;
        check_boxes("ignored area", self.ignored.iter().copied())?;
        check_boxes("block", self.blocks.iter().map(|block| block.bounds))?;
        check_boxes("table", self.tables.iter().map(|table| table.bounds))?;
        for (index, block) in self.blocks.iter().enumerate() {
            self.check_indices(&block.words).map_err(|error| error.at(format!("block {index}")))?;
        }
        for (index, table) in self.tables.iter().enumerate() {
            self.check_grid(table).map_err(|error| error.at(format!("table {index}")))?;
        }
        Ok(())
    }

    /// Everything that is wrong with this page as ground truth. Empty if it is sound.
    pub fn faults(&self) -> Vec<Error> {
        [self.label_faults(), self.grid_faults()].concat()
    }

    /// One fault for each cell whose text a grid line runs through.
    pub(crate) fn grid_faults(&self) -> Vec<Error> {
        let is_crossed = |cell: &&Cell| {
            cell.grid_box.zip(cell.bounds).is_some_and(|(grid, text)| !within(grid, text))
        };
        let mut faults = Vec::new();
        for (index, table) in self.tables.iter().enumerate() {
            for cell in table.cells.iter().filter(is_crossed) {
                let fault = Error::new("its text leaves its grid box").at(cell_name(cell));
                let fault = fault.at(format!("table {index}"));
                faults.push(fault.hint("move the separator, or let the cell span"));
            }
        }
        faults
    }

    /// The faults that do not depend on where the grid's lines lie.
    pub(crate) fn label_faults(&self) -> Vec<Error> {
        if let Err(fault) = self.check_structure() {
            return vec![fault];
        }
        let mut faults = Vec::new();
        let page = self.bounds().grown(SLACK);
        let off_page = || Error::new("lies off the page").hint("correct its box");
        for (index, word) in self.words.iter().enumerate() {
            if !page.contains(&word.bounds) {
                faults.push(off_page().at(format!("word {index}")));
            }
        }
        for (index, table) in self.tables.iter().enumerate() {
            let mut found = self.table_faults(table);
            if !page.contains(&table.bounds) {
                found.push(off_page());
            }
            let collides = |other: &Table| {
                let shared = table.bounds.intersection(&other.bounds);
                table.polygon.is_none() && shared.width().min(shared.height()) > SLACK
            };
            if let Some(other) = self.tables[..index].iter().position(collides) {
                let fault = Error::new(format!("overlaps table {other}"));
                found.push(fault.hint("correct one of the boxes"));
            }
            faults.extend(found.into_iter().map(|fault| fault.at(format!("table {index}"))));
        }
        faults
    }

    fn check_indices(&self, words: &[usize]) -> Result<()> {
        match words.iter().find(|&&index| index >= self.words.len()) {
            Some(index) => Err(Error::new(format!("names word {index} of {}", self.words.len()))
                .hint("words count from 0")),
            None => Ok(()),
        }
    }

    fn check_grid(&self, table: &Table) -> Result<()> {
        let slots = table.slots()?;
        if table.cells.is_empty() {
            return Ok(());
        }
        if let Some(slot) = slots.iter().position(Option::is_none) {
            let (row, column) = (slot / table.columns, slot % table.columns);
            let fault = Error::new(format!("no cell covers slot {row},{column}"));
            return Err(fault.hint("list empty cells too"));
        }
        if table.header_rows > Some(table.rows) || table.stub_columns > Some(table.columns) {
            return Err(Error::new("has more header rows or stub columns than the grid holds")
                .hint("correct the counts"));
        }
        for cell in &table.cells {
            check_boxes("box", cell.bounds.into_iter().chain(cell.grid_box))
                .and_then(|()| self.check_indices(&cell.words))
                .map_err(|error| error.at(cell_name(cell)))?;
        }
        Ok(())
    }

    fn table_faults(&self, table: &Table) -> Vec<Error> {
        let mut faults = Vec::from_iter(role_fault(table));
        let mut owners = vec![0u32; self.words.len()];
        for cell in &table.cells {
            cell.words.iter().for_each(|&word| owners[word] += 1);
            if let Some((problem, hint)) = self.cell_fault(table, cell).or(meaning_fault(cell)) {
                faults.push(Error::new(problem).at(cell_name(cell)).hint(hint));
            }
        }
        // Under a warp, axis-aligned boxes overlap their neighbours; the polygons hold the truth.
        if table.polygon.is_some() {
            return faults;
        }
        let is_misplaced = |&index: &usize| {
            let word = &self.words[index];
            // What the segmenter finds in no cell is dirt, or a crumb of a rule.
            let is_dirt = owners[index] == 0 && word.text.is_none();
            !is_dirt && owners[index] != u32::from(table.bounds.contains_center_of(&word.bounds))
        };
        if owners.iter().any(|&count| count > 0)
            && let Some(word) = (0..self.words.len()).find(is_misplaced)
        {
            let hint = "give each word in the table, and no other, to exactly one cell";
            faults.push(Error::new(format!("word {word} is in {} cells", owners[word])).hint(hint));
        }
        let covered: Option<f32> = table.cells.iter().map(|cell| Some(cell.grid_box?.area())).sum();
        let tolerance = SLACK * (table.bounds.width() + table.bounds.height());
        let is_untiled = covered.is_some_and(|area| (area - table.bounds.area()).abs() > tolerance);
        if is_untiled && !table.cells.is_empty() {
            let fault = Error::new("the grid boxes do not tile the table");
            faults.push(fault.hint("make neighbours share their edges"));
        }
        faults
    }

    fn cell_fault(&self, table: &Table, cell: &Cell) -> Option<(&'static str, &'static str)> {
        if cell.grid_box.is_some_and(|grid| !within(table.bounds, grid)) {
            return Some(("lies outside its table", "correct the grid box or the table's box"));
        }
        let hull = self.hull_of(&cell.words)?;
        if !cell.bounds.is_some_and(|text| within(text, hull) && within(hull, text)) {
            return Some(("its box is not the hull of its words", "correct the box or the words"));
        }
        // A placed table keeps its file's text, and its score says how far the page's agrees.
        // The rest of a row that a page break cuts has its words on the next page.
        let is_cut = table.parts.iter().any(|part| part.cut_row && cell.rows().contains(&part.row));
        if table.match_score.is_some() || is_cut {
            return None;
        }
        // Truth from elsewhere has plain digits and ligatures where the page's words have others.
        let letters =
            |text: &str| text.nfkc().filter(|letter| letter.is_alphanumeric()).collect::<String>();
        let (own, kept) = (letters(cell.text.as_deref()?), self.cell_text(&cell.words)?.0);
        // Such truth may also hold what is struck through.
        (own != letters(&kept) && own != letters(&self.text_of(&cell.words)?))
            .then_some(("its text differs from its words", "correct the text or the words"))
    }
}

fn role_fault(table: &Table) -> Option<Error> {
    let (roles, rows) = (&table.row_roles, table.rows);
    if !roles.is_empty() && roles.len() != rows {
        let problem = format!("has {} row_roles for {rows} rows", roles.len());
        return Some(Error::new(problem).hint("give one for each row, or none"));
    }
    let row = roles.iter().take(table.header_count()).position(|role| *role != RowRole::Header)?;
    let problem = format!("row {row} is one of its header_rows, but has another role");
    Some(Error::new(problem).hint("correct row_roles or header_rows"))
}

/// Of its `lines` and its `value`: the problem and the hint.
fn meaning_fault(cell: &Cell) -> Option<(&'static str, &'static str)> {
    let shows = |letter: &char| !letter.is_whitespace();
    let in_lines = cell.lines.iter().flat_map(|line| line.chars()).filter(shows);
    let in_text = cell.known_text().chars().filter(shows);
    if cell.text.is_some() && !cell.lines.is_empty() && !in_lines.eq(in_text) {
        return Some(("its lines differ from its text", "correct the lines, or leave them out"));
    }
    let Some(CellValue::Date(date)) = &cell.value else { return None };
    let is_date = date.parse::<NaiveDate>().is_ok();
    (!is_date).then_some(("its value is no number or date", "write it as 12.5 or \"2026-03-31\""))
}

fn within(outer: Rect, inner: Rect) -> bool {
    outer.grown(SLACK).contains(&inner)
}

fn check_boxes(kind: &str, mut boxes: impl Iterator<Item = Rect>) -> Result<()> {
    match boxes.position(|bounds| !bounds.is_valid()) {
        Some(index) => Err(Error::new("the box is inverted or not finite")
            .at(format!("{kind} {index}"))
            .hint("write it as [x0, y0, x1, y1]")),
        None => Ok(()),
    }
}

fn cell_name(cell: &Cell) -> String {
    format!("cell {},{}", cell.row, cell.column)
}

#[cfg(test)]
mod tests {
    use super::super::Cell;
    use super::*;

    fn sound_page() -> Page {
        let mut page = Page::new("p", 100.0, 100.0, Some(72));
        page.write("left", [10.0, 10.0], [20.0, 10.0]);
        page.write("right", [50.0, 10.0], [20.0, 10.0]);
        let cells = (0..2).map(|index| Cell::empty(0, index).with_words(vec![index], &page));
        let table = Table::from_cells(Rect::new(5.0, 5.0, 80.0, 25.0), cells.collect()).unwrap();
        page.tables.push(table);
        page
    }

    #[test]
    fn each_kind_of_fault_is_named() {
        assert_eq!(sound_page().faults(), []);
        let fault = |spoil: fn(&mut Page)| {
            let mut page = sound_page();
            spoil(&mut page);
            page.faults()[0].to_string()
        };
        assert!(fault(|page| page.tables[0].cells[0].words = vec![7]).contains("names word 7"));
        assert!(fault(|page| drop(page.tables[0].cells.pop())).contains("no cell covers slot 0,1"));
        assert!(fault(|page| page.words[1].text = Some("other".into())).contains("text differs"));
        let narrowed = |page: &mut Page| {
            let cells = &mut page.tables[0].cells;
            (cells[0].grid_box, cells[1].grid_box) =
                (Some([5.0, 5.0, 20.0, 25.0].into()), Some([20.0, 5.0, 80.0, 25.0].into()));
        };
        assert!(fault(narrowed).contains("cell 0,0: its text leaves"));
        assert!(fault(|page| page.words[0].bounds.x1 = 25.0).contains("not the hull"));
        assert!(
            fault(|page| page.words.push(page.words[0].clone())).contains("word 2 is in 0 cells")
        );
        assert!(
            fault(|page| page.tables.push(page.tables[0].clone())).contains("overlaps table 0")
        );
    }

    #[test]
    fn every_crossed_cell_is_a_fault_of_its_own() {
        let mut page = sound_page();
        for cell in &mut page.tables[0].cells {
            cell.grid_box = cell.grid_box.map(|area| Rect { y1: 15.0, ..area });
        }
        assert_eq!(page.grid_faults().len(), 2);
    }

    #[test]
    fn truth_may_write_a_raised_digit_plainly() {
        let mut page = sound_page();
        (page.words[0].text, page.tables[0].cells[0].text) = (Some("m²".into()), Some("m2".into()));
        assert_eq!(page.faults(), []);
    }

    #[test]
    fn roles_lines_and_values_are_read_back_and_must_fit() {
        let mut sound = sound_page();
        let table = &mut sound.tables[0];
        table.row_roles = vec![RowRole::Total];
        table.cells[0].lines = vec!["le".into(), "ft".into()];
        table.cells[0].value = Some(CellValue::Date("2026-03-31".into()));
        let json = serde_json::to_string(&sound).unwrap();
        assert!(json.contains(r#""row_roles":["total"]"#));
        assert_eq!(Page::parse(&json).unwrap(), sound);
        assert_eq!(sound.faults(), []);
        for (old, new, fault) in [
            (r#"["total"]"#, r#"["item","total"]"#, "has 2 row_roles for 1 rows"),
            (r#""header_rows":null"#, r#""header_rows":1"#, "row 0 is one of its header_rows"),
            (r#""ft"]"#, r#""g"]"#, "cell 0,0: its lines differ"),
            ("03-31", "02-31", "no number or date"),
        ] {
            let faults = Page::parse(&json.replace(old, new)).unwrap().faults();
            assert!(faults[0].to_string().contains(fault), "{faults:?}");
        }
    }
}
