//! Writing XML files.

use std::fmt::Display;
use std::io;

use quick_xml::events::{BytesDecl, BytesText, Event};
use quick_xml::writer::ElementWriter;

use crate::error::{Error, Result};

pub(super) type Xml = quick_xml::Writer<Vec<u8>>;

/// A file in UTF-8, which declares that if it is given as `encoding`. `write` adds the root element.
pub(super) fn document(
    encoding: Option<&str>,
    write: impl FnOnce(&mut Xml) -> io::Result<&mut Xml>,
) -> Result<Vec<u8>> {
    let mut xml = Xml::new_with_indent(Vec::new(), b' ', 1);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", encoding, None))).map_err(Error::new)?;
    write(&mut xml).map_err(Error::new)?.get_mut().push(b'\n');
    Ok(xml.into_inner())
}

/// Opens an element with these attributes.
pub(super) fn element<'a>(
    xml: &'a mut Xml,
    name: &'a str,
    attributes: &[(&str, impl Display)],
) -> ElementWriter<'a, Vec<u8>> {
    let mut element = xml.create_element(name);
    for (name, value) in attributes {
        element = element.with_attribute((*name, value.to_string().as_str()));
    }
    element
}

/// An element that holds only text. What XML has no way to write becomes U+FFFD.
pub(super) fn text_element(xml: &mut Xml, name: &str, text: impl Display) -> io::Result<()> {
    let is_allowed =
        |letter| matches!(letter, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..);
    let text = text.to_string().replace(|letter| !is_allowed(letter), "\u{fffd}");
    xml.create_element(name).write_text_content(BytesText::new(&text)).map(drop)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_gives_well_formed_xml() {
        let text = " <&\"\0\u{b}\u{c}\u{ffff}\t😀";
        let file = document(None, |xml| text_element(xml, "a", text).map(|()| xml)).unwrap();
        let read = roxmltree::Document::parse(str::from_utf8(&file).unwrap()).unwrap();
        assert_eq!(read.root_element().text(), Some(" <&\"����\t😀"));
    }
}
