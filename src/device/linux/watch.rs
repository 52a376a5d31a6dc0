//! Sleeps until a drive or a mount comes or goes.

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::net::{self, AddressFamily, RecvFlags, SocketFlags, SocketType, netlink};
use std::fs::File;
use std::io;
use std::ops::ControlFlow;
use std::time::Duration;

/// The kernel's events tell of the drive, and udev's, a moment later, of its labels.
const KERNEL_AND_UDEV_GROUPS: u32 = 0b11;
/// One plugging is a burst of events.
const SETTLE: Duration = Duration::from_millis(80);

/// Calls `look` now and after each change, until it breaks.
pub fn watch_drives(mut look: impl FnMut() -> ControlFlow<()>) -> io::Result<()> {
    let flags = SocketFlags::CLOEXEC | SocketFlags::NONBLOCK;
    let events = net::socket_with(AddressFamily::NETLINK, SocketType::DGRAM, flags, Some(netlink::KOBJECT_UEVENT))?;
    net::bind(&events, &netlink::SocketAddrNetlink::new(0, KERNEL_AND_UDEV_GROUPS))?;
    let mounts = File::open("/proc/self/mountinfo")?;
    let mut has_changed = true;
    loop {
        if has_changed && look().is_break() {
            return Ok(());
        }
        let mut sources = [PollFd::new(&events, PollFlags::IN), PollFd::new(&mounts, PollFlags::PRI)];
        rustix::io::retry_on_intr(|| poll(&mut sources, None))?;
        has_changed = !sources[1].revents().is_empty();
        std::thread::sleep(SETTLE);
        let mut message = [0; 8192];
        loop {
            match net::recv(&events, &mut message, RecvFlags::empty()) {
                Ok((length, _)) => {
                    has_changed |= message[..length].split(|byte| *byte == 0).any(|field| field == b"SUBSYSTEM=block")
                }
                // Events were lost, and any of them may have been a drive's.
                Err(Errno::NOBUFS) => has_changed = true,
                Err(Errno::AGAIN | Errno::INTR) => break,
                Err(error) => return Err(error.into()),
            }
        }
    }
}
