//! Notices a TeX run that will not end. The engine cannot be interrupted, so only a worker process,
//! which can exit, acts on it.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

/// Processor time, not wall time, so that a busy or suspended machine is not taken for a loop.
/// Both are more than ten times what a run takes.
const PER_RUN: Duration = Duration::from_secs(4);
const PER_PAGE: Duration = Duration::from_millis(80);

/// The processor time by which TeX must have set the pages that it was given.
#[derive(Clone, Default)]
pub(super) struct Deadline(Arc<Mutex<Option<Duration>>>);

impl Deadline {
    /// Gives TeX the time to start and to set `pages`.
    pub(super) fn set_for(&self, pages: usize) {
        self.set(Some(processor_time() + PER_RUN + PER_PAGE * pages as u32));
    }

    pub(super) fn clear(&self) {
        self.set(None);
    }

    pub(super) fn has_passed(&self) -> bool {
        let deadline = *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        deadline.is_some_and(|deadline| processor_time() > deadline)
    }

    fn set(&self, deadline: Option<Duration>) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = deadline;
    }
}

fn processor_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call only writes to `time`, which outlives it.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}
