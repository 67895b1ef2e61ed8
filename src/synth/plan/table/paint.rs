//! Paints a laid-out table: fills, then rules, then each cell's text behind its mark.

use super::super::drawing::{Anchor, BLACK, Color, Drawing, Run, Shape, TableLabels, WHITE, tint};
use super::super::planner::Planner;
use super::Layout;
use super::cells::{Grid, PlannedCell, RowKind};
use super::heights::Line;
use crate::page::{Cell, Justification, Rect};
use crate::profile::{ContentKind, Down, Shading};

/// From the top of a line to its baseline, in ems.
const ASCENT: f32 = 0.77;

impl Planner<'_> {
    pub(super) fn paint_table(&mut self, grid: &Grid, layout: &Layout) -> Drawing {
        let (xs, ys) = (&layout.columns.xs, &layout.rows.ys);
        let mut drawing = Drawing::new(xs[grid.shape.columns], layout.rows.height());
        let labels = TableLabels {
            xs: xs.clone(),
            ys: ys.clone(),
            header_rows: grid.shape.header_rows(),
            stub_columns: grid.shape.stub_columns(),
            cells: grid.cells.iter().map(label).collect(),
        };
        drawing.add(0.0, 0.0, Shape::Table(Box::new(labels)));
        let shades = self.shades(grid);
        paint_fills(grid, layout, &shades, self.style.accent, &mut drawing);
        self.paint_rules(grid, layout, &mut drawing);
        for (index, cell) in
            grid.cells.iter().enumerate().filter(|(_, cell)| !cell.paragraphs.is_empty())
        {
            drawing.add(0.0, 0.0, Shape::Cell(index));
            let color = match shades[index] {
                Some(shade) if shade == self.style.accent => WHITE,
                None if grid.is_header(cell) && grid.shape.habit("coloured headings") < 0.3 => {
                    self.style.heading_color()
                }
                _ => BLACK,
            };
            self.paint_cell(grid, layout, index, color, &mut drawing);
        }
        drawing
    }

    /// Each cell's fill. The accent colour itself carries white text.
    fn shades(&mut self, grid: &Grid) -> Vec<Option<Color>> {
        let (shape, accent) = (&grid.shape, self.style.accent);
        let (light, medium) = (
            tint(accent, 0.82 + 0.1 * shape.habit("tint")),
            tint(accent, 0.68 + 0.15 * shape.habit("tint")),
        );
        let headed = shape.habit("shaded header");
        let (column, scattered) = (self.between(0..shape.columns), self.chance(0.3));
        let shade = |cell: &PlannedCell| {
            let row = cell.rows.start;
            let header = row < shape.header_rows().max(1);
            let marked = matches!(grid.row_kinds[row], RowKind::Section | RowKind::Total)
                && shape.habit("shaded sections") < 0.5;
            match shape.shading {
                Shading::None => None,
                Shading::DarkHeader if header => Some(accent),
                Shading::Header if header => Some(medium),
                Shading::Header | Shading::DarkHeader => marked.then_some(light),
                Shading::Stripes | Shading::Full if header && headed < 0.6 => {
                    Some(if headed < 0.3 { accent } else { medium })
                }
                Shading::Stripes => (!header
                    && (row - shape.header_rows()).is_multiple_of(2)
                    && cell.rows.len() == 1)
                    .then_some(light),
                Shading::Column if scattered => (!header && self.chance(0.2)).then_some(medium),
                Shading::Column => (cell.columns == (column..column + 1)).then_some(light),
                Shading::Full => marked.then_some(medium),
            }
        };
        grid.cells.iter().map(shade).collect()
    }

    fn paint_cell(
        &self,
        grid: &Grid,
        layout: &Layout,
        index: usize,
        color: Color,
        drawing: &mut Drawing,
    ) {
        let (cell, lines, size) = (&grid.cells[index], &layout.rows.lines[index], layout.size);
        let (font, leading) = (grid.font(cell, size), layout.rows.leading);
        let (left, right) = text_span(grid, layout, cell);
        let (top, bottom) =
            (layout.rows.text[cell.rows.start].0, layout.rows.text[cell.rows.end - 1].1);
        let extent = size + leading * (lines.len() - 1) as f32;
        if cell.turned {
            for (number, line) in lines.iter().enumerate() {
                let x = (left + right - extent) / 2.0 + ASCENT * size + leading * number as f32;
                drawing.runs(
                    x,
                    bottom - 0.15 * size,
                    Anchor::Up,
                    vec![Run::new(&line.text, font)],
                    color,
                );
            }
            return;
        }
        let slack = bottom - top - extent;
        let first = top
            + ASCENT * size
            + match cell.vertical {
                Down::Top => 0.0,
                Down::Middle => slack / 2.0,
                Down::Bottom => slack,
            };
        if let Some(sign) = cell.sign {
            drawing.runs(left, first, Anchor::Left, vec![Run::new(sign, font)], color);
        }
        for (number, Line { text, continues }) in lines.iter().enumerate() {
            let (baseline, last) = (first + leading * number as f32, number + 1 == lines.len());
            let mark = cell.mark.filter(|_| last).map(|mark| Run::superscript(mark, font));
            let with_mark =
                |text: &str| [Run::new(text, font)].into_iter().chain(mark.clone()).collect();
            let start = left + size * (cell.indent + if *continues { cell.hang } else { 0.0 });
            let column = cell.columns.start;
            let (x, anchor, text) = match cell.justification {
                Justification::Decimal => {
                    let (whole, fraction) = grid.split_at_mark(text, column);
                    let x = right - layout.columns.measures[column].fraction;
                    drawing.runs(x, baseline, Anchor::Right, vec![Run::new(whole, font)], color);
                    (x, Anchor::Left, fraction)
                }
                Justification::Right => (right, Anchor::Right, text.as_str()),
                Justification::Center => (
                    (left + right + cell.sign.map_or(0.0, |_| size)) / 2.0,
                    Anchor::Center,
                    text.as_str(),
                ),
                Justification::Left => {
                    let goes_on = lines.get(number + 1).is_some_and(|next| next.continues);
                    let justified = goes_on
                        && grid.kind_of(column) == ContentKind::Sentence
                        && text.matches(' ').count() > 2
                        && grid.shape.habit("justified") < 0.2;
                    (
                        start,
                        if justified { Anchor::Justify(right - start) } else { Anchor::Left },
                        text.as_str(),
                    )
                }
            };
            drawing.runs(x, baseline, anchor, with_mark(text), color);
            let leads = grid.shape.leaders
                && cell.columns.end == grid.shape.stub_columns()
                && cell.justification == Justification::Left;
            if leads
                && last
                && !matches!(grid.row_kinds[cell.rows.start], RowKind::Header | RowKind::Section)
            {
                let end = left
                    + self.reserved_width(grid, cell, size)
                    + cell.hang * size
                    + self.fonts.width(text, font);
                let dot = Run::new(".", grid.family.regular(size));
                let pitch = self.fonts.width(".", dot.font)
                    * if grid.shape.habit("spaced leaders") < 0.5 { 2.0 } else { 1.0 };
                drawing.leader(end + 0.3 * size, right, baseline, pitch, dot, color);
            }
        }
    }
}

