//! Text in runs of different type, some of which may be raised or lowered.

use std::collections::HashMap;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::package::{Package, attribute};
use crate::error::Result;
use crate::page::script_of;

/// The tag that [`script_of`] takes. It is empty for text on the baseline.
#[derive(Clone, Copy, Default)]
pub(super) struct Script(&'static str);

impl Script {
    /// That of a `vertAlign` element.
    pub(super) fn of(element: &BytesStart) -> Self {
        match attribute(element, "val").as_deref() {
            Some("superscript") => Self("sup"),
            Some("subscript") => Self("sub"),
            _ => Self::default(),
        }
    }

    pub(super) fn apply(self, text: &str) -> String {
        script_of(self.0, text).unwrap_or_else(|| text.to_owned())
    }
}

#[derive(Clone, Default)]
pub(super) struct Run {
    text: String,
    /// `None` if it has the type of its cell.
    script: Option<Script>,
}

/// `script` is that of their cell.
pub(super) fn text_of(runs: &[Run], script: Script) -> String {
    let text: String =
        runs.iter().map(|run| run.script.unwrap_or(script).apply(&run.text)).collect();
    // Excel writes the carriage return before a line end so.
    text.replace("_x000D_", "")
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
                ("rPr", Some(run)) => run.script = Some(Script::default()),
                ("vertAlign", Some(run)) => run.script = Some(Script::of(element)),
                ("t", Some(_)) => self.is_in_text = true,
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
