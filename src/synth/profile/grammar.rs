//! A grammar: the statistics of a set of tables' shapes and cell forms, without any of their text.
//!
//! It is a mixture of classes. `fit::grammar` estimates it, and `synth::grammar` draws tables from it.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::measure::{Grouping, Mark, Measure, Orientation};
use crate::error::{Error, Result};
use crate::synth::distribution::fields::Kind;
use crate::synth::distribution::{Chance, Count, Distribution, Mix, choices};

pub(crate) const MAX_GRAMMAR_ROWS: usize = 200;
pub(crate) const MAX_GRAMMAR_COLUMNS: usize = 40;
/// In letters. No page has room for a row with longer cells.
pub(crate) const MAX_GRAMMAR_TEXT: usize = 600;
pub(crate) const MAX_GRAMMAR_DECIMALS: usize = 6;
/// As a power of ten. Beyond it, sums of whole numbers would no longer be exact.
pub(crate) const MAX_MAGNITUDE: f32 = 12.0;
/// What a form may hold beside its slots and the word "to".
const FORM_SIGNS: &str = " ()[]%±+/-–~,;:=";
/// What may stand where a value is missing. The first is an empty cell.
pub(crate) const GAP_SIGNS: [&str; 16] =
    ["", "-", "–", "—", "--", "/", ".", "..", "NA", "N/A", "n/a", "ND", "nd", "NS", "ns", "NR"];

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/params/grammars");
static BUILT_IN: LazyLock<BTreeMap<&str, Grammar>> = LazyLock::new(|| {
    let read = |file: &'static include_dir::File| {
        let name = file.path().file_stem()?.to_str()?;
        Some((name, serde_json::from_slice(file.contents()).expect("built-in grammars are valid")))
    };
    FILES.files().filter_map(read).collect()
});

choices! {
    /// Whose words fill a table.
    Discipline { General, Finance, Plants, Trials }
}

/// The statistics of a set of tables, as `fit` measures them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Grammar {
    /// How the figures of each measure are written.
    pub figures: BTreeMap<Measure, Figures>,
    /// Per table: what stands where a value is missing.
    pub gap_signs: Mix<String>,
    /// Per table with marks: their kind.
    pub marks: Mix<Mark>,
    /// Per table: decimals lose their last zeros.
    pub trimmed_zeros: Chance,
    /// Per table: deviations have more decimals than their means, and bounds fewer.
    pub uneven_decimals: Chance,
    /// Per table: the decimal point is raised.
    pub raised_point: Chance,
    /// Per table: units have negative powers, and no slashes.
    pub unit_powers: Chance,
    /// The classes of table.
    pub classes: Vec<Class>,
}

/// How the figures of one measure are written.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Figures {
    /// Per table: the form, in which `m` is a mean or estimate, `s` its deviation, `l` and `h` its bounds, `n` a count, `N` its total and `p` its percentage.
    pub forms: Mix<String>,
    /// Per variable: the power of ten of its values.
    pub magnitude: Distribution,
    /// Per variable: the decimals of its values, or of its percentages.
    pub decimals: Count,
}

/// A Markov chain of measures.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Chain {
    /// What follows each measure.
    pub next: BTreeMap<Measure, Mix<Measure>>,
    /// How many times in a row a measure stands, if that can be more than once.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub runs: BTreeMap<Measure, Count>,
}

/// One class of table. Lengths are in letters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Class {
    /// How many tables of each discipline were of this class.
    pub tables: Mix<Discipline>,
    /// Where the variables are named.
    pub orientation: Orientation,
    /// The header and the columns.
    pub columns: ColumnStatistics,
    /// The body's rows.
    pub rows: RowStatistics,
    /// The body's cells.
    pub cells: CellStatistics,
}

/// The header and the columns of a class of table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct ColumnStatistics {
    /// The columns after the stubs.
    pub count: Count,
    /// What they hold. A run of groups repeats one group.
    pub sequence: Chain,
    /// What the columns of a group hold.
    pub in_group: Chain,
    /// The table has a header.
    pub header: Chance,
    /// The stubs have no heading.
    pub blank_corner: Chance,
    /// The mean length of a table's uppermost headings.
    pub heading_length: Distribution,
    /// Headings give the sizes of their samples.
    pub sizes: Chance,
    /// The header has a further row, of units or of higher groups.
    pub further_row: Chance,
    /// One column is the total of the others.
    pub total: Chance,
}

