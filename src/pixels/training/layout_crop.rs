//! A crop of a flattened sheet, with what the layout network should say of it.

use rand::{Rng, RngExt};

use super::super::network::FeatureMap;
use super::super::outputs::layout::{
    CELL, EDGES, FIGURE, FILL, KERNEL, LENGTH_UNIT, RULES, TABLE, THICKNESS, TURNED, TYPE_SIZE,
};
use super::super::picture::View;
use super::example::{LabelledWord, Loaded};
use super::frame::{Frame, choose_place};
use super::targets::{Loss, Targets};
use super::variation::log_uniform;
use crate::page::{Point, Rect};

/// The width and height of a crop, in pixels: some fifteen lines of text.
const SIDE: usize = 256;
const CELLS: usize = SIDE / CELL;
/// Real sheets have several type sizes, and are flattened only roughly. So crops differ by these
/// factors in size and in shape, and by this many radians in each of their axes.
const SIZES: std::ops::Range<f32> = 0.75..1.4;
const SHAPES: std::ops::Range<f32> = 0.87..1.15;
const WIDEST_TILT: f32 = 0.035;
/// The share of crops about a table that show nothing else, as a picture that was cut to it does.
const CUT_TO_TABLE: f64 = 0.15;
/// The share of crops that are upside down, as a sheet is when the pose network has erred.
const UPSIDE_DOWN: f64 = 0.2;

/// In pixels: a kernel stops this far short of a word's ends, and reaches at least this far from its middle.
const KERNEL_INSET: f32 = 1.5;
/// The share of a word's height that its kernel has, and the fewest pixels, which are two cells.
const KERNEL_HEIGHT: f32 = 0.5;
const LOWEST_KERNEL: f32 = 4.0;
/// In pixels: an edge that is further away is not asked for.
const FURTHEST_EDGE: f32 = 16.0;
/// In pixels: the band about the middle of a rule reaches this far, which is two cells wide.
const RULE_REACH: f32 = 2.0;

/// The weights of its questions. Areas have many cells that all say the same, and so weigh little.
const KERNEL_WEIGHT: f32 = 1.0;
const RULE_WEIGHT: f32 = 1.5;
const LENGTH_WEIGHT: f32 = 0.12;
const TURN_WEIGHT: f32 = 0.15;
/// In cells: a smaller kernel weighs as if it were this large, but at most so many times. A dash has so
/// few that it would hardly pay to tell it from a speck or a rule.
const SMALL_KERNEL: f32 = 20.0;
const MOST_EMPHASIS: f32 = 6.0;
const AREA_WEIGHTS: [(usize, f32); 3] = [(FILL, 0.2), (TABLE, 0.12), (FIGURE, 0.03)];

pub(super) fn crop(loaded: &Loaded, rng: &mut impl Rng) -> (View, Targets) {
    let example = loaded.example;
    let (middle, table) = choose_place(example, rng);
    let step = example.type_size / TYPE_SIZE / log_uniform(rng, SIZES);
    let shape = log_uniform(rng, SHAPES);
    let tilt = WIDEST_TILT * rng.random::<f32>().powi(2);
    let is_upside_down = rng.random_bool(UPSIDE_DOWN);
    let turn = if is_upside_down { std::f32::consts::PI } else { 0.0 };
    let angles = [(); 2].map(|()| turn + tilt * rng.random_range(-1.0..1.0));
    let frame = Frame::new(SIDE, middle, [step * shape, step / shape], angles);
    let in_picture = |pixel: Point| example.mesh.to_picture(frame.place(pixel));
    let mut view = loaded.picture.view([SIDE; 2], |pixel| loaded.pixel_at(in_picture(pixel)));

    let margin = step + example.type_size * rng.random::<f32>().powi(3);
    let cut = table.filter(|_| rng.random_bool(CUT_TO_TABLE)).map(|table| table.grown(margin));
    let is_cut_off = |pixel: Point| {
        let point = frame.place(pixel);
        cut.is_some_and(|cut| cut.nearest_to(point) != point)
    };
    for (index, grey) in view.greys.iter_mut().enumerate().filter(|_| cut.is_some()) {
        if is_cut_off([index % SIDE, index / SIDE].map(|at| at as f32 + 0.5)) {
            *grey = loaded.picture.surround();
        }
    }
    let mut painter =
        Painter { frame: &frame, step, is_upside_down, targets: Targets::new([CELLS; 2]) };
    for cell in all_cells() {
        painter.clear(cell);
    }
    painter.paint(loaded);
    for cell in all_cells() {
        if is_cut_off(middle_of(cell)) || !loaded.shows(in_picture(middle_of(cell))) {
            painter.clear(cell);
        }
    }
    (view, painter.targets)
}

