//! Gives a value the form that a type has as a term. The checker has already put in the language's conversions.

use super::iteration::each;
use super::knowledge::add_axiom_on_demand;
use super::value::{Provenance, Time, Value};
use super::{Attempt, Lowering, dynamic_types, exactness, new_objects, queries, strings};
use crate::classes::{Attachment, Basic, Collection, Type, TypeKind};
use crate::contracts::sorts::{are_represented_alike, is_optional, sort_of, void_of, zero};
use crate::contracts::{Construct, FeatureKind, symbols};
use crate::logic::{Binder, Op, Sort, Term};

pub fn is_attached(cx: &Lowering, value: &Value) -> Term {
    match value.key {
        _ if is_optional(&value.ty) => value.term.field(0),
        _ if cx.is_void_free(&value.ty) || !value.ty.is_reference() => Term::bool(true),
        Some(key) => void_of(&value.ty.clone().up_to_equality())
            .map_or(Term::bool(true), |void| !key.equals(void)),
        None => value.term.is_attached(),
    }
}

/// The value where it is attached.
pub fn unwrapped(cx: &Lowering, value: Value) -> Value {
    let term = if is_optional(&value.ty) {
        value.term.field(1)
    } else {
        value.term
    };
    let is_valid = value.is_valid & is_attached(cx, &value);
    Value {
        term,
        ty: value.ty.as_attached(),
        is_valid,
        ..value
    }
}

/// The value as the target of a call, which is undefined on `Void`.
pub fn attached(cx: &mut Lowering, value: Value) -> Value {
    let is_attached = is_attached(cx, &value);
    cx.site.require(is_attached);
    unwrapped(cx, value)
}

/// The value that a term of this type stands for. A key stands for some reference that has it.
pub fn from_term(cx: &mut Lowering, term: Term, ty: &Type) -> Value {
    let source = (term.op() == Op::At)
        .then(|| {
            symbols::member_of(
                term.argument(0),
                false,
                term.argument(1),
                sort_of(ty.plain()),
                cx.subject.kind == FeatureKind::Query,
            )
        })
        .flatten();
    standing_for(cx, term, ty, source)
}

/// The same for a member of a set, or a key of a map or bag.
pub(super) fn from_member(cx: &mut Lowering, set: Term, term: Term, ty: &Type) -> Value {
    let mut source = set;
    while matches!(source.op(), Op::Domain | Op::Bind(Binder::Filter)) {
        source = source.argument(0);
    }
    standing_for(
        cx,
        term,
        ty,
        symbols::member_of(
            source,
            true,
            term,
            sort_of(ty.plain()),
            cx.subject.kind == FeatureKind::Query,
        ),
    )
}

fn standing_for(cx: &mut Lowering, key: Term, ty: &Type, reference: Option<Term>) -> Value {
    let TypeKind::Key(plain) = &ty.kind else {
        return Value::new(key, ty.clone());
    };
    let term = reference.unwrap_or_else(|| {
        let any = symbols::member(cx.new_objects.next_birth(), key, sort_of(plain));
        // Which reference it is, the collection's history would tell. No witness may depend on that.
        cx.knowledge.cover_on_demand(any, Term::bool(false));
        any
    });
    let member = Value::new(term, plain.marked(ty.attachment));
    let own_key = super::keys::unknown_key(
        cx,
        &Value {
            ty: plain.marked(Attachment::Detachable),
            ..member.clone()
        },
    );
    add_axiom_on_demand(cx, term, own_key.equals(key));
    cx.comparisons.members.insert(term);
    Value {
        key: Some(key),
        ..member
    }
}

pub(super) fn field(cx: &mut Lowering, tuple: &Value, position: usize) -> Value {
    from_term(cx, tuple.term.field(position), &tuple.ty.fields()[position])
        .valid_where(tuple.is_valid)
}

