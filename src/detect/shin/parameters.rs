//! The tuning parameters.

use crate::detect::parameters;

parameters! {
    reach = 2.0 in 0.5..=6.0 by 0.25,
        "How far a box is moved to find its vertical neighbours, in its heights";
    offset = 0.5 in 0.1..=6.0 by 0.2,
        "Most by which the left edges, right edges or centres of neighbours differ";
    gap_factor = 2.0 in 1.0..=5.0 by 0.25,
        "Widest gap that is joined, as a multiple of the histogram's threshold";
    least_boxes = 3.0 in 2.0..=8.0 by 1.0,
        "Fewest boxes in a cluster that is a column";
    least_columns = 2.0 in 2.0..=5.0 by 1.0,
        "Fewest columns in a table";
}
