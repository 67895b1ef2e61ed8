//! Runs an installed Tesseract on a scanned page.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use image::GrayImage;

use super::doubts::{Doubt, doubts};
use super::page::{OcrPage, inherit_table_probabilities};
use super::sheet::{Sheet, phrases};
use super::spaces::without_false_spaces;
use super::tsv;
use super::upright::Upright;
use crate::error::{Error, Result};
use crate::files::encode_png;
use crate::ingest::SourceFile;
use crate::ingest::overprint::without_overprint;
use crate::page::{Bands, Page, Rect, Word, text_height};

/// The resolution at which a page of a PDF is shown to it.
const DPI: u32 = 300;
/// "One block of text", which keeps it from looking for columns and pictures.
const PAGE_MODE: &str = "6";
/// The setting that makes it write TSV.
const TSV: &str = "tessedit_create_tsv=1";
/// In pixels across and down: the height of text that it reads best.
const TEXT_SIZE: [f32; 2] = [28.0, 28.0];
/// Those for a second look. Its errors change with the size, and stretching parts a point from its digits.
const OTHER_TEXT_SIZES: [[f32; 2]; 3] = [[22.0, 22.0], [38.0, 28.0], [56.0, 36.0]];
/// The codes of `generate --language`, with Tesseract's.
const CODES: [[&str; 2]; 9] = [
    ["en", "eng"],
    ["de", "deu"],
    ["fr", "fra"],
    ["es", "spa"],
    ["ru", "rus"],
    ["zh", "chi_sim"],
    ["ja", "jpn"],
    ["ar", "ara"],
    ["hi", "hin"],
];
/// Ink that it did not read is a word if it is this high, in text heights, and else dirt.
const LETTER: f32 = 0.6;
/// A letter is narrower than this for its height, and a capital is higher than that in text heights.
const WIDEST_LETTER: f32 = 1.25;
const LOWEST_CAPITAL: f32 = 0.64;
/// In text heights: the widest of each dash, which are a third, a half and a whole em, and the thickest of any.
const DASHES: [(f32, &str); 3] = [(0.55, "-"), (1.0, "–"), (2.0, "—")];
const THICKEST_DASH: f32 = 0.3;
/// A dash is at least so many times as wide as it is thick, and a dot is not.
const FLATTEST_DOT: f32 = 1.5;
/// That it is a dash is plain, but which one is a guess.
const DASH_CONFIDENCE: f32 = 0.9;
/// Tesseract's mean confidence under which it has not read the words but guessed them.
const MIN_CONFIDENCE: f32 = 0.5;
/// The mean of fewer words says little.
const MIN_JUDGED_WORDS: usize = 8;

/// A Tesseract that has been seen to run, and to have its languages.
pub(crate) struct Tesseract {
    languages: String,
}

impl Tesseract {
    /// `languages` are parted by `+` or commas.
    pub(crate) fn find(languages: &str) -> Result<Self> {
        let listed = run(&["--list-langs"], &[])?;
        let listed = String::from_utf8_lossy(&listed.stdout);
        let installed: Vec<&str> = listed.lines().skip(1).filter(|code| *code != "osd").collect();
        let own = |code: &str| CODES.iter().find(|[ours, _]| *ours == code).map(|[_, own]| *own);
        let wanted: Vec<&str> =
            languages.split(['+', ',']).map(|code| own(code).unwrap_or(code)).collect();
        if let Some(code) = wanted.iter().find(|code| !installed.contains(code)) {
            let package = format!("tesseract-ocr-{}", code.replace('_', "-"));
            let choices = installed.join(", ");
            return Err(Error::usage(format!("Tesseract has no data for the language {code:?}"))
                .hint(format!("install it (in Debian, {package}), or choose from {choices}")));
        }
        Ok(Self { languages: wanted.join("+") })
    }

    /// The pixels from which `page` is read.
    pub(crate) fn image_of(page: &Page, file: &SourceFile) -> Result<GrayImage> {
        let image = file.render(page.source.page, DPI)?;
        Ok(without_overprint(page, &image).unwrap_or_else(|| image.into_luma8()))
    }

    /// Reads the words that have no text from their pixels. If it can only guess them, the page gets
    /// the guesses and this fails.
    pub(crate) fn read(&self, page: &mut Page, image: &GrayImage) -> Result<()> {
        let textless = (0..page.words.len()).filter(|&word| page.words[word].text.is_none());
        let directions = Upright::for_words(page, &Vec::from_iter(textless));
        let (mut words, mut confidences) = (Vec::new(), Vec::new());
        for upright in directions {
            let grey = upright.sampler(image, image.width() as f32 / page.width);
            let inks =
                Vec::from_iter(upright.words.iter().map(|&it| upright.page.words[it].clone()));
            let unit = text_height(inks.iter().map(|word| word.bounds)).unwrap_or(1.0);
            let phrases = phrases(&inks, &upright.page, unit);
            let read = self.read_phrases(&phrases, &upright.page, unit, TEXT_SIZE, &grey)?.concat();
            confidences.extend(read.iter().filter_map(|word| word.text_confidence));
            let mut read = merged(&inks, without_false_spaces(read), unit);
            inherit_table_probabilities(&mut read, &inks);
            words.extend(upright.restore(read));
        }
        page.words.retain(|word| word.text.is_some());
        page.words.extend(words);
        page.forget_unread_text();
        let confidence = confidences.iter().sum::<f32>() / confidences.len() as f32;
        if confidences.len() >= MIN_JUDGED_WORDS && confidence < MIN_CONFIDENCE {
            return Err(Error::new(format!("Tesseract cannot read it as {:?}", self.languages))
                .hint("name its language with --ocr-language, or give a sharper picture"));
        }
        Ok(())
    }

