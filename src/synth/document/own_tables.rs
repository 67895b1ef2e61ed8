//! The user's tables: which can be set, how many pages each takes, and the page of a short one.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::own_letters::Letters;
use super::plain;
use crate::error::{Error, Result, Warning};
use crate::page::Table;
use crate::synth::content::Sampler;
use crate::synth::distribution::Rng;
use crate::synth::drawing::Typesetter;
use crate::synth::fonts::Fonts;
use crate::synth::language::Language;
use crate::synth::layout::{PageLayout, Rooms, Tabulars, lay_out, paginate};
use crate::synth::spec::{Attempt, Look, MIN_TYPE_SIZE, PageSpec, Purpose, Sources, TableSpec};
use crate::synth::tex_tree::TexTree;
use crate::synth::vary::{Variation, row_roles};
use crate::table_readers::read_text_tables;

/// Every worker holds all the tables, and this many cells take about 130 MB of it.
const MAX_CELLS: usize = 500_000;
/// More columns than this fit no page, even blank and in the smallest type, and trying takes long.
const MAX_COLUMNS: usize = 200;
/// In points: the smallest type for a table that some page can hold in larger.
pub(super) const READABLE_SIZE: f32 = 6.5;
/// Tables share pages only within groups of this many. Otherwise shared pages would tie all of them
/// together, and no split could keep the copies of each in one part.
const PAGE_MATES: usize = 4;
/// Looks that are tried for a table before the plain one.
pub(super) const DRAWS: u32 = 12;
/// After this many failures a page is set plainly.
pub(super) const STYLED_ATTEMPTS: u32 = 6;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct OwnTable {
    text: Table,
    /// The plain page that holds it, and the least type size that it needs there.
    pub paper: usize,
    least_size: f32,
    /// Its pages, among those that show every table once.
    pages: Range<usize>,
    /// Whether each showing of it has new values.
    varies: bool,
    /// It is worked out when the table is first shown.
    #[serde(skip)]
    variation: OnceLock<Arc<Variation>>,
}

impl OwnTable {
    /// On the first plain paper that holds it, with its pages from `start`.
    fn plan(text: &Table, start: usize, sources: Sources, language: Language) -> Option<Self> {
        if text.columns > MAX_COLUMNS {
            return None;
        }
        // Its pages must hold any values that are drawn for it.
        let varies = sources.vary;
        let longest = varies.then(|| Variation::of(text).longest());
        // Small type on the largest paper is the last resort.
        for least_size in [READABLE_SIZE, MIN_TYPE_SIZE] {
            for paper in plain::papers() {
                let look = plain::look(sources, language, paper);
                let table = plain::table(longest.as_ref().unwrap_or(text), sources, &look);
                if let Some(count) = pages_needed(TableSpec { least_size, ..table }, sources, &look)
                {
                    let pages = start..start + count;
                    let variation = OnceLock::new();
                    return Some(Self {
                        text: text.clone(),
                        paper,
                        least_size,
                        pages,
                        varies,
                        variation,
                    });
                }
            }
        }
        None
    }

    /// What one showing of it says.
    fn shown(&self, rng: &mut Rng) -> Cow<'_, Table> {
        if !self.varies {
            return Cow::Borrowed(&self.text);
        }
        Cow::Owned(self.variation.get_or_init(|| Arc::new(Variation::of(&self.text))).draw(rng))
    }

    /// In the style of the look's table at `place`.
    pub(super) fn spec(&self, look: &Look, place: usize, sampler: &mut Sampler) -> TableSpec {
        let (kind, style) = look.tables[place].clone();
        let text = self.shown(&mut sampler.rng);
        let table = TableSpec::of_own(&text, kind, style, look, sampler);
        TableSpec { least_size: self.least_size, ..table }
    }
}

/// They take the dataset's pages in turn, and then start again in other styles.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct OwnTables {
    pub(super) tables: Vec<OwnTable>,
    /// The characters for which fonts were loaded, in that order.
    provided: Vec<char>,
}

