//! What each page of a dataset holds, by its index alone: a page of its own, one of the user's
//! tables, or one part of a table that runs over several pages.
//!
//! Whether a table fits is known only from its layout, so this draws specs and lays them out
//! until one does.

mod long_table;
mod own_letters;
mod own_tables;
mod plain;

use std::ops::Range;

use long_table::LongTable;
pub(crate) use own_tables::OwnTables;
use rand::RngExt;
use rand::seq::IndexedRandom;

use super::distribution::{Mix, Sample};
use super::genre::Extent;
use super::language::Language;
use super::layout::{PageLayout, Tabulars, lay_out};
use super::profile::PageType;
use super::spec::{Attempt, Look, PageSpec, Purpose, Sources, TableSpec};
use crate::error::Result;

/// Pages are taken in blocks of this many. A block holds single pages, or documents of these
/// lengths, so any page finds its document without knowing the pages before it.
const BLOCK: usize = 6;
const DOCUMENTS: [&[usize]; 5] = [&[2, 2, 2], &[2, 2, 2], &[3, 3], &[2, 4], &[4, 2]];
/// Tables that do not fit are drawn again with these shares of their rows and columns.
const FEWER_ROWS: f32 = 0.7;
const FEWER_COLUMNS: f32 = 0.85;
/// How often that is tried before the last table is left out. Several tables soon give up one of
/// their number, as on a real page, so that tables keep their sizes.
const SHRINKINGS_TOGETHER: u32 = 2;
const SHRINKINGS_ALONE: u32 = 10;

pub(crate) struct ComposedPage {
    pub layout: PageLayout,
    /// The index of its document's first page, if that has several.
    pub document: Option<usize>,
}

pub(crate) struct Composer<'a> {
    sources: Sources<'a>,
    languages: &'a Mix<Language>,
    own: &'a OwnTables,
    /// The document of the last page, by its first index. `None` within if it could not be made.
    last: Option<(usize, Option<LongTable<'a>>)>,
}

impl<'a> Composer<'a> {
    pub(crate) fn new(
        sources: Sources<'a>,
        languages: &'a Mix<Language>,
        own: &'a OwnTables,
    ) -> Self {
        Self { sources, languages, own, last: None }
    }

    pub(crate) fn page(&mut self, attempt: Attempt, tabulars: Tabulars) -> Result<ComposedPage> {
        let own = self.own.at(attempt.index);
        let pages = match &own {
            Some((_, pages)) => pages.clone(),
            None => self.pages_of_document(attempt),
        };
        let first = Attempt { index: pages.start, number: 0, ..attempt };
        let language = self.languages.sample(&mut first.rng(Purpose::Language));
        let sources = self.sources;
        if pages.len() > 1 {
            self.last.take_if(|(start, _)| *start != pages.start);
            let (_, table) = self.last.get_or_insert_with(|| {
                let own = own.as_ref().map(|(number, _)| &self.own.tables[*number]);
                (pages.start, LongTable::sample(sources, language, own, first, pages.len()))
            });
            if let Some(table) = table {
                let layout = table.page(attempt)?;
                return Ok(ComposedPage { layout, document: Some(pages.start) });
            }
        }
        let layout = match own {
            Some((number, _)) => self.own.page(number, sources, language, attempt, tabulars)?,
            None => self.single_page(language, attempt, pages.len() > 1, tabulars)?,
        };
        Ok(ComposedPage { layout, document: None })
    }

    /// Each page type keeps its share of all pages, however many of them are in documents.
    fn pages_of_document(&self, attempt: Attempt) -> Range<usize> {
        let (index, kinds) = (attempt.index, self.sources.page_kinds());
        let total: f32 = kinds.iter().map(|(_, weight)| weight).sum();
        let continued: f32 =
            kinds.iter().map(|(kind, weight)| weight * kind.page.kind.continued.0).sum();
        let mut start = index - index % BLOCK;
        let rng = &mut Attempt { index: start, ..attempt }.rng(Purpose::Documents);
        if rng.random::<f32>() * total < continued {
            for length in DOCUMENTS.choose(rng).copied().unwrap_or_default() {
                if index < start + length {
                    return start..start + length;
                }
                start += length;
            }
        }
        index..index + 1
    }

    /// It `stands_in` for a page of a document whose table could not be divided.
    fn single_page(
        &self,
        language: Language,
        attempt: Attempt,
        stands_in: bool,
        tabulars: Tabulars,
    ) -> Result<PageLayout> {
        let (sources, rng) = (self.sources, &mut attempt.rng(Purpose::Shapes));
        let share = |page: &PageType| match page.kind.continued.0 {
            continued if stands_in => continued,
            // Never quite nothing: rounding may leave a single page where all should be continued.
            continued => (1.0 - continued).max(f32::EPSILON),
        };
        let kind = sources.page_kind(share, rng);
        let mut other = attempt.last_resort_rng();
        let mut look = sources.look(kind, language, 0, other.as_mut().unwrap_or(rng));
        let mut shrinkings = 0;
        let fresh = sources.sampler(&look, attempt.content_rng());
        loop {
            let sampler = &mut fresh.clone();
            let sample = |(kind, style): (_, _)| TableSpec::sample(kind, style, &look, sampler);
            let tables = look.tables.iter().cloned().map(sample).collect::<Result<_>>()?;
            let layout =
                lay_out(&PageSpec::sample(&look, tables, sampler), sources.fonts, tabulars);
            if !layout.trimmed || !look.tables.iter().any(|(_, style)| style.must_stay_whole()) {
                return Ok(layout);
            }
            shrinkings = make_room(&mut look, shrinkings, kind.genre.is_some());
        }
    }
}

/// Changes the tables of a page on which they did not fit, and tells how often they have now been
/// shrunk. A table is never cut, since its totals would no longer add up.
fn make_room(look: &mut Look, shrinkings: u32, keeps_genre: bool) -> u32 {
    let most = if look.tables.len() > 1 { SHRINKINGS_TOGETHER } else { SHRINKINGS_ALONE };
    if shrinkings < most {
        for (_, style) in &mut look.tables {
            style.extent.rows *= FEWER_ROWS;
            style.extent.columns *= FEWER_COLUMNS;
            // The genre may have a smaller variant.
            style.seed = style.seed.wrapping_add(u64::from(shrinkings >= SHRINKINGS_TOGETHER));
        }
        return shrinkings + 1;
    }
    match &mut look.tables[..] {
        [(_, style)] if style.genre.is_some() && !keeps_genre => style.genre = None,
        _ => drop(look.tables.pop()),
    }
    for (_, style) in &mut look.tables {
        style.extent = Extent::default();
    }
    0
}
