//! The atom graph of a table (Liang, Wang and Saund 2011, §II-B): edges join neighbours and
//! weigh how firmly they belong together.

use std::collections::BTreeSet;

use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation};

use crate::page::{Page, Rect, text_height};

/// Atoms further apart than this many text heights are not neighbours. A separator in a wide
/// channel then weighs nothing, as in the paper's Table I.
const MAX_GAP: f32 = 3.0;
/// Bounds the work for an atom that is far larger than the text.
const MAX_SAMPLES_A_SIDE: f32 = 64.0;

#[derive(Clone, Debug)]
pub(crate) struct AtomGraph {
    /// Words or connected components.
    pub atoms: Vec<Rect>,
    pub edges: Vec<Edge>,
}

/// Runs from the centre of one atom to that of another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub from: usize,
    pub to: usize,
    /// From 0 to 1.
    pub weight: f32,
}

impl AtomGraph {
    pub(crate) fn of_words_in(page: &Page, area: &Rect) -> Self {
        Self::new(page.words_in(area).iter().map(|&word| page.words[word].bounds).collect())
    }

    fn new(atoms: Vec<Rect>) -> Self {
        let unit = text_height(atoms.iter().copied()).unwrap_or(1.0);
        let along_x = Profile::of_ink(atoms.iter().copied());
        let along_y = Profile::of_ink(atoms.iter().map(Rect::transposed));
        let edge = |(from, to): (usize, usize)| {
            let (a, b) = (atoms[from], atoms[to]);
            let (gap_x, gap_y) = (-a.overlap_x(&b), -a.overlap_y(&b));
            let distance = gap_x.max(0.0).hypot(gap_y.max(0.0)) / unit;
            let ink = if gap_x > gap_y {
                along_x.share_at(a.x0.max(b.x0) - gap_x / 2.0)
            } else {
                along_y.share_at(a.y0.max(b.y0) - gap_y / 2.0)
            };
            // The paper's divisor is zero for atoms of equal width.
            let unlikeness =
                (a.height() - b.height()).abs() / (a.width() - b.width()).abs().max(unit);
            let weight = binding(distance, ink, unlikeness);
            (distance <= MAX_GAP).then_some(Edge { from, to, weight })
        };
        let edges = neighbours(&atoms, unit).into_iter().filter_map(edge).collect();
        Self { atoms, edges }
    }

    /// Mirrored in the diagonal, so that code for columns can serve for rows.
    pub(super) fn transposed(&self) -> Self {
        Self { atoms: self.atoms.iter().map(Rect::transposed).collect(), edges: self.edges.clone() }
    }

    /// What a vertical line can cut, each as a box from one end to the other, with its weight.
    /// An atom is a word, so a line through it also cuts the edge between two of its letters.
    pub(super) fn bonds(&self) -> Vec<(Rect, f32)> {
        let ink = Profile::of_ink(self.atoms.iter().copied());
        let center = |atom: usize| {
            let (x, y) = (self.atoms[atom].center_x(), self.atoms[atom].center_y());
            Rect::new(x, y, x, y)
        };
        let between =
            self.edges.iter().map(|edge| (center(edge.from).union(&center(edge.to)), edge.weight));
        let within =
            self.atoms.iter().map(|atom| (*atom, binding(0.0, ink.share_at(atom.center_x()), 0.0)));
        between.chain(within).collect()
    }
}

/// Equation 7, with equal weights.
fn binding(distance: f32, ink: f32, unlikeness: f32) -> f32 {
    ((-distance).exp() + ink + (-unlikeness).exp()) / 3.0
}

/// A sum of weighted intervals along x.
pub(super) struct Profile {
    /// Where the sum changes, and its value from there on.
    steps: Vec<(f32, f32)>,
    pub peak: f32,
}

impl Profile {
    pub(super) fn new(intervals: impl Iterator<Item = (Rect, f32)>) -> Self {
        let mut changes: Vec<(f32, f32)> =
            intervals.flat_map(|(span, weight)| [(span.x0, weight), (span.x1, -weight)]).collect();
        changes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut sum = 0.0;
        let step = |same: &[(f32, f32)]| {
            sum += same.iter().map(|change| f64::from(change.1)).sum::<f64>();
            (same[0].0, sum as f32)
        };
        let steps: Vec<_> = changes.chunk_by(|a, b| a.0 == b.0).map(step).collect();
        let peak = steps.iter().map(|step| step.1).fold(f32::MIN_POSITIVE, f32::max);
        Self { steps, peak }
    }

    fn of_ink(atoms: impl Iterator<Item = Rect>) -> Self {
        Self::new(atoms.map(|atom| (atom, atom.height())))
    }

    fn share_at(&self, x: f32) -> f32 {
        let before = self.steps.partition_point(|step| step.0 <= x).checked_sub(1);
        before.map_or(0.0, |step| (self.steps[step].1 / self.peak).max(0.0))
    }
}

struct Sample {
    position: Point2<f64>,
    atom: usize,
}

impl HasPosition for Sample {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.position
    }
}

/// Atoms whose Voronoi areas touch, by triangulating points on their outlines.
fn neighbours(atoms: &[Rect], unit: f32) -> BTreeSet<(usize, usize)> {
    let mut samples = Vec::new();
    for (atom, bounds) in atoms.iter().enumerate() {
        // Slightly inside, so that atoms that touch keep their own points.
        let corners = bounds.grown(-0.01 * bounds.width().min(bounds.height())).corners();
        for side in 0..4 {
            let ([x0, y0], [x1, y1]) = (corners[side], corners[(side + 1) % 4]);
            let steps = ((x1 - x0).hypot(y1 - y0) / unit).ceil().clamp(1.0, MAX_SAMPLES_A_SIDE);
            samples.extend((0..steps as usize).map(|step| {
                let along = step as f32 / steps;
                let [x, y] = [x0 + (x1 - x0) * along, y0 + (y1 - y0) * along].map(f64::from);
                Sample { position: spade::mitigate_underflow(Point2::new(x, y)), atom }
            }));
        }
    }
    // Only coordinates that are not finite are refused, and no valid page has them.
    let Ok(mesh) = DelaunayTriangulation::<Sample>::bulk_load(samples) else {
        return BTreeSet::new();
    };
    let ends = mesh.undirected_edges().map(|edge| edge.vertices().map(|end| end.data().atom));
    ends.filter(|[a, b]| a != b).map(|[a, b]| (a.min(b), a.max(b))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn near_neighbours_bind_more_firmly_and_far_ones_not_at_all() {
        let atoms = [0.0, 33.0, 83.0, 200.0].map(|x| Rect::new(x, 0.0, x + 30.0, 10.0));
        let edges = AtomGraph::new(atoms.to_vec()).edges;
        let ends: Vec<_> = edges.iter().map(|edge| (edge.from, edge.to)).collect();
        assert_eq!(ends, [(0, 1), (1, 2)]);
        // Equal sizes give exp(0), and no ink lies over the gaps.
        for (edge, gap) in edges.iter().zip([0.3f32, 2.0]) {
            assert!((edge.weight - ((-gap).exp() + 1.0) / 3.0).abs() < 1e-5);
        }
    }

    #[test]
    fn no_atoms_and_atoms_without_area_make_a_graph() {
        assert!(AtomGraph::new(Vec::new()).edges.is_empty());
        assert!(AtomGraph::new(vec![Rect::default(); 3]).edges.is_empty());
    }
}