impl OwnTables {
    /// Those whose letters can be set, each with its file. `fonts` gains what they need.
    pub(crate) fn read(
        paths: &[PathBuf],
        (fonts, tree): (&mut Fonts, &TexTree),
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<(PathBuf, Table)>> {
        let (mut tables, mut cells) = (Vec::new(), 0);
        let mut letters = Letters::new(fonts, tree);
        let mut each = |file: &Path, mut table: Table, warnings: &mut Vec<Warning>| {
            cells += table.cells.len();
            if cells > MAX_CELLS {
                return Err(Error::usage(format!("takes the tables past {MAX_CELLS} cells"))
                    .in_file(file)
                    .hint("make a dataset of each part of them"));
            }
            match letters.prepare(&mut table) {
                Ok(mut missing) => {
                    let faults = letters.prepare_surroundings(&mut table, &mut missing);
                    warnings.extend(faults.into_iter().map(|fault| fault.in_file(file)));
                    if !missing.is_empty() {
                        warnings.push(without_signs(&missing).at(table.name()).in_file(file));
                    }
                    tables.push((file.to_owned(), table));
                }
                Err(fault) => warnings.push(left_out(fault, file, &table)),
            }
            Ok(())
        };
        paths.iter().try_for_each(|path| read_text_tables(path, warnings, &mut each))?;
        Ok(tables)
    }

    /// Gives each table its pages, or a warning if no page can hold it. Any `language` that
    /// has been loaded gives the same.
    pub(crate) fn plan(
        texts: Vec<(PathBuf, Table)>,
        sources: Sources,
        language: Language,
        warnings: &mut Vec<Warning>,
    ) -> Self {
        let mut planned = Self { tables: Vec::new(), provided: sources.fonts.provided.clone() };
        for (file, mut text) in texts {
            // They take a search for sums, which is too slow for every page.
            text.row_roles = row_roles(&text.in_reading_order());
            let mut found = OwnTable::plan(&text, planned.round(), sources, language);
            if found.is_none() && (text.caption.is_some() || !text.notes.is_empty()) {
                text.caption = None;
                text.notes.clear();
                found = OwnTable::plan(&text, planned.round(), sources, language);
                if found.is_some() {
                    let problem = "its caption and notes fit no page with it, and are left out";
                    let fault = Error::new(problem).at(text.name());
                    warnings.push(fault.in_file(&file).hint("shorten them"));
                }
            }
            if let Some(table) = found {
                planned.tables.push(table);
            } else {
                let fault = Error::new("it fits no page, even on A3 paper in 5-point type")
                    .hint("divide its columns, or shorten its longest words, rows and spans");
                warnings.push(left_out(fault, &file, &text));
            }
        }
        planned
    }

    /// The pages that it takes to show each table once.
    pub(crate) fn round(&self) -> usize {
        self.tables.last().map_or(0, |table| table.pages.end)
    }

    /// Gives `fonts` the same faces as those that the tables were planned with.
    pub(crate) fn with_fonts(self, fonts: &mut Fonts, tree: &TexTree) -> Self {
        for character in &self.provided {
            // One that no font has loaded faces too, and its table has been left out.
            let _ = fonts.provide(*character, tree);
        }
        self
    }

    /// The number of the table on this page, and all pages of that showing of it.
    pub(super) fn at(&self, index: usize) -> Option<(usize, Range<usize>)> {
        let place = index.checked_rem(self.round())?;
        let number = self.tables.partition_point(|table| table.pages.end <= place);
        let (pages, round) = (&self.tables[number].pages, index - place);
        Some((number, round + pages.start..round + pages.end))
    }

    /// A page with table `number`, and with others if its look has more and they fit.
    pub(super) fn page(
        &self,
        number: usize,
        sources: Sources,
        language: Language,
        attempt: Attempt,
        tabulars: Tabulars,
    ) -> Result<PageLayout> {
        let draws = if attempt.number < STYLED_ATTEMPTS { 0..DRAWS } else { 0..0 };
        let first = number - number % PAGE_MATES;
        let mates = first..(first + PAGE_MATES).min(self.tables.len());
        for draw in draws {
            let rng = &mut attempt.rng(Purpose::OtherShapes(attempt.number * DRAWS + draw));
            let look = sources.look(sources.page_kind(|_| 1.0, rng), language, 1, rng);
            let sampler = &mut sources.sampler(&look, rng.clone());
            let (mut numbers, mut tables) = (Vec::new(), Vec::new());
            for place in 0..look.tables.len() {
                let next = if tables.is_empty() { number } else { sampler.between(mates.clone()) };
                let own = &self.tables[next];
                if !numbers.contains(&next) && own.pages.len() == 1 {
                    tables.push(own.spec(&look, place, sampler));
                    numbers.push(next);
                }
            }
            let mut spec = PageSpec::sample(&look, tables, sampler);
            while !spec.tables.is_empty() {
                let layout = lay_out(&spec, sources.fonts, tabulars);
                if !layout.trimmed {
                    return Ok(layout);
                }
                spec.tables.pop();
            }
        }
        let own = &self.tables[number];
        let look = plain::look(sources, language, own.paper);
        let table = plain::table(&own.shown(&mut attempt.content_rng()), sources, &look);
        let planned =
            plain::page(TableSpec { least_size: own.least_size, ..table.clone() }, sources, &look);
        planned.map_or_else(|| plain::last_resort(&table, sources, language), Ok)
    }
}

fn without_signs(signs: &BTreeSet<char>) -> Warning {
    let signs: String = signs.iter().collect();
    Error::new(format!(
        "no font has {signs:?}, so the page and its labels have a plainer sign or none"
    ))
    .hint("give a font that has them with --fonts")
}

fn left_out(fault: Error, file: &Path, table: &Table) -> Warning {
    fault.at(format!("{} is left out", table.name())).in_file(file)
}

/// One, if the table can be made to fit. Otherwise as many as it takes at its ease.
fn pages_needed<'a>(table: TableSpec, sources: Sources<'a>, look: &Look<'a>) -> Option<usize> {
    let setter = Typesetter { fonts: sources.fonts, theme: &look.theme };
    let pagination = paginate(&table, setter, Rooms::of(look.body), None);
    let pages = pagination.map(|pagination| pagination.parts.len());
    // Smaller type and padding bring at most about two pages onto one.
    let may_fit = pages.is_none_or(|pages| pages == 2 || pages == 3);
    if may_fit && plain::page(table, sources, look).is_some() { Some(1) } else { pages }
}
