//! A page's frame: paper, margins, columns and running text.

use super::text::{Line, type_size};
use crate::fit::observation::{Observation, share};
use crate::page::{BlockKind, ColumnStyle, Page, Rect, median};
use crate::synth::drawing::TextProfile;
use crate::synth::profile::{GeometryProfile, Paper};

/// Lines of running text that it takes to measure it.
const ENOUGH_PROSE: usize = 3;
/// The side margin assumed where a page holds too little to show its own, as a share of its width.
const USUAL_MARGIN: f32 = 0.12;

/// The text outside a page's tables.
pub(super) struct Layout<'a> {
    pub page: &'a Page,
    /// From top to bottom, without the running head and foot.
    pub lines: Vec<Line<'a>>,
    /// The lines of the running head and foot.
    pub running_heads: Vec<Line<'a>>,
    /// The size of running text in pixels.
    pub em: Option<f32>,
    /// The hull of everything but the running head and foot.
    pub content: Option<Rect>,
    /// The area between the margins.
    pub frame: Rect,
    pub column_style: Option<ColumnStyle>,
    pub column_count: usize,
}

/// Every block is labelled, as on a generated page. Other truth knows a few kinds at most.
pub(super) fn is_fully_labelled(page: &Page) -> bool {
    page.column_style.is_some() && !page.blocks.is_empty()
}

/// The paper, if the page's resolution gives it a believable size. A scan is never cut exactly.
pub(super) fn paper_of(page: &Page) -> Option<Paper> {
    let dpi = page.dpi? as f32;
    let [width, height] = [page.width, page.height].map(|side| (side * 72.0 / dpi).round() as u32);
    let is_near =
        |paper: &Paper| paper.width.abs_diff(width).max(paper.height.abs_diff(height)) < 10;
    let named = Paper::NAMED.into_iter().map(|(_, paper)| paper).find(is_near);
    let believable = Paper::SIDES.contains(&width) && Paper::SIDES.contains(&height);
    named.or(believable.then_some(Paper { width, height }))
}

impl<'a> Layout<'a> {
    pub(super) fn of(page: &'a Page) -> Self {
        let in_table =
            |word: &Rect| page.tables.iter().any(|table| table.bounds.contains_center_of(word));
        let outside: Vec<usize> =
            (0..page.words.len()).filter(|&index| !in_table(&page.words[index].bounds)).collect();
        let rough_em = type_size(page.words.iter()).unwrap_or(0.0);
        let lines = Line::all(page, &outside, 1.1 * rough_em);
        let margins = running_bands(page, &lines, rough_em);
        let (running_heads, lines): (Vec<Line>, Vec<Line>) = lines
            .into_iter()
            .partition(|line| margins.iter().any(|band| band.contains_center_of(&line.bounds)));
        let prose: Vec<f32> =
            lines.iter().filter(|line| line.is_prose()).map(|line| line.em).collect();
        let blocks = page.blocks.iter().filter(|block| !is_running(block.kind));
        let parts = (lines.iter().map(|line| line.bounds))
            .chain(page.tables.iter().map(|table| table.bounds))
            .chain(blocks.map(|block| block.bounds));
        let mut layout = Self {
            page,
            running_heads,
            em: (prose.len() >= ENOUGH_PROSE).then_some(prose).and_then(median),
            content: Rect::hull(parts),
            lines,
            frame: page.bounds(),
            column_style: None,
            column_count: 1,
        };
        layout.frame = layout.find_frame();
        (layout.column_style, layout.column_count) = layout.find_columns();
        layout
    }

