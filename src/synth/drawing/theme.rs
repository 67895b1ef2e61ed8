//! The fonts and colours that every part of one page shares.

use serde::Serialize;

use crate::synth::distribution::{
    Chance, Distribution, Mix, Rng, Sample, choices, declare, sample_weighted, subjects,
};
use crate::synth::fonts::{Family, FontClass, Fonts, Typeface};
use crate::synth::language::Language;

pub(crate) type Color = [u8; 3];
pub(crate) const BLACK: Color = [0; 3];
pub(crate) const WHITE: Color = [255; 3];

/// In the order of [`Accent`]. Each is dark enough to carry white text.
pub(crate) const ACCENTS: [(Accent, Color); 8] = [
    (Accent::Navy, [20, 50, 120]),
    (Accent::Blue, [0, 90, 150]),
    (Accent::Green, [0, 100, 80]),
    (Accent::Red, [130, 25, 35]),
    (Accent::Violet, [70, 55, 125]),
    (Accent::Teal, [25, 95, 110]),
    (Accent::Brown, [140, 70, 0]),
    (Accent::Slate, [50, 70, 95]),
];
/// Neighbours in this list are easy to tell apart.
const SERIES_GREYS: [u8; 5] = [60, 160, 110, 195, 20];
/// Series are lighter than the accents that they come from, by this share.
const SERIES_TINT: f32 = 0.3;

subjects! {
    ThemeProfile {
        text: TextProfile,
        colors: ColorsProfile,
        panels: PanelsProfile,
        figures: FiguresProfile,
    }
}

declare! {
    /// Type
    TextProfile in "text";
    each {
        /// The kind of type face.
        fonts for fit: Mix<FontClass> = {"serif": 6, "sans": 3.5};
        /// Its family, which overrules `fonts`. `--fonts`, and a language that it cannot set, overrule this.
        typeface for fit: Mix<Typeface> = {"any": 1};
        /// The size of running text, in points.
        size for fit: Distribution = [8, 9.5, 10, 11, 12], 4.0..=40.0;
        /// From line to line, in ems.
        leading for fit: Distribution = [1.08, 1.16, 1.2, 1.25, 1.35, 1.7], 1.0..=3.0;
        /// Running text is justified, not ragged.
        justified for fit: Chance = 0.6;
        /// Beside serif text, headings are sans serif.
        sans_headings: Chance = 0.3;
    }
}

declare! {
    /// Colour
    ColorsProfile in "colors";
    each {
        /// Shading, headings and charts are in colour.
        colored for fit: Chance = 0.2;
        /// That colour.
        accent for fit: Mix<Accent> = {"navy": 1, "blue": 1, "green": 1, "red": 1, "violet": 1, "teal": 1, "brown": 1, "slate": 1};
        /// Otherwise the grey level that stands in for it, where 0 is black.
        grey: Distribution = [0, 80], 0.0..=110.0;
        /// On a page in colour, the paper's.
        paper for fit: Mix<PaperColor> = {"white": 38, "cream": 1, "blue": 1};
        /// A page in colour is dark, with light type.
        dark for fit: Chance = 0;
    }
}

declare! {
    /// Panels around text, code and tables
    PanelsProfile in "panels";
    once PanelStyle {
        /// They are tinted. If not, they are framed.
        tinted: Chance = 0.45;
        /// How far that tint lies from the accent colour towards white.
        tint: Distribution = [0.88, 0.95], 0.7..=0.99;
        /// Tinted ones are framed too.
        framed: Chance = 0.4;
        /// The frame's thickness, in points.
        frame_width: Distribution = [0.45, 1.1], 0.1..=3.0;
        /// The padding around a table, in ems.
        table_padding: Distribution = [0.3, 1], 0.2..=3.0;
    }
}

declare! {
    /// Figures
    FiguresProfile in "figures";
    once FigureStyle {
        /// The word before a caption's number.
        word: Mix<String> = {"Figure": 1, "Fig.": 1, "Chart": 1};
        /// Captions are centred.
        centered_caption: Chance = 0.5;
        /// They stand above their figures.
        caption_above: Chance = 0.3;
        /// Labels are in the face of headings, and not that of running text.
        display_face: Chance = 0.5;
        /// Their type size, as a share of the page's.
        type_scale: Distribution = [0.55, 0.9], 0.4..=1.2;
        /// Figures have captions.
        captioned: Chance = 1;
        /// A figure's width, as a share of its column.
        width: Distribution = [0.6, 0.77, 0.95, 1, 1], 0.3..=1.0;
        /// It has a frame.
        framed: Chance = 0.25;
        /// Its caption is whole sentences, and not a title.
        sentences: Chance = 0.3;
    }
}

