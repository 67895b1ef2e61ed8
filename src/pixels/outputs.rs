//! The two networks, and what their channels mean. Models were trained on these numbers, so a change
//! to any is a new [`VERSION`].

pub(super) const VERSION: u32 = 1;

/// Sees a picture as it is, and says how the print lies in it.
pub(super) mod pose {
    use super::super::network::Shape;

    pub(crate) const SHAPE: Shape = Shape { widths: &[16, 32, 48, 96], output_level: 3 };
    /// The pixels across a cell of its answer.
    pub(crate) const CELL: usize = 16;
    /// In pixels: the type sizes that it knows best, and one among them.
    pub(crate) const BEST_SIZES: std::ops::Range<f32> = 7.5..20.0;
    pub(crate) const USUAL_SIZE: f32 = 11.0;

    /// The log-odds that a cell holds words, rules or a table.
    pub(crate) const PRINT: usize = 0;
    /// The log-odds that it holds words.
    pub(crate) const TEXT: usize = 1;
    /// The logarithm of their type size over the usual one.
    pub(crate) const SIZE: usize = 2;
    /// The first of four log-odds, that the words are turned by so many clockwise quarters.
    pub(crate) const TURNS: usize = 3;
    /// A sheet has two families of lines: its rows and its columns. For the family that lies nearer to
    /// level in the picture, and then for the other, these are the cosine and sine of four times
    /// its angle. They are the same whichever way up the sheet is, so they need no guess at that.
    pub(crate) const DIRECTIONS: [usize; 2] = [7, 9];
    /// The logarithms of the errors, in degrees, that are to be expected of those angles.
    pub(crate) const ERRORS: [usize; 2] = [11, 12];
}

/// Sees a flat, upright sheet, and says what is printed where.
pub(super) mod layout {
    use super::super::network::Shape;

    pub(crate) const SHAPE: Shape = Shape { widths: &[16, 32, 48, 64, 96, 96], output_level: 0 };
    /// The pixels across a cell of its answer.
    pub(crate) const CELL: usize = 2;
    /// In pixels: the type size that a sheet is scaled to. A space is then some four pixels wide.
    pub(crate) const TYPE_SIZE: f32 = 14.0;
    /// In pixels: the unit of the lengths that it gives.
    pub(crate) const LENGTH_UNIT: f32 = 4.0;

    /// The log-odds that a cell lies in the kernel of a word. That is its box, shrunk so far that
    /// neighbours do not touch (Wang and others, 2019).
    pub(crate) const KERNEL: usize = 0;
    /// The first of the distances from there to the word's left, top, right and bottom edge.
    pub(crate) const EDGES: usize = 1;
    /// The log-odds that it lies on the middle of a horizontal rule, and of a vertical one.
    pub(crate) const RULES: [usize; 2] = [5, 6];
    /// How thick that rule is.
    pub(crate) const THICKNESS: usize = 7;
    /// The log-odds that it and its four neighbours lie in one fill.
    pub(crate) const FILL: usize = 8;
    /// The log-odds that it lies in a table, and in a figure.
    pub(crate) const TABLE: usize = 9;
    pub(crate) const FIGURE: usize = 10;
    /// The log-odds that its word is turned clockwise by one quarter, by two and by three.
    pub(crate) const TURNED: [usize; 3] = [11, 12, 13];
}
