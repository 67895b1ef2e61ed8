//! Line items and ledgers, whose sums add up. Amounts are whole numbers of the smallest coin.

use super::cells::{CellSpec, Column};
use super::columns::VARIANTS;
use super::style::TableStyle;
use super::values::LABEL_HANG;
use crate::page::{Justification, RowRole, Table};
use crate::synth::content::{ContentKind, Entry, List, Sampler};
use crate::synth::distribution::Chance;
use crate::synth::drawing::{Down, Emphasis};
use crate::synth::language::Language;
use crate::synth::profile::{AccountsProfile, Records, RuleStyle};

/// Prices and payments lie between these powers of ten of the smallest coin.
const MAGNITUDES: std::ops::Range<f64> = 2.3..5.3;
/// In per cent.
const TAX_RATES: [i64; 7] = [5, 7, 8, 10, 19, 20, 21];
const DISCOUNTS: [i64; 6] = [0, 0, 0, 5, 10, 15];
/// The share of a ledger's entries that bring money in. They are larger, which keeps it level.
const RECEIPTS: f32 = 0.25;
/// The description's share of spare width, where another column's is 1.
const DESCRIPTION_WEIGHT: f32 = 5.0;
/// A ledger spreads its entries over this many days of its month, which every month has.
const DAYS: usize = 28;

/// What a column holds.
#[derive(Clone, Copy, PartialEq)]
enum Field {
    Position,
    Code,
    Description,
    Quantity,
    Unit,
    Price,
    Discount,
    Amount,
    Date,
    ValueDate,
    Debit,
    Credit,
    Balance,
}

struct AccountsBuilder<'a, 'b> {
    profile: &'a AccountsProfile,
    style: &'a TableStyle,
    sampler: &'a mut Sampler<'b>,
    fields: Vec<Field>,
    columns: Vec<Column>,
    rows: Vec<RowRole>,
    cells: Vec<CellSpec>,
    /// Picks the form of its dates.
    variant: usize,
}

pub(super) fn sample(
    profile: &AccountsProfile,
    style: &TableStyle,
    sampler: &mut Sampler,
) -> (Table<CellSpec>, Vec<Column>) {
    use Field::*;
    let accounts = &style.accounts;
    let is_ledger = accounts.records == Records::Ledger;
    let wanted = if is_ledger {
        let (two_sides, balance) = (!accounts.signed, accounts.balance);
        vec![
            (Date, true),
            (ValueDate, accounts.value_dates),
            (Description, true),
            (Code, accounts.codes),
            (Debit, two_sides),
            (Credit, two_sides),
            (Amount, !two_sides),
            (Balance, balance),
        ]
    } else {
        vec![
            (Position, accounts.numbered),
            (Code, accounts.codes),
            (Description, true),
            (Quantity, true),
            (Unit, accounts.units),
            (Discount, accounts.discounts),
            (Price, true),
            (Amount, true),
        ]
    };
    let fields = wanted.into_iter().filter_map(|(field, is_wanted)| is_wanted.then_some(field));
    let fields: Vec<Field> = fields.collect();
    let columns = fields.iter().map(|field| column(*field, style)).collect();
    let variant = sampler.between(0..VARIANTS);
    let (rows, cells) = (Vec::new(), Vec::new());
    let mut builder =
        AccountsBuilder { profile, style, sampler, fields, columns, rows, cells, variant };
    builder.add_header();
    let entries = style.structure.rows.saturating_sub(1).max(1);
    if is_ledger {
        builder.add_ledger(entries)
    } else {
        builder.add_line_items(entries)
    }
    let AccountsBuilder { columns, rows, cells, .. } = builder;
    let mut table = Table::with_roles(cells, rows, 0);
    if style.values.detached_currency {
        detach_signs(&mut table, &columns, &style.values.currency);
    }
    table.finish(style, sampler);
    (table, columns)
}

/// Moves each currency sign that opens an amount to the left of its column.
fn detach_signs(table: &mut Table<CellSpec>, columns: &[Column], sign: &str) {
    for cell in &mut table.cells {
        let is_money = columns[cell.columns.start].kind == ContentKind::Money;
        if is_money
            && cell.justification != Justification::Left
            && let Some(amount) = cell.paragraphs.first().and_then(|text| text.strip_prefix(sign))
            && amount.starts_with(char::is_numeric)
        {
            cell.paragraphs[0] = amount.to_owned();
            cell.sign = Some(sign.to_owned());
        }
    }
}

fn column(field: Field, style: &TableStyle) -> Column {
    let (kind, justification) = match field {
        Field::Description => (ContentKind::Sentence, style.values.text_justification),
        Field::Position | Field::Code | Field::Unit | Field::Date | Field::ValueDate => {
            (ContentKind::Code, style.values.text_justification)
        }
        _ if style.values.number_justification == Justification::Decimal => {
            (ContentKind::Money, Justification::Right)
        }
        _ => (ContentKind::Money, style.values.number_justification),
    };
    let weight = if field == Field::Description { DESCRIPTION_WEIGHT } else { 1.0 };
    Column { kind, justification, decimal_mark: style.values.locale.decimal_mark(), weight }
}

