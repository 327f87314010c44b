use std::process::ExitCode;

/// mimalloc stands in for `malloc`, in Z3 too. Each question gets a new context, and pages that were given back to the
/// system would have to be cleared again for the next.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn keep_freed_pages() {
    /// `mi_option_purge_delay` in `mimalloc.h`. The bindings have no name for it.
    const PURGE_DELAY: libmimalloc_sys::mi_option_t = 15;
    const NEVER: std::ffi::c_long = -1;
    // SAFETY: it only stores a number, and no other thread runs yet.
    unsafe { libmimalloc_sys::mi_option_set(PURGE_DELAY, NEVER) }
}

fn main() -> ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    keep_freed_pages();
    pindown::run()
}
