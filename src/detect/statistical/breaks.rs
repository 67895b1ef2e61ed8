//! What the break network is told of a page break, and what it says.
//!
//! It is told nothing that a detector may get wrong on a part without a header, such as which of
//! its rows are headings.

use super::form::{Form, Sign};
use super::network::{Links, Matrix, Network, Predictor, feature_matrix, squash};
use crate::detect::joins::{End, OuterText, PageBreak, Verdict};
use crate::page::{Cell, Rect, group_into_lines, median};
use crate::text_kind::TOTAL_WORDS;

// The groups of features, in their order.
const COLUMNS: usize = 9;
const BETWEEN: usize = 8;
const FIRST_ROW: usize = 11;
const CUT: usize = 15;
pub(super) const FEATURES: usize = COLUMNS + 2 * BETWEEN + FIRST_ROW + CUT;
/// Whether the table goes on, and if so whether the break cuts a row.
pub(super) const GOES_ON: usize = 0;
pub(super) const CUTS_ROW: usize = 1;
pub(super) const OUTPUTS: usize = 2;

/// So many rows on either side of the break tell what is usual.
const NEAR_ROWS: usize = 12;
/// In text heights: edges this near are in line, and a space and a cell's padding are about this wide.
const FLUSH: f32 = 0.3;
const SPACE: f32 = 0.35;
const PADDING: f32 = 1.0;

pub(super) fn judge(network: &Network, at: &PageBreak) -> Verdict {
    let odds = network.predict(&break_features(at), &Links::default());
    match [GOES_ON, CUTS_ROW].map(|output| odds[[0, output]] > 0.0) {
        [false, _] => Verdict::TwoTables,
        [true, false] => Verdict::BetweenRows,
        [true, true] => Verdict::WithinRow,
    }
}

pub(super) fn break_features(at: &PageBreak) -> Matrix {
    let columns = Vec::from_iter((0..at.later.table.columns).map(|column| Column::new(at, column)));
    let mut values = Vec::with_capacity(FEATURES);
    values.extend(of_columns(at, &columns));
    values.extend(of_between(&at.earlier, &at.between[0]));
    values.extend(of_between(&at.later, &at.between[1]));
    values.extend(of_first_row(at, &columns));
    values.extend(of_cut(&columns));
    feature_matrix(1, FEATURES, values)
}

/// A cell's text, in text heights.
struct Text<'a> {
    part: &'a End,
    cell: &'a Cell,
    area: Rect,
    form: Form,
    /// The width of each of its lines.
    lines: Vec<f32>,
}

/// One column near the break.
struct Column<'a> {
    /// Its texts in the row before the break, and in the first new row after it.
    last: Option<Text<'a>>,
    first: Option<Text<'a>>,
    /// Those of the other rows of each part.
    above: Vec<Text<'a>>,
    below: Vec<Text<'a>>,
    /// The share of those rows that have one.
    filled: f32,
    /// Between the lines of the earlier part.
    width: f32,
}

impl<'a> Text<'a> {
    /// That of the cell which starts in `column` and lies in `row`.
    fn at(part: &'a End, row: usize, column: usize) -> Option<Self> {
        let (page, unit) = (&part.on.page, part.on.unit);
        let cell = part.texts_in(row).find(|cell| cell.column == column)?;
        let forms = cell.known_text().split_whitespace().map(Form::of);
        let lines = group_into_lines(page, &cell.words);
        let lines = lines.iter().filter_map(|line| Some(page.hull_of(line)?.width() / unit));
        Some(Self {
            part,
            cell,
            area: cell.bounds?.scaled(1.0 / unit),
            form: forms.fold(Form::default(), Form::then),
            lines: lines.collect(),
        })
    }

    fn is_bold(&self) -> bool {
        self.part.is_bold(&self.cell.words)
    }

    fn fill(&self) -> Option<&str> {
        let text = self.cell.bounds?;
        let mut fills = self.part.on.page.fills.iter().rev();
        fills.find(|fill| fill.bounds.contains_center_of(&text))?.color.as_deref()
    }

    fn first_sign(&self) -> Option<Sign> {
        self.cell.known_text().chars().next().map(Sign::of)
    }

    fn last_sign(&self) -> Option<Sign> {
        self.cell.known_text().chars().next_back().map(Sign::of)
    }

    /// The width of what a line could be broken after. Chinese may be broken after any character.
    fn first_word(&self) -> f32 {
        let word = self.cell.words.first().map(|&word| self.part.on.page.words[word].bounds);
        let width = word.map_or(0.0, |word| word.width() / self.part.on.unit);
        if self.first_sign() == Some(Sign::Caseless) { width.min(1.0) } else { SPACE + width }
    }
}

