//! WebDataset: tar shards of images and page records, and a dataset card.

use std::collections::BTreeSet;
use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use super::card::write_card;
use crate::error::{Error, Result};
use crate::export::sample::Sample;
use crate::export::target::{ImagePlace, Output, Target, Writer};

pub(super) const TARGET: Target = Target {
    image_path: |_, name| name.to_owned(),
    image: ImagePlace::Embedded,
    writer: || Box::<WebDataset>::default(),
    ..Target::PLAIN
};

const SAMPLES_PER_SHARD: usize = 1000;
/// Two empty blocks end a tar file.
const TAR_END: [u8; 1024] = [0; 1024];

#[derive(Default)]
struct WebDataset {
    /// Those of the images so far.
    extensions: BTreeSet<&'static str>,
}

impl Writer for WebDataset {
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()> {
        self.extensions.insert(sample.images.extension());
        let (sink, count) = (&mut output.sink, output.counts[sample.split]);
        let shard = format!("{}-{:06}.tar", sample.split_name(), (count - 1) / SAMPLES_PER_SHARD);
        let label = tar_entry(&format!("{}.json", sample.page.id), &record(sample)?)?;
        sink.append(&shard, tar_entry(&sample.image_name(), &sample.image)?)?;
        sink.append(&shard, label)?;
        if count.is_multiple_of(SAMPLES_PER_SHARD) {
            sink.append(&shard, TAR_END)?;
            sink.close(&shard)?;
        }
        Ok(())
    }

    fn finish(&mut self, output: &mut Output) -> Result<()> {
        output.sink.names().iter().try_for_each(|shard| output.sink.append(shard, TAR_END))?;
        // Without these, datasets takes the types from five records, and drops the fields that they lack.
        let mut features = vec![("json", "json"), ("__key__", "string"), ("__url__", "string")];
        let mut columns = vec![("__key__", "The sample's name"), ("json", "All its labels")];
        for &extension in &self.extensions {
            features.push((extension, "image"));
            columns.push((extension, "The page, or the crop of one table"));
        }
        let mut metadata = "dataset_info:\n  features:\n".to_owned();
        for (name, dtype) in features {
            metadata += &format!("  - name: {name}\n    dtype: {dtype}\n");
        }
        write_card(output, "SPLIT-*.tar", &metadata, &columns)
    }
}

/// Arrow cannot read a field that is 3 in one record and 3.5 in another, so whole lengths get a
/// fraction too. They are a record's only signed integers.
struct LengthsAsFloats;

impl Formatter for LengthsAsFloats {
    fn write_i64<W: ?Sized + Write>(&mut self, out: &mut W, length: i64) -> io::Result<()> {
        write!(out, "{length}.0")
    }
}

fn record(sample: &Sample) -> Result<Vec<u8>> {
    let mut serializer = Serializer::with_formatter(Vec::new(), LengthsAsFloats);
    sample.page.serialize(&mut serializer).map_err(Error::new)?;
    Ok(serializer.into_inner())
}

fn tar_entry(name: &str, data: &[u8]) -> Result<Vec<u8>> {
    let (mut builder, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_gnu());
    header.set_size(data.len() as u64);
    header.set_mode(0o644);
    builder.append_data(&mut header, name, data).map_err(Error::new)?;
    Ok(std::mem::take(builder.get_mut()))
}
