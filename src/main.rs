use std::process::ExitCode;

/// It serves Z3 too. Each question gets a new context, for which glibc would map fresh pages.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    pindown::run()
}
