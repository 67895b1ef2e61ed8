//! DocTags, as docling-core's `DoclingDocument.load_from_doctags` reads them.

use super::inline::{Marker, lines, math, running_text, split_marker, with_formulas};
use crate::error::Result;
use crate::export::layout::{Content, Element, elements};
use crate::export::otsl;
use crate::page::{BlockKind, Page, Rect, Role, letters_of};

/// Places are counted on a grid of this many steps across the page and down it.
const GRID: f32 = 500.0;

pub(crate) fn to_doctags(page: &Page) -> Result<String> {
    let elements = elements(page)?;
    let captions = captions(&elements, page);
    let marker = |place: usize| match &elements[place].content {
        Content::Block(_, Role::ListItem, words) => Some(split_marker(words, page).0),
        _ => None,
    };
    let outer: Vec<usize> =
        (0..elements.len()).filter(|it| !captions.contains(&Some(*it))).collect();
    // The loader numbers an ordered list from 1, so a new one starts where the numbers do.
    let is_one_list = |&a: &usize, &b: &usize| match (marker(a), marker(b)) {
        (Some(Marker::Number(a)), Some(Marker::Number(b))) => a + 1 == b,
        (a, b) => a.is_some() && a == b,
    };
    let mut text = "<doctag>".to_owned();
    for group in outer.chunk_by(is_one_list) {
        let is_ordered = marker(group[0]) == Some(Marker::Number(1));
        let mut written = String::new();
        for &place in group {
            let caption =
                captions[place].map(|it| write(&elements[it], "", false, page)).transpose()?;
            written += &write(&elements[place], &caption.unwrap_or_default(), is_ordered, page)?;
            written.push('\n');
        }
        text += &match marker(group[0]) {
            Some(_) if is_ordered => format!("<ordered_list>{written}</ordered_list>\n"),
            Some(_) => format!("<unordered_list>{written}</unordered_list>\n"),
            None => written,
        };
    }
    Ok(text + "</doctag>\n")
}

/// For each element, its caption. One without a `caption_of` goes to the table whose own `caption`
/// holds its text, or else to the nearer of the tables or pictures that are read just before and after it.
fn captions(elements: &[Element], page: &Page) -> Vec<Option<usize>> {
    // On a warped page, a table's upright box may hold its caption too.
    let is_in_cell = |it: &Element| {
        it.role().is_some_and(|role| role != Role::Caption)
            && page.tables.iter().any(|table| table.bounds.contains(&it.area))
    };
    let places: Vec<usize> = (0..elements.len()).filter(|&it| !is_in_cell(&elements[it])).collect();
    let mut captions = vec![None; elements.len()];
    for (rank, &place) in places.iter().enumerate() {
        let Content::Block(caption, Role::Caption, _) = elements[place].content else { continue };
        let is_free = |&it: &usize| {
            captions[it].is_none() && matches!(elements[it].role(), None | Some(Role::Picture))
        };
        let gap = |it: usize| {
            let (a, b) = (elements[it].area, elements[place].area);
            (a.x0 - b.x1).max(b.x0 - a.x1).max(a.y0 - b.y1).max(b.y0 - a.y1)
        };
        let neighbours = places[..rank].last().into_iter().chain(places.get(rank + 1)).copied();
        let text = page.text_of(&caption.words).unwrap_or_default();
        let claims = |it: usize| has_caption(&elements[it], &text);
        let claimants = places.iter().copied().filter(|&it| claims(it) == Some(true));
        let guesses = neighbours.filter(|&it| claims(it).is_none());
        let by_gap = |a: &usize, b: &usize| gap(*a).total_cmp(&gap(*b));
        let owner = match caption.caption_of {
            Some(order) => elements.iter().position(|it| it.order == Some(order)).filter(is_free),
            None => {
                let claimant = claimants.filter(is_free).min_by(by_gap);
                claimant.or_else(|| guesses.filter(is_free).min_by(by_gap))
            }
        };
        if let Some(owner) = owner {
            captions[owner] = Some(place);
        }
    }
    captions
}

/// Whether `text` is in the caption of `element`. `None` unless its record gives one.
fn has_caption(element: &Element, text: &str) -> Option<bool> {
    let Content::Table(table) = element.content else { return None };
    let (own, text) = (letters_of(table.caption.as_deref()?), letters_of(text));
    Some(!text.is_empty() && own.contains(&text))
}

