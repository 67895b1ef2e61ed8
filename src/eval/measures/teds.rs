//! Tree edit distance similarity of tables as HTML (Zhong, ShafieiBavani and Jimeno Yepes 2020),
//! by Zhang and Shasha's algorithm.

use std::ops::{AddAssign, Range};

use ndarray::Array2;
use serde_json::json;

use super::assignment::pair_by_overlap;
use super::cell_texts::{cell_texts, has_text};
use super::{Figures, MAX_CELL_PAIRS, has_cells, share};
use crate::page::{Page, Table};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Full,
    Structure,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Counts {
    truth: usize,
    found: usize,
    paired: usize,
    similarity: f64,
}

#[derive(PartialEq)]
enum Tag {
    Table,
    Head,
    Body,
    Row,
    Cell { row_span: usize, column_span: usize },
}

/// A node of a tree that is listed children first.
#[derive(PartialEq)]
struct Node {
    tag: Tag,
    text: String,
    /// Where its subtree starts in the list.
    first: usize,
}

pub(super) fn count(kind: Kind, truth: &Page, found: &Page) -> Option<Counts> {
    if !has_cells(truth) || (kind == Kind::Full && !has_text(truth)) {
        return None;
    }
    let mut pairs = pair_by_overlap(truth, found);
    // Recognisers that write HTML give no box.
    if let ([true_table], [found_table], []) = (&*truth.tables, &*found.tables, &*pairs)
        && true_table.bounds.area().min(found_table.bounds.area()) == 0.0
    {
        pairs.push((0, 0, 0.0));
    }
    let mut similarity = 0.0;
    for &(true_index, found_index, _) in &pairs {
        let tables = [&truth.tables[true_index], &found.tables[found_index]];
        let sections = tables.iter().all(|table| table.header_rows.is_some());
        let [true_tree, found_tree] = tables.map(|table| {
            let texts = if kind == Kind::Full { cell_texts(table, truth) } else { Vec::new() };
            tree_of(table, &texts, sections)
        });
        let size = true_tree.len().max(found_tree.len());
        similarity += 1.0 - share(f64::from(edit_distance(&true_tree, &found_tree)?), size);
    }
    let (truth, found) = (truth.tables.len(), found.tables.len());
    Some(Counts { truth, found, paired: pairs.len(), similarity })
}

/// Of two tables as rows of cells, with these texts or none. The `table` element is not counted.
pub(super) fn plain_similarity(tables: [&Table; 2], texts: [&[String]; 2]) -> Option<f64> {
    let [a, b] = [0, 1].map(|side| tree_of(tables[side], texts[side], false));
    Some((1.0 - share(f64::from(edit_distance(&a, &b)?), a.len().max(b.len()) - 1)).max(0.0))
}

/// `sections` puts the rows under `thead` and `tbody`.
fn tree_of(table: &Table, texts: &[String], sections: bool) -> Vec<Node> {
    let mut order: Vec<usize> = (0..table.cells.len()).collect();
    order.sort_by_key(|&index| (table.cells[index].row, table.cells[index].column));
    let mut order = order.into_iter().peekable();
    let parent = |tag, first| Node { tag, text: String::new(), first };
    let header_rows = table.header_rows.unwrap_or(0).min(table.rows);
    let mut nodes = Vec::new();
    for (section, rows) in [(Tag::Head, 0..header_rows), (Tag::Body, header_rows..table.rows)] {
        let section_start = nodes.len();
        for row in rows {
            let row_start = nodes.len();
            while let Some(index) = order.next_if(|&index| table.cells[index].row == row) {
                let cell = &table.cells[index];
                nodes.push(Node {
                    tag: Tag::Cell { row_span: cell.row_span, column_span: cell.column_span },
                    text: texts.get(index).cloned().unwrap_or_default(),
                    first: nodes.len(),
                });
            }
            nodes.push(parent(Tag::Row, row_start));
        }
        if sections && nodes.len() > section_start {
            nodes.push(parent(section, section_start));
        }
    }
    nodes.push(parent(Tag::Table, 0));
    nodes
}

