//! How a sheet is shown, which `calamine` does not tell.

use std::collections::{BTreeSet, HashMap};

use quick_xml::events::{BytesStart, Event};

use super::package::{Package, attribute, flag, number};
use super::runs::{Run, RunReader};
use crate::error::Result;

/// The most that a sheet has.
const MAX_COLUMNS: usize = 16_384;

/// A cell is known by its number among the sheet's `c` elements, all of which `calamine` gives in turn.
#[derive(Default)]
pub(super) struct View {
    pub right_to_left: bool,
    pub hides_zeros: bool,
    /// Whether rules, the style of a table or a picture may change the colours of its cells.
    pub has_other_colors: bool,
    pub hidden_rows: BTreeSet<usize>,
    pub hidden_columns: BTreeSet<usize>,
    /// The cells whose text is in runs.
    pub runs: HashMap<usize, Vec<Run>>,
    pub formulas: BTreeSet<usize>,
}

/// Where the reader is.
#[derive(Default)]
struct Place {
    /// How many have been begun.
    rows: usize,
    cells: usize,
    is_in_cell: bool,
    is_shared_string: bool,
}

impl View {
    /// `shared` has the shared strings that are in runs.
    pub(super) fn read(
        package: &mut Package,
        sheet: &str,
        shared: &HashMap<usize, Vec<Run>>,
    ) -> Result<Self> {
        let (mut view, mut place, mut inline) =
            (Self::default(), Place::default(), RunReader::default());
        package.read_sheet(sheet, |event| {
            inline.see(event);
            let runs = match event {
                Event::Start(element) => return view.begin(element, &mut place),
                Event::Text(index) if place.is_in_cell && place.is_shared_string => {
                    index.trim().parse().ok().and_then(|index: usize| shared.get(&index)).cloned()
                }
                Event::End(element) if element.local_name().as_ref() == "c" => {
                    place.is_in_cell = false;
                    inline.take()
                }
                _ => None,
            };
            view.runs.extend(runs.map(|runs| (place.cells.saturating_sub(1), runs)));
        })?;
        Ok(view)
    }

    fn begin(&mut self, element: &BytesStart, place: &mut Place) {
        let is_hidden =
            |size| flag(element, "hidden") == Some(true) || number(element, size) == Some(0.0);
        match element.local_name().as_ref() {
            "sheetView" => {
                self.right_to_left = flag(element, "rightToLeft") == Some(true);
                self.hides_zeros = flag(element, "showZeros") == Some(false);
            }
            "col" if is_hidden("width") => {
                let first = number::<usize>(element, "min").unwrap_or(1);
                let last = number(element, "max").unwrap_or(first).min(MAX_COLUMNS);
                self.hidden_columns.extend(first.saturating_sub(1)..last);
            }
            "row" => {
                place.rows = number::<u32>(element, "r").map_or(place.rows + 1, |row| row as usize);
                if is_hidden("ht") {
                    self.hidden_rows.insert(place.rows.saturating_sub(1));
                }
            }
            "c" => {
                place.cells += 1;
                place.is_in_cell = true;
                place.is_shared_string = attribute(element, "t").as_deref() == Some("s");
            }
            "f" if place.is_in_cell => {
                self.formulas.insert(place.cells - 1);
            }
            "conditionalFormatting" | "tablePart" | "picture" => self.has_other_colors = true,
            _ => {}
        }
    }
}
