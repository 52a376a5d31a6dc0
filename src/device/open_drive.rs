//! A drive open for direct I/O, which moves only whole sectors to and from aligned memory.

pub use super::claim::Claim;

use super::confirmed::check_readable;
use super::writing::{self, Writing};
use super::{AccessError, Barrier, CHUNK_BYTES, Device, Drive, Volume, system};
use std::io::{self, Read, Seek, SeekFrom, Write};

/// Enough for direct I/O at every sector size.
const BUFFER_ALIGNMENT: usize = 4096;

pub struct OpenDrive {
    claim: Claim,
    drive: Drive,
    buffer: Vec<u8>,
    /// After the claim, so that it is dropped only once the handles are closed.
    _writing: Option<Writing>,
}

impl OpenDrive {
    /// `confirmed` is the drive as the user saw it; any other is refused.
    pub fn open(confirmed: &Drive, partition: Option<&Volume>) -> Result<Self, AccessError> {
        let writing = Writing::to(confirmed);
        Ok(Self { _writing: Some(writing), ..Self::new(system::claim(confirmed, partition)?, confirmed) })
    }

    pub fn open_to_read(confirmed: &Drive) -> Result<Self, AccessError> {
        check_readable(confirmed)?;
        Ok(Self::new(Claim { disk: system::open_to_read(confirmed)?, volumes: Vec::new() }, confirmed))
    }

    /// Opens an offered drive for reading, if the user may without being asked for a password.
    pub fn peek(drive: &Drive) -> Option<Self> {
        let may_read = matches!(drive.barrier, None | Some(Barrier::ReadOnly)) && drive.is_listed(true);
        let is_being_written = writing::drives().iter().any(|other| other.path == drive.path);
        let disk = (may_read && !is_being_written).then(|| system::peek(drive))??;
        Some(Self::new(Claim { disk, volumes: Vec::new() }, drive))
    }

    fn new(claim: Claim, drive: &Drive) -> Self {
        Self {
            claim,
            drive: drive.clone(),
            buffer: vec![0; CHUNK_BYTES as usize + 3 * BUFFER_ALIGNMENT],
            _writing: None,
        }
    }

    /// Closes the drive and has the system read its table again, so that it mounts without replugging.
    pub fn release(self) -> Result<(), AccessError> {
        system::release(self.claim, &self.drive)
    }

    /// The handle of the whole drive, to lock it.
    pub fn handle(&self) -> &std::fs::File {
        &self.claim.disk
    }

    fn aligned(buffer: &mut [u8], length: usize) -> &mut [u8] {
        let start = buffer.as_ptr().align_offset(BUFFER_ALIGNMENT);
        &mut buffer[start..start + length]
    }
}

impl Device for OpenDrive {
    fn size_bytes(&self) -> u64 {
        self.drive.bytes
    }

    fn read_at(&mut self, mut offset: u64, out: &mut [u8]) -> io::Result<()> {
        let sector_bytes = (self.drive.sector_bytes as usize).clamp(1, BUFFER_ALIGNMENT);
        for chunk in out.chunks_mut(CHUNK_BYTES as usize) {
            let skip = (offset % sector_bytes as u64) as usize;
            let sectors = Self::aligned(&mut self.buffer, (skip + chunk.len()).next_multiple_of(sector_bytes));
            self.claim.disk.seek(SeekFrom::Start(offset - skip as u64))?;
            self.claim.disk.read_exact(sectors)?;
            chunk.copy_from_slice(&sectors[skip..skip + chunk.len()]);
            offset += chunk.len() as u64;
        }
        Ok(())
    }

    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        self.claim.disk.seek(SeekFrom::Start(offset))?;
        for chunk in bytes.chunks(CHUNK_BYTES as usize) {
            let sectors = Self::aligned(&mut self.buffer, chunk.len());
            sectors.copy_from_slice(chunk);
            let written = self.claim.disk.write_all(sectors);
            #[cfg(windows)]
            let written = written.map_err(system::explain_write);
            written?;
        }
        Ok(())
    }

    /// A loop device passes this on to its file. No real drive is trusted with it.
    #[cfg(target_os = "linux")]
    fn punch_hole(&mut self, range: std::ops::Range<u64>) -> io::Result<bool> {
        let is_worth_it = self.drive.kind == super::DriveKind::Loop && range.end - range.start >= CHUNK_BYTES;
        Ok(is_worth_it && super::holes::punch(&self.claim.disk, range).unwrap_or(false))
    }

    fn flush(&mut self) -> io::Result<()> {
        system::flush(&self.claim.disk)
    }
}
