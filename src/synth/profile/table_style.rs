//! The parameters of how a table is drawn.

use crate::synth::distribution::{Chance, Count, Distribution, Mix, choices, declare};
use crate::synth::drawing::Emphasis;

declare! {
    /// Size and spacing
    SpacingProfile in "spacing";
    once Spacing {
        /// Type size, as a share of the page's.
        type_scale for fit: Distribution = [0.7, 0.85, 0.9, 1, 1], 0.3..=2.0;
        /// The narrowest gap between the texts of two columns, in ems, before stretching to `width`.
        column_gap for fit: Distribution = [0.5, 0.9, 1.3, 1.8, 3.5], 0.2..=20.0;
        /// The column of the longest words takes all spare width, so the others keep to `column_gap`.
        packed for fit: Chance = 0;
        /// With `packed`: columns of numbers are equally wide, and this many ems as far as there is room. Their headings wrap. At 0 each is as wide as its texts.
        number_width for fit: Distribution = 0, 0.0..=20.0;
        /// In a tight table, a value such as `57.4 ± 20.2` breaks between its numbers before the type shrinks.
        wrapped_values: Chance = 0;
        /// With `wrapped_values`: their columns are too narrow for the longest of them, however much room there is.
        narrow_values: Chance = 0;
        /// Columns share the width as in a browser. Any text or value may break at a space or after a dash, before the type shrinks.
        auto_layout: Chance = 0;
        /// With `auto_layout`: how far each column is from its narrowest, at 0, to having nothing wrapped, at 1.
        slack: Distribution = [0, 0.3, 0.7, 1], 0.0..=1.0;
        /// In a right-aligned column the last digits line up, and closing brackets, per cent signs and marks hang beyond them.
        hanging_signs for fit: Chance = 0;
        /// The type size of headings, as a share of the table's.
        header_scale for fit: Distribution = 1, 0.7..=1.0;
        /// In a table that runs over several pages, a page break may cut a row of several lines. The user's own tables are never cut so.
        cut_rows: Chance = 0;
        /// The distance from one single-line row to the next, in ems.
        row_pitch for fit: Distribution = [1.08, 1.2, 1.35, 1.5, 1.75, 2.5], 1.0..=8.0;
        /// From line to line within a cell, in ems.
        leading: Distribution = [1.05, 1.25], 1.0..=2.0;
        /// Quirk: a cell's lines lie as far apart as rows do, as in a spreadsheet.
        loose_lines: Chance = 0.1;
        /// Without a frame or fills, the outer columns have no padding.
        flush for fit: Chance = 0.5;
        /// The outer columns have no more padding than the others, however little that is.
        tight_edges: Chance = 0;
        /// The first stub takes most of any spare width.
        wide_stub: Chance = 0.35;
        /// Quirk: how the columns share the width that their texts do not need. Without quirks they get equal parts.
        spare_width: Mix<SpareWidth> = {"equal_parts": 5.5, "equal_columns": 2.5, "uneven": 2};
        /// Without row rules: the extra space beside the rules that there are, in ems.
        rule_space for fit: Distribution = [0.1, 0.55], 0.0..=2.0;
        /// Without row rules: there is a gap under the header.
        header_gap: Chance = 0.35;
        /// Without row rules: the space before a group or section, in ems. Among stripes, 0.9 or more is a blank row.
        group_space for fit: Distribution = [0, 0, 0.3, 0.6, 0.9, 1.2], 0.0..=4.0;
        /// Quirk: the space before a group or section is over twice as large.
        wide_groups: Chance = 0.4;
    }
    each {
        /// Per column, where spare width is uneven: its weight.
        column_weight: Distribution = [0.1, 1.1], 0.01..=10.0;
    }
}

