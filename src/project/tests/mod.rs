mod folders;
mod loading;
mod projects;
mod revisions;

use std::fs;
use std::path::{Path, PathBuf};

use super::discover::Discovery;
use super::{Inputs, discover};

/// A temporary folder of files.
struct Tree(tempfile::TempDir);

impl Tree {
    /// With an empty file at each path.
    fn of(paths: &[&str]) -> Self {
        let tree = Self(tempfile::tempdir().unwrap());
        for path in paths {
            tree.write(path, "");
        }
        tree
    }

    fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    fn write(&self, relative: &str, content: impl AsRef<[u8]>) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn inputs(&self, paths: &[&str]) -> Inputs {
        Inputs {
            paths: paths.iter().map(|path| self.path(path)).collect(),
            ..Inputs::default()
        }
    }

    fn discover(&self, paths: &[&str]) -> Vec<String> {
        self.summary(&discover(&self.inputs(paths)))
    }

    /// A line for each file, then one for each diagnostic, with paths relative to the tree.
    fn summary(&self, discovery: &Discovery) -> Vec<String> {
        let files = discovery
            .files
            .iter()
            .map(|file| format!("{:?} {}", file.role, file.path.display()));
        let diagnostics = discovery.diagnostics.iter().map(|it| {
            let file = it.file.as_deref().unwrap_or(Path::new("")).display();
            let line = it.line.map(|line| format!(":{line}")).unwrap_or_default();
            // What follows is the wording of the operating system.
            let message = it.message.split_inclusive("cannot be read").next().unwrap();
            format!("{:?} {file}{line} {message}", it.severity)
        });
        let root = self.path("").display().to_string();
        files
            .chain(diagnostics)
            .map(|line| line.replace(&root, "").replace('\\', "/"))
            .collect()
    }
}