pub(super) fn fields(cx: &mut Lowering, tuple: &Value) -> Vec<Value> {
    (0..tuple.ty.fields().len())
        .map(|position| field(cx, tuple, position))
        .collect()
}

pub(super) fn tuple<'l>(cx: &mut Lowering<'l>, fields: &[Value]) -> Attempt<'l> {
    let terms = fields
        .iter()
        .map(|field| convert(cx, field, &field.ty))
        .collect::<Attempt<Vec<Term>>>()?;
    let types: Vec<Type> = fields.iter().map(|field| field.ty.clone()).collect();
    Ok(Value::new(Term::tuple(&terms), Type::tuple(types))
        .valid_where(Term::all(fields.iter().map(|field| field.is_valid))))
}

pub fn default_value(cx: &mut Lowering, ty: &Type) -> Value {
    match ty
        .object()
        .filter(|object| cx.library.own_text(object.class).ast.is_expanded)
    {
        Some(_) => Value::new(
            symbols::instance(&cx.library.canonical_name(ty), ty),
            ty.as_attached(),
        ),
        None => {
            let ty = ty.plain().marked(Attachment::Detachable);
            Value::new(zero(sort_of(&ty)), ty)
        }
    }
}

pub(super) fn holds_references(ty: &Type) -> bool {
    match &ty.kind {
        TypeKind::Expanded(_, fields) => fields.iter().any(|field| holds_references(&field.ty)),
        _ if ty.is_model() => holds_references(&ty.key()) || holds_references(&ty.entry()),
        _ => ty.is_reference() || ty.fields().iter().any(holds_references),
    }
}

/// The value that an entity of type `formal` gets from `actual`. A reference keeps its own type.
pub(super) fn assigned<'l>(cx: &mut Lowering<'l>, actual: Value, formal: &Type) -> Attempt<'l> {
    let is_kept = (formal.is_reference() && !matches!(formal.kind, TypeKind::Key(_)))
        || *formal == Type::UNKNOWN;
    match () {
        _ if is_kept && actual.ty == Type::VOID => Ok(Value {
            ty: formal.marked(Attachment::Detachable),
            ..actual
        }),
        // An heir that narrows an argument sees the object under the narrower type.
        _ if is_kept && is_narrower(cx, formal, &actual.ty) => {
            cx.mixed_views.cross(&actual.ty, formal);
            Ok(Value {
                ty: formal.marked(actual.ty.attachment),
                ..actual
            })
        }
        _ if is_kept => Ok(actual),
        _ => {
            strings::check_key(cx, &actual, formal)?;
            let term = convert(cx, &actual, formal)?;
            Ok(from_term(cx, term, formal).valid_where(actual.is_valid))
        }
    }
}

/// A value that an entity of a reference type holds is kept under its own type. This gives it the entity's.
pub(super) fn as_declared<'l>(cx: &mut Lowering<'l>, value: Value, declared: &Type) -> Attempt<'l> {
    let is_widened = match value.ty.is_reference() {
        true => value.ty != Type::VOID && exactness::is_general(cx, declared),
        false => !value.ty.is_model(),
    };
    if !is_widened || declared.object().is_none() || !declared.is_reference() {
        return Ok(value);
    }
    let term = convert(cx, &value, declared)?;
    Ok(Value::new(term, declared.marked(value.ty.attachment)).valid_where(value.is_valid))
}

/// Whether items that are seen under the wider type would be without the invariant of their own.
fn loses_invariant(cx: &Lowering, own: &Type, wider: &Type) -> bool {
    is_narrower(cx, own, wider)
        && own
            .object()
            .zip(wider.object())
            .is_some_and(|(own, wider)| {
                !cx.library.is_root(wider.class)
                    && cx.library.invariant(own.class).count()
                        > cx.library.invariant(wider.class).count()
            })
}

