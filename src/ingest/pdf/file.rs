//! Opening a PDF, and finding the damage that a lenient parser passes over.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;

use flate2::bufread::{DeflateDecoder, ZlibDecoder};
use hayro_interpret::hayro_syntax::object::{Array, Dict, MaybeRef, Name, Stream};
use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::hayro_syntax::{DecryptionError, Filter, LoadPdfError, Pdf};
use rustc_hash::{FxHashMap, FxHashSet};

use super::objects::{catalogue, has_name};
use crate::error::{AtPath, Error, Result};
use crate::ingest::raster::has_jpeg_end;
use crate::panics::caught;

/// A content stream is checked this far. Hardly any is longer, except one made to exhaust memory.
const MAX_CONTENT_BYTES: u64 = 1 << 30;

pub(super) fn open(path: &Path, password: Option<&str>) -> Result<Pdf> {
    let load = |password: &str| {
        let bytes = std::fs::read(path).at_path(path)?;
        guarded(|| Pdf::new_with_password(bytes, password))
    };
    let pdf = match load(password.unwrap_or_default())? {
        // One password serves a whole folder, in which other files may open without any.
        Err(LoadPdfError::Decryption(_)) if password.is_some() => load("")?,
        loaded => loaded,
    };
    pdf.map_err(|cause| match cause {
        LoadPdfError::Decryption(DecryptionError::PasswordProtected) if password.is_some() => {
            Error::new("the password is wrong").hint(
                "check --password; for a file of RC4 or AES-128 it must be the user's, in ASCII, \
                 or else decrypt a copy with qpdf",
            )
        }
        LoadPdfError::Decryption(DecryptionError::PasswordProtected) => {
            Error::new("is encrypted").hint("give its password with --password")
        }
        LoadPdfError::Decryption(_) => {
            Error::new("is encrypted in a way that cannot be read").hint("save a decrypted copy")
        }
        LoadPdfError::Invalid => {
            Error::new("is damaged, or not a PDF").hint("open it in a viewer and save it again")
        }
    })
}

/// Whether no end marker follows its last object. Some programs pad a file after that, or sign it.
pub(super) fn is_cut_short(pdf: &Pdf) -> bool {
    let bytes: &[u8] = pdf.data().as_ref();
    let mut ends = (1..=bytes.len()).rev().map(|end| &bytes[..end]);
    let is_end = |start: &[u8]| start.ends_with(b"%%EOF") || start.ends_with(b"startxref");
    ends.find(|start| is_end(start) || start.ends_with(b" 0 obj"))
        .is_none_or(|start| !is_end(start))
}

/// A damaged file must not end a run over thousands of others.
pub(super) fn guarded<T>(work: impl FnOnce() -> T) -> Result<T> {
    caught(work).ok_or_else(damaged)
}

pub(super) fn damaged() -> Error {
    Error::new("is damaged").hint("open the file in a viewer and save it again")
}

/// Every page that the page tree lists, with `None` for one whose object is lost. The parser leaves
/// those out, which would give all later pages wrong numbers.
pub(super) fn pages(pdf: &Pdf) -> Vec<Option<&PdfPage<'_>>> {
    let mut pending: Vec<Option<Dict>> = vec![catalogue(pdf.xref()).get("Pages")];
    let (mut listed, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(node) = pending.pop() {
        let Some(kids) = node.as_ref().and_then(|node| node.get::<Array>("Kids")) else {
            listed.push(node.and_then(|page| page.obj_id()));
            continue;
        };
        let kids = kids.raw_iter().filter_map(|kid| match kid {
            MaybeRef::Ref(id) => seen.insert(id).then(|| pdf.xref().get(id.into())),
            MaybeRef::NotRef(object) => Some(object.into_dict()),
        });
        pending.extend(kids.collect::<Vec<_>>().into_iter().rev());
    }
    let by_id: FxHashMap<_, _> =
        pdf.pages().iter().filter_map(|page| Some((page.raw().obj_id()?, page))).collect();
    let pages: Vec<_> = listed.into_iter().map(|id| by_id.get(&id?).copied()).collect();
    // A file without a sound tree has had its pages found by a search of all its objects.
    if pages.iter().flatten().count() == pdf.pages().len() {
        pages
    } else {
        pdf.pages().iter().map(Some).collect()
    }
}

/// Whether a content stream of the page or of its forms is missing, or cannot be decoded to its end.
pub(super) fn has_damaged_content(page: &PdfPage) -> bool {
    if has_damaged_stream(page) {
        return true;
    }
    let content = Cow::Borrowed(page.page_stream().unwrap_or_default());
    let mut pending = vec![(page.resources().x_objects.clone(), content)];
    let mut seen = FxHashSet::default();
    while let Some((objects, content)) = pending.pop() {
        for name in objects.keys().filter(|name| seen.insert(objects.get_ref(name))) {
            // Pages may share one list of all the document's objects.
            let is_drawn = || {
                let operands = content.split(|byte| *byte == b'/').skip(1);
                let mut rests = operands.filter_map(|operand| operand.strip_prefix(&*name));
                rests.any(|rest| rest.trim_ascii_start().starts_with(b"Do"))
            };
            let object = objects.get::<Stream>(&name);
            let is_image = |object: &Stream| has_name(object.dict(), "Subtype", "Image");
            if object.as_ref().is_some_and(is_image) || !is_drawn() {
                continue;
            }
            let Some(form) = object.filter(|form| !is_damaged(form)) else { return true };
            let inner =
                form.dict().get::<Dict>("Resources").and_then(|it| it.get::<Dict>("XObject"));
            pending.extend(inner.and_then(|inner| Some((inner, form.decoded_data().ok()?))));
        }
    }
    false
}

fn has_damaged_stream(page: &PdfPage) -> bool {
    let is_damaged = |stream: Option<Stream>| stream.is_none_or(|stream| is_damaged(&stream));
    match page.raw().get::<Array>("Contents") {
        Some(streams) => streams.raw_iter().any(|stream| match stream {
            MaybeRef::Ref(id) => is_damaged(page.xref().get(id.into())),
            MaybeRef::NotRef(_) => false,
        }),
        None => page.raw().get_ref("Contents").is_some() && is_damaged(page.raw().get("Contents")),
    }
}

/// Whether the stream cannot be decoded to its end, or to what was encoded.
pub(super) fn is_damaged(stream: &Stream) -> bool {
    match stream.filters()[..] {
        [Filter::FlateDecode] => is_damaged_zlib(&stream.raw_data()),
        [Filter::DctDecode] => !has_jpeg_end(&stream.raw_data()),
        // The parser leaves out a filter that it does not know.
        [] if stream.dict().get::<Name>("Filter").is_some() => true,
        _ => stream.decoded_data().is_err(),
    }
}

fn is_damaged_zlib(raw: &[u8]) -> bool {
    let fails = |decoder: &mut dyn Read| {
        std::io::copy(&mut decoder.take(MAX_CONTENT_BYTES), &mut std::io::sink()).is_err()
    };
    if raw.trim_ascii().is_empty() || !fails(&mut ZlibDecoder::new(raw)) {
        return false;
    }
    // Some sound files leave the checksum out, or write zeros for it.
    let mut unchecked = DeflateDecoder::new(raw.get(2..).unwrap_or_default());
    fails(&mut unchecked) || unchecked.get_ref().get(..4).is_some_and(|sum| sum != [0; 4])
}
