//! Gives the build a fingerprint, so that no cached answer outlives the code that gave it.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

fn add(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if path.is_file() {
        fs::read(path)?.hash(hasher);
        return Ok(());
    }
    let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
    let mut entries = entries.collect::<io::Result<Vec<_>>>()?;
    entries.sort();
    entries.iter().try_for_each(|entry| add(entry, hasher))
}

fn main() -> io::Result<()> {
    let mut hasher = DefaultHasher::new();
    for input in ["src", "Cargo.lock"].map(Path::new) {
        if input.exists() {
            println!("cargo::rerun-if-changed={}", input.display());
            add(input, &mut hasher)?;
        }
    }
    println!("cargo::rustc-env=PINDOWN_BUILD={:016x}", hasher.finish());
    Ok(())
}
