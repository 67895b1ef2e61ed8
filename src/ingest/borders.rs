//! Borders that are typed with characters, as line printers and terminals draw them, become rules.

use crate::page::{Bands, Page, Rect, Word, join_horizontal_rules};

/// Characters that, repeated, draw a line and are no text.
pub(super) const LEADERS: [char; 9] = ['.', '·', '…', '-', '_', '=', '–', '—', '─'];
/// Shorter runs are text: `..` and `---` often stand for a missing value.
pub(super) const MIN_LEADER: usize = 4;
/// Unicode's box-drawing characters.
const BOX_DRAWING: std::ops::RangeInclusive<char> = '\u{2500}'..='\u{257f}';
const LEVEL_LINES: &str = "─━┄┅┈┉╌╍═";
const UPRIGHT_LINES: &str = "│┃┆┇┊┋╎╏║";
/// These are text too, so only a longer run than that of a masked card number is a border.
const HEAVY: [char; 3] = ['*', '#', '~'];
const MIN_HEAVY_RUN: usize = 17;
/// Characters that make an upright border when they stand under each other.
const BARS: [char; 6] = ['|', '¦', '!', ':', '*', '#'];
/// Two bars under each other may be chance.
const MIN_STACK: usize = 3;
/// In text heights: the widest gap between the pieces of a border, along a line and down the page.
const GAP_ACROSS: f32 = 1.2;
const GAP_DOWN: f32 = 2.0;
/// In text heights: the bars of an absolute value stand closer together.
const NARROWEST_COLUMN: f32 = 4.0;
/// In text heights: the thickness that a border is given.
const THICKNESS: f32 = 0.1;

/// A level line, with the character that it is typed in if that is one of [`HEAVY`].
type Level = (Rect, Option<char>);

/// Moves the typed borders from the words of `page` to its rules. `dashes` are the runs of dashes and
/// the like that are rules already.
pub(super) fn lift_typed_borders(page: &mut Page, dashes: &[Rect]) {
    let may_be_border =
        |letter| is_drawn(letter) || BARS.contains(&letter) || "~+".contains(letter);
    let is_suspect = |word: &Word| {
        text_of(word).starts_with(may_be_border)
            || text_of(word).contains(['|', '│'])
            || text_of(word).ends_with(is_drawn)
    };
    if !page.words.iter().any(is_suspect) {
        return;
    }
    let Some(unit) = page.text_height() else { return };
    let (mut across, mut down) = (Vec::new(), Vec::new());
    split_words(page, |word, ink, letter| {
        let text = text_of(word);
        let is_heavy_run = HEAVY.contains(&letter)
            && text.len() >= MIN_HEAVY_RUN
            && text.chars().all(|other| other == letter);
        if is_heavy_run || is_drawn(letter) && !UPRIGHT_LINES.contains(letter) {
            across.push((ink, is_heavy_run.then_some(letter)));
        }
        if UPRIGHT_LINES.contains(letter) {
            down.push(ink);
        } else if is_drawn(letter) && !LEVEL_LINES.contains(letter) {
            // An upright border ends at a corner, and does not stand out past it.
            down.push(Rect { y0: ink.center_y(), y1: ink.center_y(), ..ink });
        }
        is_heavy_run || is_drawn(letter)
    });

    let mut levels: Vec<Level> = across.clone();
    levels.extend(dashes.iter().map(|dash| (*dash, None)));
    let bars = stacked_bars(page, &levels, unit);
    let near_dash = Bands::new(dashes.iter().map(|dash| dash.scaled(unit.recip())));
    let on_bar = Bands::new(bars.iter().map(|bar| bar.scaled(unit.recip())));
    split_words(page, |word, ink, letter| {
        let scaled = ink.scaled(unit.recip());
        let beside = Rect { x0: scaled.x0 - 0.5, x1: scaled.x1 + 0.5, ..scaled };
        // The corners in "+----+----+". A plus before dots is a sign and its leader.
        let is_level = |(_, dash): (usize, Rect)| (dash.center_y() - scaled.center_y()).abs() < 0.2;
        let is_corner = text_of(word) == "+" && near_dash.touching(beside).any(is_level);
        if is_corner {
            across.push((ink, None));
        }
        is_corner
            || BARS.contains(&letter)
                && on_bar.touching(scaled).any(|(_, bar)| bar.contains_center_of(&scaled))
    });

    down.extend(bars);
    let thin = |line: Rect| {
        let middle = line.center_y();
        Rect { y0: middle - THICKNESS * unit / 2.0, y1: middle + THICKNESS * unit / 2.0, ..line }
    };
    let across = across.into_iter().map(|(line, _)| thin(line)).collect();
    page.rules.extend(join_horizontal_rules(across, 0.5 * unit, GAP_ACROSS * unit));
    let down = down.iter().map(|line| thin(line.transposed())).collect();
    page.rules.extend(join_horizontal_rules(down, 0.5 * unit, unit).iter().map(Rect::transposed));
}

fn is_drawn(letter: char) -> bool {
    // The diagonals, from U+2571 to U+2573, are used as signs.
    BOX_DRAWING.contains(&letter) && !"╱╲╳".contains(letter)
}

