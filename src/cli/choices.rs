//! Offers the library's enums as the values of options, with their doc comments as help.

use clap::ValueEnum;
use clap::builder::PossibleValue;
use strum::{EnumMessage, VariantArray};

macro_rules! choices {
    ($($choice:ty),+ $(,)?) => {$(
        impl ValueEnum for $choice {
            fn value_variants<'a>() -> &'a [Self] {
                Self::VARIANTS
            }

            fn to_possible_value(&self) -> Option<PossibleValue> {
                Some(possible_value(self.into(), self))
            }
        }
    )+};
}

choices!(
    crate::detect::Method,
    crate::eval::Measure,
    crate::export::Boxes,
    crate::export::Classes,
    crate::export::OutputFormat,
    crate::files::Images,
    crate::learn::WordSource,
    crate::truth::Assumption,
    crate::truth::InputFormat,
);
#[cfg(feature = "typeset")]
choices!(crate::synth::Content, crate::synth::Keep);

fn possible_value(name: &'static str, choice: &impl EnumMessage) -> PossibleValue {
    let aliases = choice.get_serializations().iter().filter(|alias| **alias != name);
    let value = PossibleValue::new(name).aliases(aliases);
    match choice.get_documentation() {
        // clap's own help is one line without a full stop.
        Some(text) => value.help(text.trim().trim_end_matches('.').replace('\n', " ")),
        None => value,
    }
}
