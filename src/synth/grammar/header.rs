//! Names the columns, and gives each series its variable or its sample.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Range, RangeInclusive};

use super::context::Context;
use super::plan::{Block, Plan};
use super::texts::TextColumn;
use super::variable::Variable;
use super::vocabulary::{Role, TERMS};
use crate::synth::logical::{Entry, Heading};
use crate::synth::profile::{Measure, Orientation};

/// A sample is about this many times as large as what is counted in it.
const SIZE_OVER_COUNT: f32 = 3.0;
const SAMPLE_SIZES: RangeInclusive<f32> = 20.0..=1e6;
/// The size of a sample of plots or assays.
const REPLICATES: RangeInclusive<usize> = 3..=6;
/// How much the names of variables differ in length, as the deviation of its logarithm.
const VARIATION: f32 = 0.3;
/// The letters that "(n = 120)" adds to a heading.
const SIZE_LENGTH: f32 = 10.0;
/// Headings under a group are about this long.
const LEAF_LENGTH: f32 = 7.0;
/// What is compared in columns. Factors and things are for tables with more columns than a study has arms.
const ARMS: [Role; 3] = [|words| &words.arms, |words| &words.factors, |words| &words.things];
const FACTORS: [Role; 1] = [|words| &words.factors];
const CONDITIONS: [Role; 2] = [|words| &words.factors, |words| &words.arms];
/// A longer name of an arm is a phrase, which takes no ending.
const MAX_BARE_ARM: f32 = 14.0;
/// With more samples than this, they may be things.
const MAX_ARMS: usize = 5;

pub(super) struct Header {
    pub headings: Vec<Heading>,
    /// By column.
    pub texts: BTreeMap<usize, TextColumn>,
    /// What the samples are, such as "Treatment".
    pub samples: &'static str,
}

struct Namer<'a, 'b, 'c> {
    plan: &'a mut Plan,
    context: &'a mut Context<'b, 'c>,
    /// One for each column.
    leaves: Vec<String>,
    /// For each block, the names of its groups.
    groups: Vec<Vec<String>>,
    /// By series: what a sample is called, or what tells a comparison from its neighbours.
    names: BTreeMap<usize, String>,
    /// A table calls a measure by one name.
    terms: BTreeMap<Measure, String>,
    length: f32,
    samples: &'static str,
    row_measure: Option<Measure>,
}

impl Header {
    /// `row_measure` is what all rows hold, if they are alike.
    pub(super) fn sample(
        plan: &mut Plan,
        rows: usize,
        row_measure: Option<Measure>,
        context: &mut Context,
    ) -> Self {
        let class = context.class;
        let length = context.heading_length;
        let mut namer = Namer {
            plan,
            context,
            leaves: Vec::new(),
            groups: Vec::new(),
            names: BTreeMap::new(),
            terms: BTreeMap::new(),
            length,
            samples: "",
            row_measure,
        };
        let value = namer.term(row_measure.unwrap_or(Measure::Value));
        namer.terms.insert(Measure::Value, value);
        let texts = namer.name_by_measure(rows);
        match class.orientation {
            Orientation::Rows => namer.name_samples(),
            Orientation::Columns => namer.name_variables(),
        }
        namer.name_comparisons();
        Self { headings: namer.headings(), texts, samples: namer.samples }
    }
}

