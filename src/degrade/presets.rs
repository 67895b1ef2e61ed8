//! The sets of effects that `--degrade` names.

use std::path::Path;

use super::effects::{Effect, Effects};
use crate::error::{Error, Result, Warning};
use crate::files::{parse_versioned, read_text};

const EFFECTS_FORMAT: u32 = 1;

impl Effects {
    /// An office scanner: mostly grey or colour, sometimes bilevel, and sometimes with a dark lid.
    pub(crate) fn scan() -> Self {
        Self {
            format: EFFECTS_FORMAT,
            broken_rules: Effect::new(0.3, 0.01, 0.08),
            ink_spread: Effect::new(0.7, -0.04, 0.1),
            show_through: Effect::new(0.2, 0.05, 0.14),
            specks: Effect::new(0.6, 0.05, 0.8),
            skew: Effect::new(1.0, -1.5, 1.5),
            zoom: Effect::new(0.2, 0.92, 1.0),
            backdrop: Effect::new(0.12, 0.0, 0.25),
            blur: Effect::new(1.0, 0.15, 0.3),
            uneven_light: Effect::new(0.2, 0.04, 0.15),
            noise: Effect::new(1.0, 1.5, 5.0),
            exposure: Effect::new(1.0, 1.04, 1.07),
            threshold: Effect::new(0.25, 0.57, 0.65),
            jpeg_quality: Effect::new(0.08, 45.0, 85.0),
            ..Self::default()
        }
    }

    /// Bilevel and coarse, with ragged strokes and dirt.
    pub(crate) fn fax() -> Self {
        Self {
            format: EFFECTS_FORMAT,
            broken_rules: Effect::new(0.8, 0.02, 0.2),
            ink_spread: Effect::new(1.0, 0.0, 0.1),
            specks: Effect::new(1.0, 0.5, 6.0),
            skew: Effect::new(1.0, -2.5, 2.5),
            zoom: Effect::new(0.5, 0.93, 1.0),
            blur: Effect::new(1.0, 0.2, 0.32),
            noise: Effect::new(1.0, 10.0, 20.0),
            lines_per_inch: Effect::new(1.0, 98.0, 196.0),
            threshold: Effect::new(1.0, 0.6, 0.68),
            ..Self::default()
        }
    }

    /// A sheet on a desk, taken with a phone.
    pub(crate) fn photo() -> Self {
        Self {
            format: EFFECTS_FORMAT,
            ink_spread: Effect::new(0.5, 0.0, 0.12),
            show_through: Effect::new(0.4, 0.03, 0.1),
            skew: Effect::new(1.0, -4.0, 4.0),
            perspective: Effect::new(1.0, 0.02, 0.14),
            zoom: Effect::new(1.0, 0.86, 1.0),
            backdrop: Effect::new(1.0, 0.15, 0.7),
            blur: Effect::new(1.0, 0.2, 0.45),
            uneven_light: Effect::new(1.0, 0.1, 0.45),
            noise: Effect::new(1.0, 2.0, 6.0),
            exposure: Effect::new(1.0, 0.82, 1.0),
            jpeg_quality: Effect::new(1.0, 55.0, 90.0),
            ..Self::default()
        }
    }

    /// Paper as it reaches a phone: used, bent, and seen from any side in any light.
    pub(super) fn bent() -> Self {
        Self {
            format: EFFECTS_FORMAT,
            ink_spread: Effect::new(0.5, 0.0, 0.12),
            show_through: Effect::new(0.3, 0.03, 0.1),
            form_ink: Effect::new(0.12, 0.0, 0.35),
            thermal: Effect::new(0.9, 0.15, 0.7),
            paper_color: Effect::new(0.15, 0.04, 0.16),
            pen_marks: Effect::new(0.25, 1.0, 5.0),
            stamp: Effect::new(0.15, 0.45, 0.85),
            curl: Effect::new(0.7, 8.0, 45.0),
            folds: Effect::new(0.35, 6.0, 35.0),
            creases: Effect::new(0.35, 4.0, 16.0),
            // Each of the three turns is as likely.
            quarter_turns: Effect::new(0.3, 0.5, 3.5),
            skew: Effect::new(1.0, -12.0, 12.0),
            perspective: Effect::new(1.0, 0.0, 0.35),
            zoom: Effect::new(1.0, 0.88, 1.0),
            close_up: Effect::new(0.5, 0.6, 1.15),
            desk: Effect::new(1.0, 0.0, 4.0),
            hand: Effect::new(0.2, 15.0, 50.0),
            shadow: Effect::new(0.45, 0.15, 0.55),
            glare: Effect::new(0.2, 0.2, 0.85),
            color_cast: Effect::new(0.8, 0.0, 0.16),
            blur: Effect::new(1.0, 0.15, 0.4),
            uneven_light: Effect::new(1.0, 0.05, 0.35),
            noise: Effect::new(1.0, 1.5, 5.0),
            exposure: Effect::new(1.0, 0.85, 1.12),
            // A phone's own files lose next to nothing. These are the ones that were sent on.
            jpeg_quality: Effect::new(0.4, 50.0, 85.0),
            ..Self::default()
        }
    }

    /// Screenshots, and photographs of screens.
    pub(super) fn screen() -> Self {
        Self {
            format: EFFECTS_FORMAT,
            dark_theme: Effect::new(0.3, 0.05, 0.2),
            gradient: Effect::new(0.4, 0.1, 0.35),
            screenshot: Effect::new(0.5, 0.0, 30.0),
            quarter_turns: Effect::new(0.1, 0.5, 3.5),
            skew: Effect::new(1.0, -7.0, 7.0),
            perspective: Effect::new(1.0, 0.0, 0.3),
            zoom: Effect::new(1.0, 0.85, 1.0),
            close_up: Effect::new(0.75, 0.6, 1.2),
            desk: Effect::new(1.0, 0.0, 0.0),
            bezel: Effect::new(1.0, 12.0, 50.0),
            glare: Effect::new(0.35, 0.1, 0.55),
            color_cast: Effect::new(0.8, 0.0, 0.2),
            moire: Effect::new(0.85, 0.05, 0.25),
            blur: Effect::new(1.0, 0.15, 0.4),
            uneven_light: Effect::new(1.0, 0.05, 0.35),
            noise: Effect::new(1.0, 2.0, 6.0),
            exposure: Effect::new(1.0, 0.85, 1.1),
            jpeg_quality: Effect::new(0.4, 50.0, 85.0),
            ..Self::default()
        }
    }

    /// These presets are made to keep every word readable, which spares their pages the test.
    pub(super) fn keep_text_legible(&self) -> bool {
        [Self::scan(), Self::fax(), Self::photo()].contains(self)
    }

    /// What `--degrade` names: `none`, a preset or a JSON file.
    pub(crate) fn load(name: &str, warnings: &mut Vec<Warning>) -> Result<Option<Self>> {
        let path = Path::new(name);
        match name {
            "none" => Ok(None),
            "scan" => Ok(Some(Self::scan())),
            "fax" => Ok(Some(Self::fax())),
            "photo" => Ok(Some(Self::photo())),
            "bent" => Ok(Some(Self::bent())),
            "screen" => Ok(Some(Self::screen())),
            _ if !path.exists() => Err(Error::usage(format!("no degradation is called {name:?}"))
                .hint("give none, scan, fax, photo, bent, screen or a JSON file of effects")),
            _ => parse_versioned(&read_text(path, warnings)?, "degradation", EFFECTS_FORMAT)
                .and_then(|effects: Self| effects.check().map(|()| Some(effects)))
                .map_err(|error| error.in_file(path)),
        }
    }
}
