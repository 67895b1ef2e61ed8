//! Starts a worker process for each batch of pages, and replaces those that die.

use std::io::{BufRead, BufReader, Lines, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::manifest::Counts;
use super::timings::Timings;
use super::worker::{Reply, Setup, WORKER_COMMAND};
use crate::error::{Error, Result};
use crate::files::parse_json;

/// Deaths in a row, with no page made between them, after which we give up.
const MAX_DEATHS: usize = 3;
/// Fewer pages are not worth a worker's start.
const MIN_PAGES_A_WORKER: usize = 20;

#[derive(Default)]
struct Shared<'a> {
    batches: Vec<&'a [usize]>,
    made: Counts,
    timings: Timings,
    failure: Option<Error>,
}

struct Pool<'a> {
    setup: &'a Setup,
    progress: &'a (dyn Fn() + Sync),
    shared: Mutex<Shared<'a>>,
}

/// Each of at most `workers` processes makes at most `batch` pages before it is replaced.
pub(super) fn make_pages(
    setup: &Setup,
    workers: usize,
    pages: &[usize],
    batch: usize,
    progress: &(dyn Fn() + Sync),
) -> Result<(Counts, Timings)> {
    // Equal batches, as many for each worker, so that all finish together.
    let workers = workers.min(pages.len().div_ceil(MIN_PAGES_A_WORKER)).max(1);
    let rounds = pages.len().div_ceil(batch * workers).max(1);
    let batches = pages.chunks(pages.len().div_ceil(rounds * workers).max(1)).rev().collect();
    let pool =
        Pool { setup, progress, shared: Mutex::new(Shared { batches, ..Shared::default() }) };
    std::thread::scope(|scope| {
        for _ in 0..workers {
            scope.spawn(|| {
                if let Err(error) = pool.tend_worker() {
                    pool.shared().failure.get_or_insert(error);
                }
            });
        }
    });
    let mut shared = pool.shared();
    shared.failure.take().map_or(Ok((shared.made, shared.timings)), Err)
}

impl<'a> Pool<'a> {
    fn shared(&self) -> MutexGuard<'_, Shared<'a>> {
        self.shared.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn next_batch(&self) -> Option<Vec<usize>> {
        let mut shared = self.shared();
        shared.batches.pop().filter(|_| shared.failure.is_none()).map(<[usize]>::to_vec)
    }

    fn tend_worker(&self) -> Result<()> {
        while let Some(mut batch) = self.next_batch() {
            let mut deaths = 0;
            while !batch.is_empty() && self.shared().failure.is_none() {
                let mut worker = Worker::start(self.setup)?;
                let before = batch.len();
                if self.run_batch(&mut worker, &mut batch)? {
                    continue;
                }
                deaths = if batch.len() < before { 1 } else { deaths + 1 };
                if deaths == MAX_DEATHS {
                    let status = worker.stop();
                    let problem = format!("a worker died {MAX_DEATHS} times in a row ({status})");
                    let hint = "allow 500 MB for each of --jobs, then run the same command again";
                    return Err(Error::new(problem).hint(hint));
                }
            }
        }
        Ok(())
    }

    /// Takes pages out of `batch` as they are written. False if the worker was lost.
    fn run_batch(&self, worker: &mut Worker, batch: &mut Vec<usize>) -> Result<bool> {
        worker.send(batch)?;
        while let Some(reply) = worker.receive() {
            let mut shared = self.shared();
            match reply {
                Reply::Failed(error, _) => return Err(error),
                _ if shared.failure.is_some() => return Ok(false),
                Reply::Written(index, counts) => {
                    batch.retain(|&pending| pending != index);
                    shared.made += counts;
                    (self.progress)();
                }
                Reply::Sent(_) => unreachable!("it was given a folder"),
                Reply::BatchDone(timings) => {
                    shared.timings += timings;
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}

struct Worker {
    child: Child,
    replies: Lines<BufReader<ChildStdout>>,
}

impl Worker {
    fn start(setup: &Setup) -> Result<Self> {
        let spawn = || {
            let mut command = Command::new(std::env::current_exe()?);
            command.arg(WORKER_COMMAND).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()
        };
        let mut child = spawn().map_err(|cause| {
            Error::new(format!("a worker could not be started: {cause}")).hint("lower --jobs")
        })?;
        let replies = BufReader::new(child.stdout.take().expect("its output is piped")).lines();
        let mut worker = Self { child, replies };
        worker.send(setup)?;
        Ok(worker)
    }

    fn send(&mut self, message: &impl serde::Serialize) -> Result<()> {
        let line = serde_json::to_string(message)
            .map_err(|cause| Error::usage(cause).hint("use paths that are valid UTF-8"))?;
        // A worker that has died is noticed when its replies end.
        let _ = self.child.stdin.as_mut().map(|input| writeln!(input, "{line}"));
        Ok(())
    }

    fn receive(&mut self) -> Option<Reply> {
        let line = self.replies.next()?.ok()?;
        parse_json(&line).ok()
    }

    /// Ends it, and says how it ended.
    fn stop(&mut self) -> String {
        let _ = self.child.kill();
        self.child.wait().map_or_else(|cause| cause.to_string(), |status| status.to_string())
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.stop();
    }
}
