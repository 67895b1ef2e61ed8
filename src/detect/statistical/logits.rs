//! What the graph network says of each phrase and each pair of neighbours.

use strum::EnumCount;

use super::features::phrase_features;
use super::graph::{SLOTS, link};
use super::layout::Layout;
use super::network::{Links, Matrix, Predictor};
use super::parameters::Values;
use super::phrases::Phrase;
use crate::page::analysis::grid::Axis;
use crate::page::{Rect, Word, median};

/// No single opinion, however sure, outweighs more than a few others.
pub(super) const MAX_LOG_ODDS: f32 = 7.0;
/// A record holds a probability to a hundredth, which is this in log-odds.
const MAX_PIXEL_ODDS: f32 = 4.6;

#[derive(Clone, Copy)]
pub(super) enum OfPhrase {
    InTable,
    InHeader,
    InStub,
    SpansColumns,
    SpansRows,
    // Learning these three also teaches the network what lies around tables.
    InCaptionOrNote,
    InFigure,
    InProse,
}

/// What two neighbours may have in common.
#[derive(Clone, Copy)]
pub(super) enum Share {
    Table,
    Cell,
    Row,
    Column,
}

const PHRASE_OUTPUTS: usize = OfPhrase::InProse as usize + 1;
const PAIR_OUTPUTS: usize = Share::Column as usize + 1;
/// This output says whether a phrase is in a table of contents.
pub(super) const IN_CONTENTS: usize = PHRASE_OUTPUTS + SLOTS * PAIR_OUTPUTS;
/// Those that the second version of the features had.
pub(super) const SECOND_VERSION: usize = IN_CONTENTS + 1;
pub(super) const OUTPUTS: usize = SECOND_VERSION + Part::COUNT;

/// What a phrase may be to its table. A model of the second version has the log-odds 0 for each.
#[derive(Clone, Copy, PartialEq, EnumCount)]
pub(super) enum Part {
    SectionRow,
    TotalRow,
    NoteRow,
    SecondHeaderRow,
    CaptionAbove,
    CaptionBelow,
    NoteBelow,
}

impl Part {
    pub(super) fn output(self) -> usize {
        SECOND_VERSION + self as usize
    }
}

/// Of one network or more.
pub(super) fn mean_odds(networks: &[impl Predictor], features: &Matrix, links: &Links) -> Matrix {
    let mut mean = None;
    for network in networks {
        let odds = network.predict(features, links).mapv_into(bounded);
        let mean = mean.get_or_insert_with(|| Matrix::zeros(odds.dim()));
        mean.scaled_add(1.0 / networks.len() as f32, &odds);
    }
    mean.unwrap_or_default()
}

fn bounded(odds: f32) -> f32 {
    if odds.is_nan() { -MAX_LOG_ODDS } else { odds.clamp(-MAX_LOG_ODDS, MAX_LOG_ODDS) }
}

impl OfPhrase {
    pub(super) fn spans(axis: Axis) -> Self {
        if axis == Axis::Y { Self::SpansRows } else { Self::SpansColumns }
    }
}

impl Share {
    pub(super) fn strip(axis: Axis) -> Self {
        if axis == Axis::Y { Self::Row } else { Self::Column }
    }

    pub(super) fn output(self, slot: usize) -> usize {
        PHRASE_OUTPUTS + slot * PAIR_OUTPUTS + self as usize
    }
}

pub(super) struct Logits {
    pub phrases: Vec<Phrase>,
    links: Links,
    odds: Matrix,
    /// By phrase: the pixel model's log-odds that it is in a table. Empty unless the page is an image.
    pixel_odds: Vec<f32>,
}

impl Logits {
    pub(super) fn new(layout: &Layout, phrases: Vec<Phrase>, networks: &[impl Predictor]) -> Self {
        let mut links = link(&phrases);
        let features = phrase_features(layout, &phrases, &links);
        let odds = mean_odds(networks, &features, &links);
        links.orders.clear();
        Self { phrases, links, odds, pixel_odds: Vec::new() }
    }

    /// Of one network's `odds`.
    pub(super) fn of_odds(phrases: Vec<Phrase>, links: Links, odds: Matrix) -> Self {
        Self { phrases, links, odds: odds.mapv_into(bounded), pixel_odds: Vec::new() }
    }

