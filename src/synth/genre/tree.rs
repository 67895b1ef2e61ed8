//! The rows or the columns of one table, once every repeat and choice is made.

use super::datum::Datum;
use super::file::{Node, Role};

/// The instance that holds all others, and stands for the table itself.
pub(super) const ROOT: usize = 0;

/// One row or column that a node gave, or one group.
pub(super) struct Instance<'g> {
    /// `None` for the root.
    pub node: Option<&'g Node>,
    pub parent: usize,
    pub children: Vec<usize>,
    /// The entry of the list that it repeats for.
    pub entry: Option<Datum<'g>>,
    /// Among the repeats of its node: its place from 0, and their number.
    pub position: usize,
    pub repeats: usize,
}

pub(super) struct Tree<'g> {
    pub instances: Vec<Instance<'g>>,
    /// Each instance that has an id, with that id.
    named: Vec<(&'g str, usize)>,
}

impl<'g> Instance<'g> {
    pub(super) fn id(&self) -> Option<&'g str> {
        self.node?.id.as_deref()
    }

    pub(super) fn is_repeated(&self) -> bool {
        self.node.is_some_and(Node::is_repeated)
    }

    pub(super) fn role(&self) -> Role {
        self.node.map_or(Role::Item, |node| node.role)
    }

    fn is_like(&self, other: &Self) -> bool {
        self.node.map(std::ptr::from_ref) == other.node.map(std::ptr::from_ref)
    }
}

impl<'g> std::ops::Index<usize> for Tree<'g> {
    type Output = Instance<'g>;

    fn index(&self, index: usize) -> &Instance<'g> {
        &self.instances[index]
    }
}

impl<'g> Tree<'g> {
    pub(super) fn new() -> Self {
        let mut tree = Self { instances: Vec::new(), named: Vec::new() };
        tree.create(None, ROOT, None);
        tree
    }

    /// It knows its parent, but is none of its children until it is attached.
    pub(super) fn create(
        &mut self,
        node: Option<&'g Node>,
        parent: usize,
        entry: Option<Datum<'g>>,
    ) -> usize {
        let children = Vec::new();
        self.instances.push(Instance { node, parent, children, entry, position: 0, repeats: 1 });
        self.instances.len() - 1
    }

    pub(super) fn attach(&mut self, index: usize) {
        let parent = self[index].parent;
        self.instances[parent].children.push(index);
        self.named.extend(self[index].id().map(|id| (id, index)));
    }

    /// Puts the children of `parent` that are among `repeats` into that order, and numbers them.
    pub(super) fn order(&mut self, parent: usize, repeats: &[usize]) {
        let children = &mut self.instances[parent].children;
        let start = children.len() - repeats.len();
        children[start..].copy_from_slice(repeats);
        for (position, &index) in repeats.iter().enumerate() {
            self.instances[index].position = position;
            self.instances[index].repeats = repeats.len();
        }
    }

    /// From `index` upwards, without the root.
    pub(super) fn lineage(&self, index: usize) -> impl Iterator<Item = usize> + Clone {
        std::iter::successors(Some(index), |&index| Some(self[index].parent))
            .take_while(|&index| index != ROOT)
    }

    /// The nearest column from `index` upwards whose cells are drawn apart from all others.
    pub(super) fn series_of(&self, index: usize) -> usize {
        let is_series = |node: &Node| {
            node.is_repeated() || !node.definitions.is_empty() || !node.cells.is_empty()
        };
        self.lineage(index).find(|&index| self[index].node.is_some_and(is_series)).unwrap_or(ROOT)
    }

    /// The repeats under `index`, or else those beside it or beside its nearest ancestor that has any.
    pub(super) fn repeats_near(&self, index: usize) -> Vec<usize> {
        let mut below: Option<usize> = None;
        for group in self.lineage(index).chain([ROOT]) {
            let mut repeats = self.repeats_under(group);
            if let Some(own) = below.filter(|&below| self[below].is_repeated()) {
                repeats.retain(|&other| {
                    self[other].parent == group && self[other].is_like(&self[own])
                });
            }
            if !repeats.is_empty() {
                return repeats;
            }
            below = Some(group);
        }
        Vec::new()
    }

    /// The outermost ones, also within groups that do not repeat.
    fn repeats_under(&self, group: usize) -> Vec<usize> {
        let outermost = |&child: &usize| {
            if self[child].is_repeated() { vec![child] } else { self.repeats_under(child) }
        };
        self[group].children.iter().flat_map(outermost).collect()
    }

    /// The repeat before or after the one that `index` is or lies in.
    pub(super) fn neighbor(&self, index: usize, step: isize) -> Option<usize> {
        let own = self.lineage(index).find(|&index| self[index].is_repeated())?;
        let position = self[own].position.checked_add_signed(step)?;
        let mut fellows = self[self[own].parent].children.iter().copied();
        fellows.find(|&other| self[other].is_like(&self[own]) && self[other].position == position)
    }

    /// The instances with this id in the smallest group around `index` that has any, in their order.
    pub(super) fn named_near(&self, index: usize, id: &str) -> Vec<usize> {
        let all: Vec<usize> =
            self.named.iter().filter(|(own, _)| *own == id).map(|it| it.1).collect();
        if all.len() < 2 {
            return all;
        }
        for group in self.lineage(index).chain([ROOT]) {
            let is_within =
                |other: &usize| group == ROOT || self.lineage(*other).skip(1).any(|it| it == group);
            let mut found: Vec<usize> = all.iter().copied().filter(is_within).collect();
            if !found.is_empty() {
                found.sort_by_cached_key(|&other| self.path(other));
                return found;
            }
        }
        Vec::new()
    }

    /// The place of each of its ancestors among their siblings, from the top.
    fn path(&self, index: usize) -> Vec<Option<usize>> {
        let mut places: Vec<_> = self.lineage(index).map(|index| self.place(index)).collect();
        places.reverse();
        places
    }

    fn place(&self, index: usize) -> Option<usize> {
        self[self[index].parent].children.iter().position(|&child| child == index)
    }

    /// The place within `group` that answers to `index` within its own, as "Week 4" does under each arm.
    pub(super) fn counterpart(&self, index: usize, mut group: usize) -> usize {
        let answers = |child: &&usize| {
            let child = &self[**child];
            let is_same =
                |own: usize| self[own].id() == child.id() && self[own].position == child.position;
            child.id().is_some() && self.lineage(index).any(is_same)
        };
        while let Some(&child) = self[group].children.iter().find(answers) {
            group = child;
        }
        group
    }

    /// For an item, the item above it. For a group, the group of its kind above it.
    pub(super) fn above(&self, index: usize) -> Option<usize> {
        let is_group = !self[index].children.is_empty();
        let answers = |other: &usize| match &self[*other] {
            other if is_group => other.is_like(&self[index]),
            other => other.children.is_empty() && other.role() == Role::Item,
        };
        std::iter::successors(self.previous(index), |&other| self.previous(other)).find(answers)
    }

    /// In reading order.
    fn previous(&self, index: usize) -> Option<usize> {
        let parent = self[index].parent;
        let Some(place) = self.place(index)?.checked_sub(1) else {
            return Some(parent).filter(|&parent| parent != ROOT);
        };
        let mut last = self[parent].children[place];
        while let Some(&child) = self[last].children.last() {
            last = child;
        }
        Some(last)
    }

    /// Those without children under `index`, in their order.
    pub(super) fn leaves(&self, index: usize) -> Vec<usize> {
        match &self[index].children[..] {
            [] if index != ROOT => vec![index],
            children => children.iter().flat_map(|&child| self.leaves(child)).collect(),
        }
    }
}
