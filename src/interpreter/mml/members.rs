//! When two values are one member, and the search for a member.

use super::{Algebra, Members, Parts, unsupported};
use crate::interpreter::heap::{ModelKind, Shape};
use crate::interpreter::stop::{Run, Stop};
use crate::interpreter::value::Value;

impl Algebra<'_, '_> {
    #[inline]
    pub(super) fn are_same(&mut self, left: Value, right: Value) -> Run<bool> {
        match (left, right) {
            _ if left == right => Ok(true),
            (Value::Void | Value::False | Value::True | Value::Integer(_), _)
            | (_, Value::Void) => Ok(false),
            (Value::Object(_), Value::Object(_)) if self.members == Members::Reference => Ok(false),
            _ => {
                let members = self.members;
                self.machine
                    .deeper(|machine| Algebra { machine, members }.have_same_content(left, right))
            }
        }
    }

    fn have_same_content(&mut self, left: Value, right: Value) -> Run<bool> {
        let is_model = |value| matches!(value, Value::Model(_));
        let is_content = |value| is_model(value) || self.machine.is_tuple(value);
        if is_content(left)
            && is_content(right)
            && (is_model(left) || is_model(right) || self.members == Members::Content)
        {
            let (own, other) = (self.parts(left)?, self.parts(right)?);
            if let (ModelKind::Set, ModelKind::Sequence) | (ModelKind::Sequence, ModelKind::Set) =
                (own.kind, other.kind)
            {
                let (relation, sequence) = if own.kind == ModelKind::Set {
                    (left, right)
                } else {
                    (right, left)
                };
                let graph = self.graph(sequence, |key, entry| [key, entry])?;
                return self.are_same(relation, graph);
            }
            return self.have_same_parts(&own, &other);
        }
        let is_agent = |value: Value| {
            value
                .handle()
                .is_some_and(|handle| matches!(self.machine.heap[handle].shape, Shape::Agent(_)))
        };
        match self.members {
            _ if is_model(left) || is_model(right) => Ok(false),
            Members::Object | Members::Mutable => self.machine.are_equal(left, right),
            Members::Content if is_agent(left) && is_agent(right) => {
                self.machine.are_same_agent(left, right)
            }
            Members::Content if self.machine.is_of_model_class(left) => {
                self.machine.are_equal_models(left, right)
            }
            Members::Content => match self.machine.codes(left) {
                Some(codes) => Ok(self.machine.codes(right) == Some(codes)),
                None => self.machine.are_identical(left, right),
            },
            Members::Reference => self.machine.are_identical(left, right),
        }
    }

    fn have_same_parts(&mut self, own: &Parts, other: &Parts) -> Run<bool> {
        if own.kind != other.kind || own.fields.len() != other.fields.len() {
            return Ok(false);
        }
        if own.fields == other.fields {
            return Ok(true);
        }
        if matches!(own.kind, ModelKind::Sequence | ModelKind::Pair) {
            return self.are_pairwise_same(&own.fields, &other.fields);
        }
        // By content, two keys may be the same and have different entries.
        let mut unmatched: Vec<(Value, Value)> = other.pairs().collect();
        for (key, entry) in own.pairs() {
            self.machine.spend(unmatched.len() / 8)?;
            let mut position = 0;
            while let Some(&(other_key, other_entry)) = unmatched.get(position)
                && !(self.are_same(key, other_key)?
                    && (!own.has_entries() || self.are_same(entry, other_entry)?))
            {
                position += 1;
            }
            if position == unmatched.len() {
                return Ok(false);
            }
            unmatched.swap_remove(position);
        }
        Ok(true)
    }

    pub(super) fn are_pairwise_same(&mut self, own: &[Value], other: &[Value]) -> Run<bool> {
        for (own, other) in own.iter().zip(other) {
            if !self.are_same(*own, *other)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The first of every `stride` fields that is this member.
    #[inline]
    pub(super) fn find(
        &mut self,
        fields: &[Value],
        stride: usize,
        member: Value,
    ) -> Run<Option<usize>> {
        self.machine.spend(fields.len() / 16)?;
        for position in (0..fields.len()).step_by(stride) {
            if self.are_same(fields[position], member)? {
                return Ok(Some(position));
            }
        }
        Ok(None)
    }

    pub(super) fn is_among(&mut self, items: &[Value], member: Value) -> Run<bool> {
        Ok(self.find(items, 1, member)?.is_some())
    }

    /// What a sequence, bag or map holds at a key.
    pub(super) fn entry(&mut self, collection: Value, key: Value) -> Run<Option<Value>> {
        let (handle, kind) = self.kind(collection)?;
        if kind == ModelKind::Sequence {
            let position = usize::try_from(key.bits()? - 1).ok();
            return Ok(position
                .and_then(|position| self.machine.heap[handle].fields.get(position).copied()));
        }
        let parts = self.parts(collection)?;
        Ok(self
            .find(&parts.fields, 2, key)?
            .and_then(|position| parts.fields.get(position + 1).copied()))
    }

    pub(super) fn sides(&mut self, pair: Value) -> Run<[Value; 2]> {
        match self.machine.heap[self.kind(pair)?.0].fields[..] {
            [left, right, ..] => Ok([left, right]),
            _ => Err(Stop::ill_typed("a pair")),
        }
    }

    /// Whether a set, which may be infinite, has a member.
    pub(super) fn contains(&mut self, set: Value, member: Value) -> Run<bool> {
        let (kind, fields, members) =
            (self.kind(set)?.1, self.machine.fields_of(set), self.members);
        let mut nested = |set| {
            self.machine
                .deeper(|machine| Algebra { machine, members }.contains(set, member))
        };
        match (kind, &fields[..]) {
            (ModelKind::Complement, &[set]) => Ok(!nested(set)?),
            (ModelKind::Intersection, &[first, second]) => Ok(nested(first)? && nested(second)?),
            (ModelKind::Comprehension, &[agent]) if self.machine.open_count(agent)? == 2 => {
                let sides = self.sides(member)?;
                self.machine.apply(agent, &sides)?.truth()
            }
            (ModelKind::Comprehension, &[agent]) => self.machine.apply(agent, &[member])?.truth(),
            (ModelKind::Image, &[relation, lefts]) => {
                let lefts = self.parts(lefts)?.fields;
                let is_unrelated = |algebra: &mut Self, left| {
                    let pair = algebra.make(ModelKind::Pair, &[left, member])?;
                    Ok(!algebra.contains(relation, pair)?)
                };
                Ok(!self.all(&lefts, is_unrelated)?)
            }
            (ModelKind::Identity, _) => {
                let [left, right] = self.sides(member)?;
                self.are_same(left, right)
            }
            (ModelKind::Set, _) => self.is_among(&fields, member),
            _ => Err(unsupported()),
        }
    }
}
