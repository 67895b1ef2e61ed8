//! What a page element must provide.

use crate::synth::content::Sampler;
use crate::synth::drawing::{Drawing, Typesetter};

/// The spec of something on a page that is neither a table nor running text. It holds more content
/// than may fit, and its layout leaves out the rest.
pub(crate) trait Element: Sized {
    /// Its profile fields, among which is the `chance` that a page has any.
    type Profile;

    /// In ems of the page. With less room than this, it is left out.
    const MIN_HEIGHT: f32 = 11.0;

    /// How many there are on a page that has any.
    fn count(_: &Self::Profile, _: &mut Sampler) -> usize {
        1
    }

    fn sample(profile: &Self::Profile, sampler: &mut Sampler) -> Self;

    /// Its labels follow from the drawing's marks. One that is higher than `height` is left out.
    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    /// It floats in one column, or across them all.
    Column,
    Wide,
    /// Across all columns, above or below everything else.
    First,
    Last,
    /// At the very foot of a column, however short its text is.
    Foot,
    /// Across all columns, above even the first. It gets its room before the tables do.
    Head,
    /// Over the whole body, of which it takes no room.
    Over,
}

impl Place {
    pub(super) fn floating(across_columns: bool) -> Self {
        if across_columns { Self::Wide } else { Self::Column }
    }
}
