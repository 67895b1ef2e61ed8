//! Training a model, or fine-tuning one.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use crate::detect::{Method, Model, Schedule};
use crate::error::{Error, Result};
use crate::learn::{self, InitialModel};
use crate::page::Page;

/// The options of `tablesmith train` of the same names.
#[derive(Clone, Debug, Default)]
pub struct TrainOptions {
    /// The model to start from, in place of the built-in one. Its other methods are kept.
    pub model: Option<Model>,
    /// The method to train, if not the model's own.
    pub method: Option<Method>,
    /// Goes on from what the model has learned, instead of starting from nothing.
    pub fine_tune: bool,
    /// Other values for the method's parameters, by name.
    pub set: BTreeMap<String, f32>,
    /// The seed of every random choice.
    pub seed: u64,
    /// Passes over the pages. By default, it follows from their number.
    pub epochs: Option<NonZeroUsize>,
}

/// Trains a model on labelled pages, on all cores.
pub fn train(pages: &[Page], options: &TrainOptions) -> Result<Model> {
    pages.iter().try_for_each(check_page)?;
    options.train(pages.iter().cloned(), &|_, _| {})
}

/// A caller may have built or edited the page, and all that follows relies on its structure.
pub(super) fn check_page(page: &Page) -> Result<()> {
    page.check_structure().map_err(|error| error.at(format!("page {}", page.id)))
}

impl TrainOptions {
    /// Takes a stream of sound pages. `progress` gets the steps done and the steps in all.
    pub(crate) fn train(
        &self,
        pages: impl Iterator<Item = Page>,
        progress: &(dyn Fn(u64, u64) + Sync),
    ) -> Result<Model> {
        let epochs = self.epochs.map(usize::from);
        let schedule = Schedule { seed: self.seed, epochs, ..Schedule::default() };
        let detector = learn::train(self.initial_model()?, pages, &schedule, progress)?;
        Ok(self.model.as_ref().unwrap_or(&Model::built_in()).with(detector))
    }

    /// Training starts from a given model's settings. The built-in ones were tuned for another
    /// learned part, so unless it is fine-tuning, it starts from the defaults instead.
    pub(crate) fn initial_model(&self) -> Result<InitialModel> {
        let model = self.model.clone().unwrap_or_else(Model::built_in);
        let method = self.method.unwrap_or(model.method());
        if self.fine_tune && !method.learning().is_some_and(|learning| learning.fine_tunes) {
            return Err(Error::usage(format!("{method} cannot be fine-tuned"))
                .hint("leave --fine-tune out, or add --method statistical"));
        }
        let learned = if self.fine_tune { model.detector(method)?.learned.clone() } else { None };
        let given = model.detector(method).ok().filter(|_| self.fine_tune || self.model.is_some());
        let mut settings = given.map(|detector| detector.settings.clone()).unwrap_or_default();
        settings.extend(self.set.clone());
        method.check(&settings)?;
        Ok(InitialModel { method, settings, learned })
    }
}
