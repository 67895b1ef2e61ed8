//! Profiles: the distributions of table and page layout that pages are drawn from.

mod accounts;
mod genres;
mod grammar;
mod json;
mod measure;
mod notation;
mod options;
mod page_type;
mod paper;
mod prose;
#[cfg(test)]
mod reference;
mod table_style;
mod table_type;

use std::collections::BTreeMap;
use std::mem::take;
use std::path::Path;

pub(crate) use accounts::*;
pub(crate) use genres::*;
pub(crate) use grammar::*;
use include_dir::{Dir, include_dir};
pub(crate) use measure::*;
pub(crate) use notation::*;
pub(crate) use options::ProfileOptions;
pub(crate) use page_type::*;
pub(crate) use paper::Paper;
pub(crate) use prose::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub(crate) use table_style::*;
pub(crate) use table_type::*;

use super::distribution::fields::Fields;
use super::distribution::{check_weights, weighted_name};
// Those whose fields `fit` estimates.
pub(crate) use super::elements::{
    banner::BannerProfile, business_paper::BusinessPaper, chart::ChartProfile,
    contents::ContentsProfile, diagram::DiagramProfile, footnotes::FootnotesProfile,
    formula::FormulaProfile, framed_text::FramedTextProfile, letterhead::LetterheadProfile,
    listing::ListingProfile, small_print::SmallPrintProfile, title::TitleProfile,
};
use crate::error::{Error, Result, Warning};
use crate::files::read_text;
use crate::migrations::profile::{self as migration, PROFILE_FORMAT};

pub(crate) const MAX_TABLES_PER_PAGE: usize = 12;

/// The profile `default` is these built-in ones, with these shares of its pages.
const DEFAULT: [(&str, f32); 12] = [
    ("report", 0.26),
    ("office", 0.2),
    ("journal", 0.12),
    ("typescript", 0.12),
    ("invoice", 0.05),
    ("statement", 0.04),
    ("filing", 0.02),
    ("receipt", 0.01),
    ("delivery-note", 0.01),
    ("form", 0.05),
    ("slides", 0.07),
    ("spreadsheet", 0.05),
];

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/params/profiles");

/// What generated pages look like. A field that is left out has its default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Profile {
    /// The profile's format version.
    pub format: u32,
    /// A remark for the reader.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub about: String,
    /// Options of `generate`, which hold unless it is given its own.
    #[serde(default, skip_serializing_if = "ProfileOptions::is_empty")]
    pub options: ProfileOptions,
    /// The kinds of page.
    #[serde(default = "one_default::<PageType>")]
    pub pages: Vec<PageType>,
    /// The kinds of table.
    #[serde(default = "one_default::<TableType>")]
    pub tables: Vec<TableType>,
    /// Grammars that `fit` has learned, by the names that table types know them by.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub grammars: BTreeMap<String, Grammar>,
}

fn one_default<T: Default>() -> Vec<T> {
    vec![T::default()]
}

/// One of several profiles that are mixed by weight.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WeightedProfile {
    pub weight: f32,
    #[serde(deserialize_with = "migration::deserialize")]
    pub profile: Profile,
}

impl ProfileOptions {
    /// Those of the weightiest profile of `mix`. All lose theirs, so that a dataset's manifest holds
    /// each option once, and no path.
    pub(crate) fn take(mix: &mut [WeightedProfile]) -> Self {
        let files = mix.iter().flat_map(|part| part.profile.options.genre_files.clone());
        let genre_files = files.collect();
        let all = mix.iter_mut().map(|part| (part.weight, take(&mut part.profile.options)));
        let weightiest = all.reduce(|best, next| if next.0 > best.0 { next } else { best });
        Self { genre_files, ..weightiest.map(|(_, options)| options).unwrap_or_default() }
    }
}

impl Profile {
    pub(crate) fn new(pages: Vec<PageType>, tables: Vec<TableType>) -> Self {
        Self {
            format: PROFILE_FORMAT,
            about: String::new(),
            options: ProfileOptions::default(),
            pages,
            tables,
            grammars: BTreeMap::new(),
        }
    }

