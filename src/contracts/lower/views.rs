//! An object's queries are symbols of its static type. Where one object may be seen under two
//! types, facts link the two views, so that it has one state.

use super::equality::identical;
use super::exactness::exact_only_if;
use super::knowledge::{add_coverage, add_fact};
use super::objects::Reached;
use super::queries::{self, model_queries};
use super::site::{Binder, evaluate, within};
use super::value::{Time, Value};
use super::{Lowering, representation};
use crate::classes::{ClassId, FeatureId, Library, ObjectType, Type, TypeKind};
use crate::contracts::Construct;
use crate::contracts::sorts::sort_of;

/// Whether one object may have both types as generic parameters.
fn are_compatible(cx: &Lowering, first: &Type, second: &Type) -> bool {
    let is_open = |ty: &Type| {
        matches!(
            ty.plain().kind,
            TypeKind::Formal { .. } | TypeKind::Missing(_)
        )
    };
    let library = cx.library;
    // A `C [INTEGER]` is also a `C [ANY]`, and may be a `C [G]`.
    let may_stand_for = |own: &Type, other: &Type| {
        let is_value = matches!(other.kind, TypeKind::Basic(_) | TypeKind::Expanded(..));
        let fits = sort_of(own).fits(sort_of(other));
        is_open(own) && (fits || is_value)
            || library.conforms(other, own) && (fits || own.is_reference())
    };
    may_stand_for(first, second) || may_stand_for(second, first)
}

fn agree_on(cx: &Lowering, first: &ObjectType, second: &ObjectType, ancestor: ClassId) -> bool {
    let arguments = cx
        .library
        .arguments_for(first, ancestor)
        .zip(cx.library.arguments_for(second, ancestor));
    arguments.is_some_and(|(own, other)| {
        own.len() == other.len()
            && own
                .iter()
                .zip(other.iter())
                .all(|(a, b)| are_compatible(cx, a, b))
    })
}

/// Whether an object of type `heir` is also one of type `ancestor`.
pub fn is_view_of(cx: &Lowering, heir: &Type, ancestor: &Type) -> bool {
    heir.object()
        .zip(ancestor.object())
        .is_some_and(|(heir, ancestor)| {
            cx.library.table(heir.class).conforms_to(ancestor.class)
                && agree_on(cx, heir, ancestor, ancestor.class)
        })
}

/// Whether neither type inherits from the other, and an object may still have both: the job has a class that
/// inherits from both, or the contract compares them.
fn are_siblings(cx: &Lowering, first: &Type, second: &Type) -> bool {
    let library = cx.library;
    first
        .object()
        .zip(second.object())
        .is_some_and(|(own, other)| {
            let (table, other_table) = (library.table(own.class), library.table(other.class));
            let mut shared = table
                .ancestors
                .iter()
                .filter(|id| other_table.descends_from(**id) && !library.is_root(**id))
                .peekable();
            let is_compared = shared.peek().is_some() && cx.mixed_views.are_joined(first, second);
            let has_common_heir = || {
                library
                    .common_descendants(own.class, other.class)
                    .iter()
                    .any(|heir| {
                        let table = library.table(*heir);
                        table.conforms_to(own.class) && table.conforms_to(other.class)
                    })
            };
            !table.descends_from(other.class)
                && !other_table.descends_from(own.class)
                && !library.is_root(own.class)
                && !library.is_root(other.class)
                && (is_compared || has_common_heir())
                && shared.all(|ancestor| agree_on(cx, own, other, *ancestor))
        })
}

/// The feature of `class` that is `query` on an object of both classes: by its seed, or joined with it in every common heir.
pub fn same_feature(library: &Library, class: ClassId, query: FeatureId) -> Option<FeatureId> {
    library.counterpart(class, query).or_else(|| {
        let heirs = library.common_descendants(class, query.class);
        let is_joined = |own: &FeatureId| {
            heirs.iter().all(|heir| {
                library
                    .counterpart(*heir, *own)
                    .is_some_and(|there| Some(there) == library.counterpart(*heir, query))
            })
        };
        let are_related = heirs.contains(&class) || heirs.contains(&query.class);
        library
            .features(class)
            .find(|own| !are_related && !heirs.is_empty() && is_joined(own))
    })
}

