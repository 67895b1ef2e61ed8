//! Which boxes are tables, and a count of the classes that are assumed or left out.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;

use crate::error::{Error, Result, Warning};

/// PubTables-1M's and CascadeTabNet's.
const TABLES: [&str; 4] = ["table", "table rotated", "bordered", "borderless"];
/// Words that tell a kind of table, as in "table without lines".
const KINDS: &str = "table ruled unruled lined border bordered borderless grid wired wireless rotated full \
    partial simple complex region area box bbox with without lines";
/// These deny a table unless they deny such a word.
const DENIALS: &str = "no non not semi";
/// Words that make a name with "table" in it mean something else, also in the plural.
const NOT_TABLES: &str = "row column col cell header head heading footer caption title legend label note \
    footnote content of no non not spanning body name number text line";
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
    /// No list of names was found. `is_only` marks the one class of a set, which must be its tables.
    Numbered {
        number: usize,
        is_only: bool,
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
        let mut spaced = String::new();
        for letter in name.nfkc() {
            if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
                spaced.push(' ');
            }
            spaced.push(letter);
        }
        let words =
            spaced.split(|letter: char| !letter.is_alphanumeric()).filter(|it| !it.is_empty());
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
    /// It may be a table or not, and either mistake makes wrong truth.
    Doubtful,
    Other,
}

#[derive(Default)]
pub(super) struct Classes {
    /// From `--table-class`.
    chosen: Vec<String>,
    /// Boxes, by their class's description.
    assumed: BTreeMap<String, usize>,
    left_out: BTreeMap<String, usize>,
    /// Whether a table has been seen, or its class in a list.
    knows_tables: bool,
    /// Whether a class was left out that might be the tables'.
    has_unknown: bool,
    /// Whether a class that is not the tables' has been seen or listed.
    has_others: bool,
}

impl Classes {
    pub(super) fn new(chosen: &[String]) -> Self {
        Self {
            chosen: chosen.iter().map(|name| name.trim().to_lowercase()).collect(),
            ..Self::default()
        }
    }

    fn verdict(&self, class: &Class) -> Verdict {
        let (name, number) = match class {
            Class::Table => return Verdict::Table,
            Class::Unlabelled => (Some(String::new()), None),
            Class::Named(name, number) => (Some(name.to_lowercase()), *number),
            Class::Numbered { number, .. } => (None, Some(*number)),
        };
        let plain = class.plain_name();
        let mut known_as = name.into_iter().chain(number.map(|number| number.to_string()));
        if known_as.any(|it| self.chosen.contains(&it)) || TABLES.contains(&plain.as_str()) {
            return Verdict::Table;
        }
        match class {
            Class::Unlabelled if !self.has_others => Verdict::Assumed,
            _ if !self.chosen.is_empty() => Verdict::Other,
            Class::Unlabelled => Verdict::Doubtful,
            Class::Numbered { is_only: true, .. } => Verdict::Assumed,
            _ => verdict_of_name(&plain),
        }
    }

