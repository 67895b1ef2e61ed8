//! The pages under review: listing them, opening them and saving their edits.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde::Serialize;
use serde_json::json;

use super::comparison::Results;
use super::edit::{Edit, Outcome};
use super::flat::in_picture;
use super::history::{Depth, History, Step};
use super::home::{Home, read_label};
use super::links::Links;
use super::picture::Picture;
use super::summary::{Filters, Order, Summary};
use crate::error::Error;
use crate::files::{Fingerprint, write_atomic};
use crate::ingest::SourceFile;
use crate::page::analysis::grid::{ByAxis, Grid};
use crate::page::{Page, Table};
use crate::truth::{Spool, Ticket, TruthOptions};

/// Pages can be added while others are being reviewed. Only their summaries stay in memory.
pub(crate) struct Library {
    pub(super) home: Home,
    pub(super) spool: Spool,
    pub(super) found: Option<Results>,
    shelf: Mutex<Shelf>,
    /// Held from reading a label to writing it.
    saving: Mutex<()>,
}

#[derive(Default)]
pub(super) struct Shelf {
    pub entries: Vec<Entry>,
    complete: bool,
    failures: usize,
}

#[derive(Clone)]
pub(super) struct Entry {
    /// Where the page is saved.
    pub label: PathBuf,
    /// The page as it was imported, which stands until `label` exists.
    pub imported: Option<Ticket>,
    pub picture: Option<Picture>,
    pub found: Option<Ticket>,
    pub summary: Summary,
    pub history: History,
    pub links: Links,
}

/// Why a request was not met.
#[derive(Debug)]
pub(super) enum Refusal {
    Missing,
    /// The page has changed since the tab last saw it.
    Stale,
    Unsound(Error),
    Failed(Error),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

type Answer<T> = Result<T, Refusal>;

/// A page as the browser gets it.
#[derive(Serialize)]
pub(super) struct View {
    page: Page,
    revision: String,
    /// For each table, its lines, unless they cannot be edited.
    grids: Vec<Option<ByAxis<Vec<f32>>>>,
    faults: Vec<String>,
    has_image: bool,
    found: Option<Vec<Table>>,
    score: Option<f32>,
    history: Depth,
    #[serde(flatten)]
    outcome: Outcome,
}

impl Library {
    pub(crate) fn new(
        path: &Path,
        output: Option<PathBuf>,
        options: TruthOptions,
    ) -> Result<Self, Error> {
        Ok(Self {
            home: Home::new(path, output, options)?,
            spool: Spool::within(&std::env::temp_dir())?,
            found: None,
            shelf: Mutex::default(),
            saving: Mutex::default(),
        })
    }

    pub(super) fn shelf(&self) -> MutexGuard<'_, Shelf> {
        self.shelf.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The dataset that edits are saved in.
    pub(crate) fn output(&self) -> &Path {
        &self.home.output
    }

    /// Says that every page has been added, and gives their number.
    pub(crate) fn finish(&self, failures: usize) -> usize {
        let mut shelf = self.shelf();
        (shelf.complete, shelf.failures) = (true, failures);
        shelf.entries.len()
    }

    /// The numbers of the pages that pass `filters`, worst first where there is a result.
    pub(super) fn list(&self, filters: &Filters) -> serde_json::Value {
        let shelf = self.shelf();
        let summary = |number: usize| &shelf.entries[number].summary;
        let all = 0..shelf.entries.len();
        let mut order: Vec<usize> =
            all.clone().filter(|&number| filters.admit(summary(number))).collect();
        let score = |number: usize| match filters.order {
            Some(Order::Unsure) => summary(number).certainty.unwrap_or(f32::MAX),
            None => summary(number).score.unwrap_or(0.0),
        };
        order.sort_by(|&a, &b| score(a).total_cmp(&score(b)));
        json!({
            "name": self.home.name,
            "output": self.home.output.to_string_lossy(),
            "order": order,
            "total": all.len(),
            "reviewed": all.filter(|&number| summary(number).reviewed == Some(true)).count(),
            "compared": self.found.is_some() && filters.order.is_none(),
            "loading": !shelf.complete,
            "failures": shelf.failures,
        })
    }

    pub(super) fn summaries(&self, numbers: &[usize]) -> Answer<Vec<Summary>> {
        numbers.iter().map(|&number| Ok(self.entry(number)?.summary)).collect()
    }

    /// A proposal is written when it is first opened, marked as not reviewed. A page that
    /// could not be read is never written.
    pub(super) fn open(&self, number: usize) -> Answer<View> {
        let _turn = self.saving.lock();
        let entry = self.entry(number)?;
        let page = self.read(&entry)?;
        if page.reviewed == Some(false) && !page.is_lost() && !entry.label.exists() {
            self.write(&entry, &page)?;
        }
        self.view(number, page, Outcome::default())
    }

    /// Makes an edit and saves it, unless it would leave the page with more faults than it has.
    pub(super) fn save(&self, number: usize, revision: &str, edit: Edit) -> Answer<View> {
        let _turn = self.saving.lock();
        let (mut entry, before) = self.open_at(number, revision)?;
        if before.is_lost() {
            let problem = Error::new("this page could not be read, so it cannot be labelled");
            return Err(Refusal::Unsound(problem));
        }
        let shown = before.clone().flattened();
        let mut edited = shown.clone();
        let outcome = edit.apply(&mut edited).map_err(Refusal::Unsound)?;
        edited.check_structure().map_err(Refusal::Unsound)?;
        let old_faults = shown.faults();
        let mut faults = edited.faults();
        if faults.len() > old_faults.len() {
            let new = faults.iter().position(|fault| !old_faults.contains(fault)).unwrap_or(0);
            return Err(Refusal::Unsound(faults.swap_remove(new)));
        }
        let page = in_picture(edited, &shown, &before);
        if revision_of(&page)? != revision {
            entry.history.record(self.spool.put(&before)?);
        }
        self.replace(number, entry, &before, &page)?;
        self.view(number, page, outcome)
    }

