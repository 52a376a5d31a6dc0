//! The Check tab.

mod choice;
mod figures;
mod map;

use super::action::Action;
use super::dialogs::{ConfirmCheck, Dialog, Gauge, Outcome};
use super::tasks::Tasks;
use super::theme::{self, palette};
use super::widgets;
use crate::job::check::{CheckJob, Depth, Findings, Watch};
use crate::job::undo::Store;
use crate::job::{Cancel, Cause, Failure, Monitor, Target};
use crate::plan::Stage;
use crate::words::tr;
use eframe::egui::{self, Context, Frame, Margin, Ui};
use map::Map;

pub struct CheckTab {
    tasks: Tasks<Self>,
    depth: Depth,
    /// The latest check. It shows only while its own target is selected.
    run: Option<Run>,
    /// What finished tasks ask of the app.
    pending: Vec<Action>,
}

struct Run {
    target: Target,
    depth: Depth,
    cancel: Cancel,
    gauge: Gauge,
    map: Map,
    /// `None` while it runs.
    result: Option<Result<Findings, Failure>>,
}

impl Run {
    fn is_of(&self, target: &Target) -> bool {
        let is_same = match (self.target.drive(), target.drive()) {
            (Some(checked), Some(drive)) => checked.is_same_medium(drive),
            _ => self.target.old_image().map(|image| &image.mark) == target.old_image().map(|image| &image.mark),
        };
        is_same && self.target.path() == target.path() && self.target.medium().bytes == target.medium().bytes
    }
}

impl CheckTab {
    pub fn new(context: &Context) -> Self {
        Self { tasks: Tasks::new(context), depth: Depth::Read, run: None, pending: Vec::new() }
    }

    pub fn is_running(&self) -> bool {
        self.run.as_ref().is_some_and(|run| run.result.is_none())
    }

    pub fn cancel(&mut self) {
        self.run.iter().for_each(|run| run.cancel.request());
    }

    pub fn start(&mut self, job: CheckJob) {
        self.follow(job.target.clone(), job.depth, move |monitor, watch| job.run(monitor, watch));
    }

    /// Runs `check` on its own thread, and shows how it goes.
    pub(super) fn follow(
        &mut self,
        target: Target,
        depth: Depth,
        check: impl FnOnce(&mut Monitor<'_>, Watch<'_>) -> Result<Findings, Failure> + Send + 'static,
    ) {
        if self.is_running() {
            return;
        }
        let (cancel, gauge, map) = (Cancel::default(), Gauge::new(), Map::new(target.medium().bytes));
        let (switch, report, mut watch) = (cancel.clone(), gauge.reporter(), map.watcher());
        self.run = Some(Run { target, depth, cancel, gauge, map, result: None });
        self.tasks.spawn(move || check(&mut Monitor::new(switch, report), &mut watch), Self::finish);
    }

    fn finish(&mut self, result: Result<Findings, Failure>) {
        let Some(run) = &mut self.run else { return };
        self.pending.extend((run.depth == Depth::Write).then_some(Action::TargetChanged));
        // In a dialog too, since the tab goes away with a drive that was pulled.
        if let Some(failure) = result.as_ref().err().filter(|failure| !matches!(failure.cause, Cause::Cancelled)) {
            self.pending.push(Action::Show(Dialog::Outcome(Outcome::of_failed_check(&run.target, failure))));
        }
        run.result = Some(result);
    }

    fn ask_to_write(&self, target: Target, store: Option<Store>) {
        let shown = target.clone();
        let prepare = move || {
            // An image is read again, so that the confirmation names what it holds now.
            let target = if target.drive().is_some() { target } else { Target::at(target.path())? };
            CheckJob::new(target, Depth::Write, store)
        };
        self.tasks.spawn(prepare, move |tab, job| match job {
            Ok(job) => tab.pending.push(Action::Show(Dialog::ConfirmCheck(ConfirmCheck::new(job)))),
            Err(cause) => tab.refuse(&shown, cause),
        });
    }

    fn refuse(&mut self, target: &Target, cause: Cause) {
        self.pending.push(Action::Show(Dialog::Outcome(Outcome::of_failed_check(target, &cause.into()))));
    }

