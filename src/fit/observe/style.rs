//! Weights, slants and colours of type, tints of fills, and thicknesses of rules.

use super::ink::{
    DARK, GREY_SPREAD, color_of, has_hue, is_colored, ruled_bounds, shows_fills, tint_of,
};
use super::structure::Structure;
use super::{header, stubs};
use crate::fit::observation::{Observation, mostly, nearest, share};
use crate::page::{Fill, Page, Rect, Table, Word, commonest, median, parse_hex_color, quantile};
use crate::synth::drawing::{ACCENTS, Accent, ColorsProfile, PaperColor};
use crate::synth::profile::{BodyProfile, HeaderProfile, RulesProfile, ShadingProfile};
use crate::text_kind::is_number;

/// A rule this many times as thick as the usual one is heavy.
const HEAVY: f32 = 1.5;

/// Where fewer of the stubs' words are bold, they are those of totals and results.
const ALL_STUBS: f32 = 0.9;
/// The latest of up to four periods has this share of the numbers. Fewer are single highlights.
const LATEST_SHARE: f32 = 0.25;
/// A fill that covers this share of the page is the colour of its paper.
const PAPER: f32 = 0.9;
/// Sky blue has at least this much blue, which no tint of an accent has.
const FULL_BLUE: u8 = 252;

/// How far each channel lies above the least, which lightening a colour only scales.
fn hue(color: [u8; 3]) -> Option<[f32; 3]> {
    let (least, most) = (color.into_iter().min()?, color.into_iter().max()?);
    (most - least > GREY_SPREAD)
        .then(|| color.map(|it| f32::from(it - least) / f32::from(most - least)))
}

fn accent_of(color: [u8; 3]) -> Option<Accent> {
    let own = hue(color)?;
    let distances = ACCENTS.into_iter().filter_map(|(accent, color)| {
        Some((accent, own.iter().zip(hue(color)?).map(|(a, b)| (a - b).powi(2)).sum()))
    });
    nearest(distances)
}

pub(super) fn observe_page(page: &Page, seen: &mut Observation) {
    let in_table = |area: &Rect| page.tables.iter().any(|it| it.bounds.contains_center_of(area));
    let fills = page.fills.iter().filter(|fill| in_table(&fill.bounds)).filter_map(color_of);
    // Links are blue on any page, so only bold words count.
    let headings = page.words.iter().filter(|word| word.is_bold() == Some(true));
    let headings = headings.filter_map(|word| parse_hex_color(word.color.as_deref()?));
    let accent = commonest(fills.filter_map(accent_of))
        .or_else(|| commonest(headings.filter_map(accent_of)));
    seen.add(ColorsProfile::accent, accent);
    if !shows_fills(page) {
        return;
    }
    let tints = || page.fills.iter().filter(|fill| tint_of(fill).is_some());
    // Stripes of sky blue stand on pages without any other colour.
    let is_in_color =
        tints().filter_map(color_of).any(|color| has_hue(color) && !is_sky_blue(color))
            || page.words.iter().any(|word| word.is_bold() == Some(true) && is_colored(word));
    seen.add(ColorsProfile::colored, is_in_color);
    if is_in_color {
        let paper = tints().find(|fill| fill.bounds.area() > PAPER * page.bounds().area());
        let is_dark = paper.and_then(tint_of).is_some_and(|grey| grey < DARK);
        seen.add(ColorsProfile::dark, is_dark);
        let color = match paper.and_then(color_of).filter(|_| !is_dark) {
            Some([red, _, blue]) if red > blue => PaperColor::Cream,
            Some(_) => PaperColor::Blue,
            None => PaperColor::White,
        };
        seen.add(ColorsProfile::paper, color);
    }
}

/// The pale blue of the stripes in filings.
fn is_sky_blue(color: [u8; 3]) -> bool {
    let [red, green, blue] = color;
    blue >= FULL_BLUE
        && has_hue(color)
        && red > DARK
        && green.saturating_sub(red) > blue.saturating_sub(green)
}

pub(super) fn observe_table(structure: &Structure, seen: &mut Observation) {
    let Structure { page, table, .. } = *structure;
    let words_of = |cell| structure.words_of(cell);
    let header = || structure.header().flat_map(words_of);
    let bold_header = mostly(header().filter_map(Word::is_bold));
    seen.add(HeaderProfile::bold, bold_header);
    if bold_header == Some(true) {
        let stubs = structure.first_column().filter(|cell| !structure.is_section(cell.row));
        let are_bold = stubs.flat_map(words_of).filter_map(Word::is_bold);
        seen.add(BodyProfile::bold_stubs, share(are_bold).map(|share| share > ALL_STUBS));
    } else {
        seen.add(HeaderProfile::italic, mostly(header().filter_map(|word| word.italic)));
    }
    if shows_fills(page) {
        let fills = page.fills.iter().filter(|fill| table.bounds.contains_center_of(&fill.bounds));
        let light: Vec<&Fill> = fills.filter(|fill| tint_of(fill) > Some(DARK)).collect();
        let colors = || light.iter().filter_map(|fill| color_of(fill));
        let sky_blue = mostly(colors().map(is_sky_blue));
        seen.add(ShadingProfile::sky_blue, sky_blue);
        let tint = if sky_blue == Some(true) {
            median(colors().map(|[red, ..]| f32::from(red) / 255.0))
        } else {
            // An accent has about a quarter of white's brightness.
            median(light.iter().filter_map(|fill| Some((f32::from(tint_of(fill)?) - 64.0) / 191.0)))
        };
        seen.add(ShadingProfile::tint, tint);
        let is_number = |word: &&Word| word.text.as_deref().is_some_and(is_number);
        let colored =
            share(structure.values().flat_map(words_of).filter(is_number).map(is_colored));
        seen.add(BodyProfile::colored_latest, colored.map(|share| share >= LATEST_SHARE));
    }
    header::observe(structure, seen);
    stubs::observe(structure, seen);
}

/// Only a PDF tells them: in an image every rule is a whole number of pixels thick.
pub(super) fn observe_rules(page: &Page, table: &Table, em: f32, seen: &mut Observation) {
    let area = ruled_bounds(page, table, em).grown(0.5 * em);
    let is_whole =
        |rule: &&Rect| area.contains(rule) && rule.width() > rule.height().max(area.width() / 2.0);
    let widths = || page.rules.iter().filter(is_whole).map(Rect::height);
    if page.dpi == Some(72) && page.drawn.is_none() && shows_fills(page) {
        let usual = quantile(widths(), 0.25);
        seen.add(RulesProfile::width, usual);
        seen.add(RulesProfile::heavy, usual.map(|usual| widths().any(|it| it > HEAVY * usual)));
    }
}
