//! Recognises a body that amounts to one expression.

use super::creation::as_expression;
use super::expressions::literal;
use super::node;
use crate::classes::Type;
use crate::typed::{
    Effect, Expr, ExprKind, Inspect, Instruction, InstructionKind, Literal, Writable,
};

/// A longer chain of `elseif` would nest too deeply as an expression.
const MAX_BRANCHES: usize = 200;

pub(super) fn of_body(instructions: &[Instruction], result: Option<&Type>) -> Effect {
    let mut effects = instructions
        .iter()
        .map(|instruction| of_instruction(instruction, result));
    let mut next = || effects.find(|effect| !matches!(effect, Effect::Empty));
    match (next(), next()) {
        (None, _) => Effect::Empty,
        (Some(only), None) => only,
        _ => Effect::Other,
    }
}

fn of_instruction(instruction: &Instruction, result: Option<&Type>) -> Effect {
    match &instruction.kind {
        InstructionKind::Hint | InstructionKind::Check { then: None, .. } => Effect::Empty,
        InstructionKind::Check {
            then: Some(body),
            clauses,
        } => match (of_body(body, result), &clauses[..]) {
            // The clauses may bind locals that the value uses.
            (Effect::Returns(value), [first, ..]) => {
                let unreachable = undefined(value.clone());
                let guarded = clauses.iter().rfold(value, |value, clause| {
                    conditional(clause.expr.clone(), value, unreachable.clone())
                });
                Effect::Returns(Expr {
                    span: first.expr.span,
                    ..guarded
                })
            }
            (effect, _) => effect,
        },
        InstructionKind::Assign(Writable::Result, value) => Effect::Returns(value.clone()),
        InstructionKind::Create(Writable::Result, creation) => {
            Effect::Returns(as_expression(creation.clone(), instruction.span))
        }
        InstructionKind::If {
            branches,
            otherwise,
        } if branches.len() <= MAX_BRANCHES => {
            let effects: Vec<Effect> = branches
                .iter()
                .map(|(_, body)| &body[..])
                .chain([&otherwise[..]])
                .map(|body| of_body(body, result))
                .collect();
            if effects.iter().all(|effect| matches!(effect, Effect::Empty)) {
                return Effect::Empty;
            }
            let value = |effect| match effect {
                Effect::Returns(value) => Some(value),
                Effect::Empty => {
                    default_value(result?).map(|default| literal(default, instruction.span))
                }
                Effect::Other => None,
            };
            let whole =
                effects
                    .into_iter()
                    .map(value)
                    .collect::<Option<Vec<Expr>>>()
                    .and_then(|mut values| {
                        let last = values.pop()?;
                        Some(branches.iter().zip(values).rfold(
                            last,
                            |otherwise, ((test, _), then)| {
                                conditional(test.clone(), then, otherwise)
                            },
                        ))
                    });
            whole.map_or(Effect::Other, |whole| {
                Effect::Returns(Expr {
                    ty: result.cloned().unwrap_or(whole.ty),
                    ..whole
                })
            })
        }
        _ => Effect::Other,
    }
}

/// What `Result` is on a path that does not assign it.
fn default_value(result: &Type) -> Option<Literal> {
    match () {
        _ if *result == Type::BOOLEAN => Some(Literal::Bool(false)),
        _ => result.is_integral().then_some(Literal::Integer(0)),
    }
}

/// An expression of the same type that has no value: an `inspect` whose one branch no value chooses.
fn undefined(like: Expr) -> Expr {
    let (ty, span) = (like.ty.clone(), like.span);
    let inspect = Inspect {
        value: literal(Literal::Integer(0), span),
        branches: vec![(Vec::new(), like)],
        otherwise: None,
    };
    node(ExprKind::Inspect(inspect.into()), ty, span)
}

fn conditional(test: Expr, then: Expr, otherwise: Expr) -> Expr {
    let (ty, span) = (then.ty.clone(), test.span);
    node(ExprKind::If([test, then, otherwise].into()), ty, span)
}
