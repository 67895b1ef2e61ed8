//! The imports of `src` run one way: between its top-level modules, and between any two files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// A path as its segments. That of a module starts below the crate's root.
type Segments = Vec<String>;
/// For each module, those that it uses.
type Graph = BTreeMap<Segments, BTreeSet<Segments>>;

const DEFINING_KEYWORDS: [&str; 7] = ["fn", "struct", "enum", "type", "const", "static", "trait"];

/// What one file declares and names, outside its tests.
#[derive(Default)]
struct Module {
    children: BTreeSet<String>,
    defined: BTreeSet<String>,
    /// The paths of its `use` items.
    imports: Vec<Segments>,
    /// The names that it passes on with `pub use`.
    passed_on: BTreeSet<String>,
    /// The paths that it depends on. To pass a name on is not to depend on it.
    used: Vec<Segments>,
}

fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    token.is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == word)
}

/// The paths that `tokens` start with, of which `a::{b, c}` has two, and how many tokens they take.
fn paths_at(tokens: &[TokenTree]) -> (Vec<Segments>, usize) {
    match &tokens[0] {
        TokenTree::Group(list) => {
            let tokens = Vec::from_iter(list.stream());
            let items = tokens.split(|token| is_word(Some(token), ","));
            (items.filter(|item| !item.is_empty()).flat_map(|item| paths_at(item).0).collect(), 1)
        }
        first if is_word(tokens.get(1), ":") && is_word(tokens.get(2), ":") && tokens.len() > 3 => {
            let (mut paths, length) = paths_at(&tokens[3..]);
            for path in &mut paths {
                path.retain(|segment| segment != "self");
                path.insert(0, first.to_string());
            }
            (paths, 3 + length)
        }
        only => (vec![vec![only.to_string()]], 1),
    }
}

fn ends_item(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
        || is_word(Some(token), ";")
}

/// The capitalised names that stand before a block or before `in`.
fn declared_types(stream: TokenStream) -> Vec<String> {
    let tokens = Vec::from_iter(stream);
    let declarations =
        tokens.windows(2).filter(|pair| ends_item(&pair[1]) || is_word(pair.get(1), "in"));
    let names = declarations.map(|pair| pair[0].to_string());
    names.filter(|name| name.starts_with(char::is_uppercase)).collect()
}

impl Module {
    /// Within brackets, `stream` `is_nested`, and what it defines is not known outside.
    fn scan(&mut self, stream: TokenStream, is_nested: bool) {
        let tokens = Vec::from_iter(stream);
        let mut index = 0;
        while index < tokens.len() {
            let (before, rest) = tokens.split_at(index);
            index += 1;
            match &rest[0] {
                TokenTree::Group(group) if group.to_string().replace(' ', "") == "[cfg(test)]" => {
                    index += rest.iter().position(ends_item).unwrap_or(0);
                }
                TokenTree::Group(group) => self.scan(group.stream(), true),
                TokenTree::Ident(word) if word == "mod" => {
                    self.children.insert(rest[1].to_string());
                    index += 1;
                }
                TokenTree::Ident(word) if word == "use" => {
                    let (paths, length) = paths_at(&rest[1..]);
                    if before.iter().rev().take(2).any(|token| is_word(Some(token), "pub")) {
                        self.passed_on.extend(paths.iter().filter_map(|path| path.last().cloned()));
                    } else {
                        self.used.extend(paths.clone());
                    }
                    self.imports.extend(paths);
                    index += length;
                }
                TokenTree::Ident(word) if DEFINING_KEYWORDS.iter().any(|known| word == known) => {
                    self.defined
                        .extend(rest.get(1).filter(|_| !is_nested).map(TokenTree::to_string));
                    index += 1;
                }
                // Our macros declare types that no keyword opens, as in `choices! { Emphasis { .. } }`.
                TokenTree::Punct(bang) if bang.as_char() == '!' && !is_nested => {
                    if let Some(TokenTree::Group(body)) = rest.get(1) {
                        self.defined.extend(declared_types(body.stream()));
                    }
                }
                // After a dot, a name is that of a field or a method.
                TokenTree::Ident(_) if !is_word(before.last(), ".") => {
                    let (paths, length) = paths_at(rest);
                    self.used.extend(paths);
                    index += length - 1;
                }
                _ => {}
            }
        }
    }
}

#[derive(Default)]
struct Crate {
    modules: BTreeMap<Segments, Module>,
}

impl Crate {
    fn graph_of(root: &Path) -> Graph {
        let mut source = Self::default();
        source.load(root, Vec::new());
        let mut graph = Graph::new();
        for (name, module) in &source.modules {
            let homes = module.used.iter().filter_map(|path| source.home_of(name, path));
            graph.insert(name.clone(), homes.filter(|home| home != name).collect());
        }
        graph
    }

