//! Lines to regions, and lines to zones. A region is a page column or a band across the
//! page; its zones are runs of its lines, so a zone has at most one neighbour above and one below.

use std::ops::Range;

use super::columns::{self, Separator};
use super::lines::{Scale, TextLine, page_lines, words_of};
use super::lookup::Lookup;
use super::parameters::Values;
use crate::page::Page;

/// A table or a text block.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Zone {
    pub lines: Range<usize>,
    pub is_table: bool,
}

/// A page cut into regions of lines, according to its column style.
pub(super) struct Layout {
    pub scale: Scale,
    pub separators: Vec<Separator>,
    pub regions: Vec<Vec<TextLine>>,
}

impl Layout {
    pub(super) fn new(page: &Page, column_style: &Lookup, values: &Values) -> Self {
        let (scale, lines) = page_lines(page);
        let separators = columns::gutters(&lines, column_style, values);
        let mut regions = Vec::new();
        let mut next = 0;
        for separator in &separators {
            regions.push(lines[next..separator.lines.start].to_vec());
            let (left, right): (Vec<usize>, Vec<usize>) = words_of(&lines[separator.lines.clone()])
                .into_iter()
                .partition(|&word| scale.apply(page.words[word].bounds).x0 < separator.bounds.x0);
            regions.extend([scale.lines(page, &left), scale.lines(page, &right)]);
            next = separator.lines.end;
        }
        regions.push(lines[next..].to_vec());
        regions.retain(|lines| !lines.is_empty());
        Self { scale, separators, regions }
    }
}

/// Zones that cover `lines`: the `tables`, which are in order, and text blocks between them.
pub(super) fn zones_around(
    lines: &[TextLine],
    tables: &[Range<usize>],
    values: &Values,
) -> Vec<Zone> {
    let mut zones = Vec::new();
    let mut next = 0;
    for table in tables {
        zones.extend(text_blocks(lines, next..table.start, values));
        zones.push(Zone { lines: table.clone(), is_table: true });
        next = table.end;
    }
    zones.extend(text_blocks(lines, next..lines.len(), values));
    zones
}

/// A block goes on while its lines are close, overlap horizontally and have no large blank block.
fn text_blocks(lines: &[TextLine], range: Range<usize>, values: &Values) -> Vec<Zone> {
    let continues = |upper: &TextLine, lower: &TextLine| {
        upper.space_above(lower) < values.block_gap
            && upper.bounds.overlap_x(&lower.bounds) > 0.0
            && [upper, lower].iter().all(|line| line.blanks(values.blank_width).is_empty())
    };
    let mut next = range.start;
    let zone = |block: &[TextLine]| {
        next += block.len();
        Zone { lines: next - block.len()..next, is_table: false }
    };
    lines[range].chunk_by(continues).map(zone).collect()
}
