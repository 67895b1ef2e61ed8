//! Grid table similarity (Smock, Pesala and Abraham 2023): the two grids' most similar
//! substructures, found by aligning rows and columns separately.

use std::ops::AddAssign;

use ndarray::{Array2, Array4, ArrayView4};
use serde_json::json;

use super::assignment::best_total;
use super::cell_texts::{area_of, cell_texts, has_text};
use super::{Figures, MAX_CELL_PAIRS, has_cells, share};
use crate::page::{Page, Rect, Table};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Content,
    Topology,
    Location,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Counts {
    true_slots: usize,
    found_slots: usize,
    similarity: f64,
    /// Pages with a true or found slot, and the sum of their scores.
    pages: usize,
    page_scores: f64,
}

#[derive(Clone, PartialEq)]
enum Slot {
    Text(Vec<char>),
    Area(Rect),
}

pub(super) fn count(kind: Kind, truth: &Page, found: &Page) -> Option<Counts> {
    let placed = |table: &Table| table.cells.iter().any(|cell| area_of(cell).is_some());
    let measurable = match kind {
        Kind::Content => has_text(truth),
        Kind::Topology => true,
        Kind::Location => truth.tables.iter().all(placed),
    };
    if !has_cells(truth) || !measurable {
        return None;
    }
    let [true_grids, found_grids] = [truth, found].map(|page| {
        page.tables.iter().filter_map(|table| grid_of(kind, table, truth)).collect::<Vec<_>>()
    });
    let mut gains = Array2::zeros((true_grids.len(), found_grids.len()));
    for ((i, j), gain) in gains.indexed_iter_mut() {
        *gain = grid_similarity(&true_grids[i], &found_grids[j])?;
    }
    let similarity = best_total(&gains);
    let [true_slots, found_slots] =
        [true_grids, found_grids].map(|grids| grids.iter().map(Array2::len).sum::<usize>());
    Some(Counts {
        true_slots,
        found_slots,
        similarity,
        pages: usize::from(true_slots + found_slots > 0),
        page_scores: share(2.0 * similarity, true_slots + found_slots),
    })
}

/// None for a table without cells.
fn grid_of(kind: Kind, table: &Table, truth: &Page) -> Option<Array2<Slot>> {
    let owners: Vec<usize> = table.slots().ok()?.into_iter().collect::<Option<_>>()?;
    let texts = if kind == Kind::Content { cell_texts(table, truth) } else { Vec::new() };
    Some(Array2::from_shape_fn((table.rows, table.columns), |(row, column)| {
        let owner = owners[row * table.columns + column];
        let cell = &table.cells[owner];
        match kind {
            Kind::Content => Slot::Text(texts[owner].chars().collect()),
            Kind::Location => Slot::Area(area_of(cell).unwrap_or_default()),
            Kind::Topology => {
                let span = [cell.column, cell.row, cell.columns().end, cell.rows().end];
                let span = Rect::from(span.map(|line| line as f32));
                Slot::Area(span.shifted(-(column as f32), -(row as f32)))
            }
        }
    }))
}

/// The summed similarity of aligned slots. None if the grids are too large to compare.
fn grid_similarity(truth: &Array2<Slot>, found: &Array2<Slot>) -> Option<f64> {
    let ((rows, columns), (found_rows, found_columns)) = (truth.dim(), found.dim());
    // Any other alignment loses a whole row or column, so one that loses less is the best.
    if truth.dim() == found.dim() {
        let in_place: f64 = truth.iter().zip(found).map(|(a, b)| a.similarity(b)).sum();
        if in_place >= (truth.len() - rows.min(columns)) as f64 {
            return Some(in_place);
        }
    }
    if truth.len().saturating_mul(found.len()) > MAX_CELL_PAIRS {
        return None;
    }
    let rewards =
        Array4::from_shape_fn((rows, found_rows, columns, found_columns), |(i, k, j, l)| {
            truth[[i, j]].similarity(&found[[k, l]])
        });
    let row_pairs = align_outer(rewards.view());
    let total = |column_pairs: &[(usize, usize)]| {
        let slots = row_pairs.iter().flat_map(|rows| column_pairs.iter().map(move |c| (rows, c)));
        slots.map(|(&(i, k), &(j, l))| rewards[[i, k, j, l]]).sum::<f64>()
    };
    if columns == found_columns {
        let in_place = total(&(0..columns).map(|column| (column, column)).collect::<Vec<_>>());
        if in_place + 1.0 >= (row_pairs.len() * columns) as f64 {
            return Some(in_place);
        }
    }
    Some(total(&align_outer(rewards.view().permuted_axes([2, 3, 0, 1]))))
}

