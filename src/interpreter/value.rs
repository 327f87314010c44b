//! What an entity holds at run time.

use std::cmp::Ordering;

use super::heap::Handle;
use super::stop::{Run, Stop};
use crate::classes::Basic;

/// Each case has one word at most, so that a value is moved as two registers. With fields of mixed
/// sizes it was moved in overlapping pieces, which stalled the processor on every node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Void,
    False,
    True,
    Integer8(i64),
    Integer16(i64),
    Integer(i64),
    Integer64(i64),
    Natural8(i64),
    Natural16(i64),
    Natural(i64),
    /// It keeps its bits.
    Natural64(i64),
    Character(i64),
    Character32(i64),
    /// The bits of the same number as an `f64`.
    Real32(u64),
    Real64(u64),
    Object(Handle),
    /// It is copied whenever it is attached to an entity.
    Expanded(Handle),
    /// An immutable value of MML.
    Model(Handle),
}

/// A value by the family of its type.
#[derive(Clone, Copy)]
pub enum Scalar {
    Bool(bool),
    /// An integer, a natural or a character.
    Integral(Basic, i64),
    Real(Basic, f64),
    None,
}

impl Value {
    #[inline]
    pub fn boolean(truth: bool) -> Value {
        if truth { Value::True } else { Value::False }
    }

    pub fn count(number: usize) -> Value {
        Value::Integer(number as i64)
    }

    /// The number, reduced into the range of the type.
    pub fn wrapped(basic: Basic, number: i64) -> Value {
        match basic {
            Basic::Integer(8) => Value::Integer8((number as i8).into()),
            Basic::Integer(16) => Value::Integer16((number as i16).into()),
            Basic::Integer(32) => Value::Integer((number as i32).into()),
            Basic::Integer(_) => Value::Integer64(number),
            Basic::Natural(8) => Value::Natural8((number as u8).into()),
            Basic::Natural(16) => Value::Natural16((number as u16).into()),
            Basic::Natural(32) => Value::Natural((number as u32).into()),
            Basic::Natural(_) => Value::Natural64(number),
            Basic::Character(8) => Value::Character((number as u8).into()),
            Basic::Character(_) => Value::Character32((number as u32).into()),
            Basic::Boolean => Value::boolean(number != 0),
            Basic::Real(_) => Value::rounded(basic, number as f64),
        }
    }

    pub fn rounded(basic: Basic, number: f64) -> Value {
        match basic {
            Basic::Real(32) => Value::Real32(f64::from(number as f32).to_bits()),
            _ => Value::Real64(number.to_bits()),
        }
    }

    #[inline]
    pub fn scalar(self) -> Scalar {
        match self {
            Value::False | Value::True => Scalar::Bool(self == Value::True),
            Value::Integer8(number) => Scalar::Integral(Basic::Integer(8), number),
            Value::Integer16(number) => Scalar::Integral(Basic::Integer(16), number),
            Value::Integer(number) => Scalar::Integral(Basic::Integer(32), number),
            Value::Integer64(number) => Scalar::Integral(Basic::Integer(64), number),
            Value::Natural8(number) => Scalar::Integral(Basic::Natural(8), number),
            Value::Natural16(number) => Scalar::Integral(Basic::Natural(16), number),
            Value::Natural(number) => Scalar::Integral(Basic::Natural(32), number),
            Value::Natural64(bits) => Scalar::Integral(Basic::Natural(64), bits),
            Value::Character(code) => Scalar::Integral(Basic::Character(8), code),
            Value::Character32(code) => Scalar::Integral(Basic::Character(32), code),
            Value::Real32(bits) => Scalar::Real(Basic::Real(32), f64::from_bits(bits)),
            Value::Real64(bits) => Scalar::Real(Basic::Real(64), f64::from_bits(bits)),
            Value::Void | Value::Object(_) | Value::Expanded(_) | Value::Model(_) => Scalar::None,
        }
    }

    pub fn basic(self) -> Option<Basic> {
        match self.scalar() {
            Scalar::Bool(_) => Some(Basic::Boolean),
            Scalar::Integral(basic, _) | Scalar::Real(basic, _) => Some(basic),
            Scalar::None => None,
        }
    }

    #[inline]
    pub fn handle(self) -> Option<Handle> {
        match self {
            Value::Object(handle) | Value::Expanded(handle) | Value::Model(handle) => Some(handle),
            _ => None,
        }
    }

    #[inline]
    pub fn truth(self) -> Run<bool> {
        match self {
            Value::True => Ok(true),
            Value::False => Ok(false),
            _ => Err(Stop::ill_typed("a boolean")),
        }
    }

    #[inline]
    pub fn bits(self) -> Run<i64> {
        if let Value::Integer(number) = self {
            return Ok(number);
        }
        match self.scalar() {
            Scalar::Integral(_, number) => Ok(number),
            _ => Err(Stop::ill_typed("an integer")),
        }
    }

    pub fn whole(self) -> Option<i128> {
        match self.scalar() {
            Scalar::Integral(Basic::Natural(64), bits) => Some((bits as u64).into()),
            Scalar::Integral(_, number) => Some(number.into()),
            _ => None,
        }
    }

    pub fn real(self) -> Run<f64> {
        match (self.scalar(), self.whole()) {
            (Scalar::Real(_, number), _) => Ok(number),
            (_, Some(number)) => Ok(number as f64),
            _ => Err(Stop::ill_typed("a number")),
        }
    }

    /// The same number in another type, truncated and wrapped as C does it.
    pub fn converted(self, basic: Basic) -> Run<Value> {
        Ok(match (self.scalar(), basic) {
            (_, Basic::Real(_)) => Value::rounded(basic, self.real()?),
            (Scalar::Real(_, number), _) => Value::wrapped(basic, number as i64),
            _ => Value::wrapped(basic, self.bits()?),
        })
    }

    /// NaN equals itself, and is less than any number.
    #[inline]
    pub fn order(self, other: Value) -> Run<Ordering> {
        if let (Value::Integer(own), Value::Integer(other)) = (self, other) {
            return Ok(own.cmp(&other));
        }
        self.order_of_any(other)
    }

    #[inline(never)]
    fn order_of_any(self, other: Value) -> Run<Ordering> {
        if let (Some(own), Some(other)) = (self.whole(), other.whole()) {
            return Ok(own.cmp(&other));
        }
        let (own, other) = (self.real()?, other.real()?);
        Ok((own.partial_cmp(&other)).unwrap_or_else(|| other.is_nan().cmp(&own.is_nan())))
    }
}
