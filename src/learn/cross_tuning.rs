//! One set of parameters for several detectors, each scored on pages that it was not trained on.

use std::time::Instant;

use super::search::{Point, Search, Stop};
use super::trials::Trials;
use crate::detect::{Detector, Parameter, Schedule, Settings};
use crate::error::Result;
use crate::eval::{Objective, Scores};
use crate::truth::Truth;

/// Moving a parameter across its whole range must gain this share of the objective's own range. A few
/// dozen tables would otherwise move every parameter by chance.
const SHRINKAGE: f64 = 0.04;

/// The best settings that a line search finds by `deadline`, and their score less that shrinkage.
/// There is at least one fold, and all start with the same settings.
pub(crate) fn tune_across(
    folds: &[(&Detector, &[&Truth])],
    objective: Objective,
    deadline: Instant,
) -> Result<(Settings, f64)> {
    let (start, schedule) = (folds[0].0, Schedule::default());
    let axes: Vec<Parameter> =
        start.method.parameters().iter().filter(|it| !it.retrain).copied().collect();
    let mut trials: Vec<Trials> = folds
        .iter()
        .map(|(it, pages)| Trials::new(it, &axes, pages, objective, &schedule))
        .collect();
    let origin: Point = axes.iter().map(|axis| axis.value(&start.settings)).collect();
    let cost = SHRINKAGE * objective.best();
    let mut trial = |point: &Point| {
        if *point != origin && Instant::now() > deadline {
            return Err(Stop::Budget);
        }
        let scores = trials.iter_mut().map(|it| it.scores(point)).sum::<Result<Scores>>();
        let score = scores.and_then(|it| objective.required(&it)).map_err(Stop::Failed)?;
        let moved = axes.iter().zip(point).zip(&origin);
        let moved: f32 = moved.map(|((axis, a), b)| (a - b).abs() / (axis.max - axis.min)).sum();
        Ok(score - cost * f64::from(moved))
    };
    let mut search = Search::new(&axes, origin.clone(), &mut trial);
    // The shrinkage tilts every plateau downhill, which must not end a pass.
    search.tolerance = cost;
    search.run(None)?;
    let (point, score) = search.best;
    let mut settings = start.settings.clone();
    let changed =
        axes.iter().zip(point).filter(|(axis, value)| axis.value(&start.settings) != *value);
    settings.extend(changed.map(|(axis, value)| (axis.name.into(), value)));
    Ok((settings, score))
}
