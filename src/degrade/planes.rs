//! Colour images as planes of one channel, which is what the effects work on.

use image::{DynamicImage, GrayImage, RgbImage};
use multiversion::multiversion;

/// Rec. 709's weights of red, green and blue, in 256ths.
const LUMA: [u16; 3] = [54, 183, 19];

/// Red, green and blue, each as a share of full light.
pub(super) type Color = [f32; 3];

/// What a plane holds.
#[derive(Clone, Copy)]
pub(super) struct Channel {
    /// Red, green or blue, from 0. `None` is luma.
    pub primary: Option<usize>,
    /// The pixels of the image along the side of one of its own: 1 or 2.
    pub shrink: usize,
}

/// An effect whose random choices have been made, so that it does the same to every plane.
pub(super) type Step = Box<dyn Fn(&mut GrayImage, Channel)>;

impl Channel {
    #[inline(always)]
    pub(super) fn level(self, color: [u8; 3]) -> u8 {
        self.primary.map_or_else(|| luma(color), |primary| color[primary])
    }

    pub(super) fn share(self, color: Color) -> f32 {
        f32::from(self.level(levels(color))) / 255.0
    }
}

pub(super) fn levels(color: Color) -> [u8; 3] {
    color.map(|share| (255.0 * share).round() as u8)
}

/// Which planes an image is held in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sampling {
    Grey,
    Color,
    /// Luma, and then red, green and blue at half its resolution, of which only the hue is kept.
    /// A camera's pictures have no more colour than that, and it is little more than half the work.
    Subsampled,
}

pub(super) struct Planes {
    pub images: Vec<GrayImage>,
    sampling: Sampling,
    /// The memory of a colour image, to be used again.
    spare: Vec<u8>,
}

