//! Notices where a contract ties together objects of different types, and what the facts then cannot link.

use super::Lowering;
use super::exactness::exact_only_if;
use super::knowledge::omit;
use super::views::may_be_one;
use crate::classes::{Library, Type, TypeKind};
use crate::contracts::{Construct, Part};
use crate::logic::Term;

/// Types under which the contract may see one object.
#[derive(Default)]
struct Group {
    types: Vec<Type>,
    /// For each place that ties two of them, the condition under which it does not. `None` if that is not known.
    untied: Vec<Option<Term>>,
}

#[derive(Default)]
pub struct MixedViews {
    groups: Vec<Group>,
    /// Types under which something is asked that no other view knows of: `~` without a model, or the items of an iteration.
    blind: Vec<Type>,
    /// Types whose queries are asked as functions of identity.
    asked: Vec<Type>,
    /// Sets of types between which references pass, also as items of collections.
    crossings: Vec<Vec<Type>>,
}

impl MixedViews {
    pub(super) fn join(&mut self, first: &Type, second: &Type, untied: Option<Term>) {
        if first == second || *first == Type::VOID || *second == Type::VOID {
            return;
        }
        self.cross(first, second);
        let mut joined = Group {
            types: Vec::new(),
            untied: vec![untied],
        };
        for group in self.groups.extract_if(.., |group| {
            group.types.contains(first) || group.types.contains(second)
        }) {
            joined.types.extend(group.types);
            joined.untied.extend(group.untied);
        }
        for ty in [first, second] {
            joined
                .types
                .extend((!joined.types.contains(ty)).then(|| ty.clone()));
        }
        self.groups.push(joined);
    }

    /// Records that a value of one type is used as one of the other.
    pub(super) fn cross(&mut self, first: &Type, second: &Type) {
        let (first, second) = (first.plain(), second.plain());
        if first == second || *first == Type::VOID || *second == Type::VOID {
            return;
        }
        if first.is_model() && second.is_model() {
            self.cross(&first.key(), &second.key());
            self.cross(&first.entry(), &second.entry());
        }
        for (own, other) in first.fields().iter().zip(second.fields()) {
            self.cross(own, other);
        }
        if first.is_reference() && second.is_reference() && !self.have_crossed(first, second) {
            let has_either =
                |types: &mut Vec<Type>| types.contains(first) || types.contains(second);
            let mut merged: Vec<Type> = self
                .crossings
                .extract_if(.., has_either)
                .flatten()
                .collect();
            merged.extend([first.clone(), second.clone()]);
            self.crossings.push(merged);
        }
    }

    pub fn have_crossed(&self, first: &Type, second: &Type) -> bool {
        self.crossings
            .iter()
            .any(|types| types.contains(first) && types.contains(second))
    }

    pub(super) fn has_crossed(&self, ty: &Type) -> bool {
        self.have_crossed(ty, ty)
    }

    pub(super) fn are_joined(&self, first: &Type, second: &Type) -> bool {
        self.groups
            .iter()
            .any(|group| group.types.contains(first) && group.types.contains(second))
    }

    pub(super) fn note_blind(&mut self, ty: &Type) {
        self.blind
            .extend((!self.blind.contains(ty)).then(|| ty.clone()));
    }

    pub(super) fn is_blind(&self, ty: &Type) -> bool {
        self.blind.contains(ty)
    }

    pub(super) fn note_asked(&mut self, ty: &Type) {
        self.asked
            .extend((!self.asked.contains(ty)).then(|| ty.clone()));
    }
}

/// Whether no object has both types: two derivations of one class, or two effective standard classes.
fn exclude_each_other(library: &Library, first: &Type, second: &Type) -> bool {
    let is_effective_standard =
        |class| library.is_standard(class) && !library.own_text(class).ast.is_deferred;
    first
        .object()
        .zip(second.object())
        .is_some_and(|(own, other)| {
            (own.class == other.class
                || is_effective_standard(own.class) && is_effective_standard(other.class))
                && !library.conforms(first, second)
                && !library.conforms(second, first)
        })
}

/// Rules out witnesses where one might give an object two states.
pub fn check(cx: &mut Lowering) {
    let (views, library) = (&cx.mixed_views, cx.library);
    let is_read = |ty: &Type| {
        ty.object().is_none() && !matches!(ty.kind, TypeKind::Formal { .. } | TypeKind::Missing(_))
            || views.asked.contains(ty)
    };
    let is_unlinked = |first: &Type, second: &Type| {
        let is_related =
            library.conforms(second, first) || matches!(first.kind, TypeKind::Formal { .. });
        let has_two_states = views.asked.contains(first)
            && is_read(second)
            && is_related
            && !may_be_one(cx, first, second);
        views.blind.contains(first) && (is_read(second) || views.blind.contains(second))
            || has_two_states
            || exclude_each_other(library, first, second)
    };
    let unlinked = |group: &Group| {
        let mut pairs = group
            .types
            .iter()
            .flat_map(|first| group.types.iter().map(move |second| (first, second)));
        let (first, second) =
            pairs.find(|(first, second)| first != second && is_unlinked(first, second))?;
        Some((
            library.type_name(first),
            library.type_name(second),
            group.untied.iter().copied().collect::<Option<Vec<Term>>>(),
        ))
    };
    for (first, second, untied) in views.groups.iter().filter_map(unlinked).collect::<Vec<_>>() {
        if let Some(untied) = untied {
            exact_only_if(cx, Construct::View, Term::all(untied));
            continue;
        }
        let reason = format!(
            "one object is seen as {first} and as {second}, and what is known of it under one is not known under the other"
        );
        omit(cx, Part::Assumption, cx.subject.place(), reason.into());
    }
}