/// Aligns the first two axes; a pair is worth the best alignment of the other two.
fn align_outer(rewards: ArrayView4<f64>) -> Vec<(usize, usize)> {
    let (outer, found_outer, inner, found_inner) = rewards.dim();
    let worth = Array2::from_shape_fn((outer, found_outer), |(i, k)| {
        alignment_scores(inner, found_inner, |j, l| rewards[[i, k, j, l]])[[inner, found_inner]]
    });
    let scores = alignment_scores(outer, found_outer, |i, k| worth[[i, k]]);
    let (mut i, mut k, mut pairs) = (outer, found_outer, Vec::new());
    // Ties change the result. They go to a pair, then to leaving out a true row or column.
    while i > 0 && k > 0 {
        if scores[[i, k]] == scores[[i - 1, k - 1]] + worth[[i - 1, k - 1]] {
            (i, k) = (i - 1, k - 1);
            pairs.push((i, k));
        } else if scores[[i, k]] == scores[[i - 1, k]] {
            i -= 1;
        } else {
            k -= 1;
        }
    }
    pairs.reverse();
    pairs
}

/// The best sum of rewards for each two prefixes of two sequences, kept in order.
fn alignment_scores(a: usize, b: usize, reward: impl Fn(usize, usize) -> f64) -> Array2<f64> {
    let mut scores = Array2::<f64>::zeros((a + 1, b + 1));
    for i in 0..a {
        for j in 0..b {
            let skipped = scores[[i, j + 1]].max(scores[[i + 1, j]]);
            scores[[i + 1, j + 1]] = skipped.max(scores[[i, j]] + reward(i, j));
        }
    }
    scores
}

impl Slot {
    fn similarity(&self, other: &Slot) -> f64 {
        match (self, other) {
            (Slot::Text(a), Slot::Text(b)) if a == b => 1.0,
            (Slot::Text(a), Slot::Text(b)) => {
                share(2.0 * common_subsequence(a, b) as f64, a.len() + b.len())
            }
            (Slot::Area(a), Slot::Area(b)) => {
                let [shared, a, b] = [a.shared_area(b), a.area(), b.area()].map(f64::from);
                if shared > 0.0 { shared / (a + b - shared) } else { 0.0 }
            }
            _ => 0.0,
        }
    }
}

/// The length of the longest one.
fn common_subsequence(a: &[char], b: &[char]) -> usize {
    let mut lengths = vec![0; b.len()];
    for letter in a {
        let (mut diagonal, mut left) = (0, 0);
        for (length, other) in lengths.iter_mut().zip(b) {
            left = if letter == other { diagonal + 1 } else { left.max(*length) };
            diagonal = std::mem::replace(length, left);
        }
    }
    lengths.last().copied().unwrap_or(0)
}

impl Counts {
    pub(super) fn figures(&self) -> Figures {
        let precision = share(self.similarity, self.found_slots);
        let recall = share(self.similarity, self.true_slots);
        let by_page = share(self.page_scores, self.pages);
        let f1 = share(2.0 * self.similarity, self.true_slots + self.found_slots);
        Figures {
            score: (self.true_slots > 0).then_some(f1),
            text: format!(
                "precision {precision:.4}, recall {recall:.4}; mean over pages {by_page:.4}"
            ),
            json: json!({
                "truth": self.true_slots, "found": self.found_slots,
                "precision": precision, "recall": recall, "mean_of_pages": by_page,
            }),
        }
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.true_slots += other.true_slots;
        self.found_slots += other.found_slots;
        self.similarity += other.similarity;
        self.pages += other.pages;
        self.page_scores += other.page_scores;
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{assert_near, page_of};
    use super::*;

    fn score(kind: Kind, truth: &[&str], found: &[&str]) -> f64 {
        count(kind, &page_of(truth), &page_of(found)).unwrap().figures().score.unwrap()
    }

    #[test]
    fn a_lost_row_costs_what_a_lost_column_does() {
        let truth = ["a|b|c", "d|e|f", "g|h|i"];
        assert_near(score(Kind::Content, &truth, &["a|b|c", "g|h|i"]), 12.0 / 15.0);
        assert_near(score(Kind::Content, &truth, &["a|c", "d|f", "g|i"]), 12.0 / 15.0);
    }

    #[test]
    fn slots_earn_partial_credit() {
        assert_near(score(Kind::Content, &["abcd|x"], &["acd|x"]), (6.0 / 7.0 + 1.0) / 2.0);
        assert_near(score(Kind::Topology, &["a|<", "b|c"], &["a|", "b|c"]), 0.75);
        assert_near(score(Kind::Location, &["a|<", "b|c"], &["a|", "b|c"]), 0.75);
    }
}
