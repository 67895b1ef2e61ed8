//! Weighted least squares, for equations that each have a few neighbouring unknowns.

/// The normal equations. Only the lower triangle is filled.
#[derive(Clone)]
pub(super) struct LeastSquares {
    matrix: Vec<Vec<f64>>,
    right: Vec<f64>,
}

impl LeastSquares {
    pub(super) fn new(unknowns: usize) -> Self {
        let matrix = (0..unknowns).map(|row| vec![0.0; row + 1]).collect();
        Self { matrix, right: vec![0.0; unknowns] }
    }

    /// Asks that the sum of `terms`, each an unknown and its factor, be `value` to within `error`.
    pub(super) fn add(&mut self, terms: &[(usize, f32)], value: f32, error: f32) {
        let weight = f64::from(error).powi(-2);
        for &(row, factor) in terms {
            let weighted = weight * f64::from(factor);
            self.right[row] += weighted * f64::from(value);
            for &(column, other) in terms.iter().filter(|(column, _)| *column <= row) {
                self.matrix[row][column] += weighted * f64::from(other);
            }
        }
    }

    /// By Cholesky's method, which skips the zeros that each row starts with. Every unknown must have
    /// an equation of its own, however weak, so that there is one solution.
    pub(super) fn solve(self) -> Vec<f32> {
        let Self { mut matrix, right: mut values } = self;
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        for index in 0..values.len() {
            let (above, rest) = matrix.split_at_mut(index);
            let row = &mut rest[0];
            let first = row.iter().position(|value| *value != 0.0).unwrap_or(index);
            for column in first..index {
                let known = dot(&row[first..column], &above[column][first..]);
                row[column] = (row[column] - known) / above[column][column];
            }
            row[index] = (row[index] - dot(&row[first..index], &row[first..])).sqrt();
            values[index] =
                (values[index] - dot(&row[first..index], &values[first..])) / row[index];
        }
        for (index, row) in matrix.iter().enumerate().rev() {
            values[index] /= row[index];
            for column in 0..index {
                values[column] -= row[column] * values[index];
            }
        }
        values.into_iter().map(|value| value as f32).collect()
    }
}

/// The error to give an equation that missed by `residual` in the last fit, so that an outlier counts
/// for little (Cauchy's weight).
pub(super) fn robust_error(error: f32, residual: f32) -> f32 {
    error.hypot(residual / 2.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chain_of_differences_is_summed_and_a_sure_equation_outweighs_an_unsure_one() {
        let mut equations = LeastSquares::new(3);
        equations.add(&[(0, 1.0)], 1.0, 0.01);
        equations.add(&[(1, 1.0), (0, -1.0)], 2.0, 0.01);
        equations.add(&[(2, 1.0), (1, -1.0)], 3.0, 0.01);
        equations.add(&[(2, 1.0)], 0.0, 10.0);
        let solved = equations.solve();
        assert!(
            solved.iter().zip([1.0, 3.0, 6.0]).all(|(a, b)| (a - b).abs() < 1e-3),
            "{solved:?}"
        );
    }
}
