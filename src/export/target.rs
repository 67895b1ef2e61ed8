//! What a format must provide to be exported.

use std::collections::HashSet;
use std::hash::BuildHasher;

use super::classes::Classes;
use super::sample::Sample;
use super::sink::Sink;
use crate::dataset_files::SPLITS;
use crate::error::Result;
use crate::files::safe_name;
use crate::page::Page;

/// A format that `convert` writes. Start from [`Target::PLAIN`] or one of the constants after it.
pub(crate) struct Target {
    /// What the page record has and this format cannot hold.
    pub loses: Option<&'static str>,
    /// It holds one table with its cells, so pages are cropped.
    pub(super) needs_cells: bool,
    pub(super) needs_jpeg: bool,
    /// Its classes without `--classes`. `None` if it is no format of boxes.
    pub(super) classes: Option<Classes>,
    /// It has no classes, and gives each cell the box that `--boxes` chooses.
    pub(super) boxes_cells: bool,
    /// Where a sample's image lies, from its split and its file's name.
    pub(super) image_path: fn(&str, &str) -> String,
    pub(super) image: ImagePlace,
    pub(super) unknown_text: UnknownText,
    /// It holds the map from a flat sheet to its picture.
    pub(super) needs_mesh: bool,
    /// Its trainer does not start without a validation set.
    pub(super) needs_validation: bool,
    /// For a format of images and their texts. Every cell and word must then have its own.
    pub(super) text: Option<fn(Subject) -> Result<String>>,
    /// Makes the writer of one export.
    pub(super) writer: fn() -> Box<dyn Writer>,
}

/// Writes a format's labels, and holds whatever it must remember from one sample to the next.
pub(super) trait Writer {
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()>;

    /// Is called after the last sample, to write what lists them all.
    fn finish(&mut self, _output: &mut Output) -> Result<()> {
        Ok(())
    }
}

/// A format that remembers nothing and has nothing to finish is one function.
impl<F: Fn(&mut Output, &Sample) -> Result<()>> Writer for F {
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()> {
        self(output, sample)
    }
}

#[derive(PartialEq)]
pub(super) enum ImagePlace {
    /// At its path.
    File,
    /// Inside another file.
    Embedded,
    /// The format has only the tables, so a page needs no image.
    Nowhere,
}

/// What becomes of a cell whose text has not been read.
pub(super) enum UnknownText {
    /// The format has no text, or can say that it is unknown.
    Kept,
    /// The format can say that a cell holds something, which its box shows.
    KeptWithBox,
    /// It would pass for an empty cell.
    Refused,
}

impl Target {
    /// A folder of images for each split, and nothing else.
    pub(super) const PLAIN: Self = Self {
        loses: None,
        needs_cells: false,
        needs_jpeg: false,
        classes: None,
        boxes_cells: false,
        image_path: |split, name| format!("{split}/{name}"),
        image: ImagePlace::File,
        unknown_text: UnknownText::Kept,
        needs_mesh: false,
        needs_validation: false,
        text: None,
        writer: || Box::new(|_: &mut Output, _: &Sample| Ok(())),
    };

    /// An image of each table, and the text of its cells.
    pub(super) const TABLE_IMAGES: Self =
        Self { needs_cells: true, unknown_text: UnknownText::Refused, ..Self::PLAIN };

    /// The text of each table, and no image.
    pub(super) const TABLES_ALONE: Self = Self { image: ImagePlace::Nowhere, ..Self::TABLE_IMAGES };
}

/// What a sample's text is made from.
pub(super) struct Subject<'a> {
    /// What its image shows: the page, or a crop of it.
    pub shown: &'a Page,
    /// The whole page, whose rules no crop has cut, and the table that is cropped.
    pub page: &'a Page,
    pub table: Option<usize>,
    pub guessed_grid: bool,
}

/// What every format knows of an export so far.
pub(super) struct Output {
    /// The folder, to which files are written or appended.
    pub sink: Sink,
    /// Hashes of the names taken, in lower case as some file systems see them.
    pub names: HashSet<u64>,
    /// The options that chose the images, as they would be typed.
    pub arguments: String,
    /// Samples by split, the one being written included.
    pub counts: [usize; 3],
    pub classes: Classes,
}

impl Output {
    /// Names and counts the sample, and writes its image where `target` has it in a file.
    pub(super) fn add(&mut self, sample: &mut Sample, target: &Target) -> Result<()> {
        sample.page.id = self.free_name(&sample.page.id);
        self.counts[sample.split] += 1;
        sample.number = self.counts.iter().sum();
        let image_path = (target.image_path)(sample.split_name(), &sample.image_name());
        if target.image == ImagePlace::File {
            self.sink.write(&image_path, &sample.image)?;
        }
        if target.image != ImagePlace::Nowhere {
            sample.page.source.file = Some(image_path);
            sample.page.source.page = 1;
        }
        Ok(())
    }

    /// `id` as a name that nothing else has, and that cannot lead out of the folder.
    pub(super) fn free_name(&mut self, id: &str) -> String {
        let mut name = safe_name(id);
        while !self.names.insert(rustc_hash::FxBuildHasher.hash_one(name.to_lowercase())) {
            name = format!("{name}_{}", self.names.len());
        }
        name
    }

    /// The name and the number of samples of each split that has any.
    pub(super) fn used_splits(&self) -> Vec<(&'static str, usize)> {
        SPLITS.into_iter().zip(self.counts).filter(|(_, count)| *count > 0).collect()
    }
}
