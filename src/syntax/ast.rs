//! The syntax tree. It keeps what contracts can depend on; other instructions are parsed and dropped.

use smol_str::SmolStr;

/// Class names are stored in upper case, and every other name in lower case.
pub type Name = SmolStr;

/// A range of bytes in the decoded text of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

#[derive(Clone, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub name: Ident,
    pub is_deferred: bool,
    pub is_expanded: bool,
    /// The notes at the top of the class, then those at the bottom.
    pub notes: Vec<Note>,
    pub generics: Vec<FormalGeneric>,
    pub parents: Vec<Parent>,
    /// `None` when the class has no `create` clause at all.
    pub creators: Option<Vec<Ident>>,
    pub conversions: Vec<Conversion>,
    /// One entry for each name: `a, b: INTEGER` gives two.
    pub features: Vec<Feature>,
    pub invariant: Vec<Clause>,
    /// Whether a syntax error cost the class something other than a feature's own text.
    pub is_damaged: bool,
}

#[derive(Clone, Debug)]
pub struct Note {
    pub tag: Ident,
    /// Identifiers in lower case, and the contents of strings and other constants as written.
    pub values: Vec<Ident>,
}

#[derive(Clone, Debug)]
pub struct FormalGeneric {
    pub name: Name,
    pub constraints: Vec<Type>,
}

#[derive(Clone, Debug)]
pub struct Parent {
    pub ty: Type,
    pub is_conforming: bool,
    pub renames: Vec<(Ident, FeatureName)>,
    pub exports: Vec<Export>,
    pub undefines: Vec<Ident>,
    pub redefines: Vec<Ident>,
    pub selects: Vec<Ident>,
}

#[derive(Clone, Debug)]
pub struct Export {
    pub clients: Clients,
    /// `None` stands for `all`.
    pub features: Option<Vec<Ident>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clients {
    /// No client list, or one that names `ANY`.
    All,
    Restricted,
}

#[derive(Clone, Debug)]
pub struct Conversion {
    pub feature: Ident,
    pub direction: ConversionDirection,
    pub types: Vec<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConversionDirection {
    /// `make ({T})`
    From,
    /// `as_t: {T}`
    To,
}

/// The old `infix "+"` has the name `infix "+"` and the alias `+`; likewise `prefix`.
#[derive(Clone, Debug)]
pub struct FeatureName {
    pub ident: Ident,
    /// Operator texts in lower case, `[]` and `()` among them.
    pub aliases: Vec<Name>,
}

#[derive(Clone, Debug)]
pub struct Feature {
    pub name: FeatureName,
    pub clients: Clients,
    pub arguments: Vec<Entity>,
    pub result: Option<Type>,
    pub notes: Vec<Note>,
    pub require: Option<Assertion>,
    pub body: Body,
    pub ensure: Option<Assertion>,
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
    /// With or without the `attribute` keyword.
    Attribute,
    Constant(Expr),
    /// The old `unique` constant.
    Unique,
    Deferred,
    External,
    Once,
    Do(Effect),
}

/// What a `do` body amounts to, `check` instructions and `use_definition` calls aside.
#[derive(Clone, Debug)]
pub enum Effect {
    Empty,
    /// `Result := e`; also `create Result.make (..)`, and an `if` whose every branch is one of these.
    Returns(Box<Expr>),
    Other,
}

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub mark: Option<Attachment>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attachment {
    Attached,
    Detachable,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    /// A class or a formal generic parameter. `labels` is empty except in a labelled `TUPLE`.
    Named {
        name: Name,
        arguments: Vec<Type>,
        labels: Vec<Name>,
    },
    /// `like a.b`; `like Current` has no base and an empty path; `like {T}.a` has a base.
    Like {
        base: Option<Box<Type>>,
        path: Vec<Name>,
    },
}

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
    Old(Box<Expr>),
    /// `not`, `-`, `+` or a free operator. `¬` is stored as `not`.
    Unary {
        operator: Name,
        operand: Box<Expr>,
    },
    /// The operator in lower case (`and then`, `|=|`). Unicode spellings of the standard operators
    /// (`∧ ∨ ⊻ ⇒ ≠ ≁ ≤ ≥ × ÷ −`) are stored in their ASCII form.
    Binary {
        operator: Name,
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
    /// `create {T}.name (x)`. Only `create Result.name (x)` in a body has no type.
    Create {
        ty: Option<Type>,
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
    Quantifier(Box<Quantifier>),
    Agent(Box<Agent>),
    /// `@ x` in an iteration.
    CursorOf(Name),
    /// Valid Eiffel that has no meaning in a contract here (`$x`, `Precursor`, `strip`), by name.
    Other(&'static str),
}

#[derive(Clone, Debug)]
pub struct Quantifier {
    pub is_universal: bool,
    pub form: IterationForm,
    pub variable: Name,
    pub domain: Expr,
    pub body: Expr,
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
