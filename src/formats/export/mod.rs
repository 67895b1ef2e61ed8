//! Writes truth in the layouts that trainers load, one page at a time.

mod options;
mod sample;
mod sink;

use std::collections::HashSet;
use std::path::Path;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::json;
use sha2::{Digest, Sha256};

pub(crate) use options::ExportOptions;
use options::{Boxes, Images, OutputFormat};
pub(super) use sample::Sample;
use sink::Sink;

use super::{Truth, coco, ctdar, icdar2013, otsl, pubtabnet, table_to_html, voc, yolo};
use crate::error::{Error, Result};
use crate::generated::{DATASET_FORMAT, MANIFEST};
use crate::page::Page;

const SPLITS: [&str; 3] = ["train", "val", "test"];
const SAMPLES_PER_SHARD: usize = 1000;
/// Two empty blocks end a tar file.
const TAR_END: [u8; 1024] = [0; 1024];

pub(crate) struct Exporter {
    options: ExportOptions,
    sink: Sink,
    /// Hashes of the names taken, in lower case as some file systems see them.
    names: HashSet<u64>,
    /// Samples by split.
    pub counts: [usize; 3],
    last_annotation: u64,
}

impl Exporter {
    pub(crate) fn new(options: ExportOptions, folder: &Path) -> Self {
        Self {
            options,
            sink: Sink::new(folder),
            names: HashSet::new(),
            counts: [0; 3],
            last_annotation: 0,
        }
    }

    /// The outer error is the output's, and ends the run. The inner one is this page's.
    pub(crate) fn add(&mut self, truth: Truth) -> Result<Result<()>> {
        // By the document's own name, so that a split does not depend on where the files lie.
        let document = Path::new(&truth.document)
            .file_name()
            .map_or(truth.document.clone(), |name| name.to_string_lossy().into_owned());
        let mut rng = ChaCha8Rng::from_seed(
            Sha256::digest(format!("{} {document}", self.options.seed)).into(),
        );
        let mut left = rng.random::<f32>() * self.options.split.iter().sum::<f32>();
        let split = self.options.split.iter().position(|weight| {
            left -= weight;
            left < 0.0
        });
        rng.set_stream(truth.page.source.page.into());
        let parts = match self.parts(truth, document, &mut rng) {
            Ok(parts) => parts,
            Err(error) => return Ok(Err(error)),
        };
        let (split, jpeg) = (
            split.unwrap_or(0),
            self.options.images == Images::Jpeg || self.options.to == OutputFormat::Voc,
        );
        for (mut page, image) in parts {
            page.id = self.free_name(&page.id);
            self.counts[split] += 1;
            let (image_name, number) = (
                format!("{}.{}", page.id, if jpeg { "jpg" } else { "png" }),
                self.counts.iter().sum(),
            );
            let sample = Sample {
                page,
                image,
                image_name,
                split: SPLITS[split],
                number,
                grid_boxes: self.options.boxes == Boxes::Grid,
            };
            self.write(sample, self.counts[split] - 1, jpeg)?;
        }
        Ok(Ok(()))
    }

    fn parts(
        &self,
        truth: Truth,
        document: String,
        rng: &mut ChaCha8Rng,
    ) -> Result<Vec<(Page, image::RgbImage)>> {
        let (mut page, image) = sample::with_image(truth)?;
        page.document = Some(document);
        page.tables
            .iter_mut()
            .for_each(|table| table.cells.sort_by_key(|cell| (cell.row, cell.column)));
        let needs_cells = self.options.to.needs_cells();
        if needs_cells && page.tables.iter().any(|table| table.cells.is_empty()) {
            return Err(Error::new("has a table without cells")
                .at(format!("page {}", page.id))
                .mend("choose a format for boxes, such as coco"));
        } else if !self.options.crop && !needs_cells {
            return Ok(vec![(page, image)]);
        }
        let (least, most) = self.options.padding;
        (0..page.tables.len())
            .map(|index| {
                sample::crop(
                    &page,
                    &image,
                    index,
                    [(); 4].map(|()| rng.random_range(least..=most).into()),
                )
            })
            .collect()
    }

    /// `id` as a name that no other sample has, and that cannot lead out of the folder.
    fn free_name(&mut self, id: &str) -> String {
        let mut name = crate::files::safe_name(id);
        while !self.names.insert(std::hash::BuildHasher::hash_one(
            &rustc_hash::FxBuildHasher,
            name.to_lowercase(),
        )) {
            name = format!("{name}_{}", self.names.len());
        }
        name
    }

