//! Operators: those that the language defines, and the rest as calls.

use super::calls::{Selector, balanced, call_on, intrinsic};
use super::coercion::{as_bits_of, is_negative_as_bits, unified};
use super::expressions::{condition, expression, literal};
use super::{Scope, error, node};
use crate::builtins::{Connective, Intrinsic};
use crate::classes::{Basic, Type};
use crate::syntax::ast::{self, ExprKind as Syntax, Operator, Span};
use crate::typed::{Equality, Expr, ExprKind, Literal};

pub(super) fn unary(
    scope: &mut Scope,
    operator: &Operator,
    operand: &ast::Expr,
    span: Span,
) -> Expr {
    match (operator, &operand.kind) {
        (Operator::Minus, Syntax::Integer(number)) => literal(Literal::Integer(-number), span),
        _ => {
            let operand = expression(scope, operand);
            call_on(
                scope,
                operand,
                Selector::Operator(operator),
                Vec::new(),
                span,
            )
        }
    }
}

pub(super) fn binary(
    scope: &mut Scope,
    operator: &Operator,
    left: &ast::Expr,
    right: &ast::Expr,
    span: Span,
) -> Expr {
    let first = expression(scope, left);
    if let Some(connective) =
        Connective::of(operator).filter(|_| first.ty == Type::BOOLEAN || first.ty == Type::UNKNOWN)
    {
        let connective = if scope.rules().short_circuits {
            connective.short_circuited()
        } else {
            connective
        };
        let sides = [first, condition(scope, right)];
        return node(
            ExprKind::Logic(connective, sides.into()),
            Type::BOOLEAN,
            span,
        );
    }
    let second = expression(scope, right);
    let (first_type, second_type) = (first.ty.clone(), second.ty.clone());
    let (first, second) = (
        operand(scope, operator, first, &second_type),
        operand(scope, operator, second, &first_type),
    );

    let equality = match operator {
        Operator::Equal | Operator::NotEqual => Equality::Identity,
        Operator::Tilde | Operator::NotTilde => Equality::Object,
        _ => {
            let target = balanced(scope, first, operator, &second);
            return call_on(
                scope,
                target,
                Selector::Operator(operator),
                vec![second],
                span,
            );
        }
    };
    if first.ty.model_class.is_some() && second.ty.is_model() {
        let message = format!(
            "`{operator}` on a model class compares references at run time; it is read as `~`"
        );
        scope
            .warnings
            .extend((equality == Equality::Identity).then_some((span, message)));
    } else if first.ty.is_model()
        && second.ty.is_model()
        && scope.rules().compares_models_by_reference
    {
        let message = format!(
            "`{operator}` on MML values compares references at run time; it is read as `|=|`"
        );
        scope.warnings.push((span, message));
    }
    let equation = match ill_grouped(&first)
        .filter(|_| matches!(operator, Operator::Equal | Operator::Tilde))
    {
        Some([result, middle]) => {
            let message =
                "`Result = a = b` compares a boolean with `a`; it is read as `Result = (a = b)`";
            scope.warnings.push((span, message.to_owned()));
            let inner = equation(scope, equality, middle, second, span);
            equation(scope, Equality::Identity, result, inner, span)
        }
        None => equation(scope, equality, first, second, span),
    };
    match operator {
        Operator::NotEqual | Operator::NotTilde => {
            intrinsic(Intrinsic::Not, equation, Vec::new(), Type::BOOLEAN, span)
        }
        _ => equation,
    }
}

/// `0xFFFFFFFF` is -1 beside an `INTEGER`, where only its bits matter.
fn operand(scope: &Scope, operator: &Operator, value: Expr, other: &Type) -> Expr {
    let is_bitwise =
        matches!(operator, Operator::Free(name) if ["&", "|", "⊗", "⦶", "⊕"].contains(&&**name));
    let is_equation = matches!(operator, Operator::Equal | Operator::NotEqual);
    match is_negative_as_bits(scope, &value, other) {
        false => value,
        true if is_bitwise
            || (is_equation && matches!(other.basic(), Some(Basic::Integer(32..)))) =>
        {
            as_bits_of(value, other)
        }
        true => error(
            "this literal may be positive or negative here; give it a type",
            value.span,
            vec![value],
        ),
    }
}

fn equation(scope: &mut Scope, equality: Equality, left: Expr, right: Expr, span: Span) -> Expr {
    node(
        ExprKind::Equal(equality, unified(scope, left, right).into()),
        Type::BOOLEAN,
        span,
    )
}

/// The sides of `Result = a`, where `Result` is a boolean and `a` is well typed and is none.
fn ill_grouped(equation: &Expr) -> Option<[Expr; 2]> {
    let ExprKind::Equal(_, sides) = &equation.kind else {
        return None;
    };
    let [result, other] = &**sides;
    let error = other
        .error()
        .filter(|_| matches!(result.kind, ExprKind::Result) && result.ty == Type::BOOLEAN)?;
    let middle = error
        .parts
        .first()
        .filter(|middle| middle.span == other.span && middle.ty != Type::UNKNOWN)?;
    Some([result.clone(), middle.clone()])
}
