//! Paper sizes, by name or in points.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A page's size as displayed, in whole points.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Paper {
    pub width: u32,
    pub height: u32,
}

impl Paper {
    pub(crate) const LETTER: Self = Self { width: 612, height: 792 };
    pub(crate) const A4: Self = Self { width: 595, height: 842 };
    /// The lengths that a side may have. A till roll of 58 mm is 164 points wide.
    pub(crate) const SIDES: std::ops::RangeInclusive<u32> = 160..=2000;
    pub(crate) const NAMED: [(&str, Self); 4] = [
        ("letter", Self::LETTER),
        ("a4", Self::A4),
        ("letter-landscape", Self { width: 792, height: 612 }),
        ("a4-landscape", Self { width: 842, height: 595 }),
    ];
}

impl TryFrom<String> for Paper {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let lower = text.trim().to_lowercase();
        let named = Self::NAMED.iter().find(|(name, _)| *name == lower).map(|(_, paper)| *paper);
        let side = |side: &str| side.trim().parse().ok().filter(|side| Self::SIDES.contains(side));
        let in_points = || {
            let (width, height) = lower.split_once('x')?;
            Some(Self { width: side(width)?, height: side(height)? })
        };
        named.or_else(in_points).ok_or_else(|| {
            let names = Self::NAMED.map(|(name, _)| name).join(", ");
            format!("{text:?} is not a paper size: use {names}, or WIDTHxHEIGHT in points from 160 to 2000")
        })
    }
}

impl From<Paper> for String {
    fn from(paper: Paper) -> Self {
        match Paper::NAMED.iter().find(|(_, named)| *named == paper) {
            Some((name, _)) => (*name).into(),
            None => format!("{}x{}", paper.width, paper.height),
        }
    }
}
