//! Which features an edit can affect, from the texts alone, so that the others need no translation.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::classes::{Attachment, ClassId, Dialect, Library, Origin, Text, clauses, note_values};
use crate::contracts::FeatureInClass;
use crate::syntax::ast::{Clients, Feature};

/// The queries that `across` calls without naming them.
const ITERATION: [&str; 4] = ["new_cursor", "after", "item", "key"];

/// A class without the texts of its features.
#[derive(PartialEq)]
struct Skeleton<'l> {
    pieces: Vec<&'l str>,
    /// What a contract can call, each with the export that it has.
    callable: Vec<(&'l str, bool)>,
    reading: (Dialect, Attachment, Origin, Option<bool>),
    /// An inferred model can follow from bodies.
    model: Vec<&'l str>,
    /// What the project's renamings and mappings make of names.
    names: Vec<(&'l str, &'l str)>,
}

/// The features that a contract can call. `twin` calls `copy`, and a creation expression a creation procedure.
fn callable<'l>(
    library: &'l Library,
    class: ClassId,
) -> impl Iterator<Item = (Text<'l>, &'l Feature)> {
    let (root, creators) = (
        library.standard_class("ANY"),
        &library.own_text(class).ast.creation_clients,
    );
    let features = library
        .texts_of(class)
        .flat_map(|text| text.ast.features.iter().map(move |it| (text, it)));
    features.filter(move |(_, feature)| {
        let name = &feature.name.ident.name;
        feature.result.is_some()
            || creators.iter().any(|(creator, _)| creator == name)
            || root.is_some_and(|root| library.named(root, name).is_some())
    })
}

fn skeleton<'l>(library: &'l Library, id: ClassId) -> Skeleton<'l> {
    let class = library.class(id);
    let pieces = library
        .texts_of(id)
        .flat_map(Text::between_features)
        .collect();
    let named =
        |(_, it): (Text, &'l Feature)| (it.name.ident.name.as_str(), it.clients == Clients::All);
    let model = library.is_audited(id).then(|| &library.model(id).queries);
    Skeleton {
        model: model
            .into_iter()
            .flatten()
            .map(|it| library.feature(*it).name.as_str())
            .collect(),
        pieces,
        callable: callable(library, id).map(named).collect(),
        reading: (
            class.dialect,
            class.default_attachment,
            class.origin,
            class.options.iterates_with_cursors,
        ),
        names: class.options.spellings().collect(),
    }
}

fn own_classes<'l>(library: &'l Library) -> impl Iterator<Item = ClassId> + 'l {
    library
        .ids()
        .filter(|id| library.class(*id).origin != Origin::Standard)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_')
        .filter(|word| !word.is_empty())
}

fn mentions(text: &str, names: &BTreeSet<&str>) -> bool {
    !names.is_empty() && words(text).any(|word| names.contains(word.to_ascii_lowercase().as_str()))
}

/// Whether one of the names is in the feature's signature or contract.
fn declares_with(text: Text, feature: &Feature, names: &BTreeSet<&str>) -> bool {
    let assertions = clauses(&feature.require)
        .iter()
        .chain(clauses(&feature.ensure));
    let types = feature
        .arguments
        .iter()
        .map(|it| &it.ty)
        .chain(&feature.result);
    let mut spans = assertions
        .map(|it| it.expr.span)
        .chain(types.map(|it| it.span));
    spans.any(|span| mentions(text.source.slice(span), names))
}

/// The names, with those of all callable features that rest on them.
fn with_callers<'l>(
    versions: [&'l Library<'l>; 2],
    mut names: BTreeSet<&'l str>,
) -> BTreeSet<&'l str> {
    let all = || {
        let classes = versions
            .into_iter()
            .flat_map(|library| own_classes(library).map(move |id| (library, id)));
        classes.flat_map(|(library, id)| {
            callable(library, id).map(move |(text, it)| (library, id, text, it))
        })
    };
    let noted = all().filter(|(.., it)| !it.notes.is_empty());
    let noted: FxHashSet<&str> = noted.map(|(.., it)| it.name.ident.name.as_str()).collect();
    let mut latest = names.clone();
    while !latest.is_empty() {
        // A body can define a query by a note, perhaps an inherited one, or in a class without a model note.
        let callers = all().filter(|&(library, class, text, feature)| {
            mentions(text.source.slice(feature.span), &latest)
                && (declares_with(text, feature, &latest)
                    || noted.contains(&*feature.name.ident.name)
                    || library.model(class).is_inferred)
        });
        let callers: Vec<&str> = callers
            .map(|(.., it)| it.name.ident.name.as_str())
            .collect();
        latest = callers
            .into_iter()
            .filter(|name| names.insert(name))
            .collect();
    }
    names
}

