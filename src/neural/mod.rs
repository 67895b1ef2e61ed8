//! What all the networks share: their matrices, the optimiser and the file of their weights.

mod matrices;
mod odds;
mod optimizer;
pub(crate) mod tensors;

pub(crate) use matrices::{Matrix, round_to_half, zeros_like};
pub(crate) use odds::{log_probability, probability};
pub(crate) use optimizer::{Optimizer, WARM_UP, share_of_rate};
