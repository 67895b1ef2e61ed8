//! PDF pages through hayro, in points from the top left of the page as displayed.

mod device;
mod shapes;
#[cfg(test)]
mod tests;
mod words;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::hayro_syntax::{DecryptionError, LoadPdfError, Pdf};
use hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, TransformExt, interpret_page,
};
use image::RgbImage;

use super::{MAX_PAGES, ReadOptions, no_text};
use crate::error::{AtPath, Error, Result, Warning};
use crate::page::{Page, Turn};
use device::{Recorder, Shapes};

/// The resolution at which a page that is only a scan is read.
const SCAN_DPI: u32 = 240;
/// A scan often has a page number or a filing stamp printed over it.
const MAX_STAMP_WORDS: usize = 4;
const MAX_GLYPHS_PER_PAGE: usize = 2_000_000;
const MAX_RENDERED_SIDE: f32 = 12_000.0;

pub(super) fn read(
    path: &Path,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Page>> {
    let pdf = open(path, options.password.as_deref())?;
    let count = guarded(|| pdf.pages().len())?;
    let wanted: Vec<u32> = (1..=count as u32)
        .filter(|&number| options.pages.as_ref().is_none_or(|pages| pages.contains(number)))
        .collect();
    if wanted.is_empty() || wanted.len() > MAX_PAGES {
        return Err(Error::new(format!("has {count} pages"))
            .mend(format!("choose 1 to {MAX_PAGES} of them with --pages")));
    }
    let (cache, mut shapes) = (InterpreterCache::new(), Shapes::default());
    let read_page = |&number: &u32| {
        let place = format!("page {number}");
        let mut page =
            guarded(|| read_page(&pdf.pages()[number as usize - 1], &cache, &mut shapes))
                .flatten()
                .map_err(|error| error.at(&place))?;
        page.source.page = number;
        if page.words.is_empty() {
            warnings.push(no_text(path, number));
        }
        Ok(page)
    };
    wanted.iter().map(read_page).collect()
}

fn read_page<'a>(
    source: &'a PdfPage<'a>,
    cache: &InterpreterCache<'a>,
    shapes: &mut Shapes,
) -> Result<Page> {
    let (width, height) = source.render_dimensions();
    let mut page = Page::new("", width, height, Some(72));
    let area = kurbo::Rect::new(0.0, 0.0, width.into(), height.into());
    let mut context = Context::new(
        source.initial_transform(true).to_kurbo(),
        area,
        cache,
        source.xref(),
        InterpreterSettings::default(),
    );
    let mut recorder = Recorder::new(page.bounds(), shapes);
    interpret_page(source, &mut context, &mut recorder);
    if recorder.glyphs.len() > MAX_GLYPHS_PER_PAGE {
        return Err(Error::new(format!("is over the limit of {MAX_GLYPHS_PER_PAGE} glyphs"))
            .mend("leave it out with --pages"));
    }
    let pictured = recorder.image_area / page.bounds().area();
    let (words, leaders) = words::assemble(&recorder.glyphs);
    if words.is_empty() && pictured > 0.3 || words.len() <= MAX_STAMP_WORDS && pictured > 0.9 {
        let image = image::DynamicImage::from(rasterize(source, SCAN_DPI).ok_or_else(damaged)?)
            .into_luma8();
        let scanned = super::scan::segment(&image, Some(SCAN_DPI));
        return Ok(Turn::scaling(width / scanned.width).page(Page {
            width,
            height,
            dpi: page.dpi,
            ..scanned
        }));
    }
    page.words = words;
    (page.rules, page.fills) = recorder.drawing.finish();
    page.rules.extend(leaders);
    page.check_structure().map(|()| page)
}

pub(super) fn render(path: &Path, number: u32, dpi: u32) -> Result<RgbImage> {
    let pdf = open(path, None)?;
    let rendered = guarded(|| rasterize(pdf.pages().get((number as usize).checked_sub(1)?)?, dpi));
    rendered?.ok_or_else(|| Error::new(format!("has no page {number}")).mend("pages count from 1"))
}

fn open(path: &Path, password: Option<&str>) -> Result<Pdf> {
    let bytes = std::fs::read(path).at_path(path)?;
    guarded(|| Pdf::new_with_password(bytes, password.unwrap_or_default()))?.map_err(|cause| {
        match cause {
            LoadPdfError::Decryption(DecryptionError::PasswordProtected) if password.is_some() => {
                Error::new("the password is wrong").mend("check --password")
            }
            LoadPdfError::Decryption(DecryptionError::PasswordProtected) => {
                Error::new("is encrypted").mend("give its password with --password")
            }
            LoadPdfError::Decryption(_) => Error::new("is encrypted in a way that cannot be read")
                .mend("save a decrypted copy"),
            LoadPdfError::Invalid => damaged(),
        }
    })
}

/// A damaged file must not end a run over thousands of others.
fn guarded<T>(work: impl FnOnce() -> T) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|_| damaged())
}

fn damaged() -> Error {
    Error::new("is damaged, or not a PDF").mend("open it in a viewer and save it again")
}

fn rasterize<'a>(page: &'a PdfPage<'a>, dpi: u32) -> Option<RgbImage> {
    let (width, height) = page.render_dimensions();
    let scale = (dpi as f32 / 72.0).min(MAX_RENDERED_SIDE / width.max(height));
    let settings = hayro::PixmapSettings {
        x_scale: scale,
        y_scale: scale,
        bg_color: hayro::vello_cpu::color::palette::css::WHITE,
    };
    let pixmap = hayro::render(
        page,
        &hayro::RenderCache::new(),
        &Default::default(),
        &Default::default(),
        &settings,
    );
    let pixels = pixmap.data().iter().flat_map(|pixel| [pixel.r, pixel.g, pixel.b]).collect();
    RgbImage::from_raw(pixmap.width().into(), pixmap.height().into(), pixels)
}
