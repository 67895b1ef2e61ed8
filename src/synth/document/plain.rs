//! A bare page with a plain grid, which sets a table if any page can.

use std::sync::LazyLock;

use rand::SeedableRng;

use crate::error::{Error, Result};
use crate::page::Table;
use crate::synth::distribution::Rng;
use crate::synth::fonts::FontClass;
use crate::synth::language::Language;
use crate::synth::layout::{PageLayout, Tabulars, lay_out};
use crate::synth::profile::Profile;
use crate::synth::spec::{
    Look, MIN_TYPE_SIZE, PageKind, PageSpec, Sources, TableCaption, TableSpec,
};

/// One page type for each paper, from the usual to the largest.
static PLAIN: LazyLock<Profile> = LazyLock::new(|| {
    Profile::parse(include_str!("../../../params/plain-profile.json")).expect("it is built in")
});

pub(super) fn papers() -> std::ops::Range<usize> {
    0..PLAIN.pages.len()
}

/// It is the same every time, and sets a table alike in every language.
pub(super) fn look<'a>(sources: Sources<'a>, language: Language, paper: usize) -> Look<'a> {
    let mut look = sources.look(
        PageKind { profile: &PLAIN, page: &PLAIN.pages[paper], genre: None },
        language,
        1,
        &mut Rng::seed_from_u64(0),
    );
    if let Some((family, _)) = sources.fonts.families(FontClass::Sans, Language::En).next() {
        (look.theme.body, look.theme.display) = (family, family);
    }
    look.tables[0].1.allow_page_breaks();
    look
}

pub(super) fn table<'a>(own: &Table, sources: Sources<'a>, look: &Look<'a>) -> TableSpec {
    let (kind, style) = look.tables[0].clone();
    TableSpec::of_own(own, kind, style, look, &mut sources.sampler(look, Rng::seed_from_u64(0)))
}

/// `table` alone on a page of this look, unless it would have to be trimmed.
pub(super) fn page<'a>(
    table: TableSpec,
    sources: Sources<'a>,
    look: &Look<'a>,
) -> Option<PageLayout> {
    let sampler = &mut sources.sampler(look, Rng::seed_from_u64(0));
    let mut spec = PageSpec::sample(look, vec![table], sampler);
    spec.elements.clear();
    Some(lay_out(&spec, sources.fonts, Tabulars::None)).filter(|layout| !layout.trimmed)
}

/// The cells of `table` on the first paper that holds them.
pub(super) fn last_resort(
    table: &TableSpec,
    sources: Sources,
    language: Language,
) -> Result<PageLayout> {
    let on_paper = |paper| {
        let look = look(sources, language, paper);
        let plain = TableSpec {
            style: look.tables[0].1.clone(),
            caption: TableCaption::of_own(&table.content).unwrap_or_default(),
            neighbor: None,
            least_size: MIN_TYPE_SIZE,
            ..table.clone()
        };
        page(plain, sources, &look)
    };
    papers().find_map(on_paper).ok_or_else(|| {
        let name = table.content.source.as_deref().unwrap_or("a long table");
        Error::new(format!("{name} fits no page")).hint("divide it, or shorten its texts")
    })
}
