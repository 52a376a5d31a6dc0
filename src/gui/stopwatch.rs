//! With `FATSMITH_TIMINGS` set, tells standard error how long the window's own work takes.

use std::io::Write;
use std::sync::LazyLock;
use std::time::Instant;

static IS_ON: LazyLock<bool> = LazyLock::new(|| std::env::var_os("FATSMITH_TIMINGS").is_some());

pub fn timed<T>(name: &str, work: impl FnOnce() -> T) -> T {
    let started = Instant::now();
    let result = work();
    if *IS_ON {
        writeln!(std::io::stderr(), "{name} {} µs", started.elapsed().as_micros()).ok();
    }
    result
}
