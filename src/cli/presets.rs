//! `presets`.

use super::args::PresetsArgs;
use super::{Output, Stop, text};
use crate::layout::Preset;
use crate::settings::{Folders, OwnPresets};
use serde_json::json;

pub fn folders() -> Result<Folders, Stop> {
    Folders::of_user()
        .ok_or_else(|| Stop::refused("There is no home folder to keep presets in. Use --save-plan instead."))
}

pub fn own() -> Result<OwnPresets, Stop> {
    Ok(Folders::of_user().as_ref().map(OwnPresets::load).transpose()?.unwrap_or_default())
}

pub fn run(args: &PresetsArgs) -> Result<Output, Stop> {
    let own = match &args.delete {
        Some(name) => OwnPresets::delete(&folders()?, name)?,
        None => own()?,
    };
    let (mut rows, mut presets) = (Vec::new(), Vec::new());
    for preset in Preset::all() {
        let (name, title, summary, source) = (&preset.name, preset.title(), preset.summary(), preset.source());
        rows.push(vec![name.clone(), format!("{title}: {summary}")]);
        rows.push(vec![String::new(), format!("  from {source}")]);
        presets.push(json!({ "name": name, "title": title, "summary": summary, "source": source, "own": false }));
    }
    for (name, request) in &own.0 {
        let flags = text::flags(&request.choices().collect::<Vec<_>>());
        let summary = if flags.is_empty() { "everything automatic".to_owned() } else { flags };
        rows.push(vec![name.clone(), format!("Your own: {summary}")]);
        presets.push(
            json!({ "name": name, "title": name, "summary": summary, "choices": request.to_json(), "own": true }),
        );
    }
    Ok(Output { text: text::table(&rows, &[false, false]), json: json!({ "presets": presets }) })
}
