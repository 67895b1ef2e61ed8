//! Pages that are scans, with or without text added to them.

use hayro_interpret::{Image, ImageData, LumaData};
use image::{DynamicImage, GrayImage};
use kurbo::{Affine, Point};

use super::objects::has_name;
use super::paints::Paints;
use crate::ingest::segmenter::Segmenter;
use crate::page::{Page, Rect, Turn, Word};

/// The resolution at which a scan is read.
pub(super) const SCAN_DPI: u32 = 240;
/// The share of a page without text that images must cover for it to be read as a scan.
const BARE_COVER: f32 = 0.3;
/// That share for a page with text: a scan inside wide margins has more, and most figures less.
const STAMPED_COVER: f32 = 0.5;
/// Headers, stamps and legal notices come to fewer words than this, and a page of prose to more.
const MAX_STAMP_WORDS: usize = 150;
/// The fewest words in an image that make it a document, where a logo has a few.
const MIN_SCANNED_WORDS: usize = 12;
/// The share of a scan that is bare paper. Photographs and slide backgrounds have less.
const MIN_PAPER: f32 = 0.7;
/// In pixels to a point: 720 dpi.
const FINEST_ENTRY: f32 = 10.0;
/// Four samples a pixel keep the thin strokes of a scan of up to twice our resolution.
const SAMPLES: [(f64, f64); 4] = [(0.25, 0.25), (0.75, 0.25), (0.25, 0.75), (0.75, 0.75)];
/// In levels of grey: even a poor scan's paper is lighter.
pub(super) const LIGHT: u8 = 150;
/// In levels of grey: faint print differs from its paper by more, and stains by less.
const PRINT_CONTRAST: u8 = 50;

pub(super) fn may_be_scan(page: &Page, image_area: f32) -> bool {
    image_area > BARE_COVER * page.bounds().area()
}

/// Whether the page's images are worth a look. Invisible words are OCR's, and are taken to have
/// read the scan unless `doubts_layer`.
pub(super) fn may_be_stamped_scan(page: &Page, image_area: f32, doubts_layer: bool) -> bool {
    let visible = page.words.iter().filter(|word| word.color.is_some()).count();
    image_area > STAMPED_COVER * page.bounds().area()
        && visible <= MAX_STAMP_WORDS
        && (doubts_layer || page.words.len() - visible < MIN_SCANNED_WORDS)
}

/// `page` with the words, rules and fills of `image`, which shows all of it.
pub(super) fn segmented(page: &Page, image: DynamicImage, segmenter: &Segmenter) -> Page {
    let scanned = segmenter.segment(image, page.dpi);
    let turn = Turn::scaling(page.width / scanned.width);
    turn.page(Page { width: page.width, height: page.height, ..scanned })
}

/// `page` as a scan, if `images`, which show it without its text, are one. Text on bare paper is
/// kept, as on a letterhead. Text over the scan's own words is a stamp and is dropped, unless there
/// is so much that it fills in a form.
pub(super) fn as_stamped_scan(
    page: &Page,
    images: GrayImage,
    paints: &Paints,
    segmenter: &Segmenter,
) -> Option<Page> {
    if !is_paper(&images) {
        return None;
    }
    let mut scan = segmented(page, images.into(), segmenter);
    scan.words.retain(|word| !paints.hides_print(word.bounds));
    // Some programs show the text that OCR has read, in place of the print or over it.
    let is_read = |word: &&Word| {
        page.words.iter().any(|text| {
            text.bounds.contains_center_of(&word.bounds)
                && text.bounds.height() < 3.0 * word.bounds.height()
        })
    };
    let unread = scan.words.len() - scan.words.iter().filter(is_read).count();
    if unread < MIN_SCANNED_WORDS.max(scan.words.len() / 2) {
        return None;
    }
    let covers_print =
        |word: &Word| scan.words.iter().any(|print| word.bounds.contains_center_of(&print.bounds));
    let (stamped, mut kept): (Vec<Word>, Vec<Word>) =
        page.words.iter().filter(|word| word.color.is_some()).cloned().partition(covers_print);
    if 2 * stamped.len() > unread {
        kept.extend(stamped);
    }
    // With fewer words than a document has, the lines that were added are those of a stamp.
    if kept.len() >= MIN_SCANNED_WORDS && scan.rule_polygons.is_empty() {
        scan.rules.extend(&page.rules);
        scan.fills.extend(page.fills.iter().cloned());
    }
    scan.words.extend(kept);
    Some(scan)
}

/// Whether most of `image` is light and even. It is judged along rows, so that shadows don't count.
pub(super) fn is_paper(image: &[u8]) -> bool {
    let samples = || image.chunks_exact(7);
    let is_bare = |pixels: &&[u8]| pixels[0] > LIGHT && pixels[0].abs_diff(pixels[6]) < 24;
    samples().filter(is_bare).count() as f32 > MIN_PAPER * samples().len() as f32
}

/// What a canvas is for. Images that cannot be that are passed over, which saves most of the time.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sought {
    Anything,
    /// No photograph.
    Table,
    /// No logo. Those are made for print, in CMYK or at a resolution that no screen has.
    Entry,
}

