//! PDF pages through hayro, in points from the top left of the page as displayed.
//!
//! `device` records glyphs and shapes, `visible` keeps those that show, and `words` turns the glyphs
//! into words. `page` chains these, and finds the print that has no text.

mod annotations;
mod device;
mod fields;
mod figures;
mod file;
mod fonts;
mod glyphs;
mod layers;
mod legibility;
mod lines;
mod marked;
mod marks;
mod outlines;
mod page;
mod paints;
mod pictures;
mod placing;
mod scans;
mod shapes;
mod signs;
mod strikes;
mod strings;
mod symbol_fonts;
mod tags;
#[cfg(test)]
pub(crate) mod tests;
mod typing;
mod unicode;
mod visible;
mod watermarks;
mod words;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, InterpreterWarning, TransformExt, interpret,
};
use image::RgbImage;
use rayon::prelude::*;

use super::{PageResult, ReadOptions};
use crate::error::{Error, Result, Warning};
use crate::page::{Unread, UnreadKind};
use device::Recorder;
use file::{damaged, guarded, open};
use fonts::{FontStore, PageFonts};
use layers::Layers;
use page::{Outcome, read_page};
pub(crate) use tags::{CellElement, TableElement, tagged_tables};

const MAX_GLYPHS_PER_PAGE: usize = 2_000_000;
const MAX_RENDERED_SIDE: f32 = 12_000.0;

/// What one thread keeps from page to page.
#[derive(Default)]
struct Caches<'a> {
    interpreter: InterpreterCache<'a>,
    fonts: FontStore<'a>,
    layers: Option<Layers>,
}

pub(super) fn read(
    path: &Path,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<PageResult>> {
    let pdf = open(path, options.password.as_deref())?;
    let sources = guarded(|| file::pages(&pdf))?;
    let wanted = options.wanted_pages(sources.len())?;
    // Each thread loads the fonts for itself. Taking pages from a common counter means that a
    // thread which is busy with another file never starts, and never pays for that.
    let next = AtomicUsize::new(0);
    let work = |_| {
        let mut caches = Caches::default();
        let numbers = std::iter::from_fn(|| wanted.get(next.fetch_add(1, Ordering::Relaxed)));
        let read = |&number: &u32| {
            let source = sources[number as usize - 1].ok_or_else(damaged);
            let outcome =
                source.and_then(|it| guarded(|| read_page(it, options, &mut caches)).flatten());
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
    warnings.extend(guessed_text(&outcomes).map(|warning| warning.in_file(path)));
    let mut pages: Vec<PageResult> =
        outcomes.into_iter().map(|(number, outcome)| (number, outcome.map(|it| it.page))).collect();
    if let Some((_, last)) = pages.last_mut().filter(|_| file::is_cut_short(&pdf)) {
        let fault = Error::new("the file is cut short, and may lack later pages or corrections")
            .hint("get a sound copy of it");
        match last {
            Ok(page) => page.unread.push(Unread::new(UnreadKind::Part, fault)),
            Err(error) => *error = fault,
        }
    }
    Ok(pages)
}

/// One warning for all pages.
fn guessed_text(outcomes: &[(u32, Result<Outcome>)]) -> Option<Warning> {
    let counts =
        outcomes.iter().filter_map(|(number, it)| Some((*number, it.as_ref().ok()?.guessed_words)));
    let total: usize = counts.clone().map(|(_, count)| count).sum();
    let pages =
        super::name_pages(counts.filter(|(_, count)| *count > 0).map(|(number, _)| number))?;
    let problem = Error::new(format!("the fonts do not name every character of {total} words"));
    Some(
        problem
            .at(pages)
            .hint("these are inferred from their glyphs or left as U+FFFD, so check them"),
    )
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
    let layers = caches.layers.get_or_insert_with(|| Layers::of(source.xref()));
    let mut recorder = Recorder::new(shapes::to_rect(area), fonts, layers);
    prepare(&mut recorder);
    let content = layers.shown_content(source);
    interpret(TypedIter::new(&content), source.resources(), &mut context, &mut recorder);
    recorder.end_content();
    annotations::draw(source, layers, &mut context, &mut recorder);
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
