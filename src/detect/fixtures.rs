//! Pages in both media, for the tests of the published methods.

use crate::detect::Settings;
use crate::page::{Page, Rect, Table, Word};

pub(super) const PROSE: &str = "\
The harbour office keeps a record of each ship
that calls, and of whatever cargo it lands. Most
years are much alike, although a hard winter can
close the northern channel for several weeks, and
the figures below should be read with that in mind.
Nothing was counted twice.
";

pub(super) const TABLE: &str = "\
Cargo          Ships       Tonnes      Share
Timber            14        2,310       18.2
Sea salt           9        1,045        8.3
Grain             31        6,900       54.5
Dried fish        12          870        6.9
Slate              7        1,530       12.1
";

/// Plain text: boxes are in characters and lines.
pub(super) fn typed(text: &str) -> Page {
    let mut page = Page::new("typed", 120.0, text.lines().count() as f32, None);
    for (row, line) in text.lines().enumerate() {
        let mut column = 0;
        for word in line.split(' ') {
            if !word.is_empty() {
                page.write(word, [column as f32, row as f32], [word.len() as f32, 1.0]);
            }
            column += word.len() + 1;
        }
    }
    page
}

/// The same text as a scan at 300 dpi: in pixels, and unread.
pub(super) fn scanned(text: &str) -> Page {
    let typed = typed(text);
    let mut page = Page::new("scanned", 20.0 * typed.width, 50.0 * typed.height, Some(300));
    for Rect { x0, y0, x1, y1 } in typed.words.iter().map(|word| word.bounds) {
        let ink = Rect::new(20.0 * x0 + 1.0, 50.0 * y0 + 6.0, 20.0 * x1 - 1.0, 50.0 * y1 - 6.0);
        page.words.push(Word::new(None, ink));
    }
    page
}

/// Two texts as the columns of one page.
pub(super) fn side_by_side(left: &str, right: &str) -> String {
    left.lines().zip(right.lines()).map(|(left, right)| format!("{left:55}{right}\n")).collect()
}

/// Asserts that `find` gives `expected` in both media: each table's first line and its word count.
#[track_caller]
pub(super) fn assert_finds(
    find: fn(&Page, &Settings) -> Vec<Table>,
    text: &str,
    expected: &[(usize, usize)],
) {
    for page in [typed(text), scanned(text)] {
        let pitch = page.height / text.lines().count() as f32;
        let describe = |table: &Table| {
            ((table.bounds.y0 / pitch) as usize, page.words_in(&table.bounds).len())
        };
        let tables: Vec<_> = find(&page, &Default::default()).iter().map(describe).collect();
        assert_eq!(tables, expected, "{}", page.id);
    }
}
