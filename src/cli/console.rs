//! Results go to standard output; progress, warnings and errors to standard error.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use indicatif::{MultiProgress, ProgressBar, ProgressBarIter, ProgressStyle};

use crate::error::{Error, Result, Warning};

/// Enough places to show what an error that strikes every page is about.
const MAX_REPEATS: usize = 5;

/// The user's terminal. It counts the inputs that failed.
#[derive(Default)]
pub(super) struct Console {
    bars: MultiProgress,
    failures: AtomicUsize,
    /// With the number of failures like it that came just before.
    last_failure: Mutex<Option<(Error, usize)>>,
}

impl Console {
    /// Prints one line of the result. A closed pipe ends the program quietly, as `head` expects.
    pub(super) fn print(&self, line: impl Display) -> Result<()> {
        self.write(|output| writeln!(output, "{line}"))
    }

    /// Lets `write` add to the result.
    pub(super) fn write(
        &self,
        write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>,
    ) -> Result<()> {
        match self.bars.suspend(|| write(&mut std::io::stdout().lock())) {
            Err(cause) if cause.kind() == ErrorKind::BrokenPipe => std::process::exit(0),
            written => written.map_err(|cause| Error::io("standard output".as_ref(), &cause)),
        }
    }

    pub(super) fn note(&self, message: impl Display) {
        // With standard error gone there is nobody left to tell.
        let _ = self.bars.suspend(|| writeln!(std::io::stderr(), "{message}"));
    }

    pub(super) fn warn(&self, warning: &Warning) {
        self.note(format_args!("warning: {warning}"));
    }

    /// Runs `work` and shows its warnings, whether or not it succeeds.
    pub(super) fn with_warnings<T>(&self, work: impl FnOnce(&mut Vec<Warning>) -> T) -> T {
        let mut warnings = Vec::new();
        let result = work(&mut warnings);
        warnings.iter().for_each(|warning| self.warn(warning));
        result
    }

    /// Reports an input that failed. The work goes on, and ends with exit code 1.
    pub(super) fn fail(&self, error: &Error) {
        self.failures.fetch_add(1, Ordering::Relaxed);
        let mut last = self.last_failure.lock().unwrap_or_else(PoisonError::into_inner);
        let repeats = match &*last {
            // One bad list of classes fails every page, and is told once.
            Some((last, _)) if last == error => return,
            Some((last, repeats)) if last.is_like(error) => repeats + 1,
            _ => 0,
        };
        *last = Some((error.clone(), repeats));
        match repeats {
            ..MAX_REPEATS => self.note(format_args!("error: {error}")),
            MAX_REPEATS => {
                self.note("the same error follows in more places, which are only counted")
            }
            _ => {}
        }
    }

    pub(super) fn failures(&self) -> usize {
        self.failures.load(Ordering::Relaxed)
    }

    /// A bar, or a counter if `total` is unknown. It is drawn only on a terminal, and dropping it
    /// clears it.
    pub(super) fn progress(&self, label: &'static str, total: Option<u64>) -> ProgressBar {
        let (bar, template) = match total {
            Some(total) => (ProgressBar::new(total), "{msg} {wide_bar} {pos}/{len} {eta}"),
            None => (ProgressBar::no_length(), "{msg} {pos} {elapsed}"),
        };
        let style =
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        self.bars.add(bar.with_style(style).with_message(label))
    }

    /// Shows a count of `items` while they are read.
    pub(super) fn reading<I: Iterator>(&self, items: I) -> ProgressBarIter<I> {
        self.progress("reading", None).wrap_iter(items)
    }

    pub(super) fn exit_code(&self, outcome: Result<()>) -> ExitCode {
        match (&outcome, self.failures()) {
            (Err(error), _) => self.fail(error),
            (Ok(()), count @ 2..) => self.note(format_args!("there were {count} errors")),
            _ => {}
        }
        match outcome {
            Err(error) if error.is_usage() => ExitCode::from(2),
            _ => ExitCode::from(u8::from(self.failures() > 0)),
        }
    }
}
