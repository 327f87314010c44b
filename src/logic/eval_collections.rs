//! The evaluator's operations on tuples and collections.

use std::collections::BTreeMap;

use super::eval::{CannotEvaluate, Evaluation, Operands};
use super::{Op, Sort, Value};
use Value::{Bag, Bool, Int, Map, Seq, Set, Tuple};

const MAX_INTERVAL: i128 = 100_000;

fn tally(items: impl IntoIterator<Item = Value>) -> Value {
    let mut counts = BTreeMap::new();
    items
        .into_iter()
        .for_each(|item| *counts.entry(item).or_insert(0) += 1);
    Bag(counts.into())
}

fn combine_counts(
    left: &BTreeMap<Value, i128>,
    right: &BTreeMap<Value, i128>,
    combine: fn(i128, i128) -> i128,
) -> Value {
    let count = |bag: &BTreeMap<Value, i128>, member| bag.get(member).copied().unwrap_or(0);
    let members = left.keys().chain(right.keys());
    let counts = members.map(|x| (x.clone(), combine(count(left, x), count(right, x))));
    Bag(counts.filter(|(_, count)| *count > 0).collect())
}

fn offset(position: i128) -> usize {
    usize::try_from(position.saturating_sub(1)).unwrap_or(usize::MAX)
}

/// Outside its domain, an operation gives the default value of `sort`.
pub(super) fn operate(op: Op, operands: Operands, sort: Sort) -> Evaluation {
    if op == Op::Tuple {
        return Ok(Tuple(operands.into_iter().collect()));
    }
    let or_default =
        |value: Option<&Value>| value.cloned().unwrap_or_else(|| Value::default_of(sort));
    let mut operands = operands.into_iter();
    let Some(first) = operands.next() else {
        return Ok(Value::default_of(sort));
    };
    Ok(match (op, first, operands.next(), operands.next()) {
        (Op::Field(position), Tuple(fields), ..) => or_default(fields.get(usize::from(position))),
        (Op::Interval, Int(lower), Some(Int(upper)), _) => {
            if upper.saturating_sub(lower) > MAX_INTERVAL {
                return Err(CannotEvaluate);
            }
            Set((lower..=upper).map(Int).collect())
        }

        (Op::Insert, Seq(items), Some(item), _) => {
            Seq(items.iter().cloned().chain([item]).collect())
        }
        (Op::Union, Seq(left), Some(Seq(right)), _) => {
            Seq(left.iter().chain(right.iter()).cloned().collect())
        }
        (Op::Update, Seq(mut items), Some(Int(position)), Some(item)) => {
            if let Some(slot) = items.get_mut(offset(position)) {
                *slot = item;
            }
            Seq(items)
        }
        (Op::Slice, Seq(items), Some(Int(lower)), Some(Int(upper))) => {
            let numbered = items.iter().cloned().zip(1..);
            Seq(numbered
                .filter(|(_, i)| (lower..=upper).contains(i))
                .map(|(x, _)| x)
                .collect())
        }
        (Op::Subset, Seq(prefix), Some(Seq(whole)), _) => Bool(whole.starts_with(&prefix)),
        (Op::At, Seq(items), Some(Int(position)), _) => or_default(items.get(offset(position))),
        (Op::Size, Seq(items), ..) => Int(items.len() as i128),
        (Op::Range, Seq(items), ..) => Set(items.iter().cloned().collect()),
        (Op::ToBag, Seq(items), ..) => tally(items.iter().cloned()),

        (Op::Insert, Set(mut members), Some(member), _) => {
            members.insert(member);
            Set(members)
        }
        (Op::Remove, Set(mut members), Some(member), _) => {
            members.remove(&member);
            Set(members)
        }
        (Op::Union, Set(left), Some(Set(right)), _) => Set((&*left | &*right).into()),
        (Op::Intersection, Set(left), Some(Set(right)), _) => Set((&*left & &*right).into()),
        (Op::Difference, Set(left), Some(Set(right)), _) => Set((&*left - &*right).into()),
        (Op::Subset, Set(left), Some(Set(right)), _) => Bool(left.is_subset(&right)),
        (Op::Size, Set(members), ..) => Int(members.len() as i128),
        (Op::ToBag, Set(members), ..) => tally(members.iter().cloned()),
        (Op::Minimum, Set(members), ..) => or_default(members.first()),
        (Op::Maximum, Set(members), ..) => or_default(members.last()),
        (Op::Nth, Set(members), Some(Int(n)), _) => or_default(members.iter().nth(offset(n))),

        (Op::Insert, Bag(counts), Some(member), _) => {
            combine_counts(&counts, &[(member, 1)].into(), i128::saturating_add)
        }
        (Op::Remove, Bag(counts), Some(member), _) => {
            combine_counts(&counts, &[(member, 1)].into(), i128::saturating_sub)
        }
        (Op::Union, Bag(a), Some(Bag(b)), _) => combine_counts(&a, &b, i128::saturating_add),
        (Op::Intersection, Bag(a), Some(Bag(b)), _) => combine_counts(&a, &b, i128::min),
        (Op::Difference, Bag(a), Some(Bag(b)), _) => combine_counts(&a, &b, i128::saturating_sub),
        (Op::Subset, Bag(part), Some(Bag(whole)), _) => Bool(
            part.iter()
                .all(|(x, count)| whole.get(x).is_some_and(|all| count <= all)),
        ),
        (Op::Restrict, Bag(mut counts), Some(Set(keys)), _) => {
            counts.retain(|member, _| keys.contains(member));
            Bag(counts)
        }
        (Op::At, Bag(counts), Some(member), _) => Int(counts.get(&member).copied().unwrap_or(0)),
        (Op::Size, Bag(counts), ..) => Int(counts.values().sum()),
        (Op::Domain, Bag(counts), ..) => Set(counts.keys().cloned().collect()),
        (Op::Range, Bag(counts), ..) => Set(counts.values().copied().map(Int).collect()),

        (Op::Update, Map(mut entries), Some(key), Some(entry)) => {
            entries.insert(key, entry);
            Map(entries)
        }
        (Op::Remove, Map(mut entries), Some(key), _) => {
            entries.remove(&key);
            Map(entries)
        }
        (Op::Union, Map(left), Some(Map(right)), _) => Map(left
            .iter()
            .chain(right.iter())
            .map(|(key, entry)| (key.clone(), entry.clone()))
            .collect()),
        (Op::Restrict, Map(mut entries), Some(Set(keys)), _) => {
            entries.retain(|key, _| keys.contains(key));
            Map(entries)
        }
        (Op::At, Map(entries), Some(key), _) => or_default(entries.get(&key)),
        (Op::Size, Map(entries), ..) => Int(entries.len() as i128),
        (Op::Domain, Map(entries), ..) => Set(entries.keys().cloned().collect()),
        (Op::Range, Map(entries), ..) => Set(entries.values().cloned().collect()),
        (Op::ToBag, Map(entries), ..) => tally(entries.values().cloned()),

        _ => return Err(CannotEvaluate),
    })
}