declare! {
    /// Rules
    RulesProfile in "rules";
    once Rules {
        /// Which lines are drawn.
        style for fit: Mix<RuleStyle> = {"none": 2.2, "header": 0.6, "booktabs": 2.2, "rows": 1, "partial": 0.7, "columns": 1.2, "frame": 0.5, "grid": 2.6, "double": 0.3};
        /// Their thickness, in points.
        width for fit: Distribution = [0.3, 0.75], 0.1..=2.0;
        /// The outer ones, and that under the header, are twice as thick.
        heavy for fit: Chance = 0.5;
        /// Their colour. The accent is black on a page without colour.
        color for fit: Mix<RuleColor> = {"black": 4, "accent": 5, "grey": 1};
        /// On a page in colour, the short rules under headings have the accent, whatever colour the others have.
        colored_header for fit: Chance = 0;
        /// In a grid that is shaded all over, they are white.
        white: Chance = 0.3;
        /// On a typescript, horizontal ones are typed as hyphens.
        typed: Chance = 0.5;
        /// In any face, horizontal ones are typed as hyphens, as a till prints them.
        dashed: Chance = 0;
        /// With `booktabs` or `columns`, the top one is double.
        double_top: Chance = 0.12;
        /// With `rows`, there is no rule at the top.
        open_top for fit: Chance = 0.35;
        /// With `columns`, there are no rules at the top and bottom.
        open_ends: Chance = 0.15;
        /// With `columns`, there are no rules at the sides.
        open_sides: Chance = 0.5;
        /// With `grid`, there are no rules at the sides.
        open_grid: Chance = 0.12;
        /// With `columns`, vertical ones stand only after the stubs and between groups.
        few_verticals: Chance = 0.3;
        /// With `columns`, which rows the vertical ones run through.
        reach: Mix<Reach> = {"all": 8.3, "header": 1, "body": 0.7};
        /// A rule lies over each total.
        over_totals for fit: Chance = 0.7;
        /// With `over_totals`, a rule parts two totals that follow each other too.
        between_totals: Chance = 1;
        /// A rule lies over each group or section.
        over_groups for fit: Chance = 0.5;
        /// With `over_groups`, a rule lies under a section's heading too.
        under_sections: Chance = 0.4;
        /// A short rule lies under each heading of a group of columns.
        under_groups: Chance = 0.8;
        /// With `partial`, the rules of totals are only as wide as the numbers.
        short_totals: Chance = 0.4;
        /// With `partial`, a total that closes no account has a single rule under it too.
        under_totals for fit: Chance = 0;
        /// Vertical ones stop at a section's row, whose heading then spans it.
        open_sections: Chance = 0.7;
        /// Horizontal ones stop at the blank corner of a header, which is then one cell.
        open_corner: Chance = 0.3;
    }
}

declare! {
    /// Shading
    ShadingProfile in "shading";
    once ShadingStyle {
        /// Which cells are filled.
        style for fit: Mix<Shading> = {"none": 14, "header": 2, "dark_header": 1.3, "stripes": 1.2, "column": 0.6, "full": 0.8};
        /// How pale a light fill is, from 0 for the accent colour to 1 for white.
        tint for fit: Distribution = [0.82, 0.92], 0.7..=0.98;
        /// Light fills are tints of sky blue, as in filings, whatever the page's colour is.
        sky_blue for fit: Chance = 0;
        /// With `stripes` or `full`: the header's fill.
        header for fit: Mix<HeaderFill> = {"none": 4, "light": 3, "dark": 3};
        /// With `stripes`: the first row under the header is not filled, and the second is.
        white_first for fit: Chance = 0;
        /// Sections' headings and totals are filled too.
        sections for fit: Chance = 0.5;
        /// With `column`: scattered cells are filled, and not one column.
        scattered: Chance = 0.3;
        /// With `column`: the stubs are filled, with a title row if there is one.
        stubs: Chance = 0;
    }
    each {
        /// Per cell, where they are scattered: it is filled.
        scattered_cell: Chance = 0.2;
    }
}

declare! {
    /// Caption and notes
    CaptionProfile in "caption";
    once CaptionStyle {
        /// Where the caption stands.
        place for fit: Mix<Caption> = {"none": 2, "above": 6, "below": 2};
        /// Notes or a source follow the table.
        notes for fit: Chance = 0.4;
        /// A frame or tint holds the table together with its caption and notes.
        panel for fit: Chance = 0.08;
        /// The caption's type size, as a share of the page's.
        type_scale for fit: Distribution = [0.9, 0.9, 1, 1], 0.6..=1.5;
        /// Whether the caption is plain, bold or italic.
        emphasis for fit: Mix<Emphasis> = {"plain": 5.2, "bold": 4, "italic": 0.8};
        /// Its number is bold, even if the rest is not.
        bold_number for fit: Chance = 0.5;
        /// Where its number stands.
        number for fit: Mix<CaptionNumber> = {"before": 6.8, "own_line": 2.2, "none": 1};
        /// The word before the number.
        word for fit: Mix<String> = {"Table": 3, "TABLE": 1, "Exhibit": 1};
        /// What follows the number.
        separator for fit: Mix<String> = {". ": 1, ": ": 1, " – ": 1, "    ": 1};
        /// The number has a chapter's before it.
        by_chapter for fit: Chance = 0.3;
        /// Quirk: it is a bare title of a few words.
        bare: Chance = 0.16;
        /// A bare title is numbered.
        numbered_title: Chance = 0.4;
        /// It is centred.
        centered for fit: Chance = 0.45;
        /// Its line of units stands at the right.
        units_at_right: Chance = 0;
        /// Caption and notes keep to the table's own width, where that is not too narrow.
        as_wide_as_table: Chance = 0.45;
        /// Above the table, it stands on a band of colour.
        banded: Chance = 0.04;
        /// In a panel, the caption stands on a band of colour.
        banded_in_panel: Chance = 0.5;
        /// That band is dark.
        dark_band: Chance = 0.7;
        /// Quirk: rules lie above the caption and below the notes.
        ruled: Chance = 0.1;
        /// From the caption to the table, in ems.
        gap for fit: Distribution = [0.2, 0.28, 0.52, 0.93, 1.5], 0.1..=4.0;
        /// From the table to its notes, in ems.
        notes_gap: Distribution = [0.2, 0.26, 0.42, 0.7, 1.1], 0.1..=4.0;
    }
    each {
        /// The caption is whole sentences, and not a title.
        sentences for fit: Chance = 0.25;
        /// Above the table, a line of units follows it.
        unit_line: Chance = 0.2;
        /// With notes: how many there are.
        note_count: Count = [1, 1, 1.5, 2.5, 3.5, 4], 1.0..=12.0;
        /// Per note: what it opens with.
        note_lead for fit: Mix<NoteLead> = {"source": 2, "note": 1, "letter": 1, "number": 1, "stars": 1};
        /// Per note: it is whole sentences.
        note_sentences: Chance = 0.5;
    }
}

