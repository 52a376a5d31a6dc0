//! Drives the window by its labels, as a screen reader would. Its drives are made up, and no
//! test confirms a write to one.

mod check;
mod contents;
mod drives;
mod flow;
mod folders;
mod history;
mod keeping;
mod keyboard;
mod language;
mod many;
mod preview;

use super::shell::App;
use super::state::Start;
use crate::settings::{Folders, Settings};
use eframe::egui::{self, accesskit::Role};
use egui_kittest::kittest::Queryable;
use egui_kittest::{Harness, Node};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use tempfile::TempDir;

/// Only ends a test that hangs.
const PATIENCE: Duration = Duration::from_secs(120);

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

struct Window {
    harness: Harness<'static, App>,
    home: TempDir,
}

impl Window {
    fn new() -> Self {
        Self::in_home(tempfile::tempdir().unwrap())
    }

    fn in_home(home: TempDir) -> Self {
        Self::in_locale(home, "en-GB")
    }

    fn in_locale(home: TempDir, locale: &str) -> Self {
        let folders = Folders { config: home.path().join("config"), data: home.path().join("data") };
        let (settings, notice) = Settings::load(&folders);
        let start = Start {
            folders: Some(folders),
            settings,
            notice,
            images: Vec::new(),
            takes_drops: true,
            locales: vec![locale.to_owned()],
        };
        let harness =
            Harness::builder().with_size([1200.0, 1100.0]).build_eframe(|creation| App::new(&creation.egui_ctx, start));
        Self { harness, home }
    }

    fn restart(self) -> Self {
        Self::in_home(self.home)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    /// Makes a formatted image, without listing it.
    fn image(&self, name: &str, bytes: u64, label: &str) -> PathBuf {
        let request = crate::Request { label: label.to_owned(), ..Default::default() };
        crate::format_new_image(&self.path(name), bytes, &request).unwrap();
        self.path(name)
    }

    fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    #[track_caller]
    fn wait_until(&mut self, what: &str, is_there: impl Fn(&Self) -> bool) {
        let started = Instant::now();
        while !is_there(self) {
            assert!(started.elapsed() < PATIENCE, "never saw {what}:\n{:#?}", self.harness);
            std::thread::sleep(Duration::from_millis(5));
            self.harness.step();
        }
        self.settle();
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str) {
        self.wait_until(text, |window| window.shows(text));
    }

    /// A dialog takes a few frames to find its size and place.
    fn settle(&mut self) {
        self.harness.run_steps(3);
    }

    /// The control whose name is `text`, or else starts with it, or else holds it.
    #[track_caller]
    fn control<'a>(&'a self, text: &'a str) -> Node<'a> {
        use egui_kittest::kittest::NodeT;
        let starts = |node: &Node<'_>| node.accesskit_node().label().is_some_and(|label| label.starts_with(text));
        let exact = self.harness.query_all_by_label(text).last();
        exact
            .or_else(|| self.harness.query_all_by_label_contains(text).max_by_key(starts))
            .unwrap_or_else(|| panic!("no control {text}"))
    }

    #[track_caller]
    fn click(&mut self, text: &str) {
        self.wait_for(text);
        self.control(text).click();
        self.settle();
    }

    fn fill(&mut self, label: &str, text: &str) {
        self.wait_for(label);
        self.harness.get_by_role_and_label(Role::TextInput, label).focus();
        self.settle();
        self.harness.key_press_modifiers(egui::Modifiers::COMMAND, egui::Key::A);
        self.harness.get_by_role_and_label(Role::TextInput, label).type_text(text);
        self.settle();
    }

    fn field(&self, label: &str) -> String {
        self.harness.get_by_role_and_label(Role::TextInput, label).value().unwrap()
    }

    fn press(&mut self, key: egui::Key) {
        self.harness.key_press(key);
        self.settle();
    }

    fn press_with_command(&mut self, key: egui::Key) {
        self.harness.key_press_modifiers(egui::Modifiers::COMMAND, key);
        self.settle();
    }

    fn drop_files(&mut self, paths: &[&Path]) {
        self.harness
            .input_mut()
            .dropped_files
            .extend(paths.iter().map(|path| std::sync::Arc::new(Dropped(path.into())) as _));
        self.settle();
    }
}

fn contents_of(image: &Path) -> String {
    crate::job::Target::at(image).unwrap().contents_text()
}
