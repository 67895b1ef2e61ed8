//! Column widths: each gets what its text wants, or gives way towards what it needs.

use super::super::drawing::Run;
use super::super::planner::Planner;
use super::cells::{Grid, PlannedCell};
use crate::page::Justification;
use crate::profile::{ContentKind, RuleStyle, Shading};
use crate::synth::text::breakable_pieces;

/// The narrowest gap between columns, in ems.
const MIN_GAP: f32 = 0.55;
/// The length, in ems, at which a turned heading is broken.
pub(super) const TURNED_LENGTH: f32 = 9.0;

pub(super) struct Columns {
    /// Grid lines.
    pub xs: Vec<f32>,
    /// Where text may lie in each column.
    pub text: Vec<(f32, f32)>,
    pub measures: Vec<Measure>,
}

/// The widths of one column's texts.
#[derive(Clone, Copy, Default)]
pub(super) struct Measure {
    /// Below this a word would stick out, or running text would be a word a line.
    least: f32,
    wanted: f32,
    /// With nothing wrapped.
    most: f32,
    /// Of the widest value that does not wrap.
    pub values: f32,
    /// Either side of the decimal mark.
    pub whole: f32,
    pub fraction: f32,
}

impl Columns {
    pub(super) fn span(&self, cell: &PlannedCell) -> (f32, f32) {
        (self.text[cell.columns.start].0, self.text[cell.columns.end - 1].1)
    }
}

impl Planner<'_> {
    /// What a cell's sign, mark and indent take from its width.
    pub(super) fn reserved_width(&self, grid: &Grid, cell: &PlannedCell, size: f32) -> f32 {
        let font = grid.font(cell, size);
        let mark =
            cell.mark.map_or(0.0, |mark| self.fonts.width(mark, Run::superscript("", font).font));
        mark + cell.indent * size
            + cell.sign.map_or(0.0, |sign| self.fonts.width(sign, font) + 0.5 * size)
    }

    /// A cell's width when broken wherever it can be, and when not at all.
    fn width_range(&self, grid: &Grid, cell: &PlannedCell, size: f32) -> (f32, f32) {
        let font = grid.font(cell, size);
        if cell.turned {
            let lines = cell.paragraphs.iter().map(|text| {
                self.wrap(text, font, TURNED_LENGTH * size, TURNED_LENGTH * size).len()
            });
            let width = 1.15 * size * lines.sum::<usize>() as f32;
            return (width, width);
        }
        let widest = |texts: &mut dyn Iterator<Item = &str>| {
            texts.map(|text| self.fonts.width(text.trim_end(), font)).fold(0.0, f32::max)
        };
        let most = widest(&mut cell.paragraphs.iter().map(String::as_str));
        let least = if cell.wraps {
            widest(&mut cell.paragraphs.iter().flat_map(|text| breakable_pieces(text)))
                + cell.hang * size
        } else {
            most
        };
        let reserved = self.reserved_width(grid, cell, size);
        (least.min(most) + reserved, most + reserved)
    }

    fn measure_columns(&self, grid: &Grid, size: f32) -> Vec<Measure> {
        let shape = &grid.shape;
        let mut measures =
            vec![
                Measure { least: size, wanted: size, most: size, ..Measure::default() };
                shape.columns
            ];
        let (label_width, header_lines) = (
            size * (8.0 + 12.0 * shape.habit("label width")),
            1.6 + 2.0 * shape.habit("header lines"),
        );
        for cell in
            grid.cells.iter().filter(|cell| cell.columns.len() == 1 && !cell.paragraphs.is_empty())
        {
            let (column, header) = (cell.columns.start, grid.is_header(cell));
            let (least, most) = self.width_range(grid, cell, size);
            let wanted = match () {
                _ if header && shape.wrapped_cells => most / header_lines,
                _ if !header && grid.kind_of(column) == ContentKind::Sentence => {
                    most.min((most * size * 4.0).sqrt().max(label_width))
                }
                _ if shape.wrapped_cells => most.min(label_width),
                _ => most,
            };
            let readable = if header { most / 5.0 } else { most.min((most * size).sqrt() * 1.5) };
            let measure = &mut measures[column];
            measure.least = measure.least.max(least).max(readable);
            measure.wanted = measure.wanted.max(wanted);
            measure.most = measure.most.max(most);
            if !cell.wraps {
                measure.values = measure.values.max(most);
            }
            if cell.justification == Justification::Decimal {
                let fraction = self.fonts.width(
                    grid.split_at_mark(&cell.paragraphs[0], column).1,
                    grid.font(cell, size),
                );
                let mark =
                    self.reserved_width(grid, &PlannedCell { sign: None, ..cell.clone() }, size);
                measure.whole = measure.whole.max(most - fraction - mark);
                measure.fraction = measure.fraction.max(fraction + mark);
                measure.values = measure.values.max(measure.whole + measure.fraction);
                measure.least = measure.least.max(measure.values);
            }
        }
        for cell in grid.cells.iter().filter(|cell| cell.columns.len() > 1) {
            let (least, most) = self.width_range(grid, cell, size);
            let gaps = MIN_GAP * size * (cell.columns.len() - 1) as f32;
            let spanned = &mut measures[cell.columns.clone()];
            widen(spanned, least - gaps, |measure| &mut measure.least);
            widen(spanned, if shape.wrapped_cells { most / 2.0 } else { most } - gaps, |measure| {
                &mut measure.wanted
            });
        }
        for measure in &mut measures {
            measure.wanted = measure.wanted.max(measure.least);
            measure.most = measure.most.max(measure.wanted);
        }
        measures
    }

    /// `None` if the table cannot be made as narrow as `width` at this type size.
    pub(super) fn fit_columns(&self, grid: &Grid, size: f32, width: f32) -> Option<Columns> {
        let (shape, measures) = (&grid.shape, self.measure_columns(grid, size));
        let sum = |part: fn(&Measure) -> f32| measures.iter().map(part).sum::<f32>();
        let (least, wanted) = (sum(|measure| measure.least), sum(|measure| measure.wanted));
        let enclosed = shape.has_upright_rules()
            || shape.rules == RuleStyle::Frame
            || shape.shading != Shading::None;
        let flush = !enclosed && shape.habit("flush") < 0.5;
        let edge = |gap: f32| {
            if flush { 0.15 * size } else { (gap / 2.0).min(0.7 * size).max(0.35 * size) }
        };
        let gaps = |gap: f32| gap * (shape.columns - 1) as f32 + 2.0 * edge(gap);

        let mut gap = shape.column_gap * size;
        let floor = if self.style.is_typed() { 2.0 * MIN_GAP } else { MIN_GAP } * size;
        while (least + wanted) / 2.0 + gaps(gap) > width && gap > floor {
            gap = (gap * 0.85).max(floor);
        }
        let room = width - gaps(gap);
        if room < least {
            return None;
        }
        let give = ((room - least) / (wanted - least).max(0.01)).min(1.0);
        let mut widths: Vec<f32> = measures
            .iter()
            .map(|measure| measure.least + give * (measure.wanted - measure.least))
            .collect();
        let spare = (shape.width * width - gaps(gap) - widths.iter().sum::<f32>()).max(0.0);
        stretch(grid, &measures, &mut widths, spare);

        let (mut xs, mut text, mut x) = (vec![0.0], Vec::new(), edge(gap));
        for width in widths {
            text.push((x, x + width));
            xs.push(x + width + if text.len() == shape.columns { edge(gap) } else { gap / 2.0 });
            x += width + gap;
        }
        Some(Columns { xs, text, measures })
    }
}

