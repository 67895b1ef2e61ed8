//! What is reviewed, and the dataset that edits go to.

use std::path::{Component, Path, PathBuf};
use std::sync::OnceLock;

use crate::dataset_files::{DATASET_FORMAT, MANIFEST};
use crate::error::{AtPath, Error, Result};
use crate::files::{OutputFolder, folder_of, is_occupied, read_text, write_atomic};
use crate::page::Page;
use crate::truth::TruthOptions;

pub(super) struct Home {
    pub name: String,
    pub output: PathBuf,
    /// As the user gave it.
    pub path: PathBuf,
    /// Nothing outside it is shown.
    pub root: PathBuf,
    /// Whether `path` is a dataset that takes the edits itself.
    pub in_place: bool,
    pub options: TruthOptions,
    claim: OnceLock<OutputFolder>,
}

impl Home {
    pub(super) fn new(path: &Path, output: Option<PathBuf>, options: TruthOptions) -> Result<Self> {
        let real = path.canonicalize().at_path(path)?;
        let name = real.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let is_path = |output: &PathBuf| output.canonicalize().is_ok_and(|output| output == real);
        let in_place = output.as_ref().is_none_or(is_path) && real.join(MANIFEST).is_file();
        let output = output.unwrap_or_else(|| {
            if in_place { path.to_owned() } else { format!("output/review-{name}").into() }
        });
        if !output.join(MANIFEST).is_file() && is_occupied(&output) {
            return Err(Error::usage("exists already")
                .in_file(&output)
                .hint("choose a new folder, or a dataset, with -o"));
        }
        let root = real.parent().filter(|_| real.is_file()).unwrap_or(&real).to_owned();
        let path = path.to_owned();
        let home = Self { name, output, path, root, in_place, options, claim: OnceLock::new() };
        // A dataset may be only looked at: on a read-only disk, or while it is being generated.
        if !in_place {
            home.claim_output()?;
        }
        Ok(home)
    }

    /// Keeps other runs from writing the dataset until this one ends.
    pub(super) fn claim_output(&self) -> Result<()> {
        if self.claim.get().is_none() {
            let folder = OutputFolder::claim(&self.output, true)?;
            self.claim.get_or_init(|| folder);
        }
        Ok(())
    }

    pub(super) fn image_path(&self, id: &str) -> PathBuf {
        self.output.join(format!("images/{id}.png"))
    }

    pub(super) fn label_path(&self, id: &str) -> PathBuf {
        self.output.join(format!("labels/{id}.json"))
    }

    pub(super) fn found_dataset(&self) -> Result<()> {
        let manifest = self.output.join(MANIFEST);
        if manifest.exists() {
            return Ok(());
        }
        write_atomic(&manifest, format!("{{\"format\": {DATASET_FORMAT}}}\n").as_bytes())
    }

    /// A document's name for its labels, which may be passed on: it tells of no folder above `path`.
    pub(super) fn public_name(&self, document: &str) -> String {
        let above =
            if self.path.file_name().is_some() { folder_of(&self.path) } else { &self.path };
        let document = Path::new(document);
        let name = document.strip_prefix(above).unwrap_or(document);
        let leads_out = name.has_root() || name.components().any(|it| it == Component::ParentDir);
        let name = if leads_out { name.file_name().unwrap_or_default() } else { name.as_os_str() };
        name.to_string_lossy().into_owned()
    }
}

pub(super) fn read_label(path: &Path) -> Result<Page> {
    Page::parse(&read_text(path, &mut Vec::new())?).map_err(|error| error.in_file(path))
}
