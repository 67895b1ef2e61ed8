//! The marks of a sheet, which can still be moved onto a straighter one.

use super::super::network::Network;
use super::super::picture::Picture;
use super::answers::Answers;
use super::areas::{figure_outlines, fill_outlines};
use super::fills::{Sheet, fills_of};
use super::rules::{Trace, boxes_of, traces_of};
use super::words::{kernels_of, odds_of_upside_down, word_of};
use crate::page::{Block, BlockKind, Mesh, Page, Point, Rect, Word};

pub(crate) struct Marks {
    pub words: Vec<Word>,
    /// The mean log-odds that they are upside down. Without words, it is no number.
    pub odds_of_upside_down: f32,
    /// The horizontal ones, and the vertical ones.
    pub rules: [Vec<Trace>; 2],
    fills: Vec<Vec<Point>>,
    figures: Vec<Vec<Point>>,
}

impl Marks {
    /// On the sheet of `mesh`.
    pub(crate) fn find(picture: &Picture, mesh: &Mesh, network: &Network) -> Self {
        let answers = Answers::of(picture, mesh, network);
        let kernels = kernels_of(&answers);
        Self {
            odds_of_upside_down: odds_of_upside_down(&kernels, &answers),
            words: kernels.iter().map(|kernel| word_of(kernel, &answers)).collect(),
            rules: [0, 1].map(|along| traces_of(&answers, along)),
            fills: fill_outlines(&answers),
            figures: figure_outlines(&answers),
        }
    }

    /// Takes them from the sheet of one mesh to that of another.
    pub(crate) fn transfer(&mut self, from: &Mesh, to: &Mesh) {
        let moved = |point: Point| to.to_flat(from.to_picture(point));
        for word in &mut self.words {
            // By the middles of its sides, so that a small turn does not make it larger.
            let Rect { x0, y0, x1, y1 } = word.bounds;
            let (x, y) = (word.bounds.center_x(), word.bounds.center_y());
            word.bounds = Rect::around([[x0, y], [x, y0], [x1, y], [x, y1]].map(moved));
        }
        let rules = self.rules.iter_mut().flatten().map(|rule| &mut rule.points);
        for point in rules.chain(&mut self.fills).chain(&mut self.figures).flatten() {
            *point = moved(*point);
        }
    }

    /// The flat page that they make on the sheet of `mesh`.
    pub(crate) fn into_page(self, picture: &Picture, mesh: &Mesh) -> Page {
        let figure = |outline: Vec<Point>| {
            Some(Block::new(BlockKind::Figure, Rect::around_points(outline)?, Vec::new()))
        };
        Page {
            words: self.words,
            rules: [0, 1].map(|along| boxes_of(&self.rules[along], along)).concat(),
            fills: fills_of(&self.fills, &Sheet { picture, mesh }),
            blocks: self.figures.into_iter().filter_map(figure).collect(),
            ..Page::new("", mesh.width, mesh.height, None)
        }
    }
}
