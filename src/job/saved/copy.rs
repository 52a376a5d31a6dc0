//! Copies ranges of a medium into a new image file, and reads that file back.

use super::SavedError;
use super::extents::without_holes;
use super::packing::Packing;
use super::sink::Sink;
use crate::device::{CHUNK_BYTES, Device, ImageFile};
use crate::job::run::chunks;
use crate::job::undo::usage::total_bytes;
use crate::job::{Cause, Monitor, Report};
use crate::plan::Stage;
use rangemap::RangeSet;
use std::ops::{ControlFlow, Range};
use std::path::Path;

pub struct Copy<'a> {
    /// The bytes of the medium that the image stands for.
    pub area: &'a Range<u64>,
    /// The part of those that is copied. The image has zeros for the rest.
    pub ranges: &'a RangeSet<u64>,
    /// The name that the image will get, which says whether it is packed.
    pub file: &'a Path,
    pub stage: Stage,
}

impl Copy<'_> {
    /// `read` fetches each chunk, in rising order, and may end the copy after it.
    /// The report counts the file's bytes, without holes.
    pub fn run(
        &self,
        device: &mut dyn Device,
        mut read: impl FnMut(&mut dyn Device, u64, &mut [u8], &Monitor<'_>) -> Result<ControlFlow<()>, Cause>,
        image: &mut ImageFile,
        monitor: &mut Monitor<'_>,
    ) -> Result<Report, Cause> {
        let data = without_holes(device, self.ranges);
        monitor.expect(total_bytes(&data).saturating_mul(2));
        monitor.enter(self.stage);

        let failed = |error| SavedError::CannotWrite(self.file.to_owned(), error);
        let mut sink = Sink::new(image, Packing::by_name(self.file));
        let mut buffer = vec![0; CHUNK_BYTES as usize];
        for chunk in data.iter().cloned().flat_map(chunks) {
            monitor.check_cancel()?;
            let bytes = &mut buffer[..(chunk.end - chunk.start) as usize];
            let next = read(device, chunk.start, bytes, monitor)?;
            sink.put(chunk.start - self.area.start, bytes).map_err(failed)?;
            monitor.advance(bytes.len() as u64);
            if next.is_break() {
                break;
            }
        }
        sink.finish(self.area.end - self.area.start).map_err(failed)?;

        let written_bytes = total_bytes(sink.written());
        monitor.retract(total_bytes(&data));
        monitor.expect(written_bytes);
        monitor.enter(Stage::Verifying);
        let is_same = sink.reads_back(|bytes| {
            monitor.advance(bytes);
            !monitor.cancel().is_requested()
        });
        monitor.check_cancel()?;
        if !is_same.map_err(failed)? {
            return Err(SavedError::Differs(self.file.to_owned()).into());
        }
        Ok(Report { written_bytes, verified_bytes: written_bytes, ..Report::default() })
    }
}