fn widen(measures: &mut [Measure], needed: f32, part: fn(&mut Measure) -> &mut f32) {
    let lacking = (needed - measures.iter_mut().map(|measure| *part(measure)).sum::<f32>())
        .max(0.0)
        / measures.len() as f32;
    measures.iter_mut().for_each(|measure| *part(measure) += lacking);
}

/// Shares out `spare` width: first to running text, then to the stub, to the narrow columns, at
/// random, or to all alike.
fn stretch(grid: &Grid, measures: &[Measure], widths: &mut [f32], mut spare: f32) {
    let hunger = |column: usize, width: f32| {
        if grid.kind_of(column) == ContentKind::Sentence {
            measures[column].most - width
        } else {
            0.0
        }
    };
    let total: f32 = widths.iter().enumerate().map(|(column, width)| hunger(column, *width)).sum();
    if total > 0.0 {
        let fed = spare.min(total);
        for (column, width) in widths.iter_mut().enumerate() {
            *width += fed * hunger(column, *width) / total;
        }
        spare -= fed;
    }
    if grid.shape.stub_columns() > 0 && (grid.shape.leaders || grid.shape.habit("wide stub") < 0.35)
    {
        widths[0] += 0.7 * spare;
        spare *= 0.3;
    }
    let widest = widths[1.min(widths.len() - 1)..].iter().copied().fold(0.0, f32::max);
    let even = ((widths.iter().sum::<f32>() + spare) / widths.len() as f32).max(widest);
    let claim = |(column, width): (usize, &f32)| match grid.shape.quirk("spare width") {
        ..0.25 => (even - width).max(0.01),
        ..0.45 => 0.1 + grid.shape.habit(&format!("column {column}")),
        _ => 1.0,
    };
    let claims: Vec<f32> = widths.iter().enumerate().map(claim).collect();
    let total: f32 = claims.iter().sum();
    widths.iter_mut().zip(claims).for_each(|(width, claim)| *width += spare * claim / total);
}
