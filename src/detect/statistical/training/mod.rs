//! Trains the three networks. The result depends on the pages and the seed, not on the cores.

mod examples;
mod grid_targets;
mod sample;
mod schedule;
mod targets;
mod trainer;
mod variation;

pub(super) use examples::{Example, phrase_example, space_example};
pub(super) use sample::read_samples;
pub(super) use schedule::Steps;
pub(super) use trainer::Trainer;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::network::Network;
use super::networks::{GRID, Networks, PHRASES, SPACES};
use crate::detect::Training;
use crate::error::{Error, Result};
use examples::grid_examples;

/// Trains new networks, or fine-tunes `start`.
pub(super) fn train(run: Training, start: Option<&Networks>) -> Result<Networks> {
    let mut rng = ChaCha8Rng::seed_from_u64(run.schedule.seed);
    let samples = read_samples(run.pages, run.schedule, &mut rng)?;
    let with_tables = samples.iter().filter(|sample| sample.has_table()).count();
    let with_cells = samples.iter().filter(|sample| sample.has_cells()).count();
    if start.is_none() && with_cells == 0 {
        return Err(Error::new("the truth has table boxes but no cells")
            .hint("pass --fine-tune, or add a generated dataset, which teaches the cells"));
    }
    let steps = Steps::of(run.schedule, samples.len(), start.map(|start| start.phrases.len()));
    let Networks { mut spaces, mut phrases, mut grids } = match start {
        Some(start) => start.clone(),
        None => Networks {
            spaces: Network::new(SPACES, &mut rng),
            phrases: (0..steps.networks).map(|_| Network::new(PHRASES, &mut rng)).collect(),
            grids: (0..steps.networks).map(|_| Network::new(GRID, &mut rng)).collect(),
        },
    };
    // Truth of boxes alone has nothing new for the grid networks, and fine-tuning spends no time on that.
    let grid_steps = match start {
        Some(_) => (steps.phrases * with_cells).div_ceil(with_tables),
        None => steps.phrases,
    };
    let all_steps = steps.before_grids() + grid_steps * grids.len();
    let mut trainer = Trainer::new(&samples, rng, steps.rate, all_steps, run.progress);

    trainer
        .fit(&mut spaces, steps.spaces, &|sample, layout, _| vec![space_example(sample, layout)]);
    for network in &mut phrases {
        trainer.fit(network, steps.phrases, &|sample, layout, rng| {
            vec![phrase_example(sample, layout, &spaces, rng)]
        });
    }
    trainer.samples.retain(|sample| sample.has_cells());
    for network in &mut grids {
        trainer.fit(network, grid_steps, &|sample, layout, rng| {
            grid_examples(sample, layout, &spaces, &phrases, rng)
        });
    }
    Ok(Networks { spaces, phrases, grids })
}
