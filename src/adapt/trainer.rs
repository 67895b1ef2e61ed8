//! Fine-tunes the starting model on the pages that a recipe asks for.

use super::recipe::Recipe;
use super::typesetter::{Typesetter, take_in_captions};
use crate::detect::Detector;
use crate::error::Result;
use crate::fit::OwnContent;
use crate::formats::Truth;
use crate::learn::{self, InitialModel, Schedule};
use crate::page::{Page, Rect};
use crate::synth::profile::{Profile, WeightedProfile};

/// Generated pages that are held in memory, at about 80 kB each. A longer training repeats them.
const MAX_GENERATED: usize = 4000;
/// A real page is shown at most this often, however few there are: more only teaches it by heart.
const MAX_PASSES: usize = 40;
/// How much more often a page with a table is shown than one without.
const WITH_TABLE: usize = 3;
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
        progress: &(dyn Fn(u64, u64) + Sync),
    ) -> Result<Vec<Detector>> {
        let Plan { recipe, samples, seed, .. } = *plan;
        let samples = (samples as f32 * recipe.length) as usize;
        let has_real = sets.iter().any(|set| !set.is_empty());
        let real = match self.typesetter {
            Some(_) => (f32::from(has_real) * recipe.real * samples as f32) as usize,
            None => samples,
        };
        let owns: Vec<String> = sets.iter().map(|set| own_tables(set)).collect();
        let has_own = owns.iter().all(|tables| !tables.is_empty());
        let own = (f32::from(has_own) * recipe.own_tables * (samples - real) as f32) as usize;
        let shared = self.generate(plan, None, samples - real - own)?;
        let train = |(set, tables): (&&[&Truth], &String)| {
            // Tables that cannot be set leave the other pages to learn from.
            let own_pages = self.generate(plan, Some(tables), own).unwrap_or_default();
            let pages: Vec<Page> = set.iter().flat_map(|truth| as_pages(&truth.page)).collect();
            let with_tables = pages.iter().filter(|page| !page.tables.is_empty());
            let weighted =
                with_tables.clone().cycle().take((WITH_TABLE - 1) * with_tables.clone().count());
            let weighted: Vec<&Page> = weighted.chain(&pages).collect();
            let shown = real.min(MAX_PASSES * weighted.len() / WITH_TABLE);
            // Evenly over all of them, also if there is no time for each.
            let spread = (0..shown).map(|number| weighted[number * weighted.len() / shown]);
            let generated = shared.iter().chain(&own_pages).cycle().take(samples - real);
            fine_tune(self.start, spread.chain(generated).cloned(), seed, progress)
        };
        sets.iter().zip(&owns).map(train).collect()
    }

    fn generate(&self, plan: &Plan, tables: Option<&str>, count: usize) -> Result<Vec<Page>> {
        let Some(typesetter) = self.typesetter else { return Ok(Vec::new()) };
        let general = if tables.is_some() { 0.0 } else { plan.recipe.general };
        let profiles = [
            WeightedProfile { weight: 1.0 - general, profile: plan.profile.clone() },
            WeightedProfile { weight: general, profile: Profile::all_kinds() },
        ];
        let count =
            (count as f32 * (MAX_GENERATED as f32 / plan.samples as f32).min(1.0)).ceil() as usize;
        let mut pages = Vec::new();
        typesetter.each(
            (&profiles, tables),
            (count, plan.seed),
            &mut |Truth { mut page, .. }| {
                if plan.recipe.captions {
                    take_in_captions(&mut page);
                }
                pages.push(page);
                Ok(())
            },
        )?;
        Ok(pages)
    }
}

/// In one pass.
pub(super) fn fine_tune(
    start: &Detector,
    pages: impl Iterator<Item = Page>,
    seed: u64,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Detector> {
    let Detector { method, settings, learned } = start.clone();
    learn::train(
        InitialModel { method, settings, learned },
        pages,
        &Schedule { seed, epochs: Some(1) },
        progress,
    )
}

/// As HTML. Empty if none has text.
pub(super) fn own_tables(pages: &[&Truth]) -> String {
    let mut content = OwnContent::default();
    pages.iter().for_each(|truth| content.add(OwnContent::of(&truth.page)));
    content.tables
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
