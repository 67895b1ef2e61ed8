//! One draw from a table type: everything about a table but its words.

use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::page::Justification;
use crate::profile::{
    Across, Caption, ContentKind, Down, PageType, Profile, RuleStyle, Shading, TableType,
    draw_weighted,
};
use crate::synth::text::ValueStyle;

/// The fields that share a name with one of [`TableType`] are draws from it.
#[derive(Clone)]
pub(in crate::synth::plan) struct TableShape {
    pub rows: usize,
    pub columns: usize,
    header_rows: usize,
    stub_columns: usize,
    /// At least `columns` of them.
    pub(super) column_styles: Vec<ColumnStyle>,
    /// Set when the table is too wide: its values are written short.
    pub terse: bool,
    /// Seeds the small choices of style, which stacked tables share.
    pub house_style: u64,
    pub type_scale: f32,
    pub width: f32,
    pub column_gap: f32,
    pub row_pitch: f32,
    pub position: Across,
    pub placement: Down,
    pub across_columns: bool,
    pub side_by_side: bool,
    pub stacked: bool,
    pub rules: RuleStyle,
    pub shading: Shading,
    pub header_words: f32,
    pub vertical_alignment: Down,
    pub wrapped_cells: bool,
    pub empty_cells: f32,
    pub dashes: bool,
    pub header_spans: bool,
    pub row_spans: bool,
    pub body_spans: bool,
    pub section_rows: bool,
    pub indented_stubs: bool,
    pub total_row: bool,
    pub bold_header: bool,
    pub rotated_header: bool,
    pub bullets: bool,
    pub leaders: bool,
    pub detached_currency: bool,
    pub footnote_marks: bool,
    pub caption: Caption,
    pub notes: bool,
    pub panel: bool,
    quirks: bool,
}

#[derive(Clone)]
pub(super) struct ColumnStyle {
    pub values: ValueStyle,
    pub justification: Justification,
}

impl TableShape {
    pub(in crate::synth::plan) fn draw_for_page(
        profile: &Profile,
        page: &PageType,
        rng: &mut ChaCha8Rng,
    ) -> Vec<Self> {
        let count = draw_weighted(page.tables_per_page.iter().copied().enumerate(), rng);
        // Evenly spread quantiles keep long tables from meeting on one page, where they would have
        // to be cut, and leave the distribution of rows as it is.
        let start: f32 = rng.random();
        let mut lengths: Vec<f32> =
            (0..count).map(|index| (start + index as f32 / count as f32).fract()).collect();
        lengths.shuffle(rng);
        let mut shapes: Vec<Self> = Vec::new();
        let mut kind = draw_weighted(profile.tables_for(page), rng);
        for length in lengths {
            let rows = |kind: &TableType| kind.rows.at(length).round() as usize;
            let shape = match shapes.last() {
                Some(above) if above.stacked || above.side_by_side && rng.random_bool(0.7) => {
                    let sibling = Self { rows: rows(kind), ..Self::draw(kind, rng) };
                    if rng.random_bool(0.5) {
                        Self { rows: sibling.rows, ..above.clone() }
                    } else {
                        sibling.styled_like(above)
                    }
                }
                _ => {
                    kind = draw_weighted(profile.tables_for(page), rng);
                    Self { rows: rows(kind), ..Self::draw(kind, rng) }
                }
            };
            shapes.push(shape);
        }
        shapes
    }

    fn styled_like(self, other: &Self) -> Self {
        let Self {
            house_style,
            type_scale,
            row_pitch,
            rules,
            shading,
            bold_header,
            caption,
            placement,
            ..
        } = *other;
        Self {
            house_style,
            type_scale,
            row_pitch,
            rules,
            shading,
            bold_header,
            caption,
            placement,
            ..self
        }
    }

