//! Which way a page's lines run.

use super::bitmap::Component;
use crate::page::{Bands, Rect, median};

/// In radians: about 8°, searched in steps of a quarter of a degree and then finer.
const WIDEST: f32 = 0.14;
const STEP: f32 = 0.004;

/// Whether most letters have a close neighbour below them, and few have one beside them.
pub(super) fn is_sideways(components: &[Component]) -> bool {
    let size = |area: &Rect| area.width().max(area.height());
    let areas = || components.iter().map(|component| component.area);
    let Some(usual) = median(areas().map(|area| size(&area)).filter(|size| *size >= 6.0)) else {
        return false;
    };
    let letters: Vec<Rect> = areas()
        .map(|area| area.scaled(1.0 / usual))
        .filter(|area| (0.6..3.0).contains(&size(area)))
        .collect();
    let followed = |view: fn(&Rect) -> Rect| {
        let index = Bands::new(letters.iter().map(view));
        let has_next = |area: &Rect| {
            let ahead = Rect::new(area.x1, area.center_y(), area.x1 + 0.4, area.center_y());
            index.touching(ahead).any(|(_, next)| next.x0 > area.center_x())
        };
        letters.iter().map(view).filter(has_next).count()
    };
    followed(Rect::transposed) > 20.max(2 * followed(|area| *area))
}

/// The angle at which the feet of the letters line up best.
pub(super) fn estimate(components: &[Component], letter: f32, width: f32) -> f32 {
    let areas = components.iter().map(|component| component.area);
    let letters = areas.filter(|area| (0.5..1.6).contains(&(area.height() / letter)));
    let feet: Vec<(f32, f32)> = letters.map(|area| (area.center_x(), area.y1)).collect();
    if feet.len() < 20 {
        return 0.0;
    }
    let bin = (letter / 6.0).max(1.0);
    let bottom = feet.iter().map(|foot| foot.1).fold(0.0, f32::max);
    let sharpness = |angle: f32| {
        let mut counts = vec![0.0f32; ((bottom + 0.4 * width) / bin) as usize + 3];
        for (x, y) in &feet {
            let position = (y - angle.tan() * x + 0.2 * width) / bin;
            counts[position as usize] += 1.0 - position.fract();
            counts[position as usize + 1] += position.fract();
        }
        // A hair's preference for level keeps a page of a few letters as it is.
        counts.windows(2).map(|pair| (pair[0] + pair[1]).powi(2)).sum::<f32>()
            * (1.0 - 0.3 * angle.abs())
    };
    let best = |around: f32, step: f32, steps: i32| {
        let angles = (-steps..=steps).map(|index| around + index as f32 * step);
        let scored = angles.map(|angle| (sharpness(angle), angle));
        scored.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |(_, angle)| angle)
    };
    let rough = best(0.0, STEP, (WIDEST / STEP) as i32);
    best(rough, STEP / 10.0, 10)
}
