//! Work off the window's thread, and its results back on it.

use crate::words::Language;
use eframe::egui;
use std::sync::mpsc::{Receiver, Sender, channel};

type Delivery<S> = Box<dyn FnOnce(&mut S) + Send>;

/// Hands results to the window's state `S`, and wakes the window for them.
pub struct Mailbox<S> {
    sender: Sender<Delivery<S>>,
    context: egui::Context,
}

impl<S> Mailbox<S> {
    /// Says whether the window is still there.
    pub fn send(&self, deliver: impl FnOnce(&mut S) + Send + 'static) -> bool {
        let is_sent = self.sender.send(Box::new(deliver)).is_ok();
        self.context.request_repaint();
        is_sent
    }
}

pub struct Tasks<S> {
    sender: Sender<Delivery<S>>,
    receiver: Receiver<Delivery<S>>,
    pub context: egui::Context,
}

impl<S: 'static> Tasks<S> {
    pub fn new(context: &egui::Context) -> Self {
        let (sender, receiver) = channel();
        Self { sender, receiver, context: context.clone() }
    }

    pub fn mailbox(&self) -> Mailbox<S> {
        Mailbox { sender: self.sender.clone(), context: self.context.clone() }
    }

    /// Runs `work` on its own thread, then `done` on the window's.
    pub fn spawn<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
        done: impl FnOnce(&mut S, T) + Send + 'static,
    ) {
        let (mailbox, language) = (self.mailbox(), Language::spoken());
        std::thread::spawn(move || {
            language.speak();
            let result = work();
            mailbox.send(|state| done(state, result));
        });
    }

    pub fn next_delivery(&self) -> Option<Delivery<S>> {
        self.receiver.try_recv().ok()
    }
}
