//! From the paths that the user gave to a list of class files.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use super::paths::{has_extension, tidy};
use super::walk::{Place, class_files};
use super::{Diagnostic, Role, ecf};

/// Each path is a class file, a folder or an `.ecf` project.
#[derive(Clone, Debug, Default)]
pub struct Inputs {
    pub paths: Vec<PathBuf>,
    pub libraries: Vec<PathBuf>,
    pub overlays: Vec<PathBuf>,
    /// The target to take from the projects in `paths`.
    pub target: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoundFile {
    pub path: PathBuf,
    pub role: Role,
    /// Whether a type without a mark is attached. Only a project file says.
    pub void_safe: Option<bool>,
}

/// Both lists are sorted, free of duplicates, and the same in any order of the inputs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Discovery {
    pub files: Vec<FoundFile>,
    pub diagnostics: Vec<Diagnostic>,
    /// A project names a library that is not on this machine.
    pub lacks_library: bool,
}

pub fn discover(inputs: &Inputs) -> Discovery {
    let mut findings = Findings::default();
    for (paths, role, target) in [
        (&inputs.paths, Role::Audited, inputs.target.as_deref()),
        (&inputs.libraries, Role::Library, None),
        (&inputs.overlays, Role::Overlay, None),
    ] {
        let mut paths: Vec<_> = paths.iter().map(|path| tidy(path)).collect();
        paths.sort();
        for path in paths {
            findings.add_input(path, role, target);
        }
    }
    findings.finish()
}

#[derive(Default)]
pub(super) struct Findings {
    /// By identity.
    files: HashMap<PathBuf, FoundFile>,
    /// By location, so that a library gets one warning however many projects name it.
    pub missing_libraries: BTreeMap<PathBuf, Diagnostic>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Findings {
    fn add_input(&mut self, path: PathBuf, role: Role, target: Option<&str>) {
        match fs::metadata(&path) {
            Err(cause) => self.diagnostics.push(Diagnostic::unreadable(&path, &cause)),
            Ok(metadata) if metadata.is_dir() => {
                for file in class_files(&Place::new(path), &|_, _| true, &mut self.diagnostics) {
                    self.add_file(file, role, None);
                }
            }
            Ok(metadata) if !metadata.is_file() => {
                self.diagnostics.push(Diagnostic::irregular(&path))
            }
            Ok(_) if has_extension(&path, "ecf") => ecf::add_project(self, path, target, role),
            Ok(_) => self.add_file(Place::new(path), role, None),
        }
    }

    pub fn add_file(&mut self, place: Place, role: Role, void_safe: Option<bool>) {
        let mut found = FoundFile {
            path: place.path,
            role,
            void_safe,
        };
        match self.files.entry(place.identity) {
            Entry::Vacant(entry) => drop(entry.insert(found)),
            Entry::Occupied(mut entry) => {
                let known = entry.get_mut();
                // Where projects disagree, assume the less.
                found.void_safe = known.void_safe.into_iter().chain(void_safe).min();
                known.void_safe = found.void_safe;
                if preference(&found) < preference(known) {
                    *known = found;
                }
            }
        }
    }

    fn finish(mut self) -> Discovery {
        let mut files: Vec<_> = self.files.into_values().collect();
        files.sort_by(|a, b| a.path.cmp(&b.path));
        let lacks_library = !self.missing_libraries.is_empty();
        self.diagnostics
            .extend(self.missing_libraries.into_values());
        self.diagnostics.sort();
        self.diagnostics.dedup();
        Discovery {
            files,
            diagnostics: self.diagnostics,
            lacks_library,
        }
    }
}

/// Of two routes to one file, the one with the lesser key is kept.
fn preference(file: &FoundFile) -> (u8, usize, &Path) {
    let rank = match file.role {
        Role::Overlay => 0,
        Role::Audited => 1,
        Role::Library => 2,
    };
    (rank, file.path.as_os_str().len(), &file.path)
}
