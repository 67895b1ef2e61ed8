//! Divides a page into bands and columns, and stacks floats and running text in them.

use super::drawing::{Drawing, Pen};
use super::floats::{Float, Room};
use super::planner::{Draw, Planner, Style};
use super::prose::Wanted;
use super::table::TableShape;
use super::{Frame, Item, PagePlan};
use crate::page::{BlockKind, ColumnStyle, Rect};
use crate::profile::{Down, WeightedProfile, draw_weighted};
use crate::synth::materials::Materials;
use crate::synth::text::UniqueWords;

/// Margins give way rather than leave the body less than this share of the page.
const MIN_BODY_SHARE: f32 = 0.45;
/// The narrowest column, in type sizes.
const MIN_COLUMN: f32 = 14.0;

pub(in crate::synth) fn plan_page(
    profiles: &[WeightedProfile],
    materials: &Materials,
    unique: bool,
    draw: Draw,
) -> PagePlan {
    let rng = &mut draw.shape_rng();
    let profile = draw_weighted(profiles.iter().map(|part| (&part.profile, part.weight)), rng);
    let page = draw_weighted(profile.pages.iter().map(|page| (page, page.weight)), rng);
    let paper = page.paper.draw(rng);
    let sheet = Rect::new(0.0, 0.0, paper.width as f32, paper.height as f32);
    let side = page.side_margin.draw(rng).min(sheet.x1 * (1.0 - MIN_BODY_SHARE) / 2.0);
    let top = page.top_margin.draw(rng).min(sheet.y1 * (1.0 - MIN_BODY_SHARE) / 2.0);
    let body = Rect::new(side, top, sheet.x1 - side, sheet.y1 - top);
    let mut style = Style::draw(page, &materials.fonts, rng);
    style.size = style.size.min(body.width() / MIN_COLUMN).min(body.height() / 8.0);
    let most_columns = (body.width() / style.size / (MIN_COLUMN + 1.0)) as usize;
    let column_style = Some(page.column_style.draw(rng))
        .filter(|_| most_columns > 1)
        .unwrap_or(ColumnStyle::Single);
    let columns = match column_style {
        ColumnStyle::Double | ColumnStyle::Mixed => {
            most_columns.min(2 + usize::from(page.three_columns.happens(rng)))
        }
        _ => 1,
    };
    let shapes = TableShape::draw_for_page(profile, page, rng);

    let mut planner = Planner {
        rng: draw.content_rng(),
        fonts: &materials.fonts,
        corpus: &materials.corpus,
        page,
        style,
        unique: unique.then(UniqueWords::default),
        trimmed: false,
    };
    let mut frames: Vec<Frame> = planner.backdrop(sheet).into_iter().collect();
    frames.extend(planner.running_heads(body));
    frames.extend(planner.body(body, column_style, columns, shapes));
    PagePlan { width: sheet.x1, height: sheet.y1, column_style, frames, trimmed: planner.trimmed }
}

