//! Typed contracts and bodies.

use super::{Creation, Expr, Iteration, Slot};
use crate::classes::{FeatureId, Type};
use crate::syntax::ast::{self, Name, Span};

/// A declaration's contract or body, or an invariant, with the variables that it uses.
#[derive(Clone, Debug)]
pub struct Checked<T> {
    pub tree: T,
    /// By slot.
    pub variables: Vec<Variable>,
    pub warnings: Vec<(Span, String)>,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub ty: Type,
    /// The declared type of a local, whose anchors mean another type in each heir.
    pub written: Option<ast::Type>,
}

#[derive(Clone, Debug)]
pub struct Clause {
    pub tag: Option<Name>,
    pub expr: Expr,
}

/// What one declaration adds to a contract.
#[derive(Clone, Debug, Default)]
pub struct Contract {
    pub precondition: Vec<Clause>,
    pub postcondition: Vec<Clause>,
    pub frame: Vec<FrameClause>,
    /// It declares `reads ([])`.
    pub reads_nothing: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrameKind {
    /// `note modify`. A redeclaration's takes the place of the earlier ones.
    Note,
    Only,
    /// `modify`, `modify_model` or `modify_field`.
    Directive {
        lists_subjects: bool,
    },
}

#[derive(Clone, Debug)]
pub struct FrameClause {
    pub kind: FrameKind,
    pub entries: Vec<Modified>,
}

#[derive(Clone, Debug)]
pub struct Modified {
    pub object: Expr,
    /// With none, the whole object.
    pub query: Option<FeatureId>,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Implementation {
    pub locals: Vec<Slot>,
    pub instructions: Vec<Instruction>,
    pub rescue: Option<Vec<Instruction>>,
    pub effect: Effect,
}

/// What a body amounts to, `check` instructions and hints to the verifier aside.
#[derive(Clone, Debug, Default)]
pub enum Effect {
    Empty,
    /// A constant's value, or `Result := e`; also `create Result`, and an `if` whose every branch is one of these.
    Returns(Expr),
    #[default]
    Other,
}

impl Implementation {
    pub fn returned(&self) -> Option<&Expr> {
        match &self.effect {
            Effect::Returns(value) => Some(value),
            _ => None,
        }
    }

    /// Every instruction, nested ones too.
    pub fn all_instructions(&self) -> impl Iterator<Item = &Instruction> {
        let compounds = [&self.instructions].into_iter().chain(&self.rescue);
        compounds.flat_map(|compound| Instruction::all_in(compound))
    }
}

#[derive(Clone, Debug)]
pub struct Instruction {
    pub kind: InstructionKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Writable {
    Result,
    Variable(Slot),
    Attribute(FeatureId),
}

#[derive(Clone, Debug)]
pub enum InstructionKind {
    Assign(Writable, Expr),
    /// `?=`, with the target's type.
    AssignAttempt(Writable, Type, Expr),
    /// To a field of a tuple.
    AssignField {
        tuple: Expr,
        position: usize,
        value: Expr,
    },
    Create(Writable, Creation),
    /// Also an assigner call, and any instruction that could not be typed, as an error node.
    Call(Expr),
    /// A hint to AutoProof, which does nothing.
    Hint,
    If {
        branches: Vec<(Expr, Vec<Instruction>)>,
        otherwise: Vec<Instruction>,
    },
    Inspect(Box<Inspect<Vec<Instruction>>>),
    Loop(Box<Loop>),
    Check {
        clauses: Vec<Clause>,
        then: Option<Vec<Instruction>>,
    },
    Debug(Vec<Instruction>),
    Separate {
        arguments: Vec<(Slot, Expr)>,
        body: Vec<Instruction>,
    },
    Retry,
}

#[derive(Clone, Debug)]
pub struct Inspect<B> {
    pub value: Expr,
    pub branches: Vec<(Vec<Choice>, B)>,
    pub otherwise: Option<B>,
}

#[derive(Clone, Debug)]
pub struct Choice {
    pub lower: Expr,
    pub upper: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct Loop {
    pub iteration: Option<Iteration>,
    pub initialization: Vec<Instruction>,
    pub invariant: Vec<Clause>,
    pub exit: Option<Expr>,
    pub body: Vec<Instruction>,
    pub variant: Option<Clause>,
}

impl Instruction {
    /// Every instruction of a compound, nested ones too.
    pub fn all_in(compound: &[Instruction]) -> impl Iterator<Item = &Instruction> {
        let mut pending = Vec::from_iter(compound.iter().rev());
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.compounds().into_iter().flatten().rev());
            Some(next)
        })
    }

    pub fn compounds(&self) -> Vec<&[Instruction]> {
        match &self.kind {
            InstructionKind::If {
                branches,
                otherwise,
            } => branches
                .iter()
                .map(|(_, body)| &body[..])
                .chain([&otherwise[..]])
                .collect(),
            InstructionKind::Inspect(inspect) => inspect
                .branches
                .iter()
                .map(|(_, body)| &body[..])
                .chain(inspect.otherwise.as_deref())
                .collect(),
            InstructionKind::Loop(repeated) => vec![&repeated.initialization, &repeated.body],
            InstructionKind::Check {
                then: Some(body), ..
            }
            | InstructionKind::Debug(body)
            | InstructionKind::Separate { body, .. } => vec![body],
            _ => Vec::new(),
        }
    }

    /// What the instruction itself evaluates, assertions aside.
    pub fn operands(&self) -> Vec<&Expr> {
        match &self.kind {
            InstructionKind::Assign(_, value)
            | InstructionKind::AssignAttempt(_, _, value)
            | InstructionKind::Call(value) => vec![value],
            InstructionKind::AssignField { tuple, value, .. } => vec![tuple, value],
            InstructionKind::Create(_, creation) => creation.arguments.iter().collect(),
            InstructionKind::If { branches, .. } => {
                branches.iter().map(|(condition, _)| condition).collect()
            }
            InstructionKind::Inspect(inspect) => vec![&inspect.value],
            InstructionKind::Loop(repeated) => repeated
                .iteration
                .iter()
                .map(|over| &over.domain)
                .chain(&repeated.exit)
                .collect(),
            InstructionKind::Separate { arguments, .. } => {
                arguments.iter().map(|(_, value)| value).collect()
            }
            InstructionKind::Hint
            | InstructionKind::Check { .. }
            | InstructionKind::Debug(_)
            | InstructionKind::Retry => Vec::new(),
        }
    }

    /// The entity that the instruction gives a new value.
    pub fn written(&self) -> Option<Writable> {
        match self.kind {
            InstructionKind::Assign(target, _)
            | InstructionKind::AssignAttempt(target, ..)
            | InstructionKind::Create(target, _) => Some(target),
            _ => None,
        }
    }
}
