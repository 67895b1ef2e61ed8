//! Names each sample, writes its image, and hands it to the format.

use std::collections::HashSet;
use std::hash::BuildHasher;
use std::path::Path;

use super::options::ExportOptions;
use super::sample::Sample;
use super::sink::Sink;
use super::target::{ImagePlace, Output, Target};
use crate::dataset_files::SPLITS;
use crate::error::Result;
use crate::files::safe_name;

pub(super) struct Exporter {
    target: &'static Target,
    output: Output,
}

/// Hashes of the names taken, in lower case as some file systems see them.
#[derive(Default)]
pub(super) struct Names(HashSet<u64>);

impl Names {
    /// `id` as a name that nothing else has, and that cannot lead out of the folder.
    pub(super) fn free(&mut self, id: &str) -> String {
        let mut name = safe_name(id);
        while !self.0.insert(rustc_hash::FxBuildHasher.hash_one(name.to_lowercase())) {
            name = format!("{name}_{}", self.0.len());
        }
        name
    }
}

impl Exporter {
    /// `folder` is empty.
    pub(super) fn new(options: &ExportOptions, folder: &Path) -> Self {
        let output = Output {
            sink: Sink::new(folder),
            names: Names::default(),
            arguments: options.image_arguments(),
            counts: [0; 3],
            last_annotation: 0,
            classes: options.classes(options.crop),
            shards: Default::default(),
            extensions: Default::default(),
            workbook: None,
        };
        Self { target: options.to.definition(), output }
    }

    /// Samples by split.
    pub(super) fn counts(&self) -> [usize; 3] {
        self.output.counts
    }

    pub(super) fn add(&mut self, mut sample: Sample) -> Result<()> {
        sample.page.id = self.output.names.free(&sample.page.id);
        self.output.counts[sample.split] += 1;
        sample.number = self.output.counts.iter().sum();
        let image_path = (self.target.image_path)(sample.split_name(), &sample.image_name());
        if self.target.image == ImagePlace::File {
            self.output.sink.write(&image_path, &sample.image)?;
        }
        if self.target.image != ImagePlace::Nowhere {
            (sample.page.source.file, sample.page.source.page) = (Some(image_path), 1);
        }
        (self.target.write)(&mut self.output, &sample)
    }

    pub(super) fn finish(mut self) -> Result<()> {
        let counts = self.counts();
        let used: Vec<&str> =
            (0..SPLITS.len()).filter(|&it| counts[it] > 0).map(|it| SPLITS[it]).collect();
        (self.target.finish)(&mut self.output, &used)?;
        self.output.sink.finish()
    }
}
