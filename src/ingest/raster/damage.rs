//! Images that are damaged or cut short, which decoders often pass over.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;

use image::ImageFormat;

use crate::error::{AtPath, Error, Result};
use crate::panics::caught;

/// Fails if the file is cut short, which its header does not show.
pub(crate) fn check_whole(path: &Path, format: ImageFormat) -> Result<()> {
    let is_whole = match format {
        ImageFormat::Png => has_png_end(path).at_path(path)?,
        ImageFormat::Jpeg => has_jpeg_end(&std::fs::read(path).at_path(path)?),
        _ => true,
    };
    if is_whole { Ok(()) } else { Err(cut_short()) }
}

fn has_png_end(path: &Path) -> std::io::Result<bool> {
    let has_end =
        |bytes: &[u8]| bytes.windows(8).rev().any(|chunk| chunk == b"IEND\xae\x42\x60\x82");
    let mut file = File::open(path)?;
    let mut tail = Vec::new();
    file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(64)))?;
    file.read_to_end(&mut tail)?;
    // Some programs append data of their own.
    Ok(has_end(&tail) || has_end(&std::fs::read(path)?))
}

/// The decoder paints what is missing grey, and says nothing. The segments before the first scan
/// are stepped over, since a thumbnail among them has an end of its own.
pub(in crate::ingest) fn has_jpeg_end(bytes: &[u8]) -> bool {
    let mut rest = bytes.get(2..).unwrap_or_default();
    while let [0xff, marker @ 0xc0..=0xfe, high, low, ..] = *rest
        && marker != 0xda
    {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    rest.windows(2).rev().any(|marker| marker == [0xff, 0xd9])
}

pub(super) fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    caught(work).unwrap_or_else(|| Err(damaged("it is damaged")))
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the image cannot be read: {cause}")).hint("save it again as PNG")
}

pub(super) fn cut_short() -> Error {
    Error::new("the image is cut short").hint("copy or download it again")
}
