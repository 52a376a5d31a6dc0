//! Hands a volume to its file system's parser.

use super::table::lone_gpt_copy;
use super::{InspectError, Inspection, Place, Problem, Reading, exfat, fat};
use crate::device::Device;
use crate::ondisk::label::DEFAULT_CODE_PAGE;

/// With short names and labels in the default code page.
pub fn inspect(
    device: &mut dyn Device,
    place: &Place,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<Inspection, InspectError> {
    inspect_with(device, place, Reading { code_page: DEFAULT_CODE_PAGE, is_cancelled, visit: None })
}

/// Reads the volume at `place`. Each file system's parser is chosen here and nowhere else.
pub fn inspect_with(device: &mut dyn Device, place: &Place, reading: Reading<'_>) -> Result<Inspection, InspectError> {
    if place.is_foreign() {
        return Err(InspectError::Foreign(Box::new(place.volume.clone())));
    }
    let mut volume = exfat::read(device, place, reading).unwrap_or_else(|| fat::read(device, place, reading))?;
    if let Some(table) = place.partition.filter(|table| table.is_gpt)
        && let Ok(Some((header, _))) = lone_gpt_copy(device, table.sector_bytes)
    {
        let problem = if header.other_header() == 1 { Problem::GptFromCopy } else { Problem::GptCopyRuined };
        volume.problems.insert(0, problem);
    }
    Ok(volume)
}
