//! One method, ready to run: its settings and what it has learned.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::completion::complete;
use super::definition::{Kind, Learned, Picture, StageCache};
use super::views::{cut_out, find_in_views, find_upright, restore};
use super::{Method, Settings, wang};
use crate::error::Result;
use crate::page::{Page, Rect, Table, Turn};

#[derive(Clone, Debug)]
pub(crate) struct Detector {
    pub method: Method,
    /// Present exactly if the method learns.
    pub learned: Option<Arc<dyn Learned>>,
    pub settings: Settings,
}

/// The results of one detector's stages on one page. Each view has its own, with the words that it showed.
#[derive(Default)]
pub(crate) struct Cache(BTreeMap<usize, (Vec<usize>, StageCache)>);

impl Cache {
    /// Drops what depends on a parameter of this stage. After retraining, drop the whole cache.
    pub(crate) fn forget_from(&mut self, stage: u8) {
        for stages in self.0.values_mut().filter_map(|(_, cache)| cache.0.as_mut()) {
            stages.forget_from(stage);
        }
    }

    fn of_view(&mut self, number: usize, words: &[usize]) -> &mut StageCache {
        let (shown, cache) = self.0.entry(number).or_default();
        if shown != words {
            (*shown, *cache) = (words.to_vec(), StageCache::default());
        }
        cache
    }
}

impl Detector {
    /// The same detector with some parameters changed.
    pub(crate) fn with(&self, changes: &Settings) -> Result<Self> {
        self.method.check(changes)?;
        let mut changed = self.clone();
        changed.settings.extend(changes.clone());
        Ok(changed)
    }

    /// With what it has learned moved by `share` of the way to `other`'s, where [`Learned::blended`] can.
    pub(crate) fn blended(&self, other: &Self, share: f32) -> Self {
        let both = self.learned.as_ref().zip(other.learned.as_deref());
        let blended = both.and_then(|(own, other)| own.blended(other, share));
        Self { learned: blended.or_else(|| self.learned.clone()), ..self.clone() }
    }

    /// Reads only the page's words, rules and fills.
    pub(crate) fn detect(&self, page: &Page) -> Vec<Table> {
        let find =
            &mut |_, _: &[usize], view: &Page| self.detect_view(view, &mut StageCache::default());
        find_straightened(page, &mut |page| find_in_views(page, find))
    }

    pub(crate) fn detect_cached(&self, page: &Page, cache: &mut Cache) -> Vec<Table> {
        let find = &mut |number, words: &[usize], view: &Page| {
            self.detect_view(view, cache.of_view(number, words))
        };
        find_straightened(page, &mut |page| find_in_views(page, find))
    }

    /// The table of all the words whose centres lie in `area`, unless there are none.
    pub(crate) fn detect_in(&self, page: &Page, area: Rect) -> Option<Table> {
        let words = page.words_in(&area);
        let decompose = |crop: &Page| {
            let text = Rect::hull(crop.words.iter().map(|word| word.bounds))?;
            let learned = self.learned.as_ref().and_then(|it| it.decompose(crop, &self.settings));
            Some(learned.unwrap_or_else(|| wang::decompose(crop, text)))
        };
        let crop = cut_out(page, &words, area);
        let table =
            find_straightened(&crop, &mut |crop| Vec::from_iter(find_upright(crop, decompose)))
                .pop()?;
        Some(restore(table, &words, |area| area))
    }

    fn detect_view(&self, page: &Page, cache: &mut StageCache) -> Vec<Table> {
        let with_cells = |table: Table| {
            if !table.cells.is_empty() {
                return table;
            }
            Table { confidence: table.confidence, ..wang::decompose(page, table.bounds) }
        };
        match (&self.method.definition().kind, &self.learned) {
            (Kind::Fixed(find), _) => {
                find(page, &self.settings).into_iter().map(with_cells).collect()
            }
            (Kind::Learns(_), Some(learned)) => learned.find_tables(page, &self.settings, cache),
            (Kind::Learns(_), None) => Vec::new(),
        }
    }

    /// A picture of each stage, if the method draws any.
    pub(crate) fn explain(&self, page: &Page) -> Vec<Picture> {
        self.learned.iter().flat_map(|learned| learned.explain(page, &self.settings)).collect()
    }
}

/// Finds tables on the page as it is flat, without skew and with square pixels, and takes them back.
fn find_straightened(page: &Page, find: &mut dyn FnMut(&Page) -> Vec<Table>) -> Vec<Table> {
    if page.mesh.is_some() {
        let mut tables = find_completed(&page.clone().flattened(), find);
        tables.iter_mut().for_each(|table| page.bend_table(table));
        return tables;
    }
    let (mut tables, turn) = if let Some(aspect) = page.pixel_aspect {
        (find_straightened(&page.clone().with_square_pixels(), find), Turn::stretching(aspect))
    } else if let Some(turn) = Turn::straightening(page) {
        (find_completed(&turn.page(page.clone()), find), turn)
    } else {
        return find_completed(page, find);
    };
    tables.iter_mut().for_each(|table| turn.reversed().table(table));
    tables
}

fn find_completed(page: &Page, find: &mut dyn FnMut(&Page) -> Vec<Table>) -> Vec<Table> {
    let mut tables = find(page);
    complete(&mut tables, page);
    tables
}
