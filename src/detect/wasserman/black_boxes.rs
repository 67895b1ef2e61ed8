//! Word-box consolidation and text-line elimination (§2.4).

use super::parameters::Values;
use crate::page::analysis::projection::commonest;
use crate::page::analysis::sheet::{Piece, Sheet, word_gap_limit};

/// In text heights. Narrower boxes do not vote on the width of a text line.
const LEAST_LINE_WIDTH: f32 = 14.0;
/// How far below a paragraph its last line lies at most, and how far it is indented.
const LAST_LINE_GAP: f32 = 0.8;
const LAST_LINE_INDENT: f32 = 3.0;
/// Descenders may reach this far into the next line.
const LINE_OVERLAP: f32 = 0.2;

#[derive(Default)]
pub(super) struct BlackBoxes {
    /// Those that may be table entries.
    pub entries: Vec<Piece>,
    /// Those eliminated as running text.
    pub text: Vec<Piece>,
}

impl BlackBoxes {
    pub(super) fn new(sheet: &Sheet, values: Values) -> Self {
        let lines = sheet.lines();
        let gap = values.gap_factor * word_gap_limit(&lines);
        let lines: Vec<_> = lines.iter().map(|line| sheet.joined(line, gap)).collect();
        let widths = lines.iter().flatten().map(|piece| piece.bounds.width());
        let line_width = commonest(widths.filter(|&width| width >= LEAST_LINE_WIDTH), 2.0);
        let widest = line_width.map_or(f32::INFINITY, |width| values.entry_width * width);
        let mut boxes = Self::default();
        let mut recent_text: Vec<Piece> = Vec::new();
        for line in lines {
            let top = line[0].bounds.y0;
            recent_text.retain(|text| top - text.bounds.y1 < 2.0 * LAST_LINE_GAP);
            let ends_paragraph = |piece: &Piece| {
                recent_text.iter().any(|text| {
                    let under = |other: &&Piece| other.bounds.overlap_x(&text.bounds) > 0.0;
                    (-LINE_OVERLAP..LAST_LINE_GAP).contains(&(piece.bounds.y0 - text.bounds.y1))
                        && (piece.bounds.x0 - text.bounds.x0).abs() < LAST_LINE_INDENT
                        && line.iter().filter(under).count() == 1
                })
            };
            let is_wide = |piece: &Piece| piece.bounds.width() > widest;
            for piece in &line {
                let is_text = is_wide(piece) || ends_paragraph(piece);
                (if is_text { &mut boxes.text } else { &mut boxes.entries }).push(piece.clone());
            }
            recent_text.extend(line.into_iter().filter(is_wide));
        }
        boxes
    }
}
