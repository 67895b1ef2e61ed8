//! Draws a made-up table's cells from its source: a genre, a grammar, the profile's accounts, or at random.

use rand::SeedableRng;

use super::cells::{CellSpec, Column};
use super::filler::Filler;
use super::style::TableStyle;
use super::{accounts, arrange, styled};
use crate::error::Result;
use crate::page::Table;
use crate::synth::content::Sampler;
use crate::synth::distribution::Rng;
use crate::synth::genre::{Genre, Setting};
use crate::synth::grammar;
use crate::synth::logical::{LogicalTable, Shape, Texts};
use crate::synth::profile::{Grammar, Records, TableType};

/// A table is drawn this many times at most to bring it to a size.
const RESIZINGS: usize = 4;
/// It is of the size that is wanted if it is off by no more than this factor.
const SIZE_TOLERANCE: f32 = 1.12;
/// A table that is too wide is drawn again with this share of its columns.
const FEWER_COLUMNS: f32 = 0.7;

/// A table's cells, with what is said of it.
pub(super) struct Content {
    pub cells: Table<CellSpec>,
    pub columns: Vec<Column>,
    /// `None` for a table that means nothing.
    pub texts: Option<Texts>,
    /// Each with its mark.
    pub footnotes: Vec<(String, String)>,
}

/// What decides what a table says.
#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Genre(&'a Genre),
    Grammar(&'a Grammar),
}

/// What a table is drawn for.
pub(super) struct Request<'a> {
    pub kind: &'a TableType,
    /// `None` for a table that is drawn from the fields of its type.
    pub source: Option<Source<'a>>,
    /// What the running text calls it.
    pub name: &'a str,
    /// The width of its page, in ems of the smallest type that it may have.
    pub room: f32,
}

impl Content {
    pub(super) fn sample(
        request: &Request,
        style: &mut TableStyle,
        sampler: &mut Sampler,
    ) -> Result<Self> {
        let kind = request.kind;
        if let Some(source) = request.source {
            return Self::of_source(source, request, style, sampler);
        } else if style.accounts.records != Records::None {
            let entries = ((style.structure.rows as f32 * style.extent.rows) as usize)
                .saturating_sub(1)
                .max(1);
            let table = accounts::sample(&kind.accounts, &style.accounts, entries, sampler);
            style.values.first_sign = false;
            let mut content = Self::of_logical(table, style, sampler);
            content.cells.finish(style, sampler);
            return Ok(Self { texts: None, ..content });
        }
        let (mut cells, mut columns) = Filler::new(kind, style, false, sampler).fill();
        if cells.least_width() > request.room {
            (cells, columns) = Filler::new(kind, style, true, sampler).fill();
        }
        Ok(Self { cells, columns, texts: None, footnotes: Vec::new() })
    }

    fn of_source(
        source: Source,
        request: &Request,
        style: &TableStyle,
        sampler: &mut Sampler,
    ) -> Result<Self> {
        let (mut extent, mut resizings) = (style.extent, 0);
        let wanted = style.structure.sized.then_some(style.structure.rows as f32 * extent.rows);
        let page_rng = sampler.rng.clone();
        let mut content = loop {
            // The same numbers each time keep the table's variant and columns while its size changes.
            sampler.rng = Rng::seed_from_u64(style.seed ^ sampler.document_seed);
            let setting =
                Setting { formatter: style.formatter(sampler), table_name: request.name, extent };
            let table = match source {
                Source::Genre(genre) => genre.draw(setting, sampler)?,
                Source::Grammar(learned) => grammar::sample(learned, &setting, sampler),
            };
            let content = Self::of_logical(table, style, sampler);
            let lack = wanted.map_or(1.0, |wanted| wanted / content.cells.rows as f32);
            let is_too_wide = content.cells.least_width() > request.room;
            resizings += 1;
            if resizings == RESIZINGS || !is_too_wide && lack.max(1.0 / lack) <= SIZE_TOLERANCE {
                break content;
            }
            extent.rows *= lack;
            extent.columns *= if is_too_wide { FEWER_COLUMNS } else { 1.0 };
        };
        sampler.rng = page_rng;
        content.cells.highlight(style, sampler);
        if style.body.capitals {
            content.cells.raise_to_capitals(style);
        }
        Ok(content)
    }

    pub(super) fn of_logical(
        table: LogicalTable,
        style: &TableStyle,
        sampler: &mut Sampler,
    ) -> Self {
        let (mut grid, is_own) = match table.shape {
            Shape::Trees(trees) => (arrange::arrange(&trees, style), false),
            Shape::Grid(grid) => (*grid, true),
        };
        grid.genre = table.genre.or(grid.genre);
        let footnotes = grid.mark_footnotes(style);
        let (cells, columns) = styled::styled(&grid, style, is_own, sampler);
        Self { cells, columns, texts: Some(table.texts), footnotes }
    }
}
