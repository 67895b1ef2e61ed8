//! The rows: their groups, their labels and their variables, as yet without figures.

use super::context::{Context, misfit};
use super::plan::Plan;
use super::texts::TextColumn;
use super::variable::Variable;
use super::vocabulary::{Lists, TERMS, Words};
use crate::synth::logical::Value;
use crate::synth::profile::{Grouping, Measure};

/// A group with more rows than this lists events, since few categories have so many levels.
const MAX_LEVELS: usize = 7;
/// The labels of groups, and of members that repeat, are about this long.
const FACTOR_LENGTH: f32 = 10.0;
/// Stubs that are at least this long have room to tell their measure, as in "Age, mean (SD)".
const MIN_LENGTH_WITH_MEASURE: f32 = 21.0;
/// A greater count than this power of ten is an amount, and no number of cases.
const MAX_CASES: f32 = 2.6;
const FACTORS: [fn(&Words) -> &Lists; 1] = [|words| &words.factors];
const CONDITIONS: [fn(&Words) -> &Lists; 2] = [|words| &words.factors, |words| &words.arms];
const THINGS: [fn(&Words) -> &Lists; 2] = [|words| &words.things, |words| &words.factors];

/// A row, or a group of them.
#[derive(Clone, Default)]
pub(super) struct Line {
    pub label: Value,
    /// Unless each series has its own.
    pub variable: Option<Variable>,
    /// Where its values lie in the range of its variable, from 0 to 1.
    pub position: f64,
    pub children: Vec<Line>,
    /// Its children divide each sample between them.
    pub is_partition: bool,
    /// For a group: the heading of its column.
    pub heading: &'static str,
}

/// A row or a group that the grammar asks for.
#[derive(Clone, Copy)]
struct Unit {
    measure: Measure,
    /// `None` for a single row.
    members: Option<usize>,
}

pub(super) struct Outline {
    pub grouping: Grouping,
    units: Vec<Unit>,
    same_members: bool,
    /// That of the stubs.
    length: f32,
}

impl Line {
    fn group(label: impl Into<String>, heading: &'static str, children: Vec<Line>) -> Self {
        Self { label: Value::Words(label.into()), heading, children, ..Self::default() }
    }

    fn of(variable: Variable, context: &mut Context) -> Self {
        let position = context.sampler.between(0.0..1.0);
        Self {
            label: Value::Words(variable.name.clone()),
            variable: Some(variable),
            position,
            ..Self::default()
        }
    }

    /// The rows in it that are no groups.
    pub(super) fn items(&self) -> Vec<&Self> {
        if self.children.is_empty() {
            vec![self]
        } else {
            self.children.iter().flat_map(Self::items).collect()
        }
    }
}

impl Outline {
    pub(super) fn sample(rows: usize, plan: &Plan, context: &mut Context) -> Self {
        let statistics = &context.class.rows;
        let grouping = if rows > 2 && !plan.columns.is_empty() {
            context.draw(&statistics.grouping)
        } else {
            Grouping::Flat
        };
        let all_grouped = context.draw(&statistics.all_grouped);
        let same_members = context.draw(&statistics.same_members);
        let one_measure = context.draw(&statistics.one_measure);
        let mut forced = measure_for_companions(plan);
        let mut members = context.draw(&statistics.group_rows);
        let (mut units, mut left, mut last) = (Vec::new(), rows, Measure::Edge);
        while left > 0 {
            let mut measure = context.next(&statistics.sequence, last);
            if measure == Measure::Edge {
                measure = context.next(&statistics.sequence, Measure::Edge);
            }
            let is_group = grouping != Grouping::Flat && (measure == Measure::Group || all_grouped);
            if measure == Measure::Group {
                measure = context.next(&statistics.sequence, Measure::Group);
            }
            last = if measure.is_value() { measure } else { Measure::Value };
            forced = forced.or(one_measure.then_some(last));
            // At least two groups must fit, or there would be no point to them.
            members = if same_members { members } else { context.draw(&statistics.group_rows) }
                .min(rows / 2)
                .max(1);
            let taken =
                if is_group { members + usize::from(grouping == Grouping::Sections) } else { 1 };
            if taken > left && !units.is_empty() {
                break;
            }
            units.push(Unit {
                measure: forced.unwrap_or(last),
                members: is_group.then_some(members),
            });
            left = left.saturating_sub(taken);
        }
        Self { grouping, units, same_members, length: context.draw(&statistics.stub_length) }
    }

