//! The type that an object has at run time: object tests, `same_type`, and values attached to references.

use super::knowledge::{add_axiom, add_axiom_on_demand};
use super::representation::{from_term, is_attached, unwrapped};
use super::site::{Binder, scope_of};
use super::value::{Provenance, Value};
use super::{Attempt, Lowering, bounds, exactness};
use crate::classes::{Library, StringClass, Type, TypeKind};
use crate::contracts::sorts::sort_of;
use crate::contracts::{Construct, symbols};
use crate::logic::Term;

#[derive(Default)]
pub struct DynamicTypes {
    /// The types that tests ask for, and that have heirs.
    pub(super) tested: Vec<Type>,
    /// The types that some object is known or asked to have exactly.
    pub(super) exact: Vec<Type>,
    /// References with their static types.
    pub(super) known: Vec<(Value, Vec<Binder>)>,
    pub(super) is_needed: bool,
}

pub(super) fn exact(cx: &mut Lowering, ty: &Type) -> Term {
    if !cx.types.exact.contains(ty) {
        cx.types.exact.push(ty.clone());
    }
    symbols::exact_type(&cx.library.canonical_name(ty))
}

/// The types that a string of a deferred class may have.
fn string_classes(library: &Library, ty: &Type) -> Option<Vec<Type>> {
    let effective = StringClass::effective().map(|class| Type::from(TypeKind::String(class)));
    ty.string().map(|_| {
        effective
            .filter(|class| library.conforms(class, ty))
            .collect()
    })
}

/// Records what its static type says of an attached reference.
pub(super) fn note(cx: &mut Lowering, object: &Value) {
    let is_known = |(known, _): &(Value, _)| {
        known.term == object.term && known.ty == object.ty && known.is_valid == object.is_valid
    };
    if !matches!(object.ty.kind, TypeKind::Void) && !cx.types.known.iter().any(is_known) {
        cx.types.known.push((
            object.clone(),
            scope_of(&cx.site.scope, &[object.term, object.is_valid]),
        ));
    }
}

/// Strings are taken to have the four effective classes, and such an heir would be a fifth.
fn has_audited_string_heir(library: &Library, ty: &Type) -> bool {
    let base = ty.string().and_then(|_| library.base_type(ty));
    base.is_some_and(|base| {
        library.descendants(base.class).into_iter().any(|heir| {
            heir != base.class
                && library.is_audited(heir)
                && library.own_type(heir).string().is_none()
        })
    })
}

/// The dynamic type of an attached value.
pub(super) fn of<'l>(cx: &mut Lowering<'l>, value: &Value) -> Attempt<'l, Term> {
    let is_made_here = matches!(value.provenance, Provenance::Created(..))
        && cx
            .library
            .base_type(&value.ty)
            .is_some_and(|base| !cx.library.own_text(base.class).ast.is_deferred);
    if !is_made_here && value.birth().is_none() && has_audited_string_heir(cx.library, &value.ty) {
        return Err(
            "the type of a string is not supported where the job has an heir of its class".into(),
        );
    }
    if is_made_here || cx.library.is_final(&value.ty) || !value.ty.is_reference() {
        return Ok(exact(cx, &value.ty));
    }
    note(cx, value);
    Ok(symbols::dynamic_type(value.term))
}

pub(super) fn generating_type<'l>(cx: &mut Lowering<'l>, object: &Value, ty: Type) -> Attempt<'l> {
    exactness::note(cx, Construct::TypeObject, &[object], Term::bool(true));
    Ok(Value::new(of(cx, object)?, ty))
}

/// Says that a string has the class of another.
pub(super) fn equate<'l>(cx: &mut Lowering<'l>, string: &Value, like: &Value) -> Attempt<'l, ()> {
    if !cx.library.is_final(&string.ty) {
        let (own, other) = (symbols::dynamic_type(string.term), of(cx, like)?);
        add_axiom_on_demand(cx, string.term, string.is_valid.implies(own.equals(other)));
    }
    Ok(())
}

/// `first.same_type (second)`. Where it holds, each has the invariant of the other's type.
pub(super) fn are_same<'l>(
    cx: &mut Lowering<'l>,
    first: &Value,
    second: &Value,
) -> Attempt<'l, Term> {
    let are_same = of(cx, first)?.equals(of(cx, second)?);
    if !are_same.is_true() {
        exactness::note(cx, Construct::SameType, &[first, second], are_same);
        check_shared_type(cx, Construct::SameType, first, second, are_same);
    }
    for (own, other) in [(first, second), (second, first)] {
        if own.provenance == Provenance::Existing
            && own.ty.is_reference()
            && !cx.library.conforms(&own.ty, &other.ty)
            && cx.library.conforms(&other.ty, &own.ty)
            && other.ty.object().is_some()
        {
            let narrowed = Value {
                ty: other.ty.clone(),
                ..own.clone()
            }
            .valid_where(are_same & other.is_valid);
            super::objects::reach(cx, &narrowed, cx.site.time);
        }
    }
    Ok(are_same)
}

