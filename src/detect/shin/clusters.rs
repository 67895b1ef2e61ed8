//! The one-to-one relation, and the type 1 clusters that it forms. All other boxes are type 2.

use super::parameters::Values;
use crate::page::Rect;
use crate::page::analysis::sheet::{Line, hull};

/// Where a box stands among the lines.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place {
    pub line: usize,
    pub index: usize,
}

/// Two or more boxes, from top to bottom.
pub(super) type Cluster = Vec<Place>;

/// In the order of their first lines.
pub(super) fn type_1_clusters(lines: &[Line], mean_height: f32, values: Values) -> Vec<Cluster> {
    let Values { reach, offset, .. } = values;
    let extents: Vec<Rect> = lines.iter().map(hull).collect();
    let bounds = |place: Place| lines[place.line][place.index].bounds;
    // The only box that the seed meets in the nearest line where it meets any.
    let only_neighbour = |seed: Place, towards: &mut dyn Iterator<Item = usize>| {
        let distance = reach * bounds(seed).height().max(mean_height);
        let in_reach = |line: &usize| -extents[*line].overlap_y(&extents[seed.line]) < distance;
        towards.take_while(in_reach).find_map(|line| {
            let first = lines[line].partition_point(|other| other.bounds.x1 <= bounds(seed).x0);
            let met =
                lines[line][first..].iter().take_while(|other| other.bounds.x0 < bounds(seed).x1);
            let count = met.count();
            (count > 0).then_some((count == 1).then_some(Place { line, index: first }))
        })?
    };
    let next = |upper: Place| {
        let lower = only_neighbour(upper, &mut (upper.line + 1..lines.len()))?;
        let is_mutual = only_neighbour(lower, &mut (0..lower.line).rev()) == Some(upper);
        (is_mutual && misalignment(&bounds(upper), &bounds(lower)) <= offset).then_some(lower)
    };
    let mut taken: Vec<Vec<bool>> = lines.iter().map(|line| vec![false; line.len()]).collect();
    let mut clusters = Vec::new();
    for (line, boxes) in lines.iter().enumerate() {
        for index in 0..boxes.len() {
            if taken[line][index] {
                continue;
            }
            let seed = Some(Place { line, index });
            let cluster: Cluster = std::iter::successors(seed, |&place| next(place)).collect();
            cluster.iter().for_each(|place| taken[place.line][place.index] = true);
            clusters.extend((cluster.len() > 1).then_some(cluster));
        }
    }
    clusters
}

fn misalignment(a: &Rect, b: &Rect) -> f32 {
    (a.x0 - b.x0).abs().min((a.x1 - b.x1).abs()).min((a.center_x() - b.center_x()).abs())
}
