//! Instructions.

use super::{Clause, Expr, ExprKind, Ident, Inspect, Iteration, Name, Span, Type};

#[derive(Clone, Debug)]
pub struct Instruction {
    pub kind: InstructionKind,
    pub span: Span,
}

impl Instruction {
    /// Stands for text that has no tree, so that it is not taken to do nothing.
    pub(in crate::syntax) fn opaque(what: &'static str, span: Span) -> Self {
        let kind = ExprKind::Other(what);
        Self {
            kind: InstructionKind::Call(Expr { kind, span }),
            span,
        }
    }
}

#[derive(Clone, Debug)]
pub enum InstructionKind {
    /// An assigner call, unless the target is `Result` or a bare name.
    Assign {
        target: Expr,
        value: Expr,
    },
    /// The old `target ?= value`.
    AssignAttempt {
        target: Expr,
        value: Expr,
    },
    /// `create {T} target.name (x)`, and the old `!T! target.name (x)`.
    Create {
        ty: Option<Type>,
        target: Expr,
        name: Option<Ident>,
        arguments: Vec<Expr>,
    },
    /// It holds `ExprKind::Other` in place of text that is damaged, or too large for a tree.
    Call(Expr),
    If {
        branches: Vec<(Expr, Vec<Instruction>)>,
        otherwise: Vec<Instruction>,
    },
    Inspect(Box<Inspect<Vec<Instruction>>>),
    /// Also `⟳ x: d ¦ ... ⟲`.
    Loop(Box<Loop>),
    Check {
        clauses: Vec<Clause>,
        then: Option<Vec<Instruction>>,
    },
    Debug(Vec<Instruction>),
    /// `separate e as x do ... end`
    Separate {
        arguments: Vec<(Expr, Name)>,
        body: Vec<Instruction>,
    },
    Retry,
}

#[derive(Clone, Debug, Default)]
pub struct Loop {
    pub iteration: Option<Iteration>,
    pub initialization: Vec<Instruction>,
    pub invariant: Vec<Clause>,
    pub exit: Option<Expr>,
    pub body: Vec<Instruction>,
    pub variant: Option<Clause>,
}
