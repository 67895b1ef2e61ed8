//! Tectonic's XeTeX, run in memory with no shell and no files but those it is handed.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::{self, BufReader, Cursor, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use tectonic_bridge_core::{CoreBridgeLauncher, MinimalDriver};
use tectonic_engine_xetex::TexEngine;
use tectonic_io_base::{
    InputFeatures, InputHandle, InputOrigin, IoProvider, OpenResult, OutputHandle,
};
use tectonic_status_base::{NoopStatusBackend, StatusBackend};

use crate::error::{Error, Result};
use crate::synth::tex_tree::{Scope, TexTree};

const FORMAT_NAME: &str = "tablesmith.fmt";
const TERMINAL: &str = "";
pub(super) const XDV: &str = "pages.xdv";
/// The document reads this file again and again, and each time it holds the next pages.
pub(super) const NEXT_PAGES: &str = "tablesmith-next.tex";
/// Stands in for the system's `language.dat`, so that pages don't depend on which languages
/// happen to be installed.
const LANGUAGES: &str = "english hyphen.tex\n";
/// LaTeX asks for this font mapping with its default fonts, which set nothing on our pages.
const LATEX_MAPPING: &str = "tex-text.tec";
/// Far above what the format or any pages take; a template that writes without end stops here.
const MAX_OUTPUT_BYTES: usize = 96 << 20;

/// A file beside the TeX tree that the engine may read.
pub(crate) enum ExtraFile {
    OnDisk(PathBuf),
    InMemory(Arc<[u8]>),
}

/// A format, and what makes the text of [`NEXT_PAGES`] from the new XDV.
type Typesetting<'a> = (&'a Path, &'a mut dyn FnMut(&[u8]) -> String);

/// What a run wrote, and the names of the tree's files that it read.
pub(super) struct Transcript {
    pub outputs: BTreeMap<String, Vec<u8>>,
    pub inputs: BTreeSet<String>,
}

/// Runs TeX on `document`: as initex, if it is not `typesetting`.
pub(super) fn run<'a>(
    tree: &'a TexTree,
    scope: Scope,
    extra: &'a BTreeMap<String, ExtraFile>,
    typesetting: Option<Typesetting<'a>>,
    document: &'a str,
) -> Result<Transcript> {
    let (mut outputs, mut inputs) = (BTreeMap::new(), BTreeSet::new());
    let is_initex = typesetting.is_none();
    let mut driver = MinimalDriver::new(Sandbox {
        tree,
        scope,
        extra,
        typesetting,
        document,
        outputs: &mut outputs,
        inputs: &mut inputs,
    });
    let outcome = TexEngine::default().initex_mode(is_initex).process(
        &mut CoreBridgeLauncher::new(&mut driver, &mut NoopStatusBackend::default()),
        FORMAT_NAME,
        "pages.tex",
    );
    let outputs: BTreeMap<_, _> =
        outputs.into_iter().map(|(name, Output(bytes))| (name, bytes.take())).collect();
    match outcome {
        Ok(_) => Ok(Transcript { outputs, inputs }),
        Err(cause) => {
            Err(explain(outputs.get(TERMINAL).map_or(&[], Vec::as_slice), &format!("{cause:#}")))
        }
    }
}

/// TeX's own message and the lines of context after it.
fn explain(terminal: &[u8], cause: &str) -> Error {
    /// These begin the lines after the context, which are about files that are never written.
    const CLOSING_LINES: [&str; 3] = ["No pages of", "Output written", "Transcript written"];
    const MAX_LINES: usize = 6;
    let terminal = String::from_utf8_lossy(terminal);
    let context: Vec<&str> = terminal
        .lines()
        .skip_while(|line| !line.starts_with('!'))
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .take_while(|line| !CLOSING_LINES.iter().any(|start| line.starts_with(start)))
        .take(MAX_LINES)
        .collect();
    let message = if context.is_empty() { cause.to_owned() } else { context.join(" | ") };
    let advice = if message.contains("Undefined control sequence") {
        "check the templates; your own preamble.tex must define all that the built-in one does, \
         so start from the copy that `tablesmith templates -o DIR` writes"
    } else {
        "check the templates, which can read only their own folder and the TeX tree"
    };
    Error::new(format!("TeX stopped: {message}")).hint(advice)
}

struct Sandbox<'a, 'b> {
    tree: &'a TexTree,
    scope: Scope,
    extra: &'a BTreeMap<String, ExtraFile>,
    typesetting: Option<Typesetting<'a>>,
    document: &'a str,
    outputs: &'b mut BTreeMap<String, Output>,
    inputs: &'b mut BTreeSet<String>,
}

impl IoProvider for Sandbox<'_, '_> {
    fn output_open_name(&mut self, name: &str) -> OpenResult<OutputHandle> {
        let output = Output::default();
        self.outputs.insert(name.to_owned(), output.clone());
        OpenResult::Ok(OutputHandle::new(name, output))
    }

    fn output_open_stdout(&mut self) -> OpenResult<OutputHandle> {
        self.output_open_name(TERMINAL)
    }

    fn input_open_name(
        &mut self,
        name: &str,
        _: &mut dyn StatusBackend,
    ) -> OpenResult<InputHandle> {
        if name == "language.dat" {
            return from_memory(name, LANGUAGES);
        }
        if let Some((_, next_pages)) = self.typesetting.as_mut().filter(|_| name == NEXT_PAGES) {
            let xdv = self.outputs.get(XDV).map(|output| output.0.take());
            return from_memory(name, next_pages(&xdv.unwrap_or_default()));
        }
        match self.extra.get(name) {
            Some(ExtraFile::OnDisk(path)) => return from_disk(name, path),
            Some(ExtraFile::InMemory(bytes)) => return from_memory(name, bytes),
            None => {}
        }
        if name == LATEX_MAPPING {
            return OpenResult::NotAvailable;
        }
        if name.ends_with(".tec") {
            // TeX would go on without a mapping that it does not find. One that it finds is refused.
            return from_memory(name, " ");
        }
        let Some(path) = self.tree.path_in(self.scope, name) else {
            return OpenResult::NotAvailable;
        };
        self.inputs.insert(name.to_owned());
        from_disk(name, path)
    }

    fn input_open_primary(&mut self, _: &mut dyn StatusBackend) -> OpenResult<InputHandle> {
        from_memory("pages.tex", self.document)
    }

    fn input_open_format(
        &mut self,
        name: &str,
        _: &mut dyn StatusBackend,
    ) -> OpenResult<InputHandle> {
        self.typesetting
            .as_ref()
            .map_or(OpenResult::NotAvailable, |(path, _)| from_disk(name, path))
    }
}

fn from_memory(name: &str, content: impl AsRef<[u8]>) -> OpenResult<InputHandle> {
    read_only(name, Cursor::new(content.as_ref().to_vec()))
}

fn from_disk(name: &str, path: &Path) -> OpenResult<InputHandle> {
    match File::open(path) {
        Ok(file) => read_only(name, BufReader::new(file)),
        Err(cause) => OpenResult::Err(cause.into()),
    }
}

/// Such a handle spares the engine hashing every byte that it reads.
fn read_only(name: &str, input: impl InputFeatures + 'static) -> OpenResult<InputHandle> {
    OpenResult::Ok(InputHandle::new_read_only(name, input, InputOrigin::Other))
}

/// A file that TeX writes, which goes no further than memory.
#[derive(Clone, Default)]
struct Output(Rc<RefCell<Vec<u8>>>);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut written = self.0.borrow_mut();
        if written.len() > MAX_OUTPUT_BYTES {
            return Err(io::Error::other("the output has no end"));
        }
        written.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
