//! No move lowers the log-probability. The networks are untrained and the opinions random, since a
//! good model leaves the optimiser little to do.

use std::sync::Arc;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::super::layout::Layout;
use super::super::logits::Logits;
use super::super::network::Network;
use super::super::networks::GRID;
use super::super::parameters::Values;
use super::terms::Terms;
use super::*;
use crate::page::Rect;

const ROWS: usize = 14;
const COLUMNS: usize = 4;

/// A grid of words with some rules, in which bands of rows are more or less likely to be tables.
fn page(rng: &mut ChaCha8Rng) -> (Layout, Logits) {
    let bands: Vec<f32> = (0..ROWS).map(|_| rng.random_range(-3.0..9.0)).collect();
    let word = |slot: usize| {
        let area = Rect::new(0.0, 0.0, 3.0, 1.0)
            .shifted(6.0 * (slot % COLUMNS) as f32, 2.0 * (slot / COLUMNS) as f32);
        (area, bands[slot / COLUMNS] + rng.random_range(-3.0..3.0))
    };
    let words: Vec<(Rect, f32)> = (0..ROWS * COLUMNS).map(word).collect();
    let across =
        (0..ROWS).map(|row| Rect::new(-1.0, -0.5, 22.0, -0.4).shifted(0.0, 2.0 * row as f32));
    let down = (1..COLUMNS)
        .map(|column| Rect::new(-1.5, -0.5, -1.4, 28.0).shifted(6.0 * column as f32, 0.0));
    let rules = across.chain(down).filter(|_| rng.random_bool(0.7)).collect();
    let pairs: Vec<f32> = (0..2 * ROWS).map(|_| rng.random_range(-4.0..8.0)).collect();
    (Layout::stated(&words, rules), Logits::stated(&words, |a, b| pairs[a / COLUMNS + b / COLUMNS]))
}

#[test]
fn every_move_raises_the_log_probability() {
    let (mut table_moves, mut grid_moves) = (0, 0);
    for seed in 0..30 {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let (layout, logits) = page(rng);
        let networks = [Network::new(GRID, rng)];
        let values = Values { grid_weight: 0.1, rule_weight: 0.0, ..Values::default() };
        let mut history = vec![0.0];
        let mut whole_page = |search: &Search| {
            history.push(search.log_probability_of(&Vec::from_iter(0..search.tables.len())))
        };
        let mut lattices = Lattices::default();
        let search = Search::new(&layout, &logits, &networks, values, &mut lattices);
        let found = optimise(search, &mut whole_page);
        drop(lattices);
        assert!(history.is_sorted_by(|a, b| a < b), "seed {seed}: {history:?}");
        table_moves += history.len() - 1 - found.len();

        for mut scored in found.into_iter().map(|table| Arc::into_inner(table.scored).unwrap()) {
            let lines = [&mut scored.line_odds.y, &mut scored.line_odds.x];
            let odds =
                lines.into_iter().chain(&mut scored.merge_odds.y).chain(&mut scored.merge_odds.x);
            odds.flatten().for_each(|odds| *odds = rng.random_range(-3.0..3.0));
            let (terms, mut history) = (Terms { scored: &scored, values }, Vec::new());
            let (_, best) = terms.optimise(&mut |grid| history.push(terms.log_probability(grid)));
            assert!(history.is_sorted_by(|a, b| a < b), "seed {seed}: {history:?}");
            assert_eq!(history.last(), Some(&best));
            grid_moves += history.len() - 1;
        }
    }
    assert!(table_moves > 5 && grid_moves > 50, "{table_moves} {grid_moves}");
}
