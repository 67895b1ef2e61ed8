//! The tuning parameters.

use crate::detect::parameters;

parameters! {
    gap_factor = 2.0 in 1.0..=5.0 by 0.25,
        "Widest gap between words, as a multiple of the histogram's threshold";
    entry_width = 0.5 in 0.2..=1.0 by 0.05,
        "Widest table entry, as a share of the commonest text line";
    noise = 0.4 in 0.0..=0.9 by 0.1,
        "Shortest run of a profile that is kept, as a share of the commonest row height";
    table_gap = 2.5 in 0.5..=8.0 by 0.25,
        "Row heights beyond the commonest gap between rows that end a table";
    least_rows = 3.0 in 2.0..=8.0 by 1.0,
        "Fewest rows of several entries in a table";
    lone_rows = 2.0 in 0.0..=8.0 by 1.0,
        "Most successive rows of one entry inside a table";
    suppression = 0.3 in 0.0..=0.9 by 0.1,
        "Share of a column's peak below which the vertical profile is suppressed";
    column_gap = 12.0 in 2.0..=30.0 by 2.0,
        "Multiple of the commonest gap between columns that ends a table";
}
