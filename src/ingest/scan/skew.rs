//! The skew of a page: the angle at which the feet of its letters line up best.

use super::bitmap::Component;

/// In radians: about 8°, searched in steps of a quarter of a degree and then finer.
const WIDEST: f32 = 0.14;
const STEP: f32 = 0.004;

pub(super) fn estimate(components: &[Component], letter: f32, width: f32) -> f32 {
    let letters = components
        .iter()
        .map(|component| component.area)
        .filter(|area| (0.5..1.6).contains(&(area.height() / letter)));
    let feet: Vec<(f32, f32)> = letters.map(|area| (area.center_x(), area.y1)).collect();
    let (bin, bottom) =
        ((letter / 6.0).max(1.0), feet.iter().map(|foot| foot.1).fold(0.0, f32::max));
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
        angles
            .map(|angle| (sharpness(angle), angle))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map_or(0.0, |(_, angle)| angle)
    };
    if feet.len() < 20 {
        0.0
    } else {
        best(best(0.0, STEP, (WIDEST / STEP) as i32), STEP / 10.0, 10)
    }
}
