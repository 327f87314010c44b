//! Expressions, as trees.

use super::family::FieldId;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Argument {
    I,
    K,
    Other,
    S,
    T,
}

impl Argument {
    pub const ALL: [Argument; 5] = [Self::I, Self::K, Self::Other, Self::S, Self::T];

    pub fn name(self) -> &'static str {
        ["i", "k", "other", "s", "t"][self as usize]
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Node {
    Int(i64),
    Character(i64),
    Manifest(&'static str),
    Void,
    Current,
    Result,
    Argument(Argument),
    /// The argument of the family's function, in its definition.
    Parameter,
    /// The item of the enclosing `All` or `Exists`.
    Cursor,
    /// Of its one part.
    Field(FieldId),
    /// The family's function, on a target and perhaps an argument.
    Call,
    Old,
    /// An object test of its part.
    Attached,
    /// The local of the object test that has the same part.
    Local,
    /// Over a sequence, of a body.
    All,
    Exists,
    Not,
    And,
    Or,
    AndThen,
    OrElse,
    Implies,
    Equal,
    NotEqual,
    /// On strings.
    Tilde,
    /// On collections.
    SameModel,
    AtMost,
    Less,
    Plus,
    Minus,
    Quotient,
    Code,
    Count,
    Has,
    Item,
    Extended,
    Concatenated,
    Twin,
    SameString,
}

impl Node {
    pub fn of<const N: usize>(self, parts: [Expr; N]) -> Expr {
        let parts = parts.into();
        Expr { node: self, parts }
    }

    /// Whether it looks into those of its parts that are strings.
    pub fn reads_content(self) -> bool {
        use Node::*;
        matches!(
            self,
            Tilde | Count | Has | Item | Concatenated | Twin | SameString
        )
    }
}

#[derive(Clone, PartialEq)]
pub struct Expr {
    pub node: Node,
    pub parts: Vec<Expr>,
}

impl Expr {
    pub fn own(field: FieldId) -> Expr {
        Node::Field(field).of([Node::Current.of([])])
    }

    pub fn old(self) -> Expr {
        Node::Old.of([self])
    }

    /// Itself and all that it is made of.
    pub fn terms(&self) -> Vec<&Expr> {
        let below = self.parts.iter().flat_map(Expr::terms);
        [self].into_iter().chain(below).collect()
    }

    /// The terms outside `old`.
    pub fn new_terms(&self) -> Vec<&Expr> {
        if self.node == Node::Old {
            return Vec::new();
        }
        let below = self.parts.iter().flat_map(Expr::new_terms);
        [self].into_iter().chain(below).collect()
    }

    pub fn has(&self, node: Node) -> bool {
        self.node == node || self.parts.iter().any(|part| part.has(node))
    }

    /// The plainest way to write it: a local is its subject, and `old` does nothing to an argument.
    pub fn subject(&self) -> &Expr {
        match (self.node, self.parts.first().map(|part| part.node)) {
            (Node::Local, _) | (Node::Old, Some(Node::Argument(_))) => &self.parts[0],
            _ => self,
        }
    }
}
