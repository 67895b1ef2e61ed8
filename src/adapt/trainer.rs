//! Fine-tunes the starting model on the pages that a recipe asks for.

use rayon::prelude::*;

use super::conventions::{take_contents_for_tables, take_in_captions};
use super::options::Progress;
use super::recipe::Recipe;
use super::typesetter::{Order, Typesetter};
use crate::detect::Detector;
use crate::error::Result;
use crate::fit::table_with_text;
use crate::learn::{self, InitialModel, Schedule};
use crate::page::{Page, Rect};
use crate::synth::profile::{Profile, WeightedProfile};
use crate::truth::Truth;

/// Generated pages that are held in memory, at about 80 kB each. A longer training repeats them.
const MAX_GENERATED: usize = 4000;
/// A real page is shown at most this often, however few there are: more only teaches it by heart.
const MAX_PASSES: usize = 100;
/// The most of the real pages shown that have no table. They are most of a report, and teach least.
const WITHOUT_TABLE: f32 = 0.25;
/// Lines of plain text that make a page to train on.
const PAGE_LINES: f32 = 60.0;

pub(super) struct Trainer<'a> {
    pub start: &'a Detector,
    /// `None` to train on real pages alone.
    pub typesetter: Option<&'a Typesetter>,
}

/// What one or more models are trained by.
pub(super) struct Plan {
    pub recipe: Recipe,
    pub profile: Profile,
    /// Pages that each is shown.
    pub samples: usize,
    pub seed: u64,
}

impl Trainer<'_> {
    /// A model for each of `sets` of real pages. They share the generated pages, but for those
    /// that show the real tables.
    pub(super) fn train(
        &self,
        plan: &Plan,
        sets: &[&[&Truth]],
        progress: &dyn Progress,
    ) -> Result<Vec<Detector>> {
        let Plan { recipe, samples, seed, .. } = *plan;
        let has_real = sets.iter().any(|set| !set.is_empty());
        let real = match self.typesetter {
            Some(_) => (f32::from(has_real) * recipe.real * samples as f32) as usize,
            None => samples,
        };
        let tables: Vec<Vec<String>> = sets.iter().map(|set| own_tables(set).collect()).collect();
        let has_own = tables.iter().all(|tables| !tables.is_empty());
        let own = (f32::from(has_own) * recipe.own_tables * (samples - real) as f32) as usize;
        let other = samples - real - own;
        let shared = self.generate(plan, &[], other)?;
        // Tables that cannot be set leave the other pages to learn from.
        let own_pages = |tables: &Vec<String>| {
            self.generate(plan, tables, own).unwrap_or_else(|error| {
                progress.note(&format!("  it goes on without your tables in new styles: {error}"));
                Vec::new()
            })
        };
        let own_pages: Vec<Vec<Page>> = tables.iter().map(own_pages).collect();
        let train = |number: usize| {
            let pages: Vec<Page> = sets[number].iter().flat_map(|it| as_pages(&it.page)).collect();
            let mut users = to_show(&pages, real);
            users.extend(own_pages[number].iter().cycle().take(own));
            let (count, others) = (users.len(), shared.iter().cycle().take(other));
            let steps = |done, all| {
                if number == 0 {
                    progress.steps(done, all);
                }
            };
            fine_tune(self.start, users.into_iter().chain(others).cloned(), (count, seed), &steps)
        };
        // Side by side, since one alone leaves cores idle at the end of every step.
        (0..sets.len()).into_par_iter().map(train).collect()
    }

    /// Pages that show `tables`, or made-up ones if there are none.
    fn generate(&self, plan: &Plan, tables: &[String], count: usize) -> Result<Vec<Page>> {
        let Some(typesetter) = self.typesetter.filter(|_| count > 0) else { return Ok(Vec::new()) };
        let general = if tables.is_empty() { plan.recipe.general } else { 0.0 };
        let mut profiles =
            vec![WeightedProfile { weight: 1.0 - general, profile: plan.profile.clone() }];
        if general > 0.0 {
            profiles.push(WeightedProfile { weight: general, profile: Profile::all_kinds() });
        }
        let count =
            (count as f32 * (MAX_GENERATED as f32 / plan.samples as f32).min(1.0)).ceil() as usize;
        let scanned = plan.recipe.scanned;
        let order = Order { profiles: &profiles, tables, count, scanned, seed: plan.seed };
        let mut pages = Vec::new();
        typesetter.each(&order, &mut |Truth { mut page, .. }| {
            if plan.recipe.captions > 0.5 {
                take_in_captions(&mut page);
            }
            if plan.recipe.contents > 0.5 {
                take_contents_for_tables(&mut page);
            }
            pages.push(page);
            Ok(())
        })?;
        Ok(pages)
    }
}

