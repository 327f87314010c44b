//! What a `do` body amounts to, `check` instructions and `use_definition` calls aside.

use std::borrow::Cow;

use super::walk::unqualified;
use crate::syntax::Source;
use crate::syntax::ast::{
    Body, Expr, ExprKind, Feature, Instruction, InstructionKind, Type, TypeKind,
};

enum Effect<'a> {
    Empty,
    Returns(Cow<'a, Expr>),
}

pub fn is_empty(feature: &Feature, source: &Source) -> bool {
    matches!(of_feature(feature, source), Some(Effect::Empty))
}

/// `e`, if the body amounts to `Result := e`.
pub fn returned<'a>(feature: &'a Feature, source: &Source) -> Option<&'a Expr> {
    match of_feature(feature, source)? {
        Effect::Empty => None,
        Effect::Returns(Cow::Borrowed(value)) => Some(value),
        // The translator borrows its expressions for as long as the library lives.
        Effect::Returns(Cow::Owned(value)) => Some(Box::leak(Box::new(value))),
    }
}

/// The tree of an inline agent is already built, so it needs no source.
pub fn returned_inline(feature: &Feature) -> Option<&Expr> {
    returned(feature, &Source::new(Default::default(), String::new()))
}

fn of_feature<'a>(feature: &'a Feature, source: &Source) -> Option<Effect<'a>> {
    let Body::Do(routine) = &feature.body else {
        return None;
    };
    let body = routine.implementation(source);
    of_compound(&body.instructions, feature.result.as_ref()?).filter(|_| body.rescue.is_none())
}

fn of_compound<'a>(instructions: &'a [Instruction], result: &Type) -> Option<Effect<'a>> {
    instructions.iter().try_fold(Effect::Empty, |so_far, next| {
        match (so_far, of_instruction(next, result)?) {
            (Effect::Empty, effect) | (effect, Effect::Empty) => Some(effect),
            _ => None,
        }
    })
}

fn of_instruction<'a>(instruction: &'a Instruction, result: &Type) -> Option<Effect<'a>> {
    let node = |kind| Expr {
        kind,
        span: instruction.span,
    };
    let is_result = |target: &Expr| matches!(target.kind, ExprKind::Result);
    match &instruction.kind {
        InstructionKind::Assign { target, value } if is_result(target) => {
            Some(Effect::Returns(Cow::Borrowed(value)))
        }
        InstructionKind::Create {
            ty,
            target,
            name,
            arguments,
        } if is_result(target) => Some(Effect::Returns(Cow::Owned(node(ExprKind::Create {
            ty: ty.as_ref().unwrap_or(result).clone(),
            name: name.clone(),
            arguments: arguments.clone(),
        })))),
        InstructionKind::Check { then, .. } => of_compound(then.as_deref().unwrap_or(&[]), result),
        InstructionKind::Call(call) => {
            (unqualified(call)?.0.name == "use_definition").then_some(Effect::Empty)
        }
        InstructionKind::If {
            branches,
            otherwise,
        } if branches.len() < 100 => {
            let is_boolean =
                matches!(&result.kind, TypeKind::Named { name, .. } if name == "BOOLEAN");
            let value = |effect| match effect {
                Effect::Returns(value) => Some(Box::new(value.into_owned())),
                Effect::Empty => is_boolean.then(|| Box::new(node(ExprKind::Bool(false)))),
            };
            let last = of_compound(otherwise, result)?;
            branches.iter().try_rfold(last, |rest, (condition, body)| {
                Some(match (of_compound(body, result)?, rest) {
                    (Effect::Empty, Effect::Empty) => Effect::Empty,
                    (then, rest) => Effect::Returns(Cow::Owned(node(ExprKind::If {
                        condition: Box::new(condition.clone()),
                        then: value(then)?,
                        otherwise: value(rest)?,
                    }))),
                })
            })
        }
        _ => None,
    }
}