fn is_narrower(cx: &Lowering, own: &Type, other: &Type) -> bool {
    own.object()
        .zip(other.object())
        .is_some_and(|(own, other)| {
            own.class != other.class && cx.library.table(own.class).conforms_to(other.class)
        })
}

/// The value as a term of the wanted type.
pub fn convert<'l>(cx: &mut Lowering<'l>, value: &Value, wanted: &Type) -> Attempt<'l, Term> {
    let (term, sort) = (value.term, sort_of(wanted));
    cx.mixed_views.cross(&value.ty, wanted);
    if value.ty.is_model()
        && wanted.is_model()
        && loses_invariant(cx, value.ty.item().plain(), wanted.item().plain())
    {
        cx.site.cover(term.is_empty());
    }
    Ok(match (&value.ty.kind, &wanted.kind) {
        (TypeKind::Void, _) if !term.sort().fits(sort) => {
            void_of(wanted).ok_or_else(|| cx.mismatch(&value.ty, &cx.library.type_name(wanted)))?
        }
        (_, TypeKind::Key(_)) if value.ty.is_reference() => super::keys::key_of(cx, value, wanted)?,
        _ if value.ty.is_reference() && sort.is_reference() => new_objects::identity(cx, value)?,
        (TypeKind::Seq(_), TypeKind::Key(_)) if term.sort() == sort => term,
        _ if are_represented_alike(&value.ty, wanted) && !sort.is_reference() => term,
        _ if is_optional(wanted) => {
            let (is_attached, inner) = (is_attached(cx, value), unwrapped(cx, value.clone()));
            let inner = convert(cx, &inner, &wanted.as_attached())?;
            is_attached.select(Term::tuple(&[Term::bool(true), inner]), zero(sort))
        }
        _ if sort.is_reference() => {
            if matches!(wanted.kind, TypeKind::Key(_)) {
                // Nothing keeps the keys of references apart from such a one.
                exactness::exact_only_where(cx, Construct::ObjectEquality, !value.is_valid);
            }
            cx.mixed_views.join(&value.ty, wanted, None);
            let inner = unwrapped(cx, value.clone());
            is_attached(cx, value).select(dynamic_types::boxed(cx, &inner)?, Term::void())
        }
        _ if is_optional(&value.ty) => {
            let inner = attached(cx, value.clone());
            convert(cx, &inner, wanted)?
        }
        (_, TypeKind::Basic(Basic::Real(_))) if term.sort() == Sort::Int => term.to_real(),
        (TypeKind::Object(object), TypeKind::Expanded(expanded, fields))
            if object.class == expanded.class =>
        {
            let time = value.state_at(cx.site.time);
            let read = |field: &crate::classes::Field| {
                let own = super::calls::call_feature(
                    cx,
                    Value {
                        provenance: Provenance::Copied(0, time),
                        ..value.clone()
                    },
                    field.query,
                    None,
                    Vec::new(),
                )?;
                convert(cx, &own, &field.ty)
            };
            Term::tuple(&fields.iter().map(read).collect::<Attempt<Vec<Term>>>()?)
        }
        (
            TypeKind::Expanded(_, fields),
            TypeKind::Tuple {
                fields: wanted_fields,
                labels,
            },
        ) => {
            let by_label = |(label, wanted): (&crate::syntax::ast::Name, &Type)| {
                let query = fields
                    .iter()
                    .find(|field| cx.library.feature(field.query).name == *label)
                    .ok_or("no such field")?
                    .query;
                let own = queries::read(cx, value, query, Time::Before)?;
                convert(cx, &own, wanted)
            };
            Term::tuple(
                &labels
                    .iter()
                    .zip(wanted_fields.iter())
                    .map(by_label)
                    .collect::<Attempt<Vec<Term>>>()?,
            )
        }
        (
            TypeKind::Tuple { fields: own, .. },
            TypeKind::Tuple {
                fields: wanted_fields,
                ..
            },
        ) if own.len() == wanted_fields.len() => {
            let own = fields(cx, value);
            Term::tuple(
                &own.iter()
                    .zip(wanted_fields.iter())
                    .map(|(field, wanted)| convert(cx, field, wanted))
                    .collect::<Attempt<Vec<Term>>>()?,
            )
        }
        _ if value.ty.is_model() && wanted.is_model() => converted_items(cx, value, wanted)?,
        _ => return Err(cx.mismatch(&value.ty, &cx.library.type_name(wanted))),
    })
}

