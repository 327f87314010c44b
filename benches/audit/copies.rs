//! Multiplies a library, giving the classes of each copy names of their own.

use std::collections::HashSet;
use std::io::{Error, Result};
use std::path::Path;

use regex::{Captures, Regex};

pub fn write(library: &Path, destination: &Path, copies: usize) -> Result<()> {
    let mut texts = Vec::new();
    read_classes(library, &mut texts)?;
    let header = Regex::new(r"(?m)^(?:\w+\s+)?class\s+(\w+)").map_err(Error::other)?;
    let word = Regex::new(r"\w+").map_err(Error::other)?;
    let headers = texts.iter().filter_map(|text| header.captures(text));
    let names: HashSet<String> = headers.map(|header| header[1].to_owned()).collect();
    for copy in 0..copies {
        for (number, text) in texts.iter().enumerate() {
            let renamed = word.replace_all(text, |found: &Captures| match &found[0] {
                name if names.contains(name) => format!("{name}_{copy}"),
                other => other.to_owned(),
            });
            std::fs::write(destination.join(format!("{copy}_{number}.e")), &*renamed)?;
        }
    }
    Ok(())
}

fn read_classes(folder: &Path, texts: &mut Vec<String>) -> Result<()> {
    for entry in folder.read_dir()? {
        let path = entry?.path();
        if path.is_dir() {
            read_classes(&path, texts)?;
        } else if path.extension().is_some_and(|extension| extension == "e") {
            texts.push(String::from_utf8_lossy(&std::fs::read(path)?).into_owned());
        }
    }
    Ok(())
}
