//! The XML parts of a workbook, for what `calamine` does not tell of them.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use crate::error::{Error, Result};

pub(super) struct Package {
    archive: ZipArchive<BufReader<File>>,
    /// The parts that the workbook refers to.
    parts: Vec<Relationship>,
    /// The id of each sheet's part, by the sheet's name.
    sheets: HashMap<String, String>,
}

struct Relationship {
    id: String,
    /// The last word of its type, which is the same in strict and transitional workbooks.
    kind: String,
    path: String,
}

pub(super) fn unreadable(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("cannot be read as a workbook: {cause}"))
        .hint("save it again as .xlsx, without a password")
}

impl Package {
    pub(super) fn open(file: File) -> Result<Self> {
        let archive = ZipArchive::new(BufReader::new(file)).map_err(unreadable)?;
        let mut package = Self { archive, parts: Vec::new(), sheets: HashMap::new() };
        let main =
            package.relationships("")?.into_iter().find(|part| part.kind == "officeDocument");
        let workbook = main.map_or("xl/workbook.xml".to_owned(), |part| part.path);
        package.parts = package.relationships(&workbook)?;
        let mut sheets = HashMap::new();
        package.read(&workbook, |event| {
            if let Some(sheet) = start_of(event, "sheet") {
                sheets.extend(attribute(sheet, "name").zip(attribute(sheet, "id")));
            }
        })?;
        Ok(Self { sheets, ..package })
    }

    /// Those of the part at `path`, or with an empty one those of the package.
    fn relationships(&mut self, path: &str) -> Result<Vec<Relationship>> {
        let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
        let mut relationships = Vec::new();
        self.read(&format!("{folder}_rels/{name}.rels"), |event| {
            let Some(element) = start_of(event, "Relationship") else { return };
            let [id, kind, target] =
                ["Id", "Type", "Target"].map(|name| attribute(element, name).unwrap_or_default());
            let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
            let path = if target.starts_with('/') { target } else { format!("{folder}{target}") };
            relationships.push(Relationship { id, kind, path: resolved(&path) });
        })?;
        Ok(relationships)
    }

    /// Reads the styles or the shared strings, if there are any.
    pub(super) fn read_shared(&mut self, kind: &str, each: impl FnMut(&Event)) -> Result<()> {
        let part = self.parts.iter().find(|part| part.kind == kind);
        let path = part.map_or(format!("xl/{kind}.xml"), |part| part.path.clone());
        self.read(&path, each)
    }

    pub(super) fn read_sheet(&mut self, name: &str, each: impl FnMut(&Event)) -> Result<()> {
        let part = self.parts.iter().find(|part| self.sheets.get(name) == Some(&part.id));
        let path = part.map(|part| part.path.clone()).filter(|path| self.index_of(path).is_some());
        self.read(&path.ok_or_else(|| unreadable("the sheet is missing"))?, each)
    }

    /// Programs differ in the case and the slashes of these names.
    fn index_of(&self, path: &str) -> Option<usize> {
        let is_named = |index: &usize| {
            let name = self.archive.name_for_index(*index).and_then(Result::ok);
            name.is_some_and(|name| resolved(&name).eq_ignore_ascii_case(path))
        };
        (0..self.archive.len()).find(is_named)
    }

    /// A part that is missing has no events. An empty element has a start and an end.
    fn read(&mut self, path: &str, mut each: impl FnMut(&Event)) -> Result<()> {
        let Some(index) = self.index_of(path) else { return Ok(()) };
        let part = self.archive.by_index(index).map_err(unreadable)?;
        let mut reader = Reader::from_reader(BufReader::new(part));
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_end_names = false;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).map_err(unreadable)? {
                Event::Eof => return Ok(()),
                event => each(&event),
            }
            buffer.clear();
        }
    }
}

fn resolved(path: &str) -> String {
    let mut steps = Vec::new();
    for step in path.split(['/', '\\']) {
        match step {
            "" | "." => {}
            ".." => steps.truncate(steps.len().saturating_sub(1)),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

pub(super) fn start_of<'a>(event: &'a Event, name: &str) -> Option<&'a BytesStart<'a>> {
    match event {
        Event::Start(element) if element.local_name().as_ref() == name => Some(element),
        _ => None,
    }
}

pub(super) fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|one| one.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub(super) fn number<T: std::str::FromStr>(element: &BytesStart, name: &str) -> Option<T> {
    attribute(element, name)?.trim().parse().ok()
}

pub(super) fn flag(element: &BytesStart, name: &str) -> Option<bool> {
    Some(matches!(attribute(element, name)?.as_str(), "1" | "true"))
}
