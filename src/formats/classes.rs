//! Which boxes are tables, and a count of the classes that are assumed or left out.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use crate::error::{Error, Result, Warning};

/// PubTables-1M's and CascadeTabNet's.
const TABLES: [&str; 4] = ["table", "table rotated", "bordered", "borderless"];
/// Words that make a name with "table" in it mean something else.
const NOT_TABLES: &str = "row rows column columns col cell cells header head footer caption title \
    note notes footnote contents content of no non not spanning body name number text line";
/// The classes of the layout datasets. A page that has only these is truly without a table.
const LAYOUT: &str = "text title list figure picture image caption formula equation paragraph header \
    footer footnote heading chart logo signature";
/// More would not fit on a line.
const MAX_NAMED: usize = 12;
const HINT: &str = "name the tables' class with --table-class";

/// What a box is labelled as.
#[derive(Clone)]
pub(super) enum Class {
    /// The format holds nothing else.
    Table,
    /// With its number, if it has one.
    Named(String, Option<usize>),
    /// No list of names was found. `is_first` marks the one that is then taken for tables.
    Numbered {
        number: usize,
        is_first: bool,
    },
    Unlabelled,
}

impl Class {
    pub(super) fn named(name: &str) -> Self {
        if name.trim().is_empty() {
            Self::Unlabelled
        } else {
            Self::Named(name.trim().to_owned(), None)
        }
    }

    /// Its name in lower case, with spaces between its words.
    pub(super) fn plain_name(&self) -> String {
        let Self::Named(name, _) = self else { return String::new() };
        let words =
            name.split(|letter: char| !letter.is_alphanumeric()).filter(|it| !it.is_empty());
        words.collect::<Vec<_>>().join(" ").to_lowercase()
    }

    fn describe(&self) -> String {
        match self {
            Self::Named(name, _) => format!("{name:?}"),
            Self::Numbered { number, .. } => format!("class {number}"),
            Self::Table | Self::Unlabelled => "no class".to_owned(),
        }
    }
}

#[derive(PartialEq)]
enum Verdict {
    Table,
    Assumed,
    Other,
}

pub(super) struct Classes {
    /// From `--table-class`.
    chosen: Vec<String>,
    /// Boxes, by their class's description.
    assumed: RefCell<BTreeMap<String, usize>>,
    left_out: RefCell<BTreeMap<String, usize>>,
    /// Whether a table has been seen, or its class in a list.
    knows_tables: Cell<bool>,
    /// Whether a class was left out that might be the tables'.
    has_unknown: Cell<bool>,
}

impl Classes {
    pub(super) fn new(chosen: &[String]) -> Self {
        Self {
            chosen: chosen.iter().map(|name| name.trim().to_lowercase()).collect(),
            assumed: RefCell::default(),
            left_out: RefCell::default(),
            knows_tables: Cell::new(false),
            has_unknown: Cell::new(false),
        }
    }

    fn verdict(&self, class: &Class) -> Verdict {
        let (name, number) = match class {
            Class::Table => return Verdict::Table,
            Class::Unlabelled => return Verdict::Assumed,
            Class::Named(name, number) => (Some(name.to_lowercase()), *number),
            Class::Numbered { number, .. } => (None, Some(*number)),
        };
        let plain = class.plain_name();
        let words = || plain.split(' ').map(|word| word.trim_end_matches(char::is_numeric));
        let mut known_as = name.into_iter().chain(number.map(|number| number.to_string()));
        if known_as.any(|it| self.chosen.contains(&it)) || TABLES.contains(&plain.as_str()) {
            Verdict::Table
        } else if !self.chosen.is_empty() {
            Verdict::Other
        } else if matches!(class, Class::Numbered { is_first: true, .. })
            || words().any(|word| word == "table" || word == "tables")
                && !words().any(|it| is_in(NOT_TABLES, it))
        {
            Verdict::Assumed
        } else {
            Verdict::Other
        }
    }

    /// Counts a box that is taken for a table.
    pub(super) fn is_table(&self, class: &Class) -> bool {
        let verdict = self.verdict(class);
        if verdict == Verdict::Assumed {
            *self.assumed.borrow_mut().entry(class.describe()).or_default() += 1;
        }
        self.knows_tables.update(|knows| knows || verdict != Verdict::Other);
        verdict != Verdict::Other
    }

    pub(super) fn leave_out(&self, class: &Class) {
        *self.left_out.borrow_mut().entry(class.describe()).or_default() += 1;
        let is_known = class.plain_name().split(' ').any(|word| is_in(LAYOUT, word));
        self.has_unknown.update(|has| has || !is_known);
    }

    /// Fails unless a list of classes has one for tables.
    pub(super) fn declare<'a>(
        &self,
        classes: impl Iterator<Item = &'a Class> + Clone,
    ) -> Result<()> {
        if classes.clone().any(|class| self.verdict(class) != Verdict::Other) {
            self.knows_tables.set(true);
            return Ok(());
        }
        let names: Vec<String> = classes.take(MAX_NAMED).map(Class::describe).collect();
        Err(Error::new(format!("has no class named table, only [{}]", names.join(", "))).hint(HINT))
    }

    /// Fails if there is no table because its class may have been left out.
    pub(super) fn summary(&self) -> Result<Vec<Warning>> {
        let [assumed, left_out] =
            [&self.assumed, &self.left_out].map(|counts| listed(counts.take()));
        if let Some(list) =
            left_out.as_ref().filter(|_| self.has_unknown.get() && !self.knows_tables.get())
        {
            return Err(Error::new(format!("has no table, and these boxes are left out: {list}"))
                .hint(HINT));
        }
        let assumed = assumed.map(|list| {
            Error::new(format!("these boxes are assumed to be tables: {list}"))
                .hint(format!("if they are not, {HINT}"))
        });
        let left_out = left_out.map(|list| {
            Error::new(format!("these boxes are left out: {list}"))
                .hint("if any are tables, name their class with --table-class")
        });
        Ok(assumed.into_iter().chain(left_out).collect())
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|it| it == word)
}

/// The commonest first, such as `12 of "text", 1 of "Tabelle"`.
fn listed(counts: BTreeMap<String, usize>) -> Option<String> {
    let mut counts: Vec<(String, usize)> = counts.into_iter().collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    let named = counts.iter().take(MAX_NAMED).map(|(class, count)| format!("{count} of {class}"));
    let rest: usize = counts.iter().skip(MAX_NAMED).map(|(_, count)| count).sum();
    let all: Vec<String> =
        named.chain((rest > 0).then(|| format!("{rest} of other classes"))).collect();
    (!all.is_empty()).then(|| all.join(", "))
}
