//! Visits the parts of a syntax tree, in the order of the text.

use std::iter::{from_fn, once};

use super::ast::{
    AgentRoutine, AgentTarget, Choice, Clause, Expr, ExprKind, Instruction, InstructionKind,
};

/// The direct sub-expressions. Those of an inline agent are only its closed actuals.
pub fn children(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Call {
            target, arguments, ..
        } => target.as_deref().into_iter().chain(arguments).collect(),
        ExprKind::Bracket { target, arguments } | ExprKind::Apply { target, arguments } => {
            once(&**target).chain(arguments).collect()
        }
        ExprKind::StaticCall { arguments, .. }
        | ExprKind::Precursor { arguments, .. }
        | ExprKind::Create { arguments, .. }
        | ExprKind::Tuple(arguments)
        | ExprKind::Array(arguments) => arguments.iter().collect(),
        ExprKind::Old(value)
        | ExprKind::Address(value)
        | ExprKind::Unary { operand: value, .. }
        | ExprKind::Typed { value, .. }
        | ExprKind::ObjectTest { value, .. } => vec![value],
        ExprKind::Binary { left, right, .. } => vec![left, right],
        ExprKind::If {
            condition,
            then,
            otherwise,
        } => vec![condition, then, otherwise],
        ExprKind::Inspect(inspect) => {
            let branches = inspect.branches.iter();
            once(&inspect.value)
                .chain(branches.flat_map(|(choices, value)| bounds(choices).chain([value])))
                .chain(&inspect.otherwise)
                .collect()
        }
        ExprKind::Quantifier(quantifier) => once(&quantifier.iteration.domain)
            .chain(asserted(&quantifier.invariant))
            .chain(&quantifier.exit)
            .chain([&quantifier.body])
            .chain(asserted(quantifier.variant.as_slice()))
            .collect(),
        ExprKind::Agent(agent) => {
            let target = match &agent.routine {
                AgentRoutine::Call {
                    target: AgentTarget::Closed(target),
                    ..
                } => Some(target),
                AgentRoutine::Call { .. } | AgentRoutine::Inline(_) => None,
            };
            let actuals = agent.actuals.iter().flatten().flatten();
            target.into_iter().chain(actuals).collect()
        }
        ExprKind::Bool(_)
        | ExprKind::Integer(_)
        | ExprKind::Real(_)
        | ExprKind::Character(_)
        | ExprKind::String(_)
        | ExprKind::OnceString(_)
        | ExprKind::Void
        | ExprKind::Current
        | ExprKind::Result
        | ExprKind::TypeObject(_)
        | ExprKind::CursorOf(_)
        | ExprKind::Other(_) => Vec::new(),
    }
}

/// The expression and all that it contains.
pub fn descendants(expr: &Expr) -> impl Iterator<Item = &Expr> {
    let mut pending = vec![expr];
    from_fn(move || {
        let next = pending.pop()?;
        pending.extend(children(next).into_iter().rev());
        Some(next)
    })
}

/// The instructions and all that are nested in them, except in inline agents.
pub fn instructions(compound: &[Instruction]) -> impl Iterator<Item = &Instruction> {
    let mut pending: Vec<_> = compound.iter().rev().collect();
    from_fn(move || {
        let next = pending.pop()?;
        pending.extend(compounds(next).into_iter().flatten().rev());
        Some(next)
    })
}

/// The expressions that stand directly in an instruction, with its clauses and its target.
pub fn expressions(instruction: &Instruction) -> Vec<&Expr> {
    match &instruction.kind {
        InstructionKind::Assign { target, value }
        | InstructionKind::AssignAttempt { target, value } => vec![target, value],
        InstructionKind::Create {
            target, arguments, ..
        } => once(target).chain(arguments).collect(),
        InstructionKind::Call(call) => vec![call],
        InstructionKind::If { branches, .. } => {
            branches.iter().map(|(condition, _)| condition).collect()
        }
        InstructionKind::Inspect(inspect) => {
            let branches = inspect.branches.iter();
            once(&inspect.value)
                .chain(branches.flat_map(|(choices, _)| bounds(choices)))
                .collect()
        }
        InstructionKind::Loop(parts) => {
            let domain = parts.iteration.iter().map(|iteration| &iteration.domain);
            domain
                .chain(asserted(&parts.invariant))
                .chain(&parts.exit)
                .chain(asserted(parts.variant.as_slice()))
                .collect()
        }
        InstructionKind::Check { clauses, .. } => asserted(clauses).collect(),
        InstructionKind::Separate { arguments, .. } => {
            arguments.iter().map(|(value, _)| value).collect()
        }
        InstructionKind::Debug(_) | InstructionKind::Retry => Vec::new(),
    }
}

fn compounds(instruction: &Instruction) -> Vec<&Vec<Instruction>> {
    match &instruction.kind {
        InstructionKind::If {
            branches,
            otherwise,
        } => branches
            .iter()
            .map(|(_, body)| body)
            .chain([otherwise])
            .collect(),
        InstructionKind::Inspect(inspect) => {
            let bodies = inspect.branches.iter().map(|(_, body)| body);
            bodies.chain(&inspect.otherwise).collect()
        }
        InstructionKind::Loop(parts) => vec![&parts.initialization, &parts.body],
        InstructionKind::Check { then, .. } => then.iter().collect(),
        InstructionKind::Debug(body) | InstructionKind::Separate { body, .. } => vec![body],
        InstructionKind::Assign { .. }
        | InstructionKind::AssignAttempt { .. }
        | InstructionKind::Create { .. }
        | InstructionKind::Call(_)
        | InstructionKind::Retry => Vec::new(),
    }
}

fn asserted(clauses: &[Clause]) -> impl Iterator<Item = &Expr> {
    clauses.iter().map(|clause| &clause.expr)
}

fn bounds(choices: &[Choice]) -> impl Iterator<Item = &Expr> {
    choices
        .iter()
        .flat_map(|choice| once(&choice.lower).chain(&choice.upper))
}
