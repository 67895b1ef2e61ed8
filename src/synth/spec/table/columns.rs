//! What each column of a table holds, and how it is aligned.

use rand::RngExt;

use crate::page::Justification;
use crate::synth::content::{ContentKind, ValueStyle};
use crate::synth::distribution::{Rng, Sample};
use crate::synth::profile::{Structure, TableType, Values};

/// A column's number, from which its forms of date, code and number follow, lies below this.
pub(super) const VARIANTS: usize = 10_000;

#[derive(Clone, Copy, Debug)]
pub(crate) struct ColumnStyle {
    pub values: ValueStyle,
    pub justification: Justification,
    pub bulleted: bool,
    pub sparse: bool,
    pub repeats: bool,
}

pub(super) fn sample_columns(
    kind: &TableType,
    structure: &Structure,
    style: &Values,
    rng: &mut Rng,
) -> Vec<ColumnStyle> {
    let (count, stubs) = (structure.columns, structure.stub_columns);
    let is_folded = structure.folded && count >= 4 && count.is_multiple_of(2) && stubs == 1;
    let mut columns: Vec<ColumnStyle> = Vec::new();
    for column in 0..count {
        columns.push(if is_folded && column >= count / 2 {
            columns[column - count / 2]
        } else if column > stubs && kind.values.repeat_content.sample(rng) {
            columns[column - 1]
        } else {
            sample_column(kind, structure, style, column < stubs, rng)
        });
        if let [.., field, entry] = &mut columns[..]
            && entry.values.kind == ContentKind::Entry
        {
            // Only a field's name can say what an entry is.
            entry.values.variant = field.values.variant;
        }
    }
    columns
}

fn sample_column(
    kind: &TableType,
    structure: &Structure,
    style: &Values,
    is_stub: bool,
    rng: &mut Rng,
) -> ColumnStyle {
    let profile = &kind.values;
    let content = if is_stub { &profile.stub_content } else { &profile.content }.sample(rng);
    let is_sentence = content == ContentKind::Sentence;
    let words = if is_sentence { &profile.sentence_words } else { &profile.label_words };
    let has_negatives = style.negatives && !is_stub;
    let values = ValueStyle {
        kind: content,
        locale: style.locale,
        words: words.sample(rng),
        digits: profile.digits.sample(rng),
        decimals: profile.decimals.sample(rng),
        negatives: if has_negatives { profile.negative_share.sample(rng) } else { 0.0 },
        variant: rng.random_range(0..VARIANTS),
        quirks: structure.quirks,
    };
    let is_numeric = !is_stub && !content.is_words() && content != ContentKind::Link;
    let justification = match (is_numeric, style.uneven_alignment) {
        (true, true) => profile.number_justification.sample(rng),
        (false, true) => profile.text_justification.sample(rng),
        (true, false) => style.number_justification,
        (false, false) => style.text_justification,
    };
    let lacks_mark = justification == Justification::Decimal && !content.is_number();
    ColumnStyle {
        values: if is_stub { values.for_stub() } else { values },
        justification: if lacks_mark { Justification::Right } else { justification },
        repeats: kind.structure.repeating_column.sample(rng),
        sparse: !is_stub && kind.structure.sparse_column.sample(rng),
        bulleted: style.bullets && is_sentence && profile.bulleted_column.sample(rng),
    }
}
