//! Text files as people save them.

use std::path::Path;

use crate::error::{AtPath, Error, Result, Warning};

/// Reads a text file into a string with `\n` line ends and no byte-order mark.
pub(crate) fn read_text(path: &Path, warnings: &mut Vec<Warning>) -> Result<String> {
    let _ = warnings;
    let bytes = std::fs::read(path).at_path(path)?;
    let (text, _, malformed) = encoding_rs::UTF_8.decode(&bytes);
    if malformed {
        return Err(Error::new("is not UTF-8").in_file(path).mend("save it as UTF-8"));
    }
    Ok(text.replace("\r\n", "\n"))
}