/// Objects of two static types may have one type at run time. That is exact only for strings and plain heirs.
pub(super) fn check_shared_type(
    cx: &mut Lowering,
    construct: Construct,
    first: &Value,
    second: &Value,
    are_same: Term,
) {
    cx.mixed_views.cross(&first.ty, &second.ty);
    let are_strings = first.ty.string().is_some() && second.ty.string().is_some();
    if first.ty != second.ty
        && !are_strings
        && !is_plain_heir(cx, &first.ty, &second.ty)
        && !is_plain_heir(cx, &second.ty, &first.ty)
    {
        exactness::exact_only_where(
            cx,
            construct,
            !(first.is_valid & second.is_valid & are_same),
        );
    }
}

/// Whether the job says all that there is to know of how the two types are related.
fn is_plain_heir(cx: &Lowering, heir: &Type, ancestor: &Type) -> bool {
    let library = cx.library;
    let is_formal = |ty: &Type| matches!(ty.kind, TypeKind::Formal { .. });
    let is_plain = match heir.object() {
        Some(object) => {
            !library.is_standard(object.class) && object.arguments.iter().all(is_formal)
        }
        None => heir.string().is_some() || library.is_final(heir),
    };
    is_plain && (exactness::is_general(cx, ancestor) || library.conforms(heir, ancestor))
}

/// Records that two references of different types are compared, so that their classes matter.
pub(super) fn note_compared(cx: &mut Lowering, left: &Value, right: &Value) {
    let are_comparable = left.term.sort().fits(right.term.sort());
    let untied = are_comparable.then(|| cx.site.close(!left.term.equals(right.term)));
    cx.mixed_views.join(&left.ty, &right.ty, untied);
    cx.types.is_needed |= left.ty != right.ty
        && [left, right]
            .iter()
            .any(|side| side.ty.string().is_some() || cx.library.is_final(&side.ty));
}

pub(super) fn type_object(cx: &mut Lowering, ty: &Type, type_of_type: Type) -> Value {
    let term = match ty.kind {
        TypeKind::Formal { .. } | TypeKind::Missing(_) => {
            // Nothing ties it to the types that the items have.
            exactness::exact_only_where(cx, Construct::TypeObject, Term::bool(false));
            symbols::instance(
                &format!("{{{}}}", cx.library.canonical_name(ty)),
                &type_of_type,
            )
        }
        _ => exact(cx, ty),
    };
    Value::new(term, type_of_type)
}

pub(super) fn conforms(cx: &mut Lowering, dynamic_type: Term, wanted: &Type) -> Term {
    if let Some(classes) = string_classes(cx.library, wanted) {
        return Term::any(
            classes
                .iter()
                .map(|class| dynamic_type.equals(exact(cx, class)))
                .collect::<Vec<_>>(),
        );
    }
    if cx.library.is_final(wanted) {
        return dynamic_type.equals(exact(cx, wanted));
    }
    if !cx.types.tested.contains(wanted) {
        cx.types.tested.push(wanted.clone());
    }
    symbols::conforms_to(&cx.library.canonical_name(wanted), dynamic_type)
}

/// A value as a reference. Two are the same just if their types and values are.
pub(super) fn boxed<'l>(cx: &mut Lowering<'l>, value: &Value) -> Attempt<'l, Term> {
    if value.term.may_be_infinite() {
        return Ok(symbols::instance("an infinite set", &Type::VOID));
    }
    let name = cx.library.canonical_name(&value.ty);
    let object = symbols::boxed(&name, value.term);
    let has_type = symbols::dynamic_type(object).equals(exact(cx, &value.ty));
    add_axiom_on_demand(
        cx,
        object,
        object.is_attached()
            & has_type
            & symbols::unboxed(&name, value.term.sort(), object).equals(value.term),
    );
    Ok(object)
}

/// An object test for `like Current`, which is the type that `anchor` has at run time.
pub(super) fn test_for_type_of<'l>(
    cx: &mut Lowering<'l>,
    value: Value,
    anchor: &Value,
) -> Attempt<'l, (Term, Value)> {
    let (fits_class, local) = object_test(cx, value, Some(anchor.ty.clone()))?;
    if cx.library.is_final(&anchor.ty) {
        return Ok((fits_class, local));
    }
    let (own, wanted) = (of(cx, &local)?, of(cx, anchor)?);
    let is_heir = symbols::descends_from(own, wanted);
    // Of a third type, nothing would say how it stands to the types that other tests ask for.
    exactness::exact_only_where(cx, Construct::TypeTest, !is_heir);
    let is_exact = wanted.equals(exact(cx, &anchor.ty));
    let succeeds = fits_class & (own.equals(wanted) | is_exact | is_heir);
    Ok((succeeds, local.valid_where(succeeds)))
}

