//! Puts a sheet on the pixel grid, and gives every bit of ink to a label.

use std::rc::Rc;

use image::RgbaImage;
use resvg::tiny_skia::{LineJoin, Path, PathBuilder, Stroke, Transform};

use super::glyphs::{GlyphCache, PHASES, Stamp, outline};
use super::hyphens::mark_hyphenated;
use super::pictures::{Pixels, resized};
use super::tables::{CellWord, MarkedTable};
use super::words::OpenWord;
use crate::error::{Error, Result};
use crate::page::{Block, BlockKind, Fill, Page, Rect, Role, Word};
use crate::synth::drawing::{BLACK, Color, GridLines, HALF_CAPITAL};
use crate::synth::fonts::Fonts;
use crate::synth::latex::{GlyphRun, Marks, Op};

/// Points by which ink may overhang its frame, as italics and tick labels do.
const OVERHANG: f32 = 7.0;
/// In points. A box that is thinner keeps its thickness when it is put on whole pixels, and any other its edges.
const THIN: f32 = 4.0;

pub(super) enum Paint {
    Glyph {
        stamp: Rc<Stamp>,
        x: i32,
        y: i32,
        phase: usize,
    },
    Box(Rect),
    Path(Path),
    /// Its colour multiplies what lies under it.
    Overprint(Path),
    /// It has as many pixels as its box. Its colour tells only whether it has any.
    Picture(Rect, RgbaImage),
}

/// A page's record and what is painted on it, in order.
pub(crate) struct Scene {
    pub page: Page,
    pub(super) paints: Vec<(Paint, Color)>,
}

#[derive(Clone, Copy)]
enum Owner {
    Nothing,
    Block(usize),
    Table(usize),
    Cell(usize, usize),
}

struct Builder<'a> {
    fonts: &'a Fonts,
    glyphs: &'a mut GlyphCache,
    marks: &'a Marks,
    pictures: &'a [Pixels],
    /// Pixels per point.
    scale: f32,
    scene: Scene,
    /// Each with the hull of its ink, once it has any.
    blocks: Vec<(Block, Option<Rect>)>,
    tables: Vec<MarkedTable<'a>>,
    /// Each block and table so far, and the one that ink now belongs to.
    owners: Vec<Owner>,
    owner: Owner,
    /// The places in `owners` at which floats begin.
    floats: Vec<usize>,
    frame: Rect,
    open: Option<OpenWord>,
    /// Whether the next word opens a list item or a table's note.
    opens_item: bool,
    in_leader: bool,
    overprints: bool,
    /// The formula in a line or cell that glyphs of mathematics now belong to.
    formula: Option<&'a String>,
}

impl Scene {
    /// Fills a blank `page`. `pictures` are those of `marks`, and `unique` tells whether every cell
    /// word occurs once on the page. An error here is a page that must be drawn again.
    pub(in crate::synth) fn new(
        page: Page,
        ops: &[Op],
        marks: &Marks,
        pictures: &[Pixels],
        unique: bool,
        fonts: &Fonts,
        glyphs: &mut GlyphCache,
    ) -> Result<Self> {
        let scale = page.dpi.map_or(1.0, |dpi| dpi as f32 / 72.0);
        let mut builder = Builder {
            fonts,
            glyphs,
            marks,
            scale,
            frame: page.bounds(),
            scene: Scene { page, paints: Vec::new() },
            blocks: Vec::new(),
            tables: Vec::new(),
            owners: Vec::new(),
            owner: Owner::Nothing,
            floats: Vec::new(),
            open: None,
            opens_item: false,
            in_leader: false,
            overprints: false,
            pictures,
            formula: None,
        };
        ops.iter().try_for_each(|op| builder.apply(op))?;
        builder.close_word()?;

        let Builder { mut scene, blocks, tables, owners, floats, .. } = builder;
        if tables.len() != marks.tables.len() {
            return Err(unexpected("table"));
        }
        for marked in tables {
            let table = marked.into_table(&scene.page, scale, unique)?;
            scene.page.tables.push(table);
        }
        // Pages are written in reading order. A block without ink is none.
        let (mut blocks, mut order) = (blocks.into_iter(), 0..);
        let mut float_starts = Vec::new();
        for (place, owner) in owners.into_iter().enumerate() {
            if floats.contains(&place) {
                float_starts.push(order.start);
            }
            if let Owner::Table(table) = owner {
                scene.page.tables[table].order = order.next();
            } else if let Some((block, Some(bounds))) = blocks.next() {
                scene.page.blocks.push(Block { bounds, order: order.next(), ..block });
            }
        }
        link_captions(&mut scene.page, &float_starts);
        mark_hyphenated(&mut scene.page, &marks.prose);
        scene.page.faults().into_iter().next().map_or(Ok(scene), Err)
    }
}