fn write(element: &Element, caption: &str, is_ordered: bool, page: &Page) -> Result<String> {
    let place = location(element.area, page);
    let (block, role, words) = match &element.content {
        Content::Block(block, role, words) => (block, role, words),
        Content::Table(table) => {
            // In a table, the loader takes every `<` for the start of a token.
            let table = with_formulas(table, page, &escape);
            let cells = otsl::tokens(&table, |text| text.replace('<', "&lt;"))?;
            return Ok(format!("<otsl>{place}{cells}{caption}</otsl>"));
        }
    };
    let text = || lines(block, words, page, &escape).join("\n");
    let (tag, text) = match role {
        Role::Caption => ("caption", text()),
        Role::Footnote => ("footnote", text()),
        Role::Formula => ("formula", block.latex.as_deref().map_or_else(text, math)),
        Role::ListItem => match split_marker(words, page) {
            (Marker::Number(_), _) if !is_ordered => ("list_item", text()),
            (_, rest) => ("list_item", running_text(rest, page, &escape)),
        },
        Role::PageFooter => ("page_footer", text()),
        Role::PageHeader => ("page_header", text()),
        Role::Picture => ("picture", caption.to_owned()),
        Role::SectionHeader => ("section_header_level_1", text()),
        Role::Text if block.kind == BlockKind::Code => ("code", format!("<_unknown_>{}", text())),
        Role::Text => ("text", text()),
        Role::Title => ("title", text()),
    };
    Ok(format!("<{tag}>{place}{text}</{tag}>"))
}

fn location(area: Rect, page: &Page) -> String {
    let sides = [page.width, page.height].into_iter().cycle();
    let step =
        |(edge, side): (f32, f32)| (GRID * edge / side).round().clamp(0.0, GRID - 1.0) as u32;
    area.edges().into_iter().zip(sides).map(|it| format!("<loc_{}>", step(it))).collect()
}

/// DocTags has no escapes, and its loader undoes none. So only what would pass for a tag, or for
/// one of these escapes, gets one.
fn escape(text: &str) -> String {
    let text = text.replace("&amp;", "&amp;amp;").replace("&lt;", "&amp;lt;");
    let mut pieces = text.split('<');
    let mut escaped = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_tag = piece.starts_with(|it: char| it.is_ascii_alphabetic() || it == '/');
        escaped.extend([if is_tag { "&lt;" } else { "<" }, piece]);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::layout::tests::page_of;
    use crate::page::{Cell, Table};

    #[test]
    fn a_caption_lies_in_its_table_and_text_opens_no_tag() {
        let mut page = page_of(&[
            (BlockKind::Figure, Role::Picture, "1\n\n"),
            (BlockKind::Caption, Role::Caption, "<text> p<5 &lt;"),
        ]);
        let cells = vec![Cell::at(0, 0, "<0.1 R&D")];
        let table = Table::from_cells(Rect::new(0.0, 52.0, 1000.0, 100.0), cells).unwrap();
        page.tables.push(Table { order: Some(2), ..table });
        assert_eq!(
            to_doctags(&page).unwrap(),
            "<doctag><picture><loc_0><loc_0><loc_18><loc_5></picture>\n\
             <otsl><loc_0><loc_26><loc_499><loc_50><fcel>&lt;0.1 R&D<nl>\
             <caption><loc_0><loc_20><loc_58><loc_25>&lt;text> p<5 &amp;lt;</caption></otsl>\n</doctag>\n"
        );
        page.tables[0].caption = Some("Another".into());
        assert!(to_doctags(&page).unwrap().contains("</caption></picture>"));
        page.tables[0].caption = Some("Table 1: <text> p<5 &lt;".into());
        page.tables[0].bounds = Rect::new(0.0, 500.0, 1000.0, 600.0);
        assert!(to_doctags(&page).unwrap().contains("</caption></otsl>"));
        page.tables[0].bounds = Rect::new(0.0, 30.0, 1000.0, 600.0);
        assert!(to_doctags(&page).unwrap().contains("</caption></otsl>"));
        page.blocks[1].caption_of = Some(0);
        assert!(to_doctags(&page).unwrap().contains("</caption></picture>"));
    }

    #[test]
    fn numbers_are_left_to_the_loader_only_in_a_list_that_starts_at_one() {
        let page = page_of(&[(BlockKind::List, Role::ListItem, "*1. a\n*2. b\n*7. c\n*• d")]);
        let text = to_doctags(&page).unwrap();
        let pieces = text.split_inclusive('>').filter(|it| !it.starts_with("<loc_"));
        assert_eq!(
            pieces.collect::<String>().replace('\n', "").replace("list_item", "i"),
            "<doctag><ordered_list><i>a</i><i>b</i></ordered_list><unordered_list><i>7. c</i>\
             </unordered_list><unordered_list><i>d</i></unordered_list></doctag>"
        );
    }
}
