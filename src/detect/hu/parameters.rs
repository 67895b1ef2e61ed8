//! The tuning parameters.

use crate::detect::parameters;

parameters! {
    threshold = 60.0 in 0.0..=400.0 by 10.0,
        "Quality that a table must exceed, in characters";
    weight = 0.5 in 0.0..=1.0 by 0.1,
        "Weight of connected components against white space (w)";
    decay = 0.3 in 0.05..=2.0 by 0.05,
        "How fast the correlation of two lines fades with distance (gamma)";
    overlap = 0.6 in 0.1..=0.9 by 0.1,
        "Overlap that connects two words vertically (delta)";
    like_length = 1.0 in 0.0..=1.0 by 0.25,
        "Overlap is a share of the shorter word at 0, and of the longer at 1";
    break_lines = 2.0 in 1.0..=5.0 by 1.0,
        "Most lines from a word to one that it connects with (K)";
    shared_score = 2.5 in 0.0..=10.0 by 0.5,
        "Score of a component that meets both lines";
    unique_score = -1.0 in -5.0..=0.0 by 0.25,
        "Score of a component that meets only one line";
    least_space = 0.0 in 0.0..=2.0 by 0.2,
        "Width that a gap must exceed to be white space";
    table_gap = 4.0 in 1.0..=12.0 by 0.5,
        "Blank height that no table crosses";
}
