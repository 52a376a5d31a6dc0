//! What a job takes from its surroundings: the clock, random identifiers and the user's locale.

use super::failure::Cause;
use crate::ondisk::label;
use crate::plan::Stamp;
use jiff::Timestamp;

/// Has labels stored in the system's code page where the default one lacks their letters.
/// A reproducible build must not depend on that.
pub fn prefer_local_code_page() {
    if current_stamp().is_ok_and(|stamp| !stamp.is_reproducible)
        && let Some(code_page) = sys_locale::get_locales().find_map(|locale| label::code_page_of_locale(&locale))
    {
        label::prefer(code_page);
    }
}

/// Now, with fresh identifiers; or the reproducible stamp that `SOURCE_DATE_EPOCH` asks for.
pub fn current_stamp() -> Result<Stamp, Cause> {
    if let Some(epoch) = std::env::var_os("SOURCE_DATE_EPOCH").filter(|epoch| !epoch.is_empty()) {
        let time = epoch.to_str().and_then(|text| Timestamp::from_second(text.trim().parse().ok()?).ok());
        return time.map(Stamp::reproducible).ok_or(Cause::BadEpoch);
    }
    let mut seed = [0; 16];
    getrandom::fill(&mut seed).map_err(Cause::NoRandomness)?;
    Ok(Stamp { time: Timestamp::now(), zone: jiff::tz::TimeZone::system(), seed, is_reproducible: false })
}
