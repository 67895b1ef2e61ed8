//! How a document writes its values. All of its tables keep to the first one's choices.

use crate::synth::distribution::{Chance, Count, Mix, declare};

declare! {
    /// Notation
    NotationProfile in "notation";
    once Notation {
        /// The sign of a negative number.
        minus for fit: Mix<String> = {"−": 5, "-": 4.5, "–": 0.5};
        /// Negative numbers stand in brackets instead, as in accounts.
        brackets for fit: Chance = 0;
        /// A count with its share, where `n` is the count, `N` the total and `p` the percentage.
        share for fit: Mix<String> = {"n (p)": 5.5, "n (p%)": 3, "n(p)": 0.4, "n(p%)": 0.25, "n (p %)": 0.2, "n/N (p)": 0.25, "n/N (p%)": 0.25, "p (n)": 0.2, "p% (n)": 0.15};
        /// The decimals of such a percentage.
        share_decimals for fit: Count = [0, 0.1, 0.4, 1, 1, 1, 1, 1, 1, 1.9], 0.0..=4.0;
        /// A mean `m` with its deviation `s`.
        deviation for fit: Mix<String> = {"m ± s": 5, "m±s": 1.2, "m (s)": 4.2, "m(s)": 0.3, "m (±s)": 0.2};
        /// An estimate `e` with the low and high bounds `l` and `h` of its interval.
        interval for fit: Mix<String> = {"e (l–h)": 3, "e (l-h)": 1.2, "e (l, h)": 2.5, "e (l to h)": 1.8, "e [l, h]": 0.5, "e (l; h)": 0.4, "e [l–h]": 0.4, "e (l,h)": 0.2, "e (l – h)": 0.3};
        /// Bounds in a column of their own keep their brackets.
        bracketed_bounds for fit: Chance = 0.3;
        /// A range from `l` to `h`.
        range for fit: Mix<String> = {"l–h": 6, "l-h": 3, "l – h": 0.6, "l to h": 0.4};
        /// The decimals of a P value.
        probability_decimals for fit: Count = [2, 2, 2.4, 3, 3, 3, 3, 4], 1.0..=6.0;
        /// A P value has a zero before its decimal mark.
        leading_zero for fit: Chance = 0.9;
        /// What stands before the bound that a small P value lies below.
        below for fit: Mix<String> = {"<": 3, "< ": 1};
        /// What follows a percentage.
        percent for fit: Mix<String> = {"%": 12, " %": 1};
        /// What stands between a number and its power of ten. After `10`, the power is raised.
        power for fit: Mix<String> = {"E": 4, "e": 2, " × 10": 4};
        /// The signs for yes and for no, with a bar between them. The second may be nothing.
        ticks for fit: Mix<String> = {"✓|": 3, "✓|×": 2, "✓|–": 1.5, "X|": 2, "x|": 0.7, "Yes|No": 2, "+|−": 1.2, "•|": 0.8};
        /// A name `n` with its unit `u`.
        unit for fit: Mix<String> = {"n (u)": 9, "n, u": 0.7, "n [u]": 0.3};
        /// Headings and stubs write "kg ha⁻¹" for "kg/ha".
        unit_powers: Chance = 0;
    }
}
