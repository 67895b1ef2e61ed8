//! A table's rules and shading.

use super::structure::{Structure, text_of};
use crate::fit::observation::{Observation, mostly, share};
use crate::page::{
    Cell, Fill, Page, Rect, Table, Word, commonest, group_into_lines, parse_hex_color,
};
use crate::synth::profile::{BodyProfile, HeaderFill, RuleStyle, Shading, ShadingProfile};

/// A colour whose channels differ by more is no grey.
pub(super) const GREY_SPREAD: u8 = 12;
/// Below this brightness a fill is dark, and carries white text.
pub(super) const DARK: u8 = 128;

/// The rules at one height, joined.
struct Stroke {
    position: f32,
    /// The longest unbroken run, as a share of the table's width.
    length: f32,
    /// The same for all of its pieces together.
    coverage: f32,
}

/// The horizontal strokes in `area`, from top to bottom.
fn strokes(rules: impl Iterator<Item = Rect>, area: Rect, text: Rect, em: f32) -> Vec<Stroke> {
    let mut rules: Vec<Rect> = rules
        .filter(|rule| rule.width() > rule.height() && area.shared_area(&rule.grown(0.1)) > 0.0)
        .collect();
    rules.sort_by(|a, b| a.center_y().total_cmp(&b.center_y()));
    let horizontal = |a: &Rect, b: &Rect| b.center_y() - a.center_y() < 0.1 * em;
    let stroke = |pieces: &mut [Rect]| {
        pieces.sort_by(|a, b| a.x0.total_cmp(&b.x0));
        let mut run = pieces[0];
        let runs = pieces.iter().map(|piece| {
            run = if piece.x0 - run.x1 < 0.35 * em { run.union(piece) } else { *piece };
            run.overlap_x(&text) / text.width()
        });
        let length = runs.fold(0.0, f32::max);
        let covered: f32 = pieces.iter().map(|piece| piece.overlap_x(&text).max(0.0)).sum();
        Stroke { length, coverage: covered / text.width(), position: pieces[0].center_y() }
    };
    rules.chunk_by_mut(horizontal).map(stroke).filter(|stroke| stroke.length > 0.0).collect()
}

/// A rule that runs on from a word along its line.
fn is_leader(rule: &Rect, words: &[Rect], em: f32) -> bool {
    rule.width() > rule.height()
        && words.iter().any(|word| {
            (word.center_y()..word.y1 + 0.05 * em).contains(&rule.center_y())
                && (0.0..2.0 * em).contains(&(rule.x0 - word.x1))
        })
}

/// The table's box with the rules that bound it. Some truth boxes the text alone.
pub(super) fn ruled_bounds(page: &Page, table: &Table, em: f32) -> Rect {
    let near = table.bounds.grown(1.5 * em);
    let bounding = page.rules.iter().filter(|rule| {
        rule.width() > rule.height()
            && rule.overlap_y(&table.bounds.grown(em)) >= 0.0
            && rule.overlap_x(&table.bounds) > 0.0
            && (near.contains(rule) || rule.width() < 1.4 * table.bounds.width())
    });
    bounding.fold(table.bounds, |bounds, rule| bounds.union(rule))
}

pub(super) fn rule_style(page: &Page, table: &Table, em: f32) -> RuleStyle {
    let inside = page.words_in(&table.bounds);
    let words: Vec<Rect> = inside.iter().map(|&index| page.words[index].bounds).collect();
    let text = Rect::hull(words.iter().copied()).unwrap_or(table.bounds);
    let area = ruled_bounds(page, table, em).grown(0.5 * em);
    let drawn = || {
        let near = page.rules.iter().copied().filter(|rule| area.overlap_y(rule) >= 0.0);
        near.filter(|rule| !is_leader(rule, &words, em))
    };
    let horizontal = strokes(drawn(), area, text, em);
    let vertical =
        strokes(drawn().map(|rule| rule.transposed()), area.transposed(), text.transposed(), em);
    let count = |strokes: &[Stroke], from: f32, to: f32, least: f32| {
        let within = |stroke: &&Stroke| (from..to).contains(&stroke.position);
        strokes.iter().filter(within).filter(|stroke| stroke.length >= least).count()
    };
    let rows = if table.rows > 0 { table.rows } else { group_into_lines(page, &inside).len() };
    let between_rows = count(&horizontal, text.y0, text.y1, 0.45);
    let every_row = between_rows as f32 >= 0.65 * (rows as f32 - 1.0) && between_rows > 0;
    // Vertical rules may stop at each section.
    let is_between = |stroke: &&Stroke| (text.x0..text.x1).contains(&stroke.position);
    let between_columns = vertical
        .iter()
        .filter(is_between)
        .filter(|it| it.length >= 0.4 || it.coverage >= 0.6)
        .count();
    let [above, below] = [(area.y0, text.y0), (text.y1, area.y1)]
        .map(|(from, to)| count(&horizontal, from, to, 0.85));
    let sides = count(&vertical, area.x0, area.x1, 0.7);
    let whole = count(&horizontal, text.y0, text.y1, 0.85);
    match () {
        _ if between_columns > 0 && every_row && above > 1 && below > 1 => RuleStyle::Double,
        _ if between_columns > 0 && every_row => RuleStyle::Grid,
        _ if between_columns > 0 => RuleStyle::Columns,
        _ if every_row && whole > 1 + usize::from(rows > 3) => RuleStyle::Rows,
        _ if sides > 1 => RuleStyle::Frame,
        _ if above + below > 0 => RuleStyle::Booktabs,
        _ if whole > 0 => RuleStyle::Header,
        _ if horizontal.is_empty() => RuleStyle::None,
        _ => RuleStyle::Partial,
    }
}

