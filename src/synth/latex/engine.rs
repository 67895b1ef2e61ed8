//! Typesets a document of any length in one run of TeX, which is fed a few pages at a time.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::format;
use super::sandbox::{ExtraFile, NEXT_PAGES, XDV, run};
use super::templates::is_template;
use crate::error::{Error, Result};
use crate::synth::tex_tree::{Scope, TexTree};

/// The engine holds back up to this much of its output. A sheet of as much padding pushes it out.
const XDV_BUFFER: usize = 16_384;
/// Without LaTeX's hooks, where it has them. `\primitive` does not work in this engine.
const PLAIN_SHIPOUT: &str = r"\let\TsShipout\shipout
\ifcsname tex_shipout:D\endcsname\expandafter\let\expandafter\TsShipout\csname tex_shipout:D\endcsname\fi
";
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

    /// Typesets the document that `opening` begins and `feed` goes on with. `extra` names files
    /// that stand before the tree's. The outer error is TeX's, and the inner one is `feed`'s.
    /// Without either, it gives the XDV that `feed` has not seen.
    pub(crate) fn typeset(
        &self,
        opening: &str,
        extra: &BTreeMap<String, ExtraFile>,
        feed: &mut Feed,
    ) -> Result<Result<Vec<u8>>> {
        let padding = "x".repeat(XDV_BUFFER);
        let document = format!(
            "{opening}{PLAIN_SHIPOUT}\
             \\def\\TsFlush{{\\TsShipout\\hbox{{\\special{{ts:padding {padding}}}}}}}\n\
             \\def\\TsNext{{\\input {NEXT_PAGES} \\TsFlush\\TsNext}}\\TsNext\n"
        );
        let mut fed = None;
        let mut next_pages = |xdv: &[u8]| {
            let pages = feed(xdv);
            fed = Some(pages.as_ref().map(drop).map_err(Error::clone));
            pages.ok().flatten().unwrap_or_else(|| "\\end{document}\n".to_owned())
        };
        let has_own_templates = extra.keys().any(|name| is_template(name));
        let scope = if has_own_templates { Scope::Everything } else { Scope::Core };
        let transcript =
            run(&self.tree, scope, extra, Some((&self.format, &mut next_pages)), &document);
        match fed {
            Some(Err(error)) => Ok(Err(error)),
            Some(Ok(())) => Ok(Ok(transcript?.outputs.remove(XDV).unwrap_or_default())),
            None => transcript.and(Err(Error::new("the document ends before its first page")
                .hint("take \\end{document} out of the preamble"))),
        }
    }
}

/// Is given the XDV of all pages since its last call, and gives more LaTeX, or `None` to end.
type Feed<'a> = dyn FnMut(&[u8]) -> Result<Option<String>> + 'a;
