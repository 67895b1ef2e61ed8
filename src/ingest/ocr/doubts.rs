//! Which figures of a table to read again, and which of their readings to believe.

use std::collections::BTreeMap;

use crate::page::{Cell, Page, commonest};

/// A figure that Tesseract is less sure of is read again.
const SURE: f32 = 0.9;
/// A column has a form if at least so many of its cells, and this share of them, have that.
const MIN_ALIKE: usize = 3;
const ALIKE_SHARE: f32 = 0.6;
/// The first reading counts so many times, since it was made at the size that Tesseract reads best.
const FIRST_WEIGHT: f32 = 2.0;
/// A reading in its column's form counts so many times. One that sees a point then outweighs all
/// that miss it, which is right: points are often lost, and next to never made up.
const FORM_WEIGHT: f32 = 6.0;
/// The most confidence in a whole number among fractions, all of whose readings may have lost a point.
const LACKING_POINT: f32 = 0.5;

/// A text, with the confidence in it.
pub(super) type Reading = (String, f32);

/// A text with a 9 for the digits of a whole number, a 0 for each decimal, and an `a` for a run of letters.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Form(String);

impl Form {
    fn of(text: &str) -> Self {
        let letters = Vec::from_iter(text.trim_start_matches(['-', '−', '+']).chars());
        let runs = Vec::from_iter(letters.chunk_by(|a, b| a.is_numeric() && b.is_numeric()));
        let mut form = String::new();
        for (index, run) in runs.iter().enumerate() {
            let follows_mark = form.ends_with("9.") || form.ends_with("9,");
            let is_last_number = !runs[index + 1..].iter().any(|run| run[0].is_numeric());
            let is_thousands =
                follows_mark && run.len() == 3 && (!is_last_number || form.ends_with(','));
            match run[0] {
                // A column may have numbers with thousands and without.
                digit if digit.is_numeric() && is_thousands => {
                    form.pop();
                }
                digit if digit.is_numeric() && follows_mark => form += &"0".repeat(run.len()),
                digit if digit.is_numeric() => form.push('9'),
                letter if letter.is_alphabetic() && form.ends_with('a') => {}
                letter if letter.is_alphabetic() => form.push('a'),
                other => form.push(other),
            }
        }
        Self(form)
    }

    fn is_figure(&self) -> bool {
        self.0.contains('9') && !self.0.contains('a')
    }

    /// Whether it is what is left of `other` without its decimal marks.
    fn lacks_point_of(&self, other: &Self) -> bool {
        self != other && self.0 == other.0.replace(['.', ',', '0'], "")
    }
}

/// A figure that may have been misread.
pub(super) struct Doubt {
    /// The words of its cell, which are read again together, and its place among them.
    pub cell: Vec<usize>,
    pub place: usize,
    /// That of the figures at that place in the other cells of its column.
    usual: Option<Form>,
}

/// The figures in the tables of `page` that OCR is unsure of, or that are unlike their column. Words
/// are left as they are, since their first reading had the help of their neighbours.
pub(super) fn doubts(page: &Page) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    for table in &page.tables {
        // Cells whose words can be compared place by place.
        let mut peers: BTreeMap<_, Vec<&Cell>> = BTreeMap::new();
        for cell in table.cells.iter().filter(|cell| cell.lines.len() <= 1) {
            let is_header = cell.row < table.header_count();
            let kind = (cell.column, cell.column_span, cell.words.len(), is_header);
            peers.entry(kind).or_default().push(cell);
        }
        for cells in peers.values() {
            for place in 0..cells[0].words.len() {
                doubts.extend(doubts_among(page, cells, place));
            }
        }
    }
    doubts
}

fn doubts_among(page: &Page, cells: &[&Cell], place: usize) -> Vec<Doubt> {
    let word_of = |cell: &Cell| &page.words[cell.words[place]];
    let forms = Vec::from_iter(cells.iter().map(|cell| Form::of(word_of(cell).known_text())));
    let usual = usual_form(&forms);
    let mut doubts = Vec::new();
    for (cell, form) in cells.iter().zip(&forms) {
        let Some(confidence) = word_of(cell).text_confidence else { continue };
        if form.is_figure() && confidence < SURE || usual.is_some_and(|usual| usual != form) {
            doubts.push(Doubt { cell: cell.words.clone(), place, usual: usual.cloned() });
        }
    }
    doubts
}

/// The form that most of a column's figures have, or had before they lost their points.
fn usual_form(forms: &[Form]) -> Option<&Form> {
    let count = |test: &dyn Fn(&Form) -> bool| forms.iter().filter(|form| test(form)).count();
    let is_most = |count: usize| count as f32 >= ALIKE_SHARE * forms.len() as f32;
    let usual = commonest(forms.iter()).filter(|usual| usual.is_figure())?;
    let fraction = commonest(forms.iter().filter(|form| usual.lacks_point_of(form)));
    [fraction, Some(usual)].into_iter().flatten().find(|&usual| {
        let alike = count(&|form| form == usual);
        alike >= MIN_ALIKE && is_most(alike + count(&|form| form.lacks_point_of(usual)))
    })
}

