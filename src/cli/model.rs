//! The arguments that choose a detector, which several commands share.

use std::path::PathBuf;

use crate::detect::{Detector, Method, Model};
use crate::error::{Error, Result};
use crate::learn::InitialModel;

/// The detector that a command uses, or starts from.
#[derive(clap::Args)]
pub(super) struct ModelArguments {
    /// A model from `train` or `tune` [default: the built-in one]
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// The method [default: the model's own]
    #[arg(long, value_enum)]
    method: Option<Method>,
    /// Give a parameter another value (may be repeated); `tune --list` names them
    #[arg(long, value_name = "NAME=VALUE", value_parser = parse_setting)]
    set: Vec<(String, f32)>,
}

fn parse_setting(text: &str) -> Result<(String, f32), &'static str> {
    let setting = text.split_once('=');
    let setting =
        setting.and_then(|(name, value)| Some((name.trim().into(), value.trim().parse().ok()?)));
    setting.ok_or("write a name and a number, such as blank_width=1.5")
}

impl ModelArguments {
    pub(super) fn load(&self) -> Result<(Model, Method)> {
        let model = self.model.as_ref().map_or_else(|| Ok(Model::built_in()), Model::load)?;
        let method = self.method.unwrap_or(model.method());
        Ok((model, method))
    }

    pub(super) fn detector(&self, model: &Model, method: Method) -> Result<Detector> {
        model.detector(method)?.with(&self.set.iter().cloned().collect())
    }

    /// Training starts from a given model's settings. The built-in ones were tuned for another
    /// learned part, so unless it is fine-tuning, it starts from the defaults instead.
    pub(super) fn initial_model(
        &self,
        model: &Model,
        method: Method,
        fine_tune: bool,
    ) -> Result<InitialModel> {
        if fine_tune && !method.learning().is_some_and(|learning| learning.fine_tunes) {
            return Err(Error::usage(format!("{method} cannot be fine-tuned"))
                .hint("leave --fine-tune out, or add --method statistical"));
        }
        let learned = if fine_tune { model.detector(method)?.learned.clone() } else { None };
        let given = model.detector(method).ok().filter(|_| fine_tune || self.model.is_some());
        let mut settings = given.map(|detector| detector.settings.clone()).unwrap_or_default();
        settings.extend(self.set.iter().cloned());
        method.check(&settings).map(|()| InitialModel { method, settings, learned })
    }
}
