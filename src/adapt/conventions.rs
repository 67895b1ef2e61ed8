//! Labels a generated page as truth does that has another idea of what a table is.

use crate::page::{BlockKind, Page, Table};

/// In text heights: a caption or note this near is a table's.
const NEAR: f32 = 2.5;

pub(super) fn take_contents_for_tables(page: &mut Page) {
    let contents = page.blocks.extract_if(.., |block| block.kind == BlockKind::Contents);
    page.tables.extend(contents.map(|block| Table::from_box(block.bounds)));
}

/// Each table's box takes in its caption and notes.
pub(super) fn take_in_captions(page: &mut Page) {
    let reach = NEAR * page.text_height().unwrap_or(0.0);
    let tables: Vec<_> = page.tables.iter().map(|table| table.bounds).collect();
    page.blocks.retain(|block| {
        let is_near = |(_, gap): &(usize, f32)| *gap < reach;
        let over = tables.iter().enumerate().filter(|(_, it)| it.overlap_x(&block.bounds) > 0.0);
        let gaps = over.map(|(index, it)| (index, -it.overlap_y(&block.bounds))).filter(is_near);
        let nearest = gaps.min_by(|a, b| a.1.total_cmp(&b.1));
        let owner = nearest.filter(|_| matches!(block.kind, BlockKind::Caption | BlockKind::Note));
        if let Some((index, _)) = owner {
            page.tables[index].bounds = page.tables[index].bounds.union(&block.bounds);
        }
        owner.is_none()
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::{Block, Rect, Word};

    #[test]
    fn a_near_caption_joins_its_table_and_contents_become_one() {
        let line = |y0: f32, y1: f32| Rect::new(0.0, y0, 100.0, y1);
        let block = |kind, bounds| Block::new(kind, bounds, Vec::new());
        let mut page = Page::new("", 100.0, 500.0, Some(72));
        page.words.push(Word::new(None, line(0.0, 10.0)));
        page.tables.push(Table::from_box(line(20.0, 100.0)));
        page.blocks = vec![
            block(BlockKind::Caption, line(0.0, 10.0)),
            block(BlockKind::Caption, line(200.0, 210.0)),
            block(BlockKind::Contents, line(300.0, 400.0)),
        ];
        take_in_captions(&mut page);
        take_contents_for_tables(&mut page);
        let boxes: Vec<Rect> = page.tables.iter().map(|table| table.bounds).collect();
        assert_eq!((boxes, page.blocks.len()), (vec![line(0.0, 100.0), line(300.0, 400.0)], 1));
    }
}
