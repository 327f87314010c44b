//! The keys by which some collections know their members up to `~`.

use super::equality::{is_equal_feature, object_equal, redefines_is_equal};
use super::knowledge::{add_axiom_on_demand, add_fact, add_new, omit};
use super::objects::Reached;
use super::queries::model_queries;
use super::representation::{is_attached, unwrapped};
use super::site::{Binder, evaluate, within};
use super::value::{Provenance, Time, Value};
use super::{Attempt, Lowering, calls, exactness, strings};
use crate::classes::Type;
use crate::contracts::sorts::void_string;
use crate::contracts::{Construct, Part, symbols};
use crate::logic::{Stages, Term, TermSet};

/// Each two keyed objects need a fact of their own.
const MAX_KEYED_OBJECTS: usize = 10;

#[derive(Default)]
pub struct Comparisons {
    /// Objects whose keys are used, and whose class has its own notion of equality.
    keyed: Vec<(Value, Vec<Binder>)>,
    related: usize,
    /// The references that stand for the members of such collections.
    pub(super) members: TermSet,
}

/// The key of a reference, as an unknown function of its identity.
pub(super) fn unknown_key(cx: &mut Lowering, value: &Value) -> Term {
    let is_attached = is_attached(cx, value);
    if value.ty.string().is_some() {
        return is_attached.select(strings::unchanged_content(value.term), void_string());
    }
    is_attached.select(symbols::equivalence_class(value.term), Term::void())
}

fn has_own_equality(cx: &Lowering, value: &Value) -> bool {
    let viewed = is_equal_feature(cx, &value.ty)
        .map(|is_equal| calls::bind(cx, value.clone(), is_equal, None).0.ty);
    redefines_is_equal(cx, &value.ty) || viewed.is_some_and(|ty| !model_queries(cx, &ty).is_empty())
}

/// What the value is up to `~`, as a term of the type `keys`.
pub(super) fn key_of<'l>(cx: &mut Lowering<'l>, value: &Value, keys: &Type) -> Attempt<'l, Term> {
    if keys.string().is_some() {
        return strings::key(cx, value);
    }
    if let Some(known) = value.key.filter(|_| value.ty.string().is_none()) {
        return Ok(known);
    }
    if value.ty.string().is_some() {
        // Among keys of a wider type, nothing says that its content decides.
        exactness::exact_only_where(cx, Construct::ObjectEquality, !value.is_valid);
    }
    // A key is the same in every state, which is wrong of an object that changes.
    if value.provenance == Provenance::Existing && cx.site.time == Time::After {
        if cx.exactness.distrusts(Construct::UnknownEquality) {
            return Err("an object that may change is not supported as a key of a collection that compares with `~`".into());
        }
        exactness::note(cx, Construct::UnknownEquality, &[value], Term::bool(true));
    }
    let class = symbols::equivalence_class(value.term);
    let key = is_attached(cx, value).select(class, Term::void());
    add_axiom_on_demand(cx, class, class.is_attached());
    if value.term.is_ground() {
        add_new(&mut cx.knowledge.soft_constraints, key.equals(value.term));
    }
    let is_known = cx
        .comparisons
        .keyed
        .iter()
        .any(|(known, _)| known.term == value.term);
    if !is_known && value.ty != Type::VOID && has_own_equality(cx, value) {
        let object = unwrapped(cx, value.clone());
        cx.comparisons.keyed.push((
            object,
            super::site::scope_of(&cx.site.scope, &[value.term, value.is_valid]),
        ));
    }
    Ok(key)
}

/// Says of each two keyed objects that their keys are the same just if `~` holds.
pub fn relate_keys(cx: &mut Lowering) {
    // What `is_equal` says of a member matters once the contract looks into it.
    for Reached { object, scope, .. } in cx.heap.reached.clone() {
        let is_new = cx
            .comparisons
            .keyed
            .iter()
            .all(|(known, _)| known.term != object.term);
        if is_new && cx.comparisons.members.contains(&object.term) && has_own_equality(cx, &object)
        {
            cx.comparisons.keyed.push((object, scope));
        }
    }
    while let Some((later, scope)) = cx.comparisons.keyed.get(cx.comparisons.related).cloned() {
        let earlier = cx.comparisons.keyed[..cx.comparisons.related].to_vec();
        cx.comparisons.related += 1;
        if earlier.len() >= MAX_KEYED_OBJECTS {
            return omit(
                cx,
                Part::Assumption,
                cx.subject.place(),
                "too many objects are compared with `~` as members of collections".into(),
            );
        }
        let library = cx.library;
        for (earlier, other_scope) in earlier.iter().filter(|(other, _)| {
            library.conforms(&other.ty, &later.ty) || library.conforms(&later.ty, &other.ty)
        }) {
            let is_new = |value: &Value| value.term.stages().meets(Stages::AFTER);
            let time = if is_new(earlier) || is_new(&later) {
                Time::After
            } else {
                Time::Before
            };
            let scope: Vec<Binder> = other_scope
                .iter()
                .chain(scope.iter().filter(|binder| !other_scope.contains(binder)))
                .copied()
                .collect();
            within(cx, &scope, time, |cx| {
                let mentions = cx.mentions.take();
                let same_key = symbols::equivalence_class(earlier.term)
                    .equals(symbols::equivalence_class(later.term));
                match evaluate(cx, |cx| object_equal(cx, earlier, &later)) {
                    Ok((equal, conditions)) => {
                        cx.site.cover(conditions.covered);
                        add_fact(
                            cx,
                            None,
                            (earlier.is_valid & later.is_valid & conditions.defined)
                                .implies(same_key.equals(equal)),
                        );
                    }
                    Err(failure) => omit(cx, Part::Assumption, cx.subject.place(), failure),
                }
                cx.mentions.restore(mentions);
            });
        }
    }
}