impl<'a> Column<'a> {
    fn new(at: &'a PageBreak, column: usize) -> Self {
        let (earlier, later, first_row) = (&at.earlier, &at.later, at.repeated_rows);
        let last_row = earlier.table.rows - 1;
        let upper = earlier.table.header_count().max(last_row.saturating_sub(NEAR_ROWS))..last_row;
        let lower = first_row + 1..later.table.rows.min(first_row + 1 + NEAR_ROWS);
        let rows = upper.len() + lower.len();
        let above = Vec::from_iter(upper.filter_map(|row| Text::at(earlier, row, column)));
        let below = Vec::from_iter(lower.filter_map(|row| Text::at(later, row, column)));
        let last = Text::at(earlier, last_row, column);
        let end = last.as_ref().map_or(column + 1, |text| text.cell.columns().end);
        Self {
            first: Text::at(later, first_row, column),
            filled: if rows == 0 { 1.0 } else { (above.len() + below.len()) as f32 / rows as f32 },
            width: (earlier.lines[end] - earlier.lines[column]) / earlier.on.unit,
            last,
            above,
            below,
        }
    }

    fn before(&self) -> impl Iterator<Item = &Text<'a>> {
        self.above.iter().chain(&self.last)
    }

    fn after(&self) -> impl Iterator<Item = &Text<'a>> {
        self.first.iter().chain(&self.below)
    }

    fn others(&self) -> impl Iterator<Item = &Text<'a>> {
        self.above.iter().chain(&self.below)
    }

    /// The room that would be left on the last line before the break, with the next word on it: as far
    /// as the column's texts reach, and as far as its lines.
    fn room_for_next_word(&self) -> Option<[f32; 2]> {
        let (last, first) = (self.last.as_ref()?, self.first.as_ref()?);
        let of_column = self.before().chain(self.after());
        let lines = of_column.filter(|text| text.cell.column_span == last.cell.column_span);
        let widest = lines.flat_map(|text| text.lines.iter().copied()).fold(0.0, f32::max);
        let needed = last.lines.last()? + first.first_word();
        Some([widest - needed, self.width - PADDING - needed])
    }
}

/// 1 if all `answers` are true, -1 if none is, and 0 if there are none.
fn balance(answers: impl Iterator<Item = bool>) -> f32 {
    let answers = Vec::from_iter(answers.map(|answer| if answer { 1.0 } else { -1.0 }));
    answers.iter().sum::<f32>() / answers.len().max(1) as f32
}

/// How well the columns of the two parts agree in place, width and form.
fn of_columns(at: &PageBreak, columns: &[Column]) -> [f32; COLUMNS] {
    let (earlier, later, unit) = (&at.earlier, &at.later, at.later.on.unit);
    let shift = at.alignment.shift;
    let with_both =
        || columns.iter().filter(|it| it.before().next().and(it.after().next()).is_some());
    let agree = |test: &dyn Fn(&Text, &Text) -> bool| {
        balance(with_both().map(|it| it.after().any(|b| it.before().any(|a| test(a, b)))))
    };
    let is_flush = |a: &Text, b: &Text| {
        let (a, b) = (a.area.scaled(earlier.on.unit).shifted(shift, 0.0), b.area.scaled(unit));
        a.is_lined_up_with(&b, FLUSH * unit)
    };
    let are_ruled = [earlier, later].map(End::has_column_rules);
    let offsets =
        inner(earlier).iter().zip(inner(later)).map(|(a, b)| (a + shift - b).abs() / unit);
    let worst_offset = offsets.fold(0.0, f32::max);
    [
        3.0 * at.lacking_columns,
        3.0 * at.crossing_texts.sqrt(),
        squash(shift.abs() / unit),
        squash((earlier.table.bounds.width() - later.table.bounds.width()).abs() / unit),
        f32::from(are_ruled[0] && are_ruled[1]),
        f32::from(are_ruled[0] != are_ruled[1]),
        if are_ruled[0] { 2.0 * squash(2.0 * worst_offset) } else { 0.0 },
        agree(&is_flush),
        agree(&|a, b| a.form == b.form),
    ]
}

/// The lines between its columns. Its sides are less sure, where the text ends well before them.
fn inner(part: &End) -> &[f32] {
    &part.lines[1..part.lines.len() - 1]
}

/// The room beyond `part`, and what stands there.
fn of_between(part: &End, lines: &[OuterText]) -> [f32; BETWEEN] {
    let in_margin = lines.iter().filter(|line| line.is_in_margin).count();
    let gap = lines.first().map(|line| -line.area.overlap_y(&part.table.bounds) / part.on.unit);
    // Further off, these words are those of another table or of the running text.
    let nearest = || lines.iter().take(3);
    [
        4.0 * part.room(),
        f32::from(lines.len() > in_margin),
        squash((lines.len() - in_margin) as f32),
        squash(in_margin as f32),
        gap.map_or(0.0, |gap| 2.0 - squash(gap)),
        f32::from(lines.first().is_some_and(|line| part.is_bold(&line.words))),
        f32::from(nearest().any(OuterText::is_caption)),
        2.0 * f32::from(nearest().any(OuterText::says_continued)),
    ]
}

