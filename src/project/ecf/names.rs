//! The names by which a target knows classes: its mappings, and its libraries' prefixes and renamings.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::target::Target;
use super::xml::Element;
use crate::project::options::ClassNames;

fn pairs(owner: &Element, tag: &'static str) -> impl Iterator<Item = (String, String)> {
    owner.all(tag).filter_map(|it| {
        let name = |key| it.attribute(key).map(str::to_ascii_uppercase);
        name("old_name").zip(name("new_name"))
    })
}

/// Those of the target and of its clusters. An heir's take the place of what it extends.
pub(super) fn mappings(target: &Target) -> BTreeMap<String, String> {
    let owners = target.lineage().iter().rev().chain(target.groups());
    owners.flat_map(|owner| pairs(owner, "mapping")).collect()
}

/// `files` are the library's classes, and `project` its project file, as reports name them.
pub(super) fn add_library(
    names: &mut ClassNames,
    library: &Element,
    project: &Path,
    files: &[PathBuf],
) {
    let prefix = library
        .attribute("prefix")
        .unwrap_or_default()
        .to_ascii_uppercase();
    let renamed: BTreeMap<String, String> = pairs(library, "renaming").collect();
    if prefix.is_empty() && renamed.is_empty() {
        return;
    }
    let stem = |file: &PathBuf| {
        Some((
            file.file_stem()?.to_str()?.to_ascii_uppercase(),
            file.clone(),
        ))
    };
    let mut places: BTreeMap<String, PathBuf> = files.iter().filter_map(stem).collect();
    for real in renamed.keys() {
        places
            .entry(real.clone())
            .or_insert_with(|| project.to_owned());
    }
    for (real, place) in places {
        let name = format!("{prefix}{}", renamed.get(&real).unwrap_or(&real));
        if name != real {
            names.renamings.insert(name, (real, place));
        }
    }
    names
        .prefixes
        .extend((!prefix.is_empty()).then(|| (prefix, project.to_owned())));
}
