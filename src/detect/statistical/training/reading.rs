//! Reads the truth once, and keeps of it what training needs.

use rand::{Rng, RngExt};

use super::break_examples::BreakExamples;
use super::sample::Sample;
use crate::detect::Schedule;
use crate::detect::joins::{End, Side, UprightPage};
use crate::error::{Error, Result};
use crate::page::{Page, Rotation};

/// Pages beyond this are sampled evenly. One takes about 25 kB.
const MAX_SAMPLES: usize = 60_000;
/// When training from nothing on at least so many pages, one in so many is held out, up to a limit.
const MIN_PAGES_TO_HOLD_OUT: usize = 10_000;
const HELD_OUT_ONE_IN: usize = 25;
const MAX_HELD_OUT: usize = 2000;
/// The chance that the halves of a page whose table can be cut are learned from too.
const HALVES: f64 = 0.15;

#[derive(Default)]
pub(in super::super) struct Truth {
    pub samples: Vec<Sample>,
    pub(super) breaks: BreakExamples,
    /// Upright.
    pub(super) held_out: Vec<Page>,
    /// The samples that it has been offered.
    seen: usize,
}

impl Truth {
    /// Fine-tuning keeps the break network and the calibration, and so needs only the samples.
    pub(in super::super) fn read(
        pages: impl Iterator<Item = Page>,
        schedule: &Schedule,
        is_fine_tuning: bool,
        rng: &mut impl Rng,
    ) -> Result<Self> {
        let mut truth = Self::default();
        let (mut user_has_cells, mut count) = (false, 0);
        for (number, page) in pages.enumerate().filter(|(_, page)| !page.words.is_empty()) {
            let is_users = number < schedule.users_pages.unwrap_or(0);
            user_has_cells |= is_users && page.tables.iter().any(|table| !table.cells.is_empty());
            let page = upright(page.straightened());
            count += 1;
            if !is_fine_tuning {
                let halves = truth.breaks.add(&page, rng);
                if count % HELD_OUT_ONE_IN == 0 && truth.held_out.len() < MAX_HELD_OUT {
                    truth.held_out.push(page);
                    continue;
                }
                let halves = halves.filter(|_| !page.is_plain_text() && rng.random_bool(HALVES));
                for (half, side) in halves.into_iter().flatten().zip([Side::Bottom, Side::Top]) {
                    if shows_its_table(&half, side) {
                        truth.add(Sample::new(&half, false), rng);
                    }
                }
            }
            truth.add(Sample::new(&page, user_has_cells && !is_users), rng);
        }
        if count < MIN_PAGES_TO_HOLD_OUT {
            for page in std::mem::take(&mut truth.held_out) {
                truth.add(Sample::new(&page, false), rng);
            }
        }
        if !truth.samples.iter().any(Sample::has_table) {
            return Err(Error::new("the truth holds no table with words in it")
                .hint("train on pages with tables"));
        }
        Ok(truth)
    }

    fn add(&mut self, sample: Sample, rng: &mut impl Rng) {
        if self.seen < MAX_SAMPLES {
            self.samples.push(sample);
        } else if let Some(replaced) = self.samples.get_mut(rng.random_range(0..=self.seen)) {
            *replaced = sample;
        }
        self.seen += 1;
    }
}

/// Sideways tables are learned as the detector will see them: upright.
fn upright(page: Page) -> Page {
    let mut words: Vec<usize> =
        page.tables.iter().flat_map(|table| page.words_in(&table.bounds)).collect();
    if words.is_empty() {
        words.extend(0..page.words.len());
    }
    let rotation = Rotation::of_most(words.iter().map(|&word| &page.words[word]));
    rotation.undo_page(page)
}

/// Whether a reader of `half` alone would see a table at its `side`: by its rules, or by two rows of several texts.
fn shows_its_table(half: &Page, side: Side) -> bool {
    UprightPage::of(half).and_then(|upright| End::of(&upright, side)).is_some_and(|end| {
        let full_rows = (0..end.table.rows).filter(|&row| end.texts_in(row).count() > 1);
        end.has_column_rules() || full_rows.count() > 1
    })
}
