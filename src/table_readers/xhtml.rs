//! XHTML, in which any element may be empty. An HTML parser takes `<title/>` for one that never ends.

use quick_xml::Reader;
use quick_xml::events::Event;

use crate::files::xml::escape;

/// HTML takes the content of these as it stands, with no references to characters.
const RAW_TEXT: [&str; 2] = ["style", "script"];

/// The same document as HTML writes it. `None` if it is not XML.
pub(super) fn as_html(xml: &str) -> Option<String> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let (mut html, mut is_raw) = (String::new(), false);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) => {
                is_raw = RAW_TEXT.contains(&tag.name().as_ref());
                html.extend(["<", &tag, ">"]);
            }
            Event::End(tag) => {
                is_raw = false;
                html.extend(["</", &tag, ">"]);
            }
            Event::Text(text) => html.push_str(&text),
            Event::CData(text) if is_raw => html.push_str(&text),
            Event::CData(text) => html.push_str(&escape(&text)),
            // A selector of children.
            Event::GeneralRef(name) if is_raw && &*name == "gt" => html.push('>'),
            Event::GeneralRef(name) => html.extend(["&", &name, ";"]),
            Event::Eof => return Some(html),
            _ => {}
        }
    }
}