    pub(crate) fn built_in_names() -> Vec<&'static str> {
        let files = BUILT_IN.files().filter_map(|file| file.path().file_stem()?.to_str());
        ["default"].into_iter().chain(files).collect()
    }

    /// The profile `default`, whatever files there are of that name.
    pub(crate) fn all_kinds() -> Self {
        Self::built_in("default").expect("its parts are built in")
    }

    fn built_in(name: &str) -> Option<Self> {
        if name != "default" {
            let text = BUILT_IN.get_file(format!("{name}.json"))?.contents_utf8()?;
            return Some(Self::parse(text).expect("built-in profiles are valid"));
        }
        let mut all = Self::new(Vec::new(), Vec::new());
        for (name, share) in DEFAULT {
            all.append(Self::built_in(name)?, &format!("{name}/"), share);
        }
        Some(all)
    }

    /// Takes in the kinds of `other` with `prefix` before their names. Its pages' weights sum to `weight`.
    pub(crate) fn append(&mut self, other: Self, prefix: &str, weight: f32) {
        let total: f32 = other.pages.iter().map(|page| page.kind.weight).sum();
        for mut page in other.pages {
            let kind = &mut page.kind;
            if kind.table_types.is_empty() {
                kind.table_types.extend(other.tables.iter().map(|table| table.kind.name.clone()));
            }
            for name in kind.table_types.iter_mut().chain([&mut kind.name]) {
                name.insert_str(0, prefix);
            }
            kind.weight *= weight / total;
            self.pages.push(page);
        }
        for mut table in other.tables {
            table.kind.name.insert_str(0, prefix);
            let renamed = |(name, weight): (String, f32)| {
                let is_own = other.grammars.contains_key(&name);
                (if is_own { format!("{prefix}{name}") } else { name }, weight)
            };
            table.kind.grammar.0 =
                take(&mut table.kind.grammar.0).into_iter().map(renamed).collect();
            self.tables.push(table);
        }
        for (name, grammar) in other.grammars {
            self.grammars.insert(format!("{prefix}{name}"), grammar);
        }
    }

    /// One of its own, or else a built-in one.
    pub(crate) fn grammar(&self, name: &str) -> Option<&Grammar> {
        self.grammars.get(name).or_else(|| Grammar::built_in(name))
    }

    /// Those of its own grammars, and then of the built-in ones.
    pub(crate) fn grammar_names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.grammars.keys().map(String::as_str).collect();
        for name in Grammar::built_in_names() {
            names.push(name);
        }
        names
    }

    /// A profile file, or else a built-in profile of that name.
    pub(crate) fn find(name: &str, warnings: &mut Vec<Warning>) -> Result<Self> {
        let path = Path::new(name);
        if path.is_file() {
            let mut profile =
                Self::parse(&read_text(path, warnings)?).map_err(|error| error.in_file(path))?;
            let genres = profile.tables.iter().flat_map(|table| table.kind.genres.0.keys());
            profile.options.genre_files =
                genres.filter(|name| is_genre_file(name)).map(Into::into).collect();
            profile.options.check().map_err(|error| error.in_file(path))?;
            profile.options.locate(path);
            return Ok(profile);
        }
        Self::built_in(name).ok_or_else(|| {
            Error::usage("is neither a profile file nor a built-in profile")
                .in_file(path)
                .hint(format!("the built-in ones are {}", Self::built_in_names().join(", ")))
        })
    }

    /// The profiles of a list such as `government:3,mine.json:1`.
    pub(crate) fn find_mix(
        list: &str,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<WeightedProfile>> {
        let is_file = Path::new(list).is_file();
        let parts = if is_file { vec![list] } else { list.split(',').map(str::trim).collect() };
        let mut mix = Vec::new();
        for part in parts {
            let (name, weight) = weighted_name(part);
            mix.push(WeightedProfile { weight, profile: Self::find(name, warnings)? });
        }
        check_weights(mix.iter().map(|part| part.weight))
            .map_err(|error| Error::usage(error).at("--profile"))?;
        Ok(mix)
    }

    pub(crate) fn parse(text: &str) -> Result<Self> {
        let profile: Self = migration::parse(text)?;
        profile.validate()?;
        Ok(profile)
    }

    /// The table types that a kind of page draws from, with their weights.
    pub(crate) fn tables_for<'a>(
        &'a self,
        page: &'a PageType,
    ) -> impl Iterator<Item = (&'a TableType, f32)> + Clone {
        let allowed = |table: &&TableType| {
            page.kind.table_types.is_empty() || page.kind.table_types.contains(&table.kind.name)
        };
        self.tables.iter().filter(allowed).map(|table| (table, table.kind.weight))
    }

    /// Checks everything that drawing from the profile relies on.
    pub(crate) fn validate(&self) -> Result<()> {
        self.options.check()?;
        check_weights(self.pages.iter().map(|page| page.kind.weight))
            .map_err(|error| error.at("pages"))?;
        for (index, table) in self.tables.iter().enumerate() {
            check_fields(&format!("tables[{index}]"), table)?;
            let known = self.grammar_names();
            let mut wanted = table.kind.grammar.0.keys();
            if let Some(name) = wanted.find(|name| !known.contains(&name.as_str())) {
                return Err(Error::new(format!("no grammar is named {name:?}"))
                    .at(format!("tables[{index}].grammar"))
                    .hint(format!("the names are {}", known.join(", "))));
            }
        }
        for (name, grammar) in &self.grammars {
            grammar.check().map_err(|error| error.at(format!("grammars.{name}")))?;
        }
        let known: Vec<&str> = self.tables.iter().map(|table| table.kind.name.as_str()).collect();
        for (index, page) in self.pages.iter().enumerate() {
            let place = format!("pages[{index}]");
            check_fields(&place, page)?;
            if page.kind.tables_per_page.len() > MAX_TABLES_PER_PAGE + 1 {
                return Err(Error::new(format!(
                    "a page holds {MAX_TABLES_PER_PAGE} tables at most"
                ))
                .at(format!("{place}.tables_per_page"))
                .hint("shorten the list"));
            }
            let mut wanted = page.kind.table_types.iter();
            if let Some(name) = wanted.find(|name| !known.contains(&name.as_str())) {
                return Err(Error::new(format!("no table type is named {name:?}"))
                    .at(format!("{place}.table_types"))
                    .hint(format!("the names are {}", known.join(", "))));
            }
            check_weights(self.tables_for(page).map(|(_, weight)| weight))
                .map_err(|error| error.at(format!("the table types of {place}")))?;
        }
        Ok(())
    }
}

