//! Column widths: each gets what its text wants, or gives way towards what it needs.

use super::measured::{Measured, PICTURE, SIZE_STEP};
use crate::page::RowRole;
use crate::synth::content::ContentKind;
use crate::synth::drawing::ROUNDING;
use crate::synth::fonts::FontClass;
use crate::synth::profile::SpareWidth;
use crate::synth::spec::{CellSpec, Column, FixedColumns};
use crate::text_kind::is_date;

/// The narrowest that a gap between columns shrinks to, in ems. A typescript, whose spaces are wide, has twice that.
const MIN_GAP: f32 = 0.55;
/// The factor by which the gap shrinks at each step.
const GAP_STEP: f32 = 0.85;
/// The padding outside the outer columns, in ems: where they are flush, and otherwise at least and at most.
const FLUSH_EDGE: f32 = 0.15;
const MIN_EDGE: f32 = 0.35;
const MAX_EDGE: f32 = 0.7;
/// In ems: the length at which a turned heading is broken, and the width of each of its lines.
pub(super) const TURNED_LENGTH: f32 = 9.0;
const TURNED_LINE: f32 = 1.15;
/// A column is not cramped if it has this share of the width that its texts want.
const ROOMY: f32 = 0.85;
/// A heading is broken into this many lines at most.
const MAX_HEADING_LINES: f32 = 5.0;
/// Over equal columns, a heading wants no more width than it needs in this many lines.
const HEADING_LINES: f32 = 3.5;
/// What such a heading leaves free of its column, in ems, so that it does not run into the next.
pub(super) const HEADING_PADDING: f32 = 0.6;
/// Running text wants a block this many times as wide as it is high, and can be read down to this.
const WANTED_SHAPE: f32 = 4.0;
const READABLE_SHAPE: f32 = 2.25;
/// A browser goes down to a word a line, which would make a table of long texts higher than its page.
const BROWSER_SHAPE: f32 = 1.0;
/// The share of spare width that a wide stub takes.
const STUB_SHARE: f32 = 0.7;
/// A narrow column is this share of its longest value wide, so that the shorter ones stay whole.
const NARROW_SHARE: f32 = 0.8;
/// A table that is scaled to its column grows to this multiple of the page's type size at most.
const MAX_ENLARGEMENT: f32 = 1.15;

#[derive(Clone)]
pub(super) struct Columns {
    /// Grid lines.
    pub xs: Vec<f32>,
    /// Where text may lie in each column.
    pub text: Vec<(f32, f32)>,
    /// Between those.
    pub gap: f32,
    pub measures: Vec<Measure>,
}

/// The widths of one column's texts.
#[derive(Clone, Copy, Default)]
pub(super) struct Measure {
    /// Below this a word would stick out, or running text would be a word a line.
    least: f32,
    wanted: f32,
    /// With nothing wrapped.
    most: f32,
    /// Of the widest value, on one line.
    pub values: f32,
    /// Either side of where its values line up.
    pub whole: f32,
    pub fraction: f32,
}

impl Columns {
    pub(super) fn fixed(&self, size: f32) -> FixedColumns {
        FixedColumns { size, xs: self.xs.clone(), text: self.text.clone(), gap: self.gap }
    }

    pub(super) fn are_roomy(&self) -> bool {
        let mut columns = self.measures.iter().zip(&self.text);
        columns.all(|(measure, (left, right))| right - left >= ROOMY * measure.wanted)
    }

    pub(super) fn span(&self, cell: &CellSpec) -> (f32, f32) {
        (self.text[cell.columns.start].0, self.text[cell.columns.end - 1].1)
    }
}

