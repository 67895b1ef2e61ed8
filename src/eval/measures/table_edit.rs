//! Table edit distance (Hu, Kashi, Lopresti and Wilfong 2000, §3.1, equations 13 to 15).

use std::ops::{AddAssign, Range};

use ndarray::Array2;
use serde::Serialize;
use serde_json::json;
use strum::VariantArray;

use super::figures::{Figures, share};
use super::lines::{TableLine, table_lines};
use crate::page::Page;

/// Each further table in a substitution turns a matching line (-1) into a mismatch (+1).
/// Otherwise a split or merged table would be a perfect one.
const BOUNDARY_COST: i64 = 2;

#[derive(Clone, Debug, Default)]
pub(super) struct Counts {
    /// Pages with a true or found table line.
    pages: usize,
    normalised: f64,
    true_lines: usize,
    trace: Vec<Edit>,
}

/// One step of the cheapest way from the found tables to the true ones, other than an exact match.
#[derive(Clone, Debug, Serialize)]
struct Edit {
    page: String,
    error: ErrorKind,
    /// Indices into each record's tables.
    truth: Vec<usize>,
    found: Vec<usize>,
    cost: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, strum::Display, VariantArray)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
enum ErrorKind {
    Insertion,
    Deletion,
    Split,
    Merge,
    /// Several tables for several.
    Regrouping,
    /// One table for one, with other lines.
    Boundary,
}

/// Both sequences of tables, with running totals of their lines.
struct Sequences {
    truth: Vec<usize>,
    found: Vec<usize>,
    true_lines: Vec<i64>,
    found_lines: Vec<i64>,
    /// Lines that the first i found tables share with the first j true ones.
    shared: Array2<i64>,
}

pub(super) fn count(truth: &Page, found: &Page) -> Option<Counts> {
    let lines = table_lines(truth, found)?;
    if lines.is_empty() {
        return Some(Counts::default());
    }
    let sequences = Sequences::new(truth, found, &lines);
    let (all_found, all_true) = (0..found.tables.len(), 0..truth.tables.len());
    let (found_lines, true_lines, _) = sequences.lines(&all_found, &all_true);
    let (mut distance, mut trace) = (0, Vec::new());
    for (found_run, true_run) in sequences.cheapest_edits() {
        let cost = sequences.cost(&found_run, &true_run);
        let (in_found, in_truth, shared) = sequences.lines(&found_run, &true_run);
        distance += cost;
        let error = match (found_run.len(), true_run.len()) {
            (1, 1) if in_found == shared && in_truth == shared => continue,
            (1, 1) => ErrorKind::Boundary,
            (_, 0) => ErrorKind::Insertion,
            (0, _) => ErrorKind::Deletion,
            (_, 1) => ErrorKind::Split,
            (1, _) => ErrorKind::Merge,
            _ => ErrorKind::Regrouping,
        };
        trace.push(Edit {
            page: truth.id.clone(),
            error,
            truth: sequences.truth[true_run].to_vec(),
            found: sequences.found[found_run].to_vec(),
            cost,
        });
    }
    let (least, most) = (-true_lines, true_lines + found_lines);
    let normalised = 2.0 * (distance - least) as f64 / (most - least) as f64 - 1.0;
    Some(Counts { pages: 1, normalised, true_lines: true_lines as usize, trace })
}

impl Sequences {
    fn new(truth: &Page, found: &Page, lines: &[TableLine]) -> Self {
        let (true_order, found_order) = reading_orders(truth, found, lines);
        let (true_place, found_place) = (places(&true_order), places(&found_order));
        let mut true_lines = vec![0; true_order.len() + 1];
        let mut found_lines = vec![0; found_order.len() + 1];
        let mut shared = Array2::zeros((found_lines.len(), true_lines.len()));
        for line in lines {
            let i = line.found.map(|table| found_place[table] + 1);
            let j = line.truth.map(|table| true_place[table] + 1);
            i.inspect(|&i| found_lines[i] += 1);
            j.inspect(|&j| true_lines[j] += 1);
            i.zip(j).inspect(|&pair| shared[pair] += 1);
        }
        for totals in [&mut true_lines, &mut found_lines] {
            (1..totals.len()).for_each(|index| totals[index] += totals[index - 1]);
        }
        for axis in [0, 1] {
            shared.accumulate_axis_inplace(ndarray::Axis(axis), |before, sum| *sum += *before);
        }
        Self { truth: true_order, found: found_order, true_lines, found_lines, shared }
    }

    /// The lines of a run of found tables, of a run of true ones, and of both.
    fn lines(&self, found: &Range<usize>, truth: &Range<usize>) -> (i64, i64, i64) {
        let up_to = |i| self.shared[[i, truth.end]] - self.shared[[i, truth.start]];
        (
            self.found_lines[found.end] - self.found_lines[found.start],
            self.true_lines[truth.end] - self.true_lines[truth.start],
            up_to(found.end) - up_to(found.start),
        )
    }

    /// Of a substitution, or of an insertion or deletion if one run is empty.
    fn cost(&self, found: &Range<usize>, truth: &Range<usize>) -> i64 {
        let (in_found, in_truth, shared) = self.lines(found, truth);
        let further = found.len().saturating_sub(1) + truth.len().saturating_sub(1);
        (in_found - shared) + (in_truth - shared) - shared + BOUNDARY_COST * further as i64
    }

