//! A small U-Net (Ronneberger, Fischer and Brox, 2015) with residual blocks, on the processor.

mod convolution;
mod feature_map;
mod unet;

pub(super) use feature_map::FeatureMap;
pub(super) use unet::{INPUTS, Network, OUTPUTS, Shape};
