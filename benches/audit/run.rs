//! One measured run of `pindown`.

use std::fmt;
use std::io::{Error, Result};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

pub struct Run {
    pub seconds: f64,
    /// Peak resident memory, or zero where there is no `/proc`.
    pub megabytes: f64,
    pub stages: Vec<(String, f64)>,
}

pub fn own_build() -> &'static Path {
    Path::new(env!("CARGO_BIN_EXE_pindown"))
}

impl Run {
    pub fn check(folder: &Path, flags: &[&str]) -> Result<Run> {
        Run::of(&["check"], folder, flags)
    }

    /// With an empty cache.
    pub fn of(command: &[&str], folder: &Path, flags: &[&str]) -> Result<Run> {
        Run::with_cache(
            own_build(),
            tempfile::tempdir()?.path(),
            command,
            folder,
            flags,
        )
    }

    pub fn with_cache(
        build: &Path,
        cache: &Path,
        command: &[&str],
        folder: &Path,
        flags: &[&str],
    ) -> Result<Run> {
        let log = tempfile::NamedTempFile::new()?;
        let started = Instant::now();
        let mut child = Command::new(build)
            .env("PINDOWN_CACHE_DIR", cache)
            .args(command)
            .arg("--timings")
            .args(flags)
            .arg(folder)
            .stdout(Stdio::null())
            .stderr(log.reopen()?)
            .spawn()?;
        let mut megabytes = 0.0;
        while child.try_wait()?.is_none() {
            megabytes = peak_megabytes(child.id()).unwrap_or(megabytes);
            std::thread::sleep(Duration::from_millis(5));
        }
        let seconds = started.elapsed().as_secs_f64();
        let log = std::fs::read_to_string(log.path())?;
        let stages: Vec<_> = log.lines().filter_map(stage).collect();
        if stages.is_empty() {
            return Err(Error::other(log));
        }
        Ok(Run {
            seconds,
            megabytes,
            stages,
        })
    }
}

impl fmt::Display for Run {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:.2} s, {:.0} MB", self.seconds, self.megabytes)
    }
}

fn stage(line: &str) -> Option<(String, f64)> {
    let (seconds, name) = line.trim().split_once(" s  ")?;
    Some((name.to_owned(), seconds.parse().ok()?))
}

fn peak_megabytes(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = peak.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}