/// Where a cell's text may lie. Aligned numbers often stand as a block in the middle of a wide column.
fn text_span(grid: &Grid, layout: &Layout, cell: &PlannedCell) -> (f32, f32) {
    let (left, right) = layout.columns.span(cell);
    let aligned =
        matches!(cell.justification, Justification::Right | Justification::Decimal) && !cell.wraps;
    let centered =
        grid.shape.habit("block numbers") < 0.35 || cell.justification == Justification::Decimal;
    let inset = if aligned && centered {
        (right - left - layout.columns.measures[cell.columns.start].values).max(0.0) / 2.0
    } else {
        0.0
    };
    (left + inset, right - inset)
}

/// Neighbours in a row that share a colour share a fill.
fn paint_fills(
    grid: &Grid,
    layout: &Layout,
    shades: &[Option<Color>],
    accent: Color,
    drawing: &mut Drawing,
) {
    let (xs, ys) = (&layout.columns.xs, &layout.rows.ys);
    if grid.shape.shading == Shading::Full {
        drawing.fill(
            Rect::new(0.0, 0.0, drawing.width, drawing.height).grown(1.0),
            tint(accent, 0.88),
        );
    }
    let area = |cell: &PlannedCell| {
        Rect::new(
            xs[cell.columns.start],
            ys[cell.rows.start],
            xs[cell.columns.end],
            ys[cell.rows.end],
        )
    };
    let mut fills: Vec<(Rect, Color)> = grid
        .cells
        .iter()
        .zip(shades)
        .filter_map(|(cell, shade)| Some((area(cell), (*shade)?)))
        .collect();
    fills.sort_by(|(a, _), (b, _)| a.y0.total_cmp(&b.y0).then(a.x0.total_cmp(&b.x0)));
    fills.dedup_by(|(next, next_color), (kept, color)| {
        let joins =
            next_color == color && (next.x0, next.y0, next.y1) == (kept.x1, kept.y0, kept.y1);
        if joins {
            kept.x1 = next.x1;
        }
        joins
    });
    fills.into_iter().for_each(|(area, color)| drawing.fill(area, color));
}

fn label(cell: &PlannedCell) -> Cell {
    let parts: Vec<&str> = cell
        .sign
        .filter(|_| !cell.paragraphs.is_empty())
        .into_iter()
        .chain(cell.paragraphs.iter().map(String::as_str))
        .collect();
    Cell {
        row_span: cell.rows.len(),
        column_span: cell.columns.len(),
        text: Some(parts.join(" ") + cell.mark.unwrap_or_default()),
        justification: Some(cell.justification),
        ..Cell::empty(cell.rows.start, cell.columns.start)
    }
}