/// The rows of a class of table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RowStatistics {
    /// The rows under the header.
    pub count: Count,
    /// What the stubs hold.
    pub stub: Mix<Measure>,
    /// The mean length of a table's stubs.
    pub stub_length: Distribution,
    /// How much they differ in length, as the deviation of its logarithm.
    pub stub_variation: Distribution,
    /// The mean length of the labels of a table's groups.
    pub group_length: Distribution,
    /// The stubs are numbered.
    pub numbered: Chance,
    /// Unless they are, they have bullets.
    pub bulleted: Chance,
    /// What the rows and the groups of rows hold, in sequence.
    pub sequence: Chain,
    /// All rows hold the same measure.
    pub one_measure: Chance,
    /// How groups of rows are shown.
    pub grouping: Mix<Grouping>,
    /// With groups: every row is in one.
    pub all_grouped: Chance,
    /// Per group: its rows.
    pub group_rows: Count,
    /// With groups: all have the same stubs.
    pub same_members: Chance,
    /// With groups: they are grouped in turn.
    pub nested: Chance,
    /// With groups and P values: a group has one for all of its rows.
    pub group_values: Chance,
    /// Without groups: stubs repeat the one above.
    pub repeated_stubs: Chance,
    /// Each row has a second line, without a stub.
    pub second_lines: Chance,
    /// There is a row of totals.
    pub total: Chance,
    /// Rows of means or other statistics follow the values.
    pub summary: Chance,
    /// The header stands again in the body.
    pub second_header: Chance,
    /// The last row is a remark.
    pub note: Chance,
}

/// The cells of a class of table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct CellStatistics {
    /// Per column of labels: their mean length.
    pub label_length: Distribution,
    /// Per column of sentences: their mean length.
    pub sentence_length: Distribution,
    /// Per column of text: the share of its cells that repeat another.
    pub repeats: Distribution,
    /// Per table: the share of its values that are missing.
    pub gaps: Distribution,
    /// Per table: the share of its values that have a mark.
    pub marks: Distribution,
    /// Per table: the share of its values that are negative.
    pub negatives: Distribution,
    /// Per table: the share of its figures that repeat one above them.
    pub repeated_figures: Distribution,
    /// Per table: the share of its headings and stubs that have a digit.
    pub digits: Distribution,
    /// Per table: the share of them that have a hyphen, a comma or a slash.
    pub signs: Distribution,
    /// The names of variables give their units.
    pub units: Chance,
    /// One cell of the body spans columns.
    pub spans: Chance,
}

impl Grammar {
    pub(crate) fn built_in(name: &str) -> Option<&'static Self> {
        BUILT_IN.get(name)
    }

    pub(crate) fn built_in_names() -> impl Iterator<Item = &'static str> {
        FILES.files().filter_map(|file| file.path().file_stem()?.to_str())
    }

    /// Checks everything that drawing from it relies on.
    pub(crate) fn check(&self) -> Result<()> {
        check("marks", &self.marks)?;
        check("trimmed_zeros", &self.trimmed_zeros)?;
        check("uneven_decimals", &self.uneven_decimals)?;
        check("raised_point", &self.raised_point)?;
        check("unit_powers", &self.unit_powers)?;
        check("gap_signs", &self.gap_signs)?;
        if let Some(sign) = self.gap_signs.0.keys().find(|sign| !GAP_SIGNS.contains(&sign.as_str()))
        {
            return Err(Error::new(format!("{sign:?} is no sign for a missing value"))
                .at("gap_signs")
                .hint(format!("the signs are {GAP_SIGNS:?}")));
        }
        for (measure, figures) in &self.figures {
            let name = serde_json::json!(measure);
            figures.check().map_err(|error| error.at(format!("figures[{name}]")))?;
        }
        if self.classes.is_empty() {
            return Err(Error::new("has no classes").hint("let `tablesmith fit` write the grammar"));
        }
        for (index, class) in self.classes.iter().enumerate() {
            class.check().map_err(|error| error.at(format!("classes[{index}]")))?;
        }
        Ok(())
    }
}

