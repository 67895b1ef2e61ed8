//! The glyphs of each piece of marked content that a structure tree can name (ISO 32000-1, §14.7.4).

use hayro_interpret::hayro_syntax::content::UntypedIter;
use hayro_interpret::hayro_syntax::object::{Dict, ObjRef, Object, Stream};
use hayro_interpret::hayro_syntax::page::{Page as PdfPage, Resources};
use rustc_hash::FxHashMap;

use super::objects::has_name;
use super::paints::Paints;
use super::recording::{Caches, record};
use super::visible::seen_glyphs;
use crate::page::Rect;

/// In a bad file, forms may draw each other without end. No sound page draws this many.
const MAX_FORMS: usize = 10_000;
const MAX_DEPTH: usize = 20;

/// An id is unique only within its content stream: that of a form, or with `None` the page's own.
pub(super) type ContentId = (Option<ObjRef>, i32);

/// The ink of each glyph that is seen.
pub(super) fn glyphs_by_content<'a>(
    page: &'a PdfPage<'a>,
    caches: &mut Caches<'a>,
) -> FxHashMap<ContentId, Vec<Rect>> {
    let (recorder, _) = record(page, caches, |_| ());
    // The interpreter does not say which stream it is in, but meets the ids in this order. It passes
    // over those of hidden forms.
    let mut listing = Listing { ids: Vec::new(), forms_left: MAX_FORMS };
    listing.add(page.page_stream().unwrap_or_default(), None, page.resources(), 0);
    let mut listed = listing.ids.into_iter();
    let sequences = recorder.numbered.iter();
    let ids: Vec<_> = sequences.map(|sequence| listed.find(|(_, id)| *id == sequence.id)).collect();

    let mut inks: FxHashMap<ContentId, Vec<Rect>> = FxHashMap::default();
    let paints = Paints::new(&recorder.painted);
    for glyph in seen_glyphs(recorder.glyphs, &paints, &recorder.marks, |_| true) {
        let sequences =
            std::iter::successors(glyph.sequence, |&inner| recorder.numbered[inner].outer);
        for id in sequences.filter_map(|sequence| ids[sequence]) {
            inks.entry(id).or_default().push(glyph.ink);
        }
    }
    inks
}

struct Listing {
    ids: Vec<ContentId>,
    forms_left: usize,
}

impl Listing {
    fn add(&mut self, content: &[u8], form: Option<ObjRef>, resources: &Resources, depth: usize) {
        let mut instructions = UntypedIter::new(content);
        while let Some(instruction) = instructions.next() {
            match (&**instruction.operator, instruction.operands().last()) {
                (b"BDC", Some(Object::Dict(properties))) => self.add_id(properties, form),
                (b"BDC", Some(Object::Name(name))) => {
                    self.add_id(&resources.properties.get(name).unwrap_or_default(), form);
                }
                (b"Do", Some(Object::Name(name))) if depth < MAX_DEPTH && self.forms_left > 0 => {
                    let drawn = resources.x_objects.get::<Stream>(name);
                    let Some(drawn) = drawn.filter(|it| has_name(it.dict(), "Subtype", "Form"))
                    else {
                        continue;
                    };
                    self.forms_left -= 1;
                    let own = drawn.dict().get("Resources").map(Resources::new);
                    let content = drawn.decoded_data().unwrap_or_default();
                    let id = resources.x_objects.get_ref(name);
                    self.add(&content, id, own.as_ref().unwrap_or(resources), depth + 1);
                }
                _ => {}
            }
        }
    }

    fn add_id(&mut self, properties: &Dict, form: Option<ObjRef>) {
        self.ids.extend(properties.get::<i32>("MCID").map(|id| (form, id)));
    }
}
