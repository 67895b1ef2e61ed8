//! Passes words between neighbouring cells until each reads as its text does. A sign such as `$` is
//! often nearer to the cell beside its own, and only the order of the characters tells whose it is.
//! Lengths are in text heights.

use rustc_hash::FxHashMap;

use super::fill::Filled;
use super::view::View;

/// An accountant sets a currency sign at the far side of its column, which may be this wide.
const WIDEST_COLUMN: f32 = 30.0;

/// Gives cells the signs beside them that they lack, so that each column shows its whole width.
pub(super) fn add_signs(cells: &mut [Filled], view: &View) {
    move_words(cells, view, |cell, word| !cell.is_whole() && view.texts[word].key.is_empty());
}

pub(super) fn trade(cells: &mut [Filled], view: &View) {
    move_words(cells, view, |_, _| true);
}

fn move_words(cells: &mut [Filled], view: &View, may_take: impl Fn(&Filled, usize) -> bool) {
    let mut owners = FxHashMap::default();
    for (index, cell) in cells.iter().enumerate() {
        owners.extend(cell.words.iter().map(|&word| (word, index)));
    }
    // Each move lowers the sum of the errors, so this ends.
    let mut has_moved = true;
    while std::mem::take(&mut has_moved) {
        for taker in 0..cells.len() {
            while let Some(word) = best_word(cells, taker, &owners, view, &may_take) {
                if let Some(giver) = owners.insert(word, taker) {
                    let kept = without(&cells[giver].words, word);
                    cells[giver] = Filled::new(cells[giver].wanted, &kept, view);
                }
                cells[taker].add(&[word], view);
                has_moved = true;
            }
        }
    }
}

/// A word beside `taker` that it gains more by than the word's owner loses.
fn best_word(
    cells: &[Filled],
    taker: usize,
    owners: &FxHashMap<usize, usize>,
    view: &View,
    may_take: impl Fn(&Filled, usize) -> bool,
) -> Option<usize> {
    let cell = &cells[taker];
    let present = error(cell, &cell.words, view);
    if present == 0 {
        return None;
    }
    let mut best = None;
    for word in neighbours(cell, view).into_iter().filter(|&word| may_take(cell, word)) {
        let gain = present - error(cell, &[&cell.words[..], &[word]].concat(), view);
        if gain <= 0 {
            continue;
        }
        let loss = owners.get(&word).map_or(0, |&giver| {
            let giver = &cells[giver];
            error(giver, &without(&giver.words, word), view) - error(giver, &giver.words, view)
        });
        if gain > loss {
            best = best.max(Some((gain - loss, word)));
        }
    }
    best.map(|(_, word)| word)
}

/// The word before each of a cell's lines, and the one after it.
fn neighbours(cell: &Filled, view: &View) -> Vec<usize> {
    let mut neighbours = Vec::new();
    for &word in &cell.words {
        for reach in [-WIDEST_COLUMN, WIDEST_COLUMN] {
            let nearest = view.beside(word, reach).min_by(|a, b| a.1.total_cmp(&b.1));
            neighbours.extend(nearest.map(|(it, _)| it).filter(|it| !cell.words.contains(it)));
        }
    }
    neighbours
}

/// How many pairs of adjacent characters are in the text of `cell` or in `words`, but not in both.
fn error(cell: &Filled, words: &[usize], view: &View) -> isize {
    let wanted = &cell.wanted.text.characters;
    let mut shown = Vec::new();
    for word in view.page.reading_order(words) {
        shown.extend(&view.texts[word].characters);
    }
    if shown == *wanted {
        return 0;
    }
    let mut surplus: FxHashMap<[char; 2], isize> = FxHashMap::default();
    for (text, step) in [(&shown, 1), (wanted, -1)] {
        // A folded text has no spaces, so one can stand for its start and its end.
        let mut before = ' ';
        for &character in text.iter().chain(&[' ']) {
            *surplus.entry([before, character]).or_default() += step;
            before = character;
        }
    }
    surplus.values().map(|count| count.abs()).sum()
}

fn without(words: &[usize], word: usize) -> Vec<usize> {
    words.iter().copied().filter(|it| *it != word).collect()
}