/// Whether the class can bring one of the names into a contract that does not spell it.
fn calls_unseen(library: &Library, class: ClassId, names: &BTreeSet<&str>) -> bool {
    let in_class_text = |text: Text| {
        let mut renamed = text
            .ast
            .parents
            .iter()
            .flat_map(|it| &it.renames)
            .map(|(old, _)| old);
        let mut listed = note_values(&text.ast.notes, "model")
            .chain(text.ast.conversions.iter().map(|it| &it.feature));
        text.ast
            .invariant
            .iter()
            .any(|it| mentions(text.source.slice(it.expr.span), names))
            || renamed.any(|it| names.contains(&*it.name))
            || listed.any(|it| names.contains(&*it.name))
            || text.ast.generics.iter().any(|it| !it.renames.is_empty())
    };
    let is_implicit = |(_, feature): (Text, &Feature)| {
        let name = feature.name.ident.name.as_str();
        names.contains(name)
            && library.named(class, name).is_none_or(|id| {
                let feature = library.feature(id);
                ITERATION.contains(&name)
                    || !feature.aliases.is_empty()
                    || feature
                        .declarations
                        .iter()
                        .any(|it| library.is_standard(it.class))
                    || library.is_plain_query(id)
                        && library.descendants(class).into_iter().any(|heir| {
                            library
                                .counterpart(heir, id)
                                .is_some_and(|it| library.is_in_model(it))
                        })
            })
    };
    library.texts_of(class).any(in_class_text) || callable(library, class).any(is_implicit)
}

fn suppliers(library: &Library, class: ClassId) -> FxHashSet<ClassId> {
    let texts = library.texts_of(class);
    let words: FxHashSet<&str> = texts.flat_map(|text| words(text.source.text())).collect();
    let named = words
        .iter()
        .filter_map(|word| library.find(&word.to_ascii_uppercase(), class));
    named
        .chain(library.class(class).parents.iter().map(|link| link.class))
        .collect()
}

/// The classes, with all that name them, directly or not.
fn with_clients<'l>(
    versions: [&'l Library<'l>; 2],
    mut pending: Vec<&'l str>,
) -> BTreeSet<&'l str> {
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

pub(super) struct Reach<'l> {
    /// The classes in which anything may have changed its meaning.
    classes: BTreeSet<&'l str>,
    /// Elsewhere, a change of meaning takes one of these names in the feature's own texts.
    names: BTreeSet<&'l str>,
}

impl<'l> Reach<'l> {
    pub fn new(versions: [&'l Library<'l>; 2]) -> Self {
        let mut skeletons: BTreeMap<&str, [Vec<Skeleton>; 2]> = BTreeMap::new();
        let mut texts: BTreeMap<(&str, &str), [Vec<&str>; 2]> = BTreeMap::new();
        for (side, library) in versions.into_iter().enumerate() {
            for id in own_classes(library) {
                let class = library.class(id).name.as_str();
                skeletons.entry(class).or_default()[side].push(skeleton(library, id));
                for (text, feature) in callable(library, id) {
                    let key = (class, feature.name.ident.name.as_str());
                    texts.entry(key).or_default()[side].push(text.source.slice(feature.span));
                }
            }
        }
        let reshaped = skeletons.iter().filter(|(_, [old, new])| old != new);
        let mut changed: Vec<&str> = reshaped.map(|(name, _)| *name).collect();
        texts.retain(|(class, _), [old, new]| old != new && changed.binary_search(class).is_err());
        let names = with_callers(versions, texts.keys().map(|(_, name)| *name).collect());
        for library in versions.into_iter().filter(|_| !names.is_empty()) {
            let hiding = own_classes(library).filter(|id| calls_unseen(library, *id, &names));
            changed.extend(hiding.map(|id| library.class(id).name.as_str()));
        }
        Self {
            classes: with_clients(versions, changed),
            names,
        }
    }

    pub fn covers_class(&self, name: &str) -> bool {
        self.classes.contains(name)
    }

    pub fn covers(&self, old: FeatureInClass, new: FeatureInClass) -> bool {
        self.covers_class(new.class_name()) || old.kind != new.kind || {
            let texts = new.texts();
            texts != old.texts() || texts.iter().any(|text| mentions(text, &self.names))
        }
    }
}
