//! The formats that `convert` writes, one file each.

mod card;
mod chat;
mod coco;
mod csv;
mod ctdar;
mod doctags;
mod html;
mod icdar2013;
mod imagefolder;
mod latex;
mod markdown;
mod otsl;
mod parquet;
mod pubtabnet;
mod records;
mod voc;
mod webdataset;
mod xlsx;
mod yolo;

pub(super) use self::parquet::Shards;
pub(super) use self::xlsx::OpenWorkbook;
use super::target::Target;
use crate::registry::registry;

registry! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[derive(strum::Display, strum::EnumMessage, strum::IntoStaticStr, strum::VariantArray)]
    #[strum(serialize_all = "kebab-case")]
    pub(crate) enum OutputFormat: Target {
        Coco => coco::TARGET,
        Yolo => yolo::TARGET,
        /// PubTables-1M: detection, or with --crop, structure and words
        Voc => voc::TARGET,
        Pubtabnet => pubtabnet::TARGET,
        Otsl => otsl::TARGET,
        Html => html::TARGET,
        /// Each table's text, without images
        Csv => csv::TARGET,
        /// A workbook of each document's tables, without images
        Xlsx => xlsx::TARGET,
        /// Each table as a tabular
        Latex => latex::TARGET,
        /// Each page's text in reading order, also as conversations for fine-tuning
        Markdown => markdown::TARGET,
        /// The same in docling's DocTags, with boxes
        Doctags => doctags::TARGET,
        Icdar2013 => icdar2013::TARGET,
        Ctdar => ctdar::TARGET,
        /// For Hugging Face datasets
        Imagefolder => imagefolder::TARGET,
        Webdataset => webdataset::TARGET,
        /// Shards with the images inside and a dataset card, for Hugging Face datasets
        Parquet => parquet::TARGET,
        /// A tablesmith dataset
        Records => records::TARGET,
    }
}
