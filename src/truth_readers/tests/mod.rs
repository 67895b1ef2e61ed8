mod assumptions;
mod layouts;
mod refusals;
mod round_trip;
pub(crate) mod samples;
