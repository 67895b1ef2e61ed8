//! A whole page as its elements in reading order, classed as DocLayNet has them.

use disjoint::DisjointSet;

use crate::error::{Error, Result};
use crate::page::{Block, Homography, Page, Polygon, Rect, Role, Table};

/// In ems: words of a running head that lie further apart are elements of their own.
const HEAD_GAP: f32 = 2.0;

pub(super) struct Element<'a> {
    pub content: Content<'a>,
    /// That of its table or block.
    pub order: Option<usize>,
    pub area: Rect,
    /// Its corners on a warped page.
    pub polygon: Option<Polygon>,
}

pub(super) enum Content<'a> {
    Table(&'a Table),
    /// A block, or the part of it that these words make.
    Block(&'a Block, Role, Vec<usize>),
}

impl Element<'_> {
    /// `None` for a table.
    pub(super) fn role(&self) -> Option<Role> {
        match self.content {
            Content::Table(_) => None,
            Content::Block(_, role, _) => Some(role),
        }
    }
}

/// Fails unless all that is on the page has a role and a place in the reading order.
pub(super) fn require_roles(page: &Page) -> Result<()> {
    let cells = page.tables.iter().flat_map(|table| &table.cells).map(|cell| cell.words.len());
    let labelled: usize = cells.chain(page.blocks.iter().map(|block| block.words.len())).sum();
    // A page without words may be a scan that nobody has read.
    let is_whole = labelled >= page.words.len() && (labelled > 0 || page.drawn.is_some());
    let has_tables_in_order = page.tables.iter().all(|table| table.order.is_some());
    let has_roles = page.blocks.iter().all(|block| block.order.is_some() && block.role.is_some());
    if has_roles && (page.crop || is_whole && has_tables_in_order) {
        return Ok(());
    }
    Err(Error::new("does not label all that is on it, with roles and in reading order")
        .at(format!("page {}", page.id))
        .hint("give pages that this release has generated, or export the tables alone, with --crop or other --classes"))
}

/// Each item of a list is one, and so is each note and each text of a running head. A crop has only its table.
pub(super) fn elements(page: &Page) -> Result<Vec<Element<'_>>> {
    require_roles(page)?;
    let mut elements = Vec::new();
    for table in &page.tables {
        let (content, area) = (Content::Table(table), table.bounds);
        elements.push(Element { content, order: table.order, area, polygon: table.polygon });
    }
    for (block, role) in page.blocks.iter().filter_map(|block| Some((block, block.role?))) {
        for words in parts(block, role, page) {
            let (area, polygon) = extent(block, &words, page);
            let content = Content::Block(block, role, words);
            elements.push(Element { content, order: block.order, area, polygon });
        }
    }
    elements.sort_by_key(|element| element.order);
    Ok(elements)
}

fn parts(block: &Block, role: Role, page: &Page) -> Vec<Vec<usize>> {
    let words = &block.words;
    match role {
        _ if words.is_empty() => vec![Vec::new()],
        Role::ListItem | Role::Footnote => {
            words.chunk_by(|_, &next| !page.words[next].opens_item).map(Vec::from).collect()
        }
        Role::PageHeader | Role::PageFooter => clusters(words, page),
        _ => vec![words.clone()],
    }
}

/// `words` in groups that wide gaps part, by their first words.
fn clusters(words: &[usize], page: &Page) -> Vec<Vec<usize>> {
    let reach = |place: usize| {
        let word = &page.words[words[place]];
        word.bounds.grown(HEAD_GAP / 2.0 * word.size.unwrap_or(word.bounds.height()))
    };
    let mut sets = DisjointSet::with_len(words.len());
    for a in 0..words.len() {
        for b in (0..a).filter(|&b| reach(a).shared_area(&reach(b)) > 0.0) {
            sets.join(a, b);
        }
    }
    let words_of = |set: Vec<usize>| set.into_iter().map(|place| words[place]).collect();
    sets.sets().into_iter().map(words_of).collect()
}

