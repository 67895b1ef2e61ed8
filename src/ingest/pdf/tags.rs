//! The tables in a PDF's structure tree, tied to their glyphs by marked-content ids (ISO 32000-1, §14.7).

use std::path::Path;

use hayro_interpret::hayro_syntax::object::{
    Dict, MaybeRef, Name, ObjRef, Object, ObjectIdentifier,
};
use hayro_interpret::hayro_syntax::xref::XRef;
use rustc_hash::{FxHashMap, FxHashSet};

use super::file::{guarded, open, pages};
use super::{Caches, record};
use crate::error::Result;
use crate::page::Rect;

/// Deeper elements are passed over, so that no file can exhaust the stack.
const MAX_DEPTH: usize = 100;
/// A role may be mapped to another that is mapped in turn, and in a bad file in a circle.
const MAX_MAPPINGS: usize = 8;
/// The most that HTML allows.
const MAX_SPAN: usize = 1000;

/// Its rows.
pub(crate) type TaggedTable = Vec<Vec<TaggedCell>>;

pub(crate) struct TaggedCell {
    pub is_header: bool,
    pub row_span: usize,
    pub column_span: usize,
    /// The ink of each, with its page from 1.
    pub glyphs: Vec<(u32, Rect)>,
    /// Its marked content, each with its page.
    contents: Vec<(u32, i32)>,
}

/// `None` if the file has no structure tree.
pub(crate) fn tagged_tables(
    path: &Path,
    password: Option<&str>,
) -> Result<Option<Vec<TaggedTable>>> {
    let pdf = open(path, password)?;
    guarded(|| {
        let root: Dict = pdf.xref().get::<Dict>(pdf.xref().root_id())?.get("StructTreeRoot")?;
        let sources = pages(&pdf);
        let numbered = sources.iter().zip(1..);
        let mut walk = Walk {
            roles: root.get("RoleMap").unwrap_or_default(),
            classes: root.get("ClassMap").unwrap_or_default(),
            pages: numbered
                .filter_map(|(page, number)| Some(((*page)?.raw().obj_id()?, number)))
                .collect(),
            xref: pdf.xref(),
            seen: FxHashSet::default(),
            tables: Vec::new(),
        };
        walk.element(&root, None, Within::Document, 0);

        let (mut caches, mut by_page) = (Caches::default(), FxHashMap::default());
        for cell in walk.tables.iter_mut().flatten().flatten() {
            for &(page, id) in &cell.contents {
                let glyphs = by_page.entry(page).or_insert_with(|| {
                    let source = sources[page as usize - 1];
                    let recorded = source.map(|it| {
                        record(it, &mut caches, |it| it.by_content = Some(FxHashMap::default())).0
                    });
                    recorded.and_then(|recorder| recorder.by_content).unwrap_or_default()
                });
                cell.glyphs.extend(glyphs.remove(&id).into_iter().flatten().map(|ink| (page, ink)));
            }
        }
        Some(walk.tables)
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Document,
    Table,
    Row,
    /// A table in a cell is that cell's content.
    Cell,
}

struct Walk<'a> {
    roles: Dict<'a>,
    classes: Dict<'a>,
    pages: FxHashMap<ObjectIdentifier, u32>,
    xref: &'a XRef,
    /// In a bad file, an element may be its own descendant.
    seen: FxHashSet<ObjRef>,
    tables: Vec<TaggedTable>,
}

/// An entry that may be one object or an array of them.
fn one_or_many<'a>(element: &Dict<'a>, key: &str) -> Vec<Object<'a>> {
    match element.get::<Object>(key) {
        Some(Object::Array(objects)) => objects.iter::<Object>().collect(),
        other => other.into_iter().collect(),
    }
}

impl<'a> Walk<'a> {
    fn element(&mut self, element: &Dict<'a>, page: Option<u32>, within: Within, depth: usize) {
        let own_page = element.get_ref("Pg").and_then(|page| self.pages.get(&page.into()).copied());
        let page = own_page.or(page);
        if let Some(id) = element.get::<i32>("MCID") {
            return self.content(page, id, within);
        }
        if depth > MAX_DEPTH {
            return;
        }
        let within = match (within, self.role(element).as_ref().map(Name::as_str)) {
            (Within::Document, Some("Table")) => {
                self.tables.push(Vec::new());
                Within::Table
            }
            (Within::Table, Some("TR")) => {
                if let Some(table) = self.tables.last_mut() {
                    table.push(Vec::new());
                }
                Within::Row
            }
            (Within::Row, Some(role @ ("TH" | "TD"))) => {
                let cell = TaggedCell {
                    is_header: role == "TH",
                    row_span: self.span(element, "RowSpan"),
                    column_span: self.span(element, "ColSpan"),
                    glyphs: Vec::new(),
                    contents: Vec::new(),
                };
                if let Some(row) = self.row() {
                    row.push(cell);
                }
                Within::Cell
            }
            _ => within,
        };
        for kid in self.kids(element) {
            match kid {
                Object::Dict(kid) => self.element(&kid, page, within, depth + 1),
                other => other.into_i32().into_iter().for_each(|id| self.content(page, id, within)),
            }
        }
    }

    /// Those that have not been seen before.
    fn kids(&mut self, element: &Dict<'a>) -> Vec<Object<'a>> {
        let mut resolve = |kid| match kid {
            MaybeRef::Ref(id) => self.seen.insert(id).then(|| self.xref.get(id.into())).flatten(),
            MaybeRef::NotRef(kid) => Some(kid),
        };
        match element.get_raw::<Object>("K").and_then(&mut resolve) {
            Some(Object::Array(kids)) => kids.raw_iter().filter_map(resolve).collect(),
            other => other.into_iter().collect(),
        }
    }

    fn row(&mut self) -> Option<&mut Vec<TaggedCell>> {
        self.tables.last_mut()?.last_mut()
    }

    fn content(&mut self, page: Option<u32>, id: i32, within: Within) {
        if let Some(cell) =
            self.row().and_then(|row| row.last_mut()).filter(|_| within == Within::Cell)
        {
            cell.contents.extend(page.map(|page| (page, id)));
        }
    }

    fn role(&self, element: &Dict<'a>) -> Option<Name<'a>> {
        let is_known = |role: &Name| ["Table", "TR", "TH", "TD"].contains(&role.as_str());
        let mapped = |role: &Name<'a>| self.roles.get::<Name>(role.as_str());
        std::iter::successors(element.get::<Name>("S"), mapped).take(MAX_MAPPINGS).find(is_known)
    }

    /// From the element's own attributes, or else those of its classes.
    fn span(&self, element: &Dict<'a>, key: &str) -> usize {
        let classes = one_or_many(element, "C").into_iter().filter_map(Object::into_name);
        let of_classes = classes.flat_map(|class| one_or_many(&self.classes, class.as_str()));
        let attributes = one_or_many(element, "A").into_iter().chain(of_classes);
        let mut spans = attributes.filter_map(|it| it.into_dict()?.get::<usize>(key));
        spans.next().unwrap_or(1).clamp(1, MAX_SPAN)
    }
}