/// None if the trees are too large to compare.
fn edit_distance(a: &[Node], b: &[Node]) -> Option<f32> {
    if a == b {
        return Some(0.0);
    }
    let cells = |tree: &[Node]| {
        tree.iter().filter(|node| matches!(node.tag, Tag::Cell { .. })).count().max(tree.len() / 2)
    };
    if cells(a).saturating_mul(cells(b)) > MAX_CELL_PAIRS {
        return None;
    }
    let mut trees = Array2::<f32>::zeros((a.len(), b.len()));
    let mut forests = Array2::<f32>::zeros((a.len() + 1, b.len() + 1));
    let b_subtrees = key_subtrees(b);
    for a_nodes in key_subtrees(a) {
        for b_nodes in &b_subtrees {
            (0..=a_nodes.len()).for_each(|x| forests[[x, 0]] = x as f32);
            (0..=b_nodes.len()).for_each(|y| forests[[0, y]] = y as f32);
            for (x, i) in a_nodes.clone().enumerate() {
                for (y, j) in b_nodes.clone().enumerate() {
                    let before = (a[i].first - a_nodes.start, b[j].first - b_nodes.start);
                    let removal = forests[[x, y + 1]].min(forests[[x + 1, y]]) + 1.0;
                    forests[[x + 1, y + 1]] = if before == (0, 0) {
                        trees[[i, j]] = removal.min(forests[[x, y]] + rename_cost(&a[i], &b[j]));
                        trees[[i, j]]
                    } else {
                        removal.min(forests[before] + trees[[i, j]])
                    };
                }
            }
        }
    }
    trees.last().copied()
}

/// The largest subtree that starts at each leaf, inner ones first.
fn key_subtrees(tree: &[Node]) -> Vec<Range<usize>> {
    let mut root_of = vec![0; tree.len()];
    tree.iter().enumerate().for_each(|(index, node)| root_of[node.first] = index);
    let roots = (0..tree.len()).filter(|&index| root_of[tree[index].first] == index);
    roots.map(|root| tree[root].first..root + 1).collect()
}

fn rename_cost(a: &Node, b: &Node) -> f32 {
    if a.tag != b.tag {
        1.0
    } else if a.text == b.text {
        0.0
    } else {
        1.0 - strsim::normalized_levenshtein(&a.text, &b.text) as f32
    }
}

impl Counts {
    pub(super) fn figures(&self) -> Figures {
        let Self { truth, found, paired, similarity } = *self;
        let (of_true, of_paired) = (share(similarity, truth), share(similarity, paired));
        Figures {
            score: (truth > 0).then(|| share(similarity, truth + found - paired)),
            text: format!(
                "mean {of_true:.4} over {truth} true tables, {of_paired:.4} over the {paired} \
                 found; {} false tables",
                found - paired
            ),
            json: json!({
                "truth": truth, "found": found, "paired": paired,
                "mean_of_true": of_true, "mean_of_paired": of_paired,
            }),
        }
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.truth += other.truth;
        self.found += other.found;
        self.paired += other.paired;
        self.similarity += other.similarity;
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{assert_near, page_of};
    use super::*;
    use crate::page::Rect;

    fn score(kind: Kind, truth: &Page, found: &Page) -> f64 {
        count(kind, truth, found).unwrap().figures().score.unwrap()
    }

    #[test]
    fn text_costs_its_share_of_a_node_and_a_span_a_whole_one() {
        let truth = page_of(&["abcd|b", "c|d"]);
        let misread = page_of(&["abcx|b", "c|d"]);
        assert_near(score(Kind::Full, &truth, &misread), 1.0 - 0.25 / 7.0);
        assert_near(score(Kind::Structure, &truth, &misread), 1.0);
        assert_near(score(Kind::Structure, &truth, &page_of(&["a|<", "c|d"])), 1.0 - 2.0 / 7.0);
    }

    #[test]
    fn cells_can_move_between_rows() {
        // Two rows are deleted and one inserted; the cells stay.
        let (truth, found) = (page_of(&["a|b", "c|d"]), page_of(&["a|b|c|d"]));
        assert_near(score(Kind::Full, &truth, &found), 1.0 - 3.0 / 7.0);
    }

    #[test]
    fn sections_count_only_when_both_sides_know_them() {
        let (mut truth, mut found) = (page_of(&["a|b", "c|d"]), page_of(&["a|b", "c|d"]));
        truth.tables[0].header_rows = Some(1);
        found.tables[0].bounds = Rect::default();
        assert_near(score(Kind::Full, &truth, &found), 1.0);
        found.tables[0].header_rows = Some(0);
        assert_near(score(Kind::Full, &truth, &found), 1.0 - 3.0 / 9.0);
    }
}
