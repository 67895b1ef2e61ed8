//! What the readers of one file or folder share: what the user has said, and what has been seen so far.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use strum::{Display, EnumMessage, IntoStaticStr, VariantArray};

use super::classes::{Class, Classes};
use super::images::{ImageName, Images};
use super::notes::{Note, Notes};
use crate::error::{Error, Result, Warning};
use crate::files::read_text;
use crate::ingest::{SourceFile, read_document};
use crate::page::Page;

/// A fact about labels that neither they nor their pages may show.
#[derive(Clone, Copy, Debug, PartialEq, Display, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Assumption {
    /// Boxes are on a photograph as its EXIF orientation shows it
    Displayed,
    /// Boxes are on a photograph as its pixels are stored
    Stored,
    /// Boxes without a page number are on the first page
    FirstPage,
    /// Boxes on a PDF are points from its top left
    TopLeft,
    /// Boxes on a PDF are points from its bottom left
    BottomLeft,
    /// An image without a YOLO label file has no table
    Background,
}

#[derive(Default)]
pub(super) struct Reading {
    /// The file or folder that the user named.
    pub path: PathBuf,
    /// Whether the user named its format too.
    pub is_format_given: bool,
    // These three are copies from `TruthOptions`, which explains them.
    pub assumptions: Vec<Assumption>,
    pub results_of: Option<Vec<PathBuf>>,
    pub takes_unplaced: bool,

    pub classes: Classes,
    pub images: Images,
    pub yolo: YoloFolders,
    /// The folder that was listed last and the names in it, so that each of its documents need
    /// not list it again.
    pub listing: (PathBuf, BTreeSet<String>),
    /// Those that have not been told yet.
    pub warnings: Vec<Warning>,
    pub notes: Notes,
}

/// What is remembered from one YOLO label file to the next.
#[derive(Default)]
pub(super) struct YoloFolders {
    /// The classes by number, for each folder of labels that has a list of them.
    pub classes: BTreeMap<PathBuf, Result<Option<BTreeMap<usize, Class>>>>,
    /// A label file of each folder that has been read.
    pub labels: BTreeMap<PathBuf, PathBuf>,
    /// Whether a file without boxes has been read.
    pub has_empty_file: bool,
    /// Whether all files have one class. It is looked into only where classes have no names.
    pub has_one_class: Option<Result<bool>>,
}

impl Reading {
    pub(super) fn is_results(&self) -> bool {
        self.results_of.is_some()
    }

    /// The last of `choices` that the user has stated.
    pub(super) fn assumed<const N: usize>(&self, choices: [Assumption; N]) -> Option<Assumption> {
        self.assumptions.iter().copied().rfind(|stated| choices.contains(stated))
    }

    pub(super) fn note(&mut self, note: Note, file: &Path) {
        self.notes.add(note, file);
    }

    /// The image of a page that the file `label` describes.
    pub(super) fn find_image(&mut self, label: &Path, image: &ImageName) -> Option<SourceFile> {
        self.images.find(label, image, &mut self.notes)
    }

    /// A document, with the words of each of its pages.
    pub(super) fn document(&mut self, path: &Path) -> Result<(SourceFile, Vec<Page>)> {
        let file = self.images.open(path);
        let pages = read_document(path, file.options(), &mut self.warnings)?;
        Ok((file, pages))
    }

    /// Fails if the file is empty.
    pub(super) fn text(&mut self, path: &Path) -> Result<String> {
        let text = read_text(path, &mut self.warnings)?;
        if text.chars().all(|character| character.is_whitespace() || character == '\0') {
            return Err(empty(path));
        }
        Ok(text)
    }
}

pub(super) fn empty(path: &Path) -> Error {
    Error::new("is empty").in_file(path).hint("write it again, or remove it")
}
