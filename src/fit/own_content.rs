//! The wording and the tables of the user's pages, as `generate --corpus` and `--tables` take them.

use super::observe::prose_of;
use crate::export::table_to_html;
use crate::page::{Page, Table};
use crate::synth::content::{MAX_CORPUS_BYTES, check_script};

/// Half the cells of tables that `generate` takes at most.
const MAX_CELLS: usize = 250_000;

#[derive(Default)]
pub(crate) struct OwnContent {
    /// A page to a line.
    pub text: String,
    /// As HTML.
    pub tables: String,
    cells: usize,
}

impl OwnContent {
    pub(crate) fn of(page: &Page) -> Self {
        // One symbol that no font has would stop `generate`, and prose reads as well without it.
        let is_plain = |it: char| {
            (it.is_alphanumeric() || it.is_ascii_graphic() || "–—‘’“”«»„…。、，".contains(it))
                && check_script(it).is_ok()
        };
        let words = prose_of(page).into_iter().filter(|word| word.chars().all(is_plain));
        let mut content = Self { text: words.collect::<Vec<_>>().join(" "), ..Self::default() };
        for table in &page.tables {
            content.add(Self::of_table(table));
        }
        content
    }

    pub(crate) fn of_table(table: &Table) -> Self {
        let of_html = |tables| Self { tables, cells: table.cells.len(), ..Self::default() };
        table_with_text(table).map(of_html).unwrap_or_default()
    }

    pub(crate) fn add(&mut self, page: Self) {
        if !page.text.is_empty() && self.text.len() + page.text.len() < MAX_CORPUS_BYTES {
            self.text.extend([&page.text, "\n"]);
        }
        if self.cells + page.cells <= MAX_CELLS {
            self.tables += &page.tables;
            self.cells += page.cells;
        }
    }
}

/// As HTML. `None` if its text is unknown or blank.
pub(crate) fn table_with_text(table: &Table) -> Option<String> {
    let texts = || table.cells.iter().map(|cell| cell.text.as_deref());
    (texts().all(|text| text.is_some()) && texts().flatten().any(|text| !text.is_empty()))
        .then(|| table_to_html(table, ""))
}
