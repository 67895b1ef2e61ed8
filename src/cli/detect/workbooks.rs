//! Where the sheets of `detect --format xlsx` go.

use std::io::IsTerminal;
use std::path::Path;

use crate::cli::console::Console;
use crate::error::{Error, Result};
use crate::export::Workbook;
use crate::files::{OutputFile, has_extension};
use crate::page::Table;
use crate::report::PageFolder;

pub(super) struct Workbooks {
    target: Target,
    current: Workbook,
    /// The document of the last table.
    source: String,
}

enum Target {
    StandardOutput,
    File(OutputFile),
    /// One workbook a document.
    Folder(PageFolder),
}

impl Workbooks {
    pub(super) fn new(path: Option<&Path>, force: bool) -> Result<Self> {
        let target = match path {
            Some(path) if has_extension(path, "xlsx") => {
                Target::File(OutputFile::claim(path, force)?)
            }
            Some(path) => Target::Folder(PageFolder::new(path, force)?),
            None if std::io::stdout().is_terminal() => {
                return Err(Error::usage("a workbook cannot be shown in a terminal")
                    .hint("add -o tables.xlsx"));
            }
            None => Target::StandardOutput,
        };
        Ok(Self { target, current: Workbook::default(), source: String::new() })
    }

    pub(super) fn add(
        &mut self,
        table: &Table,
        (source, page): (&str, u32),
        title: &str,
        console: &Console,
    ) -> Result<()> {
        if matches!(self.target, Target::Folder(_))
            && source != self.source
            && !self.current.is_empty()
        {
            self.write(console)?;
        }
        source.clone_into(&mut self.source);
        self.current
            .add(table, (Path::new(source), page), title)
            .unwrap_or_else(|error| console.fail(&error));
        Ok(())
    }

    pub(super) fn finish(mut self, console: &Console) -> Result<()> {
        if self.current.is_empty() && console.failures() == 0 {
            console.warn(&Error::new("no table was found"));
        }
        // An empty workbook is no answer for a document that was not read.
        let is_unwanted = console.failures() > 0 || matches!(self.target, Target::Folder(_));
        if !self.current.is_empty() || !is_unwanted {
            self.write(console)?;
        }
        match self.target {
            Target::Folder(folder) => folder.finish(),
            _ => Ok(()),
        }
    }

    fn write(&mut self, console: &Console) -> Result<()> {
        let bytes = std::mem::take(&mut self.current).into_bytes()?;
        match &self.target {
            Target::StandardOutput => console.write(|output| output.write_all(&bytes)),
            Target::File(file) => file.write(&bytes),
            Target::Folder(folder) => folder.add_workbook(Path::new(&self.source), &bytes),
        }
    }
}
