//! The formats that `convert` writes.

mod card;
mod chat;
mod coco;
mod ctdar;
mod dewarping;
mod icdar2013;
mod imagefolder;
mod parquet;
mod pubtabnet;
mod records;
mod table_texts;
mod voc;
mod webdataset;
mod xlsx;
mod yolo;

use super::target::Target;
use crate::registry::registry;

registry! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub(crate) enum OutputFormat: Target {
        /// One JSON file of boxes for each split
        Coco => coco::TARGET,
        /// For Ultralytics: a text file of boxes for each image
        Yolo => yolo::TARGET,
        /// PASCAL VOC as in PubTables-1M: tables on pages or, with --crop, their structure
        Voc => voc::TARGET,
        /// Each table's image, with its HTML tokens and cell boxes
        Pubtabnet => pubtabnet::TARGET,
        /// Each table's image, with docling's OTSL tokens
        Otsl => table_texts::OTSL,
        /// Each table's image, with an HTML file
        Html => table_texts::HTML,
        /// Each table's text, without images
        Csv => table_texts::CSV,
        /// A workbook of each document's tables, without images
        Xlsx => xlsx::TARGET,
        /// Each table as a tabular
        Latex => table_texts::LATEX,
        /// Each page's text in reading order, also as conversations for fine-tuning
        Markdown => chat::MARKDOWN,
        /// The same in docling's DocTags, with boxes
        Doctags => chat::DOCTAGS,
        /// The ICDAR 2013 competition's PDF and XML files
        Icdar2013 => icdar2013::TARGET,
        /// The cTDaR 2019 competition's images and XML files
        Ctdar => ctdar::TARGET,
        /// Each photograph, with the map that flattens it as a NumPy array
        Dewarping => dewarping::TARGET,
        /// For Hugging Face datasets
        Imagefolder => imagefolder::TARGET,
        /// Tar shards of images and page records
        Webdataset => webdataset::TARGET,
        /// Shards with the images inside and a dataset card, for Hugging Face datasets
        Parquet => parquet::TARGET,
        /// A tablesmith dataset
        Records => records::TARGET,
    }
}
