//! A generated class, and perhaps an heir of it.

use super::expression::{Argument, Expr, Node};
use super::types::{Level, Type};
use crate::dialect::Dialect;

/// An index into `Family::fields`.
pub type FieldId = usize;

pub const MAX_FIELDS: usize = 6;

/// A name in the parent, and in the heir.
pub struct Names(pub [String; 2]);

impl Names {
    pub fn at(&self, level: Level) -> &str {
        &self.0[level as usize]
    }
}

pub struct Field {
    pub names: Names,
    pub ty: Type,
    /// The class that brings it in.
    pub level: Level,
}

/// A query that contracts call. Its postcondition is `Result = definition`.
pub struct Function {
    pub names: Names,
    pub ty: Type,
    pub definition: Expr,
}

impl Function {
    pub fn has_parameter(&self) -> bool {
        self.definition.has(Node::Parameter)
    }
}

/// A query of the parent's model that the heir's invariant computes from a richer one.
pub struct Refinement {
    pub coarse: FieldId,
    pub fine: FieldId,
    pub definition: Expr,
}

pub struct Declaration {
    pub level: Level,
    pub modify: Vec<Expr>,
    pub require: Vec<Expr>,
    pub ensure: Vec<Expr>,
}

pub struct Routine {
    pub names: Names,
    pub arguments: Vec<(Argument, Type)>,
    pub result: Option<Type>,
    /// Whether `note binding: reference` has the result compared by identity.
    pub is_by_reference: bool,
    /// The first one, and perhaps the heir's redeclaration.
    pub declarations: Vec<Declaration>,
}

pub struct Family {
    pub names: Names,
    pub dialect: Dialect,
    pub levels: &'static [Level],
    pub fields: Vec<Field>,
    /// An integer outside the model. The invariant allows 0, perhaps 1, and nothing else.
    pub hidden: Option<FieldId>,
    pub function: Option<Function>,
    pub refinement: Option<Refinement>,
    pub invariant: Vec<(Level, Expr)>,
    pub routines: Vec<Routine>,
}

impl Family {
    pub fn fields_at(&self, level: Level) -> impl Iterator<Item = FieldId> {
        (0..self.fields.len()).filter(move |field| self.fields[*field].level <= level)
    }

    pub fn refinement_of(&self, field: FieldId, level: Level) -> Option<&Refinement> {
        let refinement = self.refinement.as_ref();
        refinement.filter(|refinement| level == Level::Heir && refinement.coarse == field)
    }

    pub fn model(&self, level: Level) -> impl Iterator<Item = FieldId> {
        self.fields_at(level).filter(move |field| {
            self.hidden != Some(*field) && self.refinement_of(*field, level).is_none()
        })
    }
}
