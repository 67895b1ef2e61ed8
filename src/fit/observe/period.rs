//! When a page was written, by the latest date in its tables.

use chrono::{Datelike, Months, NaiveDate};

use super::structure::{Structure, text_of};
use crate::fit::observation::Observation;
use crate::page::Page;
use crate::synth::profile::PageKind;
use crate::text_kind::{DateNotation, years_in};

/// No page is drawn in a later month.
const NOVEMBER: u32 = 11;

pub(super) fn observe(page: &Page, seen: &mut Observation) {
    let (mut headings, mut entries) = (Vec::new(), Vec::new());
    for structure in page.tables.iter().filter_map(|table| Structure::of(page, table, None)) {
        headings.extend(structure.header().map(text_of));
        entries.extend(structure.body().map(text_of));
    }
    // A report follows the period that it closes. Entries come last, since they may be due dates.
    let after_period =
        latest_date(&headings).and_then(|end| end.checked_add_months(Months::new(1)));
    let year = headings.iter().flat_map(|text| years_in(text)).max();
    if let (None, Some(year)) = (after_period, year) {
        seen.add(PageKind::year, (year + 1) as f32);
    } else if let Some(date) = after_period.or_else(|| latest_date(&entries)) {
        seen.add(PageKind::year, date.year() as f32);
        seen.add(PageKind::month, date.month().min(NOVEMBER) as f32);
    }
}

fn latest_date(texts: &[&str]) -> Option<NaiveDate> {
    let notation = DateNotation::of(texts);
    let dates = texts.iter().filter_map(|text| notation.read(text));
    dates.filter(|it| it.has_year && !it.may_be_numbers).map(|it| it.date).max()
}
