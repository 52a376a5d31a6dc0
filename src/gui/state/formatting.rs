//! From a page's choices to format jobs, for one target or several.

use super::app::State;
use super::confirmation::{Confirmation, Jobs};
use super::dialog::{Dialog, FolderUse};
use super::done::Done;
use super::jobs::refreshed;
use super::page::Member;
use super::path_field::PathField;
use super::targets::Slot;
use crate::device::AccessError;
use crate::job::kept::Keeping;
use crate::job::order::{Order, numbered_layout};
use crate::job::results::{Row, save_csv};
use crate::job::{Cause, FormatOptions, Monitor, Progress, Target, current_stamp, recover, sources};
use crate::layout::Request;
use crate::source::Sifting;
use std::path::PathBuf;
use std::sync::Arc;

/// An order whose folder is yet to be read.
pub(super) struct Draft {
    request: Request,
    options: FormatOptions,
    number_from: Option<u64>,
    from: Option<PathBuf>,
    sifting: Sifting,
}

impl State {
    /// Of the page in view.
    pub(super) fn draft(&mut self) -> Draft {
        let (store, is_several) = (self.store(), self.targets.shown() == Slot::Several);
        let can_keep = self.selected_targets().iter().any(Target::holds_our_volume);
        let folder = self.kept_folder().filter(|_| can_keep);
        let page = self.page();
        let (sifting, is_keeping) =
            (page.form.sifting(), page.form.keeps_files && page.comparison.folder_to_copy().is_none());
        let keeping = folder.filter(|_| is_keeping).map(|folder| Keeping::new(folder, sifting.clone()));
        Draft {
            sifting,
            request: page.form.read().0,
            options: FormatOptions {
                erase: page.form.erase,
                check: page.form.check,
                store,
                keeping,
                ..FormatOptions::default()
            },
            number_from: page.form.first_number().ok().flatten().filter(|_| is_several),
            from: page.comparison.folder_to_copy().map(|survey| survey.path.clone()),
        }
    }

