//! Trains the three networks. The result depends on the pages and the seed, not on the cores.

mod grid_targets;
mod sample;
mod schedule;
mod variation;

use std::cell::Cell;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use super::features::phrase_features;
use super::frame::{along_rules, frame};
use super::graph::link;
use super::lattice::Lattice;
use super::layout::Layout;
use super::logits::Logits;
use super::network::{Links, Matrix, Network, Optimizer, Tape, probability};
use super::phrases::{find_phrases, space_features, spaces};
use super::region::Region;
use super::{GRID, JOIN_WORDS, Learned, PHRASES, SPACES};
use crate::detect::Schedule;
use crate::error::{Error, Result};
use crate::page::{Page, Rect};
use sample::{Sample, Targets};
use schedule::{BATCH, Steps};

/// Pages beyond this are sampled evenly. One takes about 25 kB.
const MAX_SAMPLES: usize = 60_000;
/// A batch is summed in a fixed number of parts, so that rounding is the same on any machine.
const PARTS: usize = 4;

/// The graph network is surer of the pages that it was trained on than of real ones. So the grid
/// network is shown lattices with more lines than it will be, and often not told the other's opinions.
const GENEROSITIES: std::ops::Range<f32> = 2.5..10.0;
const WITH_OPINIONS: f64 = 0.5;

