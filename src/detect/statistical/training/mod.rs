//! Trains the networks. The result depends on the pages and the seed, not on the cores.

mod break_examples;
mod cutting;
mod examples;
mod grid_targets;
mod held_out;
mod markup;
mod reading;
mod sample;
mod schedule;
mod targets;
mod trainer;
mod variation;

pub(super) use examples::{Example, phrase_example, space_example};
pub(super) use reading::Truth;
pub(super) use schedule::Steps;
pub(super) use trainer::Trainer;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::logits::Logits;
use super::network::Network;
use super::networks::{GRID, Networks, PHRASES, SPACES};
use super::parameters::Values;
use crate::detect::Training;
use crate::error::{Error, Result};
use examples::grid_examples;

/// Trains new networks, or fine-tunes `start`.
pub(super) fn train(run: Training, start: Option<&Networks>) -> Result<Networks> {
    let mut rng = ChaCha8Rng::seed_from_u64(run.schedule.seed);
    let Truth { samples, breaks, held_out, .. } =
        Truth::read(run.pages, run.schedule, start.is_some(), &mut rng)?;
    if start.is_none() && !samples.iter().any(|sample| sample.has_cells()) {
        return Err(Error::new("the truth has table boxes but no cells")
            .hint("pass --fine-tune, or add a generated dataset, which teaches the cells"));
    }
    let steps = Steps::of(run.schedule, samples.len(), start.map(|start| start.phrases.len()));
    let mut networks = match start {
        Some(start) => start.clone(),
        None => Networks {
            spaces: Network::new(SPACES, &mut rng),
            phrases: (0..steps.networks).map(|_| Network::new(PHRASES, &mut rng)).collect(),
            grids: (0..steps.networks).map(|_| Network::new(GRID, &mut rng)).collect(),
            breaks: breaks.network(&mut ChaCha8Rng::seed_from_u64(run.schedule.seed)),
            calibration: None,
        },
    };
    let Networks { spaces, phrases, grids, .. } = &mut networks;
    let mut trainer = Trainer::new(&samples, rng, steps.rate, steps.in_all(), run.progress);
    trainer.fit([&mut *spaces], steps.spaces, &|sample, layout, [learner], _| {
        learner.show(&space_example(sample, layout));
    });
    // A grid network learns from the opinions of one graph network as that learns. Those are less
    // sure than all of them together will be, as they are on real pages.
    for (graph, grid) in phrases.iter_mut().zip(grids) {
        trainer.fit([graph, grid], steps.phrases, &|sample, layout, [graph, grid], rng| {
            let (example, phrases) = phrase_example(sample, layout, &*spaces, rng);
            let odds = graph.show(&example);
            let logits = Logits::of_odds(phrases, example.links, odds);
            for example in grid_examples(sample, layout, &logits, rng) {
                grid.show(&example);
            }
        });
    }
    if start.is_none() {
        networks.calibration = held_out::calibrate(&networks, &held_out, Values::new(run.settings));
        // This changes next to no result, and halves the model, which the wheel holds twice.
        networks.phrases.iter_mut().chain(&mut networks.grids).for_each(Network::round_to_half);
    }
    Ok(networks)
}
