//! The top of an invoice or statement: logo, sender, title, addresses and details. Lengths are in ems.

use super::Element;
use super::parts::{self, Logo};
use crate::page::BlockKind;
use crate::synth::content::{Entry, Sampler, capitals};
use crate::synth::distribution::{Chance, Count, Distribution, Mix, choices, declare};
use crate::synth::drawing::{Alignment, Drawing, Pen, Setting, Typesetter};

/// The type sizes of the sender's name and address, as shares of the page's.
const NAME_SCALE: f32 = 1.35;
const ADDRESS_SCALE: f32 = 0.88;
/// Beside a logo, and between the details' lines.
const GAP: f32 = 0.8;
const DETAILS_GAP: f32 = 0.25;
/// The share of the width that the details take.
const DETAILS_WIDTH: f32 = 0.44;

declare! {
    /// Letterheads
    LetterheadProfile in "letterhead";
    once LetterheadStyle {
        /// Whether it heads an invoice or a statement.
        paper: Mix<BusinessPaper> = {"invoice": 1};
        /// It has a logo.
        logo: Chance = 0.85;
        /// That logo's height, in ems.
        logo_height: Distribution = [2.8, 5], 1.0..=12.0;
        /// The title stands opposite the sender, and not under the addresses.
        title_at_top: Chance = 0.6;
        /// Its type size, as a share of the page's.
        title_scale: Distribution = [1.4, 2.6], 1.0..=4.0;
        /// It is in capitals.
        capitals: Chance = 0.55;
        /// A rule lies under the sender.
        ruled: Chance = 0.4;
        /// An invoice has a second address, for delivery.
        delivery: Chance = 0.3;
        /// How many details it lists, such as its number and date.
        details: Count = [2.5, 6.49], 1.0..=6.49;
        /// They are in a panel.
        panel: Chance = 0.25;
        /// Between its parts, in ems.
        space: Distribution = [1.2, 3.5], 0.5..=8.0;
    }
    each {
        /// The page has the head of an invoice or statement.
        chance: Chance = 0;
    }
}

choices! {
    /// What a letterhead heads.
    BusinessPaper { Invoice, Statement }
}

#[derive(Clone, Debug)]
pub(crate) struct Letterhead {
    pub style: LetterheadStyle,
    pub logo: Option<Logo>,
    pub title: String,
    /// The first line of each is bold.
    pub sender: Vec<String>,
    pub recipients: Vec<Vec<String>>,
    pub details: Vec<(String, String)>,
}

impl Element for Letterhead {
    type Profile = LetterheadProfile;
    const MIN_HEIGHT: f32 = 30.0;

    fn sample(profile: &LetterheadProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let is_invoice = style.paper == BusinessPaper::Invoice;
        let (form, [year, month]) = (sampler.between(0..6), sampler.month);
        let day = if is_invoice { sampler.between(1..29) } else { 1 };
        let [start, end] =
            [month, month + 1].map(|month| sampler.corpus.date(form, [year, month, day]));
        let mut number = || sampler.value(Entry::Identifier, 0);
        let details = if is_invoice {
            vec![
                ("Invoice number", number()),
                ("Invoice date", start),
                ("Due date", end),
                ("Customer number", number()),
                ("Order number", number()),
                ("Contact person", sampler.person()),
            ]
        } else {
            vec![
                ("Account number", number()),
                ("Date", end.clone()),
                ("Statement period", format!("{start} – {end}")),
                ("Customer number", number()),
                ("Reference", number()),
                ("Branch", sampler.place()),
            ]
        };
        let name = |(name, value)| (sampler.corpus.translate(name) + ":", value);
        let details = details.into_iter().take(style.details).map(name).collect();
        let (title, headings): (_, &[&str]) = if is_invoice {
            let others = ["Quotation", "Purchase order", "Credit note", "Delivery note", "Receipt"];
            let mut titles = vec!["Invoice"; 4];
            titles.extend(others);
            (sampler.phrase(&titles), &["Bill to", "Ship to"][..1 + usize::from(style.delivery)])
        } else {
            (sampler.phrase(&["Account statement"]), &["Account holder"])
        };
        let recipient = |heading: &&str| {
            [vec![sampler.phrase(&[heading])], parts::party(is_invoice, sampler)].concat()
        };
        let recipients = headings.iter().map(recipient).collect();
        let mut sender = parts::party(true, sampler);
        sender.extend([Entry::Telephone, Entry::Website].map(|entry| sampler.value(entry, 0)));
        Self {
            logo: style.logo.then(|| Logo::sample(sampler)),
            title: if style.capitals { capitals(&title) } else { title },
            sender,
            recipients,
            details,
            style,
        }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, _: f32) -> Drawing {
        let (theme, style, em) = (setter.theme, &self.style, setter.theme.size);
        let title = |width, alignment| {
            parts::title(setter, &self.title, style.title_scale, width, alignment)
        };
        let (right, mut drawing) = (DETAILS_WIDTH * width, Drawing::new(width, 0.0));
        let left = width - right - GAP * em;
        let logo = self.logo.as_ref().map(|logo| logo.draw(setter, style.logo_height * em));
        let x = logo.as_ref().map_or(0.0, |logo| logo.width + GAP * em);
        logo.into_iter().for_each(|logo| drawing.place(0.0, 0.0, logo));
        let sender = |width, alignment| {
            let name_font = theme.body.bold(NAME_SCALE * em);
            let setting = Setting::new(theme.body.regular(ADDRESS_SCALE * em), width, alignment);
            parts::lines(setter, BlockKind::Paragraph, &self.sender, name_font, setting)
        };
        if !style.title_at_top {
            drawing.place(width / 2.0, 0.0, sender(width / 2.0, Alignment::Right));
        } else {
            // A wide logo leaves no room beside it.
            let (x, y) = if x < left / 3.0 { (x, 0.0) } else { (0.0, drawing.height + GAP * em) };
            drawing.place(x, y, sender(left - x, Alignment::Ragged));
            drawing.place(width - right, 0.0, title(right, Alignment::Right));
        }
        if style.ruled {
            let pen = Pen { color: theme.heading_color(), ..Pen::THIN.doubled() };
            parts::rule_off(&mut drawing, GAP * em, pen);
        }
        let top = drawing.height + style.space * em;
        let column = left / self.recipients.len() as f32;
        let [bold, regular] = [true, false].map(|bold| theme.body.font(em, bold, false));
        for (index, lines) in self.recipients.iter().enumerate() {
            let setting = Setting::new(regular, column - GAP * em, Alignment::Ragged);
            let block = parts::lines(setter, BlockKind::Paragraph, lines, bold, setting);
            drawing.place(index as f32 * column, top, block);
        }
        let padding = if style.panel { GAP * em } else { 0.0 };
        let inner = right - 2.0 * padding;
        let details = parts::pairs(setter, &self.details, [bold, regular], inner, DETAILS_GAP);
        let details = if style.panel { setter.panel(details, padding) } else { details };
        drawing.place(width - right, top, details);
        if !style.title_at_top {
            drawing.stack(0.0, style.space * em, title(width, Alignment::Ragged));
        }
        drawing
    }
}