impl Planner<'_> {
    fn body(
        &mut self,
        mut area: Rect,
        column_style: ColumnStyle,
        columns: usize,
        shapes: Vec<TableShape>,
    ) -> Vec<Frame> {
        let (size, line) = (self.style.size, self.style.line());
        let gutter = size * self.between(1.1..2.6);
        let mut frames = Vec::new();
        if column_style == ColumnStyle::Marginal {
            let width = area.width() * self.between(0.17..0.25);
            let margin;
            if self.chance(0.6) {
                (margin, area.x0) =
                    (Rect { x1: area.x0 + width, ..area }, area.x0 + width + gutter);
            } else {
                (margin, area.x1) =
                    (Rect { x0: area.x1 - width, ..area }, area.x1 - width - gutter);
            }
            frames.push(self.marginal_notes(margin));
        }
        let lead = if column_style == ColumnStyle::Mixed {
            (line * self.between(4.0..12.0)).min(0.25 * area.height())
        } else {
            0.0
        };
        let mut room = Room::new(area.width(), area.height() - lead, columns, gutter);
        self.add_tables(&mut room, shapes);
        let symbols = self.add_other_floats(&mut room);
        let mut wanted = Wanted {
            headings: self.page.headings.happens(&mut self.rng),
            list: self.page.list.happens(&mut self.rng),
            references: self.page.references.happens(&mut self.rng),
            symbols,
        };
        let mut share = self.page.text_share.draw(&mut self.rng);
        if room.is_empty() || columns > 1 {
            share = share.max(0.35);
        }
        let column_width = room.column_width;
        let Room { wide, mut narrow, .. } = room;
        if columns == 1 {
            frames.extend(self.column(area, narrow.swap_remove(0), share, &mut wanted));
            return frames;
        }

        let (below, above): (Vec<Float>, Vec<Float>) =
            wide.into_iter().partition(|float| float.placement == Down::Bottom);
        let extent = |floats: &[Float]| floats.iter().map(Float::extent).sum::<f32>();
        let (top, bottom) = (area.y0 + extent(&above) + lead, area.y1 - extent(&below));
        frames.extend(self.column(Rect { y1: top, ..area }, above, 1.0, &mut wanted));
        frames.extend(self.column(
            Rect { y0: bottom + 0.8 * line, y1: area.y1 + 0.8 * line, ..area },
            below,
            0.0,
            &mut wanted,
        ));
        let top = if lead > 0.0 { top + 0.8 * line } else { top };
        let ruled = self.chance(0.08) && bottom > top + 4.0 * line;
        for (index, floats) in narrow.into_iter().enumerate() {
            let x = area.x0 + index as f32 * (column_width + gutter);
            if ruled && index > 0 {
                let mut divider = Drawing::block(BlockKind::Note, 1.0, bottom - top);
                divider.upright_rule(0.5, 0.0, bottom - top, Pen::THIN);
                frames.push(Frame::around(x - gutter / 2.0, top, divider));
            }
            let share = if index + 1 < columns { share.max(0.9) } else { share };
            frames.extend(self.column(
                Rect::new(x, top, x + column_width, bottom),
                floats,
                share,
                &mut wanted,
            ));
        }
        frames
    }

    /// Stacks `floats` in `area`, with text in `share` of the room that they leave.
    fn column(
        &mut self,
        mut area: Rect,
        mut floats: Vec<Float>,
        share: f32,
        wanted: &mut Wanted,
    ) -> Vec<Frame> {
        let mut frames = Vec::new();
        if let Some(notes) = floats.extract_if(.., |float| float.at_foot).last() {
            frames.push(Frame::around(area.x0, area.y1 - notes.drawing.height, notes.drawing));
            area.y1 -= frames[0].area.height() + notes.gap;
        }
        floats.sort_by_key(|float| float.placement);
        let free = (area.height() - floats.iter().map(Float::extent).sum::<f32>()) * share;
        let slots = self.text_slots(&floats, free);
        let mut items = Vec::new();
        let mut floats = floats.into_iter().peekable();
        for height in slots {
            let gap = floats.peek().map_or(0.0, |float| float.gap);
            if height > 0.0 {
                items.push(self.flow(
                    area.width(),
                    height - gap,
                    floats.peek().is_none() && share > 0.95,
                    wanted,
                ));
                items.push(Item::Skip(gap));
            }
            if let Some(float) = floats.next() {
                items.extend([Item::Drawing(float.drawing), Item::Skip(gap)]);
            }
        }
        frames.extend((!items.is_empty()).then_some(Frame { area, items }));
        frames
    }

    /// The height of text before each float and after the last. None is too low for a few lines.
    fn text_slots(&mut self, floats: &[Float], free: f32) -> Vec<f32> {
        let weight = |slot: usize| {
            let after_bottom = slot > 0 && floats[slot - 1].placement == Down::Bottom;
            let before_top = floats.get(slot).is_some_and(|float| float.placement == Down::Top);
            if after_bottom || before_top { 0.0 } else { self.between(0.2..1.0) }
        };
        let mut slots: Vec<f32> = (0..=floats.len()).map(weight).collect();
        for slot in 0..slots.len() {
            let least = 2.2 * self.style.line() + floats.get(slot).map_or(0.0, |float| float.gap);
            if slots[slot] * free < least * slots.iter().sum::<f32>() {
                slots[slot] = 0.0;
            }
        }
        let total = slots.iter().sum::<f32>().max(f32::EPSILON);
        slots.iter().map(|weight| weight / total * free).collect()
    }
}
