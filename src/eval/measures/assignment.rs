//! Pairing true tables with found ones, one to one.

use ndarray::Array2;

use crate::page::Page;

/// [`best_first`] by the IoU of the tables' boxes.
pub(super) fn pair_by_overlap(truth: &Page, found: &Page) -> Vec<(usize, usize, f32)> {
    best_first(&truth.tables, &found.tables, |a, b| a.bounds.iou(&b.bounds))
}

/// Tables with anything in common, as `(true, found, likeness)`. The most alike are paired first,
/// and each table is in one pair at most.
pub(super) fn best_first<T>(
    truth: &[T],
    found: &[T],
    likeness: impl Fn(&T, &T) -> f32,
) -> Vec<(usize, usize, f32)> {
    let mut pairs = Vec::new();
    for (true_index, true_table) in truth.iter().enumerate() {
        for (found_index, found_table) in found.iter().enumerate() {
            let likeness = likeness(true_table, found_table);
            if likeness > 0.0 {
                pairs.push((true_index, found_index, likeness));
            }
        }
    }
    pairs.sort_by(|a, b| b.2.total_cmp(&a.2));
    let [mut true_free, mut found_free] = [truth, found].map(|tables| vec![true; tables.len()]);
    pairs.retain(|&(true_index, found_index, _)| {
        let free = true_free[true_index] && found_free[found_index];
        if free {
            (true_free[true_index], found_free[found_index]) = (false, false);
        }
        free
    });
    pairs
}

/// The greatest sum of `gains` with at most one from each row and column.
pub(super) fn best_total(gains: &Array2<f64>) -> f64 {
    // The sum is taken along the longer side. Its order decides the last bit of a score.
    let gains = if gains.nrows() > gains.ncols() { gains.view() } else { gains.t() };
    let (rows, columns) = gains.dim();
    let row_by_row: Vec<f64> = gains.iter().copied().collect();
    let maximize = true;
    // It fails only if a gain is not finite.
    lsap::get_assigned_cost(rows, columns, &row_by_row, maximize).unwrap_or(f64::NAN)
}

#[cfg(test)]
mod tests {
    use ndarray::array;

    use super::*;

    #[test]
    fn the_best_total_can_leave_out_the_best_pair() {
        let gains = array![[9.0, 8.0, 0.0], [7.0, 1.0, 2.0]];
        assert_eq!(best_total(&gains), 15.0);
        assert_eq!(best_total(&gains.reversed_axes()), 15.0);
        assert_eq!(best_total(&Array2::zeros((0, 3))), 0.0);
    }
}
