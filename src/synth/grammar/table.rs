//! Draws one table: its class and theme, then its columns, its rows and what is said of it.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng};

use super::body::Body;
use super::caption::Topic;
use super::context::Context;
use super::habits::Habits;
use super::header::Header;
use super::oddities::{add_oddities, add_second_lines};
use super::outline::{Outline, Stubs};
use super::plan::Plan;
use super::texture::Texture;
use super::translation::{is_english, translate};
use super::vocabulary::{TERMS, Vocabulary};
use crate::synth::content::Sampler;
use crate::synth::distribution::{Rng, sample_weighted};
use crate::synth::genre::Setting;
use crate::synth::logical::{
    Entry, Formatter, Heading, LogicalTable, Nesting, Shape, Texts, Trees,
};
use crate::synth::profile::{
    Class, GRAMMAR_GENRE, Grammar, Grouping, MAX_GRAMMAR_ROWS, Orientation,
};

/// With more rows, a vocabulary would run out of variables.
const MAX_VARIABLES: usize = 70;

pub(crate) fn sample(grammar: &Grammar, setting: &Setting, sampler: &mut Sampler) -> LogicalTable {
    let (mut trees, mut texts) =
        trees_and_texts(setting, &mut context(grammar, &setting.formatter, sampler));
    if !is_english(sampler.corpus) {
        translate(&mut trees, sampler);
        texts = Texts { caption: Some(sampler.label(3..8)), ..Texts::default() };
    }
    LogicalTable { genre: Some(GRAMMAR_GENRE.into()), shape: Shape::Trees(trees), texts }
}

/// The tables of one document share their theme and their habits.
fn context<'a, 'b>(
    grammar: &'a Grammar,
    formatter: &'a Formatter<'a>,
    sampler: &'a mut Sampler<'b>,
) -> Context<'a, 'b> {
    let document = &mut Rng::seed_from_u64(sampler.document_seed);
    let disciplines = grammar.classes.iter().flat_map(|class| &class.tables.0);
    let discipline =
        sample_weighted(disciplines.map(|(discipline, count)| (*discipline, *count)), document);
    let vocabulary = Vocabulary::of(discipline);
    let weight = |class: &Class| class.tables.0.get(&discipline).copied().unwrap_or(0.0);
    let classes = grammar.classes.iter().map(|class| (class, weight(class)));
    let class = sample_weighted(classes, &mut sampler.rng);
    Context {
        theme: &vocabulary.themes[document.random_range(0..vocabulary.themes.len())],
        common: &vocabulary.common,
        habits: Habits::sample(grammar, document),
        precision: sampler.between(0.0..1.0),
        negatives: sampler.draw(&class.cells.negatives),
        has_total: sampler.draw(&class.rows.total),
        has_units: sampler.draw(&class.cells.units),
        heading_length: sampler.draw(&class.columns.heading_length),
        texture: Texture {
            digits: sampler.draw(&class.cells.digits),
            signs: sampler.draw(&class.cells.signs),
        },
        repeated_figures: sampler.draw(&class.cells.repeated_figures),
        used: BTreeSet::new(),
        section: "",
        is_in_group: false,
        abbreviations: Vec::new(),
        grammar,
        class,
        formatter,
        sampler,
    }
}

fn trees_and_texts(setting: &Setting, context: &mut Context) -> (Trees, Texts) {
    let class = context.class;
    let is_by_row = class.orientation == Orientation::Rows;
    let has_second_lines = context.draw(&class.rows.second_lines);
    let lines = context.draw(&class.rows.count) as f32 * setting.extent.rows;
    let rows = (if has_second_lines { lines / 2.0 } else { lines }).round() as usize;
    let rows = rows.clamp(1, if is_by_row { MAX_VARIABLES } else { MAX_GRAMMAR_ROWS });
    let mut plan = Plan::sample(setting.extent.columns, context);
    if !is_by_row {
        plan.give_values_a_measure();
    }
    let outline = Outline::sample(rows, &plan, context);
    let row_measure = outline.measure().filter(|_| is_by_row);
    let header = Header::sample(&mut plan, outline.item_count(), row_measure, context);
    let (root, stubs) = if is_by_row {
        let root = outline.of_variables(&plan, context);
        let heading = if root.is_partition {
            setting.formatter.write(&root.label)
        } else {
            context.heading_from(&TERMS.variables)
        };
        (root, Stubs { heading, are_named: false })
    } else {
        outline.of_things(&plan, context)
    };

    let mut body = Body::new(&plan, &root, &header.texts, context);
    let rows = body.rows(&root);
    let thing = match header.samples {
        "" if stubs.are_named => &stubs.heading,
        "" => "",
        samples => samples,
    };
    let topic = Topic {
        plan: &plan,
        root: &root,
        thing,
        table_name: setting.table_name,
        is_marked: body.is_marked,
    };
    let texts = topic.texts(context);

    let is_corner_blank = context.draw(&class.columns.blank_corner) && !plan.columns.is_empty();
    let corner = if is_corner_blank { Entry::default() } else { Entry::words(stubs.heading) };
    let nesting =
        if outline.grouping == Grouping::Beside { Nesting::Columns } else { Nesting::Sections };
    let mut trees = Trees {
        headings: [vec![Heading::leaf(corner)], header.headings].concat(),
        rows,
        label_column: Some(0),
        stub_columns: 1,
        nesting: Some(nesting),
    };
    add_oddities(&mut trees, &plan, context);
    if has_second_lines {
        add_second_lines(&mut trees.rows);
    }
    trees.drop_blank_columns();
    (trees, texts)
}
