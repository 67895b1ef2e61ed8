//! The layout parameters of tables (the set T of Wang §5.2.1): what a table holds, and where.

use super::accounts::AccountsProfile;
use super::notation::NotationProfile;
use super::table_style::{
    CaptionProfile, RulesProfile, ShadingProfile, SpacingProfile, TabularProfile,
};
use crate::page::Justification;
use crate::synth::content::{capitalized, capitals};
use crate::synth::distribution::{Chance, Count, Distribution, Mix, choices, declare, subjects};
use crate::synth::drawing::{Across, Down, Emphasis};
use crate::synth::language::Language;
use crate::text_kind::{ContentKind, Locale, is_dash};

/// In title case, shorter words stay small, and so do these.
const MIN_TITLE_WORD: usize = 4;
const MINOR_WORDS: [&str; 5] = ["with", "from", "than", "versus", "into"];

subjects! {
    /// A kind of table.
    TableType {
        kind: TableKind,
        structure: StructureProfile,
        spans: SpansProfile,
        position: PositionProfile,
        values: ValuesProfile,
        notation: NotationProfile,
        accounts: AccountsProfile,
        header: HeaderProfile,
        body: BodyProfile,
        spacing: SpacingProfile,
        rules: RulesProfile,
        shading: ShadingProfile,
        caption: CaptionProfile,
        tabular: TabularProfile,
    }
}

declare! {
    /// The type
    TableKind in top;
    each {
        /// A name for page types to refer to.
        name: String = "table";
        /// How often this type is drawn, against the others.
        weight: f32 = 1;
        /// What its tables say: built-in genres, .yaml files beside the profile, `grammar` for tables drawn from a grammar, or `random` for words and numbers that mean nothing. A genre decides the rows, columns and values, and this type only their looks.
        genres for fit: Mix<String> = {"random": 1};
        /// What `grammar` in `genres` draws from: grammars of the profile's own, or the built-in `trials`, `plants` and `encyclopedia`.
        grammar: Mix<String> = {"encyclopedia": 1};
    }
}

declare! {
    /// Rows and columns
    StructureProfile in "structure";
    once Structure {
        /// The number of rows, the header included.
        rows for fit: Count = [2, 4, 5, 6, 8, 10, 13, 18, 36], 1.0..=200.0;
        /// The number of columns, the stubs included.
        columns for fit: Count = [2, 3, 4, 4, 5, 6, 7, 10], 1.0..=60.0;
        /// Rows of column headings.
        header_rows for fit: Count = [0.3, 1, 1, 1, 1, 1, 1.4, 2, 2, 3], 0.0..=8.0;
        /// Columns of row headings, which are called stubs.
        stub_columns for fit: Count = [0, 1, 1, 1, 1, 1, 1, 1.2, 2], 0.0..=4.0;
        /// With several header rows: upper headings span groups of columns.
        header_spans for fit: Chance = 0.85;
        /// With stubs: a first-column cell heads each group of rows.
        row_spans for fit: Chance = 0.14;
        /// Some body cells span rows, columns or both.
        body_spans for fit: Chance = 0.08;
        /// Rows with a heading alone divide the body.
        section_rows for fit: Chance = 0.2;
        /// The body, and each section, ends in a total.
        total_row for fit: Chance = 0.25;
        /// Stubs are indented by level.
        indented_stubs for fit: Chance = 0.15;
        /// The share of body cells that are empty.
        empty_cells for fit: Distribution = [0, 0, 0, 0, 0, 0, 0, 0.04, 0.12, 0.55], 0.0..=0.95;
        /// A table of a genre is brought as near to `rows` as the genre allows. Otherwise it has the genre's own size.
        sized: Chance = 0;
        /// The table may have the oddities whose fields are marked "Quirk", and units, bounds or stars on its numbers.
        quirks for fit: Chance = 0.9;
        /// A body of ten rows or more falls into groups, even without sections or row spans.
        grouped: Chance = 0.15;
        /// The usual rows in a group or section.
        group_rows: Count = [1.5, 5.49], 1.0..=50.0;
        /// Every group has exactly the usual number of rows.
        even_groups: Chance = 0.5;
        /// Some rows come before the first section.
        late_first_section: Chance = 0.2;
        /// If over 30% of cells are empty, they form a triangle.
        triangular: Chance = 0.3;
        /// Quirk: a long, narrow table is folded into two sets of columns.
        folded: Chance = 0.04;
        /// Quirk: in a table of decimals without rules, every other row holds the standard errors of the row above.
        errors_below: Chance = 0.15;
        /// With row spans: some other columns too have one value for each group, in its middle.
        group_values: Chance = 0;
        /// With row spans, in a table of a genre: every row of a group repeats its stub.
        repeated_stubs: Chance = 0;
        /// With row rules: the last row is one remark across all columns.
        remark_row: Chance = 0;
        /// Where a rule closes the table, its notes are its last rows.
        notes_inside: Chance = 0;
        /// Where rules or space part the rows, the unit or last words of each heading stand in a row of their own.
        parted_headings: Chance = 0;
        /// Where rules or space part the rows, the bracketed part of each value stands in a row of its own.
        bracket_rows: Chance = 0;
        /// In a grid: the share of the body's rows, from the last, that are left blank.
        blank_rows: Distribution = 0, 0.0..=1.0;
        /// In a grid: a blank row stands before each group or section.
        spacer_rows: Chance = 0;
    }
    each {
        /// Per column: a cell most often repeats the one above it, as in a sorted listing.
        repeating_column: Chance = 0;
        /// Per column beside the stubs: most of its cells are empty.
        sparse_column: Chance = 0;
        /// With body spans: how many there are.
        body_span_count: Count = [1, 3], 1.0..=30.0;
        /// Per body span: its shape. A span of three slots is made only where rules show it.
        body_span_shape: Mix<SpanShape> = {"two_across": 1, "three_across": 1, "two_down": 1, "three_down": 1, "square": 1};
    }
}

