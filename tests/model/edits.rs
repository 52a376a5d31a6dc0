//! What happens to a card between two jobs.

use crate::bench::SLOT;
use crate::model::{MIB, World};
use crate::reader::{self, Kind};
use std::os::unix::fs::FileExt;

pub const ALL: [fn(&mut World); 5] = [add_file, add_file, delete_file, unplug_while_writing, unplug_while_writing];

pub fn add_file(world: &mut World) {
    let Some(volume) = &world.card.contents else { return };
    let used_bytes: u64 = volume.files.values().map(|file| file.bytes).sum();
    // A large file reaches past what an undo record saves. The files must still fit every kind of volume.
    let is_large = world.random.u8(..5) == 0 && used_bytes < world.card_bytes / 8;
    let bytes = if is_large { world.card_bytes / 4 } else { world.random.u64(1..MIB / 16) };
    let name = format!("{} of mine.jpg", world.new_name("Photo "));
    let seed = world.random.u32(..).to_string();
    world.bench.note(format!("{name} is added, with {bytes} bytes"));
    assert!(reader::driver(&world.bench.path(SLOT), &["add", &name, &bytes.to_string(), &seed]).status.success());
    world.card.contents = world.read_card();
    world.card.touch();
}

fn delete_file(world: &mut World) {
    let Some(volume) = &mut world.card.contents else { return };
    let Some(name) = world.random.choice(Vec::from_iter(volume.files.keys().cloned())) else { return };
    world.bench.note(format!("{name} is deleted"));
    assert!(reader::driver(&world.bench.path(SLOT), &["delete", &name]).status.success());
    volume.files.remove(&name);
    world.card.has_lost_traces = true;
    world.card.touch();
}

/// Leaves the volume marked as in use, and where it can, with a lost cluster.
pub fn unplug_while_writing(world: &mut World) {
    if world.card.contents.is_none() {
        return;
    }
    let volume = reader::geometry(&world.bench.path(SLOT));
    let card = std::fs::File::options().write(true).open(world.bench.path(SLOT)).unwrap();
    let (flag_offset, flag, end_of_chain): (u64, u8, &[u8]) = match volume.kind {
        Kind::Fat12 => (37, 1, &[]),
        Kind::Fat16 => (37, 1, &[0xFF, 0xFF]),
        Kind::Fat32 => (65, 1, &[0xFF, 0xFF, 0xFF, 0x0F]),
        Kind::ExFat => (106, 2, &[]),
    };
    card.write_all_at(&[flag], volume.start + flag_offset).unwrap();
    for fat in [volume.fat_start, volume.fat_start + volume.fat_bytes] {
        card.write_all_at(end_of_chain, fat + (volume.fat_entries - 1) * end_of_chain.len() as u64).unwrap();
    }
    world.bench.note("the card is pulled without being ejected".to_owned());
    world.card.touch();
}
