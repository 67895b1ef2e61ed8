//! A worker process. The TeX engine holds a process-wide lock, so this is how cores are used.
//!
//! It reads a [`Setup`] and then batches of page indices, one JSON value a line, and answers with
//! [`Reply`] lines. `generate` and the Python module both speak to it.

use std::io::{BufRead, Write};
use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::delivery::{Parts, pack_page, write_page};
use super::manifest::Counts;
use super::materials::MaterialPaths;
use super::recipe::Recipe;
use super::renderer::{Renderer, STEP};
use super::timings::Timings;
use super::watchdog::Deadline;
use crate::error::{Error, Result};
use crate::files::parse_json;
use crate::synth::document::OwnTables;

/// The hidden command that starts one.
pub(crate) const WORKER_COMMAND: &str = "typeset-worker";

#[derive(Serialize, Deserialize)]
pub(super) struct Setup {
    pub parent: u32,
    pub recipe: Recipe,
    pub materials: MaterialPaths,
    pub tables: OwnTables,
    /// Without one, pages are sent and not written.
    pub folder: Option<PathBuf>,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Written(usize, Counts),
    BatchDone(Timings),
    /// Its bytes follow the line.
    Sent(Parts),
    /// The error, and its message for a parent that is not this program.
    Failed(Error, String),
}

pub(crate) fn run_worker() -> Result<()> {
    serve().or_else(fail)
}

fn serve() -> Result<()> {
    let mut lines = std::io::stdin().lock().lines().map_while(Result::ok);
    let Setup { parent, recipe, materials, tables, folder } =
        parse_json(&lines.next().unwrap_or_default())?;
    // The parent has shown the warnings.
    let mut renderer = Renderer::new(recipe, &materials, Some(tables), &mut Vec::new())?;
    let (deadline, options) =
        (renderer.typesetter.deadline.clone(), renderer.recipe.options.clone());
    std::thread::spawn(move || watch(parent, &deadline, materials.templates));
    // A line can only be cut short by a parent that has died.
    let batches = lines.map_while(|line| parse_json::<Vec<usize>>(&line).ok());
    let steps = |batch: Vec<usize>| batch.chunks(STEP).map(Vec::from).collect::<Vec<_>>();
    let Some(folder) = folder else {
        return renderer.render(batches.flat_map(steps), &mut |rendered, _| {
            let (parts, bytes) = pack_page(rendered, &options)?;
            reply(&Reply::Sent(parts), &bytes)
        });
    };
    for batch in batches {
        renderer.render(steps(batch).into_iter(), &mut |rendered, timings| {
            let counts = Counts::of_page(rendered.page.tables.len(), rendered.page.drawn);
            let done = Reply::Written(rendered.index, counts);
            write_page(rendered, &folder, &options, timings)?;
            reply(&done, &[])
        })?;
        reply(&Reply::BatchDone(std::mem::take(&mut renderer.typesetter.timings)), &[])?;
    }
    Ok(())
}

/// Ends the process when its parent has gone, or when TeX will not end.
fn watch(parent: u32, deadline: &Deadline, templates: Option<PathBuf>) {
    while std::os::unix::process::parent_id() == parent {
        if deadline.has_passed() {
            let error = Error::new("TeX was stopped because it does not finish").hint(
                "look in the templates for a macro that calls itself or a loop without an end",
            );
            let _ = fail(templates.into_iter().fold(error, Error::in_file));
            break;
        }
        std::thread::sleep(Duration::from_millis(50));
    }
    // SAFETY: `_exit` skips the C library's exit handlers, which the engine may be in the middle of using.
    unsafe { libc::_exit(1) }
}

fn fail(error: Error) -> Result<()> {
    let message = error.to_string();
    reply(&Reply::Failed(error, message), &[])
}

fn reply(reply: &Reply, bytes: &[u8]) -> Result<()> {
    let line = serde_json::to_string(reply).map_err(Error::new)?;
    let mut output = std::io::stdout().lock();
    let written = writeln!(output, "{line}").and_then(|()| output.write_all(bytes));
    written.and_then(|()| output.flush()).map_err(Error::new)
}
