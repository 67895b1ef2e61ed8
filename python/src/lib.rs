//! `tablesmith._native`. `_native.pyi` gives its types, and the package wraps every function.

mod json;

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use pyo3::exceptions::{PyException, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;
use tablesmith::{Document, ExtractOptions, Extractor, Method, Model, PixelModel, Table};
use tablesmith::{hide_caught_panics, unpack_rows};

/// How long Ctrl-C may go unnoticed.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

pyo3::create_exception!(
    tablesmith,
    Error,
    PyException,
    "A document cannot be read, or a page cannot be made. The message says where, and what to do."
);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Options {
    model: Option<PathBuf>,
    pixel_model: Option<PathBuf>,
    method: Option<String>,
    pages: Option<String>,
    password: Option<String>,
    ocr_language: Option<String>,
    join_pages: bool,
    areas: Vec<[f32; 4]>,
    keep_going: bool,
}

/// The page records as a JSON list, and the warnings.
#[pyfunction]
fn detect(py: Python, path: PathBuf, options: Options) -> PyResult<(String, Vec<String>)> {
    let keep_going = options.keep_going;
    let method = options.method.as_deref().map(parse_method).transpose()?;
    // Rayon's global pool would be left without threads in a process that is forked later.
    let pool = rayon::ThreadPoolBuilder::new().build().map_err(failure)?;
    let panicked = failure(format!("{}: cannot be read", path.display()));
    let document = interruptibly(py, move |is_stopped| {
        pool.install(|| extract(&path, options, method, is_stopped))
    })?;
    let document = match document.ok_or(panicked)? {
        Ok(document) => document,
        Err(error) if error.is_usage() => return Err(PyValueError::new_err(error.to_string())),
        Err(error) => return Err(failure(error)),
    };
    if !keep_going && let Err(error) = document.check_whole() {
        return Err(failure(format!("{error}; or pass keep_going=True for what could be read")));
    }
    let records = py.detach(|| serde_json::to_string(&document.pages)).map_err(failure)?;
    Ok((records, document.warnings.iter().map(ToString::to_string).collect()))
}

fn extract(
    path: &Path,
    options: Options,
    method: Option<Method>,
    is_stopped: &AtomicBool,
) -> tablesmith::Result<Document> {
    let Options { model, pixel_model, pages, password, ocr_language, join_pages, areas, .. } =
        options;
    let areas = areas.into_iter().map(Into::into).collect();
    let model = model.map(Model::load).transpose()?;
    let options =
        ExtractOptions { model, method, pages, password, ocr_language, join_pages, areas };
    let pixel_model = pixel_model.map(PixelModel::load).transpose()?.unwrap_or_default();
    Extractor::new(options)?.pixel_model(pixel_model).extract_until(path, is_stopped)
}

fn parse_method(name: &str) -> PyResult<Method> {
    name.parse().map_err(|_| {
        let names = Vec::from_iter(Method::ALL.iter().map(Method::to_string)).join(", ");
        PyValueError::new_err(format!("no method is called {name:?}; choose one of {names}"))
    })
}

fn failure(message: impl Display) -> PyErr {
    Error::new_err(message.to_string())
}

/// Does `work` in a thread, and meanwhile heeds signals, which set its flag. `None` if it panics.
fn interruptibly<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(&AtomicBool) -> T + Send + 'static,
) -> PyResult<Option<T>> {
    let is_stopped = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_stopped);
    let (sender, receiver) = channel();
    std::thread::Builder::new().spawn(move || drop(sender.send(work(&flag))))?;
    let result = py.detach(move || {
        loop {
            match receiver.recv_timeout(SIGNAL_INTERVAL) {
                Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())?,
                done => return Ok(done.ok()),
            }
        }
    });
    is_stopped.store(true, Ordering::Relaxed);
    result
}

/// Of a table as a page record has it. Unread text is left empty, and the caller tells of it.
#[pyfunction]
fn to_html(json: &str) -> PyResult<String> {
    let refusal = |cause: &dyn Display| PyValueError::new_err(format!("not a table: {cause}"));
    let mut reader = serde_json::Deserializer::from_str(json);
    let mut table: Table =
        serde_path_to_error::deserialize(&mut reader).map_err(|cause| refusal(&cause))?;
    for cell in &mut table.cells {
        cell.text.get_or_insert_default();
    }
    table.to_html().map_err(|cause| refusal(&cause))
}

#[pyfunction]
fn unpack<'py>(
    py: Python<'py>,
    packed: &[u8],
    rows: usize,
    row_bytes: usize,
) -> PyResult<Bound<'py, PyByteArray>> {
    PyByteArray::new_with(py, rows * row_bytes, |pixels| {
        let unpacked = py.detach(|| unpack_rows(packed, row_bytes, pixels));
        unpacked.ok_or_else(|| failure("the sample's pixels are damaged"))
    })
}

#[pyfunction]
fn parse_record<'py>(py: Python<'py>, record: &[u8]) -> PyResult<Bound<'py, PyAny>> {
    let page = str::from_utf8(record).ok().and_then(|text| json::parse(py, text).ok());
    page.ok_or_else(|| failure("the sample's record is damaged"))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    hide_caught_panics();
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("Error", module.py().get_type::<Error>())?;
    module.add_function(wrap_pyfunction!(detect, module)?)?;
    module.add_function(wrap_pyfunction!(parse_record, module)?)?;
    module.add_function(wrap_pyfunction!(to_html, module)?)?;
    module.add_function(wrap_pyfunction!(unpack, module)?)
}
