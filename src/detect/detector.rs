//! One method, ready to run: its settings and what it has learned.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::views::{Find, find_in_views};
use super::{Method, Settings, hu, shin, statistical, wang, wasserman};
use crate::error::{Error, Result};
use crate::page::{Page, Table, Turn};

/// A method with its learned part, if it has one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Learned {
    Statistical(Arc<statistical::Learned>),
    Wang(Arc<wang::Learned>),
    Hu,
    Wasserman,
    Shin,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Detector {
    pub learned: Learned,
    pub settings: Settings,
}

/// The results of one detector's stages on one page, for each of its views.
#[derive(Default)]
pub(crate) struct Cache(BTreeMap<usize, Stages>);

#[derive(Default)]
struct Stages {
    /// The page's words that the view showed.
    words: Vec<usize>,
    statistical: Option<statistical::Analysis>,
    wang: wang::Stages,
}

impl Cache {
    /// Drops what depends on a parameter of this stage. After retraining, drop the whole cache.
    pub(crate) fn forget_from(&mut self, stage: u8) {
        self.0.values_mut().for_each(|stages| stages.wang.forget_from(stage));
    }

    fn of_view(&mut self, number: usize, words: &[usize]) -> &mut Stages {
        let stages = self.0.entry(number).or_default();
        if stages.words != words {
            *stages = Stages { words: words.to_vec(), ..Stages::default() };
        }
        stages
    }
}

impl Detector {
    pub(crate) fn method(&self) -> Method {
        match self.learned {
            Learned::Statistical(_) => Method::Statistical,
            Learned::Wang(_) => Method::Wang,
            Learned::Hu => Method::Hu,
            Learned::Wasserman => Method::Wasserman,
            Learned::Shin => Method::Shin,
        }
    }

    /// The same detector with some parameters changed.
    pub(crate) fn with(&self, changes: &Settings) -> Result<Self> {
        self.method().check(changes)?;
        let mut changed = self.clone();
        changed.settings.extend(changes.clone());
        Ok(changed)
    }

    /// Reads only the page's words, rules and fills.
    pub(crate) fn detect(&self, page: &Page) -> Vec<Table> {
        find_straightened(page, &mut |_, _, view| self.detect_view(view, &mut Stages::default()))
    }

    pub(crate) fn detect_cached(&self, page: &Page, cache: &mut Cache) -> Vec<Table> {
        find_straightened(page, &mut |number, words, view| {
            self.detect_view(view, cache.of_view(number, words))
        })
    }

    fn detect_view(&self, page: &Page, cache: &mut Stages) -> Vec<Table> {
        let settings = &self.settings;
        let with_cells = |tables: Vec<Table>| {
            let decomposed = |table: Table| {
                if !table.cells.is_empty() {
                    return table;
                }
                Table { confidence: table.confidence, ..wang::decompose(page, table.bounds) }
            };
            tables.into_iter().map(decomposed).collect()
        };
        match &self.learned {
            Learned::Statistical(learned) => {
                let analysis =
                    cache.statistical.get_or_insert_with(|| statistical::analyse(page, learned));
                statistical::find_tables(page, analysis, settings)
            }
            Learned::Wang(learned) => wang::find_tables(page, learned, settings, &mut cache.wang),
            Learned::Hu => with_cells(hu::find_tables(page, settings)),
            Learned::Wasserman => with_cells(wasserman::find_tables(page, settings)),
            Learned::Shin => with_cells(shin::find_tables(page, settings)),
        }
    }

    /// A picture of each stage of `wang`. The other methods have none.
    pub(crate) fn explain(&self, page: &Page) -> Vec<wang::Picture> {
        match &self.learned {
            Learned::Wang(learned) => wang::explain(page, learned, &self.settings),
            _ => Vec::new(),
        }
    }
}

/// Finds tables on the page without its skew and with square pixels, and takes them back.
fn find_straightened(page: &Page, find: &mut Find) -> Vec<Table> {
    let (mut tables, turn) = if let Some(aspect) = page.pixel_aspect {
        (find_straightened(&page.clone().with_square_pixels(), find), Turn::stretching(aspect))
    } else if let Some(turn) = Turn::straightening(page) {
        (find_in_views(&turn.page(page.clone()), find), turn)
    } else {
        return find_in_views(page, find);
    };
    tables.iter_mut().for_each(|table| turn.reversed().table(table));
    tables
}

impl Method {
    /// Refuses a name that the method does not declare, and a value outside its range.
    pub(crate) fn check(self, settings: &Settings) -> Result<()> {
        for (name, value) in settings {
            let parameter = self.parameter(name)?;
            if !(parameter.min..=parameter.max).contains(value) {
                return Err(Error::usage(format!("{name} cannot be {value}"))
                    .hint(format!("give a value from {} to {}", parameter.min, parameter.max)));
            }
        }
        Ok(())
    }
}
