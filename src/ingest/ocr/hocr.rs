//! hOCR, which is HTML and need not be well-formed XML. Boxes are in pixels.

use html5gum::{StartTag, Token, Tokenizer};

use super::page::OcrPage;
use crate::error::{Error, Result};
use crate::page::Word;

/// A word whose end tag has not come yet.
struct OpenWord {
    word: Word,
    text: String,
    tag: Vec<u8>,
    /// Elements of the same name that are open within it.
    depth: usize,
}

pub(super) fn parse(text: &str) -> Result<Vec<OcrPage>> {
    let (mut pages, mut open): (Vec<OcrPage>, Option<OpenWord>) = (Vec::new(), None);
    // The page's resolution, which turns a font size in points into pixels.
    let mut dpi = None;
    for Ok(token) in Tokenizer::new(text) {
        match (token, &mut open) {
            (Token::StartTag(tag), Some(word)) => match &tag.name[..] {
                b"b" | b"strong" => word.word.weight = Some(700),
                b"i" | b"em" => word.word.italic = Some(true),
                name => word.depth += usize::from(name == word.tag && !tag.self_closing),
            },
            (Token::StartTag(tag), None) if has_class(&tag, "ocr_page") => {
                let size = property(&tag, "bbox").map(|[_, _, width, height]| [width, height]);
                dpi = property(&tag, "scan_res").map(|[_, down]| down);
                pages.push(OcrPage { size, ..OcrPage::default() });
            }
            (Token::StartTag(tag), None) if has_class(&tag, "ocrx_word") && !tag.self_closing => {
                let count = pages.last().map_or(0, |page| page.words.len());
                let bounds = property(&tag, "bbox").ok_or_else(|| {
                    let place = format!("page {}, word {}", pages.len(), count + 1);
                    Error::new("has no box").at(place).hint("give its title a bbox")
                })?;
                let size =
                    property(&tag, "x_fsize").zip(dpi).map(|([points], dpi)| points * dpi / 72.0);
                let text_confidence = property(&tag, "x_wconf").map(|[percent]| percent / 100.0);
                let word = Word { size, text_confidence, ..Word::new(None, bounds.into()) };
                open =
                    Some(OpenWord { word, text: String::new(), tag: tag.name.to_vec(), depth: 0 });
            }
            // A word's characters may be elements of their own, each on an indented line.
            (Token::String(text), Some(word)) => {
                word.text += String::from_utf8_lossy(&text).trim_ascii()
            }
            (Token::EndTag(tag), Some(word)) if tag.name[..] == word.tag => {
                if word.depth > 0 {
                    word.depth -= 1;
                } else if let Some((page, closed)) = pages.last_mut().zip(open.take()) {
                    page.add(&closed.text, closed.word);
                }
            }
            _ => {}
        }
    }
    if open.is_some() || text.contains("<body") && !text.contains("</body") {
        return Err(Error::new("is cut short").hint("run the OCR again"));
    }
    Ok(pages)
}

fn attribute<'a>(tag: &'a StartTag<()>, name: &str) -> &'a str {
    let value = tag.attributes.get(name.as_bytes());
    value.and_then(|value| str::from_utf8(value).ok()).unwrap_or_default()
}

fn has_class(tag: &StartTag<()>, class: &str) -> bool {
    attribute(tag, "class").split_whitespace().any(|it| it == class)
}

/// From a title such as `bbox 1 2 30 40; x_wconf 96`.
fn property<const N: usize>(tag: &StartTag<()>, name: &str) -> Option<[f32; N]> {
    let values = attribute(tag, "title").split(';').find_map(|it| it.trim().strip_prefix(name))?;
    let numbers: Option<Vec<f32>> = values.split_whitespace().map(|it| it.parse().ok()).collect();
    numbers?.try_into().ok()
}
