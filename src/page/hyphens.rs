//! Tells a hyphen that only breaks a line ("concen-tration") from that of a compound ("follow-up").
//!
//! The page is the dictionary. Where it does not tell, the hyphen stays, as it is printed.

use super::record::Page;

const HYPHENS: [char; 2] = ['-', '‐'];
/// After a hyphen, these show that a word was left out, as in "pre- and post-war".
const CONJUNCTIONS: [&str; 9] = ["and", "or", "to", "und", "oder", "bis", "bzw", "et", "ou"];
/// Words that open or close compounds far more often than a line breaks at them.
const FIRST_PARTS: [&str; 20] = [
    "re", "ex", "co", "pre", "sub", "mid", "non", "self", "well", "high", "low", "long", "short",
    "cross", "half", "full", "post", "anti", "multi", "semi",
];
const LAST_PARTS: [&str; 17] = [
    "up", "off", "out", "in", "on", "free", "based", "term", "time", "like", "level", "related",
    "specific", "scale", "year", "old", "wide",
];
/// With any consonants before them, these end a word and are none themselves.
const ENDINGS: [&str; 31] = [
    "ation", "ition", "ion", "ure", "ance", "ence", "ment", "ing", "ity", "ive", "ous", "ical",
    "ic", "ial", "ly", "ness", "able", "ible", "ed", "ism", "ist", "ory", "ary", "ency", "ung",
    "keit", "heit", "lich", "ungen", "ión", "ité",
];
/// Words that look like such an ending.
const WORDS: [&str; 27] = [
    "station", "nation", "cure", "pure", "chance", "dance", "fence", "ring", "king", "wing",
    "thing", "spring", "string", "city", "five", "live", "drive", "fly", "table", "stable",
    "cable", "red", "bed", "fed", "led", "list", "story",
];
/// A shorter word may be a syllable by chance, as "for" is in "for-mation".
const MIN_WORD: usize = 4;

/// What a hyphen at the end of a line is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LineEnd {
    BrokenWord,
    Compound,
}

/// The letters on either side of a hyphen, in lower case.
struct Halves {
    first: String,
    second: String,
}

impl Halves {
    /// `None` unless a word can have been broken between `before` and `after`.
    fn of(before: &str, after: &str) -> Option<Self> {
        let stem = before.strip_suffix(HYPHENS)?;
        // Addresses and paths are broken only at their own hyphens.
        if [before, after].iter().any(|text| {
            text.contains(['@', '_']) || text.contains("://") || text.starts_with("www.")
        }) {
            return None;
        }
        let first = stem.rsplit(|letter: char| !letter.is_alphanumeric()).next()?;
        let second = after.split(|letter: char| !letter.is_alphanumeric()).next()?;
        let is_syllable =
            |half: &str| half.chars().count() >= 2 && half.chars().all(char::is_alphabetic);
        let keeps_case =
            first.ends_with(char::is_uppercase) == second.starts_with(char::is_uppercase);
        (is_syllable(first) && is_syllable(second) && keeps_case)
            .then(|| Self { first: first.to_lowercase(), second: second.to_lowercase() })
    }

    fn has_ending(&self) -> bool {
        let forms = [Some(self.second.as_str()), self.second.strip_suffix('s')];
        let is_ending = |form: &str| {
            let mut onsets = ENDINGS.iter().filter_map(|ending| form.strip_suffix(ending));
            onsets.any(|onset| onset.chars().all(|letter| "bcdfghjklmnpqrstvwxz".contains(letter)))
        };
        forms.iter().flatten().any(|form| is_ending(form))
            && !forms.iter().flatten().any(|form| WORDS.contains(form))
    }
}

impl Page {
    /// `None` unless `before` ends a line with a hyphen, and `after` goes on from it without a space.
    pub(super) fn line_end_between(&self, before: usize, after: usize) -> Option<LineEnd> {
        let (first, second) =
            (self.words[before].text.as_deref()?, self.words[after].text.as_deref()?);
        let stem = first.strip_suffix(HYPHENS)?;
        if !self.wraps(before, after) || CONJUNCTIONS.contains(&second.trim_end_matches('.')) {
            return None;
        }
        if self.words[before].hyphenated
            || Halves::of(first, second).is_some_and(|halves| self.is_one_word(&halves))
        {
            return Some(LineEnd::BrokenWord);
        }
        // After a number or a lone letter it may be a minus, as in "120-" or the grade "A-".
        let ends_in_word =
            stem.chars().rev().take_while(|letter| letter.is_alphabetic()).count() >= 2;
        let goes_on = ends_in_word && second.starts_with(char::is_alphanumeric)
            || stem.ends_with(char::is_alphanumeric) && second.starts_with(char::is_lowercase);
        let is_year =
            |text: &str| text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit());
        (goes_on || is_year(stem) && is_year(second)).then_some(LineEnd::Compound)
    }

    fn is_one_word(&self, halves: &Halves) -> bool {
        let Halves { first, second } = halves;
        let texts = self.words.iter().filter_map(|word| word.text.as_deref());
        let texts: Vec<String> = texts.map(str::to_lowercase).collect();
        let is_used = |wanted: &str| texts.iter().any(|text| text.contains(wanted));
        if is_used(&format!("{first}-{second}")) {
            return false;
        } else if is_used(&format!("{first}{second}")) || halves.has_ending() {
            return true;
        }
        let is_word = |half: &str| {
            let words =
                texts.iter().flat_map(|text| text.split(|letter: char| !letter.is_alphabetic()));
            // Once is the half itself.
            half.chars().count() >= MIN_WORD && words.filter(|word| *word == half).count() > 1
        };
        let is_compound = FIRST_PARTS.contains(&first.as_str())
            || LAST_PARTS.contains(&second.as_str())
            || is_word(first)
            || is_word(second);
        !is_compound && self.breaks_words()
    }

    /// Whether a word is surely broken somewhere on the page. Browsers and word processors break
    /// none unless they are told to.
    fn breaks_words(&self) -> bool {
        (1..self.words.len()).any(|after| {
            let texts =
                self.words[after - 1].text.as_deref().zip(self.words[after].text.as_deref());
            let halves = texts.and_then(|(before, after)| Halves::of(before, after));
            halves.is_some_and(|halves| halves.has_ending()) && self.wraps(after - 1, after)
        })
    }
}