    /// Reads the doubtful figures of the page's tables again, each cell alone, and settles on their texts.
    /// The tables themselves are left as they were.
    pub(crate) fn read_doubts(&self, page: &mut Page, image: &GrayImage) -> Result<()> {
        let doubts = doubts(page);
        if doubts.is_empty() {
            return Ok(());
        }
        let read = (0..page.words.len()).filter(|&it| page.words[it].text_confidence.is_some());
        for upright in Upright::for_words(page, &Vec::from_iter(read)) {
            let is_own = |doubt: &&Doubt| upright.words.contains(&doubt.cell[doubt.place]);
            self.settle(&Vec::from_iter(doubts.iter().filter(is_own)), &upright, page, image)?;
        }
        Ok(())
    }

    /// `doubts` read from the left on `upright`.
    fn settle(
        &self,
        doubts: &[&Doubt],
        upright: &Upright,
        page: &mut Page,
        image: &GrayImage,
    ) -> Result<()> {
        let grey = upright.sampler(image, image.width() as f32 / page.width);
        let unit = upright.page.text_height_of(&upright.words).unwrap_or(1.0);
        let areas = doubts.iter().map(|it| upright.page.hull_of(&it.cell).unwrap_or_default());
        let areas = Vec::from_iter(areas);
        let reading =
            |word: &Word| (word.known_text().to_owned(), word.text_confidence.unwrap_or(0.0));
        let mut readings = vec![Vec::new(); doubts.len()];
        for size in OTHER_TEXT_SIZES {
            let cells = self.read_phrases(&areas, &upright.page, unit, size, &grey)?;
            for ((doubt, readings), words) in doubts.iter().zip(&mut readings).zip(cells) {
                // With other spaces, there is no telling which word is which.
                if words.len() == doubt.cell.len() {
                    readings.push(reading(&words[doubt.place]));
                }
            }
        }
        for (doubt, others) in doubts.iter().zip(readings) {
            let word = &mut page.words[doubt.cell[doubt.place]];
            let (text, confidence) = doubt.settle(reading(word), others);
            (word.text, word.text_confidence) = (Some(text), Some(confidence));
        }
        Ok(())
    }

    /// The words in each of `phrases`.
    fn read_phrases(
        &self,
        phrases: &[Rect],
        page: &Page,
        unit: f32,
        text_size: [f32; 2],
        grey: &impl Fn(f32, f32) -> Option<u8>,
    ) -> Result<Vec<Vec<Word>>> {
        let mut read = vec![Vec::new(); phrases.len()];
        let mut left = phrases;
        while !left.is_empty() {
            let done = phrases.len() - left.len();
            let sheet = Sheet::new(&mut left, page, unit, text_size, grey);
            for word in self.read_sheet(&sheet)?.into_iter().flat_map(|part| part.words) {
                let (phrase, word) = sheet.on_page(word);
                read[done + phrase].push(word);
            }
        }
        Ok(read)
    }

    fn read_sheet(&self, sheet: &Sheet) -> Result<Vec<OcrPage>> {
        let arguments = ["stdin", "stdout", "-l", &self.languages, "--psm", PAGE_MODE, "-c", TSV];
        let output = run(&arguments, &encode_png(&sheet.image.clone().into(), Some(DPI))?)?;
        tsv::parse(&String::from_utf8_lossy(&output.stdout))
    }
}

fn run(arguments: &[&str], input: &[u8]) -> Result<Output> {
    let mut command = Command::new("tesseract");
    // Pages are read side by side already, and its own threads then only get in each other's way.
    command.args(arguments).env("OMP_THREAD_LIMIT", "1");
    let child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = child.map_err(|cause| {
        Error::usage(format!(
            "text that is only pixels needs Tesseract for OCR, which did not start: {cause}"
        ))
        .hint("install it, as with `apt install tesseract-ocr` or `brew install tesseract`")
    })?;
    let pipe = child.stdin.take();
    let output = std::thread::scope(|scope| {
        // If it stops reading, its exit code says why.
        scope.spawn(|| pipe.map(|mut pipe| pipe.write_all(input)));
        child.wait_with_output().map_err(Error::new)
    })?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        let reason = said.trim().lines().last().unwrap_or_default();
        let problem = Error::new(format!("Tesseract failed: {reason}"));
        return Err(problem.hint("check its installation"));
    }
    Ok(output)
}

