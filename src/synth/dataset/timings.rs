//! Where the time of making pages goes.

use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, derive_more::AddAssign)]
pub(crate) struct Timings {
    pub layout: Duration,
    pub tex: Duration,
    pub labels: Duration,
    pub pixels: Duration,
    pub degrade: Duration,
    pub png: Duration,
    pub files: Duration,
}

impl Timings {
    pub(crate) fn stages(self) -> [(&'static str, Duration); 7] {
        let Self { layout, tex, labels, pixels, degrade, png, files } = self;
        [
            ("layout", layout),
            ("tex", tex),
            ("labels", labels),
            ("pixels", pixels),
            ("degrade", degrade),
            ("png", png),
            ("files", files),
        ]
    }
}

pub(super) fn timed<T>(total: &mut Duration, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = work();
    *total += start.elapsed();
    result
}
