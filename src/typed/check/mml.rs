//! Calls of MML's operations, typed by the table.

use super::calls::call;
use super::coercion::{coerce, converted, try_convert, unified};
use super::expressions::kernel_type;
use super::{Scope, error, mutable};
use crate::builtins::{Operation, Shape};
use crate::classes::{Collection, FeatureId, Type, TypeKind};
use crate::syntax::ast::Span;
use crate::typed::{Callee, Conversion, Expr, ExprKind, Target};

pub(super) fn arguments_of(
    scope: &mut Scope,
    shapes: &[Shape],
    receiver: &Type,
    arguments: Vec<Expr>,
) -> Vec<Expr> {
    let fitted = |(argument, shape): (Expr, &Shape)| match shape {
        Shape::Agent if argument.ty.is_routine() => argument,
        Shape::Agent => scope.mismatch(argument, "an agent"),
        Shape::ArrayOfItems | Shape::ArrayOfPairs => {
            mutable::array_items(scope, argument, shape.on(receiver))
        }
        _ => coerce(scope, argument, &shape.on(receiver)),
    };
    arguments.into_iter().zip(shapes).map(fitted).collect()
}

fn typed_operation(
    scope: &mut Scope,
    operation: Operation,
    target: Expr,
    mut arguments: Vec<Expr>,
    span: Span,
) -> Expr {
    let target = match (operation, arguments.pop()) {
        // The empty set of a narrower type may be compared with any set.
        (Operation::Equal | Operation::NotEqual, Some(other)) => {
            let [target, other] = unified(scope, target, other);
            arguments.push(other);
            target
        }
        (_, last) => {
            arguments.extend(last);
            arguments = arguments_of(scope, operation.parameters(), &target.ty, arguments);
            target
        }
    };
    let ty = match (
        operation.result(),
        arguments.first().map(|agent| &agent.ty.kind),
    ) {
        (
            Shape::Mapped,
            Some(TypeKind::Routine {
                result: Some(image),
                ..
            }),
        ) => target.ty.map_parts(|_| (**image).clone()),
        (Shape::Array, _) if target.ty.item().is_pair() => {
            return error("`as_array` is not supported on pairs", span, vec![target]);
        }
        (Shape::Array, _) => kernel_type(scope, "ARRAY", &[target.ty.item().plain().clone()]),
        (shape, _) => shape.on(&target.ty),
    };
    let target = match scope.rules().has_mutable_models {
        true => mutable::starting_point(operation, target),
        false => target,
    };
    call(
        Callee::Mml(operation),
        Target::Value(target),
        arguments,
        ty,
        span,
    )
}

/// The call as a command that changes a model value, or else its operands back.
pub(super) fn command(
    scope: &mut Scope,
    target: Expr,
    name: &str,
    arguments: Vec<Expr>,
    span: Span,
) -> Result<Expr, Box<(Expr, Vec<Expr>)>> {
    let found = scope
        .vocabulary()
        .command(&target.ty, name, arguments.len());
    let Some(operation) = found.filter(|_| scope.rules().has_mutable_models) else {
        return Err((target, arguments).into());
    };
    let arguments = arguments_of(scope, operation.parameters(), &target.ty, arguments);
    Ok(call(
        Callee::MmlCommand(operation),
        Target::Value(target),
        arguments,
        Type::UNKNOWN,
        span,
    ))
}

/// The call as an operation of MML, or else its operands back. `feature` is what the target's class has of that name.
pub(super) fn operation(
    scope: &mut Scope,
    target: Expr,
    name: &str,
    feature: Option<FeatureId>,
    arguments: Vec<Expr>,
    span: Span,
) -> Result<Expr, Box<(Expr, Vec<Expr>)>> {
    if scope.rules().has_mutable_models && !target.ty.is_model() && !target.ty.is_pair() {
        return Err((target, arguments).into());
    }
    let (target, arguments) = match command(scope, target, name, arguments, span) {
        Ok(command) => return Ok(command),
        Err(operands) => *operands,
    };
    let (vocabulary, arity) = (scope.vocabulary(), Some(arguments.len()));
    let is_relation = scope.rules().has_relational_collections
        && target
            .ty
            .collection()
            .is_some_and(|kind| matches!(kind, Collection::Sequence | Collection::Bag));
    let graph = target.ty.graph();
    let on_pairs = vocabulary
        .operation(&graph, name.strip_prefix("set_").unwrap_or(name), arity)
        .filter(|_| is_relation);
    let direct = match on_pairs {
        Some(_) => vocabulary.operation(&target.ty, name, arity),
        None => scope.in_mml(name, span, |vocabulary| {
            vocabulary.operation(&target.ty, name, arity)
        }),
    };
    if let Some(operation) = direct {
        return Ok(typed_operation(scope, operation, target, arguments, span));
    }
    if target.ty.is_model() || target.ty.is_pair() {
        return Ok(match on_pairs {
            Some(operation) => typed_operation(
                scope,
                operation,
                converted(Conversion::Graph, target, graph),
                arguments,
                span,
            ),
            None if name == "relevant" && arity == Some(1) => call(
                Callee::Intrinsic(crate::builtins::Intrinsic::Relevant),
                Target::Current,
                arguments,
                Type::BOOLEAN,
                span,
            ),
            None => {
                let (owner, count) = (scope.library.type_name(&target.ty), arguments.len());
                let dialect = scope.library.class(scope.class).dialect;
                let reason = format!(
                    "{owner} has no supported feature `{name}` with {count} arguments in the {dialect} dialect"
                );
                error(
                    reason,
                    span,
                    [target].into_iter().chain(arguments).collect(),
                )
            }
        });
    }
    // AutoProof's kernel converts tuples and arrays by name.
    let item = match &target.kind {
        ExprKind::Array(items) | ExprKind::Tuple(items) if arguments.is_empty() => {
            items.first().map_or(Type::VOID, |item| item.ty.clone())
        }
        _ => Type::UNKNOWN,
    };
    match name {
        "to_mml_set" if item != Type::UNKNOWN => return Ok(listed(scope, target, item.set())),
        "to_mml_sequence" if item != Type::UNKNOWN => return Ok(listed(scope, target, item.seq())),
        _ => {}
    }
    // `a |..| b` converts to an interval of MML, which has more operations.
    let integers = Type::INTEGER.set();
    match vocabulary
        .operation(&integers, name, arity)
        .filter(|_| feature.is_none() && super::coercion::is_interval(&target))
    {
        Some(operation) => match try_convert(scope, target, &integers) {
            Ok(target) => Ok(typed_operation(scope, operation, target, arguments, span)),
            Err(target) => Err((*target, arguments).into()),
        },
        None => Err((target, arguments).into()),
    }
}

/// The collection of a tuple's fields or of a manifest array's items.
pub(super) fn listed(scope: &mut Scope, mut value: Expr, wanted: Type) -> Expr {
    if let ExprKind::Array(items) | ExprKind::Tuple(items) = &mut value.kind {
        *items = std::mem::take(items)
            .into_iter()
            .map(|item| coerce(scope, item, &wanted.item()))
            .collect();
    }
    converted(Conversion::Listed, value, wanted)
}
