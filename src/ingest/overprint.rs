//! Takes coloured stamps and pen marks off black print. Coloured ink is bright in one of the three
//! channels, where black ink stays dark.

use image::{DynamicImage, GrayImage, RgbImage};

use super::colored_ink::ColoredInk;
use crate::page::{Page, Rect, median};

/// As shares of the paper's brightness: black ink is darker than this in every channel, and coloured
/// ink differs by more than that from one channel to another.
const BLACK: f32 = 0.5;
const COLORED: f32 = 0.35;
/// In levels: on a darker ground, print is light.
const DARKEST_PAPER: f32 = 100.0;
/// A word is overprinted if it has a coloured pixel among its letters for so many black ones.
const BLACK_PER_COLORED: usize = 12;
/// The share of those that must be brightest in one channel. The fringes of a screen's type have all colours.
const ONE_COLOR: f32 = 0.85;
/// In text heights: what is cleaned around such a word, since the rest of its stamp lies there.
const REACH: f32 = 4.0;
/// In text heights: the tops of the words of one line differ by less than this, and so do their bottoms.
const IN_LINE: f32 = 0.3;

/// The pixels of a word that are ink.
#[derive(Default)]
struct Inks {
    black: usize,
    /// By the channel that they are brightest in: all of them, and those that lie among the black ones.
    colored: [usize; 3],
    among_black: [usize; 3],
}

/// `image`, which shows all of `page`, in grey and without what is printed over its words. `None` if nothing is.
pub(super) fn without_overprint(page: &Page, image: &DynamicImage) -> Option<GrayImage> {
    let colors = image.color().has_color().then(|| image.to_rgb8())?;
    let scale = image.width() as f32 / page.width;
    let boxes = Vec::from_iter(page.words.iter().map(|word| word.bounds.scaled(scale)));
    let inks = Vec::from_iter(boxes.iter().map(|word| Inks::of(&colors, *word)));
    let overprinted = Vec::from_iter((0..inks.len()).filter(|&it| inks[it].overprint().is_some()));
    if overprinted.is_empty() {
        return None;
    }
    let original = image.to_luma8();
    let mut grey = original.clone();
    let reach = REACH * page.text_height()? * scale;
    for &word in &overprinted {
        let around = pixels_in(&colors, boxes[word].grown(reach));
        let ink = ColoredInk::of(around.clone().map(|it| colors[it].0), inks[word].overprint()?);
        for (pixel, ink) in around.filter_map(|pixel| Some((pixel, ink.as_ref()?))) {
            grey[pixel][0] = ink.taken_off(colors[pixel].0);
        }
    }
    let flat = page.clone().straightened();
    for word in (0..inks.len()).filter(|&it| inks[it].is_colored()) {
        if is_print(&flat, word, &overprinted) {
            for pixel in pixels_in(&colors, boxes[word].grown(1.0)) {
                grey[pixel] = original[pixel];
            }
        }
    }
    Some(grey)
}

/// Whether a coloured `word` is the page's own, such as a loss in red. It is if it stands in line
/// with a word that is out of the reach of the `overprinted` ones.
fn is_print(flat: &Page, word: usize, overprinted: &[usize]) -> bool {
    let (own, unit) = (flat.words[word].bounds, flat.text_height().unwrap_or(1.0));
    let is_in_reach = |area: &Rect| {
        let near = area.grown(REACH * unit);
        overprinted.iter().any(|&it| flat.words[it].bounds.shared_area(&near) > 0.0)
    };
    let is_in_line =
        |other: &Rect| (other.y0 - own.y0).abs().max((other.y1 - own.y1).abs()) < IN_LINE * unit;
    let mut in_line = flat.words.iter().map(|word| &word.bounds).filter(|it| is_in_line(it));
    in_line.any(|other| !is_in_reach(other))
}

fn pixels_in(image: &RgbImage, area: Rect) -> impl Iterator<Item = (u32, u32)> + Clone + use<> {
    let [x0, y0, x1, y1] = area.edges().map(|edge| edge.round() as u32);
    let across = x0..x1.min(image.width());
    (y0..y1.min(image.height())).flat_map(move |y| across.clone().map(move |x| (x, y)))
}

