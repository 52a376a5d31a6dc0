//! Plugs emulated media into the guest, and pulls them out.

use std::sync::atomic::{AtomicU32, Ordering};
use std::{fmt, thread};

use serde_json::{Value, json};

use super::{Guest, Image, udisks_has, wait_until};

/// How a USB drive presents itself and behaves.
#[derive(Clone, Copy)]
pub struct Usb {
    pub removable: bool,
    pub write_protected: bool,
    pub sector_bytes: u32,
    /// Reports every write as done and keeps none, like a counterfeit or worn-out stick.
    pub drops_writes: bool,
    /// Every read that covers one of these 512-byte sectors fails.
    pub unreadable: &'static [u64],
}

impl Usb {
    pub const STICK: Self =
        Self { removable: true, write_protected: false, sector_bytes: 512, drops_writes: false, unreadable: &[] };
}

/// A medium in the guest, shown as its device path. Dropping it pulls it out without warning.
pub struct Plugged<'a> {
    guest: &'a Guest,
    id: String,
    in_card_slot: bool,
    pub path: String,
}

impl Guest {
    pub fn stick(&self, image: &Image) -> Plugged<'_> {
        self.usb(image, Usb::STICK)
    }

    pub fn usb(&self, image: &Image, usb: Usb) -> Plugged<'_> {
        let id = self.add_node(image, usb);
        // The two halves of a usb-storage, which as one device ignores the sector size in older QEMUs.
        self.call("device_add", json!({"driver": "usb-bot", "bus": "usb.0", "id": id, "serial": image.serial()}));
        self.call(
            "device_add",
            json!({
                "driver": "scsi-hd", "bus": format!("{id}.0"), "drive": id, "removable": usb.removable,
                "logical_block_size": usb.sector_bytes, "physical_block_size": usb.sector_bytes,
            }),
        );
        self.call(
            "qom-set",
            json!({"path": format!("/machine/peripheral/{id}"), "property": "attached", "value": true}),
        );
        self.find(id, false, &format!("/dev/disk/by-id/usb-*_{}-0:0", image.serial()))
    }

    /// A disk on a SCSI controller. It is named `sdX` like a stick, and is not part of the system.
    pub fn internal_disk(&self, image: &Image) -> Plugged<'_> {
        let id = self.add_node(image, Usb::STICK);
        self.call(
            "device_add",
            json!({
                "driver": "scsi-hd", "bus": "internal.0", "id": id, "drive": id,
                "device_id": image.serial(),
            }),
        );
        self.find(id, false, &format!("/dev/disk/by-id/scsi-*_{}", image.serial()))
    }

    /// A card in the built-in slot. QEMU wants its size to be a power of two, and cannot lock it.
    pub fn sd_card(&self, image: &Image) -> Plugged<'_> {
        self.call("blockdev-change-medium", json!({"id": "slot", "filename": image.path(), "format": "raw"}));
        self.find("slot".into(), true, "/dev/mmcblk?")
    }

    fn add_node(&self, image: &Image, usb: Usb) -> String {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let id = format!("medium{}", COUNT.fetch_add(1, Ordering::Relaxed));
        self.call("object-add", json!({"qom-type": "throttle-group", "id": id}));
        let store = if usb.drops_writes {
            json!({"driver": "null-co", "size": image.bytes(), "read-zeroes": true})
        } else {
            json!({"driver": "file", "filename": image.path(), "cache": {"no-flush": true}})
        };
        let errors = usb.unreadable.iter().map(|at| json!({"event": "read_aio", "iotype": "read", "sector": at}));
        let faulty = json!({"driver": "blkdebug", "image": store, "inject-error": errors.collect::<Vec<_>>()});
        // It is the raw driver that sends blkdebug its events.
        let store = if usb.unreadable.is_empty() { store } else { json!({"driver": "raw", "file": faulty}) };
        self.call(
            "blockdev-add",
            json!({
                "driver": "throttle", "node-name": id, "throttle-group": id, "file": store,
                "read-only": usb.write_protected,
            }),
        );
        id
    }

    /// Waits until the kernel, udev and udisks have all seen the medium at `pattern`.
    fn find(&self, id: String, in_card_slot: bool, pattern: &str) -> Plugged<'_> {
        let path = self.wait_for(&format!("[ -b {pattern} ] && realpath {pattern}"));
        let path = path.text().to_owned();
        self.wait_for(&format!("udevadm settle && {}", udisks_has(&path, "Block")));
        Plugged { guest: self, id, in_card_slot, path }
    }

    fn call(&self, command: &str, arguments: Value) {
        self.machine().monitor.call(command, arguments);
    }
}

impl Plugged<'_> {
    pub fn partition(&self, number: u32) -> String {
        let separator = if self.in_card_slot { "p" } else { "" };
        format!("{self}{separator}{number}")
    }

    /// Slows a stick's writes to so many bytes a second, or with `None` lifts the limit.
    pub fn throttle(&self, rate: Option<u64>) {
        self.limit(json!({"bps-write": rate.unwrap_or(0)}));
    }

    /// Sets the limits of QEMU's throttle group.
    pub fn limit(&self, limits: Value) {
        let path = format!("/objects/{}", self.id);
        self.guest.call("qom-set", json!({"path": path, "property": "limits", "value": limits}));
    }

    pub fn pull(self) {}
}

impl Drop for Plugged<'_> {
    fn drop(&mut self) {
        if thread::panicking() {
            return;
        }
        if self.in_card_slot {
            self.guest.call("eject", json!({"id": self.id, "force": true}));
        } else {
            self.guest.call("device_del", json!({"id": self.id}));
            let (monitor, node) = (&self.guest.machine().monitor, json!({"node-name": self.id}));
            wait_until("QEMU lets go of the image", || monitor.try_call("blockdev-del", &node).is_ok());
        }
        self.guest.wait_for(&format!("[ ! -e {self} ] && udevadm settle"));
    }
}

impl fmt::Display for Plugged<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.path)
    }
}
