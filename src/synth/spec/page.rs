//! Draws a page's spec from a profile (Wang §5.2.2).

use rand::SeedableRng;

use super::furniture::{MarginalNotes, RunningHeads};
use super::prose::Prose;
use super::table::{TableSpec, sample_styles};
use super::{Columns, FloatPosition, Floating, PageSpec};
use crate::page::{ColumnStyle, Rect};
use crate::synth::content::{Corpora, Sampler, UniqueWords};
use crate::synth::distribution::{Rng, Sample, sample_weighted};
use crate::synth::drawing::{Down, Theme};
use crate::synth::elements::AnyElement;
use crate::synth::fonts::Fonts;
use crate::synth::profile::{Geometry, PageType, WeightedProfile};

/// Margins give way rather than leave the body less than this share of the page.
const MIN_BODY_SHARE: f32 = 0.45;
/// The narrowest column and the lowest body, in ems. The type shrinks rather than have less.
const MIN_COLUMN: f32 = 14.0;
const MIN_BODY_HEIGHT: f32 = 8.0;
/// The most of a mixed page that its full-width text takes.
const MAX_FULL_WIDTH_SHARE: f32 = 0.25;

/// After this many failures, the fault lies with a page's shapes and not with its content.
const SAME_SHAPE_ATTEMPTS: u32 = 8;

/// One try at one page. It fixes every random choice.
#[derive(Clone, Copy)]
pub(crate) struct Attempt {
    pub seed: u64,
    pub index: usize,
    /// From 0.
    pub number: u32,
}

impl Attempt {
    /// For the kind of page and the shapes of its tables. These are the same at every attempt, so
    /// that drawing again does not favour easy pages.
    fn shape_rng(self) -> Rng {
        self.rng(0)
    }

    /// Other shapes for the same kind of page, so that one hopeless draw does not end a long run.
    fn last_resort_rng(self) -> Option<Rng> {
        (self.number >= SAME_SHAPE_ATTEMPTS).then(|| self.rng(u64::MAX - u64::from(self.number)))
    }

    fn content_rng(self) -> Rng {
        self.rng(2 + u64::from(self.number))
    }

    pub(crate) fn degradation_rng(self) -> Rng {
        self.rng(1)
    }

    fn rng(self, purpose: u64) -> Rng {
        let mut key = [0; 32];
        for (bytes, part) in key.chunks_mut(8).zip([self.seed, self.index as u64, purpose]) {
            bytes.copy_from_slice(&part.to_le_bytes());
        }
        Rng::from_seed(key)
    }
}

/// With `unique`, every word in a cell is meaningless and occurs once.
pub(crate) fn sample_page(
    profiles: &[WeightedProfile],
    fonts: &Fonts,
    corpora: &Corpora,
    unique: bool,
    attempt: Attempt,
) -> PageSpec {
    let rng = &mut attempt.shape_rng();
    let profile = sample_weighted(profiles.iter().map(|part| (&part.profile, part.weight)), rng);
    let page = sample_weighted(profile.pages.iter().map(|page| (page, page.kind.weight)), rng);
    if let Some(other) = attempt.last_resort_rng() {
        *rng = other;
    }
    let geometry = page.geometry.sample(rng);
    let sheet = Rect::new(0.0, 0.0, geometry.paper.width as f32, geometry.paper.height as f32);
    let side = geometry.side_margin.min(sheet.x1 * (1.0 - MIN_BODY_SHARE) / 2.0);
    let top = geometry.top_margin.min(sheet.y1 * (1.0 - MIN_BODY_SHARE) / 2.0);
    let body = Rect::new(side, top, sheet.x1 - side, sheet.y1 - top);
    let mut theme = page.theme.sample(fonts, rng);
    theme.size = theme.size.min(body.width() / MIN_COLUMN).min(body.height() / MIN_BODY_HEIGHT);
    let columns = columns(&geometry, body, &theme);
    let styles = sample_styles(profile, page, rng);

    let sampler = &mut Sampler {
        rng: attempt.content_rng(),
        corpus: corpora.of(page.kind.domain.sample(rng)),
        unique: unique.then(UniqueWords::default),
    };
    let mut tables = Vec::new();
    for (kind, style) in styles {
        let position = float_position(page, style.position.down, &theme, sampler);
        tables.push(Floating {
            item: TableSpec::sample(kind, style, page, &theme, body, sampler),
            position,
        });
    }
    let mut elements = Vec::new();
    for item in page.elements.sample(sampler) {
        let down = sampler.draw(&page.floats.placement);
        elements.push(Floating { item, position: float_position(page, down, &theme, sampler) });
    }
    let has_formulas =
        elements.iter().any(|element| matches!(element.item, AnyElement::Formula(_)));
    PageSpec {
        sheet,
        body,
        running_heads: RunningHeads::sample(&page.running_heads, sampler),
        marginal_notes: (columns.style == ColumnStyle::Marginal)
            .then(|| MarginalNotes::sample(&page.marginal_notes, sampler)),
        prose: Prose::sample(page, body, columns.count, &theme, has_formulas, sampler),
        theme,
        columns,
        tables,
        elements,
    }
}

fn columns(geometry: &Geometry, body: Rect, theme: &Theme) -> Columns {
    let most = (body.width() / theme.size / (MIN_COLUMN + 1.0)) as usize;
    let style = if most > 1 { geometry.column_style } else { ColumnStyle::Single };
    let is_divided = matches!(style, ColumnStyle::Double | ColumnStyle::Mixed);
    let full_width_text =
        (geometry.full_width_lines * theme.line()).min(MAX_FULL_WIDTH_SHARE * body.height());
    Columns {
        style,
        count: if is_divided { most.min(2 + usize::from(geometry.three_columns)) } else { 1 },
        gutter: geometry.gutter * theme.size,
        ruled: geometry.column_rule,
        full_width_text: if style == ColumnStyle::Mixed { full_width_text } else { 0.0 },
        text_share: geometry.text_share,
    }
}

fn float_position(
    page: &PageType,
    down: Down,
    theme: &Theme,
    sampler: &mut Sampler,
) -> FloatPosition {
    FloatPosition {
        down,
        gap: sampler.draw(&page.floats.gap) * theme.size,
        text_before: sampler.draw(&page.floats.text_before),
        // Both two and three columns divide this evenly.
        first_column: sampler.between(0..6),
    }
}
