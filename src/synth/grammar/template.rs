//! The entries of a vocabulary, each of which may stand for many texts.
//!
//! `{a|b}` is either, `{3-40}` a number in that range, `#` a digit and `@` a capital. Any other name
//! in braces is looked up.

use rand::RngExt;

use crate::synth::distribution::Rng;

pub(super) fn expand(
    template: &str,
    look_up: &dyn Fn(&str, &mut Rng) -> String,
    rng: &mut Rng,
) -> String {
    let mut text = String::new();
    let mut rest = template;
    while let Some((before, opened)) = rest.split_once('{')
        && let Some((slot, after)) = opened.split_once('}')
    {
        text += &with_signs_filled(before, rng);
        let choices: Vec<&str> = slot.split('|').collect();
        let range = slot
            .split_once('-')
            .and_then(|(low, high)| Some(low.parse::<u32>().ok()?..=high.parse().ok()?));
        text += &match range {
            Some(range) => rng.random_range(range).to_string(),
            None if choices.len() > 1 => {
                with_signs_filled(choices[rng.random_range(0..choices.len())], rng)
            }
            None => look_up(slot, rng),
        };
        rest = after;
    }
    text + &with_signs_filled(rest, rng)
}

fn with_signs_filled(text: &str, rng: &mut Rng) -> String {
    let filled = |sign| match sign {
        '#' => rng.random_range('0'..='9'),
        '@' => rng.random_range('A'..='Z'),
        other => other,
    };
    text.chars().map(filled).collect()
}
