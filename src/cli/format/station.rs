//! `format --station`: each stick that is plugged in from now on.

use super::{report, terms};
use crate::cli::args::FormatArgs;
use crate::cli::batch::{self, TargetOutcome};
use crate::cli::jobs::Jobs;
use crate::cli::{Output, Stop, terminal};
use crate::device::Drive;
use crate::job::order::Order;
use crate::job::station::{self, COUNTDOWN, IDLE_LIMIT, Station};
use crate::job::{Failure, FormatJob, JobId, JobResult, Target, list_drives};
use crate::units::{decimal_size, printable_path};
use std::collections::BTreeMap;
use std::io::{self, IsTerminal};
use std::ops::{ControlFlow, RangeInclusive};
use std::path::Path;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Instant;

enum Event {
    DrivesChanged,
    CannotWatch(io::Error),
    Enter,
}

pub fn run(args: &FormatArgs, sizes: &RangeInclusive<u64>, as_json: bool) -> Result<Output, Stop> {
    terms::check_csv(args)?;
    let (plan, source) = args.subject.gather()?;
    let order = terms::order(args, plan, source, true)?;
    station::check_order(&order, sizes)?;
    terminal::confirm(&facts(&order, sizes), "Arm the station?", args.yes)?;

    let events = listen().map_err(|error| Stop::refused(cannot_watch(&error)))?;
    let mut shift = Shift {
        jobs: Jobs::new(),
        station: Station::arm(order, sizes.clone(), &list_drives(), Instant::now()),
        csv: args.csv.as_deref(),
        running: BTreeMap::new(),
        outcomes: Vec::new(),
    };
    let ending = shift.serve(&events);
    terminal::say("The station is disarmed.");
    let result = batch::conclude(&shift.outcomes, shift.csv, as_json);
    match ending {
        Ok(()) => result,
        Err(error) => {
            let details = result.map_or_else(|stop| stop.details, |output| output.json);
            Err(Stop { details, ..Stop::failed(cannot_watch(&error)) })
        }
    }
}

fn cannot_watch(error: &io::Error) -> String {
    format!("A station needs the system to report drive changes, and it does not: {error}.")
}

fn range_text(sizes: &RangeInclusive<u64>) -> String {
    format!("{} to {}", decimal_size(*sizes.start()), decimal_size(*sizes.end()))
}

fn facts(order: &Order, sizes: &RangeInclusive<u64>) -> String {
    let undo = station::undo_text(order);
    format!(
        "Every USB stick and card of {} that is plugged in from now on will be erased, {} seconds later and \
         without a further question.\nDrives that are plugged in now, and USB hard disks, are left alone.\n{undo}",
        range_text(sizes),
        COUNTDOWN.as_secs()
    )
}

/// The threads end with the program.
fn listen() -> io::Result<Receiver<Event>> {
    let (sender, events) = channel();
    let spawn = |work: fn(&Sender<Event>)| {
        let sender = sender.clone();
        std::thread::Builder::new().spawn(move || work(&sender))
    };
    spawn(|sender| {
        let tell = || sender.send(Event::DrivesChanged).map_or(ControlFlow::Break(()), ControlFlow::Continue);
        if let Err(error) = crate::device::watch_drives(tell) {
            sender.send(Event::CannotWatch(error)).ok();
        }
    })?;
    // The first report says that the watch has begun.
    if let Ok(Event::CannotWatch(error)) = events.recv() {
        return Err(error);
    }
    if io::stdin().is_terminal() {
        spawn(|sender| {
            while io::stdin().read_line(&mut String::new()).is_ok_and(|bytes| bytes > 0) {
                sender.send(Event::Enter).ok();
            }
        })?;
    }
    Ok(events)
}

/// A station from arming to disarming.
struct Shift<'a> {
    station: Station,
    csv: Option<&'a Path>,
    jobs: Jobs<JobResult<FormatJob>>,
    running: BTreeMap<JobId, Target>,
    outcomes: Vec<TargetOutcome>,
}

