//! The operations that apply an agent to each item.

use super::sequences::nth_position;
use super::{any_member, chosen_member, entry, finite, keys};
use crate::builtins::Operation;
use crate::classes::{Collection, Type, TypeKind};
use crate::contracts::Construct;
use crate::contracts::lower::agents::{apply, open_count};
use crate::contracts::lower::iteration::{Lambda, each, until_decided};
use crate::contracts::lower::representation::convert;
use crate::contracts::lower::value::Value;
use crate::contracts::lower::{Attempt, Lowering, exactness};
use crate::contracts::symbols;
use crate::logic::{Binder, Sort, Term};

fn test<'l>(cx: &mut Lowering<'l>, predicate: &Value, arguments: &[Value]) -> Attempt<'l> {
    let value = apply(cx, predicate, arguments)?;
    convert(cx, &value, &Type::BOOLEAN).map(Value::boolean)
}

/// Lowers `body` for an arbitrary item, which it gets after its key if the collection has both.
fn each_item<'l>(
    cx: &mut Lowering<'l>,
    target: &Value,
    body: impl FnOnce(&mut Lowering<'l>, &[Value]) -> Attempt<'l>,
) -> Attempt<'l, Lambda> {
    each(cx, &keys(target), |cx, key| match target.ty.collection() {
        Some(Collection::Sequence | Collection::Map) => {
            let entry = entry(cx, target, key.key.unwrap_or(key.term));
            body(cx, &[key, entry])
        }
        _ => body(cx, &[key]),
    })
}

/// A predicate of two arguments takes the key first.
pub(super) fn test_each<'l>(
    cx: &mut Lowering<'l>,
    target: &Value,
    predicate: &Value,
) -> Attempt<'l, Lambda> {
    let takes_key = open_count(cx, predicate)? == 2;
    each_item(cx, target, |cx, operands| {
        test(
            cx,
            predicate,
            &operands[if takes_key { 0 } else { operands.len() - 1 }..],
        )
    })
}

fn for_each_pair<'l>(
    cx: &mut Lowering<'l>,
    target: &Value,
    predicate: &Value,
    mut seen: impl FnMut(Term, Term, Term),
) -> Attempt<'l, Lambda> {
    each_item(cx, target, |cx, first| {
        let with_all = each_item(cx, target, |cx, second| {
            let pair = [
                first[first.len() - 1].clone(),
                second[second.len() - 1].clone(),
            ];
            let holds = test(cx, predicate, &pair)?;
            seen(pair[0].term, pair[1].term, holds.term);
            Ok(holds)
        })?;
        Ok(Value::boolean(with_all.bind(Binder::ForAll)))
    })
}

/// A member that is in the given order with every member.
fn extremum<'l>(cx: &mut Lowering<'l>, set: &Value, order: &Value) -> Attempt<'l> {
    let mut natural = None;
    let is_extreme = for_each_pair(cx, set, order, |x, y, holds| {
        if x.sort() == Sort::Int && holds == x.at_most(y) {
            natural = Some(set.term.minimum());
        } else if x.sort() == Sort::Int && holds == y.at_most(x) {
            natural = Some(set.term.maximum());
        }
    })?;
    cx.site.require(!finite(set.term)?.is_empty());
    match natural {
        Some(extreme) => Ok(Value::new(extreme, set.ty.key())),
        None => chosen_member(
            cx,
            is_extreme.bind(Binder::Filter),
            &set.ty.key(),
            symbols::tie_break,
        ),
    }
}

fn mapped<'l>(cx: &mut Lowering<'l>, target: &Value, function: &Value) -> Attempt<'l> {
    let TypeKind::Routine {
        result: Some(image),
        ..
    } = &function.ty.kind
    else {
        return Err("a procedure has no value".into());
    };
    let is_keyed = matches!(target.ty.item().kind, TypeKind::Key(_));
    let image = if is_keyed {
        (**image).clone().up_to_equality()
    } else {
        (**image).clone()
    };
    finite(target.term)?;
    let images = each_item(cx, target, |cx, operands| {
        let value = apply(cx, function, &operands[operands.len() - 1..])?;
        Ok(Value::new(convert(cx, &value, &image)?, image.clone()))
    })?;
    Ok(match target.ty.collection() {
        Some(Collection::Sequence) => Value::new(images.bind(Binder::SeqOf), image.seq()),
        _ => {
            // Some libraries' `mapped` fails where two members have one image.
            let images = images.bind(Binder::Image);
            exactness::exact_only_where(
                cx,
                Construct::MappedSet,
                images.size().equals(target.term.size()),
            );
            Value::new(images, image.set())
        }
    })
}

pub(super) fn operation<'l>(
    cx: &mut Lowering<'l>,
    operation: Operation,
    target: &Value,
    agent: &Value,
    others: &[Term],
    result: Type,
) -> Attempt<'l> {
    match operation {
        Operation::Extremum => return extremum(cx, target, agent),
        Operation::Mapped => return mapped(cx, target, agent),
        Operation::ForAllPairs => {
            return Ok(Value::boolean(
                for_each_pair(cx, target, agent, |_, _, _| {})?.bind(Binder::ForAll),
            ));
        }
        Operation::ForAll | Operation::Exists
            if target.ty.collection() == Some(Collection::Sequence) =>
        {
            let takes_key = open_count(cx, agent)? == 2;
            let holds = until_decided(
                cx,
                &keys(target),
                operation == Operation::ForAll,
                true,
                &Term::less_than,
                |cx, index| {
                    let operands = [index.clone(), entry(cx, target, index.term)];
                    test(cx, agent, &operands[usize::from(!takes_key)..])
                },
            )?;
            return Ok(Value::boolean(holds));
        }
        _ => {}
    }
    let holds = test_each(cx, target, agent)?;
    let chosen = || holds.bind(Binder::Filter);
    let term = match (operation, others) {
        (Operation::ForAll, []) => holds.bind(Binder::ForAll),
        (Operation::Exists, []) => holds.exists(),
        (Operation::HoldCount, []) if target.ty.collection() == Some(Collection::Bag) => {
            target.term.restrict(chosen()).size()
        }
        (Operation::HoldCount, []) => finite(chosen())?.size(),
        (Operation::ItemWhere, []) => return any_member(cx, chosen(), &result),
        (Operation::IndexWhere, &[n]) => nth_position(cx, chosen(), n),
        _ => chosen(),
    };
    Ok(Value::new(term, result))
}
