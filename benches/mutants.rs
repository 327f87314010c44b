//! Drops each clause of each complete postcondition in turn, and counts what becomes of the verdict:
//! `cargo bench --bench mutants -- [FOLDER] [--class NAME]...`. It edits a copy of the folder.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;

use regex::bytes::Regex;
use serde_json::Value as Json;

type Fallible<T> = Result<T, Box<dyn Error>>;

fn main() -> Fallible<()> {
    let mut arguments = std::env::args().skip(1).filter(|word| word != "--bench");
    let folder = arguments.next().unwrap_or("corpus".to_owned());
    let filters: Vec<String> = arguments.collect();
    let scratch = tempfile::tempdir()?;
    let root = scratch.path();
    copy(Path::new(&folder), root)?;

    let filters = filters.iter().map(String::as_str);
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for feature in features(root, ["check", "--no-suggest"].into_iter().chain(filters))? {
        let [class, name] = ["class", "feature"].map(|key| feature[key].as_str().unwrap_or(""));
        if feature["declared_in"] != class || feature["completeness"]["verdict"] != "complete" {
            continue;
        }
        // Classes may share a name.
        let report = |words: &[&str]| -> Fallible<Json> {
            let mut all = features(root, words.iter().copied())?.into_iter();
            let own = all.find(|other| other["class_file"] == feature["class_file"]);
            Ok(own.ok_or_else(|| format!("no report on {class}.{name}"))?)
        };
        let explained = report(&["explain", &format!("{class}.{name}")])?;
        for clause in explained["explanation"]["postconditions"]
            .as_array()
            .into_iter()
            .flatten()
        {
            let file = root.join(clause["file"].as_str().unwrap_or(""));
            // The standard classes have no file.
            let Ok(original) = fs::read(&file) else {
                continue;
            };
            fs::write(&file, without(&original, clause)?)?;
            let mutant = report(&["check", "--no-suggest", "--class", class, "--feature", name])?;
            fs::write(&file, original)?;
            let fate = match mutant["completeness"]["verdict"].as_str() {
                Some("incomplete") => "refuted with a witness",
                Some("complete") => "proved still complete",
                // Fewer clauses contradict each other only by changing the frame.
                Some("vacuous") => "vacuous",
                _ => "undecided",
            };
            println!(
                "{class}.{name} without {}:{}: {fate}",
                clause["file"], clause["line"]
            );
            *counts.entry(fate).or_default() += 1;
        }
    }
    println!("{} mutants: {counts:?}", counts.values().sum::<usize>());
    Ok(())
}

fn features<'w>(root: &Path, words: impl Iterator<Item = &'w str>) -> Fallible<Vec<Json>> {
    let output = Command::new(env!("CARGO_BIN_EXE_pindown"))
        .args(words)
        .env("PINDOWN_CACHE_DIR", root.join("cache"))
        .args([".", "--format", "json"])
        .current_dir(root)
        .output()?;
    let mut report: Json = serde_json::from_slice(&output.stdout)?;
    Ok(serde_json::from_value(report["features"].take())?)
}

/// The text with `True` in the place of the clause.
fn without(text: &[u8], clause: &Json) -> Fallible<Vec<u8>> {
    let words = clause["text"].as_str().unwrap_or("").split_whitespace();
    let pattern = Regex::new(&words.map(regex::escape).collect::<Vec<_>>().join(r"\s+"))?;
    let lines_before = clause["line"].as_u64().unwrap_or(1) as usize - 1;
    let lines = text.split_inclusive(|byte| *byte == b'\n');
    let mut start: usize = lines.take(lines_before).map(<[u8]>::len).sum();
    if let Some(tag) = clause["tag"].as_str() {
        let tagged = Regex::new(&format!(r"(?i)^\s*{tag}\s*:"))?;
        start += tagged.find(&text[start..]).map_or(0, |tag| tag.end());
    }
    let found = pattern
        .find_at(text, start)
        .ok_or_else(|| format!("cannot find {clause}"))?;
    Ok([&text[..found.start()], b"True", &text[found.end()..]].concat())
}

fn copy(from: &Path, to: &Path) -> Fallible<()> {
    fs::create_dir_all(to)?;
    for entry in from.read_dir()? {
        let entry = entry?;
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy(&from, &to)?;
        } else if from.extension().is_some_and(|extension| extension == "e") {
            fs::copy(from, to)?;
        }
    }
    Ok(())
}
