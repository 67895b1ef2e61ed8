//! Colour images as planes of one channel, which is what the effects work on.

use image::{DynamicImage, GrayImage, RgbImage};
use multiversion::multiversion;

/// Rec. 709's weights of red, green and blue, in 256ths.
const LUMA: [u16; 3] = [54, 183, 19];

#[inline(always)]
pub(super) fn luma([red, green, blue]: [u8; 3]) -> u8 {
    let sum = LUMA[0] * u16::from(red) + LUMA[1] * u16::from(green) + LUMA[2] * u16::from(blue);
    ((sum + 128) >> 8) as u8
}

/// The image crate's own conversion goes through floats, and takes longer than all the effects.
#[multiversion(targets = "simd")]
pub(super) fn to_grey(image: DynamicImage) -> GrayImage {
    let DynamicImage::ImageRgb8(image) = image else { return image.into_luma8() };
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
pub(super) fn join_planes(planes: &[GrayImage; 3], image: &mut RgbImage) {
    let levels = planes[0].iter().zip(planes[1].iter()).zip(planes[2].iter());
    for (pixel, ((&red, &green), &blue)) in image.as_chunks_mut::<3>().0.iter_mut().zip(levels) {
        *pixel = [red, green, blue];
    }
}
