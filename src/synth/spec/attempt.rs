//! The random numbers of one try at one page.

use rand::SeedableRng;

use crate::synth::distribution::Rng;

/// After this many failures, the fault lies with a page's shapes and not with its content.
const SAME_SHAPE_ATTEMPTS: u32 = 8;

/// One try at one page. It fixes every random choice.
#[derive(Clone, Copy)]
pub(crate) struct Attempt {
    pub seed: u64,
    pub index: usize,
    /// From 0.
    pub number: u32,
}

/// What a stream of random numbers is for. Each page has its own of each.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    /// The kind of page and the shapes of its tables. These are the same at every attempt, so
    /// that drawing again does not favour easy pages.
    Shapes,
    /// The same anew, where those would not do.
    OtherShapes(u32),
    Content(u32),
    Language,
    /// Which of the pages from this one on hold tables that run over several.
    Documents,
    Degradation,
}

impl Attempt {
    /// Other shapes for the same kind of page, so that one hopeless draw does not end a long run.
    pub(crate) fn last_resort_rng(self) -> Option<Rng> {
        (self.number >= SAME_SHAPE_ATTEMPTS).then(|| self.rng(Purpose::OtherShapes(self.number)))
    }

    pub(crate) fn content_rng(self) -> Rng {
        self.rng(Purpose::Content(self.number))
    }

    pub(crate) fn rng(self, purpose: Purpose) -> Rng {
        let (kind, number) = match purpose {
            Purpose::Shapes => (0, 0),
            Purpose::Degradation => (0, 1),
            Purpose::Content(number) => (0, 2 + u64::from(number)),
            Purpose::OtherShapes(number) => (1, number.into()),
            Purpose::Language => (2, 0),
            Purpose::Documents => (3, 0),
        };
        let mut key = [0; 32];
        for (bytes, part) in key.chunks_mut(8).zip([self.seed, self.index as u64, number, kind]) {
            bytes.copy_from_slice(&part.to_le_bytes());
        }
        Rng::from_seed(key)
    }
}