pub(super) fn error(targets: Targets, output: &FeatureMap) -> FeatureMap {
    targets.error(output, |channel| {
        let is_length = (EDGES..EDGES + 4).contains(&channel) || channel == THICKNESS;
        // Labels are true to about half a pixel.
        if is_length { Loss::Distance(0.6 / LENGTH_UNIT) } else { Loss::Odds }
    })
}

fn all_cells() -> impl Iterator<Item = [usize; 2]> {
    (0..CELLS).flat_map(|y| (0..CELLS).map(move |x| [x, y]))
}

fn middle_of(cell: [usize; 2]) -> Point {
    cell.map(|index| (index as f32 + 0.5) * CELL as f32)
}

struct Painter<'a> {
    frame: &'a Frame,
    /// About the length of a crop's pixel on the sheet.
    step: f32,
    is_upside_down: bool,
    targets: Targets,
}

impl Painter<'_> {
    /// Asks for nothing but bare paper.
    fn clear(&mut self, cell: [usize; 2]) {
        self.targets.weights.cell_mut(cell[0], cell[1]).fill(0.0);
        self.targets.set(cell, KERNEL, 0.0, KERNEL_WEIGHT);
        for channel in RULES {
            self.targets.set(cell, channel, 0.0, RULE_WEIGHT);
        }
        for (channel, weight) in AREA_WEIGHTS {
            self.targets.set(cell, channel, 0.0, weight);
        }
    }

    /// The cells whose middles lie in an `area` of the sheet, each with that point.
    fn cells_in(&self, area: Rect) -> Vec<([usize; 2], Point)> {
        let hull = Rect::around(area.corners().map(|corner| self.frame.pixel_of(corner)));
        let [left, top, right, bottom] =
            hull.edges().map(|edge| ((edge / CELL as f32).round() as usize).min(CELLS));
        let cells = (top..bottom).flat_map(|y| (left..right).map(move |x| [x, y]));
        let placed = cells.map(|cell| (cell, self.frame.place(middle_of(cell))));
        placed.filter(|(_, point)| area.nearest_to(*point) == *point).collect()
    }

    /// From 1 to 0 over the width of a cell, as `point` leaves `area`. So an edge can be read to a
    /// fraction of a cell.
    fn cover(&self, area: Rect, [x, y]: Point) -> f32 {
        let depth = (x - area.x0).min(area.x1 - x).min(y - area.y0).min(area.y1 - y);
        (0.5 + depth / self.step / CELL as f32).clamp(0.0, 1.0)
    }

    fn raise(&mut self, [x, y]: [usize; 2], channel: usize, answer: f32) {
        let old = &mut self.targets.answers.cell_mut(x, y)[channel];
        *old = old.max(answer);
    }

    fn paint(&mut self, loaded: &Loaded) {
        let example = loaded.example;
        for (channel, areas) in [(TABLE, &example.tables), (FIGURE, &example.figures)] {
            for (cell, _) in Vec::from_iter(areas.iter().flat_map(|area| self.cells_in(*area))) {
                self.raise(cell, channel, 1.0);
            }
        }
        self.paint_fills(&example.fills);
        example.rules.iter().for_each(|rule| self.paint_rule(*rule));
        let crop = Rect::of_pixels([SIDE; 2]).corners().map(|corner| self.frame.place(corner));
        for (word, _) in loaded.word_index.touching(Rect::around(crop)) {
            self.paint_word(&example.words[word]);
        }
        for area in &example.ignored {
            for ([x, y], _) in self.cells_in(*area) {
                self.targets.weights.cell_mut(x, y)[TABLE] = 0.0;
            }
        }
    }

    fn paint_fills(&mut self, fills: &[(Rect, Option<[u8; 3]>)]) {
        let mut colors = vec![None; CELLS * CELLS];
        for (area, color) in fills {
            // Without a hair more, a cell could fall between two fills that abut.
            for ([x, y], _) in self.cells_in(area.grown(self.step / 4.0)) {
                colors[y * CELLS + x] = *color;
            }
        }
        for [x, y] in all_cells() {
            let own = colors[y * CELLS + x];
            let around = [[x.wrapping_sub(1), y], [x + 1, y], [x, y.wrapping_sub(1)], [x, y + 1]];
            let is_alike =
                |[x, y]: [usize; 2]| x >= CELLS || y >= CELLS || colors[y * CELLS + x] == own;
            if own.is_some() && around.into_iter().all(is_alike) {
                self.raise([x, y], FILL, 1.0);
            }
        }
    }

    fn paint_rule(&mut self, rule: Rect) {
        let reach = 2.0 * RULE_REACH * self.step;
        // It runs on by a cell, so that rules which meet in a corner touch.
        let length = rule.width().max(rule.height()) + CELL as f32 * self.step;
        let (channel, band) = if rule.width() >= rule.height() {
            (RULES[0], rule.centered(length, reach))
        } else {
            (RULES[1], rule.centered(reach, length))
        };
        let thickness = rule.width().min(rule.height()) / self.step / LENGTH_UNIT;
        for (cell, point) in self.cells_in(band.grown(self.step)) {
            self.raise(cell, channel, self.cover(band, point));
            self.targets.set(cell, THICKNESS, thickness, LENGTH_WEIGHT / 4.0);
        }
    }

    fn paint_word(&mut self, word: &LabelledWord) {
        let bounds = word.bounds;
        if word.is_illegible {
            for ([x, y], _) in self.cells_in(bounds.grown(self.step)) {
                self.targets.weights.cell_mut(x, y)[KERNEL] = 0.0;
            }
            return;
        }
        let inset = 2.0 * KERNEL_INSET * self.step;
        let along = |length: f32| (length - inset).max(inset);
        let across = |height: f32| (KERNEL_HEIGHT * height).max(LOWEST_KERNEL * self.step);
        let kernel = if word.rotation.index().is_multiple_of(2) {
            bounds.centered(along(bounds.width()), across(bounds.height()))
        } else {
            bounds.centered(across(bounds.width()), along(bounds.height()))
        };
        let cells = kernel.area() / (CELL as f32 * self.step).powi(2);
        let emphasis = (SMALL_KERNEL / cells).clamp(1.0, MOST_EMPHASIS);
        let crop_quarters = if self.is_upside_down { 2 } else { 0 };
        let quarters = (word.rotation.index() + crop_quarters) % 4;
        let steps = [self.frame.across, self.frame.down].map(|[x, y]| x.hypot(y));
        for (cell, [x, y]) in self.cells_in(kernel.grown(self.step)) {
            self.raise(cell, KERNEL, self.cover(kernel, [x, y]));
            let weights = self.targets.weights.cell_mut(cell[0], cell[1]);
            weights[KERNEL] = emphasis * KERNEL_WEIGHT;
            weights[RULES[0]] = emphasis * RULE_WEIGHT;
            let mut distances = [x - bounds.x0, y - bounds.y0, bounds.x1 - x, bounds.y1 - y];
            distances.rotate_right(crop_quarters);
            for (side, distance) in distances.into_iter().enumerate() {
                let pixels = distance / steps[side % 2];
                if pixels < FURTHEST_EDGE {
                    self.targets.set(
                        cell,
                        EDGES + side,
                        pixels / LENGTH_UNIT,
                        emphasis * LENGTH_WEIGHT,
                    );
                }
            }
            for (channel, turns) in TURNED.into_iter().zip(1..) {
                self.targets.set(cell, channel, f32::from(turns == quarters), TURN_WEIGHT);
            }
        }
    }
}
