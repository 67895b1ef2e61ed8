//! The hash by which `tune` and `adapt` tell whether a checkpoint's scores are of the run at hand.

use rustc_hash::FxHashMap;

use crate::detect::Model;
use crate::error::{Error, Result};
use crate::files::Fingerprint;
use crate::truth::Truth;

/// Covers all that scores depend on but the code, for which a checkpoint names its release.
/// `options` is any text that changes with them, and `parts` are the pages as the run divides them.
pub(crate) fn run_hash(start: &Model, options: &str, parts: &[&[&Truth]]) -> Result<String> {
    let mut hash = Fingerprint::default();
    hash.add(start.to_json()?.as_bytes());
    hash.add(options.as_bytes());
    // Some measures average over documents, so it matters which pages share one, but not its name.
    let mut documents = FxHashMap::default();
    for (part, truths) in parts.iter().enumerate() {
        for Truth { page, document, .. } in *truths {
            let unused = documents.len();
            let document = *documents.entry(document).or_insert(unused);
            // The whole record counts, new fields too, but for those that tell where its file lies.
            let mut page = page.clone();
            page.source.file = None;
            page.document = None;
            page.unread.clear();
            hash.add(&serde_json::to_vec(&page).map_err(Error::new)?);
            hash.add(format!("{part} {document} {:?}", page.unplaced).as_bytes());
        }
    }
    Ok(hash.finish())
}
