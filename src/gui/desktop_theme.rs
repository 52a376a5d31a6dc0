//! Follows the Linux desktop's light or dark style, which winit does not report there.

use eframe::egui::{Context, Theme};
use zbus::blocking::{Connection, Proxy};
use zbus::zvariant::OwnedValue;

const SETTING: (&str, &str) = ("org.freedesktop.appearance", "color-scheme");
const PREFERS_DARK: u32 = 1;

pub fn follow(context: &Context) {
    let context = context.clone();
    // Without a desktop portal the window stays light.
    std::thread::spawn(move || listen(&context).ok());
}

fn listen(context: &Context) -> zbus::Result<()> {
    let (service, object) = ("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop");
    let portal = Proxy::new(&Connection::session()?, service, object, "org.freedesktop.portal.Settings")?;
    let mut changes = portal.receive_signal_with_args("SettingChanged", &[(0, SETTING.0), (1, SETTING.1)])?;
    loop {
        let scheme: OwnedValue = portal.call("Read", &SETTING)?;
        let theme = if scheme.downcast_ref() == Ok(PREFERS_DARK) { Theme::Dark } else { Theme::Light };
        context.options_mut(|options| options.fallback_theme = theme);
        context.request_repaint();
        if changes.next().is_none() {
            return Ok(());
        }
    }
}
