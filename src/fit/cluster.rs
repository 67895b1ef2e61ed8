//! Dividing pages and tables into types, so that values that depend on each other stay together.

use std::collections::BTreeMap;

use super::house_style::HOUSE;
use super::observation::{Observation, Value, mean};
use super::observe::ObservedPage;
use crate::page::{ColumnStyle, quantile};
use crate::synth::drawing::ColorsProfile;
use crate::synth::profile::{
    BodyProfile, GeometryProfile, PositionProfile, SpacingProfile, StructureProfile,
};

/// The fewest tables that a type is estimated from, unless there are fewer in all.
const LEAST_TABLES: usize = 8;
/// The fields that tables are divided by, and which a division should explain.
const DIVIDING: [&str; 7] = [
    StructureProfile::columns.path,
    StructureProfile::rows.path,
    PositionProfile::width.path,
    StructureProfile::header_rows.path,
    BodyProfile::wrapped.path,
    SpacingProfile::column_gap.path,
    SpacingProfile::row_pitch.path,
];

/// The pages of each type, by its name. Pages in colour mostly come from other documents than the
/// rest, and differ in all of their style, so they get types of their own where there are enough.
pub(super) fn cluster_pages(pages: &[ObservedPage]) -> BTreeMap<String, Vec<&ObservedPage>> {
    let mut groups: BTreeMap<&str, Vec<&ObservedPage>> = BTreeMap::new();
    for page in pages {
        groups.entry(page_type_of(page)).or_default().push(page);
    }
    let is_colored =
        |page: &&ObservedPage| page.layout.first_number(ColorsProfile::colored.path) == Some(1.0);
    let mut types = BTreeMap::new();
    for (name, members) in groups {
        let (colored, black): (Vec<_>, Vec<_>) = members.iter().copied().partition(is_colored);
        if is_enough(&colored) && is_enough(&black) {
            types.extend([(format!("{name}, in colour"), colored), (name.to_owned(), black)]);
        } else {
            types.insert(name.to_owned(), members);
        }
    }
    types.into_iter().flat_map(|(name, members)| divide_by_house(&name, members)).collect()
}

fn is_enough(pages: &[&ObservedPage]) -> bool {
    pages.iter().map(|page| page.tables.len()).sum::<usize>() >= LEAST_TABLES
}

/// Each house style with enough tables gets a type, lest its rules meet the stripes of another.
fn divide_by_house<'a>(
    name: &str,
    pages: Vec<&'a ObservedPage>,
) -> BTreeMap<String, Vec<&'a ObservedPage>> {
    let mut houses: BTreeMap<Option<&str>, Vec<&ObservedPage>> = BTreeMap::new();
    for page in pages {
        houses.entry(page.layout.values(HOUSE).find_map(Value::choice)).or_default().push(page);
    }
    let are_several = houses.values().filter(|pages| is_enough(pages)).count() > 1;
    let mut types: BTreeMap<String, Vec<&ObservedPage>> = BTreeMap::new();
    for (house, members) in houses {
        let house = house.filter(|_| are_several && is_enough(&members));
        let name = house.map_or(name.to_owned(), |house| format!("{name}, {house}"));
        types.entry(name).or_default().extend(members);
    }
    types
}

/// Each of these leaves its tables a different room.
fn page_type_of(page: &ObservedPage) -> &'static str {
    let paper = page.layout.first_choice(GeometryProfile::paper);
    match page.layout.first_choice(GeometryProfile::column_style) {
        _ if paper.is_some_and(|paper| paper.width > paper.height) => "landscape",
        Some(ColumnStyle::Double | ColumnStyle::Mixed) => "in columns",
        _ if page.tables.len() > 1 => "several tables",
        _ => "plain",
    }
}

/// Tables that are alike.
pub(super) struct Cluster<'a> {
    /// The conditions that set them apart, such as `columns > 5`.
    pub conditions: Vec<String>,
    pub members: Vec<&'a Observation>,
}

struct Division {
    field: &'static str,
    limit: f32,
    gain: f32,
}

/// Grows a regression tree (Breiman's CART) best first, to at most `most` leaves. Unlike k-means it
/// needs no seed, copes with missing values, and gives each type a name that says what it is.
pub(super) fn cluster_tables(tables: Vec<&Observation>, most: usize) -> Vec<Cluster<'_>> {
    let scales = DIVIDING.map(|field| scatter(&tables, field) / tables.len() as f32);
    let mut clusters = vec![Cluster { conditions: Vec::new(), members: tables }];
    while clusters.len() < most {
        let divisions = clusters.iter().enumerate().filter_map(|(index, cluster)| {
            Some((index, best_division(&cluster.members, &scales)?))
        });
        let Some((index, Division { field, limit, .. })) =
            divisions.max_by(|a, b| a.1.gain.total_cmp(&b.1.gain))
        else {
            break;
        };
        let parent = clusters.remove(index);
        let (low, high) = divide(&parent.members, field, limit);
        for (sign, word, members) in [(">", "wrapped", high), ("<=", "unwrapped", low)] {
            let mut conditions = parent.conditions.clone();
            let name = field.split_once('.').map_or(field, |(_, name)| name);
            conditions.retain(|older| !older.starts_with(&format!("{name} {sign}")));
            let is_flag = field == BodyProfile::wrapped.path;
            conditions.push(if is_flag { word.into() } else { format!("{name} {sign} {limit}") });
            clusters.insert(index, Cluster { conditions, members });
        }
    }
    clusters
}

fn best_division(members: &[&Observation], scales: &[f32]) -> Option<Division> {
    let cost = |part: &[&Observation]| -> f32 {
        let varying = DIVIDING.iter().zip(scales).filter(|(_, scale)| **scale > 1e-6);
        varying.map(|(field, scale)| scatter(part, field) / scale).sum()
    };
    let whole = cost(members);
    let mut divisions = Vec::new();
    for field in DIVIDING {
        let values = members.iter().filter_map(|table| table.first_number(field));
        for share in [0.25, 0.5, 0.75] {
            let Some(limit) = quantile(values.clone(), share) else { continue };
            let (low, high) = divide(members, field, limit);
            if low.len().min(high.len()) >= LEAST_TABLES {
                divisions.push(Division { field, limit, gain: whole - cost(&low) - cost(&high) });
            }
        }
    }
    divisions.into_iter().max_by(|a, b| a.gain.total_cmp(&b.gain))
}

fn divide<'a>(
    members: &[&'a Observation],
    field: &str,
    limit: f32,
) -> (Vec<&'a Observation>, Vec<&'a Observation>) {
    members.iter().partition(|table| table.first_number(field).is_none_or(|value| value <= limit))
}

/// The sum of squared deviations, on a scale on which long tails do not rule.
fn scatter(tables: &[&Observation], field: &str) -> f32 {
    let numbers = tables.iter().filter_map(|table| table.first_number(field));
    let values: Vec<f32> = numbers.map(|number| number.max(0.0).ln_1p()).collect();
    let center = mean(values.iter().copied()).unwrap_or(0.0);
    values.iter().map(|value| (value - center).powi(2)).sum()
}