    fn load(&mut self, root: &Path, name: Segments) {
        let stem = root.join(PathBuf::from_iter(&name));
        let files = [stem.join("lib.rs"), stem.join("mod.rs"), stem.with_extension("rs")];
        let text = files.iter().find_map(|file| std::fs::read_to_string(file).ok());
        let mut module = Module::default();
        // A module without a file is written out within its parent, which has been scanned.
        module.scan(text.unwrap_or_default().parse().unwrap(), false);
        for child in &module.children {
            self.load(root, [&name[..], std::slice::from_ref(child)].concat());
        }
        self.modules.insert(name, module);
    }

    /// The module that defines what `path` names within the module `from`. `None` if it names a
    /// module, or something of another crate.
    fn home_of(&self, from: &[String], path: &[String]) -> Option<Segments> {
        let module = &self.modules[from];
        let (first, rest) = path.split_first()?;
        if first == "crate" {
            // A name that lib.rs only passes on counts as its own, so that such an import fails.
            let is_of_root = !self.modules[&Vec::new()].children.contains(rest.first()?);
            return if is_of_root { Some(Vec::new()) } else { self.home_of(&[], rest) };
        }
        if first == "super" {
            return self.home_of(&from[..from.len() - 1], rest);
        }
        if module.children.contains(first) && !rest.is_empty() {
            return self.home_of(&[from, &path[..1]].concat(), rest);
        }
        let is_module = module.children.contains(first);
        if module.defined.contains(first) && !is_module || first == "*" {
            return Some(from.to_vec());
        }
        for import in &module.imports {
            let (last, stem) = import.split_last()?;
            let is_named = last == first && stem.first().is_some_and(|start| start != first);
            let child = self.modules.get(&[from, stem].concat()).filter(|_| last == "*");
            let is_in_glob = child.is_some_and(|child| {
                child.defined.contains(first) || child.passed_on.contains(first)
            });
            if is_named || is_in_glob {
                return self.home_of(from, &[stem, path].concat());
            }
        }
        None
    }
}

/// The files that lie on a circle.
fn in_circles(graph: &Graph) -> Vec<String> {
    let mut files = Vec::new();
    for (start, used) in graph {
        let mut reached = BTreeSet::new();
        let mut pending = Vec::from_iter(used);
        while let Some(module) = pending.pop() {
            if reached.insert(module) {
                pending.extend(&graph[module]);
            }
        }
        if reached.contains(start) {
            files.push(start.join("/"));
        }
    }
    files
}

fn graph_of_source() -> Graph {
    Crate::graph_of(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

/// The floor of each top-level module in the manual's picture, counted from the top.
fn floors() -> BTreeMap<&'static str, usize> {
    let manual = include_str!("../docs/architecture.md");
    let (_, section) = manual.split_once("## The modules").unwrap();
    let mut floors = BTreeMap::new();
    for (floor, line) in section.split("```").nth(1).unwrap().lines().enumerate() {
        let modules = line.split('│').nth(1).unwrap_or_default();
        floors.extend(modules.split_whitespace().map(|module| (module, floor)));
    }
    floors
}

#[test]
fn a_module_uses_only_those_below_it_in_the_manuals_picture() {
    let (graph, floors) = (graph_of_source(), floors());
    let modules = BTreeSet::from_iter(graph.keys().filter_map(|name| Some(name.first()?.as_str())));
    assert_eq!(modules, floors.keys().copied().collect(), "the picture must show every module");
    let mut upward = Vec::new();
    for (user, used) in graph.iter().filter(|(user, _)| !user.is_empty()) {
        for home in used.iter().filter(|home| home.first() != user.first()) {
            let floor = home.first().map_or(0, |module| floors[module.as_str()]);
            if floor <= floors[user[0].as_str()] {
                upward.push(format!("{} uses crate::{}", user.join("/"), home.join("::")));
            }
        }
    }
    assert!(upward.is_empty(), "these imports do not run downwards: {upward:#?}");
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let files = in_circles(&graph_of_source());
    assert!(files.is_empty(), "move what these share into a file of its own: {files:#?}");
}

#[test]
fn a_circle_is_found_through_a_name_that_a_parent_passes_on() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("shop")).unwrap();
    for (file, text) in [
        ("lib.rs", "mod shop;"),
        ("shop/mod.rs", "mod bill; mod item; mod tax; pub use bill::*; pub use item::Item;"),
        ("shop/bill.rs", "use super::{Item, tax}; pub struct Bill(Item, tax::Rate);"),
        ("shop/item.rs", "pub struct Item(Box<crate::shop::Bill>);"),
        ("shop/tax.rs", "pub struct Rate; #[cfg(test)] mod tests { use crate::shop::Bill; }"),
    ] {
        std::fs::write(folder.path().join(file), text).unwrap();
    }
    assert_eq!(in_circles(&Crate::graph_of(folder.path())), ["shop/bill", "shop/item"]);
}

#[test]
fn only_the_command_line_knows_clap() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut source = Crate::default();
    source.load(&root, Vec::new());
    let mut users = BTreeSet::new();
    for (name, module) in &source.modules {
        if module.used.iter().any(|path| path[0] == "clap") {
            users.insert(name.first().map_or("lib", String::as_str));
        }
    }
    assert_eq!(users, BTreeSet::from(["cli"]));
}
