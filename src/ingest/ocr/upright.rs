//! A scanned or photographed page made flat, with its lines level and read from the left, and the way back.

use image::GrayImage;
use image::imageops::interpolate_bilinear;

use crate::page::{Mesh, Page, Rect, Rotation, Turn, Word};

pub(super) struct Upright {
    pub page: Page,
    /// The indices of the words that are upright on it.
    pub words: Vec<usize>,
    /// The page as it was given, without its labels.
    original: Page,
    rotation: Rotation,
    turn: Option<Turn>,
}

impl Upright {
    /// One for each direction that the page's words of these `indices` read in.
    pub(super) fn for_words(page: &Page, indices: &[usize]) -> Vec<Self> {
        let turn = Turn::straightening(&page.clone().with_square_pixels());
        let level = page.clone().straightened();
        // Words that are drawn as outlines do not tell their direction.
        let is_untold = level.words.iter().all(|word| word.rotation == 0);
        let is_sideways = is_untold && level.has_sideways_shapes();
        let direction = |word: &usize| match is_sideways {
            true => Rotation::UPWARDS,
            false => Rotation::of(&level.words[*word]),
        };
        let mut all = Vec::new();
        for rotation in Rotation::ALL {
            let words =
                Vec::from_iter(indices.iter().copied().filter(|it| direction(it) == rotation));
            if !words.is_empty() {
                let original = Page {
                    mesh: page.mesh.clone(),
                    pixel_aspect: page.pixel_aspect,
                    ..Page::new("", page.width, page.height, None)
                };
                let page = rotation.undo_page(level.clone());
                all.push(Self { page, words, original, rotation, turn });
            }
        }
        all
    }

    /// `words`, where they lie on the page as it was given.
    pub(super) fn restore(&self, words: Vec<Word>) -> Vec<Word> {
        let page = Page { words, ..Page::new("", self.page.width, self.page.height, None) };
        let mut page = self.rotation.inverse().undo_page(page);
        if let Some(mesh) = &self.original.mesh {
            page.bend(mesh.clone(), self.original.bounds());
            return page.words;
        }
        let stretch = self.original.pixel_aspect.map(Turn::stretching);
        let turns = self.turn.into_iter().chain(stretch);
        turns.fold(page, |page, turn| turn.reversed().page(page)).words
    }

    /// The grey at a point of the upright page. `image` has `scale` pixels to a unit of the page.
    pub(super) fn sampler(&self, image: &GrayImage, scale: f32) -> impl Fn(f32, f32) -> Option<u8> {
        let patches = match &self.original.mesh {
            Some(mesh) if self.rotation.index() % 2 == 1 => [mesh.rows - 1, mesh.columns - 1],
            Some(mesh) => [mesh.columns - 1, mesh.rows - 1],
            None => [1, 1],
        };
        let mut mesh = Mesh::new(self.page.bounds(), patches, |point| point);
        let dots = mesh.points.iter().map(|&[x, y]| Word::new(None, Rect::new(x, y, x, y)));
        for (point, dot) in self.restore(dots.collect()).into_iter().enumerate() {
            mesh.points[point] = dot.polygon.unwrap_or(dot.bounds.corners())[0];
        }
        move |x, y| {
            let [x, y] = mesh.to_picture([x, y]);
            // A pixel's value is that at its middle.
            interpolate_bilinear(image, scale * x - 0.5, scale * y - 0.5).map(|pixel| pixel[0])
        }
    }
}