impl Measured<'_> {
    pub(super) fn is_scaled(&self) -> bool {
        self.is_tabular() && self.style.tabular.scaled
    }

    /// The largest type size to try in `width`.
    pub(super) fn first_size(&self, width: f32) -> f32 {
        let size = self.type_size();
        if !self.is_scaled() {
            return size;
        }
        let gap = self.style.spacing.column_gap * size;
        let natural: f32 =
            self.measure_columns(size).iter().map(|measure| measure.wanted + gap).sum();
        let scaled = (size * width / natural).min(MAX_ENLARGEMENT * self.setter.theme.size);
        ((scaled / SIZE_STEP).floor() * SIZE_STEP).max(self.spec.least_size)
    }

    /// A cell's width when broken wherever it can be, and when not at all.
    fn width_range(&self, cell: &CellSpec, size: f32) -> (f32, f32) {
        let (font, texts) = (self.font(cell, size), || cell.paragraphs.iter().map(String::as_str));
        if cell.picture.is_some() {
            return (PICTURE[0] * size, PICTURE[0] * size);
        } else if cell.turned {
            let length = TURNED_LENGTH * size;
            let lines: usize =
                texts().map(|text| self.setter.wrap(text, font, length, length).len()).sum();
            let width = TURNED_LINE * size * lines as f32;
            return (width, width);
        }
        let width = |text: &str| self.setter.width(text.trim_end(), font);
        let most = texts().map(width).fold(0.0, f32::max);
        let pieces = texts().flat_map(|text| self.pieces(cell, text));
        let least = pieces.map(width).fold(0.0, f32::max) + cell.hang * size;
        let reserved = self.reserved_width(cell, size);
        (least.min(most) + reserved, most + reserved)
    }

    /// The space after a value that lines it up with the others of its column.
    pub(super) fn end_pad(&self, cell: &CellSpec, size: f32, columns: &Columns) -> f32 {
        let widest = columns.measures[cell.columns.start].fraction;
        self.overhang(cell, size).map_or(0.0, |own| (widest - own).max(0.0))
    }

    fn has_narrow_values(&self) -> bool {
        self.style.spacing.narrow_values
            && self.content.cells.iter().any(|cell| self.may_part(cell))
    }

    fn measure_columns(&self, size: f32) -> Vec<Measure> {
        let (body, table) = (&self.style.body, self.content);
        let label_width = size * body.label_width;
        let one_em = Measure { least: size, wanted: size, most: size, ..Measure::default() };
        let mut measures = vec![one_em; table.columns];
        for cell in table.cells.iter().filter(|cell| cell.columns.len() == 1 && cell.has_ink()) {
            let is_header = table.is_header(cell);
            let (least, most) = self.width_range(cell, size);
            let shaped = |shape: f32| most.min((most * size * shape).sqrt());
            let spacing = &self.style.spacing;
            let wanted = match (is_header, body.wrapped) {
                _ if spacing.auto_layout => most,
                _ if self.may_part(cell) && self.style.spacing.narrow_values => NARROW_SHARE * most,
                _ if self.may_part(cell) => most,
                (true, _) if self.is_equalized(cell.columns.start) => {
                    let is_one_date = matches!(&cell.paragraphs[..], [text] if is_date(text));
                    if is_one_date { most + HEADING_PADDING * size } else { most / HEADING_LINES }
                }
                (true, true) => most / self.style.header.lines,
                (false, _) if self.spec.kind_of(cell) == ContentKind::Sentence => {
                    shaped(WANTED_SHAPE).max(most.min(label_width))
                }
                (false, true) => most.min(label_width + cell.indent * size),
                (_, false) => most,
            };
            let readable = match is_header {
                true => most / MAX_HEADING_LINES,
                false if spacing.auto_layout => shaped(BROWSER_SHAPE),
                false => shaped(READABLE_SHAPE),
            };
            let measure = &mut measures[cell.columns.start];
            measure.least = measure.least.max(least).max(readable);
            measure.wanted = measure.wanted.max(wanted);
            measure.most = measure.most.max(most);
            if cell.is_value() {
                measure.values = measure.values.max(most);
            }
            if let Some(fraction) = self.overhang(cell, size) {
                measure.whole = measure.whole.max(most - fraction);
                let room = fraction.max(self.room_for_bracket(cell, size)) + self.inset(size);
                measure.fraction = measure.fraction.max(room);
                measure.values = measure.values.max(measure.whole + measure.fraction);
                measure.least = measure.least.max(measure.whole + measure.fraction);
            }
        }
        for cell in table.cells.iter().filter(|cell| cell.columns.len() > 1) {
            let (least, most) = self.width_range(cell, size);
            let gaps =
                MIN_GAP.min(self.style.spacing.column_gap) * size * (cell.columns.len() - 1) as f32;
            let spanned = &mut measures[cell.columns.clone()];
            widen(spanned, least - gaps, |measure| &mut measure.least);
            let wanted = match table.row_roles[cell.rows.start] {
                // A note wraps within the width that the other rows give the table.
                RowRole::Note => most.min((most * size * WANTED_SHAPE).sqrt()),
                _ if body.wrapped => most / 2.0,
                _ => most,
            };
            widen(spanned, wanted - gaps, |measure| &mut measure.wanted);
        }
        let equalized = (0..table.columns).filter(|&column| self.is_equalized(column));
        let wants = equalized.map(|column| measures[column].wanted.max(measures[column].least));
        let widest = wants.fold(0.0, f32::max);
        for (column, measure) in measures.iter_mut().enumerate() {
            let wanted = if self.is_equalized(column) { widest } else { measure.wanted };
            measure.wanted = wanted.max(measure.least);
            measure.most = measure.most.max(measure.wanted);
        }
        measures
    }

    /// Whether it is one of the columns of numbers that are all as wide.
    pub(super) fn is_equalized(&self, column: usize) -> bool {
        let spacing = &self.style.spacing;
        spacing.packed && spacing.number_width > 0.0 && self.spec.columns[column].kind.is_number()
    }

    /// Accounts leave it in every column, whether or not an amount is negative.
    fn room_for_bracket(&self, cell: &CellSpec, size: f32) -> f32 {
        let is_left = self.is_packed_account() && self.style.notation.brackets;
        if is_left { self.setter.width(")", self.font(cell, size)) } else { 0.0 }
    }

    /// The padding outside the first and last columns.
    fn edge(&self, gap: f32, size: f32) -> f32 {
        match (self.is_tabular(), self.is_flush()) {
            (true, true) => 0.0,
            (true, false) => gap / 2.0,
            (false, true) => FLUSH_EDGE * size,
            (false, false) if self.style.spacing.tight_edges => gap / 2.0,
            (false, false) => (gap / 2.0).clamp(MIN_EDGE * size, MAX_EDGE * size),
        }
    }

    /// `None` if the table cannot be made as narrow as `width` at this type size.
    pub(super) fn fit_columns(&self, size: f32, width: f32) -> Option<Columns> {
        let (measures, count) = (self.measure_columns(size), self.content.columns);
        if let Some(FixedColumns { xs, text, gap, .. }) = self.style.fixed.clone() {
            return Some(Columns { xs, text, gap, measures });
        }
        let width = width - self.width_of_rules();
        let sum = |part: fn(&Measure) -> f32| measures.iter().map(part).sum::<f32>();
        let (least, wanted) = (sum(|measure| measure.least), sum(|measure| measure.wanted));
        let gaps = |gap: f32| gap * (count - 1) as f32 + 2.0 * self.edge(gap, size);

        // A typewriter cannot leave less than a space.
        let is_typed = self.family.class == FontClass::Mono;
        let space = if is_typed { self.setter.width(" ", self.family.regular(size)) } else { 0.0 };
        let mut gap = (self.style.spacing.column_gap * size).max(space);
        let floor = size * if self.setter.theme.is_typed() { 2.0 * MIN_GAP } else { MIN_GAP };
        let needed = if self.style.spacing.auto_layout { least } else { (least + wanted) / 2.0 };
        while needed + gaps(gap) > width && gap > floor {
            gap = (gap * GAP_STEP).max(floor);
        }
        let room = width - gaps(gap);
        if room < least {
            return None;
        }
        let slack = if self.style.spacing.auto_layout { self.style.spacing.slack } else { 1.0 };
        let give = ((room - least) / (wanted - least).max(ROUNDING)).min(slack);
        let mut widths: Vec<f32> =
            measures.iter().map(|own| own.least + give * (own.wanted - own.least)).collect();
        let spare = (self.least_share() * width - gaps(gap) - widths.iter().sum::<f32>()).max(0.0);
        // A browser wraps nothing in a table that has width to spare.
        let spare = if slack < 1.0 { 0.0 } else { spare };
        let spare = spare - self.widen_numbers(&mut widths, spare, size);
        let spare = spare - self.feed_running_text(&measures, &mut widths, spare);
        // A `tabular` stretches by its padding.
        if self.style.spacing.packed || self.has_narrow_values() && !self.is_tabular() {
            self.pack(&measures, &mut widths, spare);
        } else if !self.is_tabular() {
            self.stretch(&mut widths, spare);
        }

        let edge = self.edge(gap, size);
        let (mut xs, mut text, mut x) = (vec![0.0], Vec::new(), edge);
        for width in widths {
            text.push((x, x + width));
            xs.push(x + width + if text.len() == count { edge } else { gap / 2.0 });
            x += width + gap;
        }
        Some(Columns { xs, text, gap, measures })
    }

    /// The share of its room that the table is stretched to.
    pub(super) fn least_share(&self) -> f32 {
        if self.is_scaled() { 1.0 } else { self.style.position.width }
    }

    /// Widens the columns of running text by up to `spare`, and tells by how much.
    fn feed_running_text(&self, measures: &[Measure], widths: &mut [f32], spare: f32) -> f32 {
        let lack = |(column, width): (usize, &f32)| match self.spec.columns[column].kind {
            ContentKind::Sentence => measures[column].most - width,
            _ => 0.0,
        };
        let lacks: Vec<f32> = widths.iter().enumerate().map(lack).collect();
        let fed = spare.min(lacks.iter().sum());
        share_out(fed, &lacks, widths);
        fed
    }

    /// Widens the columns of numbers of a packed table by up to `spare`, and tells by how much.
    fn widen_numbers(&self, widths: &mut [f32], spare: f32, size: f32) -> f32 {
        let spacing = &self.style.spacing;
        let wanted = if spacing.packed { spacing.number_width * size } else { 0.0 };
        let lack = |(column, width): (&Column, &f32)| {
            if column.kind.is_number() { (wanted - width).max(0.0) } else { 0.0 }
        };
        let lacks: Vec<f32> = self.spec.columns.iter().zip(&*widths).map(lack).collect();
        let given = spare.min(lacks.iter().sum());
        share_out(given, &lacks, widths);
        given
    }

    /// Gives `spare` to the column of the longest words.
    fn pack(&self, measures: &[Measure], widths: &mut [f32], spare: f32) {
        let words = (0..widths.len()).filter(|&column| !self.spec.columns[column].kind.is_number());
        let Some(longest) = words.max_by(|&a, &b| measures[a].most.total_cmp(&measures[b].most))
        else {
            return self.stretch(widths, spare);
        };
        // Beside narrow values, a column that is wider than its words would look like a fault.
        let needed = (measures[longest].most - widths[longest]).max(0.0);
        widths[longest] += if self.style.spacing.packed { spare } else { spare.min(needed) };
    }

    fn stretch(&self, widths: &mut [f32], mut spare: f32) {
        let style = self.style;
        if self.content.stub_count() > 0 && (style.body.leaders || style.spacing.wide_stub) {
            widths[0] += STUB_SHARE * spare;
            spare *= 1.0 - STUB_SHARE;
        }
        let widest = widths[1.min(widths.len() - 1)..].iter().copied().fold(0.0, f32::max);
        let even = ((widths.iter().sum::<f32>() + spare) / widths.len() as f32).max(widest);
        let claim = |(column, width): (usize, &f32)| match style.spacing.spare_width {
            SpareWidth::EqualParts => 1.0,
            SpareWidth::EqualColumns => (even - width).max(ROUNDING),
            SpareWidth::Uneven => self.spec.columns[column].weight,
        };
        let claims: Vec<f32> = widths.iter().enumerate().map(claim).collect();
        share_out(spare, &claims, widths);
    }
}

fn share_out(amount: f32, claims: &[f32], widths: &mut [f32]) {
    let total = claims.iter().sum::<f32>().max(f32::EPSILON);
    for (width, claim) in widths.iter_mut().zip(claims) {
        *width += amount * claim / total;
    }
}

/// Makes `part` of the measures add up to `needed`, by widening them all alike.
fn widen(measures: &mut [Measure], needed: f32, part: fn(&mut Measure) -> &mut f32) {
    let held: f32 = measures.iter_mut().map(|measure| *part(measure)).sum();
    let lacking = (needed - held).max(0.0) / measures.len() as f32;
    for measure in measures {
        *part(measure) += lacking;
    }
}
