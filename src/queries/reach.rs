//! Which classes an edit can affect, from the texts alone, so that the others need no translation.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::classes::{Attachment, ClassId, Dialect, Library, Origin};
use crate::project::ProjectOptions;

/// All of a class that a contract of another feature can depend on: its text without plain procedures,
/// which no assertion calls.
#[derive(PartialEq)]
struct Skeleton<'l> {
    pieces: Vec<&'l str>,
    reading: (Dialect, Attachment, Origin, Option<bool>),
    /// What the project's renamings and mappings make of names.
    names: Vec<(&'l str, &'l str)>,
}

fn skeleton<'l>(library: &'l Library, id: ClassId) -> Skeleton<'l> {
    let (class, root) = (library.class(id), library.standard_class("ANY"));
    let creators = &library.own_text(id).ast.creation_clients;
    let mut pieces = Vec::new();
    for text in library.texts_of(id) {
        let (whole, mut start) = (text.source.text(), 0);
        for feature in &text.ast.features {
            let name = &feature.name.ident.name;
            // `twin` stands for a call of `copy`, and a creation expression for one of a creation procedure.
            let may_be_called = feature.result.is_some()
                || creators.iter().any(|(creator, _)| creator == name)
                || root.is_some_and(|root| library.named(root, name).is_some());
            if may_be_called {
                pieces.extend(whole.get(feature.span.start as usize..feature.span.end as usize));
            } else if let Some(piece) = whole.get(start..feature.span.start as usize) {
                pieces.extend(Some(piece.trim()).filter(|piece| !piece.is_empty()));
                start = feature.span.end as usize;
            }
        }
        pieces.extend(whole.get(start..).map(str::trim));
    }
    let options: &ProjectOptions = &class.options;
    Skeleton {
        pieces,
        reading: (
            class.dialect,
            class.default_attachment,
            class.origin,
            options.iterates_with_cursors,
        ),
        names: options.spellings().collect(),
    }
}

fn own_classes<'l>(library: &'l Library) -> impl Iterator<Item = ClassId> + 'l {
    library
        .ids()
        .filter(|id| library.class(*id).origin != Origin::Standard)
}

fn suppliers(library: &Library, class: ClassId) -> FxHashSet<ClassId> {
    let is_gap = |it: char| !it.is_ascii_alphanumeric() && it != '_';
    let words: FxHashSet<&str> = (library.texts_of(class))
        .flat_map(|text| text.source.text().split(is_gap))
        .collect();
    let named = words
        .iter()
        .filter_map(|word| library.find(&word.to_ascii_uppercase(), class));
    named
        .chain(library.class(class).parents.iter().map(|link| link.class))
        .collect()
}

/// The names of the classes in which any feature may have changed its meaning. In the others, only a
/// feature whose own declarations changed can have.
pub(super) fn affected_classes<'l>(versions: [&'l Library<'l>; 2]) -> BTreeSet<&'l str> {
    let mut skeletons: BTreeMap<&str, [Vec<Skeleton>; 2]> = BTreeMap::new();
    for (side, library) in versions.into_iter().enumerate() {
        for id in own_classes(library) {
            skeletons.entry(&library.class(id).name).or_default()[side].push(skeleton(library, id));
        }
    }
    let changed = skeletons.iter().filter(|(_, [old, new])| old != new);
    let mut pending: Vec<&str> = changed.map(|(name, _)| *name).collect();
    let mut affected: BTreeSet<&str> = pending.iter().copied().collect();
    let mut users: FxHashMap<&str, Vec<&str>> = FxHashMap::default();
    for library in versions.into_iter().filter(|_| !pending.is_empty()) {
        let classes: Vec<ClassId> = own_classes(library).collect();
        let used: Vec<_> = classes
            .par_iter()
            .map(|id| suppliers(library, *id))
            .collect();
        for (user, used) in classes.into_iter().zip(used) {
            for supplier in used {
                let users = users.entry(&library.class(supplier).name).or_default();
                users.push(&library.class(user).name);
            }
        }
    }
    while let Some(name) = pending.pop() {
        let users = users.remove(name).unwrap_or_default();
        pending.extend(users.into_iter().filter(|user| affected.insert(user)));
    }
    affected
}
