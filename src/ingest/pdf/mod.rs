//! PDF pages through hayro, in points from the top left of the page as displayed.
//!
//! `device` records glyphs and shapes, and `words` turns the glyphs into words.

mod device;
mod file;
mod fonts;
mod glyphs;
mod lines;
mod scans;
mod shapes;
mod tags;
#[cfg(test)]
pub(crate) mod tests;
mod typing;
mod unicode;
mod words;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, InterpreterWarning, TransformExt,
    interpret_page,
};
use image::{DynamicImage, GrayImage, RgbImage};
use rayon::prelude::*;

use super::{PageResult, ReadOptions};
use crate::error::{Error, Result, Warning};
use crate::page::Page;
use device::Recorder;
use file::{damaged, guarded, open};
use fonts::{FontStore, PageFonts};
use scans::SCAN_DPI;
pub(crate) use tags::{TaggedCell, TaggedTable, tagged_tables};

const MAX_GLYPHS_PER_PAGE: usize = 2_000_000;
const MAX_RENDERED_SIDE: f32 = 12_000.0;

/// What one thread keeps from page to page.
#[derive(Default)]
struct Caches<'a> {
    interpreter: InterpreterCache<'a>,
    fonts: FontStore<'a>,
}

/// A page with what fell short on it.
struct Outcome {
    page: Page,
    guessed_words: usize,
    lacks_font: bool,
    is_damaged: bool,
}

