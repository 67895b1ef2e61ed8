//! What a table's columns hold, and how they are aligned and spaced.

use super::spacing::{observe_columns, signs_hang};
use super::structure::{Structure, text_of};
use crate::fit::observation::{Observation, mean, nearest, share};
use crate::page::{Cell, Justification, Rect, Word, commonest, median};
use crate::synth::profile::{SpacingProfile, StructureProfile, ValuesProfile};
use crate::text_kind::{CURRENCIES, Content, ContentKind, Locale, is_dash};

pub(super) fn observe(structure: &Structure, seen: &mut Observation) {
    let mut columns: Vec<Vec<&Cell>> = vec![Vec::new(); structure.table.columns];
    let body = structure.body().filter(|cell| !structure.is_section(cell.row));
    for cell in body.filter(|cell| cell.column_span == 1) {
        columns[cell.column].push(cell);
    }
    let mut numbers = Vec::new();
    let mut short_values = Vec::new();
    let mut has_worded_stub = false;
    let mut kind_before = None;
    for (index, cells) in columns.iter().enumerate() {
        let contents: Vec<Content> =
            cells.iter().filter_map(|cell| Content::of(text_of(cell))).collect();
        let Some(kind) = kind_of(&contents) else { continue };
        if index < structure.stub_columns {
            seen.add(ValuesProfile::stub_content, kind);
        } else {
            seen.add(ValuesProfile::content, kind);
            seen.add(ValuesProfile::repeat_content, kind_before.map(|before| before == kind));
            kind_before = Some(kind);
        }
        // Indents move the left edge about, though the texts are flush with it.
        let is_stepped =
            index == 0 && structure.em.and_then(|em| is_indented(structure, em)) == Some(true);
        let aligned = if is_stepped && !structure.table.right_to_left {
            Some(Justification::Left)
        } else {
            justification(structure, cells, kind)
        };
        match kind {
            _ if index < structure.stub_columns && kind.is_number() => {}
            _ if index < structure.stub_columns => {
                has_worded_stub = true;
                seen.add(ValuesProfile::text_justification, aligned)
            }
            _ if kind.is_number() => seen.add(ValuesProfile::number_justification, aligned),
            ContentKind::Code | ContentKind::Year | ContentKind::Date => short_values.push(aligned),
            // One choice serves all of a table's words, and shows most in its stubs.
            _ if has_worded_stub => {}
            _ => seen.add(ValuesProfile::text_justification, aligned),
        }
        seen.add(
            SpacingProfile::hanging_signs,
            structure.em.and_then(|em| signs_hang(cells, aligned, em)),
        );
        let negatives = share(contents.iter().map(|content| content.negative));
        seen.add(ValuesProfile::negative_share, negatives.filter(|share| *share > 0.0));
        observe_sizes(kind, &contents, seen);
        if kind.is_number() {
            numbers.extend(contents);
        }
    }
    if numbers.is_empty() {
        // These are aligned as numbers are, but say less of how that is.
        for aligned in short_values {
            seen.add(ValuesProfile::number_justification, aligned);
        }
    } else {
        seen.add(ValuesProfile::negatives, numbers.iter().any(|number| number.negative));
        seen.add(ValuesProfile::locale, locale_of(&numbers));
    }
    if let Some(em) = structure.em {
        observe_columns(structure, em, seen);
        if structure.stub_columns > 0 {
            seen.add(StructureProfile::indented_stubs, is_indented(structure, em));
        }
    }
}

fn kind_of(contents: &[Content]) -> Option<ContentKind> {
    let kind = commonest(contents.iter().map(|content| content.kind))?;
    let count = |kind| contents.iter().filter(|content| content.kind == kind).count();
    Some(match kind {
        // One word alone may be a label or a name; the longer cells of its column decide.
        ContentKind::Label | ContentKind::Name => {
            let longer = contents.iter().filter(|content| content.words > 1);
            let names = count(ContentKind::Name);
            if names * 5 > longer.count() * 4 { ContentKind::Name } else { ContentKind::Label }
        }
        // Accounts put the sign on the first row and on totals alone.
        ContentKind::Integer | ContentKind::Decimal if count(ContentKind::Money) > 0 => {
            ContentKind::Money
        }
        ContentKind::Year if count(ContentKind::Integer) * 4 > contents.len() => {
            ContentKind::Integer
        }
        _ => kind,
    })
}

