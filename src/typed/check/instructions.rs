//! Routine bodies.

use super::calls::{Selector, feature_call, find_feature};
use super::coercion::coerce;
use super::expressions::{condition, expecting, expression, inspect};
use super::{Scope, assertions, creation, effect, error, iteration, mml, unusable};
use crate::builtins::{Intrinsic, Operation};
use crate::classes::{Collection, Type};
use crate::syntax::ast::{self, InstructionKind as Syntax, Span};
use crate::syntax::walk;
use crate::typed::{
    Call, Callee, Expr, ExprKind, Implementation, Instruction, InstructionKind, Loop, Target,
    Writable, WrittenType,
};

pub(super) fn implementation(scope: &mut Scope, written: &ast::Implementation) -> Implementation {
    scope.nested(|scope| {
        let declare = |local: &ast::Entity| {
            let (ty, written) = local_type(scope, &local.ty);
            let slot = scope.declare(&local.name.name, ty);
            scope.variables[slot.0].written = Some(written);
            slot
        };
        let locals = written.locals.iter().map(declare).collect();
        let instructions = compound(scope, &written.instructions);
        let rescue = written
            .rescue
            .as_ref()
            .map(|rescue| compound(scope, rescue));
        let effect = effect::of_body(&instructions, scope.result.as_ref());
        Implementation {
            locals,
            instructions,
            rescue,
            effect,
        }
    })
}

/// A local may be anchored to another.
fn local_type(scope: &Scope, written: &ast::Type) -> (Type, ast::Type) {
    let anchor = match &written.kind {
        ast::TypeKind::Like { base: None, path } if path.len() == 1 => scope.look_up(&path[0]),
        _ => None,
    };
    let written = match anchor.and_then(|anchor| scope.variables[anchor.slot.0].written.as_ref()) {
        Some(anchor) => ast::Type {
            mark: written.mark.or(anchor.mark),
            ..anchor.clone()
        },
        None => written.clone(),
    };
    (scope.resolve(&written), written)
}

/// The local of an object test stays in scope, as it does after `if not attached e as x then ... else`.
fn compound(scope: &mut Scope, written: &[ast::Instruction]) -> Vec<Instruction> {
    let typed = |written: &ast::Instruction| Instruction {
        kind: instruction(scope, written),
        span: written.span,
    };
    written.iter().map(typed).collect()
}

fn writable(scope: &Scope, target: &Expr) -> Option<Writable> {
    match target.kind {
        ExprKind::Result => Some(Writable::Result),
        ExprKind::Variable(slot) => Some(Writable::Variable(slot)),
        _ => target
            .own_feature()
            .filter(|feature| scope.library.is_attribute(*feature))
            .map(Writable::Attribute),
    }
}

fn not_writable(target: Expr, others: Vec<Expr>, span: Span) -> InstructionKind {
    InstructionKind::Call(unusable(target, span, others, || {
        "this cannot be assigned to".to_owned()
    }))
}

fn instruction(scope: &mut Scope, written: &ast::Instruction) -> InstructionKind {
    let span = written.span;
    match &written.kind {
        Syntax::Assign { target, value } => {
            let target = expression(scope, target);
            match writable(scope, &target) {
                Some(entity) => {
                    InstructionKind::Assign(entity, expecting(scope, value, &target.ty))
                }
                None => {
                    let value = expression(scope, value);
                    assigner_call(scope, target, value, span)
                }
            }
        }
        Syntax::AssignAttempt { target, value } => {
            let (target, value) = (expression(scope, target), expression(scope, value));
            match writable(scope, &target) {
                Some(entity) => InstructionKind::AssignAttempt(entity, target.ty, value),
                None => not_writable(target, vec![value], span),
            }
        }
        Syntax::Create {
            ty,
            target,
            name,
            arguments,
        } => {
            let target = expression(scope, target);
            let Some(entity) = writable(scope, &target) else {
                return not_writable(target, Vec::new(), span);
            };
            let ty = ty.as_ref().map_or(
                WrittenType {
                    ty: target.ty,
                    text: None,
                },
                |ty| scope.written(ty),
            );
            let created = creation::creation(scope, ty, name.as_ref(), arguments, span);
            created.map_or_else(
                |error| InstructionKind::Assign(entity, *error),
                |creation| InstructionKind::Create(entity, creation),
            )
        }
        Syntax::Call(call) if assertions::directive(scope, call).is_some() => InstructionKind::Hint,
        Syntax::Call(call) => InstructionKind::Call(expression(scope, call)),
        Syntax::If {
            branches,
            otherwise,
        } => {
            let branches = branches
                .iter()
                .map(|(test, body)| (condition(scope, test), compound(scope, body)))
                .collect();
            InstructionKind::If {
                branches,
                otherwise: compound(scope, otherwise),
            }
        }
        Syntax::Inspect(written) => InstructionKind::Inspect(
            inspect(scope, written, |scope, body| compound(scope, body)).into(),
        ),
        Syntax::Loop(written) => {
            InstructionKind::Loop(scope.nested(|scope| repetition(scope, written)).into())
        }
        Syntax::Check { clauses, then } => InstructionKind::Check {
            clauses: assertions::clauses(scope, clauses),
            then: then.as_ref().map(|body| compound(scope, body)),
        },
        Syntax::Debug(body) => InstructionKind::Debug(compound(scope, body)),
        Syntax::Separate { arguments, body } => scope.nested(|scope| {
            let argument = |(value, name): &(ast::Expr, ast::Name)| {
                let value = expression(scope, value);
                (scope.declare(name, value.ty.clone()), value)
            };
            InstructionKind::Separate {
                arguments: arguments.iter().map(argument).collect(),
                body: compound(scope, body),
            }
        }),
        Syntax::Retry => InstructionKind::Retry,
    }
}

