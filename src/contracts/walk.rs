//! Looks through syntax trees without typing them.

use super::effect::returned_inline;
use crate::syntax::ast::{
    AgentRoutine, AgentTarget, Assertion, Clause, Expr, ExprKind, Feature, Ident, Note,
};

pub fn children(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Call {
            target, arguments, ..
        } => target.as_deref().into_iter().chain(arguments).collect(),
        ExprKind::Bracket { target, arguments } => {
            [&**target].into_iter().chain(arguments).collect()
        }
        ExprKind::StaticCall { arguments, .. }
        | ExprKind::Create { arguments, .. }
        | ExprKind::Tuple(arguments)
        | ExprKind::Array(arguments) => arguments.iter().collect(),
        ExprKind::Old(value)
        | ExprKind::Unary { operand: value, .. }
        | ExprKind::Typed { value, .. }
        | ExprKind::ObjectTest { value, .. } => vec![value],
        ExprKind::Binary { left, right, .. } => vec![left, right],
        ExprKind::If {
            condition,
            then,
            otherwise,
        } => vec![condition, then, otherwise],
        ExprKind::Quantifier(quantifier) => vec![&quantifier.iteration.domain, &quantifier.body],
        ExprKind::Agent(agent) => {
            let inner = match &agent.routine {
                AgentRoutine::Inline(routine) => returned_inline(routine),
                AgentRoutine::Call {
                    target: AgentTarget::Closed(target),
                    ..
                } => Some(target),
                AgentRoutine::Call { .. } => None,
            };
            inner
                .into_iter()
                .chain(agent.actuals.iter().flatten().flatten())
                .collect()
        }
        _ => Vec::new(),
    }
}

/// The expression and all that it contains.
pub fn descendants(expr: &Expr) -> impl Iterator<Item = &Expr> {
    let mut pending = vec![expr];
    std::iter::from_fn(move || {
        let next = pending.pop()?;
        pending.extend(children(next).into_iter().rev());
        Some(next)
    })
}

pub fn clauses(assertion: &Option<Assertion>) -> &[Clause] {
    assertion
        .as_ref()
        .map_or(&[], |assertion| &assertion.clauses)
}

pub fn contract_clauses(feature: &Feature) -> impl Iterator<Item = &Clause> {
    clauses(&feature.require)
        .iter()
        .chain(clauses(&feature.ensure))
}

pub fn note_values<'a>(notes: &'a [Note], tag: &'a str) -> impl Iterator<Item = &'a Ident> {
    notes
        .iter()
        .filter(move |note| note.tag.name == tag)
        .flat_map(|note| &note.values)
}

/// The name and arguments of a call with no target.
pub fn unqualified(expr: &Expr) -> Option<(&Ident, &[Expr])> {
    match &expr.kind {
        ExprKind::Call {
            target: None,
            name,
            arguments,
        } => Some((name, arguments)),
        _ => None,
    }
}

pub fn is_name(expr: &Expr, wanted: &str) -> bool {
    unqualified(expr).is_some_and(|(name, arguments)| name.name == wanted && arguments.is_empty())
}

/// The name of the feature that a call or a call agent names.
pub fn called_name(expr: &Expr) -> Option<&str> {
    match &expr.kind {
        ExprKind::Call { name, .. } => Some(&name.name),
        ExprKind::Agent(agent) => match &agent.routine {
            AgentRoutine::Call { name, .. } => Some(&name.name),
            AgentRoutine::Inline(_) => None,
        },
        _ => None,
    }
}

/// The two sides of `=`, `~`, `|=|` or one of their spelt-out forms.
pub fn equation(expr: &Expr) -> Option<(&Expr, &Expr)> {
    match &expr.kind {
        ExprKind::Binary {
            operator,
            left,
            right,
        } if ["=", "~", "|=|"].contains(&operator.text()) => Some((left, right)),
        ExprKind::Call {
            target: Some(left),
            name,
            arguments,
        } if ["is_model_equal", "is_equal", "equals", "same_string"].contains(&&*name.name) => {
            Some((left, arguments.first()?))
        }
        _ => None,
    }
}

pub fn mentions_result(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Result => true,
        // `Result` in an inline agent is the agent's own.
        ExprKind::Agent(agent) if matches!(agent.routine, AgentRoutine::Inline(_)) => agent
            .actuals
            .iter()
            .flatten()
            .flatten()
            .any(mentions_result),
        _ => children(expr).into_iter().any(mentions_result),
    }
}

/// `e`, if the clause is `Result = e`.
pub fn result_definition(clause: &Expr) -> Option<&Expr> {
    let (left, right) = equation(clause)?;
    match (&left.kind, &right.kind) {
        (ExprKind::Result, _) => Some(right),
        (_, ExprKind::Result) => Some(left),
        _ => None,
    }
    .filter(|value| !mentions_result(value))
}

/// The call that a chain such as `a.b [i].c` starts with.
pub fn root(expr: &Expr) -> &Expr {
    match &expr.kind {
        ExprKind::Call {
            target: Some(target),
            ..
        }
        | ExprKind::Bracket { target, .. } => root(target),
        _ => expr,
    }
}

/// The equations that a clause asserts, perhaps under a guard or a quantifier.
pub fn asserted_equations(expr: &Expr) -> Vec<(&Expr, &Expr)> {
    if let Some(sides) = equation(expr) {
        return vec![sides];
    }
    let inner = match &expr.kind {
        ExprKind::Binary {
            operator, right, ..
        } if operator.text() == "implies" => vec![&**right],
        ExprKind::Binary { operator, .. } if operator.text().starts_with("and") => children(expr),
        ExprKind::If {
            then, otherwise, ..
        } => vec![&**then, otherwise],
        ExprKind::Quantifier(quantifier) if quantifier.is_universal => vec![&quantifier.body],
        ExprKind::Call {
            name, arguments, ..
        } if name.name.ends_with("for_all") => arguments.iter().flat_map(children).collect(),
        _ => Vec::new(),
    };
    inner.into_iter().flat_map(asserted_equations).collect()
}

pub fn conjuncts(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Binary { operator, .. } if operator.text().starts_with("and") => {
            children(expr).into_iter().flat_map(conjuncts).collect()
        }
        _ => vec![expr],
    }
}
