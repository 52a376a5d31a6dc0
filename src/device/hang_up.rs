//! Respects `nohup`, which starts a program with the hang-up signal ignored.

/// Runs `install`, which sets signal handlers. If hang-ups were ignored before, they stay ignored.
#[cfg(unix)]
#[allow(unsafe_code)]
pub fn keep_ignoring_hang_up<T>(install: impl FnOnce() -> T) -> T {
    // SAFETY: sigaction is plain data, for which zeros are valid. Without a new action, the call only fills it in.
    let was_ignored = unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(libc::SIGHUP, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    };
    let installed = install();
    if was_ignored {
        // SAFETY: ignoring a signal installs no code.
        unsafe { libc::signal(libc::SIGHUP, libc::SIG_IGN) };
    }
    installed
}

#[cfg(not(unix))]
pub fn keep_ignoring_hang_up<T>(install: impl FnOnce() -> T) -> T {
    install()
}