impl Shift<'_> {
    fn serve(&mut self, events: &Receiver<Event>) -> io::Result<()> {
        let sizes = range_text(&self.station.sizes);
        self.jobs.say(&format!("The station is armed for sticks of {sizes}. Ctrl-C ends it."));
        let status = self.jobs.add_line();
        let ending = loop {
            if let Err(error) = self.hear(events) {
                break Err(error);
            }
            if self.jobs.is_interrupted() {
                break Ok(());
            }
            if self.station.expires_at().is_some_and(|limit| limit <= Instant::now()) {
                self.jobs.say(&format!("No stick came for {} minutes.", IDLE_LIMIT.as_secs() / 60));
                break Ok(());
            }
            for stick in self.station.take_due(Instant::now()) {
                let target = stick.target.clone();
                let id =
                    self.jobs.add(terminal::bar_for(&target), target.keys(), move |monitor| Ok(stick.serve(monitor)));
                self.running.insert(id, target);
            }
            status.set_message(self.status(&sizes));
            if let Some(ended) = self.jobs.poll() {
                self.collect(ended);
            }
        };
        status.finish_and_clear();
        while !self.running.is_empty() {
            let ended = self.jobs.wait();
            self.collect(ended);
        }
        ending
    }

    fn hear(&mut self, events: &Receiver<Event>) -> io::Result<()> {
        // Listing can be slow, so whatever came meanwhile is heard too before a stick falls due.
        loop {
            let mut has_changed = false;
            for event in events.try_iter() {
                match event {
                    Event::DrivesChanged => has_changed = true,
                    Event::Enter => self.spare_all(),
                    Event::CannotWatch(error) => return Err(error),
                }
            }
            if !has_changed || self.jobs.is_interrupted() {
                return Ok(());
            }
            self.look();
        }
    }

    fn spare_all(&mut self) {
        for (drive, _) in self.station.countdowns.clone() {
            self.station.spare(&drive);
            self.jobs.say(&format!("Spared {}.", whole(drive).description()));
        }
    }

    fn look(&mut self) {
        let (drives, counted) = (list_drives(), self.station.countdowns.clone());
        for (drive, reason) in self.station.see(&drives, Instant::now()) {
            self.jobs.say(&format!("Left alone: {}: {reason}.", whole(drive).description()));
        }
        let way_out = if io::stdin().is_terminal() { "Press Enter or pull it out" } else { "Pull it out" };
        for (drive, _) in &self.station.countdowns {
            if !counted.iter().any(|(known, _)| known.is_same_medium(drive)) {
                let (stick, seconds) = (whole(drive.clone()).description(), COUNTDOWN.as_secs());
                self.jobs.say(&format!("{stick} will be erased in {seconds} seconds. {way_out} to spare it."));
            }
        }
    }

    fn status(&self, sizes: &str) -> String {
        let countdown = |(drive, due): &(Drive, Instant)| {
            let seconds = due.saturating_duration_since(Instant::now()).as_secs_f64().ceil();
            let holds = whole(drive.clone()).contents_text();
            format!("\n  Erasing {} in {seconds} s. It holds: {holds}", printable_path(&drive.path))
        };
        let countdowns: String = self.station.countdowns.iter().map(countdown).collect();
        format!("*** ARMED: erases every new stick of {sizes} *** {}{countdowns}", self.counts())
    }

    fn counts(&self) -> String {
        format!("{} good, {} failed", self.station.good(), self.station.failed())
    }

    fn collect(&mut self, (id, result): (JobId, Result<JobResult<FormatJob>, Failure>)) {
        let Some(target) = self.running.remove(&id) else { return };
        let ended = result.unwrap_or_else(|failure| JobResult::failed(&target, failure));
        let outcome = TargetOutcome::new(ended, report::output);
        self.station.finish(outcome.row.clone(), Instant::now());
        outcome.messages().for_each(|message| self.jobs.say(&message));
        let verdict = if outcome.row.is_done { "is verified and ejected" } else { "FAILED" };
        self.jobs.say(&format!("{} {verdict}. So far: {}.", outcome.row.path, self.counts()));
        self.outcomes.push(outcome);
        // After each stick, so that a station that is killed leaves its table.
        if let Err(error) = batch::save_table(self.csv, &self.outcomes) {
            self.jobs.say(&error);
        }
    }
}

fn whole(drive: Drive) -> Target {
    Target::Drive { drive, partition: None }
}