    /// Takes note of the classes of a file, before any of its boxes is judged.
    pub(super) fn survey<'a>(&mut self, mut classes: impl Iterator<Item = &'a Class>) {
        if !self.has_others {
            self.has_others = classes.any(|class| self.verdict(class) == Verdict::Other);
        }
    }

    /// Counts a box that is taken for a table.
    pub(super) fn is_table(&mut self, class: &Class) -> Result<bool> {
        let verdict = self.verdict(class);
        if verdict == Verdict::Doubtful {
            return Err(doubt(class));
        } else if verdict == Verdict::Assumed {
            *self.assumed.entry(class.describe()).or_default() += 1;
        }
        self.knows_tables |= verdict != Verdict::Other;
        Ok(verdict != Verdict::Other)
    }

    /// For a set whose classes have these numbers and no names: whether it has just one. Of several, the
    /// user must have chosen.
    pub(super) fn has_one_number(&self, numbers: &BTreeSet<usize>) -> Result<bool> {
        if numbers.len() > 1 && self.chosen.is_empty() {
            let listed: Vec<String> =
                numbers.iter().take(MAX_NAMED).map(usize::to_string).collect();
            let problem = format!("has classes {}, and no names for them", listed.join(", "));
            return Err(Error::new(problem).hint(HINT));
        }
        Ok(numbers.len() == 1)
    }

    pub(super) fn leave_out(&mut self, class: &Class) {
        *self.left_out.entry(class.describe()).or_default() += 1;
        let is_known = class.plain_name().split(' ').any(|word| is_in(LAYOUT, word));
        self.has_unknown |= !is_known;
    }

    /// Fails unless a list of classes has one for tables.
    pub(super) fn declare<'a>(
        &mut self,
        classes: impl Iterator<Item = &'a Class> + Clone,
    ) -> Result<()> {
        self.survey(classes.clone());
        if classes.clone().any(|class| self.verdict(class) != Verdict::Other) {
            self.knows_tables = true;
            return Ok(());
        }
        let mut seen = BTreeSet::new();
        let classes = classes.filter(|class| seen.insert(class.describe()));
        let names: Vec<String> = classes.take(MAX_NAMED).map(Class::describe).collect();
        Err(Error::new(format!("has no class named table, only [{}]", names.join(", "))).hint(HINT))
    }

    /// Fails if there is no table because its class may have been left out.
    pub(super) fn summary(&self) -> Result<Vec<Warning>> {
        if self.has_others && self.assumed.contains_key(&Class::Unlabelled.describe()) {
            return Err(doubt(&Class::Unlabelled));
        }
        let assumed = listed(&self.assumed);
        let left_out = listed(&self.left_out);
        if let Some(list) = left_out.as_ref().filter(|_| self.has_unknown && !self.knows_tables) {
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

/// By a plain name that is none of [`TABLES`].
fn verdict_of_name(name: &str) -> Verdict {
    let words = name.split(' ').map(|word| word.trim_end_matches(char::is_numeric));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let is_of =
        |list: &str, word: &str| is_in(list, word) || is_in(list, word.trim_end_matches('s'));
    let is_table = |word: &&str| is_of("table", word);
    let tells_kind = |(place, word): (usize, &&str)| {
        let next = words.get(place + 1).filter(|next| !is_table(next));
        is_of(KINDS, word) || is_in(DENIALS, word) && next.is_some()
    };
    // "Table lines" and "table border" are its rules.
    let names_rules = matches!(words[..], [_, "lines" | "border" | "borders"]);
    if !words.iter().any(is_table) || names_rules {
        Verdict::Other
    } else if words.iter().enumerate().all(tells_kind) {
        Verdict::Assumed
    } else if words.iter().any(|word| is_of(NOT_TABLES, word)) {
        Verdict::Other
    } else if words.last().is_some_and(is_table) {
        Verdict::Assumed
    } else {
        Verdict::Doubtful
    }
}

fn doubt(class: &Class) -> Error {
    match class {
        Class::Unlabelled => {
            Error::new("has boxes without a class, beside classes that are not tables")
                .hint(format!("give them one, or {HINT}, where \"\" stands for none"))
        }
        _ => Error::new(format!("has boxes of {}, which may be tables or not", class.describe()))
            .hint(HINT),
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|it| it == word)
}

/// The commonest first, such as `12 of "text", 1 of "Tabelle"`.
fn listed(counts: &BTreeMap<String, usize>) -> Option<String> {
    let mut counts: Vec<(&String, &usize)> = counts.iter().collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    let named = counts.iter().take(MAX_NAMED).map(|(class, count)| format!("{count} of {class}"));
    let rest: usize = counts.iter().skip(MAX_NAMED).map(|(_, count)| *count).sum();
    let all: Vec<String> =
        named.chain((rest > 0).then(|| format!("{rest} of other classes"))).collect();
    (!all.is_empty()).then(|| all.join(", "))
}
