//! Divides a page into bands and columns, and stacks floats and running text in them.

use super::floats::{Float, Room, extent};
use super::prose::Text;
use super::{Frame, Item, PageLayout, Tabulars, dark, furniture, right_to_left};
use crate::page::{BlockKind, ColumnStyle, Rect};
use crate::synth::drawing::{Down, Drawing, Pen, Typesetter};
use crate::synth::elements::{AnyElement, Place};
use crate::synth::fonts::Fonts;
use crate::synth::spec::{Floating, PageSpec};

/// The least share of its room that text fills on a page in columns or without floats, and in any
/// column but the last. Less would look like a fault of the printer.
const MIN_TEXT_SHARE: f32 = 0.35;
const MIN_EARLIER_SHARE: f32 = 0.9;
/// With more than this share, text runs on past the foot of its column.
const FULL_SHARE: f32 = 0.95;
/// The weight of the text after a column's last float: the middle of that before a float.
const TEXT_AFTER: f32 = 0.6;
/// In lines: the least text between floats, the gap between bands, and the least rule between columns.
const MIN_TEXT: f32 = 2.2;
const BAND_GAP: f32 = 0.8;
const MIN_DIVIDER: f32 = 4.0;

pub(crate) fn lay_out(spec: &PageSpec, fonts: &Fonts, tabulars: Tabulars) -> PageLayout {
    let setter = Typesetter { fonts, theme: &spec.theme };
    let mut area = spec.body;
    let marginal_notes = furniture::marginal_notes(spec, &setter, &mut area);
    let columns = &spec.columns;
    let height = area.height() - columns.full_width_text;
    let mut room = Room::new(area.width(), height, columns.count, columns.gutter);
    // What TeX lays out can be neither mirrored nor given other colours.
    let tabulars = if spec.right_to_left || spec.theme.dark { Tabulars::None } else { tabulars };
    room.add_elements(placed(spec, |place| place == Place::Head), &setter);
    let trimmed = room.add_tables(&spec.tables, &setter, tabulars, spec.right_to_left);
    room.add_elements(placed(spec, |place| !matches!(place, Place::Head | Place::Over)), &setter);
    let receipt = cut_off(spec, &room);
    let spec = receipt.as_ref().unwrap_or(spec);
    area.y1 = spec.body.y1;
    let [head, foot] = furniture::running_heads(spec, &setter);
    let frames = furniture::backdrop(spec).into_iter().chain(head).collect();
    let mut body = Body { spec, text: Text::new(&spec.prose, setter), frames };
    body.fill(area, room);
    body.frames.extend(marginal_notes.into_iter().chain(foot));
    let mut frames = body.frames;
    if spec.theme.dark {
        dark::darken(&mut frames, spec.theme.accent());
    } else {
        for Floating { item, .. } in placed(spec, |place| place == Place::Over) {
            let drawing = item.lay_out(&setter, spec.body.width(), spec.body.height());
            frames
                .extend(drawing.map(|drawing| Frame::around(spec.body.x0, spec.body.y0, drawing)));
        }
    }
    right_to_left::arrange(&mut frames, spec.right_to_left.then_some(spec.sheet.x1), &setter);
    PageLayout {
        language: spec.language,
        right_to_left: spec.right_to_left,
        width: spec.sheet.x1,
        height: spec.sheet.y1,
        column_style: columns.style,
        frames,
        trimmed,
    }
}

/// If the page is on a till roll: the same page, ending under what `room` holds.
fn cut_off(spec: &PageSpec, room: &Room) -> Option<PageSpec> {
    let ends_roll = |element: &Floating<AnyElement>| matches!(&element.item, AnyElement::SmallPrint(print) if print.style.on_roll);
    if spec.columns.style != ColumnStyle::Single || !spec.elements.iter().any(ends_roll) {
        return None;
    }
    let unused = (spec.body.height() - extent(&room.narrow[0])).floor().max(0.0);
    let shortened = |area: Rect| Rect { y1: area.y1 - unused, ..area };
    Some(PageSpec { sheet: shortened(spec.sheet), body: shortened(spec.body), ..spec.clone() })
}

fn placed(
    spec: &PageSpec,
    is_wanted: fn(Place) -> bool,
) -> impl Iterator<Item = &Floating<AnyElement>> {
    spec.elements.iter().filter(move |element| is_wanted(element.item.place()))
}

