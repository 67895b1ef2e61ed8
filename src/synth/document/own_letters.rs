//! The characters of the user's tables, and what becomes of those that cannot be set.

use std::collections::{BTreeSet, HashMap};

use skrifa::MetadataProvider;
use skrifa::instance::{LocationRef, Size};
use unicode_normalization::char::is_combining_mark;

use crate::error::{Error, Result};
use crate::page::{Cell, Table, is_superscript, split_mark, without_scripts};
use crate::synth::content::{check_script, normalized};
use crate::synth::fonts::{Font, Fonts, is_attached};
use crate::synth::tex_tree::TexTree;

/// Emoji that tables use for yes and no, each with the sign that text fonts have for it.
const STAND_INS: [(&str, char); 2] = [("✅✔☑🗸🗹", '✓'), ("❌❎✖✗✘☒🗙", '×')];
/// In ems: the pitch of a plain table's rows. Taller ink would reach into the next row.
const MAX_HEIGHT: f32 = 1.5;

pub(super) struct Letters<'a> {
    fonts: &'a mut Fonts,
    tree: &'a TexTree,
    checked: HashMap<char, Result<char>>,
}

impl<'a> Letters<'a> {
    /// `fonts` gains what the tables need.
    pub(super) fn new(fonts: &'a mut Fonts, tree: &'a TexTree) -> Self {
        Self { fonts, tree, checked: HashMap::new() }
    }

    /// Makes each cell's text one that can be set, and gives the pictographs that no font has.
    pub(super) fn prepare(&mut self, table: &mut Table) -> Result<BTreeSet<char>> {
        let mut missing = BTreeSet::new();
        // Fonts are loaded as letters need them, so the order of the cells matters.
        let mut listed = table.in_reading_order().into_owned();
        for cell in &mut listed.cells {
            let (row, column) = (cell.row + 1, cell.column + 1);
            let placed = |error: Error| error.at(format!("row {row}, column {column}"));
            let mut lines = Vec::new();
            // A mark is set as plain letters that are raised, so it needs no font of its own.
            let text = cell.known_text();
            let base = split_mark(text).map_or(text, |(base, _)| base);
            for line in base.lines() {
                lines.push(self.settable(line, &mut missing).map_err(placed)?);
            }
            lines.retain(|line| !line.is_empty());
            let mark = if lines.is_empty() { "" } else { &text[base.len()..] };
            cell.text = Some(lines.join("\n") + mark);
        }
        *table = listed.read_from_right(table.right_to_left);
        if table.cells.iter().all(Cell::is_empty) {
            return Err(Error::new("none of its text can be set"));
        }
        Ok(missing)
    }

    /// Does the same for its caption and notes. One that cannot be set is taken away, and its fault given.
    pub(super) fn prepare_surroundings(
        &mut self,
        table: &mut Table,
        missing: &mut BTreeSet<char>,
    ) -> Vec<Error> {
        let mut faults = Vec::new();
        let name = table.name().to_owned();
        let mut settable = |text: String, place: &str| match self.settable(&text, missing) {
            Ok(text) => Some(text).filter(|text| !text.is_empty()),
            Err(fault) => {
                faults.push(fault.at(format!("{place} of {name} is left out")));
                None
            }
        };
        table.caption = table.caption.take().and_then(|text| settable(text, "the caption"));
        let notes = std::mem::take(&mut table.notes).into_iter();
        table.notes = notes.filter_map(|text| settable(text, "a note")).collect();
        faults
    }

    /// A pictograph that no font has is left out or replaced, and a raised letter lowered. Each is added to `missing`. Without any
    /// other character a text would be another, so that is an error.
    fn settable(&mut self, text: &str, missing: &mut BTreeSet<char>) -> Result<String> {
        let mut kept = String::new();
        let mut has_base = false;
        for letter in normalized(text).chars() {
            if is_combining_mark(letter) && !has_base || is_ignorable(letter) {
                continue;
            }
            match self.printed(letter) {
                Ok(printed) => kept.push(printed),
                Err(_) if is_pictograph(letter) => {
                    missing.insert(letter);
                    let stand_in = STAND_INS.iter().find(|(emoji, _)| emoji.contains(letter));
                    kept.extend(stand_in.and_then(|(_, sign)| self.printed(*sign).ok()));
                }
                Err(_) if letter.is_alphabetic() && is_superscript(letter) => {
                    missing.insert(letter);
                    kept.push_str(&without_scripts(&letter.to_string()));
                }
                Err(fault) => return Err(fault),
            }
            has_base = !kept.is_empty() && !kept.ends_with(' ');
        }
        Ok(normalized(&kept))
    }

    fn printed(&mut self, letter: char) -> Result<char> {
        let find = || printed(letter, self.fonts, self.tree);
        self.checked.entry(letter).or_insert_with(find).clone()
    }
}

/// `letter`, or a space if it has no ink: the labels have no word that a reader cannot see.
fn printed(letter: char, fonts: &mut Fonts, tree: &TexTree) -> Result<char> {
    if is_filler(letter) {
        return Ok(' ');
    }
    check_script(letter)?;
    fonts.provide(letter, tree)?;
    match ink_height(letter, fonts) {
        // A joiner has none, and changes the letters beside it.
        Some(0.0) if !is_attached(letter) => Ok(' '),
        Some(height) if height > MAX_HEIGHT => {
            Err(Error::new(format!("{letter:?} is too tall for a line of text"))
                .hint("take it out"))
        }
        _ => Ok(letter),
    }
}

/// In ems, in the first face that has `letter`.
fn ink_height(letter: char, fonts: &Fonts) -> Option<f32> {
    let font = fonts.for_character(Font::new(0, 10.0), letter).ok()?;
    let face = fonts.face(font).font_ref()?;
    let metrics = face.glyph_metrics(Size::unscaled(), LocationRef::default());
    // An empty outline may have no bounds at all.
    let bounds = metrics.bounds(face.charmap().map(letter)?).unwrap_or_default();
    let em = face.metrics(Size::unscaled(), LocationRef::default()).units_per_em;
    Some((bounds.y_max - bounds.y_min) / f32::from(em.max(1)))
}

/// The blocks of emoji, shapes and dingbats. Their circled digits are numbers.
fn is_pictograph(letter: char) -> bool {
    let is_in_block = matches!(
        letter,
        '\u{2300}'..='\u{23ff}'
            | '\u{25a0}'..='\u{27bf}'
            | '\u{2b00}'..='\u{2bff}'
            | '\u{1f000}'..='\u{1faff}'
    );
    is_in_block && !letter.is_numeric()
}

/// Fillers take room and have no ink, though Unicode does not count them as white space.
fn is_filler(letter: char) -> bool {
    matches!(letter, '\u{115f}' | '\u{1160}' | '\u{2800}' | '\u{3164}' | '\u{ffa0}')
}

/// Those that Unicode tells to show as nothing, beyond the ones that `normalized` drops, and the
/// frame of a key cap, which only a font of emoji puts around its digit.
fn is_ignorable(letter: char) -> bool {
    matches!(
        letter,
        '\u{34f}'
            | '\u{17b4}'..='\u{17b5}'
            | '\u{180b}'..='\u{180f}'
            | '\u{206a}'..='\u{206f}'
            | '\u{20e3}'
            | '\u{fff0}'..='\u{fffc}'
            | '\u{e0000}'..='\u{e0fff}'
    )
}
