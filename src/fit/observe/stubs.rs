//! How a table's stubs, sections and totals are set.

use super::structure::{Structure, text_of};
use super::text::{emphasis_of, is_in_capitals, is_tall};
use crate::fit::observation::{Observation, mostly};
use crate::page::{Cell, Word, commonest, median, quantile};
use crate::synth::profile::{BodyProfile, TotalIndent};

/// The least step that is an indent, in ems. Letters' side bearings differ by less.
const LEAST_INDENT: f32 = 0.35;
/// A text that starts further in, in ems, is centred or flush right.
const MOST_INDENT: f32 = 4.0;

pub(super) fn observe(structure: &Structure, seen: &mut Observation) {
    let sections = || structure.body().filter(|cell| structure.is_section(cell.row));
    let texts = sections().map(text_of).filter(|text| !text.is_empty());
    seen.add(BodyProfile::section_colons, mostly(texts.map(|text| text.ends_with([':', '：']))));
    let emphases = sections().filter_map(|cell| emphasis_of(structure.words_of(cell)));
    seen.add(BodyProfile::section_emphasis, commonest(emphases));
    let totals = structure.body().filter(|cell| structure.is_total(cell.row));
    let are_bold = totals.flat_map(|cell| structure.words_of(cell)).filter_map(Word::is_bold);
    seen.add(BodyProfile::bold_totals, mostly(are_bold));
    let labels = structure.body().map(text_of).filter(|text| text.split(' ').count() > 1);
    let labels = labels.filter(|text| text.starts_with(char::is_alphabetic));
    seen.add(BodyProfile::all_capitals, mostly(labels.map(is_in_capitals)));
    if let Some(em) = structure.em.filter(|_| !structure.table.right_to_left) {
        observe_indents(structure, em, seen);
        observe_wrapping(structure, em, seen);
    }
}

fn observe_indents(structure: &Structure, em: f32, seen: &mut Observation) {
    let starts: Vec<(usize, f32)> = structure
        .first_column()
        .filter_map(|cell| Some((cell.row, cell.bounds?.x0 / em)))
        .collect();
    let Some(edge) = quantile(starts.iter().map(|(_, start)| *start), 0.0) else { return };
    let sections = starts.iter().filter(|(row, _)| structure.is_section(*row));
    let centered = mostly(sections.map(|(_, start)| start - edge > MOST_INDENT));
    seen.add(BodyProfile::centered_sections, centered);
    let (mut after_sections, mut totals, mut steps) = (Vec::new(), Vec::new(), Vec::new());
    for pair in starts.windows(2) {
        let [(above, from), (row, to)] = [pair[0], pair[1]];
        let step = to - from;
        if structure.is_section(above) {
            after_sections.push(step > LEAST_INDENT);
        } else if structure.is_total(row) && !structure.is_total(above) {
            totals.push(match step {
                _ if step > LEAST_INDENT => TotalIndent::Deeper,
                _ if step < -LEAST_INDENT => TotalIndent::Outer,
                // Nothing lies further out than the edge.
                _ if to - edge < LEAST_INDENT => TotalIndent::Outer,
                _ => TotalIndent::Level,
            });
        }
        steps.extend((LEAST_INDENT..MOST_INDENT).contains(&step).then_some(step));
    }
    seen.add(BodyProfile::section_indent, mostly(after_sections));
    seen.add(BodyProfile::total_indent, commonest(totals));
    seen.add(BodyProfile::indent, median(steps));
}

fn observe_wrapping(structure: &Structure, em: f32, seen: &mut Observation) {
    let extents = structure.body_extents();
    let widths = extents.iter().enumerate().filter_map(|(column, own)| Some((column, (*own)?)));
    let is_words = |cell: &Cell| text_of(cell).contains(char::is_alphabetic);
    let labels_in = |column: usize| {
        structure.body().filter(move |cell| {
            cell.column == column && cell.column_span == 1 && !structure.is_section(cell.row)
        })
    };
    let of_words =
        widths.filter(|(column, _)| mostly(labels_in(*column).map(is_words)) == Some(true));
    let Some((column, own)) = of_words.max_by(|a, b| a.1.width().total_cmp(&b.1.width())) else {
        return;
    };
    let wrapped =
        || labels_in(column).filter(|cell| cell.bounds.is_some_and(|text| is_tall(&text, em)));
    let hangs = |cell: &Cell| {
        let first = structure.words_of(cell).next()?.bounds;
        let below = structure.words_of(cell).find(|word| word.bounds.center_y() > first.y1)?;
        Some(below.bounds.x0 - first.x0 > LEAST_INDENT * em)
    };
    seen.add(BodyProfile::hanging, mostly(wrapped().filter_map(hangs)));
    // Where no label wraps, one could have reached the next column.
    let next = extents.get(column + 1).copied().flatten().filter(|_| wrapped().next().is_none());
    let width = next.map_or(own.width(), |next| next.x0 - own.x0);
    seen.add(BodyProfile::label_width, width / em);
}