    fn draw(kind: &TableType, rng: &mut ChaCha8Rng) -> Self {
        let columns = kind.columns.count(rng);
        let stub_columns = kind.stub_columns.count(rng).min(columns - 1);
        let quirks = kind.quirks.happens(rng);
        Self {
            rows: 0,
            columns,
            header_rows: kind.header_rows.count(rng),
            stub_columns,
            column_styles: draw_columns(kind, columns, stub_columns, quirks, rng),
            terse: false,
            house_style: rng.random(),
            type_scale: kind.type_scale.draw(rng),
            width: kind.width.draw(rng),
            column_gap: kind.column_gap.draw(rng),
            row_pitch: kind.row_pitch.draw(rng),
            position: kind.position.draw(rng),
            placement: kind.placement.draw(rng),
            across_columns: kind.across_columns.happens(rng),
            side_by_side: kind.side_by_side.happens(rng),
            stacked: kind.stacked.happens(rng),
            rules: kind.rules.draw(rng),
            shading: kind.shading.draw(rng),
            header_words: kind.header_words.draw(rng),
            vertical_alignment: kind.vertical_alignment.draw(rng),
            wrapped_cells: kind.wrapped_cells.happens(rng),
            empty_cells: kind.empty_cells.draw(rng),
            dashes: kind.dashes.happens(rng),
            header_spans: kind.header_spans.happens(rng),
            row_spans: kind.row_spans.happens(rng),
            body_spans: kind.body_spans.happens(rng),
            section_rows: kind.section_rows.happens(rng),
            indented_stubs: kind.indented_stubs.happens(rng),
            total_row: kind.total_row.happens(rng),
            bold_header: kind.bold_header.happens(rng),
            rotated_header: kind.rotated_header.happens(rng),
            bullets: kind.bullets.happens(rng),
            leaders: kind.leaders.happens(rng),
            detached_currency: kind.detached_currency.happens(rng),
            footnote_marks: kind.footnote_marks.happens(rng),
            caption: kind.caption.draw(rng),
            notes: kind.notes.happens(rng),
            panel: kind.panel.happens(rng),
            quirks,
        }
    }

    /// At least one row is left for the body.
    pub(super) fn header_rows(&self) -> usize {
        self.header_rows.min(self.rows - 1)
    }

    pub(super) fn stub_columns(&self) -> usize {
        self.stub_columns.min(self.columns - 1)
    }

    pub(super) fn has_upright_rules(&self) -> bool {
        matches!(self.rules, RuleStyle::Columns | RuleStyle::Grid | RuleStyle::Double)
    }

    pub(super) fn has_row_rules(&self) -> bool {
        matches!(self.rules, RuleStyle::Rows | RuleStyle::Grid | RuleStyle::Double)
    }

    /// A habit that is 1 in a table without quirks.
    pub(super) fn quirk(&self, choice: &str) -> f32 {
        if self.quirks { self.habit(choice) } else { 1.0 }
    }

    /// A number from 0 to 1 that is the same for `choice` in all tables of one house style.
    pub(super) fn habit(&self, choice: &str) -> f32 {
        let seed = choice
            .bytes()
            .fold(self.house_style, |seed, byte| seed.wrapping_mul(31).wrapping_add(byte.into()));
        Xoshiro256PlusPlus::seed_from_u64(seed).random()
    }
}

fn draw_columns(
    kind: &TableType,
    columns: usize,
    stubs: usize,
    quirks: bool,
    rng: &mut ChaCha8Rng,
) -> Vec<ColumnStyle> {
    let (locale, negatives) = (kind.locale.draw(rng), kind.negatives.happens(rng));
    let (numbers, texts) = (kind.number_justification.draw(rng), kind.text_justification.draw(rng));
    let unevenly_aligned = quirks && rng.random_bool(0.12);
    // A long, narrow table is often folded into two sets of columns.
    let folded =
        quirks && columns >= 4 && columns.is_multiple_of(2) && stubs == 1 && rng.random_bool(0.04);
    let mut styles: Vec<ColumnStyle> = Vec::new();
    for column in 0..columns {
        if folded && column >= columns / 2 {
            styles.push(styles[column - columns / 2].clone());
            continue;
        }
        if column > stubs && kind.repeat_content.happens(rng) {
            styles.push(styles[column - 1].clone());
            continue;
        }
        let content = if column < stubs { &kind.stub_content } else { &kind.content }.draw(rng);
        let words =
            if content == ContentKind::Sentence { &kind.sentence_words } else { &kind.label_words }
                .draw(rng);
        let values = ValueStyle {
            kind: content,
            locale,
            words,
            digits: kind.digits.count(rng),
            decimals: kind.decimals.count(rng),
            negatives: if negatives && column >= stubs { rng.random_range(0.05..0.4) } else { 0.0 },
            variant: rng.random_range(0..10_000),
            quirks,
        };
        let short = matches!(content, ContentKind::Code | ContentKind::Year | ContentKind::Date);
        let justification = match column >= stubs && (content.is_number() || short) {
            true if unevenly_aligned => kind.number_justification.draw(rng),
            false if unevenly_aligned => kind.text_justification.draw(rng),
            true => numbers,
            false => texts,
        };
        let no_mark = justification == Justification::Decimal && !content.is_number();
        styles.push(ColumnStyle {
            values: if column < stubs { values.for_stub() } else { values },
            justification: if no_mark { Justification::Right } else { justification },
        });
    }
    styles
}
