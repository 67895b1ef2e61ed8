//! The blank slots that a text is centred on, which the network could hardly work out itself.

use std::ops::Range;

use super::super::separators::AXES;
use super::Lattice;
use crate::page::Rect;

/// The most strips that are tried on either side of a text.
const REACH: usize = 12;
/// In text heights. Of two spans that are centred about as well, the longer is the better.
const PER_STRIP: f32 = 0.06;

/// A span of several strips, and how far its middle lies from that of its text.
pub(super) struct Centered {
    pub strips: Range<usize>,
    pub error: f32,
}

/// Where the text of each strip lies that keeps within it, or else the strip itself.
pub(super) fn text_extents(
    lattice: &Lattice,
    texts: &[Option<Rect>],
    axis: usize,
) -> Vec<(f32, f32)> {
    let extent = |strip: usize| {
        let (start, end) = (lattice.lines[axis][strip], lattice.lines[axis][strip + 1]);
        let own = (0..lattice.strips(1 - axis))
            .filter_map(|along| texts[lattice.slot(axis, strip, along)]);
        let within = own
            .map(|text| AXES[axis].view(text))
            .filter(|text| text.y0 > start - 0.2 && text.y1 < end + 0.2);
        Rect::hull(within).map_or((start, end), |hull| (hull.y0, hull.y1))
    };
    (0..lattice.strips(axis)).map(extent).collect()
}

/// Of the spans over `strip` that take in only free ones, that on which `center` is best centred.
pub(super) fn best_centered(
    center: f32,
    strip: usize,
    extents: &[(f32, f32)],
    is_free: impl Fn(usize) -> bool,
) -> Option<Centered> {
    let before = (0..strip).rev().take(REACH).take_while(|it| is_free(*it)).count();
    let after = (strip + 1..extents.len()).take(REACH).take_while(|it| is_free(*it)).count();
    let spans = (strip - before..=strip)
        .flat_map(|start| (strip + 1..=strip + 1 + after).map(move |end| start..end));
    let centered = |strips: Range<usize>| Centered {
        error: ((extents[strips.start].0 + extents[strips.end - 1].1) / 2.0 - center).abs(),
        strips,
    };
    let cost = |it: &Centered| it.error - PER_STRIP * it.strips.len() as f32;
    spans.filter(|strips| strips.len() > 1).map(centered).min_by(|a, b| cost(a).total_cmp(&cost(b)))
}