/// What the elements at the head of a page of one column take of its height.
pub(crate) fn head_height(spec: &PageSpec, setter: &Typesetter) -> f32 {
    let mut room = Room::new(spec.body.width(), spec.body.height(), 1, 0.0);
    room.add_elements(placed(spec, |place| place == Place::Head), setter);
    extent(&room.narrow[0])
}

struct Body<'a> {
    spec: &'a PageSpec,
    text: Text<'a>,
    frames: Vec<Frame>,
}

impl Body<'_> {
    fn fill(&mut self, area: Rect, room: Room) {
        let (columns, line) = (&self.spec.columns, self.spec.theme.line());
        let needs_text = room.is_empty() || columns.count > 1;
        let share =
            if needs_text { columns.text_share.max(MIN_TEXT_SHARE) } else { columns.text_share };
        let Room { wide, mut narrow, column_width, .. } = room;
        if columns.count == 1 {
            return self.column(area, narrow.swap_remove(0), share);
        }

        let (below, above): (Vec<Float>, Vec<Float>) =
            wide.into_iter().partition(|float| float.position.down == Down::Bottom);
        let mut top = area.y0 + extent(&above) + columns.full_width_text;
        let bottom = area.y1 - extent(&below);
        self.column(Rect { y1: top, ..area }, above, 1.0);
        if columns.full_width_text > 0.0 {
            top += BAND_GAP * line;
        }
        for (index, floats) in narrow.into_iter().enumerate() {
            let x = area.x0 + index as f32 * (column_width + columns.gutter);
            if columns.ruled && index > 0 && bottom > top + MIN_DIVIDER * line {
                let mut divider = Drawing::block(BlockKind::Note, 0.0, bottom - top);
                divider.vertical_rule(0.0, 0.0, bottom - top, Pen::THIN);
                self.frames.push(Frame::around(x - columns.gutter / 2.0, top, divider));
            }
            let share =
                if index + 1 < columns.count { share.max(MIN_EARLIER_SHARE) } else { share };
            self.column(Rect::new(x, top, x + column_width, bottom), floats, share);
        }
        // The last float's own gap leaves room for this shift.
        self.column(Rect { y0: bottom, ..area }.shifted(0.0, BAND_GAP * line), below, 0.0);
    }

    /// Stacks `floats` in `area`, with text in `share` of the room that they leave.
    fn column(&mut self, mut area: Rect, mut floats: Vec<Float>, share: f32) {
        let notes = floats.extract_if(.., |float| float.place == Place::Foot).last().map(|notes| {
            let top = area.y1 - notes.drawing.height;
            area.y1 = top - notes.position.gap;
            Frame::around(area.x0, top, notes.drawing)
        });
        floats.sort_by_key(|&Float { place, position, .. }| {
            (place != Place::Head, place != Place::First, position.down, place == Place::Last)
        });
        let heights = self.text_heights(&floats, (area.height() - extent(&floats)) * share);
        let (mut items, mut floats) = (Vec::new(), floats.into_iter());
        for height in heights {
            let float = floats.next();
            let gap = float.as_ref().map_or(0.0, |float| float.position.gap);
            if height > 0.0 {
                let runs_on = float.is_none() && share > FULL_SHARE;
                items
                    .extend([self.text.flow(area.width(), height - gap, runs_on), Item::Skip(gap)]);
            }
            if let Some(float) = float {
                items.extend([Item::Drawing(float.drawing), Item::Skip(gap)]);
            }
        }
        self.frames.extend((!items.is_empty()).then_some(Frame { area, items }));
        self.frames.extend(notes);
    }

    /// Shares out `free` among the text before each float and after the last. None gets too little
    /// for a few lines.
    fn text_heights(&self, floats: &[Float], free: f32) -> Vec<f32> {
        let weight = |slot: usize| match floats.get(slot).map(|float| float.position) {
            _ if slot > 0 && floats[slot - 1].position.down == Down::Bottom => 0.0,
            Some(next) if next.down == Down::Top => 0.0,
            Some(next) => next.text_before,
            None => TEXT_AFTER,
        };
        let mut weights: Vec<f32> = (0..=floats.len()).map(weight).collect();
        for slot in 0..weights.len() {
            let least = MIN_TEXT * self.spec.theme.line()
                + floats.get(slot).map_or(0.0, |float| float.position.gap);
            if weights[slot] * free < least * weights.iter().sum::<f32>() {
                weights[slot] = 0.0;
            }
        }
        let total = weights.iter().sum::<f32>().max(f32::EPSILON);
        weights.iter().map(|weight| weight / total * free).collect()
    }
}