    pub(super) fn prose(&self) -> impl Iterator<Item = &Line<'a>> + Clone {
        self.lines.iter().filter(|line| line.is_prose())
    }

    /// Whether what is on the page can be trusted to reach its side margins.
    fn shows_margins(&self) -> bool {
        let is_wide =
            |content: Rect| content.width() > (1.0 - 2.0 * USUAL_MARGIN) * self.page.width;
        // A caption has lines of prose too, but is only as wide as its figure.
        let blocks = &self.page.blocks;
        let has_text =
            blocks.is_empty() || blocks.iter().any(|block| block.kind == BlockKind::Paragraph);
        has_text && self.em.is_some()
            || (!self.lines.is_empty() && self.content.is_some_and(is_wide))
    }

    fn find_frame(&self) -> Rect {
        let usual = self.page.bounds().grown(-USUAL_MARGIN * self.page.width.min(self.page.height));
        match self.content {
            Some(content) if self.shows_margins() => {
                Rect { y1: content.y1.max(self.page.height - content.y0), ..content }
            }
            Some(content) => content.union(&usual),
            None => usual,
        }
    }

    fn find_columns(&self) -> (Option<ColumnStyle>, usize) {
        let frame = self.frame;
        let (mut left, mut wide, mut right_widths) = (0, 0, Vec::new());
        for line in self.prose() {
            let width = line.bounds.width() / frame.width();
            if width > 0.55 {
                wide += 1;
            } else if line.bounds.x0 > frame.center_x() {
                right_widths.push(width);
            } else {
                left += 1;
            }
        }
        let right = right_widths.len();
        let boxes = self.prose().map(|line| line.bounds);
        let column = Rect::hull(boxes.filter(|line| line.width() > 0.55 * frame.width()));
        let is_aside = |line: &&Line| {
            line.words.len() > 1
                && column.is_some_and(|column| column.overlap_x(&line.bounds) < 0.0)
        };
        let seen = match () {
            _ if left.min(right) >= 6 && wide >= 4 => ColumnStyle::Mixed,
            _ if left.min(right) >= 6 => ColumnStyle::Double,
            _ if wide >= 4 && self.lines.iter().filter(is_aside).count() >= 4 => {
                ColumnStyle::Marginal
            }
            _ => ColumnStyle::Single,
        };
        let style = self.page.column_style.or((!self.page.words.is_empty()).then_some(seen));
        let count = match style {
            Some(ColumnStyle::Double | ColumnStyle::Mixed) => {
                2 + usize::from(median(right_widths).is_some_and(|width| width < 0.35))
            }
            _ => 1,
        };
        (style, count)
    }

    pub(super) fn observe(&self, seen: &mut Observation) {
        seen.add(GeometryProfile::column_style, self.column_style);
        if self.column_count > 1 {
            seen.add(GeometryProfile::three_columns, self.column_count > 2);
        }
        if let Some(em) = self.em {
            self.observe_prose(em, seen);
        }
        // Tables and figures alone leave no text to measure, however far down they reach.
        let has_no_text = !self.page.words.is_empty() && !self.lines.iter().any(Line::is_long);
        seen.add(GeometryProfile::text_share, has_no_text.then_some(0.0));
        let Some(content) = self.content.filter(|_| self.lines.len() + self.page.blocks.len() > 0)
        else {
            return;
        };
        let tables: f32 = self.page.tables.iter().map(|table| table.bounds.height()).sum();
        let filled = (content.y1 - self.frame.y0 - tables) / (self.frame.height() - tables);
        // A full page ends up to a paragraph short of its margin.
        let text_share = if filled > 0.88 { 1.0 } else { filled.max(0.0) };
        seen.add(GeometryProfile::text_share, (!has_no_text).then_some(text_share));
        if let Some(dpi) = self.page.dpi.filter(|_| paper_of(self.page).is_some()) {
            let points = 72.0 / dpi as f32;
            seen.add(TextProfile::size, self.em.map(|em| em * points));
            if self.shows_margins() {
                let margin = (self.page.width - content.width()) / 2.0;
                seen.add(GeometryProfile::side_margin, margin * points);
            }
            if content.y0 < 0.2 * self.page.height {
                seen.add(GeometryProfile::top_margin, content.y0 * points);
            }
        }
    }

    fn observe_prose(&self, em: f32, seen: &mut Observation) {
        let prose: Vec<&Line> = self.prose().collect();
        let follows = |line: &Line, next: &Line| {
            (0.9 * em..2.6 * em).contains(&(next.baseline() - line.baseline()))
                && (line.bounds.x0 - next.bounds.x0).abs() < 3.0 * em
        };
        let pairs: Vec<(&Line, &Line)> = (0..prose.len())
            .filter_map(|at| {
                let next = prose[at + 1..].iter().take(6).find(|next| follows(prose[at], next))?;
                Some((prose[at], *next))
            })
            .collect();
        if pairs.len() < ENOUGH_PROSE {
            return;
        }
        let leading = pairs.iter().map(|(line, next)| (next.baseline() - line.baseline()) / em);
        seen.add(TextProfile::leading, median(leading));
        let flush =
            pairs.iter().map(|(line, next)| (line.bounds.x1 - next.bounds.x1).abs() < 0.2 * em);
        seen.add(TextProfile::justified, share(flush).map(|share| share > 0.35));
    }
}

fn is_running(kind: BlockKind) -> bool {
    matches!(kind, BlockKind::Header | BlockKind::Footer)
}

/// Where the running head and foot lie: as labelled, or else an outermost line that stands apart.
fn running_bands(page: &Page, lines: &[Line], em: f32) -> Vec<Rect> {
    if is_fully_labelled(page) {
        let running = page.blocks.iter().filter(|block| is_running(block.kind));
        return running.map(|block| block.bounds).collect();
    }
    let parts = || {
        (lines.iter().map(|line| line.bounds)).chain(page.tables.iter().map(|table| table.bounds))
    };
    let Some(all) = Rect::hull(parts()) else { return Vec::new() };
    let head = Rect { y1: all.y0 + 1.3 * em, ..page.bounds() };
    let foot = Rect { y0: all.y1 - 1.3 * em, ..page.bounds() };
    let stands_apart = |band: &Rect| {
        let crowds =
            |part: Rect| !band.contains_center_of(&part) && band.overlap_y(&part) > -0.8 * em;
        !parts().any(crowds)
    };
    // In a page printed from HTML, the foot follows the text at any height.
    let is_numbered = |line: &Line| {
        foot.contains_center_of(&line.bounds)
            && line.bounds.x0 > all.x0 + 2.0 * em
            && line.page_number().is_some()
    };
    let is_in_margin = |band: &Rect| {
        band.height() < 0.11 * page.height || *band == foot && lines.iter().any(is_numbered)
    };
    [head, foot].into_iter().filter(is_in_margin).filter(stands_apart).collect()
}