/// A float's table or figure comes first in it, unless its caption does. `starts` are in reading order.
fn link_captions(page: &mut Page, starts: &[usize]) {
    for caption in page.blocks.iter_mut().filter(|block| block.kind == BlockKind::Caption) {
        let start = starts.iter().rfind(|&&start| Some(start) <= caption.order);
        caption.caption_of = start.map(|&start| start + usize::from(caption.order == Some(start)));
    }
}

fn unexpected(thing: &str) -> Error {
    Error::new(format!("the mark of a {thing} is missing from the page, or out of place"))
}

impl<'a> Builder<'a> {
    fn apply(&mut self, op: &Op) -> Result<()> {
        // A formula may begin in the middle of a word, as after a bracket.
        if !matches!(op, Op::Text(_) | Op::Formula(_)) {
            self.close_word()?;
        }
        match *op {
            Op::Frame(area) => {
                self.frame =
                    area.grown(OVERHANG).scaled(self.scale).intersection(&self.scene.page.bounds());
                self.owner = Owner::Nothing;
                self.overprints = false;
            }
            Op::Block(kind) => {
                self.owner = Owner::Block(self.blocks.len());
                self.formula = None;
                let block = Block::new(kind, Rect::default(), Vec::new());
                self.blocks.push((Block { role: Some(Role::usual_for(kind)), ..block }, None));
                self.owners.push(self.owner);
                self.opens_item = kind == BlockKind::List;
            }
            Op::Role(role) => {
                let Owner::Block(block) = self.owner else { return Err(unexpected("block")) };
                self.blocks[block].0.role = Some(role);
                self.opens_item = matches!(role, Role::ListItem | Role::Footnote);
            }
            Op::Float => self.floats.push(self.owners.len()),
            Op::Table { index, x, y, sideways } => {
                let labels = self.marks.tables.get(index).filter(|_| index == self.tables.len());
                let labels = labels.ok_or_else(|| unexpected("table"))?;
                self.tables.push(MarkedTable::new(labels, [x, y], sideways));
                self.owner = Owner::Table(index);
                self.owners.push(self.owner);
            }
            Op::Cell(cell) => self.enter_cell(cell)?,
            Op::Entry => {
                let table = self.table()?;
                let GridLines::Typeset { entries, .. } = &table.labels.grid else {
                    return Err(unexpected("tabular"));
                };
                let cell = *entries.get(table.tabular.entries).ok_or_else(|| unexpected("cell"))?;
                table.tabular.entries += 1;
                self.enter_cell(cell)?;
            }
            Op::RowEnd(y) => self.table()?.tabular.row_ends.push(y),
            Op::ColumnEdge(x) => self.table()?.tabular.column_edges.push(x),
            Op::TabularEnd => self.owner = Owner::Nothing,
            Op::Formula(index) => self.formula = self.marks.formulas.get(index),
            Op::Display(index) => {
                let Owner::Block(block) = self.owner else { return Err(unexpected("formula")) };
                self.blocks[block].0.latex = self.marks.formulas.get(index).cloned();
            }
            Op::Leader(on) => self.in_leader = on,
            Op::Overprint => self.overprints = true,
            Op::Picture { index, area } => self.paint_picture(index, area)?,
            Op::Text(ref run) if self.overprints => self.paint_outlines(run)?,
            Op::Text(ref run) if run.degrees != 0.0 && !run.is_turned() => {
                return Err(Error::new("slanted text lies outside any stamp"));
            }
            Op::Text(ref run) => self.add_run(run)?,
            Op::Box { area, color, fill } => self.paint_box(area, color, fill)?,
            Op::Path { ref points, stroke, color } => self.paint_path(points, stroke, color)?,
        }
        Ok(())
    }

