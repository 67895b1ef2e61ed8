//! Makes a mesh exact by what is printed: rules are straight, words stand in lines, and texts under each other.

use super::super::marks::Marks;
use super::super::outputs::layout::TYPE_SIZE;
use super::shifts::{Link, Links, Shifts, Suppleness};
use crate::page::{Bands, Mesh, Point, Rect};

/// In type sizes: how far apart two texts may be, round by round. Near ones are in line at once, and
/// bring the further ones into line.
const REACHES: [f32; 5] = [5.0, 10.0, 20.0, 30.0, 30.0];
/// In type sizes: how far out of line they may be. The next line, or digit, is twice as far.
const LEVEL_WINDOW: f32 = 0.35;
const PLUMB_WINDOW: f32 = 0.25;
/// In type sizes: words that are closer are one text, whose inner edges line up only by chance.
const WIDEST_SPACE: f32 = 0.7;
/// In pixels: what the middle of a rule may be wrong by, and an edge of a word, whose letters differ.
const RULE_ERROR: f32 = 0.4;
const WORD_ERROR: f32 = 0.8;
/// The points of a rule that are linked lie so many apart.
const RULE_STEPS: [usize; 2] = [3, 24];
const SUPPLENESS: Suppleness = Suppleness { slope: 0.025, bend: 0.016, twist: 0.008 };

/// A better mesh than `guess`, on whose sheet `marks` lie.
pub(crate) struct Refined {
    pub mesh: Mesh,
    /// The links that it has brought into line, with their ends on the sheet of the guess, and what each still misses by.
    pub(super) links: [Vec<(Link, f32)>; 2],
}

pub(crate) fn refined(guess: &Mesh, marks: &Marks) -> Refined {
    let words = Vec::from_iter(marks.words.iter().map(|word| word.bounds));
    let texts = texts_of(&words);
    let mut shifts = Shifts::none(guess, &SUPPLENESS);
    let mut links = Links::default();
    for reach in REACHES {
        links = [plumb_links(&texts, &shifts, reach), level_links(&words, &shifts, reach)];
        // A horizontal rule's points share their y.
        for (axis, rules) in [1, 0].into_iter().zip(&marks.rules) {
            links[axis].extend(rules.iter().flat_map(|rule| links_along(&rule.points)));
        }
        shifts.fit(&links);
    }
    let links = [0, 1].map(|axis| {
        let missed = links[axis].iter().map(|link| (*link, shifts.residual(link, axis)));
        missed.filter(|(link, residual)| residual.abs() < 2.0 * link.error).collect()
    });
    Refined { mesh: shifts.mesh(), links }
}

fn links_along(points: &[Point]) -> impl Iterator<Item = Link> {
    RULE_STEPS.into_iter().flat_map(move |step| {
        let pairs = points.iter().zip(points.iter().skip(step)).step_by(RULE_STEPS[0]);
        pairs.map(|(from, to)| Link { ends: [*from, *to], error: RULE_ERROR })
    })
}

fn middle(area: &Rect) -> Point {
    [area.center_x(), area.center_y()]
}

/// The first, second, fourth and so on of `found`, so that links are few and of every length.
fn thinned<T>(found: Vec<T>) -> impl Iterator<Item = T> {
    let numbered = found.into_iter().zip(1usize..);
    numbered.filter(|(_, number)| number.is_power_of_two()).map(|(item, _)| item)
}

/// Where `points` are shifted to, in type sizes, for a search.
fn index_of(points: impl Iterator<Item = Point>, shifts: &Shifts) -> (Vec<Rect>, Bands) {
    let places = points.map(|point| shifts.apply(point));
    let places = Vec::from_iter(places.map(|[x, y]| Rect::new(x, y, x, y).scaled(1.0 / TYPE_SIZE)));
    let index = Bands::new(places.iter().copied());
    (places, index)
}

fn level_links(words: &[Rect], shifts: &Shifts, reach: f32) -> Vec<Link> {
    let (places, index) = index_of(words.iter().map(middle), shifts);
    let mut links = Vec::new();
    for (word, place) in words.iter().zip(places) {
        let ahead = Rect { x0: place.x0 + 1.0, x1: place.x0 + reach, ..place.grown(LEVEL_WINDOW) };
        let mut found = Vec::from_iter(index.touching(ahead));
        found.sort_by(|a, b| a.1.x0.total_cmp(&b.1.x0));
        for other in thinned(found).map(|(other, _)| &words[other]) {
            // A descender that only one of them has moves its middle by half its depth.
            let error = WORD_ERROR + (word.height() - other.height()).abs();
            links.push(Link { ends: [middle(word), middle(other)], error });
        }
    }
    links
}

fn plumb_links(texts: &[Rect], shifts: &Shifts, reach: f32) -> Vec<Link> {
    let mut links = Vec::new();
    for edge in [|text: &Rect| text.x0, Rect::center_x, |text: &Rect| text.x1] {
        let points = Vec::from_iter(texts.iter().map(|text| [edge(text), text.center_y()]));
        let (places, index) = index_of(points.iter().copied(), shifts);
        for (point, place) in points.iter().zip(places) {
            let (y0, y1) = (place.y0 + 0.8, place.y0 + reach / 2.0);
            let mut found =
                Vec::from_iter(index.touching(Rect { y0, y1, ..place.grown(PLUMB_WINDOW) }));
            found.sort_by(|a, b| a.1.y0.total_cmp(&b.1.y0));
            let link = |(other, _)| Link { ends: [*point, points[other]], error: 1.5 * WORD_ERROR };
            links.extend(thinned(found).map(link));
        }
    }
    links
}

/// The boxes of the runs of words that only spaces part.
fn texts_of(words: &[Rect]) -> Vec<Rect> {
    let index = Bands::in_points(words.iter().copied());
    let mut sets = disjoint::DisjointSet::with_len(words.len());
    for (number, word) in words.iter().enumerate() {
        let y = word.center_y();
        for (next, _) in
            index.touching(Rect::new(word.x1, y, word.x1 + WIDEST_SPACE * TYPE_SIZE, y))
        {
            sets.join(number, next);
        }
    }
    let hull = |text: Vec<usize>| Rect::hull(text.into_iter().map(|word| words[word]));
    sets.sets().into_iter().filter_map(hull).collect()
}