declare! {
    /// LaTeX
    TabularProfile in "tabular";
    once TabularStyle {
        /// TeX lays it out as a `tabular`, where that can express it. Otherwise it is positioned.
        wanted for fit: Chance = 0;
        /// Without vertical rules, its rules are those of booktabs, and not `\hline` and `\cline`.
        booktabs: Chance = 0.7;
        /// It is scaled to the width of its column. Where its type would get too large, its padding grows instead.
        scaled: Chance = 0;
    }
}

choices! {
    /// Which of a table's lines are drawn.
    RuleStyle {
        /// No rules.
        None,
        /// One rule, under the header.
        Header,
        /// Above, below and under the header, with short rules under spanning headers.
        Booktabs,
        /// A rule under every row.
        Rows,
        /// Short rules under each heading and over totals, as in accounts.
        Partial,
        /// Rules between columns, and around the header.
        Columns,
        /// A box around the table, and a rule under the header.
        Frame,
        /// Every line.
        Grid,
        /// Every line, with the outer ones and the header's doubled.
        Double,
    }
    /// Which of a table's cells are filled.
    Shading {
        /// No fill.
        None,
        /// A light header.
        Header,
        /// Light text on a dark header.
        DarkHeader,
        /// Every other row.
        Stripes,
        /// One column, or scattered cells.
        Column,
        /// The whole table.
        Full,
    }
    /// Where a table's caption stands.
    Caption {
        None,
        Above,
        Below,
    }
    /// How columns share the width that their texts do not need.
    SpareWidth { EqualParts, EqualColumns, Uneven }
    /// The colour of a table's rules.
    RuleColor { Black, Accent, Grey }
    /// The rows that vertical rules run through.
    Reach { All, Header, Body }
    /// The fill of a header.
    HeaderFill { None, Light, Dark }
    /// Where a caption's number stands.
    CaptionNumber { Before, OwnLine, None }
    /// What a table's note opens with.
    NoteLead { Source, Note, Letter, Number, Stars }
}

impl Rules {
    pub(crate) fn has_verticals(&self) -> bool {
        matches!(self.style, RuleStyle::Columns | RuleStyle::Grid | RuleStyle::Double)
    }

    /// Whether a rule parts every two rows.
    pub(crate) fn has_row_rules(&self) -> bool {
        matches!(self.style, RuleStyle::Rows | RuleStyle::Grid | RuleStyle::Double)
    }

    /// Whether a rule lies under the last row.
    pub(crate) fn has_closing_rule(&self) -> bool {
        match self.style {
            RuleStyle::None | RuleStyle::Header | RuleStyle::Partial => false,
            RuleStyle::Columns => !self.open_ends,
            _ => true,
        }
    }

    /// Whether a rule parts every two rows of the header.
    pub(crate) fn parts_header_rows(&self) -> bool {
        self.has_row_rules() || self.style == RuleStyle::Columns
    }

    /// Whether vertical rules run through the body.
    pub(crate) fn crosses_body(&self) -> bool {
        self.has_verticals() && (self.style != RuleStyle::Columns || self.reach != Reach::Header)
    }

    /// Whether a rule parts every two columns of the body.
    pub(crate) fn parts_body_columns(&self) -> bool {
        self.crosses_body() && (self.style != RuleStyle::Columns || !self.few_verticals)
    }
}