    /// The one that the ink belongs to.
    fn owning_table(&mut self) -> Option<&mut MarkedTable<'a>> {
        match self.owner {
            Owner::Table(table) | Owner::Cell(table, _) => Some(&mut self.tables[table]),
            Owner::Nothing | Owner::Block(_) => None,
        }
    }

    /// For a mark that makes sense only inside a table.
    fn table(&mut self) -> Result<&mut MarkedTable<'a>> {
        self.owning_table().ok_or_else(|| unexpected("cell"))
    }

    fn enter_cell(&mut self, cell: usize) -> Result<()> {
        self.formula =
            self.table()?.labels.formulas.get(cell).ok_or_else(|| unexpected("cell"))?.as_ref();
        self.owner = Owner::Cell(self.tables.len() - 1, cell);
        Ok(())
    }

    fn add_run(&mut self, run: &GlyphRun) -> Result<()> {
        let ink = self.paint_glyphs(run);
        if run.text.is_empty() {
            return ink.map_or(Ok(()), |ink| self.claim_drawn(ink));
        }
        if !self.open.as_ref().is_some_and(|open| self.in_leader || open.goes_on_with(run)) {
            if let Owner::Block(block) = self.owner
                && self.blocks[block].0.kind == BlockKind::Note
                && let Some(open) = self.open.as_mut().filter(|_| !run.is_math)
            {
                open.raise_before(run);
            }
            self.close_word()?;
        }
        let open = self.open.get_or_insert_with(|| OpenWord::new(run, self.fonts, self.scale));
        open.push(run, ink);
        if run.is_math && open.word.latex.is_none() {
            open.word.latex = self.formula.cloned();
        }
        Ok(())
    }

    fn paint_glyphs(&mut self, run: &GlyphRun) -> Option<Rect> {
        let [x, y] = run.start;
        let rise = HALF_CAPITAL * run.font.size;
        let (x0, y0) = if run.is_turned() { (x - rise, y) } else { (x, y - rise) };
        let here = Rect::new(x0, y0, x, y).scaled(self.scale);
        let lies_under = |fill: &Fill| fill.bounds.grown(1.0).contains_center_of(&here);
        let strong = run.color == BLACK && !self.scene.page.fills.iter().any(lies_under);
        let mut ink = None;
        for glyph in &run.glyphs {
            let stamp =
                self.glyphs.stamp(self.fonts, run.font, glyph.id, self.scale, run.is_turned());
            let Some(stamp) = stamp else { continue };
            let quarters = nearest(glyph.x * self.scale * PHASES as f32);
            let x = quarters.div_euclid(PHASES as i32);
            let phase = quarters.rem_euclid(PHASES as i32) as usize;
            let y = nearest(glyph.y * self.scale);
            if let Some(own) = stamp.ink(phase, strong) {
                own.shifted(x as f32, y as f32).add_to(&mut ink);
            }
            self.scene.paints.push((Paint::Glyph { stamp, x, y, phase }, run.color));
        }
        ink
    }

    /// Rules and fills take whole pixels, as PDF viewers give them, so thin ones stay sharp.
    fn paint_box(&mut self, points: Rect, color: Color, fill: bool) -> Result<()> {
        let area = points.scaled(self.scale);
        let snap = |from: f32, to: f32| {
            let length = (to - from).round().max(1.0);
            let start = ((from + to - length) / 2.0).round();
            if fill || length > THIN * self.scale {
                (from.round(), to.round().max(from.round() + 1.0))
            } else {
                (start, start + length)
            }
        };
        let ((x0, x1), (y0, y1)) = (snap(area.x0, area.x1), snap(area.y0, area.y1));
        let area = Rect::new(x0, y0, x1, y1);
        self.scene.paints.push((Paint::Box(area), color));
        if fill {
            self.scene.page.fills.push(Fill::new(area, color));
            if let Some(table) = self.owning_table() {
                area.add_to(&mut table.fills);
            }
            return self.claim(area, false);
        }
        if let Some(table) = self.owning_table() {
            table.tabular.rules.push(points);
        }
        self.add_rule(area)
    }

    fn add_rule(&mut self, area: Rect) -> Result<()> {
        self.scene.page.rules.push(area);
        if let Some(table) = self.owning_table() {
            area.add_to(&mut table.rules);
        }
        self.claim(area, false)
    }

    fn paint_path(&mut self, points: &[[f32; 2]], stroke: Option<f32>, color: Color) -> Result<()> {
        let mut builder = PathBuilder::new();
        for (index, point) in points.iter().enumerate() {
            let [x, y] = point.map(|length| length * self.scale);
            if index == 0 { builder.move_to(x, y) } else { builder.line_to(x, y) }
        }
        let mut path = builder.finish();
        if let Some(width) = stroke.map(|width| width * self.scale) {
            let stroke = Stroke { width, line_join: LineJoin::Bevel, ..Stroke::default() };
            path = path.and_then(|path| path.stroke(&stroke, 1.0));
        }
        path.map_or(Ok(()), |path| self.fill_path(path, color))
    }

    /// The letters of a stamp are shapes.
    fn paint_outlines(&mut self, run: &GlyphRun) -> Result<()> {
        let pixels = run.font.size * self.scale;
        for glyph in &run.glyphs {
            let transform = Transform::from_scale(pixels, -pixels)
                .post_rotate(-run.degrees)
                .post_translate(glyph.x * self.scale, glyph.y * self.scale);
            let path = outline(self.fonts, run.font, glyph.id);
            if let Some(path) = path.and_then(|path| path.transform(transform)) {
                self.fill_path(path, run.color)?;
            }
        }
        Ok(())
    }

    fn paint_picture(&mut self, index: usize, place: Rect) -> Result<()> {
        let (area, shown) =
            self.pictures.get(index).ok_or_else(|| unexpected("picture"))?.fit(place);
        let [x0, y0, x1, y1] = area.scaled(self.scale).edges().map(f32::round);
        let area = Rect::new(x0, y0, x1.max(x0 + 1.0), y1.max(y0 + 1.0));
        self.claim_drawn(area)?;
        let mut colors = shown.pixels().map(|pixel| [pixel[0], pixel[1], pixel[2]]);
        let color =
            colors.find(|[red, green, blue]| red != green || green != blue).unwrap_or(BLACK);
        self.scene.paints.push((Paint::Picture(area, resized(&shown, area)), color));
        Ok(())
    }

    fn fill_path(&mut self, path: Path, color: Color) -> Result<()> {
        let bounds = path.compute_tight_bounds().unwrap_or(path.bounds());
        let paint = if self.overprints { Paint::Overprint(path) } else { Paint::Path(path) };
        self.scene.paints.push((paint, color));
        let [x0, y0] = [bounds.left(), bounds.top()].map(f32::floor);
        self.claim_drawn(Rect::new(x0, y0, bounds.right().ceil(), bounds.bottom().ceil()))
    }

    /// For ink that is no word, rule or fill, which only a figure or formula may have.
    fn claim_drawn(&mut self, ink: Rect) -> Result<()> {
        match self.owner {
            Owner::Block(block) if is_drawn(self.blocks[block].0.kind) => self.claim(ink, false),
            _ => Err(Error::new("a path lies outside any figure or formula")),
        }
    }

    fn close_word(&mut self) -> Result<()> {
        let Some(mut open) = self.open.take() else { return Ok(()) };
        if self.in_leader {
            return open.ink.map_or(Ok(()), |ink| self.add_rule(ink));
        }
        let text = open.take_text();
        let Some(ink) = open.ink else {
            return Err(Error::new(format!("{text:?} is too faint to see at this resolution")));
        };
        let index = self.scene.page.words.len();
        let opens_item = std::mem::take(&mut self.opens_item);
        self.scene.page.words.push(Word { text: Some(text), bounds: ink, opens_item, ..open.word });
        match self.owner {
            Owner::Block(block) => self.blocks[block].0.words.push(index),
            Owner::Cell(table, cell) => {
                let baseline = open.baseline * self.scale;
                self.tables[table].words.push(CellWord { cell, word: index, baseline });
            }
            Owner::Nothing | Owner::Table(_) => {}
        }
        self.claim(ink, true)
    }

    /// Checks that ink stays in its frame, and adds it to its block. Only a figure or formula is
    /// more than its words.
    fn claim(&mut self, ink: Rect, is_word: bool) -> Result<()> {
        if !self.frame.contains(&ink) {
            return Err(Error::new("the content overflows its column"));
        }
        if let Owner::Block(block) = self.owner {
            let (block, hull) = &mut self.blocks[block];
            if is_word || is_drawn(block.kind) {
                ink.add_to(hull);
            }
        }
        Ok(())
    }
}

/// `round` is a call into the C library, which is too slow for every glyph.
fn nearest(value: f32) -> i32 {
    (value + 0.5f32.copysign(value)) as i32
}

fn is_drawn(kind: BlockKind) -> bool {
    matches!(kind, BlockKind::Figure | BlockKind::Formula)
}
