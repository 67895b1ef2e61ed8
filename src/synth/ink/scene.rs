//! Puts a sheet on the pixel grid, and gives every bit of ink to a label.

use std::rc::Rc;

use resvg::tiny_skia::{LineJoin, Path, PathBuilder, Stroke};

use super::glyphs::{GlyphCache, PHASES, Stamp};
use super::tables::MarkedTable;
use crate::error::{Error, Result};
use crate::page::{Block, BlockKind, Fill, Page, Rect, Word};
use crate::synth::fonts::{Font, Fonts};
use crate::synth::plan::{Color, PagePlan};
use crate::synth::tex::{Glyph, Op, Sheet};

/// Points by which ink may overhang its frame, as italics and tick labels do.
const OVERHANG: f32 = 7.0;
/// Runs of glyphs this close, in ems, are one word.
const SAME_WORD: f32 = 0.1;

pub(super) enum Paint {
    Glyph { stamp: Rc<Stamp>, x: i32, y: i32, phase: usize },
    Box(Rect),
    Path(Path),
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

/// A word, or a leader, that the next run of glyphs may go on with.
struct Open {
    text: String,
    ink: Option<Rect>,
    end: [f32; 2],
}

struct Builder<'a> {
    fonts: &'a Fonts,
    glyphs: &'a mut GlyphCache,
    /// Pixels per point.
    scale: f32,
    scene: Scene,
    blocks: Vec<(BlockKind, Option<Rect>, Vec<usize>)>,
    tables: Vec<MarkedTable>,
    owner: Owner,
    frame: Rect,
    open: Option<Open>,
    in_leader: bool,
}

impl Scene {
    /// An error here is a page that must be drawn again.
    pub(in crate::synth) fn new(
        sheet: Sheet,
        plan: &PagePlan,
        dpi: u32,
        unique: bool,
        fonts: &Fonts,
        glyphs: &mut GlyphCache,
    ) -> Result<Self> {
        let scale = dpi as f32 / 72.0;
        let mut page =
            Page::new("", (plan.width * scale).round(), (plan.height * scale).round(), Some(dpi));
        page.column_style = Some(plan.column_style);
        let (frame, scene) = (page.bounds(), Scene { page, paints: Vec::new() });
        let mut builder = Builder {
            fonts,
            glyphs,
            scale,
            scene,
            blocks: Vec::new(),
            tables: Vec::new(),
            owner: Owner::Nothing,
            frame,
            open: None,
            in_leader: false,
        };
        sheet.ops.into_iter().try_for_each(|op| builder.apply(op))?;
        builder.close_word()?;

        let Builder { mut scene, blocks, tables, .. } = builder;
        scene.page.blocks = blocks
            .into_iter()
            .filter_map(|(kind, ink, words)| Some(Block::new(kind, ink?, words)))
            .collect();
        let planned = plan.tables();
        if !tables.iter().map(|table| table.index).eq(0..planned.len()) {
            return Err(Error::new("a table's mark is missing from the page"));
        }
        for (marked, labels) in tables.into_iter().zip(planned) {
            let table = marked.into_table(labels, &scene.page, scale, unique)?;
            scene.page.tables.push(table);
        }
        scene.page.faults().into_iter().next().map_or(Ok(scene), Err)
    }
}

