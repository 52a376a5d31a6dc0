//! From flags, saved plans and presets to one request and its target.

use super::args::{ImageSize, Subject};
use super::{Stop, presets, terminal};
use crate::folder::{Folder, Survey};
use crate::job::Target;
use crate::layout::fit::{nearest_image, smallest_image};
use crate::layout::mix::Mix;
use crate::layout::{Choice, Medium, Preset, Request};
use crate::settings::{OwnPresets, SavedPlan};
use std::path::Path;

/// A [`Subject`] with its files read.
pub struct Resolved {
    pub request: Request,
    pub target: Option<Target>,
    pub medium: Medium,
    /// Without the smallest size and the root that suits it, since the folder may grow.
    to_save: SavedPlan,
}

impl Subject {
    /// With the folder read in full, ready to be copied.
    pub fn resolve(&self) -> Result<(Resolved, Option<Folder>), Stop> {
        let plan = self.merged_plan()?;
        let folder =
            plan.from.as_ref().map(|path| terminal::with_count(|count| Folder::scan(path, count))).transpose()?;
        Ok((self.find_target(plan, folder.as_ref().map(|folder| &folder.tree.mix))?, folder))
    }

    /// With the folder only measured.
    pub fn resolve_to_compare(&self) -> Result<(Resolved, Option<Survey>), Stop> {
        let plan = self.merged_plan()?;
        let survey =
            plan.from.as_ref().map(|path| terminal::with_count(|count| Survey::take(path, count))).transpose()?;
        Ok((self.find_target(plan, survey.as_ref().map(|survey| &survey.mix))?, survey))
    }

    /// Flags override the user's own preset, and that overrides a saved plan.
    fn merged_plan(&self) -> Result<SavedPlan, Stop> {
        let mut plan = self.plan.as_deref().map(SavedPlan::load).transpose()?.unwrap_or_default();
        for (choice, text) in &self.choices.0 {
            let may_be_own = *choice == Choice::Preset && Preset::named(text).is_none();
            match may_be_own.then(presets::own).transpose()?.as_ref().and_then(|own| own.named(text)) {
                Some(own) => plan.request = own.over(&plan.request),
                None => plan.request.set(*choice, text)?,
            }
        }
        plan.from = self.from.clone().or(plan.from);
        Ok(plan)
    }

    fn find_target(&self, plan: SavedPlan, mix: Option<&Mix>) -> Result<Resolved, Stop> {
        let SavedPlan { mut request, image_bytes, from } = plan;
        let has_contents = |path: &Path| std::fs::metadata(path).is_ok_and(|found| found.len() > 0 || !found.is_file());
        // A mistyped drive must not become an image just because a folder gives it a size.
        let is_new =
            !self.target.as_deref().is_some_and(|path| has_contents(path) || crate::device::is_device_path(path));
        let implied = image_bytes.map(ImageSize::Bytes).or(mix.map(|_| ImageSize::Smallest)).filter(|_| is_new);
        let (asked_size, asked_request) = (self.size.or(implied), request.clone());
        let size = match (asked_size, mix) {
            (None, _) => None,
            (Some(ImageSize::Bytes(bytes)), _) => Some(bytes),
            (Some(ImageSize::Smallest), None) => {
                return Err(Stop::refused("The smallest size needs a folder to hold. Add --from."));
            }
            (Some(ImageSize::Smallest), Some(mix)) => {
                let (bytes, roomy) =
                    smallest_image(&request, mix).unwrap_or_else(|| (nearest_image(&request, mix), request.clone()));
                request = roomy;
                Some(bytes)
            }
        };
        let target = self
            .target
            .as_deref()
            .map(|path| size.map_or_else(|| Target::at(path), |bytes| Target::new_image(path, bytes)));
        let target = target.transpose()?;
        if matches!(&target, Some(Target::Image(image)) if image.bytes == 0) {
            return Err(Stop::refused("The file is empty. Give the image's size with --size."));
        }
        let medium = target.as_ref().map(Target::medium).or(size.map(Medium::blank_image));
        let medium = medium.ok_or_else(|| Stop::refused("Name a drive or an image, or give a size with --size."))?;
        let to_save = SavedPlan {
            request: asked_request,
            image_bytes: matches!(asked_size, Some(ImageSize::Bytes(_))).then_some(medium.bytes),
            from: from.and_then(|folder| std::path::absolute(folder).ok()),
        };
        Ok(Resolved { request, target, medium, to_save })
    }

    pub fn save_if_asked(&self, resolved: &Resolved) -> Result<(), Stop> {
        let [plan_path, target_path] =
            [&self.save_plan, &self.target].map(|path| std::path::absolute(path.as_ref()?).ok());
        if plan_path.is_some() && plan_path == target_path {
            return Err(Stop::refused("The saved plan would take the target's place. Choose another name."));
        }
        if let Some(name) = &self.save_preset {
            OwnPresets::save(&presets::folders()?, name, &resolved.to_save.request)?;
        }
        Ok(self.save_plan.as_deref().map_or(Ok(()), |path| resolved.to_save.save(path))?)
    }
}