    /// Undoes or redoes an edit, and saves the page.
    pub(super) fn travel(&self, number: usize, revision: &str, step: Step) -> Answer<View> {
        let _turn = self.saving.lock();
        let (mut entry, left) = self.open_at(number, revision)?;
        let state = entry.history.take(step, self.spool.put(&left)?).ok_or(Refusal::Stale)?;
        let mut page = self.spool.get(state)?;
        entry.links.mend(&mut page);
        self.replace(number, entry, &left, &page)?;
        self.view(number, page, Outcome::default())
    }

    /// Saves a page that has changed from `before` to `after`, with the history in its `entry`, and
    /// then the pages whose tables go on from it.
    fn replace(&self, number: usize, mut entry: Entry, before: &Page, after: &Page) -> Answer<()> {
        entry.history.revision = revision_of(after)?;
        self.write(&entry, after)?;
        self.shelf().entries[number].history = entry.history;
        // Only a table that comes or goes renumbers others.
        if before.tables.len() == after.tables.len() {
            return Ok(());
        }
        let count = self.shelf().entries.len();
        let goes_on = |number: &usize| self.shelf().entries[*number].links.lead_to(before);
        for number in (0..count).filter(goes_on) {
            let mut entry = self.entry(number)?;
            let saved = self.read(&entry)?;
            let mut later = saved.clone();
            entry.links.follow(before, after);
            entry.links.mend(&mut later);
            if later != saved {
                self.write(&entry, &later)?;
            }
            self.shelf().entries[number].links = entry.links;
        }
        Ok(())
    }

    pub(super) fn image(&self, number: usize) -> Answer<Vec<u8>> {
        let entry = self.entry(number)?;
        Ok(self.picture(&entry).ok_or(Refusal::Missing)?.shown_png(&self.read(&entry)?)?)
    }

    pub(super) fn thumbnail(&self, number: usize) -> Answer<Vec<u8>> {
        let entry = self.entry(number)?;
        match self.picture(&entry) {
            Some(picture) => Ok(picture.thumbnail()?),
            None => Ok(super::picture::sketch(&self.read(&entry)?)?),
        }
    }

    pub(super) fn entry(&self, number: usize) -> Answer<Entry> {
        self.shelf().entries.get(number).cloned().ok_or(Refusal::Missing)
    }

    /// The copy beside an imported page's label, once there is one.
    fn picture(&self, entry: &Entry) -> Option<Picture> {
        let copy = entry.imported.filter(|_| entry.label.exists()).and_then(|_| {
            let image = SourceFile::new(
                self.home.image_path(&entry.summary.id),
                &self.home.options.reading,
            );
            Picture::inside(&self.home.output, &image, 1).ok()
        });
        copy.or_else(|| entry.picture.clone())
    }

    pub(super) fn read(&self, entry: &Entry) -> Result<Page, Error> {
        match entry.imported {
            Some(ticket) if !entry.label.exists() => self.spool.get(ticket),
            _ => read_label(&entry.label),
        }
    }

    /// A page with its entry, if it is still as the tab saw it.
    fn open_at(&self, number: usize, revision: &str) -> Answer<(Entry, Page)> {
        let mut entry = self.entry(number)?;
        entry.history = entry.history.at(revision);
        let page = self.read(&entry)?;
        if revision == revision_of(&page)? { Ok((entry, page)) } else { Err(Refusal::Stale) }
    }

    /// The label comes last, so that it never names an image that is not there.
    fn write(&self, entry: &Entry, page: &Page) -> Result<(), Error> {
        self.home.claim_output()?;
        if entry.imported.is_some() && !entry.label.exists() {
            self.home.found_dataset()?;
            if let Some(picture) = &entry.picture {
                write_atomic(&self.home.image_path(&entry.summary.id), &picture.png()?)?;
            }
        }
        write_atomic(&entry.label, &serde_json::to_vec(page).map_err(Error::new)?)
    }

    fn view(&self, number: usize, page: Page, outcome: Outcome) -> Answer<View> {
        let entry = self.entry(number)?;
        let found = entry.found.map(|ticket| self.spool.get(ticket)).transpose()?;
        let mut summary = Summary::of(&page, found.as_ref());
        summary.id.clone_from(&entry.summary.id);
        let score = summary.score;
        self.shelf().entries[number].summary = summary;
        let revision = revision_of(&page)?;
        let found = found.map(|found| Page { mesh: page.mesh.clone(), ..found }.flattened());
        let page = page.flattened();
        Ok(View {
            grids: page.tables.iter().map(|table| Some(Grid::of(table)?.lines)).collect(),
            faults: page.faults().iter().map(Error::to_string).collect(),
            has_image: self.picture(&entry).is_some(),
            found: found.map(|found| found.tables),
            score,
            history: entry.history.at(&revision).depth(),
            revision,
            outcome,
            page,
        })
    }
}

/// A hash of the record, so that a change by another tab, server or editor shows.
fn revision_of(page: &Page) -> Result<String, Error> {
    Ok(Fingerprint::of(&serde_json::to_vec(page).map_err(Error::new)?))
}