pub fn may_be_one(cx: &Lowering, first: &Type, second: &Type) -> bool {
    is_view_of(cx, first, second)
        || is_view_of(cx, second, first)
        || are_siblings(cx, first, second)
}

/// Says that, if `other` is the same object, it gives the same answer.
fn link(
    cx: &mut Lowering,
    seen: &Value,
    query: FeatureId,
    arguments: &[Value],
    other: &Reached,
    scope: &[Binder],
) {
    let Some(counterpart) = same_feature(cx.library, other.class, query) else {
        return;
    };
    let are_one = seen.is_valid & other.object.is_valid & seen.term.equals(other.object.term);
    let inner = other.scope.iter().filter(|binder| !scope.contains(binder));
    let both: Vec<Binder> = scope.iter().chain(inner).copied().collect();
    within(cx, &both, other.time, |cx| {
        let attempt = evaluate(cx, |cx| {
            let [own, actual] =
                [(seen, query), (&other.object, counterpart)].map(|(object, query)| {
                    // As an argument too it is this object, and would otherwise be a third view.
                    let arguments = arguments
                        .iter()
                        .map(|own| if own.term == seen.term { object } else { own });
                    let arguments = arguments.cloned().collect();
                    let call = queries::prepare(cx, object.clone(), query, arguments, other.time)?;
                    queries::value_of(cx, &call)
                });
            let (own, actual) = (own?, actual?);
            if query.class == counterpart.class
                && own.ty.object().is_some()
                && own.ty.as_attached() != actual.ty.as_attached()
            {
                exact_only_if(cx, Construct::View, !are_one);
            }
            // What the narrower type says of the items is not carried to the other view.
            let items = |value: &Value| {
                value
                    .ty
                    .is_model()
                    .then(|| value.ty.item().plain().as_attached())
                    .filter(Type::is_reference)
            };
            if items(&own)
                .zip(items(&actual))
                .is_some_and(|(own, actual)| own != actual)
            {
                exact_only_if(cx, Construct::View, !are_one);
            }
            match own.ty.is_reference() {
                true => identical(cx, &own, &actual),
                false => representation::unify(cx, &own, &actual)
                    .map(|(own, actual, _)| own.equals(actual)),
            }
        });
        match attempt {
            Ok((agree, conditions)) => {
                let linked = (are_one & conditions.defined).implies(agree);
                // Under two quantifiers it costs a proof more than it gives.
                match scope.is_empty() || other.scope.is_empty() {
                    true => add_fact(cx, None, linked),
                    false => exact_only_if(cx, Construct::View, linked),
                }
                add_coverage(cx, are_one.implies(conditions.covered));
            }
            Err(_) => exact_only_if(cx, Construct::View, !are_one),
        }
    });
}

/// Where two paths lead to one object, its queries are the same under both types.
pub fn link_views(cx: &mut Lowering) {
    let outer_mentions = cx.mentions.take();
    let objects: Vec<Reached> = cx
        .heap
        .reached
        .iter()
        .filter(|reached| reached.is_unfolded && reached.object.ty.object().is_some())
        .cloned()
        .collect();
    let unknowns = cx.unfolding.unknowns.clone();
    for other in &objects {
        // The heir's view knows more, so the ancestor's is linked to it, and not the other way round.
        let is_linked = |cx: &Lowering, ty: &Type, time: Time| {
            (time == Time::After) == (other.time == Time::After)
                && *ty != other.object.ty
                && (is_view_of(cx, &other.object.ty, ty) || are_siblings(cx, ty, &other.object.ty))
        };
        for wide in &objects {
            if is_linked(cx, &wide.object.ty, wide.time) {
                model_queries(cx, &wide.object.ty)
                    .into_iter()
                    .for_each(|query| link(cx, &wide.object, query, &[], other, &wide.scope));
            }
        }
        for (call, scope) in unknowns
            .iter()
            .filter(|(call, _)| !cx.library.feature(call.feature).is_internal)
            .collect::<Vec<_>>()
        {
            if is_linked(cx, &call.target.ty, call.time) {
                link(
                    cx,
                    &call.target.clone().valid_where(call.unknown.is_valid),
                    call.feature,
                    &call.arguments,
                    other,
                    scope,
                );
            }
        }
    }
    cx.mentions.restore(outer_mentions);
}
