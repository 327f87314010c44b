//! What sets, bags and maps do, and what sequences share with them.

use super::construction::natural;
use super::{Algebra, Parts, is_finite, require};
use crate::builtins::Operation;
use crate::interpreter::agents::Values;
use crate::interpreter::heap::ModelKind::{self, Bag, Map, Sequence, Set};
use crate::interpreter::stop::Run;
use crate::interpreter::value::Value;

fn total(parts: &Parts) -> Run<i64> {
    match parts.kind {
        Bag => parts.pairs().map(|(_, count)| count.bits()).sum(),
        _ => Ok(parts.pairs().count() as i64),
    }
}

fn bounds(members: &[Value]) -> Run<Option<(i64, i64)>> {
    let numbers = members
        .iter()
        .map(|member| member.bits())
        .collect::<Run<Vec<i64>>>()?;
    Ok(numbers
        .iter()
        .min()
        .copied()
        .zip(numbers.iter().max().copied()))
}

impl Algebra<'_, '_> {
    /// The collection with the keys and entries that `is_kept` accepts.
    pub(super) fn filtered(
        &mut self,
        own: &Parts,
        mut is_kept: impl FnMut(&mut Self, Value, Value) -> Run<bool>,
    ) -> Run<Value> {
        let mut fields = Values::new();
        for (key, entry) in own.pairs() {
            if is_kept(self, key, entry)? {
                fields.extend(own.has_entries().then_some(key));
                fields.push(entry);
            }
        }
        self.make(own.kind, &fields)
    }

