//! What `convert` can be asked for.

use super::targets::OutputFormat;

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum Boxes {
    /// Around each cell's text; empty cells have none
    Text,
    /// Each cell's share of the table
    Grid,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum Images {
    Png,
    Jpeg,
}

#[derive(Clone, Debug, clap::Args)]
pub(crate) struct ExportOptions {
    /// The format to write
    #[arg(long, value_enum, default_value = "coco", value_name = "FORMAT")]
    pub to: OutputFormat,
    /// Write each table as an image of its own (pubtabnet, otsl and html always do)
    #[arg(long)]
    pub crop: bool,
    /// Pixels around a crop: a number, or a range such as 5-30 to draw each side from
    #[arg(long, default_value = "10", value_parser = parse_padding)]
    pub padding: (u16, u16),
    /// Which box a cell gets
    #[arg(long, value_enum, default_value = "text")]
    pub boxes: Boxes,
    /// The images' format (voc and icdar2013 always have JPEG)
    #[arg(long, value_enum, default_value = "png")]
    pub images: Images,
    /// Weights of train, val and test, such as 80,10,10. A document's pages stay together
    #[arg(long, default_value = "1,0,0", value_parser = parse_split)]
    pub split: [f32; 3],
    /// Seeds the split and the padding
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
}

impl ExportOptions {
    /// Whether a page's ignored areas would become background. Only our own records can mark them.
    pub(crate) fn shows_ignored_as_background(&self) -> bool {
        !self.crop && !self.to.definition().needs_cells && self.to != OutputFormat::Records
    }

    pub(super) fn image_format(&self) -> Images {
        if self.to.definition().needs_jpeg { Images::Jpeg } else { self.images }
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