declare! {
    /// Spans that no rule or fill shows
    SpansProfile in "spans";
    once SpanConventions {
        /// A section's heading spans its row. If not, it keeps to the first column, unless centred.
        sections for fit: bool = true;
        /// A heading spans the blank header cells over and under it. One that is centred on them always does.
        headings for fit: bool = true;
        /// A stub spans the blank cells under it. One that is centred on its group always does.
        stubs for fit: bool = true;
        /// The blank corner of a header of several rows is one cell in each column.
        corner for fit: bool = false;
    }
}

declare! {
    /// Position
    PositionProfile in "position";
    once Position {
        /// The table's least width, as a share of its text column, or of all the columns that it spans.
        width for fit: Distribution = [0.2, 0.5, 0.75, 1, 1, 1], 0.0..=1.0;
        /// Where it lies across its column.
        across for fit: Mix<Across> = {"left": 3, "center": 6.5, "right": 0.5};
        /// Where it lies down its page.
        down for fit: Mix<Down> = {"top": 3, "middle": 5, "bottom": 1.5};
        /// It spans all columns of a page that has several, even if it would fit in one.
        across_columns for fit: Chance = 0.25;
        /// A narrow table has the next table, a chart or text beside it.
        side_by_side for fit: Chance = 0.15;
        /// The next table follows it closely, in the same style.
        stacked for fit: Chance = 0.45;
        /// A table beside it has the same style.
        matching_neighbor: Chance = 0.7;
        /// The next table in its style also has the same columns.
        matching_columns: Chance = 0.5;
        /// On an upright page, it reads upwards and has the page to itself.
        sideways: Chance = 0;
        /// A table that runs over several pages repeats its header on each.
        repeated_header: Chance = 0.65;
        /// Such a table repeats its number on each page, and says that it is continued.
        repeated_caption: Chance = 0.4;
    }
}