pub(super) fn observe(structure: &Structure, em: f32, seen: &mut Observation) {
    let stubs: Vec<Rect> = structure.first_column().filter_map(|cell| cell.bounds).collect();
    let leaders = structure.page.rules.iter().filter(|rule| is_leader(rule, &stubs, em)).count();
    let dotted = structure.body().filter(|cell| text_of(cell).ends_with("....")).count();
    seen.add(BodyProfile::leaders, leaders + dotted > 1);
    if shows_fills(structure.page) {
        observe_shading(structure, seen);
    }
}

/// Fills come with PDFs and generated pages, whose words are read; not with scans or crops.
pub(super) fn shows_fills(page: &Page) -> bool {
    !page.crop && page.words.iter().any(|word| word.text.is_some())
}

pub(super) fn color_of(fill: &Fill) -> Option<[u8; 3]> {
    parse_hex_color(fill.color.as_deref()?)
}

/// The grey level of a fill that shows on white paper.
pub(super) fn tint_of(fill: &Fill) -> Option<u8> {
    let [grey] = image::Pixel::to_luma(&image::Rgb(color_of(fill).unwrap_or([200; 3]))).0;
    (grey < 251).then_some(grey)
}

pub(super) fn has_hue(color: [u8; 3]) -> bool {
    let [red, green, blue] = color;
    red.max(green).max(blue) - red.min(green).min(blue) > GREY_SPREAD
}

pub(super) fn is_colored(word: &Word) -> bool {
    word.color.as_deref().and_then(parse_hex_color).is_some_and(has_hue)
}

/// `inner` lies on a tint or between two vertical rules.
pub(super) fn is_framed(page: &Page, inner: &Rect) -> bool {
    let is_panel = |area: &Rect| area.contains(inner) && area.area() < 0.8 * page.bounds().area();
    let beside =
        |rule: &&Rect| rule.height() > rule.width() && rule.overlap_y(inner) > 0.9 * inner.height();
    let sides = || page.rules.iter().filter(beside);
    page.fills.iter().any(|fill| is_panel(&fill.bounds) && tint_of(fill).is_some())
        || sides().any(|rule| rule.x1 <= inner.x0) && sides().any(|rule| rule.x0 >= inner.x1)
}

fn observe_shading(structure: &Structure, seen: &mut Observation) {
    let tint_under = |cell: &Cell| {
        let text = cell.bounds?;
        tint_of(structure.page.fills.iter().rfind(|fill| fill.bounds.contains_center_of(&text))?)
    };
    let is_tinted = |cell: &Cell| tint_under(cell).is_some();
    let is_special = |row: usize| structure.is_section(row) || structure.is_total(row);
    let share_in = |row: usize| share(structure.filled[row].iter().map(|cell| is_tinted(cell)));
    let shares: Vec<f32> = structure.body_rows().filter_map(share_in).collect();
    let Some(whole_rows) = share(shares.iter().map(|&share| share > 0.75)) else { return };
    let mut ordinary = structure.body_rows().filter(|&row| !is_special(row)).filter_map(share_in);
    let header = commonest(structure.header().map(|cell| match tint_under(cell) {
        None => HeaderFill::None,
        Some(..DARK) => HeaderFill::Dark,
        Some(_) => HeaderFill::Light,
    }));
    let style = match header {
        _ if whole_rows > 0.85 => Shading::Full,
        _ if whole_rows > 0.3 => Shading::Stripes,
        Some(HeaderFill::Dark) => Shading::DarkHeader,
        Some(HeaderFill::Light) => Shading::Header,
        _ if ordinary.any(|share| share > 0.0) => Shading::Column,
        _ => Shading::None,
    };
    seen.add(ShadingProfile::style, style);
    if style == Shading::Stripes {
        seen.add(ShadingProfile::white_first, shares.first().map(|first| *first < 0.5));
    }
    match style {
        Shading::Stripes | Shading::Full => seen.add(ShadingProfile::header, header),
        Shading::Header | Shading::DarkHeader => {
            let special = structure.body_rows().filter(|&row| is_special(row)).filter_map(share_in);
            seen.add(ShadingProfile::sections, mostly(special.map(|share| share > 0.75)));
        }
        Shading::Column | Shading::None => {}
    }
}
