//! Which optional content is shown on a screen (ISO 32000-1, §8.11).
//!
//! The interpreter heeds plain layers. It knows neither visibility expressions, nor layers that
//! are only for print, nor those of annotations.

use std::borrow::Cow;

use hayro_interpret::hayro_syntax::content::UntypedIter;
use hayro_interpret::hayro_syntax::object::{Array, Dict, Name, Object, ObjectIdentifier, Stream};
use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::hayro_syntax::xref::XRef;
use rustc_hash::FxHashSet;

use super::objects::{catalogue, has_name, one_or_many};

/// In a bad file, an expression may hold itself. No sound one has this many terms.
const MAX_TERMS: usize = 256;

#[derive(Default)]
pub(super) struct Layers {
    off: FxHashSet<ObjectIdentifier>,
    exist: bool,
}

fn dictionaries<'a>(of: &Dict<'a>, key: &str) -> impl Iterator<Item = Dict<'a>> + use<'a> {
    one_or_many(of, key).into_iter().filter_map(Object::into_dict)
}

impl Layers {
    pub(super) fn of(xref: &XRef) -> Self {
        let Some(properties) = catalogue(xref).get::<Dict>("OCProperties") else {
            return Self::default();
        };
        let default: Dict = properties.get("D").unwrap_or_default();
        let id = |group: Dict| group.obj_id();

        let mut off = FxHashSet::default();
        if has_name(&default, "BaseState", "OFF") {
            off.extend(dictionaries(&properties, "OCGs").filter_map(id));
        }
        for group in dictionaries(&default, "ON").filter_map(id) {
            off.remove(&group);
        }
        off.extend(dictionaries(&default, "OFF").filter_map(id));
        let is_off_on_screen = |group: &Dict| {
            let view = group.get::<Dict>("Usage").and_then(|usage| usage.get::<Dict>("View"));
            view.is_some_and(|view| has_name(&view, "ViewState", "OFF"))
        };
        for usage in dictionaries(&default, "AS").filter(|usage| has_name(usage, "Event", "View")) {
            off.extend(dictionaries(&usage, "OCGs").filter(is_off_on_screen).filter_map(id));
        }
        Self { off, exist: true }
    }

    /// Whether the `OC` entry of an annotation, an XObject or marked content hides it.
    pub(super) fn hide(&self, owner: &Dict) -> bool {
        owner.get::<Dict>("OC").is_some_and(|layer| !self.show(&layer))
    }

    /// Of a group, or of a membership dictionary.
    pub(super) fn show(&self, layer: &Dict) -> bool {
        if let Some(expression) = layer.get::<Array>("VE") {
            return self.holds(&expression, &mut { MAX_TERMS });
        } else if !has_name(layer, "Type", "OCMD") {
            return self.is_on(layer);
        }
        let states: Vec<bool> =
            dictionaries(layer, "OCGs").map(|group| self.is_on(&group)).collect();
        match layer.get::<Name>("P").as_ref().map(Name::as_str) {
            _ if states.is_empty() => true,
            Some("AllOn") => !states.contains(&false),
            Some("AnyOff") => states.contains(&false),
            Some("AllOff") => !states.contains(&true),
            _ => states.contains(&true),
        }
    }

    fn is_on(&self, group: &Dict) -> bool {
        group.obj_id().is_none_or(|id| !self.off.contains(&id))
    }

    fn holds(&self, expression: &Array, terms_left: &mut usize) -> bool {
        let mut terms = expression.iter::<Object>();
        let operator = terms.next().and_then(Object::into_name);
        let mut values = Vec::new();
        while *terms_left > 0
            && let Some(term) = terms.next()
        {
            *terms_left -= 1;
            match term {
                Object::Array(inner) => values.push(self.holds(&inner, terms_left)),
                Object::Dict(group) => values.push(self.is_on(&group)),
                _ => {}
            }
        }
        match operator.as_ref().map(Name::as_str) {
            Some("And") => !values.contains(&false),
            Some("Or") => values.contains(&true),
            Some("Not") => !values.contains(&true),
            _ => true,
        }
    }

    /// The page's content, without the XObjects that are hidden.
    pub(super) fn shown_content<'a>(&self, page: &'a PdfPage<'a>) -> Cow<'a, [u8]> {
        let content = page.page_stream().unwrap_or_default();
        let objects = &page.resources().x_objects;
        let is_hidden =
            |name: &Name| objects.get::<Stream>(name).is_some_and(|it| self.hide(it.dict()));
        if !self.exist || !objects.keys().any(|name| is_hidden(&name)) {
            return Cow::Borrowed(content);
        }
        let mut shown = content.to_vec();
        let mut instructions = UntypedIter::new(content);
        while let Some(instruction) = instructions.next() {
            let operator: &[u8] = instruction.operator;
            let name = instruction.operands().last().and_then(|it| it.clone().into_name());
            if operator == b"Do" && name.is_some_and(|name| is_hidden(&name)) {
                // A marked-content point also takes a name, and draws nothing.
                let start = operator.as_ptr().addr().wrapping_sub(content.as_ptr().addr());
                if let Some(operator) = shown.get_mut(start..start.saturating_add(2)) {
                    operator.copy_from_slice(b"MP");
                }
            }
        }
        Cow::Owned(shown)
    }
}
