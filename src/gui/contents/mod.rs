//! The Contents tab.

use super::action::Action;
use crate::job::Target;
use eframe::egui::{Context, Ui};

pub struct ContentsTab;

impl ContentsTab {
    pub fn new(_context: &Context) -> Self {
        Self
    }

    pub fn forget(&mut self) {}

    /// Fills the window below the header, with panels of its own.
    pub fn ui(&mut self, _ui: &mut Ui, _target: &Target, _actions: &mut Vec<Action>) {}
}