    pub(super) fn item_count(&self) -> usize {
        self.units.iter().map(|unit| unit.members.unwrap_or(1)).sum()
    }

    /// What all rows hold, if they are alike.
    pub(super) fn measure(&self) -> Option<Measure> {
        let first = self.units[0].measure;
        self.units.iter().all(|unit| unit.measure == first).then_some(first)
    }

    fn group_count(&self) -> usize {
        self.units.iter().filter(|unit| unit.members.is_some()).count()
    }

    /// The body as one group, and the heading of its stubs, where each row is a thing.
    pub(super) fn of_things(&self, context: &mut Context) -> (Line, String) {
        let statistics = &context.class.rows;
        let measure = context.draw(&statistics.stub);
        let largest = self.units.iter().filter_map(|unit| unit.members).max();
        let shared = largest.filter(|_| self.same_members);
        let (stub_heading, mut labels) = match shared {
            Some(count) if measure == Measure::Label => {
                let (title, names) = context.names(&CONDITIONS, count, self.length);
                (title.to_owned(), names.into_iter().map(Value::Words).collect())
            }
            _ => {
                let count = shared.unwrap_or(self.item_count());
                let stubs = TextColumn::of_stubs(measure, count, self.length, context);
                (stubs.heading.clone(), stubs.different(count, context))
            }
        };
        if self.grouping == Grouping::Flat && context.draw(&statistics.repeated_stubs) {
            let run = context.sampler.between(2..5);
            labels = labels.into_iter().flat_map(|label| vec![label; run]).collect();
        }
        let (title, list) = context.list(&THINGS, self.group_count(), FACTOR_LENGTH);
        let mut titles = context.take_in_order(list, self.group_count()).into_iter();
        let item = |label: Value| Line { label, ..Line::default() };
        let mut unused = labels.iter().cloned().map(item);
        let mut lines = Vec::new();
        for unit in &self.units {
            let Some(count) = unit.members else {
                lines.extend(unused.next());
                continue;
            };
            let members: Vec<Line> = if shared.is_some() {
                labels.iter().cloned().map(item).collect()
            } else {
                unused.by_ref().take(count).collect()
            };
            if let Some(label) = titles.next().filter(|_| !members.is_empty()) {
                lines.push(Line::group(label, title, members));
            }
        }
        (self.body_of(lines, context), stub_heading)
    }

    /// The body as one group, where each row has a variable.
    pub(super) fn of_variables(&self, plan: &Plan, context: &mut Context) -> Line {
        let magnitude = context
            .grammar
            .figures
            .get(&Measure::Count)
            .map_or(0.0, |figures| context.draw(&figures.magnitude));
        let has_proportions =
            plan.columns.iter().any(|column| column.measure == Measure::Proportion);
        let writer = Variables {
            length: self.length,
            counts_cases: has_proportions || magnitude < MAX_CASES || self.measure().is_none(),
            tells_measures: self.measure().is_none() && self.length >= MIN_LENGTH_WITH_MEASURE,
        };
        if let Some(measure) = self.measure()
            && context.has_total
            && self.group_count() == 0
            && writer.is_counted(measure)
        {
            return writer.partition(measure, self.units.len(), context);
        }
        let largest =
            self.units.iter().filter_map(|unit| unit.members).max().filter(|_| self.same_members);
        let lines = match largest {
            Some(members) if self.group_count() == self.units.len() && context.happens(0.3) => {
                self.by_occasion(members, &writer, context)
            }
            _ => {
                let roles = if plan.samples().len() > 1 { &FACTORS[..] } else { &CONDITIONS[..] };
                let occasions = largest.map(|count| context.names(roles, count, self.length).1);
                self.units
                    .iter()
                    .map(|unit| writer.line(*unit, occasions.as_deref(), context))
                    .collect()
            }
        };
        self.body_of(lines, context)
    }

    /// Each group is an occasion, and has the same variables.
    fn by_occasion(&self, members: usize, writer: &Variables, context: &mut Context) -> Vec<Line> {
        let measures = self.units.iter().map(|unit| unit.measure).cycle().take(members);
        let variables: Vec<Line> = measures.map(|measure| writer.item(measure, context)).collect();
        let (title, names) = context.names(&FACTORS, self.units.len(), FACTOR_LENGTH);
        let mut group = |name: String| {
            Line::group(name, title, variables.iter().map(|line| drifted(line, context)).collect())
        };
        names.into_iter().map(&mut group).collect()
    }

