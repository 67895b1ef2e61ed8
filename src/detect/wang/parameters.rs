//! The tuning parameters (Fig. 9).

use crate::detect::parameters;

const LAYOUT_STAGE: u8 = 0;
pub(super) const CANDIDATES_STAGE: u8 = 1;
pub(super) const OPTIMISER_STAGE: u8 = 2;
const CELLS_STAGE: u8 = 3;

parameters! {
    blank_width = 2.0 in 0.4..=6.0 by 0.1, stage CANDIDATES_STAGE,
        "Least width of a large horizontal blank block";
    blank_distance = 2.2 in 0.2..=8.0 by 0.2, stage CANDIDATES_STAGE,
        "Greatest space between lines whose blank blocks are adjacent";
    block_gap = 0.2 in 0.0..=3.0 by 0.05, stage CANDIDATES_STAGE,
        "Space between lines that starts a new text block";
    table_threshold = 0.5 in 0.0..=1.0 by 0.05, stage CANDIDATES_STAGE,
        "Probability that a candidate must exceed; 0 turns refinement off";
    cell_gap = 0.9 in 0.3..=4.0 by 0.1, stage CANDIDATES_STAGE,
        "Least width of a valley between cells";
    valley_level = 1.0 in 0.0..=2.0 by 0.1, stage CANDIDATES_STAGE,
        "Lines that may cross a valley, per line that is blank there";
    separator_weight = 0.25 in 0.0..=8.0 by 0.25, stage OPTIMISER_STAGE,
        "Weight of a separator in the page probability, against a text block";
    merge_weight = 0.75 in 0.0..=8.0 by 0.25, stage OPTIMISER_STAGE,
        "Weight of a separator that a move removes; the paper has 0";
    block_bonus = -0.5 in -6.0..=6.0 by 0.5, stage OPTIMISER_STAGE,
        "What each text block adds to the log page probability";
    table_weight = 1.25 in 0.0..=12.0 by 0.25, stage OPTIMISER_STAGE,
        "Weight of a table in the page probability, against a text block";
    max_moves = 20.0 in 0.0..=40.0 by 4.0, stage OPTIMISER_STAGE,
        "Most moves per table; 0 turns the optimiser off";
    wrap_pitch = 0.85 in 0.0..=1.2 by 0.05, stage CELLS_STAGE,
        "Share of the row pitch below which a line continues the row above";
    prose_width = 12.0 in 4.0..=30.0 by 1.0, stage LAYOUT_STAGE,
        "Least width of a line of running text beside a gutter";
    gutter_width = 1.0 in 0.5..=4.0 by 0.25, stage LAYOUT_STAGE, retrain true,
        "Least width of the vertical blank block separator";
    bins = 6.0 in 2.0..=12.0 by 1.0, stage LAYOUT_STAGE, retrain true,
        "Most bins per feature in a lookup table";
    smoothing = 2.0 in 0.5..=16.0 by 0.5, stage LAYOUT_STAGE, retrain true,
        "Weight of the prior in each bin, in samples";
}
