//! What each network is shown of a sample, and what it should answer.

use std::ops::Range;

use rand::{Rng, RngExt};

use super::super::features::phrase_features;
use super::super::frame::{along_rules, column_rules, frame};
use super::super::graph::link;
use super::super::lattice::Lattice;
use super::super::layout::Layout;
use super::super::logits::Logits;
use super::super::network::{Links, Matrix, Predictor};
use super::super::phrases::{Phrase, find_phrases};
use super::super::region::Region;
use super::super::spaces::{find_spaces, space_features};
use super::grid_targets::discount_blank_spans;
use super::sample::Sample;
use super::targets::Targets;

/// Words are joined more and less readily than in detection, as they will be on unfamiliar pages.
const JOIN_THRESHOLDS: Range<f32> = 0.5..3.5;
/// The chance that some are not joined at all.
const LOOSE_WORDS: f64 = 0.12;
/// The graph network is surer of the pages that it was trained on than of real ones. So the grid
/// network is shown lattices with more lines than it will be, and often not told the other's opinions.
const LINE_BIASES: Range<f32> = 2.5..10.0;
const WITH_OPINIONS: f64 = 0.5;

pub(in super::super) struct Example {
    pub features: Matrix,
    pub links: Links,
    pub targets: Targets,
}

pub(in super::super) fn space_example(sample: &Sample, layout: &Layout) -> Example {
    let spaces = find_spaces(layout);
    let features = space_features(layout, &spaces);
    Example { features, links: Links::default(), targets: sample.space_targets(&spaces) }
}

/// With the phrases that it is of.
pub(in super::super) fn phrase_example(
    sample: &Sample,
    layout: &Layout,
    space_network: &impl Predictor,
    rng: &mut impl Rng,
) -> (Example, Vec<Phrase>) {
    let mut phrases = find_phrases(layout, space_network, rng.random_range(JOIN_THRESHOLDS));
    if rng.random_bool(LOOSE_WORDS) {
        phrases = with_loose_words(phrases, sample, layout, rng);
    }
    let links = link(&phrases);
    let targets = sample.phrase_targets(&phrases, &links);
    (Example { features: phrase_features(layout, &phrases, &links), links, targets }, phrases)
}

/// The words of one column of each ruled table, as phrases of their own. Where they line up from
/// row to row, as those of dates do, only the rules show that they make one column.
fn with_loose_words(
    phrases: Vec<Phrase>,
    sample: &Sample,
    layout: &Layout,
    rng: &mut impl Rng,
) -> Vec<Phrase> {
    let mut ruled = sample.table_areas();
    ruled.retain(|area| !column_rules(layout, area.scaled(1.0 / layout.unit)).is_empty());
    // Any column, whatever their number.
    let place: usize = rng.random_range(0..60);
    let is_loose = |phrase: &Phrase| {
        let grid = sample.table_of(phrase).and_then(|table| sample.grids[table].as_ref());
        let column = sample.slots_of(phrase).map(|slots| slots.x.start);
        grid.is_some_and(|grid| column == Some(place % grid.columns))
            && ruled.iter().any(|area| area.contains_center_of(&phrase.area.scaled(layout.unit)))
    };
    let mut all = Vec::new();
    for phrase in phrases {
        if is_loose(&phrase) {
            all.extend(phrase.words.iter().map(|&word| Phrase::new(layout, vec![word])));
        } else {
            all.push(phrase);
        }
    }
    all
}

/// The lattice over each true table that has cells.
pub(super) fn grid_examples(
    sample: &Sample,
    layout: &Layout,
    logits: &Logits,
    rng: &mut impl Rng,
) -> Vec<Example> {
    let example = |table: usize| {
        let truth = sample.grids[table].as_ref()?;
        let is_in_table = |&phrase: &usize| sample.table_of(&logits.phrases[phrase]) == Some(table);
        let phrases: Vec<usize> = (0..logits.phrases.len()).filter(is_in_table).collect();
        let area = logits.hull(phrases.iter().copied())?;
        let ruled_area = along_rules(layout, area);
        let region = Region { area, ruled_area, phrases, confidence: 1.0 };
        let frame = frame(layout, &region, &[]);
        let lattice = Lattice::new(layout, logits, &region, frame, rng.random_range(LINE_BIASES))?;
        let true_slots = |phrase: usize| sample.slots_of(&logits.phrases[phrase]);
        let mut targets = truth.targets(&lattice, layout, true_slots);
        if sample.yields_to_user {
            discount_blank_spans(&mut targets, &lattice);
        }
        let features = lattice.features(layout, logits, rng.random_bool(WITH_OPINIONS));
        Some(Example { features, links: lattice.links(), targets })
    };
    (0..sample.grids.len()).filter_map(example).collect()
}