/// `a [i] := v` is `a.put (v, i)`, where `put` is the assigner of the query.
fn assigner_call(scope: &mut Scope, query: Expr, value: Expr, span: Span) -> InstructionKind {
    let library = scope.library;
    let ExprKind::Call(call) = query.kind else {
        return not_writable(query, vec![value], span);
    };
    match *call {
        Call {
            callee: Callee::Intrinsic(Intrinsic::Field(position)),
            target: Target::Value(tuple),
            ..
        } => InstructionKind::AssignField {
            tuple,
            position,
            value: coerce(scope, value, &query.ty),
        },
        Call {
            callee: Callee::Mml(Operation::Item | Operation::Occurrences),
            target: Target::Value(model),
            arguments,
        } => {
            let name = match model.ty.collection() {
                Some(Collection::Map) => "put",
                _ => "override",
            };
            let arguments = [value].into_iter().chain(arguments).collect();
            InstructionKind::Call(
                mml::command(scope, model, name, arguments, span).unwrap_or_else(|operands| {
                    error("this cannot be assigned to", span, operands.1)
                }),
            )
        }
        Call {
            callee: Callee::Feature(feature),
            target,
            arguments,
        } => {
            let mut declarations = library.feature(feature).declarations.iter().rev();
            let own = declarations.find_map(|declaration| {
                let written = library.named(
                    declaration.class,
                    &library.syntax(*declaration).assigner.as_ref()?.name,
                )?;
                library.counterpart(feature.class, written)
            });
            let ty = target.value().map_or(&scope.current, |target| &target.ty);
            let of_real_text = || {
                let real = library.in_real_text(feature.class, |real| {
                    library.named(real, &library.feature(feature).name)
                })?;
                find_feature(
                    scope,
                    ty,
                    Selector::Name(&library.version(real).assigner.as_ref()?.name),
                    0,
                )
            };
            let arguments = [value].into_iter().chain(arguments).collect();
            InstructionKind::Call(match own.or_else(of_real_text) {
                Some(assigner) => feature_call(scope, assigner, target, arguments, span),
                None => error(
                    format!("`{}` has no assigner", library.feature(feature).name),
                    span,
                    arguments,
                ),
            })
        }
        _ => InstructionKind::Call(error("this cannot be assigned to", span, vec![value])),
    }
}

fn repetition(scope: &mut Scope, written: &ast::Loop) -> Loop {
    let inner = walk::instructions(&written.body).flat_map(walk::expressions);
    let uses = written
        .invariant
        .iter()
        .map(|clause| &clause.expr)
        .chain(&written.exit)
        .chain(inner);
    Loop {
        iteration: written
            .iteration
            .as_ref()
            .map(|over| iteration::iteration(scope, over, uses)),
        initialization: compound(scope, &written.initialization),
        invariant: assertions::clauses(scope, &written.invariant),
        exit: written.exit.as_ref().map(|exit| condition(scope, exit)),
        body: compound(scope, &written.body),
        variant: iteration::variant(scope, &written.variant),
    }
}