declare! {
    /// Values
    ValuesProfile in "values";
    once Values {
        /// How numbers are written.
        locale for fit: Mix<Locale> = {"english": 6, "german": 0.7, "french": 0.8, "swiss": 0.2, "plain": 2.5};
        /// How columns of numbers are aligned.
        number_justification for fit: Mix<Justification> = {"left": 1, "center": 3, "right": 4.5, "decimal": 1.5};
        /// How other columns are aligned.
        text_justification for fit: Mix<Justification> = {"left": 8, "center": 2, "right": 0.2};
        /// Some numbers are negative, by a sign or in brackets.
        negatives for fit: Chance = 0.25;
        /// Some values are a dash or another sign for "none".
        dashes for fit: Chance = 0.25;
        /// Currency signs stand at the left of their column.
        detached_currency for fit: Chance = 0.4;
        /// Some cells carry a raised mark.
        footnote_marks for fit: Chance = 0.2;
        /// Cells of running text hold bulleted items.
        bullets for fit: Chance = 0.2;
        /// With dashes: the share of values that are one.
        dash_share for fit: Distribution = [0.03, 0.3], 0.0..=1.0;
        /// The sign for "none".
        none_sign for fit: Mix<String> = {"–": 1, "—": 1, "-": 2, "n/a": 1, "..": 1, "*": 1, "NA": 1};
        /// The currency sign.
        currency for fit: Mix<String> = {"$": 3, "€": 1, "£": 1};
        /// Every amount has the currency sign, and not only the first and the totals.
        every_sign for fit: Chance = 0.3;
        /// Without `every_sign`: the first amount of a column has the sign, as closing totals do.
        first_sign for fit: Chance = 1;
        /// In a table of a genre, no amount has the sign.
        no_sign for fit: Chance = 0;
        /// Quirk: in English, a euro sign follows each amount.
        trailing_sign for fit: Chance = 0.06;
        /// Quirk: in the other locales, a euro sign follows each amount.
        trailing_sign_abroad for fit: Chance = 0.7;
        /// The set of footnote marks, with spaces between them.
        marks for fit: Mix<String> = {"a b c": 1, "1 2 3": 1, "* ** †": 1, "(1) (2) (3)": 1};
        /// With footnote marks: how many cells have one, in addition to one cell in every forty.
        mark_count: Count = [0.5, 3.49], 0.0..=50.0;
        /// The table has mathematics: errors, powers of ten, symbols and some headings are set as formulas.
        math for fit: Chance = 0;
        /// The greatest decimal of each column is bold.
        bold_best: Chance = 0;
        /// Where rules or space part the rows, decimals, integers and intervals have a second line in brackets.
        second_line: Chance = 0;
        /// Where rules or space part the rows, a cell of labels, names or codes lists some of them, each on a line.
        listed_labels: Chance = 0;
        /// Labels do not wrap, and are cut off at the edge of their cell as in a spreadsheet.
        clipped: Chance = 0;
        /// In Chinese and Japanese, digits have a space on either side, and short headings are spaced out.
        spaced_ideographs: Chance = 0;
        /// With row rules: values are broken after this many characters, as a word processor breaks them in a narrow column. At 0 none is.
        broken_after: Count = 0, 0.0..=40.0;
        /// Links are blue and underlined.
        blue_links: Chance = 0.7;
        /// Quirk: each column draws its own alignment.
        uneven_alignment: Chance = 0.12;
        /// Quirk: each row, and not each column, has its own kind of number.
        by_row: Chance = 0.1;
    }
    each {
        /// Per column beside the stubs: what it holds.
        content for fit: Mix<ContentKind> = {"label": 1.2, "name": 0.4, "sentence": 0.3, "code": 0.9, "year": 0.2, "date": 0.3, "integer": 3, "decimal": 3, "money": 0.8, "percent": 0.9, "range": 0.3, "plus_minus": 0.4, "pair": 0.5};
        /// Per stub column: what it holds.
        stub_content for fit: Mix<ContentKind> = {"label": 6, "name": 2, "code": 1.2, "year": 0.7, "date": 0.3, "integer": 0.6, "range": 0.3};
        /// Per column: it holds the same kind as the column before.
        repeat_content for fit: Chance = 0.6;
        /// Per column: the mean words in a label.
        label_words for fit: Distribution = [1, 1.3, 2, 3, 6], 1.0..=40.0;
        /// Per column: the mean words in a cell of running text.
        sentence_words for fit: Distribution = [4, 7, 12, 30], 1.0..=200.0;
        /// Per column: digits before the decimal mark.
        digits for fit: Count = [1, 1, 2, 2, 3, 4, 7], 1.0..=15.0;
        /// Per column: digits after the decimal mark, if it has one.
        decimals for fit: Count = [1, 1, 2, 2, 4], 1.0..=10.0;
        /// Per column, with negatives: the share of its numbers that are negative.
        negative_share for fit: Distribution = [0.05, 0.4], 0.0..=1.0;
        /// Per column of running text, with bullets: its cells are bulleted.
        bulleted_column: Chance = 0.67;
        /// Per bulleted cell: its items.
        bullet_items: Count = [0.5, 4.49], 0.5..=20.0;
        /// Per cell of running text between row rules: it has a second paragraph.
        second_paragraph: Chance = 0.12;
        /// Per cell of running text in a column that is not bulleted: its paragraphs.
        paragraphs: Count = 1, 1.0..=12.0;
        /// Per paragraph of such a cell, after the first: it is a few bulleted items.
        listed: Chance = 0.4;
        /// Per cell, with `listed_labels`: how many it lists.
        list_length: Count = [0.5, 1.75, 3], 0.5..=12.0;
        /// Per total: its label says what it is the total of.
        named_total: Chance = 0.4;
    }
}

