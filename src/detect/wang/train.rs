//! Estimating the lookup tables. Each stage learns from what the stages before it really propose.

use std::ops::Range;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::layout::{Layout, Zone};
use super::lines::{TextLine, hull, page_lines};
use super::lookup::{Lookup, Lookups, Sample, TextLookups};
use super::optimise::{moves, unlike_neighbours};
use super::parameters::Values;
use super::{candidates, columns, features};
use crate::detect::Settings;
use crate::error::{Error, Result};
use crate::page::{Page, Table, Word};

/// Training keeps a uniform sample of at most this many pages.
const MAX_PAGES: usize = 5000;

/// A region's lines, and for each the true table that most of its words are in.
struct Region {
    lines: Vec<TextLine>,
    owners: Vec<Option<usize>>,
}

/// Reads `pages` once.
pub(super) fn train(
    pages: impl Iterator<Item = Page>,
    settings: &Settings,
    seed: u64,
) -> Result<Lookups> {
    let values = &Values::new(settings);
    let pages = sample_pages(pages, seed);
    let column_style = Lookup::estimate(&style_samples(&pages, values), 3, values);
    let regions: Vec<Region> = pages
        .into_par_iter()
        .flat_map_iter(|page| {
            let regions = Layout::new(&page, &column_style, values).regions.into_iter();
            regions.map(move |lines| Region::new(lines, &page))
        })
        .collect();
    if !regions.iter().any(|region| region.owners.iter().any(Option::is_some)) {
        return Err(Error::new("the truth has no table with words in it to learn from")
            .hint("give pages that have tables, with their words, PDFs or images"));
    }
    let proposed: Vec<Sample<3>> =
        regions.par_iter().flat_map_iter(|region| region.candidate_samples(values)).collect();
    let refinement = Lookup::estimate(&proposed, 2, values);
    let met: Vec<ZoneSamples> =
        regions.par_iter().map(|region| region.zone_samples(&refinement, values)).collect();
    let text_tables = |kind: usize| TextLookups {
        spacing: estimate(&met, |samples| &samples.spacing[kind], values),
        alignment: estimate(&met, |samples| &samples.alignment[kind], values),
    };
    Ok(Lookups {
        column_style,
        refinement,
        table: estimate(&met, |samples| &samples.table, values),
        text_block: text_tables(0),
        text_line: text_tables(1),
        separator: estimate(&met, |samples| &samples.separator, values),
    })
}

/// Reservoir sampling, of only what training reads.
fn sample_pages(pages: impl Iterator<Item = Page>, seed: u64) -> Vec<Page> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut kept = Vec::new();
    for (seen, page) in pages.filter(|page| !page.words.is_empty()).enumerate() {
        let mut bare = Page::new("", page.width, page.height, page.dpi);
        bare.column_style = page.column_style;
        bare.words = page.words.iter().map(|word| Word::new(None, word.bounds)).collect();
        bare.tables = page.tables.iter().map(|table| Table::from_box(table.bounds)).collect();
        if seen < MAX_PAGES {
            kept.push(bare);
        } else if let Some(slot) = kept.get_mut(random.random_range(0..=seen as u64) as usize) {
            *slot = bare;
        }
    }
    kept
}

fn style_samples(pages: &[Page], values: &Values) -> Vec<Sample<2>> {
    let sample = |page: &Page| {
        let class = columns::class_of(page.column_style?);
        Some((columns::style_features(&page_lines(page).1, values)?, class))
    };
    pages.par_iter().filter_map(sample).collect()
}

#[derive(Default)]
struct ZoneSamples {
    table: Vec<Sample<4>>,
    /// Of blocks, then of single lines.
    spacing: [Vec<Sample<2>>; 2],
    alignment: [Vec<Sample<3>>; 2],
    separator: Vec<Sample<6>>,
}

fn estimate<const N: usize>(
    regions: &[ZoneSamples],
    field: impl Fn(&ZoneSamples) -> &Vec<Sample<N>>,
    values: &Values,
) -> Lookup {
    let samples: Vec<Sample<N>> = regions.iter().flat_map(field).copied().collect();
    Lookup::estimate(&samples, 2, values)
}

