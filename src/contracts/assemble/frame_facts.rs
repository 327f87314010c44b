//! States that what a command does not release stays as it was.

use super::frame::{Frame, Release, is_from_result, spread};
use crate::classes::FeatureId;
use crate::contracts::lower::Lowering;
use crate::contracts::lower::knowledge::add_fact;
use crate::contracts::lower::mentions::mention_of;
use crate::contracts::lower::objects::{Reached, add_invariants, reach, reach_if_attached};
use crate::contracts::lower::queries::{is_model_query, model_queries, prepare};
use crate::contracts::lower::site::{Binder, closed_over, within};
use crate::contracts::lower::value::{Time, Value};
use crate::contracts::lower::views::{is_view_of, may_be_one, same_feature};
use crate::logic::{Stage, Symbol, Term, TermMap};

/// Makes sure that each visible object has its invariant both before and after.
pub(super) fn reach_both_states(cx: &mut Lowering) {
    let is_visible = |reached: &&Reached| {
        reached.is_visible() && reached.is_unfolded && !is_from_result(cx, reached.object.term)
    };
    let visible: Vec<Reached> = cx.heap.reached.iter().filter(is_visible).cloned().collect();
    let mut done = TermMap::default();
    let mut earlier =
        |term: Term| term.renamed(Stage::Outcome.into(), &Symbol::before_the_call, &mut done);
    let mut carried = Vec::new();
    for reached in visible.iter().filter(|reached| reached.time == Time::After) {
        let (term, is_valid) = (
            earlier(reached.object.term),
            earlier(reached.object.is_valid),
        );
        let is_unborn = cx.heap.unborn.is_some_and(|unborn| term.contains(unborn));
        if !is_unborn && !is_from_result(cx, reached.object.is_valid) {
            let scope: Vec<Binder> = reached
                .scope
                .iter()
                .map(|binder| Binder {
                    domain: earlier(binder.domain),
                    ..*binder
                })
                .collect();
            if let Some(path) = cx.queries.paths.get(&reached.object.term).cloned() {
                cx.queries.paths.entry(term).or_insert(path);
            }
            within(cx, &scope, Time::Before, |cx| {
                reach(
                    cx,
                    &Value {
                        term,
                        is_valid,
                        ..reached.object.clone()
                    },
                    Time::Before,
                )
            });
            carried.push((term, reached.object.ty.clone()));
        }
    }
    // One of these may be what a changed reference leads to.
    let is_related = |named: &&Value| {
        let mut later = visible
            .iter()
            .filter(|reached| reached.object.term.stages().meets(Stage::Outcome));
        later.any(|reached| is_view_of(cx, &named.ty, &reached.object.ty))
    };
    for named in cx
        .heap
        .named
        .iter()
        .filter(is_related)
        .cloned()
        .collect::<Vec<_>>()
    {
        reach_if_attached(cx, &named, Time::Before);
    }
    // An argument that is stored outside the model keeps its state, though only the invariant looks into it.
    let is_stored = |named: &&Value| {
        let is_hidden_alias = |reached: &Reached| {
            reached.time == Time::After
                && !reached.is_visible()
                && is_view_of(cx, &named.ty, &reached.object.ty)
        };
        cx.queries.path_of(named.term).is_argument() && cx.heap.reached.iter().any(is_hidden_alias)
    };
    for argument in Vec::from_iter(cx.heap.named.iter().filter(is_stored).cloned()) {
        reach_if_attached(cx, &argument, Time::Before);
        reach_if_attached(cx, &argument, Time::After);
    }
    for reached in visible
        .iter()
        .filter(|reached| reached.time == Time::Before && reached.scope.is_empty())
    {
        if !carried.contains(&(reached.object.term, reached.object.ty.clone())) {
            reach(cx, &reached.object, Time::After);
        }
    }
    add_invariants(cx);
}

