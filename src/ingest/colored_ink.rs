//! What lies under a translucent, coloured ink. How much ink a pixel has shows in its chroma, and what is
//! under it in the channel in which that ink is brightest.

use crate::page::{median, quantile};

/// Ink that covers less than a fiftieth of the pixels around it is not worth taking off.
const STRONGEST: f32 = 0.98;
/// A pixel with this share of the strongest chroma is covered wholly.
const SOLID: f32 = 0.8;
/// Among those, the quantiles that have black under them, and paper. The second is low, so that noise turns white.
const OVER_BLACK: f32 = 0.02;
const OVER_PAPER: f32 = 0.3;
/// The least share of the light that is taken to pass through. With less, noise would pass for print.
const LEAST_CLEAR: f32 = 0.15;

/// Levels are those of its brightest channel.
pub(super) struct ColoredInk {
    channel: usize,
    paper: f32,
    paper_chroma: f32,
    /// Where it is solid.
    chroma: f32,
    over_black: f32,
    /// The share of the light that passes through it there.
    clear: f32,
}

fn chroma_of(color: [u8; 3], channel: usize) -> f32 {
    f32::from(color[channel]) - f32::from(color[(channel + 1) % 3].min(color[(channel + 2) % 3]))
}

impl ColoredInk {
    /// From the `colors` of some paper that it lies on. `None` if it does not show there.
    pub(super) fn of(
        colors: impl Iterator<Item = [u8; 3]> + Clone,
        channel: usize,
    ) -> Option<Self> {
        let level = |color: [u8; 3]| f32::from(color[channel]);
        let chromas = colors.clone().map(|color| chroma_of(color, channel));
        let (paper, paper_chroma) = (median(colors.clone().map(level))?, median(chromas.clone())?);
        let chroma = quantile(chromas, STRONGEST)? - paper_chroma;
        let solid =
            colors.filter(|color| chroma_of(*color, channel) - paper_chroma > SOLID * chroma);
        let over_paper = quantile(solid.clone().map(level), OVER_PAPER)?;
        let darkest = quantile(solid.map(level), OVER_BLACK)?;
        let over_black = darkest.min(over_paper - LEAST_CLEAR * paper);
        let clear = (over_paper - over_black) / paper;
        (chroma > LEAST_CLEAR * paper).then_some(Self {
            channel,
            paper,
            paper_chroma,
            chroma,
            over_black,
            clear,
        })
    }

    /// The grey that a pixel would have without it.
    pub(super) fn taken_off(&self, color: [u8; 3]) -> u8 {
        let cover =
            ((chroma_of(color, self.channel) - self.paper_chroma) / self.chroma).clamp(0.0, 1.0);
        let under = f32::from(color[self.channel]) - cover * self.over_black;
        (under / (1.0 - cover * (1.0 - self.clear))).min(self.paper) as u8
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn black_and_paper_come_back_from_under_a_nearly_opaque_stamp() {
        let (paper, black, on_paper, on_black) = ([255; 3], [0; 3], [221, 70, 70], [170, 19, 19]);
        let colors =
            [[paper].repeat(80), [on_paper].repeat(18), [on_black].repeat(2), [black].repeat(5)];
        let ink = ColoredInk::of(colors.concat().into_iter(), 0).unwrap();
        let greys = [paper, black, on_paper, on_black].map(|color| ink.taken_off(color));
        assert!(greys[0].min(greys[2]) > 250 && greys[1].max(greys[3]) < 5, "{greys:?}");
    }
}
