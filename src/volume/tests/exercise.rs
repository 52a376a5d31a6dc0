//! Reads arbitrary bytes every way that the program does. The fuzz target uses this file too.

use crate::device::Device;
use crate::ondisk::dir;
use crate::repair::{self, Scope};
use crate::volume::{ClusterState, inspect, lost, places, probe};
use std::io;
use std::ops::ControlFlow;

/// Far more than these small media need, so that a loop fails a test instead of hanging it.
const MAX_READS: u32 = 1_000_000;

/// A sparse image that starts with `bytes`.
struct Sparse<'a> {
    bytes: &'a [u8],
    size_bytes: u64,
    reads: u32,
}

impl Device for Sparse<'_> {
    fn size_bytes(&self) -> u64 {
        self.size_bytes
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        self.reads += 1;
        assert!(self.reads < MAX_READS, "reading does not end");
        assert!(out.len() as u64 <= dir::MAX_BYTES, "an outsized buffer");
        assert!(offset + out.len() as u64 <= self.size_bytes, "a read past the end");
        let rest = self.bytes.get(offset as usize..).unwrap_or_default();
        let (stored, hole) = out.split_at_mut(rest.len().min(out.len()));
        stored.copy_from_slice(&rest[..stored.len()]);
        hole.fill(0);
        Ok(())
    }

    fn write_at(&mut self, _offset: u64, _bytes: &[u8]) -> io::Result<()> {
        panic!("a write")
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        if offset < self.bytes.len() as u64 { 0 } else { self.size_bytes - offset }
    }
}

pub fn exercise(bytes: &[u8], size_bytes: u64) {
    let mut device = Sparse { bytes, size_bytes, reads: 0 };
    probe(&mut device, None).unwrap();
    let scope = Scope {
        disk_bytes: size_bytes,
        area: 0..size_bytes,
        sector_bytes: None,
        partition: None,
        time: dir::Time::EARLIEST,
    };
    if let Ok(repair) = repair::plan(&mut device, &scope, &|| false) {
        assert_eq!(repair.repairs.is_empty(), repair.plan.write_bytes() == 0);
        assert!(repair.plan.outcome().all(|(at, _)| at.end <= size_bytes && (at.start | at.end).is_multiple_of(512)));
        assert!(!repair.repairs.iter().chain(&repair.remaining).any(|line| line.contains(char::is_control)));
    }

    let places = places(&mut device, None).unwrap_or_default();
    lost::in_plain_sight(&mut device, &places);
    // Without its first sector, and with no volume listed, all of it counts as lost.
    let mut volumes = lost::search(&mut device, &(512..size_bytes), &[], &mut |_| ControlFlow::Continue(()), &|| false)
        .unwrap()
        .volumes;
    volumes.extend(places.iter().filter_map(|place| inspect(&mut device, place, &|| false).ok()));
    for volume in volumes {
        let (files, tally) = (&volume.files, volume.map.tally(volume.map.clusters()));
        assert_eq!(ClusterState::ALL.map(|state| tally[state]).iter().sum::<u32>(), volume.map.count());
        assert!(volume.regions.windows(2).all(|pair| pair[0].start + pair[0].sectors == pair[1].start));
        assert!(volume.regions[0].start * volume.region_sector_bytes <= volume.data.start);
        assert!(!volume.problems.iter().any(|problem| problem.to_string().contains(char::is_control)));
        files.mix();
        for id in files.all() {
            let file = &files[id];
            assert!(!file.name.is_empty() && !file.name.contains('/'));
            assert!(!(file.modified_text() + &file.short_name).contains(char::is_control));
            assert!(volume.extents(file).all(|at| volume.data.start <= at.start && at.end <= size_bytes));
            assert!(volume.extents(file).map(|at| at.end - at.start).sum::<u64>() <= file.bytes);
        }
    }
}
