//! Paints a scene into pixels: grey, unless something on the page has colour.

use image::{DynamicImage, GrayImage, RgbImage, RgbaImage};
use resvg::tiny_skia::{FillRule, Mask, Path, Transform};

use super::scene::{Paint, Scene};

pub(crate) fn rasterize(scene: &Scene) -> DynamicImage {
    let (width, height) = (scene.page.width as u32, scene.page.height as u32);
    let colored = scene.paints.iter().any(|(_, [red, green, blue])| red != green || green != blue);
    let image = if colored {
        RgbImage::from_raw(width, height, Canvas::<3>::paint(scene)).map(DynamicImage::from)
    } else {
        GrayImage::from_raw(width, height, Canvas::<1>::paint(scene)).map(DynamicImage::from)
    };
    image.expect("the canvas has the page's size")
}

struct Canvas<const CHANNELS: usize> {
    width: usize,
    pixels: Vec<[u8; CHANNELS]>,
}

impl<const CHANNELS: usize> Canvas<CHANNELS> {
    fn paint(scene: &Scene) -> Vec<u8> {
        let (width, height) = (scene.page.width as usize, scene.page.height as usize);
        let mut canvas = Self { width, pixels: vec![[255; CHANNELS]; width * height] };
        for (paint, color) in &scene.paints {
            let color = std::array::from_fn(|channel| color[channel]);
            match paint {
                Paint::Glyph { stamp, x, y, phase } => canvas.blend(
                    stamp.mask(*phase),
                    stamp.width,
                    x + stamp.left,
                    y + stamp.top,
                    |_| color,
                ),
                // The scene has checked that boxes lie on the page.
                Paint::Box(area) => {
                    for y in area.y0 as usize..area.y1 as usize {
                        canvas.pixels[y * width..][area.x0 as usize..area.x1 as usize].fill(color);
                    }
                }
                Paint::Path(path) => canvas.fill_path(path, |_| color).unwrap_or_default(),
                Paint::Overprint(path) => {
                    canvas.fill_path(path, |under| multiply(under, color)).unwrap_or_default()
                }
                Paint::Picture(area, image) => {
                    canvas.picture(image, area.x0 as usize, area.y0 as usize)
                }
            }
        }
        canvas.pixels.into_flattened()
    }

    fn picture(&mut self, image: &RgbaImage, left: usize, top: usize) {
        for (row, source) in self.pixels.chunks_exact_mut(self.width).skip(top).zip(image.rows()) {
            for (pixel, source) in row[left..].iter_mut().zip(source) {
                mix(pixel, std::array::from_fn(|channel| source[channel]), source[3]);
            }
        }
    }

    fn fill_path(
        &mut self,
        path: &Path,
        color: impl Fn([u8; CHANNELS]) -> [u8; CHANNELS],
    ) -> Option<()> {
        let bounds = path.bounds().round_out()?;
        let mut mask = Mask::new(bounds.width(), bounds.height())?;
        mask.fill_path(
            path,
            FillRule::Winding,
            true,
            Transform::from_translate(-bounds.x() as f32, -bounds.y() as f32),
        );
        self.blend(mask.data(), bounds.width() as usize, bounds.x(), bounds.y(), color);
        Some(())
    }

    /// A mask's faint edge may reach past the page, and is cut there. `color` gives the ink
    /// for what lies under it.
    fn blend(
        &mut self,
        mask: &[u8],
        mask_width: usize,
        left: i32,
        top: i32,
        color: impl Fn([u8; CHANNELS]) -> [u8; CHANNELS],
    ) {
        let (skipped, start) = ((-left).max(0) as usize, (left.max(0) as usize).min(self.width));
        let rows = self.pixels.chunks_exact_mut(self.width).skip(top.max(0) as usize);
        for (row, coverage) in rows.zip(mask.chunks_exact(mask_width).skip((-top).max(0) as usize))
        {
            for (pixel, &alpha) in row[start..].iter_mut().zip(&coverage[skipped.min(mask_width)..])
            {
                mix(pixel, color(*pixel), alpha);
            }
        }
    }
}

fn mix<const CHANNELS: usize>(pixel: &mut [u8; CHANNELS], color: [u8; CHANNELS], alpha: u8) {
    for (channel, ink) in pixel.iter_mut().zip(color) {
        let mixed =
            u16::from(*channel) * u16::from(255 - alpha) + u16::from(ink) * u16::from(alpha);
        *channel = ((mixed + 127) / 255) as u8;
    }
}

fn multiply<const CHANNELS: usize>(under: [u8; CHANNELS], ink: [u8; CHANNELS]) -> [u8; CHANNELS] {
    std::array::from_fn(|it| ((u16::from(under[it]) * u16::from(ink[it]) + 127) / 255) as u8)
}
