//! What `convert` can be asked for.

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum OutputFormat {
    Coco,
    Yolo,
    /// PubTables-1M: detection, or with --crop, structure and words
    Voc,
    Pubtabnet,
    Otsl,
    Html,
    Icdar2013,
    Ctdar,
    /// For Hugging Face datasets
    Imagefolder,
    Webdataset,
    /// A tablesmith dataset
    Records,
}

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
    pub(super) fn image_format(&self) -> Images {
        match self.to {
            OutputFormat::Voc | OutputFormat::Icdar2013 => Images::Jpeg,
            _ => self.images,
        }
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

impl OutputFormat {
    pub(super) fn needs_cells(self) -> bool {
        matches!(self, Self::Pubtabnet | Self::Otsl | Self::Html)
    }

    /// What the page record has and this format cannot hold.
    pub(crate) fn loses(self) -> Option<&'static str> {
        Some(match self {
            Self::Coco => "words, rules, blocks, header rows and, with text boxes, empty cells",
            Self::Yolo => "everything but the boxes of tables and cells",
            Self::Voc => "rules, blocks, polygons, stubs and, without --crop, all cells",
            Self::Pubtabnet => "words, rules, polygons, stubs and the rest of the page",
            Self::Otsl | Self::Html => "all boxes and the rest of the page",
            Self::Icdar2013 | Self::Ctdar => {
                "words, rules, blocks, polygons, header rows and fractions of a unit"
            }
            Self::Imagefolder => "words, rules, blocks and polygons",
            Self::Webdataset | Self::Records => return None,
        })
    }
}
