//! Expressions.

use super::{Clause, Feature, Ident, Name, Operator, Span, Type};

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Bool(bool),
    Integer(i128),
    Real(Name),
    Character(u32),
    String(Name),
    /// `once "x"`. In `once {T} "x"` it is the value of a `Typed`.
    OnceString(Name),
    Void,
    Current,
    Result,
    /// `f (x)`, `t.f (x)`, and a bare name. Parentheses around an expression leave only their span.
    Call {
        target: Option<Box<Expr>>,
        name: Ident,
        arguments: Vec<Expr>,
    },
    /// `{T}.f (x)`
    StaticCall {
        ty: Type,
        name: Ident,
        arguments: Vec<Expr>,
    },
    /// `t [x, y]`
    Bracket {
        target: Box<Expr>,
        arguments: Vec<Expr>,
    },
    /// `t (x)`, where `t` is not a name: `Result (x)`, `f (x) (y)`.
    Apply {
        target: Box<Expr>,
        arguments: Vec<Expr>,
    },
    /// `Precursor {PARENT} (x)`
    Precursor {
        parent: Option<Name>,
        arguments: Vec<Expr>,
    },
    Old(Box<Expr>),
    /// `$x`
    Address(Box<Expr>),
    /// `not`, `-`, `+` or a free operator.
    Unary {
        operator: Operator,
        operand: Box<Expr>,
    },
    Binary {
        operator: Operator,
        left: Box<Expr>,
        right: Box<Expr>,
    },
    Tuple(Vec<Expr>),
    Array(Vec<Expr>),
    /// `{T} 1`, `{T} [x]`, `{T} <<x>>`, `{T} "x"`.
    Typed {
        ty: Type,
        value: Box<Expr>,
    },
    /// `{T}` alone.
    TypeObject(Type),
    /// `create {T}.name (x)`
    Create {
        ty: Type,
        name: Option<Ident>,
        arguments: Vec<Expr>,
    },
    /// `attached {T} e as x`, and the old `{x: T} e`.
    ObjectTest {
        ty: Option<Type>,
        value: Box<Expr>,
        local: Option<Name>,
    },
    /// `elseif` nests in `otherwise`.
    If {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
    Inspect(Box<Inspect<Expr>>),
    Quantifier(Box<Quantifier>),
    Agent(Box<Agent>),
    /// `@ x` in an iteration.
    CursorOf(Name),
    /// What the tree has no node for, such as `strip` or a bit constant, by name.
    Other(&'static str),
}

#[derive(Clone, Debug)]
pub struct Quantifier {
    pub is_universal: bool,
    pub iteration: Iteration,
    pub invariant: Vec<Clause>,
    /// The condition after `until`.
    pub exit: Option<Expr>,
    pub body: Expr,
    pub variant: Option<Clause>,
}

/// What an `across`, `∀`, `∃` or `⟳` runs over.
#[derive(Clone, Debug)]
pub struct Iteration {
    pub form: IterationForm,
    pub variable: Name,
    pub domain: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IterationForm {
    /// `across d as x`: `x` is a cursor or, in newer code, the item.
    As,
    /// `across d is x`, `∀ x: d ¦ p` and `∃ x: d ¦ p`: `x` is the item.
    Item,
}

#[derive(Clone, Debug)]
pub struct Agent {
    pub routine: AgentRoutine,
    /// `None` when there is no list, so that every argument is open. `None` in the list is `?`.
    pub actuals: Option<Vec<Option<Expr>>>,
}

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "an agent is boxed as a whole")]
pub enum AgentRoutine {
    Call {
        target: AgentTarget,
        name: Ident,
    },
    /// Its name is empty.
    Inline(Feature),
}

#[derive(Clone, Debug)]
pub enum AgentTarget {
    Current,
    Closed(Expr),
    /// `agent {T}.f`
    Open(Type),
}

/// An `inspect` whose branches are expressions or lists of instructions.
#[derive(Clone, Debug)]
pub struct Inspect<B> {
    pub value: Expr,
    pub branches: Vec<(Vec<Choice>, B)>,
    pub otherwise: Option<B>,
}

/// `a` or `a .. b` after `when`.
#[derive(Clone, Debug)]
pub struct Choice {
    pub lower: Expr,
    pub upper: Option<Expr>,
}
