//! cTDaR 2019: tables and cells as polygons in pixels.

use std::ops::Range;
use std::path::Path;

use roxmltree::Node;

use super::cells::{MAX_INDEX, without_overlaps};
use super::classes::Class;
use super::images::ImageName;
use super::labels::{Labels, hull_of_listed};
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_image;
use crate::error::{Result, Warning};
use crate::files::xml;
use crate::page::{Cell, Rect, Table};

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(vec![read(path, reading)], path, reading) };

fn recognise(file: &Candidate) -> Verdict {
    let is_regions =
        file.has_tag("<region") || file.path.to_string_lossy().to_lowercase().ends_with("-reg.xml");
    (file.has_tag("<document") && !is_regions).into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Labels> {
    let text = reading.text(path)?;
    let document = xml::parse(&text)?;
    let name = xml::text(document.root_element(), "filename");
    let mut labels = Labels::new(ImageName::own(name), None, None);
    for (node, number) in xml::children(document.root_element(), "table").zip(1..) {
        let mut repairs = Vec::new();
        labels.objects.push((Class::Table, read_table(node, &mut repairs)?));
        for repair in repairs {
            reading.warnings.push(repair.at(format!("table {number}")).in_file(path));
        }
    }
    Ok(labels)
}

fn hull(node: Node) -> Result<Rect> {
    let points = xml::children(node, "Coords").next().and_then(|coords| coords.attribute("points"));
    points
        .and_then(hull_of_listed)
        .ok_or_else(|| xml::fault(node, "Coords must list points as x,y x,y"))
}

fn read_table(node: Node, repairs: &mut Vec<Warning>) -> Result<Table> {
    let nodes: Vec<Node> = xml::children(node, "cell").collect();
    let boxes: Vec<Rect> = nodes.iter().map(|&cell| hull(cell)).collect::<Result<_>>()?;
    let from_boxes = nodes.first().is_some_and(|cell| !cell.has_attribute("start-row"));
    let lanes = from_boxes.then(|| slots_of(&boxes));
    let mut cells = Vec::new();
    for (index, (&cell, &bounds)) in nodes.iter().zip(&boxes).enumerate() {
        let stated = |start, end| {
            let first: usize = xml::number(cell, start)?;
            let last = if cell.has_attribute(end) { xml::number(cell, end)? } else { first };
            if first <= last && last <= MAX_INDEX {
                Ok(first..last + 1)
            } else {
                Err(xml::fault(cell, format!("{end} must lie from {start} to {MAX_INDEX}")))
            }
        };
        let [rows, columns] = match &lanes {
            Some([rows, columns]) => [rows[index].clone(), columns[index].clone()],
            None => [stated("start-row", "end-row")?, stated("start-col", "end-col")?],
        };
        let content = xml::children(cell, "content").next();
        let text = content.map(|content| content.text().unwrap_or_default().to_owned());
        let bounds = Some(bounds).filter(|_| text.as_deref() != Some(""));
        cells.push(Cell { text, bounds, ..Cell::over(rows, columns) });
    }
    Table::from_cells(hull(node)?, without_overlaps(cells, repairs))
}

/// Rows and columns for cells that have only boxes: the fewest lines that part every cell from those
/// under it and beside it, and that give each its own slots.
fn slots_of(boxes: &[Rect]) -> [Vec<Range<usize>>; 2] {
    let cores = boxes.iter().map(|area| area.grown(-0.25 * area.width().min(area.height())));
    let views: [Vec<Rect>; 2] =
        [cores.clone().collect(), cores.map(|core| core.transposed()).collect()];
    let mut gaps = views.each_ref().map(|cores| {
        let gap_under = |upper: &Rect| {
            let under =
                cores.iter().filter(|lower| lower.y0 > upper.y1 && lower.overlap_x(upper) > 0.0);
            Some((upper.y1, under.map(|lower| lower.y0).reduce(f32::min)?))
        };
        cores.iter().filter_map(gap_under).collect::<Vec<_>>()
    });
    let first = [0, 1].map(|axis| lanes(&views[axis], &gaps[axis]));
    // A heading that lies off its values has nothing under it, and shares a slot with the first.
    for (a, b) in (0..boxes.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        if first.iter().all(|lanes| lanes[a].start < lanes[b].end && lanes[b].start < lanes[a].end)
            && let Some(axis) = (0..2).find(|&axis| views[axis][a].overlap_y(&views[axis][b]) < 0.0)
        {
            let (a, b) = (views[axis][a], views[axis][b]);
            gaps[axis].push((a.y1.min(b.y1), a.y0.max(b.y0)));
        }
    }
    [0, 1].map(|axis| lanes(&views[axis], &gaps[axis]))
}

/// The rows of `cores` between the fewest lines of which one lies in each of `gaps`.
fn lanes(cores: &[Rect], gaps: &[(f32, f32)]) -> Vec<Range<usize>> {
    let mut gaps = gaps.to_vec();
    gaps.sort_by(|a, b| a.1.total_cmp(&b.1));
    gaps.dedup_by(|next, kept| next.0 < kept.1);
    let slot = |y: f32| gaps.partition_point(|gap| gap.1 <= y);
    cores.iter().map(|core| slot(core.y0)..slot(core.y1) + 1).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_heading_that_lies_off_its_values_keeps_a_row_of_its_own() {
        let boxes = [(0.0, 0.0), (30.0, 20.0), (30.0, 40.0)]
            .map(|(x, y)| Rect::new(x, y, x + 20.0, y + 10.0));
        assert_eq!(slots_of(&boxes)[0], [0..1, 1..2, 2..3]);
    }
}
