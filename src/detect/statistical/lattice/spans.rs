//! The blank slots that a text is centred on, which the network could hardly work out itself.

use std::ops::Range;

use super::lines::Lattice;
use crate::page::Rect;
use crate::page::analysis::grid::Axis;

/// The most strips that are tried on either side of a text.
const REACH: usize = 12;
/// In text heights. Of two spans that are centred about as well, the longer is the better.
const PER_STRIP: f32 = 0.06;
/// A text that juts out of its strip by less than this keeps within it.
const SLACK: f32 = 0.2;

/// A span of several strips, and how far its middle lies from that of its text.
pub(super) struct Centered {
    pub strips: Range<usize>,
    pub error: f32,
}

/// Where the text of each strip lies that keeps within it, or else the strip itself.
pub(super) fn text_extents(
    lattice: &Lattice,
    texts: &[Option<Rect>],
    axis: Axis,
) -> Vec<(f32, f32)> {
    let extent = |strip: usize| {
        let (start, end) = (lattice.lines[axis][strip], lattice.lines[axis][strip + 1]);
        let own = lattice.slots_in(axis, strip).filter_map(|slot| Some(axis.view(texts[slot]?)));
        let within = own.filter(|text| text.y0 > start - SLACK && text.y1 < end + SLACK);
        Rect::hull(within).map_or((start, end), |hull| (hull.y0, hull.y1))
    };
    (0..lattice.size(axis)).map(extent).collect()
}

/// Of the spans over `strip` that take in only free ones, that on which `center` is best centred.
pub(super) fn best_centered(
    center: f32,
    strip: usize,
    extents: &[(f32, f32)],
    is_free: impl Fn(usize) -> bool,
) -> Option<Centered> {
    let before = (0..strip).rev().take(REACH).take_while(|&other| is_free(other)).count();
    let after = (strip + 1..extents.len()).take(REACH).take_while(|&other| is_free(other)).count();
    let spans = (strip - before..=strip)
        .flat_map(|start| (strip + 1..=strip + 1 + after).map(move |end| start..end));
    let centered = |strips: Range<usize>| Centered {
        error: ((extents[strips.start].0 + extents[strips.end - 1].1) / 2.0 - center).abs(),
        strips,
    };
    let cost = |span: &Centered| span.error - PER_STRIP * span.strips.len() as f32;
    spans.filter(|strips| strips.len() > 1).map(centered).min_by(|a, b| cost(a).total_cmp(&cost(b)))
}
