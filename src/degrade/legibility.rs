//! Whether a word can still be read. It is measured on the pixels, and so holds whatever did the harm.

use image::GrayImage;

use super::filters::blend;
use super::print::touched;
use crate::page::{Point, Rect};

/// In points: about two letters, so that one which is lost is not outweighed by the rest of its word.
const PIECE: f32 = 10.0;
/// In points. A dash or a dot fills its own box, and shows only against the paper around it.
const MARGIN: f32 = 0.8;
/// A piece whose levels correlate less with those that were printed is lost.
const MIN_CORRELATION: f32 = 0.55;
/// In levels squared. A piece that varies less was blank as it was printed.
const MIN_VARIANCE: f32 = 100.0;
/// Print that is a dozen levels from its paper varies this much. Fainter print has its shape in an
/// image without noise, but nobody sees it.
const FAINTEST_VARIANCE: f32 = 16.0;

/// `word` is a box in `clean`, the sheet as it was typeset, and `to_picture` takes its points to `seen`.
pub(super) fn is_legible(
    word: Rect,
    clean: &GrayImage,
    seen: &GrayImage,
    point: f32,
    to_picture: impl Fn(Point) -> Point,
) -> bool {
    let area = word.grown(MARGIN * point);
    let count = (area.width().max(area.height()) / (PIECE * point)).round().max(1.0);
    let is_sideways = area.height() > area.width();
    let lying = if is_sideways { area.transposed() } else { area };
    (0..count as usize).all(|index| {
        let [x0, x1] = [index, index + 1].map(|it| lying.x0 + lying.width() * it as f32 / count);
        let piece = Rect { x0, x1, ..lying };
        let piece = if is_sideways { piece.transposed() } else { piece };
        shows_piece(piece, clean, seen, &to_picture)
    })
}

/// By Pearson's correlation, over every other row of `piece`.
fn shows_piece(
    piece: Rect,
    clean: &GrayImage,
    seen: &GrayImage,
    to_picture: impl Fn(Point) -> Point,
) -> bool {
    let (xs, ys) =
        (touched(piece.x0, piece.x1, clean.width()), touched(piece.y0, piece.y1, clean.height()));
    // Over so little, the map is as good as affine.
    let [left, top, right, bottom] = [xs.start, ys.start, xs.end, ys.end].map(|it| it as f32 + 0.5);
    let start = to_picture([left, top]);
    let slope = |end: Point, length: f32| [0, 1].map(|axis| (end[axis] - start[axis]) / length);
    let across = slope(to_picture([right, top]), right - left);
    let down = slope(to_picture([left, bottom]), bottom - top);
    let [mut count, mut sum_a, mut sum_b, mut sum_aa, mut sum_bb, mut sum_ab] = [0i64; 6];
    for (row, y) in ys.enumerate().step_by(2) {
        let mut place = [0, 1].map(|axis| start[axis] - 0.5 + row as f32 * down[axis]);
        for x in xs.clone() {
            let (a, b) = (i64::from(clean[(x, y)][0]), level_at(seen, place));
            (count, sum_a, sum_b) = (count + 1, sum_a + a, sum_b + b);
            (sum_aa, sum_bb, sum_ab) = (sum_aa + a * a, sum_bb + b * b, sum_ab + a * b);
            place = [place[0] + across[0], place[1] + across[1]];
        }
    }
    let moment = |product: i64, first: i64, second: i64| {
        (count * product - first * second) as f32 / (count * count).max(1) as f32
    };
    let (printed, shown) = (moment(sum_aa, sum_a, sum_a), moment(sum_bb, sum_b, sum_b));
    let correlation = moment(sum_ab, sum_a, sum_b) / (printed * shown).sqrt();
    printed < MIN_VARIANCE || shown >= FAINTEST_VARIANCE && correlation >= MIN_CORRELATION
}

/// Bilinear, between the centres of pixels. Beyond the plane, its edge goes on.
fn level_at(plane: &GrayImage, place: Point) -> i64 {
    let [x, y] = place.map(|length| (256.0 * length) as u32);
    let level = |right: u32, down: u32| {
        let column = ((x >> 8) + right).min(plane.width() - 1);
        plane[(column, ((y >> 8) + down).min(plane.height() - 1))][0]
    };
    let along = |down| blend(level(0, down), level(1, down), x as u8 as u16);
    blend(along(0), along(1), y as u8 as u16).into()
}