    /// Equation 14, traced back. Substitutions start and end with two tables that share a line.
    fn cheapest_edits(&self) -> Vec<(Range<usize>, Range<usize>)> {
        let mut best = Array2::from_elem(self.shared.dim(), (0, (0, 0)));
        let mut starts: Vec<(usize, usize)> = Vec::new();
        for ((i, j), _) in self.shared.indexed_iter().skip(1) {
            let mut sources = Vec::new();
            if i > 0 && j > 0 && self.lines(&(i - 1..i), &(j - 1..j)).2 > 0 {
                starts.push((i - 1, j - 1));
                sources.extend(starts.iter().filter(|start| start.1 < j));
            }
            sources.extend(i.checked_sub(1).map(|before| (before, j)));
            sources.extend(j.checked_sub(1).map(|before| (i, before)));
            let total =
                |from: (usize, usize)| (best[from].0 + self.cost(&(from.0..i), &(from.1..j)), from);
            best[[i, j]] =
                sources.into_iter().map(total).min_by_key(|way| way.0).unwrap_or_default();
        }
        let mut edits = Vec::new();
        let mut end = (self.found.len(), self.truth.len());
        while end != (0, 0) {
            let start = best[end].1;
            edits.push((start.0..end.0, start.1..end.1));
            end = start;
        }
        edits.reverse();
        edits
    }
}

/// True and found tables from top to bottom. On a page of several columns, tables that share
/// lines are moved next to each other, as they would be in one column.
fn reading_orders(truth: &Page, found: &Page, lines: &[TableLine]) -> (Vec<usize>, Vec<usize>) {
    let from_top = |page: &Page| {
        let mut order: Vec<usize> = (0..page.tables.len()).collect();
        order.sort_by(|&a, &b| page.tables[a].bounds.y0.total_cmp(&page.tables[b].bounds.y0));
        order
    };
    let (mut true_order, mut found_order) = (from_top(truth), from_top(found));
    let mut true_group = places(&true_order);
    let mut found_group = vec![usize::MAX; found_order.len()];
    let mut pairs: Vec<(usize, usize)> =
        lines.iter().filter_map(|line| line.truth.zip(line.found)).collect();
    pairs.sort_by_key(|pair| true_group[pair.0]);
    for (true_table, found_table) in pairs {
        let group = true_group[true_table].min(found_group[found_table]);
        (true_group[true_table], found_group[found_table]) = (group, group);
    }
    true_order.sort_by_key(|&table| true_group[table]);
    found_order.sort_by_key(|&table| found_group[table]);
    (true_order, found_order)
}

/// Where each table stands in `order`.
fn places(order: &[usize]) -> Vec<usize> {
    let mut places = vec![0; order.len()];
    order.iter().enumerate().for_each(|(place, &table)| places[table] = place);
    places
}

impl Counts {
    pub(super) fn figures(&self) -> Figures {
        let mean = share(self.normalised, self.pages);
        let mut json = json!({ "norm_teval": mean, "trace": self.trace });
        let mut errors = Vec::new();
        for kind in ErrorKind::VARIANTS {
            let count = self.trace.iter().filter(|edit| edit.error == *kind).count();
            json["errors"][kind.to_string()] = json!(count);
            errors.push(format!("{kind} {count}"));
        }
        Figures {
            score: (self.true_lines > 0).then_some((1.0 - mean) / 2.0),
            text: format!("norm_teval {mean:.4} (-1 is perfect)\nerrors: {}", errors.join(", ")),
            json,
        }
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.pages += other.pages;
        self.normalised += other.normalised;
        self.true_lines += other.true_lines;
        self.trace.extend(other.trace);
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{assert_near, with_boxes, with_line_ranges};
    use super::ErrorKind::*;
    use super::*;
    use crate::page::Rect;

    fn compare(truth: &[(u8, u8)], found: &[(u8, u8)]) -> Counts {
        count(&with_line_ranges(truth), &with_line_ranges(found)).unwrap()
    }

    fn errors(counts: &Counts) -> Vec<(ErrorKind, i64)> {
        counts.trace.iter().map(|edit| (edit.error, edit.cost)).collect()
    }

    #[test]
    fn the_range_runs_from_perfect_to_nothing_in_common() {
        assert_eq!(compare(&[(0, 4), (6, 9)], &[(6, 9), (0, 4)]).normalised, -1.0);
        assert_eq!(compare(&[(0, 4)], &[(6, 9)]).normalised, 1.0);
        assert_eq!(errors(&compare(&[(0, 4)], &[])), [(Deletion, 4)]);
    }

    #[test]
    fn figure_10a_is_a_split_and_an_insertion() {
        let counts = compare(&[(0, 6)], &[(0, 4), (4, 6), (10, 15)]);
        assert_eq!(errors(&counts), [(Split, -4), (Insertion, 5)]);
        assert_near(counts.normalised, 2.0 * (1.0 + 6.0) / (17.0 + 6.0) - 1.0);
    }

    #[test]
    fn figure_10b_is_a_merge() {
        assert_eq!(errors(&compare(&[(0, 7), (9, 16)], &[(0, 16)])), [(Merge, -10)]);
        assert_eq!(errors(&compare(&[(0, 7)], &[(1, 8)])), [(Boundary, -4)]);
    }

    #[test]
    fn a_table_in_another_column_does_not_hide_a_merge() {
        let column = |x, y0, y1| Rect::new(x, y0, x + 100.0, y1);
        let (page, right) = (with_line_ranges(&[]), column(100.0, 40.0, 120.0));
        let truth = with_boxes(&page, &[column(0.0, 0.0, 80.0), right, column(0.0, 80.0, 160.0)]);
        let found = with_boxes(&page, &[column(0.0, 0.0, 160.0), right]);
        assert_eq!(errors(&count(&truth, &found).unwrap()), [(Merge, -6)]);
    }
}
