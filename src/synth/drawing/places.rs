//! Where something lies in the room that it has.

use crate::synth::distribution::choices;

choices! {
    /// Where something lies across its column.
    Across { Left, Center, Right }
    /// Where a float lies down its page, or text down its cell.
    Down { Top, Middle, Bottom }
}

impl Across {
    /// The share of the spare width that lies to its left.
    pub(crate) fn share(self) -> f32 {
        f32::from(self as u8) / 2.0
    }
}

impl Down {
    /// The share of the spare height that lies above it.
    pub(crate) fn share(self) -> f32 {
        f32::from(self as u8) / 2.0
    }
}
