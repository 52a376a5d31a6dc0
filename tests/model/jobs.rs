//! Each job as a command, and what it must leave. `None` means that the job makes no sense on the card as it is.

use crate::bench::SLOT;
use crate::model::{Effect, MIB, World};
use crate::reader::{Contents, File, Volume};
use std::fs;

pub const ALL: [fn(&mut World) -> Option<Job>; 14] = [
    format,
    format,
    fill,
    replace_image,
    keep_files,
    keep_files,
    save,
    save,
    restore,
    restore,
    repair,
    quick_test,
    erase,
    look,
];

#[derive(Default)]
pub struct Job {
    pub command: String,
    /// What the card must hold afterwards.
    pub result: Contents,
    /// Roughly how many writes and flushes it makes.
    pub calls: u32,
    pub effect: Effect,
    pub passes_fsck: bool,
    /// The backup that it makes.
    pub saves: Option<String>,
}

/// Now and then without an undo record.
fn writing(world: &mut World, command: String, result: Contents) -> Job {
    let job = Job { command: format!("{command} --yes"), result, calls: 45, ..Job::default() };
    if world.random.u8(..8) > 0 {
        return job;
    }
    Job { command: job.command + " --no-undo", effect: Effect::Unrecorded, calls: 25, ..job }
}

fn any_layout(world: &mut World) -> String {
    let largest = if world.card_bytes >= 40 * MIB { "fat32" } else { "fat12" };
    let fs = world.random.choice(["fat16", "exfat", largest]).unwrap();
    let table = world.random.choice(["none", "mbr", "gpt"]).unwrap();
    format!("--fs {fs} --table {table}")
}

fn format_with(world: &mut World, flags: &str, mut volume: Volume) -> Option<Job> {
    volume.label = world.new_name("NEW");
    let command = format!("format {SLOT} {} --label {} {flags}", any_layout(world), volume.label);
    Some(Job { passes_fsck: true, ..writing(world, command, Some(volume)) })
}

fn format(world: &mut World) -> Option<Job> {
    format_with(world, "", Volume::default())
}

fn fill(world: &mut World) -> Option<Job> {
    let folder = world.new_name("folder");
    let mut volume = Volume::default();
    fs::create_dir_all(world.bench.path(&folder).join("Album")).unwrap();
    for place in ["", "Album/"] {
        let mut contents = vec![0; world.random.usize(..200_000)];
        let path = format!("{place}{}.mp3", world.new_name("Song "));
        world.random.fill(&mut contents);
        fs::write(world.bench.path(&folder).join(&path), &contents).unwrap();
        volume.files.insert(path, File::of(&contents));
    }
    format_with(world, &format!("--from {folder}"), volume)
}

/// A new file takes the reader's place, which an interrupted job of the other card would not survive in real life.
fn replace_image(world: &mut World) -> Option<Job> {
    if world.other_card.interrupted.is_some() || world.card.is_used {
        return None;
    }
    format_with(world, &format!("--size {}", world.card_bytes), Volume::default())
}

fn keep_files(world: &mut World) -> Option<Job> {
    let volume = world.card.contents.clone()?;
    Some(Job { calls: 65, ..format_with(world, "--keep-files", volume)? })
}

fn erase(world: &mut World) -> Option<Job> {
    let job = match world.random.bool() {
        true => format_with(world, "--erase", Volume::default())?,
        false => Job { command: format!("check {SLOT} --write --yes"), ..Job::default() },
    };
    Some(Job { effect: Effect::Erases, calls: 25, ..job })
}

fn save(world: &mut World) -> Option<Job> {
    let volume = world.card.contents.clone()?;
    let file = format!("backup{}.img", world.random.u8(..2));
    let command = format!("save {SLOT} {file} --yes");
    Some(Job {
        command,
        result: Some(volume),
        calls: 14,
        effect: Effect::OnlyReads,
        saves: Some(file),
        ..Job::default()
    })
}

fn restore(world: &mut World) -> Option<Job> {
    let (file, backup) = world.random.choice(&world.backups)?;
    world.are_twins |= backup.is_of_first_card != world.is_first_card;
    let command = format!("restore {file} {SLOT}");
    let result = backup.contents.clone();
    Some(writing(world, command, result))
}

fn repair(world: &mut World) -> Option<Job> {
    let volume = world.card.contents.clone()?;
    crate::edits::unplug_while_writing(world);
    Some(Job { calls: 25, passes_fsck: true, ..writing(world, format!("repair {SLOT}"), Some(volume)) })
}

fn quick_test(world: &mut World) -> Option<Job> {
    let command = format!("check {SLOT} --quick --yes");
    Some(Job { command, result: world.card.contents.clone(), calls: 150, effect: Effect::PutsBack, ..Job::default() })
}

fn look(world: &mut World) -> Option<Job> {
    let volume = world.card.contents.clone()?;
    let command = format!("{} {SLOT}", world.random.choice(["inspect", "check"]).unwrap());
    Some(Job { command, result: Some(volume), calls: 1, effect: Effect::OnlyReads, ..Job::default() })
}
