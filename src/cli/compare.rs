//! `tablesmith compare`.

use super::Console;
use crate::error::{Error, Result};

#[derive(clap::Args)]
pub(super) struct Arguments {}

pub(super) fn run(_: Arguments, _: &Console) -> Result<()> {
    Err(Error::usage("compare is not built yet"))
}
