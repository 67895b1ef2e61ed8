//! What a table's columns hold, and how they are aligned and spaced.

use super::structure::{Structure, text_of};
use crate::fit::observation::{Observation, mean, nearest};
use crate::page::{Cell, Justification, Rect, commonest, median, quantile};
use crate::synth::profile::{SpacingProfile, StructureProfile, ValuesProfile};
use crate::text_kind::{Content, ContentKind, Locale};

pub(super) fn observe(structure: &Structure, seen: &mut Observation) {
    let mut columns: Vec<Vec<&Cell>> = vec![Vec::new(); structure.table.columns];
    let body = structure.body().filter(|cell| !structure.is_section(cell.row));
    for cell in body.filter(|cell| cell.column_span == 1) {
        columns[cell.column].push(cell);
    }
    let mut numbers = Vec::new();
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
        let is_short = matches!(kind, ContentKind::Code | ContentKind::Year | ContentKind::Date);
        let is_value = index >= structure.stub_columns && (kind.is_number() || is_short);
        let field = if is_value {
            ValuesProfile::number_justification
        } else {
            ValuesProfile::text_justification
        };
        seen.add(field, justification(cells, kind, structure.em));
        observe_sizes(kind, &contents, seen);
        if kind.is_number() {
            numbers.extend(contents);
        }
    }
    if !numbers.is_empty() {
        seen.add(ValuesProfile::negatives, numbers.iter().any(|number| number.negative));
        seen.add(ValuesProfile::locale, locale_of(&numbers));
    }
    if let Some(em) = structure.em {
        seen.add(SpacingProfile::column_gap, narrowest_gap(structure).map(|gap| gap / em));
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
fn justification(cells: &[&Cell], kind: ContentKind, em: Option<f32>) -> Option<Justification> {
    if let Some(labelled) = commonest(cells.iter().filter_map(|cell| cell.justification)) {
        return Some(labelled);
    }
    let em = em?;
    let texts: Vec<Rect> = cells.iter().filter_map(|cell| cell.bounds).collect();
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

fn narrowest_gap(structure: &Structure) -> Option<f32> {
    let mut extents: Vec<Option<Rect>> = vec![None; structure.table.columns];
    let cells =
        structure.header().chain(structure.body().filter(|cell| !structure.is_section(cell.row)));
    for cell in cells.filter(|cell| cell.column_span == 1) {
        let extent = &mut extents[cell.column];
        *extent = Rect::hull(extent.iter().copied().chain(cell.bounds));
    }
    let gaps = extents.windows(2).filter_map(|pair| Some(pair[1]?.x0 - pair[0]?.x1));
    quantile(gaps.filter(|gap| *gap > 0.0), 0.0)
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
