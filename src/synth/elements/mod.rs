//! What a page holds beside tables and running text, much of which is often taken for a table.
//!
//! Each element has its profile fields, its spec and its layout in one file or folder.

pub(crate) mod banner;
mod bar_code;
pub(crate) mod business_paper;
pub(crate) mod chart;
pub(crate) mod circuit;
pub(crate) mod contents;
pub(crate) mod diagram;
mod element;
pub(crate) mod figure;
pub(crate) mod footnotes;
pub(crate) mod form;
pub(crate) mod formula;
pub(crate) mod framed_text;
pub(crate) mod index;
pub(crate) mod letterhead;
pub(crate) mod listing;
pub(crate) mod memo;
pub(crate) mod parts;
pub(crate) mod photograph;
pub(crate) mod signatures;
pub(crate) mod small_print;
pub(crate) mod stamp;
pub(crate) mod survey;
pub(crate) mod title;
pub(crate) mod vertical_text;

pub(crate) use element::{Element, Place};

use super::content::Sampler;
use super::distribution::subjects;
use super::drawing::{Drawing, Typesetter};

macro_rules! elements {
    ($($module:ident::$name:ident at $place:expr,)+) => {
        subjects! {
            ElementProfiles { $($module: <$module::$name as Element>::Profile,)+ }
        }

        #[derive(Clone, Debug)]
        pub(crate) enum AnyElement {
            $($name(Box<$module::$name>),)+
        }

        $(impl From<$module::$name> for AnyElement {
            fn from(element: $module::$name) -> Self {
                Self::$name(Box::new(element))
            }
        })+

        impl ElementProfiles {
            /// The elements of one page.
            pub(crate) fn sample(&self, sampler: &mut Sampler) -> Vec<AnyElement> {
                let mut elements = Vec::new();
                $(if sampler.draw(&self.$module.chance) {
                    for _ in 0..$module::$name::count(&self.$module, sampler) {
                        elements.push($module::$name::sample(&self.$module, sampler).into());
                    }
                })+
                elements
            }
        }

        impl AnyElement {
            pub(crate) fn place(&self) -> Place {
                match self {
                    $(Self::$name(element) => {
                        let place_of: fn(&$module::$name) -> Place = $place;
                        place_of(element)
                    })+
                }
            }

            /// `None` if `height` is too little to try.
            pub(crate) fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Option<Drawing> {
                match self {
                    $(Self::$name(element) => (height > $module::$name::MIN_HEIGHT * setter.theme.size)
                        .then(|| element.lay_out(setter, width, height)),)+
                }
            }
        }
    };
}

// Each with where it lies on its page. Earlier ones get their room first.
elements! {
    letterhead::Letterhead at |_| Place::Head,
    banner::Banner at |_| Place::Head,
    memo::Memo at |_| Place::Head,
    signatures::Signatures at |_| Place::Last,
    small_print::SmallPrint at |print| if print.style.on_roll { Place::Last } else { Place::Foot },
    form::Form at |_| Place::First,
    title::Title at |title| if title.text.is_some() { Place::First } else { Place::Last },
    contents::Contents at |_| Place::Column,
    index::Index at |_| Place::Wide,
    circuit::Circuit at |_| Place::Wide,
    vertical_text::VerticalText at |_| Place::Wide,
    chart::Chart at |chart| Place::floating(chart.style.across_columns),
    survey::Survey at |survey| Place::floating(survey.style.across_columns),
    photograph::Photograph at |photo| Place::floating(photo.style.across_columns),
    diagram::Diagram at |diagram| Place::floating(diagram.style.across_columns),
    listing::Listing at |listing| Place::floating(listing.style.across_columns),
    framed_text::FramedText at |text| Place::floating(text.style.across_columns),
    formula::Formula at |_| Place::Column,
    footnotes::Footnotes at |_| Place::Foot,
    stamp::Stamp at |_| Place::Over,
}
