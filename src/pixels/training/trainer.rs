//! Gradient descent on crops. Pictures are read a round at a time, and several crops are cut from each.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use super::super::input::{layout_input, pose_input};
use super::super::model::{Networks, PixelModel};
use super::super::network::{FeatureMap, Network};
use super::super::outputs::{layout, pose};
use super::super::picture::View;
use super::example::{Example, Loaded};
use super::targets::Targets;
use super::variation::vary_tones;
use super::{layout_crop, pose_crop};
use crate::error::{Error, Result};
use crate::neural::{Matrix, Optimizer, round_to_half, share_of_rate, zeros_like};

/// The pictures that are in memory together.
const ROUND: usize = 32;
/// A batch is summed in a fixed number of parts, so that rounding is the same with any number of cores.
const PARTS: usize = 4;

struct Defaults {
    /// Without `epochs`, this many pictures are read, but none more than `most_epochs` times.
    pictures: usize,
    most_epochs: usize,
    rate: f32,
}

const FROM_NOTHING: Defaults = Defaults { pictures: 16_000, most_epochs: 40, rate: 0.0008 };
/// Short and gentle, so that the networks keep what the new pictures do not show.
const FINE_TUNING: Defaults = Defaults { pictures: 1000, most_epochs: 10, rate: 0.0003 };

pub(crate) struct Schedule {
    pub seed: u64,
    pub epochs: Option<usize>,
}

/// What one network learns from.
struct Task {
    /// The crops that it takes from a picture. They take several times as long as reading it does.
    crops: usize,
    /// The crops in one step.
    batch: usize,
    crop: fn(&Loaded, &mut ChaCha8Rng) -> (View, Targets),
    input: fn(&View) -> FeatureMap,
    error: fn(Targets, &FeatureMap) -> FeatureMap,
}

const POSE: Task = Task {
    crops: 24,
    batch: 32,
    crop: pose_crop::crop,
    input: pose_input,
    error: pose_crop::error,
};
const LAYOUT: Task = Task {
    crops: 7,
    batch: 8,
    crop: layout_crop::crop,
    input: layout_input,
    error: layout_crop::error,
};

struct Learner {
    network: Network,
    optimizer: Optimizer,
    task: Task,
}

/// Goes on from `initial`, if given. `progress` gets the rounds done and the rounds in all.
pub(crate) fn train(
    examples: &[Example],
    initial: Option<&PixelModel>,
    schedule: &Schedule,
    progress: &dyn Fn(u64, u64),
) -> Result<PixelModel> {
    if examples.is_empty() {
        return Err(Error::new("no page has both labelled words and an image")
            .hint("give pages from `generate`, such as those of `--degrade bent`"));
    }
    let rng = &mut ChaCha8Rng::seed_from_u64(schedule.seed);
    let (pose, layout) = match initial.map(PixelModel::networks) {
        Some(Networks { pose, layout }) => (pose.clone(), layout.clone()),
        None => (Network::new(pose::SHAPE, rng), Network::new(layout::SHAPE, rng)),
    };
    let mut learners = [Learner::new(pose, POSE), Learner::new(layout, LAYOUT)];
    let Defaults { pictures, most_epochs, rate } =
        if initial.is_some() { FINE_TUNING } else { FROM_NOTHING };
    let by_default = pictures.min(most_epochs * examples.len());
    let pictures = schedule.epochs.map_or(by_default, |it| it.saturating_mul(examples.len()));
    let rounds = pictures.div_ceil(ROUND);
    let mut deck: Vec<&Example> = Vec::new();
    for round in 0..rounds {
        while deck.len() < ROUND {
            let start = deck.len();
            deck.extend(examples);
            deck[start..].shuffle(rng);
        }
        let dealt = deck.split_off(deck.len() - ROUND);
        let loaded = seeded(dealt, rng).into_par_iter().map(|(it, mut rng)| it.load(&mut rng));
        let loaded: Vec<Loaded> = loaded.collect::<Result<_>>()?;
        for learner in &mut learners {
            let mut sources = Vec::from_iter(&loaded).repeat(learner.task.crops);
            sources.shuffle(rng);
            let steps = sources.len() / learner.task.batch;
            for (step, batch) in sources.chunks(learner.task.batch).enumerate() {
                let share = share_of_rate(round * steps + step, rounds * steps);
                learner.step(batch, rate * share, rng);
            }
        }
        progress(round as u64 + 1, rounds as u64);
    }
    let [pose, layout] = learners.map(|Learner { mut network, .. }| {
        round_to_half(&mut network.layers);
        network
    });
    Ok(PixelModel::new(Networks { pose, layout }))
}

/// Each with random numbers of its own, so that it does not matter which core takes it.
fn seeded<T>(items: impl IntoIterator<Item = T>, rng: &mut ChaCha8Rng) -> Vec<(T, ChaCha8Rng)> {
    items.into_iter().map(|item| (item, ChaCha8Rng::seed_from_u64(rng.random()))).collect()
}

impl Learner {
    fn new(network: Network, task: Task) -> Self {
        Self { optimizer: Optimizer::new(&network.layers), network, task }
    }

    fn step(&mut self, batch: &[&Loaded], rate: f32, rng: &mut ChaCha8Rng) {
        let mut seeded = seeded(batch.iter().copied(), rng);
        let parts = seeded.par_chunks_mut(batch.len() / PARTS).map(|part| self.gradient(part));
        let mut parts: Vec<Vec<Matrix>> = parts.collect();
        let mut sum = parts.remove(0);
        for part in parts {
            sum.iter_mut().zip(&part).for_each(|(sum, layer)| *sum += layer);
        }
        self.optimizer.step(&mut self.network.layers, sum, rate);
    }

    /// Over one crop of each picture.
    fn gradient(&self, part: &mut [(&Loaded, ChaCha8Rng)]) -> Vec<Matrix> {
        let mut gradient = zeros_like(&self.network.layers);
        for (loaded, rng) in part {
            let (mut view, targets) = (self.task.crop)(loaded, rng);
            vary_tones(&mut view, rng);
            let error_of = |output: &FeatureMap| (self.task.error)(targets, output);
            self.network.learn((self.task.input)(&view), error_of, &mut gradient);
        }
        gradient
    }
}
