//! Tells PDFs, images and plain text apart.

use std::path::Path;

use super::raster;
use crate::error::{Error, Result};
use crate::files::{has_any_extension, has_extension, start_of};

pub(crate) const IMAGE_EXTENSIONS: [&str; 7] = ["png", "jpg", "jpeg", "tif", "tiff", "bmp", "webp"];

/// By its name alone.
pub(crate) fn is_image(path: &Path) -> bool {
    has_any_extension(path, &IMAGE_EXTENSIONS)
}

/// What a file holds, by its first bytes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Medium {
    Pdf,
    Image,
    Text,
}

impl Medium {
    pub(crate) fn of(path: &Path) -> Result<Self> {
        // Readers of PDF look this far for its header.
        let start = start_of(path, 1024)?;
        if start.is_empty() && !has_extension(path, "txt") {
            Err(Error::new("is empty").in_file(path).hint("copy or download it again"))
        } else if raster::format_of(&start).is_some() {
            Ok(Self::Image)
        } else if has_extension(path, "pdf") || start.windows(5).any(|bytes| bytes == b"%PDF-") {
            Ok(Self::Pdf)
        } else if is_image(path) {
            Err(raster::not_an_image().in_file(path))
        } else {
            Ok(Self::Text)
        }
    }
}
