//! Table detectors, one folder per method.

mod hu;
mod parameter;
mod shin;
pub(crate) mod statistical;
mod wasserman;

pub(crate) use parameter::{Parameter, Settings};
