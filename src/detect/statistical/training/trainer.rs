//! Gradient descent on the networks.

use ndarray::Zip;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use super::super::layout::Layout;
use super::super::network::{Matrix, Network, Tape, probability};
use super::examples::Example;
use super::sample::Sample;
use super::schedule::BATCH;
use super::variation::varied;
use crate::neural::{Optimizer, share_of_rate};

/// A batch is summed in a fixed number of parts, so that rounding is the same on any machine.
const PARTS: usize = 4;
/// Answers are a hair short of certain, which keeps log-odds comparable between phrases.
const SMOOTHED_NO: f32 = 0.0003;
const SMOOTHED_RANGE: f32 = 0.9994;

/// An example is always learned from if one of its weighted errors is this large, and others by their share of that.
const TELLING_ERROR: f32 = 0.5;
const LEAST_CHANCE: f32 = 0.1;

/// Shows a sample to the networks that learn together.
type Lesson<'a, const N: usize> =
    dyn Fn(&Sample, &Layout, &mut [Learner; N], &mut ChaCha8Rng) + Sync + 'a;

/// A network, with the gradient of the examples that it has been shown.
pub(in super::super) struct Learner<'a> {
    network: &'a Network,
    gradient: Vec<Matrix>,
    /// The sum of the chances of the examples that it has passed over since it last took one.
    owed: f32,
}

impl Learner<'_> {
    /// Adds the gradient of the weighted cross-entropy, and gives the network's log-odds.
    pub(in super::super) fn show(
        &mut self,
        Example { features, links, targets }: &Example,
    ) -> Matrix {
        let mut tape = Tape::default();
        let odds = self.network.forward(features, links, Some(&mut tape));
        let outputs = Zip::from(&odds).and(&targets.answers).and(&targets.weights);
        let error = outputs.map_collect(|&odds, &answer, &weight| {
            let wanted = SMOOTHED_NO + SMOOTHED_RANGE * answer;
            if weight > 0.0 { weight * (probability(odds) - wanted) } else { 0.0 }
        });
        // Most examples are soon all but right. Those take turns, each weighing for the ones that were
        // passed over, which spares most backward passes and leaves the gradient the same on average.
        let worst = error.fold(0.0, |worst: f32, error| worst.max(error.abs()));
        let chance = (worst / TELLING_ERROR).clamp(LEAST_CHANCE, 1.0);
        self.owed += chance;
        if self.owed >= 1.0 {
            self.owed -= 1.0;
            self.network.backward(&tape, links, error / chance, &mut self.gradient);
        }
        odds
    }
}

/// Of the weighted cross-entropy on one example.
pub(super) fn gradient_of(network: &Network, example: &Example) -> Vec<Matrix> {
    let mut learner = Learner { network, gradient: network.zero_gradient(), owed: 1.0 };
    learner.show(example);
    learner.gradient
}

pub(in super::super) struct Trainer<'a> {
    samples: Vec<&'a Sample>,
    rng: ChaCha8Rng,
    peak_rate: f32,
    steps_done: u64,
    all_steps: u64,
    progress: &'a dyn Fn(u64, u64),
}

impl<'a> Trainer<'a> {
    /// `progress` gets steps done and `all_steps`.
    pub(in super::super) fn new(
        samples: &'a [Sample],
        rng: ChaCha8Rng,
        peak_rate: f32,
        all_steps: usize,
        progress: &'a dyn Fn(u64, u64),
    ) -> Self {
        let samples = samples.iter().collect();
        Self { samples, rng, peak_rate, steps_done: 0, all_steps: all_steps as u64, progress }
    }

    pub(in super::super) fn fit<const N: usize>(
        &mut self,
        mut networks: [&mut Network; N],
        steps: usize,
        lesson: &Lesson<N>,
    ) {
        let mut optimizers = networks.each_ref().map(|network| Optimizer::new(&network.layers));
        let mut deck: Vec<&Sample> = Vec::new();
        for step in 0..steps {
            while deck.len() < BATCH {
                let start = deck.len();
                deck.extend(&self.samples);
                deck[start..].shuffle(&mut self.rng);
            }
            let dealt = deck.drain(deck.len() - BATCH..);
            let batch: Vec<_> = dealt.map(|sample| (sample, self.rng.random::<u64>())).collect();
            let shared = networks.each_ref().map(|network| &**network);
            let parts = batch.par_chunks(BATCH / PARTS);
            let mut parts: Vec<_> = parts.map(|part| gradients(shared, part, lesson)).collect();
            let mut sums = parts.remove(0);
            for part in parts {
                for (sum, layer) in sums.iter_mut().flatten().zip(part.iter().flatten()) {
                    *sum += layer;
                }
            }
            let rate = self.peak_rate * share_of_rate(step, steps);
            for ((optimizer, network), sum) in optimizers.iter_mut().zip(&mut networks).zip(sums) {
                optimizer.step(&mut network.layers, sum, rate);
            }
            self.steps_done += 1;
            (self.progress)(self.steps_done, self.all_steps);
        }
    }
}

/// Over samples that each come with a seed.
fn gradients<const N: usize>(
    networks: [&Network; N],
    part: &[(&Sample, u64)],
    lesson: &Lesson<N>,
) -> [Vec<Matrix>; N] {
    let owed = ChaCha8Rng::seed_from_u64(!part[0].1).random();
    let mut learners =
        networks.map(|network| Learner { network, gradient: network.zero_gradient(), owed });
    for &(sample, seed) in part {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let sample = varied(sample, rng);
        lesson(&sample, &Layout::new(&sample.marks), &mut learners, rng);
    }
    learners.map(|learner| learner.gradient)
}
