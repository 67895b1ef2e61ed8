//! Plain text is one page, however long. The work for a page grows faster than its rows do, so a long
//! table is looked for there a window at a time. Lengths are in text heights.

use std::ops::Range;

use super::view::View;

/// A window owns as many lines as a printed page has.
const CORE: f32 = 50.0;
/// It sees this much more on each side, so that its first and last rows have neighbours and a header.
const MARGIN: f32 = 15.0;

pub(super) struct Window {
    /// Each row belongs to the one window whose core its top is in.
    pub core: Range<f32>,
}

impl Window {
    pub(super) const WHOLE: Self = Self { core: f32::MIN..f32::MAX };

    pub(super) fn over(view: &View) -> Vec<Self> {
        if !view.is_tall {
            return vec![Self::WHOLE];
        }
        let mut windows: Vec<Self> = Vec::new();
        for &word in &view.own_words {
            let top = view.areas[word].y0;
            if windows.last().is_none_or(|last| top >= last.core.end) {
                let start = (top / CORE).floor() * CORE;
                windows.push(Self { core: start..start + CORE });
            }
        }
        windows
    }

    /// Those of `words` that it sees. They are one of the lists of `view`.
    pub(super) fn seen<'a>(&self, words: &'a [usize], view: &View) -> &'a [usize] {
        let above = |y: f32| words.partition_point(|&word| view.areas[word].y0 < y);
        &words[above(self.core.start - MARGIN)..above(self.core.end + MARGIN)]
    }
}
