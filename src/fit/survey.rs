//! The observations of a dataset, in bounded memory.

use std::hash::{BuildHasher, BuildHasherDefault};

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHasher;

use super::grammar::Shape;
use super::observe::ObservedPage;

/// Beyond this many pages, an even random sample of them is kept.
const MAX_SAMPLE: usize = 20_000;

/// So many pages show how a dataset is degraded.
pub(crate) const MAX_IMAGES: usize = 100;

/// What has been measured of a dataset.
pub(crate) struct Survey {
    pub(super) sample: Vec<ObservedPage>,
    /// For each page of the sample, a hash of its document's name.
    pub(super) documents: Vec<u64>,
    pub page_count: u64,
    pub table_count: u64,
    rng: ChaCha8Rng,
}

impl Default for Survey {
    fn default() -> Self {
        Self {
            sample: Vec::new(),
            documents: Vec::new(),
            page_count: 0,
            table_count: 0,
            rng: ChaCha8Rng::seed_from_u64(0),
        }
    }
}

impl Survey {
    /// Reservoir sampling (Vitter's algorithm R).
    pub(crate) fn add(&mut self, page: ObservedPage, document: &str) {
        let document = BuildHasherDefault::<FxHasher>::default().hash_one(document);
        self.page_count += 1;
        self.table_count += page.tables.len() as u64;
        if self.sample.len() < MAX_SAMPLE {
            self.sample.push(page);
            self.documents.push(document);
            return;
        }
        let place = self.rng.random_range(0..self.page_count) as usize;
        if place < MAX_SAMPLE {
            self.sample[place] = page;
            self.documents[place] = document;
        }
    }

    /// Those of the tables whose text is known.
    pub(crate) fn shapes(&self) -> Vec<&Shape> {
        self.sample.iter().flat_map(|page| &page.shapes).collect()
    }
}
