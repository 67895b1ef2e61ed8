//! A folder of pictures or tables, named after their pages.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use image::RgbImage;

use super::canvas::Canvas;
use super::overlay::{draw_comparison, draw_labels, draw_stage};
use crate::detect::Detector;
use crate::error::Result;
use crate::files::{OutputFolder, Staging, encode_png, safe_name, write_unsynced};
use crate::ingest::SourceFile;
use crate::page::{Page, Table};
use crate::truth::Truth;

/// Its files appear at [`Self::finish`], so that a run that fails can be repeated.
pub(crate) struct PageFolder {
    staging: Staging,
    /// It is dropped after the staging, which lies in it.
    _claim: OutputFolder,
    uses: Mutex<BTreeMap<String, usize>>,
}

impl PageFolder {
    pub(crate) fn new(path: &Path, force: bool) -> Result<Self> {
        let claim = OutputFolder::claim(path, force)?;
        Ok(Self { staging: claim.staging()?, _claim: claim, uses: Mutex::default() })
    }

    pub(crate) fn finish(self) -> Result<()> {
        self.staging.commit()
    }

    /// Writes `ID.png`: truth against result.
    pub(crate) fn add_comparison(&self, truth: &Truth, found: &[Table]) -> Result<()> {
        let image = draw_comparison(&truth.page, found, truth.file.as_ref())?;
        self.save(image, &self.name_for(&truth.page))
    }

    /// Writes `ID.png` with the page's own labels.
    pub(crate) fn add_labels(&self, truth: &Truth) -> Result<()> {
        let image = draw_labels(&truth.page, truth.file.as_ref())?;
        self.save(image, &self.name_for(&truth.page))
    }

    /// Writes `ID-N-STAGE.png` for each stage of the detector.
    pub(crate) fn add_stages(
        &self,
        page: &Page,
        file: Option<&SourceFile>,
        by: &Detector,
    ) -> Result<()> {
        let name = self.name_for(page);
        let background = Canvas::of(page, file)?;
        for (number, picture) in (1..).zip(by.explain(page)) {
            let image = draw_stage(background.clone(), &picture);
            self.save(image, &format!("{name}-{number}-{}", picture.stage))?;
        }
        Ok(())
    }

    /// Writes `NAME-table-N.EXTENSION`, for a name from [`Self::name_for`].
    pub(crate) fn add_table(
        &self,
        name: &str,
        number: usize,
        extension: &str,
        text: &str,
    ) -> Result<()> {
        self.write(&format!("{name}-table-{number}.{extension}"), text.as_bytes())
    }

    /// Writes `STEM.xlsx` for `document`.
    pub(crate) fn add_workbook(&self, document: &Path, bytes: &[u8]) -> Result<()> {
        let name = self.unique(&document.file_stem().unwrap_or_default().to_string_lossy());
        self.write(&format!("{name}.xlsx"), bytes)
    }

    fn save(&self, image: RgbImage, name: &str) -> Result<()> {
        self.write(&format!("{name}.png"), &encode_png(&image.into(), None)?)
    }

    fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        write_unsynced(&self.staging.path().join(name), bytes)
    }

    /// A name that no other page has, and that cannot lead out of the folder.
    pub(crate) fn name_for(&self, page: &Page) -> String {
        self.unique(&page.id)
    }

    fn unique(&self, name: &str) -> String {
        let name = safe_name(name);
        let mut uses = self.uses.lock().unwrap_or_else(PoisonError::into_inner);
        match uses.entry(name.to_lowercase()).and_modify(|count| *count += 1).or_insert(1) {
            1 => name,
            count => format!("{name}~{count}"),
        }
    }
}
