//! An object's queries are symbols of its static type. So a witness gives each object one type, apart from
//! the plain cases in which `views` links all that is known under two.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Lowering;
use super::exactness::{are_related, is_general};
use super::site::{Binder, closed_over};
use super::value::{Provenance, Value};
use super::views::may_be_one;
use crate::classes::{Type, TypeKind};
use crate::contracts::sorts::is_optional;
use crate::contracts::{Construct, Direction};
use crate::logic::{Stages, Term};

/// An object of which the contract asks something, with its quantifiers.
type Seen = (Value, Vec<Binder>);

/// Whether all that `wider` says of an object is said by `own` too, in the same generic derivation.
fn includes(cx: &Lowering, own: &Type, wider: &Type) -> bool {
    let library = cx.library;
    let is_same_derivation = || match (own.object(), wider.object()) {
        (Some(own), Some(wider)) => library
            .arguments_for(own, wider.class)
            .is_some_and(|arguments| arguments == wider.arguments),
        _ => true,
    };
    // An item of a constrained generic is read as an object of the constraint.
    let is_constraint =
        || matches!(wider.kind, TypeKind::Formal { .. }) && library.conforms(wider, own);
    let is_root = wider
        .object()
        .is_some_and(|wider| library.is_root(wider.class));
    own == wider
        || is_root
        || is_constraint()
        || library.conforms(own, wider) && is_same_derivation()
}

/// That `test` holds of each reference in the value, which it gets with its static type.
fn each_reference(term: Term, ty: &Type, test: &dyn Fn(Term, &Type) -> Term) -> Term {
    let fields = |types: &mut dyn Iterator<Item = &Type>| {
        Term::all(
            types
                .enumerate()
                .map(|(position, ty)| each_reference(term.field(position), ty, test)),
        )
    };
    match &ty.kind {
        _ if is_optional(ty) => each_reference(term.field(1), &ty.as_attached(), test),
        TypeKind::Tuple { fields: types, .. } => fields(&mut types.iter()),
        TypeKind::Expanded(_, own) => fields(&mut own.iter().map(|field| &field.ty)),
        TypeKind::Key(_) => Term::bool(true),
        _ if term.may_be_infinite() => Term::bool(true),
        TypeKind::Set(member, _) => term.for_all(|x| each_reference(x, member, test)),
        _ if ty.is_model() => term.domain().for_all(|key| {
            each_reference(key, &ty.key(), test) & each_reference(term.at(key), &ty.entry(), test)
        }),
        _ if ty.is_reference() => test(term, ty),
        _ => Term::bool(true),
    }
}

/// The types under which the value holds references.
fn held_types(holder: &Value) -> Vec<Type> {
    let types = RefCell::new(Vec::new());
    each_reference(holder.term, &holder.ty, &|_, ty| {
        types.borrow_mut().push(ty.clone());
        Term::bool(true)
    });
    types.into_inner()
}

/// Whether what is known of an object of type `own` falls short where a value holds it as `held`.
fn is_other_view(cx: &Lowering, kind: Construct, own: &Type, held: &Type) -> bool {
    cx.mixed_views.have_crossed(own, held)
        && !includes(cx, own, held)
        && kind_of(cx, own, held) == kind
}

/// That none of the values holds `object`, which is of type `own`, as a `held`.
fn is_not_held(cx: &Lowering, object: Term, own: &Type, held: &Type, holders: &[&Seen]) -> Term {
    // Axioms give the type of a string or a final object, and it has no other.
    let is_typed = is_general(cx, own)
        && !cx.mixed_views.is_blind(own)
        && (held.string().is_some() || cx.library.is_final(held) || is_general(cx, held));
    Term::all(holders.iter().map(|(holder, scope)| {
        let is_other =
            |reference: Term, ty: &Type| match ty != held || is_typed && reference == holder.term {
                true => Term::bool(true),
                false => !reference.equals(object),
            };
        closed_over(
            scope,
            holder
                .is_valid
                .implies(each_reference(holder.term, &holder.ty, &is_other)),
        )
    }))
}

/// That `object` is one that the contract reads as a `held`.
fn is_read_as(cx: &Lowering, object: Term, held: &Type) -> Term {
    let read = cx.heap.reached.iter().filter(|read| {
        read.is_unfolded && read.scope.is_empty() && includes(cx, &read.object.ty, held)
    });
    Term::any(read.map(|read| read.object.is_valid & read.object.term.equals(object)))
}

fn add_to_group<K: PartialEq, T>(groups: &mut Vec<(K, Vec<T>)>, key: K, member: T) {
    match groups.iter_mut().find(|(known, _)| *known == key) {
        Some((_, members)) => members.push(member),
        None => groups.push((key, vec![member])),
    }
}

