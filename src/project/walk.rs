//! Finding the class files under a folder.

use std::collections::HashSet;
use std::fs::{self, DirEntry, FileType};
use std::io;
use std::path::{Path, PathBuf};

use super::paths::{has_extension, identity};
use super::{Diagnostic, Severity};

/// A file or folder, as the user would spell it and with every link resolved.
#[derive(Clone)]
pub struct Place {
    pub path: PathBuf,
    pub identity: PathBuf,
}

impl Place {
    pub fn new(path: PathBuf) -> Self {
        Self {
            identity: identity(&path),
            path,
        }
    }
}

/// The `.e` files under `root`, less the files and folders that `admits` turns down.
pub fn class_files(
    root: &Place,
    admits: &dyn Fn(&Place, FileType) -> bool,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Place> {
    let mut walk = Walk {
        admits,
        diagnostics,
        open: Vec::new(),
        visited: HashSet::new(),
        files: Vec::new(),
    };
    walk.folder(root);
    walk.files
}

struct Walk<'a> {
    admits: &'a dyn Fn(&Place, FileType) -> bool,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// The folders on the way down to the current one.
    open: Vec<PathBuf>,
    /// Links can give exponentially many routes to one folder.
    visited: HashSet<PathBuf>,
    files: Vec<Place>,
}

impl Walk<'_> {
    fn folder(&mut self, folder: &Place) {
        if self
            .open
            .iter()
            .any(|open| open.starts_with(&folder.identity))
        {
            let message = "is a loop of symbolic links, and is not followed";
            return self
                .diagnostics
                .push(Diagnostic::warning(message).in_file(&folder.path));
        }
        if !self.visited.insert(folder.identity.clone()) {
            return;
        }
        let entries = self.entries(&folder.path);
        self.open.push(folder.identity.clone());
        for (name, file_type) in entries {
            let place = Place {
                path: folder.path.join(&name),
                identity: folder.identity.join(&name),
            };
            self.entry(place, file_type);
        }
        self.open.pop();
    }

    /// Links come last, so that a folder is known by its own name where it has one.
    fn entries(&mut self, folder: &Path) -> Vec<(PathBuf, FileType)> {
        let describe = |entry: io::Result<DirEntry>| {
            entry.and_then(|entry| Ok((entry.file_name(), entry.file_type()?)))
        };
        let listing = fs::read_dir(folder)
            .map_or_else(|cause| vec![Err(cause)], |all| all.map(describe).collect());
        let mut entries: Vec<(PathBuf, FileType)> = Vec::new();
        for entry in listing {
            match entry {
                Ok((name, _))
                    if name.as_encoded_bytes().starts_with(b".")
                        || name.eq_ignore_ascii_case("EIFGENs") => {}
                Ok((name, file_type)) => entries.push((name.into(), file_type)),
                Err(cause) => self
                    .diagnostics
                    .push(Diagnostic::unreadable(folder, &cause)),
            }
        }
        entries.sort_by(|(a, a_type), (b, b_type)| {
            (a_type.is_symlink(), a).cmp(&(b_type.is_symlink(), b))
        });
        entries
    }

    fn entry(&mut self, mut place: Place, mut file_type: FileType) {
        let is_class_file = has_extension(&place.path, "e");
        if file_type.is_symlink() {
            match fs::metadata(&place.path) {
                Ok(target) => (file_type, place) = (target.file_type(), Place::new(place.path)),
                Err(_) if !(self.admits)(&place, file_type) => return,
                Err(cause) => {
                    let severity = if is_class_file {
                        Severity::Error
                    } else {
                        Severity::Warning
                    };
                    return self.diagnostics.push(Diagnostic {
                        severity,
                        ..Diagnostic::unreadable(&place.path, &cause)
                    });
                }
            }
        }
        if !(is_class_file || file_type.is_dir()) || !(self.admits)(&place, file_type) {
            return;
        }
        if file_type.is_dir() {
            self.folder(&place);
        } else if file_type.is_file() {
            self.files.push(place);
        } else {
            self.diagnostics.push(Diagnostic::irregular(&place.path));
        }
    }
}
