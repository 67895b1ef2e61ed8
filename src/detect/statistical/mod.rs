//! The `statistical` method. It keeps Wang's frame (candidates, refinement, a page-probability
//! optimiser, decomposition) and takes every probability from two small networks.
//!
//! Words → phrases → logits of phrases and their neighbours → regions → separators → cells.

mod assemble;
mod cells;
mod features;
mod graph;
mod layout;
mod logits;
mod medium;
mod network;
mod phrases;
mod regions;
mod ruling;
mod separators;
mod training;
mod wording;

use std::any::Any;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::definition::{self, Definition, Kind, Learning, StageCache, Stages};
use super::{Parameter, Settings};
use crate::files::parse_json;
use crate::page::{Page, Rect, Table};
use assemble::{Decomposition, assemble};
use layout::{Layout, Marks};
use logits::Logits;
use medium::Medium;
use network::{Dimensions, Network};
use regions::{Biases, find_regions};

pub(super) const DEFINITION: Definition = Definition {
    parameters: PARAMETERS,
    kind: Kind::Learns(Learning {
        features: 1,
        parse: |json| Ok(Arc::new(parse_json::<Learned>(json)?)),
        train: |run| {
            let initial = run.initial.and_then(|initial| (initial as &dyn Any).downcast_ref());
            Ok(Arc::new(training::train(run.pages, initial, run.schedule, run.progress)?))
        },
        fine_tunes: true,
        explains: false,
    }),
};

const SPACES: Dimensions = Dimensions {
    inputs: phrases::SPACE_FEATURES,
    state: 24,
    hidden: 40,
    slots: 0,
    blocks: 0,
    outputs: 1,
};
const PHRASES: Dimensions = Dimensions {
    inputs: features::PHRASE_FEATURES,
    state: 64,
    hidden: 112,
    slots: graph::SLOTS,
    blocks: 4,
    outputs: logits::OUTPUTS,
};
/// Log-odds above which a space lies within a phrase. It is high because words that are wrongly
/// joined are never parted, while those wrongly parted can still be found to share a cell.
const JOIN_WORDS: f32 = 2.0;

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

// Below zero: on real pages, a phrase that the networks are unsure of is more often outside.
const TABLE_BIAS: Parameter = Parameter {
    default: -1.0,
    ..bias("table_bias", "Added to the log-odds that a phrase is in a table.")
};
const MERGE_BIAS: Parameter =
    bias("merge_bias", "Added to the log-odds that two neighbours are in the same table.");
const ROW_BIAS: Parameter =
    bias("row_bias", "Added to the log-odds that two neighbours are in different rows.");
const COLUMN_BIAS: Parameter =
    bias("column_bias", "Added to the log-odds that two neighbours are in different columns.");
const SPAN_BIAS: Parameter = bias("span_bias", "Added to the log-odds that a cell spans.");
const MIN_CONFIDENCE: Parameter = Parameter {
    default: 0.9,
    min: 0.0,
    max: 1.0,
    step: 0.02,
    ..bias("min_confidence", "The confidence below which a table is dropped.")
};
const MARGIN: Parameter = Parameter {
    default: 0.3,
    min: 0.0,
    max: 3.0,
    step: 0.1,
    ..bias("margin", "The margin on a side of a table that has no rule, in text heights.")
};

const PARAMETERS: &[Parameter] =
    &[TABLE_BIAS, MERGE_BIAS, MIN_CONFIDENCE, ROW_BIAS, COLUMN_BIAS, SPAN_BIAS, MARGIN];

/// What training learns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub(crate) struct Learned {
    spaces: Network,
    /// Never empty. Their odds are averaged, since each errs differently on unfamiliar pages.
    phrases: Vec<Network>,
}

#[derive(Deserialize)]
struct Unchecked {
    spaces: Network,
    phrases: Vec<Network>,
}

impl TryFrom<Unchecked> for Learned {
    type Error = &'static str;

    fn try_from(Unchecked { spaces, phrases }: Unchecked) -> Result<Self, Self::Error> {
        let ends =
            |dimensions: Dimensions| (dimensions.inputs, dimensions.slots, dimensions.outputs);
        let fits = ends(spaces.dimensions) == ends(SPACES)
            && !phrases.is_empty()
            && phrases.iter().all(|network| ends(network.dimensions) == ends(PHRASES));
        fits.then_some(Self { spaces, phrases }).ok_or(
            "the networks do not fit this method's features; restore the file or train again",
        )
    }
}

impl definition::Learned for Learned {
    fn find_tables(&self, page: &Page, settings: &Settings, cache: &mut StageCache) -> Vec<Table> {
        find_tables(page, cache.get_or_insert_with(|| analyse(page, self)), settings)
    }

    fn to_json(&self) -> serde_json::Result<String> {
        serde_json::to_string(self)
    }
}

/// The costly stage, which no tuning parameter affects.
pub(crate) struct Analysis {
    medium: Medium,
    layout: Layout,
    logits: Logits,
}

impl Stages for Analysis {
    fn forget_from(&mut self, _: u8) {}
}

fn analyse(page: &Page, learned: &Learned) -> Analysis {
    let medium = Medium::of(page);
    let layout = Layout::new(&Marks::of(&medium.recast(page)));
    let phrases = phrases::find_phrases(&layout, &learned.spaces, JOIN_WORDS);
    Analysis { medium, logits: Logits::new(&layout, phrases, &learned.phrases), layout }
}

fn find_tables(page: &Page, analysis: &Analysis, settings: &Settings) -> Vec<Table> {
    let Analysis { medium, layout, logits } = analysis;
    let value = |parameter: Parameter| parameter.value(settings);
    let decomposition = Decomposition {
        row_bias: value(ROW_BIAS),
        column_bias: value(COLUMN_BIAS),
        span_bias: value(SPAN_BIAS),
        margin: value(MARGIN),
    };
    let mut regions =
        find_regions(layout, logits, Biases { table: value(TABLE_BIAS), merge: value(MERGE_BIAS) });
    regions.retain(|region| region.confidence >= value(MIN_CONFIDENCE));
    let printed = medium.recast(page);
    let mut extents: Vec<Rect> = regions.iter().map(|region| region.area).collect();
    let mut tables = Vec::new();
    for (index, region) in regions.iter().enumerate() {
        extents[index] = Rect::default();
        if let Some(mut table) = assemble(&printed, layout, logits, region, &extents, decomposition)
        {
            extents[index] = table.bounds.scaled(1.0 / layout.unit);
            medium.restore(&mut table, page);
            tables.push(table);
        }
    }
    tables
}

#[cfg(test)]
mod tests;