/// Of some `words` of `block`. On a warped page, their hull is taken where the block is square.
fn extent(block: &Block, words: &[usize], page: &Page) -> (Rect, Option<Polygon>) {
    if words.len() == block.words.len() {
        return (block.bounds, block.polygon);
    }
    if let Some(mesh) = &page.mesh {
        let words = words.iter().map(|&word| &page.words[word]);
        let flat = Rect::hull(words.map(|word| mesh.flat_box(word.bounds, word.polygon)));
        let (area, polygon) = mesh.label(flat.unwrap_or_default(), &page.bounds());
        return (area, Some(polygon));
    }
    let polygon = block.polygon.and_then(Homography::onto).and_then(|to_page| {
        let to_block = to_page.inverse();
        let flat = words.iter().map(|&word| &page.words[word]).map(|word| {
            Rect::around(to_block.apply(word.polygon.unwrap_or(word.bounds.corners())))
        });
        Some(to_page.apply(Rect::hull(flat)?.corners()))
    });
    (polygon.map(Rect::around).or(page.hull_of(words)).unwrap_or(block.bounds), polygon)
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::page::{BlockKind, Word};

    /// Each block's lines are parted by `\n`. Every further space widens a gap, `*` before a word
    /// opens an item, `¬` is a hyphen that breaks a line, and `$` before a word makes it a formula.
    pub(crate) fn page_of(blocks: &[(BlockKind, Role, &str)]) -> Page {
        let (mut page, mut y) = (Page::new("a", 1000.0, 1000.0, Some(72)), 0.0);
        for (order, &(kind, role, lines)) in blocks.iter().enumerate() {
            let first = page.words.len();
            for line in lines.lines() {
                for (place, text) in line.split(' ').enumerate().filter(|it| !it.1.is_empty()) {
                    let ink = Rect::new(0.0, 0.0, 36.0, 10.0).shifted(40.0 * place as f32, y);
                    page.words.push(Word {
                        opens_item: text.starts_with('*'),
                        hyphenated: text.ends_with('¬'),
                        latex: text.strip_prefix('$').map(String::from),
                        ..Word::new(Some(text.trim_start_matches('*').replace('¬', "-")), ink)
                    });
                }
                y += 20.0;
            }
            let words: Vec<usize> = (first..page.words.len()).collect();
            let block = Block::new(kind, page.hull_of(&words).unwrap(), words);
            page.blocks.push(Block { order: Some(order), role: Some(role), ..block });
        }
        page
    }

    #[test]
    fn lists_are_parted_into_items_and_running_heads_at_their_gaps() {
        let page = page_of(&[
            (BlockKind::Header, Role::PageHeader, "Annual report   7"),
            (BlockKind::List, Role::ListItem, "*• one\nmore\n*• two"),
        ]);
        let areas: Vec<_> = elements(&page).unwrap().iter().map(|it| it.area.edges()).collect();
        assert_eq!(
            areas,
            [[0., 0., 76., 10.], [160., 0., 196., 10.], [0., 20., 76., 50.], [0., 60., 76., 70.]]
        );
    }

    #[test]
    fn an_item_follows_the_skew_of_its_page() {
        let page = page_of(&[(BlockKind::List, Role::ListItem, "*• one\nmore\n*• two three")]);
        let turn = crate::page::Turn::skewing(&page, 0.1);
        let mut expected = Table::from_box(elements(&page).unwrap()[0].area);
        turn.table(&mut expected);
        let found = elements(&turn.page(page)).unwrap()[0].polygon.unwrap();
        let pairs =
            found.into_iter().flatten().zip(expected.polygon.unwrap().into_iter().flatten());
        assert!(pairs.into_iter().all(|(a, b)| (a - b).abs() < 0.05), "{found:?}");
    }

    #[test]
    fn a_page_whose_other_content_is_unknown_is_refused() {
        let mut page = page_of(&[(BlockKind::Paragraph, Role::Text, "Text")]);
        page.blocks[0].role = None;
        assert!(elements(&page).is_err());
        page.blocks.clear();
        assert!(elements(&page).is_err());
        page.words.clear();
        assert!(elements(&page).is_err());
    }
}
