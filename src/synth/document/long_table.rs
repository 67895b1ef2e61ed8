//! A table that runs over several pages. Each of them works the whole table out from the first
//! page's index, and sets its own part.

use std::ops::Range;

use super::own_tables::{DRAWS, OwnTable, READABLE_SIZE, STYLED_ATTEMPTS};
use super::plain;
use crate::dataset_files::page_id;
use crate::error::Result;
use crate::page::Continuation;
use crate::synth::content::Sampler;
use crate::synth::distribution::Rng;
use crate::synth::drawing::{Down, Typesetter};
use crate::synth::elements::Place;
use crate::synth::language::Language;
use crate::synth::layout::{
    PageLayout, Rooms, Tabulars, head_height, height_of, lay_out, paginate, row_cuts,
};
use crate::synth::profile::PageType;
use crate::synth::spec::{
    Attempt, Look, MIN_TYPE_SIZE, PageSpec, Purpose, RunningHeads, Sources, TablePart, TableSpec,
};

/// The rows of the trial table that tells how high a row is.
const TRIAL_ROWS: usize = 14;
/// The share of its last page that the table aims to fill.
const LAST_PAGE: Range<f32> = 0.2..0.8;
/// On pages full of text, the share of the first that the table takes.
const FIRST_PAGE: Range<f32> = 0.3..1.3;
const FULL_OF_TEXT: f32 = 0.9;
/// Points that stay free under a cut row, so that rounding never makes its part too high.
const CUT_RESERVE: f32 = 1.0;

pub(super) struct LongTable<'a> {
    sources: Sources<'a>,
    look: Look<'a>,
    table: TableSpec,
    parts: Vec<TablePart>,
    /// The index of the first page, and all that it holds beside the table.
    first: usize,
    opening: PageSpec,
    /// The running heads are drawn from these, and so are the same on every page.
    heads: (Rng, usize),
    /// So that the small print on the last page names the sender of the first.
    document_seed: u64,
}

impl<'a> LongTable<'a> {
    /// The user's table or a new one, on just `pages` pages from that of `first`.
    pub(super) fn sample(
        sources: Sources<'a>,
        language: Language,
        own: Option<&OwnTable>,
        first: Attempt,
        pages: usize,
    ) -> Option<Self> {
        let share = |page: &PageType| if own.is_some() { 1.0 } else { page.kind.continued.0 };
        let mut kind = sources.page_kind(share, &mut first.rng(Purpose::Shapes));
        for draw in 0..DRAWS {
            let rng = &mut first.rng(Purpose::OtherShapes(draw));
            if own.is_some() {
                kind = sources.page_kind(share, rng);
            }
            let mut look = sources.look(kind, language, 1, rng);
            look.make_one_column();
            look.tables[0].1.allow_page_breaks();
            let found = Self::with_look(sources, look, own, first.index, pages, rng.clone());
            if found.is_some() {
                return found;
            }
        }
        let look = plain::look(sources, language, own?.paper);
        Self::with_look(sources, look, own, first.index, pages, first.rng(Purpose::Shapes))
    }

    fn with_look(
        sources: Sources<'a>,
        look: Look<'a>,
        own: Option<&OwnTable>,
        first: usize,
        pages: usize,
        rng: Rng,
    ) -> Option<Self> {
        let sampler = &mut sources.sampler(&look, rng);
        let setter = Typesetter { fonts: sources.fonts, theme: &look.theme };
        let is_full = look.columns.text_share > FULL_OF_TEXT;
        let first_share = if is_full { sampler.between(FIRST_PAGE).min(1.0) } else { 1.0 };
        let rooms_under = |opening: &PageSpec| {
            let whole = Rooms::of(look.body);
            Rooms { first: first_share * (whole.first - head_height(opening, &setter)), ..whole }
        };
        let mut table = match own {
            Some(own) => own.spec(&look, 0, sampler),
            None => {
                // The letterhead follows from the table, so a trial one must tell its height.
                let rooms = rooms_under(&opening_of(&look, Vec::new(), sampler));
                let later = pages as f32 - 2.0 + sampler.between(LAST_PAGE);
                new_table(&look, setter, rooms.first + later * rooms.later, sampler).ok()?
            }
        };
        let opening = opening_of(&look, vec![table.clone()], sampler);
        let rooms = rooms_under(&opening);
        let pagination = paginate(&table, setter, rooms, Some(pages))?;
        table.style.spacing.row_pitch = pagination.row_pitch;
        table.style.fixed = Some(pagination.columns);
        table.least_size = MIN_TYPE_SIZE;
        let whole_rows = |rows| TablePart { rows, cut_cells: Vec::new() };
        let mut parts: Vec<TablePart> = pagination.parts.into_iter().map(whole_rows).collect();
        if own.is_none() && table.style.spacing.cut_rows {
            cut_rows(&table, &mut parts, &look, setter, rooms);
        }
        let heads = (sampler.rng.clone(), sampler.draw(&look.page.running_heads.number));
        let document_seed = sampler.document_seed;
        Some(Self { sources, table, parts, first, opening, heads, document_seed, look })
    }

