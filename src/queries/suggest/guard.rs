//! The left side of an implication in a postcondition, as part of a new clause.

use super::expression::{Expression, Precedence};
use crate::classes::{Place, clauses};
use crate::contracts::FeatureInClass;
use crate::syntax::ast::{Expr, ExprKind, Operator};
use crate::syntax::walk::descendants;

/// The postconditions and preconditions of the class and its ancestors, each part with its place.
pub(super) fn written_parts<'l>(
    subject: FeatureInClass<'l>,
) -> impl Iterator<Item = (Place<'l>, &'l Expr)> {
    let library = subject.library();
    let ancestors = library.table(subject.id.class).ancestors.iter();
    ancestors.flat_map(move |id| {
        let text = library.own_text(*id);
        let features = text.ast.features.iter();
        features
            .flat_map(|feature| {
                clauses(&feature.require)
                    .iter()
                    .chain(clauses(&feature.ensure))
            })
            .flat_map(|clause| descendants(&clause.expr))
            .map(move |expr| (text.place(expr.span), expr))
    })
}

/// The case that the guard leaves out.
pub fn negation(subject: FeatureInClass, guard: Place) -> Expression {
    let written = written_parts(subject).find(|(place, _)| place.is_same(guard));
    let precedence = match written.map(|(_, expr)| &expr.kind) {
        Some(ExprKind::Unary {
            operator: Operator::Not,
            operand,
        }) => return Expression::Quoted(guard.at(operand.span).phrase(), Precedence::Unary),
        Some(ExprKind::Binary { .. }) | None => Precedence::Implication,
        Some(_) => Precedence::Unary,
    };
    Expression::Quoted(guard.phrase(), precedence).negated()
}
