//! Measures `run` and `test`.

use std::io::Result;
use std::path::Path;

use crate::run::Run;

/// The calls that the root procedure of `workload.e` makes on its containers.
const WORKLOAD_CALLS: f64 = 20_000.0 * 16.0 * 8.0;

pub fn interpreter() -> Result<()> {
    let run = Run::of(
        &["run", "WORKLOAD.make"],
        Path::new("benches/audit/workload.e"),
        &[],
    )?;
    println!(
        "interpreter: {run}, {:.0} checked calls a second",
        WORKLOAD_CALLS / run.seconds
    );
    Ok(())
}

pub fn testing(folder: &Path) -> Result<()> {
    let test = |jobs, calls| Run::of(&["test"], folder, &["--jobs", jobs, "--calls", calls]);
    let (single, double, tenth) = (test("1", "10000")?, test("2", "10000")?, test("2", "1000")?);
    println!("test, one thread: {single}");
    println!(
        "test, two threads: {double}, {:.2} times as fast",
        single.seconds / double.seconds
    );
    println!(
        "test, a tenth of the calls: {tenth}; all take {:.1} times as long",
        double.seconds / tenth.seconds
    );
    Ok(())
}
