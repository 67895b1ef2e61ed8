//! The foot of an invoice or statement: terms, and the sender's details in columns. Lengths are in ems.

use super::letterhead::BusinessPaper;
use super::{Element, parts};
use crate::page::BlockKind;
use crate::synth::content::{Entry, List, Sampler};
use crate::synth::distribution::{Chance, Count, Distribution, Mix, declare};
use crate::synth::drawing::{Alignment, Drawing, Pen, Setting, Typesetter, fitting};

const GAP: f32 = 0.8;
const MIN_COLUMN: f32 = 16.0;

declare! {
    /// Small print
    SmallPrintProfile in "small_print";
    once SmallPrintStyle {
        /// Whether it closes an invoice or a statement.
        paper: Mix<BusinessPaper> = {"invoice": 1};
        /// Its type size, as a share of the page's.
        type_scale: Distribution = [0.7, 0.9], 0.5..=1.2;
        /// Columns of the sender's address, contacts and bank details.
        columns: Count = [0, 2, 3, 3], 0.0..=3.0;
        /// A rule lies over them.
        ruled: Chance = 0.7;
    }
    each {
        /// The page has terms and the sender's details at its foot.
        chance: Chance = 0;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct SmallPrint {
    pub style: SmallPrintStyle,
    pub terms: String,
    /// The lines of each.
    pub columns: Vec<Vec<String>>,
}

impl Element for SmallPrint {
    type Profile = SmallPrintProfile;
    const MIN_HEIGHT: f32 = 0.0;

    fn sample(profile: &SmallPrintProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let terms = sampler.phrase(match style.paper {
            BusinessPaper::Invoice => &[
                "Thank you for your business.",
                "Payment is due within 30 days.",
                "Please quote the invoice number with your payment.",
            ],
            BusinessPaper::Statement => {
                &["Please check this statement and tell us at once of any error."]
            }
        });
        let mut field =
            |name, entry| format!("{}: {}", sampler.phrase(&[name]), sampler.value(entry, 0));
        let contacts = vec![
            field("Telephone", Entry::Telephone),
            field("Email", Entry::Email),
            field("Tax number", Entry::Identifier),
        ];
        let account = field("Account number", Entry::Identifier);
        let bank = vec![sampler.phrase(&["Bank details"]), sampler.entry(List::Companies), account];
        let mut columns = vec![bank, contacts, parts::party(true, sampler)];
        columns.truncate(style.columns);
        Self { style, terms, columns }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, _: f32) -> Drawing {
        let theme = setter.theme;
        let font = theme.body.regular(theme.size * self.style.type_scale);
        let setting = Setting::new(theme.body.regular(theme.size), width, Alignment::Ragged);
        let mut drawing = setter.set_block(BlockKind::Paragraph, &self.terms, setting);
        let gap = GAP * font.size;
        if self.style.ruled {
            parts::rule_off(&mut drawing, gap, Pen::THIN);
        }
        let count = fitting(self.columns.len(), width, MIN_COLUMN * font.size);
        let (top, column) = (drawing.height + gap, width / count as f32);
        for (index, lines) in self.columns.iter().take(count).enumerate() {
            let setting = Setting::new(font, column - gap, Alignment::Ragged);
            let block = parts::lines(setter, BlockKind::Footer, lines, font, setting);
            drawing.place(index as f32 * column, top, block);
        }
        drawing
    }
}
