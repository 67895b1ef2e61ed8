//! Draws the rest of a page's spec, around its tables.

use super::furniture::{MarginalNotes, RunningHeads};
use super::prose::Prose;
use super::table::TableSpec;
use super::{FloatPosition, Floating, Look, PageSpec};
use crate::page::ColumnStyle;
use crate::synth::content::Sampler;
use crate::synth::drawing::Down;
use crate::synth::elements::AnyElement;
use crate::synth::elements::business_paper::BusinessPaper;
use crate::synth::elements::letterhead::{Letterhead, LetterheadStyle};
use crate::synth::elements::small_print::{SmallPrint, SmallPrintStyle};

impl PageSpec {
    pub(crate) fn sample(look: &Look, tables: Vec<TableSpec>, sampler: &mut Sampler) -> Self {
        let Look { page, sheet, body, theme, columns, corpus, .. } = look;
        let paper = tables.first().and_then(paper_of);
        let mentions = tables.iter().map(|table| table.caption.mentions.clone()).collect();
        // The stubs are what a chart beside the table would name. Unique words may stand only once.
        if sampler.unique.is_none() {
            sampler.background.labels.splice(..0, tables.iter().flat_map(TableSpec::stub_names));
        }
        let float = |item: TableSpec| Floating {
            position: float_position(look, item.style.position.down, sampler),
            item,
        };
        let tables = tables.into_iter().map(float).collect();
        let mut elements = Vec::new();
        for mut item in page.elements.sample(sampler) {
            if let Some(paper) = paper {
                item = on_paper(item, paper, sampler);
            }
            let suits_language = match &item {
                // A program runs from the left in any language, and cannot be mirrored with its page.
                AnyElement::Listing(_) => !corpus.right_to_left,
                AnyElement::VerticalText(text) => !text.is_empty(),
                _ => true,
            };
            if suits_language {
                let down = sampler.draw(&page.floats.placement);
                elements.push(Floating { item, position: float_position(look, down, sampler) });
            }
        }
        let has_formulas =
            elements.iter().any(|float| matches!(float.item, AnyElement::Formula(_)));
        let number = sampler.draw(&page.running_heads.number);
        Self {
            sheet: *sheet,
            body: *body,
            language: corpus.language(),
            right_to_left: corpus.right_to_left,
            running_heads: RunningHeads::sample(&page.running_heads, number, sampler),
            marginal_notes: (columns.style == ColumnStyle::Marginal)
                .then(|| MarginalNotes::sample(&page.marginal_notes, sampler)),
            prose: Prose::sample(look, mentions, has_formulas, sampler),
            theme: theme.clone(),
            columns: columns.clone(),
            tables,
            elements,
        }
    }
}

/// The line items of a profile's `accounts` suit whichever paper it chose, a receipt's too.
fn paper_of(table: &TableSpec) -> Option<BusinessPaper> {
    let paper = BusinessPaper::of_genre(table.content.genre.as_deref()?)?;
    (table.style.genre.is_some() || paper != BusinessPaper::Invoice).then_some(paper)
}

/// A letterhead or small print with the words of `paper`. Any other element stays as it is.
fn on_paper(element: AnyElement, paper: BusinessPaper, sampler: &mut Sampler) -> AnyElement {
    match element {
        AnyElement::Letterhead(head) if head.style.paper != paper => {
            Letterhead::in_style(LetterheadStyle { paper, ..head.style }, sampler).into()
        }
        AnyElement::SmallPrint(print) if print.style.paper != paper => {
            SmallPrint::in_style(SmallPrintStyle { paper, ..print.style }, sampler).into()
        }
        other => other,
    }
}

fn float_position(look: &Look, down: Down, sampler: &mut Sampler) -> FloatPosition {
    FloatPosition {
        down,
        gap: sampler.draw(&look.page.floats.gap) * look.theme.size,
        text_before: sampler.draw(&look.page.floats.text_before),
        // Both two and three columns divide this evenly.
        first_column: sampler.between(0..6),
    }
}
