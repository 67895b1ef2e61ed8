//! Where a page's captions say that its figures are. Charts have labels in rows and columns too, and
//! their pictures are slow to decode, so tables without text are not looked for there.

use crate::page::{Rect, Word};

/// How captions start, in the languages of the generator.
const FIGURE: [&str; 10] =
    ["fig", "abb", "рис", "图", "図", "شكل", "चित्र", "chart", "scheme", "graph"];
const TABLE: [&str; 5] = ["tab", "таб", "表", "جدول", "तालिका"];
/// In points: how far to the left of a centred caption its figure may start.
const OVERHANG: f32 = 220.0;
/// In points: less than a column's width, so that the words of the next column do not count.
const COLUMN: f32 = 200.0;
/// A figure ends where this many words of prose have stood over or under its caption. Its own labels
/// are mostly numbers and names.
const MAX_PROSE_WORDS: usize = 15;

/// The stretch of the page above each caption of a figure, or below it if `is_drawn` there only.
pub(super) fn figure_areas(
    words: &[Word],
    page: Rect,
    is_drawn: impl Fn(&Rect) -> bool,
) -> Vec<Rect> {
    let mut areas = Vec::new();
    for index in (0..words.len()).filter(|&index| opens_caption(words, index, &FIGURE)) {
        let caption = words[index].bounds;
        let column = Rect { x1: caption.x0 + COLUMN, ..caption };
        // How far the figure reaches, where `distance` is positive on its side of the caption.
        let reach = |distance: &dyn Fn(&Rect) -> f32| {
            let beyond = (0..words.len()).filter(|&other| distance(&words[other].bounds) > 0.0);
            let mut others: Vec<(f32, usize)> =
                beyond.map(|it| (distance(&words[it].bounds), it)).collect();
            others.sort_by(|a, b| a.0.total_cmp(&b.0));
            let mut prose = 0;
            for (distance, other) in others {
                let word = &words[other];
                prose += usize::from(word.bounds.overlap_x(&column) > 0.0 && is_prose(word));
                if opens_caption(words, other, &TABLE) {
                    return (distance, true);
                } else if prose > MAX_PROSE_WORDS {
                    return (distance, false);
                }
            }
            (page.height(), false)
        };
        let band = |y0, y1| Rect::new(caption.x0 - OVERHANG, y0, page.x1, y1);
        let (up, is_under_table) = reach(&|word| caption.y0 - word.y1);
        let above = band(caption.y0 - up, caption.y1);
        if !is_drawn(&above) {
            areas.push(band(caption.y0, caption.y1 + reach(&|word| word.y0 - caption.y1).0));
        } else if !is_under_table {
            // Under a table's caption, nothing tells where that table ends and the figure starts.
            areas.push(above);
        }
    }
    areas
}

/// Scripts that have no capitals count too.
fn is_prose(word: &Word) -> bool {
    let text = word.known_text();
    text.starts_with(|letter: char| letter.is_alphabetic() && !letter.is_uppercase())
}

/// Whether the word at `index` starts a line with one of `names`, and a number follows.
fn opens_caption(words: &[Word], index: usize, names: &[&str]) -> bool {
    let text =
        |index: usize| words.get(index).and_then(|word| word.text.as_deref()).unwrap_or_default();
    let opens_line = index == 0 || words[index - 1].bounds.overlap_y(&words[index].bounds) <= 0.0;
    opens_line
        && !text(index).starts_with(char::is_lowercase)
        && (index..index + 2).any(|it| text(it).contains(char::is_numeric))
        && names.iter().any(|name| text(index).to_lowercase().starts_with(name))
}
