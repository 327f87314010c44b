//! `=`, `~` and `is_equal`.

use super::keys::key_of;
use super::knowledge::add_axiom_on_demand;
use super::queries::model_queries;
use super::representation::{is_attached, unify, unwrapped};
use super::site::{evaluate, guarded};
use super::value::{Provenance, Time, Value};
use super::{Attempt, Lowering, calls, dynamic_types, exactness, new_objects, objects, strings};
use crate::builtins::Intrinsic;
use crate::classes::{FeatureId, StringClass, Type, TypeKind};
use crate::contracts::sorts::is_optional;
use crate::contracts::{Construct, symbols};
use crate::logic::{Stage, Term};

/// `left = right`
pub(super) fn identical<'l>(
    cx: &mut Lowering<'l>,
    left: &Value,
    right: &Value,
) -> Attempt<'l, Term> {
    let is_expanded = |value: &Value| matches!(value.ty.kind, TypeKind::Expanded(..));
    match (&left.ty.kind, &right.ty.kind) {
        (_, TypeKind::Void) => return Ok(!is_attached(cx, left)),
        (TypeKind::Void, _) => return Ok(!is_attached(cx, right)),
        _ if is_expanded(left) && left.ty == right.ty => return called_is_equal(cx, left, right),
        _ => check_comparable(cx, &left.ty, &right.ty)?,
    }
    if left.ty.is_reference() && right.ty.is_reference() {
        if let Some(are_same) = new_objects::are_same(cx, left, right) {
            return Ok(Term::bool(are_same));
        }
        dynamic_types::note_compared(cx, left, right);
        // Two objects that may be one share their invariants, and a result that was there before keeps its state.
        for (own, other) in [(left, right), (right, left)] {
            let is_narrower = !cx
                .library
                .conforms(&other.ty.as_attached(), &own.ty.as_attached());
            let is_result = other.term == symbols::result(&other.ty);
            if own.provenance == Provenance::Existing
                && other.ty.object().is_some()
                && (is_narrower || is_result)
            {
                objects::reach_if_attached(cx, own, cx.site.time);
            }
        }
    }
    let (left, right, _) = unify(cx, left, right)?;
    Ok(left.equals(right))
}

/// Whether two values have different types, so that as references they are neither the same nor equal.
pub(super) fn differ_as_objects(first: &Type, second: &Type) -> bool {
    match (&first.kind, &second.kind) {
        (TypeKind::Basic(own), TypeKind::Basic(other)) => own != other,
        (TypeKind::Tuple { .. }, TypeKind::Tuple { .. }) => {
            let mut fields = first.fields().iter().zip(second.fields());
            !is_optional(first)
                && !is_optional(second)
                && fields.any(|(own, other)| differ_as_objects(own, other))
        }
        _ => false,
    }
}

/// Among a generic's constraints, one that redefines it.
pub(super) fn is_equal_feature(cx: &Lowering, ty: &Type) -> Option<FeatureId> {
    let sources = cx.library.feature_sources(ty, cx.subject.id.class);
    let versions = sources
        .iter()
        .filter_map(|source| cx.library.universal(source.class, "is_equal"));
    versions.min_by_key(|version| Intrinsic::of(cx.library, *version).is_some())
}

/// Refuses to compare values of which the terms do not say all that the comparison needs.
pub(super) fn check_comparable<'l>(
    cx: &Lowering<'l>,
    first: &Type,
    second: &Type,
) -> Attempt<'l, ()> {
    let general = Type::from(TypeKind::String(StringClass::GENERAL));
    for (own, other) in [(first, second), (second, first)] {
        if own.string().is_some()
            && other.object().is_some()
            && cx.library.conforms(&other.as_attached(), &general)
        {
            return Err("a string is not supported as an object of an heir of its class".into());
        }
        if matches!(own.kind, TypeKind::Expanded(..))
            && other.is_reference()
            && *other != cx.current.ty
            && redefines_is_equal(cx, own)
        {
            return Err(
                "an expanded value with its own `is_equal` is not supported as a reference".into(),
            );
        }
    }
    Ok(())
}

fn called_is_equal<'l>(cx: &mut Lowering<'l>, left: &Value, right: &Value) -> Attempt<'l, Term> {
    let is_equal = is_equal_feature(cx, &left.ty).ok_or("ANY has no `is_equal`")?;
    Ok(calls::call_feature(cx, left.clone(), is_equal, None, vec![right.clone()])?.term)
}

