//! What `convert` can be asked for.

use super::SPLITS;
use super::objects::Classes;
use super::targets::OutputFormat;
use crate::error::{Error, Warning};
use crate::files::Images;

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum Boxes {
    /// Around each cell's text; empty cells have none
    Text,
    /// Each cell's share of the table
    Grid,
}

#[derive(Clone, Debug, clap::Args)]
pub(crate) struct ExportOptions {
    /// The format to write
    #[arg(long, value_enum, default_value = "coco", value_name = "FORMAT")]
    pub to: OutputFormat,
    /// The classes of coco, yolo and voc [default: cells; for voc, tables, or with --crop structure]
    #[arg(long, value_enum)]
    pub classes: Option<Classes>,
    /// Write each table as an image of its own (pubtabnet, otsl, html and latex always do)
    #[arg(long)]
    pub crop: bool,
    /// Pixels around a crop: a number, or a range such as 5-30 to draw each side from [default: 10]
    #[arg(long, value_parser = parse_padding)]
    padding: Option<(u16, u16)>,
    /// Which box a cell gets [default: text]
    #[arg(long, value_enum)]
    boxes: Option<Boxes>,
    /// The images' format (voc and icdar2013 always have JPEG) [default: png, but pages that were generated as JPEG stay so]
    #[arg(long, value_enum)]
    pub images: Option<Images>,
    /// Weights of train, val and test, such as 80,10,10. A document's pages stay together
    #[arg(long, default_value = "1,0,0", value_parser = parse_split)]
    pub split: [f32; 3],
    /// Seeds the split and the padding
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
}

impl ExportOptions {
    pub(super) fn check(&self) -> crate::Result<()> {
        if self.classes.is_some() && self.to.definition().classes.is_none() {
            return Err(Error::usage("this format has no classes to choose from")
                .hint("leave --classes out, or write coco, yolo or voc"));
        }
        if self.classes == Some(Classes::Layout) && self.crop {
            return Err(Error::usage("the classes of layout are for whole pages")
                .hint("leave --crop out, or choose --classes structure"));
        }
        Ok(())
    }

    /// A warning for each option that is given and changes nothing.
    pub(crate) fn unused(&self) -> Vec<Warning> {
        let target = self.to.definition();
        let has_cell_boxes = match target.classes {
            Some(_) => self.classes(self.crop) == Classes::Cells,
            None => target.boxes_cells,
        };
        let cases = [
            (self.padding.is_some() && !self.crops(), "--padding", "add --crop, or leave it out"),
            (
                self.boxes.is_some() && !has_cell_boxes,
                "--boxes",
                "it is for pubtabnet, ctdar and --classes cells",
            ),
            (
                self.images == Some(Images::Png) && target.needs_jpeg,
                "--images png",
                "this format always has JPEG",
            ),
        ];
        let warning = |(_, option, hint)| Error::new(format!("{option} has no effect")).hint(hint);
        cases.into_iter().filter(|(is_unused, ..)| *is_unused).map(warning).collect()
    }

    /// Whether each table becomes an image of its own.
    pub(super) fn crops(&self) -> bool {
        self.crop || self.to.definition().needs_cells
    }

    /// The least and the most.
    pub(super) fn padding(&self) -> (u16, u16) {
        self.padding.unwrap_or((10, 10))
    }

    pub(super) fn boxes(&self) -> Boxes {
        self.boxes.unwrap_or(Boxes::Text)
    }

    pub(super) fn classes(&self, is_crop: bool) -> Classes {
        match self.to.definition().classes {
            // PubTables-1M labels structure on crops alone.
            Some(Classes::Structure) if !is_crop => self.classes.unwrap_or(Classes::TextHulls),
            usual => self.classes.or(usual).unwrap_or(Classes::Cells),
        }
    }

    /// What the export lacks of the page record.
    pub(crate) fn loses(&self) -> Option<&'static str> {
        self.classes
            .map(|_| "everything but the boxes of those classes")
            .or(self.to.definition().loses)
    }

    /// Of an export with so many images in each split.
    pub(crate) fn caveat(&self, counts: [usize; 3]) -> Option<Warning> {
        let unfilled = (0..SPLITS.len()).find(|&it| self.split[it] > 0.0 && counts[it] == 0);
        let problem = match (self.to, counts) {
            (OutputFormat::Yolo, [0, ..]) => {
                "there are no training images, so data.yaml trains on those of another split".into()
            }
            (OutputFormat::Yolo, [_, 0, _]) => {
                "there are no validation images, so data.yaml validates on the training images, whose scores flatter".into()
            }
            _ => format!("no document fell to the split {}, so it is left out", SPLITS[unfilled?]),
        };
        Some(Error::new(problem).hint(match unfilled {
            Some(_) => "give more documents, another --seed or a larger share",
            None => "give --split, such as 90,10,0, and enough documents for each part",
        }))
    }

    /// Whether a page's ignored areas would become background. Only our own records can mark them.
    pub(crate) fn shows_ignored_as_background(&self) -> bool {
        !self.crops() && self.to != OutputFormat::Records
    }

    pub(super) fn image_format(&self, usual: Images) -> Images {
        if self.to.definition().needs_jpeg { Images::Jpeg } else { self.images.unwrap_or(usual) }
    }
}

fn parse_padding(text: &str) -> Result<(u16, u16), &'static str> {
    let (least, most) = text.split_once('-').unwrap_or((text, text));
    least
        .parse()
        .ok()
        .zip(most.parse().ok())
        .filter(|(least, most)| least <= most)
        .ok_or("write pixels, such as 10 or 5-30")
}

fn parse_split(text: &str) -> Result<[f32; 3], &'static str> {
    let weights: Option<Vec<f32>> = text
        .split(',')
        .map(|weight| weight.trim().parse().ok().filter(|weight| (0.0..1e9).contains(weight)))
        .collect();
    weights
        .and_then(|weights| weights.try_into().ok())
        .filter(|weights| *weights != [0.0; 3])
        .ok_or("write three weights, such as 80,10,10")
}
