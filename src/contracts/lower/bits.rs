//! Bit operations and wrapping, on mathematical integers in two's complement.

use super::knowledge::add_axiom_on_demand;
use super::value::Value;
use super::{Attempt, Lowering};
use crate::builtins::Bitwise;
use crate::classes::{Basic, Type};
use crate::contracts::symbols;
use crate::logic::Term;

/// Where neither operand is a constant, a witness keeps to numbers of this many bits.
const WITNESS_BITS: u32 = 3;

/// The number that the lowest bits make.
fn low_bits(number: Term, count: u32) -> Term {
    let modulus = Term::int(1 << count);
    let remainder = number.modulo(modulus);
    if count == 0 {
        Term::int(0)
    } else {
        remainder
            .less_than(Term::int(0))
            .select(remainder + modulus, remainder)
    }
}

fn shifted_right(number: Term, count: u32) -> Term {
    (number - low_bits(number, count)) / Term::int(1 << count)
}

/// The value of the type that has the same lowest bits.
pub(super) fn wrapped(number: Term, ty: &Type) -> Term {
    let Some((least, greatest)) = ty.basic().and_then(Basic::limits) else {
        return number;
    };
    let fits = number.is_between(Term::int(least), Term::int(greatest));
    fits.select(
        number,
        low_bits(number - least, (greatest - least + 1).ilog2()) + least,
    )
}

fn masked(number: Term, mask: i128) -> Term {
    if mask < 0 {
        return number - masked(number, !mask);
    }
    let (mut rest, mut runs) = (mask, Vec::new());
    while rest != 0 {
        let first = rest.trailing_zeros();
        let end = first + (rest >> first).trailing_ones();
        runs.push(low_bits(number, end) - low_bits(number, first));
        rest = rest >> end << end;
    }
    Term::sum(runs)
}

fn and(cx: &mut Lowering, left: Term, right: Term) -> Term {
    match (left.as_int(), right.as_int()) {
        (Some(left), Some(right)) => return Term::int(left & right),
        (Some(mask), _) => return masked(right, mask),
        (_, Some(mask)) => return masked(left, mask),
        _ if left == right => return left,
        _ => {}
    }
    let (least, greatest, zero) = (left.least(right), left.greatest(right), Term::int(0));
    let both = symbols::bit_and(least, greatest);
    let limits = zero.at_most(least).select(
        both.is_between(zero, least),
        zero.at_most(greatest).select(
            both.is_between(zero, greatest),
            both.is_between(least + greatest + 1, least),
        ),
    );
    let special = least.equals(greatest).implies(both.equals(least))
        & least.equals(Term::int(-1)).implies(both.equals(greatest));
    add_axiom_on_demand(cx, both, limits & special);
    let values = 0..1_i128 << WITNESS_BITS;
    let exact =
        values.map(|mask| least.equals(Term::int(mask)) & both.equals(masked(greatest, mask)));
    cx.site.cover(Term::any(exact));
    both
}

pub(super) fn operation<'l>(
    cx: &mut Lowering<'l>,
    operation: Bitwise,
    target: &Value,
    arguments: &[Value],
) -> Attempt<'l> {
    let (least, greatest) = target
        .ty
        .basic()
        .and_then(Basic::limits)
        .ok_or("a bit operation needs an integer")?;
    let (number, width) = (target.term, (greatest - least + 1).ilog2());
    let other = arguments.first().map_or(number, |other| other.term);
    let shift =
        |by: &dyn Fn(u32) -> Term| match other.as_int().and_then(|count| u32::try_from(count).ok())
        {
            Some(count) => by(count.min(width)),
            None => (0..width).rfold(by(width), |otherwise, count| {
                other
                    .equals(Term::int(count.into()))
                    .select(by(count), otherwise)
            }),
        };
    if matches!(operation, Bitwise::ShiftLeft | Bitwise::ShiftRight) {
        cx.site
            .require(other.is_between(Term::int(0), Term::int(width.into())));
    }
    Ok(target.with(match operation {
        Bitwise::And => and(cx, number, other),
        Bitwise::Or => number + other - and(cx, number, other),
        Bitwise::Xor => number + other - Term::int(2) * and(cx, number, other),
        Bitwise::Not => Term::int(least + greatest) - number,
        Bitwise::ShiftLeft => wrapped(shift(&|count| number * Term::int(1 << count)), &target.ty),
        Bitwise::ShiftRight => shift(&|count| shifted_right(number, count)),
    }))
}
