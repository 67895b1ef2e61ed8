//! A small graph network. Each node has a fixed set of neighbours, one per slot. A block passes a
//! gated state along every slot's chain of neighbours, so that messages pass along a whole row
//! and column in one step. Each phrase then mixes them into its own state.

mod encoding;
mod layers;
mod scan;
mod weights;

pub(super) use encoding::{Matrix, feature_matrix, flush, log_probability, probability, squash};
pub(super) use layers::{Dimensions, Network, Predictor, Tape};
pub(super) use scan::Links;
