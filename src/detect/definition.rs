//! What a method must provide.

use std::any::Any;
use std::fmt::Debug;
use std::sync::Arc;

use super::joins::{PageBreak, Verdict};
use super::{Parameter, Settings};
use crate::error::{Error, Result};
use crate::neural::tensors::Tensors;
use crate::page::{Page, Rect, Table};

pub(crate) struct Definition {
    pub parameters: &'static [Parameter],
    pub kind: Kind,
}

pub(crate) enum Kind {
    /// It learns nothing. Tables that it gives without cells are decomposed by Wang's method.
    Fixed(fn(&Page, &Settings) -> Vec<Table>),
    Learns(Learning),
}

type Opened = Result<Arc<dyn Learned>>;

pub(crate) struct Learning {
    /// The newest version of its features. Model files record the one that they were trained on.
    pub features: u32,
    /// Reads its part of a model file.
    pub parse: fn(&str) -> Opened,
    /// Reads what [`Learned::tensors`] gave, if the method has any.
    pub of_tensors: Option<fn(Tensors) -> Opened>,
    pub train: fn(Training) -> Result<Arc<dyn Learned>>,
    pub fine_tunes: bool,
}

/// What the user asks of a training run.
#[derive(Clone, Debug, Default)]
pub(crate) struct Schedule {
    pub seed: u64,
    /// Passes over the pages; by default it follows from their number.
    pub epochs: Option<usize>,
    /// Set by `adapt`: so many of the first pages are marked up as the user does it, and the rest as
    /// the generator does.
    pub users_pages: Option<usize>,
}

/// One training run, which may read its pages once.
pub(crate) struct Training<'a> {
    pub pages: &'a mut dyn Iterator<Item = Page>,
    pub settings: &'a Settings,
    /// What the same method has learned before, if it is to be fine-tuned.
    pub initial: Option<&'a dyn Learned>,
    pub schedule: &'a Schedule,
    /// Gets steps done and steps in all.
    pub progress: &'a (dyn Fn(u64, u64) + Sync),
}

/// The learned part of a method.
pub(crate) trait Learned: Any + Debug + Send + Sync {
    /// The page is upright, straight and of a bounded size.
    fn find_tables(&self, page: &Page, settings: &Settings, cache: &mut StageCache) -> Vec<Table>;

    /// The one table that all the words of such a page make. `None` leaves that to Wang's method.
    fn decompose(&self, _crop: &Page, _: &Settings) -> Option<Table> {
        None
    }

    /// `None` leaves that to the built-in model.
    fn judge_break(&self, _: &PageBreak) -> Option<Verdict> {
        None
    }

    fn to_json(&self) -> serde_json::Result<String>;

    /// All that it has learned, if that is matrices.
    fn tensors(&self) -> Option<Tensors> {
        None
    }

    /// The version of the features that it was trained on.
    fn features(&self) -> u32 {
        1
    }

    /// Trains on from here. The result has the same version of the features.
    fn fine_tuned(&self, _: Training) -> Result<Arc<dyn Learned>> {
        Err(Error::usage("this method cannot be fine-tuned").hint("train it from nothing"))
    }

    /// The weighted mean with `other`, which has the weight `share` and was fine-tuned from the same
    /// start. `None` if the method or `other` does not allow that.
    fn blended(&self, _other: &dyn Learned, _share: f32) -> Option<Arc<dyn Learned>> {
        None
    }

    fn explain(&self, _: &Page, _: &Settings) -> Vec<Picture> {
        Vec::new()
    }
}

/// What a method's stages made of one page, kept so that `tune` can start from a later stage.
pub(crate) trait Stages: Any + Send + Sync {
    /// Drops what depends on a parameter of this stage, which by default is nothing.
    fn forget_from(&mut self, _stage: u8) {}
}

#[derive(Default)]
pub(crate) struct StageCache(pub(super) Option<Box<dyn Stages>>);

impl StageCache {
    /// One cache serves one detector, so it never holds another type.
    pub(super) fn get_or_insert_with<T: Stages>(&mut self, make: impl FnOnce() -> T) -> &mut T {
        let stages: &mut dyn Any = &mut **self.0.get_or_insert_with(|| Box::new(make()));
        stages.downcast_mut().expect("a cache serves one method")
    }
}

/// What a box in a [`Picture`] stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Text,
    Blank,
    Table,
    Rejected,
    Cell,
}

/// One stage's result, in the page's units.
pub(crate) struct Picture {
    pub stage: &'static str,
    pub marks: Vec<(Mark, Rect)>,
}
