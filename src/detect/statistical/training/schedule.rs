//! How many networks to train, for how long and how fast.

use crate::detect::Schedule;
use crate::neural::WARM_UP;

/// Pages in one step.
pub(super) const BATCH: usize = 16;
/// Past this many samples, more do most good shared among several graph networks.
const SAMPLES_PER_NETWORK: usize = 80_000;
const MAX_NETWORKS: usize = 4;
const MAX_SPACE_STEPS: usize = 3000;
/// However few the pages, a run must outlast the rise of its learning rate.
const MIN_STEPS: usize = 2 * WARM_UP;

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

pub(crate) struct Steps {
    pub spaces: usize,
    /// The number of graph networks, each of which takes `phrases` steps.
    pub networks: usize,
    pub phrases: usize,
    /// At its peak.
    pub rate: f32,
}

impl Steps {
    /// `start` is the number of graph networks in the model that is fine-tuned, if one is.
    pub(crate) fn of(schedule: &Schedule, pages: usize, start: Option<usize>) -> Steps {
        let Defaults { samples, most_epochs, rate } = match (start, schedule.users_pages) {
            (None, _) => FROM_NOTHING,
            (Some(_), None) => FINE_TUNING,
            (Some(_), Some(_)) => ADAPTING,
        };
        let by_default = samples.min(most_epochs * pages).max(MIN_STEPS * BATCH);
        let samples = schedule.epochs.map_or(by_default, |epochs| epochs.saturating_mul(pages));
        let all_steps = samples.div_ceil(BATCH).max(1);
        let space_steps = |least: usize| (all_steps / 8).clamp(least, MAX_SPACE_STEPS);
        if let Some(networks) = start {
            let spaces = space_steps(all_steps.min(60));
            return Steps { spaces, networks, phrases: all_steps, rate };
        }
        let networks = (samples / SAMPLES_PER_NETWORK).clamp(1, MAX_NETWORKS);
        // Words that are wrongly joined are never parted, so even a short run learns spaces well.
        Steps { spaces: space_steps(400), networks, phrases: all_steps.div_ceil(networks), rate }
    }

    pub(crate) fn in_all(&self) -> usize {
        self.spaces + self.networks * self.phrases
    }
}
