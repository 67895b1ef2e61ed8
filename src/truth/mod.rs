//! Labelled pages for the rest of the program: read, placed on their pages, grouped and set aside.

mod groups;
pub(crate) mod spool;

pub(crate) use groups::{Groups, Ties};
pub(crate) use spool::{Spool, Ticket};

pub(crate) use crate::truth_readers::{
    Assumption, Documents, InputFormat, NO_TRUTH, Truth, TruthOptions, holds_html, holds_records,
    read_truth,
};
