//! Chooses the file in which a project's answers are kept.

use std::env;
use std::path::PathBuf;

use super::arguments::Solving;
use crate::encode::solver_build;
use crate::project::cache::{CacheFile, Key};

const FOLDER_VARIABLE: &str = "PINDOWN_CACHE_DIR";

impl Solving {
    /// The cache is in use until the result is dropped.
    pub(super) fn open_cache(&self, paths: &[PathBuf]) -> Option<CacheFile> {
        let named = env::var_os(FOLDER_VARIABLE).filter(|folder| !folder.is_empty());
        let usual = || Some(dirs::cache_dir()?.join("pindown"));
        let folder = named.map(PathBuf::from).or_else(usual)?;
        let here = [PathBuf::from(".")];
        let paths = if paths.is_empty() { &here } else { paths };
        let project = Vec::from_iter(paths.iter().map(|path| path.canonicalize().ok()));
        let versions = (
            env!("CARGO_PKG_VERSION"),
            env!("PINDOWN_BUILD"),
            solver_build(),
        );
        (!self.no_cache).then(|| CacheFile::open(&folder, Key::of((project, versions))))
    }
}
