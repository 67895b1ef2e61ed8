//! What the columns and rows of a grammar's tables hold.

use crate::synth::distribution::choices;

choices! {
    /// What a column or a row holds, or a mark in a sequence of them.
    Measure {
        /// A few words.
        Label,
        /// Running text.
        Sentence,
        /// One word of letters and digits.
        Code,
        /// A work, by its author and year or by its number.
        Citation,
        /// The number of the row.
        Serial,
        Year,
        Date,
        /// A sign for yes or no.
        Tick,
        /// A whole number.
        Count,
        /// A number with decimals.
        Number,
        Percent,
        Money,
        /// A number with its unit.
        Quantity,
        /// A number with a power of ten.
        Scientific,
        /// A number from -1 to 1.
        Correlation,
        /// A count out of a total.
        Fraction,
        /// A count with its percentage.
        Share,
        /// A mean with its deviation.
        Deviation,
        /// A value with its bounds.
        Interval,
        /// The least and the greatest value.
        Range,
        /// Whatever its row measures.
        Value,
        /// The size of the sample beside it.
        Size,
        /// The deviation or error of the value before it.
        Spread,
        /// The percentage of the count before it.
        Proportion,
        /// The bounds of the value before it.
        Bounds,
        /// An odds, risk or hazard ratio.
        Ratio,
        /// The same with its bounds.
        RatioInterval,
        /// A difference or a coefficient.
        Difference,
        /// The same with its bounds.
        DifferenceInterval,
        /// A test statistic.
        Statistic,
        /// A P value.
        Probability,
        /// Columns or rows under one heading.
        Group,
        /// The start and the end of a sequence.
        Edge,
    }

    /// Where a table names what it measures.
    Orientation {
        /// Each column has one variable, and each row is a thing.
        Columns,
        /// Each row has one variable, and the columns are samples or estimates.
        Rows,
    }

    /// How groups of rows are shown.
    Grouping {
        /// There are none.
        Flat,
        /// Each has a row of its own.
        Sections,
        /// Each has a cell in the first column.
        Beside,
    }

    /// What follows some of a table's values.
    Mark {
        /// The letters that group means, directly after the value.
        Letters,
        SpacedLetters,
        RaisedLetters,
        /// The same, between a mean and its deviation.
        InnerLetters,
        Stars,
        SpacedStars,
        Dagger,
    }
}

impl Mark {
    /// Whether it groups means, so that all values of a variable have it or none.
    pub(crate) fn is_letters(self) -> bool {
        self <= Self::InnerLetters
    }
}

impl Measure {
    /// Whether it is anything but a figure that was measured or worked out.
    pub(crate) fn is_text(self) -> bool {
        self <= Self::Tick
    }

    /// Whether it is the value of a variable.
    pub(crate) fn is_value(self) -> bool {
        (Self::Count..=Self::Value).contains(&self)
    }

    pub(crate) fn is_estimate(self) -> bool {
        (Self::Ratio..=Self::DifferenceInterval).contains(&self)
    }

    pub(crate) fn is_comparison(self) -> bool {
        (Self::Ratio..=Self::Probability).contains(&self)
    }
}
