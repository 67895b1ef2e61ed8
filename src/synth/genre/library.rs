//! The genres of a run, by name: the built-in ones, and those of the user's files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::file::GenreFile;
use super::parser::nearest;
use super::source::{Genre, built_in_folder, built_in_text, parse_translation, translation_path};
use crate::error::{AtPath, Error, Result, Warning};
use crate::files::{Fingerprint, read_text};
use crate::synth::content::{check_script, normalized};
use crate::synth::fonts::Fonts;
use crate::synth::language::Language;
use crate::synth::profile::genre_name;
use crate::synth::tex_tree::TexTree;

/// Ten times all the built-in genres. Every worker reads each file.
const MAX_BYTES: u64 = 16 << 20;

pub(crate) struct Genres {
    /// A built-in one is parsed when it is first needed.
    by_name: BTreeMap<String, OnceLock<Genre>>,
    /// Each of the user's files with its text.
    own_texts: Vec<(PathBuf, String)>,
}

impl Genres {
    pub(crate) fn built_in() -> Self {
        let names = built_in_folder().files().filter_map(|file| file.path().file_stem()?.to_str());
        let by_name = names.map(|name| (name.to_owned(), OnceLock::new())).collect();
        Self { by_name, own_texts: Vec::new() }
    }

    /// A genre of the user's is named after its file, and replaces a built-in one of that name.
    pub(crate) fn load(paths: &[PathBuf], warnings: &mut Vec<Warning>) -> Result<Self> {
        let mut genres = Self::built_in();
        let mut loaded: BTreeMap<String, &Path> = BTreeMap::new();
        for path in paths {
            let name = genre_name(&path.to_string_lossy()).to_owned();
            match loaded.insert(name.clone(), path) {
                Some(other) if other == path => continue,
                Some(other) => {
                    return Err(Error::usage(format!("has the same name as {}", other.display()))
                        .in_file(path)
                        .hint("rename one of them"));
                }
                None => {}
            }
            let own = genres.own_texts.len();
            let genre = genres.read_genre(&name, path, warnings)?;
            genre.check(&genres.own_texts[own].1).map_err(|error| error.in_file(path))?;
            genres.by_name.insert(name, genre.into());
        }
        Ok(genres)
    }

    fn read_genre(
        &mut self,
        name: &str,
        path: &Path,
        warnings: &mut Vec<Warning>,
    ) -> Result<Genre> {
        let file = self.read(path, GenreFile::parse, warnings)?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let mut genre = Genre::with_included(name, path, Arc::new(file), &mut |included| {
            let path = folder.join(included);
            path.is_file().then(|| self.read(&path, GenreFile::parse, warnings)).transpose()
        })?;
        for language in genre.languages().to_vec() {
            let path = folder.join(translation_path(language));
            if path.is_file() {
                genre.translations.insert(language, self.read(&path, parse_translation, warnings)?);
            }
        }
        Ok(genre)
    }

    fn read<T>(
        &mut self,
        path: &Path,
        parse: fn(&str) -> Result<T>,
        warnings: &mut Vec<Warning>,
    ) -> Result<T> {
        if path.metadata().at_path(path)?.len() > MAX_BYTES {
            let problem = format!("is over {} MB", MAX_BYTES >> 20);
            return Err(Error::new(problem).in_file(path).hint("shorten its lists"));
        }
        let text = read_text(path, warnings)?;
        let parsed = parse(&text).map_err(|error| error.in_file(path))?;
        self.own_texts.push((path.to_owned(), text));
        Ok(parsed)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Genre> {
        let parse = || Genre::built_in(name).expect("the built-in genres are valid");
        Some(self.by_name.get(name)?.get_or_init(parse))
    }

    /// Refuses a name that is no genre's.
    pub(crate) fn check_name(&self, name: &str) -> Result<()> {
        if self.by_name.contains_key(name) {
            return Ok(());
        }
        let nearest = nearest(name, self.names());
        Err(Error::usage(format!("there is no genre `{name}`")).hint(format!(
            "the nearest is `{nearest}`, `tablesmith genres` lists all, and a file's name ends in .yaml"
        )))
    }

    pub(crate) fn identify(&self, fingerprint: &mut Fingerprint) {
        let folders = built_in_folder().dirs().chain([built_in_folder()]);
        for file in folders.flat_map(|folder| folder.files()) {
            fingerprint.add(file.contents());
        }
        for (_, text) in &self.own_texts {
            fingerprint.add(text.as_bytes());
        }
    }

    /// Gives `fonts` what the genres need in these languages.
    pub(crate) fn provide_letters(
        &self,
        languages: impl Iterator<Item = Language>,
        (fonts, tree): (&mut Fonts, &TexTree),
    ) -> Result<()> {
        // The built-in fonts have all that the built-in genres need.
        if fonts.are_own() {
            let translations = languages.filter_map(|it| built_in_text(&translation_path(it)));
            for letter in letters_of(built_in_texts().chain(translations)) {
                fonts.provide(letter, tree)?;
            }
        }
        for (path, text) in &self.own_texts {
            for letter in letters_of([text.as_str()].into_iter()) {
                let provided = check_script(letter).and_then(|()| fonts.provide(letter, tree));
                provided.map_err(|error| error.in_file(path))?;
            }
        }
        Ok(())
    }
}

/// Of every built-in YAML file.
pub(super) fn built_in_texts() -> impl Iterator<Item = &'static str> {
    let files =
        built_in_folder().dirs().chain([built_in_folder()]).flat_map(|folder| folder.files());
    let is_yaml = |path: &Path| path.extension().is_some_and(|extension| extension == "yaml");
    files.filter(move |file| is_yaml(file.path())).filter_map(|file| file.contents_utf8())
}

/// Those beyond ASCII, as they will be printed.
pub(super) fn letters_of<'a>(texts: impl Iterator<Item = &'a str>) -> BTreeSet<char> {
    let mut letters = BTreeSet::new();
    for line in texts.flat_map(str::lines).filter(|line| !line.is_ascii()) {
        letters.extend(normalized(line).chars().filter(|letter| !letter.is_ascii()));
    }
    letters
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;
    use crate::synth::fonts::Font;

    #[test]
    fn built_in_genres_pass_the_checks_of_the_users() {
        for name in Genres::built_in().names() {
            let genre = Genre::built_in(name).unwrap();
            genre.check("").unwrap_or_else(|error| panic!("{name}: {error}"));
            assert!(!genre.about().is_empty(), "{name}");
        }
    }

    #[test]
    fn the_fonts_of_a_language_have_the_letters_of_its_genres() {
        let tree = TexTree::open(&[]).unwrap();
        for &language in Language::VARIANTS {
            let mut fonts = Fonts::load(&tree, &[]).unwrap();
            fonts.add_language(language, &tree).unwrap();
            let mut letters =
                letters_of(built_in_texts().chain(built_in_text(&translation_path(language))));
            letters.retain(|letter| fonts.for_character(Font::new(0, 10.0), *letter).is_err());
            assert_eq!(String::from_iter(letters), "", "{language:?}");
        }
    }
}
