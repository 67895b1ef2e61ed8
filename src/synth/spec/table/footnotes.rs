//! Gives the footnotes of a logical table their marks.

use super::style::TableStyle;
use crate::page::Table;
use crate::synth::logical::LogicalCell;

impl Table<LogicalCell> {
    /// Marks them in reading order, and gives each with its mark. Those for which the style has no
    /// mark are left out.
    pub(super) fn mark_footnotes(&mut self, style: &TableStyle) -> Vec<(String, String)> {
        let mut footnotes: Vec<(String, String)> = Vec::new();
        let mut marks =
            style.values.marks.split_whitespace().filter(|_| style.values.footnote_marks);
        // A mark that the table has already, as the stars of significance, would be ambiguous.
        let taken: Vec<String> =
            self.cells.iter().filter_map(|cell| cell.entry.mark.clone()).collect();
        for entry in self.cells.iter_mut().map(|cell| &mut cell.entry) {
            let Some(text) =
                entry.footnote.take().filter(|_| entry.mark.is_none() && !entry.is_blank())
            else {
                continue;
            };
            if let Some((mark, _)) = footnotes.iter().find(|(_, other)| *other == text) {
                entry.mark = Some(mark.clone());
            } else if let Some(mark) = marks.find(|mark| !taken.iter().any(|other| other == mark)) {
                entry.mark = Some(mark.to_owned());
                footnotes.push((mark.to_owned(), text));
            }
        }
        footnotes
    }
}
