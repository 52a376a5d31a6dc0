//! Lays a job's question out as text.

use crate::job::question::{Action, Question};
use crate::job::undo::JobKind;
use crate::units::printable_path;

pub fn text(question: &Question) -> String {
    let target = &question.target;
    let mut lines = Vec::new();
    match question.action {
        Action::Save => {}
        _ if !target.exists() => lines.push(format!("{} will be made.", printable_path(target.path()))),
        Action::KeepFiles => lines.push(format!("{} will be formatted, and its files kept.", target.description())),
        Action::QuickTest => lines.push(format!("The size of {} will be tested.", target.description())),
        Action::Undo(JobKind::QuickTest) => {
            lines.push(format!("{} was left in the middle of a quick test.", target.description()))
        }
        action if action.erases() => lines.push(format!("Everything on {} will be erased.", target.description())),
        _ => lines.push(target.description()),
    }
    if question.action.replaces_volumes() && target.exists() {
        lines.extend(question.volumes().iter().map(|volume| format!("  {volume}")));
    }
    lines.extend(question.files_at_stake_text());
    lines.extend(question.result.iter().cloned());
    for list in &question.lists {
        lines.push(format!("{}:", list.heading));
        lines.extend(list.lines.iter().map(|line| format!("  {line}")));
    }
    lines.extend(question.notes.iter().cloned());
    lines.extend(question.warnings.iter().cloned());
    lines.extend(question.caution().map(str::to_owned));
    if target.exists() {
        lines.extend(question.undo_text());
    }
    lines.join("\n")
}

/// What is asked after the facts of `count` targets.
pub fn prompt(action: Action, count: usize) -> String {
    match action {
        Action::Restore if count > 1 => format!("Write all {count}?"),
        _ if count > 1 => format!("Format all {count}?"),
        Action::Format | Action::Restore => "Erase it?".to_owned(),
        Action::KeepFiles => "Format it?".to_owned(),
        Action::Repair => "Repair it?".to_owned(),
        Action::ReadTest | Action::QuickTest => "Test it?".to_owned(),
        Action::WriteTest => "Erase and test it?".to_owned(),
        Action::Undo(_) => "Put that back?".to_owned(),
        Action::Save => "Replace it?".to_owned(),
    }
}