impl Namer<'_, '_, '_> {
    fn term(&mut self, measure: Measure) -> String {
        self.terms.entry(measure).or_insert_with(|| self.context.heading(measure)).clone()
    }

    /// Gives every column the heading that it has if nothing more is known of it.
    fn name_by_measure(&mut self, rows: usize) -> BTreeMap<usize, TextColumn> {
        let mut texts: BTreeMap<usize, TextColumn> = BTreeMap::new();
        for column in 0..self.plan.columns.len() {
            let measure = self.plan.columns[column].measure;
            let mut blocks = self.plan.blocks.iter();
            let repeating = blocks.find(|block| {
                (block.group(1).start..block.group(block.groups).start).contains(&column)
            });
            let leaf = if !measure.is_text() {
                self.term(measure)
            } else {
                let text = match repeating {
                    Some(block) => texts[&(column - block.width)].clone(),
                    None => TextColumn::sample(measure, rows, self.context),
                };
                texts.entry(column).or_insert(text).heading.clone()
            };
            self.leaves.push(leaf);
        }
        texts
    }

    /// The column that bears the name of a series.
    fn main_column(&self, series: usize) -> usize {
        let columns = self.plan.series[series].columns.clone();
        columns
            .clone()
            .find(|&column| self.plan.columns[column].measure.is_value())
            .unwrap_or(columns.start)
    }

    fn name(&mut self, series: usize, name: &str) {
        let column = self.main_column(series);
        self.leaves[column] = name.to_owned();
        self.names.entry(series).or_insert_with(|| name.to_owned());
    }

    /// Where like comparisons stand side by side, each says what it compares or which model it is from.
    fn name_comparisons(&mut self) {
        let plan = &*self.plan;
        let mut scopes: BTreeMap<Option<usize>, Vec<usize>> = BTreeMap::new();
        for (number, series) in plan.series.iter().enumerate().filter(|(_, it)| it.is_comparison) {
            let group = plan.group_of(series.columns.start);
            scopes.entry(group.map(|group| group.start)).or_default().push(number);
        }
        for comparisons in scopes.into_values() {
            let columns = comparisons.iter().flat_map(|it| plan.series[*it].columns.clone());
            let measures = Vec::from_iter(columns.map(|column| plan.columns[column].measure));
            if BTreeSet::from_iter(&measures).len() == measures.len() {
                continue;
            }
            let samples = plan.compared_at(plan.series[comparisons[0]].columns.start);
            let names: Vec<String> =
                samples.iter().filter_map(|sample| self.names.get(sample).cloned()).collect();
            let is_grouped = plan.group_of(plan.series[comparisons[0]].columns.start).is_some();
            let is_by_row = self.context.class.orientation == Orientation::Rows;
            let are_paired = names.len() > comparisons.len() && (is_by_row || is_grouped);
            // The group's own heading names its model.
            self.context.choices.faults += usize::from(is_grouped && !are_paired);
            for (number, series) in (1..).zip(comparisons) {
                let name = match are_paired {
                    true => format!("{} vs. {}", names[number], names[0]),
                    false => format!("Model {number}"),
                };
                self.names.insert(series, name);
            }
        }
    }

    fn ungrouped_samples(&self) -> Vec<usize> {
        let mut samples = self.plan.samples();
        samples
            .retain(|&series| self.plan.group_of(self.plan.series[series].columns.start).is_none());
        samples
    }

    /// For each group of the block, its samples.
    fn samples_of(&self, block: usize) -> Vec<Vec<usize>> {
        let block = &self.plan.blocks[block];
        (0..block.groups).map(|number| self.plan.samples_in(block.group(number))).collect()
    }

    /// For groups that hold no sample: models if they hold estimates, and otherwise a word for their texts.
    fn names_without_samples(&mut self, block: usize) -> Vec<String> {
        let Block { start, groups, .. } = self.plan.blocks[block];
        if self.plan.columns[start].measure.is_text() && groups == 1 {
            return vec![self.context.any(&TERMS.text_groups)];
        }
        let models =
            TERMS.models.values().map(|list| (list, f32::from(list.entries.len() < groups)));
        let list = self.context.cheapest(models);
        if list.entries.len() < groups || self.plan.columns[start].measure.is_text() {
            return self.context.names(&CONDITIONS, groups, self.length).1;
        }
        list.entries[..groups].to_vec()
    }

    /// `count` arms, each with its size.
    fn arms(&mut self, count: usize, length: f32, with_sizes: bool) -> Vec<(String, usize)> {
        let length = if with_sizes { length - SIZE_LENGTH } else { length };
        let roles = if count > MAX_ARMS { &ARMS[..] } else { &ARMS[..1] };
        let (title, names) = self.context.names(roles, count, length);
        self.samples = title;
        let letters = names.iter().map(String::len).sum::<usize>() as f32 / count as f32;
        let mut ending = self.context.ending(&self.context.common.after_arms, letters, length);
        if count > MAX_ARMS
            || letters > MAX_BARE_ARM
            || names.iter().any(|name| name.to_lowercase().contains("group") || name.ends_with('s'))
        {
            ending.clear();
        }
        let shares = self.context.grammar.figures.get(&Measure::Share);
        let counted = shares.map_or(1.5, |shares| self.context.draw(&shares.magnitude));
        let usual = SIZE_OVER_COUNT * 10f32.powf(counted);
        let usual = usual.clamp(*SAMPLE_SIZES.start(), *SAMPLE_SIZES.end());
        let unevenness = self.context.sampler.pick(&[0.0, 0.04, 0.04, 0.3]);
        if self.context.lexicon.subject.has_replicates {
            let size = self.context.sampler.between(REPLICATES);
            return names.into_iter().map(|name| (name, size)).collect();
        }
        let mut size = || {
            (usual * (1.0 + unevenness * self.context.sampler.between(-1.0..1.0))).round() as usize
        };
        names.into_iter().map(|name| (name + &ending, size())).collect()
    }

    /// Each row has a variable, and each series is an arm, or an arm on one occasion.
    fn name_samples(&mut self) {
        let statistics = &self.context.class.columns;
        let with_sizes = self.context.draw(&statistics.sizes)
            && self.plan.columns.iter().all(|column| column.measure != Measure::Size);
        let size_form = self
            .context
            .sampler
            .pick(&["(n = #)", "(n = #)", "(n = #)", "(N = #)", "(n=#)", "(N=#)", "n = #"]);
        let label = |(name, size): &(String, usize)| {
            if with_sizes {
                format!("{name} {}", size_form.replace('#', &size.to_string()))
            } else {
                name.clone()
            }
        };
        // Those that stand alone, or alone in their group, are arms of one list.
        let mut single = self.ungrouped_samples();
        for block in 0..self.plan.blocks.len() {
            let groups = self.samples_of(block);
            single.extend(groups.iter().filter(|group| group.len() == 1).flatten());
        }
        single.sort_unstable();
        let is_crossed = single.len() < self.plan.samples().len();
        // Samples beside crossed ones would need a second set of arms.
        self.context.choices.faults += usize::from(is_crossed && !single.is_empty());
        let mut arms = match single.len() {
            0 => Vec::new(),
            count => self.arms(count, self.length, with_sizes),
        };
        if single.len() == 1 && self.plan.blocks.is_empty() {
            self.samples = "";
        }
        if arms.len() > 2
            && arms.len() == self.plan.samples().len()
            && !self.context.lexicon.subject.has_replicates
            && self.context.draw(&statistics.total)
        {
            let place = self.context.sampler.pick(&[0, arms.len() - 1]);
            arms.pop();
            let total = (
                self.context.sampler.pick(&["Total", "Total", "All", "Overall"]).to_owned(),
                arms.iter().map(|arm| arm.1).sum(),
            );
            arms.insert(place, total);
            self.plan.series[single[place]].is_total = true;
        }
        let arms: BTreeMap<usize, (String, usize)> = single.into_iter().zip(arms).collect();
        for (&series, arm) in &arms {
            self.plan.series[series].size = arm.1;
            self.names.insert(series, arm.0.clone());
        }
        if self.plan.samples().len() > 1 {
            for series in self.ungrouped_samples() {
                self.name(series, &label(&arms[&series]));
            }
        }
        for block in 0..self.plan.blocks.len() {
            let groups = self.samples_of(block);
            let names = match groups[0].len() {
                0 => self.names_without_samples(block),
                1 => groups.iter().map(|group| label(&arms[&group[0]])).collect(),
                _ => self.cross_arms_with_factor(&groups, with_sizes, &label),
            };
            self.groups.push(names);
        }
    }

    /// Either arms head the groups and occasions the columns, or the reverse. Gives the groups' names.
    fn cross_arms_with_factor(
        &mut self,
        groups: &[Vec<usize>],
        with_sizes: bool,
        label: &dyn Fn(&(String, usize)) -> String,
    ) -> Vec<String> {
        let members = groups[0].len();
        let arms_head_groups = groups.len() > 1 && self.context.happens(0.5);
        let (arms, levels) = if arms_head_groups {
            (
                self.arms(groups.len(), self.length, with_sizes),
                self.context.names(&FACTORS, members, LEAF_LENGTH).1,
            )
        } else {
            (
                self.arms(members, LEAF_LENGTH, false),
                self.context.names(&FACTORS, groups.len(), self.length).1,
            )
        };
        for (number, group) in groups.iter().enumerate() {
            for (place, &series) in group.iter().enumerate() {
                let arm = &arms[if arms_head_groups { number } else { place }];
                self.plan.series[series].size = arm.1;
                self.name(
                    series,
                    &if arms_head_groups { levels[place].clone() } else { label(arm) },
                );
            }
        }
        match groups.len() {
            1 => vec![self.samples.to_owned()],
            _ if arms_head_groups => arms.iter().map(label).collect(),
            _ => levels,
        }
    }

    fn new_variable(&mut self, series: usize, length: f32) -> Variable {
        let length = self.context.around(length, VARIATION);
        let series = &self.plan.series[series];
        if self.plan.has(series, Measure::Proportion) {
            return self.context.event(Measure::Count, length);
        }
        self.context.variable(series.measure.unwrap_or(Measure::Number), length)
    }

    fn give(&mut self, series: usize, variable: &Variable, heading: Option<&str>) {
        self.plan.series[series].variable = Some(variable.clone());
        // A column of sizes alone is about no variable.
        if let Some(heading) = heading.filter(|_| self.plan.series[series].measure.is_some()) {
            self.name(series, heading);
        }
    }

    /// Each row is a thing, and each series has a variable.
    fn name_variables(&mut self) {
        for series in self.ungrouped_samples() {
            let variable = self.new_variable(series, self.length);
            self.give(series, &variable, Some(&variable.name));
        }
        for block in 0..self.plan.blocks.len() {
            let groups = self.samples_of(block);
            let measures: Vec<_> =
                groups[0].iter().map(|&series| self.plan.series[series].measure).collect();
            let are_alike = measures.windows(2).all(|pair| pair[0] == pair[1]);
            let mut columns = self.plan.columns[self.plan.blocks[block].group(0)].iter();
            let is_compared = columns.any(|column| column.measure.is_comparison());
            let names = match measures.len() {
                0 => self.names_without_samples(block),
                1 => self.head_groups_by_variables(&groups),
                _ if are_alike && (is_compared || self.context.happens(0.6)) => {
                    self.head_groups_by_variables(&groups)
                }
                _ => self.head_columns_by_variables(&groups),
            };
            self.groups.push(names);
        }
    }

    fn head_groups_by_variables(&mut self, groups: &[Vec<usize>]) -> Vec<String> {
        let members = groups[0].len();
        let levels = if members > 1 {
            self.context.names(&CONDITIONS, members, LEAF_LENGTH).1
        } else {
            Vec::new()
        };
        let mut names = Vec::new();
        for group in groups {
            let variable = self.new_variable(group[0], self.length);
            for (place, &series) in group.iter().enumerate() {
                self.give(series, &variable, levels.get(place).map(String::as_str));
            }
            names.push(variable.name);
        }
        names
    }

    fn head_columns_by_variables(&mut self, groups: &[Vec<usize>]) -> Vec<String> {
        let variables: Vec<Variable> =
            groups[0].iter().map(|&series| self.new_variable(series, LEAF_LENGTH)).collect();
        for group in groups {
            for (&series, variable) in group.iter().zip(&variables) {
                self.give(series, variable, Some(&variable.name));
            }
        }
        if groups.len() == 1 {
            let section = variables[0].section;
            let is_mixed = variables.iter().any(|variable| variable.section != section);
            let name = self.context.lexicon.subject.name.as_deref().filter(|_| is_mixed);
            return vec![name.unwrap_or(section).to_owned()];
        }
        self.context.names(&CONDITIONS, groups.len(), self.length).1
    }

    fn headings(&mut self) -> Vec<Heading> {
        let has_further_row = self.context.draw(&self.context.class.columns.further_row);
        let splits_leaves =
            has_further_row && (self.plan.blocks.is_empty() || self.context.happens(0.5));
        let mut headings = Vec::new();
        let mut column = 0;
        while column < self.leaves.len() {
            let Some(number) = self.plan.blocks.iter().position(|block| block.start == column)
            else {
                let starts = self.plan.blocks.iter().map(|block| block.start);
                let end = starts.filter(|start| *start > column).min().unwrap_or(self.leaves.len());
                headings.extend(self.run(column..end, splits_leaves));
                column = end;
                continue;
            };
            let block = &self.plan.blocks[number];
            let group = |(place, name): (usize, &String)| {
                self.group(name, block.group(place), splits_leaves)
            };
            let groups: Vec<Heading> = self.groups[number].iter().enumerate().map(group).collect();
            column = block.group(block.groups).start;
            if has_further_row && !splits_leaves && groups.len() > 1 {
                let entry = Entry::words(self.context.any(&TERMS.upper_groups));
                headings.push(Heading { entry, children: groups });
            } else {
                headings.extend(groups);
            }
        }
        headings
    }

    /// A group of one column needs only one heading, unless the second tells what its figures are.
    fn group(&self, name: &str, columns: Range<usize>, split: bool) -> Heading {
        let measure = self.plan.columns[columns.start].measure;
        let is_plain = matches!(measure, Measure::Number | Measure::Quantity | Measure::Value);
        if columns.len() == 1 && is_plain {
            return Heading::leaf(Entry::words(name));
        }
        Heading { entry: Entry::words(name), children: self.run(columns, split) }
    }

    /// The headings of neighbouring columns. A comparison that has a name stands under it.
    fn run(&self, columns: Range<usize>, split: bool) -> Vec<Heading> {
        let mut headings = Vec::new();
        for column in columns {
            let named = self.plan.columns[column].series.and_then(|number| {
                let series = &self.plan.series[number];
                Some((&series.columns, self.names.get(&number).filter(|_| series.is_comparison)?))
            });
            match named {
                None => headings.push(self.leaf(column, split)),
                Some((own, name)) if own.start == column => headings.push(Heading {
                    entry: Entry::words(name),
                    children: own.clone().map(|column| self.leaf(column, false)).collect(),
                }),
                Some(_) => {}
            }
        }
        headings
    }

    /// If it is `split`, what it has in brackets, or else the name of its measure, gets a row of its own.
    fn leaf(&self, column: usize, split: bool) -> Heading {
        let (name, measure) = (&self.leaves[column], self.plan.columns[column].measure);
        let held = if measure == Measure::Value { self.row_measure } else { Some(measure) };
        let has_parts =
            matches!(held, Some(Measure::Share | Measure::Deviation | Measure::Interval));
        let term = self.terms.get(&measure).filter(|term| has_parts && *term != name);
        let (upper, lower) = match (name.rfind(" ("), term) {
            (Some(space), _) if split && measure.is_value() => (&name[..space], &name[space + 1..]),
            (_, Some(term)) if split => (name.as_str(), term.as_str()),
            _ => return Heading::leaf(Entry::words(name)),
        };
        Heading { entry: Entry::words(upper), children: vec![Heading::leaf(Entry::words(lower))] }
    }
}
