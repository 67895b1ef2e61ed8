//! Writes truth in the layouts that trainers load, one page at a time.

mod classes;
mod conversion;
mod flattening;
mod inventory;
mod layout;
mod number_format;
mod objects;
mod options;
mod otsl;
mod pdf;
mod prepare;
mod replace;
mod requirements;
mod sample;
mod sink;
mod spans;
mod split;
mod tables;
mod tabular;
mod target;
mod targets;
mod transcript;
mod workbook;
mod xml;

pub(crate) use classes::{Boxes, Classes};
pub(crate) use conversion::Conversion;
pub(crate) use options::ExportOptions;
pub(crate) use spans::Spans;
pub(crate) use tables::{
    table_to_csv, table_to_csv_file, table_to_html, table_to_html_with_notes, table_to_markdown,
};
pub(crate) use targets::OutputFormat;
pub(crate) use workbook::Workbook;
