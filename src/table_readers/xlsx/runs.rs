//! Text in runs of different type, some of which may be raised, lowered, bold or italic.

use std::collections::HashMap;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::package::{Package, attribute, flag};
use crate::error::Result;
use crate::page::script_of;

/// What the type of a cell or a run does to its text.
#[derive(Clone, Copy, Default)]
pub(super) struct Font {
    /// The tag that [`script_of`] takes. It is empty for text on the baseline.
    script: &'static str,
    pub is_bold: bool,
    pub is_italic: bool,
}

impl Font {
    /// Takes in one of the elements that describe it.
    pub(super) fn set(&mut self, element: &BytesStart) {
        match element.local_name().as_ref() {
            "b" => self.is_bold = flag(element, "val").unwrap_or(true),
            "i" => self.is_italic = flag(element, "val").unwrap_or(true),
            "vertAlign" => {
                self.script = match attribute(element, "val").as_deref() {
                    Some("superscript") => "sup",
                    Some("subscript") => "sub",
                    _ => "",
                }
            }
            _ => {}
        }
    }

    pub(super) fn apply(self, text: &str) -> String {
        script_of(self.script, text).unwrap_or_else(|| text.to_owned())
    }
}

#[derive(Clone, Default)]
pub(super) struct Run {
    text: String,
    /// `None` if it has the type of its cell.
    font: Option<Font>,
}

/// `font` is that of their cell.
pub(super) fn text_of(runs: &[Run], font: Font) -> String {
    let text: String = runs.iter().map(|run| run.font.unwrap_or(font).apply(&run.text)).collect();
    // Excel writes the carriage return before a line end so.
    text.replace("_x000D_", "")
}

/// The emphasis that all of `runs` have, marks aside. `font` is that of their cell.
pub(super) fn common_font(runs: &[Run], font: Font) -> Font {
    let with_letters = runs.iter().filter(|run| run.text.contains(char::is_alphanumeric));
    let fonts =
        with_letters.map(|run| run.font.unwrap_or(font)).filter(|font| font.script != "sup");
    let common = |a: Font, b: Font| Font {
        is_bold: a.is_bold && b.is_bold,
        is_italic: a.is_italic && b.is_italic,
        ..a
    };
    fonts.reduce(common).unwrap_or(font)
}

/// Collects the runs among the events that it is shown.
#[derive(Default)]
pub(super) struct RunReader {
    runs: Vec<Run>,
    is_in_run: bool,
    is_in_text: bool,
}

impl RunReader {
    pub(super) fn see(&mut self, event: &Event) {
        match (event, self.runs.last_mut().filter(|_| self.is_in_run)) {
            (Event::Start(element), run) => match (element.local_name().as_ref(), run) {
                ("r", _) => {
                    self.runs.push(Run::default());
                    self.is_in_run = true;
                }
                ("rPr", Some(run)) => run.font = Some(Font::default()),
                ("t", Some(_)) => self.is_in_text = true,
                (_, Some(Run { font: Some(font), .. })) => font.set(element),
                _ => {}
            },
            (Event::End(element), _) => {
                self.is_in_text = false;
                self.is_in_run &= element.local_name().as_ref() != "r";
            }
            (Event::Text(text), Some(run)) if self.is_in_text => run.text += &text.xml10_content(),
            (Event::CData(text), Some(run)) if self.is_in_text => run.text += &text.xml10_content(),
            (Event::GeneralRef(name), Some(run)) if self.is_in_text => {
                run.text += &unescape(&format!("&{};", &**name)).unwrap_or_default();
            }
            _ => {}
        }
    }

    /// Those since the last call. A plain string has none.
    pub(super) fn take(&mut self) -> Option<Vec<Run>> {
        Some(std::mem::take(&mut self.runs)).filter(|runs| !runs.is_empty())
    }
}

/// The shared strings that have runs, by their index.
pub(super) fn shared(package: &mut Package) -> Result<HashMap<usize, Vec<Run>>> {
    let (mut strings, mut reader, mut index) = (HashMap::new(), RunReader::default(), 0);
    package.read_shared("sharedStrings", |event| {
        reader.see(event);
        if matches!(event, Event::End(element) if element.local_name().as_ref() == "si") {
            strings.extend(reader.take().map(|runs| (index, runs)));
            index += 1;
        }
    })?;
    Ok(strings)
}