    pub(super) fn all(
        &mut self,
        items: &[Value],
        mut holds: impl FnMut(&mut Self, Value) -> Run<bool>,
    ) -> Run<bool> {
        for item in items {
            if !holds(self, *item)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The operations that a set has even if it is infinite.
    pub(super) fn on_any_set(
        &mut self,
        operation: Operation,
        set: Value,
        arguments: &[Value],
    ) -> Run<Option<Value>> {
        let kind = self.kind(set)?.1;
        Ok(Some(match (operation, arguments) {
            _ if is_finite(kind) && kind != Set => return Ok(None),
            (Operation::Has, &[member]) => Value::boolean(self.contains(set, member)?),
            (Operation::Relates, _) => {
                let pair = self.make(ModelKind::Pair, arguments)?;
                Value::boolean(self.contains(set, pair)?)
            }
            (Operation::IsFinite, _) => Value::boolean(kind == Set),
            (Operation::Complement, _) => self.make(ModelKind::Complement, &[set])?,
            _ if kind == Set => return Ok(None),
            (Operation::ImageOf, _) => {
                let lefts = self.make(Set, arguments)?;
                self.operation(Operation::Image, set, &[lefts])?
            }
            (Operation::Image, &[lefts]) if kind == ModelKind::Identity => lefts,
            (Operation::Image, &[lefts]) => self.make(ModelKind::Image, &[set, lefts])?,
            (Operation::Intersection, &[other]) if self.kind(other)?.1 == Set => {
                self.operation(operation, other, &[set])?
            }
            (Operation::Intersection, &[other]) => {
                self.make(ModelKind::Intersection, &[set, other])?
            }
            (
                Operation::IsIdentity
                | Operation::Reflexive
                | Operation::Symmetric
                | Operation::Antisymmetric
                | Operation::Transitive,
                _,
            ) if kind == ModelKind::Identity => Value::True,
            _ => return Ok(None),
        }))
    }

    fn is_included(&mut self, part: &Parts, whole: &Parts) -> Run<bool> {
        match part.kind {
            Sequence => Ok(part.fields.len() <= whole.fields.len()
                && self.are_pairwise_same(&part.fields, &whole.fields)?),
            Bag => Ok(self.combined(&part.fields, whole, -1)?.is_empty()),
            _ => self.all(&part.fields, |algebra, member| {
                algebra.is_among(&whole.fields, member)
            }),
        }
    }

    /// The fields of a bag, plus or minus another bag.
    fn combined(&mut self, own: &[Value], other: &Parts, sign: i64) -> Run<Values> {
        let mut fields = Values::from_slice(own);
        for (member, count) in other.pairs() {
            self.add_to_bag(&mut fields, member, sign * count.bits()?)?;
        }
        Ok(fields)
    }

    fn with_another(
        &mut self,
        operation: Operation,
        own: &Parts,
        other: Value,
    ) -> Run<Option<Value>> {
        if let (Set, Operation::Intersection | Operation::Difference) = (own.kind, operation) {
            let is_wanted = operation == Operation::Intersection;
            return self
                .filtered(own, |algebra, member, _| {
                    Ok(algebra.contains(other, member)? == is_wanted)
                })
                .map(Some);
        }
        let other = &self.parts(other)?;
        let fields = match (operation, own.kind) {
            (Operation::Union, Bag) => self.combined(&own.fields, other, 1)?,
            (Operation::Union, _) => {
                return self
                    .extended(own.kind, own.fields.clone(), &other.fields)
                    .map(Some);
            }
            (Operation::Difference, Bag) => self.combined(&own.fields, other, -1)?,
            (Operation::Intersection, Bag) => {
                let rest = Parts {
                    kind: Bag,
                    fields: self.combined(&own.fields, other, -1)?,
                };
                self.combined(&own.fields, &rest, -1)?
            }
            (Operation::SymmetricDifference, Bag) => {
                let mut fields = self.combined(&own.fields, other, -1)?;
                fields.extend(self.combined(&other.fields, own, -1)?);
                fields
            }
            (Operation::SymmetricDifference, _) => {
                let mut fields = Values::new();
                for (side, opposite) in [(own, other), (other, own)] {
                    let rest = self.filtered(side, |algebra, member, _| {
                        Ok(!algebra.is_among(&opposite.fields, member)?)
                    })?;
                    fields.extend(self.machine.fields_of(rest));
                }
                fields
            }
            (Operation::Hull, _) => {
                let (lower, upper) =
                    bounds(&[&own.fields[..], &other.fields].concat())?.unwrap_or((1, 0));
                return self.interval(lower, upper).map(Some);
            }
            _ => {
                let other_keys = other.keys();
                return Ok(Some(Value::boolean(match operation {
                    Operation::IsIncluded => self.is_included(own, other)?,
                    Operation::Includes => self.is_included(other, own)?,
                    Operation::IsProperlyIncluded => {
                        self.is_included(own, other)? && total(own)? < total(other)?
                    }
                    Operation::ProperlyIncludes => {
                        self.is_included(other, own)? && total(other)? < total(own)?
                    }
                    Operation::IsDisjoint => self.all(&own.keys(), |algebra, key| {
                        Ok(!algebra.is_among(&other_keys, key)?)
                    })?,
                    Operation::IsNoLonger => own.fields.len() <= other.fields.len(),
                    _ => return Ok(None),
                })));
            }
        };
        self.make(own.kind, &fields).map(Some)
    }

    /// The entries of a map at these keys, which must be there if `is_total`.
    fn entries_at(&mut self, map: &Parts, keys: Value, is_total: bool) -> Run<Values> {
        let mut entries = Values::new();
        for key in self.parts(keys)?.fields {
            let position = self.find(&map.fields, 2, key)?;
            require(
                position.is_some() || !is_total,
                "in_domain",
                "a key is not in the domain of an MML map",
            )?;
            entries.extend(position.and_then(|position| map.fields.get(position + 1).copied()));
        }
        Ok(entries)
    }

    pub(super) fn on_collection(
        &mut self,
        operation: Operation,
        own: &Parts,
        arguments: &[Value],
    ) -> Run<Option<Value>> {
        let kind = own.kind;
        if let (&[other], [crate::builtins::Shape::Same]) = (arguments, operation.parameters()) {
            return self.with_another(operation, own, other);
        }
        if let (
            Operation::RemovedPresent | Operation::ReplacedAt | Operation::ExtendedByKey,
            Bag | Map,
            [key, ..],
        ) = (operation, kind, arguments)
        {
            let is_present = self.find(&own.fields, 2, *key)?.is_some();
            require(
                is_present != (operation == Operation::ExtendedByKey),
                "in_domain",
                "the domain of an MML value does not allow the key",
            )?;
        }
        Ok(Some(match (operation, kind, arguments) {
            (Operation::Emptied, ..) => self.make(kind, &[])?,
            (Operation::Count, ..) => Value::Integer(total(own)?),
            (Operation::IsValid, ..) => Value::True,
            (Operation::Has, _, &[item]) => Value::boolean(self.is_among(&own.items(), item)?),
            (Operation::Occurrences, Bag, &[item]) => self
                .find(&own.fields, 2, item)?
                .map_or(Value::Integer(0), |position| own.fields[position + 1]),
            (Operation::Occurrences, _, &[item]) => {
                let count = own
                    .pairs()
                    .map(|(_, entry)| Ok(i64::from(self.are_same(entry, item)?)));
                Value::Integer(count.sum::<Run<i64>>()?)
            }
            (Operation::Domain, ..) => self.make(Set, &own.keys())?,
            (Operation::Range, ..) => self.collect(Set, &own.entries())?,
            (Operation::ToBag, ..) => self.collect(Bag, &own.entries())?,
            (Operation::Inverse, Sequence | Map, _) => {
                let collection = self.make(kind, &own.fields)?;
                self.graph(collection, |key, entry| [entry, key])?
            }
            (Operation::AnyItem, ..) => {
                require(
                    !own.fields.is_empty(),
                    "not_empty",
                    "an item of an empty MML value is asked for",
                )?;
                self.machine.has_chosen |= own.fields.len() > 1;
                own.fields[0]
            }
            (Operation::NonVoid, ..) => Value::boolean(!own.fields.contains(&Value::Void)),
            (Operation::ItemReplacedAt, Map, &[entry, key]) => {
                return self.on_collection(Operation::ReplacedAt, own, &[key, entry]);
            }
            (Operation::Extended, ..)
            | (Operation::Updated | Operation::ExtendedByKey | Operation::ReplacedAt, Map, _) => {
                self.extended(kind, own.fields.clone(), arguments)?
            }
            (
                Operation::Removed
                | Operation::RemovedPresent
                | Operation::RemovedMultiple
                | Operation::ExtendedMultiple,
                Bag,
                [member, count @ ..],
            ) => {
                let count = count.first().map_or(Ok(1), |count| natural(*count))?;
                let mut fields = own.fields.clone();
                self.add_to_bag(
                    &mut fields,
                    *member,
                    if operation == Operation::ExtendedMultiple {
                        count
                    } else {
                        -count
                    },
                )?;
                self.make(Bag, &fields)?
            }
            (Operation::RemovedAll, Sequence, &[item]) => {
                self.filtered(own, |algebra, _, entry| Ok(!algebra.are_same(entry, item)?))?
            }
            (
                Operation::Removed | Operation::RemovedPresent | Operation::RemovedAll,
                _,
                &[unwanted],
            ) => self.filtered(own, |algebra, key, _| Ok(!algebra.are_same(key, unwanted)?))?,
            (Operation::Restricted | Operation::Excluded, _, &[keys]) => {
                self.filtered(own, |algebra, key, _| {
                    Ok(algebra.contains(keys, key)? == (operation == Operation::Restricted))
                })?
            }
            (Operation::IsConstant | Operation::HasMultiplicity, _, &[item]) => {
                Value::boolean(self.all(&own.entries(), |algebra, entry| {
                    algebra.are_same(entry, item)
                })?)
            }
            (Operation::MapImage, _, &[keys]) => {
                let chosen = self.filtered(own, |algebra, key, _| algebra.contains(keys, key))?;
                self.operation(Operation::Range, chosen, &[])?
            }
            (
                Operation::TotalImage | Operation::SequenceImage | Operation::PartialSequenceImage,
                _,
                &[keys],
            ) => {
                let entries =
                    self.entries_at(own, keys, operation != Operation::PartialSequenceImage)?;
                self.collect(
                    if operation == Operation::TotalImage {
                        Set
                    } else {
                        Sequence
                    },
                    &entries,
                )?
            }
            (Operation::ToMap, ..) => self.make(
                Map,
                &own.pairs().flat_map(<[Value; 2]>::from).collect::<Values>(),
            )?,
            (Operation::IsIntegerSet, ..) => {
                Value::boolean(own.fields.iter().all(|member| member.whole().is_some()))
            }
            (Operation::Lower | Operation::Upper, ..) if own.fields.is_empty() => {
                return require(
                    false,
                    "not_empty",
                    "a bound of an empty MML set is asked for",
                )
                .map(|()| None);
            }
            (Operation::Lower | Operation::LowerOrOne, ..) => {
                Value::Integer(bounds(&own.fields)?.map_or(1, |(lower, _)| lower))
            }
            (Operation::Upper | Operation::UpperOrZero, ..) => {
                Value::Integer(bounds(&own.fields)?.map_or(0, |(_, upper)| upper))
            }
            (Operation::IsInterval, ..) => Value::boolean(
                bounds(&own.fields)?
                    .is_none_or(|(lower, upper)| upper - lower + 1 == own.fields.len() as i64),
            ),
            _ => return Ok(None),
        }))
    }
}
