//! Table detectors, one folder per method.

mod certainty;
mod completion;
mod definition;
mod detector;
mod finder;
#[cfg(test)]
mod fixtures;
mod hu;
mod indents;
mod joins;
mod method;
mod model;
mod model_file;
mod parameter;
mod shin;
mod statistical;
mod views;
mod wang;
mod wasserman;

pub(crate) use certainty::{certainty, label_confidently};
pub(crate) use definition::{Learned, Mark, Picture, Schedule, Training};
pub(crate) use detector::{Cache, Detector};
pub(crate) use finder::Finder;
pub(crate) use joins::Joiner;
pub use method::Method;
pub use model::Model;
pub(crate) use parameter::{Parameter, Settings, parameters};
