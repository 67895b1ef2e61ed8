//! Table detectors, one folder per method.

mod detector;
mod hu;
mod method;
mod model;
mod parameter;
mod shin;
pub(crate) mod statistical;
mod views;
pub(crate) mod wang;
mod wasserman;

pub(crate) use detector::{Cache, Detector, Learned};
pub use method::Method;
pub use model::Model;
pub(crate) use parameter::{Parameter, Settings};
