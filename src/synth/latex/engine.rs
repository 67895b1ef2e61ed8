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
use tectonic_io_base::{InputHandle, InputOrigin, IoProvider, OpenResult, OutputHandle};
use tectonic_status_base::{NoopStatusBackend, StatusBackend};

use super::format;
use crate::error::{Error, Result};
use crate::synth::tex_tree::TexTree;

const FORMAT_NAME: &str = "tablesmith.fmt";
const TERMINAL: &str = "";
/// Far above what a batch of pages writes; a template that writes without end stops here.
const MAX_OUTPUT_BYTES: usize = 96 << 20;

/// A file beside the TeX tree that the engine may read.
pub(crate) enum ExtraFile {
    OnDisk(PathBuf),
    InMemory(Arc<[u8]>),
}

/// The engine with its LaTeX format.
pub(crate) struct Engine {
    tree: TexTree,
    format: PathBuf,
    /// Identifies the TeX files that the format was built from.
    pub fingerprint: String,
}

impl Engine {
    /// Builds the format unless the cache has it.
    pub(crate) fn new(tree: TexTree) -> Result<Self> {
        let (format, fingerprint) = format::find_or_build(&tree)?;
        Ok(Self { tree, format, fingerprint })
    }

    /// Typesets a document into XDV. `extra` names files that stand before the tree's.
    pub(crate) fn typeset(
        &self,
        document: &str,
        extra: &BTreeMap<String, ExtraFile>,
    ) -> Result<Vec<u8>> {
        let mut outputs = run(&self.tree, extra, Some(&self.format), document)?.outputs;
        outputs.remove("pages.xdv").ok_or_else(|| {
            Error::new("TeX made no page").hint("the page template must call \\TsPage")
        })
    }
}

/// What a run wrote, and the names of the tree's files that it read.
pub(super) struct Transcript {
    pub outputs: BTreeMap<String, Vec<u8>>,
    pub inputs: BTreeSet<String>,
}

/// Runs TeX on `document`: as initex, if there is no `format`.
pub(super) fn run(
    tree: &TexTree,
    extra: &BTreeMap<String, ExtraFile>,
    format: Option<&Path>,
    document: &str,
) -> Result<Transcript> {
    let (outputs, mut inputs) = (Outputs::default(), BTreeSet::new());
    let mut driver = MinimalDriver::new(Sandbox {
        tree,
        extra,
        format,
        document,
        outputs: outputs.clone(),
        inputs: &mut inputs,
    });
    let outcome = TexEngine::default().initex_mode(format.is_none()).process(
        &mut CoreBridgeLauncher::new(&mut driver, &mut NoopStatusBackend::default()),
        FORMAT_NAME,
        "pages.tex",
    );
    let outputs = outputs.take();
    match outcome {
        Ok(_) => Ok(Transcript { outputs, inputs }),
        Err(cause) => {
            Err(explain(outputs.get(TERMINAL).map_or(&[], Vec::as_slice), &format!("{cause:#}")))
        }
    }
}

/// TeX's own message and the lines of context after it.
fn explain(terminal: &[u8], cause: &str) -> Error {
    let terminal = String::from_utf8_lossy(terminal);
    let context: Vec<&str> = terminal
        .lines()
        .skip_while(|line| !line.starts_with('!'))
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .take(6)
        .collect();
    let message = if context.is_empty() { cause.to_owned() } else { context.join(" | ") };
    Error::new(format!("TeX stopped: {message}"))
        .hint("check the templates, which can read only their own folder and the TeX tree")
}

type Outputs = Rc<RefCell<BTreeMap<String, Vec<u8>>>>;

struct Sandbox<'a> {
    tree: &'a TexTree,
    extra: &'a BTreeMap<String, ExtraFile>,
    format: Option<&'a Path>,
    document: &'a str,
    outputs: Outputs,
    inputs: &'a mut BTreeSet<String>,
}

impl IoProvider for Sandbox<'_> {
    fn output_open_name(&mut self, name: &str) -> OpenResult<OutputHandle> {
        let output =
            Output { name: name.to_owned(), bytes: Vec::new(), outputs: self.outputs.clone() };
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
        if let Some(text) = format::configuration(name) {
            return from_memory(name, text);
        }
        match self.extra.get(name) {
            Some(ExtraFile::OnDisk(path)) => return from_disk(name, path),
            Some(ExtraFile::InMemory(bytes)) => return from_memory(name, bytes),
            None => {}
        }
        let Some(path) = self.tree.path(name) else { return OpenResult::NotAvailable };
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
        self.format.map_or(OpenResult::NotAvailable, |path| from_disk(name, path))
    }
}

// Read-only handles spare the engine hashing every byte that it reads.
fn from_memory(name: &str, content: impl AsRef<[u8]>) -> OpenResult<InputHandle> {
    OpenResult::Ok(InputHandle::new_read_only(
        name,
        Cursor::new(content.as_ref().to_vec()),
        InputOrigin::Other,
    ))
}

fn from_disk(name: &str, path: &Path) -> OpenResult<InputHandle> {
    match File::open(path) {
        Ok(file) => OpenResult::Ok(InputHandle::new_read_only(
            name,
            BufReader::new(file),
            InputOrigin::Other,
        )),
        Err(cause) => OpenResult::Err(cause.into()),
    }
}

/// A file that TeX writes, which goes no further than memory.
struct Output {
    name: String,
    bytes: Vec<u8>,
    outputs: Outputs,
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.bytes.len() > MAX_OUTPUT_BYTES {
            return Err(io::Error::other("the output has no end"));
        }
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        self.outputs
            .borrow_mut()
            .insert(std::mem::take(&mut self.name), std::mem::take(&mut self.bytes));
    }
}
