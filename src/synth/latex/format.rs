//! The LaTeX format: built once from the TeX tree, then cached under a hash of its inputs.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::sandbox::run;
use crate::error::{Error, Result};
use crate::files::{Fingerprint, write_atomic};
use crate::synth::tex_tree::{Scope, TexTree};

/// Read by every document, though not by the format.
const CLASS_FILES: [&str; 2] = ["article.cls", "size10.clo"];

/// The format's path and the hash of its inputs.
pub(super) fn find_or_build(tree: &TexTree) -> Result<(PathBuf, String)> {
    let cache = cache_folder();
    // Which files the format reads is known only from building it, so their names are cached too.
    let list = cache.join(format!("{}.inputs", hash_of_choices(tree)?));
    let format_for = |hash: String| (cache.join(format!("{hash}.fmt")), hash);
    let cached =
        std::fs::read_to_string(&list).ok().and_then(|names| hash_of(tree, names.lines()).ok());
    if let Some(found) = cached.map(format_for).filter(|(path, _)| path.is_file()) {
        return Ok(found);
    }

    let advice =
        "install texlive-latex-base (its Debian name), or point --tex-dir to a complete TeX tree";
    let transcript = run(tree, Scope::Core, &BTreeMap::new(), None, "\\input xelatex.ini\n")
        .map_err(|error| error.hint(advice))?;
    let Some((_, format)) = transcript.outputs.iter().find(|(name, _)| name.ends_with(".fmt"))
    else {
        return Err(Error::new("the LaTeX format could not be built").hint(advice));
    };
    let names: Vec<&str> =
        transcript.inputs.iter().map(String::as_str).chain(CLASS_FILES).collect();
    let (path, hash) = format_for(hash_of(tree, names.iter().copied())?);
    write_atomic(&path, format)
        .and_then(|()| write_atomic(&list, names.join("\n").as_bytes()))
        .map_err(|error| error.hint("set TABLESMITH_CACHE to a folder with room for 40 MB"))?;
    Ok((path, hash))
}

/// Of what decides which files the format reads: its sources, and the files that they may find.
fn hash_of_choices(tree: &TexTree) -> Result<String> {
    let mut fingerprint = Fingerprint::default();
    fingerprint.add(hash_of(tree, ["xelatex.ini", "latex.ltx"])?.as_bytes());
    for name in tree.core_names() {
        fingerprint.add(name.as_bytes());
    }
    Ok(fingerprint.finish())
}

fn hash_of<'a>(tree: &TexTree, names: impl IntoIterator<Item = &'a str>) -> Result<String> {
    let mut fingerprint = Fingerprint::default();
    fingerprint.add(&tectonic_engine_xetex::FORMAT_SERIAL.to_le_bytes());
    for name in names {
        fingerprint.add(&tree.read(name)?);
    }
    Ok(fingerprint.finish())
}

fn cache_folder() -> PathBuf {
    match std::env::var_os("TABLESMITH_CACHE") {
        Some(folder) => folder.into(),
        None => dirs::cache_dir().unwrap_or_else(|| "output/cache".into()).join("tablesmith"),
    }
}
