//! The operations that only sequences and bit vectors have.

use super::{Algebra, require};
use crate::builtins::Operation;
use crate::interpreter::agents::Values;
use crate::interpreter::heap::ModelKind;
use crate::interpreter::stop::{Run, Stop};
use crate::interpreter::value::Value;

/// The n-th of these positions, which must be that many.
pub(super) fn nth(positions: &[Value], n: Value) -> Run<Value> {
    let position = usize::try_from(n.bits()? - 1)
        .ok()
        .and_then(|n| positions.get(n));
    position.copied().ok_or_else(|| {
        Stop::outside_domain(
            "enough_occurrences",
            "an MML sequence has too few such items".to_owned(),
        )
    })
}

impl Algebra<'_, '_> {
    fn positions_of(&mut self, items: &[Value], wanted: Value) -> Run<Values> {
        let mut positions = Values::new();
        for (position, item) in (1..).zip(items) {
            positions.extend(
                self.are_same(*item, wanted)?
                    .then_some(Value::Integer(position)),
            );
        }
        Ok(positions)
    }

    pub(super) fn on_sequence(
        &mut self,
        operation: Operation,
        items: &[Value],
        arguments: &[Value],
    ) -> Run<Option<Value>> {
        let count = items.len() as i64;
        let slice = |lower: i64, upper: i64| {
            let start = (lower - 1).clamp(0, count);
            &items[start as usize..upper.clamp(start, count) as usize]
        };
        let within = |index: Value, last: i64| {
            let index = index.bits()?;
            match (1..=last).contains(&index) {
                true => Ok(index),
                false => Err(Stop::outside_domain(
                    "in_domain",
                    format!("{index} is no position in an MML sequence of {count}"),
                )),
            }
        };
        if matches!(
            operation,
            Operation::First | Operation::Last | Operation::ButFirst | Operation::ButLast
        ) {
            require(
                count > 0,
                "not_empty",
                "an end of an empty MML sequence is asked for",
            )?;
        }
        // The items before one position, those to insert, and the items from another.
        let (before, inserted, after) = match (operation, arguments) {
            (Operation::Front, &[upper]) => (upper.bits()? + 1, None, count + 1),
            (Operation::Tail, &[lower]) => (1, None, lower.bits()?),
            (Operation::ButFirst | Operation::ButAnyFirst, _) => (1, None, 2),
            (Operation::ButLast | Operation::ButAnyLast, _) => (count, None, count + 1),
            (Operation::Prepended, &[item]) => (1, Some(item), 1),
            (Operation::RemovedAt, &[index]) => (within(index, count)?, None, index.bits()? + 1),
            (Operation::RemovedBit, &[index]) => (index.bits()?, None, index.bits()? + 1),
            (Operation::ExtendedByBit, &[index, item]) => {
                (index.bits()?, Some(item), index.bits()?)
            }
            (Operation::ExtendedAt, &[index, item])
            | (Operation::ItemExtendedAt, &[item, index]) => {
                (within(index, count + 1)?, Some(item), index.bits()?)
            }
            (Operation::ReplacedAt, &[index, item])
            | (Operation::ItemReplacedAt, &[item, index]) => {
                (within(index, count)?, Some(item), index.bits()? + 1)
            }
            (Operation::InsertedBefore, &[item, index]) => {
                (within(index, count)?, Some(item), index.bits()?)
            }
            (Operation::Interval | Operation::Subsequence, &[lower, upper]) => {
                // Within an assertion the real precondition goes unchecked, and the body clamps.
                if operation == Operation::Subsequence && self.machine.is_checking {
                    within(lower, count)?;
                    within(upper, count)?;
                }
                return self
                    .make(ModelKind::Sequence, slice(lower.bits()?, upper.bits()?))
                    .map(Some);
            }
            _ => return self.query_sequence(operation, items, arguments),
        };
        let mut fields = Values::from_slice(slice(1, before - 1));
        fields.extend(inserted);
        fields.extend_from_slice(slice(after, count));
        self.make(ModelKind::Sequence, &fields).map(Some)
    }

    fn query_sequence(
        &mut self,
        operation: Operation,
        items: &[Value],
        arguments: &[Value],
    ) -> Run<Option<Value>> {
        let zero = Value::Integer(0);
        Ok(Some(match (operation, arguments) {
            (Operation::FirstPosition, _) => Value::Integer(1),
            (Operation::First, _) => items[0],
            (Operation::Last, _) => items[items.len() - 1],
            (Operation::IsDefined, &[index]) => {
                Value::boolean((1..=items.len() as i64).contains(&index.bits()?))
            }
            (Operation::NoDuplicates, _) => Value::boolean(self.all(items, |algebra, item| {
                Ok(algebra.positions_of(items, item)?.len() == 1)
            })?),
            (Operation::FirstIndexOf | Operation::SomeIndexOf, &[item]) => {
                *self.positions_of(items, item)?.first().unwrap_or(&zero)
            }
            (Operation::LastIndexOf, &[item]) => {
                *self.positions_of(items, item)?.last().unwrap_or(&zero)
            }
            (Operation::IndexOfOccurrence, &[item, n]) => nth(&self.positions_of(items, item)?, n)?,
            (Operation::Reversed, _) => self.make(
                ModelKind::Sequence,
                &items.iter().rev().copied().collect::<Values>(),
            )?,
            (Operation::Subtracted, &[unwanted]) => {
                let own = super::Parts {
                    kind: ModelKind::Sequence,
                    fields: items.into(),
                };
                self.filtered(&own, |algebra, _, item| {
                    Ok(!algebra.contains(unwanted, item)?)
                })?
            }
            _ => return Ok(None),
        }))
    }
}
