//! `tablesmith review`.

use std::path::PathBuf;

use super::Console;
use super::model::ModelArguments;
use super::truth::ReadArguments;
use crate::error::{Error, Result};
use crate::review::{Library, Server};

/// Look at a dataset, or label documents, in the browser
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  tablesmith review reports -o truth
  tablesmith review truth --found result.jsonl")]
pub(super) struct Arguments {
    /// A dataset, other ground truth, or unlabelled documents
    path: PathBuf,
    /// The dataset that edits are saved in [default: PATH if it is one, or output/review-NAME]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// A result of `detect` to show beside the truth, worst page first
    #[arg(long, value_name = "FILE")]
    found: Option<PathBuf>,
    #[command(flatten)]
    model: ModelArguments,
    #[command(flatten)]
    reading: ReadArguments,
    /// The port on 127.0.0.1 [default: 8642, or any that is free]
    #[arg(long)]
    port: Option<u16>,
}

pub(super) fn run(arguments: Arguments, console: &Console) -> Result<()> {
    let (model, method) = arguments.model.load()?;
    let detector = arguments.model.detector(&model, method)?;
    let warn = &|warning| console.warn(&warning);
    let mut library = Library::new(&arguments.path, arguments.output, arguments.reading.options())?;
    arguments.found.iter().try_for_each(|found| library.compare_with(found, warn))?;
    let server = Server::bind(arguments.port)?;
    console.print(server.url())?;
    console.note(format_args!("edits are saved in {}; Ctrl+C ends", library.output().display()));
    std::thread::scope(|scope| {
        scope.spawn(|| server.serve(&library));
        let mut failures = 0;
        library.fill(&detector, warn, &mut |error| {
            failures += 1;
            end_with_failure();
            console.fail(&error);
        });
        if library.finish(failures) == 0 {
            let problem = Error::new("holds no page").in_file(&arguments.path);
            console.fail(&problem.hint("give a dataset, PDFs, images or text"));
            std::process::exit(1);
        }
    });
    Ok(())
}

/// The editor runs until a signal ends it, so that is when the exit code must tell of a failure.
fn end_with_failure() {
    extern "C" fn exit(_signal: libc::c_int) {
        // SAFETY: `_exit` may be called in a signal handler. Every save is atomic.
        unsafe { libc::_exit(1) }
    }
    for signal in [libc::SIGINT, libc::SIGTERM] {
        // SAFETY: the handler touches no state.
        unsafe { libc::signal(signal, exit as *const () as libc::sighandler_t) };
    }
}
