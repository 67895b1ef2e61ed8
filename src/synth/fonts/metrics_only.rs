//! Fonts cut down to what the engine needs, as it holds a copy of a font's file for every size.
//!
//! It needs no outlines. The scripts of East Asia need no shaping either, so under 200 kB serve
//! as well as their files of 20 MB or more.

use std::sync::Arc;

use skrifa::instance::{LocationRef, Size};
use skrifa::raw::TableProvider;
use skrifa::{FontRef, MetadataProvider};
use write_fonts::FontBuilder;
use write_fonts::types::Tag;

/// Where `hhea` holds the number of advances, and `head` the form of `loca`.
const ADVANCE_COUNT: usize = 34;
const LOCA_FORMAT: usize = 50;

pub(crate) struct MetricsOnly {
    /// A TrueType file whose glyphs are empty, and numbered anew.
    pub file: Arc<[u8]>,
    /// By its numbers: the glyphs of the real font.
    pub glyphs: Vec<u16>,
}

impl MetricsOnly {
    pub(super) fn of(font: &FontRef) -> Option<Self> {
        let em = font.head().ok()?.units_per_em();
        let metrics = font.glyph_metrics(Size::unscaled(), LocationRef::default());
        let describe = |(code, glyph): (u32, skrifa::GlyphId)| {
            Some((code, u16::try_from(glyph.to_u32()).ok()?, metrics.advance_width(glyph)? as u16))
        };
        let mut characters: Vec<_> = font.charmap().mappings().filter_map(describe).collect();
        // The last advance that is listed holds for all later glyphs, and most are one em wide.
        characters.sort_by_key(|&(code, _, advance)| (advance == em, code));
        let narrow = characters.partition_point(|&(.., advance)| advance != em);
        let advances = characters[..narrow].iter().map(|&(.., advance)| advance);
        let advances: Vec<u16> = [em].into_iter().chain(advances).chain([em]).collect();
        let glyphs: Vec<u16> = [0].into_iter().chain(characters.iter().map(|it| it.1)).collect();

        let widths = advances.iter().flat_map(|it| (u32::from(*it) << 16).to_be_bytes());
        let tables = [
            (b"hhea", with(table(font, b"hhea")?, ADVANCE_COUNT, advances.len())?),
            (b"hmtx", widths.collect()),
            (b"cmap", character_map(characters.iter().map(|it| it.0))),
        ];
        Some(Self { file: of_empty_glyphs(font, glyphs.len(), tables)?, glyphs })
    }
}

/// A file that sets text as `font` does, with the same numbers for its glyphs.
pub(super) fn without_outlines(font: &FontRef) -> Option<Arc<[u8]>> {
    let tags = [b"hhea", b"hmtx", b"cmap", b"GDEF", b"GSUB", b"GPOS", b"kern"];
    let tables = tags.into_iter().filter_map(|tag| Some((tag, table(font, tag)?)));
    of_empty_glyphs(font, font.maxp().ok()?.num_glyphs().into(), tables)
}

/// A TrueType file of `count` glyphs, with `tables` and those that describe `font` as a whole.
fn of_empty_glyphs(
    font: &FontRef,
    count: usize,
    tables: impl IntoIterator<Item = (&'static [u8; 4], Vec<u8>)>,
) -> Option<Arc<[u8]>> {
    // Version 1.0, the number of glyphs, and limits on outlines that are all 0.
    let profile = with([&[0, 1][..], &[0; 30]].concat(), 4, count)?;
    let common = [
        (b"head", with(table(font, b"head")?, LOCA_FORMAT, 0)?),
        (b"maxp", profile),
        (b"OS/2", table(font, b"OS/2")?),
        (b"name", table(font, b"name")?),
        (b"post", table(font, b"post")?),
        (b"loca", vec![0; 2 * (count + 1)]),
        (b"glyf", vec![0; 4]),
    ];
    let mut builder = FontBuilder::new();
    for (tag, data) in common.into_iter().chain(tables) {
        builder.add_raw(Tag::new(tag), data);
    }
    Some(builder.build().into())
}

fn table(font: &FontRef, tag: &[u8; 4]) -> Option<Vec<u8>> {
    Some(font.table_data(skrifa::Tag::new(tag))?.as_bytes().to_vec())
}

/// `table` with a 16-bit `value` at `offset`.
fn with(mut table: Vec<u8>, offset: usize, value: usize) -> Option<Vec<u8>> {
    let value = u16::try_from(value).ok()?;
    table.get_mut(offset..offset + 2)?.copy_from_slice(&value.to_be_bytes());
    Some(table)
}

/// A `cmap` of format 12, in which `codes` are the glyphs from 1 on.
fn character_map(codes: impl Iterator<Item = u32>) -> Vec<u8> {
    let mut pairs: Vec<(u32, u32)> = codes.zip(1..).collect();
    pairs.sort_unstable();
    let groups: Vec<_> = pairs.chunk_by(|a, b| (a.0 + 1, a.1 + 1) == *b).collect();
    let count = groups.len() as u32;
    // One subtable, for Windows (3) and all of Unicode (10), which starts at byte 12.
    let header = [1, 3 << 16 | 10, 12, 12 << 16, 16 + 12 * count, 0, count];
    let groups = groups.iter().flat_map(|group| [group[0].0, group[group.len() - 1].0, group[0].1]);
    header.into_iter().chain(groups).flat_map(u32::to_be_bytes).collect()
}
