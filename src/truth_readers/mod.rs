//! The readers of ground truth, one file for each format.
//!
//! `walk` goes through the files, and `input` lists the formats. A format of boxes parses a file into
//! `labels`, which finds each image through `images`, tells tables by `classes`, and builds grids with
//! `structure`. A format without boxes hands up a [`Document`], whose tables `placement` then finds.

mod boxes;
mod cells;
mod classes;
mod coco;
mod content;
mod ctdar;
mod cvat;
mod edgar;
mod html;
mod icdar2013;
pub(crate) mod images;
mod input;
mod labelme;
mod labels;
mod labelstudio;
pub(crate) mod notes;
mod origin;
mod pageless;
mod ppocrlabel;
mod pubtabnet;
mod reading;
mod recognise;
mod records;
mod steps;
mod structure;
mod tagged;
#[cfg(test)]
pub(crate) mod tests;
mod truth;
mod voc;
mod walk;
mod yolo;

pub(crate) use input::{InputFormat, holds_html};
pub(crate) use pageless::holds_only_tables;
pub(crate) use reading::Assumption;
pub(crate) use records::recognises as holds_records;
pub(crate) use truth::{Batch, Document, TablesToPlace, Truth};
pub(crate) use walk::{Documents, NO_TRUTH, TruthOptions, Walk};
