//! What is said of a table: its caption, its notes, and a sentence for the text beside it.

use super::context::Context;
use super::outline::Line;
use super::plan::Plan;
use super::vocabulary::{List, TERMS};
use crate::page::commonest;
use crate::synth::content::capitalized;
use crate::synth::logical::Texts;
use crate::synth::profile::{Mark, Orientation};

/// A note explains no more abbreviations than this.
const MAX_ABBREVIATIONS: usize = 8;

/// What a caption speaks of.
pub(super) struct Topic<'a> {
    pub plan: &'a Plan,
    pub root: &'a Line,
    /// What the table compares, such as "Treatment". Empty if its stubs are only numbers or codes.
    pub thing: &'a str,
    /// What the running text calls the table.
    pub table_name: &'a str,
    /// Whether any value has a mark.
    pub is_marked: bool,
}

/// Within a sentence. A name with further capitals keeps them.
pub(super) fn in_sentence(name: &str) -> String {
    let mut first_word = name.split(' ').next().unwrap_or_default().chars().skip(1).peekable();
    let is_plain =
        first_word.peek().is_some() && first_word.all(|sign| sign.is_lowercase() || sign == '-');
    let (first, rest) = name.split_at(name.ceil_char_boundary(1));
    if is_plain && first.is_ascii() { first.to_lowercase() + rest } else { name.to_owned() }
}

impl Topic<'_> {
    pub(super) fn texts(&self, context: &mut Context) -> Texts {
        let of_rows = self.root.items().into_iter().filter_map(|line| line.variable.as_ref());
        let of_columns = self.plan.series.iter().filter_map(|series| series.variable.as_ref());
        let sections = of_rows.chain(of_columns).map(|variable| variable.section);
        let section = commonest(sections.filter(|section| !section.is_empty()));
        let common = context.common;
        let captions = match (context.class.orientation, section) {
            (Orientation::Rows, _) => &common.captions_of_variables,
            (_, Some(_)) => &common.captions_of_things,
            (_, None) => &common.captions_of_texts,
        };
        let mut measured = in_sentence(section.unwrap_or("Characteristics"));
        if context.shows_changes() && section.is_some() {
            measured.insert_str(0, "changes in ");
        }
        let topic = context.any(&context.theme.topics);
        let thing = in_sentence(self.thing);
        let slots = [
            ("topic", &*topic),
            ("measured", &measured),
            ("thing", &thing),
            ("table", self.table_name),
        ];
        let mut sentence = |list: &'static List| {
            let costs = list
                .entries
                .iter()
                .map(|it| (it, f32::from(thing.is_empty() && it.contains("{thing}"))));
            let template = context.cheapest(costs);
            capitalized(&context.expand_with(template, &slots))
        };
        let caption = Some(sentence(captions));
        let mentions = vec![sentence(&TERMS.mentions)];
        Texts { caption, mentions, notes: self.notes(context), ..Texts::default() }
    }

    fn notes(&self, context: &mut Context) -> Vec<String> {
        let mut notes = Vec::new();
        if self.is_marked {
            let note = match context.habits.mark {
                Mark::Stars | Mark::SpacedStars => "* P < 0.05; ** P < 0.01; *** P < 0.001.",
                Mark::Dagger => "† Significantly different at P < 0.05.",
                _ => "Values that share no letter differ significantly (P < 0.05).",
            };
            notes.push(note.to_owned());
        }
        let abbreviations = context.abbreviations.iter().take(MAX_ABBREVIATIONS);
        let explained: Vec<String> =
            abbreviations.map(|(short, long)| format!("{short}, {}", in_sentence(long))).collect();
        notes.push(if explained.is_empty() {
            context.any(&context.common.notes)
        } else {
            explained.join("; ") + "."
        });
        notes
    }
}
