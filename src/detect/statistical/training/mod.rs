//! Trains the two networks. The result depends on the pages and the seed, not on the cores.

mod sample;
mod schedule;
mod variation;

use std::cell::Cell;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use super::features::phrase_features;
use super::graph::link;
use super::layout::Layout;
use super::network::{Links, Matrix, Network, Optimizer, Tape, probability};
use super::phrases::{find_phrases, space_features, spaces};
use super::{Learned, PHRASES, SPACES};
use crate::detect::Schedule;
use crate::error::{Error, Result};
use crate::page::Page;
use sample::{Sample, Targets};
use schedule::{BATCH, Steps};

/// Pages beyond this are sampled evenly. One takes about 25 kB.
const MAX_SAMPLES: usize = 40_000;
/// A batch is summed in a fixed number of parts, so that rounding is the same on any machine.
const PARTS: usize = 4;

/// Reads `pages` once, keeping a capped sample, and trains new networks or fine-tunes `start`.
/// `progress` gets steps done and steps in all.
pub(crate) fn train(
    pages: impl Iterator<Item = Page>,
    start: Option<&Learned>,
    schedule: &Schedule,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Learned> {
    let mut rng = ChaCha8Rng::seed_from_u64(schedule.seed);
    let samples = collect(pages, &mut rng);
    if !samples.iter().any(Sample::has_table) {
        return Err(Error::new("the truth holds no table with words in it")
            .hint("train on pages with tables"));
    }
    if start.is_none() && !samples.iter().any(Sample::has_cells) {
        return Err(Error::new("the truth has table boxes but no cells")
            .hint("pass --fine-tune, or add a generated dataset, which teaches the cells"));
    }
    let Steps { networks, space_steps, steps, rate } = Steps::of(schedule, samples.len(), start);
    let Learned { spaces: new_spaces, phrases: new_phrases } =
        start.cloned().unwrap_or_else(|| Learned {
            spaces: Network::new(SPACES, &mut rng),
            phrases: (0..networks).map(|_| Network::new(PHRASES, &mut rng)).collect(),
        });
    let (done, total) = (Cell::new(0), (space_steps + steps * networks) as u64);
    let step = || {
        done.update(|done| done + 1);
        progress(done.get(), total);
    };

    let of_spaces = |sample: &Sample, layout: &Layout, _: &mut ChaCha8Rng| {
        let spaces = spaces(layout);
        (space_features(layout, &spaces), Links::default(), sample.space_targets(&spaces))
    };
    let spaces = fit(new_spaces, &samples, (space_steps, rate), &mut rng, &step, &of_spaces);
    let of_phrases = |sample: &Sample, layout: &Layout, rng: &mut ChaCha8Rng| {
        let phrases = find_phrases(layout, &spaces, rng.random_range(0.5..3.5));
        let links = link(&phrases);
        let targets = sample.phrase_targets(&phrases, &links);
        (phrase_features(layout, &phrases, &links), links, targets)
    };
    let fit_phrases = |network| fit(network, &samples, (steps, rate), &mut rng, &step, &of_phrases);
    let phrases = new_phrases.into_iter().map(fit_phrases).collect();
    Ok(Learned { spaces, phrases })
}

fn collect(pages: impl Iterator<Item = Page>, rng: &mut ChaCha8Rng) -> Vec<Sample> {
    let mut samples = Vec::new();
    for (seen, page) in pages.filter(|page| !page.words.is_empty()).enumerate() {
        if seen < MAX_SAMPLES {
            samples.push(Sample::new(&page));
        } else if let Some(replaced) = samples.get_mut(rng.random_range(0..=seen)) {
            *replaced = Sample::new(&page);
        }
    }
    samples
}

type Question<'a> =
    dyn Fn(&Sample, &Layout, &mut ChaCha8Rng) -> (Matrix, Links, Targets) + Sync + 'a;

fn fit(
    mut network: Network,
    samples: &[Sample],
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
        let (features, links, targets) = question(&sample, &Layout::new(&sample.marks), rng);
        let mut tape = Tape::default();
        let mut error = network.forward(features, &links, Some(&mut tape));
        // Answers are a hair short of certain, which keeps log-odds comparable between phrases.
        ndarray::Zip::from(&mut error).and(&targets.answers).and(&targets.weights).for_each(
            |output, &answer, &weight| {
                *output = if weight > 0.0 {
                    weight * (probability(*output) - (0.0003 + 0.9994 * answer))
                } else {
                    0.0
                };
            },
        );
        network.backward(&tape, &links, error, &mut gradient);
    }
    gradient
}
