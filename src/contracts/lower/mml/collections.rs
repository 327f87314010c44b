//! What sets, bags and maps do, and what sequences share with them.

use super::{finite, items, keys};
use crate::builtins::Operation;
use crate::classes::{Collection, Type, TypeKind};
use crate::contracts::lower::value::Value;
use crate::contracts::lower::{Attempt, Lowering};
use crate::contracts::sorts::void_of;
use crate::logic::{Binder, Term};

/// A count that must not be negative.
pub(super) fn natural(cx: &mut Lowering, number: Term) -> Term {
    cx.site.require(Term::int(0).at_most(number));
    number
}

/// The items at the keys that `is_kept` accepts.
pub(super) fn keeping(target: &Value, is_kept: impl FnOnce(Term) -> Term) -> Term {
    let kept = keys(target).term.filter(is_kept);
    match target.ty.collection() {
        Some(Collection::Sequence) => target.term.subsequence(kept),
        _ => target.term.restrict(kept),
    }
}

pub(super) fn operation<'l>(
    cx: &mut Lowering<'l>,
    operation: Operation,
    target: &Value,
    operands: &[Term],
) -> Attempt<'l, Option<Term>> {
    let (own, kind) = (target.term, target.ty.collection());
    let (is_set, is_bag, is_sequence) = (
        kind == Some(Collection::Set),
        kind == Some(Collection::Bag),
        kind == Some(Collection::Sequence),
    );
    let domain = || keys(target).term;
    let is_proper = |part: Term, whole: Term| part.is_subset_of(whole) & !part.equals(whole);
    Ok(Some(match (operation, operands) {
        (Operation::Itself | Operation::DeepCopy, []) => own,
        (Operation::Emptied, []) => Term::empty(own.sort()),
        (Operation::IsEmpty, []) => own.is_empty(),
        (Operation::Count, []) => finite(own)?.size(),
        (Operation::IsValid, []) => Term::bool(true),
        (Operation::Has, &[x]) => items(target).has(x),
        (Operation::Occurrences, &[x]) => {
            if is_bag {
                own.at(x)
            } else {
                own.to_bag().at(x)
            }
        }
        (Operation::Domain, []) => domain(),
        (Operation::Range, []) => own.range(),
        (Operation::ToBag, []) => finite(own)?.to_bag(),
        (Operation::Inverse, []) => {
            if is_set {
                own.inverse()
            } else {
                own.graph().inverse()
            }
        }
        (Operation::NonVoid, []) => {
            let is_attached = |x: Term| {
                void_of(&target.ty.item()).map_or(Term::bool(true), |void| !x.equals(void))
            };
            domain().for_all(|key| is_attached(if is_set { key } else { own.at(key) }))
        }
        (Operation::Extended, &[x]) => own.insert(x),
        (Operation::Removed, &[key]) => own.remove(key),
        (Operation::RemovedPresent, &[key]) => {
            cx.site.require(domain().has(key));
            own.remove(key)
        }
        (Operation::Union, &[other]) => own.union(other),
        (Operation::Intersection, &[other]) => own.intersection(other),
        (Operation::Difference, &[other]) => own.difference(other),
        (Operation::SymmetricDifference, &[other]) => {
            own.difference(other).union(other.difference(own))
        }
        (Operation::IsIncluded, &[other]) => own.is_subset_of(other),
        (Operation::Includes, &[other]) => other.is_subset_of(own),
        (Operation::IsProperlyIncluded, &[other]) => is_proper(own, other),
        (Operation::ProperlyIncludes, &[other]) => is_proper(other, own),
        (Operation::IsDisjoint, &[other]) => domain()
            .intersection(if is_set { other } else { other.domain() })
            .is_empty(),
        (Operation::Restricted, &[kept]) if is_sequence => keeping(target, |i| kept.has(i)),
        (Operation::Restricted, &[kept]) => own.restrict(kept),
        (Operation::Excluded, &[unwanted]) if is_sequence => keeping(target, |i| !unwanted.has(i)),
        (Operation::Excluded, &[unwanted]) => own.restrict(domain().difference(unwanted)),
        (Operation::RemovedAll, &[x]) if is_sequence => keeping(target, |i| !own.at(i).equals(x)),
        (Operation::RemovedAll, &[x]) => own.restrict(domain().remove(x)),
        (Operation::IsConstant | Operation::HasMultiplicity, &[x]) => {
            domain().for_all(|key| own.at(key).equals(x))
        }
        (Operation::ExtendedMultiple, &[x, count]) => own.union(x.repeated(natural(cx, count))),
        (Operation::RemovedMultiple, &[x, count]) => own.difference(x.repeated(natural(cx, count))),
        (Operation::Updated, &[key, entry]) => own.update(key, entry),
        (Operation::ReplacedAt | Operation::ExtendedByKey, &[key, entry])
        | (Operation::ItemReplacedAt, &[entry, key]) => {
            cx.site.require(
                domain()
                    .has(key)
                    .equals(Term::bool(operation != Operation::ExtendedByKey)),
            );
            own.update(key, entry)
        }
        (Operation::MapImage | Operation::TotalImage, &[chosen]) => {
            cx.site.require(
                Term::bool(operation == Operation::MapImage) | chosen.is_subset_of(domain()),
            );
            own.restrict(chosen).range()
        }
        (Operation::SequenceImage, &[chosen]) => {
            cx.site.require(chosen.range().is_subset_of(domain()));
            chosen.size().sequence_of(|i| own.at(chosen.at(i)))
        }
        (Operation::PartialSequenceImage, &[chosen]) => {
            let present =
                chosen.subsequence(chosen.domain().filter(|i| domain().has(chosen.at(i))));
            present.size().sequence_of(|i| own.at(present.at(i)))
        }
        (Operation::ToMap, []) => domain().bind(Binder::MapOf, |i| own.at(i)),
        (Operation::IsIntegerSet, [])
            if !matches!(target.ty.key().kind, TypeKind::Formal { .. }) =>
        {
            Term::bool(target.ty.key() == Type::INTEGER)
        }
        _ if is_set => return set_operation(cx, operation, own, operands),
        _ => return Ok(None),
    }))
}

fn set_operation<'l>(
    cx: &mut Lowering<'l>,
    operation: Operation,
    set: Term,
    operands: &[Term],
) -> Attempt<'l, Option<Term>> {
    Ok(Some(match (operation, operands) {
        (Operation::IsFinite, []) => finite(set).map(|_| Term::bool(true))?,

        (Operation::Identity, []) => finite(set)?.image(|x| Term::tuple(&[x, x])),
        (Operation::Lower | Operation::Upper, []) => {
            cx.site.require(!finite(set)?.is_empty());
            if operation == Operation::Lower {
                set.minimum()
            } else {
                set.maximum()
            }
        }
        (Operation::LowerOrOne, []) => finite(set)?.is_empty().select(Term::int(1), set.minimum()),
        (Operation::UpperOrZero, []) => finite(set)?.is_empty().select(Term::int(0), set.maximum()),
        (Operation::IsInterval, []) => {
            finite(set)?.is_empty() | set.minimum().interval_to(set.maximum()).is_subset_of(set)
        }
        (Operation::Hull, &[other]) => {
            let both = finite(set.union(other))?;
            both.is_empty()
                .select(both, both.minimum().interval_to(both.maximum()))
        }
        _ => return Ok(None),
    }))
}
