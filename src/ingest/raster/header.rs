//! The size, orientation and resolution of an image.

use image::metadata::Orientation;

use crate::error::{Error, Result};

const MAX_PIXELS: u64 = 150_000_000;

/// What a file's header says of one page. The file has been seen not to end early.
#[derive(Clone, Copy)]
pub(crate) struct Header {
    /// Width and height of the pixels as they are stored.
    pub stored_size: [u32; 2],
    pub orientation: Orientation,
    /// Across and down the stored pixels, if the file states a likely one.
    resolution: Option<[f32; 2]>,
}

impl Header {
    pub(super) fn new(
        stored_size: [u32; 2],
        orientation: Orientation,
        resolution: Option<[f32; 2]>,
    ) -> Result<Self> {
        check_size(stored_size)?;
        // Files often state 1 or 72 for want of a resolution. No page is over 20 inches long.
        let is_likely = |dots: &[f32; 2]| {
            (0..2).all(|axis| dots[axis] >= 50.0 && stored_size[axis] as f32 / dots[axis] < 21.0)
        };
        Ok(Self { stored_size, orientation, resolution: resolution.filter(is_likely) })
    }

    /// Width and height as displayed.
    pub(crate) fn size(&self) -> [u32; 2] {
        self.as_displayed(self.stored_size)
    }

    pub(in crate::ingest) fn stated_dpi(&self) -> Option<f32> {
        self.resolution.map(|dots| self.as_displayed(dots)[0])
    }

    /// No method depends on the resolution, so without one the page is taken to be 11 inches long.
    pub(crate) fn dpi(&self) -> u32 {
        let [width, height] = self.stored_size;
        self.stated_dpi().map_or((width.max(height) / 11).max(72), |dpi| dpi.round() as u32)
    }

    /// A pixel's height over its width, unless it is about square as at 204 by 196 dpi.
    pub(in crate::ingest) fn pixel_aspect(&self) -> Option<f32> {
        let [across, down] = self.as_displayed(self.resolution?);
        let aspect = (100.0 * across / down).round() / 100.0;
        ((0.25..=4.0).contains(&aspect) && !(0.8..1.25).contains(&aspect)).then_some(aspect)
    }

    fn as_displayed<T>(&self, [across, down]: [T; 2]) -> [T; 2] {
        use Orientation::*;
        match self.orientation {
            Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => [down, across],
            _ => [across, down],
        }
    }
}

pub(super) fn check_size([width, height]: [u32; 2]) -> Result<()> {
    if u64::from(width) * u64::from(height) > MAX_PIXELS || width == 0 || height == 0 {
        let problem =
            format!("{width} × {height} is outside the limit of 1 to {MAX_PIXELS} pixels");
        return Err(Error::new(problem).hint("scale it down"));
    }
    Ok(())
}
