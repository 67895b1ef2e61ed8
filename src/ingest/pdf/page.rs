//! One page of a PDF → its words, rules and fills, and what of it has no text or is damaged.

use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use image::DynamicImage;

use super::device::Recorder;
use super::file::{damaged, has_damaged_content};
use super::glyphs::MAX_GLYPHS_PER_PAGE;
use super::marks::Mark;
use super::paints::Paints;
use super::pixels::{rasterize, scale_of};
use super::recording::{Caches, record};
use super::scans::{self, Canvas, SCAN_DPI, Sought};
use super::shapes::Drawing;
use super::{figures, legibility, outlines, pictures, signs, visible, words};
use crate::error::{Error, Result};
use crate::ingest::borders::lift_typed_borders;
use crate::ingest::options::ReadOptions;
use crate::ingest::segmenter::Segmenter;
use crate::page::{Page, Rect, Unread, UnreadKind, Word};

/// Enough to tell whether there is print at a place.
const COARSE_DPI: u32 = 100;
/// Enough to find the words of a pasted picture, which seldom has more.
const PICTURE_DPI: u32 = 200;
/// A page with fewer words without text, and none with, shows no more than a logo.
const MIN_TEXTLESS_WORDS: usize = 8;

const GIBBERISH: &str = "the text of a font is missing or gibberish";
const OUTLINES: &str = "text is drawn as outlines";
const PICTURE: &str = "text is pasted in as a picture";

pub(super) struct Outcome {
    pub page: Page,
    /// How many words hold a glyph whose text the file does not name.
    pub guessed_words: usize,
}

pub(super) fn read_page<'a>(
    source: &'a PdfPage<'a>,
    options: &ReadOptions,
    caches: &mut Caches<'a>,
) -> Result<Outcome> {
    let (width, height) = source.render_dimensions();
    let mut page = Page::new("", width, height, Some(72));
    let (mut recorder, lacks_font) = record(source, caches, |_| ());
    let mut glyphs = std::mem::take(&mut recorder.glyphs);
    if glyphs.len() > MAX_GLYPHS_PER_PAGE {
        let problem = Error::new(format!("is over the limit of {MAX_GLYPHS_PER_PAGE} glyphs"));
        return Err(problem.hint("print it to smaller pages"));
    }
    legibility::mark_illegible(&mut glyphs, recorder.shapes());
    let Recorder { mut drawing, painted, mut marks, image_area, .. } = recorder;

    let may_be_scan = scans::may_be_scan(&page, image_area);
    let paints = Paints::new(&painted);
    let mut print = None;
    let glyphs = visible::seen_glyphs(glyphs, &paints, &marks, |area| {
        let paint = || {
            let canvas = images_of(source, &page, COARSE_DPI, caches);
            canvas.filter(|canvas| scans::is_paper(&canvas.image))
        };
        may_be_scan
            && print.get_or_insert_with(paint).as_ref().is_some_and(|it| it.has_print_at(area))
    });
    let unfinished = marks.iter().any(|mark| !mark.is_plain_box()).then(|| drawing.clone());
    let pale_rules = std::mem::take(&mut drawing.pale_rules);
    (page.rules, page.fills) = drawing.finish();
    let text = words::assemble(glyphs, &mut page.rules, &pale_rules);
    page.words = text.words;

    let mut pictures = pictures::picture_areas(&painted, &page.words);
    if !options.is_for_ocr {
        leave_out_figures(&page, &mut pictures, &mut marks);
    }

    let segmenter = &options.segmenter;
    let mut scan = None;
    if may_be_scan && page.words.is_empty() {
        let image = DynamicImage::from(rasterize(source, SCAN_DPI)?);
        scan = Some(scans::segmented(&page, image, segmenter));
    } else {
        note_textless(&mut page, 0, GIBBERISH);
        if let Some(drawing) = unfinished {
            marks.retain(|mark| !paints.is_under_box(mark.hull, mark.earlier_paints));
            add_drawn_words(&mut page, marks, drawing);
        }
        page.rules.extend(&text.leaders);
        lift_typed_borders(&mut page, &text.leaders);
        if scans::may_be_stamped_scan(&page, image_area, options.is_for_ocr) {
            let images = images_of(source, &page, SCAN_DPI, caches);
            scan = images
                .and_then(|images| scans::as_stamped_scan(&page, images.image, &paints, segmenter));
        }
    }
    let is_scan = scan.is_some();
    if let Some(scan) = scan {
        page = scan;
    } else {
        let canvases = pictures.iter().map(|area| Canvas {
            sought: if pictures::is_large(area) { Sought::Table } else { Sought::Entry },
            ..Canvas::new(*area, scale_of(source, PICTURE_DPI))
        });
        add_pictured_words(
            &mut page,
            with_images(source, canvases.collect(), caches),
            &paints,
            segmenter,
        );
        let textless = page.words.iter().filter(|word| word.text.is_none()).count();
        // Such a page is not read, whether or not a table is found on it.
        if textless >= MIN_TEXTLESS_WORDS && 2 * textless > page.words.len() {
            let is_of_picture = |unread: &mut Unread| unread.reason.starts_with(PICTURE);
            page.unread.extend(page.textless.extract_if(.., |unread| !is_of_picture(unread)));
        }
    }
    page.check_structure()?;

    let is_damaged = has_damaged_content(source)
        || is_scan && record(source, caches, |it| it.checks_images = true).0.has_damaged_image;
    if is_damaged && page.words.is_empty() {
        return Err(damaged());
    }
    for (is_at_fault, problem) in [
        (is_damaged, "the content is damaged, and is read as far as it goes"),
        (lacks_font, "a font cannot be loaded, so text may be wrong or missing"),
    ] {
        let fault = || Error::new(problem).hint("get a sound copy of the file");
        page.unread.extend(is_at_fault.then(|| Unread::new(UnreadKind::Part, fault())));
    }
    Ok(Outcome { page, guessed_words: text.guessed })
}

