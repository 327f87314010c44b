//! A scratch folder to run `pindown` in.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use assert_cmd::prelude::*;
use serde_json::Value;
use tempfile::TempDir;

pub struct Project(TempDir);

pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// What a folder holds, in order.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The files at or under `path` that have this extension, in order.
pub fn files(path: &Path, extension: &str) -> Vec<PathBuf> {
    if path.is_dir() {
        let below = |entry: PathBuf| files(&entry, extension);
        return entries(path).into_iter().flat_map(below).collect();
    }
    let is_wanted = path.extension().is_some_and(|own| own == extension);
    Vec::from_iter(is_wanted.then(|| path.to_owned()))
}

/// Whether `found` is among the alternatives of `a|b`, or outside those of `not a|b`.
pub fn allows(expected: &str, found: &str) -> bool {
    let lists = |alternatives: &str| alternatives.split('|').any(|one| one == found);
    match expected.strip_prefix("not ") {
        Some(excluded) => found != "absent" && !lists(excluded),
        None => lists(expected),
    }
}

impl Project {
    pub fn empty() -> Self {
        let project = Self(TempDir::new().unwrap());
        fs::create_dir(project.path("")).unwrap();
        project
    }

    /// A copy of a folder under `tests/fixtures`.
    pub fn of(fixture: &str) -> Self {
        let project = Self::empty();
        project.copy(fixture, "");
        project
    }

    /// A copy of any folder.
    pub fn copy_of(folder: &Path) -> Self {
        let project = Self::empty();
        copy_folder(folder, &project.path(""));
        project
    }

    pub fn copy(&self, fixture: &str, folder: &str) {
        copy_folder(
            &repository().join("tests/fixtures").join(fixture),
            &self.path(folder),
        );
    }

    pub fn path(&self, file: &str) -> PathBuf {
        // One level down, so that what a test puts beside the project is its own too.
        self.0.path().join("project").join(file)
    }

    pub fn cache(&self) -> PathBuf {
        self.0.path().join("cache")
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    pub fn write(&self, file: &str, text: &str) {
        fs::create_dir_all(self.path(file).parent().unwrap()).unwrap();
        fs::write(self.path(file), text).unwrap();
    }

    pub fn edit(&self, file: &str, from: &str, to: &str) {
        let text = self.read(file);
        assert!(text.contains(from), "{file} has no {from:?}");
        self.write(file, &text.replacen(from, to, 1));
    }

    /// `line` is split as a shell would split it.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::cargo_bin("pindown").unwrap();
        command
            .args(shlex::split(line).unwrap())
            .current_dir(self.path(""));
        command.env("PINDOWN_CACHE_DIR", self.cache());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, line: &str) -> Run {
        Run::of(&mut self.command(line))
    }

    pub fn run_in(&self, folder: &str, line: &str) -> Run {
        Run::of(self.command(line).current_dir(self.path(folder)))
    }
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let destination = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &destination);
        } else {
            fs::copy(entry.path(), destination).unwrap();
        }
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self {
            code: output.status.code(),
            stdout,
            stderr,
        }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text),
            "no {text:?} in:\n{}",
            self.stdout
        );
        self
    }

    #[track_caller]
    pub fn omits(self, text: &str) -> Self {
        assert!(!self.stdout.contains(text), "{text:?} in:\n{}", self.stdout);
        self
    }

    #[track_caller]
    pub fn complains(self, text: &str) -> Self {
        assert!(
            self.stderr.contains(text),
            "no {text:?} in:\n{}",
            self.stderr
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|cause| panic!("{cause}\n{}", self.stderr))
    }

    /// The text, less the solver's version.
    pub fn snapshot(&self) -> String {
        regex::Regex::new(r"Z3 \d+(\.\d+)+")
            .unwrap()
            .replace_all(&self.stdout, "Z3 [version]")
            .into_owned()
    }
}

pub fn items(array: &Value) -> &[Value] {
    array.as_array().unwrap()
}

pub fn text(string: &Value) -> &str {
    string.as_str().unwrap()
}

/// `CLASS.feature` of an entry of `features` or `changes`.
pub fn subject(entry: &Value) -> String {
    format!("{}.{}", text(&entry["class"]), text(&entry["feature"]))
}

#[track_caller]
pub fn find<'a>(entries: &'a Value, name: &str) -> &'a Value {
    items(entries)
        .iter()
        .find(|entry| subject(entry) == name)
        .unwrap_or_else(|| panic!("no {name} in {entries:#}"))
}

#[track_caller]
pub fn completeness<'a>(report: &'a Value, name: &str) -> &'a str {
    text(&find(&report["features"], name)["completeness"]["verdict"])
}
