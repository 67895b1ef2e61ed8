//! wasserman

use super::{Parameter, Settings};
use crate::page::{Page, Table};

pub(super) const PARAMETERS: &[Parameter] = &[];

/// Tables without cells are decomposed by Wang's method afterwards.
pub(super) fn find_tables(_: &Page, _: &Settings) -> Vec<Table> {
    Vec::new()
}
