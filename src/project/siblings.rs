//! Finds the ancestors of a class that was given as a single file, among the files beside it.

use std::collections::BTreeSet;
use std::path::Path;

use super::load::classes_in;
use super::walk::{Place, class_files};
use crate::syntax::ast::{Class, Name, TypeKind};

fn parents(classes: &[Class]) -> impl Iterator<Item = Name> {
    let parents = classes.iter().flat_map(|class| &class.parents);
    parents.filter_map(|parent| match &parent.ty.kind {
        TypeKind::Named { name, .. } => Some(name.clone()),
        TypeKind::Like { .. } => None,
    })
}

/// `is_known` says whether the job already has a class of some name.
pub(super) fn ancestors_beside(file: &Path, is_known: &dyn Fn(&str) -> bool) -> Vec<Place> {
    let own = classes_in(file);
    let mut seen: BTreeSet<Name> = own.iter().map(|class| class.name.name.clone()).collect();
    seen.insert("ANY".into());
    let mut wanted: Vec<Name> = parents(&own).collect();
    let (mut siblings, mut found) = (None, Vec::new());
    while let Some(name) = wanted.pop() {
        if !seen.insert(name.clone()) || is_known(&name) {
            continue;
        }
        let siblings: &Vec<(Place, Vec<Class>)> = siblings.get_or_insert_with(|| {
            let folder = file.parent().filter(|it| !it.as_os_str().is_empty());
            let root = Place::new(folder.unwrap_or(Path::new(".")).to_owned());
            let files = class_files(&root, &|_, kind| !kind.is_dir(), &mut Vec::new()).into_iter();
            let beside = files.filter_map(|it| Some(file.with_file_name(it.path.file_name()?)));
            beside
                .map(|path| (Place::new(path.clone()), classes_in(&path)))
                .collect()
        });
        let declares =
            |(_, classes): &&(Place, Vec<Class>)| classes.iter().any(|it| it.name.name == name);
        if let Some((place, classes)) = siblings.iter().find(declares) {
            found.push(place.clone());
            wanted.extend(parents(classes));
        }
    }
    found
}