/// The words that were `read` where there is ink, cut to that ink, and a dash or U+FFFD for ink that was not read.
/// A dash stands in a line of text, which tells it from a crumb of a rule.
fn merged(inks: &[Word], mut read: Vec<Word>, unit: f32) -> Vec<Word> {
    let index = Bands::new(inks.iter().map(|ink| ink.bounds.scaled(unit.recip())));
    let mut is_read = vec![false; inks.len()];
    read.retain_mut(|word| {
        let area = word.bounds.scaled(unit.recip());
        let under = index
            .touching(area)
            .filter(|(_, ink)| ink.shared_area(&area) > 0.3 * ink.area().min(area.area()));
        let hull = Rect::hull(under.map(|(ink, _)| {
            is_read[ink] = true;
            inks[ink].bounds
        }));
        hull.inspect(|hull| word.bounds = word.bounds.intersection(hull)).is_some()
    });
    read.iter_mut().for_each(|word| undouble(word, unit));
    let is_in_line = |dash: &Rect| {
        let middle =
            |word: &Word| word.bounds.centered(word.bounds.width(), word.bounds.height() / 2.0);
        read.iter().any(|word| middle(word).overlap_y(dash) > 0.0)
    };
    let mark = |ink: Rect| {
        let (text, confidence) = match dash_of(ink.width() / unit, ink.height() / unit) {
            Some(dash) if is_in_line(&ink) => (dash, DASH_CONFIDENCE),
            _ if ink.height() > LETTER * unit => ("\u{fffd}", 0.0),
            _ => return None,
        };
        Some(Word { text_confidence: Some(confidence), ..Word::new(Some(text.into()), ink) })
    };
    let unread = inks.iter().zip(is_read).filter(|(_, is_read)| !is_read);
    let marks = Vec::from_iter(unread.filter_map(|(ink, _)| mark(ink.bounds)));
    read.extend(marks);
    read
}

/// Tesseract gives a lone letter whose capital has the same shape as both, such as `xX`.
fn undouble(word: &mut Word, unit: f32) {
    let [first, second] = word.known_text().chars().collect::<Vec<_>>()[..] else { return };
    let is_one_letter = word.bounds.width() < WIDEST_LETTER * word.bounds.height();
    if first != second && first.eq_ignore_ascii_case(&second) && is_one_letter {
        let is_capital = word.bounds.height() > LOWEST_CAPITAL * unit;
        let letter =
            if is_capital { first.to_ascii_uppercase() } else { first.to_ascii_lowercase() };
        word.text = Some(letter.into());
    }
}

/// The dash that ink of this size is, in text heights. Tesseract passes over one that stands alone.
fn dash_of(width: f32, height: f32) -> Option<&'static str> {
    let (_, dash) = DASHES.iter().find(|(widest, _)| width <= *widest)?;
    (height < THICKEST_DASH && width > FLATTEST_DOT * height).then_some(dash)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_dash_in_a_line_is_text_and_one_between_lines_is_not() {
        let figure = Word::new(Some("12".into()), Rect::new(0.0, 0.0, 20.0, 10.0));
        let ink = |x: f32, y: f32, width: f32| Word::new(None, Rect::new(x, y, x + width, y + 1.0));
        let inks = vec![
            Word::new(None, figure.bounds),
            ink(40.0, 5.0, 7.0),
            ink(60.0, 5.0, 14.0),
            ink(90.0, 12.0, 7.0),
        ];
        let words = merged(&inks, vec![figure], 10.0);
        assert!(words.iter().map(Word::known_text).eq(["12", "–", "—"]));
    }

    #[test]
    fn one_letter_that_is_read_in_both_cases_is_given_once() {
        for (width, height, text) in [(7.0, 7.5, "X"), (5.5, 5.0, "x"), (14.0, 7.5, "xX")] {
            let mut word = Word::new(Some("xX".into()), Rect::new(0.0, 0.0, width, height));
            undouble(&mut word, 10.0);
            assert_eq!(word.known_text(), text);
        }
    }

    #[test]
    fn unread_ink_is_marked_and_text_without_ink_is_dropped() {
        let word = |text: Option<&str>, x: f32, height| {
            Word::new(text.map(String::from), Rect::new(x, 0.0, x + 20.0, height))
        };
        let inks = vec![word(None, 0.0, 10.0), word(None, 30.0, 10.0), word(None, 60.0, 1.0)];
        let words =
            merged(&inks, vec![word(Some("a"), 0.0, 25.0), word(Some("|"), 90.0, 10.0)], 10.0);
        let unread = Word { text_confidence: Some(0.0), ..word(Some("\u{fffd}"), 30.0, 10.0) };
        assert_eq!(words, [word(Some("a"), 0.0, 10.0), unread]);
    }
}
