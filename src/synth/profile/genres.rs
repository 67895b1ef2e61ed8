//! Which genres a table type draws from, and how they are named.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::synth::distribution::{Mix, check_weights, weighted_name};

/// In place of a genre: words and numbers that mean nothing, as the table type's fields describe them.
pub(crate) const RANDOM_GENRE: &str = "random";

/// In place of a genre: tables that are drawn from the table type's grammar.
pub(crate) const GRAMMAR_GENRE: &str = "grammar";

/// Whether a name in a list of genres is that of a genre, and not of another source.
pub(crate) fn is_genre(name: &str) -> bool {
    name != RANDOM_GENRE && name != GRAMMAR_GENRE
}

pub(crate) fn is_genre_file(name: &str) -> bool {
    let extension = Path::new(name).extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
}

/// A genre in a file is named after it, without its folder and its extension.
pub(crate) fn genre_name(name_or_path: &str) -> &str {
    let stem = Path::new(name_or_path).file_stem().and_then(|stem| stem.to_str());
    stem.filter(|_| is_genre_file(name_or_path)).unwrap_or(name_or_path)
}

/// The genres of a list such as `invoice:3,mine.yaml` by name, and the files among them.
pub(crate) fn parse_genres(list: &str) -> Result<(Mix<String>, Vec<PathBuf>)> {
    let is_file = is_genre_file(list) && Path::new(list).is_file();
    let parts = if is_file { vec![list] } else { list.split(',').map(str::trim).collect() };
    let (mut mix, mut files) = (BTreeMap::new(), Vec::new());
    for (given, weight) in parts.into_iter().map(weighted_name) {
        let name = if is_genre_file(given) {
            files.push(given.into());
            genre_name(given).to_owned()
        } else {
            given.to_lowercase().replace(['_', ' '], "-")
        };
        if mix.insert(name, weight).is_some() {
            return Err(Error::usage(format!("{given} is given twice")).hint("give it one weight"));
        }
    }
    check_weights(mix.values().copied()).map_err(Error::usage)?;
    mix.retain(|_, weight| *weight > 0.0);
    Ok((Mix(mix), files))
}
