//! One request for any number of targets: from the order to a format job for each.

use super::batch::{Batch, Refused, Seat};
use super::failure::Cause;
use super::format::{FormatJob, FormatOptions};
use super::progress::Monitor;
use super::sources;
use super::target::Target;
use crate::layout::mix::Mix;
use crate::layout::{Layout, Medium, Refusal, Request};
use crate::plan::Stamp;
use crate::source::{Sifting, Source};
use sha2::{Digest, Sha256};

/// What is asked of every target.
#[derive(Debug, Clone)]
pub struct Order {
    pub request: Request,
    pub options: FormatOptions,
    /// The first of the running numbers that end the labels.
    pub number_from: Option<u64>,
    pub stamp: Stamp,
    /// A request without a label takes that of the volume that the files come from.
    pub carries_label: bool,
}

/// `request` with the running number of the target at `index` after its label.
pub fn numbered(request: &Request, number_from: Option<u64>, index: usize) -> Request {
    Request { label: request.label.clone() + &number(number_from, index), ..request.clone() }
}

fn number(number_from: Option<u64>, index: usize) -> String {
    number_from.map(|first| first.saturating_add(index as u64).to_string()).unwrap_or_default()
}

pub fn numbered_layout(
    request: &Request,
    number_from: Option<u64>,
    index: usize,
    medium: Medium,
    mix: &Mix,
) -> Result<Layout, Refusal> {
    Layout::holding(&numbered(request, number_from, index), medium, mix)
        .map_err(|refusal| refusal.without_number(&number(number_from, index)))
}

impl Order {
    /// Runs every guard that needs no open target.
    pub fn batch(&self, targets: Vec<Target>) -> Result<Batch<FormatJob>, Box<Refused>> {
        Batch::prepare(targets, self.options.store.as_ref(), |target, seat| self.job(target, seat))
    }

    /// A target that is not alone gets a serial number and GUIDs of its own.
    pub fn job(&self, target: Target, seat: Seat) -> Result<FormatJob, Cause> {
        target.check_allowed()?;
        let mut options = FormatOptions { store: seat.store, ..self.options.clone() };
        if let Some(keeping) = &mut options.keeping {
            options.source = Some(keeping.survey(&target, options.store.as_ref(), &Monitor::silent())?.into());
        }
        if options.source.is_none() && self.request.preset.is_some_and(|preset| preset.demands.folder.is_some()) {
            options.source = Some(Source::join(Vec::new(), &Sifting::default().made_for(&self.request))?.into());
        }
        let layout = self.layout(target.medium(), seat.index, options.source.as_deref())?;
        let mut stamp = self.stamp.clone();
        if !seat.is_alone {
            let index = (seat.index as u64).to_le_bytes();
            let digest = Sha256::new().chain_update(stamp.seed).chain_update(index).finalize();
            stamp.seed = std::array::from_fn(|at| digest[at]);
        }
        FormatJob::new(target, layout, &stamp, options)
    }

    /// The layout of the target at `index`, which is to hold the files of `source`. It does no I/O.
    pub fn layout(&self, medium: Medium, index: usize, source: Option<&Source>) -> Result<Layout, Refusal> {
        let Some(source) = source else {
            return numbered_layout(&self.request, self.number_from, index, medium, &Mix::default());
        };
        let request =
            if self.carries_label { sources::with_label(&self.request, source) } else { self.request.clone() };
        numbered_layout(&request, self.number_from, index, medium, &source.tree.mix)
    }
}