    /// Reads the folder, once, and goes on with the order.
    pub(super) fn prepare(&mut self, draft: Draft, go_on: impl FnOnce(Order) -> Done + Send + 'static) {
        let Draft { request, options, number_from, from, sifting } = draft;
        let has_folder = from.is_some() || options.keeping.is_some();
        let work = move |monitor: &mut Monitor<'_>| {
            let order = move || {
                let source = from
                    .map(|path| sources::gather(&[path], &sifting, options.store.as_ref(), monitor))
                    .transpose()?
                    .map(Arc::new);
                Ok::<_, Cause>(Order {
                    request,
                    options: FormatOptions { source, ..options },
                    number_from,
                    stamp: current_stamp()?,
                    carries_label: true,
                })
            };
            order().map_or_else(Done::problem, go_on)
        };
        if has_folder { self.scan(work) } else { _ = self.queue.add(Vec::new(), work) }
    }

    /// Runs under a dialog that can cancel it.
    pub(super) fn scan(&mut self, work: impl FnOnce(&mut Monitor<'_>) -> Done + Send + 'static) {
        let id = self.queue.add(Vec::new(), work);
        let asking = self.dialog.take().filter(|dialog| !matches!(dialog, Dialog::DroppedFolder(_)));
        self.scans.push(id);
        self.dialog = Some(Dialog::Scanning(id, asking.map(Box::new)));
    }

    pub fn scan_progress(&self) -> Progress {
        self.scans
            .last()
            .and_then(|id| self.queue.gauge(*id)?.read())
            .map_or(Progress::START, |reading| reading.progress)
    }

    pub fn use_folder(&mut self, path: PathBuf, purpose: FolderUse) {
        let sifting = self.page().form.sifting();
        self.scan(move |monitor| {
            sources::survey(&[path], &sifting, monitor)
                .map_or_else(Done::problem, |survey| Done::Surveyed(Arc::new(survey), purpose))
        });
    }

    /// After a change in what is left out.
    pub fn survey_again(&mut self) {
        if let Some(survey) = self.page().comparison.folder_to_copy().cloned() {
            self.use_folder(survey.path.clone(), FolderUse::Copy);
        }
    }

    /// The listed drives and images, other than the selected ones, whose files can be copied.
    pub fn other_volumes(&self) -> Vec<Target> {
        let others = self.rows().into_iter().filter(|slot| !self.targets.selection.contains(slot));
        others.filter_map(|slot| self.targets.target(&slot)).filter(Target::holds_our_volume).collect()
    }

    pub fn create_image(&mut self, path: PathBuf, bytes: u64, request: Request, from: Option<PathBuf>) {
        let draft = Draft {
            sifting: self.page().form.sifting.made_for(&request),
            request,
            options: FormatOptions { store: self.store(), ..FormatOptions::default() },
            number_from: None,
            from,
        };
        self.prepare(draft, move |order| {
            question(&order, Target::new_image(&path, bytes).map(|target| vec![target]), None)
        });
    }

    /// For all that is selected, in the order of the list.
    pub fn ask_to_format(&mut self) {
        let (targets, draft) = (self.selected_targets(), self.draft());
        let open = self.open_source();
        self.prepare(draft, move |order| {
            question(&order, targets.into_iter().map(refreshed).collect(), open.as_deref())
        });
    }

    /// For a target that may be one partition of what is selected.
    pub(super) fn ask_to_format_only(&mut self, target: Target) {
        let draft = self.draft();
        self.prepare(draft, move |order| question(&order, Ok(vec![target]), None));
    }

    /// In place of the format that is being asked about.
    pub fn ask_to_keep_files(&mut self) {
        (self.dialog, self.page().form.keeps_files) = (None, true);
        self.ask_to_format();
    }

    /// Takes a way out of the obstacles.
    pub fn sift(&mut self, change: fn(&mut Sifting)) {
        self.dialog = None;
        change(&mut self.page().form.sifting);
        self.survey_again();
    }

    pub(super) fn selected_targets(&self) -> Vec<Target> {
        self.rows()
            .iter()
            .filter(|slot| self.targets.selection.contains(slot))
            .filter_map(|slot| self.targets.target(slot))
            .collect()
    }

    /// Empty unless several are selected.
    pub fn members(&mut self) -> Vec<Member> {
        if self.targets.shown() != Slot::Several {
            return Vec::new();
        }
        let (Draft { request, number_from, .. }, survey) =
            (self.draft(), self.page().comparison.folder_to_copy().cloned());
        let mix = survey.map(|survey| survey.mix.clone()).unwrap_or_default();
        let rows = self.rows().into_iter().filter(|slot| self.targets.selection.contains(slot));
        let targets = rows.filter_map(|slot| match (self.targets.target(&slot), slot) {
            (None, Slot::Drive(drive)) => Some(Target::Drive { drive: *drive, partition: None }),
            (target, _) => target,
        });
        let member = |(index, target): (usize, Target)| {
            let layout = target.check_allowed().map_err(|error| error.to_string()).and_then(|()| {
                let layout = numbered_layout(&request, number_from, index, target.medium(), &mix)
                    .map_err(|refusal| refusal.to_string())?;
                layout.misfits(&mix).first().map_or(Ok(layout), |misfit| Err(misfit.to_string()))
            });
            Member { activity: self.activity(&Slot::of(&target)), target, layout }
        };
        targets.enumerate().map(member).collect()
    }

    /// The last batch's table, once all of it has ended.
    pub fn batch_rows(&self) -> Vec<Row> {
        self.batch.iter().map(|(_, row)| row.clone()).collect::<Option<_>>().unwrap_or_default()
    }

    pub fn offer_to_save(&mut self, rows: Vec<Row>) {
        self.ask(Dialog::SaveTable(
            PathField::new(&std::env::home_dir().unwrap_or_default().join("fatsmith.csv")),
            rows,
        ));
    }

    pub fn save_table(&mut self, path: PathBuf, rows: Vec<Row>) {
        self.in_background(move || save_csv(&path, &rows).map_or_else(Done::problem, |()| Done::TableSaved(path)));
    }
}

fn question(order: &Order, targets: Result<Vec<Target>, AccessError>, open: Option<&recover::Source>) -> Done {
    let targets = match targets {
        Ok(targets) if targets.is_empty() => return Done::Tell(None),
        Ok(targets) => targets,
        Err(error) => return Done::problem(error),
    };
    let count = targets.len();
    let destroys =
        |target: &Target| target.drive().is_some() || target.old_image().is_some_and(|image| image.bytes > 0);
    let needs_question = count > 1 || targets.iter().any(destroys);
    match order.batch(targets) {
        Ok(batch) if needs_question => Done::asking(Confirmation::prepare(batch, Jobs::Format, open), count),
        Ok(batch) => Done::Make(batch),
        Err(refused) => match refused.cause {
            Cause::Obstacles(obstacles) => Done::Ask(Dialog::Obstacles(obstacles)),
            _ => Done::asking(Err(refused), count),
        },
    }
}
