//! The colours of a table's rules, which only the image of its page shows.

use image::{Pixel, RgbImage};

use super::structure::Structure;
use crate::fit::observation::{Observation, mostly};
use crate::page::{Page, Rect, Table, commonest};
use crate::synth::profile::{RuleColor, RulesProfile};

/// The channels of a coloured rule differ by more. A black one takes on less from a tint beside it.
const LEAST_SPREAD: u8 = 40;
/// A grey rule has less than this share of the ink of a black one.
const GREY_INK: f32 = 0.6;

pub(super) fn observe(
    page: &Page,
    table: &Table,
    em: f32,
    image: &RgbImage,
    seen: &mut Observation,
) {
    let area = table.bounds.grown(0.5 * em);
    let body = Structure::of(page, table, Some(em))
        .and_then(|structure| Rect::hull(structure.body().filter_map(|cell| cell.bounds)));
    let is_own = |rule: &&Rect| rule.width() > rule.height() && area.contains_center_of(rule);
    let is_in_header = |rule: &&Rect| body.is_some_and(|body| rule.center_y() < body.y0);
    let (header, others): (Vec<&Rect>, Vec<&Rect>) =
        page.rules.iter().filter(is_own).partition(is_in_header);
    let scale = image.width() as f32 / page.width;
    let [header, others] = [header, others]
        .map(|rules| Vec::from_iter(rules.iter().filter_map(|rule| color_of(rule, image, scale))));
    seen.add(RulesProfile::color, commonest(&others).or(commonest(&header)).copied());
    if commonest(&others).is_some_and(|color| *color != RuleColor::Accent) {
        let are_colored = header.iter().map(|color| *color == RuleColor::Accent);
        seen.add(RulesProfile::colored_header, mostly(are_colored));
    }
}

/// From the pixels across its middle. A thin rule only tints them, so its ink is added up.
fn color_of(rule: &Rect, image: &RgbImage, scale: f32) -> Option<RuleColor> {
    let x = (rule.center_x() * scale) as u32;
    let rows = (rule.y0 * scale) as u32..=(rule.y1 * scale) as u32;
    let pixels: Vec<_> = rows.map_while(|y| image.get_pixel_checked(x, y)).collect();
    let [red, green, blue] = pixels.iter().min_by_key(|pixel| pixel.to_luma().0)?.0;
    let ink: f32 = pixels.iter().map(|pixel| 1.0 - f32::from(pixel.to_luma().0[0]) / 255.0).sum();
    Some(if red.max(green).max(blue) - red.min(green).min(blue) > LEAST_SPREAD {
        RuleColor::Accent
    } else if ink < GREY_INK * rule.height() * scale {
        RuleColor::Grey
    } else {
        RuleColor::Black
    })
}

#[cfg(test)]
mod tests {
    use image::Rgb;

    use super::*;

    #[test]
    fn a_thin_black_rule_is_not_taken_for_a_grey_one() {
        let read = |thickness: f32, pixel: [u8; 3]| {
            let paint = |_, y| Rgb(if y == 4 { pixel } else { [255; 3] });
            let rule = Rect::new(0.0, 4.0, 9.0, 4.0 + thickness);
            color_of(&rule, &RgbImage::from_fn(9, 9, paint), 1.0)
        };
        assert_eq!(read(0.4, [153; 3]), Some(RuleColor::Black));
        assert_eq!(read(1.0, [153; 3]), Some(RuleColor::Grey));
        assert_eq!(read(1.0, [0, 104, 181]), Some(RuleColor::Accent));
    }
}
