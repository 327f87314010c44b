//! What an entity holds at run time.

use std::cmp::Ordering;

use super::heap::Handle;
use super::stop::{Run, Stop};
use crate::classes::Basic;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Void,
    Bool(bool),
    /// An integer, a natural or a character. A `NATURAL_64` keeps its bits.
    Integral(Basic, i64),
    Real(Basic, f64),
    Object(Handle),
    /// It is copied whenever it is attached to an entity.
    Expanded(Handle),
    /// An immutable value of MML.
    Model(Handle),
}

pub const INTEGER: Basic = Basic::Integer(32);

impl Value {
    #[inline]
    pub fn integer(number: i64) -> Value {
        Value::Integral(INTEGER, number)
    }

    pub fn count(number: usize) -> Value {
        Value::integer(number as i64)
    }

    /// The number, reduced into the range of the type.
    #[inline]
    pub fn wrapped(basic: Basic, number: i64) -> Value {
        let number = match basic {
            Basic::Integer(bits) => number << (64 - bits) >> (64 - bits),
            Basic::Natural(bits) | Basic::Character(bits) => {
                ((number as u64) << (64 - bits) >> (64 - bits)) as i64
            }
            Basic::Boolean => return Value::Bool(number != 0),
            Basic::Real(_) => return Value::rounded(basic, number as f64),
        };
        Value::Integral(basic, number)
    }

    pub fn rounded(basic: Basic, number: f64) -> Value {
        match basic {
            Basic::Real(32) => Value::Real(basic, f64::from(number as f32)),
            _ => Value::Real(basic, number),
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
            Value::Bool(truth) => Ok(truth),
            _ => Err(Stop::ill_typed("a boolean")),
        }
    }

    #[inline]
    pub fn bits(self) -> Run<i64> {
        match self {
            Value::Integral(_, number) => Ok(number),
            _ => Err(Stop::ill_typed("an integer")),
        }
    }

    pub fn whole(self) -> Option<i128> {
        match self {
            Value::Integral(Basic::Natural(64), bits) => Some((bits as u64).into()),
            Value::Integral(_, number) => Some(number.into()),
            _ => None,
        }
    }

    pub fn real(self) -> Run<f64> {
        match (self, self.whole()) {
            (Value::Real(_, number), _) => Ok(number),
            (_, Some(number)) => Ok(number as f64),
            _ => Err(Stop::ill_typed("a number")),
        }
    }

    /// The same number in another type, truncated and wrapped as C does it.
    pub fn converted(self, basic: Basic) -> Run<Value> {
        Ok(match (self, basic) {
            (_, Basic::Real(_)) => Value::rounded(basic, self.real()?),
            (Value::Real(_, number), _) => Value::wrapped(basic, number as i64),
            _ => Value::wrapped(basic, self.bits()?),
        })
    }

    /// NaN equals itself, and is less than any number.
    #[inline]
    pub fn order(self, other: Value) -> Run<Ordering> {
        if let (Value::Integral(INTEGER, own), Value::Integral(INTEGER, other)) = (self, other) {
            return Ok(own.cmp(&other));
        }
        if let (Some(own), Some(other)) = (self.whole(), other.whole()) {
            return Ok(own.cmp(&other));
        }
        let (own, other) = (self.real()?, other.real()?);
        Ok((own.partial_cmp(&other)).unwrap_or_else(|| other.is_nan().cmp(&own.is_nan())))
    }
}
