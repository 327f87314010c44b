//! Types, and the values that they hold.

use std::ops::RangeInclusive;

use super::world::Value;

#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Integer,
    Natural,
    Natural8,
    Integer8,
    Character,
}

/// One of the two classes of a family.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Level {
    Parent,
    Heir,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Base {
    Class(Level),
    LikeCurrent,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Attached,
    Detachable,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Bool,
    Scalar(Scalar),
    Seq(Scalar),
    Set(Scalar),
    Text(Mark),
    Object(Base, Mark),
}

pub const INTEGER: Type = Type::Scalar(Scalar::Integer);
pub const CHARACTER: Type = Type::Scalar(Scalar::Character);

#[derive(Clone, Copy, PartialEq)]
pub enum Bounds {
    Declared,
    /// For feasibility, where a type of 32 bits may overflow.
    Overflowing,
}

impl Scalar {
    pub fn name(self) -> &'static str {
        ["INTEGER", "NATURAL", "NATURAL_8", "INTEGER_8", "CHARACTER"][self as usize]
    }

    pub fn range(self, bounds: Bounds) -> RangeInclusive<i64> {
        match (self, bounds) {
            (Scalar::Integer, Bounds::Declared) => i32::MIN.into()..=i32::MAX.into(),
            (Scalar::Integer, Bounds::Overflowing) => i64::MIN..=i64::MAX,
            (Scalar::Natural, Bounds::Declared) => 0..=u32::MAX.into(),
            (Scalar::Natural, Bounds::Overflowing) => 0..=i64::MAX,
            (Scalar::Natural8 | Scalar::Character, _) => 0..=255,
            (Scalar::Integer8, _) => -128..=127,
        }
    }

    pub fn is_narrow(self) -> bool {
        !matches!(self, Scalar::Integer | Scalar::Natural)
    }

    /// Small values, and those at the bounds.
    pub fn samples(self) -> &'static [i64] {
        match self {
            Scalar::Integer => &[0, 1, 2, -1, 3, -2, 4, i32::MAX as i64],
            Scalar::Natural => &[0, 1, 2, 3, 4, u32::MAX as i64],
            Scalar::Natural8 => &[0, 255, 1, 254, 2, 3, 128],
            Scalar::Integer8 => &[0, 127, -128, 1, -1, 126, -127, 2],
            Scalar::Character => &[97, 98, 0, 255, 1, 254],
        }
    }
}

impl Base {
    pub fn seen_from(self, level: Level) -> Level {
        match self {
            Base::Class(own) => own,
            Base::LikeCurrent => level,
        }
    }
}

impl Type {
    pub fn is_detachable(self) -> bool {
        matches!(
            self,
            Type::Text(Mark::Detachable) | Type::Object(_, Mark::Detachable)
        )
    }

    pub fn is_text(self) -> bool {
        matches!(self, Type::Text(_))
    }

    pub fn is_reference(self) -> bool {
        matches!(self, Type::Text(_) | Type::Object(..))
    }

    /// The type itself, or that of its members.
    pub fn scalar(self) -> Option<Scalar> {
        match self {
            Type::Scalar(scalar) | Type::Seq(scalar) | Type::Set(scalar) => Some(scalar),
            _ => None,
        }
    }

    /// Whether `=` may compare the two.
    pub fn is_like(self, other: Type) -> bool {
        match (self, other) {
            (Type::Scalar(_), Type::Scalar(_)) => (self == CHARACTER) == (other == CHARACTER),
            (Type::Text(_), Type::Text(_)) | (Type::Object(..), Type::Object(..)) => true,
            _ => self == other,
        }
    }

    pub fn holds(self, value: &Value, bounds: Bounds) -> bool {
        match (self, value) {
            (Type::Scalar(scalar), Value::Int(number)) => scalar.range(bounds).contains(number),
            (Type::Seq(scalar), Value::Seq(items)) | (Type::Set(scalar), Value::Set(items)) => {
                items.iter().all(|item| scalar.range(bounds).contains(item))
            }
            (Type::Text(_), Value::NewText(content)) => {
                Type::Seq(Scalar::Character).holds(&Value::Seq(content.clone()), bounds)
            }
            (Type::Bool, Value::Bool(_))
            | (Type::Text(_), Value::Text(_))
            | (Type::Object(..), Value::Object(_)) => true,
            (_, Value::Void) => self.is_detachable(),
            _ => false,
        }
    }
}
