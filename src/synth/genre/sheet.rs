//! Evaluates a genre's formulas for one table. A name is worked out once, when it is first needed,
//! so every cell that uses it sees the same draw.

use std::hash::BuildHasher;

use rand::SeedableRng;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::datum::{Datum, Picked};
use super::file::GenreFile;
use super::formula::{Formula, Operator};
use super::list::{Item, List};
use super::source::Genre;
use super::tree::{ROOT, Tree};
use crate::error::{Error, Result};
use crate::synth::content::Sampler;
use crate::synth::distribution::Rng;
use crate::synth::logical::Formatter;

/// Formulas within formulas. More would overflow the stack of a thread.
const MAX_DEPTH: usize = 240;
/// Formulas for one table: a thousand times what the largest built-in one needs, and about a second.
const MAX_STEPS: usize = 20_000_000;

/// How much of its usual size a table gets, so that it fits its room.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Extent {
    /// Factors on the numbers of repeats. Below 1, optional rows and columns also become rarer.
    pub rows: f32,
    pub columns: f32,
}

impl Default for Extent {
    fn default() -> Self {
        Self { rows: 1.0, columns: 1.0 }
    }
}

/// What a table takes from its page.
#[derive(Clone, Copy)]
pub(crate) struct Setting<'a> {
    pub formatter: Formatter<'a>,
    /// What the running text calls it, such as "Table 3".
    pub table_name: &'a str,
    pub extent: Extent,
}

/// Where a formula is evaluated. The root of a tree stands for no row, or no column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub row: usize,
    pub column: usize,
}

pub(super) const TABLE: Place = Place { row: ROOT, column: ROOT };

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axis {
    Rows,
    Columns,
}

impl Place {
    pub(super) fn on(self, axis: Axis) -> usize {
        if axis == Axis::Rows { self.row } else { self.column }
    }

    pub(super) fn moved(self, axis: Axis, index: usize) -> Self {
        if axis == Axis::Rows {
            Self { row: index, ..self }
        } else {
            Self { column: index, ..self }
        }
    }
}

/// What a remembered value belongs to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Owner {
    Node(Place),
    Cell(Place),
    Label(Place),
    Item(usize),
}

pub(super) struct Sheet<'g, 's, 'c> {
    pub genre: &'g Genre,
    /// The variant, the genre and the files that it includes. An earlier one overrides a later.
    pub files: Vec<&'g GenreFile>,
    pub setting: Setting<'s>,
    pub sampler: &'s mut Sampler<'c>,
    pub rows: Tree<'g>,
    pub columns: Tree<'g>,
    /// Set when a slot of a text had nothing to show.
    pub has_gap: bool,
    /// `None` while a value is being worked out.
    remembered: FxHashMap<(Owner, &'g str), Option<Datum<'g>>>,
    serials: usize,
    depth: usize,
    steps: usize,
}

impl<'g, 's, 'c> Sheet<'g, 's, 'c> {
    pub(super) fn new(
        genre: &'g Genre,
        setting: Setting<'s>,
        sampler: &'s mut Sampler<'c>,
    ) -> Self {
        Self {
            genre,
            files: genre.files.iter().map(|file| &**file).collect(),
            setting,
            sampler,
            rows: Tree::new(),
            columns: Tree::new(),
            has_gap: false,
            remembered: FxHashMap::default(),
            serials: 0,
            depth: 0,
            steps: 0,
        }
    }

    pub(super) fn is_remembered(&self, owner: Owner, name: &'g str) -> bool {
        self.remembered.contains_key(&(owner, name))
    }

    /// Its definitions replace the genre's, also those that were worked out to choose it.
    pub(super) fn add_variant(&mut self, variant: &'g GenreFile) {
        for name in variant.definitions.keys().chain(variant.document.keys()) {
            self.remembered.remove(&(Owner::Node(TABLE), name.as_str()));
        }
        self.files.insert(0, variant);
    }