impl Builder<'_> {
    fn apply(&mut self, op: Op) -> Result<()> {
        if !matches!(op, Op::Text { .. }) {
            self.close_word()?;
        }
        match op {
            Op::Frame(area) => {
                let (area, page) =
                    (area.grown(OVERHANG).scaled(self.scale), self.scene.page.bounds());
                self.frame = Rect::new(
                    area.x0.max(0.0),
                    area.y0.max(0.0),
                    area.x1.min(page.x1),
                    area.y1.min(page.y1),
                );
                self.owner = Owner::Nothing;
            }
            Op::Block(kind) => {
                self.owner = Owner::Block(self.blocks.len());
                self.blocks.push((kind, None, Vec::new()));
            }
            Op::Table { index, x, y } => {
                self.owner = Owner::Table(self.tables.len());
                self.tables.push(MarkedTable {
                    index,
                    origin: [x, y],
                    rules: None,
                    words: Vec::new(),
                });
            }
            Op::Cell(cell) => match self.owner {
                Owner::Table(table) | Owner::Cell(table, _) => {
                    self.owner = Owner::Cell(table, cell)
                }
                _ => return Err(Error::new("a cell's mark lies outside any table")),
            },
            Op::Leader(on) => self.in_leader = on,
            Op::Text { text, font, color, turned, start, end, glyphs } => {
                let ink = self.paint_glyphs(&glyphs, font, color, turned);
                let goes_on = |open: &Open| {
                    self.in_leader
                        || (open.end[0] - start[0]).abs() < SAME_WORD * font.size
                            && (open.end[1] - start[1]).abs()
                                < if turned { SAME_WORD } else { 0.6 } * font.size
                };
                match self.open.as_ref().is_some_and(goes_on).then_some(&mut self.open) {
                    Some(Some(open)) => {
                        open.text.push_str(&text);
                        (open.ink, open.end) = (Rect::hull(open.ink.into_iter().chain(ink)), end);
                    }
                    _ => {
                        self.close_word()?;
                        self.open = Some(Open { text, ink, end });
                    }
                }
            }
            Op::Box { area, color, fill } => self.paint_box(area, color, fill)?,
            Op::Path { points, stroke, color } => self.paint_path(&points, stroke, color)?,
        }
        Ok(())
    }

    fn paint_glyphs(
        &mut self,
        glyphs: &[Glyph],
        font: Font,
        color: Color,
        turned: bool,
    ) -> Option<Rect> {
        let here =
            Rect::new(glyphs.first()?.x, glyphs[0].y - 0.3 * font.size, glyphs[0].x, glyphs[0].y)
                .scaled(self.scale);
        let strong = color == [0; 3]
            && !self
                .scene
                .page
                .fills
                .iter()
                .any(|fill| fill.bounds.grown(1.0).contains_center_of(&here));
        let mut ink = None;
        for glyph in glyphs {
            let Some(stamp) = self.glyphs.stamp(self.fonts, font, glyph.id, self.scale, turned)
            else {
                continue;
            };
            let quarters = (glyph.x * self.scale * PHASES as f32).round() as i32;
            let (x, phase) =
                (quarters.div_euclid(PHASES as i32), quarters.rem_euclid(PHASES as i32) as usize);
            let y = (glyph.y * self.scale).round() as i32;
            ink = Rect::hull(
                ink.into_iter()
                    .chain(stamp.ink(phase, strong).map(|ink| ink.shifted(x as f32, y as f32))),
            );
            self.scene.paints.push((Paint::Glyph { stamp, x, y, phase }, color));
        }
        ink
    }

    /// Rules and fills take whole pixels, as PDF viewers give them, so thin ones stay sharp.
    fn paint_box(&mut self, area: Rect, color: Color, fill: bool) -> Result<()> {
        let area = area.scaled(self.scale);
        let snap = |from: f32, to: f32| {
            let length = (to - from).round().max(1.0);
            let start = ((from + to - length) / 2.0).round();
            if fill || length > 4.0 * self.scale {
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
            self.claim(area, false)
        } else {
            self.add_rule(area)
        }
    }

    fn add_rule(&mut self, area: Rect) -> Result<()> {
        self.scene.page.rules.push(area);
        if let Owner::Table(table) = self.owner {
            let rules = &mut self.tables[table].rules;
            *rules = Some(rules.map_or(area, |hull| hull.union(&area)));
        }
        self.claim(area, false)
    }

    fn paint_path(&mut self, points: &[[f32; 2]], stroke: Option<f32>, color: Color) -> Result<()> {
        let mut builder = PathBuilder::new();
        for (index, [x, y]) in
            points.iter().map(|point| point.map(|length| length * self.scale)).enumerate()
        {
            if index == 0 { builder.move_to(x, y) } else { builder.line_to(x, y) }
        }
        let outlined = |path: Path| match stroke {
            Some(width) => path.stroke(
                &Stroke {
                    width: width * self.scale,
                    line_join: LineJoin::Bevel,
                    ..Stroke::default()
                },
                1.0,
            ),
            None => Some(path),
        };
        let Some(path) = builder.finish().and_then(outlined) else { return Ok(()) };
        let bounds = path.bounds();
        self.scene.paints.push((Paint::Path(path), color));
        match self.owner {
            Owner::Block(block)
                if matches!(self.blocks[block].0, BlockKind::Figure | BlockKind::Formula) =>
            {
                self.claim(
                    Rect::new(
                        bounds.left().floor(),
                        bounds.top().floor(),
                        bounds.right().ceil(),
                        bounds.bottom().ceil(),
                    ),
                    false,
                )
            }
            _ => Err(Error::new("a path lies outside any figure or formula")),
        }
    }

    fn close_word(&mut self) -> Result<()> {
        let Some(Open { text, ink, .. }) = self.open.take() else { return Ok(()) };
        let ink = match ink {
            Some(ink) if self.in_leader => return self.add_rule(ink),
            Some(ink) => ink,
            None if self.in_leader => return Ok(()),
            None => {
                return Err(Error::new(format!("{text:?} is too faint to see at this resolution")));
            }
        };
        let index = self.scene.page.words.len();
        self.scene.page.words.push(Word::new(Some(text), ink));
        match self.owner {
            Owner::Block(block) => self.blocks[block].2.push(index),
            Owner::Cell(table, cell) => self.tables[table].words.push((cell, index)),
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
            let (kind, hull, _) = &mut self.blocks[block];
            if is_word || matches!(kind, BlockKind::Figure | BlockKind::Formula) {
                *hull = Some(hull.map_or(ink, |hull| hull.union(&ink)));
            }
        }
        Ok(())
    }
}
