//! From flags, saved plans and presets to one request and its target.

use super::args::{FormatArgs, ImageSize, Subject};
use super::{Stop, jobs, presets};
use crate::job::order::numbered;
use crate::job::{Target, sources};
use crate::layout::fit::{nearest_image, smallest_image};
use crate::layout::mix::Mix;
use crate::layout::{Choice, Layout, Medium, Refusal, Request};
use crate::settings::{OwnPresets, SavedPlan};
use crate::source::{Source, Survey};
use std::path::Path;

/// A [`Subject`] with its files read.
pub struct Resolved {
    pub request: Request,
    pub target: Option<Target>,
    pub medium: Medium,
    /// Without the smallest size, since the folder may grow.
    to_save: SavedPlan,
}

impl Resolved {
    pub fn layout(&self, source: Option<&Source>) -> Result<Layout, Refusal> {
        Layout::holding(&self.request, self.medium, source.map_or(&Mix::default(), |source| &source.tree.mix))
    }
}

impl FormatArgs {
    /// One of its targets.
    pub fn resolve(&self, path: Option<&Path>, plan: &SavedPlan, source: Option<&Source>) -> Result<Resolved, Stop> {
        // A label takes room in the smallest image, even one that is only a number.
        let labelled = SavedPlan { request: numbered(&plan.request, self.number_from, 0), ..plan.clone() };
        let mut resolved = self.subject.find_target(path, labelled, source.map(|source| &source.tree.mix))?;
        resolved.to_save.request = plan.request.clone();
        Ok(resolved)
    }
}

impl Subject {
    /// With the folder read in full, ready to be copied.
    pub fn resolve(&self) -> Result<(Resolved, Option<Source>), Stop> {
        let (plan, source) = self.gather()?;
        Ok((self.find_target(self.target.as_deref(), plan, source.as_ref().map(|source| &source.tree.mix))?, source))
    }

    /// What is the same for every target: the request, and the folder read in full.
    pub fn gather(&self) -> Result<(SavedPlan, Option<Source>), Stop> {
        let mut plan = self.merged_plan()?;
        let (from, sifting) = (plan.from.clone(), plan.sifting.clone());
        let source = (!from.is_empty())
            .then(|| {
                jobs::scan(move |monitor| sources::gather(&from, &sifting, super::history_store().as_ref(), monitor))
            })
            .transpose()?;
        if let Some(source) = source.as_ref().filter(|_| self.carries_label()) {
            plan.request = sources::with_label(&plan.request, source);
        }
        Ok((plan, source))
    }

    /// Even an empty `--label` says not to.
    pub fn carries_label(&self) -> bool {
        self.choices.0.iter().all(|(choice, _)| *choice != Choice::Label)
    }

    /// With the folder only measured.
    pub fn resolve_to_compare(&self) -> Result<(Resolved, Option<Survey>), Stop> {
        let plan = self.merged_plan()?;
        let (from, sifting) = (plan.from.clone(), plan.sifting.clone());
        let survey = (!from.is_empty())
            .then(|| jobs::scan(move |monitor| sources::survey(&from, &sifting, monitor)))
            .transpose()?;
        Ok((self.find_target(self.target.as_deref(), plan, survey.as_ref().map(|survey| &survey.mix))?, survey))
    }

    /// Flags override the user's own preset, and that overrides a saved plan.
    fn merged_plan(&self) -> Result<SavedPlan, Stop> {
        let mut plan = self.plan.as_deref().map(SavedPlan::load).transpose()?.unwrap_or_default();
        for (choice, text) in &self.choices.0 {
            match (*choice == Choice::Preset).then(|| presets::own_named(text)).transpose()?.flatten() {
                Some(own) => plan.request = own.over(&plan.request),
                None => plan.request.set(*choice, text)?,
            }
        }
        if !self.from.is_empty() {
            plan.from = self.from.clone();
        }
        plan.sifting = self.sifting.over(&plan.sifting).made_for(&plan.request);
        plan.sifting.tidy =
            !self.no_tidy && (plan.sifting.tidy || plan.request.preset.is_some_and(|preset| preset.tidy));
        if plan.sifting.rearrange && plan.request.preset.is_none() {
            return Err(Stop::refused("--rearrange fits folders to a device. Name it with --preset."));
        }
        Ok(plan)
    }

