//! What a profile asks of `generate` beside its layout.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::degrade::Effects;
use crate::error::{Error, Result};
use crate::synth::distribution::{Mix, check_weights};
use crate::synth::language::Language;

/// Options of `generate`, which hold unless it is given its own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ProfileOptions {
    /// For `--language`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<Mix<Language>>,
    /// For `--dpi`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dpi: Option<u32>,
    /// For `--degrade`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub degrade: Option<Effects>,
    /// For `--corpus`: the name of a file beside the profile.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub corpus: Option<PathBuf>,
    /// For `--tables`: the name of a file beside the profile.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tables: Option<PathBuf>,
    /// The files beside the profile that its table types name as genres.
    #[serde(skip)]
    pub genre_files: Vec<PathBuf>,
}

impl ProfileOptions {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn check(&self) -> Result<()> {
        if let Some(mix) = &self.language {
            check_weights(mix.0.values().copied()).map_err(|error| error.at("options.language"))?;
        }
        if let Some(effects) = &self.degrade {
            effects.check().map_err(|error| error.at("options.degrade"))?;
        }
        // A profile from somebody else must not print the user's other files on its pages.
        let is_path = |name: &&PathBuf| name.file_name() != Some(name.as_os_str());
        match self.corpus.iter().chain(&self.tables).chain(&self.genre_files).find(is_path) {
            Some(name) => Err(Error::new(format!("{} is not a plain file name", name.display()))
                .at("options")
                .hint("put the file beside the profile")),
            None => Ok(()),
        }
    }

    /// Turns its files' names into paths.
    pub(super) fn locate(&mut self, profile: &Path) {
        for name in self.corpus.iter_mut().chain(&mut self.tables).chain(&mut self.genre_files) {
            *name = profile.with_file_name(&name);
        }
    }
}
