//! The Check tab.

use super::action::Action;
use crate::job::Target;
use crate::job::undo::Store;
use eframe::egui::{Context, Ui};

pub struct CheckTab;

impl CheckTab {
    pub fn new(_context: &Context) -> Self {
        Self
    }

    pub fn is_running(&self) -> bool {
        false
    }

    pub fn start(&mut self, _job: crate::job::check::CheckJob) {}

    pub fn cancel(&mut self) {}

    /// Fills the window below the header, with panels of its own.
    pub fn ui(&mut self, _ui: &mut Ui, _target: &Target, _store: Option<Store>, _actions: &mut Vec<Action>) {}
}
