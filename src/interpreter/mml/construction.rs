//! MML's creation procedures, and the building of collections.

use super::{Algebra, require};
use crate::builtins::Constructor;
use crate::interpreter::agents::Values;
use crate::interpreter::heap::ModelKind;
use crate::interpreter::stop::Run;
use crate::interpreter::value::Value;

pub(super) fn natural(count: Value) -> Run<i64> {
    require(
        count.bits()? >= 0,
        "non_negative",
        "a multiplicity is negative",
    )?;
    count.bits()
}

impl Algebra<'_, '_> {
    /// Changes the multiplicity of a member in the fields of a bag.
    pub(super) fn add_to_bag(&mut self, bag: &mut Values, member: Value, more: i64) -> Run<()> {
        match self.find(bag, 2, member)? {
            Some(position) => match bag[position + 1].bits()? + more {
                ..=0 => drop(bag.drain(position..position + 2)),
                count => bag[position + 1] = Value::Integer(count),
            },
            None if more > 0 => bag.extend([member, Value::Integer(more)]),
            None => {}
        }
        Ok(())
    }

    pub(super) fn put_in_map(&mut self, map: &mut Values, key: Value, entry: Value) -> Run<()> {
        match self.find(map, 2, key)? {
            Some(position) => map[position + 1] = entry,
            None => map.extend([key, entry]),
        }
        Ok(())
    }

    /// Adds items to the fields of a collection. A map takes each key and then its entry.
    pub(super) fn extended(
        &mut self,
        kind: ModelKind,
        mut fields: Values,
        items: &[Value],
    ) -> Run<Value> {
        match kind {
            ModelKind::Set => {
                for &item in items {
                    if !self.is_among(&fields, item)? {
                        fields.push(item);
                    }
                }
            }
            ModelKind::Bag => items
                .iter()
                .try_for_each(|item| self.add_to_bag(&mut fields, *item, 1))?,
            ModelKind::Map => items
                .chunks_exact(2)
                .try_for_each(|pair| self.put_in_map(&mut fields, pair[0], pair[1]))?,
            _ => fields.extend_from_slice(items),
        }
        self.make(kind, &fields)
    }

    pub(super) fn collect(&mut self, kind: ModelKind, items: &[Value]) -> Run<Value> {
        self.extended(kind, Values::new(), items)
    }

    pub(super) fn interval(&mut self, lower: i64, upper: i64) -> Run<Value> {
        self.machine
            .heap
            .reserve(usize::try_from(upper.saturating_sub(lower)).unwrap_or(0))?;
        self.machine
            .spend(usize::try_from(upper - lower).unwrap_or(0) / 8)?;
        self.make(
            ModelKind::Set,
            &(lower..=upper).map(Value::Integer).collect::<Values>(),
        )
    }

    /// The set of pairs that `arrange` makes of each key and entry.
    pub(super) fn graph(
        &mut self,
        collection: Value,
        arrange: fn(Value, Value) -> [Value; 2],
    ) -> Run<Value> {
        let parts = self.parts(collection)?;
        let pairs = parts
            .pairs()
            .map(|(key, entry)| self.make(ModelKind::Pair, &arrange(key, entry)))
            .collect::<Run<Values>>()?;
        self.make(ModelKind::Set, &pairs)
    }

    pub(super) fn construct(
        &mut self,
        constructor: Constructor,
        kind: ModelKind,
        operands: &[Value],
    ) -> Run<Value> {
        match (constructor, operands) {
            (Constructor::Between, &[lower, upper]) => self.interval(lower.bits()?, upper.bits()?),
            (Constructor::Within, &[bounds]) => {
                let [lower, upper] = self.sides(bounds)?;
                self.interval(lower.bits()?, upper.bits()?)
            }
            (Constructor::SuchThat, _) => self.make(ModelKind::Comprehension, operands),
            (Constructor::Pair, _) => self.make(ModelKind::Pair, operands),
            (Constructor::FromTuple, &[tuple]) => {
                let sides = self.sides(tuple)?;
                self.make(ModelKind::Pair, &sides)
            }
            (Constructor::FromItems, &[items]) => {
                let items = self.parts(items)?.fields;
                self.collect(kind, &items)
            }
            (Constructor::FromPairs, &[tuples]) => {
                let pairs = (self.parts(tuples)?.fields.into_iter())
                    .map(|tuple| self.construct(Constructor::FromTuple, kind, &[tuple]))
                    .collect::<Run<Values>>()?;
                match kind {
                    ModelKind::Map => self.map_of(&pairs),
                    _ => self.collect(kind, &pairs),
                }
            }
            (Constructor::OnePair, _) => {
                let pair = self.make(ModelKind::Pair, operands)?;
                self.make(kind, &[pair])
            }
            (Constructor::Repeated, &[item, count]) => match (kind, natural(count)?) {
                (ModelKind::Bag, 1..) => self.make(kind, operands),
                (_, count) => {
                    self.machine.heap.reserve(count as usize)?;
                    self.make(kind, &vec![item; count as usize])
                }
            },
            (Constructor::Digits, &[number]) => {
                let number = natural(number)?;
                let digits = (0..i64::BITS - number.leading_zeros())
                    .map(|place| Value::boolean(number >> place & 1 == 1));
                self.make(kind, &digits.collect::<Values>())
            }
            (Constructor::PaddedDigits, &[number, count]) => {
                let (number, count) = (natural(number)?, natural(count)?.min(63));
                self.make(
                    kind,
                    &(0..count)
                        .map(|place| Value::boolean(number >> place & 1 == 1))
                        .collect::<Values>(),
                )
            }
            _ => self.collect(kind, operands),
        }
    }
}