    fn body_of(&self, mut lines: Vec<Line>, context: &mut Context) -> Line {
        let are_groups = lines.iter().all(|line| !line.children.is_empty());
        if lines.len() >= 4 && are_groups && context.draw(&context.class.rows.nested) {
            let (title, names) = context.names(&FACTORS, 2, FACTOR_LENGTH);
            let halves = [lines.drain(..lines.len() / 2).collect(), lines];
            lines = names
                .into_iter()
                .zip(halves)
                .map(|(name, half)| Line::group(name, title, half))
                .collect();
        }
        Line { children: lines, ..Line::default() }
    }
}

/// What every row must hold for its columns of deviations, bounds or percentages to make sense.
fn measure_for_companions(plan: &Plan) -> Option<Measure> {
    let samples = plan.samples();
    let has = |measure| samples.iter().any(|&series| plan.has(&plan.series[series], measure));
    if has(Measure::Proportion) {
        return Some(Measure::Count);
    }
    (has(Measure::Spread) || has(Measure::Bounds)).then_some(Measure::Number)
}

/// The same variable on another occasion.
fn drifted(line: &Line, context: &mut Context) -> Line {
    let position = (line.position + context.sampler.between(-0.08..0.08)).clamp(0.0, 1.0);
    Line { position, ..line.clone() }
}

/// Makes the rows of a table in which each has a variable.
struct Variables {
    length: f32,
    /// Whole numbers are cases in a sample.
    counts_cases: bool,
    tells_measures: bool,
}

impl Variables {
    /// `Value` is a row of estimates alone, whose variable is mostly a trait that some have.
    fn is_counted(&self, measure: Measure) -> bool {
        matches!(measure, Measure::Share | Measure::Fraction | Measure::Percent | Measure::Value)
            || measure == Measure::Count && self.counts_cases
    }

    fn with_measure(&self, name: &str, measure: Measure, context: &Context) -> Value {
        let suffixes = TERMS.suffixes.get(&measure).filter(|_| self.tells_measures);
        // The table's precision is a number that all of its rows share.
        let suffix = suffixes
            .map(|list| &list.entries[(context.precision * 97.0) as usize % list.entries.len()]);
        Value::Words(suffix.map_or(name.to_owned(), |suffix| format!("{name}, {suffix}")))
    }

    fn item(&self, measure: Measure, context: &mut Context) -> Line {
        let variable = match measure {
            Measure::Value if context.happens(0.5) => {
                context.variable(Measure::Number, self.length)
            }
            _ if self.is_counted(measure) => context.event(measure, self.length),
            _ => context.variable(measure, self.length),
        };
        Line {
            label: self.with_measure(&variable.name, measure, context),
            ..Line::of(variable, context)
        }
    }

    fn line(
        &self,
        Unit { measure, members }: Unit,
        occasions: Option<&[String]>,
        context: &mut Context,
    ) -> Line {
        let Some(count) = members else { return self.item(measure, context) };
        if self.is_counted(measure)
            && count <= MAX_LEVELS
            && (occasions.is_none() || context.happens(0.5))
        {
            return self.partition(measure, count, context);
        }
        let Some(occasions) = occasions else {
            // Another list must begin, whose title heads the group.
            context.section = "";
            let children: Vec<Line> = (0..count).map(|_| self.item(measure, context)).collect();
            let sections = children.iter().filter_map(|line| Some(line.variable.as_ref()?.section));
            return Line::group(crate::page::commonest(sections).unwrap_or_default(), "", children);
        };
        let item = Self { length: 2.0 * self.length, ..*self }.item(measure, context);
        let children = occasions
            .iter()
            .map(|name| Line { label: Value::Words(name.clone()), ..drifted(&item, context) })
            .collect();
        Line { label: item.label, children, ..Line::default() }
    }

    /// A category with about `count` levels.
    fn partition(&self, measure: Measure, count: usize, context: &mut Context) -> Line {
        let (title, list) = context.list_by(&[|words| &words.categories], |list| {
            3.0 * misfit(list.entries.len() as f32, count as f32)
                + 0.5 * misfit(list.length, self.length)
        });
        let level = |name: &String| {
            let name = context.expand(name);
            let variable = context.event_named(name, measure);
            Line::of(variable, context)
        };
        let children = list.entries.iter().map(level).collect();
        Line {
            label: self.with_measure(title, measure, context),
            children,
            is_partition: true,
            ..Line::default()
        }
    }
}
