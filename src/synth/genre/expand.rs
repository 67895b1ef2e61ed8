//! Turns a genre's nodes into the rows and columns of one table.

use std::cmp::Ordering;

use rand::seq::SliceRandom;

use super::datum::Datum;
use super::file::{Expression, Node, Order, Share};
use super::formula::{Formula, Function, Operator};
use super::functions::count_of;
use super::sheet::{Axis, Place, Sheet, TABLE};
use crate::error::{Error, Result};
use crate::synth::distribution::{Chance, sample_weighted};

/// Rows or columns with their groups, and the entries that were tried for them. Four pages hold far fewer.
const MAX_INSTANCES: usize = 20_000;
/// The most repeats of one node.
const MAX_REPEATS: usize = 1000;
/// Groups and parts within each other. This also ends a part that uses itself.
const MAX_NESTING: usize = 24;

/// Where nodes are being added.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub axis: Axis,
    pub parent: usize,
    pub nesting: usize,
}

impl Site {
    fn place(self) -> Place {
        TABLE.moved(self.axis, self.parent)
    }
}

impl<'g> Sheet<'g, '_, '_> {
    pub(super) fn expand_all(
        &mut self,
        nodes: impl IntoIterator<Item = &'g Node>,
        site: Site,
    ) -> Result<()> {
        for node in nodes {
            let chance = match node.chance {
                Some(Share(chance)) if chance < 1.0 => chance * self.scale(site.axis).min(1.0),
                _ => 1.0,
            };
            if self.sampler.draw(&Chance(chance)) && self.holds(&node.when, site.place())? {
                self.expand(node, site)?;
            }
        }
        Ok(())
    }

    fn scale(&self, axis: Axis) -> f32 {
        let extent = self.setting.extent;
        if axis == Axis::Rows { extent.rows } else { extent.columns }
    }

    pub(super) fn holds(
        &mut self,
        condition: &'g Option<Expression>,
        place: Place,
    ) -> Result<bool> {
        condition
            .as_ref()
            .map_or(Ok(true), |condition| Ok(self.evaluate(&condition.0, place)?.is_true()))
    }

