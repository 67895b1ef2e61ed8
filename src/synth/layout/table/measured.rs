//! A table's spec with what every step of its layout needs to know.

use crate::page::analysis::occupancy::Occupancy;
use crate::page::{Table, has_right_to_left};
use crate::synth::content::least_leading;
use crate::synth::drawing::{GridLines, MARK_SCALE, Shape, TableMark, Typesetter};
use crate::synth::fonts::{Family, Font};
use crate::synth::profile::{RuleStyle, Shading};
use crate::synth::spec::{CellSpec, TableSpec, TableStyle};

/// Type sizes go in steps of this many points, so that TeX loads few fonts.
pub(super) const SIZE_STEP: f32 = 0.5;
/// The width and height of a picture in a cell, in ems.
pub(super) const PICTURE: [f32; 2] = [5.0, 3.6];
/// The least space after a currency sign that stands apart, in ems.
const SIGN_GAP: f32 = 0.5;
/// The padding of a cell in a filing, in ems.
const RULE_INSET: f32 = 0.1;

/// Which tables may be set as a `tabular`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tabulars {
    None,
    All,
}

pub(super) struct Measured<'a> {
    pub setter: Typesetter<'a>,
    pub spec: &'a TableSpec,
    pub style: &'a TableStyle,
    pub content: &'a Table<CellSpec>,
    pub family: Family,
    /// `None` unless this one is to be a `tabular`.
    pub tabulars: Tabulars,
    /// What its script needs, in ems.
    pub least_leading: f32,
    slots: Occupancy,
}

impl<'a> Measured<'a> {
    pub(super) fn new(setter: Typesetter<'a>, spec: &'a TableSpec, tabulars: Tabulars) -> Self {
        let TableSpec { style, content, .. } = spec;
        let slots = content.occupancy().expect("the cells tile the grid");
        let texts = || content.cells.iter().flat_map(|cell| &cell.paragraphs);
        let least_leading = texts().map(|text| least_leading(text)).fold(1.0, f32::max);
        let has_right_to_left = texts().any(|text| has_right_to_left(text));
        let family = if style.body.display_face { setter.theme.display } else { setter.theme.body };
        let mut table =
            Self { setter, spec, style, content, family, tabulars, least_leading, slots };
        // What only a typewriter or a word processor does.
        let is_beyond_latex = table.has_typed_rules()
            || style.body.leaders && content.stub_count() > 0
            || style.body.paragraph_space > 0.0
            || style.spacing.packed
            || style.spacing.auto_layout
            || style.body.first_on_top
            || style.body.colored_latest
            || style.rules.colored_header
            || style.spacing.header_scale < 1.0
            || style.rules.style == RuleStyle::Partial
                && content.cells.iter().any(|cell| cell.closes)
            || content.cells.iter().any(|cell| {
                cell.sign.is_some() || cell.picture.is_some() || cell.is_link || cell.outside
            });
        if is_beyond_latex || has_right_to_left || style.position.sideways || !style.tabular.wanted
        {
            table.tabulars = Tabulars::None;
        }
        table
    }

    pub(super) fn is_tabular(&self) -> bool {
        self.tabulars != Tabulars::None
    }

    pub(super) fn has_typed_rules(&self) -> bool {
        let rules = &self.style.rules;
        (rules.typed || rules.dashed) && !rules.has_verticals() && rules.style != RuleStyle::Frame
    }

    /// Whether the outer columns have no padding on the outside.
    pub(super) fn is_flush(&self) -> bool {
        let style = self.style;
        let is_enclosed = style.rules.has_verticals()
            || style.rules.style == RuleStyle::Frame
            || style.shading.style != Shading::None && !self.is_striped_account();
        style.spacing.flush && !is_enclosed
    }

    fn is_striped_account(&self) -> bool {
        self.is_packed_account() && self.style.shading.style == Shading::Stripes
    }

    /// Whether short rules mark columns of numbers that lie close together, as in a filing.
    pub(super) fn is_packed_account(&self) -> bool {
        self.style.rules.style == RuleStyle::Partial && self.style.spacing.packed
    }

    /// How far signs and brackets keep from the ends of such rules.
    pub(super) fn inset(&self, size: f32) -> f32 {
        if self.is_packed_account() { RULE_INSET * size } else { 0.0 }
    }

    /// The number of the cell that covers a slot.
    pub(super) fn owner(&self, row: usize, column: usize) -> usize {
        self.slots.owner(row, column).expect("the cells tile the grid")
    }

    /// The size that its style asks for.
    pub(super) fn type_size(&self) -> f32 {
        if let Some(fixed) = &self.style.fixed {
            return fixed.size;
        }
        let size = self.setter.theme.size * self.style.spacing.type_scale;
        ((size / SIZE_STEP).round() * SIZE_STEP).max(self.spec.least_size)
    }

    /// The type sizes to try, from `first` down to the least that the table may have.
    pub(super) fn sizes_from(&self, first: f32) -> impl Iterator<Item = f32> {
        let sizes = std::iter::successors(Some(first), |size| Some(size - SIZE_STEP));
        sizes.take_while(|size| *size >= self.spec.least_size)
    }

    pub(super) fn font(&self, cell: &CellSpec, size: f32) -> Font {
        let scale =
            if self.content.is_header(cell) { self.style.spacing.header_scale } else { 1.0 };
        let least = self.spec.least_size.min(size);
        cell.emphasis.font(self.family, (scale * size).max(least))
    }

    /// The width of the formula or mark that follows a cell's words.
    pub(super) fn suffix_width(&self, cell: &CellSpec, size: f32) -> f32 {
        let font = self.font(cell, size);
        match (&cell.math, &cell.mark) {
            (Some(math), _) if cell.paragraphs[0].is_empty() => math.width * size,
            (Some(math), _) => self.setter.width(" ", font) + math.width * size,
            (None, Some(mark)) => self.setter.width(mark, font.scaled(MARK_SCALE)),
            (None, None) => 0.0,
        }
    }

    /// What a cell's indent, sign and suffix take from its width.
    pub(super) fn reserved_width(&self, cell: &CellSpec, size: f32) -> f32 {
        let sign_width = |sign| self.setter.width(sign, self.font(cell, size)) + SIGN_GAP * size;
        let sign = cell.sign.as_deref().map_or(0.0, sign_width);
        cell.indent * size + sign + self.suffix_width(cell, size)
    }

    /// The mark that opens the table's drawing, with its labels.
    pub(super) fn mark(&self, grid: GridLines) -> Shape {
        let cells = &self.content.cells;
        let latex = |cell: &CellSpec| Some(cell.math.as_ref()?.latex.trim().to_owned());
        let formulas = cells.iter().map(latex).collect();
        let table = self.spec.labels();
        Shape::Table(Box::new(TableMark { table, grid, formulas }))
    }
}
