//! A workbook for each document, with a sheet for each of its tables.

use std::path::Path;

use crate::error::Result;
use crate::export::Workbook;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target, Writer};
use crate::files::last_name;

pub(super) const TARGET: Target = Target {
    loses: Some("the images, all boxes, line breaks, the roles of rows and the rest of the page"),
    writer: || Box::<Xlsx>::default(),
    ..Target::TABLES_ALONE
};

/// The workbook of the document whose tables are arriving.
#[derive(Default)]
struct Xlsx {
    document: Option<String>,
    file: String,
    workbook: Workbook,
}

impl Writer for Xlsx {
    fn write(&mut self, output: &mut Output, sample: &Sample) -> Result<()> {
        let name = Path::new(last_name(&sample.document));
        if self.document.as_ref() != Some(&sample.document) {
            self.finish(output)?;
            let stem = output.free_name(&name.file_stem().unwrap_or_default().to_string_lossy());
            self.file = format!("{}/{stem}.xlsx", sample.split_name());
            self.document = Some(sample.document.clone());
        }
        let page = sample.page.source.page;
        self.workbook.add(sample.table(), name, page, &format!("{}, page {page}", name.display()))
    }

    fn finish(&mut self, output: &mut Output) -> Result<()> {
        if self.workbook.is_empty() {
            return Ok(());
        }
        output.sink.write(&self.file, std::mem::take(&mut self.workbook).into_bytes()?)
    }
}
