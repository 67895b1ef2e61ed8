//! The user's photographs and logos, and which of them or what stand-in a page shows.

use std::path::{Path, PathBuf};

use image::{DynamicImage, GenericImageView, ImageDecoder, ImageReader};
use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use crate::error::{AtPath, Error, Result};
use crate::files::{Fingerprint, files_with_extension, start_of};
use crate::ingest::raster::check_whole;
use crate::panics::caught;

const EXTENSIONS: [&str; 5] = ["jpg", "jpeg", "png", "webp", "bmp"];
/// With its length, this much of a file's start tells it from another. Each worker would otherwise
/// read every picture.
const IDENTIFYING_BYTES: u64 = 8192;
/// A larger picture would take a worker past its memory while it is decoded.
const MAX_PIXELS: u64 = 50_000_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Picture {
    /// It is cropped to fill its place.
    Photograph(PathBuf),
    /// All of it shows, in its own shape.
    Logo(PathBuf),
    /// A made-up photograph.
    StandIn { seed: u64, colored: bool },
}

impl Picture {
    /// As a page without colour shows it. The user's pictures stay as they are.
    pub(crate) fn colored_if(&self, colored: bool) -> Self {
        match *self {
            Self::StandIn { seed, .. } => Self::StandIn { seed, colored },
            _ => self.clone(),
        }
    }
}

#[derive(Default)]
pub(crate) struct Pictures {
    photographs: Vec<PathBuf>,
    logos: Vec<PathBuf>,
}

impl Pictures {
    /// A logo is a file with "logo" in its name or in that of a folder, from the given one down.
    pub(crate) fn list(paths: &[PathBuf], fingerprint: &mut Fingerprint) -> Result<Self> {
        let mut pictures = Self::default();
        for root in paths {
            for path in files_with_extension(root, &EXTENSIONS)? {
                open(&path)?;
                let name = path.strip_prefix(root.parent().unwrap_or(root)).unwrap_or(&path);
                let is_logo = name.to_string_lossy().to_lowercase().contains("logo");
                fingerprint.add(&[u8::from(is_logo)]);
                fingerprint.add(&path.metadata().at_path(&path)?.len().to_le_bytes());
                fingerprint.add(&start_of(&path, IDENTIFYING_BYTES)?);
                if is_logo { &mut pictures.logos } else { &mut pictures.photographs }.push(path);
            }
        }
        Ok(pictures)
    }

    pub(super) fn photograph(&self, rng: &mut impl Rng) -> Picture {
        match self.photographs.choose(rng) {
            Some(path) => Picture::Photograph(path.clone()),
            None => Picture::StandIn { seed: rng.random(), colored: true },
        }
    }

    pub(crate) fn logo(&self, rng: &mut impl Rng) -> Option<Picture> {
        self.logos.choose(rng).cloned().map(Picture::Logo)
    }

    /// The picture at `path`, the right way up.
    pub(crate) fn decode(path: &Path) -> Result<DynamicImage> {
        let mut decoder = open(path)?;
        let image = guarded(path, || {
            let orientation = decoder.orientation()?;
            let mut image = DynamicImage::from_decoder(decoder)?;
            image.apply_orientation(orientation);
            Ok(image)
        })?;
        if image.color().has_alpha() && image.pixels().all(|(.., pixel)| pixel[3] == 0) {
            return Err(Error::new("is transparent all over").in_file(path).hint("take it out"));
        }
        Ok(image)
    }
}

/// Reads as far as the picture's size.
fn open(path: &Path) -> Result<impl ImageDecoder + use<>> {
    let reader =
        ImageReader::open(path).and_then(ImageReader::with_guessed_format).at_path(path)?;
    let format = reader.format();
    let decoder = guarded(path, || reader.into_decoder())?;
    if let Some(format) = format {
        check_whole(path, format).map_err(|error| error.in_file(path))?;
    }
    let (width, height) = decoder.dimensions();
    if !(1..=MAX_PIXELS).contains(&(u64::from(width) * u64::from(height))) {
        return Err(Error::new(format!("has {width} × {height} pixels"))
            .in_file(path)
            .hint("scale it to 50 million or fewer"));
    }
    Ok(decoder)
}

/// Runs a step of decoding, which may fail or panic on a damaged file.
fn guarded<T>(path: &Path, step: impl FnOnce() -> image::ImageResult<T>) -> Result<T> {
    let cause = match caught(step) {
        Some(Ok(decoded)) => return Ok(decoded),
        Some(Err(cause)) => cause.to_string(),
        None => "it is damaged".into(),
    };
    let error = Error::new(format!("cannot be read as a picture: {cause}"));
    Err(error.in_file(path).hint("take it out, or save it again as JPEG or PNG"))
}
