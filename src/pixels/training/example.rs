//! A labelled picture, with its labels as they lie on the flat sheet.

use image::GrayImage;
use rand::{Rng, RngExt};

use super::super::picture::Picture;
use super::clutter::add_clutter;
use crate::error::Result;
use crate::page::{
    Bands, BlockKind, Homography, Mesh, Page, Point, Polygon, Rect, Rotation, median,
    parse_hex_color,
};

/// A word with an ascender and a descender is about this share of its type size high.
const TEXT_HEIGHT: f32 = 0.9;
/// A fill with no channel darker than this does not show on paper.
const WHITE: u8 = 250;
/// A fill over more than this share of the sheet is its paper.
const PAPER_SHARE: f32 = 0.8;
/// With this many patches each way, a mesh follows a perspective to a fraction of a pixel.
const PATCHES: usize = 16;
/// The share of photographs whose desk is given a coarse grain.
const CLUTTERED: f64 = 0.35;

type ImageSource = Box<dyn Fn() -> Result<GrayImage> + Send + Sync>;

pub(super) struct LabelledWord {
    pub bounds: Rect,
    pub size: f32,
    pub rotation: Rotation,
    pub is_illegible: bool,
}

/// It keeps little more than boxes, and reads its picture when it is needed, so thousands fit in memory.
pub(crate) struct Example {
    image: ImageSource,
    /// The picture's width and height in the mesh's units.
    size: [f32; 2],
    is_photographed: bool,
    pub(super) mesh: Mesh,
    /// That of most of its words.
    pub(super) type_size: f32,
    pub(super) words: Vec<LabelledWord>,
    pub(super) rules: Vec<Rect>,
    /// In the order in which they were painted. A fill without a colour shows as paper.
    pub(super) fills: Vec<(Rect, Option<[u8; 3]>)>,
    pub(super) tables: Vec<Rect>,
    pub(super) figures: Vec<Rect>,
    pub(super) ignored: Vec<Rect>,
}

/// An example whose picture has been read.
pub(super) struct Loaded<'a> {
    pub example: &'a Example,
    pub picture: Picture,
    pub word_index: Bands,
}

impl Example {
    /// `None` for a page without words. `image` shows all of it, at any resolution.
    pub(crate) fn new(mut page: Page, image: ImageSource) -> Option<Self> {
        let size = [page.width, page.height];
        let is_photographed = page.mesh.is_some();
        let mesh = page.mesh.clone().unwrap_or_else(|| flat_mesh(&page));
        page.mesh = Some(mesh.clone());
        let flat = page.flattened();
        let sizes = flat.words.iter().filter_map(|word| word.size);
        let type_size = median(sizes).or(Some(flat.text_height()? / TEXT_HEIGHT))?;
        let words = flat.words.iter().map(|word| LabelledWord {
            bounds: word.bounds,
            size: word.size.unwrap_or(type_size),
            rotation: Rotation::of(word),
            is_illegible: word.illegible,
        });
        let fills = flat.fills.iter().map(|fill| {
            let color = fill.color.as_deref().and_then(parse_hex_color).unwrap_or_default();
            let is_paper = color.iter().all(|channel| *channel > WHITE)
                || fill.bounds.area() > PAPER_SHARE * flat.bounds().area();
            (fill.bounds, (!is_paper).then_some(color))
        });
        let figures = flat.blocks.iter().filter(|block| block.kind == BlockKind::Figure);
        let example = Self {
            image,
            size,
            is_photographed,
            mesh,
            type_size,
            words: words.collect(),
            fills: fills.collect(),
            tables: flat.tables.iter().map(|table| table.bounds).collect(),
            figures: figures.map(|block| block.bounds).collect(),
            rules: flat.rules,
            ignored: flat.ignored,
        };
        (type_size.is_normal() && !example.words.is_empty()).then_some(example)
    }

    pub(super) fn load(&self, rng: &mut impl Rng) -> Result<Loaded<'_>> {
        let mut image = (self.image)()?;
        if self.is_photographed && rng.random_bool(CLUTTERED) {
            let scale = image.width() as f32 / self.size[0];
            let outline = self.mesh.outline(self.mesh.sheet()).into_iter();
            let outline = Vec::from_iter(outline.map(|point| point.map(|length| length * scale)));
            add_clutter(&mut image, &outline, rng);
        }
        let word_index = Bands::in_points(self.words.iter().map(|word| word.bounds));
        Ok(Loaded { example: self, picture: Picture::new(image), word_index })
    }
}

impl Loaded<'_> {
    /// The picture's pixel at a point in the mesh's units.
    pub(super) fn pixel_at(&self, [x, y]: Point) -> Point {
        let (pixels, [width, height]) = (self.picture.bounds(), self.example.size);
        [x * pixels.x1 / width, y * pixels.y1 / height]
    }

    /// Whether the picture shows a point in the mesh's units.
    pub(super) fn shows(&self, point: Point) -> bool {
        (0..2).all(|axis| (0.0..self.example.size[axis]).contains(&point[axis]))
    }
}

/// The mesh of a sheet that is not bent. Its largest label tells any skew and perspective best.
fn flat_mesh(page: &Page) -> Mesh {
    let words = page.words.iter().map(|word| (word.bounds, word.polygon));
    let blocks = page.blocks.iter().map(|block| (block.bounds, block.polygon));
    let tables = page.tables.iter().map(|table| (table.bounds, table.polygon));
    let labels = words.chain(blocks).chain(tables);
    let largest = labels.max_by(|a, b| a.0.area().total_cmp(&b.0.area()));
    let warped = largest.and_then(|(_, polygon)| warped_mesh(polygon?, page.bounds()));
    warped.unwrap_or_else(|| Mesh::new(page.bounds(), [1, 1], |point| point))
}

/// Of the sheet that fills `picture`, and on which `label` is a rectangle.
fn warped_mesh(label: Polygon, picture: Rect) -> Option<Mesh> {
    let onto_label = Homography::onto(label)?;
    let side = |[x, y]: Point| (x - label[0][0]).hypot(y - label[0][1]);
    let label_size = [side(label[1]), side(label[3])];
    let in_labels = Rect::around(onto_label.inverse().apply(picture.corners()));
    let sheet = in_labels.stretched(label_size);
    let place = |[x, y]: Point| {
        onto_label.place([(sheet.x0 + x) / label_size[0], (sheet.y0 + y) / label_size[1]])
    };
    sheet.is_valid().then(|| Mesh::new(sheet, [PATCHES; 2], place))
}
