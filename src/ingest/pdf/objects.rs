//! The entries of a PDF's dictionaries, and its text strings (ISO 32000-1, §7.9.2.2).

use hayro_interpret::hayro_syntax::object::{Dict, Name, Object};
use hayro_interpret::hayro_syntax::xref::XRef;

/// Where PDFDocEncoding differs from Latin-1: from 0x18 and from 0x80 on (Annex D.2).
const ACCENTS: &str = "˘ˇˆ˙˝˛˚˜";
const SIGNS: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u{fffd}€";

/// Empty if the file has lost it.
pub(super) fn catalogue(xref: &XRef) -> Dict<'_> {
    xref.get(xref.root_id()).unwrap_or_default()
}

pub(super) fn has_name(dictionary: &Dict, key: &str, name: &str) -> bool {
    dictionary.get::<Name>(key).is_some_and(|found| found.as_str() == name)
}

/// An entry that may be one object or an array of them.
pub(super) fn one_or_many<'a>(dictionary: &Dict<'a>, key: &str) -> Vec<Object<'a>> {
    match dictionary.get::<Object>(key) {
        Some(Object::Array(objects)) => objects.iter::<Object>().collect(),
        other => other.into_iter().collect(),
    }
}

/// A string or stream of text: UTF-16 or UTF-8 after a byte-order mark, and otherwise PDFDocEncoding.
pub(super) fn text_of(object: &Object) -> Option<String> {
    match object {
        Object::String(string) => Some(decode(string.as_bytes())),
        Object::Stream(stream) => Some(decode(&stream.decoded_data().ok()?)),
        _ => None,
    }
}

pub(super) fn text_at(dictionary: &Dict, key: &str) -> Option<String> {
    text_of(&dictionary.get::<Object>(key)?)
}

fn decode(bytes: &[u8]) -> String {
    if let Some((encoding, _)) = encoding_rs::Encoding::for_bom(bytes) {
        return encoding.decode(bytes).0.into_owned();
    }
    let letter = |&byte: &u8| {
        let special = match byte {
            0x18..=0x1f => ACCENTS.chars().nth(usize::from(byte - 0x18)),
            0x80..=0xa0 => SIGNS.chars().nth(usize::from(byte - 0x80)),
            _ => None,
        };
        special.unwrap_or(char::from(byte))
    };
    bytes.iter().map(letter).collect()
}
