//! One page's boxes as a file gives them → truth that has been held against its image.

use std::path::Path;

use image::metadata::Orientation;

use super::classes::Class;
use super::images::ImageName;
use super::notes::Note;
use super::reading::{Assumption, Reading};
use super::structure::Structure;
use super::truth::{Truth, is_same_size, other_size};
use crate::error::{Error, Result};
use crate::ingest::{Header, Medium, SourceFile};
use crate::page::{Block, Page, Rect, Table, Word};

/// Shares may overshoot by this through rounding, as Ultralytics allows.
pub(super) const SHARE_SLACK: f32 = 0.01;
/// A hand may draw a box this share of the page over its edge. Further out, it is another image's.
const MAX_OVERHANG: f32 = 0.05;

pub(super) const MISSING: Note =
    ("images are missing", "put them beside their labels, or in images/");
const SHARES: Note = (
    "pages have only boxes within one pixel of the corner, which are read as shares of the image",
    "write pixels if they are not",
);
const TURNED: Note = (
    "images are turned by their EXIF orientation, and their boxes are turned with them",
    "see them with `check --overlays`",
);

#[derive(Default)]
pub(super) struct Labels {
    pub image: ImageName,
    /// From 1.
    pub page: Option<u32>,
    /// Of the image that was labelled.
    pub size: Option<[f32; 2]>,
    /// Boxes are shares of the image, not pixels.
    pub in_shares: bool,
    /// Each box is kept as a table until its class has been looked at.
    pub objects: Vec<(Class, Table)>,
    pub blocks: Vec<Block>,
    pub words: Vec<Word>,
    /// A lone table with rows and columns is a crop, as in PubTables-1M.
    pub may_be_crop: bool,
    /// Its tool always turns a photograph by its EXIF orientation before boxes are drawn on it.
    pub on_displayed: bool,
    /// Boxes on a PDF count from its bottom.
    pub from_bottom: bool,
}

impl Labels {
    /// Tools write a size of 0 where they do not know it.
    pub(super) fn new(image: ImageName, width: Option<f32>, height: Option<f32>) -> Self {
        let size = width.zip(height).filter(|&(width, height)| width > 0.0 && height > 0.0);
        Self { image, size: size.map(Into::into), ..Self::default() }
    }

    pub(super) fn add(&mut self, class: Class, area: Rect, confidence: Option<f32>) {
        self.objects.push((class, Table { confidence, ..Table::from_box(area) }));
    }

    /// No table fits within one pixel of the corner, so such boxes are shares too.
    pub(super) fn has_shares(&self) -> bool {
        let is_tiny = |area: Rect| area.edges().iter().all(|edge| edge.abs() <= 1.0 + SHARE_SLACK);
        self.in_shares
            || !self.objects.is_empty() && self.objects.iter().all(|(_, it)| is_tiny(it.bounds))
    }

    pub(super) fn into_truth(self, path: &Path, reading: &mut Reading) -> Result<Truth> {
        let place = self.image.name.clone().filter(|_| !self.image.has_own_file);
        self.with_image(path, reading).map_err(|error| match place {
            Some(name) if error.file().is_none() => error.at(name),
            _ => error,
        })
    }

    fn with_image(mut self, path: &Path, reading: &mut Reading) -> Result<Truth> {
        let file = reading.find_image(path, &self.image);
        if !self.in_shares && self.has_shares() {
            reading.note(SHARES, path);
            self.in_shares = true;
        }
        let mut page = match &file {
            // Results may be of a resized copy, and are scaled to their truth later.
            Some(file) if !(reading.is_results() && self.size.is_some()) => {
                self.fit_to(file, path, reading)?
            }
            _ => self.without_image(path, reading)?,
        };
        page.source.page = self.page.unwrap_or(1);
        (page.blocks, page.words) = (self.blocks, self.words);
        let mut structure = Structure::default();
        for (class, table) in self.objects {
            if reading.classes.is_table(&class)? {
                page.tables.push(table);
            } else {
                structure.add(class, table.bounds, &mut reading.classes);
            }
        }
        let has_grid = structure.apply(&mut page, &mut reading.classes)?;
        page.crop = has_grid && self.may_be_crop && page.tables.len() == 1;
        page.tables.iter().try_for_each(|table| check_on_page(&page, table.bounds, reading))?;
        let name = self.image.name.unwrap_or_else(|| path.to_string_lossy().into_owned());
        Ok(Truth { guessed_grid: !has_grid, ..finish(page, file, &name)? })
    }

