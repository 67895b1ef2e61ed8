//! What a name in a formula means: a definition, a field, an id or one of the built-in names.

use super::datum::Datum;
use super::file::{Definitions, Node};
use super::formula::Formula;
use super::sheet::{Axis, Owner, Place, Sheet, TABLE};
use super::tree::ROOT;
use crate::error::{Error, Result};
use crate::synth::logical::{Number, Value};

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

impl<'g> Sheet<'g, '_, '_> {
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
    pub(super) fn look_up(&mut self, name: &'g str, place: Place) -> Result<Datum<'g>> {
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
                if self.is_remembered(owner, name) {
                    return self.remember(owner, name, &definition.0, TABLE).map(Some);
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
    pub(super) fn field(
        &mut self,
        owner: &'g Formula,
        name: &'g str,
        place: Place,
    ) -> Result<Datum<'g>> {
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
}