/// `percent` of `amount`, to the nearest coin.
fn share(amount: i64, percent: i64) -> i64 {
    (amount * percent + 50) / 100
}

impl AccountsBuilder<'_, '_> {
    fn add_header(&mut self) {
        let is_ledger = self.style.accounts.records == Records::Ledger;
        let sides = self.sampler.pick(&[["Debit", "Credit"], ["Money out", "Money in"]]);
        let style = &self.style.header;
        self.add_row(RowRole::Header, style.emphasis(), |builder, field| {
            let names: &[&str] = match field {
                Field::Position => &["No."],
                Field::Code if is_ledger => &["Reference"],
                Field::Code => &["Item code", "Item"],
                Field::Description if is_ledger => &["Details", "Description"],
                Field::Description => &["Description", "Description", "Product"],
                Field::Quantity => &["Quantity", "Qty"],
                Field::Unit => &["Unit"],
                Field::Price => &["Unit price", "Price"],
                Field::Discount => &["Discount"],
                Field::Amount => &["Amount"],
                Field::Date => &["Date"],
                Field::ValueDate => &["Value date"],
                Field::Debit => &sides[..1],
                Field::Credit => &sides[1..],
                Field::Balance => &["Balance"],
            };
            vec![style.case.apply(builder.sampler.phrase(names), builder.sampler.corpus.language())]
        });
    }

    /// `text` gives the paragraphs of each column.
    fn add_row(
        &mut self,
        role: RowRole,
        emphasis: Emphasis,
        mut text: impl FnMut(&mut Self, Field) -> Vec<String>,
    ) {
        let row = self.rows.len();
        self.rows.push(role);
        for (index, field) in self.fields.clone().into_iter().enumerate() {
            let mut cell = CellSpec::empty(row, index, self.columns[index].justification);
            cell.paragraphs = text(self, field);
            cell.emphasis = emphasis;
            if role == RowRole::Header {
                self.style_heading(&mut cell, field);
            } else {
                self.style_entry(&mut cell, field);
            }
            self.cells.push(cell);
        }
    }

    /// The descriptions stand for the stubs of other tables.
    fn style_heading(&self, cell: &mut CellSpec, field: Field) {
        let header = &self.style.header;
        let is_stub = field == Field::Description;
        cell.turned = header.rotated && !is_stub;
        cell.vertical = if cell.turned { Down::Bottom } else { header.vertical_alignment };
        if cell.turned || header.centered && (!is_stub || header.centered_stubs) {
            cell.justification = Justification::Center;
        }
    }

    fn style_entry(&self, cell: &mut CellSpec, field: Field) {
        let body = &self.style.body;
        cell.wraps = field == Field::Description;
        cell.vertical = body.vertical_alignment;
        if cell.wraps && body.hanging && cell.justification == Justification::Left {
            cell.hang = LABEL_HANG;
        }
        if cell.columns.start == 0 && self.style.header.bold && body.bold_stubs {
            cell.emphasis = Emphasis::Bold;
        }
    }

    fn amount(&mut self) -> i64 {
        10f64.powf(self.sampler.between(MAGNITUDES)) as i64
    }

    /// With a currency sign if every amount has one, or if `is_total`.
    fn money(&self, coins: i64, is_total: bool) -> Vec<String> {
        let values = &self.style.values;
        // The yen has no smaller coin.
        let decimals = if self.sampler.corpus.language() == Language::Ja { 0 } else { 2 };
        let number =
            values.locale.format(coins.abs() as f64 / 10f64.powi(decimals), decimals as usize);
        let text = match (is_total || values.every_sign, values.sign_trails()) {
            (false, _) => number,
            (true, false) => format!("{}{number}", values.currency),
            (true, true) => format!("{number} {}", values.currency),
        };
        vec![if coins < 0 { format!("-{text}") } else { text }]
    }

    fn description(&mut self, list: List) -> Vec<String> {
        let mut paragraphs = vec![self.sampler.entry(list)];
        if self.sampler.draw(&self.profile.second_line) {
            let name = self.sampler.phrase(&["Reference", "Order number", "Serial number"]);
            paragraphs.push(format!("{name}: {}", self.sampler.value(Entry::Identifier, 0)));
        }
        paragraphs
    }

