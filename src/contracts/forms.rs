//! The shapes of typed clauses that have a meaning of their own: conjunctions, equations, definitions.

use crate::builtins::{Connective, Intrinsic, Operation, Ownership};
use crate::classes::{FeatureId, Library};
use crate::typed::{AgentRoutine, Call, Callee, Equality, Expr, ExprKind, Target};

pub(super) fn conjuncts(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Logic(Connective::And | Connective::AndThen, sides) => {
            sides.iter().flat_map(conjuncts).collect()
        }
        _ => vec![expr],
    }
}

pub(super) fn implication(expr: &Expr) -> Option<(&Expr, &Expr)> {
    match &expr.kind {
        ExprKind::Logic(Connective::Implies, sides) => Some((&sides[0], &sides[1])),
        _ => None,
    }
}

pub(super) fn called_feature(expr: &Expr) -> Option<FeatureId> {
    match expr.call()?.callee {
        Callee::Feature(feature) => Some(feature),
        _ => None,
    }
}

/// Whether a feature is, or redeclares, one that the kernel declares under one of these names.
pub(super) fn is_of_kernel(library: &Library, feature: FeatureId, names: &[&str]) -> bool {
    let mut seeds = library.feature(feature).seeds.iter();
    seeds.any(|(class, name)| library.is_standard(*class) && names.contains(&&**name))
}

/// The two sides of `=`, `~`, `|=|` or one of their spelt-out forms.
pub(super) fn equation<'e>(
    library: &Library,
    expr: &'e Expr,
) -> Option<(&'e Expr, &'e Expr, Equality)> {
    const SPELT_OUT: [&str; 4] = [
        "is_equal",
        "is_model_equal",
        "same_string",
        "same_string_general",
    ];
    if let ExprKind::Equal(equality, sides) = &expr.kind {
        return Some((&sides[0], &sides[1], *equality));
    }
    let Call {
        callee,
        target: Target::Value(left),
        arguments,
    } = expr.call()?
    else {
        return None;
    };
    let is_equality = match *callee {
        Callee::Mml(operation) => operation == Operation::Equal,
        Callee::Feature(feature) => is_of_kernel(library, feature, &SPELT_OUT),
        _ => false,
    };
    Some((
        left,
        arguments.first().filter(|_| is_equality)?,
        Equality::Object,
    ))
}

pub(super) fn mentions_result(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Result => true,
        // `Result` in an inline agent is the agent's own.
        ExprKind::Agent(agent) => agent.closed.iter().any(|(_, value)| mentions_result(value)),
        _ => expr.children().into_iter().any(mentions_result),
    }
}

/// `e`, if the clause equates it with a side that `is_defined`.
pub(super) fn defined_as<'e>(
    library: &Library,
    clause: &'e Expr,
    is_defined: impl Fn(&Expr) -> bool,
) -> Option<(&'e Expr, Equality)> {
    let (left, right, equality) = equation(library, clause)?;
    let value = [(left, right), (right, left)]
        .into_iter()
        .find(|(side, _)| is_defined(side.unconverted()))?
        .1;
    (!mentions_result(value)).then_some((value, equality))
}

/// `e`, if the clause is `Result = e` or `Result ~ e`.
pub(super) fn result_definition<'e>(
    library: &Library,
    clause: &'e Expr,
) -> Option<(&'e Expr, Equality)> {
    defined_as(library, clause, |side| {
        matches!(side.kind, ExprKind::Result)
    })
}

/// What a chain such as `a.b [i].c` starts with.
pub(super) fn root(expr: &Expr) -> &Expr {
    match (&expr.kind, expr.call()) {
        (ExprKind::Convert(_, value), _) => root(value),
        (
            _,
            Some(Call {
                callee: Callee::Intrinsic(intrinsic),
                ..
            }),
        ) if !matches!(intrinsic, Intrinsic::Field(_)) => expr,
        (
            _,
            Some(Call {
                target: Target::Value(target),
                ..
            }),
        ) => root(target),
        _ => expr,
    }
}

/// The equations that a clause asserts, perhaps under a guard or a quantifier.
pub(super) fn asserted_equations<'e>(
    library: &Library,
    expr: &'e Expr,
) -> Vec<(&'e Expr, &'e Expr)> {
    if let Some((left, right, _)) = equation(library, expr) {
        return vec![(left, right)];
    }
    let inner = match &expr.kind {
        ExprKind::Logic(Connective::Implies, sides) => vec![&sides[1]],
        ExprKind::Logic(Connective::And | Connective::AndThen, sides) => sides.iter().collect(),
        ExprKind::If(parts) => parts[1..].iter().collect(),
        ExprKind::Quantifier(quantifier) if quantifier.is_universal => vec![&quantifier.body],
        ExprKind::Call(call) if call.callee == Callee::Mml(Operation::ForAll) => {
            call.arguments.iter().collect()
        }
        ExprKind::Agent(agent) if matches!(agent.routine, AgentRoutine::Inline(_)) => {
            agent.routine.value().into_iter().collect()
        }
        _ => Vec::new(),
    };
    inner
        .into_iter()
        .flat_map(|inner| asserted_equations(library, inner))
        .collect()
}

pub(super) fn speaks_of_ownership(library: &Library, expr: &Expr) -> bool {
    let mut called = expr.descendants().filter_map(called_feature);
    called.any(|feature| Ownership::of(library, feature).is_some())
}

/// The expression under `old`, if that is what this is.
pub(super) fn under_old(expr: &Expr) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Old(value) => Some(value),
        _ => None,
    }
}
