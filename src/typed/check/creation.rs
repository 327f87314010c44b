//! Creation expressions and instructions.

use super::calls::{Selector, actuals, find_feature};
use super::expressions::expressions;
use super::mapped::MappedCall;
use super::{Scope, fault, mml, node};
use crate::classes::TypeKind;
use crate::syntax::ast::{self, Ident, Span};
use crate::typed::{Creation, Creator, Expr, ExprKind, TypeError, WrittenType};

/// The error is what stands for the creation instead: a fault, or the value that it is mapped to.
pub(super) fn creation(
    scope: &mut Scope,
    ty: WrittenType,
    name: Option<&Ident>,
    arguments: &[ast::Expr],
    span: Span,
) -> Result<Creation, Box<Expr>> {
    let (library, arguments) = (scope.library, expressions(scope, arguments));
    let created = ty.ty.as_attached();
    let written = name.map_or("default_create", |name| &name.name);
    let is_of_mml = created.model_class.is_none();
    if let Some(constructor) = scope.in_mml(written, span, |vocabulary| {
        vocabulary
            .constructor(&created, written, arguments.len())
            .filter(|_| is_of_mml)
    }) {
        let arguments = mml::arguments_of(scope, constructor.parameters(), &created, arguments);
        let ty = WrittenType {
            ty: constructor.result().on(&created),
            ..ty
        };
        return Ok(Creation {
            ty,
            creator: Creator::Mml(constructor),
            arguments,
        });
    }
    if name.is_none() && matches!(created.kind, TypeKind::Tuple { .. } | TypeKind::Basic(_)) {
        return Ok(Creation {
            ty,
            creator: Creator::Default,
            arguments,
        });
    }
    let procedure = match name {
        Some(name) => find_feature(scope, &created, Selector::Name(&name.name), arguments.len()),
        // A class may have renamed it.
        None => library
            .feature_sources(&created, scope.class)
            .first()
            .and_then(|source| library.universal(source.class, written)),
    };
    let procedure = procedure.filter(|procedure| {
        library.version(*procedure).result.is_none() && !(is_of_mml && created.is_model())
    });
    match (procedure, &created.kind) {
        (_, TypeKind::Missing(class)) => Err(TypeError {
            is_missing_class: true,
            ..fault(super::not_found(class), span, arguments)
        }
        .at(span)
        .into()),
        (Some(procedure), _) => {
            let arguments = actuals(scope, procedure, &created, arguments, span)?;
            if let Some(call) = MappedCall::creating(&created, &arguments, span) {
                let reason = || {
                    format!(
                        "`{written}` has no `mapped_to` note, so the value that it makes is not known"
                    )
                };
                return Err(call
                    .expanded(scope, procedure, &created)
                    .unwrap_or_else(|| fault(reason(), span, arguments.clone()).at(span))
                    .into());
            }
            Ok(Creation {
                ty,
                creator: Creator::Procedure(procedure),
                arguments,
            })
        }
        (None, _) => {
            let reason = format!(
                "{} has no creation procedure `{written}` for these arguments",
                library.type_name(&created)
            );
            Err(fault(reason, span, arguments).at(span).into())
        }
    }
}

pub(super) fn as_expression(creation: Creation, span: Span) -> Expr {
    let ty = creation.ty.ty.as_attached();
    node(ExprKind::Create(creation.into()), ty, span)
}
