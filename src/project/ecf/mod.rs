//! Eiffel project files (`.ecf`): the class files of a target, and of the libraries that it uses.

mod cluster;
mod condition;
mod target;
mod variables;
mod xml;

use std::collections::{HashSet, VecDeque};
use std::ffi::OsString;
use std::path::PathBuf;

use super::discover::Findings;
use super::paths::identity;
use super::walk::Place;
use super::{Diagnostic, Role};
use cluster::{ClassFile, Clusters};
use target::Target;
use xml::Element;

pub(super) fn add_project(
    findings: &mut Findings,
    path: PathBuf,
    target: Option<&str>,
    role: Role,
) {
    let mut pending = VecDeque::from([(path, target, role)]);
    let mut seen = HashSet::new();
    let mut files: Vec<(ClassFile, Role)> = Vec::new();
    while let Some((path, name, role)) = pending.pop_front() {
        if !seen.insert((identity(&path), name)) {
            continue;
        }
        match Target::load(&path, name) {
            Ok(target) => {
                let found = Clusters::files_of(&target, &mut findings.diagnostics);
                files.extend(found.into_iter().map(|file| (file, role)));
                for library in target.groups().filter(|group| group.name == "library") {
                    let path = locate_library(library, &target, findings);
                    pending.extend(path.map(|path| (path, None, Role::Library)));
                }
            }
            Err(diagnostic) => findings.diagnostics.push(diagnostic),
        }
    }

    let overriding = files.iter().filter(|(file, _)| file.is_override);
    let overridden: HashSet<_> = overriding.map(|(file, _)| class_key(&file.place)).collect();
    for (file, role) in files {
        if file.is_override || !overridden.contains(&class_key(&file.place)) {
            findings.add_file(file.place, role, Some(file.void_safe));
        }
    }
}

/// Files are not parsed yet, so a class goes by the name of its file.
fn class_key(file: &Place) -> OsString {
    file.path
        .file_name()
        .unwrap_or_default()
        .to_ascii_lowercase()
}

fn locate_library(library: &Element, target: &Target, findings: &mut Findings) -> Option<PathBuf> {
    let written = library.attribute("location").unwrap_or_default();
    let (key, reason) = match target.variables.locate(library, written, None) {
        Ok(path) if path.exists() => return Some(path),
        Ok(path) => (
            identity(&path),
            format!("`{}` does not exist", path.display()),
        ),
        Err(reason) => (variables::plain_spelling(written).into(), reason),
    };
    let name = library.attribute("name").unwrap_or(written);
    let warning = Diagnostic::warning(format!("the library `{name}` is not read: {reason}"));
    findings
        .missing_libraries
        .entry(key)
        .or_insert_with(|| library.locate(warning));
    None
}