    fn boxes(&mut self) -> impl Iterator<Item = &mut Rect> {
        let tables = self.objects.iter_mut().flat_map(|(_, table)| table.boxes_mut());
        let blocks = self.blocks.iter_mut().map(|block| &mut block.bounds);
        tables.chain(blocks).chain(self.words.iter_mut().map(|word| &mut word.bounds))
    }

    fn scale(&mut self, factors: [f32; 2]) {
        for area in self.boxes() {
            *area = area.stretched(factors);
        }
    }

    fn without_image(&mut self, path: &Path, reading: &mut Reading) -> Result<Page> {
        let Some(size @ [width, height]) = self.size else {
            if !reading.is_results() {
                return Err(Error::new("its image was not found")
                    .hint("put it beside the labels, or in images/"));
            }
            let side = if self.in_shares { Page::UNIT_SIZE } else { Page::UNKNOWN_SIZE };
            return Ok(Page::new("", side, side, None));
        };
        if !reading.is_results() {
            reading.note(MISSING, path);
        }
        if self.in_shares {
            self.scale(size);
        }
        Ok(Page::new("", width, height, Some(72)))
    }

    /// Takes the boxes to the units of the page in `file`, and gives that page.
    fn fit_to(&mut self, file: &SourceFile, path: &Path, reading: &mut Reading) -> Result<Page> {
        let number = self.page.unwrap_or(1);
        reading.images.mark_labelled(&file.path);
        let page = file.blank_page(number)?;
        let is_page_known =
            self.page.is_some() || reading.assumed([Assumption::FirstPage]).is_some();
        if !is_page_known && !self.objects.is_empty() && file.page_count()? > 1 {
            return Err(Error::new("has several pages, and its boxes name none")
                .in_file(&file.path)
                .hint("use a CSV with a page column, or pass --assume first-page"));
        }
        let header = (file.medium()? == Medium::Image).then(|| file.header(number)).transpose()?;
        let shown = [page.width, page.height];
        // Shares hold at any resolution, and a PDF has none.
        let may_scale = self.in_shares || header.is_none();
        let labelled = self.size.unwrap_or(shown);
        let fits = |size: [f32; 2]| {
            let skew = labelled[0] / labelled[1] * size[1] / size[0] - 1.0;
            is_same_size(size, labelled) || may_scale && skew.abs() <= SHARE_SLACK
        };
        let turned = header.filter(|header| header.orientation != Orientation::NoTransforms);
        let stored = |header: &Header| header.stored_size.map(|side| side as f32);
        let is_on_stored = match turned.map(|header| stored(&header)) {
            // Only a stated size that fits just one way tells.
            Some(stored) if self.size.is_none() || fits(shown) && fits(stored) => {
                self.is_on_stored(shown, stored, reading).map_err(|it| it.in_file(&file.path))?
            }
            Some(stored) => fits(stored),
            None => false,
        };
        let on_stored = turned.filter(|_| is_on_stored);
        let frame = on_stored.as_ref().map_or(shown, stored);
        if self.size.is_some() && !fits(frame) {
            return Err(other_size(file, shown, labelled));
        } else if self.in_shares {
            self.scale(frame);
        } else if may_scale {
            self.scale([frame[0] / labelled[0]; 2]);
        }
        if let Some(header) = on_stored {
            self.boxes().for_each(|area| *area = oriented(*area, frame, header.orientation));
            reading.note(TURNED, path);
        } else if self.from_bottom && header.is_none() && self.size.is_none() && !self.in_shares {
            self.boxes().for_each(|area| *area = flipped(*area, page.height));
        }
        Ok(page)
    }