choices! {
    /// The colour of a page's headings, fills and charts.
    Accent { Navy, Blue, Green, Red, Violet, Teal, Brown, Slate }
    /// The colour of a page.
    PaperColor { White, Cream, Blue }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Alignment {
    Justified,
    Ragged,
    Centered,
    /// Not for running text, which templates set.
    Right,
}

#[derive(Clone, Debug)]
pub(crate) struct Theme {
    pub body: Family,
    /// For headings, and often for tables and figures.
    pub display: Family,
    pub mono: Family,
    pub size: f32,
    /// In ems.
    pub leading: f32,
    pub alignment: Alignment,
    /// None on a page without colour.
    pub hue: Option<Accent>,
    /// What stands in for the hue on such a page.
    pub grey: u8,
    pub paper: PaperColor,
    pub dark: bool,
    pub panel: PanelStyle,
    pub figure: FigureStyle,
}

impl ThemeProfile {
    pub(crate) fn sample(&self, fonts: &Fonts, language: Language, rng: &mut Rng) -> Theme {
        let Self { text, colors, .. } = self;
        let body = sample_weighted(fonts.families(text.fonts.sample(rng), language), rng);
        // A profile that names no family draws nothing here, and so keeps the pages that it had.
        let is_named = text.typeface.0.keys().any(|it| *it != Typeface::Any);
        let named = (is_named && fonts.uses_built_in(language)).then(|| text.typeface.sample(rng));
        let body = named.and_then(|typeface| fonts.built_in(typeface)).unwrap_or(body);
        let sans = sample_weighted(fonts.families(FontClass::Sans, language), rng);
        let has_sans_headings = body.class == FontClass::Serif && text.sans_headings.sample(rng);
        let hue = colors.colored.sample(rng).then(|| colors.accent.sample(rng));
        Theme {
            body,
            display: if has_sans_headings { sans } else { body },
            mono: sample_weighted(fonts.families(FontClass::Mono, Language::En), rng),
            size: text.size.sample(rng),
            leading: text.leading.sample(rng),
            alignment: if text.justified.sample(rng) {
                Alignment::Justified
            } else {
                Alignment::Ragged
            },
            hue,
            grey: colors.grey.sample(rng) as u8,
            paper: hue.map_or(PaperColor::White, |_| colors.paper.sample(rng)),
            dark: hue.is_some() && colors.dark.sample(rng),
            panel: self.panels.sample(rng),
            figure: self.figures.sample(rng),
        }
    }
}

impl Theme {
    /// From line to line of running text.
    pub(crate) fn line(&self) -> f32 {
        self.size * self.leading
    }

    /// Whether the page is a typescript, which has one size of type and no tints.
    pub(crate) fn is_typed(&self) -> bool {
        self.body.class == FontClass::Mono
    }

    /// A dark colour, or a dark grey.
    pub(crate) fn accent(&self) -> Color {
        self.hue.map_or([self.grey; 3], |hue| ACCENTS[hue as usize].1)
    }

    pub(crate) fn heading_color(&self) -> Color {
        self.hue.map_or(BLACK, |_| self.accent())
    }

    /// That of a dark page is white until the layout is done.
    pub(crate) fn paper_color(&self) -> Option<Color> {
        match self.paper {
            _ if self.dark => Some(WHITE),
            PaperColor::White => None,
            PaperColor::Cream => Some([253, 251, 232]),
            PaperColor::Blue => Some([246, 248, 252]),
        }
    }

    /// The colour of a chart's series.
    pub(crate) fn series_color(&self, series: usize) -> Color {
        match self.hue {
            // Steps of three pass over similar hues, and reach all eight.
            Some(hue) => tint(ACCENTS[(hue as usize + 3 * series) % ACCENTS.len()].1, SERIES_TINT),
            None => [SERIES_GREYS[series % SERIES_GREYS.len()]; 3],
        }
    }
}

/// `color` moved towards white by `share`.
pub(crate) fn tint(color: Color, share: f32) -> Color {
    color.map(|channel| (f32::from(channel) + (255.0 - f32::from(channel)) * share) as u8)
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    pub width: f32,
    pub color: Color,
}

impl Pen {
    /// About what LaTeX and word processors draw with by default.
    pub(crate) const THIN: Pen = Pen::black(0.45);

    pub(crate) const fn black(width: f32) -> Self {
        Self { width, color: BLACK }
    }

    pub(crate) fn doubled(self) -> Self {
        Self { width: 2.0 * self.width, ..self }
    }
}