fn observe_sizes(kind: ContentKind, contents: &[Content], seen: &mut Observation) {
    let words = mean(contents.iter().map(|content| content.words as f32));
    let numerals = || contents.iter().filter_map(|content| content.numeral);
    match kind {
        ContentKind::Label => seen.add(ValuesProfile::label_words, words),
        ContentKind::Sentence => seen.add(ValuesProfile::sentence_words, words),
        _ if kind.is_number() => {
            let digits = median(numerals().map(|numeral| numeral.digits as f32));
            seen.add(ValuesProfile::digits, digits);
            let decimals = median(numerals().map(|numeral| numeral.decimals as f32));
            seen.add(ValuesProfile::decimals, decimals.filter(|decimals| *decimals > 0.0));
        }
        _ => {}
    }
}

fn locale_of(numbers: &[Content]) -> Option<Locale> {
    let locales = || numbers.iter().filter_map(|number| number.numeral?.locale());
    // A decimal comma alone reads as German, so any French grouping settles it.
    locales().find(|locale| *locale == Locale::French).or_else(|| commonest(locales()))
}

/// As labelled, or else by which edge of the texts strays least. Texts of one width tell nothing.
fn justification(
    structure: &Structure,
    cells: &[&Cell],
    kind: ContentKind,
) -> Option<Justification> {
    if let Some(labelled) = commonest(cells.iter().filter_map(|cell| cell.justification)) {
        return Some(labelled);
    }
    let em = structure.em?;
    // A detached sign stands at the left however the amounts are aligned.
    let is_sign = |word: &&Word| {
        word.text.as_deref().is_some_and(|text| text.trim_matches(CURRENCIES).is_empty())
    };
    let without_sign = |cell: &&Cell| {
        let words = structure.words_of(cell).filter(|word| !is_sign(word));
        Rect::hull(words.map(|word| word.bounds)).or(cell.bounds)
    };
    // Brackets and per cent signs may hang, so only numbers that end alike are set against each other.
    let ending =
        |cell: &Cell| text_of(cell).chars().next_back().filter(|last| !last.is_ascii_digit());
    let values = || cells.iter().filter(|cell| !is_dash(text_of(cell)));
    let usual = commonest(values().map(|cell| ending(cell)))?;
    let alike = values().filter(|cell| !kind.is_number() || ending(cell) == usual);
    let texts: Vec<Rect> = alike.filter_map(without_sign).collect();
    let stray = |edge: fn(&Rect) -> f32| {
        let usual = median(texts.iter().map(edge))?;
        mean(texts.iter().map(|text| (edge(text) - usual).abs() / em))
    };
    let width = stray(Rect::width).filter(|width| *width > 0.1)?;
    let edges = [
        (Justification::Left, stray(|text| text.x0)?),
        (Justification::Center, stray(Rect::center_x)?),
        (Justification::Right, stray(|text| text.x1)?),
    ];
    let all_stray = edges.iter().all(|(_, stray)| *stray > 0.35 * width);
    if kind.is_number() && all_stray { Some(Justification::Decimal) } else { nearest(edges) }
}

/// The first column's texts start at a few distinct depths, as centred ones would not.
fn is_indented(structure: &Structure, em: f32) -> Option<bool> {
    let firsts = structure.first_column();
    let mut starts: Vec<f32> = firsts.filter_map(|cell| Some(cell.bounds?.x0)).collect();
    starts.sort_by(f32::total_cmp);
    let levels: Vec<&[f32]> = starts.chunk_by(|a, b| b - a < 0.3 * em).collect();
    let is_sharp = |level: &&[f32]| level[level.len() - 1] - level[0] < 0.3 * em;
    let stepped = (2..=4).contains(&levels.len()) && levels.len() * 2 <= starts.len();
    (!starts.is_empty()).then(|| stepped && levels.iter().all(is_sharp))
}
