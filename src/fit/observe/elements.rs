//! What else is on a page: from its labelled blocks, or else from how its lines look.

use super::ink::{GREY_SPREAD, color_of, shows_fills, tint_of};
use super::layout::{Layout, is_fully_labelled};
use super::text::Line;
use crate::fit::observation::Observation;
use crate::page::{BlockKind, Page, Rect};
use crate::synth::drawing::ColorsProfile;
use crate::synth::profile::{
    ChartProfile, ContentsProfile, DiagramProfile, FootnotesProfile, FormulaProfile,
    FramedTextProfile, HeadingsProfile, ListingProfile, ListsProfile, ReferencesProfile,
    RunningHeadsProfile, TitleProfile,
};
use crate::text_kind::{BULLETS, Content};

pub(super) fn observe(layout: &Layout, seen: &mut Observation) {
    let page = layout.page;
    let is_read = shows_fills(page);
    let has = |kind| page.blocks.iter().any(|block| block.kind == kind);
    let labelled = |kind| is_fully_labelled(page).then(|| has(kind));
    let common = |kind| (!page.blocks.is_empty()).then(|| has(kind));
    let lines_that = |test: fn(&Line) -> bool| {
        is_read.then(|| layout.lines.iter().filter(|line| test(line)).count())
    };
    let references = lines_that(is_reference).map(|count| count >= 4);
    let list = common(BlockKind::List).or(lines_that(is_item).map(|count| count >= 2));
    seen.add(ReferencesProfile::chance, references);
    seen.add(ListsProfile::chance, list.map(|list| list && references != Some(true)));
    let contents = labelled(BlockKind::Contents).or(is_read.then(|| has_contents(layout)));
    seen.add(ContentsProfile::chance, contents);
    seen.add(FormulaProfile::chance, labelled(BlockKind::Formula));
    seen.add(ListingProfile::chance, labelled(BlockKind::Code));
    let headings = common(BlockKind::Heading).or(layout.em.map(|em| has_heading(layout, em)));
    seen.add(HeadingsProfile::chance, headings);
    if !page.words.is_empty() {
        seen.add(RunningHeadsProfile::chance, layout.has_running_head);
    }
    if let Some(em) = layout.em {
        seen.add(FootnotesProfile::chance, has_footnote(layout, em));
        let is_title =
            |line: &Line| line.em > 1.55 * em && line.bounds.y0 < layout.frame.y0 + 2.0 * em;
        let has_title = layout.lines.iter().any(|line| line.words.len() > 1 && is_title(line));
        seen.add(TitleProfile::chance, has_title);
    }
    if is_read {
        let is_colored =
            |[red, green, blue]: [u8; 3]| red.abs_diff(green).max(red.abs_diff(blue)) > GREY_SPREAD;
        let tints =
            || page.fills.iter().filter(|fill| tint_of(fill).is_some()).filter_map(color_of);
        seen.add(ColorsProfile::colored, tints().next().map(|_| tints().any(is_colored)));
        seen.add(FramedTextProfile::chance, has_framed_text(layout));
        observe_figures(layout, seen);
    }
}

fn is_item(line: &Line) -> bool {
    let first = line.texts().next().unwrap_or("");
    let counter = first.trim_start_matches('(').strip_suffix([')', '.']);
    first.starts_with(BULLETS)
        || matches!(first, "-" | "–") && line.words.len() > 2
        || counter.is_some_and(|counter| {
            (1..=2).contains(&counter.len())
                && counter.chars().all(|sign| sign.is_ascii_digit() || sign.is_ascii_lowercase())
        })
}

/// A line with an author's initial, such as "Doe, J.".
fn is_reference(line: &Line) -> bool {
    let is_initial =
        |word: &str| matches!(word.as_bytes(), [b'A'..=b'Z', b'.'] | [b'A'..=b'Z', b'.', b',']);
    line.texts().take(4).any(is_initial) && line.texts().any(|word| word.ends_with(','))
}

/// Many lines end in a rising page number at the right margin.
fn has_contents(layout: &Layout) -> bool {
    let at_margin = layout.lines.iter().filter(|line| layout.frame.x1 - line.bounds.x1 < line.em);
    let numbers: Vec<u16> = at_margin
        .filter_map(|line| line.texts().next_back()?.trim_start_matches('.').parse().ok())
        .collect();
    numbers.len() >= 6 && numbers.is_sorted()
}

/// A short line in larger type, or with space above it and running text beneath.
fn has_heading(layout: &Layout, em: f32) -> bool {
    layout.lines.windows(3).any(|lines| {
        let [before, line, after] = lines else { return false };
        let is_brief = line.words.len() <= 10 && line.bounds.width() < 0.8 * after.bounds.width();
        let ends_open =
            line.texts().next_back().is_none_or(|word| !word.ends_with(['.', ':', ',']));
        let stands_out = line.em > 1.12 * em || line.bounds.y0 - before.bounds.y1 > em;
        is_brief && ends_open && stands_out && after.is_prose()
    })
}

/// The page ends in small running text that belongs to no table.
fn has_footnote(layout: &Layout, em: f32) -> bool {
    layout.prose().last().is_some_and(|line| {
        let is_table_note = |table: &Rect| (0.0..6.0 * em).contains(&(line.bounds.y0 - table.y1));
        line.em < 0.92 * em
            && line.bounds.y0 > 0.75 * layout.page.height
            && !layout.page.tables.iter().any(|table| is_table_note(&table.bounds))
    })
}

fn has_framed_text(layout: &Layout) -> bool {
    let page = layout.page;
    let others = || {
        page.blocks
            .iter()
            .filter(|block| !matches!(block.kind, BlockKind::Paragraph | BlockKind::List))
    };
    let running = layout
        .prose()
        .filter(|line| !others().any(|block| block.bounds.contains_center_of(&line.bounds)));
    running.filter(|line| is_framed(page, &line.bounds)).count() > 2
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

/// A figure with a scale of numbers is a chart, and any other a diagram.
fn observe_figures(layout: &Layout, seen: &mut Observation) {
    let is_number = |text: &str| Content::of(text).is_some_and(|content| content.numeral.is_some());
    let ticks_in = |area: &Rect| {
        let inside = layout.lines.iter().filter(|line| area.contains_center_of(&line.bounds));
        inside.filter(|line| line.texts().all(is_number)).count()
    };
    let page = layout.page;
    let figures: Vec<Rect> = if page.blocks.is_empty() {
        let is_caption = |line: &Line| {
            line.opens_with(&["figure", "fig.", "chart", "graph", "diagram", "abbildung"])
                && line.texts().next().is_some_and(|word| word.starts_with(char::is_uppercase))
        };
        layout.lines.iter().any(is_caption).then(|| page.bounds()).into_iter().collect()
    } else {
        let labelled = page.blocks.iter().filter(|block| block.kind == BlockKind::Figure);
        labelled.map(|block| block.bounds).collect()
    };
    seen.add(ChartProfile::chance, figures.iter().any(|figure| ticks_in(figure) >= 3));
    seen.add(DiagramProfile::chance, figures.iter().any(|figure| ticks_in(figure) < 3));
}
