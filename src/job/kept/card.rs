//! Compares a card with a saved image, to learn how far the interrupted format came on it.

use super::saved_image::Kept;
use crate::device::{Device, ImageFile, is_zero};
use crate::job::undo::{WITNESS_BYTES, own_files};
use crate::units::MIB;
use crate::volume::{self, Inspection, Place};
use rangemap::RangeSet;
use std::io;
use std::ops::Range;

/// How many of the old files are looked for on a blank card.
const FILES_SAMPLED: usize = 64;

pub enum CardState {
    /// The volume that was saved: the format never wrote, or was undone. It may have been used since.
    OldVolume(Box<Inspection>),
    /// The format has wiped the old volume, and the new one does not show yet.
    Blank {
        /// Some of its data is known from the saved card, or from the format.
        is_vouched: bool,
    },
    /// The format's own volume. It may have been used since.
    NewVolume(Box<Inspection>),
    Unrelated,
}

impl Kept {
    /// Only reads. A card that cannot be read is unrelated.
    pub fn examine(&self, device: &mut dyn Device) -> CardState {
        let Some(area) = self.area_on(device) else { return CardState::Unrelated };
        let state = match device.read_up_to(area.start, 512) {
            Ok(first_sector) if is_zero(&first_sector) => self.examine_blank(&area, device).ok(),
            Ok(_) => self.examine_volume(&area, device),
            Err(_) => None,
        };
        state.unwrap_or(CardState::Unrelated)
    }

    /// Where on this device the saved card or partition was.
    pub fn area_on(&self, device: &mut dyn Device) -> Option<Range<u64>> {
        let note = self.note.as_ref()?;
        let places = volume::places(device, None).unwrap_or_default();
        for place in places.iter().filter(|place| place.partition.is_some()) {
            let at = place.volume.start_bytes..place.volume.start_bytes.saturating_add(place.volume.bytes);
            if self.was_at(&at) && (note.job.is_some() || note.partition.is_none() || place.number() == note.partition)
            {
                return Some(at);
            }
        }
        // A VHD's footer may follow the disk.
        let is_whole = matches!(device.size_bytes().checked_sub(note.bytes), Some(0 | 512));
        (is_whole && self.was_at(&(0..note.bytes))).then_some(0..note.bytes)
    }

    /// The volume in the saved image.
    pub fn saved_volume(&self) -> Option<Inspection> {
        let mut image = ImageFile::open_to_read(&self.image).ok()?;
        let place = volume::places(&mut image, None).ok()?.into_iter().next()?;
        volume::inspect(&mut image, &place, &|| false).ok()
    }

    /// The bytes that the image does not hold, counted from its own start. A restore must leave them alone.
    pub fn left_out(&self) -> RangeSet<u64> {
        if let Some(job) = self.job_note() {
            let in_image =
                |at: &Range<u64>| at.start.saturating_sub(job.start_bytes)..at.end.saturating_sub(job.start_bytes);
            return job.left_out.iter().map(in_image).filter(|at| !at.is_empty()).collect();
        }
        // Version 1 saved nothing from the volume's end up to the last MiB.
        let mut left_out = RangeSet::new();
        if let Ok(mut image) = ImageFile::open_to_read(&self.image)
            && let Some(place) = volume::places(&mut image, None).unwrap_or_default().first()
        {
            let rest = after_volume(place, &(0..image.size_bytes()));
            if !rest.is_empty() {
                left_out.insert(rest);
            }
        }
        left_out
    }

    fn examine_volume(&self, area: &Range<u64>, device: &mut dyn Device) -> Option<CardState> {
        let mut places = volume::places(device, None).ok()?;
        places.retain(|place| area.contains(&place.volume.start_bytes));
        let [place] = &places[..] else { return None };
        let now = volume::inspect(device, place, &|| false).ok()?;
        if self.job_note().is_some_and(|job| job.new_serial == now.serial && job.new_volume_start == now.start_bytes) {
            return Some(CardState::NewVolume(Box::new(now)));
        }
        let old = self.saved_volume()?;
        if old.serial == now.serial && old.start_bytes + area.start == now.start_bytes {
            return Some(CardState::OldVolume(Box::new(now)));
        }
        // Version 1 did not note the new serial number.
        if self.job_note().is_none() && paths_and_sizes(&old) == paths_and_sizes(&now) && now.files.count() > 1 {
            return Some(CardState::NewVolume(Box::new(now)));
        }
        None
    }

    fn examine_blank(&self, area: &Range<u64>, device: &mut dyn Device) -> io::Result<CardState> {
        if self.shows_other_volume(area, device) {
            return Ok(CardState::Unrelated);
        }
        let mut is_vouched = false;
        if let Some(job) = self.job_note() {
            let mut evidence = crate::job::undo::evidence::Evidence::default();
            evidence.add_witnesses(&job.witnesses, &RangeSet::new(), &mut volume::Salvage::new(device))?;
            if evidence.is_against() {
                return Ok(CardState::Unrelated);
            }
            // An interrupted restore can have changed a few blocks, but a twin of the card would look the same.
            if evidence.differing > 0 {
                return Ok(CardState::Blank { is_vouched: false });
            }
            is_vouched = evidence.vouching > 0;
            for mark in &job.marks {
                is_vouched |= mark.is_on(device).unwrap_or(false);
            }
        }
        Ok(CardState::Blank { is_vouched: is_vouched || self.has_old_file(area, device) })
    }

    /// A blank first sector proves little: ext has one, and so has a FAT volume that lost its boot sector.
    fn shows_other_volume(&self, area: &Range<u64>, device: &mut dyn Device) -> bool {
        for place in volume::places(device, None).unwrap_or_default() {
            if !area.contains(&place.volume.start_bytes) {
                continue;
            }
            if place.is_foreign() {
                return true;
            }
            if let Some(job) = self.job_note()
                && let Ok(found) = volume::inspect(device, &place, &|| false)
                && found.serial != job.new_serial
                && self.saved_volume().is_none_or(|old| old.serial != found.serial)
            {
                return true;
            }
        }
        false
    }

    /// Whether the start of any saved file is still where it was on the card.
    fn has_old_file(&self, area: &Range<u64>, device: &mut dyn Device) -> bool {
        let (Some(old), Ok(mut image)) = (self.saved_volume(), ImageFile::open_to_read(&self.image)) else {
            return false;
        };
        let image: &mut dyn Device = &mut image;
        let step = old.files.count().div_ceil(FILES_SAMPLED);
        for item in own_files(&old).step_by(step) {
            let Some(extent) = old.extents(&old.files[item.id]).next() else { continue };
            let length = WITNESS_BYTES.min(extent.end - extent.start);
            if let Ok(saved) = image.read_up_to(extent.start, length)
                && !is_zero(&saved)
                && device.read_up_to(area.start + extent.start, length).is_ok_and(|found| found == saved)
            {
                return true;
            }
        }
        false
    }
}

/// What follows the one volume of `area`, but for the last MiB, where a GPT has its copy.
pub(super) fn after_volume(place: &Place, area: &Range<u64>) -> Range<u64> {
    place.volume.start_bytes.saturating_add(place.volume.bytes)..area.end.saturating_sub(MIB)
}

fn paths_and_sizes(volume: &Inspection) -> Vec<(String, u64)> {
    let mut all =
        Vec::from_iter(own_files(volume).map(|item| (volume.files.path(item.id), volume.files[item.id].bytes)));
    all.sort();
    all
}