/// Dynamic types are known without the attachment marks of their arguments.
fn differs_in_marks(cx: &Lowering, own: &Type, wanted: &Type) -> bool {
    own.object()
        .zip(wanted.object())
        .is_some_and(|(own, wanted)| {
            let seen = cx
                .library
                .arguments_for(own, wanted.class)
                .or_else(|| Some(own.arguments.clone()));
            seen.iter()
                .flat_map(|seen| seen.iter())
                .zip(wanted.arguments.iter())
                .any(|(own, wanted)| {
                    (wanted.is_reference() && cx.is_void_free(wanted) && !cx.is_void_free(own))
                        || differs_in_marks(cx, own, wanted)
                })
        })
}

/// Whether the test succeeds, and the value of its local.
pub(super) fn object_test<'l>(
    cx: &mut Lowering<'l>,
    value: Value,
    wanted: Option<Type>,
) -> Attempt<'l, (Term, Value)> {
    let (library, is_attached) = (cx.library, is_attached(cx, &value));
    let value = unwrapped(cx, value);
    if wanted
        .as_ref()
        .is_some_and(|wanted| wanted.kind == TypeKind::Void)
    {
        return Ok((Term::bool(false), value.valid_where(Term::bool(false))));
    }
    if let Some(wanted) = &wanted {
        super::equality::check_comparable(cx, &value.ty, wanted)?;
        if matches!(wanted.kind, TypeKind::Routine { result: None, .. }) {
            return Err("a test for a procedure or a routine is not supported".into());
        }

        let is_twin =
            |tested: &&Type| library.canonical_name(tested) == library.canonical_name(wanted);
        let mut twins = cx.types.tested.iter().filter(is_twin);
        if differs_in_marks(cx, &value.ty, wanted)
            || twins.any(|twin| {
                differs_in_marks(cx, twin, wanted) || differs_in_marks(cx, wanted, twin)
            })
        {
            return Err(
                "a test that turns on the attachment of a generic argument is not supported".into(),
            );
        }
    }
    let Some(wanted) = wanted
        .map(|ty| ty.as_attached())
        .filter(|wanted| !library.conforms(&value.ty, wanted))
    else {
        return Ok((is_attached, value));
    };
    let is_open = |ty: &Type| matches!(ty.kind, TypeKind::Formal { .. } | TypeKind::Missing(_));
    if !value.ty.is_reference() && !is_open(&wanted) {
        let unreachable = from_term(cx, crate::contracts::sorts::zero(sort_of(&wanted)), &wanted);
        return match value.ty.is_model() || !value.ty.fields().is_empty() {
            true => Err("this type test is not supported on a tuple or an MML value".into()),
            false => Ok((
                Term::bool(false),
                unreachable.valid_where(Term::bool(false)),
            )),
        };
    }
    cx.types.is_needed = true;
    let dynamic_type = of(cx, &value)?;
    let succeeds = is_attached & conforms(cx, dynamic_type, &wanted);
    cx.mixed_views
        .join(&value.ty, &wanted, Some(cx.site.close(!succeeds)));
    let tested = Value {
        ty: wanted.clone(),
        ..value.clone()
    }
    .valid_where(succeeds);
    exactness::note(cx, Construct::TypeTest, &[&value, &tested], succeeds);
    if !is_plain_heir(cx, &wanted, &value.ty) {
        // An author's class lists all its ancestors, so it is known that a test for one can fail.
        let is_authors = wanted.object().is_some_and(|object| {
            !library.is_standard(object.class) && object.arguments.is_empty()
        });
        let is_active = if is_authors { succeeds } else { is_attached };
        exactness::exact_only_where(cx, Construct::TypeTest, !(value.is_valid & is_active));
    }
    if wanted.is_model() || matches!(wanted.kind, TypeKind::Tuple { .. }) {
        return Err("a test for a tuple or an MML type is not supported".into());
    }
    if wanted.is_reference() {
        let term = if value.ty.is_reference() {
            value.term
        } else {
            boxed(cx, &value)?
        };
        // An invariant that lists what its observers are would lead from object to object without end.
        let is_listed = cx.heap.is_in_invariant()
            && value
                .ty
                .object()
                .is_some_and(|own| library.is_root(own.class));
        let key = value
            .key
            .filter(|_| value.ty.string().is_some() == wanted.string().is_some());
        let local = Value {
            term,
            key,
            ty: wanted,
            ..value
        }
        .valid_where(succeeds);
        // A passed test brings the invariant of its type, also if nothing is asked of the local.
        if !is_listed && local.provenance == Provenance::Existing {
            super::objects::reach(cx, &local, cx.site.time);
        }
        return Ok((succeeds, local));
    }
    let name = library.canonical_name(&wanted);
    let local = Value::new(
        symbols::unboxed(&name, sort_of(&wanted), value.term),
        wanted,
    )
    .valid_where(value.is_valid & succeeds);
    let is_its_box = local
        .is_valid
        .implies(symbols::boxed(&name, local.term).equals(value.term));
    // There are only two truth values, which matters even where none is read.
    match local.ty == Type::BOOLEAN {
        true => add_axiom(cx, is_its_box),
        false => add_axiom_on_demand(cx, local.term, is_its_box),
    }
    bounds::constrain(cx, &local);
    Ok((succeeds, local))
}
