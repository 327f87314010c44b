//! From the paths that the user gave to a list of class files.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use super::paths::{has_extension, identity, tidy};
use super::siblings::ancestors_beside;
use super::walk::{Place, class_files};
use super::{Diagnostic, Exclusion, Mirror, ProjectOptions, Role, ecf};

/// Each path is a class file, a folder or an `.ecf` project.
#[derive(Clone, Debug, Default)]
pub struct Inputs {
    pub paths: Vec<PathBuf>,
    pub libraries: Vec<PathBuf>,
    pub overlays: Vec<PathBuf>,
    /// The target to take from the projects in `paths`.
    pub target: Option<String>,
    pub exclusions: Vec<Exclusion>,
    /// The copy of the work tree that the paths lead into, if they do.
    pub mirror: Option<Mirror>,
}

impl Inputs {
    fn excludes(&self, path: &Path) -> bool {
        let original = || {
            self.mirror
                .as_ref()
                .map_or(path.to_owned(), |it| it.original(path))
        };
        self.exclusions.iter().any(|it| it.covers(&original()))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoundFile {
    pub path: PathBuf,
    pub role: Role,
    /// Whether a type without a mark is attached. Only a project file says.
    pub void_safe: Option<bool>,
    pub options: ProjectOptions,
    /// What reports call it, if that is not its path.
    pub name: Option<PathBuf>,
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
    let mut findings = Findings {
        mirror: inputs.mirror.clone(),
        ..Findings::default()
    };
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
    findings.add_ancestors(inputs);
    findings.spare_inner_libraries(inputs);
    findings.finish(inputs)
}

#[derive(Default)]
pub(super) struct Findings {
    /// By identity.
    files: HashMap<PathBuf, FoundFile>,
    /// By location, so that a library gets one warning however many projects name it.
    pub missing_libraries: BTreeMap<PathBuf, Diagnostic>,
    pub diagnostics: Vec<Diagnostic>,
    pub mirror: Option<Mirror>,
}

impl Findings {
    fn add_ancestors(&mut self, inputs: &Inputs) {
        let mut single: Vec<PathBuf> = inputs.paths.iter().map(|path| tidy(path)).collect();
        single.retain(|path| has_extension(path, "e") && path.is_file());
        single.sort();
        for file in single {
            let is_known = |name: &str| {
                let mut known = self.files.values().filter(|it| it.role != Role::Overlay);
                known.any(|it| {
                    it.path
                        .file_stem()
                        .is_some_and(|stem| stem.eq_ignore_ascii_case(name))
                })
            };
            for place in ancestors_beside(&file, &is_known) {
                self.add_file(place, Role::Library, None, ProjectOptions::default());
            }
        }
    }

    /// Of an audited folder and a library that both hold a file, the inner one decides.
    fn spare_inner_libraries(&mut self, inputs: &Inputs) {
        let root = |path: &PathBuf| match (has_extension(path, "ecf"), identity(path)) {
            (true, file) => file.parent().map(Path::to_owned).unwrap_or(file),
            (false, place) => place,
        };
        let audited: Vec<PathBuf> = inputs.paths.iter().map(root).collect();
        let libraries: Vec<PathBuf> = inputs.libraries.iter().map(root).collect();
        for (identity, file) in self
            .files
            .iter_mut()
            .filter(|(_, it)| it.role == Role::Audited)
        {
            let depth = |roots: &[PathBuf]| {
                let around = roots.iter().filter(|root| identity.starts_with(root));
                around.map(|root| root.iter().count()).max()
            };
            if depth(&audited).is_some() && depth(&libraries) > depth(&audited) {
                file.role = Role::Library;
            }
        }
    }

    /// What reports call a path.
    pub fn shown(&self, path: &Path) -> PathBuf {
        self.mirror
            .as_ref()
            .map_or(path.to_owned(), |it| it.display(path))
    }

    fn add_input(&mut self, path: PathBuf, role: Role, target: Option<&str>) {
        match fs::metadata(&path) {
            Err(cause) => self.diagnostics.push(Diagnostic::unreadable(&path, &cause)),
            Ok(metadata) if metadata.is_dir() => {
                for file in class_files(&Place::new(path), &|_, _| true, &mut self.diagnostics) {
                    self.add_file(file, role, None, ProjectOptions::default());
                }
            }
            Ok(metadata) if !metadata.is_file() => {
                self.diagnostics.push(Diagnostic::irregular(&path))
            }
            Ok(_) if has_extension(&path, "ecf") => ecf::add_project(self, path, target, role),
            Ok(_) => self.add_file(Place::new(path), role, None, ProjectOptions::default()),
        }
    }

    pub fn add_file(
        &mut self,
        place: Place,
        role: Role,
        void_safe: Option<bool>,
        options: ProjectOptions,
    ) {
        let mut found = FoundFile {
            path: place.path,
            role,
            void_safe,
            options,
            name: None,
        };
        match self.files.entry(place.identity) {
            Entry::Vacant(entry) => drop(entry.insert(found)),
            Entry::Occupied(mut entry) => {
                let known = entry.get_mut();
                // Where projects disagree, assume the less.
                found.void_safe = known.void_safe.into_iter().chain(void_safe).min();
                known.void_safe = found.void_safe;
                match void_safe {
                    None => found.options = known.options.clone(),
                    Some(_) if known.options == ProjectOptions::default() => {
                        known.options = found.options.clone()
                    }
                    Some(_) => {}
                }
                if preference(&found) < preference(known) {
                    *known = found;
                }
            }
        }
    }

    fn finish(mut self, inputs: &Inputs) -> Discovery {
        let mut files: Vec<_> = self.files.into_values().collect();
        files.sort_by(|a, b| a.path.cmp(&b.path));
        let lacks_library = !self.missing_libraries.is_empty();
        self.diagnostics
            .extend(self.missing_libraries.into_values());
        files.retain(|file| !inputs.excludes(&file.path));
        (self.diagnostics).retain(|it| !it.file.as_ref().is_some_and(|file| inputs.excludes(file)));
        if let Some(mirror) = &self.mirror {
            files
                .iter_mut()
                .for_each(|file| file.name = Some(mirror.display(&file.path)));
            for diagnostic in &mut self.diagnostics {
                diagnostic.file = diagnostic.file.as_ref().map(|file| mirror.display(file));
                diagnostic.message = mirror.reword(&diagnostic.message);
            }
        }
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
