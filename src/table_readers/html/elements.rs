//! What every part of the reader asks of an element.

use scraper::ElementRef;

/// Deeper markup in a cell is taken as plain text, so that no file can exhaust the stack.
pub(super) const MAX_DEPTH: usize = 50;

pub(super) fn is(element: ElementRef, name: &str) -> bool {
    element.value().name() == name
}

/// Without the prefix that XML may give it, as in `mml:math`.
pub(super) fn local_name<'a>(element: ElementRef<'a>) -> &'a str {
    let name = element.value().name();
    name.split_once(':').map_or(name, |(_, local)| local)
}

/// Itself, and then its ancestors from the nearest.
pub(super) fn with_ancestors(element: ElementRef) -> impl Iterator<Item = ElementRef> {
    std::iter::once(element).chain(element.ancestors().filter_map(ElementRef::wrap))
}
