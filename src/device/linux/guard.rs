//! Finds the disks behind the running system. One booted from USB or SD looks removable to
//! every flag, so this follows the mounts down through every layer instead.

use super::mounts::{self, Mount};
use super::sysfs::{Node, System};
use crate::device::key::is_same_file;
use crate::units::printable_path;
use std::path::{Path, PathBuf};

const SYSTEM_FOLDERS: [&str; 10] = ["/", "/boot", "/efi", "/etc", "/home", "/nix", "/opt", "/srv", "/usr", "/var"];
/// Whatever is mounted under these is the system's too: boot partitions, stores and live media.
#[rustfmt::skip]
const SYSTEM_TREES: [&str; 11] = [
    "/boot", "/nix", "/usr", "/var/lib",
    "/cdrom", "/iso", "/isodevice", "/lib/live", "/run/archiso", "/run/initramfs", "/run/live",
];

/// Something the system stands on.
#[derive(Clone, PartialEq)]
enum Layer {
    File(PathBuf),
    Device(Node),
}

impl System {
    /// Each disk behind the system, with the part of the system it holds.
    pub fn system_disks(&self) -> Vec<(Node, String)> {
        let is_system_mount = |mount: &&Mount| {
            SYSTEM_TREES.iter().any(|tree| mount.point.starts_with(tree))
                || mount.point.parent() == Some(Path::new("/home"))
        };
        let folders = SYSTEM_FOLDERS.iter().map(PathBuf::from);
        let mounted = self.mounts.iter().filter(is_system_mount).map(|mount| mount.point.clone());
        let files = folders.chain(mounted).chain(self.own_paths.clone()).map(|path| (printable_path(&path), path));
        let swaps = self.swaps.iter().map(|path| ("swap".to_owned(), path.clone()));

        let mut seen = Vec::new();
        let mut disks = Vec::new();
        for (part, path) in files.chain(swaps) {
            let known = seen.len();
            self.descend(path, &mut seen);
            for layer in &seen[known..] {
                if let Layer::Device(node) = layer {
                    disks.push((node.disk(), part.clone()));
                }
            }
        }
        disks
    }

    /// Whether writing into `folder` would write to `medium`: a drive, or an image that is mounted.
    pub fn is_stored_on(&self, folder: &Path, medium: &Path) -> bool {
        let disk = self.node_named(medium).map(|node| node.disk());
        let mut layers = Vec::new();
        self.descend(folder.to_owned(), &mut layers);
        layers.iter().any(|layer| match layer {
            Layer::File(path) => is_same_file(path, medium),
            Layer::Device(node) => Some(node.disk()) == disk,
        })
    }

    /// Adds `path` and all that it stands on to `seen`.
    fn descend(&self, path: PathBuf, seen: &mut Vec<Layer>) {
        let mut pending = vec![Layer::File(path)];
        while let Some(layer) = pending.pop() {
            if !seen.contains(&layer) {
                pending.extend(self.layers_below(&layer));
                seen.push(layer);
            }
        }
    }

    fn layers_below(&self, layer: &Layer) -> Vec<Layer> {
        match layer {
            Layer::File(path) => match (self.node_named(path), mounts::holding(&self.mounts, path)) {
                (Some(node), _) => vec![Layer::Device(node)],
                (None, Some(mount)) => {
                    let folders = mount.layers.iter().cloned().map(Layer::File);
                    let pool = mount.zfs_pool.iter().flat_map(|pool| self.zfs_members(pool));
                    folders.chain(pool.chain(self.node_of(mount)).map(Layer::Device)).collect()
                }
                (None, None) => Vec::new(),
            },
            Layer::Device(node) => {
                let devices =
                    [node.disk().members(), self.btrfs_siblings(node)].concat().into_iter().map(Layer::Device);
                devices.chain(node.disk().backing_file().map(Layer::File)).collect()
            }
        }
    }

    /// A Btrfs mount names only one of its devices.
    fn btrfs_siblings(&self, node: &Node) -> Vec<Node> {
        let volumes = std::fs::read_dir(self.path("/sys/fs/btrfs")).into_iter().flatten().flatten();
        volumes
            .map(|volume| Node::all_in(&volume.path().join("devices")))
            .find(|devices| devices.contains(node))
            .unwrap_or_default()
    }

    /// sysfs does not link a pool to its devices, but each is labelled with the pool's name.
    fn zfs_members(&self, pool: &str) -> Vec<Node> {
        let is_member = |node: &Node| {
            let record = self.udev_record(node);
            record.property("ID_FS_TYPE").is_some_and(|fs| fs == b"zfs_member")
                && record.property("ID_FS_LABEL_ENC").is_some_and(|label| label == pool.as_bytes())
        };
        self.disks().iter().flat_map(Node::with_partitions).filter(is_member).collect()
    }

    /// What an image file is in use as: swap, or a loop device that is mounted, swapped to or built on.
    pub fn image_role(&self, image: &Path) -> Option<String> {
        if self.swaps.iter().any(|swap| is_same_file(swap, image)) {
            return Some("swap".to_owned());
        }
        let is_swap = |node: &Node| self.swaps.iter().any(|swap| self.node_named(swap).as_ref() == Some(node));
        let is_used =
            |node: &Node| !self.mount_points(node).is_empty() || node.holder_name().is_some() || is_swap(node);
        let is_on_image = |disk: &Node| disk.backing_file().is_some_and(|file| is_same_file(&file, image));
        let mut loops = self.disks().into_iter().filter(is_on_image);
        loops.find(|disk| disk.with_partitions().iter().any(is_used)).map(|disk| printable_path(&disk.device_path()))
    }
}
