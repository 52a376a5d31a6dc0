//! Asks udisks2, and through it polkit, for what an ordinary user may not do directly.

use crate::device::AccessError;
use crate::device::confirmed::Access;
use crate::units::printable;
use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use zbus::blocking::{Connection, Proxy};
use zbus::zvariant::{OwnedFd, OwnedObjectPath, Value};

const SERVICE: &str = "org.freedesktop.UDisks2";

type Options<'a> = HashMap<&'a str, Value<'a>>;

/// One block device as udisks knows it. Calls have no time-out: a password prompt takes as long
/// as its user does.
pub struct Block {
    bus: Connection,
    path: PathBuf,
}

impl Block {
    pub fn new(path: &Path) -> Result<Self, AccessError> {
        let bus = Connection::system().map_err(|_| AccessError::NoUdisks(path.to_owned()))?;
        Ok(Self { bus, path: path.to_owned() })
    }

    fn proxy(&self, interface: &str) -> zbus::Result<Proxy<'_>> {
        let name = self.path.file_name().unwrap_or_default().to_string_lossy();
        let object = format!("/org/freedesktop/UDisks2/block_devices/{name}");
        Proxy::new(&self.bus, SERVICE, object, format!("{SERVICE}.{interface}"))
    }

    fn call(&self, interface: &str, method: &str) -> Result<(), AccessError> {
        self.proxy(interface)
            .and_then(|proxy| proxy.call(method, &(Options::new(),)))
            .map_err(|error| self.explain(&error))
    }

    /// `flags` are those of open(2), without the access mode.
    pub fn open(&self, access: Access, flags: i32) -> Result<File, AccessError> {
        let mode = if access == Access::Read { "r" } else { "rw" };
        let options = Options::from([("flags", Value::I32(flags))]);
        let handle: zbus::Result<OwnedFd> =
            self.proxy("Block").and_then(|block| block.call("OpenDevice", &(mode, options)));
        handle.map(|handle| File::from(std::os::fd::OwnedFd::from(handle))).map_err(|error| self.explain(&error))
    }

    /// Never by force.
    pub fn unmount(&self) -> Result<(), AccessError> {
        self.call("Filesystem", "Unmount")
    }

    pub fn rescan(&self) -> Result<(), AccessError> {
        self.call("Block", "Rescan")
    }

    /// Ejects where it can, since powering off takes a reader's other slots with it.
    pub fn eject(&self) -> Result<(), AccessError> {
        let eject = || {
            let object: OwnedObjectPath = self.proxy("Block")?.get_property("Drive")?;
            let drive = Proxy::new(&self.bus, SERVICE, object, format!("{SERVICE}.Drive"))?;
            for (ability, method) in [("Ejectable", "Eject"), ("CanPowerOff", "PowerOff")] {
                if drive.get_property(ability)? {
                    return drive.call(method, &(Options::new(),));
                }
            }
            Ok(())
        };
        eject().map_err(|error| self.explain(&error))
    }

    fn explain(&self, error: &zbus::Error) -> AccessError {
        match error {
            zbus::Error::MethodError(name, detail, _) => {
                explain_reply(&self.path, name, detail.as_deref().unwrap_or_default())
            }
            other => AccessError::Udisks(self.path.clone(), printable(&other.to_string())),
        }
    }
}

pub fn explain_reply(path: &Path, error_name: &str, detail: &str) -> AccessError {
    let path = path.to_owned();
    match error_name.rsplit('.').next().unwrap_or_default() {
        "NotAuthorizedCanObtain" => AccessError::NoAgent(path),
        "NotAuthorizedDismissed" => AccessError::Dismissed(path),
        "NotAuthorized" | "AccessDenied" => AccessError::Denied(path),
        "ServiceUnknown" | "NameHasNoOwner" | "UnitMasked" | "NoSuchUnit" => AccessError::NoUdisks(path),
        "DeviceBusy" => AccessError::Busy(path),
        // A failed open(2) comes back only as text.
        _ if detail.contains("busy") => AccessError::Busy(path),
        _ => AccessError::Udisks(path, printable(detail)),
    }
}
