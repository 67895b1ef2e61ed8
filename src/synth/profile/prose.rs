//! The parameters of running text.

use crate::synth::distribution::{Chance, Count, Distribution, Mix, choices, declare};

declare! {
    /// Paragraphs
    ParagraphsProfile in "paragraphs";
    once ParagraphStyle {
        /// Their first lines are indented.
        indented for fit: Chance = 0.45;
        /// The depth of that indent, in ems.
        indent for fit: Distribution = [1, 3], 0.0..=6.0;
        /// Indented paragraphs have space between them. Those without an indent always do.
        spaced for fit: Chance = 0.3;
        /// The space between paragraphs, in ems.
        space for fit: Distribution = [0.4, 1.3], 0.0..=4.0;
        /// A paragraph's opening words are bold, and not italic.
        bold_leads: Chance = 0.7;
        /// Citations give names and years, and not numbers.
        cites_by_name for fit: Chance = 0.4;
        /// Citations are coloured as links.
        colored_citations: Chance = 0.5;
    }
    each {
        /// Per paragraph: about how many lines it has.
        lines for fit: Distribution = [1, 10], 1.0..=60.0;
        /// Per paragraph: it opens with a few emphasised words.
        lead: Chance = 0.08;
        /// Per paragraph: it is set in from both sides, as a quotation.
        quoted: Chance = 0.04;
        /// Per paragraph: it ends in a footnote mark.
        footnote_mark: Chance = 0.06;
        /// Per sentence: it cites a work.
        citation for fit: Chance = 0;
        /// Per sentence, on a page with a displayed formula: it holds a formula.
        inline_math: Chance = 0.5;
    }
}

declare! {
    /// Headings
    HeadingsProfile in "headings";
    once HeadingStyle {
        /// They are italic, and not bold.
        italic for fit: Chance = 0.15;
        /// They are in capitals.
        capitals for fit: Chance = 0.18;
        /// They are centred.
        centered for fit: Chance = 0.12;
        /// Unless centred, they are numbered.
        numbered for fit: Chance = 0.55;
        /// From the number to the words, in ems.
        number_gap: Distribution = [0.5, 2], 0.2..=4.0;
        /// The space above them, in lines.
        space: Distribution = [0.6, 1.4], 0.0..=4.0;
    }
    each {
        /// The text has section headings.
        chance for fit: Chance = 0.65;
        /// Per paragraph: a heading stands before it.
        frequency: Chance = 0.3;
        /// Per heading: its type size, as a share of the page's.
        type_scale for fit: Distribution = [1, 1, 1, 1.2, 1.4], 0.8..=2.5;
    }
}

declare! {
    /// Lists
    ListsProfile in "lists";
    once ListStyle {
        /// What marks each item.
        marker for fit: Mix<ListMarker> = {"bullet": 4, "number": 2, "letter": 1, "bracket": 1, "section": 1};
        /// The bullet.
        bullet: Mix<String> = {"•": 2, "–": 1, "-": 1, "*": 1, "o": 1};
        /// Items are a few words, and not sentences.
        short: Chance = 0.4;
        /// From the marker to the text, in ems.
        marker_gap: Distribution = [0.45, 2.6], 0.2..=4.0;
        /// From the margin to the marker, in ems.
        indent: Distribution = [0, 0, 0.5, 2, 3.5], 0.0..=8.0;
        /// Between items, in lines.
        space: Distribution = [0, 0, 0.2, 0.6, 1], 0.0..=3.0;
    }
    each {
        /// The page has a bulleted, numbered or labelled list.
        chance for fit: Chance = 0.3;
        /// Per paragraph, until the page's list has been placed: the list comes here.
        frequency: Chance = 0.7;
        /// Per list: a further list comes later on the page.
        another: Chance = 0.4;
        /// Per list: its items.
        items: Count = [3, 9], 2.0..=26.0;
        /// Per item of sentences: about how many lines it has.
        item_lines: Distribution = [1, 4], 1.0..=20.0;
    }
}

declare! {
    /// References
    ReferencesProfile in "references";
    once ReferenceStyle {
        /// What stands before each reference.
        label: Mix<ReferenceLabel> = {"bracket": 1, "number": 1, "key": 1, "none": 1};
        /// From the label to the text, in ems.
        label_gap: Distribution = [0.4, 1.4], 0.2..=4.0;
        /// The space between references, in ems.
        space: Distribution = [0, 0, 0.3, 0.8], 0.0..=3.0;
    }
    each {
        /// The page has a list of references.
        chance for fit: Chance = 0.05;
    }
}

choices! {
    /// What marks the items of a list.
    ListMarker {
        Bullet,
        /// `1.`
        Number,
        /// `(a)`
        Letter,
        /// `1)`
        Bracket,
        /// `3.1`
        Section,
    }
    /// What stands before a reference.
    ReferenceLabel {
        /// `[1]`
        Bracket,
        /// `1.`
        Number,
        /// `[ABC98]`
        Key,
        /// Nothing: its first line hangs.
        None,
    }
}
