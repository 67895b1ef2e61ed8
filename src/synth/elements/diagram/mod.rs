//! Boxes and arrows, rows of pictures, or a labelled drawing: the profile, and the spec drawn from it.

mod nodes;
mod sketch;

use super::figure::FigureCaption;
use super::{Element, Place};
use crate::synth::content::{Picture, Sampler};
use crate::synth::distribution::{Chance, Count, Distribution, Mix, choices, declare};
use crate::synth::drawing::{Drawing, Typesetter};

/// In ems. One row of the tallest nodes needs this much.
const MIN_HEIGHT: f32 = 6.0;

declare! {
    /// Diagrams
    DiagramProfile in "diagram_style";
    once DiagramStyle {
        /// It spans all columns.
        across_columns: Chance = 0.35;
        /// What it is made of.
        kind: Mix<DiagramKind> = {"boxes": 3, "records": 1, "circles": 1, "names": 1, "pictures": 2, "sketch": 2.7};
        /// Its height over its width.
        aspect: Distribution = [0.35, 0.9], 0.1..=2.0;
        /// Rows of nodes.
        rows: Count = [1.5, 5.49], 0.5..=6.0;
        /// Nodes stand in a regular grid, as pictures always do.
        regular: Chance = 0.4;
        /// Boxes are tinted.
        tinted: Chance = 0.35;
        /// Circles and names are letters with a number, and pictures have only a letter.
        lettered: Chance = 0.35;
        /// The places across a sketch, each of which may hold a label or a shape.
        sketch_columns: Count = [3, 10], 1.0..=30.0;
        /// Those down it.
        sketch_rows: Count = [4, 16], 1.0..=40.0;
        /// The share of the places that hold a label.
        label_share: Distribution = [0.2, 0.7], 0.0..=1.0;
        /// The share of the labels that are numbers.
        number_share: Distribution = [0, 1], 0.0..=1.0;
        /// The share of the other places that hold a shape.
        shape_share: Distribution = [0, 0.8], 0.0..=1.0;
        /// A sketch's labels share no baselines.
        strewn: Chance = 0.7;
    }
    each {
        /// A diagram of boxes and arrows, a labelled drawing, or a picture.
        chance as "diagram": Chance = 0.12;
        /// On a page that has any: how many.
        count: Count = [1, 2], 1.0..=8.0;
        /// Per irregular row: its nodes.
        nodes: Count = [0.5, 5.49], 0.5..=6.0;
        /// Per node of such a row: how far it lies above or below the others, in ems.
        shift: Distribution = [0, 0.3], 0.0..=0.4;
        /// Per box: its lines. A record has two more.
        box_lines: Count = [1, 2], 1.0..=3.0;
        /// Per node: an arrow comes from the one on its left.
        from_left: Chance = 0.4;
        /// Per node: an arrow comes from the row above.
        from_above: Chance = 0.8;
        /// Per shape of a sketch: what it is.
        shape: Mix<SketchShape> = {"horizontal": 1, "vertical": 1, "frame": 1, "bend": 1, "disc": 1};
    }
}

choices! {
    /// What a diagram is made of.
    DiagramKind {
        Boxes,
        /// Boxes of a name over a few short lines, as in class diagrams.
        Records,
        Circles,
        Names,
        Pictures,
        /// A map or technical drawing: shapes and straight lines, with labels strewn among them.
        Sketch,
    }
    /// A shape in a sketch.
    SketchShape { Horizontal, Vertical, Frame, Bend, Disc }
}

#[derive(Clone, Debug)]
pub(crate) struct Diagram {
    pub style: DiagramStyle,
    pub caption: FigureCaption,
    /// Row by row. A diagram has either, and no row is empty.
    pub nodes: Vec<Vec<Node>>,
    pub sketch: Vec<Vec<SketchPlace>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    /// Never empty.
    pub lines: Vec<String>,
    /// Downwards, in ems.
    pub shift: f32,
    pub from_left: bool,
    pub from_above: bool,
    pub picture: Option<Picture>,
}