impl Inks {
    fn of(image: &RgbImage, area: Rect) -> Self {
        let mut inks = Self::default();
        let around = pixels_in(image, area.grown(area.width().min(area.height()) / 2.0)).step_by(7);
        let paper = [0, 1, 2].map(|channel| {
            median(around.clone().map(|pixel| f32::from(image[pixel][channel]))).unwrap_or(0.0)
        });
        if paper.iter().any(|level| *level < DARKEST_PAPER) {
            return inks;
        }
        // The places along the word at which there is ink of each kind.
        let (mut black, mut colored) = (Vec::new(), Vec::new());
        for (x, y) in pixels_in(image, area) {
            let along = if area.width() >= area.height() { x } else { y };
            let shares =
                [0, 1, 2].map(|channel| f32::from(image[(x, y)][channel]) / paper[channel]);
            let brightest = (0..3).max_by(|&a, &b| shares[a].total_cmp(&shares[b])).unwrap_or(0);
            if shares[brightest] < BLACK {
                black.push(along);
            } else if shares.iter().any(|share| shares[brightest] - share > COLORED) {
                colored.push((along, brightest));
            }
        }
        black.sort_unstable();
        inks.black = black.len();
        for (along, channel) in colored {
            inks.colored[channel] += 1;
            // A red mark after a black number is part of the text.
            inks.among_black[channel] += usize::from(black.binary_search(&along).is_ok());
        }
        inks
    }

    /// The channel in which the ink that lies over its black print is brightest.
    fn overprint(&self) -> Option<usize> {
        let all: usize = self.among_black.iter().sum();
        (0..3)
            .find(|&channel| {
                let own = self.among_black[channel];
                own * BLACK_PER_COLORED > self.black && own as f32 > ONE_COLOR * all as f32
            })
            .filter(|&channel| !self.is_only_of(channel))
    }

    /// Whether some of its own print is in colour.
    fn is_colored(&self) -> bool {
        self.overprint().is_none()
            && self.colored.iter().sum::<usize>() * BLACK_PER_COLORED > self.black
    }

    /// Where coloured ink crosses a rule or itself, a few pixels are black.
    fn is_only_of(&self, channel: usize) -> bool {
        self.colored[channel] > BLACK_PER_COLORED * self.black
    }
}

#[cfg(test)]
mod tests {
    use image::Rgb;

    use super::*;
    use crate::page::Word;

    #[test]
    fn red_over_black_is_taken_off_and_red_print_stays() {
        // Words of upright strokes: black under a red bar, black and then red, and red alone.
        let pixel = |x: u32, y: u32| {
            let is_stroke = (20..30).contains(&y) && x % 100 < 40 && x.is_multiple_of(4);
            Rgb(match (is_stroke, x) {
                (true, 0..130) => [0; 3],
                (true, _) => [220, 40, 40],
                (false, ..40) if (24..27).contains(&y) || y == 21 => [220, 40, 40],
                _ if x < 40 && y == 19 => [220, 40, 40],
                _ => [255; 3],
            })
        };
        let mut page = Page::new("", 300.0, 50.0, None);
        let word = |x: f32| Word::new(None, Rect::new(x, 19.0, x + 40.0, 30.0));
        page.words = [0.0, 100.0, 200.0].map(word).into();
        let grey = without_overprint(&page, &RgbImage::from_fn(300, 50, pixel).into()).unwrap();
        let is_ink = [(4, 25), (5, 25), (132, 25), (204, 25)].map(|at| grey[at][0] < 128);
        assert_eq!(is_ink, [true, false, true, true]);
        // Red print stays however near it stands.
        page.words[1].bounds = Rect::new(41.0, 19.0, 90.0, 30.0);
        let beside =
            |x, y| if (41..90).contains(&x) { pixel(200 + x % 40, y) } else { pixel(x, y) };
        let grey = without_overprint(&page, &RgbImage::from_fn(300, 50, beside).into()).unwrap();
        assert!(grey[(44, 25)][0] < 128);
        page.words.remove(0);
        assert!(without_overprint(&page, &RgbImage::from_fn(300, 50, pixel).into()).is_none());
    }
}
