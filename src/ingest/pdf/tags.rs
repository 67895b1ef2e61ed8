//! The tables in a PDF's structure tree, tied to their glyphs by marked-content ids (ISO 32000-1, §14.7).

use std::path::Path;

use hayro_interpret::hayro_syntax::object::{
    self, Dict, MaybeRef, Name, ObjRef, Object, ObjectIdentifier, dict_or_stream,
};
use hayro_interpret::hayro_syntax::xref::XRef;
use rustc_hash::{FxHashMap, FxHashSet};

use super::file::{guarded, open, pages};
use super::marked::{ContentId, glyphs_by_content};
use super::objects::{catalogue, has_name, one_or_many};
use super::recording::Caches;
use crate::error::Result;
use crate::page::Rect;

/// Deeper elements are passed over, so that no file can exhaust the stack.
const MAX_DEPTH: usize = 100;
/// A role may be mapped to another that is mapped in turn, and in a bad file in a circle.
const MAX_MAPPINGS: usize = 8;
/// The most that HTML allows.
const MAX_SPAN: usize = 1000;
/// The standard structure types that make up a table.
const ROLES: [&str; 5] = ["Table", "THead", "TR", "TH", "TD"];

/// A `Table` element of the structure tree, as its rows. Its cells have no columns yet.
pub(crate) type TableElement = Vec<Vec<CellElement>>;

pub(crate) struct CellElement {
    /// It is a `TH`.
    pub is_header: bool,
    /// It is under `THead`.
    pub is_in_head: bool,
    pub row_span: usize,
    pub column_span: usize,
    /// Both spans are written out, even if they are 1.
    pub states_spans: bool,
    /// Its `ID`, if it is a `TH` whose scope is its column.
    pub column_heading_id: Option<Vec<u8>>,
    /// The ids of its headings, if it lists them.
    pub headers: Option<Vec<Vec<u8>>>,
    /// The ink of each, with its page from 1.
    pub glyphs: Vec<(u32, Rect)>,
    /// Its marked content, each with its page.
    contents: Vec<(u32, ContentId)>,
}

/// `None` if the file has no structure tree.
pub(crate) fn tagged_tables(
    path: &Path,
    password: Option<&str>,
) -> Result<Option<Vec<TableElement>>> {
    let pdf = open(path, password)?;
    guarded(|| {
        let root: Dict = catalogue(pdf.xref()).get("StructTreeRoot")?;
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
                    source.map(|it| glyphs_by_content(it, &mut caches)).unwrap_or_default()
                });
                // Some programs do not name the form that they have moved a page's content into.
                let is_all_in_forms =
                    id.0.is_none() && glyphs.keys().all(|other| other.0.is_some());
                let in_form = || glyphs.keys().copied().find(|other| other.1 == id.1);
                let id = is_all_in_forms.then(in_form).flatten().unwrap_or(id);
                cell.glyphs.extend(glyphs.get(&id).into_iter().flatten().map(|ink| (page, *ink)));
            }
        }
        Some(walk.tables)
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Document,
    Table,
    Head,
    Row {
        is_in_head: bool,
    },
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
    tables: Vec<TableElement>,
}

impl<'a> Walk<'a> {
    fn element(&mut self, element: &Dict<'a>, page: Option<u32>, within: Within, depth: usize) {
        let own_page = element.get_ref("Pg").and_then(|page| self.pages.get(&page.into()).copied());
        let page = own_page.or(page);
        if let Some(id) = element.get::<i32>("MCID") {
            return self.content(page, (element.get_ref("Stm"), id), within);
        }
        if depth > MAX_DEPTH {
            return;
        }
        let within = match (within, self.role(element).as_ref().map(Name::as_str)) {
            (Within::Document, Some("Table")) => {
                self.tables.push(Vec::new());
                Within::Table
            }
            (Within::Table, Some("THead")) => Within::Head,
            (Within::Table | Within::Head, Some("TR")) => {
                if let Some(table) = self.tables.last_mut() {
                    table.push(Vec::new());
                }
                Within::Row { is_in_head: within == Within::Head }
            }
            (Within::Row { is_in_head }, Some(role @ ("TH" | "TD"))) => {
                let cell = self.cell(element, role == "TH", is_in_head);
                if let Some(row) = self.row() {
                    row.push(cell);
                }
                Within::Cell
            }
            _ => within,
        };
        for kid in self.kids(element) {
            if let Object::Dict(kid) = kid {
                self.element(&kid, page, within, depth + 1);
            } else if let Some(id) = kid.into_i32() {
                self.content(page, (None, id), within);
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

    fn row(&mut self) -> Option<&mut Vec<CellElement>> {
        self.tables.last_mut()?.last_mut()
    }

    fn content(&mut self, page: Option<u32>, id: ContentId, within: Within) {
        let cell = self.row().and_then(|row| row.last_mut());
        if let Some(cell) = cell.filter(|_| within == Within::Cell) {
            cell.contents.extend(page.map(|page| (page, id)));
        }
    }

    /// The one of [`ROLES`] that its type is mapped to: by its namespace (ISO 32000-2, §14.7.4), or
    /// else by the role map.
    fn role(&self, element: &Dict<'a>) -> Option<Name<'a>> {
        let mut role: Name = element.get("S")?;
        let mut namespace: Option<Dict> = element.get("NS");
        for _ in 0..MAX_MAPPINGS {
            let map = namespace.take().and_then(|it| it.get::<Dict>("RoleMapNS"));
            // A type, perhaps with the namespace that it is in.
            let mut target = one_or_many(&map.unwrap_or_default(), role.as_str()).into_iter();
            if let Some(mapped) = target.next() {
                role = mapped.into_name()?;
                namespace = target.next().and_then(Object::into_dict);
            } else if ROLES.contains(&role.as_str()) {
                return Some(role);
            } else {
                role = self.roles.get(role.as_str())?;
            }
        }
        None
    }

    fn cell(&self, element: &Dict<'a>, is_header: bool, is_in_head: bool) -> CellElement {
        let attributes = self.attributes(element);
        let holder = |key: &str| attributes.iter().rfind(|it| it.contains_key(key));
        let span = |key: &str| holder(key)?.get::<usize>(key);
        let heads_column =
            is_header && holder("Scope").is_some_and(|it| has_name(it, "Scope", "Column"));
        let id = element.get::<object::String>("ID").filter(|_| heads_column);
        let headers = holder("Headers").map(|holder| {
            let ids = one_or_many(holder, "Headers").into_iter().filter_map(Object::into_string);
            ids.map(|id| id.to_vec()).collect()
        });
        CellElement {
            is_header,
            is_in_head,
            row_span: span("RowSpan").unwrap_or(1).clamp(1, MAX_SPAN),
            column_span: span("ColSpan").unwrap_or(1).clamp(1, MAX_SPAN),
            states_spans: span("RowSpan").is_some() && span("ColSpan").is_some(),
            column_heading_id: id.map(|id| id.to_vec()),
            headers,
            glyphs: Vec::new(),
            contents: Vec::new(),
        }
    }

    /// The attribute objects of an element's classes, then its own. Of two that give an attribute, the
    /// later holds (ISO 32000-2, §14.7.6).
    fn attributes(&self, element: &Dict<'a>) -> Vec<Dict<'a>> {
        let mut objects = Vec::new();
        for class in one_or_many(element, "C").into_iter().filter_map(Object::into_name) {
            objects.extend(one_or_many(&self.classes, class.as_str()));
        }
        objects.extend(one_or_many(element, "A"));
        objects.iter().filter_map(dict_or_stream).map(|(entries, _)| entries.clone()).collect()
    }
}
