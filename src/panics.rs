//! Third-party decoders may panic on a damaged file, which must cost only that file or page.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

thread_local! {
    static IS_CAUGHT: Cell<bool> = const { Cell::new(false) };
}

/// `None` if `work` panics.
pub(crate) fn caught<T>(work: impl FnOnce() -> T) -> Option<T> {
    let outer = IS_CAUGHT.replace(true);
    let result = catch_unwind(AssertUnwindSafe(work)).ok();
    IS_CAUGHT.set(outer);
    result
}

/// Whether a panic on this thread now would be caught, and reported as damage to a file.
pub(crate) fn is_caught() -> bool {
    IS_CAUGHT.get()
}
