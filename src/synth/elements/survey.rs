//! Rows of labelled bars without axes, as surveys print them. Their names and values line up as a
//! table's do, but they are a figure. Lengths are in ems.

use super::figure::FigureCaption;
use super::{Element, Place};
use crate::page::Rect;
use crate::synth::content::Sampler;
use crate::synth::distribution::{Chance, Count, Distribution, declare};
use crate::synth::drawing::{Anchor, Drawing, Typesetter, fitting, tint};

/// The share of the width that the names take at most.
const MAX_NAMES: f32 = 0.42;
const GAP: f32 = 0.6;
/// The share of its row that a bar fills, and the room that a value needs.
const BAR: f32 = 0.72;
const VALUE: f32 = 2.4;
/// Bars are lightened by this share, so that values show on them.
const TINT: f32 = 0.5;

declare! {
    /// Labelled bars
    SurveyProfile in "survey_style";
    once SurveyStyle {
        /// It spans all columns.
        across_columns: Chance = 0.3;
        /// Its rows.
        rows: Count = [3, 13], 2.0..=40.0;
        /// The bars in each.
        series: Count = [0.5, 4.49], 0.5..=6.0;
        /// They make one stack, and do not each start in a column.
        stacked: Chance = 0.55;
        /// From row to row, in ems.
        pitch: Distribution = [1.5, 2.6], 1.4..=6.0;
        /// The names are flush right.
        names_right: Chance = 0.6;
        /// The values have a per cent sign.
        percent: Chance = 0.5;
    }
    each {
        /// Rows of bars with names and values, and no axes.
        chance as "survey": Chance = 0;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Survey {
    pub style: SurveyStyle,
    pub caption: FigureCaption,
    pub series: Vec<String>,
    /// Each with its name, and a percentage for each series.
    pub rows: Vec<(String, Vec<f32>)>,
}

impl Element for Survey {
    type Profile = SurveyProfile;

    fn sample(profile: &SurveyProfile, sampler: &mut Sampler) -> Self {
        let mut style = sampler.draw(profile);
        style.stacked &= style.series > 1;
        let series = match style.series {
            3 => ["Agree", "Neutral", "Disagree"].map(|it| sampler.phrase(&[it])).into(),
            count => sampler.repeat(count, |sampler| sampler.label(1..2)),
        };
        let row = |sampler: &mut Sampler| {
            let values = sampler.repeat(style.series, |sampler| sampler.between(8.0..95.0));
            let whole = if style.stacked { values.iter().sum() } else { 100.0f32 };
            (
                sampler.label(1..5),
                values.iter().map(|value| (100.0 * value / whole).round()).collect(),
            )
        };
        Self {
            rows: sampler.repeat(style.rows, row),
            caption: FigureCaption::sample(sampler),
            series,
            style,
        }
    }

    fn place(&self) -> Place {
        Place::floating(self.style.across_columns)
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        self.caption.around(setter, [width, height], |width, height, font| {
            let (style, em) = (&self.style, font.size);
            let (pitch, gap) = (style.pitch * em, GAP * em);
            let rows = &self.rows[..fitting(self.rows.len(), height - pitch - gap, pitch)];
            let names: Vec<String> =
                rows.iter().map(|it| setter.clip(&it.0, font, MAX_NAMES * width)).collect();
            let left =
                names.iter().map(|name| setter.width(name, font)).fold(0.0, f32::max) + 2.0 * gap;
            let reach = width - left - 2.0 * gap;
            let column = reach / self.series.len() as f32;
            let mut drawing = Drawing::new(width, pitch * (rows.len() + 1) as f32 + gap);
            for (index, name) in self.series.iter().enumerate() {
                let name = setter.clip(name, font, column - gap);
                drawing.label(left + column * index as f32, pitch / 2.0, Anchor::Left, name, font);
            }
            for (row, (name, (_, values))) in names.into_iter().zip(rows).enumerate() {
                let (mut x, y) = (left, pitch * (row as f32 + 1.5));
                let (edge, anchor) = if style.names_right {
                    (left - gap, Anchor::Right)
                } else {
                    (gap, Anchor::Left)
                };
                drawing.label(edge, y, anchor, name, font);
                for (index, value) in values.iter().enumerate() {
                    let length = value / 100.0
                        * if style.stacked { reach } else { (column - VALUE * em).max(em) };
                    let bar =
                        Rect::new(x, y - BAR * pitch / 2.0, x + length, y + BAR * pitch / 2.0);
                    drawing.fill(bar, tint(setter.theme.series_color(index), TINT));
                    let text = format!("{value}{}", if style.percent { "%" } else { "" });
                    if !style.stacked {
                        drawing.label(bar.x1 + gap / 2.0, y, Anchor::Left, text, font);
                    } else if length > VALUE * em {
                        drawing.label(bar.center_x(), y, Anchor::Center, text, font);
                    }
                    x += if style.stacked { length } else { column };
                }
            }
            drawing
        })
    }
}
