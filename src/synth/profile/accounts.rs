//! The parameters of line items and ledgers.

use crate::synth::distribution::{Chance, Mix, choices, declare};

declare! {
    /// Line items and ledgers
    AccountsProfile in "accounts";
    once Accounts {
        /// Whether the table lists line items, as an invoice does, or is a ledger. With any choice but `none`, its columns and values follow from this group, and its sums add up.
        records: Mix<Records> = {"none": 1};
        /// Each row has a code or reference.
        codes: Chance = 0.35;
        /// Line items are numbered.
        numbered: Chance = 0.4;
        /// They have a column of units.
        units: Chance = 0.3;
        /// They have a column of discounts.
        discounts: Chance = 0.2;
        /// Tax is added to their subtotal.
        tax: Chance = 0.8;
        /// Shipping is added to their subtotal.
        shipping: Chance = 0.25;
        /// No rules or fills lie to the left of their totals.
        open_totals: Chance = 0.65;
        /// A ledger has a second date.
        value_dates: Chance = 0.25;
        /// It gives each date only once.
        dates_once: Chance = 0.3;
        /// It has one column of signed amounts, and not debits and credits.
        signed: Chance = 0.15;
        /// It has a running balance.
        balance: Chance = 0.85;
    }
    each {
        /// Per description: a reference follows on a second line.
        second_line: Chance = 0.2;
    }
}

choices! {
    /// What a table's rows are.
    Records { None, LineItems, Ledger }
}