fn leave_out_figures(page: &Page, pictures: &mut Vec<Rect>, marks: &mut Vec<Mark>) {
    let letters = || marks.iter().filter(|mark| !mark.is_plain_box()).map(|mark| &mark.hull);
    if pictures.is_empty() && letters().next().is_none() {
        return;
    }
    let is_drawn =
        |area: &Rect| pictures.iter().chain(letters()).any(|it| area.contains_center_of(it));
    let figures = figures::figure_areas(&page.words, page.bounds(), is_drawn);
    let is_outside = |area: &Rect| !figures.iter().any(|figure| figure.contains_center_of(area));
    pictures.retain(is_outside);
    marks.retain(|mark| is_outside(&mark.hull));
}

/// Notes where the page's words from `first` on have no text, because of `cause`.
fn note_textless(page: &mut Page, first: usize, cause: &str) {
    let textless = page.words[first..].iter().filter(|word| word.text.is_none());
    let area = Rect::hull(textless.map(|word| word.bounds));
    page.textless.extend(area.map(|area| Unread::text(cause, area)));
}

/// Adds the signs and the words that are drawn as shapes.
fn add_drawn_words(page: &mut Page, mut marks: Vec<Mark>, mut drawing: Drawing) {
    let first = page.words.len();
    let signs = signs::take_signs(&mut marks, &page.words);
    page.words.extend(signs);
    let outlined = outlines::outlined_words(&marks, &page.words);
    page.words.extend(outlined.into_iter().map(|area| Word::new(None, area)));
    if page.words.len() == first {
        return;
    }
    note_textless(page, first, OUTLINES);
    // Pieces of letters have passed for rules, and have been joined with others.
    let drawn =
        page.words.iter().enumerate().filter(|(index, word)| *index >= first || word.struck);
    let reach = |word: &Word| {
        if word.struck { word.bounds.grown(word.bounds.height() / 2.0) } else { word.bounds }
    };
    drawing.erase(&drawn.map(|(_, word)| reach(word)).collect::<Vec<_>>());
    (page.rules, page.fills) = drawing.finish();
}

fn add_pictured_words(
    page: &mut Page,
    pictures: Vec<Canvas>,
    paints: &Paints,
    segmenter: &Segmenter,
) {
    for Canvas { area, image, .. } in pictures.into_iter().filter(|it| it.is_painted) {
        let Some(print) = pictures::print_of(image, area, segmenter) else { continue };
        let first = page.words.len();
        page.words.extend(print.words.into_iter().filter(|word| !paints.hides_print(word.bounds)));
        page.rules.extend(print.rules);
        page.fills.extend(print.fills);
        note_textless(page, first, PICTURE);
    }
}

/// The page's images, without its text and shapes.
fn images_of<'a>(
    source: &'a PdfPage<'a>,
    page: &Page,
    dpi: u32,
    caches: &mut Caches<'a>,
) -> Option<Canvas> {
    with_images(source, vec![Canvas::new(page.bounds(), scale_of(source, dpi))], caches).pop()
}

fn with_images<'a>(
    source: &'a PdfPage<'a>,
    canvases: Vec<Canvas>,
    caches: &mut Caches<'a>,
) -> Vec<Canvas> {
    if canvases.is_empty() {
        return canvases;
    }
    record(source, caches, |recorder| recorder.canvases = canvases).0.canvases
}
