//! The mesh that flattens a picture.
//!
//! It is first guessed from the `perspective` and the bends that the pose network sees. The words and
//! rules that are found through that guess then give the `links` by which it is made exact. A sheet
//! that one turn makes as straight is left `rigid`.

mod least_squares;
mod links;
mod perspective;
mod rigid;
mod shifts;

pub(super) use links::refined;
pub(super) use perspective::first_guess;
pub(super) use rigid::{rigid_angle, rigid_mesh};
