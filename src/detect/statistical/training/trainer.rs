//! Gradient descent on one network at a time.

use ndarray::Zip;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use super::super::layout::Layout;
use super::super::network::{Matrix, Network, Optimizer, Tape, probability};
use super::examples::Example;
use super::sample::Sample;
use super::schedule::{BATCH, share_of_rate};
use super::variation::varied;

/// A batch is summed in a fixed number of parts, so that rounding is the same on any machine.
const PARTS: usize = 4;
/// Answers are a hair short of certain, which keeps log-odds comparable between phrases.
const SMOOTHED_NO: f32 = 0.0003;
const SMOOTHED_RANGE: f32 = 0.9994;

/// Makes a network's examples of a sample.
type Examples<'a> = dyn Fn(&Sample, &Layout, &mut ChaCha8Rng) -> Vec<Example> + Sync + 'a;

pub(in super::super) struct Trainer<'a> {
    pub samples: Vec<&'a Sample>,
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

    pub(in super::super) fn fit(
        &mut self,
        network: &mut Network,
        steps: usize,
        examples: &Examples,
    ) {
        let mut optimizer = Optimizer::new(network);
        let mut deck: Vec<&Sample> = Vec::new();
        for step in 0..steps {
            while deck.len() < BATCH {
                let start = deck.len();
                deck.extend(&self.samples);
                deck[start..].shuffle(&mut self.rng);
            }
            let dealt = deck.drain(deck.len() - BATCH..);
            let batch: Vec<_> = dealt.map(|sample| (sample, self.rng.random::<u64>())).collect();
            let parts = batch.par_chunks(BATCH / PARTS);
            let mut parts: Vec<_> = parts.map(|part| gradient(network, part, examples)).collect();
            let mut sum = parts.remove(0);
            for part in parts {
                for (sum, layer) in sum.iter_mut().zip(&part) {
                    *sum += layer;
                }
            }
            optimizer.step(network, sum, self.peak_rate * share_of_rate(step, steps));
            self.steps_done += 1;
            (self.progress)(self.steps_done, self.all_steps);
        }
    }
}

/// Of the weighted cross-entropy, over samples that each come with a seed.
fn gradient(network: &Network, part: &[(&Sample, u64)], examples: &Examples) -> Vec<Matrix> {
    let mut gradient = network.zero_gradient();
    for &(sample, seed) in part {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let sample = varied(sample, rng);
        let layout = Layout::new(&sample.marks);
        for Example { features, links, targets } in examples(&sample, &layout, rng) {
            let mut tape = Tape::default();
            let odds = network.forward(&features, &links, Some(&mut tape));
            let outputs = Zip::from(&odds).and(&targets.answers).and(&targets.weights);
            let error = outputs.map_collect(|&odds, &answer, &weight| {
                let wanted = SMOOTHED_NO + SMOOTHED_RANGE * answer;
                if weight > 0.0 { weight * (probability(odds) - wanted) } else { 0.0 }
            });
            network.backward(&tape, &links, error, &mut gradient);
        }
    }
    gradient
}
