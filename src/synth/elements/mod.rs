//! What a page holds beside tables and running text, much of which is often taken for a table.
//!
//! Each element has its profile fields, its spec and its layout in one file or folder.

pub(crate) mod banner;
pub(crate) mod chart;
pub(crate) mod contents;
pub(crate) mod diagram;
mod element;
pub(crate) mod figure;
pub(crate) mod footnotes;
pub(crate) mod form;
pub(crate) mod formula;
pub(crate) mod framed_text;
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

pub(crate) use element::{Element, Place};

use super::content::Sampler;
use super::distribution::subjects;
use super::drawing::{Drawing, Typesetter};

macro_rules! elements {
    ($($module:ident::$name:ident,)+) => {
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
                    $(Self::$name(element) => element.place(),)+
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

// Earlier ones get their room first.
elements! {
    letterhead::Letterhead,
    banner::Banner,
    memo::Memo,
    signatures::Signatures,
    small_print::SmallPrint,
    form::Form,
    title::Title,
    contents::Contents,
    chart::Chart,
    survey::Survey,
    photograph::Photograph,
    diagram::Diagram,
    listing::Listing,
    framed_text::FramedText,
    formula::Formula,
    footnotes::Footnotes,
    stamp::Stamp,
}