/// The images of a part of a page, without its text and shapes.
pub(super) struct Canvas {
    pub area: Rect,
    pub image: GrayImage,
    pub is_painted: bool,
    pub sought: Sought,
}

impl Canvas {
    /// Blank, with `scale` pixels to a point.
    pub(super) fn new(area: Rect, scale: f32) -> Self {
        let [across, down] =
            [area.width(), area.height()].map(|side| ((side * scale) as u32).max(1));
        let image = GrayImage::from_pixel(across, down, image::Luma([255]));
        Self { area, image, is_painted: false, sought: Sought::Anything }
    }

    /// The pixels that show `part` of the page.
    fn pixels_of(&self, part: Rect) -> [std::ops::Range<u32>; 2] {
        let scale = self.image.width() as f32 / self.area.width();
        let part = part.shifted(-self.area.x0, -self.area.y0).scaled(scale);
        let [x0, y0, x1, y1] = part.edges().map(|edge| edge.round() as u32);
        [x0..x1.min(self.image.width()), y0..y1.min(self.image.height())]
    }

    /// Whether there is both ink and paper around `part`.
    pub(super) fn has_print_at(&self, part: Rect) -> bool {
        let [across, down] = self.pixels_of(part.grown(part.height() / 2.0));
        let levels = down.flat_map(|y| across.clone().map(move |x| self.image[(x, y)][0]));
        let (darkest, lightest) =
            levels.fold((u8::MAX, 0), |(low, high), it| (low.min(it), high.max(it)));
        lightest.saturating_sub(darkest) > PRINT_CONTRAST
    }

    /// Paints the `part` of the page that `image` covers.
    pub(super) fn paint(&mut self, image: &Image, transform: Affine, part: Rect) {
        let [across, down] = self.pixels_of(part);
        let is_cmyk = matches!(image, Image::Raster(it) if has_name(it.stream().dict(), "ColorSpace", "DeviceCMYK"));
        let is_logo = is_cmyk || image.width() as f32 > FINEST_ENTRY * part.width();
        if across.is_empty() || down.is_empty() || self.sought == Sought::Entry && is_logo {
            return;
        }
        let scale = f64::from(self.image.width() as f32 / self.area.width());
        let to_canvas = Affine::scale(scale)
            * Affine::translate((-f64::from(self.area.x0), -f64::from(self.area.y0)));
        let unit = Affine::scale_non_uniform(image.width().into(), image.height().into());
        let to_image = (to_canvas * transform * unit).inverse();
        let canvas = &mut self.image;
        let blend = |grey: Option<Plane>, alpha: Option<Plane>| {
            let is_photograph =
                alpha.is_none() && grey.as_ref().is_some_and(|it| !is_paper(&it.values));
            if self.sought == Sought::Table && is_photograph {
                return;
            }
            self.is_painted = true;
            for y in down {
                for x in across.clone() {
                    let under = u32::from(canvas[(x, y)][0]);
                    let samples = SAMPLES.map(|(dx, dy)| {
                        let at = to_image * Point::new(f64::from(x) + dx, f64::from(y) + dy);
                        if !(0.0..1.0).contains(&at.x) || !(0.0..1.0).contains(&at.y) {
                            return under;
                        }
                        let cover = alpha.as_ref().map_or(255, |alpha| alpha.at(at));
                        let level = grey.as_ref().map_or(0, |grey| grey.at(at));
                        (level * cover + under * (255 - cover)) / 255
                    });
                    canvas[(x, y)][0] = (samples.iter().sum::<u32>() / 4) as u8;
                }
            }
        };
        match image {
            Image::Stencil(stencil) => {
                stencil.with_stencil(|mask, _| blend(None, Some(mask.into())), None)
            }
            Image::Raster(raster) => raster.with_rgba(
                |pixels, alpha| blend(Some(pixels.into()), alpha.map(Plane::from)),
                None,
            ),
        }
    }
}

/// One channel of an image.
struct Plane {
    values: Vec<u8>,
    width: u32,
    height: u32,
}

impl Plane {
    /// `point` is in shares of the image.
    fn at(&self, point: Point) -> u32 {
        let x = (point.x * f64::from(self.width)) as usize;
        let y = (point.y * f64::from(self.height)) as usize;
        self.values.get(y * self.width as usize + x).map_or(255, |&value| value.into())
    }
}

impl From<LumaData> for Plane {
    fn from(LumaData { data, width, height, .. }: LumaData) -> Self {
        Self { values: data, width, height }
    }
}

impl From<ImageData> for Plane {
    fn from(pixels: ImageData) -> Self {
        match pixels {
            ImageData::Luma(grey) => grey.into(),
            ImageData::Rgb(rgb) => {
                let luma = |[red, green, blue]: [u32; 3]| ((3 * red + 6 * green + blue) / 10) as u8;
                let values = rgb.data.as_chunks().0.iter().map(|it| luma(it.map(u32::from)));
                Self { values: values.collect(), width: rgb.width, height: rgb.height }
            }
        }
    }
}
