//! The OASIS exchange model of tables, whose entries name the columns that they span.

use std::collections::HashMap;
use std::ops::Range;

use roxmltree::Node;

use super::markup::cell_of;
use crate::error::Result;
use crate::files::xml::{children, fault};
use crate::page::Table;
use crate::table_readers::cells::{check_size, table_of};
use crate::table_readers::indents::rank_indents;
use crate::table_readers::row_spans::RowSpans;

/// Each `tgroup` goes on under the one before.
pub(super) fn read(table: Node) -> Result<Table> {
    let mut grid = RowSpans::new();
    let (mut row, mut header_rows) = (0, 0);
    for group in children(table, "tgroup") {
        let names = column_names(group)?;
        for name in ["thead", "tbody", "tfoot"] {
            let lines: Vec<Node> =
                children(group, name).flat_map(|part| children(part, "row")).collect();
            let end = row + lines.len();
            if name == "thead" && row == 0 {
                header_rows = end;
            }
            for line in lines {
                add_row(line, row..end, &names, &mut grid)?;
                row += 1;
            }
        }
    }
    let header_rows = (header_rows > 0).then_some(header_rows);
    let mut table = Table { header_rows, ..table_of(grid.cells)? };
    rank_indents(&mut table);
    Ok(table)
}

/// The columns that each `colspec` and `spanspec` names.
type Names<'a> = HashMap<&'a str, Range<usize>>;

fn column_names<'a>(group: Node<'a, 'a>) -> Result<Names<'a>> {
    let (mut names, mut number) = (Names::new(), 0);
    for column in children(group, "colspec") {
        number = whole_number(column, "colnum").filter(|given| *given > 0).unwrap_or(number + 1);
        check_size(1, number)?;
        names.extend(column.attribute("colname").map(|name| (name, number - 1..number)));
    }
    for span in children(group, "spanspec") {
        if let (Some(name), Some(columns)) = (span.attribute("spanname"), named(span, &names)?) {
            names.insert(name, columns);
        }
    }
    Ok(names)
}

fn whole_number(node: Node, attribute: &str) -> Option<usize> {
    node.attribute(attribute)?.trim().parse().ok()
}

/// The columns that `node` names, if it names any.
fn named(node: Node, names: &Names) -> Result<Option<Range<usize>>> {
    let starts = ["namest", "spanname", "colname"];
    let Some(first) = starts.into_iter().find_map(|name| node.attribute(name)) else {
        return Ok(None);
    };
    let columns = |name: &str| {
        names.get(name).ok_or_else(|| fault(node, format!("no colspec is named {name:?}")))
    };
    let last = columns(node.attribute("nameend").unwrap_or(first))?;
    let first = columns(first)?;
    Ok(Some(first.start..last.end.max(first.end)))
}

/// `rows` are those from this one to the last of its part, beyond which no entry reaches.
fn add_row(line: Node, rows: Range<usize>, names: &Names, grid: &mut RowSpans) -> Result<()> {
    let mut next = 0;
    for entry in children(line, "entry") {
        let columns = named(entry, names)?.unwrap_or(next..next + 1);
        let start = grid.next_free(rows.start, columns.start);
        next = columns.end.max(start + 1);
        let more_rows = whole_number(entry, "morerows").unwrap_or(0).min(rows.len() - 1);
        grid.add(rows.start..rows.start + 1 + more_rows, start..next, cell_of(entry))?;
    }
    Ok(())
}
