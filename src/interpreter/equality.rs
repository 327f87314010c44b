//! `=`, `~`, and the comparison of objects field by field.

use rustc_hash::FxHashSet;

use super::code::Selector;
use super::heap::Shape;
use super::machine::Machine;
use super::mml::Members;
use super::stop::Run;
use super::value::Value;

impl Machine<'_> {
    /// `=`
    #[inline]
    pub(super) fn are_identical(&mut self, left: Value, right: Value) -> Run<bool> {
        match (left, right) {
            (Value::Model(_), _) if self.is_mutable_model(left) => Ok(left == right),
            (Value::Expanded(_), Value::Expanded(_))
            | (Value::Real32(_) | Value::Real64(_), _)
            | (Value::Model(_), Value::Model(_)) => self.are_equal(left, right),
            _ => Ok(left == right),
        }
    }

    /// `~`
    pub(super) fn are_equal(&mut self, left: Value, right: Value) -> Run<bool> {
        match (left, right) {
            (Value::Model(_), Value::Model(_)) => {
                let members = match self.is_mutable_model(left) {
                    true => Members::Mutable,
                    false => Members::Reference,
                };
                self.pinned(|machine| machine.are_same_member(left, right, members))
            }
            _ if !self.have_one_type(left, right) => Ok(false),
            (Value::Object(_) | Value::Expanded(_), _) => self
                .send(left, Selector::Kernel("ANY", "is_equal"), &[right])?
                .truth(),
            (Value::Real32(_) | Value::Real64(_), _) => Ok(left.order(right)?.is_eq()),
            _ => Ok(left == right),
        }
    }

    pub(super) fn are_standard_equal(&mut self, left: Value, right: Value) -> Run<bool> {
        if !matches!(left, Value::Object(_) | Value::Expanded(_))
            || !self.have_one_type(left, right)
        {
            return self.are_identical(left, right);
        }
        let (own, other) = (self.fields_of(left), self.fields_of(right));
        self.spend(own.len() / 8)?;
        if own.len() != other.len() {
            return Ok(false);
        }
        for (own, other) in own.into_iter().zip(other) {
            if !self
                .pinned(|machine| machine.deeper(|machine| machine.are_identical(own, other)))?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether the two graphs of objects have the same shape and values.
    pub(super) fn are_deep_equal(&mut self, left: Value, right: Value) -> Run<bool> {
        let (mut pending, mut assumed) = (vec![(left, right)], FxHashSet::default());
        while let Some((left, right)) = pending.pop() {
            self.spend(1)?;
            let Some((own, other)) = left.handle().zip(right.handle()) else {
                match self.are_identical(left, right)? {
                    true => continue,
                    false => return Ok(false),
                }
            };
            if own == other || !assumed.insert((own, other)) {
                continue;
            }
            let (own, other) = (&self.heap[own], &self.heap[other]);
            let is_alike = own.shape == other.shape || matches!(own.shape, Shape::Area { .. });
            if !self.have_one_type(left, right)
                || !is_alike
                || own.fields.len() != other.fields.len()
            {
                return Ok(false);
            }
            pending.extend(own.fields.iter().copied().zip(other.fields.iter().copied()));
        }
        Ok(true)
    }
}