impl Planes {
    pub(super) fn of(image: DynamicImage, sampling: Sampling) -> Self {
        let (images, spare) = match (sampling, image) {
            (Sampling::Grey, image) => (vec![to_grey(image)], Vec::new()),
            (Sampling::Color, image) => {
                let image = image.into_rgb8();
                (split_planes(&image).into(), image.into_raw())
            }
            (Sampling::Subsampled, DynamicImage::ImageRgb8(image)) => {
                let [red, green, blue] = split_planes(&image).map(|plane| halved(&plane));
                (vec![luma_of(&image), red, green, blue], image.into_raw())
            }
            (Sampling::Subsampled, image) => {
                let grey = image.into_luma8();
                let half = halved(&grey);
                (vec![grey, half.clone(), half.clone(), half], Vec::new())
            }
        };
        Self { images, sampling, spare }
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = (&mut GrayImage, Channel)> {
        let sampling = self.sampling;
        let channel = move |index: usize| {
            let primary =
                if sampling == Sampling::Color { Some(index) } else { index.checked_sub(1) };
            let is_half = sampling == Sampling::Subsampled && primary.is_some();
            Channel { primary, shrink: if is_half { 2 } else { 1 } }
        };
        self.images.iter_mut().zip((0..).map(channel))
    }

    pub(super) fn into_image(mut self) -> DynamicImage {
        if self.sampling == Sampling::Grey {
            return self.images.remove(0).into();
        }
        let (width, height) = self.images[0].dimensions();
        self.spare.resize(3 * self.images[0].len(), 0);
        let mut image = RgbImage::from_raw(width, height, self.spare).expect("it has that size");
        match self.sampling {
            Sampling::Subsampled => add_hues(&self.images[0], &self.images[1..], &mut image),
            _ => join_planes(&self.images, &mut image),
        }
        image.into()
    }
}

#[inline(always)]
pub(super) fn luma([red, green, blue]: [u8; 3]) -> u8 {
    let sum = LUMA[0] * u16::from(red) + LUMA[1] * u16::from(green) + LUMA[2] * u16::from(blue);
    ((sum + 128) >> 8) as u8
}

fn to_grey(image: DynamicImage) -> GrayImage {
    match image {
        DynamicImage::ImageRgb8(image) => luma_of(&image),
        image => image.into_luma8(),
    }
}

/// The image crate's own conversion goes through floats, and takes longer than all the effects.
#[multiversion(targets = "simd")]
pub(super) fn luma_of(image: &RgbImage) -> GrayImage {
    let mut plane = GrayImage::new(image.width(), image.height());
    for (level, &pixel) in plane.iter_mut().zip(image.as_chunks().0) {
        *level = luma(pixel);
    }
    plane
}

#[multiversion(targets = "simd")]
pub(super) fn split_planes(image: &RgbImage) -> [GrayImage; 3] {
    let mut planes = [(); 3].map(|()| GrayImage::new(image.width(), image.height()));
    let [reds, greens, blues] = &mut planes;
    let levels = reds.iter_mut().zip(greens.iter_mut()).zip(blues.iter_mut());
    for (((red, green), blue), &pixel) in levels.zip(image.as_chunks::<3>().0) {
        [*red, *green, *blue] = pixel;
    }
    planes
}

/// Into `image`, which has their size.
#[multiversion(targets = "simd")]
fn join_planes(planes: &[GrayImage], image: &mut RgbImage) {
    let levels = planes[0].iter().zip(planes[1].iter()).zip(planes[2].iter());
    for (pixel, ((&red, &green), &blue)) in image.as_chunks_mut::<3>().0.iter_mut().zip(levels) {
        *pixel = [red, green, blue];
    }
}

/// An odd last row or column stands for two.
#[multiversion(targets = "simd")]
fn halved(plane: &GrayImage) -> GrayImage {
    let width = plane.width() as usize;
    let mut half = GrayImage::new(plane.width().div_ceil(2), plane.height().div_ceil(2));
    for (means, rows) in half.chunks_mut(width.div_ceil(2)).zip(plane.chunks(2 * width)) {
        let (upper, lower) = (&rows[..width], &rows[rows.len() - width..]);
        means[means.len() - 1] = upper[width - 1].midpoint(lower[width - 1]);
        let squares = upper.as_chunks::<2>().0.iter().zip(lower.as_chunks::<2>().0);
        for (mean, ([a, b], [c, d])) in means.iter_mut().zip(squares) {
            *mean = ((u16::from(*a) + u16::from(*b) + u16::from(*c) + u16::from(*d) + 2) / 4) as u8;
        }
    }
    half
}

/// Fills `image` with the brightness of `grey` and the hues of `colors`, which have half its resolution.
#[multiversion(targets = "simd")]
fn add_hues(grey: &GrayImage, colors: &[GrayImage], image: &mut RgbImage) {
    let (width, half_width) = (grey.width() as usize, colors[0].width() as usize);
    // By channel, how far each pixel of a row lies above its luma.
    let mut offsets = [(); 3].map(|()| vec![[0i16; 2]; half_width]);
    for (y, (levels, row)) in grey.chunks(width).zip(image.chunks_mut(3 * width)).enumerate() {
        if y % 2 == 0 {
            let [reds, greens, blues] =
                [0, 1, 2].map(|it| &colors[it].as_raw()[y / 2 * half_width..][..half_width]);
            for (primary, own) in [reds, greens, blues].into_iter().enumerate() {
                for (x, offset) in offsets[primary][..half_width].iter_mut().enumerate() {
                    let mean = luma([reds[x], greens[x], blues[x]]);
                    *offset = [i16::from(own[x]) - i16::from(mean); 2];
                }
            }
        }
        let [reds, greens, blues] = offsets.each_ref().map(|it| &it.as_flattened()[..width]);
        let hues = reds.iter().zip(greens).zip(blues);
        let pixels = row.as_chunks_mut::<3>().0.iter_mut().zip(levels);
        for ((pixel, &level), ((red, green), blue)) in pixels.zip(hues) {
            let with = |offset: i16| (i16::from(level) + offset).clamp(0, 255) as u8;
            *pixel = [with(*red), with(*green), with(*blue)];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subsampling_keeps_even_colours_and_fine_greys_at_any_size() {
        for (width, height) in [(1, 1), (6, 4), (7, 5)] {
            let pixel = |x: u32, y| if y < 2 { [200, 40, 90] } else { [x as u8 % 2 * 255; 3] };
            let image = RgbImage::from_fn(width, height, |x, y| pixel(x, y).into());
            let planes = Planes::of(image.clone().into(), Sampling::Subsampled);
            assert_eq!(planes.into_image().into_rgb8(), image);
        }
    }
}
