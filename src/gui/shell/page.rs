//! The page of what is selected: its header, its job, and the tab in view.

use super::events::{self, handle};
use crate::gui::state::{Activity, Slot, State, Tab, phrases};
use crate::gui::views::header::Header;
use crate::gui::views::{backup, check, contents, format, job};
use crate::gui::widgets;
use crate::job::Target;
use crate::layout::{Layout, Medium};
use crate::units::{parse_size, printable_path};
use crate::words::{plural, tr};
use eframe::egui::Ui;

pub fn show(ui: &mut Ui, state: &mut State, contents: &mut contents::View, wants_format: bool) {
    let (slot, target, context) = (state.targets.shown(), state.targets.selected(), ui.ctx().clone());
    let activity = state.activity(&slot);
    let other = match &slot {
        Slot::Several => {
            Some((tr!("many-title", count = plural(state.targets.selection.len() as u64)), tr!("many-hint").to_owned()))
        }
        Slot::Drive(drive) if target.is_none() => Some((drive.title(), tr!("header-unplugged").to_owned())),
        Slot::Image(path) if target.is_none() => Some((phrases::folder_name(path), printable_path(path))),
        _ => None,
    };
    let (before, is_gone) = ((state.tab, state.targets.partition.clone()), other.is_some() && slot != Slot::Several);
    let sector_bytes = state.page().layout().map(Layout::sector_bytes).filter(|_| before.0 == Tab::Format);
    Header {
        target: target.as_ref(),
        sector_bytes,
        other,
        tab: &mut state.tab,
        calculator_size: &mut state.calculator_size,
        partition: &mut state.targets.partition,
    }
    .ui(ui);
    if before != (state.tab, state.targets.partition.clone()) {
        context.request_repaint();
    }
    let tab = if target.is_some() { state.tab } else { Tab::Format };
    let has_footer = match &activity {
        Activity::Idle => true,
        Activity::Running { is_check, .. } => *is_check && tab == Tab::Check,
        Activity::Ended(outcome) => outcome.is_of_check && !is_gone,
    };
    if !has_footer {
        handle(&context, state, job::show(ui, &activity, !is_gone), events::of_job);
    }
    match (tab, &target) {
        _ if is_gone => widgets::page(ui, |_, _| ()),
        (Tab::Contents, Some(target)) => {
            state.show_contents_of(target);
            let of_contents = match &mut state.page().lost {
                Some(lost) => contents.show_lost(ui, lost, has_footer),
                None => {
                    let device = state.page().device;
                    contents.show(ui, &state.contents, target, device, has_footer)
                }
            };
            handle(&context, state, of_contents, events::of_contents);
        }
        (Tab::Check, Some(target)) => {
            let mut records = state.records.iter().filter_map(|(_, record)| record.as_ref().ok());
            let has_test_record = records.any(|record| record.reminder().is_some() && record.may_be_for(target));
            let of_check = check::show(ui, state.page(), target, &activity, has_footer, has_test_record);
            handle(&context, state, of_check, events::of_check);
        }
        (Tab::Backup, Some(target)) => {
            let is_idle = !matches!(activity, Activity::Running { .. });
            let of_backup = backup::show(ui, target, &mut state.page().saves_every_sector, is_idle);
            handle(&context, state, of_backup, events::of_backup);
        }
        _ => format_tab(ui, state, target.as_ref(), has_footer, wants_format),
    }
}

fn format_tab(ui: &mut Ui, state: &mut State, target: Option<&Target>, has_footer: bool, wants_format: bool) {
    let members = state.members();
    let typed = || {
        parse_size(&state.calculator_size).map(Medium::blank_image).map_err(|error| tr!("not-a-size", error = error))
    };
    let medium =
        target.or(members.first().map(|member| &member.target)).map_or_else(typed, |target| Ok(target.medium()));
    let mut records = state.records.iter().filter_map(|(_, record)| record.as_ref().ok());
    let undoable =
        target.and_then(|target| records.find(|record| record.may_be_for(target))).map(|record| record.header.kind());
    let (keeps_records, has_table_to_save) =
        (state.store().is_some_and(|store| store.is_on), !state.batch_rows().is_empty());
    state.page().form.is_advanced_open = state.settings.show_advanced;
    let (page, presets) = state.page_and_presets();
    let typo = page.update_preview(medium).err();
    let subject = format::Subject {
        target,
        members: &members,
        undoable,
        keeps_records,
        has_table_to_save,
        has_footer,
        wants_format,
        presets,
    };
    let of_format = format::show(ui, page, &subject, typo.as_deref());
    state.settings.show_advanced = page.form.is_advanced_open;
    handle(&ui.ctx().clone(), state, of_format, events::of_format);
}
