//! The operations that take a map for its pairs, or that set a bag's multiplicities.

use super::collections::keeping;
use super::relations::is_function;
use crate::builtins::Operation::{self, *};
use crate::classes::Collection;
use crate::contracts::lower::Lowering;
use crate::contracts::lower::value::Value;
use crate::logic::Term;

fn maps_to(map: Term, key: Term, entry: Term) -> Term {
    map.domain().has(key) & map.at(key).equals(entry)
}

fn on_map(
    cx: &mut Lowering,
    operation: Operation,
    target: &Value,
    operands: &[Term],
) -> Option<Term> {
    let (map, keys) = (target.term, target.term.domain());
    Some(match (operation, operands) {
        (Pairs, []) => map.graph(),
        (HasPair, &[pair]) => maps_to(map, pair.field(0), pair.field(1)),
        (WithNewPair | OverriddenByPair, &[pair]) => {
            if operation == WithNewPair {
                cx.site.require(!keys.has(pair.field(0)));
            }
            map.update(pair.field(0), pair.field(1))
        }
        (WithoutPair, &[pair]) => {
            maps_to(map, pair.field(0), pair.field(1)).select(map.remove(pair.field(0)), map)
        }
        (DisjointUnion, &[other]) => {
            cx.site
                .require(keys.intersection(other.domain()).is_empty());
            map.union(other)
        }
        (IsSubmap, &[other]) => keys.for_all(|key| maps_to(other, key, map.at(key))),
        (CommonPairs, &[other]) => keeping(target, |key| maps_to(other, key, map.at(key))),
        (OtherPairs, &[other]) => keeping(target, |key| !maps_to(other, key, map.at(key))),
        (IsInjection, []) => {
            keys.for_all(|a| keys.for_all(|b| map.at(a).equals(map.at(b)).implies(a.equals(b))))
        }
        (LeftIs, &[key]) => map.restrict(key.singleton()),
        (RightIn, &[chosen]) => keeping(target, |key| chosen.has(map.at(key))),
        (RightNotIn, &[chosen]) => keeping(target, |key| !chosen.has(map.at(key))),
        (RightIs, &[entry]) => keeping(target, |key| map.at(key).equals(entry)),
        (RightIsNot, &[entry]) => keeping(target, |key| !map.at(key).equals(entry)),
        _ => return None,
    })
}

fn on_relation(operation: Operation, relation: Term, operands: &[Term]) -> Option<Term> {
    Some(match (operation, operands) {
        (IsInjection, []) => is_function(relation) & is_function(relation.inverse()),
        (OverriddenByPair, &[new]) => relation
            .filter(|pair| !pair.field(0).equals(new.field(0)))
            .insert(new),
        (Overridden, &[other]) => {
            let lefts = other.image(|pair| pair.field(0));
            relation
                .filter(|pair| !lefts.has(pair.field(0)))
                .union(other)
        }
        _ => return None,
    })
}

fn on_bag(cx: &mut Lowering, operation: Operation, bag: Term, operands: &[Term]) -> Option<Term> {
    let one = Term::int(1);
    let (member, count, is_defined) = match (operation, operands) {
        (IncludedDifference, &[other]) => {
            cx.site.require(other.is_subset_of(bag));
            return Some(bag.difference(other));
        }
        (WithMultiplicity, &[count, x]) => (x, count, one.at_most(count)),
        (Raised, &[x, more]) => (x, bag.at(x) + more, one.at_most(bag.at(x) + more)),
        (Lowered, &[x, fewer]) => (
            x,
            bag.at(x) - fewer,
            one.at_most(bag.at(x)) & fewer.at_most(bag.at(x)),
        ),
        _ => return None,
    };
    cx.site.require(is_defined);
    Some(
        bag.restrict(bag.domain().remove(member))
            .union(member.repeated(count)),
    )
}

pub(super) fn operation(
    cx: &mut Lowering,
    operation: Operation,
    target: &Value,
    operands: &[Term],
) -> Option<Term> {
    match target.ty.collection()? {
        Collection::Map => on_map(cx, operation, target, operands),
        Collection::Set => on_relation(operation, target.term, operands),
        Collection::Bag => on_bag(cx, operation, target.term, operands),
        Collection::Sequence => None,
    }
}
