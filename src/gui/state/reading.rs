//! Reads the selected target for the Contents tab.

use super::app::State;
use super::bytes::ByteViewer;
use super::confirmation::is_same;
use super::contents::{Contents, Lost, ReadVolume, Stage};
use super::dialog::{Dialog, Offer};
use super::done::Done;
use super::path_field::PathField;
use super::targets::Slot;
use crate::job::diagnosis::{diagnose, target_to_mend};
use crate::job::recover::{OpenError, Source, Wanted};
use crate::job::{Monitor, Target};
use crate::layout::Region;
use crate::volume::Place;
use crate::words::tr;
use std::sync::Arc;

fn read(source: Arc<Source>, place: Place, monitor: &Monitor<'_>) -> Done {
    let inspect = || {
        let _hold = source.hold()?;
        Ok::<_, OpenError>(source.inspect(&place, monitor.cancel())?)
    };
    let volume = inspect().map(|volume| {
        let diagnoses = diagnose(&target_to_mend(&source.target, &place, source.places.len() == 1), &place, &volume);
        Box::new(ReadVolume { diagnoses, ..ReadVolume::new(volume) })
    });
    Done::Volume(Some((source, place)), volume)
}

impl State {
    /// Makes the tab be about `target`.
    pub fn show_contents_of(&mut self, target: &Target) {
        let is_known = self.contents.target.as_ref().is_some_and(|known| is_same(known, target));
        if !is_known && self.page_of(&Slot::of(target)).job.is_none() {
            self.close_contents();
            self.contents.target = Some(target.clone());
            // Opening a drive can bring up a password prompt, which only a click should do.
            if target.drive().is_none() {
                self.read_contents();
            }
        } else if !is_known {
            self.close_contents();
        }
    }

    /// The target that the Contents tab has open, which can be read again without a password.
    pub(super) fn open_source(&self) -> Option<Arc<Source>> {
        self.contents.source.as_ref().map(|(source, _)| Arc::clone(source))
    }

    fn close_contents(&mut self) {
        if let Stage::Reading(id) = self.contents.stage {
            self.queue.cancel(id);
        }
        self.contents = Contents::default();
    }

    /// Windows does not let a target be written while we have it open.
    pub(super) fn close_contents_of(&mut self, target: &Target) {
        self.pages
            .iter_mut()
            .for_each(|(_, page)| _ = page.lost.take_if(|lost| lost.source.target.shares_medium_with(target)));
        if self.contents.target.as_ref().is_some_and(|open| open.shares_medium_with(target)) {
            self.close_contents();
        }
    }

    pub fn read_contents(&mut self) {
        let Some(target) = self.contents.target.clone() else { return };
        let number = self.contents.source.as_ref().and_then(|(_, place)| place.number());
        let store = self.store();
        self.start_reading(move |monitor| {
            let open = || {
                let source = Arc::new(Source::open(target, store.as_ref())?);
                // The tab stays open for long, and must not keep other programs from writing.
                source.let_go();
                Ok(match source.place(number).or_else(|_| source.place(None)).cloned() {
                    Ok(place) => read(source, place, monitor),
                    Err(error) => Done::Volume(Some((source, Place::bare(0..0))), Err(error)),
                })
            };
            open().unwrap_or_else(|error| Done::Volume(None, Err(error)))
        });
    }

    pub fn read_place(&mut self, place: Place) {
        let Some((source, shown)) = &mut self.contents.source else { return };
        shown.clone_from(&place);
        let source = Arc::clone(source);
        self.start_reading(move |monitor| read(source, place, monitor));
    }

    fn start_reading(&mut self, work: impl FnOnce(&mut Monitor<'_>) -> Done + Send + 'static) {
        if let Stage::Reading(id) = self.contents.stage {
            self.queue.cancel(id);
        }
        let media = self.contents.target.as_ref().map(Target::keys).unwrap_or_default();
        self.contents.stage = Stage::Reading(self.queue.add(media, work));
    }

    fn offer(&mut self, wanted: Wanted) -> Option<Offer> {
        if let Some(Lost { source, volumes, shown, .. }) = &self.page().lost {
            return Some(Offer {
                source: Arc::clone(source),
                volume: Arc::clone(&volumes.get(*shown)?.1.volume),
                wanted,
            });
        }
        let (Some((source, _)), Stage::Read(read)) = (&self.contents.source, &self.contents.stage) else { return None };
        Some(Offer { source: Arc::clone(source), volume: Arc::clone(&read.volume), wanted })
    }

    pub fn offer_to_copy(&mut self, wanted: Wanted) {
        let suggested = std::env::home_dir().map(|home| PathField::new(&home.join(tr!("copy-folder-name"))));
        self.dialog = self.offer(wanted).map(|offer| Dialog::CopyOut(suggested.unwrap_or_default(), offer));
    }

    pub fn show_present_bytes(&mut self, region: Region) {
        let viewer = |offer: Offer| Dialog::Bytes(Box::new(ByteViewer::of_volume(offer.source, &offer.volume, region)));
        self.dialog = self.offer(Wanted::Deleted).map(viewer);
    }
}
