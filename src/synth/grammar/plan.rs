//! The columns after the stubs: what each holds, and which belong together.

use std::ops::Range;

use super::context::Context;
use super::variable::Variable;
use crate::synth::profile::{Chain, MAX_GRAMMAR_COLUMNS, Measure, Orientation};

/// So many sequences are drawn, and that nearest to the wanted width is kept.
const ATTEMPTS: usize = 14;

#[derive(Clone)]
pub(super) struct Column {
    pub measure: Measure,
    /// `None` for a column of text.
    pub series: Option<usize>,
}

/// Neighbouring columns about one sample or one comparison, such as a mean and its deviation.
#[derive(Clone)]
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
#[derive(Clone)]
pub(super) struct Block {
    pub start: usize,
    /// The columns of one group.
    pub width: usize,
    pub groups: usize,
}

#[derive(Clone, Default)]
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
    /// `extent` is the share of its `usual` columns that there is room for.
    pub(super) fn sample(usual: usize, extent: f32, context: &mut Context) -> Self {
        let wanted = (usual as f32 * extent.min(1.0)).ceil() as usize;
        let most = if extent < 1.0 { wanted } else { MAX_GRAMMAR_COLUMNS };
        let is_by_row = context.class.orientation == Orientation::Rows;
        let attempts = (0..ATTEMPTS).map(|_| Self::attempt(most, context));
        let mut plan = attempts
            .min_by_key(|plan| {
                (is_by_row && !plan.has_like_samples(), plan.columns.len().abs_diff(wanted))
            })
            .unwrap_or_default();
        if !is_by_row {
            plan.replace(Measure::Value, Measure::Number);
            // Correlations need variables on both sides, which only a triangle of them has.
            if !plan.is_triangle() {
                plan.replace(Measure::Correlation, Measure::Number);
            }
            plan.make_means_alike();
        }
        plan
    }

    /// What would make it wider than `most` is left out.
    fn attempt(most: usize, context: &mut Context) -> Self {
        let statistics = &context.class.columns;
        let is_by_row = context.class.orientation == Orientation::Rows;
        let mut plan = Self::default();
        for (measure, run) in walk(&statistics.sequence, context) {
            let room = most - plan.columns.len();
            if measure != Measure::Group {
                plan.extend(&vec![measure; run.min(room)], false, is_by_row);
                continue;
            }
            let runs = walk(&statistics.in_group, context)
                .into_iter()
                .filter(|(measure, _)| *measure != Measure::Group);
            let mut measures: Vec<Measure> =
                runs.flat_map(|(measure, run)| vec![measure; run]).take(room).collect();
            // What heads figures cannot head texts too.
            if measures.iter().any(|measure| !measure.is_text()) {
                measures.retain(|measure| !measure.is_text());
            }
            let mut group = Self::default();
            group.extend(&measures, true, is_by_row);
            let measures = Vec::from_iter(group.columns.iter().map(|column| column.measure));
            let Some(fitting) = room.checked_div(measures.len()) else { continue };
            let block = Block {
                start: plan.columns.len(),
                width: measures.len(),
                groups: run.min(fitting),
            };
            for _ in 0..block.groups {
                plan.extend(&measures, true, is_by_row);
            }
            // A lone column of text needs no heading above its own.
            if block.width * block.groups > 1 || !measures[0].is_text() {
                plan.blocks.push(block);
            }
        }
        plan
    }

    fn extend(&mut self, measures: &[Measure], is_group: bool, is_by_row: bool) {
        let start = if is_group { self.columns.len() } else { 0 };
        for (place, &measure) in measures.iter().enumerate() {
            let index = self.columns.len();
            let ends_block =
                self.blocks.last().is_some_and(|block| block.group(block.groups).start == index);
            let is_parted = is_group && place == 0 || ends_block;
            if measure.is_text() {
                self.columns.push(Column { measure, series: None });
                continue;
            }
            let is_test = matches!(measure, Measure::Probability | Measure::Statistic);
            let is_stray = is_test
                && (is_parted || !self.joins_last_series(measure))
                && !self.has_something_to_test(start, is_group, is_by_row);
            if is_stray && is_by_row {
                continue;
            }
            let measure = if is_stray { Measure::Number } else { measure };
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

    /// Whether the columns from `start` on leave something for a further test to be of.
    fn has_something_to_test(&self, start: usize, is_group: bool, is_by_row: bool) -> bool {
        let samples = self.samples_in(start..self.columns.len());
        let is_in_scope = |series: &&Series| {
            series.columns.start >= start && self.group_of(series.columns.start).is_none()
        };
        let earlier = self.series.iter().filter(is_in_scope).filter(|it| it.is_comparison).count();
        if !is_by_row {
            let measure = |sample: &usize| self.series[*sample].measure;
            let are_alike = samples.iter().all(|sample| measure(sample) == measure(&samples[0]));
            return is_group && are_alike && earlier + 1 < samples.len();
        }
        // One heading could not tell apart pairs that differ in both arm and time.
        let is_crossed =
            !is_group && self.blocks.iter().any(|it| self.samples_in(it.group(0)).len() > 1);
        earlier == 0 || !is_crossed && earlier + 1 < samples.len()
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

    pub(super) fn is_triangle(&self) -> bool {
        self.blocks.is_empty()
            && self.columns.len() > 2
            && self.columns.iter().all(|column| column.measure == Measure::Correlation)
    }

    /// Whether it tells the size or the scatter of any sample.
    pub(super) fn describes_samples(&self) -> bool {
        use Measure::{Bounds, Deviation, Interval, Range, Size, Spread};
        let telling = [Bounds, Deviation, Interval, Range, Size, Spread];
        self.columns.iter().any(|column| telling.contains(&column.measure))
    }

    fn replace(&mut self, old: Measure, new: Measure) {
        let of_series = self.series.iter_mut().filter_map(|series| series.measure.as_mut());
        let of_columns = self.columns.iter_mut().map(|column| &mut column.measure);
        for measure in of_series.chain(of_columns).filter(|measure| **measure == old) {
            *measure = new;
        }
    }

    /// Either all means have their deviations, or none has.
    fn make_means_alike(&mut self) {
        let count = |measure| self.columns.iter().filter(|it| it.measure == measure).count();
        if count(Measure::Deviation) >= count(Measure::Number) && count(Measure::Spread) == 0 {
            self.replace(Measure::Number, Measure::Deviation);
        } else {
            self.replace(Measure::Deviation, Measure::Number);
        }
    }

    /// The samples that a comparison in `column` may be of. Each further one is of another with the first.
    pub(super) fn compared_at(&self, column: usize) -> Vec<usize> {
        let mut samples = self.samples_in(self.group_of(column).unwrap_or(0..self.columns.len()));
        samples.retain(|&sample| !self.series[sample].is_total);
        samples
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
