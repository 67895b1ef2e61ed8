//! A sheet that need not be flat, as a camera sees it among other things.

mod desk;
mod hand;
mod lens;
mod spans;
mod surface;
mod view;

pub(super) use view::View;
