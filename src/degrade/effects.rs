//! The adjustable effects.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

/// How pages are degraded. An effect that is left out is off.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Effects {
    /// The file's format version.
    pub format: u32,
    /// The page is dark with light type. The brightness of its background, from 0 to 1.
    pub dark_theme: Effect,
    /// The share by which each fill is lighter at its top than at its bottom.
    pub gradient: Effect,
    /// The page is captured without a camera. The height of the toolbar above it, in points.
    pub screenshot: Effect,
    /// The share of each rule's length that is missing.
    pub broken_rules: Effect,
    /// Points by which strokes grow on each side; negative thins them.
    pub ink_spread: Effect,
    /// How dark the back of the sheet shows, as a share of full ink.
    pub show_through: Effect,
    /// Specks of dirt per square inch.
    pub specks: Effect,
    /// All but the tables' entries is printed in one colour. How pale that is, from 0 to 1.
    pub form_ink: Effect,
    /// The share of the ink that has faded in the worst part. Only till rolls get it.
    pub thermal: Effect,
    /// The saturation of the paper's colour, from 0 to 1.
    pub paper_color: Effect,
    /// Ticks, rings and scribbles over each table.
    pub pen_marks: Effect,
    /// The opacity of a rubber stamp over a table.
    pub stamp: Effect,
    /// The share of light lost in the coloured bands of a photographed screen.
    pub moire: Effect,
    /// The degrees by which the sheet curls up at its steepest.
    pub curl: Effect,
    /// The degrees by which it bends where it was folded in halves or thirds.
    pub folds: Effect,
    /// The slope of the steepest crease of a crumpled sheet, in degrees.
    pub creases: Effect,
    /// Clockwise quarter turns, rounded to a whole number.
    pub quarter_turns: Effect,
    /// Clockwise rotation in degrees.
    pub skew: Effect,
    /// The share by which one side of the page is shorter than the opposite one.
    pub perspective: Effect,
    /// The size of the sheet as a share of the image.
    pub zoom: Effect,
    /// The brightness of what lies behind the sheet, from 0 to 1. White when off.
    pub backdrop: Effect,
    /// The picture is of one table. Its size as a share of the picture's, which above 1 cuts it.
    pub close_up: Effect,
    /// The sheet lies on wood, cloth or stone. The number of things that lie beside it.
    pub desk: Effect,
    /// The page is on a screen. The width of that screen's frame, in points.
    pub bezel: Effect,
    /// The points by which the thumb of a hand reaches onto the sheet.
    pub hand: Effect,
    /// The share of light lost in the shadow of a phone or an arm.
    pub shadow: Effect,
    /// How near to white a reflection comes in its middle, from 0 to 1.
    pub glare: Effect,
    /// The share by which warm light lacks blue, or cool light red.
    pub color_cast: Effect,
    /// The standard deviation of Gaussian blur, in points.
    pub blur: Effect,
    /// The share of light lost in the darkest part of the page.
    pub uneven_light: Effect,
    /// The standard deviation of sensor noise, in grey levels.
    pub noise: Effect,
    /// The vertical resolution of the sensor, where it is below the image's.
    pub lines_per_inch: Effect,
    /// A factor on brightness. Above 1, paper burns out to white; below, it turns grey.
    pub exposure: Effect,
    /// The brightness, from 0 to 1, that parts black from white on a bilevel page.
    pub threshold: Effect,
    /// The quality of one round of JPEG compression.
    pub jpeg_quality: Effect,
}

/// How often an effect strikes a page, and how strongly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "an effect such as {\"range\": [1, 2]}")]
pub(crate) struct Effect {
    /// The share of pages that get it; all of them if left out.
    #[serde(default = "always")]
    pub chance: f64,
    /// The least and the greatest strength. Each page draws evenly between them.
    pub range: [f64; 2],
}

fn always() -> f64 {
    1.0
}

impl Effect {
    pub(super) const fn new(chance: f64, least: f64, greatest: f64) -> Self {
        Self { chance, range: [least, greatest] }
    }