fn check_fields(owner: &str, kind: &impl Fields) -> Result<()> {
    for field in kind.clone().fields() {
        let place = || format!("{owner}.{}", field.path);
        field.value.check(field.range.clone()).map_err(|error| error.at(place()))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::synth::distribution::fields::Field;

    #[test]
    fn built_in_profiles_are_valid_and_mix_by_weight() {
        for name in Profile::built_in_names() {
            Profile::find(name, &mut Vec::new()).unwrap().validate().unwrap();
        }
        let mix = Profile::find_mix("wang:3, financial", &mut Vec::new()).unwrap();
        assert_eq!(mix.iter().map(|part| part.weight).collect::<Vec<_>>(), [3.0, 1.0]);
    }

    #[test]
    fn a_bad_field_is_named_with_its_hint() {
        let refusal = |table: &str| {
            Profile::parse(&format!(r#"{{"format": 4, "tables": [{{{table}}}]}}"#))
                .unwrap_err()
                .to_string()
        };
        assert_eq!(
            refusal(r#""structure": {"columns": [2, 900]}"#),
            "tables[0].structure.columns: 900 is outside 1 to 60; the nearest valid value is 60"
        );
        for (table, message) in [
            (r#""structure": {"rows": [9, 3]}"#, "rows: is not a list of rising"),
            (r#""caption": {"notes": 40}"#, "the nearest valid value is 1"),
            (r#""rules": {"style": {"grid": 0}}"#, "at least one above 0"),
            (r#""math": 1"#, r#""tables": [{"values": {"math": …}}]"#),
            (r#""values.math": 1"#, r#""tables": [{"values": {"math": …}}]"#),
            (r#""paper": {}"#, r#"as "pages": [{"geometry": {"paper": …}}]"#),
            (r#""rules": {"heavy": true}"#, "expected a chance from 0 to 1"),
            (r#""rules": {"style": "grid"}"#, "expected choices with their weights"),
        ] {
            assert!(refusal(table).contains(message), "{}", refusal(table));
        }
        assert!(refusal(r#""heder": 3"#).ends_with("the nearest valid one is `header`"));
        assert!(refusal(r#""rules": {"widht": 3}"#).ends_with("valid one is `width`"));
        assert!(refusal(r#""rules": {"style": {"gird": 3}}"#).ends_with("valid one is `grid`"));
        assert!(
            refusal(r#""spacing": {"leading": 9}"#).starts_with("tables[0].spacing.leading: 9")
        );
    }

    #[test]
    fn what_is_left_out_has_its_default_and_stays_out() {
        let text = r#"{"format": 4, "tables": [{"rules": {"typed": 1}}]}"#;
        let profile = Profile::parse(text).unwrap();
        assert_eq!(profile.tables[0].rules.width, RulesProfile::default().width);
        let written = serde_json::to_value(&profile).unwrap();
        assert_eq!(written["tables"][0]["rules"]["typed"], 1.0);
        assert!(written["tables"][0]["rules"].get("white").is_none());
        assert_eq!(Profile::parse(&written.to_string()).unwrap(), profile);
    }

    #[test]
    fn every_field_has_a_name_of_its_own() {
        fn check<T: Fields>() {
            let mut kind = T::default();
            let fields = kind.fields();
            for Field { path, .. } in &fields {
                let is_taken = |other: &&Field| {
                    other.path == *path || other.in_group().is_some_and(|(group, _)| group == *path)
                };
                assert_eq!(fields.iter().filter(is_taken).count(), 1, "{path}");
            }
        }
        check::<PageType>();
        check::<TableType>();
    }
}
