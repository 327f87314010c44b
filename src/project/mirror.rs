//! A folder that stands in for a work tree: which of its paths to read, and what to call them.

use std::path::{Path, PathBuf};

use super::paths::{identity, lexical};

#[derive(Clone, Debug)]
pub struct Mirror {
    /// It stands for the root of the file system, so that a path which leaves the work tree keeps its meaning.
    pub(super) root: PathBuf,
    pub(super) work_tree: PathBuf,
    /// The revision that it holds. Without one, its files go by their real names.
    pub(super) label: Option<String>,
}

impl Mirror {
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// The copy of the work tree.
    pub(super) fn top(&self) -> PathBuf {
        let names = self
            .work_tree
            .components()
            .filter(|it| matches!(it, std::path::Component::Normal(_)));
        self.root.components().chain(names).collect()
    }

    /// Where a path of the work tree is in the copy, whether or not anything is there. No link inside the work
    /// tree is followed, since the copy has its own.
    pub fn translate(&self, path: &Path) -> Option<PathBuf> {
        let absolute = lexical(path);
        let prefixes: Vec<&Path> = absolute.ancestors().collect();
        prefixes.iter().rev().find_map(|prefix| {
            let inside = identity(prefix)
                .strip_prefix(&self.work_tree)
                .ok()?
                .to_owned();
            let rest = absolute.strip_prefix(prefix).ok()?;
            Some(self.top().iter().chain(&inside).chain(rest).collect())
        })
    }

    /// What a path of the copy stands for. Any other path stands for itself.
    pub(super) fn original(&self, path: &Path) -> PathBuf {
        match lexical(path).strip_prefix(&self.root) {
            Ok(rest) => self
                .work_tree
                .ancestors()
                .last()
                .unwrap_or(Path::new("/"))
                .join(rest),
            Err(_) => path.to_owned(),
        }
    }

    /// What to read for a location: the copy if it is in the work tree, and else the real thing.
    pub(super) fn redirect(&self, path: &Path) -> PathBuf {
        if lexical(path).starts_with(self.top()) {
            return path.to_owned();
        }
        let original = self.original(path);
        self.translate(&original).unwrap_or(original)
    }

    /// `REVISION:relative/path` for a path in the copy, and any other path as it is.
    pub fn display(&self, path: &Path) -> PathBuf {
        match (path.strip_prefix(self.top()), &self.label) {
            (Ok(relative), Some(label)) => format!("{label}:{}", relative.display()).into(),
            (Ok(_), None) => super::paths::from_here(&self.original(path)),
            (Err(_), _) => path.to_owned(),
        }
    }

    /// The same, for the paths in a message.
    pub(super) fn reword(&self, message: &str) -> String {
        let shown = match &self.label {
            Some(label) => format!("{label}:"),
            None => self.work_tree.join("").display().to_string(),
        };
        message.replace(&self.top().join("").display().to_string(), &shown)
    }
}
