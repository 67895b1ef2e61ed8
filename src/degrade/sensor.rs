//! Uneven light, noise, scan lines and exposure. They meet each row while it is in the cache, so
//! the plane is passed over once.

use image::GrayImage;
use multiversion::multiversion;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use super::Effects;
use super::filters::{blend, in_256ths};

/// Each row takes its noise from one of this many places in a pool, so that no pattern shows.
const NOISE_STARTS: usize = 1 << 13;
/// Where a threshold must keep greys, this level and all below it are black. It firms up thin strokes.
const BLACK_POINT: u8 = 40;
/// This level and all above it are then white, which takes in the paper with its noise.
const WHITE_POINT: u8 = 240;

/// What one page meets, in all its planes.
pub(super) struct Sensor {
    light: Option<Light>,
    noise: Option<Noise>,
    /// The height of a scan line, in pixels.
    pitch: f32,
    tone: Tone,
}

/// A smooth field: each row is a mixture of two.
struct Light {
    rows: [Vec<u8>; 2],
    /// By row, in 256ths.
    mixtures: Vec<u16>,
}

struct Noise {
    pool: Vec<i16>,
    /// By row.
    starts: Vec<usize>,
}

#[derive(Clone, Copy)]
enum Tone {
    Unchanged,
    /// In 128ths.
    Gain(u16),
    Threshold(u8),
    /// In place of a threshold: black print on white with grey edges, as a bilevel page has once it is scaled down.
    HighContrast,
}

impl Sensor {
    pub(super) fn draw(
        [width, height]: [usize; 2],
        dpi: f32,
        effects: &Effects,
        threshold: Option<f32>,
        is_bilevel: bool,
        rng: &mut ChaCha8Rng,
    ) -> Self {
        let light = effects.uneven_light.draw(rng).map(|it| Light::draw(width, height, it, rng));
        let noise = effects.noise.draw(rng).map(|it| Noise::draw(width, height, it, rng));
        let pitch = effects.lines_per_inch.draw(rng).map_or(1.0, |lines| dpi / lines);
        let tone = match (threshold, effects.exposure.draw(rng)) {
            (Some(level), _) if is_bilevel => Tone::Threshold((level * 255.0) as u8),
            (Some(_), _) => Tone::HighContrast,
            (None, Some(gain)) => Tone::Gain(in_256ths(gain / 2.0).min(256)),
            (None, None) => Tone::Unchanged,
        };
        Self { light, noise, pitch, tone }
    }
}

impl Light {
    /// It takes up to `depth` of the light.
    fn draw(width: usize, height: usize, depth: f32, rng: &mut ChaCha8Rng) -> Self {
        let mut wave = |length: usize| {
            let (phase, turn) = (rng.random_range(0.0..6.3f32), rng.random_range(1.5..5.0f32));
            (0..length).map(move |at| 0.5 + 0.5 * (phase + turn * at as f32 / length as f32).sin())
        };
        let as_light = |dark: f32| (255.0 * (1.0 - depth * dark * dark)) as u8;
        let rows = [wave(width), wave(width)].map(|wave| wave.map(as_light).collect());
        Self { rows, mixtures: wave(height).map(in_256ths).collect() }
    }
}

impl Noise {
    fn draw(width: usize, height: usize, sigma: f32, rng: &mut ChaCha8Rng) -> Self {
        let level = |_| (rng.sample::<f32, _>(StandardNormal) * sigma).round() as i16;
        let pool = (0..NOISE_STARTS + width).map(level).collect();
        Self { pool, starts: (0..height).map(|_| rng.random_range(0..NOISE_STARTS)).collect() }
    }
}

#[multiversion(targets = "simd")]
pub(super) fn capture(plane: &mut GrayImage, sensor: &Sensor) {
    let (width, height) = (plane.width() as usize, plane.height() as usize);
    let pixels: &mut [u8] = plane;
    let rows: Vec<usize> = (0..height).collect();
    let line_of = |row: usize| (row as f32 / sensor.pitch) as usize;
    for line in rows.chunk_by(|&a, &b| line_of(a) == line_of(b)) {
        let band = &mut pixels[line[0] * width..][..line.len() * width];
        for (row, &y) in band.chunks_exact_mut(width).zip(line) {
            if let Some(Light { rows: [first, second], mixtures }) = &sensor.light {
                let mixture = mixtures[y];
                for ((pixel, &first), &second) in row.iter_mut().zip(first).zip(second) {
                    let light = u16::from(blend(first, second, mixture)) + 1;
                    *pixel = ((u16::from(*pixel) * light) >> 8) as u8;
                }
            }
            if let Some(Noise { pool, starts }) = &sensor.noise {
                for (pixel, noise) in row.iter_mut().zip(&pool[starts[y]..]) {
                    *pixel = (i16::from(*pixel) + noise).clamp(0, 255) as u8;
                }
            }
        }
        let (mean, others) = band.split_at_mut(width);
        for (seen, row) in others.chunks_exact(width).enumerate() {
            let weight = in_256ths(1.0 / (seen + 2) as f32);
            for (mean, &pixel) in mean.iter_mut().zip(row) {
                *mean = blend(*mean, pixel, weight);
            }
        }
        apply_tone(mean, sensor.tone);
        others.chunks_exact_mut(width).for_each(|row| row.copy_from_slice(mean));
    }
}

#[inline(always)]
fn apply_tone(row: &mut [u8], tone: Tone) {
    match tone {
        Tone::Unchanged => {}
        Tone::Gain(gain) => {
            for pixel in row {
                *pixel = ((u16::from(*pixel) * gain) >> 7).min(255) as u8;
            }
        }
        Tone::HighContrast => {
            for pixel in row {
                let level = u16::from((*pixel).clamp(BLACK_POINT, WHITE_POINT) - BLACK_POINT);
                *pixel = (level * 255 / u16::from(WHITE_POINT - BLACK_POINT)) as u8;
            }
        }
        Tone::Threshold(level) => {
            for pixel in row {
                *pixel = if *pixel > level { 255 } else { 0 };
            }
        }
    }
}