    fn find_target(&self, path: Option<&Path>, plan: SavedPlan, mix: Option<&Mix>) -> Result<Resolved, Stop> {
        let SavedPlan { request, image_bytes, from, sifting } = plan;
        let has_contents = |path: &Path| std::fs::metadata(path).is_ok_and(|found| found.len() > 0 || !found.is_file());
        // A mistyped drive must not become an image just because a folder gives it a size.
        let is_new = !path.is_some_and(|path| has_contents(path) || crate::device::is_device_path(path));
        let implied = image_bytes.map(ImageSize::Bytes).or(mix.map(|_| ImageSize::Smallest)).filter(|_| is_new);
        let asked_size = self.size.or(implied);
        let size = match (asked_size, mix) {
            (None, _) => None,
            (Some(ImageSize::Bytes(bytes)), _) => Some(bytes),
            (Some(ImageSize::Smallest), None) => {
                return Err(Stop::refused("The smallest size needs a folder to hold. Add --from."));
            }
            (Some(ImageSize::Smallest), Some(mix)) => {
                Some(smallest_image(&request, mix).unwrap_or_else(|| nearest_image(&request, mix)))
            }
        };
        let target = path.map(|path| size.map_or_else(|| Target::at(path), |bytes| Target::new_image(path, bytes)));
        let target = target.transpose()?.map(|target| self.narrowed(target)).transpose()?;
        if matches!(&target, Some(Target::Image(image)) if image.bytes == 0) {
            return Err(Stop::refused("The file is empty. Give the image's size with --size."));
        }
        let medium = target.as_ref().map(Target::medium).or(size.map(Medium::blank_image));
        let medium = medium.ok_or_else(|| Stop::refused("Name a drive or an image, or give a size with --size."))?;
        let to_save = SavedPlan {
            sifting,
            request: request.clone(),
            image_bytes: matches!(asked_size, Some(ImageSize::Bytes(_))).then_some(medium.bytes),
            from: from.iter().filter_map(|folder| std::path::absolute(folder).ok()).collect(),
        };
        Ok(Resolved { request, target, medium, to_save })
    }

    fn narrowed(&self, target: Target) -> Result<Target, Stop> {
        let Some(number) = self.partition else { return Ok(target) };
        let Target::Image(mut image) = target else {
            return Err(Stop::refused("--partition is for an existing image. On a drive, name the partition itself."));
        };
        let places = image.partitions()?;
        image.partition = places.iter().find(|place| place.number() == Some(number)).cloned();
        if image.partition.is_none() {
            let lines: String = places.iter().map(|place| format!("\n  {}", place.description())).collect();
            let has = if lines.is_empty() {
                " Leave out --partition to format all of it.".to_owned()
            } else {
                format!(" It holds:{lines}")
            };
            return Err(Stop::refused(format!("The image has no whole partition {number}.{has}")));
        }
        Ok(Target::Image(image))
    }

    pub fn check_plan_spares(&self, target: &Path) -> Result<(), Stop> {
        let plan_path = self.save_plan.as_ref().and_then(|path| std::path::absolute(path).ok());
        if plan_path.is_some() && plan_path == std::path::absolute(target).ok() {
            return Err(Stop::refused("The saved plan would take the target's place. Choose another name."));
        }
        Ok(())
    }

    pub fn save_if_asked(&self, resolved: &Resolved) -> Result<(), Stop> {
        self.target.as_deref().map_or(Ok(()), |target| self.check_plan_spares(target))?;
        if let Some(name) = &self.save_preset {
            OwnPresets::save(&presets::folders()?, name, &resolved.to_save.request)?;
        }
        Ok(self.save_plan.as_deref().map_or(Ok(()), |path| resolved.to_save.save(path))?)
    }
}
