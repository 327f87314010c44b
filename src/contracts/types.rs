//! Eiffel types, with generic parameters and anchors resolved.

use std::rc::Rc;

use super::library::ClassId;
use crate::logic::Sort;
use crate::syntax::ast::Name;

/// A class whose instances are values, and not objects with a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basic {
    Boolean,
    Integer,
    Natural,
    Character,
    Real,
    Text,
}

impl Basic {
    /// The standard class that specifies its features.
    pub(super) fn class_name(self) -> &'static str {
        match self {
            Basic::Boolean => "BOOLEAN",
            Basic::Integer | Basic::Natural => "INTEGER",
            Basic::Character => "CHARACTER",
            Basic::Real => "REAL",
            Basic::Text => "STRING",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetNature {
    Finite,
    MaybeInfinite,
    Identity,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ObjectType {
    pub class: ClassId,
    pub arguments: Rc<[Type]>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Basic(Basic),
    /// A formal generic parameter.
    Item {
        owner: ClassId,
        position: usize,
    },
    Object(ObjectType),
    /// A class that was not found.
    Missing(Name),
    Void,
    Tuple {
        fields: Rc<[Type]>,
        labels: Rc<[Name]>,
    },
    Routine {
        operands: Rc<[Type]>,
        result: Option<Rc<Type>>,
    },
    /// An agent written in a contract, by its number there.
    Closure(usize),
    /// A relation is a set of pairs.
    Set(Rc<Type>, SetNature),
    Seq(Rc<Type>),
    Bag(Rc<Type>),
    Map(Rc<Type>, Rc<Type>),
}

impl Type {
    pub const BOOLEAN: Type = Type::Basic(Basic::Boolean);
    pub const INTEGER: Type = Type::Basic(Basic::Integer);
    pub const TEXT: Type = Type::Basic(Basic::Text);

    pub fn set(self) -> Type {
        Type::Set(Rc::new(self), SetNature::Finite)
    }

    pub fn seq(self) -> Type {
        Type::Seq(Rc::new(self))
    }

    pub fn bag(self) -> Type {
        Type::Bag(Rc::new(self))
    }

    pub fn tuple(fields: impl Into<Rc<[Type]>>) -> Type {
        Type::Tuple {
            fields: fields.into(),
            labels: Rc::new([]),
        }
    }

    pub fn is_model(&self) -> bool {
        matches!(
            self,
            Type::Set(..) | Type::Seq(_) | Type::Bag(_) | Type::Map(..)
        )
    }

    /// What a collection is indexed by, as `Sort::key`.
    pub fn key(&self) -> Type {
        match self {
            Type::Set(key, _) | Type::Bag(key) | Type::Map(key, _) => (**key).clone(),
            _ => Type::INTEGER,
        }
    }

    pub fn entry(&self) -> Type {
        match self {
            Type::Seq(entry) | Type::Map(_, entry) => (**entry).clone(),
            Type::Bag(_) => Type::INTEGER,
            _ => Type::BOOLEAN,
        }
    }

    pub fn fields(&self) -> &[Type] {
        match self {
            Type::Tuple { fields, .. } => fields,
            _ => &[],
        }
    }

    pub fn sort(&self) -> Sort {
        match self {
            Type::Basic(Basic::Boolean) => Sort::Bool,
            Type::Basic(Basic::Real) => Sort::Real,
            Type::Basic(Basic::Text) => Sort::Int.seq(),
            Type::Basic(_) => Sort::Int,
            Type::Item { .. } => Sort::Item,
            Type::Tuple { fields, .. } => {
                Sort::tuple(&fields.iter().map(Type::sort).collect::<Vec<_>>())
            }
            Type::Set(member, _) => member.sort().set(),
            Type::Seq(item) => item.sort().seq(),
            Type::Bag(member) => member.sort().bag(),
            Type::Map(key, entry) => key.sort().map_to(entry.sort()),
            _ => Sort::Object,
        }
    }
}