/// `left ~ right`
pub(super) fn object_equal<'l>(
    cx: &mut Lowering<'l>,
    left: &Value,
    right: &Value,
) -> Attempt<'l, Term> {
    if has_items_with_own_equality(cx, &left.ty) && has_items_with_own_equality(cx, &right.ty) {
        return Err(
            "`~` is not supported on expanded items whose class redefines `is_equal`".into(),
        );
    }
    let is_reference = |value: &Value| value.ty.is_reference() && value.ty != Type::VOID;
    let is_string = |value: &Value| value.ty.string().is_some();
    if are_unlike_tuples(cx, &left.ty, &right.ty) {
        return Err("`~` is not supported on tuples whose fields have different types".into());
    }
    if !is_reference(left) || !is_reference(right) {
        return identical(cx, left, right);
    }
    check_comparable(cx, &left.ty, &right.ty)?;
    if [left, right]
        .iter()
        .any(|side| matches!(side.provenance, Provenance::Closure(_)))
    {
        return Err("`~` is not supported on an agent written in a contract".into());
    }
    if (left.key.is_some() || right.key.is_some()) && !is_string(left) && !is_string(right) {
        let keys = left.ty.clone().up_to_equality();
        return Ok(key_of(cx, left, &keys)?.equals(key_of(cx, right, &keys)?));
    }
    let (first_is_attached, second_is_attached) = (is_attached(cx, left), is_attached(cx, right));
    let both = first_is_attached & second_is_attached;
    let [first, second] = [left, right].map(|value| unwrapped(cx, value.clone()).valid_where(both));
    let equal = guarded(cx, both, |cx| {
        match is_string(&first) || is_string(&second) {
            true => strings::are_equal(cx, &first, &second),
            false => attached_equal(cx, &first, &second),
        }
    })?;
    Ok(both.select(equal, !first_is_attached & !second_is_attached))
}

/// Whether a tuple or container has expanded items that their own `is_equal` compares.
fn has_items_with_own_equality(cx: &Lowering, ty: &Type) -> bool {
    let arguments = ty
        .object()
        .filter(|object| cx.library.is_standard(object.class))
        .map_or(&[][..], |object| &object.arguments);
    let mut items = ty.fields().iter().chain(arguments);
    items.any(|item| {
        matches!(item.kind, TypeKind::Expanded(..)) && redefines_is_equal(cx, item)
            || has_items_with_own_equality(cx, item)
    })
}

/// A tuple is held as its fields, without the type that `~` also compares.
fn are_unlike_tuples(cx: &Lowering, first: &Type, second: &Type) -> bool {
    let differ = |(own, other): (&Type, &Type)| {
        (own.is_reference() || other.is_reference() || differ_as_objects(own, other))
            && ![own, other].contains(&&Type::VOID)
            && cx.library.canonical_name(own) != cx.library.canonical_name(other)
            || are_unlike_tuples(cx, own, other)
    };
    first.fields().iter().zip(second.fields()).any(differ)
}

/// `equal (left, right)`. Unlike `~`, it calls `is_equal` on strings of different classes too.
pub(super) fn equal<'l>(cx: &mut Lowering<'l>, left: &Value, right: &Value) -> Attempt<'l, Term> {
    if differ_as_objects(&left.ty, &right.ty) {
        return Ok(Term::bool(false));
    }
    let are_equal = object_equal(cx, left, right)?;
    if left.ty.string().is_none() || right.ty.string().is_none() {
        return Ok(are_equal);
    }
    let both = is_attached(cx, left) & is_attached(cx, right);
    let [first, second] = [left, right].map(|value| unwrapped(cx, value.clone()));
    let is_open =
        both & !are_equal & strings::content(cx, &first)?.equals(strings::content(cx, &second)?);
    exactness::exact_only_where(cx, Construct::ObjectEquality, !is_open);
    let unknown = symbols::unknown_equality(0, Stage::Given, left.term, right.term);
    Ok(are_equal | is_open & unknown)
}

