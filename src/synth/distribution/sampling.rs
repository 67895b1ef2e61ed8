//! Chances, distributions and mixes, and how values are drawn from them.

use std::collections::BTreeMap;

use rand::RngExt;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

/// ChaCha gives the same numbers on every machine and in every release of its crate.
pub(crate) type Rng = rand_chacha::ChaCha8Rng;

/// A profile field, or a group of them, that values are drawn from.
pub(crate) trait Sample {
    type Value;

    fn sample(&self, rng: &mut Rng) -> Self::Value;

    /// The median or likeliest value, which hand-written specs start from.
    #[cfg(test)]
    fn typical(&self) -> Self::Value;
}

/// A convention, which is the same every time.
impl Sample for bool {
    type Value = bool;

    fn sample(&self, _: &mut Rng) -> bool {
        *self
    }

    #[cfg(test)]
    fn typical(&self) -> bool {
        *self
    }
}

/// A probability, from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Chance(#[schemars(range(min = 0, max = 1))] pub f32);

impl Sample for Chance {
    type Value = bool;

    fn sample(&self, rng: &mut Rng) -> bool {
        rng.random::<f32>() < self.0
    }

    #[cfg(test)]
    fn typical(&self) -> bool {
        self.0 > 0.5
    }
}

/// A number, or evenly spaced quantiles from least to greatest: `[2, 9]` is uniform, and
/// `[2, 3, 9]` has the median 3.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a number, or a list of rising numbers such as [2, 5, 9]")]
pub(crate) enum Distribution {
    /// Always this value.
    Fixed(f32),
    /// Evenly spaced quantiles, rising.
    Quantiles(Vec<f32>),
}

impl Distribution {
    pub(crate) fn quantiles(&self) -> &[f32] {
        match self {
            Self::Fixed(value) => std::slice::from_ref(value),
            Self::Quantiles(values) => values,
        }
    }

    /// The value that `share` of draws lie below.
    pub(crate) fn at(&self, share: f32) -> f32 {
        let quantiles = self.quantiles();
        let last = quantiles.len() - 1;
        let position = share.clamp(0.0, 1.0) * last as f32;
        let below = position as usize;
        let (low, high) = (quantiles[below], quantiles[(below + 1).min(last)]);
        low + (high - low) * position.fract()
    }
}

impl Sample for Distribution {
    type Value = f32;

    fn sample(&self, rng: &mut Rng) -> f32 {
        self.at(rng.random())
    }

    #[cfg(test)]
    fn typical(&self) -> f32 {
        self.at(0.5)
    }
}

/// A distribution whose values are rounded after they are drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Count(pub Distribution);

impl Sample for Count {
    type Value = usize;

    fn sample(&self, rng: &mut Rng) -> usize {
        self.0.sample(rng).round() as usize
    }

    #[cfg(test)]
    fn typical(&self) -> usize {
        self.0.typical().round() as usize
    }
}

/// Choices and their weights, which need not sum to 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Mix_of_{T}")]
pub(crate) struct Mix<T: Ord>(pub BTreeMap<T, f32>);

impl<T: Ord + Clone> Sample for Mix<T> {
    type Value = T;

    fn sample(&self, rng: &mut Rng) -> T {
        sample_weighted(self.0.iter().map(|(choice, weight)| (choice, *weight)), rng).clone()
    }

    #[cfg(test)]
    fn typical(&self) -> T {
        self.0.iter().max_by(|a, b| a.1.total_cmp(b.1)).unwrap().0.clone()
    }
}

/// One part of a list such as `a:3,b`, with its weight.
pub(crate) fn weighted_name(part: &str) -> (&str, f32) {
    let weighted = part.rsplit_once(':').and_then(|(name, tail)| Some((name, tail.parse().ok()?)));
    weighted.unwrap_or((part, 1.0))
}

pub(crate) fn check_weights(mut weights: impl Iterator<Item = f32> + Clone) -> Result<()> {
    let total: f32 = weights.clone().sum();
    if total > 0.0 && total.is_finite() && weights.all(|weight| weight >= 0.0) {
        return Ok(());
    }
    Err(Error::new("weights must be 0 or more, and at least one above 0"))
}

/// One of `choices`, whose weights pass [`check_weights`].
pub(crate) fn sample_weighted<T>(
    choices: impl Iterator<Item = (T, f32)> + Clone,
    rng: &mut Rng,
) -> T {
    let mut left = rng.random::<f32>() * choices.clone().map(|(_, weight)| weight).sum::<f32>();
    let mut chosen = None;
    for (choice, weight) in choices {
        if weight > 0.0 && left >= 0.0 {
            chosen = Some(choice);
            left -= weight;
        }
    }
    chosen.expect("validation leaves a positive weight")
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn a_distribution_interpolates_its_quantiles() {
        let distribution = Distribution::Quantiles(vec![2.0, 3.0, 9.0]);
        assert_eq!(
            [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| distribution.at(share)),
            [2.0, 2.5, 3.0, 6.0, 9.0]
        );
        assert_eq!(Distribution::Fixed(4.0).at(0.7), 4.0);
    }

    #[test]
    fn a_mix_draws_by_weight() {
        let mix = Mix([('a', 1.0), ('b', 0.0), ('c', 3.0)].into());
        let rng = &mut Rng::seed_from_u64(1);
        let draws: Vec<char> = (0..4000).map(|_| mix.sample(rng)).collect();
        assert!(!draws.contains(&'b'));
        assert!((900..1100).contains(&draws.iter().filter(|&&draw| draw == 'a').count()));
    }
}
