//! Draws one table: its class and theme, then its columns, its rows and what is said of it.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng};

use super::body::Body;
use super::cells::{Writer, sample_forms};
use super::context::Context;
use super::header::Header;
use super::outline::{Line, Outline};
use super::plan::Plan;
use super::translation::{is_english, translate};
use super::vocabulary::{TERMS, Vocabulary};
use crate::page::RowRole;
use crate::synth::content::{Sampler, capitalized};
use crate::synth::distribution::{Rng, sample_weighted};
use crate::synth::genre::Setting;
use crate::synth::logical::{
    Entry, Heading, LogicalTable, Nesting, Number, Row, Shape, Texts, Trees, Value,
};
use crate::synth::profile::{
    Class, GRAMMAR_GENRE, Grammar, Grouping, MAX_GRAMMAR_ROWS, Mark, Measure, Orientation,
};

/// A note explains no more abbreviations than this.
const MAX_ABBREVIATIONS: usize = 8;

pub(crate) fn sample<'a>(
    grammar: &'a Grammar,
    setting: &'a Setting<'a>,
    sampler: &'a mut Sampler,
) -> LogicalTable {
    let Setting { formatter, table_name, extent } = setting;
    // The tables of one document share their theme and their forms.
    let document = &mut Rng::seed_from_u64(sampler.document_seed);
    let disciplines = grammar.classes.iter().flat_map(|class| &class.tables.0);
    let discipline =
        sample_weighted(disciplines.map(|(discipline, count)| (*discipline, *count)), document);
    let vocabulary = Vocabulary::of(discipline);
    let theme = &vocabulary.themes[document.random_range(0..vocabulary.themes.len())];
    let forms = sample_forms(grammar, document);

    let weight = |class: &Class| class.tables.0.get(&discipline).copied().unwrap_or(0.0);
    let class = sample_weighted(
        grammar.classes.iter().map(|class| (class, weight(class))),
        &mut sampler.rng,
    );
    let context = &mut Context {
        precision: sampler.between(0.0..1.0),
        negatives: sampler.draw(&class.cells.negatives),
        has_total: sampler.draw(&class.rows.total),
        common: &vocabulary.common,
        used: BTreeSet::new(),
        section: "",
        abbreviations: Vec::new(),
        grammar,
        class,
        formatter,
        sampler,
        theme,
    };
    let rows = (context.draw(&class.rows.count) as f32 * extent.rows).round() as usize;
    let rows = rows.clamp(1, MAX_GRAMMAR_ROWS);
    let mut plan = Plan::sample(extent.columns, context);
    let outline = Outline::sample(rows, &plan, context);
    let is_by_row = class.orientation == Orientation::Rows;
    if !is_by_row {
        plan.give_values_a_measure();
    }
    let header = Header::sample(
        &mut plan,
        outline.item_count(),
        outline.measure().filter(|_| is_by_row),
        context,
    );
    let (root, stub_heading) = if is_by_row {
        let root = outline.of_variables(&plan, context);
        let heading = if root.is_partition {
            formatter.write(&root.label)
        } else {
            context.any(&TERMS.variables)
        };
        (root, heading)
    } else {
        outline.of_things(context)
    };
    let writer = Writer::new(forms, context);
    let mark = writer.mark;
    let mut body = Body::new(&plan, &root, &header.texts, writer, context);
    let rows = body.rows(&root);
    let mark = body.is_marked.then_some(mark);
    let thing = if header.samples.is_empty() { &stub_heading } else { header.samples };
    let texts = texts(&plan, &root, thing, table_name, mark, context);

    let is_corner_blank = context.draw(&class.columns.blank_corner) && !plan.columns.is_empty();
    let corner =
        Heading::leaf(if is_corner_blank { Entry::default() } else { Entry::words(stub_heading) });
    let mut trees = Trees {
        headings: [vec![corner], header.headings].concat(),
        rows,
        label_column: Some(0),
        stub_columns: 1,
        nesting: Some(if outline.grouping == Grouping::Beside {
            Nesting::Columns
        } else {
            Nesting::Sections
        }),
    };
    add_oddities(&mut trees, &plan, context);
    if is_english(formatter.corpus) {
        return LogicalTable {
            genre: Some(GRAMMAR_GENRE.into()),
            shape: Shape::Trees(trees),
            texts,
        };
    }
    translate(&mut trees, context.sampler);
    LogicalTable {
        genre: Some(GRAMMAR_GENRE.into()),
        shape: Shape::Trees(trees),
        texts: Texts::default(),
    }
}