/// Objects of different types are never equal. Otherwise `is_equal` decides.
fn attached_equal<'l>(cx: &mut Lowering<'l>, left: &Value, right: &Value) -> Attempt<'l, Term> {
    let library = cx.library;
    let is_left_narrower = library.conforms(&left.ty, &right.ty);
    let narrower = if is_left_narrower || !library.conforms(&right.ty, &left.ty) {
        left.ty.clone()
    } else {
        right.ty.clone()
    };
    let is_same_type = dynamic_types::of(cx, left)?.equals(dynamic_types::of(cx, right)?);
    let may_differ = may_differ_in_type(cx, left, right, &narrower);
    if left.term != right.term {
        note_comparison(cx, left, right, is_same_type);
    }
    let guard = if may_differ {
        is_same_type
    } else {
        Term::bool(true)
    };
    if may_differ && left.ty.as_attached() != right.ty.as_attached() {
        cx.mixed_views
            .join(&left.ty, &right.ty, Some(cx.site.close(!guard)));
    }
    let [first, second] = [left, right].map(|value| match narrower.object() {
        Some(_) if !library.conforms(&value.ty, &narrower) => Value {
            ty: narrower.clone(),
            ..value.clone()
        }
        .valid_where(guard),
        _ => value.clone(),
    });
    let is_built_in = matches!(first.ty.kind, TypeKind::Missing(_))
        || is_equal_feature(cx, &first.ty).is_some() && !redefines_is_equal(cx, &first.ty);
    let equal = guarded(cx, guard, |cx| match is_equal_feature(cx, &first.ty) {
        Some(is_equal) if is_built_in => standard_equal(
            cx,
            &calls::bind(cx, first.clone(), is_equal, None).0,
            &second,
        ),
        None if is_built_in => standard_equal(cx, &first, &second),
        _ => called_is_equal(cx, &first, &second),
    })?;
    if !may_differ {
        add_axiom_on_demand(
            cx,
            symbols::dynamic_type(left.term),
            (first.is_valid & second.is_valid & equal).implies(is_same_type),
        );
    }
    Ok(guard & equal)
}

/// Whether a proof must allow for objects of different types. A witness has them only if the job does.
fn may_differ_in_type(cx: &mut Lowering, left: &Value, right: &Value, narrower: &Type) -> bool {
    let library = cx.library;
    let has_heirs = |class| library.is_polymorphic(class) && !library.is_root(class);
    // An `ARRAY [ANY]` may be an `ARRAY [STRING]`.
    let is_open = |argument: &Type| argument.is_reference() && !library.is_final(argument);
    let is_possible = match narrower.object() {
        Some(object)
            if left.ty != right.ty
                || has_heirs(object.class)
                || object.arguments.iter().any(is_open) =>
        {
            return true;
        }
        Some(object) if library.is_root(object.class) => false,
        Some(object) => {
            cx.exactness.heirless.push(narrower.clone());
            library.descendants(object.class).len() > 1
                || cx.exactness.distrusts(Construct::ObjectEquality)
        }
        // Where an unknown equivalence stands for `~`, it takes in the type.
        None => {
            !exactness::is_general(cx, narrower) && matches!(narrower.kind, TypeKind::Formal { .. })
        }
    };
    if is_possible
        && let (Ok(own), Ok(other)) = (dynamic_types::of(cx, left), dynamic_types::of(cx, right))
    {
        exactness::exact_only_where(
            cx,
            Construct::ObjectEquality,
            (left.is_valid & right.is_valid).implies(own.equals(other)),
        );
    }
    is_possible
}

/// A call of `is_equal` where no class redefines it. Of objects of different types, an heir's version may say anything.
pub(super) fn built_in_is_equal<'l>(
    cx: &mut Lowering<'l>,
    left: &Value,
    right: &Value,
) -> Attempt<'l, Term> {
    let is_heirless = |ty: &Type| {
        ty.object().is_some_and(|object| {
            cx.library.descendants(object.class).len() == 1 && !cx.library.is_root(object.class)
        })
    };
    if !left.ty.is_reference()
        || !right.ty.is_reference()
        || left.ty == right.ty && is_heirless(&left.ty)
    {
        return standard_equal(cx, left, right);
    }
    let is_same_type = dynamic_types::of(cx, left)?.equals(dynamic_types::of(cx, right)?);
    // The other is read under this one's type, which it need not have.
    let equal = match cx.library.conforms(&right.ty, &left.ty) {
        true => standard_equal(cx, left, right)?,
        false => guarded(cx, is_same_type, |cx| {
            standard_equal(cx, left, &right.clone().valid_where(is_same_type))
        })?,
    };
    if !is_same_type.is_true() {
        note_comparison(cx, left, right, is_same_type);
    }
    exactness::exact_only_where(
        cx,
        Construct::ObjectEquality,
        (left.is_valid & right.is_valid).implies(is_same_type),
    );
    let stage = match left.ty.object() {
        Some(_) => cx.site.time.visible_stage(),
        None => Stage::Given,
    };
    Ok(is_same_type.select(
        equal,
        symbols::unknown_equality(0, stage, left.term, right.term),
    ))
}