    /// Of one-word phrases with their log-odds of being in a table, and of sharing one.
    #[cfg(test)]
    pub(super) fn stated(words: &[(Rect, f32)], share: impl Fn(usize, usize) -> f32) -> Self {
        let phrase =
            |(word, (area, _)): (usize, &(_, f32))| Phrase { area: *area, words: vec![word] };
        let phrases: Vec<Phrase> = words.iter().enumerate().map(phrase).collect();
        let (links, mut odds) = (link(&phrases), Matrix::zeros((words.len(), OUTPUTS)));
        for (phrase, (_, in_table)) in words.iter().enumerate() {
            odds[[phrase, OfPhrase::InTable as usize]] = *in_table;
            odds[[phrase, Part::SectionRow.output()]] = -5.0;
            for slot in 0..SLOTS {
                let other = links.neighbor(slot, phrase).unwrap_or(phrase);
                odds[[phrase, Share::Table.output(slot)]] = share(phrase, other);
            }
        }
        Self { phrases, links, odds, pixel_odds: Vec::new() }
    }

    /// Takes in what the pixel model has said of the page's `words`.
    pub(super) fn hear_pixel_model(&mut self, words: &[Word]) {
        let odds_of = |phrase: &Phrase| {
            let told = phrase.words.iter().filter_map(|&word| words[word].table_probability);
            median(told).map_or(0.0, |chance| {
                (chance / (1.0 - chance)).ln().clamp(-MAX_PIXEL_ODDS, MAX_PIXEL_ODDS)
            })
        };
        self.pixel_odds = self.phrases.iter().map(odds_of).collect();
    }

    pub(super) fn is_of_image(&self) -> bool {
        self.pixel_odds.iter().any(|odds| *odds != 0.0)
    }

    /// The pixel model's log-odds that the median of `phrases` is in a table.
    pub(super) fn pixel_odds_of(&self, phrases: &[usize]) -> Option<f32> {
        median(phrases.iter().filter_map(|&phrase| self.pixel_odds.get(phrase).copied()))
    }

    pub(super) fn area(&self, phrase: usize) -> Rect {
        self.phrases[phrase].area
    }

    pub(super) fn center(&self, phrase: usize, axis: Axis) -> f32 {
        axis.view(self.area(phrase)).center_y()
    }

    pub(super) fn hull(&self, phrases: impl IntoIterator<Item = usize>) -> Option<Rect> {
        Rect::hull(phrases.into_iter().map(|phrase| self.area(phrase)))
    }

    pub(super) fn words_of(&self, phrases: &[usize]) -> Vec<usize> {
        phrases.iter().flat_map(|&phrase| &self.phrases[phrase].words).copied().collect()
    }

    /// Log-odds.
    pub(super) fn of(&self, phrase: usize, question: OfPhrase) -> f32 {
        self.odds[[phrase, question as usize]]
    }

    /// The mean log-odds of `phrases`. `None` if there are none, or the networks have not learned it.
    pub(super) fn of_part(&self, phrases: &[usize], part: Part) -> Option<f32> {
        let odds = |&phrase: &usize| self.odds.get([phrase, part.output()]);
        let sum: f32 = phrases.iter().filter_map(odds).sum();
        (sum != 0.0).then(|| sum / phrases.len() as f32)
    }

    pub(super) fn sum(&self, phrases: &[usize], question: OfPhrase) -> f32 {
        phrases.iter().map(|&phrase| self.of(phrase, question)).sum()
    }

    /// Log-odds, by what counts as a table.
    pub(super) fn in_table(&self, phrase: usize, values: Values) -> f32 {
        let seen = self.pixel_odds.get(phrase).copied().unwrap_or(0.0);
        let odds = self.of(phrase, OfPhrase::InTable) + values.pixel_weight * seen;
        if values.contents > 0.5 { odds.max(self.odds[[phrase, IN_CONTENTS]]) } else { odds }
    }

    /// Each neighbour of `phrase` once, with the log-odds of `question`.
    pub(super) fn pairs(
        &self,
        phrase: usize,
        question: Share,
    ) -> impl Iterator<Item = (usize, f32)> {
        let neighbor = move |slot: usize| self.links.neighbor(slot, phrase);
        let distinct =
            (0..SLOTS).filter(move |&slot| slot == 0 || neighbor(slot) != neighbor(slot - 1));
        distinct.filter_map(move |slot| {
            Some((neighbor(slot)?, self.odds[[phrase, question.output(slot)]]))
        })
    }
}
