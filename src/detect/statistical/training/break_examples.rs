//! Page breaks whose verdicts are known, and the training of the break network on them.

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use super::super::breaks::{CUTS_ROW, FEATURES, GOES_ON, OUTPUTS, break_features};
use super::super::network::{Links, Network, feature_matrix};
use super::super::networks::BREAKS;
use super::cutting;
use super::examples::Example;
use super::targets::Targets;
use super::trainer::gradient_of;
use crate::detect::joins::{End, PageBreak, Side, UprightPage, Verdict, repeated_rows};
use crate::neural::{Optimizer, share_of_rate};
use crate::page::Page;

/// With fewer tables that truly run over a page, the built-in network is the better judge.
const MIN_LINKS: usize = 300;
const MAX_EXAMPLES: usize = 100_000;
/// The chance that two pages that have nothing to do with each other are an example. They are easy.
const UNRELATED: f64 = 0.2;
/// The chance that a cut table is also followed by one that differs from it only in its header.
const TWIN: f64 = 0.3;
const STEPS: usize = 3000;
const BATCH: usize = 256;
const RATE: f32 = 0.003;

#[derive(Default)]
pub(super) struct BreakExamples {
    examples: Vec<(Vec<f32>, Verdict)>,
    /// How many of them are between pages whose labels link their tables.
    links: usize,
    /// The table that ends the last page, and the part with which that began.
    open: Option<[End; 2]>,
}

impl BreakExamples {
    /// Takes each page of the truth in turn, upright. Gives the halves of a page whose table it has cut.
    pub(super) fn add(&mut self, page: &Page, rng: &mut impl Rng) -> Option<[Page; 2]> {
        if self.examples.len() >= MAX_EXAMPLES {
            return None;
        }
        self.add_break_before(page, rng);
        let mut halves = None;
        for verdict in [Verdict::TwoTables, Verdict::WithinRow, Verdict::BetweenRows] {
            let places = cutting::places(page, verdict, rng);
            let Some(pages) = cutting::cut(page, &places, verdict, rng) else { continue };
            if let (Some(earlier), Some(later)) =
                (end(&pages[0], Side::Bottom), end(&pages[1], Side::Top))
            {
                if verdict == Verdict::BetweenRows
                    && rng.random_bool(TWIN)
                    && let Some(twin) = twin_with_other_header(page, rng)
                    && repeated_rows(&earlier, &twin) == 0
                {
                    self.add_example(&earlier, earlier.clone(), twin, Verdict::TwoTables);
                }
                self.add_example(&earlier.clone(), earlier, later, verdict);
            }
            if verdict != Verdict::TwoTables && (halves.is_none() || rng.random()) {
                halves = Some(pages);
            }
        }
        halves
    }

    fn add_break_before(&mut self, page: &Page, rng: &mut impl Rng) -> Option<()> {
        let open = self.open.take();
        let upright = UprightPage::of(page).filter(|_| !page.tables.is_empty())?;
        let (top, bottom) = (End::of(&upright, Side::Top)?, End::of(&upright, Side::Bottom)?);
        let mut start = bottom.clone();
        if let Some([first, last]) = open {
            match top.table.continues.clone().filter(|link| link.page == last.on.page.id) {
                Some(link) => {
                    let verdict =
                        if link.cut_row { Verdict::WithinRow } else { Verdict::BetweenRows };
                    let is_only_table = top.index == bottom.index;
                    self.add_example(&first, last, top, verdict);
                    self.links += 1;
                    // The same sender's next paper would look just like this one.
                    if is_only_table && !bottom.table.continued {
                        let again = End { side: Side::Top, ..first.clone() };
                        self.add_example(&first, bottom.clone(), again, Verdict::TwoTables);
                    }
                    if is_only_table {
                        start = first;
                    }
                }
                None if !last.table.continued && rng.random_bool(UNRELATED) => {
                    self.add_example(&first, last, top, Verdict::TwoTables);
                }
                None => {}
            }
        }
        self.open = Some([start, bottom]);
        Some(())
    }

    fn add_example(&mut self, first: &End, earlier: End, later: End, verdict: Verdict) {
        if let Some(at) = PageBreak::new(first, earlier, later) {
            self.examples.push((break_features(&at).into_iter().collect(), verdict));
        }
    }

    /// `None` if there are too few.
    pub(super) fn network(&self, rng: &mut impl Rng) -> Option<Network> {
        if self.links < MIN_LINKS {
            return None;
        }
        let mut network = Network::new(BREAKS, rng);
        let mut optimizer = Optimizer::new(&network.layers);
        for step in 0..STEPS {
            let (mut values, mut targets) = (Vec::new(), Targets::new(BATCH, OUTPUTS));
            for node in 0..BATCH {
                let (features, verdict) = self.examples.choose(rng)?;
                let goes_on = *verdict != Verdict::TwoTables;
                values.extend(features);
                targets.set(node, GOES_ON, Some(goes_on), 1.0);
                targets.set(node, CUTS_ROW, goes_on.then_some(*verdict == Verdict::WithinRow), 1.0);
            }
            let features = feature_matrix(BATCH, FEATURES, values);
            let gradient =
                gradient_of(&network, &Example { features, links: Links::default(), targets });
            optimizer.step(&mut network.layers, gradient, RATE * share_of_rate(step, STEPS));
        }
        Some(network)
    }
}

/// The only table of `page` at the top of a page, with the words of its header spelt backwards. The
/// tables of one document often have the same columns, which those of two generated pages never do.
fn twin_with_other_header(page: &Page, rng: &mut impl Rng) -> Option<End> {
    let [table] = &page.tables[..] else { return None };
    let [_, mut twin] = cutting::cut(page, &[table.bounds.y0 - 1.0], Verdict::TwoTables, rng)?;
    let mut table = twin.tables.pop().filter(|table| table.header_count() > 0)?;
    let header_rows = table.header_count();
    for cell in table.cells.iter_mut().filter(|cell| cell.row < header_rows) {
        for &word in &cell.words {
            let text = twin.words[word].text.as_mut()?;
            let mut letters = text.chars();
            // The first stays, since a capital says something of a header.
            *text = letters.next().into_iter().chain(letters.rev()).collect();
        }
        cell.read_words(&twin);
    }
    twin.tables.push(table);
    end(&twin, Side::Top)
}

fn end(page: &Page, side: Side) -> Option<End> {
    End::of(&UprightPage::of(page)?, side)
}