/// `is_equal` where no class redefines it: equal models, or else an unknown equivalence.
fn standard_equal<'l>(cx: &mut Lowering<'l>, left: &Value, right: &Value) -> Attempt<'l, Term> {
    if !left.ty.is_reference() || !right.ty.is_reference() {
        let (left, right, _) = unify(cx, left, right)?;
        return Ok(left.equals(right));
    }
    let model = model_queries(cx, &left.ty);
    if model.is_empty()
        || (left.term != cx.current.term && has_heir_with_own_equality(cx, &left.ty))
    {
        if left.ty.object().is_some() && left.state_at(cx.site.time) != right.state_at(cx.site.time)
        {
            return Err("`~` between an old and a new state is not supported where no model says what it compares".into());
        }
        [left, right]
            .iter()
            .for_each(|side| cx.mixed_views.note_blind(&side.ty));
        cx.mixed_views.join(&left.ty, &right.ty, None);
        let are_equal = are_equivalent(cx, left, right)?;
        // No standard container is equal to one with other contents.
        if !model.is_empty()
            && left
                .ty
                .object()
                .is_some_and(|object| cx.library.is_standard(object.class))
        {
            let agree = have_equal_models(cx, left, right, model)?;
            cx.site.cover(are_equal.implies(agree));
        }
        return Ok(are_equal);
    }
    let is_partial = [left, right]
        .iter()
        .all(|side| side.term != cx.current.term)
        && has_heir_with_more_state(cx, &left.ty);
    let rest = if is_partial {
        are_equivalent(cx, left, right)?
    } else {
        Term::bool(true)
    };
    Ok(have_equal_models(cx, left, right, model)? & rest)
}

/// The unknown equivalence that stands for what no model says of `~`.
fn are_equivalent<'l>(cx: &mut Lowering<'l>, left: &Value, right: &Value) -> Attempt<'l, Term> {
    let are_equivalent =
        symbols::equivalence_class(left.term).equals(symbols::equivalence_class(right.term));
    let may_be_stale = [left, right]
        .iter()
        .any(|side| side.state_at(cx.site.time) == Time::After);
    let has_two_states = left.state_at(cx.site.time) != right.state_at(cx.site.time);
    if may_be_stale && (has_two_states || !are_equivalent.is_true()) {
        if cx.exactness.distrusts(Construct::UnknownEquality) {
            exactness::exact_only_where(
                cx,
                Construct::UnknownEquality,
                !(left.is_valid & right.is_valid),
            );
            let number = cx.new_objects.next_birth();
            return Ok(symbols::unknown_equality(
                number,
                Stage::HiddenAfter,
                left.term,
                right.term,
            ));
        }
        exactness::note(
            cx,
            Construct::UnknownEquality,
            &[left, right],
            Term::bool(true),
        );
    }
    Ok(are_equivalent)
}

fn has_heir_with_more_state(cx: &Lowering, ty: &Type) -> bool {
    let library = cx.library;
    let is_richer = |class, heir| {
        let inherited = |query: &FeatureId| {
            library
                .model(class)
                .queries
                .iter()
                .any(|own| library.counterpart(heir, *own) == Some(*query))
        };
        !library.model(heir).queries.iter().all(inherited)
    };
    let class = ty
        .object()
        .map(|object| object.class)
        .filter(|class| library.is_polymorphic(*class));
    class.is_some_and(|class| {
        library
            .descendants(class)
            .into_iter()
            .any(|heir| is_richer(class, heir))
    })
}

fn have_equal_models<'l>(
    cx: &mut Lowering<'l>,
    left: &Value,
    right: &Value,
    model: Vec<FeatureId>,
) -> Attempt<'l, Term> {
    let right = Value {
        ty: if cx.library.conforms(&right.ty, &left.ty) {
            right.ty.clone()
        } else {
            left.ty.clone()
        },
        ..right.clone()
    };
    let mut equal = Term::bool(true);
    for query in model {
        let mut read = |object: &Value| {
            evaluate(cx, |cx| {
                calls::call_feature(cx, object.clone(), query, None, Vec::new())
            })
        };
        let ((first, conditions), (second, _)) = (read(left)?, read(&right)?);
        equal = equal & conditions.defined.implies(identical(cx, &first, &second)?);
    }
    Ok(equal)
}

pub(super) fn redefines_is_equal(cx: &Lowering, ty: &Type) -> bool {
    is_equal_feature(cx, ty).is_some_and(|is_equal| Intrinsic::of(cx.library, is_equal).is_none())
}

fn has_heir_with_own_equality(cx: &Lowering, ty: &Type) -> bool {
    let heirs = ty
        .object()
        .filter(|object| cx.library.is_polymorphic(object.class))
        .map_or(Vec::new(), |object| cx.library.descendants(object.class));
    heirs
        .into_iter()
        .any(|heir| redefines_is_equal(cx, &cx.library.own_type(heir)))
}

/// `~` on these two is exact only as far as their run-time types are known.
fn note_comparison(cx: &mut Lowering, left: &Value, right: &Value, is_same_type: Term) {
    exactness::note(
        cx,
        Construct::ObjectEquality,
        &[left, right],
        Term::bool(true),
    );
    dynamic_types::check_shared_type(cx, Construct::ObjectEquality, left, right, is_same_type);
}
