//! Evaluates a genre's formulas for one table. A name is worked out once, when it is first needed,
//! so every cell that uses it sees the same draw.

use std::hash::BuildHasher;

use rand::SeedableRng;
use rand::seq::IndexedRandom;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::datum::{Datum, Picked};
use super::file::{Definitions, GenreFile, Node};
use super::formula::{Formula, Operator, Piece, Text};
use super::list::{Item, List};
use super::source::Genre;
use super::tree::{ROOT, Tree};
use crate::error::{Error, Result};
use crate::synth::content::{Sampler, normalized};
use crate::synth::distribution::Rng;
use crate::synth::language::Language;
use crate::synth::logical::{Entry, Formatter, Number, Value};

/// The names that every genre has. `docs/genres.md` describes them.
pub(super) const BUILT_IN_NAMES: [&str; 10] = [
    "blank",
    "none",
    "label",
    "position",
    "repeats",
    "today",
    "currency",
    "table",
    "share_heading",
    "negative_brackets",
];
/// Formulas within formulas. More would overflow the stack of a thread.
const MAX_DEPTH: usize = 240;
/// Formulas for one table: a thousand times what the largest built-in one needs, and about a second.
const MAX_STEPS: usize = 20_000_000;
/// A page of small type holds fewer.
const MAX_TEXT_BYTES: usize = 20_000;
/// Parts the paragraphs of a text.
const LINE_BREAK: &str = " // ";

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
enum Owner {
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
    fn document_rng(&self, key: &str) -> Rng {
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

    fn remember(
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

    /// A definition under `cells` has a value for each row in each series of columns.
    fn of_cells(
        &mut self,
        cells: &'g Definitions,
        name: &'g str,
        place: Place,
    ) -> Result<Option<Datum<'g>>> {
        let Some(definition) = cells.get(name) else { return Ok(None) };
        let place = Place { column: self.columns.series_of(place.column), ..place };
        self.remember(Owner::Cell(place), name, &definition.0, place).map(Some)
    }

    /// What one row or column itself gives this name: under `let`, or as a field of its entry.
    fn of_instance(
        &mut self,
        axis: Axis,
        index: usize,
        name: &'g str,
    ) -> Result<Option<Datum<'g>>> {
        let (instance, place) = (&self.tree(axis)[index], TABLE.moved(axis, index));
        if let Some(definition) = instance.node.and_then(|node| node.definitions.get(name)) {
            return self.remember(Owner::Node(place), name, &definition.0, place).map(Some);
        }
        match instance.entry {
            Some(Datum::Item(picked)) => self.item_field(picked, name, place),
            _ => Ok(None),
        }
    }

