//! Families of faces, the built-in ones among them, and a face at a size.

use crate::synth::distribution::choices;
use FontClass::{Mono, Sans, Serif};

choices! {
    /// A kind of type face.
    FontClass { Serif, Sans, Mono }
    /// A built-in family, by the design that it follows.
    Typeface {
        Times, Palatino, Century, Bookman, ComputerModern,
        Helvetica, HelveticaNarrow, AvantGarde, ComputerModernSans,
        Courier, ComputerModernMono,
        /// Whichever `fonts` gives.
        Any,
    }
}

const GYRE: [&str; 4] = ["-regular", "-bold", "-italic", "-bolditalic"];
/// Class, weight, and the file names' stem and endings for regular, bold, italic and bold italic,
/// in the order of [`Typeface`].
pub(super) const BUILT_IN: [(FontClass, f32, &str, [&str; 4]); 11] = [
    (Serif, 5.0, "texgyretermes", GYRE),
    (Serif, 1.0, "texgyrepagella", GYRE),
    (Serif, 0.8, "texgyreschola", GYRE),
    (Serif, 0.4, "texgyrebonum", GYRE),
    (Serif, 2.0, "lmroman10", GYRE),
    (Sans, 6.0, "texgyreheros", GYRE),
    (Sans, 1.2, "texgyreheroscn", GYRE),
    (Sans, 0.8, "texgyreadventor", GYRE),
    (Sans, 1.5, "lmsans10", ["-regular", "-bold", "-oblique", "-boldoblique"]),
    (Mono, 1.0, "texgyrecursor", GYRE),
    (Mono, 1.0, "lmmono", ["10-regular", "lt10-bold", "10-italic", "lt10-boldoblique"]),
];
/// A face at a size in PDF points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Font {
    pub face: u16,
    pub size: f32,
}

impl Font {
    /// Sizes are kept to half points, so that TeX loads few fonts and glyph masks are reused.
    pub(crate) fn new(face: u16, size: f32) -> Self {
        Self { face, size: ((size * 2.0).round() / 2.0).max(3.0) }
    }

    pub(crate) fn scaled(self, factor: f32) -> Self {
        Self::new(self.face, self.size * factor)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Family {
    pub class: FontClass,
    pub weight: f32,
    /// Regular, bold, italic, bold italic.
    pub(super) faces: [u16; 4],
}

impl Family {
    pub(crate) fn font(&self, size: f32, bold: bool, italic: bool) -> Font {
        Font::new(self.faces[usize::from(bold) + 2 * usize::from(italic)], size)
    }

    pub(crate) fn bold(&self, size: f32) -> Font {
        self.font(size, true, false)
    }

    pub(crate) fn regular(&self, size: f32) -> Font {
        self.font(size, false, false)
    }
}