    /// One of `choices` by weight, among those whose condition holds.
    pub(super) fn choose<T>(
        &mut self,
        choices: &'g [T],
        terms: fn(&'g T) -> (Option<f32>, &'g Option<Expression>),
        place: Place,
    ) -> Result<Option<&'g T>> {
        let mut open = Vec::new();
        for choice in choices {
            let (weight, condition) = terms(choice);
            let weight = weight.unwrap_or(1.0);
            if weight > 0.0 && self.holds(condition, place)? {
                open.push((choice, weight));
            }
        }
        Ok((!open.is_empty()).then(|| sample_weighted(open.iter().copied(), &mut self.sampler.rng)))
    }

    fn expand(&mut self, node: &'g Node, site: Site) -> Result<()> {
        if site.nesting == MAX_NESTING {
            return Err(Error::new(format!("groups and parts lie over {MAX_NESTING} deep"))
                .hint("see whether a part uses itself"));
        }
        let inner = Site { nesting: site.nesting + 1, ..site };
        if node.is_choice() {
            return self.expand_within(node, inner);
        }
        let instances = match node.id.as_deref().filter(|_| node.same) {
            Some(id) => self.for_whole_document(id, |sheet| sheet.instances_of(node, site))?,
            None if node.same => return Err(Error::new("a node with `same` needs an `id`")),
            None => self.instances_of(node, site)?,
        };
        for (position, &index) in instances.iter().enumerate() {
            let instance = &mut self.tree_mut(site.axis).instances[index];
            (instance.position, instance.repeats) = (position, instances.len());
        }
        let is_group = !node.children.is_empty() || !node.one_of.is_empty() || node.part.is_some();
        let mut kept = Vec::new();
        for index in instances {
            self.tree_mut(site.axis).attach(index);
            self.expand_within(node, Site { parent: index, ..inner })?;
            // A group of columns that is left with none would show as one column.
            if is_group
                && site.axis == Axis::Columns
                && node.value.is_none()
                && self.columns[index].children.is_empty()
            {
                self.columns.instances[site.parent].children.pop();
            } else {
                kept.push(index);
            }
        }
        if let Some(key) = &node.sort {
            self.sort(&mut kept, &key.0, site.axis)?;
        }
        self.tree_mut(site.axis).order(site.parent, &kept);
        Ok(())
    }

    fn expand_within(&mut self, node: &'g Node, site: Site) -> Result<()> {
        if let Some(chosen) =
            self.choose(&node.one_of, |choice| (choice.weight, &choice.when), site.place())?
        {
            self.expand(chosen, site)?;
        }
        if let Some(name) = &node.part {
            let part = self.files.iter().find_map(|file| file.parts.get(name));
            self.expand_all(
                part.ok_or_else(|| Error::new(format!("there is no part `{name}` to use")))?,
                site,
            )?;
        }
        let mut children: Vec<&Node> = node.children.iter().collect();
        if node.shuffle {
            children.shuffle(&mut self.sampler.rng);
        }
        self.expand_all(children, site)
    }

    fn sort(&mut self, instances: &mut [usize], key: &'g Formula, axis: Axis) -> Result<()> {
        let mut keyed: Vec<(Datum, usize)> = Vec::new();
        for &index in &*instances {
            let key = self.evaluate_plain(key, TABLE.moved(axis, index))?;
            // Keys of mixed kinds have no total order, which the library's sort would insist on.
            let place =
                keyed.partition_point(|(other, _)| other.compare(&key) != Some(Ordering::Greater));
            keyed.insert(place, (key, index));
        }
        for (slot, (_, index)) in instances.iter_mut().zip(keyed) {
            *slot = index;
        }
        Ok(())
    }

    /// They are not attached yet.
    fn instances_of(&mut self, node: &'g Node, site: Site) -> Result<Vec<usize>> {
        let count = self.count(node, site)?;
        let Some(each) = &node.each else {
            return (0..count.unwrap_or(1)).map(|_| self.create(node, site, None)).collect();
        };
        let list = self.evaluate(&each.0, site.place())?;
        let entries = self.entries(list.clone());
        let count = count.unwrap_or(entries.len());
        if node.order != Order::Repeating {
            return self.instances_for(node, site, &entries, count);
        }
        let mut instances = Vec::new();
        for _ in 0..count {
            // Picked anew, an entry draws its fields anew.
            let entries = self.entries(list.clone());
            instances.extend(self.instances_for(node, site, &entries, 1)?);
        }
        Ok(instances)
    }

    /// For up to `count` of `entries`.
    fn instances_for(
        &mut self,
        node: &'g Node,
        site: Site,
        entries: &[Datum<'g>],
        count: usize,
    ) -> Result<Vec<usize>> {
        let candidates = match node.order {
            Order::First => Vec::from_iter(0..entries.len()),
            Order::Consecutive => Vec::from_iter(
                self.sampler.between(0..=entries.len().saturating_sub(count))..entries.len(),
            ),
            Order::Listed | Order::Random | Order::Repeating => {
                self.shuffled(entries, site.place())?
            }
        };
        let mut chosen = Vec::new();
        for candidate in candidates {
            if chosen.len() == count {
                break;
            }
            let index = self.create(node, site, Some(entries[candidate].clone()))?;
            if self.holds(&node.filter, TABLE.moved(site.axis, index))? {
                chosen.push((candidate, index));
            }
        }
        if node.order == Order::Listed {
            chosen.sort_unstable();
        }
        Ok(chosen.into_iter().map(|(_, index)| index).collect())
    }

    fn create(&mut self, node: &'g Node, site: Site, entry: Option<Datum<'g>>) -> Result<usize> {
        let tree = self.tree_mut(site.axis);
        if tree.instances.len() == MAX_INSTANCES {
            return Err(Error::new(format!("the table has over {MAX_INSTANCES} rows or columns"))
                .hint("lower a `count`"));
        }
        Ok(tree.create(Some(node), site.parent, entry))
    }

    /// A count that is drawn between two bounds shrinks with the table, though never below the
    /// lower bound. It passes the upper one only if its node `grows`.
    fn count(&mut self, node: &'g Node, site: Site) -> Result<Option<usize>> {
        let Some(Expression(formula)) = &node.count else { return Ok(None) };
        let counted = |sheet: &mut Self, formula| {
            let count = sheet.evaluate(formula, site.place()).and_then(|count| {
                match count.number()?.value {
                    negative @ ..0.0 => Err(Error::new(format!("is {negative}"))
                        .hint("write `4..7` for a draw from 4 to 7")),
                    _ => count_of(&count),
                }
            });
            count.map_err(|error| error.at("`count`"))
        };
        let drawn = counted(self, formula)?;
        if drawn > MAX_REPEATS {
            return Err(Error::new(format!("a `count` of {drawn} is over {MAX_REPEATS}")));
        }
        let least = match formula {
            Formula::Operation(Operator::Between, low, _) => counted(self, low)?,
            Formula::Call(Function::Spread, bounds) => counted(self, &bounds[0])?,
            _ => drawn,
        };
        let scale = self.scale(site.axis);
        let scale = if node.grows { scale } else { scale.min(1.0) };
        Ok(Some(((drawn as f32 * scale).round() as usize).clamp(least.min(drawn), MAX_REPEATS)))
    }
}
