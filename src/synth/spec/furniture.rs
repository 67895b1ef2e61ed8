//! What surrounds a page's body: running heads and marginal notes.

use crate::synth::content::{List, Sampler};
use crate::synth::distribution::Chance;
use crate::synth::language::Language;
use crate::synth::profile::{
    MarginStyle, MarginalNotesProfile, RunningHeadStyle, RunningHeadsProfile,
};

#[derive(Clone, Debug)]
pub(crate) struct RunningHeads {
    pub style: RunningHeadStyle,
    /// Either may have no lines.
    pub head: Vec<RunningLine>,
    pub foot: Vec<RunningLine>,
}

/// What stands on the left, in the middle and on the right.
pub(crate) type RunningLine = [Option<String>; 3];

impl RunningHeads {
    pub(crate) fn sample(
        profile: &RunningHeadsProfile,
        number: usize,
        sampler: &mut Sampler,
    ) -> Option<Self> {
        if !sampler.draw(&profile.chance) {
            return None;
        }
        let [mut head, mut foot] =
            [profile.head_words, profile.foot_words].map(|words| lines(profile, words, sampler));
        let is_in_head =
            foot.is_empty() || !head.is_empty() && sampler.draw(&profile.number_in_head);
        let numbered = if is_in_head { &mut head } else { &mut foot };
        let prefix = sampler.corpus.translate(&sampler.draw(&profile.number_prefix));
        // Chinese and Japanese would put their word after the number, and mostly leave it out.
        let is_bare = sampler.corpus.language().space().is_empty() && !prefix.is_ascii();
        let prefix = if is_bare { String::new() } else { with_company(prefix, sampler) };
        let number = format!("{prefix}{number}");
        numbered.first_mut()?[sampler.draw(&profile.number_place) as usize] = Some(number);
        Some(Self { style: sampler.draw(profile), head, foot })
    }
}

/// A filing has its company before each page number, as in "{name} Inc. | Form 10-Q | ".
fn with_company(prefix: String, sampler: &mut Sampler) -> String {
    match prefix.split_once("{name}") {
        // Such a line is of the United States, and has no translation.
        Some(_) if sampler.corpus.language() != Language::En => String::new(),
        Some((before, after)) => format!("{before}{}{after}", sampler.entry(List::Surnames)),
        None => prefix,
    }
}

fn lines(
    profile: &RunningHeadsProfile,
    has_words: Chance,
    sampler: &mut Sampler,
) -> Vec<RunningLine> {
    if !sampler.draw(&profile.shown) {
        return Vec::new();
    }
    let count = sampler.draw(&profile.lines);
    sampler.repeat(count, |sampler| {
        [(); 3].map(|()| sampler.draw(&has_words).then(|| sampler.label(2..7)))
    })
}

#[derive(Clone, Debug)]
pub(crate) struct MarginalNotes {
    pub style: MarginStyle,
    /// Each with the space above it, as a share of the body's height.
    pub notes: Vec<(f32, String)>,
}

impl MarginalNotes {
    pub(super) fn sample(profile: &MarginalNotesProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let mut notes = Vec::new();
        let mut filled = 0.0;
        while filled < 1.0 {
            // The first has only half a gap above it, since the page's edge stands for the rest.
            let space = sampler.draw(&profile.spacing) / if notes.is_empty() { 2.0 } else { 1.0 };
            let text = if style.bold { sampler.label(1..6) } else { sampler.sentences(1..14) };
            notes.push((space, text));
            filled += space;
        }
        Self { style, notes }
    }
}