    fn add_line_items(&mut self, count: usize) {
        let (accounts, mut subtotal) = (&self.style.accounts, 0);
        for position in 1..=count {
            let most = self.sampler.pick(&[1, 5, 12, 100]);
            let (quantity, price) = (self.sampler.between(1..=most), self.amount());
            let discount = if accounts.discounts { self.sampler.pick(&DISCOUNTS) } else { 0 };
            let amount = share(quantity * price, 100 - discount);
            subtotal += amount;
            self.add_row(RowRole::Item, Emphasis::Plain, |builder, field| match field {
                Field::Position => vec![position.to_string()],
                Field::Code => vec![builder.sampler.code(builder.variant)],
                Field::Description => builder.description(List::Products),
                Field::Quantity => vec![quantity.to_string()],
                Field::Unit => {
                    vec![builder.sampler.phrase(&["pcs", "pcs", "hours", "boxes", "kg"])]
                }
                Field::Discount if discount == 0 => Vec::new(),
                Field::Discount => vec![format!("{discount}%")],
                Field::Price => builder.money(price, false),
                _ => builder.money(amount, false),
            });
        }
        let mut charges = Vec::new();
        if accounts.tax {
            let name = self.sampler.phrase(&["Tax", "VAT"]);
            let rate = self.sampler.pick(&TAX_RATES);
            charges.push((format!("{name} {rate}%"), share(subtotal, rate)));
        }
        if accounts.shipping {
            charges.push((self.sampler.phrase(&["Shipping"]), self.sampler.between(4..60) * 100));
        }
        let total = subtotal + charges.iter().map(|(_, charge)| charge).sum::<i64>();
        if !charges.is_empty() {
            charges.insert(0, (self.sampler.phrase(&["Subtotal"]), subtotal));
        }
        for (name, amount) in charges {
            self.add_total(name, amount, false);
        }
        let name = self.sampler.phrase(&["Total", "Total", "Amount due"]);
        self.add_total(name, total, true);
    }

    /// A row with only a name and an amount, in the last two columns.
    fn add_total(&mut self, name: String, amount: i64, is_last: bool) {
        let emphasis = Emphasis::bold_if(is_last && self.style.body.bold_totals);
        self.add_row(RowRole::Total, emphasis, |builder, field| match field {
            Field::Price => vec![name.clone()],
            Field::Amount => builder.money(amount, is_last),
            _ => Vec::new(),
        });
        let (rules, cells) = (&self.style.rules, &mut self.cells);
        let blank = cells.len() - self.fields.len()..cells.len() - 2;
        // A frame could not close around the totals alone.
        if self.style.accounts.open_totals && rules.style != RuleStyle::Frame {
            cells[blank].iter_mut().for_each(|cell| cell.outside = true);
        } else if rules.parts_body_columns() {
            cells[blank.end].columns.start = 0;
            cells[blank.end].justification = Justification::Right;
            cells.drain(blank);
        }
    }

    fn add_ledger(&mut self, count: usize) {
        let accounts = &self.style.accounts;
        let ([year, month], mut day) = (self.sampler.month, 1);
        let date = |builder: &Self, day| {
            vec![builder.sampler.corpus.date(builder.variant, [year, month, day])]
        };
        let (mut balance, mut sums) = (20 * self.amount(), [0, 0]);
        if accounts.balance {
            self.add_balance(RowRole::Item, "Opening balance", balance, [None; 2]);
        }
        for index in 0..count {
            let due = 1 + index * (DAYS - 1) / count;
            let days = if self.sampler.pick(&[true, true, false]) { due - day } else { 0 };
            let shows_date = index == 0 || days > 0 || !accounts.dates_once;
            // One of each comes first, so that neither side is empty.
            let is_receipt = index == 1 || index > 1 && self.sampler.draw(&Chance(RECEIPTS));
            let amount = self.amount() * if is_receipt { 3 } else { -1 };
            day += days;
            balance += amount;
            sums[usize::from(is_receipt)] += amount.abs();
            self.add_row(RowRole::Item, Emphasis::Plain, |builder, field| match field {
                Field::Date if shows_date => date(builder, day),
                Field::ValueDate => date(builder, day + index % 2),
                Field::Description if is_receipt => builder.description(List::Receipts),
                Field::Description => builder.description(List::Payments),
                Field::Code => vec![builder.sampler.code(builder.variant)],
                Field::Debit if !is_receipt => builder.money(-amount, false),
                Field::Credit if is_receipt => builder.money(amount, false),
                Field::Amount => builder.money(amount, false),
                Field::Balance => builder.money(balance, false),
                _ => Vec::new(),
            });
        }
        let name = if accounts.balance { "Closing balance" } else { "Total" };
        self.add_balance(RowRole::Total, name, balance, sums.map(Some));
    }

    /// `sums` are those of the debits and of the credits.
    fn add_balance(&mut self, role: RowRole, name: &str, balance: i64, sums: [Option<i64>; 2]) {
        let emphasis = Emphasis::bold_if(self.style.body.bold_totals);
        self.add_row(role, emphasis, |builder, field| {
            let amount = match (field, sums) {
                (Field::Description, _) => return vec![builder.sampler.phrase(&[name])],
                (Field::Balance, _) => Some(balance),
                (Field::Debit, [debits, _]) => debits,
                (Field::Credit, [_, credits]) => credits,
                (Field::Amount, [Some(debits), Some(credits)]) => Some(credits - debits),
                _ => None,
            };
            amount.map(|amount| builder.money(amount, true)).unwrap_or_default()
        });
    }
}
