//! Stored models of the first version of the features. They have no grid network, know fewer
//! features and answer one question less. They find tables by rules of thumb, which stay as they are
//! so that such a model keeps its results.

mod cells;
mod regions;

use std::any::Any;
use std::sync::Arc;

use ndarray::s;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::analysis::Analysis;
use super::explain;
use super::network::{Dimensions, Links, Matrix, Network, Predictor};
use super::networks::{self, Networks, all_fit};
use super::parameters::Values;
use super::record::framed_tables;
use super::training::{Example, Steps, Trainer, Truth, phrase_example, space_example};
use crate::detect::Settings;
use crate::detect::definition::{Learned, Picture, StageCache, Training};
use crate::error::Result;
use crate::neural::tensors::Tensors;
use crate::page::{Page, Table};

/// Their inputs and outputs are the first of today's.
const SPACES: Dimensions = Dimensions { inputs: 62, ..networks::SPACES };
const PHRASES: Dimensions = Dimensions { inputs: 205, outputs: 40, ..networks::PHRASES };

#[derive(Debug)]
pub(super) struct FirstVersion(Networks);

/// A network that is given today's features, and reads those that it knows.
struct Narrow<'a>(&'a Network);

impl Predictor for Narrow<'_> {
    fn predict(&self, features: &Matrix, links: &Links) -> Matrix {
        self.0.predict(&first_columns(features, self.0.dimensions.inputs), links)
    }
}

fn first_columns(matrix: &Matrix, count: usize) -> Matrix {
    matrix.slice(s![.., ..count]).as_standard_layout().into_owned()
}

fn narrowed(mut example: Example, dimensions: Dimensions) -> Example {
    example.features = first_columns(&example.features, dimensions.inputs);
    example.targets.answers = first_columns(&example.targets.answers, dimensions.outputs);
    example.targets.weights = first_columns(&example.targets.weights, dimensions.outputs);
    example
}

/// These networks do not tell tables of contents.
fn values_of(settings: &Settings) -> Values {
    Values { contents: 0.0, ..Values::new(settings) }
}

impl FirstVersion {
    /// `None` if the networks are not of this version.
    pub(super) fn of(networks: Networks) -> Option<Self> {
        let Networks { spaces, phrases, grids, .. } = &networks;
        let fits = spaces.fits(SPACES) && all_fit(phrases, PHRASES) && grids.is_empty();
        fits.then_some(Self(networks))
    }

    fn analyse(&self, page: &Page) -> Analysis {
        let Networks { spaces, phrases, .. } = &self.0;
        Analysis::new(page, &Narrow(spaces), &Vec::from_iter(phrases.iter().map(Narrow)))
    }
}

fn tables(page: &Page, analysis: &Analysis, values: Values) -> Vec<Table> {
    let Analysis { layout, logits, .. } = analysis;
    let mut regions = regions::find_regions(layout, logits, values);
    regions.retain(|region| region.confidence >= values.min_confidence);
    framed_tables(page, analysis, &Vec::from_iter(&regions), values.margin, |index, frame| {
        cells::decompose(layout, logits, &regions[index], frame, values)
    })
}

impl Learned for FirstVersion {
    fn find_tables(&self, page: &Page, settings: &Settings, cache: &mut StageCache) -> Vec<Table> {
        tables(page, cache.get_or_insert_with(|| self.analyse(page)), values_of(settings))
    }

    fn explain(&self, page: &Page, settings: &Settings) -> Vec<Picture> {
        let analysis = self.analyse(page);
        let values = values_of(settings);
        explain::pictures(page, &analysis, values, Vec::new(), &tables(page, &analysis, values))
    }

    fn fine_tuned(&self, run: Training) -> Result<Arc<dyn Learned>> {
        let mut rng = ChaCha8Rng::seed_from_u64(run.schedule.seed);
        let samples = Truth::read(run.pages, run.schedule, true, &mut rng)?.samples;
        let steps = Steps::of(run.schedule, samples.len(), Some(self.0.phrases.len()));
        let mut trainer = Trainer::new(&samples, rng, steps.rate, steps.in_all(), run.progress);
        let Networks { mut spaces, mut phrases, .. } = self.0.clone();
        trainer.fit([&mut spaces], steps.spaces, &|sample, layout, [learner], _| {
            learner.show(&narrowed(space_example(sample, layout), SPACES));
        });
        for network in &mut phrases {
            trainer.fit([network], steps.phrases, &|sample, layout, [learner], rng| {
                let (example, _) = phrase_example(sample, layout, &Narrow(&spaces), rng);
                learner.show(&narrowed(example, PHRASES));
            });
        }
        Ok(Arc::new(Self(Networks { spaces, phrases, ..self.0.clone() })))
    }

    fn blended(&self, other: &dyn Learned, share: f32) -> Option<Arc<dyn Learned>> {
        let other: &Self = (other as &dyn Any).downcast_ref()?;
        Some(Arc::new(Self(self.0.mixed(&other.0, share)?)))
    }

    fn to_json(&self) -> serde_json::Result<String> {
        serde_json::to_string(&self.0)
    }

    fn tensors(&self) -> Option<Tensors> {
        Some(self.0.to_tensors())
    }
}