/// What only some tables have: a triangle of correlations, a remark, a second header, or no header.
fn add_oddities(trees: &mut Trees, plan: &Plan, context: &mut Context) {
    let class = context.class;
    let width = trees.width();
    let are_correlations = plan.columns.iter().all(|column| column.measure == Measure::Correlation);
    if are_correlations
        && plan.blocks.is_empty()
        && width > 3
        && trees.rows.iter().all(|row| row.children.is_empty())
    {
        return make_triangle(trees);
    }
    let empty_row = |role, label| Row::new(role, label, vec![Entry::default(); width]);
    if context.draw(&class.cells.spans) && !context.has_total && width > 2 {
        let place = context.sampler.between(0..trees.rows.len());
        let row = &mut trees.rows[place];
        if row.children.is_empty()
            && row.role == RowRole::Item
            && place > 0
            && !plan.series.is_empty()
        {
            row.values.fill(Entry::default());
            row.values[1] =
                Entry { further_columns: width - 2, ..Entry::words(context.any(&TERMS.remarks)) };
        }
    }
    if context.draw(&class.rows.second_header) && trees.rows.len() > 3 {
        let mut row = empty_row(RowRole::Header, Entry::default());
        let leaves = trees.headings.iter().flat_map(leaves);
        row.values.splice(1.., leaves.skip(1).cloned());
        trees.rows.insert(trees.rows.len() / 2, row);
    }
    if context.draw(&class.rows.note) && width > 1 {
        trees.rows.push(empty_row(RowRole::Note, Entry::words(context.any(&context.common.notes))));
    }
    if !context.draw(&class.columns.header) && trees.rows.len() > 1 {
        trees.headings = vec![Heading::default(); width];
    }
}

fn leaves(heading: &Heading) -> Vec<&Entry> {
    if heading.children.is_empty() {
        vec![&heading.entry]
    } else {
        heading.children.iter().flat_map(leaves).collect()
    }
}

/// Each variable gets a row too, and each pair of them one value.
fn make_triangle(trees: &mut Trees) {
    trees.rows.truncate(trees.headings.len() - 1);
    trees.headings.truncate(trees.rows.len() + 1);
    trees.headings[0] = Heading::default();
    for (place, row) in trees.rows.iter_mut().enumerate() {
        row.role = RowRole::Item;
        row.label = trees.headings[1 + place].entry.clone();
        row.values.truncate(1 + place);
        row.values.push(Value::Number(Number::whole(1)).into());
        row.values.resize(trees.headings.len(), Entry::default());
    }
}

/// Within a sentence. A name with further capitals keeps them.
fn in_sentence(name: &str) -> String {
    let is_plain =
        !name.chars().skip(1).any(char::is_uppercase) && name.len() > 2 && name.is_ascii();
    if is_plain { name.to_lowercase() } else { name.to_owned() }
}

fn texts(
    plan: &Plan,
    root: &Line,
    thing: &str,
    table_name: &str,
    mark: Option<Mark>,
    context: &mut Context,
) -> Texts {
    let of_rows = root.items().into_iter().filter_map(|line| line.variable.as_ref());
    let variables = of_rows.chain(plan.series.iter().filter_map(|series| series.variable.as_ref()));
    let section = crate::page::commonest(
        variables.map(|variable| variable.section).filter(|section| !section.is_empty()),
    );
    let common = context.common;
    let captions = match (context.class.orientation, section) {
        (Orientation::Rows, _) => &common.captions_of_variables,
        (_, Some(_)) => &common.captions_of_things,
        (_, None) => &common.captions_of_texts,
    };
    let topic = context.any(&context.theme.topics);
    let measured = in_sentence(section.unwrap_or("Characteristics"));
    let thing = in_sentence(thing);
    let slots = [
        ("topic", topic.as_str()),
        ("measured", &measured),
        ("thing", &thing),
        ("table", table_name),
    ];
    let mut sentence = |list| {
        let template = context.template(list);
        capitalized(&context.expand_with(template, &slots))
    };
    let caption = Some(sentence(captions));
    let mentions = vec![sentence(&TERMS.mentions)];
    let mut notes = Vec::from_iter(mark.map(|mark| match mark {
        Mark::Stars | Mark::SpacedStars => "* P < 0.05; ** P < 0.01; *** P < 0.001.".to_owned(),
        Mark::Dagger => "† Significantly different at P < 0.05.".to_owned(),
        _ => "Values that share no letter differ significantly (P < 0.05).".to_owned(),
    }));
    let explained = context.abbreviations.iter().take(MAX_ABBREVIATIONS);
    let explained: Vec<String> =
        explained.map(|(short, long)| format!("{short}, {}", in_sentence(long))).collect();
    notes.push(if explained.is_empty() {
        context.any(&common.notes)
    } else {
        explained.join("; ") + "."
    });
    Texts { caption, notes, mentions, ..Texts::default() }
}