    /// A name is sought in the column, then in the row, then in the table. It is blank if none has it.
    fn look_up(&mut self, name: &'g str, place: Place) -> Result<Datum<'g>> {
        for axis in [Axis::Columns, Axis::Rows] {
            let mut index = place.on(axis);
            while let Some(node) = self.tree(axis)[index].node {
                // A group's cells are its own row's, and not its members'.
                let has_cells = axis == Axis::Columns || index == place.row;
                if has_cells && let Some(datum) = self.of_cells(&node.cells, name, place)? {
                    return Ok(datum);
                } else if let Some(datum) = self.of_instance(axis, index, name)? {
                    return Ok(datum);
                } else if node.id.as_deref() == Some(name) {
                    let entry = self.tree(axis)[index].entry.clone();
                    return entry.map_or_else(|| self.label(axis, index), Ok);
                }
                index = self.tree(axis)[index].parent;
            }
        }
        match self.of_table(name, place)? {
            Some(datum) => Ok(datum),
            None => self.built_in(name, place),
        }
    }

    fn of_table(&mut self, name: &'g str, place: Place) -> Result<Option<Datum<'g>>> {
        for layer in 0..self.files.len() {
            let (file, owner) = (self.files[layer], Owner::Node(TABLE));
            if let Some(datum) = self.of_cells(&file.cells, name, place)? {
                return Ok(Some(datum));
            } else if let Some(definition) = file.definitions.get(name) {
                return self.remember(owner, name, &definition.0, TABLE).map(Some);
            } else if let Some(definition) = file.document.get(name) {
                if let Some(Some(datum)) = self.remembered.get(&(owner, name)) {
                    return Ok(Some(datum.clone()));
                }
                let draw = |sheet: &mut Self| sheet.remember(owner, name, &definition.0, TABLE);
                return self.for_whole_document(name, draw).map(Some);
            } else if let Some(list) = file.lists.get(name) {
                return Ok(Some(self.pick(list, &list.root)));
            }
        }
        Ok(None)
    }

    fn built_in(&mut self, name: &str, place: Place) -> Result<Datum<'g>> {
        let formatter = self.setting.formatter;
        let axis = if place.row == ROOT { Axis::Columns } else { Axis::Rows };
        Ok(match name {
            "label" | "position" | "repeats" => {
                let tree = self.tree(axis);
                let repeat = tree.lineage(place.on(axis)).find(|&index| tree[index].is_repeated());
                let index = if name == "label" { Some(place.on(axis)) } else { repeat };
                index
                    .map_or(Ok(None), |index| self.own_property(axis, index, name))?
                    .unwrap_or_default()
            }
            "none" => Value::Missing.into(),
            "today" => Value::Date(self.sampler.today()).into(),
            "currency" => Value::Code(formatter.values.currency.clone()).into(),
            "table" => Value::Words(self.setting.table_name.to_owned()).into(),
            "share_heading" => Value::Words(formatter.share_heading()).into(),
            "negative_brackets" => Datum::Flag(formatter.notation.brackets),
            _ => Datum::Blank,
        })
    }

    fn own_property(&mut self, axis: Axis, index: usize, name: &str) -> Result<Option<Datum<'g>>> {
        let instance = &self.tree(axis)[index];
        Ok(match name {
            "position" => Some(Number::whole(instance.position + 1).into()),
            "repeats" => Some(Number::whole(instance.repeats).into()),
            "label" => Some(self.label(axis, index)?),
            _ => None,
        })
    }

