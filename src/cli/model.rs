//! The arguments that choose a detector, which several commands share.

use std::path::PathBuf;

use crate::api::train::TrainOptions;
use crate::detect::{Detector, Method, Model};
use crate::error::Result;

/// The detector that a command uses, or starts from.
#[derive(clap::Args)]
pub(super) struct ModelArguments {
    /// A model from `adapt`, `train` or `tune` [default: the built-in one]
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// The way to find tables [default: the model's own]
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

    /// For training from `model`, which [`Self::load`] gave.
    pub(super) fn train_options(&self, model: &Model, method: Method) -> TrainOptions {
        TrainOptions {
            model: self.model.as_ref().map(|_| model.clone()),
            method: Some(method),
            set: self.set.iter().cloned().collect(),
            ..TrainOptions::default()
        }
    }
}