    pub(super) fn tree(&self, axis: Axis) -> &Tree<'g> {
        if axis == Axis::Rows { &self.rows } else { &self.columns }
    }

    pub(super) fn tree_mut(&mut self, axis: Axis) -> &mut Tree<'g> {
        if axis == Axis::Rows { &mut self.rows } else { &mut self.columns }
    }

    /// Random numbers that are the same in every table of the document that asks by this `key`.
    pub(super) fn document_rng(&self, key: &str) -> Rng {
        Rng::seed_from_u64(FxBuildHasher.hash_one((self.sampler.document_seed, key)))
    }

    pub(super) fn for_whole_document<T>(
        &mut self,
        key: &str,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let rng = self.document_rng(key);
        let own = std::mem::replace(&mut self.sampler.rng, rng);
        let outcome = work(self);
        self.sampler.rng = own;
        outcome
    }

    pub(super) fn evaluate(&mut self, formula: &'g Formula, place: Place) -> Result<Datum<'g>> {
        self.steps += 1;
        if self.depth == MAX_DEPTH || self.steps > MAX_STEPS {
            return Err(Error::new("the formulas lie too deep within each other, or are too many")
                .hint("refer to fewer other cells"));
        }
        self.depth += 1;
        let datum = match formula {
            Formula::Constant(number) => Ok(Datum::Number(*number)),
            Formula::Text(text) => self.text(text, place),
            Formula::Name(name) => self.look_up(name, place),
            Formula::Field(owner, name) => self.field(owner, name, place),
            Formula::Operation(operator, left, right) => {
                self.operation(*operator, left, right, place)
            }
            Formula::Call(function, arguments) => self.call(*function, arguments, place),
        };
        self.depth -= 1;
        datum
    }

    /// The same, with an entry of a list replaced by its name.
    pub(super) fn evaluate_plain(
        &mut self,
        formula: &'g Formula,
        place: Place,
    ) -> Result<Datum<'g>> {
        let datum = self.evaluate(formula, place)?;
        self.plain(datum, place)
    }

    pub(super) fn plain(&mut self, mut datum: Datum<'g>, place: Place) -> Result<Datum<'g>> {
        // An entry's name may itself be picked from another list.
        for _ in 0..MAX_DEPTH {
            let Datum::Item(picked) = datum else { return Ok(datum) };
            datum = self.item_field(picked, &picked.list.fields[0], place)?.unwrap_or_default();
        }
        Err(Error::new("an entry of a list is named after itself"))
    }

    fn operation(
        &mut self,
        operator: Operator,
        left: &'g Formula,
        right: &'g Formula,
        place: Place,
    ) -> Result<Datum<'g>> {
        if matches!(operator, Operator::And | Operator::Or) {
            let first = self.evaluate(left, place)?.is_true();
            let is_decided = first == (operator == Operator::Or);
            return Ok(Datum::Flag(if is_decided {
                first
            } else {
                self.evaluate(right, place)?.is_true()
            }));
        }
        let left = self.evaluate_plain(left, place)?;
        let right = self.evaluate_plain(right, place)?;
        if operator == Operator::Between {
            self.between(&left, &right)
        } else {
            left.operate(operator, &right)
        }
    }

    pub(super) fn remember(
        &mut self,
        owner: Owner,
        name: &'g str,
        formula: &'g Formula,
        place: Place,
    ) -> Result<Datum<'g>> {
        match self.remembered.get(&(owner, name)) {
            Some(Some(datum)) => return Ok(datum.clone()),
            Some(None) => {
                return Err(Error::new(format!("`{name}` depends on itself"))
                    .hint("give one of its uses another name"));
            }
            None => self.remembered.insert((owner, name), None),
        };
        // A gap in a definition is the author's intent, and no reason to leave a sentence out.
        let had_gap = self.has_gap;
        let datum = self.evaluate(formula, place).map_err(|error| error.at(format!("`{name}`")))?;
        self.has_gap = had_gap;
        self.remembered.insert((owner, name), Some(datum.clone()));
        Ok(datum)
    }

    pub(super) fn pick(&mut self, list: &'g List, item: &'g Item) -> Datum<'g> {
        self.serials += 1;
        Datum::Item(Picked { list, item, serial: self.serials })
    }

    /// A field of an entry, or a list within it.
    pub(super) fn item_field(
        &mut self,
        picked: Picked<'g>,
        name: &'g str,
        place: Place,
    ) -> Result<Option<Datum<'g>>> {
        let Picked { list, item, serial } = picked;
        let index = list.fields.iter().position(|field| field == name);
        match index.and_then(|index| item.values.get(index)?.as_ref()) {
            Some(Formula::Constant(number)) => Ok(Some(Datum::Number(*number))),
            Some(formula) => self.remember(Owner::Item(serial), name, formula, place).map(Some),
            None => {
                let within = item.lists.iter().find(|(own, _)| own == name);
                Ok(within.map(|(_, within)| self.pick(list, within)))
            }
        }
    }

    /// The entries of a list, or those under an entry. Any other value is a list of one.
    pub(super) fn entries(&mut self, datum: Datum<'g>) -> Vec<Datum<'g>> {
        match datum {
            Datum::Blank => Vec::new(),
            Datum::List(list) => list.to_vec(),
            Datum::Item(Picked { list, item, .. }) => {
                item.entries.iter().map(|entry| self.pick(list, entry)).collect()
            }
            other => vec![other],
        }
    }
}
