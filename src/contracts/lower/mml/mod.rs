//! The meaning of MML's operations, creation procedures and conversions.

mod by_pairs;
mod collections;
mod construction;
mod relations;
mod sequences;
mod with_agents;

pub(super) use construction::{collection_of, construct, converted, identity_relation, interval};

use super::expression::choice;
use super::knowledge::{add_axiom, add_new};
use super::representation::{convert, default_value, field, from_member, from_term, unify};
use super::site::guarded;
use super::value::Value;
use super::{Attempt, Lowering, bounds, equality, strings};
use crate::builtins::{Operation, Shape};
use crate::classes::{Collection, Type, TypeKind};
use crate::contracts::symbols;
use crate::logic::{Binder, Op, Term};

/// The positions, keys or distinct members.
pub(super) fn keys(collection: &Value) -> Value {
    match collection.ty.collection() {
        Some(Collection::Set) => collection.clone(),
        _ => Value::new(collection.term.domain(), collection.ty.key().set())
            .valid_where(collection.is_valid),
    }
}

/// The members, or the distinct entries.
fn items(collection: &Value) -> Term {
    match collection.ty.collection() {
        Some(Collection::Sequence | Collection::Map) => collection.term.range(),
        _ => keys(collection).term,
    }
}

fn finite<'l>(set: Term) -> Attempt<'l, Term> {
    match set.may_be_infinite() {
        true => Err("this operation is not supported on a set that may be infinite".into()),
        false => Ok(set),
    }
}

/// The entry of a sequence or map at a key that is in its domain.
pub(super) fn entry(cx: &mut Lowering, collection: &Value, key: Term) -> Value {
    let (term, ty) = (collection.term.at(key), collection.ty.entry());
    bounds::constrain_item(
        cx,
        collection.term,
        term,
        &ty,
        collection.is_valid & collection.term.domain().has(key),
    );
    from_term(cx, term, &ty).valid_where(collection.is_valid)
}

fn entry_at(cx: &mut Lowering, collection: &Value, key: Term) -> Value {
    cx.site.require(collection.term.domain().has(key));
    entry(cx, collection, key)
}

/// One fixed choice for each set value.
fn any_member<'l>(cx: &mut Lowering<'l>, set: Term, member: &Type) -> Attempt<'l> {
    chosen_member(cx, set, member, symbols::any_item)
}

fn chosen_member<'l>(
    cx: &mut Lowering<'l>,
    set: Term,
    member: &Type,
    choice: fn(Term) -> Term,
) -> Attempt<'l> {
    let has_one = !finite(set)?.is_empty();
    cx.site.require(has_one);
    let mut superset = set;
    while matches!(superset.op(), Op::Intersection | Op::Bind(Binder::Filter)) {
        superset = superset.argument(0);
    }
    if superset.op() == Op::Insert && superset.argument(0).op() == Op::Empty {
        return Ok(from_term(cx, superset.argument(1), member));
    }
    let chosen = choice(set);
    add_axiom(cx, has_one.implies(set.has(chosen)));
    bounds::constrain_item(cx, superset, chosen, member, has_one);
    Ok(from_member(cx, superset, chosen, member))
}

/// `any_item` or `extremum`, in a dialect where those of an empty set are the default value.
pub(super) fn choice_or_default<'l>(
    cx: &mut Lowering<'l>,
    choosing: Operation,
    target: &Value,
    arguments: &[Value],
) -> Attempt<'l> {
    let has_one = !finite(items(target))?.is_empty();
    let chosen = guarded(cx, has_one, |cx| operation(cx, choosing, target, arguments))?;
    if has_one.is_true() || cx.site.reached().conjuncts().contains(&has_one) {
        return Ok(chosen);
    }
    // A witness that needs the default looks impossible, as the call breaks a precondition.
    let is_natural = cx.site.reached().implies(has_one);
    if is_natural.is_ground() {
        add_new(&mut cx.knowledge.soft_constraints, is_natural);
        add_new(&mut cx.knowledge.without_fallbacks, is_natural);
    }
    let default = default_value(cx, &chosen.ty);
    choice(cx, has_one, chosen, default)
}

fn operands<'l>(
    cx: &mut Lowering<'l>,
    shapes: &[Shape],
    receiver: &Type,
    arguments: &[Value],
) -> Attempt<'l, Vec<Term>> {
    let operand = |(argument, shape): (&Value, &Shape)| {
        if *shape == Shape::Agent {
            Ok(argument.term)
        } else {
            strings::check_key(cx, argument, &shape.on(receiver))?;
            convert(cx, argument, &shape.on(receiver))
        }
    };
    arguments.iter().zip(shapes).map(operand).collect()
}

pub(super) fn operation<'l>(
    cx: &mut Lowering<'l>,
    operation: Operation,
    target: &Value,
    arguments: &[Value],
) -> Attempt<'l> {
    if !target.ty.is_model() && target.ty.fields().len() != 2 {
        return Err(cx.mismatch(&target.ty, "an MML value"));
    }
    match (operation, arguments) {
        (Operation::Equal | Operation::NotEqual, [other]) => {
            let (left, right, _) = unify(cx, target, other)?;
            return Ok(Value::boolean(
                left.equals(right)
                    .equals(Term::bool(operation == Operation::Equal)),
            ));
        }
        (Operation::Left, []) => return Ok(field(cx, target, 0)),
        (Operation::Right, []) => return Ok(field(cx, target, 1)),
        _ => {}
    }
    if operation
        .parameters()
        .iter()
        .any(|shape| *shape != Shape::Integer)
        && matches!(target.ty.item().kind, TypeKind::Expanded(..))
        && !matches!(operation, Operation::Item | Operation::Extended)
        && equality::redefines_is_equal(cx, &target.ty.item())
    {
        return Err(
            "this operation is not supported on expanded items whose class redefines `is_equal`"
                .into(),
        );
    }
    let (shapes, result) = (operation.parameters(), operation.result().on(&target.ty));
    let operands = operands(cx, shapes, &target.ty, arguments)?;
    if shapes.first() == Some(&Shape::Agent) {
        return with_agents::operation(
            cx,
            operation,
            target,
            &arguments[0],
            &operands[1..],
            result,
        );
    }
    if let Some(term) = by_pairs::operation(cx, operation, target, &operands) {
        return Ok(Value::new(term, result).valid_where(target.is_valid));
    }
    let (collection, item) = (target.term, target.ty.item());
    let term = match (operation, &operands[..]) {
        (Operation::Item, &[key]) => return Ok(entry_at(cx, target, key)),
        (Operation::First, []) => return Ok(entry_at(cx, target, Term::int(1))),
        (Operation::Last, []) => return Ok(entry_at(cx, target, collection.size())),
        (Operation::AnyItem, []) => return any_member(cx, items(target), &item),
        (Operation::Applied, &[left]) => {
            cx.site.require(relations::is_function(collection));
            return any_member(cx, collection.image_of(left), &result);
        }
        _ => match collections::operation(cx, operation, target, &operands)? {
            Some(term) => Some(term),
            None if target.ty.collection() == Some(Collection::Set) => {
                relations::operation(cx, operation, target, &operands)?
            }
            None => sequences::operation(cx, operation, target, &operands),
        },
    };
    let term = term.ok_or_else(|| {
        format!(
            "this operation is not supported on {}",
            cx.library.type_name(&target.ty)
        )
    })?;
    Ok(Value::new(term, result).valid_where(target.is_valid))
}
