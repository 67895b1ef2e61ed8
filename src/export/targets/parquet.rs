//! Parquet shards with the images inside, and a dataset card, as the Hugging Face hub has them.

use std::sync::Arc;

use parquet::basic::Compression;
use parquet::data_type::{ByteArray, ByteArrayType};
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::parser::parse_message_type;
use serde_json::json;

use super::card::write_card;
use crate::dataset_files::SPLITS;
use crate::error::{Error, Result};
use crate::export::sample::Sample;
use crate::export::sink::Sink;
use crate::export::target::{ImagePlace, Output, Target, Writer};

pub(super) const TARGET: Target = Target {
    image_path: |_, name| name.to_owned(),
    image: ImagePlace::Embedded,
    writer: || Box::<Parquet>::default(),
    ..Target::PLAIN
};

/// The hub's own sizes for images: a reader fetches one row group at a time, and a shard at most.
const GROUP_ROWS: usize = 100;
const SHARD_BYTES: usize = 500 << 20;
/// A group is held in memory, so large images end it sooner.
const GROUP_BYTES: usize = 16 << 20;

/// Nothing is ever missing, but datasets knows an image only by fields that are optional.
const SCHEMA: &str = "message page {
    optional group image { optional binary bytes; optional binary path (STRING); }
    optional binary id (STRING);
    optional binary html (STRING);
    optional binary page (STRING);
}";
/// A value for each leaf of [`SCHEMA`].
type Row = [ByteArray; 5];

/// The shards of one split.
#[derive(Default)]
struct Shards {
    closed: usize,
    /// What it has written is moved to the sink after every group.
    open: Option<SerializedFileWriter<Vec<u8>>>,
    group: Vec<Row>,
}

/// The shards of each split.
#[derive(Default)]
struct Parquet([Shards; 3]);

impl Writer for Parquet {
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()> {
        let record = serde_json::to_string(&sample.page).map_err(Error::new)?;
        let texts = [sample.image_name(), sample.page.id.clone(), sample.html(), record];
        let [name, id, html, record] = texts.map(String::into_bytes);
        let shards = &mut self.0[sample.split];
        shards.group.push([sample.image.clone(), name, id, html, record].map(ByteArray::from));
        let bytes: usize = shards.group.iter().flatten().map(ByteArray::len).sum();
        if shards.group.len() < GROUP_ROWS && bytes < GROUP_BYTES {
            return Ok(());
        }
        shards.flush(&mut output.sink, sample.split_name(), SHARD_BYTES)
    }

    fn finish(&mut self, output: &mut Output) -> Result<()> {
        for (shards, split) in self.0.iter_mut().zip(SPLITS) {
            shards.flush(&mut output.sink, split, 0)?;
        }
        let columns = [
            ("image", "The page, or the crop of one table"),
            ("id", "Its name"),
            ("html", "Its tables as HTML, one after another"),
            ("page", "All its labels as JSON text"),
        ];
        write_card(output, "data/SPLIT-*", "", &columns)
    }
}

impl Shards {
    /// Writes the group, and closes the shard if it then has `most` bytes.
    fn flush(&mut self, sink: &mut Sink, split: &str, most: usize) -> Result<()> {
        let name = format!("data/{split}-{:05}.parquet", self.closed);
        let fault = |error| Error::new(error).in_file(&name);
        let mut writer = match self.open.take() {
            Some(writer) => writer,
            None if self.group.is_empty() => return Ok(()),
            None => new_writer().map_err(fault)?,
        };
        write_group(&mut writer, std::mem::take(&mut self.group)).map_err(fault)?;
        if writer.bytes_written() < most {
            sink.append(&name, std::mem::take(writer.inner_mut()))?;
            self.open = Some(writer);
            return Ok(());
        }
        self.closed += 1;
        sink.append(&name, writer.into_inner().map_err(fault)?)?;
        sink.close(&name)
    }
}

fn new_writer() -> parquet::errors::Result<SerializedFileWriter<Vec<u8>>> {
    // This makes `image` an image for datasets also where a shard is loaded without its card.
    let text = json!({"dtype": "string", "_type": "Value"});
    let features = json!({"image": {"_type": "Image"}, "id": text, "html": text, "page": text});
    let info =
        KeyValue::new("huggingface".into(), json!({"info": {"features": features}}).to_string());
    let properties = WriterProperties::builder()
        .set_compression(Compression::SNAPPY)
        .set_dictionary_enabled(false)
        .set_statistics_enabled(EnabledStatistics::None)
        .set_key_value_metadata(Some(vec![info]));
    let schema = Arc::new(parse_message_type(SCHEMA)?);
    SerializedFileWriter::new(Vec::new(), schema, Arc::new(properties.build()))
}

fn write_group(
    writer: &mut SerializedFileWriter<Vec<u8>>,
    rows: Vec<Row>,
) -> parquet::errors::Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    let (mut group, mut leaf) = (writer.next_row_group()?, 0);
    while let Some(mut column) = group.next_column()? {
        let values: Vec<ByteArray> = rows.iter().map(|row| row[leaf].clone()).collect();
        let typed = column.typed::<ByteArrayType>();
        let present = vec![typed.get_descriptor().max_def_level(); values.len()];
        typed.write_batch(&values, Some(&present), None)?;
        column.close()?;
        leaf += 1;
    }
    group.close().map(drop)
}

#[cfg(test)]
mod tests {
    use parquet::file::reader::{FileReader, SerializedFileReader};

    use super::*;

    #[test]
    fn groups_fill_a_shard_and_then_another() {
        let folder = tempfile::tempdir().unwrap();
        let mut sink = Sink::new(folder.path()).unwrap();
        let mut shards = Shards::default();
        for (rows, most) in [(2, usize::MAX), (3, 0), (4, usize::MAX), (0, 0), (0, 0)] {
            shards.group = vec![["text"; 5].map(ByteArray::from); rows];
            shards.flush(&mut sink, "train", most).unwrap();
        }
        let rows = |shard: usize| {
            let path = folder.path().join(format!("data/train-0000{shard}.parquet"));
            let reader = SerializedFileReader::new(std::fs::File::open(path).unwrap()).unwrap();
            reader.get_row_iter(None).unwrap().filter(|row| row.is_ok()).count()
        };
        assert_eq!((rows(0), rows(1), shards.closed), (5, 4, 2));
    }
}
