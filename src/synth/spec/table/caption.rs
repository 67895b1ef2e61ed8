//! The words of a table's caption and notes.

use super::style::TableStyle;
use crate::page::{Table, raised_within};
use crate::synth::content::Sampler;
use crate::synth::profile::{Caption, CaptionNumber, CaptionProfile, NoteLead};

const UNITS: [&str; 4] =
    ["(in thousands)", "(percentages)", "(Dollars in millions)", "[Annual averages, unless noted]"];

#[derive(Clone, Debug, Default)]
pub(crate) struct TableCaption {
    /// Such as "Table 3", on a line of its own.
    pub name: Option<String>,
    /// These two make one paragraph. Without text there is no caption.
    pub lead: Option<String>,
    pub text: Option<String>,
    pub units: Option<String>,
    pub notes: Vec<(Lead, String)>,
}

/// What a note opens with.
#[derive(Clone, Debug)]
pub(crate) enum Lead {
    Nothing,
    Plain(String),
    Raised(String),
}

impl TableCaption {
    /// The user's own words and no others, if they gave any.
    pub(crate) fn of_own<C>(Table { caption, notes, .. }: &Table<C>) -> Option<Self> {
        (caption.is_some() || !notes.is_empty()).then(|| Self {
            text: caption.clone(),
            notes: notes.iter().map(|note| (Lead::Nothing, note.clone())).collect(),
            ..Self::default()
        })
    }

    /// As the page record has it: with its number and its line of units.
    pub(crate) fn printed(&self) -> Option<String> {
        let text = self.text.as_ref()?;
        let parts = self.name.iter().chain(&self.lead).chain([text]).chain(&self.units);
        Some(parts.map(|part| part.trim()).collect::<Vec<_>>().join(" "))
    }

    pub(crate) fn printed_notes(&self) -> Vec<String> {
        let printed = |(lead, text): &(Lead, String)| match lead {
            Lead::Nothing => text.clone(),
            Lead::Plain(lead) => format!("{} {text}", lead.trim()),
            Lead::Raised(lead) => format!("{} {text}", raised_within(lead.trim(), lead.trim())),
        };
        self.notes.iter().map(printed).collect()
    }

    pub(super) fn sample(
        profile: &CaptionProfile,
        table: &TableStyle,
        sampler: &mut Sampler,
    ) -> Self {
        let style = &table.caption;
        let count = if style.notes { sampler.draw(&profile.note_count) } else { 0 };
        let mut caption = Self {
            notes: (0..count).map(|index| note(profile, index, sampler)).collect(),
            ..Self::default()
        };
        if style.place == Caption::None {
            return caption;
        }
        let number = if style.by_chapter {
            format!("{}.{}", sampler.between(1..9), sampler.between(1..12))
        } else {
            sampler.between(1..25).to_string()
        };
        let name = format!("{} {number}", sampler.corpus.translate(&style.word));
        let is_bare = style.bare && style.number == CaptionNumber::Before;
        match style.number {
            _ if is_bare => caption.lead = style.numbered_title.then(|| format!("{number}. ")),
            CaptionNumber::Before => caption.lead = Some(name + &style.separator),
            CaptionNumber::OwnLine => caption.name = Some(name),
            CaptionNumber::None => {}
        }
        caption.text = Some(if is_bare {
            sampler.label(1..5)
        } else if !table.position.side_by_side && sampler.draw(&profile.sentences) {
            sampler.sentences(8..40)
        } else {
            sampler.label(2..14)
        });
        if style.place == Caption::Above && sampler.draw(&profile.unit_line) {
            caption.units = Some(sampler.phrase(&UNITS));
        }
        caption
    }
}

fn note(profile: &CaptionProfile, index: usize, sampler: &mut Sampler) -> (Lead, String) {
    let lead = match sampler.draw(&profile.note_lead) {
        NoteLead::Source => {
            Lead::Plain(sampler.phrase(&["Source", "Source", "SOURCE", "Sources"]) + ": ")
        }
        NoteLead::Note => Lead::Plain(sampler.phrase(&["Note", "Notes", "NOTE"]) + ": "),
        NoteLead::Letter => Lead::Raised(format!("{} ", char::from(b'a' + index as u8))),
        NoteLead::Number => Lead::Plain(format!("({})    ", index + 1)),
        NoteLead::Stars => Lead::Plain("*".repeat(index + 1) + " "),
    };
    if sampler.draw(&profile.note_sentences) {
        return (lead, sampler.sentences(3..30));
    }
    (lead, sampler.label(1..7) + sampler.corpus.language().full_stop())
}
