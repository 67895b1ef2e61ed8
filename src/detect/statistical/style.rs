//! Features of what a reader sees of words beside their boxes: their wording, and the weight, size
//! and colour of their type.

use std::ops::Range;

use strum::EnumCount;

use super::form::{Form, Sign};
use super::layout::Layout;
use super::network::squash;
use super::wording::{BASICS, DETAILS, Style};

const TYPE: usize = 9;
/// The sizes of the groups that [`ends`], [`style`] and [`contrasts`] give.
pub(super) const ENDS: usize = 2 * BASICS;
pub(super) const STYLE: usize = TYPE + 2 * DETAILS;
pub(super) const CONTRASTS: usize = 3;
/// The size of the group that [`signs`] gives.
pub(super) const SIGNS: usize = 2 * Sign::COUNT;
/// How far a descender reaches, in text heights.
const DESCENT: f32 = 0.22;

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

/// The class of the first character of `words`, and of the last.
pub(super) fn signs(layout: &Layout, words: &[usize]) -> [f32; SIGNS] {
    signs_at(layout, [(words[0], 0), (words[words.len() - 1], 1)])
}

/// The same for the characters on either side of the space between two words.
pub(super) fn signs_around(layout: &Layout, left: usize, right: usize) -> [f32; SIGNS] {
    signs_at(layout, [(left, 1), (right, 0)])
}

/// Each word comes with 0 for its first character, or 1 for its last.
fn signs_at(layout: &Layout, words: [(usize, usize); 2]) -> [f32; SIGNS] {
    let mut classes = [0.0; SIGNS];
    for (place, (word, end)) in words.into_iter().enumerate() {
        if let Some(signs) = layout.wordings[word].signs {
            classes[place * Sign::COUNT + signs[end] as usize] = 1.0;
        }
    }
    classes
}

pub(super) fn form(layout: &Layout, words: &[usize]) -> Form {
    words.iter().map(|&word| layout.wordings[word].form).fold(Form::default(), Form::then)
}

/// About that of `words`, which lie on one line. It goes by the widest, since a sign may float.
pub(super) fn baseline(layout: &Layout, words: &[usize]) -> f32 {
    let width = |word: &&usize| layout.words[**word].width();
    let widest = words.iter().max_by(|a, b| width(a).total_cmp(&width(b)));
    widest.map_or(0.0, |&word| {
        layout.words[word].y1 - if layout.wordings[word].descends { DESCENT } else { 0.0 }
    })
}
