//! The order of steps in taking a drive from macOS, giving it back and ejecting it.

use super::{DISKUTIL, Mac, survey};
use crate::device::confirmed::{Access, still_there};
use crate::device::{AccessError, Drive, Volume};
use crate::units::printable;

/// The whole disk opens for writing only while none of it is mounted, so a partition's neighbours
/// are unmounted too. Never by force.
pub fn claim<M: Mac>(mac: &M, confirmed: &Drive, partition: Option<&Volume>) -> Result<M::Handle, AccessError> {
    let drive = still_there(survey::drives(mac), confirmed, partition)?;
    diskutil(mac, "unmountDisk", &drive).map_err(|detail| explain(&drive, detail))?;
    let disk = open_raw(mac, confirmed, Access::ReadWrite)?;
    // A password prompt can take minutes, so everything is checked again with the handle held.
    still_there(survey::drives(mac), confirmed, partition)?;
    Ok(disk)
}

pub fn open_to_read<M: Mac>(mac: &M, confirmed: &Drive) -> Result<M::Handle, AccessError> {
    let disk = open_raw(mac, confirmed, Access::Read)?;
    let is_same = survey::drives(mac).iter().any(|drive| drive.is_same_medium(confirmed));
    if is_same { Ok(disk) } else { Err(AccessError::Swapped(confirmed.path.clone())) }
}

/// The raw device has no cache, so a read-back reads the medium.
pub fn raw_path(drive: &Drive) -> std::path::PathBuf {
    format!("/dev/rdisk{}", drive.identity.device_number.0).into()
}

fn open_raw<M: Mac>(mac: &M, confirmed: &Drive, access: Access) -> Result<M::Handle, AccessError> {
    let disk = mac.open(&raw_path(confirmed), access)?;
    if mac.size_bytes(&disk) == Some(confirmed.bytes) {
        Ok(disk)
    } else {
        Err(AccessError::Swapped(confirmed.path.clone()))
    }
}

/// macOS reads the table again when the handle closes.
pub fn release<M: Mac>(mac: &M, disk: M::Handle, drive: &Drive) -> Result<(), AccessError> {
    drop(disk);
    diskutil(mac, "mountDisk", drive).map_err(|detail| AccessError::System(drive.path.clone(), detail))
}

pub fn eject(mac: &impl Mac, confirmed: &Drive) -> Result<(), AccessError> {
    let drive = still_there(survey::drives(mac), confirmed, None)?;
    diskutil(mac, "eject", &drive).map_err(|detail| explain(&drive, detail))
}

fn diskutil(mac: &impl Mac, verb: &str, drive: &Drive) -> Result<(), String> {
    let done = mac.run(DISKUTIL, &[verb, &drive.path.to_string_lossy()]);
    done.map(drop).map_err(|complaint| printable(&complaint.lines().collect::<Vec<_>>().join("; ")))
}

/// diskutil names an objector as in `dissented by PID 501 (/bin/zsh)`.
fn explain(drive: &Drive, complaint: String) -> AccessError {
    let program =
        complaint.split_once("by PID ").and_then(|(_, rest)| rest.split(['(', ')']).nth(1)?.rsplit('/').next());
    let mounted = drive.volumes.iter().find_map(|volume| volume.mount_points.first());
    let mount_point = mounted.unwrap_or(&drive.path).clone();
    match program {
        Some(program) => AccessError::OpenFiles { mount_point, programs: vec![program.to_owned()] },
        None => AccessError::StillMounted(mount_point, complaint),
    }
}
