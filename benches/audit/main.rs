//! Measures an audit of the corpus, or of any folder: `cargo bench -- [FOLDER] [PART]...`.
//!
//! The parts are `cache`, `threads`, `z3`, `copies`, `interpreter` and `testing`; none means all.
//! Each gives a ratio within this run.

mod cache;
mod copies;
mod execution;
mod run;

use std::io::Result;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use run::Run;

const PARTS: [&str; 6] = ["cache", "threads", "z3", "copies", "interpreter", "testing"];
/// The lines of `--timings` that add up others.
const SUMS: [&str; 2] = ["solving", "total"];
const COPIES: usize = 10;

fn main() -> Result<()> {
    let arguments = std::env::args().skip(1).filter(|word| word != "--bench");
    let (parts, folders): (Vec<_>, Vec<_>) = arguments.partition(|word| PARTS.contains(&&**word));
    let wants = |part: &str| parts.is_empty() || parts.iter().any(|wanted| wanted == part);
    let folder = Path::new(folders.first().map_or("corpus", String::as_str));

    if wants("cache") {
        cache::compare(folder)?;
    }
    if wants("interpreter") {
        execution::interpreter()?;
    }
    if wants("testing") {
        execution::testing(folder)?;
    }
    if !["threads", "z3", "copies"].into_iter().any(wants) {
        return Ok(());
    }
    let single = Run::check(folder, &["--jobs", "1"])?;
    println!("one thread: {single}");
    for (stage, seconds) in single
        .stages
        .iter()
        .filter(|(stage, _)| !SUMS.contains(&&**stage))
    {
        println!("{:>7.1}%  {stage}", 100.0 * seconds / single.seconds);
    }
    if wants("threads") || wants("copies") {
        let double = Run::check(folder, &["--jobs", "2"])?;
        let ratio = single.seconds / double.seconds;
        println!("two threads: {double}, {ratio:.2} times as fast");
        if wants("copies") {
            compare_with_copies(folder, &double)?;
        }
    }
    if wants("z3") {
        let (count, seconds) = z3_on_each_query(folder)?;
        let ratio = seconds / single.seconds;
        println!("z3 on each of {count} queries: {seconds:.2} s, {ratio:.1} times one thread");
    }
    Ok(())
}

fn compare_with_copies(folder: &Path, one: &Run) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    copies::write(folder, scratch.path(), COPIES)?;
    let many = Run::check(scratch.path(), &["--jobs", "2"])?;
    let (time, memory) = (many.seconds / one.seconds, many.megabytes / one.megabytes);
    println!("{COPIES} copies: {many}, {time:.1} times the time, {memory:.1} times the memory");
    Ok(())
}

/// A query that `z3` has not answered after a second counts as a second.
fn z3_on_each_query(folder: &Path) -> Result<(usize, f64)> {
    let dumps = tempfile::tempdir()?;
    Run::check(
        folder,
        &[
            "--no-suggest",
            "--dump-smt",
            &dumps.path().to_string_lossy(),
        ],
    )?;
    let (mut count, started) = (0, Instant::now());
    for query in dumps.path().read_dir()? {
        Command::new("z3")
            .arg("-T:1")
            .arg(query?.path())
            .stdout(Stdio::null())
            .status()?;
        count += 1;
    }
    Ok((count, started.elapsed().as_secs_f64()))
}
