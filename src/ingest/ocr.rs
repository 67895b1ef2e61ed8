//! Words with their text, from Tesseract's hOCR or TSV, or from ALTO.

use std::path::Path;

use roxmltree::{Document, Node, ParsingOptions};

use crate::error::{Error, Result, Warning};
use crate::files::read_text;
use crate::page::{Page, Rect, Turn, Word};

/// A page's width in the file's own unit, and its words.
type OcrPage = (Option<f32>, Vec<Word>);

/// Puts the words of `path` in place of those that the segmenter found.
pub(super) fn replace_words(
    pages: &mut [Page],
    path: &Path,
    warnings: &mut Vec<Warning>,
) -> Result<()> {
    let text = read_text(path, warnings)?;
    let read = if text.trim_start().starts_with('<') {
        from_xml(text.trim_start())
    } else {
        from_tsv(&text)
    };
    let read =
        read.map_err(|error| error.in_file(path).mend("give hOCR, Tesseract TSV or ALTO"))?;
    for page in pages {
        let missing = || {
            Error::new(format!("has no page {}", page.source.page))
                .in_file(path)
                .mend("give the words of the same document")
        };
        let (width, words) = read.get(page.source.page as usize - 1).ok_or_else(missing)?;
        let scale = width.filter(|width| *width > 0.0).map_or(1.0, |width| page.width / width);
        let turn = Turn::straightening(page);
        page.words = words
            .iter()
            .map(|word| Word::new(word.text.clone(), word.bounds.scaled(scale)))
            .collect();
        if let Some(turn) = turn {
            page.words.iter_mut().for_each(|word| {
                word.polygon = Some(turn.reversed().about_own_center(word.bounds))
            });
        }
        page.check_structure().map_err(|error| error.in_file(path))?;
    }
    Ok(())
}

fn word(text: &str, [x0, y0, x1, y1]: [f32; 4]) -> Option<Word> {
    (!text.trim().is_empty())
        .then(|| Word::new(Some(text.trim().to_owned()), Rect::new(x0, y0, x1, y1)))
}

fn from_tsv(text: &str) -> Result<Vec<OcrPage>> {
    let mut pages: Vec<OcrPage> = Vec::new();
    for (line, number) in text
        .lines()
        .zip(1..)
        .filter(|(line, _)| !line.trim().is_empty() && !line.starts_with("level"))
    {
        let fields: Vec<&str> = line.split('\t').collect();
        let numbers: Option<Vec<f32>> =
            [0, 6, 7, 8, 9].iter().map(|&index| fields.get(index)?.parse().ok()).collect();
        match (numbers.as_deref(), pages.last_mut()) {
            (Some(&[1.0, _, _, width, _]), _) => pages.push((Some(width), Vec::new())),
            (Some(&[5.0, x, y, width, height]), Some((_, words))) => {
                words.extend(word(fields.get(11).unwrap_or(&""), [x, y, x + width, y + height]))
            }
            (Some(_), Some(_)) => {}
            _ => {
                return Err(
                    Error::new("is not a row of Tesseract's TSV").at(format!("line {number}"))
                );
            }
        }
    }
    Ok(pages)
}

fn from_xml(text: &str) -> Result<Vec<OcrPage>> {
    let document = Document::parse_with_options(
        text,
        ParsingOptions { allow_dtd: true, ..ParsingOptions::default() },
    )
    .map_err(Error::new)?;
    let mut pages: Vec<OcrPage> = Vec::new();
    for node in document.descendants() {
        let class = node.attribute("class").unwrap_or(node.tag_name().name());
        if class == "ocr_page" || class == "Page" {
            pages.push((
                hocr_box(node)
                    .map(|edges| edges[2])
                    .or_else(|| node.attribute("WIDTH")?.parse().ok()),
                Vec::new(),
            ));
        } else if let Some((_, words)) =
            pages.last_mut().filter(|_| class == "ocrx_word" || class == "String")
        {
            let place = || format!("line {}", document.text_pos_at(node.range().start).row);
            let edges = hocr_box(node)
                .or_else(|| alto_box(node))
                .ok_or_else(|| Error::new("a word has no box").at(place()))?;
            let inner: String =
                node.descendants().filter(Node::is_text).filter_map(|text| text.text()).collect();
            words.extend(word(node.attribute("CONTENT").unwrap_or(&inner), edges));
        }
    }
    Ok(pages)
}

fn hocr_box(node: Node) -> Option<[f32; 4]> {
    let numbers = node
        .attribute("title")?
        .split(';')
        .find_map(|property| property.trim().strip_prefix("bbox "))?;
    numbers
        .split_whitespace()
        .map(|number| number.parse().ok())
        .collect::<Option<Vec<f32>>>()?
        .try_into()
        .ok()
}

fn alto_box(node: Node) -> Option<[f32; 4]> {
    let [x, y, width, height] =
        ["HPOS", "VPOS", "WIDTH", "HEIGHT"].map(|name| node.attribute(name)?.parse::<f32>().ok());
    Some([x?, y?, x? + width?, y? + height?])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_three_formats_give_the_same_word() {
        let expected = vec![(
            Some(600.0),
            vec![Word::new(Some("R&D".into()), Rect::new(10.0, 20.0, 50.0, 32.0))],
        )];
        let hocr = "<html><div class='ocr_page' title='image x; bbox 0 0 600 800'><span class='ocrx_word' title='bbox 10 20 50 32; x_wconf 9'><b>R&amp;D</b></span></div></html>";
        let alto = "<alto><Page WIDTH='600'><String CONTENT='R&amp;D' HPOS='10' VPOS='20' WIDTH='40' HEIGHT='12'/></Page></alto>";
        assert_eq!(
            (from_xml(hocr).unwrap(), from_xml(alto).unwrap()),
            (expected.clone(), expected.clone())
        );
        assert_eq!(from_tsv("level\n1\t1\t0\t0\t0\t0\t0\t0\t600\t800\t-1\t\n5\t1\t1\t1\t1\t1\t10\t20\t40\t12\t96\tR&D\n").unwrap(), expected);
    }
}
