//! Notices where a contract ties together objects of different types, and what the facts then cannot link.

use super::Lowering;
use super::knowledge::omit;
use super::views::may_be_one;
use crate::classes::{Type, TypeKind};
use crate::contracts::Part;

#[derive(Default)]
pub struct MixedViews {
    /// Each group has types under which the contract may see one object.
    groups: Vec<Vec<Type>>,
    /// Types under which something is asked that no other view knows of: `~` without a model, or the items of an iteration.
    blind: Vec<Type>,
    /// Types whose queries are asked as functions of identity.
    asked: Vec<Type>,
}

impl MixedViews {
    pub(super) fn join(&mut self, first: &Type, second: &Type) {
        if first != second && *first != Type::VOID && *second != Type::VOID {
            let related = self
                .groups
                .extract_if(.., |group| group.contains(first) || group.contains(second));
            let mut joined: Vec<Type> = related.flatten().collect();
            for ty in [first, second] {
                joined.extend((!joined.contains(ty)).then(|| ty.clone()));
            }
            self.groups.push(joined);
        }
    }

    pub(super) fn are_joined(&self, first: &Type, second: &Type) -> bool {
        self.groups
            .iter()
            .any(|group| group.contains(first) && group.contains(second))
    }

    pub(super) fn note_blind(&mut self, ty: &Type) {
        self.blind
            .extend((!self.blind.contains(ty)).then(|| ty.clone()));
    }

    pub(super) fn note_asked(&mut self, ty: &Type) {
        self.asked
            .extend((!self.asked.contains(ty)).then(|| ty.clone()));
    }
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
    };
    let pairs = views.groups.iter().flat_map(|group| {
        group
            .iter()
            .flat_map(move |first| group.iter().map(move |second| (first, second)))
    });
    let unlinked = pairs
        .filter(|(first, second)| first != second)
        .find(|(first, second)| is_unlinked(first, second));
    if let Some((first, second)) =
        unlinked.map(|(first, second)| (library.type_name(first), library.type_name(second)))
    {
        let reason = format!(
            "one object is seen as {first} and as {second}, and what is known of it under one is not known under the other"
        );
        omit(cx, Part::Assumption, cx.subject.place(), reason.into());
    }
}
