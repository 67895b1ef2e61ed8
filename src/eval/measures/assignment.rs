//! Pairing true tables with found ones, one to one.

use ndarray::Array2;

use crate::page::Page;

/// Overlapping tables as `(true, found, IoU)`, taken best overlap first.
pub(super) fn pair_by_overlap(truth: &Page, found: &Page) -> Vec<(usize, usize, f32)> {
    let mut pairs = Vec::new();
    for (true_index, true_table) in truth.tables.iter().enumerate() {
        for (found_index, found_table) in found.tables.iter().enumerate() {
            let iou = true_table.bounds.iou(&found_table.bounds);
            if iou > 0.0 {
                pairs.push((true_index, found_index, iou));
            }
        }
    }
    best_first(pairs, [truth.tables.len(), found.tables.len()])
}

/// Of `pairs` as `(true, found, likeness)`, those that are left when each table takes its best.
pub(super) fn best_first(
    mut pairs: Vec<(usize, usize, f32)>,
    counts: [usize; 2],
) -> Vec<(usize, usize, f32)> {
    pairs.sort_by(|a, b| b.2.total_cmp(&a.2));
    let [mut true_free, mut found_free] = counts.map(|count| vec![true; count]);
    pairs.retain(|&(true_index, found_index, _)| {
        let free = true_free[true_index] && found_free[found_index];
        if free {
            (true_free[true_index], found_free[found_index]) = (false, false);
        }
        free
    });
    pairs
}

/// The greatest sum of `gains` with at most one from each row and column: the Hungarian method.
pub(super) fn best_total(gains: &Array2<f64>) -> f64 {
    let gains = if gains.nrows() > gains.ncols() { gains.t() } else { gains.view() };
    let (rows, columns) = gains.dim();
    // The extra column holds the row that is being placed.
    let mut owner: Vec<Option<usize>> = vec![None; columns + 1];
    let (mut row_price, mut column_price) = (vec![0.0; rows], vec![0.0; columns + 1]);
    for new_row in 0..rows {
        owner[columns] = Some(new_row);
        let mut slack = vec![f64::INFINITY; columns + 1];
        let mut came_from = vec![columns; columns + 1];
        let mut reached = vec![false; columns + 1];
        let mut column = columns;
        while let Some(row) = owner[column] {
            reached[column] = true;
            let mut nearest = (f64::INFINITY, columns);
            for next in (0..columns).filter(|&next| !reached[next]) {
                let cost = -gains[[row, next]] - row_price[row] - column_price[next];
                if cost < slack[next] {
                    (slack[next], came_from[next]) = (cost, column);
                }
                if slack[next] < nearest.0 {
                    nearest = (slack[next], next);
                }
            }
            for other in 0..=columns {
                match owner[other].filter(|_| reached[other]) {
                    Some(row) => {
                        row_price[row] += nearest.0;
                        column_price[other] -= nearest.0;
                    }
                    None => slack[other] -= nearest.0,
                }
            }
            column = nearest.1;
        }
        while column != columns {
            owner[column] = owner[came_from[column]];
            column = came_from[column];
        }
    }
    let taken = (0..columns).filter_map(|column| Some(gains[[owner[column]?, column]]));
    taken.fold(0.0, |total, gain| total + gain)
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