impl Doubt {
    /// The text that its readings favour, each by its confidence, with the confidence in that.
    pub(super) fn settle(&self, first: Reading, mut others: Vec<Reading>) -> Reading {
        // Nothing is learned from a reading that has only lost a point, or the tail of a comma.
        let digits = |text: &str| text.replace(|letter: char| !letter.is_numeric(), "");
        let has_lost = |text: &str, marks: &[char]| {
            text.matches(marks).count() < first.0.matches(marks).count()
        };
        others.retain(|(text, _)| {
            digits(text) != digits(&first.0)
                || !has_lost(text, &['.', ',']) && !has_lost(text, &[','])
        });
        let mut votes = vec![(&first.0, FIRST_WEIGHT * first.1)];
        votes.extend(others.iter().map(|(text, confidence)| (text, *confidence)));
        for (text, weight) in &mut votes {
            if self.usual == Some(Form::of(text)) {
                *weight *= FORM_WEIGHT;
            }
        }
        let support =
            |text: &str| votes.iter().filter(|it| it.0 == text).map(|it| it.1).sum::<f32>();
        let mut best = &first;
        for other in &others {
            if (support(&other.0), other.1) > (support(&best.0), best.1) {
                best = other;
            }
        }
        let share = support(&best.0) / votes.iter().map(|it| it.1).sum::<f32>().max(f32::EPSILON);
        let lacks_point =
            self.usual.as_ref().is_some_and(|it| Form::of(&best.0).lacks_point_of(it));
        // One digit had no room for a point.
        let most =
            if lacks_point && digits(&best.0).chars().count() > 1 { LACKING_POINT } else { 1.0 };
        (best.0.clone(), (share * best.1).min(most))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page_of(rows: &[&str]) -> Page {
        let mut page = Page::of_table(rows);
        page.tables[0].header_rows = Some(1);
        page.words.iter_mut().for_each(|word| word.text_confidence = Some(0.95));
        page
    }

    fn settled(doubt: &Doubt, texts: [&str; 4]) -> Reading {
        let [first, others @ ..] = texts.map(|text| (text.to_owned(), 0.8));
        doubt.settle(first, others.into())
    }

    #[test]
    fn signs_and_thousands_are_no_part_of_a_form_and_decimals_are() {
        let same = |a, b| Form::of(a) == Form::of(b);
        assert!(same("-2,768.06", "5.77") && same("1.234,5", "12,5") && same("1,250", "87"));
        assert!(same("AB-12", "C-7") && !same("4.5", "45") && !same("4.5", "4.55"));
    }

    #[test]
    fn a_whole_number_among_fractions_takes_a_reading_with_a_point_or_is_doubted() {
        let page = page_of(&["Item|Share", "Rent|4.8", "Fuel|45", "Post|1.9", "Tax|12.0"]);
        let [doubt] = &doubts(&page)[..] else { panic!("one figure is unlike its column") };
        assert_eq!(page.words[doubt.cell[doubt.place]].known_text(), "45");
        assert_eq!(settled(doubt, ["45", "45", "4.5", "45"]).0, "4.5");
        assert_eq!(settled(doubt, ["45"; 4]), ("45".into(), LACKING_POINT));
        assert_eq!(settled(doubt, ["0"; 4]), ("0".into(), 0.8));
        assert_eq!(settled(doubt, ["n/a"; 4]), ("n/a".into(), 0.8));
    }

    #[test]
    fn a_point_is_kept_where_the_rest_of_its_column_has_lost_theirs() {
        let page = page_of(&["Item|Share", "Rent|48", "Fuel|4.5", "Post|19", "Tax|120"]);
        assert_eq!(settled(&doubts(&page)[0], ["4.5", "45", "45", "45"]).0, "4.5");
        assert_eq!(settled(&doubts(&page)[0], [".45", "-45", "-45", "45"]).0, ".45");
        assert_eq!(settled(&doubts(&page)[0], ["5,841", "5.841", "5.841", "5.841"]).0, "5,841");
    }

    #[test]
    fn whole_numbers_are_read_again_where_they_are_as_many_as_the_fractions() {
        let page = page_of(&["Item|Share", "a|17", "b|45", "c|49", "d|3.1", "e|0.4", "f|1.5"]);
        let doubts = doubts(&page);
        assert_eq!(doubts.len(), 3);
        assert_eq!(settled(&doubts[0], ["17", "17", "1.7", "17"]).0, "1.7");
    }

    #[test]
    fn an_unsure_figure_goes_by_the_majority_and_no_word_is_doubted() {
        let mut page = page_of(&["Item|Share|Cost", "Rcnt|4.8|7"]);
        page.words[3..5].iter_mut().for_each(|word| word.text_confidence = Some(0.6));
        page.words[5].text_confidence = None;
        let [doubt] = &doubts(&page)[..] else { panic!("one figure is unsure") };
        let (text, confidence) = settled(doubt, ["4.8", "4.3", "4.3", "4.3"]);
        assert!(text == "4.3" && (confidence - 0.48).abs() < 0.001);
        assert_eq!(settled(doubt, ["4.8", "4.3", "4.3", "4.0"]).0, "4.8");
    }
}
