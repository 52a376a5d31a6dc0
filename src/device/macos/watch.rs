//! Sleeps until Disk Arbitration tells of a disk that came, went, or was mounted or renamed.
#![allow(unsafe_code)]

use objc2_core_foundation::{CFArray, CFRunLoop, CFRunLoopRunResult, kCFRunLoopDefaultMode};
use objc2_disk_arbitration::*;
use std::ffi::c_void;
use std::io;
use std::ops::ControlFlow;
use std::ptr::{NonNull, null_mut};

/// One plugging is a burst of events.
const SETTLE_SECONDS: f64 = 0.15;
const FOR_EVER_SECONDS: f64 = 1e9;

// Being called wakes the run loop, which is all that these are for.
unsafe extern "C-unwind" fn on_disk(_: NonNull<DADisk>, _: *mut c_void) {}
unsafe extern "C-unwind" fn on_change(_: NonNull<DADisk>, _: NonNull<CFArray>, _: *mut c_void) {}

/// Calls `look` now and after each change, until it breaks.
pub fn watch_drives(mut look: impl FnMut() -> ControlFlow<()>) -> io::Result<()> {
    let unavailable = || io::Error::from(io::ErrorKind::Unsupported);
    let run_loop = CFRunLoop::current().ok_or_else(unavailable)?;
    // SAFETY: the mode is a constant, the callbacks touch nothing, and the session outlives its loop's runs.
    let (mode, _session) = unsafe {
        let (mode, session) = kCFRunLoopDefaultMode.zip(DASession::new(None)).ok_or_else(unavailable)?;
        DARegisterDiskAppearedCallback(&session, None, Some(on_disk), null_mut());
        DARegisterDiskDisappearedCallback(&session, None, Some(on_disk), null_mut());
        DARegisterDiskDescriptionChangedCallback(&session, None, None, Some(on_change), null_mut());
        session.schedule_with_run_loop(&run_loop, mode);
        (Some(mode), session)
    };
    while look().is_continue() {
        if CFRunLoop::run_in_mode(mode, FOR_EVER_SECONDS, true) == CFRunLoopRunResult::Finished {
            return Err(unavailable());
        }
        CFRunLoop::run_in_mode(mode, SETTLE_SECONDS, false);
    }
    Ok(())
}
