//! ALTO: `String` elements in pixels, tenths of a millimetre or 1/1200 inch.

use roxmltree::Node;

use super::page::OcrPage;
use crate::error::Result;
use crate::files::xml;
use crate::page::{Rect, Word};

const PAGE_PARTS: [&str; 5] =
    ["PrintSpace", "TopMargin", "LeftMargin", "RightMargin", "BottomMargin"];

pub(super) fn parse(text: &str) -> Result<Vec<OcrPage>> {
    let document = xml::parse(text)?;
    let (mut pages, mut per_inch): (Vec<OcrPage>, _) = (Vec::new(), None);
    for node in document.descendants() {
        match (node.tag_name().name(), pages.last_mut()) {
            ("MeasurementUnit", _) => {
                per_inch = match node.text().unwrap_or_default().trim() {
                    "pixel" => None,
                    "mm10" => Some(254.0),
                    "inch1200" => Some(1200.0),
                    _ => return Err(xml::fault(node, "the unit is not pixel, mm10 or inch1200")),
                }
            }
            ("Page", _) => {
                let [width, height] = ["WIDTH", "HEIGHT"].map(|name| xml::number(node, name).ok());
                let size = width.map(|width| [width, height.unwrap_or(0.0)]);
                pages.push(OcrPage { size, per_inch, ..OcrPage::default() });
            }
            (name, Some(page)) if PAGE_PARTS.contains(&name) => {
                page.extent = Rect::hull(page.extent.into_iter().chain(area(node).ok()));
            }
            ("String", Some(page)) => {
                let style = node.attribute("STYLE");
                let word = Word {
                    weight: style.filter(|style| style.contains("bold")).map(|_| 700),
                    italic: style.map(|style| style.contains("italics")),
                    text_confidence: node.attribute("WC").and_then(|it| it.trim().parse().ok()),
                    ..Word::new(None, area(node)?)
                };
                page.add(node.attribute("CONTENT").unwrap_or_default(), word);
            }
            _ => {}
        }
    }
    Ok(pages)
}

fn area(node: Node) -> Result<Rect> {
    let number = |name| xml::number::<f32>(node, name);
    let (x, y) = (number("HPOS")?, number("VPOS")?);
    Ok(Rect::new(x, y, x + number("WIDTH")?, y + number("HEIGHT")?))
}