/// At most `count` of `pages`, with repeats, and evenly over all of them also if they are more.
fn to_show(pages: &[Page], count: usize) -> Vec<&Page> {
    let (bare, with_table): (Vec<&Page>, Vec<&Page>) =
        pages.iter().partition(|page| page.tables.is_empty());
    let share = (bare.len() as f32 / pages.len().max(1) as f32).min(WITHOUT_TABLE);
    let of_tables = (((1.0 - share) * count as f32) as usize).min(MAX_PASSES * with_table.len());
    let of_bare = (of_tables as f32 * share / (1.0 - share)) as usize;
    let parts = [(with_table, of_tables), (bare, of_bare)].into_iter();
    parts.flat_map(|(pages, n)| (0..n).map(move |it| pages[it * pages.len() / n])).collect()
}

/// In one pass. The first `users` of `pages` are marked up as the user does it.
pub(super) fn fine_tune(
    start: &Detector,
    pages: impl Iterator<Item = Page>,
    (users, seed): (usize, u64),
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Detector> {
    let Detector { method, settings, learned } = start.clone();
    let schedule = Schedule { seed, epochs: Some(1), users_pages: Some(users) };
    learn::train(InitialModel { method, settings, learned }, pages, &schedule, progress)
}

/// Those that have text, as HTML.
pub(super) fn own_tables<'a>(pages: &'a [&Truth]) -> impl Iterator<Item = String> + 'a {
    pages.iter().flat_map(|truth| &truth.page.tables).filter_map(table_with_text)
}

/// `page`, or for a long plain text its pieces, which are cut between tables.
pub(super) fn as_pages(page: &Page) -> Vec<Page> {
    if !page.is_plain_text() || page.height < 2.0 * PAGE_LINES {
        return vec![page.clone()];
    }
    let (mut pages, mut top) = (Vec::new(), 0.0);
    let frame = Page { words: Vec::new(), ..page.clone() };
    while top < page.height {
        let mut bottom = top + PAGE_LINES;
        let areas = || page.tables.iter().map(|table| &table.bounds).chain(&page.ignored);
        while let Some(cut) = areas().find(|it| it.y0 < bottom && bottom < it.y1) {
            bottom = cut.y1;
        }
        let holds = |area: &Rect| (top..bottom).contains(&area.center_y());
        let mut piece = frame.clone();
        piece.tables.retain(|table| holds(&table.bounds));
        piece.rules.retain(holds);
        pages.push(piece.with_words(&page.words, holds));
        top = bottom;
    }
    pages
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Table;

    #[test]
    fn pages_without_tables_are_a_quarter_and_none_is_shown_without_end() {
        let mut pages = vec![Page::new("", 9.0, 9.0, Some(72)); 20];
        pages[..2].iter_mut().for_each(|page| page.tables.push(Table::default()));
        let counts = |pages: &[Page], count: usize| {
            let shown = to_show(pages, count);
            (shown.iter().filter(|page| !page.tables.is_empty()).count(), shown.len())
        };
        assert_eq!(counts(&pages, 100), (75, 100));
        assert_eq!(counts(&pages[..2], 10_000), (200, 200));
        assert_eq!(counts(&[], 100), (0, 0));
    }
}
