//! A bilevel image and its connected components.

use disjoint::DisjointSet;

use crate::page::Rect;

/// One byte a pixel: 1 for ink.
pub(super) struct Bitmap {
    pub width: usize,
    pub pixels: Vec<u8>,
}

#[derive(Clone, Copy)]
pub(super) struct Component {
    pub area: Rect,
    pub ink: f32,
}

/// One component for each set, in the order of their first members. `parts` has one for each member.
pub(super) fn gather(sets: &DisjointSet, parts: &[Component]) -> Vec<Component> {
    let mut components: Vec<Component> = Vec::new();
    let mut place_of_root = vec![None; parts.len()];
    for (member, part) in parts.iter().enumerate() {
        let place = *place_of_root[sets.root_of(member)].get_or_insert(components.len());
        match components.get_mut(place) {
            Some(whole) => {
                whole.area = whole.area.union(&part.area);
                whole.ink += part.ink;
            }
            None => components.push(*part),
        }
    }
    components
}

/// The runs of ink in `row`.
fn runs(row: &[u8]) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut x = 0;
    std::iter::from_fn(move || {
        // Paper is skipped eight pixels at a time.
        x += 8 * row[x..].as_chunks::<8>().0.iter().take_while(|pixels| **pixels == [0; 8]).count();
        let start = x + row[x..].iter().position(|&pixel| pixel != 0)?;
        x = start + row[start..].iter().take_while(|&&pixel| pixel != 0).count();
        Some(start..x)
    })
}

fn area_of(run: &std::ops::Range<usize>, y: usize) -> Rect {
    Rect::new(run.start as f32, y as f32, run.end as f32, y as f32 + 1.0)
}

impl Bitmap {
    /// The 8-connected components.
    pub(super) fn components(&self) -> Vec<Component> {
        let mut parts: Vec<Component> = Vec::new();
        let mut sets = DisjointSet::new();
        // The runs of the row above that do not end before the present one.
        let mut above = 0..0;
        for (y, row) in self.pixels.chunks_exact(self.width).enumerate() {
            let first = parts.len();
            for run in runs(row) {
                let area = area_of(&run, y);
                let number = sets.add_singleton();
                above.start +=
                    parts[above.clone()].iter().take_while(|part| part.area.x1 < area.x0).count();
                for other in above.clone().take_while(|&other| parts[other].area.x0 <= area.x1) {
                    sets.join(other, number);
                }
                parts.push(Component { area, ink: run.len() as f32 });
            }
            above = first..parts.len();
        }
        gather(&sets, &parts)
    }
}
