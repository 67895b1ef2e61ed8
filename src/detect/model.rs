//! The model file: settings and learned parts for any of the methods.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use include_dir::{Dir, include_dir};
use serde::{Deserialize, Serialize};

use super::{Detector, Learned, Method, Settings, statistical, wang};
use crate::error::{Error, Result};
use crate::files::{parse_versioned, read_text, write_atomic};
use crate::page::{Page, Table};

const MODEL_FORMAT: u32 = 1;

/// One model file per method, named after it. A method without one has its declared defaults.
static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/params/models");

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ModelFile<'a> {
    format: u32,
    /// The method to use unless another is asked for.
    method: Method,
    #[serde(default)]
    settings: BTreeMap<Method, Settings>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    wang: Option<Cow<'a, wang::Learned>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    statistical: Option<Cow<'a, statistical::Learned>>,
}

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
        let text = read_text(path, &mut Vec::new())?;
        let model = Self::parse(&text).map_err(|error| error.in_file(path))?;
        Ok(Self { path: Some(path.to_owned()), ..model })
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
            Some(None) if method.learns() => Err(match &self.path {
                Some(path) => untrained(method).in_file(path),
                None => untrained(method),
            }),
            _ => built_in_detector(method),
        }
    }

    /// This model with `detector` as its own method. Of the built-in model nothing else is kept.
    pub(crate) fn with(&self, detector: Detector) -> Self {
        let method = detector.method();
        let mut detectors = self.detectors.clone().unwrap_or_default();
        detectors.insert(method, detector);
        Self { method, detectors: Some(detectors), path: None }
    }

    pub(crate) fn save(&self, path: &Path) -> Result<()> {
        write_atomic(path, self.to_json()?.as_bytes())
    }

    pub(crate) fn to_json(&self) -> Result<String> {
        let mut file = ModelFile {
            format: MODEL_FORMAT,
            method: self.method,
            settings: BTreeMap::new(),
            wang: None,
            statistical: None,
        };
        let others = self.detectors.iter().flat_map(BTreeMap::values);
        for detector in others.chain([self.detector(self.method)?]) {
            // Defaults are written out, so that the file shows what can be edited and keeps its
            // meaning if a default changes.
            let parameters = detector.method().parameters().iter();
            let values = parameters.map(|it| (it.name.to_owned(), it.value(&detector.settings)));
            file.settings.insert(detector.method(), values.collect());
            match &detector.learned {
                Learned::Wang(learned) => file.wang = Some(Cow::Borrowed(learned)),
                Learned::Statistical(learned) => file.statistical = Some(Cow::Borrowed(learned)),
                Learned::Hu | Learned::Wasserman | Learned::Shin => {}
            }
        }
        Ok(serde_json::to_string(&file).map_err(Error::new)? + "\n")
    }

    fn parse(text: &str) -> Result<Self> {
        let mut file: ModelFile = parse_versioned(text, "model", MODEL_FORMAT)?;
        if let Some(learned) = &file.wang {
            learned.check().map_err(|error| error.at("wang"))?;
        }
        let mut detectors = BTreeMap::new();
        for method in Method::ALL {
            let settings = file.settings.remove(&method);
            let learned = match method {
                Method::Statistical => file
                    .statistical
                    .take()
                    .map(|it| Learned::Statistical(Arc::new(it.into_owned()))),
                Method::Wang => file.wang.take().map(|it| Learned::Wang(Arc::new(it.into_owned()))),
                _ => settings.as_ref().and(without_learning(method)),
            };
            let settings = settings.unwrap_or_default();
            method.check(&settings).map_err(|error| Error::new(error).at("settings"))?;
            detectors.extend(learned.map(|learned| (method, Detector { learned, settings })));
        }
        Ok(Self { method: file.method, detectors: Some(detectors), path: None })
    }
}

fn without_learning(method: Method) -> Option<Learned> {
    match method {
        Method::Statistical | Method::Wang => None,
        Method::Hu => Some(Learned::Hu),
        Method::Wasserman => Some(Learned::Wasserman),
        Method::Shin => Some(Learned::Shin),
    }
}

fn untrained(method: Method) -> Error {
    Error::usage(format!("the model has not been trained for {method}"))
        .hint(format!("choose another --method, or run `tablesmith train --method {method}`"))
}

fn built_in_detector(method: Method) -> Result<&'static Detector> {
    static PARSED: [OnceLock<Result<Detector>>; Method::ALL.len()] =
        [const { OnceLock::new() }; Method::ALL.len()];
    let parse = || match BUILT_IN.get_file(format!("{method}.json")) {
        Some(file) => {
            let detectors = Model::parse(file.contents_utf8().unwrap_or_default())?.detectors;
            detectors.and_then(|mut all| all.remove(&method)).ok_or_else(|| untrained(method))
        }
        None => without_learning(method)
            .map(|learned| Detector { learned, settings: Settings::new() })
            .ok_or_else(|| untrained(method)),
    };
    PARSED[method as usize].get_or_init(parse).as_ref().map_err(Error::clone)
}
