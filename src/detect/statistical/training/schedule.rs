//! How many networks to train, for how long and how fast.

use super::super::Learned;
use crate::detect::Schedule;

/// Pages in one step.
pub(super) const BATCH: usize = 16;
/// Past this many samples, more do most good shared among several graph networks.
const SAMPLES_PER_NETWORK: usize = 80_000;
const MAX_NETWORKS: usize = 3;
const MAX_SPACE_STEPS: usize = 1000;
/// However few the pages, a run must outlast the 20 steps in which the learning rate warms up.
const MIN_STEPS: usize = 40;

struct Defaults {
    /// Without `epochs`, this many pages are shown, but none more than `most_epochs` times.
    samples: usize,
    most_epochs: usize,
    rate: f32,
}

const FROM_NOTHING: Defaults = Defaults { samples: 160_000, most_epochs: 40, rate: 0.0022 };
/// Short and gentle, so that the networks keep what the new pages do not show.
const FINE_TUNING: Defaults = Defaults { samples: 10_000, most_epochs: 12, rate: 0.0008 };

/// `adapt` averages its models and mixes in generated pages. Both guard against forgetting, so it can
/// go faster, which it needs to unlearn the generator's markup.
const ADAPTING: Defaults = Defaults { rate: 0.0016, ..FINE_TUNING };

pub(super) struct Steps {
    /// Graph networks, each of which takes `steps`.
    pub networks: usize,
    pub steps: usize,
    pub space_steps: usize,
    /// At its peak.
    pub rate: f32,
}

impl Steps {
    pub(super) fn of(schedule: &Schedule, pages: usize, start: Option<&Learned>) -> Steps {
        let Defaults { samples, most_epochs, rate } = match (start, schedule.users_pages) {
            (None, _) => FROM_NOTHING,
            (Some(_), None) => FINE_TUNING,
            (Some(_), Some(_)) => ADAPTING,
        };
        let by_default = samples.min(most_epochs * pages).max(MIN_STEPS * BATCH);
        let samples = schedule.epochs.map_or(by_default, |epochs| epochs.saturating_mul(pages));
        let all_steps = samples.div_ceil(BATCH).max(1);
        let space_steps = |least: usize| (all_steps / 8).clamp(least, MAX_SPACE_STEPS);
        if let Some(start) = start {
            let (networks, space_steps) = (start.phrases.len(), space_steps(all_steps.min(60)));
            return Steps { networks, steps: all_steps, space_steps, rate };
        }
        let networks = (samples / SAMPLES_PER_NETWORK).clamp(1, MAX_NETWORKS);
        // Words that are wrongly joined are never parted, so even a short run learns spaces well.
        Steps { networks, steps: all_steps.div_ceil(networks), space_steps: space_steps(400), rate }
    }
}
