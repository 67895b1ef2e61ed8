//! Which pages of a document to read.

use std::ops::RangeInclusive;
use std::str::FromStr;

/// Page numbers from 1, written like `1,3-5,9-`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PageSelection(Vec<RangeInclusive<u32>>);

impl PageSelection {
    pub(super) fn only(page: u32) -> Self {
        Self(vec![page..=page])
    }

    pub(crate) fn contains(&self, page: u32) -> bool {
        self.0.iter().any(|range| range.contains(&page))
    }
}

impl FromStr for PageSelection {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let range = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            let last = if last.trim().is_empty() { u32::MAX } else { last.trim().parse().ok()? };
            Some(first.trim().parse().ok()?..=last)
                .filter(|range| *range.start() > 0 && !range.is_empty())
        };
        text.split(',')
            .map(range)
            .collect::<Option<_>>()
            .map(Self)
            .ok_or("write pages from 1, such as 1,3-5,9-")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_may_be_single_closed_or_open() {
        let selection: PageSelection = "1, 3-4,9-".parse().unwrap();
        assert!((1..12).filter(|&page| selection.contains(page)).eq([1, 3, 4, 9, 10, 11]));
        assert!(["0", "5-2", "x", ""].iter().all(|text| text.parse::<PageSelection>().is_err()));
    }
}
