//! What each view's events do to the state.

use crate::gui::state::{Activity, ByteViewer, Dialog, Files, PresetUse, Slot, State, Tab};
use crate::gui::views::{backup, banners, check, contents, dialogs, format, job, sidebar};
use crate::job::Target;
use crate::job::resume::Step;
use crate::layout::{Choice, FatMethod};
use eframe::egui::Context;
use std::sync::Arc;

/// What was drawn before an event is stale after it.
pub fn handle<E>(context: &Context, state: &mut State, events: impl IntoIterator<Item = E>, act: fn(&mut State, E)) {
    for event in events {
        act(state, event);
        context.request_repaint();
    }
}

pub fn of_sidebar(state: &mut State, event: sidebar::Event) {
    use sidebar::Event;
    match event {
        Event::Pick(slot, pick) => state.pick(slot, pick),
        Event::SelectAllDrives => state.select_all_drives(),
        Event::SelectNothing => state.targets.selection.clear(),
        Event::Cancel(slot) => state.cancel(&slot),
        Event::Forget(Slot::Image(path)) if matches!(state.activity(&Slot::Image(path.clone())), Activity::Idle) => {
            state.forget_image(&path)
        }
        Event::Dismiss(slot) | Event::Forget(slot) => state.dismiss(&slot),
        Event::PlainImage(bytes) => state.offer_plain_image(bytes),
        Event::NewImage => state.offer_new_image(None, None, None),
        Event::OpenImage => state.ask(Dialog::OpenImage(Default::default())),
        Event::Settings => state.ask(Dialog::Settings),
        Event::Station => state.ask_to_arm(),
    }
}

pub fn of_banner(state: &mut State, event: banners::Event) {
    use banners::Event;
    match event {
        Event::Disarm => state.disarm(),
        Event::Spare(drive) => state.armed.iter_mut().for_each(|armed| armed.station.spare(&drive)),
        Event::SaveTable => state.offer_to_save(state.station_rows.clone()),
        Event::DismissTable => state.station_rows.clear(),
        Event::DismissNotice => state.notice = None,
        Event::Finish(kept) => state.ask_to_resume(kept, Step::Finish),
        Event::PutBack(kept) => state.ask_to_resume(kept, Step::Restore),
        Event::Discard(kept) => state.ask(Dialog::ConfirmDiscard(Box::new(kept))),
    }
}

pub fn of_job(state: &mut State, event: job::Event) {
    use job::Event;
    match event {
        Event::Cancel => state.cancel(&state.targets.shown()),
        Event::Dismiss => state.dismiss(&state.targets.shown()),
        Event::Eject => state
            .targets
            .selected()
            .as_ref()
            .and_then(Target::drive)
            .into_iter()
            .for_each(|drive| state.eject(drive.clone())),
        Event::Undo => state.ask_to_undo(),
        Event::ShowInFolder(path) => state.show_in_folder(path),
    }
}

pub fn of_format(state: &mut State, event: format::Event) {
    use format::Event;
    match event {
        Event::Format => state.ask_to_format(),
        Event::Restore => state.ask(Dialog::RestoreImage(Default::default())),
        Event::Sift => state.survey_again(),
        Event::MakeImage(bytes) => {
            let holding = state.page().comparison.folder_to_copy().cloned();
            state.offer_new_image(None, Some(bytes), holding);
        }
        Event::Undo => state.ask_to_undo(),
        Event::ChooseFolder(purpose) => state.ask(Dialog::ChooseFolder(Default::default(), purpose)),
        Event::ShowObstacles(obstacles) => state.ask(Dialog::Obstacles(obstacles)),
        Event::ShowBytes(region) => {
            state.dialog =
                state.page().layout().map(|layout| Dialog::Bytes(Box::new(ByteViewer::of_plan(layout, region))))
        }
        Event::ShowMethods => {
            state.dialog = state.page().layout().map(|layout| Dialog::Methods(Box::new(layout.clone())))
        }
        Event::ChoosePurpose => state.ask(Dialog::Purposes(String::new(), PresetUse::Format)),
        Event::CancelAll => state.targets.selection.clone().iter().for_each(|slot| state.cancel(slot)),
        Event::SaveTable => state.offer_to_save(state.batch_rows()),
    }
}

pub fn of_contents(state: &mut State, event: contents::Event) {
    use contents::Event;
    match event {
        Event::Read => state.read_contents(),
        Event::Search => state.search(),
        Event::Repair => state.ask_to_repair(),
        Event::ChooseDevice => state.ask(Dialog::Purposes(String::new(), PresetUse::Diagnose)),
        Event::Mend => state.ask_to_mend(),
        Event::LeaveLost => state.page().lost = None,
        Event::ReadPlace(place) => state.read_place(place),
        Event::CopyOut(wanted) => state.offer_to_copy(wanted),
        Event::ShowBytes(region) => state.show_present_bytes(region),
        Event::CompareOn(name, mix) => {
            (state.page().comparison.chosen, state.tab) = (Some(Files::Volume(name, Arc::new(*mix))), Tab::Format)
        }
    }
}

pub fn of_check(state: &mut State, event: check::Event) {
    use check::Event;
    match event {
        Event::Undo => state.ask_to_undo(),
        Event::Start(depth) => state.ask_to_check(depth),
        Event::Stop => state.cancel(&state.targets.shown()),
        Event::FormatOnly(bytes) => {
            let is_partition = state.targets.selected().is_some_and(|target| target.medium().is_partition());
            state.page().form.limit_volume(bytes, is_partition);
            state.tab = Tab::Format;
        }
    }
}

pub fn of_backup(state: &mut State, event: backup::Event) {
    match event {
        backup::Event::Save => state.offer_to_save_image(),
        backup::Event::Restore => state.ask(Dialog::RestoreImage(Default::default())),
    }
}

pub fn of_dialog(state: &mut State, event: dialogs::Event) {
    use dialogs::Event;
    match event {
        Event::Close => state.dialog = None,
        Event::Browse => state.browse(),
        Event::Open(path) => state.open(vec![path]),
        Event::BlankImageIn(folder) => state.offer_new_image(Some(folder), None, None),
        Event::CreateImage { path, bytes, request, from } => state.create_image(path, bytes, *request, from),
        Event::UseFolder(path, purpose) => state.use_folder(path, purpose),
        Event::UseMethod(method) => {
            state.page().form.set(Choice::FatMethod, if method == FatMethod::Exact { "" } else { method.key() });
            state.dialog = None;
        }
        Event::SavePreset(name) => state.save_preset(&name),
        Event::DeletePreset(name) => state.delete_preset(&name),
        Event::DeleteRecord(path) => state.delete_record(path),
        Event::SaveTable(path, rows) => state.save_table(path, rows),
        Event::Confirm => state.confirm(),
        Event::KeepFiles => state.ask_to_keep_files(),
        Event::MendNames => state.sift(|sifting| sifting.fix_names = true),
        Event::Rearrange => state.sift(|sifting| sifting.rearrange = true),
        Event::Purpose(purpose, preset_use) => state.choose_purpose(&purpose, preset_use),
        Event::EditPresets => state.dialog = Some(Dialog::SavePreset(String::new(), None)),
        Event::AskToSave(file) => state.ask_to_save(file),
        Event::AskToRestore(file) => state.ask_to_restore(file),
        Event::Discard(kept) => state.discard(*kept),
        Event::UndoChosen(job) => state.ask_to_undo_chosen(*job),
        Event::Arm(order, sizes) => state.arm(*order, sizes),
        Event::CopyOut(offer, folder) => state.copy_out(offer, folder),
        Event::StopAndClose => state.stop_and_close(),
    }
}
