//! A page's phrases, and what the graph network says of them.

use super::layout::{Layout, Marks};
use super::logits::Logits;
use super::medium::Medium;
use super::network::Predictor;
use super::phrases::{JOIN_WORDS, find_phrases};
use crate::detect::definition::Stages;
use crate::page::Page;

pub(super) struct Analysis {
    pub medium: Medium,
    pub layout: Layout,
    pub logits: Logits,
}

impl Stages for Analysis {}

impl Analysis {
    pub(super) fn new<P: Predictor>(page: &Page, space_network: &P, graph_networks: &[P]) -> Self {
        let medium = Medium::of(page);
        let layout = Layout::new(&Marks::of(&medium.recast(page)));
        let phrases = find_phrases(&layout, space_network, JOIN_WORDS);
        let logits = Logits::new(&layout, phrases, graph_networks);
        Self { medium, layout, logits }
    }
}