/// A collection whose items have another form.
fn converted_items<'l>(cx: &mut Lowering<'l>, value: &Value, wanted: &Type) -> Attempt<'l, Term> {
    let collection = value.term;
    if collection.op() == Op::Empty {
        return Ok(Term::empty(sort_of(wanted)));
    }
    let keys = super::mml::keys(value);
    let has_same_keys = are_represented_alike(&value.ty.key(), &wanted.key());
    let entries = |cx: &mut Lowering<'l>| {
        each(cx, &keys, |cx, key| {
            let entry = from_term(
                cx,
                collection.at(key.key.unwrap_or(key.term)),
                &value.ty.entry(),
            );
            Ok(Value::new(
                convert(cx, &entry, &wanted.entry())?,
                wanted.entry(),
            ))
        })
    };
    match value.ty.collection().zip(wanted.collection()) {
        Some((Collection::Set, Collection::Set)) if !collection.may_be_infinite() => {
            Ok(each(cx, value, |cx, member| {
                Ok(Value::new(
                    convert(cx, &member, &wanted.key())?,
                    wanted.key(),
                ))
            })?
            .bind(Binder::Image))
        }
        Some((Collection::Sequence, Collection::Sequence)) => Ok(entries(cx)?.bind(Binder::SeqOf)),
        Some((Collection::Map, Collection::Map)) if has_same_keys => {
            Ok(entries(cx)?.bind(Binder::MapOf))
        }
        Some((own, Collection::Set)) if own != Collection::Set => convert(
            cx,
            &Value::new(collection.graph(), value.ty.graph()),
            wanted,
        ),
        _ => Err(cx.mismatch(&value.ty, &cx.library.type_name(wanted))),
    }
}

/// Both values as terms of one type.
pub(super) fn unify<'l>(
    cx: &mut Lowering<'l>,
    left: &Value,
    right: &Value,
) -> Attempt<'l, (Term, Term, Type)> {
    let generality = |value: &Value| match &value.ty.kind {
        TypeKind::Void => 0,
        _ if value.term.op() == Op::Empty => 1,
        TypeKind::Expanded(..) => 5,
        _ if value.ty.is_reference() => 4,
        TypeKind::Set(..) | TypeKind::Basic(Basic::Real(_)) => 3,
        _ => 2,
    };
    let is_keyed = |ty: &Type| ty.is_model() && matches!(ty.item().kind, TypeKind::Key(_));
    let takes_right = match generality(right).cmp(&generality(left)) {
        std::cmp::Ordering::Equal => {
            is_keyed(&right.ty) || cx.library.conforms(&left.ty, &right.ty) && !is_keyed(&left.ty)
        }
        order => order.is_gt(),
    };
    // An expanded value is boxed, unless the reference is the very object that `Current` is.
    let is_box = |value: &Value, other: &Value| {
        matches!(value.ty.kind, TypeKind::Expanded(..))
            && other.ty.is_reference()
            && other.term != cx.current.term
    };
    let takes_right = (takes_right || is_box(left, right)) && !is_box(right, left);
    let (chosen, other) = if takes_right {
        (&right.ty, &left.ty)
    } else {
        (&left.ty, &right.ty)
    };
    let ty = if is_optional(other) || *other == Type::VOID {
        chosen.marked(Attachment::Detachable)
    } else {
        chosen.clone()
    };
    Ok((convert(cx, left, &ty)?, convert(cx, right, &ty)?, ty))
}