    fn is_on(&self) -> bool {
        self.chance > 0.0
    }

    /// The strength on one page, if it strikes.
    pub(super) fn draw(&self, rng: &mut ChaCha8Rng) -> Option<f32> {
        let [least, greatest] = self.range;
        let (strikes, place) = (rng.random::<f64>() < self.chance, rng.random::<f64>());
        strikes.then_some((least + place * (greatest - least)) as f32)
    }

    fn check(&self, lowest: f64, highest: f64) -> Result<()> {
        let [least, greatest] = self.range;
        if !(0.0..=1.0).contains(&self.chance) {
            return Err(Error::new(format!("the chance {} is out of range", self.chance))
                .hint("give a share from 0 to 1"));
        }
        if self.chance > 0.0 && !(lowest <= least && least <= greatest && greatest <= highest) {
            return Err(Error::new(format!("[{least}, {greatest}] is not a valid range"))
                .hint(format!("give two values from {lowest} to {highest}, the smaller first")));
        }
        Ok(())
    }
}

impl Effects {
    /// Whether pages are taken through a mesh, in a picture of its own size. It holds for all pages
    /// or none, so that every photograph of a dataset has one.
    pub(super) fn need_mesh(&self) -> bool {
        let of_shape = [self.curl, self.folds, self.creases, self.quarter_turns, self.close_up];
        of_shape.iter().chain([&self.desk, &self.bezel, &self.hand]).any(Effect::is_on)
    }

    /// Names the first effect whose chance or range cannot be used.
    pub(crate) fn check(&self) -> Result<()> {
        let limits = [
            ("dark_theme", self.dark_theme, 0.0, 0.3),
            ("gradient", self.gradient, 0.0, 0.6),
            ("screenshot", self.screenshot, 0.0, 150.0),
            ("broken_rules", self.broken_rules, 0.0, 0.9),
            ("ink_spread", self.ink_spread, -1.0, 1.0),
            ("show_through", self.show_through, 0.0, 1.0),
            ("specks", self.specks, 0.0, 1000.0),
            ("form_ink", self.form_ink, 0.0, 0.8),
            ("thermal", self.thermal, 0.0, 1.0),
            ("paper_color", self.paper_color, 0.0, 0.5),
            ("pen_marks", self.pen_marks, 0.0, 50.0),
            ("stamp", self.stamp, 0.0, 1.0),
            ("moire", self.moire, 0.0, 0.6),
            ("curl", self.curl, 0.0, 70.0),
            ("folds", self.folds, 0.0, 60.0),
            ("creases", self.creases, 0.0, 30.0),
            ("quarter_turns", self.quarter_turns, 0.0, 4.0),
            ("skew", self.skew, -45.0, 45.0),
            ("perspective", self.perspective, 0.0, 0.5),
            ("zoom", self.zoom, 0.5, 1.0),
            ("backdrop", self.backdrop, 0.0, 1.0),
            ("close_up", self.close_up, 0.3, 2.0),
            ("desk", self.desk, 0.0, 10.0),
            ("bezel", self.bezel, 0.0, 150.0),
            ("hand", self.hand, 0.0, 150.0),
            ("shadow", self.shadow, 0.0, 0.9),
            ("glare", self.glare, 0.0, 1.0),
            ("color_cast", self.color_cast, 0.0, 0.5),
            ("blur", self.blur, 0.0, 3.0),
            ("uneven_light", self.uneven_light, 0.0, 0.9),
            ("noise", self.noise, 0.0, 60.0),
            ("lines_per_inch", self.lines_per_inch, 30.0, 1200.0),
            ("exposure", self.exposure, 0.2, 1.9),
            ("threshold", self.threshold, 0.1, 0.85),
            ("jpeg_quality", self.jpeg_quality, 1.0, 100.0),
        ];
        limits.into_iter().try_for_each(|(name, effect, lowest, highest)| {
            effect.check(lowest, highest).map_err(|error| error.at(name))
        })
    }
}
