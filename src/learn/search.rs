//! The line search of Wang §4.6, cycling through the parameters, with restarts. It is a pure
//! function of the scores that it is given, so replaying a log of them resumes it.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashMap;

use crate::detect::Parameter;
use crate::error::Error;

/// Restarts in a row that may find nothing new to try before the space counts as exhausted.
const IDLE_RESTARTS: usize = 50;

/// A value for each parameter searched.
pub(crate) type Point = Vec<f32>;

/// Why a trial was not made.
pub(crate) enum Stop {
    Budget,
    Failed(Error),
}

pub(super) fn key_of(point: &[f32]) -> Vec<u32> {
    point.iter().map(|value| value.to_bits()).collect()
}

pub(crate) struct Search<'a> {
    axes: &'a [Parameter],
    trial: &'a mut dyn FnMut(&Point) -> Result<f64, Stop>,
    tried: FxHashMap<Vec<u32>, f64>,
    /// A score that is lower by no more than this counts as level.
    pub tolerance: f64,
    pub best: (Point, f64),
    /// The score of each trial, in order.
    pub history: Vec<f64>,
    /// For each parameter, the values and scores on the last line searched through the best point.
    pub sections: Vec<Vec<(f32, f64)>>,
}

impl<'a> Search<'a> {
    pub(crate) fn new(
        axes: &'a [Parameter],
        start: Point,
        trial: &'a mut dyn FnMut(&Point) -> Result<f64, Stop>,
    ) -> Self {
        Self {
            axes,
            trial,
            tried: FxHashMap::default(),
            tolerance: 0.0,
            best: (start, f64::NEG_INFINITY),
            history: Vec::new(),
            sections: vec![Vec::new(); axes.len()],
        }
    }

    /// Climbs from the start and then, given a seed, from random points until it is stopped.
    /// Returns whether the budget ended it.
    pub(crate) fn run(&mut self, restart_seed: Option<u64>) -> Result<bool, Error> {
        match self.climb_and_restart(restart_seed) {
            Err(Stop::Failed(error)) => Err(error),
            outcome => Ok(outcome.is_err()),
        }
    }

    fn climb_and_restart(&mut self, restart_seed: Option<u64>) -> Result<(), Stop> {
        self.climb(self.best.0.clone())?;
        let Some(seed) = restart_seed else { return Ok(()) };
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut idle = 0;
        while idle < IDLE_RESTARTS {
            let trials = self.history.len();
            let start = self.shaken(&mut random);
            self.climb(start)?;
            idle = if self.history.len() > trials { 0 } else { idle + 1 };
        }
        Ok(())
    }

    /// The best point, with each parameter as likely as not moved to anywhere in its range.
    fn shaken(&self, random: &mut ChaCha8Rng) -> Point {
        let shake = |(axis, &value): (&Parameter, &f32)| {
            let target = random.random_range(axis.min..=axis.max);
            let steps = ((target - value) / axis.step).round();
            if random.random_bool(0.5) { moved(axis, value, steps) } else { value }
        };
        self.axes.iter().zip(&self.best.0).map(shake).collect()
    }

    fn climb(&mut self, start: Point) -> Result<(), Stop> {
        let mut at = (start.clone(), self.score(&start)?);
        loop {
            let before = at.1;
            for axis in 0..self.axes.len() {
                let mut section = vec![(at.0[axis], at.1)];
                let outcome = self.search_line(&mut at, axis, &mut section);
                if at.0 == self.best.0 && (outcome.is_ok() || self.sections[axis].is_empty()) {
                    section.sort_by(|a, b| a.0.total_cmp(&b.0));
                    section.dedup();
                    self.sections[axis] = section;
                }
                outcome?;
            }
            if at.1 <= before {
                return Ok(());
            }
        }
    }