/// Whether the later part starts with the same header, with one of its own, or with more of the body.
fn of_first_row(at: &PageBreak, columns: &[Column]) -> [f32; FIRST_ROW] {
    let firsts = || columns.iter().filter_map(|column| Some((column, column.first.as_ref()?)));
    let is_usual = |test: &dyn Fn(&Text, &Text) -> bool| {
        let known = firsts().filter(|(column, _)| column.others().next().is_some());
        balance(known.map(|(column, first)| column.others().any(|other| test(first, other))))
    };
    let is_figure = |text: &Text| text.cell.known_text().contains(char::is_numeric);
    let of_figures =
        firsts().filter(|(it, _)| it.others().next().is_some() && it.others().all(is_figure));
    let is_total = |text: &Text| {
        let text = text.cell.known_text().to_lowercase();
        TOTAL_WORDS.iter().any(|word| text.starts_with(word))
    };
    let lasts = || columns.iter().filter_map(|column| column.last.as_ref());
    [
        f32::from(at.repeated_rows > 0),
        at.header_likeness,
        1.0 / at.earlier.table.rows as f32,
        1.0 / (1 + at.later.table.rows - at.repeated_rows) as f32,
        is_usual(&|a, b| a.form == b.form),
        is_usual(&|a, b| a.is_bold() == b.is_bold()),
        is_usual(&|a, b| a.fill() == b.fill()),
        balance(of_figures.map(|(_, first)| is_figure(first))),
        balance(firsts().map(|(_, first)| first.is_bold())),
        balance(lasts().map(Text::is_bold)),
        f32::from(lasts().any(is_total)),
    ]
}

/// Whether the rows on either side of the break lack what other rows have, and fit together.
fn of_cut(columns: &[Column]) -> [f32; CUT] {
    let lacking = |is_blank: fn(&Column) -> bool| {
        let blanks = columns.iter().filter(|column| is_blank(column));
        Vec::from_iter(blanks.map(|column| column.filled))
    };
    let [above, below] = [lacking(|it| it.last.is_none()), lacking(|it| it.first.is_none())];
    let all = columns.iter().map(|column| column.filled).sum::<f32>().max(1.0);
    let pairs =
        || columns.iter().filter_map(|it| Some((it, it.last.as_ref()?, it.first.as_ref()?)));
    let rooms = Vec::from_iter(columns.iter().filter_map(Column::room_for_next_word));
    let most_room = |which: usize| rooms.iter().map(|room| room[which]).reduce(f32::max);
    // What the lines on both sides come to, against those of the column's other cells.
    let surplus = pairs().filter_map(|(column, last, first)| {
        let usual = median(column.others().map(|text| text.lines.len() as f32))?;
        Some(((last.lines.len() + first.lines.len()) as f32 / usual).ln())
    });
    let can_wrap = |(column, last, _): (&Column, &Text, &Text)| {
        last.form.is_words() || column.before().chain(column.after()).any(|it| it.lines.len() > 1)
    };
    let starts_small = |text: &Text| text.first_sign() == Some(Sign::Small);
    let is_odd_start = |(column, _, first): (&Column, &Text, &Text)| {
        starts_small(first) && !column.before().any(starts_small)
    };
    let is_numbered = |text: &Text| matches!(text.first_sign(), Some(Sign::Digit | Sign::Opening));
    let is_closed = |text: &Text| matches!(text.last_sign(), Some(Sign::Stop | Sign::Colon));
    [
        2.0 * above.iter().sum::<f32>() / all,
        2.0 * below.iter().sum::<f32>() / all,
        below.into_iter().fold(0.0, f32::max),
        f32::from(columns[0].first.is_none()) * columns[0].filled,
        f32::from(columns.iter().any(|it| it.last.is_none() && it.first.is_some())),
        f32::from(pairs().any(|(_, a, b)| a.cell.column_span != b.cell.column_span)),
        f32::from(pairs().any(|(_, a, b)| a.is_bold() != b.is_bold())),
        2.0 * squash(most_room(0).unwrap_or(0.0)),
        2.0 * squash(most_room(1).unwrap_or(0.0)),
        balance(rooms.iter().map(|room| room[1] < 0.0)),
        surplus.reduce(f32::max).unwrap_or(0.0),
        f32::from(pairs().all(can_wrap)),
        f32::from(pairs().any(is_odd_start)),
        f32::from(pairs().any(|(_, last, first)| is_numbered(last) && is_numbered(first))),
        balance(pairs().map(|(_, last, _)| is_closed(last))),
    ]
}