/// That values hold each object only under types that it is read under.
fn held_plainly(cx: &Lowering, kind: Construct, seen: &[Seen]) -> Vec<Term> {
    let asked = cx
        .exactness
        .operands
        .iter()
        .filter(|(object, _)| object.provenance == Provenance::Existing);
    let mut objects = Vec::new();
    for own in seen
        .iter()
        .chain(asked)
        .filter(|(it, _)| cx.mixed_views.has_crossed(&it.ty))
    {
        add_to_group(&mut objects, (&own.0.ty, own.0.term.sort()), own);
    }
    // Those of the pre-state are kept apart, as some witnesses have no outcome.
    let mut holders = Vec::new();
    for holder in cx
        .new_objects
        .existing()
        .iter()
        .filter(|_| !objects.is_empty())
    {
        let parts = holder
            .1
            .iter()
            .map(|it| it.domain)
            .chain([holder.0.term, holder.0.is_valid]);
        let is_later = { parts }.any(|part| part.stages().meets(Stages::AFTER));
        for ty in held_types(&holder.0) {
            add_to_group(&mut holders, (ty, is_later), holder);
        }
    }
    let mut conditions = Vec::new();
    for ((own, sort), objects) in objects {
        for ((held, _), holders) in holders
            .iter()
            .filter(|((held, _), _)| is_other_view(cx, kind, own, held))
        {
            let any = Term::variable(sort);
            let mut is_plain = is_not_held(cx, any, own, held, holders);
            // What is asked of it under a blind type is linked to no other.
            if !cx.mixed_views.is_blind(own) {
                is_plain = is_plain | is_read_as(cx, any, held);
            }
            let is_plain = Term::shared_test(any, is_plain);
            conditions.extend(objects.iter().map(|(object, scope)| {
                closed_over(scope, object.is_valid.implies(is_plain(object.term)))
            }));
        }
    }
    conditions
}

fn kind_of(cx: &Lowering, first: &Type, second: &Type) -> Construct {
    match are_related(cx, first, second) {
        true => Construct::View,
        false => Construct::UnrelatedView,
    }
}

/// Whether the job has a class with both types, and with no invariant but theirs.
fn have_plain_heir(cx: &Lowering, first: &Type, second: &Type) -> bool {
    let library = cx.library;
    let [Some(first), Some(second)] =
        [first, second].map(|ty| ty.object().filter(|object| object.arguments.is_empty()))
    else {
        return false;
    };
    let is_theirs = |class| {
        [first, second]
            .iter()
            .any(|own| library.table(own.class).descends_from(class))
    };
    let heirs = library.common_descendants(first.class, second.class);
    heirs
        .into_iter()
        .any(|heir| library.invariant(heir).all(|(class, ..)| is_theirs(class)))
}

fn are_linked(cx: &Lowering, (first, scope): &Seen, (second, other_scope): &Seen) -> bool {
    let is_plain = scope.is_empty() && other_scope.is_empty()
        || is_general(cx, &first.ty)
        || is_general(cx, &second.ty);
    let is_blind = cx.mixed_views.is_blind(&first.ty) || cx.mixed_views.is_blind(&second.ty);
    first.ty == second.ty
        || is_plain
            && !is_blind
            && (includes(cx, &first.ty, &second.ty)
                || includes(cx, &second.ty, &first.ty)
                || have_plain_heir(cx, &first.ty, &second.ty))
}

pub fn check(cx: &mut Lowering) {
    let mut seen: Vec<Seen> = Vec::new();
    for reached in cx
        .heap
        .reached
        .iter()
        .filter(|reached| reached.object.ty.is_reference())
    {
        let object = &reached.object;
        if !seen.iter().any(|(known, _)| {
            known.term == object.term && known.ty == object.ty && known.is_valid == object.is_valid
        }) {
            seen.push((object.clone(), reached.scope.clone()));
        }
    }
    let is_blind = |(object, _): &&Seen| {
        object.provenance == Provenance::Existing && cx.mixed_views.is_blind(&object.ty)
    };
    seen.extend(cx.exactness.operands.iter().filter(is_blind).cloned());
    for kind in [Construct::View, Construct::UnrelatedView] {
        let direction = Direction::TooFewFacts {
            exact_where: kept_apart(cx, kind, &seen),
        };
        cx.exactness.add(kind, cx.subject.place(), direction);
    }
}

/// Whether a witness could give one object both types, also by way of a third that it is seen under.
fn may_meet(cx: &Lowering, first: &Type, second: &Type, seen: &[Seen]) -> bool {
    let touch = |own: &Type, other: &Type| {
        cx.mixed_views.have_crossed(own, other) || may_be_one(cx, own, other)
    };
    let is_between = |(third, _): &Seen| {
        !is_general(cx, &third.ty) && touch(first, &third.ty) && touch(second, &third.ty)
    };
    touch(first, second) || seen.iter().any(is_between)
}

/// That no object is seen under two types of this kind, unless they are linked.
fn kept_apart(cx: &Lowering, kind: Construct, seen: &[Seen]) -> Term {
    let (mut conditions, mut known) = (Vec::new(), FxHashMap::default());
    let first_of = |ty: &Type| seen.iter().position(|(object, _)| object.ty == *ty);
    let kinds = Vec::from_iter(
        seen.iter()
            .map(|(object, scope)| (first_of(&object.ty), scope.is_empty())),
    );
    for (position, own @ (first, scope)) in seen.iter().enumerate() {
        for (earlier, other @ (second, inner)) in seen[..position].iter().enumerate() {
            let must_differ = || {
                !are_linked(cx, own, other)
                    && kind_of(cx, &first.ty, &second.ty) == kind
                    && may_meet(cx, &first.ty, &second.ty, seen)
            };
            if *known
                .entry((kinds[position], kinds[earlier]))
                .or_insert_with(must_differ)
            {
                let differ =
                    (first.is_valid & second.is_valid).implies(!first.term.equals(second.term));
                conditions.push(closed_over(scope, closed_over(inner, differ)));
            }
        }
    }
    Term::all(conditions.into_iter().chain(held_plainly(cx, kind, seen)))
}
