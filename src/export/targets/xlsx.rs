//! A workbook for each document, with a sheet for each of its tables.

use std::path::Path;

use crate::error::Result;
use crate::export::Workbook;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};
use crate::files::last_name;

pub(super) const TARGET: Target = Target {
    loses: Some("the images, all boxes and the rest of the page"),
    write,
    finish: |output, _| close(output),
    ..Target::TABLES_ALONE
};

/// That of the document whose tables are arriving.
pub(in crate::export) struct OpenWorkbook {
    document: String,
    file: String,
    workbook: Workbook,
}

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    if output.workbook.as_ref().is_some_and(|open| open.document != sample.document) {
        close(output)?;
    }
    let (name, page) = (last_name(&sample.document), sample.page.source.page);
    let open = output.workbook.get_or_insert_with(|| {
        let stem = Path::new(name).file_stem().unwrap_or_default().to_string_lossy();
        OpenWorkbook {
            document: sample.document.clone(),
            file: format!("{}/{}.xlsx", sample.split_name(), output.names.free(&stem)),
            workbook: Workbook::default(),
        }
    });
    let title = format!("{name}, page {page}");
    open.workbook.add(&sample.page.tables[0], (Path::new(name), page), &title)
}

fn close(output: &mut Output) -> Result<()> {
    let Some(OpenWorkbook { file, workbook, .. }) = output.workbook.take() else { return Ok(()) };
    output.sink.write(&file, workbook.into_bytes()?)
}
