//! Expressions in which every name is resolved, every conversion is a node, and every node has a type.

use super::{Clause, Contract, Implementation, Inspect};
use crate::builtins::{Connective, Constructor, Intrinsic, Operation};
use crate::classes::{FeatureId, Type};
use crate::syntax::ast::{self, Name, Span};

/// An argument, a local, or a variable that an expression binds. The arguments come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot(pub usize);

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    /// As the class whose text this is knows it. An heir may know a narrower one.
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    Current,
    Result,
    Variable(Slot),
    /// A query of the cursor of the iteration that binds the slot.
    Cursor(Slot, CursorQuery),
    Call(Box<Call>),
    Old(Box<Expr>),
    Logic(Connective, Box<[Expr; 2]>),
    /// `a /= b` is the negation of `a = b`.
    Equal(Equality, Box<[Expr; 2]>),
    Convert(Conversion, Box<Expr>),
    Tuple(Vec<Expr>),
    Array(Vec<Expr>),
    Create(Box<Creation>),
    ObjectTest(Box<ObjectTest>),
    /// The condition, and the two branches.
    If(Box<[Expr; 3]>),
    Inspect(Box<Inspect<Expr>>),
    Quantifier(Box<Quantifier>),
    Agent(Box<Agent>),
    /// `{T}` as a value.
    TypeObject(Box<WrittenType>),
    /// What could not be typed. The rest of the class goes on.
    Error(Box<TypeError>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Bool(bool),
    Integer(i128),
    Real(Name),
    Character(u32),
    /// A new object each time that it is evaluated.
    String(Name),
    OnceString(Name),
    Void,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CursorQuery {
    /// The cursor as an object.
    Itself,
    Key,
    /// Counts the items from one.
    CursorIndex,
    /// The index that the item has in its container.
    TargetIndex,
    IsFirst,
    IsLast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equality {
    /// `=`
    Identity,
    /// `~`
    Object,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub callee: Callee,
    pub target: Target,
    pub arguments: Vec<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Callee {
    /// A feature of the target's static type, which its dynamic type binds by seed.
    Feature(FeatureId),
    /// A parent's version of the enclosing routine.
    Precursor(FeatureId),
    Mml(Operation),
    /// Gives its target the value of the operation.
    MmlCommand(Operation),
    Intrinsic(Intrinsic),
}

#[derive(Clone, Debug)]
pub enum Target {
    /// An unqualified call.
    Current,
    Value(Expr),
    /// `{T}.f`, and the queries of `{T}` itself.
    Type(WrittenType),
}

/// A type in an expression. Anchors mean another type in each heir, so its text is kept.
#[derive(Clone, Debug)]
pub struct WrittenType {
    pub ty: Type,
    pub text: Option<ast::Type>,
}

impl WrittenType {
    pub fn is_like_current(&self) -> bool {
        self.text.as_ref().is_some_and(ast::Type::is_like_current)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Conversion {
    /// To another size of number or character.
    Numeric,
    /// To a new string of another class.
    String,
    /// By a creation procedure of the wanted type.
    Procedure(FeatureId),
    Query(FeatureId),
    /// To the MML collection with this one item.
    Singleton,
    /// To the MML collection of a tuple's fields or a manifest array's items.
    Listed,
    /// To the set of integers between a pair, or in `a |..| b`.
    Interval,
    /// To a collection's key-entry pairs.
    Graph,
    Digits,
    /// To the set of all values of which an agent holds.
    Comprehension,
}

#[derive(Clone, Debug)]
pub struct Creation {
    pub ty: WrittenType,
    pub creator: Creator,
    pub arguments: Vec<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Creator {
    Procedure(FeatureId),
    Mml(Constructor),
    /// A tuple or basic value with nothing set.
    Default,
}

#[derive(Clone, Debug)]
pub struct ObjectTest {
    pub ty: Option<WrittenType>,
    pub value: Expr,
    pub local: Option<Slot>,
}

#[derive(Clone, Debug)]
pub struct Iteration {
    pub domain: Expr,
    /// The slot of the item, however the text spells it.
    pub item: Slot,
}

#[derive(Clone, Debug)]
pub struct Quantifier {
    pub is_universal: bool,
    pub iteration: Iteration,
    pub invariant: Vec<Clause>,
    pub exit: Option<Expr>,
    pub body: Expr,
    pub variant: Option<Clause>,
}

/// A routine with slots for its operands: those given when the agent is made, and the open ones.
#[derive(Clone, Debug)]
pub struct Agent {
    pub closed: Vec<(Slot, Expr)>,
    pub open: Vec<(Slot, Type)>,
    pub routine: AgentRoutine,
}

#[derive(Clone, Debug)]
pub enum AgentRoutine {
    /// A call whose operands are the slots.
    Call(Expr),
    Inline(Box<(Contract, Implementation)>),
}

#[derive(Clone, Debug)]
pub struct TypeError {
    pub reason: String,
    /// The construct to blame.
    pub span: Span,
    /// A class that is not found is the cause.
    pub is_missing_class: bool,
    /// The operands that could be typed.
    pub parts: Vec<Expr>,
    /// It names something unknown of the current object.
    pub is_unqualified: bool,
}

impl Expr {
    pub fn call(&self) -> Option<&Call> {
        match &self.kind {
            ExprKind::Call(call) => Some(call),
            _ => None,
        }
    }

    pub fn error(&self) -> Option<&TypeError> {
        match &self.kind {
            ExprKind::Error(error) => Some(error),
            _ => None,
        }
    }

    /// The feature, if this is an unqualified call of one.
    pub fn own_feature(&self) -> Option<FeatureId> {
        match self.call()? {
            Call {
                callee: Callee::Feature(feature),
                target: Target::Current,
                ..
            } => Some(*feature),
            _ => None,
        }
    }

    /// The operand, if this is a negation.
    pub fn negated(&self) -> Option<&Expr> {
        let call = self
            .call()
            .filter(|call| call.callee == Callee::Intrinsic(Intrinsic::Not))?;
        call.target.value().or(call.arguments.first())
    }

    /// Whether both are the same entity, followed by the same queries without arguments.
    pub fn is_same_path(&self, other: &Expr) -> bool {
        match (&self.kind, &other.kind) {
            (ExprKind::Variable(own), ExprKind::Variable(other)) => own == other,
            (ExprKind::Current, ExprKind::Current) => true,
            (ExprKind::Call(own), ExprKind::Call(other))
                if own.callee == other.callee && own.arguments.is_empty() =>
            {
                match (&own.target, &other.target) {
                    (Target::Current, Target::Current) => true,
                    (Target::Value(own), Target::Value(other)) => own.is_same_path(other),
                    _ => false,
                }
            }
            _ => false,
        }
    }

    /// The expression under any conversions that keep its value.
    pub fn unconverted(&self) -> &Expr {
        match &self.kind {
            ExprKind::Convert(Conversion::Numeric | Conversion::String, value) => {
                value.unconverted()
            }
            _ => self,
        }
    }

    /// What this expression evaluates, an agent's routine included.
    pub fn children(&self) -> Vec<&Expr> {
        match &self.kind {
            ExprKind::Call(call) => call
                .target
                .value()
                .into_iter()
                .chain(&call.arguments)
                .collect(),
            ExprKind::Old(value) | ExprKind::Convert(_, value) => vec![value],
            ExprKind::Logic(_, sides) | ExprKind::Equal(_, sides) => sides.iter().collect(),
            ExprKind::Tuple(items) | ExprKind::Array(items) => items.iter().collect(),
            ExprKind::Create(creation) => creation.arguments.iter().collect(),
            ExprKind::ObjectTest(test) => vec![&test.value],
            ExprKind::If(parts) => parts.iter().collect(),
            ExprKind::Inspect(inspect) => {
                let branches = inspect
                    .branches
                    .iter()
                    .map(|(_, branch)| branch)
                    .chain(&inspect.otherwise);
                [&inspect.value].into_iter().chain(branches).collect()
            }
            ExprKind::Quantifier(quantifier) => [&quantifier.iteration.domain]
                .into_iter()
                .chain(&quantifier.exit)
                .chain([&quantifier.body])
                .collect(),
            ExprKind::Agent(agent) => agent
                .closed
                .iter()
                .map(|(_, value)| value)
                .chain(agent.routine.value())
                .collect(),
            ExprKind::Error(error) => error.parts.iter().collect(),
            ExprKind::Literal(_)
            | ExprKind::Current
            | ExprKind::Result
            | ExprKind::Variable(_)
            | ExprKind::Cursor(..)
            | ExprKind::TypeObject(_) => Vec::new(),
        }
    }

    /// The expression and all that it contains.
    pub fn descendants(&self) -> impl Iterator<Item = &Expr> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.children().into_iter().rev());
            Some(next)
        })
    }
}

impl Target {
    pub fn value(&self) -> Option<&Expr> {
        match self {
            Target::Value(value) => Some(value),
            _ => None,
        }
    }
}

impl AgentRoutine {
    /// The one expression that the agent computes, if it is that simple.
    pub fn value(&self) -> Option<&Expr> {
        match self {
            AgentRoutine::Call(call) => Some(call),
            AgentRoutine::Inline(routine) => routine.1.returned(),
        }
    }
}
