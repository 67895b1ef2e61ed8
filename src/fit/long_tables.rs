//! Which pages hold a part of a table that runs over several.
//!
//! Few formats of truth link the parts, and many leave such tables out. So in a PDF they are also
//! looked for as `detect --join-pages` does.

use super::observation::{Observation, Value};
use crate::detect::{Joiner, Method, Model};
use crate::error::Result;
use crate::ingest::Medium;
use crate::learn::WordSource;
use crate::page::Page;
use crate::synth::distribution::Chance;
use crate::synth::distribution::fields::Key;
use crate::synth::profile::PageKind;
use crate::truth::Truth;

pub(super) const CONTINUED: Key<Chance> = Key::new("continued");

/// A page with the tables that the built-in detector finds, in the place of its labels.
pub(crate) struct Finds(Page);

impl Finds {
    /// `None` unless it is a whole page of a PDF.
    pub(crate) fn of(truth: &Truth) -> Result<Option<Self>> {
        let medium = truth.file.as_ref().map(|file| file.medium()).transpose()?;
        if medium != Some(Medium::Pdf) || truth.page.crop {
            return Ok(None);
        }
        let mut page = WordSource::Labels.apply(truth.clone())?.page;
        page.tables = Model::built_in().detector(Method::Statistical)?.detect(&page);
        Ok(Some(Self(page)))
    }

    /// Whether its last table goes on at the top of `next`.
    pub(super) fn run_on_to(self, next: &Self) -> bool {
        let model = Model::built_in();
        let Ok(detector) = model.detector(Method::Statistical) else { return false };
        let mut joiner = Joiner::new(detector);
        let mut pages = joiner.add(self.0);
        pages.extend(joiner.add(next.0.clone()));
        pages.extend(joiner.finish());
        pages.iter().flat_map(|page| &page.tables).any(|table| !table.parts.is_empty())
    }
}

/// Goes by the labels alone.
pub(super) fn observe(page: &Page, seen: &mut Observation) {
    seen.add(CONTINUED, false);
    if page.tables.iter().any(|table| table.continued || table.continues.is_some()) {
        mark_continued(seen);
    }
}

pub(super) fn mark_continued(page: &mut Observation) {
    page.replace(CONTINUED.path, Some(Value::Flag(true)));
    // The generator draws that number only for the other pages.
    page.replace(PageKind::tables_per_page.path, None);
}
