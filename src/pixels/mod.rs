//! The pixel model: two small convolutional networks that turn a picture into words, rules and fills.
//!
//! 1. The pose network gives the `pose` of the print: which way is up, its size and its directions.
//! 2. From those, `flattening` guesses a mesh.
//! 3. The layout network finds the `marks` on the sheet that this mesh shows.
//! 4. `flattening` makes the mesh exact by those marks, and `reading` takes them back to the picture.

mod crosswise;
mod flattening;
mod input;
mod marks;
mod model;
mod network;
mod outputs;
mod picture;
mod pose;
mod reading;
mod right_way_up;
mod training;

pub use model::PixelModel;
pub(crate) use training::{Example, Schedule, train};