/// Only upright words can be parts of a border.
fn text_of(word: &Word) -> &str {
    word.text.as_deref().filter(|_| word.rotation == 0).unwrap_or_default()
}

/// Of some characters of `word`. Borders only line up in type whose characters are of one width.
fn ink_of(word: &Word, places: std::ops::Range<usize>) -> Rect {
    let step = word.bounds.width() / text_of(word).chars().count() as f32;
    let [x0, x1] = [places.start, places.end].map(|place| word.bounds.x0 + step * place as f32);
    Rect { x0, x1, ..word.bounds }
}

/// Takes the characters that are `is_border` out of the page's words, which they part.
fn split_words(page: &mut Page, mut is_border: impl FnMut(&Word, Rect, char) -> bool) {
    for word in std::mem::take(&mut page.words) {
        let mut start = 0;
        let mut rest = String::new();
        let piece = |places, text: String| Word {
            text: Some(text),
            bounds: ink_of(&word, places),
            ..word.clone()
        };
        for (place, letter) in text_of(&word).chars().enumerate() {
            let ink = || ink_of(&word, place..place + 1);
            if letter.is_alphanumeric() || !is_border(&word, ink(), letter) {
                rest.push(letter);
                continue;
            }
            if !rest.is_empty() {
                page.words.push(piece(start..place, std::mem::take(&mut rest)));
            }
            start = place + 1;
        }
        if start == 0 {
            page.words.push(word);
        } else if !rest.is_empty() {
            page.words.push(piece(start..start + rest.chars().count(), rest));
        }
    }
}

/// The upright borders, each from the level line above it to that below, where it has those.
fn stacked_bars(page: &Page, levels: &[Level], unit: f32) -> Vec<Rect> {
    let index = Bands::new(levels.iter().map(|(line, _)| line.scaled(unit.recip())));
    let corners = page.words.iter().filter(|word| text_of(word) == "+");
    let corners: Vec<Rect> = corners.map(|word| word.bounds).collect();
    let mut borders = Vec::new();
    for bar in BARS {
        let mut inks = Vec::new();
        for word in &page.words {
            let text = text_of(word);
            // Only "|" may touch the text of its cell. The others are then punctuation or marks.
            if text.contains(bar) && (bar == '|' || text.chars().count() == 1) {
                let places = text.chars().enumerate().filter(|(_, letter)| *letter == bar);
                inks.extend(
                    places.map(|(place, _)| (ink_of(word, place..place + 1), text.len() == 1)),
                );
            }
        }
        let pieces = inks.iter().map(|(ink, _)| ink.transposed()).collect();
        let stacks = join_horizontal_rules(pieces, 0.45 * unit, GAP_DOWN * unit);
        let stacks: Vec<Rect> = stacks.iter().map(Rect::transposed).collect();
        for &stack in &stacks {
            let level_at = |from: f32, to: f32| {
                let reach = Rect::new(stack.x0 - unit, from, stack.x1 + unit, to);
                let near = index.touching(reach.scaled(unit.recip()));
                // Stars under a line of dashes are the entries of a column.
                let fits = |(_, letter): &Level| !HEAVY.contains(&bar) || *letter == Some(bar);
                let (line, _) = near.map(|(number, _)| levels[number]).find(fits)?;
                Some(line.center_y())
            };
            let top = level_at(stack.y0 - GAP_DOWN * unit, stack.y0);
            let bottom = level_at(stack.y1, stack.y1 + GAP_DOWN * unit);
            // A bar in a cell's text, as in "red | large", has no corner where the borders have theirs,
            // and does not recur down the page.
            let is_on_level = |corner: &&Rect| {
                top.iter().chain(&bottom).any(|y| (corner.center_y() - y).abs() < 0.5 * unit)
            };
            let own_corners = || corners.iter().filter(is_on_level);
            if own_corners().next().is_some() && own_corners().all(|it| it.overlap_x(&stack) < 0.0)
            {
                continue;
            }
            let in_line =
                inks.iter().filter(|(ink, _)| ink.overlap_x(&stack) > 0.0).take(MIN_STACK).count();
            let is_border = match (top, bottom) {
                (Some(_), Some(_)) => in_line > 1,
                _ if !"|¦*#".contains(bar) || in_line < MIN_STACK => false,
                (None, None) => {
                    let alone =
                        inks.iter().filter(|(ink, is_alone)| *is_alone && stack.contains(ink));
                    let is_other_side = |other: &Rect| {
                        other.overlap_y(&stack) > 0.9 * stack.height()
                            && -other.overlap_x(&stack) > NARROWEST_COLUMN * unit
                    };
                    !HEAVY.contains(&bar)
                        && alone.take(MIN_STACK).count() == MIN_STACK
                        && stacks.iter().any(is_other_side)
                }
                _ => true,
            };
            if is_border {
                let (y0, y1) = (top.unwrap_or(stack.y0), bottom.unwrap_or(stack.y1));
                borders.push(Rect { y0, y1, ..stack });
            }
        }
    }
    borders
}
