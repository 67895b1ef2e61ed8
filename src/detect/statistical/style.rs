//! Features of what a reader sees of words beside their boxes: their wording, and the weight, size
//! and colour of their type.

use std::ops::Range;

use super::layout::Layout;
use super::network::squash;
use super::wording::{BASICS, DETAILS, Style};

const TYPE: usize = 9;
/// The sizes of the groups that [`ends`], [`style`] and [`contrasts`] give.
pub(super) const ENDS: usize = 2 * BASICS;
pub(super) const STYLE: usize = TYPE + 2 * DETAILS;
pub(super) const CONTRASTS: usize = 3;

/// The basic traits of the first and the last of `words`, which are one or more in reading order.
pub(super) fn ends(layout: &Layout, words: &[usize]) -> impl Iterator<Item = f32> + use<> {
    traits(layout, words, 0..BASICS)
}

/// The detailed traits of the same two.
pub(super) fn details(layout: &Layout, words: &[usize]) -> impl Iterator<Item = f32> + use<> {
    traits(layout, words, BASICS..BASICS + DETAILS)
}

fn traits(
    layout: &Layout,
    words: &[usize],
    places: Range<usize>,
) -> impl Iterator<Item = f32> + use<> {
    let of = |word: usize| {
        let wording = layout.wordings[word];
        places.clone().map(move |place| f32::from(wording.has(place)))
    };
    of(words[0]).chain(of(words[words.len() - 1]))
}

/// Their type, and whether their text runs on.
pub(super) fn style(layout: &Layout, words: &[usize]) -> impl Iterator<Item = f32> + use<> {
    let wordings = || words.iter().map(|&word| &layout.wordings[word]);
    let mean = |of: fn(Style) -> f32| {
        wordings().filter_map(|wording| wording.style).map(of).sum::<f32>() / words.len() as f32
    };
    let opened = wordings().filter(|wording| wording.opens()).count();
    let closed = wordings().filter(|wording| wording.closes()).count();
    let of_type: [f32; TYPE] = [
        mean(|_| 1.0),
        mean(|style| f32::from(style.bold)),
        mean(|style| f32::from(style.italic)),
        mean(|style| 4.0 * style.size),
        mean(|style| f32::from(style.color.into_iter().max().unwrap_or(0)) / 255.0),
        f32::from(layout.wordings[words[0]].style.is_some_and(|style| style.bold)),
        f32::from(opened > closed),
        f32::from(closed > opened),
        // A line was broken before a word that did not fit.
        squash(layout.words[words[0]].width()),
    ];
    of_type.into_iter().chain(details(layout, words))
}

/// How the type of word `to` differs from that of `from`.
pub(super) fn contrasts(layout: &Layout, from: usize, to: usize) -> [f32; CONTRASTS] {
    let (Some(from), Some(to)) = (layout.wordings[from].style, layout.wordings[to].style) else {
        return [0.0; CONTRASTS];
    };
    [
        (10.0 * (to.size - from.size)).clamp(-2.0, 2.0),
        f32::from(to.bold) - f32::from(from.bold),
        f32::from(to.color != from.color || to.italic != from.italic),
    ]
}
