//! Where each format puts a sample, and the files that list them all.

use std::collections::HashSet;
use std::hash::BuildHasher;
use std::path::Path;

use serde_json::{Value, json};

use super::options::OutputFormat::{self, *};
use super::replace::Replacement;
use super::sink::Sink;
use super::{SPLITS, Sample};
use crate::error::{Error, Result};
use crate::files::safe_name;
use crate::formats::{coco, ctdar, icdar2013, otsl, pubtabnet, table_to_html, voc, yolo};
use crate::generated::{DATASET_FORMAT, MANIFEST};

const SAMPLES_PER_SHARD: usize = 1000;
/// Two empty blocks end a tar file.
const TAR_END: [u8; 1024] = [0; 1024];

pub(crate) struct Exporter {
    format: OutputFormat,
    sink: Sink,
    replacement: Option<Replacement>,
    /// Hashes of the names taken, in lower case as some file systems see them.
    names: HashSet<u64>,
    /// Samples by split.
    pub counts: [usize; 3],
    last_annotation: u64,
}

impl Exporter {
    /// If `folder` holds anything, the export is made aside and takes its place when it is finished.
    pub(crate) fn new(format: OutputFormat, folder: &Path) -> Result<Self> {
        let replacement = Replacement::of(folder)?;
        let sink = Sink::new(replacement.as_ref().map_or(folder, Replacement::staging));
        Ok(Self {
            format,
            sink,
            replacement,
            names: HashSet::new(),
            counts: [0; 3],
            last_annotation: 0,
        })
    }

    pub(crate) fn add(&mut self, mut sample: Sample) -> Result<()> {
        sample.page.id = self.free_name(&sample.page.id);
        self.counts[sample.split] += 1;
        sample.number = self.counts.iter().sum();
        let (split, name) = (sample.split_name(), sample.image_name());
        let image_path = match self.format {
            Yolo | Records => format!("images/{split}/{name}"),
            Voc => format!("images/{name}"),
            Webdataset => name,
            _ => format!("{split}/{name}"),
        };
        if !matches!(self.format, Icdar2013 | Webdataset) {
            self.sink.write(&image_path, &sample.image)?;
        }
        (sample.page.source.file, sample.page.source.page) = (Some(image_path), 1);
        self.write_labels(&sample)
    }

    /// `id` as a name that no other sample has, and that cannot lead out of the folder.
    fn free_name(&mut self, id: &str) -> String {
        let mut name = safe_name(id);
        while !self.names.insert(rustc_hash::FxBuildHasher.hash_one(name.to_lowercase())) {
            name = format!("{name}_{}", self.names.len());
        }
        name
    }

    fn write_labels(&mut self, sample: &Sample) -> Result<()> {
        let (sink, page, split) = (&mut self.sink, &sample.page, sample.split_name());
        let id = &page.id;
        match self.format {
            Records => sink.write(&format!("labels/{split}/{id}.json"), record(sample)?),
            Yolo => sink.write(&format!("labels/{split}/{id}.txt"), yolo::write(sample)),
            Ctdar => sink.write(&format!("{split}/{id}.xml"), ctdar::write(sample)),
            Icdar2013 => icdar2013::write(sample).iter().try_for_each(|(ending, bytes)| {
                sink.write(&format!("{split}/{id}{ending}"), bytes)
            }),
            Html => {
                let table = table_to_html(&page.tables[0], "");
                let html = format!("<!doctype html>\n<meta charset=\"utf-8\">\n{table}");
                sink.write(&format!("{split}/{id}.html"), html)
            }
            Pubtabnet => {
                // PaddleOCR takes a whole file for one split, whatever its lines say.
                let entry = line(pubtabnet::write(sample, &page.tables[0]));
                sink.append(&format!("{split}.jsonl"), &entry)?;
                sink.append(pubtabnet::ALL_SPLITS, entry)
            }
            Otsl => {
                let otsl = otsl::write(&page.tables[0])?;
                let entry = json!({"file": page.source.file, "split": split, "otsl": otsl});
                sink.append("labels.jsonl", line(entry))
            }
            Voc => {
                let (annotation, words) = voc::write(sample)?;
                sink.write(&format!("words/{id}_words.json"), words.to_string())?;
                sink.write(&format!("{split}/{id}.xml"), annotation)
            }
            Coco => self.add_to_coco(sample),
            Imagefolder => {
                sink.append(&format!("{split}/metadata.jsonl"), line(imagefolder_row(sample)?))
            }
            Webdataset => self.add_to_shard(sample),
        }
    }

