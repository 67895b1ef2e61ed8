//! The method's parameters. All but the last three weigh a term of the page's log-probability.

use crate::detect::{Parameter, Settings};

const fn bias(name: &'static str, about: &'static str) -> Parameter {
    Parameter {
        name,
        about,
        default: 0.0,
        min: -6.0,
        max: 6.0,
        step: 0.25,
        stage: 1,
        retrain: false,
    }
}

const fn weight(name: &'static str, default: f32, about: &'static str) -> Parameter {
    Parameter { default, min: 0.0, max: 8.0, ..bias(name, about) }
}

/// Declares the list of parameters, and a struct with the value of each.
macro_rules! parameters {
    ($($name:ident: $parameter:expr,)+) => {
        pub(super) const PARAMETERS: &[Parameter] = &[$($parameter),+];

        #[derive(Clone, Copy)]
        pub(super) struct Values {
            $(pub $name: f32,)+
        }

        impl Values {
            pub(super) fn new(settings: &Settings) -> Self {
                Self { $($name: $parameter.value(settings),)+ }
            }
        }
    };
}

parameters! {
    // Below zero: on real pages, a phrase that the networks are unsure of is more often outside.
    table_bias: Parameter {
        default: -1.0,
        ..bias("table_bias", "Added to the log-odds that a phrase is in a table.")
    },
    merge_bias: bias("merge_bias", "Added to the log-odds that two neighbours are in the same table."),
    row_bias: bias("row_bias", "Added to the log-odds that a line parts two rows."),
    column_bias: bias("column_bias", "Added to the log-odds that a line parts two columns."),
    span_bias: bias("span_bias", "Added to the log-odds that a cell spans a line."),
    blank_span_bias: bias("blank_span_bias", "Added to those too, for a stub over blank rows that no rule parts."),
    pair_weight: weight("pair_weight", 1.0, "The weight of neighbours being in the same table or in two."),
    grid_weight: Parameter { max: 16.0, ..weight("grid_weight", 4.0, "The weight of a table's rows, columns and cells against its extent.") },
    rule_weight: weight("rule_weight", 3.0, "What a rule adds to the log-odds of a line, and takes from those of a span."),
    gap_weight: weight("gap_weight", 5.0, "What a gap in a rule adds to the log-odds that a cell spans it."),
    fill_weight: weight("fill_weight", 1.0, "What the edge of a fill adds to those of a line, and takes from those of a span."),
    underline_weight: weight("underline_weight", 4.0, "What a short rule under a heading adds to the log-odds that it spans as far."),
    apart_cost: Parameter { max: 16.0, ..weight("apart_cost", 8.0, "The cost of two texts that lie far apart in one cell.") },
    overhang_weight: weight("overhang_weight", 1.0, "The cost of each text height by which a rule between columns runs on past its table."),
    regularity: weight("regularity", 2.0, "The cost of a row or column that neither a text of its own nor rules show."),
    contents: Parameter {
        max: 1.0,
        step: 1.0,
        ..weight("contents", 0.0, "1 if a table of contents counts as a table, and 0 if not.")
    },
    min_confidence: Parameter {
        default: 0.9,
        min: 0.0,
        max: 1.0,
        step: 0.02,
        ..bias("min_confidence", "The confidence below which a table is dropped.")
    },
    margin: Parameter {
        default: 0.3,
        min: 0.0,
        max: 3.0,
        step: 0.1,
        ..bias("margin", "The margin on a side of a table that has no rule, in text heights.")
    },
}
