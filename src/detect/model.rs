//! A model: a detector for each method that it was trained or tuned for.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use include_dir::{Dir, File, include_dir};

use super::model_file::Contents;
use super::{Detector, Method, Settings, model_file};
use crate::error::{Error, Result};
use crate::files::{read_text, write_atomic};
use crate::neural::tensors::is_safetensors;
use crate::page::{Page, Table};

/// One model file per method, named after it. A method without one has its declared defaults.
static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/params/models");

/// What the detectors have learned, and their settings.
#[derive(Clone, Debug)]
pub struct Model {
    method: Method,
    /// `None` for the built-in model, whose parts are parsed when they are first used.
    detectors: Option<BTreeMap<Method, Detector>>,
    path: Option<PathBuf>,
}

impl Model {
    /// The model that ships with tablesmith, trained on generated pages.
    pub fn built_in() -> Self {
        Self { method: Method::Statistical, detectors: None, path: None }
    }

    /// Reads a model written by `train` or `tune`.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let is_too_short_to_tell = |bytes: &[u8]| {
            bytes.len() <= size_of::<u64>()
                && path.extension().is_some_and(|it| it == "safetensors")
        };
        // A pipe can be read only once, and so is taken for JSON.
        let contents = match path.is_file().then(|| std::fs::read(path)) {
            Some(Ok(bytes)) if is_safetensors(&bytes) || is_too_short_to_tell(&bytes) => {
                model_file::parse_safetensors(&bytes)
            }
            _ => model_file::parse_json_file(&read_text(path, &mut Vec::new())?),
        };
        let (method, detectors) = contents.map_err(|error| error.in_file(path))?;
        Ok(Self { method, detectors: Some(detectors), path: Some(path.to_owned()) })
    }

    /// The method that the model was trained or tuned for.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Finds the page's tables from its words, rules and fills. Its labels are never read.
    pub fn detect(&self, page: &Page, method: Method) -> Result<Vec<Table>> {
        page.check_structure()?;
        Ok(self.detector(method)?.detect(page))
    }

    pub(crate) fn detector(&self, method: Method) -> Result<&Detector> {
        match self.detectors.as_ref().map(|detectors| detectors.get(&method)) {
            Some(Some(detector)) => Ok(detector),
            Some(None) if method.learning().is_some() => Err(match &self.path {
                Some(path) => untrained(method).in_file(path),
                None => untrained(method),
            }),
            _ => built_in_detector(method),
        }
    }

    /// This model with `detector` as its own method. Of the built-in model nothing else is kept.
    pub(crate) fn with(&self, detector: Detector) -> Self {
        let method = detector.method;
        let mut detectors = self.detectors.clone().unwrap_or_default();
        detectors.insert(method, detector);
        Self { method, detectors: Some(detectors), path: None }
    }

    /// Writes the file that [`Model::load`] and `--model` read, in place of any that is there.
    /// It is a safetensors file if its name ends in `.safetensors`, and otherwise JSON.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        write_atomic(path.as_ref(), &self.to_bytes(path.as_ref())?)
    }

    /// The file that it is saved as under this name.
    pub(crate) fn to_bytes(&self, path: &Path) -> Result<Vec<u8>> {
        if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("safetensors")) {
            return model_file::write_safetensors(&self.contents()?);
        }
        Ok(self.to_json()?.into_bytes())
    }

    pub(crate) fn to_json(&self) -> Result<String> {
        model_file::write_json(&self.contents()?)
    }

    fn contents(&self) -> Result<Contents> {
        let mut detectors = self.detectors.clone().unwrap_or_default();
        detectors.insert(self.method, self.detector(self.method)?.clone());
        Ok((self.method, detectors))
    }
}

fn untrained(method: Method) -> Error {
    Error::usage(format!("the model has not been trained for {method}"))
        .hint(format!("choose another --method, or run `tablesmith train --method {method}`"))
}

fn built_in_detector(method: Method) -> Result<&'static Detector> {
    static PARSED: [OnceLock<Result<Detector>>; Method::ALL.len()] =
        [const { OnceLock::new() }; Method::ALL.len()];
    let is_own = |file: &&File| file.path().file_stem() == Some(method.to_string().as_ref());
    let parse = || match BUILT_IN.files().find(is_own) {
        Some(file) => {
            let (_, mut detectors) = match file.contents() {
                bytes if is_safetensors(bytes) => model_file::parse_safetensors(bytes)?,
                _ => model_file::parse_json_file(file.contents_utf8().unwrap_or_default())?,
            };
            detectors.remove(&method).ok_or_else(|| untrained(method))
        }
        None if method.learning().is_some() => Err(untrained(method)),
        None => Ok(Detector { method, learned: None, settings: Settings::new() }),
    };
    PARSED[method as usize].get_or_init(parse).as_ref().map_err(Error::clone)
}
