//! The parameters that decide which pages a model is trained on. The line search takes them in this
//! order, so those that matter most come first.

use crate::detect::{Settings, parameters};
use crate::synth::distribution::{Chance, Distribution};
use crate::synth::profile::Profile;

parameters! {
    contents = 0.0 in 0.0..=1.0 by 1.0, retrain true,
        "1 if a generated table of contents counts as a table.";
    captions = 0.0 in 0.0..=1.0 by 1.0, retrain true,
        "1 if a generated table's box takes in its caption and notes.";
    real = 0.55 in 0.05..=0.8 by 0.25, retrain true,
        "The share of the training pages that are real.";
    own_tables = 0.5 in 0.0..=1.0 by 0.25, retrain true,
        "The share of the generated pages that show the real tables in new styles.";
    scanned = 0.25 in 0.0..=1.0 by 0.25, retrain true,
        "The share of the generated pages that are degraded and segmented.";
    mistakes = 0.5 in 0.0..=1.0 by 0.25, retrain true,
        "The share of the fitted pages that are like those that the model gets wrong.";
    column_gap = 0.0 in -1.0..=1.0 by 0.5, retrain true,
        "Gaps between columns, as a power of two.";
    row_pitch = 0.0 in -0.3..=0.3 by 0.15, retrain true,
        "From row to row, as a power of two.";
    spans = 0.0 in -2.0..=2.0 by 1.0, retrain true,
        "The odds that a table has spans, sections or wrapped cells, as a power of two.";
    general = 0.25 in 0.0..=1.0 by 0.25, retrain true,
        "The share of the other generated pages that are of the built-in kinds.";
    length = 0.0 in -2.0..=0.0 by 1.0, retrain true,
        "How long it is trained, as a power of two.";
}

/// A value for each of [`PARAMETERS`].
pub(super) type Recipe = Values;

impl Recipe {
    /// The pages that it shows a model, in a round of `usual` ones.
    pub(super) fn samples(&self, usual: usize) -> usize {
        (usual as f32 * self.length.exp2()).ceil() as usize
    }

    /// One profile of both: that fitted to all pages, and that fitted to the wrong ones.
    pub(super) fn profile(&self, all: &Profile, wrong: Option<&Profile>) -> Profile {
        let mut profile = Profile { pages: Vec::new(), tables: Vec::new(), ..all.clone() };
        let mistakes = if wrong.is_some() { self.mistakes } else { 0.0 };
        for (part, share, prefix) in
            [(Some(all), 1.0 - mistakes, ""), (wrong, mistakes, "mistakes: ")]
        {
            if let Some(part) = part.filter(|_| share > 0.0) {
                profile.append(part.clone(), prefix, 1000.0 * share);
            }
        }
        // Whole numbers read better in profile.json.
        profile.pages.iter_mut().for_each(|it| it.kind.weight = it.kind.weight.round().max(1.0));
        let odds = self.spans.exp2();
        for table in &mut profile.tables {
            scale(&mut table.spacing.column_gap, self.column_gap.exp2(), COLUMN_GAPS);
            scale(&mut table.spacing.row_pitch, self.row_pitch.exp2(), ROW_PITCHES);
            let structure = &mut table.structure;
            let chances = [
                &mut structure.row_spans,
                &mut structure.body_spans,
                &mut structure.section_rows,
                &mut table.body.wrapped,
            ];
            for Chance(chance) in chances.into_iter().filter(|_| odds != 1.0) {
                *chance = odds * *chance / (odds * *chance + 1.0 - *chance);
            }
        }
        profile
    }
}

/// The parameters that differ from their defaults.
pub(super) fn describe(recipe: &Settings) -> String {
    let changed = PARAMETERS.iter().filter(|axis| axis.value(recipe) != axis.default);
    let changed: Vec<String> =
        changed.map(|axis| format!("{}={}", axis.name, axis.value(recipe))).collect();
    if changed.is_empty() { "the default recipe".into() } else { changed.join(" ") }
}

/// In ems, within what a profile allows.
const COLUMN_GAPS: [f32; 2] = [0.3, 8.0];
const ROW_PITCHES: [f32; 2] = [1.05, 4.0];

fn scale(distribution: &mut Distribution, factor: f32, [least, most]: [f32; 2]) {
    let scaled = |value: &f32| (100.0 * (value * factor).clamp(least, most)).round() / 100.0;
    if factor != 1.0 {
        *distribution =
            Distribution::Quantiles(distribution.quantiles().iter().map(scaled).collect());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::detect::Parameter;

    #[test]
    fn every_corner_of_the_search_gives_a_valid_profile_that_has_moved() {
        let fitted = Profile::find("government", &mut Vec::new()).unwrap();
        let gap = |profile: &Profile| profile.tables[0].spacing.column_gap.at(0.3);
        let corner = |end: fn(&Parameter) -> f32| {
            let settings = PARAMETERS.iter().map(|axis| (axis.name.into(), end(axis))).collect();
            Recipe::new(&settings).profile(&fitted, Some(&fitted))
        };
        let (least, most) = (corner(|axis| axis.min), corner(|axis| axis.max));
        least.validate().unwrap();
        most.validate().unwrap();
        assert!(gap(&least) < gap(&fitted) && gap(&fitted) < gap(&most));
        assert!(most.pages.iter().all(|page| page.kind.name.starts_with("mistakes")));
    }
}
