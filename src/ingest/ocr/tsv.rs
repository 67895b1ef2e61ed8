//! Tesseract's TSV: a row for each page (level 1) and word (level 5), in pixels.

use super::page::OcrPage;
use crate::error::{Error, Result};
use crate::page::{Rect, Word};

/// The columns level, left, top, width and height.
const NUMBERS: [usize; 5] = [0, 6, 7, 8, 9];
const CONFIDENCE: usize = 10;
const TEXT: usize = 11;

pub(super) fn parse(text: &str) -> Result<Vec<OcrPage>> {
    let mut pages: Vec<OcrPage> = Vec::new();
    for (line, number) in text.lines().zip(1..) {
        if line.trim().is_empty() || line.starts_with("level") {
            continue;
        }
        let fields: Vec<&str> = line.split('\t').collect();
        let numbers: Option<Vec<f32>> =
            NUMBERS.iter().map(|&index| fields.get(index)?.trim().parse().ok()).collect();
        match (numbers.as_deref(), pages.last_mut()) {
            (Some(&[1.0, _, _, width, height]), _) => {
                pages.push(OcrPage { size: Some([width, height]), ..OcrPage::default() })
            }
            (Some(&[5.0, x, y, width, height]), Some(page)) => {
                let word = Word::new(None, Rect::new(x, y, x + width, y + height));
                let text = fields.get(TEXT).unwrap_or(&"");
                let confidence =
                    fields.get(CONFIDENCE).and_then(|it| it.trim().parse::<f32>().ok());
                let text_confidence = confidence.map(|percent| percent / 100.0);
                page.add(text, Word { text_confidence, ..word });
            }
            (Some(_), Some(_)) => {}
            _ => {
                return Err(Error::new("is not a row of Tesseract's TSV")
                    .at(format!("line {number}"))
                    .hint("give hOCR, Tesseract's TSV or ALTO"));
            }
        }
    }
    Ok(pages)
}
