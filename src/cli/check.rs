//! `tablesmith check`.

use super::Console;
use super::truth::TruthArguments;
use crate::error::{Error, Result};
use crate::report::PageFolder;

/// Check ground truth for faulty labels, and a generated dataset for missing pages
#[derive(clap::Args)]
#[command(after_help = "Example:\n  tablesmith check output/pages")]
pub(super) struct Arguments {
    #[command(flatten)]
    truth: TruthArguments,
    /// Draw each page's labels on it, into this new folder
    #[arg(long, value_name = "DIR")]
    overlays: Option<std::path::PathBuf>,
}

pub(super) fn run(Arguments { mut truth, overlays }: Arguments, console: &Console) -> Result<()> {
    truth.takes_unplaced = true;
    let overlays = overlays.map(|folder| PageFolder::new(&folder, false)).transpose();
    let overlays = overlays.map_err(|error| error.hint("choose a new folder"))?;
    let (mut pages, mut tables, mut cells, mut faulty) = (0, 0, 0, 0);
    for part in truth.each() {
        for truth in part.pages(console) {
            let placed =
                |fault: Error| fault.at(format!("page {}", truth.page.id)).in_file(part.names());
            let (mut faults, mut crossed) = (truth.page.label_faults(), truth.page.grid_faults());
            if truth.guessed_grid && !crossed.is_empty() {
                let cause = format!(
                    "no straight lines part the page's cells, so its grid is rough ({} crossed)",
                    crossed.len()
                );
                console.warn(&placed(crossed.swap_remove(0).hint(cause)));
            } else {
                faults.extend(crossed);
            }
            faults.extend(truth.check_image().err());
            if let Some(name) = truth.page.source.file.as_ref().filter(|_| truth.file.is_none()) {
                let problem = Error::new(format!("its source {name} is missing"));
                faults.push(problem.hint("restore the file"));
            }
            faults.extend(overlays.as_ref().and_then(|folder| folder.add_labels(&truth).err()));
            pages += 1;
            let unplaced = truth.page.unplaced.iter().map(|unplaced| &unplaced.table);
            for table in truth.page.tables.iter().chain(unplaced) {
                tables += 1;
                cells += table.cells.iter().filter(|cell| !cell.is_empty()).count();
            }
            faulty += usize::from(!faults.is_empty());
            faults.into_iter().for_each(|fault| console.fail(&placed(fault)));
        }
    }
    overlays.map_or(Ok(()), PageFolder::finish)?;
    console.print(format_args!(
        "{pages} pages, {tables} tables, {cells} cells with content; {faulty} pages have faults"
    ))
}
