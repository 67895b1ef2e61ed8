//! The places where a cell's text occurs: words that follow each other along a line or wrap to the
//! next. Lengths are in text heights.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::view::{SPACE, View};
use super::window::Window;
use crate::page::Rect;

/// Justified lines and detached currency signs leave gaps this wide within a cell.
const WIDEST_GAP: f32 = 2.5;
/// How far below a line the next one of a cell may start, and how far to its left if it is centred.
const NEXT_LINE: f32 = 2.0;
const OUTDENT: f32 = 15.0;
/// A text that breaks off still tells where its cell is if this many bytes match, or this share.
const LONG_START: usize = 10;
const MOST_OF_IT: f32 = 0.6;
/// No word is looked for that has more bytes, which bounds the work for a long cell.
const LONGEST_WORD: usize = 120;
/// A rule that runs this far past a text parts rows. An underline ends with its text.
const PAST_UNDERLINE: f32 = 1.0;

pub(super) struct Chain {
    pub words: Vec<usize>,
    pub area: Rect,
    /// The bytes of the cell's key that it spells.
    pub matched: usize,
    /// 0 if it is all of that key, each of its lines is a phrase of its own, and no rule parts them.
    /// It is more for each that it is not.
    pub doubt: f32,
}

/// The chains that start in one window. Each text is looked for when it is first asked for, since a page shows few of
/// a long table's.
pub(super) struct Chains<'a> {
    view: &'a View<'a>,
    window: &'a Window,
    by_key: RefCell<FxHashMap<String, Rc<[Rc<Chain>]>>>,
}

impl<'a> Chains<'a> {
    pub(super) fn new(view: &'a View, window: &'a Window) -> Self {
        Self { view, window, by_key: RefCell::default() }
    }

    pub(super) fn of(&self, key: &str) -> Rc<[Rc<Chain>]> {
        if let Some(known) = self.by_key.borrow().get(key) {
            return known.clone();
        }
        let chains: Rc<[_]> =
            chains_of(key, self.view, self.window).into_iter().map(Rc::new).collect();
        self.by_key.borrow_mut().insert(key.to_owned(), chains.clone());
        chains
    }
}

fn chains_of(key: &str, view: &View, window: &Window) -> Vec<Chain> {
    let ends = key.char_indices().map(|(at, letter)| at + letter.len_utf8());
    let firsts =
        ends.take_while(|end| *end <= LONGEST_WORD).filter_map(|end| view.by_key.get(&key[..end]));
    let is_enough = |chain: &Chain| {
        chain.matched == key.len()
            || chain.matched >= LONG_START
            || chain.matched > 3 && chain.matched as f32 >= MOST_OF_IT * key.len() as f32
    };
    let firsts = firsts.flat_map(|words| window.seen(words, view));
    firsts.map(|&first| chain_from(first, key, view)).filter(is_enough).collect()
}

fn chain_from(first: usize, key: &str, view: &View) -> Chain {
    let (mut words, mut area) = (vec![first], view.areas[first]);
    let (mut last, mut matched) = (first, view.texts[first].key.len());
    while let Some(next) = next_word(&key[matched..], last, area, &words, view) {
        words.push(next);
        (last, area) = (next, area.union(&view.areas[next]));
        matched += view.texts[next].key.len();
    }
    let runs_on = |word: usize, reach: f32| {
        view.beside(word, reach)
            .any(|(it, _)| !view.texts[it].key.is_empty() && !words.contains(&it))
    };
    let is_whole = matched == key.len();
    let mut doubts = vec![!is_whole, runs_on(first, -SPACE), is_whole && runs_on(last, SPACE)];
    // Without these, "Week" over "Week 10" would spell "Week 10" as well as that line does.
    for pair in words.windows(2) {
        let [end, start] = [pair[0], pair[1]].map(|word| view.areas[word]);
        if start.center_y() > end.y1 && start.y0 > end.center_y() {
            doubts.push(runs_on(pair[0], SPACE) || runs_on(pair[1], -SPACE));
            doubts.push(is_ruled_off(end, start, area, view));
        }
    }
    Chain { doubt: doubts.into_iter().map(f32::from).sum(), words, area, matched }
}

/// Whether a rule runs between two words of a `text`, one over the other.
fn is_ruled_off(upper: Rect, lower: Rect, text: Rect, view: &View) -> bool {
    let between = Rect { y0: upper.y1.min(lower.y0), y1: lower.y0, ..text };
    view.rules.touching(between).any(|(_, rule)| {
        rule.width() > text.width() + PAST_UNDERLINE && rule.overlap_x(&text) >= text.width()
    })
}

/// The word that `rest` starts with: the next on the line of `last`, or one on the line below.
fn next_word(rest: &str, last: usize, area: Rect, used: &[usize], view: &View) -> Option<usize> {
    if rest.is_empty() {
        return None;
    }
    let key = |word: usize| view.texts[word].key.as_str();
    let is_open = |word: usize| !key(word).is_empty() && !used.contains(&word);
    let ahead = || view.beside(last, WIDEST_GAP).filter(|(word, _)| is_open(*word));
    // A superscript and a subscript are equally near.
    let nearest = ahead().map(|(_, gap)| gap).fold(f32::MAX, f32::min) + SPACE / 2.0;
    let along = ahead().find(|&(word, gap)| gap <= nearest && rest.starts_with(key(word)));

    let line = view.areas[last];
    let below = Rect::new(area.x0 - OUTDENT, line.y1, area.x1 + WIDEST_GAP, line.y1 + NEXT_LINE);
    let cost = |word: usize, other: &Rect| {
        let gap = other.y0 - line.y1;
        let is_next = is_open(word) && other.center_y() > line.y1 && rest.starts_with(key(word));
        // The further left it starts, the more text must follow to reach under the line above.
        let reaches =
            area.x0 - other.x1 < WIDEST_GAP + (rest.len() - key(word).len().min(rest.len())) as f32;
        (is_next && reaches).then(|| 10.0 * gap.round() + (other.x0 - area.x0).abs())
    };
    let wrapped = view.index.nearest([below], cost).map(|(word, _)| word);
    match (along.map(|(word, _)| word), wrapped) {
        (Some(along), Some(wrapped)) if key(wrapped).len() > key(along).len() + 2 => Some(wrapped),
        (along, wrapped) => along.or(wrapped),
    }
}