    /// The step doubles until the score falls; then the direction flips and the step starts again.
    /// A level score does not end a pass, which lets the search leave a plateau, but only a higher
    /// one moves `at`.
    fn search_line(
        &mut self,
        at: &mut (Point, f64),
        axis: usize,
        section: &mut Vec<(f32, f64)>,
    ) -> Result<(), Stop> {
        let (mut direction, mut idle_passes) = (1.0, 0);
        while idle_passes < 2 {
            idle_passes += 1;
            let (mut probe, mut steps) = (at.0.clone(), direction);
            loop {
                let value = moved(&self.axes[axis], probe[axis], steps);
                if value == std::mem::replace(&mut probe[axis], value) {
                    break;
                }
                let score = self.score(&probe)?;
                section.push((value, score));
                if score < at.1 - self.tolerance {
                    break;
                } else if score > at.1 {
                    (*at, idle_passes) = ((probe.clone(), score), 0);
                }
                steps *= 2.0;
            }
            direction = -direction;
        }
        Ok(())
    }

    fn score(&mut self, point: &Point) -> Result<f64, Stop> {
        if let Some(&score) = self.tried.get(&key_of(point)) {
            return Ok(score);
        }
        let score = (self.trial)(point)?;
        self.tried.insert(key_of(point), score);
        self.history.push(score);
        if score > self.best.1 {
            self.best = (point.clone(), score);
        }
        Ok(score)
    }
}

/// Rounded, so that a value reached by two routes is one value.
fn moved(axis: &Parameter, value: f32, steps: f32) -> f32 {
    let exact = f64::from(value) + f64::from(steps) * f64::from(axis.step);
    ((exact * 1e4).round() as f32 / 1e4 + 0.0).clamp(axis.min, axis.max)
}

#[cfg(test)]
mod tests {
    use super::*;

    const AXIS: Parameter = Parameter {
        name: "x",
        about: "",
        default: 0.0,
        min: 0.0,
        max: 40.0,
        step: 1.0,
        stage: 0,
        retrain: false,
    };

    /// The best point, and the points tried.
    fn search(axes: usize, seed: Option<u64>, score: fn(&[f32]) -> f32) -> (Point, Vec<Point>) {
        let mut tried = Vec::new();
        let mut trial = |point: &Point| {
            tried.push(point.clone());
            Ok(f64::from(score(point)))
        };
        let parameters = vec![AXIS; axes];
        let mut search = Search::new(&parameters, vec![0.0; axes], &mut trial);
        assert!(search.run(seed).is_ok());
        (search.best.0, tried)
    }

    #[test]
    fn the_step_doubles_then_flips_and_no_point_is_tried_twice() {
        let (best, tried) = search(1, None, |point| -(point[0] - 9.0).abs());
        assert_eq!(tried.concat(), [0.0, 1.0, 3.0, 7.0, 15.0, 6.0, 8.0, 10.0, 14.0, 9.0, 11.0]);
        assert_eq!(best, [9.0]);
    }

    #[test]
    fn it_cycles_through_the_dimensions_and_leaves_plateaus() {
        let score = |point: &[f32]| {
            (9.0 - (point[0] - 30.0).abs()).max(0.0)
                - (point[1] - point[0] / 2.0).abs() / 4.0 * point[1].min(1.0)
                + point[1].min(1.0) * 9.0
        };
        assert_eq!(search(2, None, score).0, [30.0, 15.0]);
    }

    #[test]
    fn restarts_find_a_higher_peak_and_end_when_nothing_is_left() {
        let score = |point: &[f32]| (1.0 - point[0]).max(5.0 - (point[0] - 30.0).abs());
        assert_eq!(search(1, None, score).0, [0.0]);
        assert_eq!(search(1, Some(1), score).0, [30.0]);
    }

    #[test]
    fn a_tolerance_crosses_a_shallow_dip_and_not_a_deep_one() {
        let best = |depth: f64| {
            let mut trial = |point: &Point| match point[0] {
                0.0 => Ok(0.0),
                ..7.0 => Ok(-depth),
                _ => Ok(1.0),
            };
            let mut search = Search::new(&[AXIS], vec![0.0], &mut trial);
            search.tolerance = 0.1;
            assert!(search.run(None).is_ok());
            search.best.0
        };
        assert_eq!(best(0.05), [7.0]);
        assert_eq!(best(0.5), [0.0]);
    }
}
