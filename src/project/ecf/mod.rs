//! Eiffel project files (`.ecf`): the class files of a target, and of the libraries that it uses.

mod cluster;
mod condition;
mod names;
mod pattern;
mod target;
mod variables;
mod xml;

use std::collections::{HashSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::discover::Findings;
use super::load::{classes_in, read_source};
use super::options::ClassNames;
use super::paths::identity;
use super::{Diagnostic, ProjectOptions, Role};
use cluster::{ClassFile, Clusters};
use target::Target;
use xml::Element;

/// A target that the job reads.
struct Member {
    project: PathBuf,
    target: Target,
    role: Role,
    files: Vec<ClassFile>,
}

fn libraries(target: &Target) -> impl Iterator<Item = &Element> {
    target
        .groups()
        .filter(|group| matches!(&*group.name, "library" | "precompile"))
}

pub(super) fn add_project(
    findings: &mut Findings,
    path: PathBuf,
    target: Option<&str>,
    role: Role,
) {
    let mut pending = VecDeque::from([(path, target, role)]);
    let mut seen = HashSet::new();
    let mut members: Vec<Member> = Vec::new();
    while let Some((project, name, role)) = pending.pop_front() {
        if !seen.insert((identity(&project), name)) {
            continue;
        }
        match Target::load(&project, name, findings.mirror.as_ref()) {
            Ok(mut target) => {
                // A library is built as its client is.
                if let Some(root) = members.first() {
                    target.concurrency.clone_from(&root.target.concurrency);
                }
                let files = Clusters::files_of(&target, role, &mut findings.diagnostics);
                for library in libraries(&target) {
                    let path = locate_library(library, &target, findings);
                    pending.extend(path.map(|path| (path, None, Role::Library)));
                }
                members.push(Member {
                    project,
                    target,
                    role,
                    files,
                });
            }
            Err(diagnostic) => findings.diagnostics.push(diagnostic),
        }
    }

    let overriding = members
        .iter()
        .flat_map(|it| &it.files)
        .filter(|file| file.is_override);
    let overridden: HashSet<String> = overriding
        .flat_map(|file| class_names(&file.place.path))
        .collect();
    for member in &members {
        let names = Arc::new(class_names_of(member, &members, findings));
        for file in &member.files {
            if file.is_override || !declares_any(&file.place.path, &overridden) {
                let options = ProjectOptions {
                    iterates_with_cursors: file.options.iterates_with_cursors,
                    names: names.clone(),
                };
                findings.add_file(
                    file.place.clone(),
                    member.role,
                    Some(file.options.makes_types_attached()),
                    options,
                );
            }
        }
    }
}

fn class_names_of(member: &Member, members: &[Member], findings: &Findings) -> ClassNames {
    let mut known = ClassNames::default();
    for library in libraries(&member.target) {
        let location = library.attribute("location").unwrap_or_default();
        let place = member
            .target
            .variables
            .locate(library, location, None)
            .map(|path| identity(&path));
        if let Some(used) = place
            .ok()
            .and_then(|place| members.iter().rfind(|it| identity(&it.project) == place))
        {
            let files: Vec<PathBuf> = used
                .files
                .iter()
                .map(|it| findings.shown(&it.place.path))
                .collect();
            names::add_library(&mut known, library, &findings.shown(&used.project), &files);
            known.mappings.extend(names::mappings(&used.target));
        }
    }
    known.mappings.extend(names::mappings(&member.target));
    known
}

/// A file in which no class can be read goes by its own name.
fn class_names(file: &Path) -> Vec<String> {
    let mut names: Vec<String> = classes_in(file)
        .iter()
        .map(|it| it.name.name.to_string())
        .collect();
    if names.is_empty() {
        names.extend(
            file.file_stem()
                .map(|stem| stem.to_string_lossy().to_ascii_uppercase()),
        );
    }
    names
}

/// Parses only a file that has one of the names in its text or its own name.
fn declares_any(file: &Path, names: &HashSet<String>) -> bool {
    let mentions = || {
        let text = read_source(file)
            .map(|source| source.text().to_owned())
            .unwrap_or_default();
        let text = (text + &file.to_string_lossy()).to_ascii_uppercase();
        names.iter().any(|name| text.contains(name))
    };
    !names.is_empty() && mentions() && class_names(file).iter().any(|name| names.contains(name))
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
