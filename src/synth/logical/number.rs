//! A number as a table gives it: rounded, and with what it measures.

/// A number that has not been rounded is printed with this many decimals.
const USUAL_DECIMALS: usize = 2;

/// What a number measures, where that changes how it is written.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Unit {
    #[default]
    Plain,
    /// A year or a serial number, which has no thousands separator.
    Ungrouped,
    /// The style decides which amounts of a column show the currency sign.
    Money,
    /// An amount that shows the sign wherever it stands, as one per share does.
    MoneyWithSign,
    /// In per cent: 12.5 is 12.5%.
    Percent,
}

/// Invariant: with `decimals`, `value` is exactly what is printed, so a sum of such numbers is the
/// sum that a reader gets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Number {
    pub value: f64,
    pub decimals: Option<usize>,
    pub unit: Unit,
    /// Whether it has a plus sign when it is positive, as a change may.
    pub signed: bool,
}

impl Number {
    pub(crate) fn unrounded(value: f64) -> Self {
        Self { value, ..Self::default() }
    }

    pub(crate) fn new(value: f64, decimals: usize) -> Self {
        Self::unrounded(value).rounded(decimals)
    }

    pub(crate) fn whole(value: usize) -> Self {
        Self::new(value as f64, 0)
    }

    /// Halves are rounded away from zero, as people do it.
    pub(crate) fn rounded(self, decimals: usize) -> Self {
        let scale = 10f64.powi(decimals as i32);
        // In binary, 1.005 lies just under the half. A few units of the last place lift it over.
        let scaled = self.value * scale * (1.0 + 4.0 * f64::EPSILON);
        // Adding zero turns a negative zero into a plain one.
        Self { value: scaled.round() / scale + 0.0, decimals: Some(decimals), ..self }
    }

    /// Another value of the same unit and precision.
    pub(crate) fn with_value(self, value: f64) -> Self {
        let other = Self { value, ..self };
        self.decimals.map_or(other, |decimals| other.rounded(decimals))
    }

    pub(crate) fn as_printed(self) -> Self {
        self.rounded(self.decimals.unwrap_or(USUAL_DECIMALS))
    }

    pub(crate) fn is_money(self) -> bool {
        matches!(self.unit, Unit::Money | Unit::MoneyWithSign)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_round_away_from_zero() {
        let rounded = [1.005, 2.675, -0.125, 1.0049].map(|value| Number::new(value, 2).value);
        assert_eq!(rounded, [1.01, 2.68, -0.13, 1.0]);
        assert!(Number::new(-0.001, 2).value.is_sign_positive());
    }
}
