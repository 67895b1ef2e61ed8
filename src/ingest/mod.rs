//! Documents → pages of words, rules and fills.

mod borders;
mod colored_ink;
mod document;
mod medium;
pub(crate) mod ocr;
mod options;
mod overprint;
mod pages;
pub(crate) mod pdf;
pub(crate) mod raster;
mod scan;
mod segmenter;
mod source;
mod text;

pub use document::Document;
pub(crate) use document::read_document;
pub(crate) use medium::{IMAGE_EXTENSIONS, Medium, is_image};
pub(crate) use options::PageSelection;
pub use options::ReadOptions;
pub(crate) use raster::Header;
pub(crate) use segmenter::Segmenter;
pub(crate) use source::SourceFile;
pub(crate) use text::{TextWindow, text_windows};
