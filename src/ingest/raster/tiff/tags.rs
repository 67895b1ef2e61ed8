//! The tags of one page.

use tiff::decoder::IfdDecoder;
use tiff::decoder::ifd::Value;
use tiff::tags::Tag;

use crate::error::{Error, Result};
use crate::ingest::raster::damage::{cut_short, damaged};

/// Tags that the `tiff` crate has no name for.
pub(super) const T4_OPTIONS: u16 = 292;
pub(super) const JPEG_INTERCHANGE_FORMAT: u16 = 513;
pub(super) const JPEG_INTERCHANGE_LENGTH: u16 = 514;

pub(super) fn explain(cause: tiff::TiffError) -> Error {
    match cause {
        tiff::TiffError::IoError(cause) if cause.kind() == std::io::ErrorKind::UnexpectedEof => {
            cut_short()
        }
        cause => damaged(cause),
    }
}

pub(super) struct Tags<'a>(pub IfdDecoder<'a>);

impl Tags<'_> {
    pub(super) fn has(&self, tag: Tag) -> bool {
        self.0.find_entry(tag).is_some()
    }

    /// Empty if the tag is not there.
    pub(super) fn list<T: TryFrom<u64>>(&mut self, tag: Tag) -> Result<Vec<T>> {
        Ok(self.0.find_tag_unsigned_vec(tag).map_err(explain)?.unwrap_or_default())
    }

    pub(super) fn number(&mut self, tag: Tag, default: u32) -> Result<u32> {
        Ok(self.list(tag)?.first().copied().unwrap_or(default))
    }

    pub(super) fn resolution(&mut self) -> Option<[f32; 2]> {
        let per_unit = match self.number(Tag::ResolutionUnit, 2).ok()? {
            2 => 1.0,
            3 => 2.54,
            _ => return None,
        };
        let mut dots = |tag| match self.0.find_tag(tag) {
            Ok(Some(Value::Rational(dots, units))) => Some(per_unit * dots as f32 / units as f32),
            _ => None,
        };
        let across = dots(Tag::XResolution).filter(|dots| dots.is_finite())?;
        Some([across, dots(Tag::YResolution).filter(|dots| dots.is_finite()).unwrap_or(across)])
    }
}
