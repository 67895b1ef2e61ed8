//! What `convert` can be asked for.

use super::classes::{Boxes, Classes};
use super::spans::Spans;
use super::target::{ImagePlace, UnknownText};
use super::targets::OutputFormat;
use crate::dataset_files::SPLITS;
use crate::error::{Error, Result, Warning};
use crate::files::Images;
use crate::page::{Page, Table};

/// A tenth is enough to watch a training by, and leaves nearly all to learn from.
const WITH_VALIDATION: [f32; 3] = [90.0, 10.0, 0.0];
const ALL_TO_TRAIN: [f32; 3] = [1.0, 0.0, 0.0];

/// Each field is the option of that name, and `None` leaves the choice to the format.
#[derive(Clone, Debug)]
pub(crate) struct ExportOptions {
    pub to: OutputFormat,
    pub classes: Option<Classes>,
    pub crop: bool,
    /// The least and the most pixels around a crop.
    pub padding: Option<(u16, u16)>,
    pub boxes: Option<Boxes>,
    /// `None` keeps the spans of the labels.
    pub spans: Option<Spans>,
    pub images: Option<Images>,
    /// The weights of train, val and test.
    pub split: Option<[f32; 3]>,
    pub seed: u64,
}

impl ExportOptions {
    pub(crate) fn check(&self) -> Result<()> {
        if self.classes.is_some() && self.to.definition().classes.is_none() {
            return Err(Error::usage("this format has no classes to choose from")
                .hint("leave --classes out, or write coco, yolo or voc"));
        }
        if self.classes == Some(Classes::Layout) && self.crop {
            return Err(Error::usage("the classes of layout are for whole pages")
                .hint("leave --crop out, or choose --classes structure"));
        }
        if self.spans == Some(Spans::None) && self.to == OutputFormat::Records {
            return Err(Error::usage(
                "without spans, texts would leave their cells, which no dataset allows",
            )
            .hint("choose --spans shown or pubtables, or another format"));
        }
        let has_classes = self.to.definition().classes.is_some();
        let is_structure = has_classes && self.classes(self.crop) == Classes::Structure;
        if self.spans == Some(Spans::None) && is_structure {
            return Err(Error::usage("without spans, the boxes of rows and columns would overlap")
                .hint("choose --spans shown or pubtables for the classes of structure"));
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
        let mut warnings = Vec::new();
        let mut warn = |option: &str, hint: &str| {
            warnings.push(Error::new(format!("{option} has no effect")).hint(hint));
        };
        if self.padding.is_some() && !self.crops() {
            warn("--padding", "add --crop, or leave it out");
        }
        if self.padding.is_some() && !self.has_images() {
            warn("--padding", "this format has no images");
        }
        if self.images.is_some() && !self.has_images() {
            warn("--images", "this format has no images");
        }
        if self.boxes.is_some() && !has_cell_boxes {
            warn("--boxes", "it is for pubtabnet, ctdar and --classes cells");
        }
        let has_cells = target.classes.is_none()
            || matches!(self.classes(self.crop), Classes::Cells | Classes::Structure);
        if self.spans.is_some() && !has_cells {
            warn("--spans", "these classes have no cells");
        }
        if self.images == Some(Images::Png) && target.needs_jpeg {
            warn("--images png", "this format always has JPEG");
        }
        warnings
    }

    /// If not, the format has tables alone, and needs no boxes.
    pub(crate) fn has_images(&self) -> bool {
        self.to.definition().image != ImagePlace::Nowhere
    }

    /// The weights of train, val and test.
    pub(super) fn split(&self) -> [f32; 3] {
        let needs_validation = self.to.definition().needs_validation;
        self.split.unwrap_or(if needs_validation { WITH_VALIDATION } else { ALL_TO_TRAIN })
    }

    /// The options that decide the images, their spans and their splits, as they would be typed.
    pub(super) fn image_arguments(&self) -> String {
        let mut line = format!("--to {}", self.to);
        if self.crop {
            let (least, most) = self.padding();
            line += &format!(" --crop --padding {least}-{most}");
        }
        if let Some(images) = &self.images {
            line += &format!(" --images {images}");
        }
        if let Some(spans) = self.spans {
            line += &format!(" --spans {spans}");
        }
        let [train, val, test] = self.split();
        line + &format!(" --split {train},{val},{test} --seed {}", self.seed)
    }

    /// Whether each table becomes a sample of its own.
    pub(super) fn crops(&self) -> bool {
        self.crop || self.to.definition().needs_cells
    }

    /// Whether a model is to read a sample's text from its image. Where that does not show it, the
    /// model would learn to make text up.
    fn teaches_reading(&self) -> bool {
        let target = self.to.definition();
        let has_text = target.text.is_some() || !matches!(target.unknown_text, UnknownText::Kept);
        has_text && self.has_images()
    }

    pub(super) fn can_crop(&self, table: &Table, page: &Page) -> bool {
        !self.teaches_reading() || page.shows_text_of(table)
    }

    pub(super) fn can_show_whole(&self, page: &Page) -> bool {
        !self.teaches_reading() || !page.words.iter().any(|word| word.illegible)
    }

    /// The least and the most.
    pub(super) fn padding(&self) -> (u16, u16) {
        self.padding.unwrap_or((10, 10))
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
        let weights = self.split();
        let is_unfilled = |&split: &usize| weights[split] > 0.0 && counts[split] == 0;
        if let Some(split) = (0..SPLITS.len()).find(is_unfilled) {
            let problem = format!("no document is left for the split {}", SPLITS[split]);
            return Some(Error::new(problem).hint("give more documents, as none is parted"));
        }
        let [train, val, _] = counts;
        (self.to.definition().needs_validation && train > 0 && val == 0).then(|| {
            Error::new("there are no validation images, which this format's trainer needs")
                .hint("to train on it, give val a share of --split")
        })
    }

    /// Whether a page's ignored areas would become background. Only our own records can mark them.
    pub(crate) fn shows_ignored_as_background(&self) -> bool {
        !self.crops() && self.to != OutputFormat::Records
    }
}