    /// `position` counts the samples before it in its split.
    fn write(&mut self, mut sample: Sample, position: usize, jpeg: bool) -> Result<()> {
        use OutputFormat::*;
        let (sink, to, id, split, name) = (
            &mut self.sink,
            self.options.to,
            sample.page.id.clone(),
            sample.split,
            sample.image_name.clone(),
        );
        let image_path = match to {
            Yolo | Records => format!("images/{split}/{name}"),
            Voc => format!("images/{name}"),
            Webdataset => name.clone(),
            _ => format!("{split}/{name}"),
        };
        if !matches!(to, Icdar2013 | Webdataset) {
            sink.write(&image_path, sample.encoded(jpeg)?)?;
        }
        (sample.page.source.file, sample.page.source.page) = (Some(image_path.clone()), 1);
        let (page, record) =
            (&sample.page, || serde_json::to_vec(&sample.page).map_err(Error::new));
        match to {
            Records => sink.write(&format!("labels/{split}/{id}.json"), record()?),
            Yolo => sink.write(&format!("labels/{split}/{id}.txt"), yolo::write(&sample)),
            Ctdar => sink.write(&format!("{split}/{id}.xml"), ctdar::write(&sample)),
            Icdar2013 => icdar2013::write(&sample)?.iter().try_for_each(|(ending, bytes)| sink.write(&format!("{split}/{id}{ending}"), bytes)),
            Html => sink.write(&format!("{split}/{id}.html"), format!("<!doctype html>\n<meta charset=\"utf-8\">\n{}", table_to_html(&page.tables[0], ""))),
            Pubtabnet => sink.append("labels.jsonl", format!("{}\n", pubtabnet::write(&sample, &page.tables[0]))),
            Otsl => sink.append("labels.jsonl", format!("{}\n", json!({"file": image_path, "split": split, "otsl": otsl::write(&page.tables[0])?}))),
            Voc => {
                let (annotation, words) = voc::write(&sample)?;
                sink.write(&format!("words/{id}_words.json"), words.to_string())?;
                sink.write(&format!("{split}/{id}.xml"), annotation)
            }
            Coco => {
                let (image, annotations) = coco::write(&sample, &mut self.last_annotation);
                let entries = [("images", image)].into_iter().chain(annotations.into_iter().map(|annotation| ("annotations", annotation)));
                entries.map(|(list, entry)| (format!("{split}.{list}"), entry)).try_for_each(|(part, entry)| sink.append(&part, format!("{}\n{entry}", if sink.has_begun(&part) { "," } else { "" })))
            }
            // As text, so that each column has one type whatever a page holds.
            Imagefolder => {
                let html: String = page.tables.iter().map(|table| table_to_html(table, "")).collect();
                let tables = serde_json::to_string(&page.tables).map_err(Error::new)?;
                sink.append(&format!("{split}/metadata.jsonl"), format!("{}\n", json!({"file_name": name, "id": id, "html": html, "tables": tables})))
            }
            Webdataset => {
                let shard = format!("{split}-{:06}.tar", position / SAMPLES_PER_SHARD);
                sink.append(&shard, tar_entry(&name, &sample.encoded(jpeg)?)?)?;
                sink.append(&shard, tar_entry(&format!("{id}.json"), &record()?)?)?;
                if (position + 1).is_multiple_of(SAMPLES_PER_SHARD) { sink.append(&shard, TAR_END).and_then(|()| sink.close(&shard)) } else { Ok(()) }
            }
        }
    }

    pub(crate) fn finish(mut self) -> Result<()> {
        let sink = &mut self.sink;
        let splits: Vec<&str> = SPLITS
            .into_iter()
            .zip(self.counts)
            .filter(|(_, count)| *count > 0)
            .map(|(split, _)| split)
            .collect();
        match self.options.to {
            OutputFormat::Coco => {
                for split in splits {
                    let name = format!("{split}.json");
                    sink.append(
                        &name,
                        format!("{{\"info\": {{}}, \"categories\": {}", coco::CATEGORIES),
                    )?;
                    for list in ["images", "annotations"] {
                        sink.append(&name, format!(",\n\"{list}\": ["))?;
                        sink.append_part(&name, &format!("{split}.{list}"))?;
                        sink.append(&name, "]")?;
                    }
                    sink.append(&name, "}\n")?;
                }
            }
            OutputFormat::Yolo => {
                let folders = SPLITS.map(|split| {
                    format!(
                        "{split}: images/{}\n",
                        if splits.contains(&split) {
                            split
                        } else {
                            splits.first().unwrap_or(&split)
                        }
                    )
                });
                sink.write("data.yaml", folders.concat() + "names:\n  0: table\n  1: cell\n")?;
            }
            OutputFormat::Webdataset => {
                sink.names().iter().try_for_each(|shard| sink.append(shard, TAR_END))?
            }
            OutputFormat::Records => {
                sink.write(MANIFEST, format!("{{\"format\": {DATASET_FORMAT}}}\n"))?
            }
            _ => {}
        }
        sink.names().iter().try_for_each(|name| sink.close(name))
    }
}

fn tar_entry(name: &str, data: &[u8]) -> Result<Vec<u8>> {
    let (mut builder, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_gnu());
    header.set_size(data.len() as u64);
    header.set_mode(0o644);
    builder.append_data(&mut header, name, data).map_err(Error::new)?;
    Ok(std::mem::take(builder.get_mut()))
}
