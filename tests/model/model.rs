//! What should be on each card, and what each undo should bring back.

use crate::bench::{Bench, Fault, SLOT};
use crate::reader::{self, Contents};
use fastrand::Rng;
use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::FileExt;
use std::path::PathBuf;

pub const MIB: u64 = 1 << 20;
const BASIC_DATA: &str = "EBD0A0A2-B9E5-4433-87C0-68B6B72699C7";

/// What a job does to a card's history.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Effect {
    /// It keeps an undo record.
    #[default]
    Recorded,
    Unrecorded,
    /// It deletes the card's records.
    Erases,
    /// It writes, but leaves the card as it was.
    PutsBack,
    OnlyReads,
}

/// A job in a card's past.
pub enum Past {
    Recorded {
        record: PathBuf,
        before: Contents,
        after: Contents,
        /// Nothing has happened to the card since, so its undo needs no force.
        is_fresh: bool,
    },
    /// Undo must not step past it unasked.
    Unrecorded,
}

/// A job that was stopped, and whose advice has not been followed yet.
pub struct Interrupted {
    /// What the job was to leave.
    pub result: Contents,
    pub record: Option<PathBuf>,
    pub saved_image: Option<PathBuf>,
    pub effect: Effect,
    pub has_written: bool,
}

#[derive(Default)]
pub struct Card {
    /// While a job is interrupted, what the card held before that job.
    pub contents: Contents,
    pub history: Vec<Past>,
    pub interrupted: Option<Interrupted>,
    /// Its free space holds old data of its own, which tells it from the other card.
    pub is_used: bool,
    /// A file that came and went can spoil old files without a trace. The manual says so.
    pub has_lost_traces: bool,
}

impl Card {
    /// Something was done to the card that its records know nothing of.
    pub fn touch(&mut self) {
        for past in &mut self.history {
            if let Past::Recorded { is_fresh, .. } = past {
                *is_fresh = false;
            }
        }
    }
}

pub struct Backup {
    pub contents: Contents,
    pub is_of_first_card: bool,
}

pub struct World {
    pub bench: Bench,
    pub random: Rng,
    pub card_bytes: u64,
    /// The card in the reader.
    pub card: Card,
    pub other_card: Card,
    pub is_first_card: bool,
    /// One card has had the other's volume restored to it.
    pub are_twins: bool,
    pub backups: BTreeMap<String, Backup>,
    names_given: u32,
}

impl World {
    pub fn new(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let mut world = Self {
            bench: Bench::new(),
            card_bytes: random.choice([8, 16, 16, 40]).unwrap() * MIB,
            random,
            card: Card::default(),
            other_card: Card::default(),
            is_first_card: true,
            are_twins: false,
            backups: BTreeMap::new(),
            names_given: 0,
        };
        fs::write(world.bench.path("other.card"), "").unwrap();
        for _ in 0..2 {
            world.make_card();
            world.swap_cards();
        }
        world
    }

    /// With other people's tools.
    fn make_card(&mut self) {
        let file = fs::File::create(self.bench.path(SLOT)).unwrap();
        file.set_len(self.card_bytes).unwrap();
        self.card.is_used = self.random.bool();
        if self.card.is_used {
            let mut old_data = vec![0; 64 * 1024];
            self.random.fill(&mut old_data);
            for offset in (MIB..self.card_bytes - MIB).step_by(old_data.len()) {
                file.write_all_at(&old_data, offset).unwrap();
            }
        }
        let label = self.new_name("OLD");
        let fat = format!("mkfs.fat -n {label} {}", if self.card_bytes >= 40 * MIB { "-F 32 -s 1" } else { "" });
        let sectors = (self.card_bytes - 2 * MIB) / 512;
        let in_partition = format!("{fat} --offset 2048 {SLOT} {}", sectors / 2);
        let sfdisk = "sfdisk --no-tell-kernel";
        let script = match self.random.u8(..4) {
            0 => format!("{fat} {SLOT}"),
            1 => format!("echo 2048,{sectors},c | {sfdisk} {SLOT}; {in_partition}"),
            2 => format!("echo 2048,{sectors},{BASIC_DATA} | {sfdisk} --label gpt {SLOT}; {in_partition}"),
            _ => format!("mkfs.exfat -L {label} {SLOT}"),
        };
        self.bench.note(format!("a card of {} MiB, used: {}: {script}", self.card_bytes / MIB, self.card.is_used));
        self.bench.shell(&script);
        self.card.contents = self.read_card();
        for _ in 0..self.random.u8(1..4) {
            crate::edits::add_file(self);
        }
    }

    /// The reader's file stays the same file.
    pub fn swap_cards(&mut self) {
        self.bench.shell(&format!("cp {SLOT} out.card; cp other.card {SLOT}; mv out.card other.card"));
        std::mem::swap(&mut self.card, &mut self.other_card);
        self.is_first_card = !self.is_first_card;
        self.bench.note("the other card goes in".to_owned());
    }

    /// Twins without old data can be the same byte for byte, and then only the user knows which is which.
    pub fn can_tell_cards_apart(&self) -> bool {
        !self.are_twins || (self.card.is_used && self.other_card.is_used)
    }

    pub fn new_name(&mut self, stem: &str) -> String {
        self.names_given += 1;
        format!("{stem}{}", self.names_given)
    }

    /// About every third job meets one. `calls` is roughly how many writes and flushes the job makes.
    pub fn any_fault(&mut self, calls: u32) -> Option<Fault> {
        let kind = self.random.choice(["kill", "kill", "kill", "fail", "fail", "unplug", "cancel"]).unwrap();
        let at = self.random.u32(1..=calls);
        (self.random.u8(..5) < 2).then_some(Fault { kind, at })
    }

    #[track_caller]
    pub fn read_card(&self) -> Contents {
        reader::read(&self.bench.path(SLOT))
    }

    #[track_caller]
    pub fn assert_card_is_as_modelled(&self) {
        assert_eq!(self.read_card(), self.card.contents);
    }
}
