//! The columns after the stubs: what each holds, and which belong together.

use std::ops::Range;

use super::context::Context;
use super::variable::Variable;
use crate::synth::profile::{Chain, MAX_GRAMMAR_COLUMNS, Measure, Orientation};

/// So many sequences are drawn, and that nearest to the wanted width is kept.
const ATTEMPTS: usize = 14;

pub(super) struct Column {
    pub measure: Measure,
    /// `None` for a column of text.
    pub series: Option<usize>,
}

/// Neighbouring columns about one sample or one comparison, such as a mean and its deviation.
pub(super) struct Series {
    pub columns: Range<usize>,
    /// That of its value or estimate, if it has a column for one.
    pub measure: Option<Measure>,
    pub is_comparison: bool,
    /// It is the total of all other samples.
    pub is_total: bool,
    /// The size of its sample, unless each row has its own.
    pub size: usize,
    /// Unless each row has its own.
    pub variable: Option<Variable>,
}

/// Like groups of columns, side by side.
pub(super) struct Block {
    pub start: usize,
    /// The columns of one group.
    pub width: usize,
    pub groups: usize,
}

#[derive(Default)]
pub(super) struct Plan {
    pub columns: Vec<Column>,
    pub series: Vec<Series>,
    pub blocks: Vec<Block>,
}

impl Block {
    pub(super) fn group(&self, number: usize) -> Range<usize> {
        let start = self.start + number * self.width;
        start..start + self.width
    }
}

impl Plan {
    /// `extent` is the share of its usual columns that there is room for.
    pub(super) fn sample(extent: f32, context: &mut Context) -> Self {
        let usual = context.draw(&context.class.columns.count);
        let wanted = (usual as f32 * extent.min(1.0)).ceil() as usize;
        let most = if extent < 1.0 { wanted } else { MAX_GRAMMAR_COLUMNS };
        let is_by_row = context.class.orientation == Orientation::Rows;
        let attempts = (0..ATTEMPTS).map(|_| Self::attempt(most, context));
        attempts
            .min_by_key(|plan| {
                (is_by_row && !plan.has_like_samples(), plan.columns.len().abs_diff(wanted))
            })
            .unwrap_or_default()
    }

    /// What would make it wider than `most` is left out.
    fn attempt(most: usize, context: &mut Context) -> Self {
        let statistics = &context.class.columns;
        let mut plan = Self::default();
        for (measure, run) in walk(&statistics.sequence, context) {
            let room = most - plan.columns.len();
            if measure != Measure::Group {
                plan.extend(&vec![measure; run.min(room)], false);
                continue;
            }
            let runs = walk(&statistics.in_group, context)
                .into_iter()
                .filter(|(measure, _)| *measure != Measure::Group);
            let measures: Vec<Measure> =
                runs.flat_map(|(measure, run)| vec![measure; run]).take(room).collect();
            let Some(fitting) = room.checked_div(measures.len()) else { continue };
            let block = Block {
                start: plan.columns.len(),
                width: measures.len(),
                groups: run.min(fitting),
            };
            for _ in 0..block.groups {
                plan.extend(&measures, true);
            }
            plan.blocks.push(block);
        }
        plan
    }

    fn extend(&mut self, measures: &[Measure], is_group: bool) {
        for (place, &measure) in measures.iter().enumerate() {
            let index = self.columns.len();
            let ends_block =
                self.blocks.last().is_some_and(|block| block.group(block.groups).start == index);
            let is_parted = is_group && place == 0 || ends_block;
            if measure.is_text() {
                self.columns.push(Column { measure, series: None });
                continue;
            }
            if is_parted || !self.joins_last_series(measure) {
                self.series.push(Series {
                    columns: index..index,
                    measure: None,
                    is_comparison: measure.is_comparison(),
                    is_total: false,
                    size: 0,
                    variable: None,
                });
            }
            let number = self.series.len() - 1;
            let series = &mut self.series[number];
            series.columns.end += 1;
            if measure.is_value() || measure.is_estimate() {
                series.measure = Some(measure);
            }
            self.columns.push(Column { measure, series: Some(number) });
        }
    }

    fn joins_last_series(&self, measure: Measure) -> bool {
        let last = self.columns.last().and_then(|column| column.series);
        let Some(series) = last.map(|number| &self.series[number]) else { return false };
        match measure {
            _ if self.has(series, measure) => false,
            Measure::Spread | Measure::Bounds => series.measure.is_some(),
            Measure::Probability | Measure::Statistic => series.is_comparison,
            Measure::Size | Measure::Proportion => !series.is_comparison,
            _ => series.measure.is_none() && measure.is_value() && !series.is_comparison,
        }
    }

    /// Whether the same is told of each sample, as it must be if they are to be compared.
    fn has_like_samples(&self) -> bool {
        let measures = |series: usize| {
            self.columns[self.series[series].columns.clone()].iter().map(|column| column.measure)
        };
        self.samples().windows(2).all(|pair| measures(pair[0]).eq(measures(pair[1])))
    }

    /// For a table whose rows have no variables to tell what such columns hold.
    pub(super) fn give_values_a_measure(&mut self) {
        let of_series = self.series.iter_mut().filter_map(|series| series.measure.as_mut());
        let of_columns = self.columns.iter_mut().map(|column| &mut column.measure);
        for measure in of_series.chain(of_columns).filter(|measure| **measure == Measure::Value) {
            *measure = Measure::Number;
        }
    }

    pub(super) fn has(&self, series: &Series, measure: Measure) -> bool {
        self.columns[series.columns.clone()].iter().any(|column| column.measure == measure)
    }

    /// The numbers of the series in these columns that are samples, and no comparisons.
    pub(super) fn samples_in(&self, columns: Range<usize>) -> Vec<usize> {
        let is_wanted =
            |series: &Series| !series.is_comparison && columns.contains(&series.columns.start);
        (0..self.series.len()).filter(|&number| is_wanted(&self.series[number])).collect()
    }

    pub(super) fn samples(&self) -> Vec<usize> {
        self.samples_in(0..self.columns.len())
    }

    /// The columns of the group that `column` lies in.
    pub(super) fn group_of(&self, column: usize) -> Option<Range<usize>> {
        let mut groups = self
            .blocks
            .iter()
            .flat_map(|block| (0..block.groups).map(|number| block.group(number)));
        groups.find(|group| group.contains(&column))
    }
}

/// Measures, each with the length of its run.
fn walk(chain: &Chain, context: &mut Context) -> Vec<(Measure, usize)> {
    let mut runs = Vec::new();
    let mut measure = context.next(chain, Measure::Edge);
    while measure != Measure::Edge && runs.len() < MAX_GRAMMAR_COLUMNS {
        runs.push((measure, chain.runs.get(&measure).map_or(1, |run| context.draw(run))));
        measure = context.next(chain, measure);
    }
    runs
}