pub(super) fn read(
    path: &Path,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<PageResult>> {
    let pdf = open(path, options.password.as_deref())?;
    let sources = guarded(|| file::pages(&pdf))?;
    let wanted = options.wanted_pages(sources.len())?;
    if file::is_cut_short(&pdf) {
        let problem =
            Error::new("is cut short, and may lack pages").hint("get a sound copy of the file");
        warnings.push(problem.in_file(path));
    }
    // Each thread loads the fonts for itself. Taking pages from a common counter means that a
    // thread which is busy with another file never starts, and never pays for that.
    let next = AtomicUsize::new(0);
    let work = |_| {
        let mut caches = Caches::default();
        let numbers = std::iter::from_fn(|| wanted.get(next.fetch_add(1, Ordering::Relaxed)));
        let read = |&number: &u32| {
            let source = sources[number as usize - 1].ok_or_else(damaged);
            let outcome = source.and_then(|it| guarded(|| read_page(it, &mut caches)).flatten());
            if outcome.is_err() {
                caches = Caches::default();
            }
            (number, outcome)
        };
        numbers.map(read).collect::<Vec<_>>()
    };
    let threads = rayon::current_num_threads().min(wanted.len());
    let mut outcomes: Vec<_> = (0..threads).into_par_iter().flat_map_iter(work).collect();
    outcomes.sort_by_key(|(number, _)| *number);
    let read = outcomes.iter().filter_map(|(number, it)| Some((*number, it.as_ref().ok()?)));
    warnings.extend(shortfalls(read).into_iter().map(|warning| warning.in_file(path)));
    Ok(outcomes.into_iter().map(|(number, outcome)| (number, outcome.map(|it| it.page))).collect())
}

/// One warning for each kind, with its pages.
fn shortfalls<'a>(outcomes: impl Iterator<Item = (u32, &'a Outcome)> + Clone) -> Vec<Warning> {
    let on_pages = |test: fn(&Outcome) -> bool, warning: Warning| {
        let numbers = outcomes.clone().filter(|(_, it)| test(it)).map(|(number, _)| number);
        super::name_pages(numbers).map(|pages| warning.at(pages))
    };
    let guessed: usize = outcomes.clone().map(|(_, it)| it.guessed_words).sum();
    let unnamed = Error::new(format!("the fonts do not name every character of {guessed} words"))
        .hint("these are inferred from the glyphs' numbers or left as U+FFFD, so check them, or run OCR");
    let unloaded =
        Error::new("a font cannot be loaded").hint("text may be wrong or missing, so check it");
    let cut = Error::new("the content is damaged, and is read as far as it goes")
        .hint("get a sound copy of the file");
    [
        on_pages(|it| it.guessed_words > 0, unnamed),
        on_pages(|it| it.lacks_font, unloaded),
        on_pages(|it| it.is_damaged, cut),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn read_page<'a>(source: &'a PdfPage<'a>, caches: &mut Caches<'a>) -> Result<Outcome> {
    let (width, height) = source.render_dimensions();
    let mut page = Page::new("", width, height, Some(72));
    let (recorder, lacks_font) = record(source, caches, |_| ());
    let Recorder { glyphs, drawing, image_area, .. } = recorder;
    if glyphs.len() > MAX_GLYPHS_PER_PAGE {
        return Err(Error::new(format!("is over the limit of {MAX_GLYPHS_PER_PAGE} glyphs")));
    }
    (page.rules, page.fills) = drawing.finish();
    let text = words::assemble(glyphs, &page.rules);
    page.words = text.words;
    page.rules.extend(text.leaders);
    let mut is_scan = scans::is_bare_scan(&page, image_area);
    if is_scan {
        page =
            scans::segmented(&page, &DynamicImage::from(rasterize(source, SCAN_DPI)?).into_luma8());
    } else if scans::may_be_stamped_scan(&page, image_area) {
        let scale = scale_of(source, SCAN_DPI);
        let [across, down] = [width, height].map(|side| ((side * scale) as u32).max(1));
        let paper = GrayImage::from_pixel(across, down, image::Luma([255]));
        let images = record(source, caches, |recorder| recorder.canvas = Some(paper)).0.canvas;
        if let Some(scan) = images.and_then(|images| scans::as_stamped_scan(&page, &images)) {
            (page, is_scan) = (scan, true);
        }
    }
    page.check_structure()?;
    let is_damaged = file::has_damaged_content(source)
        || is_scan
            && record(source, caches, |recorder| recorder.checks_images = true).0.has_damaged_image;
    if is_damaged && page.words.is_empty() {
        return Err(damaged());
    }
    Ok(Outcome { page, guessed_words: text.guessed, lacks_font, is_damaged })
}

/// Interprets the page, and tells whether a font could not be loaded.
fn record<'s, 'a>(
    source: &'a PdfPage<'a>,
    caches: &'s mut Caches<'a>,
    prepare: impl FnOnce(&mut Recorder),
) -> (Recorder<'s, 'a>, bool) {
    let (width, height) = source.render_dimensions();
    let area = kurbo::Rect::new(0.0, 0.0, width.into(), height.into());
    let lacks_font = Arc::new(AtomicBool::new(false));
    let flag = lacks_font.clone();
    let warning_sink = Arc::new(move |warning| {
        flag.fetch_or(matches!(warning, InterpreterWarning::UnsupportedFont), Ordering::Relaxed);
    });
    let settings = InterpreterSettings { warning_sink, ..InterpreterSettings::default() };
    let transform = source.initial_transform(true).to_kurbo();
    let mut context = Context::new(transform, area, &caches.interpreter, source.xref(), settings);
    let fonts = PageFonts::new(source.resources(), &mut caches.fonts);
    let mut recorder = Recorder::new(shapes::to_rect(area), fonts);
    prepare(&mut recorder);
    interpret_page(source, &mut context, &mut recorder);
    (recorder, lacks_font.load(Ordering::Relaxed))
}

/// Gives `work` page `number`, from 1.
fn with_page<T>(
    path: &Path,
    password: Option<&str>,
    number: u32,
    work: impl for<'a> FnOnce(&'a PdfPage<'a>) -> Result<T>,
) -> Result<T> {
    let pdf = open(path, password)?;
    let pages = guarded(|| file::pages(&pdf))?;
    let page = pages.get((number as usize).wrapping_sub(1));
    let page = page.ok_or_else(|| super::no_such_page(number, pages.len()))?;
    let done = page.ok_or_else(damaged).and_then(|page| guarded(|| work(page)).flatten());
    done.map_err(|error| error.at(format!("page {number}")))
}

pub(super) fn render(
    path: &Path,
    password: Option<&str>,
    number: u32,
    dpi: u32,
) -> Result<RgbImage> {
    with_page(path, password, number, |page| rasterize(page, dpi))
}

/// In points.
pub(super) fn page_size(path: &Path, password: Option<&str>, number: u32) -> Result<(f32, f32)> {
    with_page(path, password, number, |page| Ok(page.render_dimensions()))
}

fn scale_of(page: &PdfPage, dpi: u32) -> f32 {
    let (width, height) = page.render_dimensions();
    (dpi as f32 / 72.0).min(MAX_RENDERED_SIDE / width.max(height))
}

fn rasterize<'a>(page: &'a PdfPage<'a>, dpi: u32) -> Result<RgbImage> {
    let scale = scale_of(page, dpi);
    let settings = hayro::PixmapSettings {
        x_scale: scale,
        y_scale: scale,
        bg_color: hayro::vello_cpu::color::palette::css::WHITE,
    };
    let cache = hayro::RenderCache::new();
    let pixmap = hayro::render(page, &cache, &Default::default(), &Default::default(), &settings);
    let pixels = pixmap.data().iter().flat_map(|pixel| [pixel.r, pixel.g, pixel.b]).collect();
    let image = RgbImage::from_raw(pixmap.width().into(), pixmap.height().into(), pixels);
    image.filter(|image| !image.is_empty()).ok_or_else(damaged)
}

pub(super) fn page_count(path: &Path, password: Option<&str>) -> Result<usize> {
    let pdf = open(path, password)?;
    guarded(|| file::pages(&pdf).len())
}
