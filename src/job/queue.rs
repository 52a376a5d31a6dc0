//! Runs every long task: each on a thread of its own, and one at a time on a medium.

use super::failure::Abort;
use super::progress::{Cancel, Gauge, Monitor};
use crate::device::MediumKey;
use crate::words::{Language, tr};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// Shorter jobs do not bother the system about its sleep.
const STAY_AWAKE_AFTER: Duration = Duration::from_secs(2);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct JobId(u64);

pub struct Ended<T> {
    pub id: JobId,
    pub result: Result<T, Abort>,
}

/// The media of each job that has not ended. A job waits for the earlier ones that share any.
#[derive(Default)]
struct Turns {
    held: Mutex<BTreeMap<JobId, Vec<MediumKey>>>,
    changed: Condvar,
}

impl Turns {
    fn edit(&self, change: impl FnOnce(&mut BTreeMap<JobId, Vec<MediumKey>>)) {
        change(&mut self.held.lock().unwrap_or_else(PoisonError::into_inner));
        self.changed.notify_all();
    }

    /// Says whether the turn came before a cancel did.
    fn wait(&self, id: JobId, media: &[MediumKey], cancel: &Cancel) -> bool {
        let is_behind = |held: &BTreeMap<JobId, Vec<MediumKey>>| {
            held.range(..id).flat_map(|(_, keys)| keys).any(|key| media.contains(key))
        };
        let held = self.held.lock().unwrap_or_else(PoisonError::into_inner);
        let held = self.changed.wait_while(held, |held| is_behind(held) && !cancel.is_requested());
        !is_behind(&held.unwrap_or_else(PoisonError::into_inner))
    }
}

/// `T` is what its jobs give.
pub struct Queue<T> {
    turns: Arc<Turns>,
    jobs: BTreeMap<JobId, (Cancel, Gauge)>,
    added: u64,
    channel: (Sender<Ended<T>>, Receiver<Ended<T>>),
    wake: Arc<dyn Fn() + Send + Sync>,
    gives_way: bool,
}

impl<T: Send + 'static> Queue<T> {
    /// `wake` is called from a job's thread when it has ended.
    pub fn new(wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self { turns: Arc::default(), jobs: BTreeMap::new(), added: 0, channel: channel(), wake, gives_way: false }
    }

    /// Its jobs get the processor after the window, which would stutter among more jobs than cores.
    #[cfg(feature = "gui")]
    pub fn giving_way(self) -> Self {
        Self { gives_way: true, ..self }
    }

    /// A job without media starts at once.
    pub fn add(&mut self, media: Vec<MediumKey>, work: impl FnOnce(&mut Monitor<'_>) -> T + Send + 'static) -> JobId {
        self.added += 1;
        let (id, cancel, gauge) = (JobId(self.added), Cancel::default(), Gauge::default());
        self.jobs.insert(id, (cancel.clone(), gauge.clone()));
        self.turns.edit(|held| _ = held.insert(id, media.clone()));
        let (turns, sender, wake) = (Arc::clone(&self.turns), self.channel.0.clone(), Arc::clone(&self.wake));
        let end = move |result: Result<T, Abort>| {
            turns.edit(|held| _ = held.remove(&id));
            // Nobody listens once the program is closing.
            sender.send(Ended { id, result }).ok();
            wake();
        };
        let (turns, language, on_end) = (Arc::clone(&self.turns), Language::spoken(), end.clone());
        let gives_way = self.gives_way;
        let spawned = std::thread::Builder::new().spawn(move || {
            if gives_way {
                lower_thread_priority();
            }
            language.speak();
            on_end(if turns.wait(id, &media, &cancel) { run(work, cancel, &gauge) } else { Err(Abort::NeverStarted) });
        });
        if let Err(error) = spawned {
            end(Err(Abort::Panicked(error.to_string())));
        }
        id
    }

    pub fn cancel(&self, id: JobId) {
        self.jobs.get(&id).inspect(|(cancel, _)| cancel.request());
        self.turns.edit(|_| ());
    }

    pub fn gauge(&self, id: JobId) -> Option<&Gauge> {
        self.jobs.get(&id).map(|(_, gauge)| gauge)
    }

    /// The next job to end within `patience`.
    pub fn next_ended(&mut self, patience: Duration) -> Option<Ended<T>> {
        self.channel.1.recv_timeout(patience).ok().inspect(|ended| _ = self.jobs.remove(&ended.id))
    }
}

