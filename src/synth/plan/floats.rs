//! Chooses a page's tables and figures, and fits them into its columns.

use super::drawing::Drawing;
use super::planner::{Planner, Setting};
use super::table::{TableFloat, TableShape};
use crate::page::BlockKind;
use crate::profile::{Across, Chance, Down};

/// Something that takes a fixed height in a column.
pub(super) struct Float {
    pub drawing: Drawing,
    pub placement: Down,
    /// The space that sets it off from text.
    pub gap: f32,
    /// Footnotes stand at the very foot, however short the text.
    pub at_foot: bool,
}

impl Float {
    pub(super) fn extent(&self) -> f32 {
        self.drawing.height + self.gap
    }
}

/// The body of a page, and the floats in it so far.
pub(super) struct Room {
    width: f32,
    height: f32,
    pub column_width: f32,
    /// Floats across all of several columns.
    pub wide: Vec<Float>,
    /// Floats by column.
    pub narrow: Vec<Vec<Float>>,
}

/// A column, or `None` for across them all.
type Lane = Option<usize>;

impl Room {
    pub(super) fn new(width: f32, height: f32, columns: usize, gutter: f32) -> Self {
        let column_width = (width - gutter * (columns - 1) as f32) / columns as f32;
        Self {
            width,
            height,
            column_width,
            wide: Vec::new(),
            narrow: (0..columns).map(|_| Vec::new()).collect(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.wide.is_empty() && self.narrow.iter().all(Vec::is_empty)
    }

    fn width_of(&self, lane: Lane) -> f32 {
        if lane.is_some() { self.column_width } else { self.width }
    }

    fn free(&self, lane: Lane) -> f32 {
        let used = |floats: &Vec<Float>| floats.iter().map(Float::extent).sum::<f32>();
        let in_columns = lane.map_or_else(
            || self.narrow.iter().map(used).fold(0.0, f32::max),
            |column| used(&self.narrow[column]),
        );
        self.height - used(&self.wide) - in_columns
    }

    /// The emptiest column, looking from `start`, unless `wide` is asked of several columns.
    fn lane(&self, wide: bool, start: usize) -> Lane {
        let count = self.narrow.len();
        let emptiest = (start..start + count)
            .map(|column| column % count)
            .max_by(|&a, &b| self.free(Some(a)).total_cmp(&self.free(Some(b))));
        emptiest.filter(|_| !wide || count == 1)
    }

    /// Whether there was room for it.
    fn add(&mut self, lane: Lane, float: Float) -> bool {
        let fits = float.extent() <= self.free(lane) + 0.01;
        if fits {
            lane.map_or(&mut self.wide, |column| &mut self.narrow[column]).push(float);
        }
        fits
    }
}

impl Planner<'_> {
    fn float(&mut self, drawing: Drawing, placement: Down) -> Float {
        Float { drawing, placement, gap: self.style.size * self.between(0.6..2.2), at_foot: false }
    }

    pub(super) fn add_tables(&mut self, room: &mut Room, shapes: Vec<TableShape>) {
        let mut tables: Vec<TableFloat> =
            shapes.into_iter().map(|shape| self.table_float(shape)).collect();
        let columns = room.narrow.len() as f32;
        let reserve = 2.3 * self.style.size;
        let wide: Vec<bool> = tables
            .iter()
            .map(|table| table.shape().across_columns || !self.table_fits(table, room.column_width))
            .collect();
        let needs: Vec<f32> = (tables.iter().zip(&wide))
            .map(|(table, &wide)| {
                let height = self
                    .table_height(table, if wide { room.width } else { room.column_width })
                    + reserve;
                if wide { height } else { height / columns }
            })
            .collect();
        tables.reverse();
        let mut index = 0;
        while let Some(table) = tables.pop() {
            let start = self.between(0..3);
            let lane = room.lane(wide[index], start);
            let (width, free) = (room.width_of(lane), room.free(lane));
            // When the rest won't fit either, each gives up the same share of its height.
            let later: f32 = needs[index + 1..].iter().sum();
            let height = (free - later).max(free * needs[index] / (needs[index] + later)) - reserve;
            let (placement, stacked) = (table.shape().placement, table.shape().stacked);
            let left = tables.len();
            let drawing = self.table_row(table, &mut tables, width, height);
            index += 1 + left - tables.len();
            let mut float = self.float(drawing, placement);
            if stacked && !tables.is_empty() {
                float.placement = Down::Top;
            }
            self.trimmed |= !room.add(lane, float);
        }
    }

    /// A table, with the next one, a chart or text beside it if its shape asks and there is room.
    fn table_row(
        &mut self,
        table: TableFloat,
        later: &mut Vec<TableFloat>,
        width: f32,
        height: f32,
    ) -> Drawing {
        let gutter = self.style.size * self.between(1.5..4.0);
        let half = (width - gutter) / 2.0;
        let narrow = |planner: &Self, table: &TableFloat| {
            planner.table_fits(table, half) && planner.table_height(table, half) <= height
        };
        if !table.shape().side_by_side || half < 13.0 * self.style.size || !narrow(self, &table) {
            return self.set_table(table, width, height);
        }
        let position = table.shape().position;
        let first = self.set_table(table, half, height);
        let second = if let Some(next) = later.pop_if(|next| narrow(self, next)) {
            self.set_table(next, half, height)
        } else if first.height > 14.0 * self.style.size && self.page.chart.happens(&mut self.rng) {
            self.chart_figure(half, first.height.min(half))
        } else {
            self.text_beside(half, first.height)
        };
        let (left, right) =
            if position == Across::Left { (first, second) } else { (second, first) };
        let mut row = Drawing::new(width, 0.0);
        row.place(0.0, 0.0, left);
        row.place(half + gutter, 0.0, right);
        row
    }

    fn text_beside(&mut self, width: f32, height: f32) -> Drawing {
        let font = self.style.body.regular(self.style.size);
        let setting = Setting {
            leading: self.style.leading,
            ..Setting::new(font, width, self.style.alignment)
        };
        let lines = ((height - 1.05 * font.size) / (font.size * setting.leading)) as usize + 1;
        let text = self.corpus.prose(lines * (width / font.size) as usize, &mut self.rng);
        let kept: Vec<String> =
            self.wrap(&text, font, width, width).into_iter().take(lines).collect();
        self.set_text(Some(BlockKind::Paragraph), None, &kept.join(" "), setting)
    }

    /// Adds what the profile asks for and the tables leave room for. True if there are formulas.
    pub(super) fn add_other_floats(&mut self, room: &mut Room) -> bool {
        type Maker = fn(&mut Planner, f32, f32) -> Drawing;
        let (page, size) = (self.page, self.style.size);
        let titled = page.title.happens(&mut self.rng);
        if titled && self.chance(0.3) {
            let signatures = self.signatures(room.width);
            room.add(room.lane(true, 0), self.float(signatures, Down::Bottom));
        } else if titled {
            let (lane, title) = (room.lane(true, 0), self.title(room.width));
            let float = self.float(title, Down::Top);
            if room.add(lane, float) {
                lane.map_or(&mut room.wide, |column| &mut room.narrow[column]).rotate_right(1);
            }
        }
        let formulas = page.formulas.happens(&mut self.rng);
        let mut wanted: Vec<(Maker, f32)> = Vec::new();
        let kinds: [(_, Maker, f32, usize); 6] = [
            (page.contents, |planner, width, height| planner.contents(width, height), 0.0, 1),
            (page.chart, |planner, width, height| planner.chart_figure(width, height), 0.35, 2),
            (page.diagram, |planner, width, height| planner.diagram_figure(width, height), 0.35, 2),
            (page.code, |planner, width, height| planner.listing(width, height), 0.1, 1),
            (page.framed_text, |planner, width, height| planner.framed_text(width, height), 0.2, 1),
            (Chance(f32::from(formulas)), |planner, width, _| planner.formula(width), 0.0, 4),
        ];
        for (chance, maker, wide, most) in kinds {
            if chance.happens(&mut self.rng) {
                wanted.extend(std::iter::repeat_n((maker, wide), self.between(1..=most)));
            }
        }
        for (maker, wide) in wanted {
            let (wide, start) = (self.chance(wide), self.between(0..3));
            let lane = room.lane(wide, start);
            let height = room.free(lane) - 2.3 * size;
            if height > 11.0 * size {
                let (drawing, placement) = (
                    maker(self, room.width_of(lane), height),
                    self.pick(&[Down::Top, Down::Middle, Down::Middle, Down::Middle]),
                );
                room.add(lane, self.float(drawing, placement));
            }
        }
        if page.footnotes.happens(&mut self.rng) {
            let notes = self.footnotes(room.column_width);
            room.add(
                room.lane(false, 0),
                Float { at_foot: true, ..self.float(notes, Down::Bottom) },
            );
        }
        formulas
    }
}