    /// Fills the window below the header, with panels of its own.
    pub fn ui(&mut self, ui: &mut Ui, target: &Target, store: Option<Store>, actions: &mut Vec<Action>) {
        while let Some(deliver) = self.tasks.next_delivery() {
            deliver(self);
            // The rest of the window was drawn before it could know.
            ui.ctx().request_repaint();
        }
        widgets::footer(ui, |ui| self.footer(ui, target, store));
        egui::CentralPanel::no_frame().frame(Frame::new().fill(palette(ui).page)).show(ui, |ui| {
            egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let margin = Margin { top: 10, bottom: 10, ..Margin::same(theme::PAGE_MARGIN) };
                Frame::new().inner_margin(margin).show(ui, |ui| self.page(ui, target));
            });
        });
        actions.append(&mut self.pending);
    }

    fn page(&mut self, ui: &mut Ui, target: &Target) {
        ui.spacing_mut().item_spacing.y = theme::GAP;
        ui.add_enabled_ui(!self.is_running(), |ui| choice::show(ui, &mut self.depth));
        let run = self.run.as_ref().filter(|run| run.result.is_none() || run.is_of(target));
        match run.map(|run| (run, &run.result)) {
            Some((run, None)) => figures::progress(ui, Some(run)),
            Some((_, Some(Ok(findings)))) => widgets::card(ui, |ui| {
                figures::verdict(ui, findings, target);
                if let Some(bytes) = findings.real_volume_bytes(target.medium())
                    && widgets::filled_button(ui, tr!("check-format-real"), theme::ACCENT_FILL, true).clicked()
                {
                    self.pending.push(Action::FormatOnly(bytes));
                }
            }),
            Some((_, Some(Err(failure)))) => widgets::card(ui, |ui| widgets::warning(ui, &failure.to_string())),
            None => figures::progress(ui, None),
        }
        widgets::card(ui, |ui| match run {
            Some(run) => run.map.show(ui, run.depth),
            None => Map::new(target.medium().bytes).show(ui, self.depth),
        });
    }

    fn footer(&mut self, ui: &mut Ui, target: &Target, store: Option<Store>) {
        let may_write = self.depth == Depth::Write && !self.is_running();
        let barred = target.check_allowed().err().filter(|_| may_write);
        match (&barred, target.caution()) {
            (Some(error), _) => widgets::error(ui, &error.to_string()),
            (None, Some(caution)) if may_write => widgets::warning(ui, caution),
            _ => {}
        }
        let (headline, detail) = self.promise(ui, target, barred.is_some());
        widgets::promise_row(ui, headline, detail, |ui| self.button(ui, target, store, barred.is_none()));
    }

    fn promise(&self, ui: &Ui, target: &Target, is_barred: bool) -> (String, &'static str) {
        let name = widgets::short_name(target);
        let Some(run) = self.run.as_ref().filter(|run| run.result.is_none()) else {
            return match self.depth {
                Depth::Read => (tr!("check-unchanged", name = name), tr!("check-can-stop")),
                Depth::Write if is_barred => (tr!("check-barred", name = name), tr!("check-barred-detail")),
                Depth::Write => (tr!("will-be-erased", name = name), tr!("check-write-detail")),
            };
        };
        let stage = run.gauge.read(ui).0.stage;
        let detail = match (stage, run.depth) {
            (Stage::Opening, _) => tr!("may-ask-password"),
            (_, Depth::Read) => tr!("check-reading-detail"),
            (_, Depth::Write) => tr!("check-writing-detail"),
        };
        (if run.cancel.is_requested() { tr!("stopping") } else { stage.title() }.to_owned(), detail)
    }

    fn button(&mut self, ui: &mut Ui, target: &Target, store: Option<Store>, is_allowed: bool) {
        if self.is_running() {
            if widgets::button(ui, tr!("check-stop")).clicked() {
                self.cancel();
            }
            return;
        }
        let title = if self.depth == Depth::Write { tr!("check-start-write") } else { tr!("check-start-read") };
        if widgets::filled_button(ui, title, theme::ACCENT_FILL, is_allowed).clicked() {
            match self.depth {
                Depth::Write => self.ask_to_write(target.clone(), store),
                Depth::Read => match CheckJob::new(target.clone(), Depth::Read, None) {
                    Ok(job) => self.pending.push(Action::Check(Box::new(job))),
                    Err(cause) => self.refuse(target, cause),
                },
            }
        }
    }
}
