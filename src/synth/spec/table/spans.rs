//! Same ink, same label: whether a cell spans the blank slots beside it.
//!
//! Where rules would run between the slots, the style decides, and the rules then show it by
//! stopping. Elsewhere nothing on the page could show it, and the profile's convention decides.

use std::ops::Range;

use super::style::TableStyle;
use crate::synth::drawing::Down;
use crate::synth::profile::{Shading, SpanShape};

impl TableStyle {
    /// A centred heading spans whatever the convention, since its position shows that.
    pub(super) fn sections_span(&self) -> bool {
        self.body.centered_sections
            || if self.rules.crosses_body() {
                self.rules.open_sections
            } else {
                self.spans.sections
            }
    }

    /// Whether a heading with several header rows to itself spans them, as one centred on them does.
    pub(super) fn headings_span(&self) -> bool {
        if self.rules.parts_header_rows() {
            self.structure.header_spans
        } else {
            self.spans.headings || self.header.tall_alignment == Down::Middle
        }
    }

    /// Those of several header `rows` that a heading takes, if it has them all to itself.
    pub(super) fn rows_of_heading(&self, rows: Range<usize>) -> Range<usize> {
        match self.header.tall_alignment {
            _ if self.headings_span() => rows,
            Down::Top => rows.start..rows.start + 1,
            Down::Middle | Down::Bottom => rows.end - 1..rows.end,
        }
    }

    pub(super) fn corner_spans(&self) -> bool {
        if self.rules.parts_header_rows() { self.rules.open_corner } else { self.spans.corner }
    }

    /// Whether a stub spans the rows of its group. Stripes show that as rules do, and so does centring.
    pub(super) fn stubs_span(&self) -> bool {
        self.rules.has_row_rules()
            || self.shading.style == Shading::Stripes
            || self.body.centered_groups
            || self.spans.stubs
    }

    /// The rows and columns of a body span. Text that is centred on three unruled slots looks just
    /// like text in the middle one, so such a span covers two, whose dividing line it then lies on.
    pub(super) fn slots_of(&self, shape: SpanShape) -> (usize, usize) {
        match shape {
            SpanShape::ThreeAcross if self.rules.parts_body_columns() => (1, 3),
            SpanShape::ThreeDown if self.rules.has_row_rules() => (3, 1),
            SpanShape::TwoAcross | SpanShape::ThreeAcross => (1, 2),
            SpanShape::TwoDown | SpanShape::ThreeDown => (2, 1),
            SpanShape::Square => (2, 2),
            SpanShape::AllValues => (1, self.structure.columns),
        }
    }
}