impl Region {
    fn new(lines: Vec<TextLine>, page: &Page) -> Self {
        let owner = |line: &TextLine| {
            page.tables.iter().position(|table| {
                let inside = |(word, _): &&(usize, _)| {
                    table.bounds.contains_center_of(&page.words[*word].bounds)
                };
                2 * line.words.iter().filter(inside).count() > line.words.len()
            })
        };
        Self { owners: lines.iter().map(owner).collect(), lines }
    }

    fn table_lines(&self, lines: &Range<usize>) -> usize {
        self.owners[lines.clone()].iter().flatten().count()
    }

    /// A candidate is worth keeping if it is mostly table, and at least half of that table.
    fn candidate_samples(&self, values: &Values) -> Vec<Sample<3>> {
        let sample = |range: Range<usize>| {
            let owner = self.owners[range.start + range.len() / 2];
            let whole = self.owners.iter().filter(|other| **other == owner).count();
            let inside = 2 * self.table_lines(&range);
            let is_table = owner.is_some() && inside > range.len() && inside >= whole;
            (features::of_candidate(&self.lines[range], values), usize::from(is_table))
        };
        candidates::candidates(&self.lines, values).into_iter().map(sample).collect()
    }

    /// The lines that the zone labels wrongly. A table may hold only one true table.
    fn mistakes(&self, zone: &Zone) -> usize {
        if !zone.is_table {
            return self.table_lines(&zone.lines);
        }
        let runs = self.owners[zone.lines.clone()].chunk_by(|a, b| a == b);
        zone.lines.len() - runs.filter(|run| run[0].is_some()).map(<[_]>::len).max().unwrap_or(0)
    }

    /// Every zone and separator that the optimiser weighs, good or bad, on its way from the refined
    /// zones to the truth.
    fn zone_samples(&self, refinement: &Lookup, values: &Values) -> ZoneSamples {
        let mut zones = candidates::refined_zones(&self.lines, refinement, values);
        let mut samples = ZoneSamples::default();
        let (mut seen_zones, mut seen_pairs) = (FxHashSet::default(), FxHashSet::default());
        loop {
            let moves = moves(&zones);
            for run in moves.iter().flat_map(|step| step.surroundings(&zones)) {
                for zone in run.iter().filter(|&zone| seen_zones.insert(zone.clone())) {
                    self.add_zone(zone, values, &mut samples);
                }
                for (table, text) in unlike_neighbours(&run) {
                    if seen_pairs.insert((table.clone(), text.clone())) {
                        samples.separator.push(self.separator_sample(table, text));
                    }
                }
            }
            let mended = moves.into_iter().filter_map(|step| {
                let before: usize =
                    zones[step.replaced.clone()].iter().map(|zone| self.mistakes(zone)).sum();
                let gain = before.saturating_sub(self.mistakes(&step.merged));
                (gain > 0).then_some((gain, step))
            });
            match mended.max_by_key(|(gain, _)| *gain) {
                Some((_, step)) => step.apply(&mut zones),
                None => return samples,
            }
        }
    }

    fn add_zone(&self, zone: &Zone, values: &Values, samples: &mut ZoneSamples) {
        let lines = &self.lines[zone.lines.clone()];
        let is_right = usize::from(self.mistakes(zone) == 0);
        if zone.is_table {
            samples.table.push((features::of_table(lines, values), is_right));
        } else {
            let (spacing, alignment) = features::of_text(lines, &hull(&self.lines));
            samples.spacing[usize::from(lines.len() == 1)].push((spacing, is_right));
            samples.alignment[usize::from(lines.len() == 1)].push((alignment, is_right));
        }
    }

    fn separator_sample(&self, table: &Zone, text: &Zone) -> Sample<6> {
        let (table, text) = (table.lines.clone(), text.lines.clone());
        let (inner, outer) = if text.start < table.start {
            (table.start, text.end - 1)
        } else {
            (table.end - 1, text.start)
        };
        let is_edge = self.owners[inner].is_some() && self.owners[outer].is_none();
        (features::of_separator(&self.lines[table], &self.lines[text]), usize::from(is_edge))
    }
}
