//! MML's creation procedures, and the conversions to its classes.

use super::collections::natural;
use super::operands;
use super::with_agents::test_each;
use crate::builtins::Constructor;
use crate::classes::{SetNature, Type, TypeKind};
use crate::contracts::lower::expression::{expression, expressions};
use crate::contracts::lower::representation::{attached, convert, fields};
use crate::contracts::lower::value::{Env, Value};
use crate::contracts::lower::{Attempt, Lowering};
use crate::contracts::sorts::sort_of;
use crate::logic::{Binder, Sort, Term};
use crate::typed::{Conversion, Expr, ExprKind};

pub fn identity_relation(ty: &Type) -> Term {
    Term::universe(sort_of(&ty.key())).filter(|pair| pair.field(0).equals(pair.field(1)))
}

pub fn collection_of<'l>(cx: &mut Lowering<'l>, items: &[Value], ty: Type) -> Attempt<'l> {
    let mut collection = Term::empty(sort_of(&ty));
    for item in items {
        collection = collection.insert(convert(cx, item, &ty.item())?);
    }
    Ok(Value::new(collection, ty))
}

/// The binary digits of a number, least significant first.
fn digits<'l>(number: Term) -> Attempt<'l, Term> {
    let number = number
        .as_int()
        .filter(|number| *number >= 0)
        .ok_or("a bit vector needs a constant")?;
    let digits = (0..i128::BITS - number.leading_zeros()).map(|i| Term::bool(number >> i & 1 == 1));
    Ok(digits.fold(Term::empty(Sort::Bool.seq()), Term::insert))
}

pub fn construct<'l>(
    cx: &mut Lowering<'l>,
    constructor: Constructor,
    ty: Type,
    arguments: &[Value],
) -> Attempt<'l> {
    let operands = operands(cx, constructor.parameters(), &ty, arguments)?;
    let empty = || Term::empty(sort_of(&ty));
    let term = match (constructor, &operands[..]) {
        (Constructor::Empty, []) if matches!(ty.kind, TypeKind::Set(_, SetNature::Identity)) => {
            identity_relation(&ty)
        }
        (Constructor::Singleton, &[x]) => empty().insert(x),
        (Constructor::OnePair, _) => empty().insert(Term::tuple(&operands)),
        (Constructor::OneEntry, &[key, entry]) => empty().update(key, entry),
        (Constructor::Between, &[lower, upper]) => lower.interval_to(upper),
        (Constructor::Within, &[bounds]) => bounds.field(0).interval_to(bounds.field(1)),
        (Constructor::SuchThat, [_]) => {
            let universe = Value::new(Term::universe(sort_of(&ty.key())), ty.clone());
            let holds = test_each(cx, &universe, &arguments[0])?;
            // The real set applies its agent only to the values that it is asked about.
            if !holds.is_total() {
                return Err("a set is not supported if its agent may be undefined".into());
            }
            holds.bind(Binder::Filter)
        }
        (Constructor::Repeated, &[x, count]) if matches!(ty.kind, TypeKind::Bag(_)) => {
            x.repeated(natural(cx, count))
        }
        (Constructor::Repeated, &[x, count]) => natural(cx, count).sequence_of(|_| x),
        (Constructor::Digits, &[number]) => digits(number)?,
        (Constructor::PaddedDigits, _) => {
            return Err("a bit vector with a given count is not supported".into());
        }
        (Constructor::Pair, _) => Term::tuple(&operands),
        (Constructor::FromTuple, &[sides]) => sides,
        (Constructor::FromItems | Constructor::FromPairs, &[items]) => match ty.kind {
            TypeKind::Seq(_) => items,
            TypeKind::Set(..) => items.range(),
            TypeKind::Bag(_) => items.to_bag(),
            _ => return Err("a function made from an array is not supported".into()),
        },
        _ => empty(),
    };
    Ok(Value::new(term, ty))
}

/// `a |..| b` as a set.
pub fn interval<'l>(cx: &mut Lowering<'l>, interval: &'l Expr, env: &mut Env<'l>) -> Attempt<'l> {
    let bounds = interval
        .children()
        .into_iter()
        .map(|bound| expression(cx, bound, env))
        .collect::<Attempt<Vec<Value>>>()?;
    let is_valid = Term::all(bounds.iter().map(|bound| bound.is_valid));
    Ok(construct(cx, Constructor::Between, Type::INTEGER.set(), &bounds)?.valid_where(is_valid))
}

pub fn converted<'l>(
    cx: &mut Lowering<'l>,
    conversion: Conversion,
    operand: &'l Expr,
    ty: Type,
    env: &mut Env<'l>,
) -> Attempt<'l> {
    match (conversion, &operand.kind) {
        (Conversion::Listed, ExprKind::Array(items) | ExprKind::Tuple(items)) => {
            let items = expressions(cx, items, env)?;
            return collection_of(cx, &items, ty);
        }
        (Conversion::Interval, ExprKind::Call(_)) if operand.ty.fields().is_empty() => {
            return interval(cx, operand, env);
        }
        _ => {}
    }
    let value = expression(cx, operand, env)?;
    let constructor = match conversion {
        Conversion::Singleton => Constructor::Singleton,
        Conversion::Interval => Constructor::Within,
        Conversion::Digits => Constructor::Digits,
        Conversion::Comprehension => Constructor::SuchThat,
        Conversion::Listed if value.ty.object().is_some() => {
            return Err("only a manifest array is supported as the items of a model".into());
        }
        Conversion::Listed => {
            let tuple = attached(cx, value);
            let items = fields(cx, &tuple);
            return collection_of(cx, &items, ty);
        }
        _ => {
            return Ok(Value::new(value.term.graph(), value.ty.graph()).valid_where(value.is_valid));
        }
    };
    construct(cx, constructor, ty, &[value])
}