    /// Its rows are the same at every attempt. Only what surrounds them is drawn again.
    pub(super) fn page(&self, attempt: Attempt) -> Result<PageLayout> {
        let Self { sources, look, .. } = self;
        let number = attempt.index - self.first;
        let (is_first, is_last) = (number == 0, number + 1 == self.parts.len());
        let mut part = self.table.part(&self.parts[number], &look.corpus.translate("continued"));
        part.content.continued = !is_last;
        part.content.continues = (!is_first).then(|| Continuation {
            page: page_id(attempt.index - 1),
            table: 0,
            repeated_header: self.table.repeats_header(),
            cut_row: self.parts[number - 1].rows.end > self.parts[number].rows.start,
        });
        if attempt.number >= STYLED_ATTEMPTS {
            return plain::last_resort(&part, *sources, look.corpus.language());
        }
        let sampler = &mut sources.sampler(look, attempt.content_rng());
        sampler.document_seed = self.document_seed;
        let mut spec = PageSpec::sample(look, vec![part.clone()], sampler);
        let position = &mut spec.tables[0].position;
        if is_first {
            spec.elements = self.opening.elements.clone();
            position.down = Down::Bottom;
        } else {
            let opens = |place| matches!(place, Place::Head | Place::First);
            spec.elements.retain(|float| is_last && !opens(float.item.place()));
        }
        if !is_last {
            position.gap = 0.0;
            spec.columns.text_share = if is_first { spec.columns.text_share.round() } else { 0.0 };
        }
        let (rng, first_number) = self.heads.clone();
        let heads = &mut sources.sampler(look, rng);
        spec.running_heads =
            RunningHeads::sample(&look.page.running_heads, first_number + number, heads);
        if attempt.number >= STYLED_ATTEMPTS / 2 {
            (spec.elements, spec.running_heads) = (Vec::new(), None);
        }
        match lay_out(&spec, sources.fonts, Tabulars::None) {
            layout if layout.trimmed => plain::last_resort(&part, *sources, look.corpus.language()),
            layout => Ok(layout),
        }
    }
}

/// The first page, with only what stands above a long table or over it.
fn opening_of(look: &Look, tables: Vec<TableSpec>, sampler: &mut Sampler) -> PageSpec {
    let mut opening = PageSpec::sample(look, tables, sampler);
    opening.elements.retain(|float| matches!(float.item.place(), Place::Head | Place::Over));
    opening
}

/// Ends each page in as many lines of the next page's first row as there is room for.
fn cut_rows(
    table: &TableSpec,
    parts: &mut [TablePart],
    look: &Look,
    setter: Typesetter,
    rooms: Rooms,
) {
    let continued = look.corpus.translate("continued");
    for later in 1..parts.len() {
        // A page keeps at least one whole row.
        if parts[later].rows.len() < 2 {
            continue;
        }
        let room = if later == 1 { rooms.first } else { rooms.later };
        for cut in row_cuts(table, setter, rooms.width, parts[later].rows.start) {
            let mut longer = parts[later - 1].clone();
            longer.rows.end += 1;
            longer.cut_cells.extend(cut.above);
            if height_of(&table.part(&longer, &continued), setter, rooms.width) + CUT_RESERVE
                <= room
            {
                parts[later - 1] = longer;
                parts[later].cut_cells = cut.below;
                break;
            }
        }
    }
}

/// A table of the look's first style that is about `height` high.
fn new_table(
    look: &Look,
    setter: Typesetter,
    height: f32,
    sampler: &mut Sampler,
) -> Result<TableSpec> {
    let mut with_rows = |rows| -> Result<TableSpec> {
        let (kind, mut style) = look.tables[0].clone();
        style.structure.rows = rows;
        style.structure.sized = true;
        Ok(TableSpec {
            least_size: READABLE_SIZE,
            ..TableSpec::sample(kind, style, look, sampler)?
        })
    };
    let trial = with_rows(TRIAL_ROWS)?;
    let row = height_of(&trial, setter, look.body.width()) / trial.content.rows as f32;
    // A trial that is too wide has no height.
    with_rows(((height / row.max(READABLE_SIZE)) as usize).max(2))
}
