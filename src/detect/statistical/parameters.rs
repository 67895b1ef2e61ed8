//! The method's parameters. All but the last three weigh a term of the page's log-probability.

use crate::detect::parameters;

parameters! {
    // Below zero: on real pages, a phrase that the networks are unsure of is more often outside.
    table_bias = -1.0 in -6.0..=6.0 by 0.25,
        "Added to the log-odds that a phrase is in a table.";
    pixel_weight = 1.0 in 0.0..=4.0 by 0.25,
        "The weight of the pixel model's log-odds that a phrase of an image is in a table.";
    merge_bias = 0.0 in -6.0..=6.0 by 0.25,
        "Added to the log-odds that two neighbours are in the same table.";
    row_bias = 0.0 in -6.0..=6.0 by 0.25,
        "Added to the log-odds that a line parts two rows.";
    column_bias = 0.0 in -6.0..=6.0 by 0.25,
        "Added to the log-odds that a line parts two columns.";
    span_bias = 0.0 in -6.0..=6.0 by 0.25,
        "Added to the log-odds that a cell spans a line.";
    blank_span_bias = 0.0 in -6.0..=6.0 by 0.25,
        "Added to those too, for a stub over blank rows that no rule parts.";
    pair_weight = 1.0 in 0.0..=8.0 by 0.25,
        "The weight of neighbours being in the same table or in two.";
    grid_weight = 4.0 in 0.0..=16.0 by 0.25,
        "The weight of a table's rows, columns and cells against its extent.";
    rule_weight = 3.0 in 0.0..=8.0 by 0.25,
        "What a rule adds to the log-odds of a line, and takes from those of a span.";
    wall_weight = 0.0 in 0.0..=16.0 by 0.25,
        "What a rule that closes a cell adds to the log-odds of its whole line. Above 0, a grid also reaches to its frame.";
    unruled_cost = 0.0 in 0.0..=16.0 by 0.25,
        "What it takes from the log-odds of a line without a rule that all the others have one.";
    gap_weight = 5.0 in 0.0..=8.0 by 0.25,
        "What a gap in a rule adds to the log-odds that a cell spans it.";
    wall_gap_weight = 0.0 in 0.0..=8.0 by 0.25,
        "What such a gap adds besides, however long it is, if that rule closes a cell elsewhere.";
    fill_weight = 1.0 in 0.0..=8.0 by 0.25,
        "What the edge of a fill adds to those of a line, and takes from those of a span.";
    underline_weight = 4.0 in 0.0..=8.0 by 0.25,
        "What a short rule under a heading adds to the log-odds that it spans as far.";
    flush_weight = 0.0 in 0.0..=16.0 by 0.25,
        "What it takes from the log-odds of a span to its left that a text is flush with its column.";
    apart_cost = 8.0 in 0.0..=16.0 by 0.25,
        "The cost of two texts that lie far apart in one cell.";
    overhang_weight = 1.0 in 0.0..=8.0 by 0.25,
        "The cost of each text height by which a rule between columns runs on past its table.";
    regularity = 2.0 in 0.0..=8.0 by 0.25,
        "The cost of a row or column that neither a text of its own nor rules show.";
    contents = 0.0 in 0.0..=1.0 by 1.0,
        "1 if a table of contents counts as a table, and 0 if not.";
    min_confidence = 0.9 in 0.0..=1.0 by 0.02,
        "The confidence below which a table is dropped.";
    margin = 0.3 in 0.0..=3.0 by 0.1,
        "The margin on a side of a table that has no rule, in text heights.";
}