/// Reads `pages` once, keeping a capped sample, and trains new networks or fine-tunes `start`.
/// `progress` gets steps done and steps in all.
pub(crate) fn train(
    pages: impl Iterator<Item = Page>,
    start: Option<&Learned>,
    schedule: &Schedule,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Learned> {
    let mut rng = ChaCha8Rng::seed_from_u64(schedule.seed);
    let samples = collect(pages, schedule.users_pages.unwrap_or(0), &mut rng);
    if !samples.iter().any(Sample::has_table) {
        return Err(Error::new("the truth holds no table with words in it")
            .hint("train on pages with tables"));
    }
    if start.is_none() && !samples.iter().any(Sample::has_cells) {
        return Err(Error::new("the truth has table boxes but no cells")
            .hint("pass --fine-tune, or add a generated dataset, which teaches the cells"));
    }
    let Steps { networks, space_steps, steps, rate } = Steps::of(schedule, samples.len(), start);
    let Learned { spaces: new_spaces, phrases: new_phrases, grids: new_grids } =
        start.cloned().unwrap_or_else(|| Learned {
            spaces: Network::new(SPACES, &mut rng),
            phrases: (0..networks).map(|_| Network::new(PHRASES, &mut rng)).collect(),
            grids: (0..networks).map(|_| Network::new(GRID, &mut rng)).collect(),
        });
    let with_cells: Vec<&Sample> = samples.iter().filter(|sample| sample.has_cells()).collect();
    let samples: Vec<&Sample> = samples.iter().collect();
    // Truth of boxes alone has nothing new for the grid networks, and fine-tuning spends no time on that.
    let with_tables = samples.iter().filter(|sample| sample.has_table()).count();
    let grid_steps =
        if start.is_some() { (steps * with_cells.len()).div_ceil(with_tables) } else { steps };
    let (done, total) =
        (Cell::new(0), (space_steps + steps * networks + grid_steps * new_grids.len()) as u64);
    let step = || {
        done.update(|done| done + 1);
        progress(done.get(), total);
    };

    let of_spaces = |sample: &Sample, layout: &Layout, _: &mut ChaCha8Rng| {
        let spaces = spaces(layout);
        vec![(space_features(layout, &spaces), Links::default(), sample.space_targets(&spaces))]
    };
    let spaces = fit(new_spaces, &samples, (space_steps, rate), &mut rng, &step, &of_spaces);
    let of_phrases = |sample: &Sample, layout: &Layout, rng: &mut ChaCha8Rng| {
        let phrases = find_phrases(layout, &spaces, rng.random_range(0.5..3.5));
        let links = link(&phrases);
        let targets = sample.phrase_targets(&phrases, &links);
        vec![(phrase_features(layout, &phrases, &links), links, targets)]
    };
    let fit_phrases = |network| fit(network, &samples, (steps, rate), &mut rng, &step, &of_phrases);
    let phrases: Vec<Network> = new_phrases.into_iter().map(fit_phrases).collect();

    let of_grids = |sample: &Sample, layout: &Layout, rng: &mut ChaCha8Rng| {
        // One network alone errs more than they all do, as they all do on real pages.
        let one = &phrases[rng.random_range(0..phrases.len())..][..1];
        let logits = Logits::new(layout, find_phrases(layout, &spaces, JOIN_WORDS), one);
        (0..sample.grids.len())
            .filter_map(|table| grid_question(sample, table, layout, &logits, rng))
            .collect()
    };
    let fit_grids =
        |network| fit(network, &with_cells, (grid_steps, rate), &mut rng, &step, &of_grids);
    let grids = new_grids.into_iter().map(fit_grids).collect();
    Ok(Learned { spaces, phrases, grids })
}

/// The lattice over one true table.
fn grid_question(
    sample: &Sample,
    table: usize,
    layout: &Layout,
    logits: &Logits,
    rng: &mut ChaCha8Rng,
) -> Option<(Matrix, Links, Targets)> {
    let truth = sample.grids[table].as_ref()?;
    let phrases: Vec<usize> = (0..logits.phrases.len())
        .filter(|&it| sample.table_of(&logits.phrases[it]) == Some(table))
        .collect();
    let area = Rect::hull(phrases.iter().map(|&phrase| logits.phrases[phrase].area))?;
    let region = Region { area, ruled_area: along_rules(layout, area), phrases, confidence: 1.0 };
    let lattice = Lattice::new(
        layout,
        logits,
        &region,
        frame(layout, &region, &[]),
        rng.random_range(GENEROSITIES),
    )?;
    let mut targets =
        truth.targets(&lattice, layout.unit, |it| sample.slots_of(&logits.phrases[it], table));
    if sample.gives_way {
        grid_targets::discount_blank_spans(&mut targets, &lattice);
    }
    Some((
        lattice.features(layout, logits, rng.random_bool(WITH_OPINIONS)),
        lattice.links(),
        targets,
    ))
}

/// If any of the first `users` pages has cells, the markup of the later ones gives way to theirs.
fn collect(pages: impl Iterator<Item = Page>, users: usize, rng: &mut ChaCha8Rng) -> Vec<Sample> {
    let (mut samples, mut has_markup) = (Vec::new(), false);
    let pages = pages.enumerate().filter(|(_, page)| !page.words.is_empty());
    for (seen, (number, page)) in pages.enumerate() {
        has_markup |= number < users && page.tables.iter().any(|table| !table.cells.is_empty());
        let sample = || Sample::new(&page, has_markup && number >= users);
        if seen < MAX_SAMPLES {
            samples.push(sample());
        } else if let Some(replaced) = samples.get_mut(rng.random_range(0..=seen)) {
            *replaced = sample();
        }
    }
    samples
}

type Question<'a> =
    dyn Fn(&Sample, &Layout, &mut ChaCha8Rng) -> Vec<(Matrix, Links, Targets)> + Sync + 'a;

fn fit(
    mut network: Network,
    samples: &[&Sample],
    (steps, peak_rate): (usize, f32),
    rng: &mut ChaCha8Rng,
    on_step: &dyn Fn(),
    question: &Question,
) -> Network {
    let mut optimizer = Optimizer::new(&network);
    let mut deck: Vec<&Sample> = Vec::new();
    for step in 0..steps {
        while deck.len() < BATCH {
            let start = deck.len();
            deck.extend(samples);
            deck[start..].shuffle(rng);
        }
        let batch: Vec<(&Sample, u64)> = deck
            .split_off(deck.len() - BATCH)
            .into_iter()
            .map(|sample| (sample, rng.random()))
            .collect();
        let parts: Vec<Vec<Matrix>> = batch
            .par_chunks(BATCH / PARTS)
            .map(|part| gradient(&network, part, question))
            .collect();
        let sum = parts
            .into_iter()
            .reduce(|sum, part| sum.into_iter().zip(part).map(|(sum, part)| sum + part).collect());
        let done = step as f32 / steps as f32;
        let rate = peak_rate * ((step + 1) as f32 / 20.0).min(1.0).min(1.4 * (1.0 - done));
        optimizer.step(&mut network, sum.unwrap_or_default(), rate);
        on_step();
    }
    network
}

/// Of the weighted cross-entropy.
fn gradient(network: &Network, part: &[(&Sample, u64)], question: &Question) -> Vec<Matrix> {
    let mut gradient = network.zero_gradient();
    for &(sample, seed) in part {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let sample = variation::varied(sample, rng);
        for (features, links, targets) in question(&sample, &Layout::new(&sample.marks), rng) {
            let mut tape = Tape::default();
            let mut error = network.forward(&features, &links, Some(&mut tape));
            // A model of the first version has fewer outputs.
            let known = ndarray::s![.., ..error.ncols()];
            // Answers are a hair short of certain, which keeps log-odds comparable between phrases.
            ndarray::Zip::from(&mut error)
                .and(targets.answers.slice(known))
                .and(targets.weights.slice(known))
                .for_each(|output, &answer, &weight| {
                    *output = if weight > 0.0 {
                        weight * (probability(*output) - (0.0003 + 0.9994 * answer))
                    } else {
                        0.0
                    };
                });
            network.backward(&tape, &links, error, &mut gradient);
        }
    }
    gradient
}