    /// Each list grows in a file of its own, until [`Self::finish_coco`] joins them.
    fn add_to_coco(&mut self, sample: &Sample) -> Result<()> {
        let (image, annotations) = coco::write(sample, &mut self.last_annotation);
        for (list, entries) in [("images", vec![image]), ("annotations", annotations)] {
            let part = format!("{}.{list}", sample.split_name());
            for entry in entries {
                let comma = if self.sink.has_begun(&part) { "," } else { "" };
                self.sink.append(&part, format!("{comma}\n{entry}"))?;
            }
        }
        Ok(())
    }

    fn add_to_shard(&mut self, sample: &Sample) -> Result<()> {
        let count = self.counts[sample.split];
        let shard = format!("{}-{:06}.tar", sample.split_name(), (count - 1) / SAMPLES_PER_SHARD);
        let label = tar_entry(&format!("{}.json", sample.page.id), &record(sample)?)?;
        self.sink.append(&shard, tar_entry(&sample.image_name(), &sample.image)?)?;
        self.sink.append(&shard, label)?;
        if count.is_multiple_of(SAMPLES_PER_SHARD) {
            self.sink.append(&shard, TAR_END)?;
            self.sink.close(&shard)?;
        }
        Ok(())
    }

    /// An export without a page writes nothing, and so replaces nothing.
    pub(crate) fn finish(mut self) -> Result<()> {
        if self.counts == [0; 3] {
            return Err(Error::new("there are no pages to export")
                .hint("give truth with images, and with tables if they are to be cropped"));
        }
        let used: Vec<&str> =
            (0..SPLITS.len()).filter(|&it| self.counts[it] > 0).map(|it| SPLITS[it]).collect();
        match self.format {
            Coco => used.iter().try_for_each(|split| self.finish_coco(split))?,
            Yolo => {
                // Trainers refuse a split without images, so an empty one names the first.
                let folder = |split: &str| {
                    let images = if used.contains(&split) { None } else { used.first() };
                    format!("{split}: images/{}\n", images.unwrap_or(&split))
                };
                let classes = "names:\n  0: table\n  1: cell\n";
                self.sink.append("data.yaml", SPLITS.map(folder).concat() + classes)?;
            }
            Webdataset => {
                self.sink.names().iter().try_for_each(|shard| self.sink.append(shard, TAR_END))?
            }
            Records => self.sink.append(MANIFEST, line(json!({"format": DATASET_FORMAT})))?,
            _ => {}
        }
        self.sink.finish()?;
        self.replacement.map_or(Ok(()), Replacement::commit)
    }

    fn finish_coco(&mut self, split: &str) -> Result<()> {
        let (sink, name) = (&mut self.sink, format!("{split}.json"));
        sink.append(&name, format!("{{\"info\": {{}}, \"categories\": {}", coco::CATEGORIES))?;
        for list in ["images", "annotations"] {
            sink.append(&name, format!(",\n\"{list}\": ["))?;
            sink.append_part(&name, &format!("{split}.{list}"))?;
            sink.append(&name, "]")?;
        }
        sink.append(&name, "}\n")
    }
}

fn line(entry: Value) -> String {
    format!("{entry}\n")
}

fn record(sample: &Sample) -> Result<Vec<u8>> {
    serde_json::to_vec(&sample.page).map_err(Error::new)
}

/// The tables go in as text, so that each column has one type whatever a page holds.
fn imagefolder_row(sample: &Sample) -> Result<Value> {
    let page = &sample.page;
    let html: String = page.tables.iter().map(|table| table_to_html(table, "")).collect();
    let tables = serde_json::to_string(&page.tables).map_err(Error::new)?;
    Ok(json!({"file_name": sample.image_name(), "id": page.id, "html": html, "tables": tables}))
}

fn tar_entry(name: &str, data: &[u8]) -> Result<Vec<u8>> {
    let (mut builder, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_gnu());
    header.set_size(data.len() as u64);
    header.set_mode(0o644);
    builder.append_data(&mut header, name, data).map_err(Error::new)?;
    Ok(std::mem::take(builder.get_mut()))
}
