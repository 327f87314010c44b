//! The primitives of numbers and characters. Arithmetic is mathematical.

use super::representation::unify;
use super::value::Value;
use super::{Attempt, Lowering, bits, equality};
use crate::builtins::{Arithmetic, Comparison, Intrinsic};
use crate::classes::{Basic, Type};
use crate::logic::{Sort, Term};

const MAX_EXPONENT: i128 = 64;

fn as_real(number: Term) -> Term {
    if number.sort() == Sort::Int {
        number.to_real()
    } else {
        number
    }
}

/// `ty` is the declared type of the result, which for `like Current` may be a shared ancestor's.
pub(super) fn primitive<'l>(
    cx: &mut Lowering<'l>,
    intrinsic: Intrinsic,
    target: &Value,
    arguments: &[Value],
    ty: Type,
) -> Attempt<'l> {
    let ty = if ty.basic().is_some() {
        ty
    } else {
        target.ty.clone()
    };
    if let (Intrinsic::Comparison(Comparison::Equal), [other]) = (intrinsic, arguments) {
        return equality::built_in_is_equal(cx, target, other).map(Value::boolean);
    }
    if let Some(operand) = arguments
        .iter()
        .chain([target])
        .find(|operand| operand.ty.basic().is_none())
    {
        return Err(cx.mismatch(&operand.ty, "a number"));
    }
    let is_real = matches!(ty.basic(), Some(Basic::Real(_)));
    Ok(match (intrinsic, arguments) {
        (Intrinsic::SameValue, []) => Value::new(
            if is_real {
                as_real(target.term)
            } else {
                target.term
            },
            ty,
        ),
        (Intrinsic::Wrapped, []) if target.term.sort() == Sort::Int => {
            Value::new(bits::wrapped(target.term, &ty), ty)
        }
        (Intrinsic::Negate, []) => target.with(-target.term),
        (Intrinsic::Bitwise(operation), _) if target.term.sort() == Sort::Int => {
            bits::operation(cx, operation, target, arguments)?
        }
        (Intrinsic::Arithmetic(Arithmetic::Power), [exponent]) => {
            Value::new(power(cx, target.term, exponent.term)?, Type::REAL)
        }
        (Intrinsic::Comparison(comparison), [other]) => {
            let (left, right, _) = unify(cx, target, other)?;
            let (left, right) = if left.sort() == Sort::Bool {
                (left.indicator(), right.indicator())
            } else {
                (left, right)
            };
            Value::boolean(match comparison {
                Comparison::Less => left.less_than(right),
                Comparison::AtMost => left.at_most(right),
                Comparison::Greater => right.less_than(left),
                Comparison::AtLeast => right.at_most(left),
                Comparison::Equal => left.equals(right),
            })
        }
        (Intrinsic::Arithmetic(operation), [other]) => {
            let (left, right, common) = unify(cx, target, other)?;
            let ty = match () {
                _ if operation == Arithmetic::Divide && !is_real => Type::REAL,
                _ if left.sort() == Sort::Real && !is_real => common,
                _ => ty,
            };
            Value::new(calculate(cx, operation, left, right)?, ty)
        }
        _ => {
            return Err(format!(
                "this operation is not supported on {}",
                cx.library.type_name(&target.ty)
            )
            .into());
        }
    })
}

fn calculate<'l>(
    cx: &mut Lowering<'l>,
    operation: Arithmetic,
    left: Term,
    right: Term,
) -> Attempt<'l, Term> {
    let is_integer = left.sort() == Sort::Int;
    if matches!(
        operation,
        Arithmetic::Divide | Arithmetic::Quotient | Arithmetic::Remainder
    ) {
        cx.site.require(!right.equals(if is_integer {
            Term::int(0)
        } else {
            Term::int(0).to_real()
        }));
    }
    Ok(match operation {
        Arithmetic::Plus => left + right,
        Arithmetic::Minus => left - right,
        Arithmetic::Times => left * right,
        Arithmetic::Divide => as_real(left) / as_real(right),
        Arithmetic::Quotient if is_integer => left / right,
        Arithmetic::Remainder if is_integer => left.modulo(right),
        Arithmetic::Min => left.least(right),
        Arithmetic::Max => left.greatest(right),
        _ => return Err("this operation is not supported on reals".into()),
    })
}

fn power<'l>(cx: &mut Lowering<'l>, base: Term, exponent: Term) -> Attempt<'l, Term> {
    let whole = if exponent.op() == crate::logic::Op::ToReal {
        exponent.argument(0)
    } else {
        exponent
    };
    let exponent = whole
        .as_int()
        .filter(|exponent| exponent.abs() <= MAX_EXPONENT)
        .ok_or("`^` is supported only with a small whole constant as its exponent")?;
    let one = if base.sort() == Sort::Int {
        Term::int(1)
    } else {
        Term::int(1).to_real()
    };
    let product = as_real((0..exponent.abs()).fold(one, |product, _| product * base));
    if exponent >= 0 {
        Ok(product)
    } else {
        calculate(cx, Arithmetic::Divide, Term::int(1).to_real(), product)
    }
}
