//! An audit with an empty cache, a full one, and after an edit, beside that of another build.

use std::fs;
use std::io::{Error, Result};
use std::path::Path;

use regex::Regex;

use crate::copies;
use crate::run::{Run, own_build};

/// Names the binary to compare with. Without it, the ratios are to this build with an empty cache.
const OTHER_BUILD: &str = "PINDOWN_OTHER_BUILD";

pub fn compare(folder: &Path) -> Result<()> {
    let (library, cache) = (tempfile::tempdir()?, tempfile::tempdir()?);
    copies::write(folder, library.path(), 1)?;
    let audit =
        |build: &Path| Run::with_cache(build, cache.path(), &["check"], library.path(), &[]);
    let other = std::env::var_os(OTHER_BUILD).map(|build| audit(build.as_ref()));
    let (other, empty) = (other.transpose()?, audit(own_build())?);
    let reference = other.as_ref().unwrap_or(&empty).seconds;
    let show = |what: &str, run: &Run| {
        println!(
            "{what}: {run}, {:.1} times as fast",
            reference / run.seconds
        )
    };
    if let Some(other) = &other {
        println!("the other build: {other}");
    }
    show("empty cache", &empty);
    show("full cache", &audit(own_build())?);
    let class = edit_a_postcondition(library.path())?;
    show(&format!("after an edit to {class}"), &audit(own_build())?);
    Ok(())
}

/// Adds a clause to a postcondition of the longest class that has one and no heirs, and gives its name.
fn edit_a_postcondition(library: &Path) -> Result<String> {
    let pattern = |text| Regex::new(text).map_err(Error::other);
    let header = pattern(r"(?m)^(?:\w+\s+)?class\s+(\w+)")?;
    let parents = pattern(r"(?ms)^inherit\b.*?^(?:create|feature)\b")?;
    let ensure = pattern(r"(?m)^\s+ensure(?: then)?\s*$")?;
    let mut classes = Vec::new();
    for entry in library.read_dir()? {
        let path = entry?.path();
        classes.push((fs::read_to_string(&path)?, path));
    }
    classes.sort_by_key(|(text, path)| (std::cmp::Reverse(text.len()), path.clone()));
    let inherited = Vec::from_iter(classes.iter().filter_map(|(text, _)| parents.find(text)));
    for (text, path) in &classes {
        let Some(name) = header.captures(text).map(|found| found[1].to_owned()) else {
            continue;
        };
        if ensure.is_match(text)
            && inherited
                .iter()
                .all(|clause| !clause.as_str().contains(&name))
        {
            fs::write(
                path,
                &*ensure.replace(text, "$0\n\t\t\tadded: Current /= Void"),
            )?;
            return Ok(name);
        }
    }
    Err(Error::other("no class without heirs has a postcondition"))
}
