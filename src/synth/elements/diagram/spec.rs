//! A diagram's profile fields, and the spec that is drawn from them.

use crate::synth::content::Picture;
use crate::synth::distribution::{Chance, Count, Distribution, Mix, choices, declare};
use crate::synth::elements::figure::FigureCaption;

declare! {
    /// Diagrams
    DiagramProfile in "diagram";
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
        /// The places down a sketch.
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
        /// The page has a diagram of boxes and arrows, a labelled drawing, or a row of pictures.
        chance for fit: Chance = 0.12;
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