declare! {
    /// Header
    HeaderProfile in "header";
    once Header {
        /// The mean words in a column heading.
        words for fit: Distribution = [1, 1, 1.5, 2.2, 5], 1.0..=40.0;
        /// Headings are bold.
        bold for fit: Chance = 0.55;
        /// The lowest headings read upwards.
        rotated for fit: Chance = 0.025;
        /// Headings that are not bold are italic.
        italic for fit: Chance = 0.12;
        /// Headings without a fill have the colour of the page's headings.
        colored for fit: Chance = 0.3;
        /// Which of their letters are capitals.
        case for fit: Mix<Case> = {"sentence": 6, "title": 3.2, "capitals": 0.8};
        /// Headings of values are centred, however their columns are aligned.
        centered for fit: Chance = 0.5;
        /// With `centered`: the headings of stubs are centred too.
        centered_stubs for fit: Chance = 0.5;
        /// Without `centered`: a heading over a group of left-aligned columns is flush left.
        flush_groups: Chance = 0.6;
        /// Where a short heading lies in a tall row.
        vertical_alignment for fit: Mix<Down> = {"top": 2.5, "middle": 3.5, "bottom": 4};
        /// Where a heading lies that has several header rows to itself.
        tall_alignment for fit: Mix<Down> = {"top": 2.5, "middle": 2, "bottom": 5.5};
        /// Most headings end in a unit.
        units for fit: Chance = 0.3;
        /// Short headings over numbers are years.
        years for fit: Chance = 0.35;
        /// Without groups, the last header row numbers the columns.
        numbered: Chance = 0.5;
        /// With groups and row rules, the first row is a title.
        title_row: Chance = 0.12;
        /// Under a rule at the top, a title is added as a row above the header.
        title_bar: Chance = 0;
        /// In a header of one row, some headings stand over two or three columns.
        shared: Chance = 0;
        /// Every group has the same headings under it.
        repeated: Chance = 0.6;
        /// With `repeated`: how many headings each group has.
        repeated_count: Count = [1.5, 4.49], 1.5..=12.0;
        /// Wrapped headings break their lines well before they have to, as if by hand.
        broken_by_hand for fit: Chance = 0.3;
        /// A date that heads one column has its year on a second line.
        year_below for fit: Chance = 0;
        /// The lines that a wrapped heading aims at.
        lines: Distribution = [1.6, 3.6], 1.0..=8.0;
    }
    each {
        /// Per stub column: it has no heading.
        blank_corner for fit: Chance = 0.35;
        /// Per heading of one word: it is an abbreviation.
        abbreviated: Chance = 0.25;
        /// Per heading, with `units`: it ends in a unit.
        unit: Chance = 0.7;
        /// Per heading, in a table with mathematics: it is or ends in a formula.
        math: Chance = 0.35;
        /// Per header row over two or three columns: one heading spans them all.
        one_narrow_group: Chance = 0.76;
        /// Per header row over four columns or more: one heading spans them all.
        one_wide_group: Chance = 0.2;
        /// Per column that equal groups leave over: it stands alone, in no group.
        lone_column: Chance = 0.4;
        /// Per group: its heading is a year.
        year_group: Chance = 0.2;
    }
}

