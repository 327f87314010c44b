//! What a project file says about how to read a class.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProjectOptions {
    /// Whether the variable of `across ... as` is a cursor, and not the item.
    pub iterates_with_cursors: Option<bool>,
    pub(super) names: Arc<ClassNames>,
}

/// A target's mappings, and the prefixes and renamings of its libraries.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct ClassNames {
    pub mappings: BTreeMap<String, String>,
    /// The real name, and a file near the class that has it.
    pub renamings: BTreeMap<String, (String, PathBuf)>,
    pub prefixes: Vec<(String, PathBuf)>,
}

impl ProjectOptions {
    pub fn mapped<'n>(&'n self, name: &'n str) -> &'n str {
        self.names.mappings.get(name).map_or(name, String::as_str)
    }

    /// The name that a library gives the class, and a place in that library.
    pub fn in_library<'n>(&'n self, name: &'n str) -> Option<(&'n str, &'n Path)> {
        let (real, place) = self.names.renamings.get(name)?;
        Some((real, place))
    }

    /// The same for a class whose file has another name, going by the prefix alone.
    pub fn without_prefix<'n>(&'n self, name: &'n str) -> Option<(&'n str, &'n Path)> {
        let mut prefixes = self.names.prefixes.iter();
        prefixes.find_map(|(prefix, place)| Some((name.strip_prefix(prefix)?, place.as_path())))
    }

    /// Each name that means another.
    pub fn spellings(&self) -> impl Iterator<Item = (&str, &str)> {
        let ClassNames {
            mappings,
            renamings,
            prefixes,
        } = &*self.names;
        let renamings = renamings.iter().map(|(name, (real, _))| (name, real));
        let pairs = mappings
            .iter()
            .chain(renamings)
            .map(|(name, real)| (&**name, &**real));
        pairs.chain(prefixes.iter().map(|(prefix, _)| (&**prefix, "")))
    }
}
