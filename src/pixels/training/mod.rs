//! Teaching the two networks from labelled pictures.

mod clutter;
mod example;
mod frame;
mod layout_crop;
mod pose_crop;
mod targets;
mod trainer;
mod variation;

pub(crate) use example::Example;
pub(crate) use trainer::{Schedule, train};