impl Figures {
    fn check(&self) -> Result<()> {
        check("forms", &self.forms)?;
        for form in self.forms.0.keys() {
            let mut words = form.split(|sign| FORM_SIGNS.contains(sign));
            if !words.all(|word| ["", "to", "m", "s", "l", "h", "n", "N", "p", "P"].contains(&word))
            {
                return Err(Error::new(format!("{form:?} is no form")).at("forms").hint(format!(
                    "use the slots m, s, l, h, n, N and p, the word \"to\" and the signs {FORM_SIGNS:?}"
                )));
            }
        }
        check_within("magnitude", &self.magnitude, -MAX_MAGNITUDE..=MAX_MAGNITUDE)?;
        check_within("decimals", &self.decimals, 0.0..=MAX_GRAMMAR_DECIMALS as f32)
    }
}

impl Chain {
    fn check(&self, name: &str) -> Result<()> {
        for mix in self.next.values() {
            check(&format!("{name}.next"), mix)?;
        }
        for run in self.runs.values() {
            check_within(&format!("{name}.runs"), run, 1.0..=MAX_GRAMMAR_COLUMNS as f32)?;
        }
        Ok(())
    }
}

impl Class {
    fn check(&self) -> Result<()> {
        let Self { columns, rows, cells, .. } = self;
        check("tables", &self.tables)?;
        check("rows.stub", &rows.stub)?;
        check("rows.grouping", &rows.grouping)?;
        columns.sequence.check("columns.sequence")?;
        columns.in_group.check("columns.in_group")?;
        rows.sequence.check("rows.sequence")?;
        check_within("columns.count", &columns.count, 0.0..=MAX_GRAMMAR_COLUMNS as f32)?;
        check_within("rows.count", &rows.count, 1.0..=MAX_GRAMMAR_ROWS as f32)?;
        check_within("rows.group_rows", &rows.group_rows, 1.0..=MAX_GRAMMAR_ROWS as f32)?;
        for (name, length) in [
            ("columns.heading_length", &columns.heading_length),
            ("rows.stub_length", &rows.stub_length),
            ("rows.group_length", &rows.group_length),
            ("cells.label_length", &cells.label_length),
            ("cells.sentence_length", &cells.sentence_length),
        ] {
            check_within(name, length, 1.0..=MAX_GRAMMAR_TEXT as f32)?;
        }
        for (name, share) in [
            ("rows.stub_variation", &rows.stub_variation),
            ("cells.repeats", &cells.repeats),
            ("cells.repeated_figures", &cells.repeated_figures),
            ("cells.digits", &cells.digits),
            ("cells.signs", &cells.signs),
            ("cells.gaps", &cells.gaps),
            ("cells.marks", &cells.marks),
            ("cells.negatives", &cells.negatives),
        ] {
            check_within(name, share, 0.0..=1.0)?;
        }
        for (name, chance) in [
            ("columns.header", columns.header),
            ("columns.blank_corner", columns.blank_corner),
            ("columns.sizes", columns.sizes),
            ("columns.further_row", columns.further_row),
            ("columns.total", columns.total),
            ("rows.one_measure", rows.one_measure),
            ("rows.all_grouped", rows.all_grouped),
            ("rows.same_members", rows.same_members),
            ("rows.nested", rows.nested),
            ("rows.group_values", rows.group_values),
            ("rows.repeated_stubs", rows.repeated_stubs),
            ("rows.second_lines", rows.second_lines),
            ("rows.total", rows.total),
            ("rows.summary", rows.summary),
            ("rows.second_header", rows.second_header),
            ("rows.note", rows.note),
            ("rows.numbered", rows.numbered),
            ("rows.bulleted", rows.bulleted),
            ("cells.units", cells.units),
            ("cells.spans", cells.spans),
        ] {
            check(name, &chance)?;
        }
        Ok(())
    }
}

fn check(name: &str, value: &impl Kind) -> Result<()> {
    value.check(None).map_err(|error| error.at(name))
}

fn check_within(name: &str, value: &impl Kind, range: RangeInclusive<f32>) -> Result<()> {
    value.check(Some(range)).map_err(|error| error.at(name))
}
