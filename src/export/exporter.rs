//! Names each sample, writes its image, and hands it to the format.

use std::path::Path;

use super::options::ExportOptions;
use super::sample::Sample;
use super::sink::Sink;
use super::target::{ImagePlace, Output, Target, Writer};
use crate::error::Result;

pub(super) struct Exporter {
    target: &'static Target,
    writer: Box<dyn Writer>,
    pub output: Output,
}

impl Exporter {
    /// `folder` is empty.
    pub(super) fn new(options: &ExportOptions, folder: &Path) -> Self {
        let target = options.to.definition();
        let output = Output {
            sink: Sink::new(folder),
            names: Default::default(),
            arguments: options.image_arguments(),
            counts: [0; 3],
            classes: options.classes(options.crop),
        };
        Self { target, writer: (target.writer)(), output }
    }

    pub(super) fn add(&mut self, mut sample: Sample) -> Result<()> {
        sample.page.id = self.output.free_name(&sample.page.id);
        self.output.counts[sample.split] += 1;
        sample.number = self.output.counts.iter().sum();
        let image_path = (self.target.image_path)(sample.split_name(), &sample.image_name());
        if self.target.image == ImagePlace::File {
            self.output.sink.write(&image_path, &sample.image)?;
        }
        if self.target.image != ImagePlace::Nowhere {
            (sample.page.source.file, sample.page.source.page) = (Some(image_path), 1);
        }
        self.writer.write(&mut self.output, &sample)
    }

    pub(super) fn finish(mut self) -> Result<()> {
        self.writer.finish(&mut self.output)?;
        self.output.sink.finish()
    }
}