    /// A repeat that has none of its own is labelled with its entry.
    pub(super) fn label(&mut self, axis: Axis, index: usize) -> Result<Datum<'g>> {
        let (instance, place) = (&self.tree(axis)[index], TABLE.moved(axis, index));
        let datum = match instance.node {
            Some(Node { label: Some(label), .. }) => {
                self.remember(Owner::Label(place), "label", &label.0, place)?
            }
            Some(node) if node.part.is_none() && node.one_of.is_empty() => {
                instance.entry.clone().unwrap_or_default()
            }
            _ => Datum::Blank,
        };
        self.plain(datum, place)
    }

    /// `owner` is the id of a row or column, or gives an entry of a list.
    fn field(&mut self, owner: &'g Formula, name: &'g str, place: Place) -> Result<Datum<'g>> {
        if let Formula::Name(id) = owner
            && let Some((axis, index)) = self.find(id, place)
        {
            let is_of_entry = matches!(self.tree(axis)[index].entry,
                Some(Datum::Item(picked)) if picked.list.fields.iter().any(|field| field == name));
            let is_in_cells =
                self.tree(axis)[index].node.is_some_and(|node| node.cells.contains_key(name));
            if !is_in_cells {
                if let Some(datum) = self.of_instance(axis, index, name)? {
                    return Ok(datum);
                } else if is_of_entry {
                    return Ok(Datum::Blank);
                } else if let Some(datum) = self.own_property(axis, index, name)? {
                    return Ok(datum);
                }
            }
            let is_around = self.tree(axis).lineage(place.on(axis)).any(|other| other == index);
            let target =
                if is_around { index } else { self.tree(axis).counterpart(place.on(axis), index) };
            return self.look_up(name, place.moved(axis, target));
        }
        match self.evaluate(owner, place)? {
            Datum::Item(picked) => Ok(self.item_field(picked, name, place)?.unwrap_or_default()),
            Datum::Blank => Ok(Datum::Blank),
            _ => Err(Error::new(format!("`.{name}` follows neither an id nor an entry of a list"))),
        }
    }

    /// The row or column of this id that `place` lies in, or else the nearest.
    fn find(&self, id: &str, place: Place) -> Option<(Axis, usize)> {
        let around = |axis| {
            let tree = self.tree(axis);
            Some((axis, tree.lineage(place.on(axis)).find(|&index| tree[index].id() == Some(id))?))
        };
        let near = |axis| Some((axis, *self.tree(axis).named_near(place.on(axis), id).first()?));
        let axes = [Axis::Rows, Axis::Columns];
        axes.into_iter().find_map(around).or_else(|| axes.into_iter().find_map(near))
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

    fn text(&mut self, text: &'g Text, place: Place) -> Result<Datum<'g>> {
        let language = self.sampler.corpus.language();
        let own = self.genre.translation(text, language).unwrap_or(text);
        let pieces = match &own.synonyms[..] {
            [only] => only,
            synonyms => {
                synonyms.choose(&mut self.document_rng(&text.source)).unwrap_or(&synonyms[0])
            }
        };
        if let [Piece::Slot(formula)] = &pieces[..] {
            return self.evaluate(formula, place);
        }
        let mut written = String::new();
        self.write_pieces(pieces, place, &mut written)?;
        Ok(text_datum(&written.replace(LINE_BREAK, "\n")))
    }

    fn write_pieces(
        &mut self,
        pieces: &'g [Piece],
        place: Place,
        written: &mut String,
    ) -> Result<()> {
        for piece in pieces {
            match piece {
                Piece::Literal(text) => written.push_str(text),
                Piece::Slot(formula) => {
                    let datum = self.evaluate(formula, place)?;
                    self.has_gap |= datum.is_absent();
                    written.push_str(&self.write(datum, place)?);
                }
                Piece::Choice(choices) => {
                    let chosen = &choices[self.sampler.between(0..choices.len())];
                    self.write_pieces(chosen, place, written)?;
                }
            }
            if written.len() > MAX_TEXT_BYTES {
                return Err(Error::new(format!("a text has over {MAX_TEXT_BYTES} bytes")));
            }
        }
        Ok(())
    }

    /// As it stands within a text, where an amount has its currency sign.
    pub(super) fn write(&mut self, datum: Datum<'g>, place: Place) -> Result<String> {
        let (entry, formatter) = (self.entry(datum, place)?, self.setting.formatter);
        let text = match entry.value {
            Value::Number(number) => formatter.number(number, number.is_money()),
            ref value => formatter.write(value),
        };
        // English accounts set the sign apart in their columns, but never within a text.
        let is_english = self.sampler.corpus.language() == Language::En;
        let is_number = matches!(entry.value, Value::Number(_));
        let text = if is_english && is_number { text.replace(" %", "%") } else { text };
        Ok(text + entry.mark.as_deref().unwrap_or_default())
    }

    /// As a cell shows it.
    pub(super) fn entry(&mut self, datum: Datum<'g>, place: Place) -> Result<Entry> {
        match self.plain(datum, place)? {
            Datum::Number(amount) if amount.is_money() && amount.decimals.is_none() => {
                Err(Error::new("an amount is not rounded, so its sums could be off")
                    .hint("put `money(…)` around it"))
            }
            Datum::Number(number) => Ok(Value::Number(number).into()),
            Datum::Flag(flag) => Ok(Value::Tick(flag).into()),
            Datum::Entry(entry) => Ok((*entry).clone()),
            Datum::List(_) => {
                Err(Error::new("a list cannot be printed").hint("use `join` or `bullets`"))
            }
            Datum::Blank | Datum::Item(_) => Ok(Entry::default()),
        }
    }
}

/// Without stray spaces and empty lines, which blank slots leave.
pub(super) fn text_datum<'g>(text: &str) -> Datum<'g> {
    let lines: Vec<String> = text.lines().map(normalized).filter(|line| !line.is_empty()).collect();
    Value::of_text(lines.join("\n")).into()
}
