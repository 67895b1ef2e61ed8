//! PDF pages through hayro, in points from the top left of the page as displayed.
//!
//! `recording` gathers glyphs and shapes, `visible` keeps those that show, and `words` turns the
//! glyphs into words. `page` chains these, and finds the print that has no text.

mod annotations;
mod areas;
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
mod objects;
mod outlines;
mod page;
mod paints;
mod pictures;
mod pixels;
mod placing;
mod recording;
mod scans;
mod shapes;
mod signs;
mod strikes;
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
use std::sync::atomic::{AtomicUsize, Ordering};

use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use image::RgbImage;
use rayon::prelude::*;

use super::options::ReadOptions;
use super::pages::{PageResult, name_pages, no_such_page};
use crate::error::{Error, Result, Warning};
use crate::page::{Unread, UnreadKind};
use file::{damaged, guarded, open};
use page::{Outcome, read_page};
use pixels::rasterize;
use recording::Caches;
pub(crate) use tags::{CellElement, TableElement, tagged_tables};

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
        let mut outcomes = Vec::new();
        while let Some(&number) = wanted.get(next.fetch_add(1, Ordering::Relaxed)) {
            let outcome = match sources[number as usize - 1] {
                Some(source) => guarded(|| read_page(source, options, &mut caches)).flatten(),
                None => Err(damaged()),
            };
            if outcome.is_err() {
                caches = Caches::default();
            }
            outcomes.push((number, outcome));
        }
        outcomes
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
    let mut numbers = Vec::new();
    let mut total = 0;
    for (number, outcome) in outcomes {
        if let Ok(Outcome { guessed_words: count @ 1.., .. }) = outcome {
            numbers.push(*number);
            total += count;
        }
    }
    let pages = name_pages(&numbers)?;
    let problem = Error::new(format!("the fonts do not name every character of {total} words"));
    let advice = "these are inferred from their glyphs or left as U+FFFD, so check them";
    Some(problem.at(pages).hint(advice))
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
    let page = page.ok_or_else(|| no_such_page(number, pages.len()))?;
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

pub(super) fn page_count(path: &Path, password: Option<&str>) -> Result<usize> {
    let pdf = open(path, password)?;
    guarded(|| file::pages(&pdf).len())
}
