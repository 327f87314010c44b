//! Puts a mapped feature's template in the place of its call.

use super::calls::{call, intrinsic};
use super::creation::as_expression;
use super::expressions::literal;
use super::{Scope, error, node};
use crate::builtins::{Formula, Intrinsic, mapping};
use crate::classes::{FeatureId, Type};
use crate::syntax::ast::Span;
use crate::typed::{
    Callee, Creation, Creator, Equality, Expr, ExprKind, Literal, Target, WrittenType,
};

/// A call of a feature of a model class, with its arguments converted.
pub(super) struct MappedCall<'c> {
    class_type: &'c Type,
    /// Absent for a creation.
    target: Option<Expr>,
    arguments: &'c [Expr],
    span: Span,
}

impl<'c> MappedCall<'c> {
    /// `None` unless the type is a model class's, and read as a value and not as code to be run.
    pub fn creating(class_type: &'c Type, arguments: &'c [Expr], span: Span) -> Option<Self> {
        class_type.model_class.as_ref().map(|_| MappedCall {
            class_type,
            target: None,
            arguments,
            span,
        })
    }

    pub fn on(
        class_type: &'c Type,
        target: &Target,
        arguments: &'c [Expr],
        span: Span,
    ) -> Option<Self> {
        let call = Self::creating(class_type, arguments, span)?;
        let target = match target {
            Target::Value(value) => Some(value.clone()),
            Target::Current => Some(node(ExprKind::Current, class_type.clone(), span)),
            Target::Type(_) => None,
        };
        Some(MappedCall { target, ..call })
    }

    /// `None` if the feature has no mapping.
    pub fn expanded(&self, scope: &Scope, feature: FeatureId, result: &Type) -> Option<Expr> {
        Some(match mapping(scope.library, feature)?.formula {
            Ok(formula) => {
                let expr = self.instance(scope, &formula);
                if expr.ty.is_model() {
                    Expr {
                        ty: result.clone(),
                        ..expr
                    }
                } else {
                    expr
                }
            }
            Err(reason) => {
                let name = &scope.library.feature(feature).name;
                let parts = self.target.iter().chain(self.arguments).cloned();
                error(
                    format!("`{name}` cannot be mapped: {reason}"),
                    self.span,
                    parts.collect(),
                )
            }
        })
    }

    fn instance(&self, scope: &Scope, formula: &Formula) -> Expr {
        let span = self.span;
        let all = |formulas: &[Formula]| {
            Vec::from_iter(formulas.iter().map(|formula| self.instance(scope, formula)))
        };
        let sides = |sides: &[Formula; 2]| sides.each_ref().map(|side| self.instance(scope, side));
        match formula {
            Formula::Current => self
                .target
                .clone()
                .unwrap_or_else(|| error("there is no `Current` yet", span, Vec::new())),
            Formula::Argument(position) => self.arguments[*position].clone(),
            Formula::Integer(number) => literal(Literal::Integer(*number), span),
            Formula::Boolean(truth) => literal(Literal::Bool(*truth), span),
            Formula::Operation(operation, operands) => {
                let mut arguments = all(operands);
                let target = arguments.remove(0);
                let ty = operation.result().on(&target.ty);
                call(
                    Callee::Mml(*operation),
                    Target::Value(target),
                    arguments,
                    ty,
                    span,
                )
            }
            Formula::Constructor(constructor, ty, operands) => {
                let ty = WrittenType {
                    ty: scope.library.substituted(ty, self.class_type),
                    text: None,
                };
                as_expression(
                    Creation {
                        ty,
                        creator: Creator::Mml(*constructor),
                        arguments: all(operands),
                    },
                    span,
                )
            }
            Formula::Arithmetic(operation, operands) => {
                let [left, right] = sides(operands);
                intrinsic(
                    Intrinsic::Arithmetic(*operation),
                    left,
                    vec![right],
                    Type::INTEGER,
                    span,
                )
            }
            Formula::Equal(operands) => node(
                ExprKind::Equal(Equality::Identity, sides(operands).into()),
                Type::BOOLEAN,
                span,
            ),
            Formula::Not(operand) => intrinsic(
                Intrinsic::Not,
                self.instance(scope, operand),
                Vec::new(),
                Type::BOOLEAN,
                span,
            ),
        }
    }
}
