//! `check`.

use super::args::CheckArgs;
use super::{Output, Stop};

pub fn run(_args: &CheckArgs) -> Result<Output, Stop> {
    Err(Stop::refused("This command is not built yet."))
}