/// Only Linux keeps a nice value for each thread. A refusal costs no more than smoothness.
fn lower_thread_priority() {
    #[cfg(target_os = "linux")]
    rustix::process::nice(10).ok();
}

fn run<T>(work: impl FnOnce(&mut Monitor<'_>) -> T, cancel: Cancel, gauge: &Gauge) -> Result<T, Abort> {
    let (started, mut awake) = (Instant::now(), None);
    let mut monitor = Monitor::new(cancel, |progress| {
        gauge.set(progress);
        if awake.is_none() && started.elapsed() > STAY_AWAKE_AFTER {
            // A system that cannot be asked is no reason to stop.
            awake = Some(
                keepawake::Builder::default().idle(true).reason(tr!("stay-awake")).app_name("fatsmith").create().ok(),
            );
        }
    });
    monitor.enter(crate::plan::Stage::Opening);
    catch_unwind(AssertUnwindSafe(|| work(&mut monitor))).map_err(|panic| {
        let text = panic.downcast_ref::<&str>().map(|text| (*text).to_owned());
        Abort::Panicked(text.or_else(|| panic.downcast_ref::<String>().cloned()).unwrap_or_default())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const PATIENCE: Duration = Duration::from_secs(60);

    fn drive(name: &str) -> Vec<MediumKey> {
        vec![MediumKey::Path(name.into())]
    }

    #[test]
    fn jobs_on_one_medium_take_turns_and_others_pass_them() {
        let (mut queue, (release, held)) = (Queue::new(Arc::new(|| ())), channel::<()>());
        queue.add(drive("a"), move |_| held.recv().map_or("lost", |()| "first"));
        let given_up = queue.add(drive("a"), |_| "never");
        queue.add(drive("a"), |_| "second");
        queue.add(drive("b"), |_| "beside");
        assert_eq!(queue.next_ended(PATIENCE).unwrap().result, Ok("beside"));
        queue.cancel(given_up);
        assert_eq!(queue.next_ended(PATIENCE).unwrap().result, Err(Abort::NeverStarted));
        release.send(()).unwrap();
        let mut last = [(); 2].map(|()| queue.next_ended(PATIENCE).unwrap().result.unwrap());
        last.sort_unstable();
        assert_eq!(last, ["first", "second"]);
    }

    #[test]
    #[cfg(all(feature = "gui", target_os = "linux"))]
    fn jobs_give_way_only_where_asked_and_the_caller_keeps_its_priority() {
        let niceness = || rustix::process::getpriority_process(None).unwrap();
        let own = niceness();
        let in_job = |mut queue: Queue<i32>| {
            queue.add(Vec::new(), move |_| niceness());
            queue.next_ended(PATIENCE).unwrap().result.unwrap()
        };
        assert_eq!(in_job(Queue::new(Arc::new(|| ())).giving_way()), (own + 10).min(19));
        assert_eq!((in_job(Queue::new(Arc::new(|| ()))), niceness()), (own, own));
    }

    #[test]
    fn a_panic_fails_its_own_job_and_frees_the_medium() {
        let mut queue = Queue::new(Arc::new(|| ()));
        queue.add(drive("a"), |_| panic!("planned"));
        assert_eq!(queue.next_ended(PATIENCE).unwrap().result, Err(Abort::Panicked("planned".into())));
        queue.add(drive("a"), |_| 7);
        assert_eq!(queue.next_ended(PATIENCE).unwrap().result, Ok(7));
    }
}
