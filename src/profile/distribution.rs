//! The three kinds of value in a profile: a chance, a spread of numbers, a mix of choices.

use std::collections::BTreeMap;

use rand::{Rng, RngExt};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A probability, from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "f32")]
pub(crate) struct Chance(pub f32);

impl TryFrom<f32> for Chance {
    type Error = String;

    fn try_from(value: f32) -> Result<Self, String> {
        if (0.0..=1.0).contains(&value) {
            Ok(Self(value))
        } else {
            Err(format!(
                "{value} is not a chance: the nearest valid value is {}",
                value.clamp(0.0, 1.0)
            ))
        }
    }
}

impl Chance {
    pub(crate) fn happens(self, rng: &mut impl Rng) -> bool {
        rng.random::<f32>() < self.0
    }
}

/// A number, or evenly spaced quantiles from least to greatest: `[2, 9]` is uniform, and
/// `[2, 3, 9]` has the median 3. Counts are rounded after drawing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a number, or a list of rising numbers such as [2, 5, 9]")]
pub(crate) enum Spread {
    /// Always this value.
    Fixed(f32),
    /// Evenly spaced quantiles, rising.
    Quantiles(Vec<f32>),
}

impl<const N: usize> From<[f32; N]> for Spread {
    fn from(quantiles: [f32; N]) -> Self {
        Self::Quantiles(quantiles.to_vec())
    }
}

impl Spread {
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

    pub(crate) fn draw(&self, rng: &mut impl Rng) -> f32 {
        self.at(rng.random())
    }

    pub(crate) fn count(&self, rng: &mut impl Rng) -> usize {
        self.draw(rng).round() as usize
    }
}

/// Choices and their weights, which need not sum to 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "BTreeMap<T, f32>")]
pub(crate) struct Mix<T: Ord>(pub BTreeMap<T, f32>);

impl<T: Ord> TryFrom<BTreeMap<T, f32>> for Mix<T> {
    type Error = &'static str;

    fn try_from(weights: BTreeMap<T, f32>) -> Result<Self, Self::Error> {
        if are_weights(weights.values().copied()) { Ok(Self(weights)) } else { Err(WEIGHTS_RULE) }
    }
}

impl<T: Ord, const N: usize> From<[(T, f32); N]> for Mix<T> {
    fn from(weights: [(T, f32); N]) -> Self {
        Self(weights.into())
    }
}

impl<T: Ord + Copy> Mix<T> {
    pub(crate) fn draw(&self, rng: &mut impl Rng) -> T {
        *draw_weighted(self.0.iter().map(|(choice, weight)| (choice, *weight)), rng)
    }
}

pub(super) const WEIGHTS_RULE: &str = "weights must be 0 or more, and at least one above 0";

pub(super) fn are_weights(mut weights: impl Iterator<Item = f32> + Clone) -> bool {
    let total: f32 = weights.clone().sum();
    total > 0.0 && total.is_finite() && weights.all(|weight| weight >= 0.0)
}

/// One of `choices`, whose weights satisfy [`are_weights`].
pub(crate) fn draw_weighted<T>(
    choices: impl Iterator<Item = (T, f32)> + Clone,
    rng: &mut impl Rng,
) -> T {
    let mut left = rng.random::<f32>() * choices.clone().map(|(_, weight)| weight).sum::<f32>();
    let reached = choices.filter(|(_, weight)| *weight > 0.0).take_while(|(_, weight)| {
        let starts_before_the_draw = left >= 0.0;
        left -= weight;
        starts_before_the_draw
    });
    reached.last().expect("validation leaves a positive weight").0
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn a_spread_interpolates_its_quantiles() {
        let spread = Spread::from([2.0, 3.0, 9.0]);
        assert_eq!(
            [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| spread.at(share)),
            [2.0, 2.5, 3.0, 6.0, 9.0]
        );
        assert_eq!(Spread::Fixed(4.0).at(0.7), 4.0);
    }

    #[test]
    fn a_mix_draws_by_weight() {
        let mix = Mix::from([('a', 1.0), ('b', 0.0), ('c', 3.0)]);
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(1);
        let draws: Vec<char> = (0..4000).map(|_| mix.draw(rng)).collect();
        assert!(!draws.contains(&'b'));
        assert!((900..1100).contains(&draws.iter().filter(|&&draw| draw == 'a').count()));
    }
}
