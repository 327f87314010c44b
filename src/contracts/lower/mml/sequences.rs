//! The operations that only sequences and bit vectors have.

use super::collections::keeping;
use crate::builtins::Operation;
use crate::contracts::lower::Lowering;
use crate::contracts::lower::knowledge::add_axiom;
use crate::contracts::lower::value::Value;
use crate::contracts::symbols;
use crate::logic::Term;

/// The n-th of a set of positions, which must have that many.
pub(super) fn nth_position(cx: &mut Lowering, positions: Term, n: Term) -> Term {
    cx.site.require(match n.as_int() {
        Some(1) => !positions.is_empty(),
        _ => n.is_between(Term::int(1), positions.size()),
    });
    positions.nth(n)
}

pub(super) fn operation(
    cx: &mut Lowering,
    operation: Operation,
    target: &Value,
    operands: &[Term],
) -> Option<Term> {
    let sequence = target.term;
    let (one, positions) = (Term::int(1), sequence.domain());
    let positions_of = |x: Term| positions.filter(|i| sequence.at(i).equals(x));
    let or_zero = |places: Term, extreme: fn(Term) -> Term| {
        places.is_empty().select(Term::int(0), extreme(places))
    };
    let without = |i: Term| sequence.front(i - 1).union(sequence.tail(i + 1));
    let with = |i: Term, x: Term| sequence.front(i - 1).insert(x).union(sequence.tail(i));
    match (operation, operands) {
        (Operation::ButFirst | Operation::ButLast, []) => {
            cx.site.require(one.at_most(sequence.size()))
        }
        (Operation::RemovedAt, &[i]) | (Operation::InsertedBefore, &[_, i]) => {
            cx.site.require(positions.has(i))
        }
        (Operation::Subsequence, &[i, j]) => cx.site.require(positions.has(i) & positions.has(j)),
        (Operation::ExtendedAt, &[i, _]) | (Operation::ItemExtendedAt, &[_, i]) => {
            cx.site.require(i.is_between(one, sequence.size() + 1))
        }
        _ => {}
    }
    Some(match (operation, operands) {
        (Operation::IsDefined, &[i]) => positions.has(i),
        (Operation::IsNoLonger, &[other]) => sequence.size().at_most(other.size()),
        (Operation::NoDuplicates, []) => positions.for_all(|i| {
            positions.for_all(|j| sequence.at(i).equals(sequence.at(j)).implies(i.equals(j)))
        }),
        (Operation::FirstIndexOf, &[x]) => or_zero(positions_of(x), Term::minimum),
        (Operation::LastIndexOf, &[x]) => or_zero(positions_of(x), Term::maximum),
        (Operation::SomeIndexOf, &[x]) => {
            let index = symbols::some_index(sequence, x);
            add_axiom(
                cx,
                sequence.range().has(x).select(
                    positions.has(index) & sequence.at(index).equals(x),
                    !positions.has(index),
                ),
            );
            index
        }
        (Operation::IndexOfOccurrence, &[x, n]) => nth_position(cx, positions_of(x), n),
        (Operation::Front, &[upper]) => sequence.front(upper),
        (Operation::Tail, &[lower]) => sequence.tail(lower),
        (Operation::FirstPosition, []) => one,
        (Operation::Interval | Operation::Subsequence, &[lower, upper]) => {
            sequence.slice(lower, upper)
        }
        (Operation::ButFirst | Operation::ButAnyFirst, []) => sequence.tail(Term::int(2)),
        (Operation::ButLast | Operation::ButAnyLast, []) => sequence.front(sequence.size() - 1),
        (Operation::Prepended, &[x]) => Term::empty(sequence.sort()).insert(x).union(sequence),
        (Operation::RemovedAt | Operation::RemovedBit, &[i]) => without(i),
        (Operation::ExtendedAt | Operation::ExtendedByBit, &[i, x])
        | (Operation::ItemExtendedAt | Operation::InsertedBefore, &[x, i]) => with(i, x),
        (Operation::Reversed, []) => sequence
            .size()
            .sequence_of(|i| sequence.at(sequence.size() + 1 - i)),
        (Operation::Subtracted, &[unwanted]) => keeping(target, |i| !unwanted.has(sequence.at(i))),
        _ => return None,
    })
}
