//! Samples → grey or RGB pixels.

use image::{DynamicImage, GrayImage, RgbImage};
use tiff::tags::Tag;

use super::tags::Tags;
use crate::error::Result;
use crate::ingest::raster::damage::damaged;

pub(super) const YCBCR: u32 = 6;

pub(super) struct Colors {
    model: Model,
    /// Whether the colours are already multiplied by it, if a sample after them is alpha.
    alpha: Option<bool>,
}

enum Model {
    WhiteIsZero,
    BlackIsZero,
    Rgb,
    /// All reds, then all greens, then all blues.
    Palette(Vec<u16>),
    Cmyk,
}

impl Model {
    fn samples(&self) -> usize {
        match self {
            Self::Rgb => 3,
            Self::Cmyk => 4,
            _ => 1,
        }
    }
}

impl Colors {
    pub(super) fn of(tags: &mut Tags, samples: u32, bits: u32, is_jpeg: bool) -> Result<Self> {
        let model = match tags.number(Tag::PhotometricInterpretation, 0)? {
            0 => Model::WhiteIsZero,
            1 => Model::BlackIsZero,
            2 => Model::Rgb,
            3 => Model::Palette(tags.list(Tag::ColorMap)?),
            5 => Model::Cmyk,
            YCBCR if is_jpeg && samples == 1 => Model::BlackIsZero,
            YCBCR if is_jpeg => Model::Rgb,
            other => {
                return Err(damaged(format!("its colour space, number {other}, is not supported")));
            }
        };
        let lacks_colors =
            matches!(&model, Model::Palette(map) if bits > 8 || map.len() != 3 << bits);
        if lacks_colors || model.samples() > samples as usize {
            return Err(damaged("its tags disagree on its colours"));
        }
        let alpha = match tags.number(Tag::ExtraSamples, 2)? {
            kind @ (1 | 2) if samples as usize > model.samples() => Some(kind == 1),
            _ => None,
        };
        Ok(Self { model, alpha })
    }

    /// Each of `values` is one sample of `bits`, or the high byte of a deeper one.
    pub(super) fn image(
        &self,
        mut values: Vec<u8>,
        [width, height]: [u32; 2],
        samples: usize,
        bits: usize,
    ) -> Result<DynamicImage> {
        let step = 255 / (255u8 >> 8usize.saturating_sub(bits));
        let image = match self.model {
            Model::WhiteIsZero | Model::BlackIsZero if samples == 1 => {
                let flip = if matches!(self.model, Model::WhiteIsZero) { 255 } else { 0 };
                values.iter_mut().for_each(|value| *value = (*value * step) ^ flip);
                GrayImage::from_raw(width, height, values).map(Into::into)
            }
            _ => {
                let pixels =
                    values.chunks_exact(samples).flat_map(|pixel| self.on_white(pixel, step));
                RgbImage::from_raw(width, height, pixels.collect()).map(Into::into)
            }
        };
        image.ok_or_else(|| damaged("it has too few pixels"))
    }

    fn on_white(&self, pixel: &[u8], step: u8) -> [u8; 3] {
        let level = |sample: usize| u32::from(pixel[sample] * step);
        [0, 1, 2].map(|channel| {
            let color = match &self.model {
                Model::WhiteIsZero => 255 - level(0),
                Model::BlackIsZero => level(0),
                Model::Rgb => level(channel),
                Model::Palette(map) => {
                    u32::from(map[channel * map.len() / 3 + usize::from(pixel[0])] >> 8)
                }
                Model::Cmyk => (255 - level(channel)) * (255 - level(3)) / 255,
            };
            let alpha = || level(self.model.samples());
            match self.alpha {
                None => color as u8,
                Some(true) => (color + 255 - alpha()).min(255) as u8,
                Some(false) => (255 - (255 - color) * alpha() / 255) as u8,
            }
        })
    }
}
