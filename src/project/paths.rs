//! The spelling and the identity of paths.

use std::path::{Component, Path, PathBuf};

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension()
        .is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// Folds `folder/..` away, unless the folder is a link or missing, where that would change the meaning.
pub fn tidy(path: &Path) -> PathBuf {
    let folded = fold(path, |folder| {
        folder.symlink_metadata().is_ok_and(|it| it.is_dir())
    });
    if folded.as_os_str().is_empty() && !path.as_os_str().is_empty() {
        ".".into()
    } else {
        folded
    }
}

/// One absolute spelling for all the routes to a place, which need not exist.
pub fn identity(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let resolved = absolute.ancestors().find_map(|ancestor| {
        Some(
            ancestor
                .canonicalize()
                .ok()?
                .join(absolute.strip_prefix(ancestor).ok()?),
        )
    });
    fold(resolved.as_ref().unwrap_or(&absolute), |_| true)
}

/// An absolute spelling that follows no link.
pub fn lexical(path: &Path) -> PathBuf {
    fold(
        &std::path::absolute(path).unwrap_or_else(|_| path.to_owned()),
        |_| true,
    )
}

/// The way to a place from the current folder.
pub fn from_here(path: &Path) -> PathBuf {
    let absolute = lexical(path);
    pathdiff::diff_paths(&absolute, lexical(Path::new("."))).unwrap_or(absolute)
}

fn fold(path: &Path, may_leave: impl Fn(&Path) -> bool) -> PathBuf {
    let mut folded = PathBuf::new();
    for component in path.components() {
        if component == Component::ParentDir && folded.file_name().is_some() && may_leave(&folded) {
            folded.pop();
        } else {
            folded.push(component);
        }
    }
    folded
}
