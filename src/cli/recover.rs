//! `recover`.

use super::args::RecoverArgs;
use super::{Output, Stop};

pub fn run(_args: &RecoverArgs) -> Result<Output, Stop> {
    Err(Stop::refused("This command is not built yet."))
}
