//! The page record: ground truth, detector input and detector output in one type.

pub(crate) mod analysis;
mod bands;
mod bending;
mod block;
mod cell_text;
mod geometry;
mod homography;
mod hyphens;
mod ignored;
mod joining;
mod mesh;
mod reading;
mod record;
mod rotation;
mod row_roles;
#[cfg(test)]
mod samples;
mod scripts;
mod skew;
mod slots;
mod table;
mod table_text;
mod unread;
mod validate;
mod windows;

pub(crate) use bands::Bands;
pub(crate) use bending::in_hundredths;
pub(crate) use reading::{
    breaks_without_space, has_right_to_left, is_mostly_right_to_left, logical_order,
};
pub(crate) use rotation::Rotation;
pub(crate) use scripts::{
    is_subscript, is_superscript, raised_within, script_of, script_runs, split_mark, subscript,
    without_scripts,
};
pub(crate) use skew::Turn;
pub(crate) use windows::{Cut, MAX_WINDOW_LINES, WINDOW_LINES, Windows};

pub(crate) use analysis::cells::clear_grid_lines;
pub(crate) use analysis::lines::{group_into_lines, text_height};
pub use block::{Block, BlockKind, Role};
pub(crate) use cell_text::{least_confidence, letters_of};
pub(crate) use geometry::{Point, commonest, median, quantile, towards};
pub use geometry::{Polygon, Rect};
pub(crate) use homography::Homography;
pub(crate) use joining::{join_fills, join_horizontal_rules};
pub use mesh::Mesh;
pub use record::{ColumnStyle, Drawn, Fill, Page, Source, Word};
pub(crate) use record::{Unplaced, hex_color, parse_hex_color};
pub(crate) use slots::{MAX_GRID_SLOTS, Spanning};
pub use table::{Cell, CellValue, Continuation, Justification, Part, RowRole, StruckText, Table};
pub use unread::{Unread, UnreadKind};
