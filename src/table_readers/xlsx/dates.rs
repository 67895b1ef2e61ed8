//! Dates and times, which a sheet holds as numbers of days.

use ssfmt::date_serial::date_to_serial;
use ssfmt::{DateSystem, FormatOptions};

use super::format_code::{Token, written};

const SECONDS_A_DAY: f64 = 86_400.0;
/// The day after 31 December 9999, with which Excel's calendar ends.
const END_OF_CALENDAR: f64 = 2_958_466.0;
/// The locales that stand for the system's long date and its time, and those of US English.
const SYSTEM_FORMATS: [([&str; 2], &str); 2] = [
    (["$-F800", "$-x-sysdate"], "dddd, mmmm d, yyyy"),
    (["$-F400", "$-x-systime"], "h:mm:ss AM/PM"),
];

pub(super) fn is_for_dates(section: &[Token]) -> bool {
    let is_part = |token: &Token| {
        token.is_elapsed_time()
            || matches!(token, Token::Code(unit) if "ymdhsYMDHS".contains(*unit))
    };
    section.iter().any(is_part)
}

/// Without the sign of a negative time. `None` if `section` is not understood, or the calendar has
/// no such day.
pub(super) fn shown(days: f64, section: &[Token], options: &FormatOptions) -> Option<String> {
    let shows_day = section.iter().any(|token| matches!(token, Token::Code('y' | 'd' | 'Y' | 'D')));
    if days < 0.0 && shows_day {
        return None;
    }
    let has = |name: &&str| {
        let is_named = |inner: &str| inner.eq_ignore_ascii_case(name);
        section.iter().any(|token| matches!(token, Token::Bracketed(inner) if is_named(inner)))
    };
    let system = SYSTEM_FORMATS.iter().find(|(names, _)| names.iter().any(has));
    let code = system.map_or_else(|| written(section), |(_, code)| (*code).to_owned());
    // A time just short of midnight is of the next day.
    let places = code.split_once(".0").map_or(0, |(_, rest)| 1 + rest.matches('0').count());
    let steps = SECONDS_A_DAY * 10f64.powi(places as i32);
    let days = (days.abs() * steps).round() / steps;
    (days < END_OF_CALENDAR).then(|| ssfmt::format(days, &code, options).ok())?
}

/// The days of a date, a time or both in ISO 8601, as strict workbooks hold them.
pub(super) fn serial_of(text: &str, system: DateSystem) -> Option<f64> {
    let text = text.trim().trim_end_matches('Z');
    let alone = if text.contains(':') { ("", text) } else { (text, "") };
    let (date, time) = text.split_once('T').unwrap_or(alone);
    let mut days = 0.0;
    if !date.is_empty() {
        let numbers: Option<Vec<u16>> = date.split('-').map(|part| part.parse().ok()).collect();
        days = match numbers?[..] {
            // Excel writes a time alone with the day before its calendar.
            [1899, 12, 30..=31] => 0.0,
            [year @ 1900..=9999, month @ 1..=12, day @ 1..=31] => {
                date_to_serial(year.into(), month.into(), day.into(), system)
            }
            _ => return None,
        };
    }
    // Excel passes over the zone.
    let time = time.split(['+', '-']).next().unwrap_or_default();
    for (part, seconds) in time.split_terminator(':').zip([3600.0, 60.0, 1.0]) {
        days += part.parse::<f64>().ok()? * seconds / SECONDS_A_DAY;
    }
    Some(days)
}
