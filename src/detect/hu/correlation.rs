//! How well two lines fit one table (§2.2): by white space and by vertical connected components.

use std::ops::Range;

use disjoint::DisjointSet;

use super::parameters::Values;
use crate::page::Rect;
use crate::page::analysis::phrases::{Phrase, phrases};
use crate::page::analysis::sheet::{CHARACTER_WIDTH, Line};

pub(super) struct Correlation {
    /// Each line's inside spaces, in characters.
    spaces: Vec<Vec<Range<f32>>>,
    /// The components that meet each line, sorted.
    components: Vec<Vec<usize>>,
    values: Values,
}

impl Correlation {
    pub(super) fn new(lines: &[Line], values: Values) -> Self {
        Self {
            spaces: lines.iter().map(|line| inside_spaces(line, values.least_space)).collect(),
            components: vertical_components(lines, values),
            values,
        }
    }

    /// Equation 12.
    pub(super) fn of(&self, i: usize, j: usize) -> f32 {
        let weight = self.values.weight;
        (1.0 - weight) * self.by_white_space(i, j) + weight * self.by_components(i, j)
    }

    /// Equations 5, 6 and 9: +1 where both lines have inside space, -1 where only one has.
    fn by_white_space(&self, i: usize, j: usize) -> f32 {
        let (a, b) = (&self.spaces[i], &self.spaces[j]);
        let (mut in_a, mut in_b, mut both) = (0, 0, 0.0);
        while let (Some(first), Some(second)) = (a.get(in_a), b.get(in_b)) {
            both += (first.end.min(second.end) - first.start.max(second.start)).max(0.0);
            if first.end < second.end { in_a += 1 } else { in_b += 1 }
        }
        let all: f32 = a.iter().chain(b).map(|space| space.end - space.start).sum();
        both - (all - 2.0 * both)
    }

    /// Equation 11.
    fn by_components(&self, i: usize, j: usize) -> f32 {
        let (a, b) = (&self.components[i], &self.components[j]);
        let shared = a.iter().filter(|component| b.binary_search(component).is_ok()).count();
        let unique = a.len() + b.len() - 2 * shared;
        self.values.shared_score * shared as f32 + self.values.unique_score * unique as f32
    }
}

fn inside_spaces(line: &Line, least: f32) -> Vec<Range<f32>> {
    let boxes = line.iter().map(|word| word.bounds);
    let phrases = phrases(boxes, |phrase, word| word.x0 - phrase.x1 <= least);
    let between =
        |pair: &[Phrase]| pair[0].bounds.x1 / CHARACTER_WIDTH..pair[1].bounds.x0 / CHARACTER_WIDTH;
    phrases.windows(2).map(between).collect()
}

/// The transitive closure of Equation 10, over lines that are at most K apart.
fn vertical_components(lines: &[Line], values: Values) -> Vec<Vec<usize>> {
    let Values { overlap, like_length, .. } = values;
    let reach = values.break_lines.round() as usize;
    let is_connected = |a: &Rect, b: &Rect| {
        let length = a.width().min(b.width()) + like_length * (a.width() - b.width()).abs();
        a.overlap_x(b) > overlap * length
    };
    let (mut sets, mut firsts) = (DisjointSet::new(), Vec::new());
    for (index, line) in lines.iter().enumerate() {
        firsts.push(sets.len());
        for word in line {
            let own = sets.add_singleton();
            for above in index.saturating_sub(reach)..index {
                let start = lines[above].partition_point(|other| other.bounds.x1 <= word.bounds.x0);
                let near = lines[above].iter().enumerate().skip(start);
                for (place, other) in near.take_while(|other| other.1.bounds.x0 < word.bounds.x1) {
                    if is_connected(&word.bounds, &other.bounds) {
                        sets.join(firsts[above] + place, own);
                    }
                }
            }
        }
    }
    let components_of = |(line, first): (&Line, usize)| {
        let mut met: Vec<usize> =
            (first..first + line.len()).map(|word| sets.root_of(word)).collect();
        met.sort_unstable();
        met.dedup();
        met
    };
    lines.iter().zip(firsts).map(components_of).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::fixtures::typed;
    use crate::page::analysis::sheet::Sheet;

    /// With the values of the paper.
    fn correlation(text: &str) -> Correlation {
        let values =
            Values { least_space: 0.0, like_length: 0.0, overlap: 0.6, ..Values::default() };
        Correlation::new(&Sheet::new(&typed(text)).lines(), values)
    }

    #[test]
    fn white_space_is_compared_character_by_character() {
        // Three are shared, and each line has two of its own.
        let lines = correlation("ab     cd\nabcd   c  d");
        assert!((lines.by_white_space(0, 1) - (3.0 - 2.0 - 2.0)).abs() < 1e-4);
    }

    #[test]
    fn components_continue_across_a_line_that_breaks_them() {
        let lines = correlation("ab   cd   ef\nab\nab   cd");
        assert_eq!(lines.by_components(0, 2), 2.0 * 2.5 - 1.0);
    }
}
