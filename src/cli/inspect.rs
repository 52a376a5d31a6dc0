//! `inspect`.

use super::args::InspectArgs;
use super::{Output, Stop};

pub fn run(_args: &InspectArgs) -> Result<Output, Stop> {
    Err(Stop::refused("This command is not built yet."))
}