    /// For a photograph that is turned for display, from the size `stored` to `shown`.
    fn is_on_stored(&self, shown: [f32; 2], stored: [f32; 2], reading: &Reading) -> Result<bool> {
        if let Some(stated) = reading.assumed([Assumption::Displayed, Assumption::Stored]) {
            return Ok(stated == Assumption::Stored);
        } else if self.on_displayed || self.objects.is_empty() {
            return Ok(false);
        }
        let holds_boxes = |[width, height]: [f32; 2]| {
            let allowed = with_overhang(Rect::new(0.0, 0.0, width, height));
            self.in_shares || self.objects.iter().all(|(_, it)| allowed.contains(&it.bounds))
        };
        if holds_boxes(shown) && holds_boxes(stored) {
            return Err(Error::new(
                "is turned by its EXIF orientation, and its boxes fit it either way",
            )
            .hint(
                "pass --assume displayed or --assume stored, and see them with `check --overlays`",
            ));
        }
        Ok(holds_boxes(stored))
    }
}

fn with_overhang(page: Rect) -> Rect {
    page.grown(MAX_OVERHANG * page.width().max(page.height()))
}

/// Labels that state no size can show in this way that they are another image's.
pub(super) fn check_on_page(page: &Page, table: Rect, reading: &Reading) -> Result<()> {
    let allowed = with_overhang(page.bounds());
    if table.is_valid() && !allowed.contains(&table) && !reading.is_results() {
        let (Page { width, height, .. }, edges) = (page, table.edges());
        return Err(Error::new(format!(
            "the table at {edges:?} lies off its page of {width} × {height}"
        ))
        .hint("use the image that was labelled"));
    }
    Ok(())
}

/// From the bottom of a page of that `height` to its top, or back.
pub(super) fn flipped(area: Rect, height: f32) -> Rect {
    Rect { y0: height - area.y1, y1: height - area.y0, ..area }
}

/// Where a box of the stored pixels is shown.
fn oriented(area: Rect, [width, height]: [f32; 2], orientation: Orientation) -> Rect {
    let flip_x = |area: Rect| Rect { x0: width - area.x1, x1: width - area.x0, ..area };
    let flip_y = |area: Rect| flipped(area, height);
    match orientation {
        Orientation::NoTransforms => area,
        Orientation::FlipHorizontal => flip_x(area),
        Orientation::FlipVertical => flip_y(area),
        Orientation::Rotate180 => flip_x(flip_y(area)),
        Orientation::Rotate90 => flip_y(area).transposed(),
        Orientation::Rotate270 => flip_x(area).transposed(),
        Orientation::Rotate90FlipH => area.transposed(),
        Orientation::Rotate270FlipH => flip_x(flip_y(area)).transposed(),
    }
}

/// Names the page after its file, or else `name`, and checks it.
pub(super) fn finish(mut page: Page, file: Option<SourceFile>, name: &str) -> Result<Truth> {
    let name = file.as_ref().map_or(name.into(), |file| file.path.to_string_lossy()).into_owned();
    page.id = Path::new(&name).file_stem().unwrap_or_default().to_string_lossy().into_owned();
    if page.source.page > 1 {
        page.id = format!("{}-{}", page.id, page.source.page);
    }
    page.source.file = Some(name.clone());
    page.check_structure()?;
    Ok(Truth { page, document: name, file, guessed_grid: true })
}

/// The hull of `area` once it is turned clockwise about `pivot`.
pub(super) fn rotated(area: Rect, degrees: f32, [x0, y0]: [f32; 2]) -> Rect {
    if degrees == 0.0 {
        return area;
    }
    let (sine, cosine) = degrees.to_radians().sin_cos();
    let turn = |[x, y]: [f32; 2]| {
        [x0 + (x - x0) * cosine - (y - y0) * sine, y0 + (x - x0) * sine + (y - y0) * cosine]
    };
    Rect::around(area.corners().map(turn))
}

/// Points as XML formats list them: `x,y x,y` or `x,y;x,y`.
pub(super) fn hull_of_listed(points: &str) -> Option<Rect> {
    let point = |pair: &str| {
        let (x, y) = pair.split_once(',')?;
        Some([x.parse().ok()?, y.parse().ok()?])
    };
    let pairs =
        points.split(|it: char| it == ';' || it.is_whitespace()).filter(|it| !it.is_empty());
    Rect::around_points(pairs.map(point).collect::<Option<Vec<_>>>()?)
}
