//! Which boxes an export holds.

use strum::{EnumMessage, IntoStaticStr, VariantArray};

/// Which box stands for a cell.
#[derive(Clone, Copy, Debug, PartialEq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Boxes {
    /// Around each cell's text; empty cells have none
    Text,
    /// Each cell's share of the table
    Grid,
}

/// The kinds of object that a format of boxes labels.
#[derive(Clone, Copy, Debug, PartialEq, EnumMessage, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Classes {
    /// One class, table
    Tables,
    /// table and cell
    Cells,
    /// PubTables-1M's six: table, column, row, column header, projected row header and spanning cell
    Structure,
    /// DocLayNet's eleven, of generated pages: Caption, Footnote, Formula, List-item, Page-footer,
    /// Page-header, Picture, Section-header, Table, Text and Title
    Layout,
    /// PubTables-1M's for whole pages: a table is the hull of its text.
    TextHulls,
}

/// Those that a user chooses from.
impl VariantArray for Classes {
    const VARIANTS: &[Self] = &[Self::Tables, Self::Cells, Self::Structure, Self::Layout];
}

impl Classes {
    pub(crate) fn names(self) -> &'static [&'static str] {
        match self {
            Self::Tables | Self::TextHulls => &["table"],
            Self::Layout => &[
                "Caption",
                "Footnote",
                "Formula",
                "List-item",
                "Page-footer",
                "Page-header",
                "Picture",
                "Section-header",
                "Table",
                "Text",
                "Title",
            ],
            Self::Cells => &["table", "cell"],
            Self::Structure => &[
                "table",
                "table column",
                "table row",
                "table column header",
                "table projected row header",
                "table spanning cell",
            ],
        }
    }
}
