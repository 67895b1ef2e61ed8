//! One draw from a table type: everything about a table but its words.

use rand::RngExt;
use rand::seq::SliceRandom;

use super::columns::{ColumnStyle, sample_columns};
use crate::page::Justification;
use crate::synth::content::{Corpus, Country, Sampler};
use crate::synth::distribution::{Chance, Rng, Sample, sample_weighted};
use crate::synth::genre::Extent;
use crate::synth::language::Language;
use crate::synth::logical::Formatter;
use crate::synth::profile::*;

/// In ems: rows that lie this much further apart than a cell's lines are plainly rows.
const ROW_SPACE: f32 = 0.25;

#[derive(Clone, Debug)]
#[cfg_attr(test, derive(Default))]
pub(crate) struct TableStyle {
    /// `None` for a table that is drawn from the profile's own fields.
    pub genre: Option<String>,
    /// What it is drawn from, if its genre is `grammar`.
    pub grammar: String,
    /// With the document's seed, this fixes the draws of its genre.
    pub seed: u64,
    pub extent: Extent,
    pub structure: Structure,
    pub spans: SpanConventions,
    pub position: Position,
    pub values: Values,
    pub notation: Notation,
    pub accounts: Accounts,
    pub header: Header,
    pub body: Body,
    pub spacing: Spacing,
    pub rules: Rules,
    pub shading: ShadingStyle,
    /// Per cell, where filled ones are scattered.
    pub scattered_cell: Chance,
    pub caption: CaptionStyle,
    pub tabular: TabularStyle,
    /// One for each of `structure.columns`. Only the words are drawn from these.
    pub columns: Vec<ColumnStyle>,
    /// Set for a table of several pages.
    pub fixed: Option<FixedColumns>,
}

/// The type size and columns that all parts of one table share, in points.
#[derive(Clone, Debug)]
pub(crate) struct FixedColumns {
    pub size: f32,
    /// The grid lines, where text may lie in each column, and the gap between those.
    pub xs: Vec<f32>,
    pub text: Vec<(f32, f32)>,
    pub gap: f32,
}