/// Whether a model query of `object` may change with a release, if that is of the same object.
pub(super) fn is_affected(
    cx: &mut Lowering,
    object: &Value,
    query: FeatureId,
    released: &Release,
) -> bool {
    let library = cx.library;
    if released.object.ty == object.ty {
        return released.query == query;
    }
    if !may_be_one(cx, &released.object.ty, &object.ty) {
        return false;
    }
    // Under the other type the query may be derived, and then follows whatever changes there.
    // An ancestor that does not define it knows nothing of it, and its release leaves it alone.
    let is_ancestor_released = !is_view_of(cx, &released.object.ty, &object.ty)
        && is_view_of(cx, &object.ty, &released.object.ty);
    let is_derived_there =
        same_feature(library, released.query.class, query).is_some_and(|there| {
            !is_model_query(cx, there)
                && (!is_ancestor_released
                    || is_defined_by(cx, &released.object, there, released.query))
        });
    is_derived_there
        || same_feature(library, query.class, released.query)
            .is_some_and(|here| is_defined_by(cx, object, here, query))
}

/// Whether a release of the object's `query` spreads to its `model_query`.
fn is_defined_by(
    cx: &mut Lowering,
    object: &Value,
    query: FeatureId,
    model_query: FeatureId,
) -> bool {
    mention_of(cx, object, query).is_some_and(|mention| {
        spread(cx, &mention)
            .iter()
            .any(|release| release.object.term == object.term && release.query == model_query)
    })
}

pub(super) fn add(cx: &mut Lowering, frame: &Frame) {
    let is_framed = |reached: &&Reached| {
        let mut parts = reached
            .scope
            .iter()
            .map(|binder| binder.domain)
            .chain([reached.object.term]);
        reached.time == Time::After
            && reached.is_visible()
            && !parts.any(|part| is_from_result(cx, part))
    };
    let mut changeable = Vec::new();
    for Reached { object, scope, .. } in cx
        .heap
        .reached
        .iter()
        .filter(is_framed)
        .cloned()
        .collect::<Vec<_>>()
    {
        within(cx, &scope, Time::After, |cx| {
            for query in model_queries(cx, &object.ty) {
                let (mut is_kept, mut is_released) = (object.is_valid, false);
                for released in &frame.released {
                    if is_affected(cx, &object, query, released) {
                        is_released = true;
                        let changed = &released.object;
                        let differs = Term::bool(changed.term != object.term)
                            & !(changed.is_valid & changed.term.equals(object.term));
                        is_kept = is_kept & closed_over(&released.scope, differs);
                    }
                }
                let mut symbol_at = |time| prepare(cx, object.clone(), query, Vec::new(), time);
                if let (Ok(after), Ok(before)) = (symbol_at(Time::After), symbol_at(Time::Before)) {
                    let symbol = after.unknown.term.symbol();
                    match is_released {
                        true => changeable.extend(symbol),
                        false => cx.queries.unreleased.extend(symbol),
                    }
                    add_fact(
                        cx,
                        None,
                        is_kept.implies(after.unknown.term.equals(before.unknown.term)),
                    );
                }
            }
        });
    }
    cx.queries
        .unreleased
        .retain(|symbol| !changeable.contains(symbol));
}

/// The symbols of objects without a model that the call leaves alone.
pub(super) fn unchanged_opaque_symbols(cx: &Lowering, frame: &Frame) -> Vec<Symbol> {
    let is_fresh = |ty: &crate::classes::Type| {
        cx.heap
            .reached
            .iter()
            .any(|reached| reached.object.ty == *ty && is_from_result(cx, reached.object.term))
    };
    let changed = frame.changed_types(cx);
    let may_change = |ty: &crate::classes::Type| {
        let is_authors = ty
            .object()
            .is_some_and(|object| !cx.library.is_standard(object.class));
        changed.iter().any(|other| {
            other == ty
                || cx.mixed_views.have_crossed(ty, other)
                || (is_authors && may_be_one(cx, ty, other))
        })
    };
    let may_differ = |ty: &crate::classes::Type| {
        may_change(ty) || is_fresh(ty) || ty.string().is_some() && cx.strings.may_change()
    };
    let opaque = &cx.queries.opaque;
    let is_kept = |symbol: &Symbol| {
        !opaque
            .iter()
            .any(|(ty, own)| own == symbol && may_differ(ty))
    };
    opaque
        .iter()
        .map(|(_, symbol)| *symbol)
        .filter(is_kept)
        .collect()
}