#[derive(Clone, Debug)]
pub(crate) enum SketchPlace {
    Empty,
    /// With where it lies in the room that it has, across and down.
    Label(String, [f32; 2]),
    Shape(SketchShape),
}

impl Element for Diagram {
    type Profile = DiagramProfile;

    fn count(profile: &DiagramProfile, sampler: &mut Sampler) -> usize {
        sampler.draw(&profile.count)
    }

    fn sample(profile: &DiagramProfile, sampler: &mut Sampler) -> Self {
        /// The nodes in a regular row.
        const REGULAR: usize = 4;
        let mut style = sampler.draw(profile);
        style.regular |= style.kind == DiagramKind::Pictures;
        let (mut nodes, mut sketch) = (Vec::new(), Vec::new());
        if style.kind == DiagramKind::Sketch {
            let place = |sampler: &mut Sampler| sketch_place(profile, &style, sampler);
            sketch = sampler
                .repeat(style.sketch_rows, |sampler| sampler.repeat(style.sketch_columns, place));
        } else {
            nodes = sampler.repeat(style.rows, |sampler| {
                let count = if style.regular { REGULAR } else { sampler.draw(&profile.nodes) };
                sampler.repeat(count, |sampler| node(profile, &style, sampler))
            });
        }
        Self { style, caption: FigureCaption::sample(sampler), nodes, sketch }
    }

    fn place(&self) -> Place {
        Place::floating(self.style.across_columns)
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        self.caption.around(setter, [width, height], |width, height, font| {
            let height = height.min(width * self.style.aspect).max(MIN_HEIGHT * font.size);
            let mut drawing = Drawing::new(width, height);
            match self.style.kind {
                DiagramKind::Sketch => sketch::draw(&self.sketch, setter, font, &mut drawing),
                _ => nodes::draw(self, setter, font, &mut drawing),
            }
            drawing
        })
    }
}

fn node(profile: &DiagramProfile, style: &DiagramStyle, sampler: &mut Sampler) -> Node {
    use DiagramKind::*;
    let label = |sampler: &mut Sampler| sampler.label(1..3);
    let count = sampler.draw(&profile.box_lines);
    let lines = match style.kind {
        Circles | Names if style.lettered => {
            vec![format!("{}{}", sampler.pick(&['s', 'v', 'A']), sampler.between(0..20))]
        }
        Circles | Names => vec![sampler.between(0..99).to_string()],
        Pictures if style.lettered => vec![String::new()],
        Records => sampler.repeat(count + 2, label),
        _ => sampler.repeat(count, label),
    };
    if style.kind == Pictures {
        return Node { lines, picture: Some(sampler.photograph()), ..Node::default() };
    }
    Node {
        lines,
        shift: if style.regular {
            0.0
        } else {
            sampler.draw(&profile.shift) * sampler.pick(&[-1.0, 1.0])
        },
        from_left: sampler.draw(&profile.from_left),
        from_above: sampler.draw(&profile.from_above),
        picture: None,
    }
}

fn sketch_place(
    profile: &DiagramProfile,
    style: &DiagramStyle,
    sampler: &mut Sampler,
) -> SketchPlace {
    if sampler.draw(&Chance(style.label_share)) {
        let text = if sampler.draw(&Chance(style.number_share)) {
            format!("{}{}", sampler.between(1..500), sampler.pick(&["", "", "%", "°"]))
        } else {
            sampler.label(1..4)
        };
        let down = if style.strewn { sampler.between(0.0..1.0) } else { 0.0 };
        SketchPlace::Label(text, [sampler.between(0.0..1.0), down])
    } else if sampler.draw(&Chance(style.shape_share)) {
        SketchPlace::Shape(sampler.draw(&profile.shape))
    } else {
        SketchPlace::Empty
    }
}