/// The tables of one page, each with its type.
pub(in crate::synth::spec) fn sample_styles<'a>(
    kinds: &[(&'a TableType, f32)],
    page: &PageType,
    least: usize,
    rng: &mut Rng,
) -> Vec<(&'a TableType, TableStyle)> {
    let count =
        sample_weighted(page.kind.tables_per_page.iter().copied().enumerate(), rng).max(least);
    // Evenly spaced quantiles keep long tables from meeting on one page, where they would have to
    // be cut, and leave the distribution of rows as it is.
    let start: f32 = rng.random();
    let mut lengths: Vec<f32> =
        (0..count).map(|index| (start + index as f32 / count as f32).fract()).collect();
    lengths.shuffle(rng);
    let mut tables: Vec<(&TableType, TableStyle)> = Vec::new();
    for length in lengths {
        let (kind, mut style) = match tables.last() {
            Some((kind, before)) if before.is_followed_in_kind() => {
                (*kind, before.sibling(kind, rng))
            }
            _ => {
                let kind = sample_weighted(kinds.iter().copied(), rng);
                (kind, TableStyle::sample(kind, rng))
            }
        };
        style.structure.rows = kind.structure.rows.0.at(length).round() as usize;
        if let Some((_, first)) = tables.first() {
            style.take_notation_of(first);
        }
        tables.push((kind, style));
    }
    if let Some(sideways) = tables.iter().position(|(_, style)| style.position.sideways) {
        return vec![tables.swap_remove(sideways)];
    }
    tables
}

impl TableStyle {
    pub(in crate::synth::spec) fn sample(kind: &TableType, rng: &mut Rng) -> Self {
        let mut style = Self {
            genre: None,
            grammar: String::new(),
            seed: 0,
            extent: Extent::default(),
            structure: kind.structure.sample(rng),
            spans: kind.spans.sample(rng),
            position: kind.position.sample(rng),
            values: kind.values.sample(rng),
            notation: kind.notation.sample(rng),
            accounts: kind.accounts.sample(rng),
            header: kind.header.sample(rng),
            body: kind.body.sample(rng),
            spacing: kind.spacing.sample(rng),
            rules: kind.rules.sample(rng),
            shading: kind.shading.sample(rng),
            scattered_cell: kind.shading.scattered_cell,
            caption: kind.caption.sample(rng),
            tabular: kind.tabular.sample(rng),
            columns: Vec::new(),
            fixed: None,
        };
        style.structure.stub_columns =
            style.structure.stub_columns.min(style.structure.columns - 1);
        if !style.structure.quirks {
            style.drop_quirks();
        }
        // It would look just like a row of standard errors.
        style.values.second_line &= style.rows_stand_apart();
        style.columns = sample_columns(kind, &style.structure, &style.values, rng);
        style
    }

    pub(in crate::synth::spec) fn formatter<'a, 'b: 'a>(
        &'a self,
        sampler: &Sampler<'b>,
    ) -> Formatter<'a> {
        let Self { notation, values, .. } = self;
        Formatter { notation, values, corpus: sampler.corpus, date_form: sampler.date_form }
    }

    /// A document writes its values and numbers its tables one way, and has one currency.
    fn take_notation_of(&mut self, first: &Self) {
        let (values, given) = (&mut self.values, &first.values);
        self.notation = first.notation.clone();
        let (caption, usual) = (&mut self.caption, &first.caption);
        caption.word.clone_from(&usual.word);
        caption.separator.clone_from(&usual.separator);
        (caption.number, caption.by_chapter) = (usual.number, usual.by_chapter);
        (caption.emphasis, caption.bold_number) = (usual.emphasis, usual.bold_number);
        values.locale = given.locale;
        values.currency.clone_from(&given.currency);
        values.none_sign.clone_from(&given.none_sign);
        values.marks.clone_from(&given.marks);
        values.trailing_sign = given.trailing_sign;
        values.trailing_sign_abroad = given.trailing_sign_abroad;
        values.detached_currency = given.detached_currency;
    }

    /// One that has this language and the currency that [`Self::localize`] leaves.
    pub(in crate::synth::spec) fn country(&self, language: Language, rng: &mut Rng) -> Country {
        let currency = if self.values.sign_trails() { "€" } else { &self.values.currency };
        Country::sample(language, currency, rng)
    }

    /// Takes on the numbers, the currency and the direction of the page's language.
    pub(in crate::synth::spec) fn localize(&mut self, corpus: &Corpus, right_to_left: bool) {
        let language = corpus.language();
        // French sets a space before a colon, at which a line must not break.
        self.body.section_colons &= language != Language::Fr;
        match language {
            Language::Zh | Language::Ja => self.notation.unit = "n（u）".into(),
            Language::Ar => self.notation.unit = "n (u)".into(),
            _ => {}
        }
        // Japanese accounts mark a loss with a triangle.
        if language == Language::Ja && self.notation.brackets {
            (self.notation.brackets, self.notation.minus) = (false, "△".into());
        }
        // Arabic accounts use brackets. A minus sign would change sides next to an Arabic word.
        self.notation.brackets |= language == Language::Ar;
        let values = &mut self.values;
        values.locale = values.locale.in_language(language);
        values.none_sign = corpus.translate(&values.none_sign);
        if let Some(currency) = language.currency() {
            let trails = currency == "€" || currency.chars().count() > 1;
            (values.trailing_sign, values.trailing_sign_abroad) = (trails, trails);
            values.currency = currency.into();
        } else if values.sign_trails() {
            values.currency = "€".into();
        }
        // Digits run rightwards in any script, so numbers end at the edge where such lines start.
        let at_start = |justification: &mut Justification| {
            if right_to_left && *justification != Justification::Center {
                *justification = Justification::Left;
            }
        };
        at_start(&mut values.number_justification);
        at_start(&mut values.text_justification);
        for column in &mut self.columns {
            column.values.locale = values.locale;
            at_start(&mut column.justification);
        }
    }

    /// Whether cutting rows off would leave totals or shares that no longer agree.
    pub(crate) fn must_stay_whole(&self) -> bool {
        self.genre.is_some() || self.accounts.records != Records::None
    }

    pub(super) fn has_title_bar(&self) -> bool {
        self.header.title_bar && self.rules.has_closing_rule()
    }

    /// Whether a page shows which lines start a row, whatever they say.
    pub(super) fn rows_stand_apart(&self) -> bool {
        let spacing = &self.spacing;
        let is_spaced = spacing.row_pitch >= spacing.leading + ROW_SPACE && !spacing.loose_lines;
        self.rules.has_row_rules() || is_spaced
    }

    /// Only a grid shows a row that has no text.
    pub(crate) fn has_blank_rows(&self) -> bool {
        let is_grid = matches!(self.rules.style, RuleStyle::Grid | RuleStyle::Double);
        is_grid && (self.structure.blank_rows > 0.0 || self.structure.spacer_rows)
    }

    fn drop_quirks(&mut self) {
        let Self { structure, values, spacing, caption, .. } = self;
        (structure.folded, structure.errors_below) = (false, false);
        (values.trailing_sign, values.trailing_sign_abroad) = (false, false);
        (values.uneven_alignment, values.by_row) = (false, false);
        (spacing.loose_lines, spacing.wide_groups) = (false, false);
        spacing.spare_width = SpareWidth::EqualParts;
        (caption.bare, caption.ruled) = (false, false);
    }

    fn is_followed_in_kind(&self) -> bool {
        self.position.stacked || self.position.side_by_side && self.position.matching_neighbor
    }

    /// The style of the next table, which looks like this one.
    fn sibling(&self, kind: &TableType, rng: &mut Rng) -> Self {
        let Self { structure, position, values, columns, .. } = Self::sample(kind, rng);
        let position = Position { down: self.position.down, ..position };
        if self.position.matching_columns {
            // Whether a third one matches too is drawn anew.
            let position =
                Position { matching_columns: position.matching_columns, ..self.position };
            return Self { position, ..self.clone() };
        }
        let values =
            Values { second_line: values.second_line && self.rows_stand_apart(), ..values };
        Self { structure, position, values, columns, ..self.clone() }
    }
}
