//! Features and their contracts.

use super::{Clients, Expr, Ident, Name, Note, Operator, Routine, Span, Type};

/// The old `infix "+"` has the name `infix "+"` and the alias `+`; likewise `prefix`.
#[derive(Clone, Debug)]
pub struct FeatureName {
    pub ident: Ident,
    pub aliases: Vec<Operator>,
    /// `alias "+" convert`
    pub converts_target: bool,
}

#[derive(Clone, Debug)]
pub struct Feature {
    pub name: FeatureName,
    pub clients: Clients,
    pub arguments: Vec<Entity>,
    pub result: Option<Type>,
    pub assigner: Option<Ident>,
    pub notes: Vec<Note>,
    pub require: Option<Assertion>,
    pub body: Body,
    pub ensure: Option<Assertion>,
    pub is_frozen: bool,
    /// Whether the postcondition has the clause `class`.
    pub is_instance_free: bool,
    /// From the first name to the last token of the declaration.
    pub span: Span,
    /// Whether a syntax error cost the feature part of its text.
    pub is_damaged: bool,
}

#[derive(Clone, Debug)]
pub struct Entity {
    pub name: Ident,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub struct Assertion {
    /// `require else` or `ensure then`.
    pub extends_inherited: bool,
    pub clauses: Vec<Clause>,
    /// The names after `only` in a postcondition.
    pub only: Option<Vec<Ident>>,
}

/// A clause that is only a tag and a comment, or the word `class`, is not kept.
#[derive(Clone, Debug)]
pub struct Clause {
    pub tag: Option<Name>,
    pub expr: Expr,
}

#[derive(Clone, Debug)]
pub enum Body {
    /// `Some` if it has the `attribute` keyword.
    Attribute(Option<Routine>),
    Constant(Expr),
    /// The old `unique` constant.
    Unique,
    Deferred,
    External {
        /// Whether the name of the language starts with `built_in`.
        is_built_in: bool,
    },
    Once {
        /// In upper case.
        keys: Vec<Name>,
        routine: Routine,
    },
    Do(Routine),
}
