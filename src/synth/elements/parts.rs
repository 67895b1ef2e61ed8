//! Small parts that several elements are made of. Lengths are in ems.

use rand::SeedableRng;

use super::business_paper::BusinessPaper;
use crate::page::{BlockKind, Rect, Role};
use crate::synth::content::{Entry, Picture, Sampler};
use crate::synth::distribution::Rng;
use crate::synth::drawing::{
    Alignment, Drawing, Pen, Setting, Shape, Typesetter, WHITE, arc, circle, tint,
};
use crate::synth::fonts::Font;

/// Between lines that are set one by one, and between a name and its value.
const LINE_GAP: f32 = 0.2;
const NAME_GAP: f32 = 1.2;
/// A logo of the user's may be this many times as wide as it is high.
const LOGO_ASPECT: f32 = 2.6;
const EMBLEMS: usize = 5;

/// The width of the longest of `texts`.
pub(super) fn widest(
    setter: &Typesetter,
    texts: impl IntoIterator<Item = impl AsRef<str>>,
    font: Font,
) -> f32 {
    texts.into_iter().map(|text| setter.width(text.as_ref(), font)).fold(0.0, f32::max)
}

/// The title of a document. `scale` is its type size, as a share of the page's.
pub(super) fn title(
    setter: &Typesetter,
    text: &str,
    scale: f32,
    width: f32,
    alignment: Alignment,
) -> Drawing {
    let theme = setter.theme;
    let font = theme.display.bold(scale * theme.size);
    let setting = Setting { color: theme.heading_color(), ..Setting::new(font, width, alignment) };
    setter.set_block(BlockKind::Heading, text, setting).with_role(Role::Title)
}

/// `lines`, each of which wraps, as one block. The first has a font of its own.
pub(super) fn lines(
    setter: &Typesetter,
    kind: BlockKind,
    lines: &[String],
    first_font: Font,
    setting: Setting,
) -> Drawing {
    let mut drawing = Drawing::block(kind, setting.width, 0.0);
    for (index, text) in lines.iter().enumerate() {
        let font = if index == 0 { first_font } else { setting.font };
        let line = setter.set_text(None, text, Setting { font, ..setting });
        drawing.stack(0.0, LINE_GAP * font.size, line);
    }
    drawing
}

/// Names with their values beside them, which no rule makes a table.
pub(super) fn pairs(
    setter: &Typesetter,
    pairs: &[(String, String)],
    [name_font, font]: [Font; 2],
    width: f32,
    gap: f32,
) -> Drawing {
    let widest = widest(setter, pairs.iter().map(|(name, _)| name), name_font);
    let names = widest.min(width / 2.0) + NAME_GAP * font.size;
    let mut drawing = Drawing::block(BlockKind::Paragraph, width, 0.0);
    for (name, value) in pairs {
        let set = |text, font, width| {
            setter.set_text(None, text, Setting::new(font, width, Alignment::Ragged))
        };
        let mut row = set(name, name_font, names);
        row.place(names, 0.0, set(value, font, width - names));
        drawing.stack(0.0, gap * font.size, row);
    }
    drawing
}

/// One of the user's, or a drawn emblem.
#[derive(Clone, Debug)]
pub(crate) enum Logo {
    Own(Picture),
    Emblem(usize),
}

impl Logo {
    pub(super) fn sample(sampler: &mut Sampler) -> Self {
        let own = sampler.pictures.logo(&mut sampler.rng);
        own.map_or_else(|| Self::Emblem(sampler.between(0..EMBLEMS)), Self::Own)
    }

    pub(super) fn draw(&self, setter: &Typesetter, height: f32) -> Drawing {
        let number = match self {
            Self::Emblem(number) => *number,
            Self::Own(picture) => {
                let (width, picture) = (LOGO_ASPECT * height, picture.clone());
                let mut drawing = Drawing::block(BlockKind::Figure, width, height);
                drawing.add(0.0, 0.0, Shape::Picture { width, height, picture });
                return drawing;
            }
        };
        let (dark, light) = (setter.theme.accent(), tint(setter.theme.accent(), 0.5));
        let square =
            |x: f32, y: f32, side: f32| Rect::new(x, y, x + side, y + side).corners().to_vec();
        // In tenths of its side.
        let shapes = match number {
            0 => vec![
                (circle([5.0, 5.0], 5.0), dark),
                (vec![[5.0, 2.0], [8.0, 7.0], [2.0, 7.0]], WHITE),
            ],
            1 => vec![
                (square(0.0, 0.0, 7.0), light),
                (square(3.0, 3.0, 7.0), dark),
                (square(3.0, 3.0, 4.0), WHITE),
            ],
            2 => vec![
                (vec![[0.0, 10.0], [4.0, 0.0], [8.0, 10.0]], dark),
                (vec![[4.0, 10.0], [7.0, 3.0], [10.0, 10.0]], light),
            ],
            3 => vec![
                (arc([5.0, 5.0], 5.0, 0.1, 0.6), dark),
                (arc([5.0, 5.0], 5.0, 0.6, 1.1), light),
                (circle([5.0, 5.0], 2.2), WHITE),
            ],
            _ => vec![
                (vec![[1.0, 0.0], [9.0, 0.0], [9.0, 6.0], [5.0, 10.0], [1.0, 6.0]], dark),
                (vec![[1.0, 5.0], [5.0, 2.0], [9.0, 5.0], [5.0, 4.0]], WHITE),
            ],
        };
        let mut drawing = Drawing::block(BlockKind::Figure, height, height);
        for (points, color) in shapes {
            let scaled = points.iter().map(|point| point.map(|tenths| tenths * height / 10.0));
            drawing.polygon(scaled.collect(), color);
        }
        drawing
    }
}

/// A company or a person, and then their address.
pub(super) fn party(is_company: bool, sampler: &mut Sampler) -> Vec<String> {
    let name = sampler.value(if is_company { Entry::Company } else { Entry::Person }, 0);
    [vec![name], sampler.corpus.address(&mut sampler.rng)].concat()
}

/// Who sends a business paper.
pub(super) struct Sender {
    /// The company's name, and then its address.
    pub address: Vec<String>,
    pub telephone: String,
}

impl Sender {
    /// It follows from the document alone, so its head and its foot name the same one.
    pub(super) fn of(paper: BusinessPaper, sampler: &Sampler) -> Self {
        let rng = Rng::seed_from_u64(sampler.document_seed);
        let own = &mut Sampler::new(sampler.corpus, sampler.pictures, rng);
        let address = [vec![paper.sender(own)], own.corpus.address(&mut own.rng)].concat();
        Self { address, telephone: own.value(Entry::Telephone, 0) }
    }
}

/// A rule across `drawing`, `gap` under what it holds.
pub(super) fn rule_off(drawing: &mut Drawing, gap: f32, pen: Pen) {
    drawing.height += gap + pen.width;
    drawing.horizontal_rule(0.0, drawing.width, drawing.height - pen.width, pen);
}