declare! {
    /// Body
    BodyProfile in "body";
    once Body {
        /// Where short cells lie in a tall row.
        vertical_alignment for fit: Mix<Down> = {"top": 5, "middle": 3, "bottom": 2};
        /// Headings and long labels wrap, even where they would fit on one line.
        wrapped for fit: Chance = 0.45;
        /// Dots lead from the stubs to the values.
        leaders for fit: Chance = 0.05;
        /// Those dots have spaces between them.
        spaced_leaders: Chance = 0.5;
        /// The table is in the face of headings, and not that of running text.
        display_face: Chance = 0.7;
        /// On a page in a typewriter face, the table is in capitals.
        capitals: Chance = 0.15;
        /// On any page, the table is in capitals.
        all_capitals for fit: Chance = 0;
        /// The width at which labels wrap, in ems.
        label_width for fit: Distribution = [8, 20], 4.0..=60.0;
        /// The later lines of a label are indented.
        hanging for fit: Chance = 0.4;
        /// Between the paragraphs of a cell, in ems.
        paragraph_space: Distribution = 0, 0.0..=2.0;
        /// Running text is justified.
        justified: Chance = 0.2;
        /// Right-aligned numbers stand as a block in the middle of their column.
        centered_numbers: Chance = 0.35;
        /// Totals are bold.
        bold_totals for fit: Chance = 0.6;
        /// On a page in colour, the numbers of the latest year have the accent. Where no heading names a year, all do.
        colored_latest for fit: Chance = 0;
        /// In a table of a genre: how a total is indented, against the items that it sums.
        total_indent for fit: Mix<TotalIndent> = {"outer": 4, "level": 4, "deeper": 2};
        /// Under a bold header, the first column is bold too.
        bold_stubs for fit: Chance = 0.2;
        /// One level of indentation, in ems.
        indent for fit: Distribution = [0.6, 1.6], 0.2..=4.0;
        /// The stub of a group of rows lies in their middle, and not at their top.
        centered_groups: Chance = 0.55;
        /// In a table of a genre: the first column's cells lie at the top of their rows, wherever the others do.
        first_on_top: Chance = 0.0;
        /// Stubs under a section's heading are indented.
        section_indent for fit: Chance = 0.55;
        /// Sections' headings are centred.
        centered_sections for fit: Chance = 0.22;
        /// With vertical rules: a centred section heading spans the values, and not the stubs.
        sections_beside_stubs: Chance = 0.4;
        /// Section headings that span a row without rules are long enough to reach over its values.
        long_sections: Chance = 0.25;
        /// Section headings end in a colon.
        section_colons for fit: Chance = 0.3;
        /// Whether section headings are bold, plain or italic.
        section_emphasis for fit: Mix<Emphasis> = {"bold": 5.5, "plain": 2.5, "italic": 2};
    }
    each {
        /// Per indented stub: its level.
        level: Count = [0, 0.5, 1, 1.5, 2], 0.0..=6.0;
    }
}

choices! {
    /// The slots of a cell that spans in a table's body.
    SpanShape { TwoAcross, ThreeAcross, TwoDown, ThreeDown, Square, AllValues }
    /// How far a total is indented: less than its items, as far, or further.
    TotalIndent { Outer, Level, Deeper }
    /// Which letters of a heading are capitals.
    Case { Sentence, Title, Capitals }
}

impl Values {
    /// The sign for an amount of nothing. That for "none" may be a word, which would not do.
    pub(crate) fn dash(&self) -> &str {
        let sign = self.none_sign.trim();
        if is_dash(sign) { sign } else { "–" }
    }

    /// Whether the currency sign follows an amount.
    pub(crate) fn sign_trails(&self) -> bool {
        if self.locale == Locale::English { self.trailing_sign } else { self.trailing_sign_abroad }
    }
}

impl Header {
    pub(crate) fn emphasis(&self) -> Emphasis {
        if self.italic && !self.bold { Emphasis::Italic } else { Emphasis::bold_if(self.bold) }
    }
}

impl Case {
    /// For a heading that means something. Its units, symbols and short words keep their letters.
    pub(crate) fn apply_to_name(self, heading: &str, language: Language) -> String {
        // A line of units that is a heading by itself, as "(In Millions)".
        if let (Self::Title, Some(units)) = (self, heading.strip_prefix("(in ")) {
            return format!("(In {}", self.apply(units.to_owned(), language));
        }
        let (name, unit) = heading.split_at(heading.find(['(', '[', ',']).unwrap_or(heading.len()));
        let word = |word: &str| {
            let is_symbol =
                word.contains('/') || word.chars().count() == 1 && language == Language::En;
            let is_word = !is_symbol && !word.chars().skip(1).any(char::is_uppercase);
            let is_minor = word.len() < MIN_TITLE_WORD || MINOR_WORDS.contains(&word);
            if is_word && !(is_minor && self == Self::Title) {
                self.apply(word.to_owned(), language)
            } else {
                word.to_owned()
            }
        };
        name.split(' ').map(word).collect::<Vec<_>>().join(" ") + unit
    }

    /// Only English has title case.
    pub(crate) fn apply(self, words: String, language: Language) -> String {
        match self {
            Self::Title if language == Language::En => {
                words.split(' ').map(capitalized).collect::<Vec<_>>().join(" ")
            }
            Self::Sentence | Self::Title => words,
            Self::Capitals => capitals(&words),
        }
    }
}
