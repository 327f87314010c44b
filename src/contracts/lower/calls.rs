//! Binds a call to what its target really has, and lowers the intrinsics that any object has.

use super::expression::{connect, expression, expressions, formula};
use super::representation::{self, attached, convert, default_value};
use super::site::evaluate;
use super::value::{Env, Time, Value};
use super::{
    Attempt, Lowering, agents, arithmetic, creation, dynamic_types, equality, mentions, mml,
    new_objects, queries,
};
use crate::builtins::{Intrinsic, Operation};
use crate::classes::{Branch, FeatureId, Origin, Type, TypeKind};
use crate::contracts::{FeatureKind, Guesses, symbols};
use crate::logic::{Stages, Term};
use crate::typed::{Call, Callee, Expr, Target};

pub(super) fn call<'l>(
    cx: &mut Lowering<'l>,
    expr: &'l Expr,
    call: &'l Call,
    env: &mut Env<'l>,
) -> Attempt<'l> {
    let target = match (call.callee, &call.target) {
        (Callee::Intrinsic(Intrinsic::Relevant), _) => {
            let first_inner = cx.site.partial_operations.len();
            evaluate(cx, |cx| expressions(cx, &call.arguments, env))?;
            cx.site.partial_operations.truncate(first_inner);
            return Ok(Value::boolean(Term::bool(true)));
        }
        (Callee::Intrinsic(Intrinsic::Not), Target::Value(operand)) => {
            return Ok(Value::boolean(!formula(cx, operand, env)?));
        }
        (Callee::Intrinsic(Intrinsic::Default), Target::Type(written)) => {
            return Ok(default_value(cx, &env.resolved(written)));
        }
        (Callee::Intrinsic(Intrinsic::IsExpanded), Target::Type(written)) => {
            return Ok(is_expanded(cx, &env.resolved(written), env));
        }
        (Callee::Intrinsic(Intrinsic::HasDefault), Target::Type(written)) => {
            let ty = env.resolved(written);
            return Ok(Value::boolean(
                is_expanded(cx, &ty, env).term | Term::bool(!cx.is_void_free(&ty)),
            ));
        }
        (Callee::Precursor(_), _) => return Err("`Precursor` is not supported".into()),
        (_, Target::Current) => env.current.clone(),
        (_, Target::Value(written)) => {
            let target = expression(cx, written, env)?;
            cx.mentions.forget_link_to(written, &target);
            target
        }
        (_, Target::Type(written)) => {
            let ty = env.resolved(written).as_attached();
            Value::new(symbols::instance(&cx.library.canonical_name(&ty), &ty), ty)
        }
    };
    let arguments = expressions(cx, &call.arguments, env)?;
    let branch = env
        .branch
        .clone()
        .filter(|_| matches!(call.target, Target::Current));
    match call.callee {
        Callee::Feature(feature) | Callee::Precursor(feature) => {
            if !env.is_standard() {
                check_status(cx, feature)?;
            }

            call_feature(cx, target, feature, branch.as_ref(), arguments)
        }
        Callee::MmlCommand(_) => Err("a command has no value".into()),
        Callee::Mml(operation) => {
            let target = attached(cx, target);
            match operation {
                Operation::AnyItem | Operation::Extremum if env.rules().has_default_choice => {
                    mml::choice_or_default(cx, operation, &target, &arguments)
                }
                _ => mml::operation(cx, operation, &target, &arguments),
            }
        }
        Callee::Intrinsic(Intrinsic::Default) => Ok(default_value(cx, &target.ty)),
        Callee::Intrinsic(known) => {
            let target = attached(cx, target);
            intrinsic(cx, known, target, &arguments, env.instantiated(&expr.ty))
        }
    }
}

/// `has_key` sets what `found` and `found_item` give, and no state in a contract tells before it from after.
fn check_status<'l>(cx: &mut Lowering<'l>, feature: FeatureId) -> Attempt<'l, ()> {
    let library = cx.library;
    if !library.has_standard_version(feature) {
        return Ok(());
    }
    let (sets, reads) = (
        library.has_status(feature, &["sets_status"]),
        library.has_status(feature, &["reports_status"]),
    );
    cx.queries.sets_status |= sets;
    cx.queries.reads_status |= reads;
    match (sets || reads) && cx.queries.sets_status && cx.queries.reads_status {
        true => {
            Err("a contract that both sets and reads the status of a table is not supported".into())
        }
        false => Ok(()),
    }
}

fn is_expanded(cx: &Lowering, ty: &Type, env: &Env) -> Value {
    Value::boolean(match ty.kind {
        // A standard class asks only to spare the prover a comparison of objects.
        TypeKind::Formal { .. } if !env.is_standard() => {
            symbols::is_expanded(&cx.library.canonical_name(ty))
        }
        _ => Term::bool(matches!(
            ty.kind,
            TypeKind::Basic(_) | TypeKind::Expanded(..)
        )),
    })
}

/// The target under the type whose features it has, and what the feature is there.
pub fn bind(
    cx: &Lowering,
    target: Value,
    feature: FeatureId,
    branch: Option<&Branch>,
) -> (Value, FeatureId) {
    let library = cx.library;
    let mut sources = library.feature_sources(&target.ty, feature.class);
    // Of several constraints, the one that the feature is from knows most about it.
    sources.sort_by_key(|source| !library.table(source.class).descends_from(feature.class));
    let bound = sources.into_iter().find_map(|source| {
        let on_branch =
            branch.and_then(|branch| library.counterpart_on(source.class, feature, branch));
        Some((
            on_branch.or_else(|| library.counterpart(source.class, feature))?,
            source,
        ))
    });
    let Some((bound, source)) = bound else {
        // A basic value that is seen as its `_REF` class keeps its own features.
        let own = library
            .base_type(&target.ty)
            .filter(|_| target.ty.basic().is_some())
            .and_then(|base| library.named(base.class, &library.feature(feature).name));
        return (target, own.unwrap_or(feature));
    };
    if !matches!(target.ty.kind, TypeKind::Formal { .. }) {
        return (target, bound);
    }
    // An item of a constrained generic is an object of the constraint, and has its state.
    let has_state = library.class(source.class).origin != Origin::Standard
        && !library.is_root(source.class)
        || !library.model(source.class).queries.is_empty();
    let constraint = library
        .constraints(&target.ty)
        .into_iter()
        .find(|ty| library.base_type(ty).as_ref() == Some(&source));
    match constraint
        .filter(|ty| ty.is_reference())
        .or(Some(TypeKind::Object(source).into()))
        .filter(|_| has_state)
    {
        Some(ty) => (
            Value {
                ty: ty.marked(target.ty.attachment),
                ..target
            },
            bound,
        ),
        None => (target, bound),
    }
}

/// Calls a feature of the target's static type, at the time of the expression in hand.
pub fn call_feature<'l>(
    cx: &mut Lowering<'l>,
    target: Value,
    feature: FeatureId,
    branch: Option<&Branch>,
    arguments: Vec<Value>,
) -> Attempt<'l> {
    let library = cx.library;
    let target = attached(cx, target);
    let (target, bound) = bind(cx, target, feature, branch);
    if let Some(known) = Intrinsic::of(library, bound) {
        let ty = library
            .result_type(bound, &target.ty)
            .unwrap_or(Type::UNKNOWN);
        return intrinsic(cx, known, target, &arguments, ty);
    }
    let time = target.state_at(cx.site.time);
    let call = queries::Call {
        now: cx.site.time,
        ..queries::prepare(cx, target, bound, arguments, time)?
    };
    let value = queries::value_of(cx, &call)?;
    mentions::mention(cx, &call, library.is_in_model(feature));
    Ok(value)
}

/// `ty` is the declared type of the result.
fn intrinsic<'l>(
    cx: &mut Lowering<'l>,
    intrinsic: Intrinsic,
    target: Value,
    arguments: &[Value],
    ty: Type,
) -> Attempt<'l> {
    Ok(match (intrinsic, arguments) {
        (Intrinsic::Not, []) => Value::boolean(!convert(cx, &target, &Type::BOOLEAN)?),
        (Intrinsic::Connective(connective), [other]) => {
            let left = convert(cx, &target, &Type::BOOLEAN)?;
            Value::boolean(connect(cx, connective, left, |cx| {
                convert(cx, other, &Type::BOOLEAN)
            })?)
        }
        (Intrinsic::Twin | Intrinsic::DeepTwin, []) => {
            new_objects::twin(cx, target, intrinsic == Intrinsic::DeepTwin)?
        }
        (Intrinsic::Default, []) => default_value(cx, &target.ty),
        (Intrinsic::IsEqual, [other]) => {
            let other = attached(cx, other.clone());
            Value::boolean(equality::built_in_is_equal(cx, &target, &other)?)
        }
        (Intrinsic::ObjectEqual, [left, right]) => {
            Value::boolean(equality::equal(cx, left, right)?)
        }
        (Intrinsic::SameType, [other]) => {
            let other = attached(cx, other.clone());
            Value::boolean(dynamic_types::are_same(cx, &target, &other)?)
        }
        (Intrinsic::GeneratingType, []) => {
            dynamic_types::generating_type(cx, &target, ty.as_attached())?
        }
        (Intrinsic::Field(position), []) if position < target.ty.fields().len() => {
            let may_be_changed = cx.assumptions.guesses == Guesses::Withdrawn
                && cx.subject.kind != FeatureKind::Query
                && cx.site.time == Time::After
                && target.term.symbol().is_some()
                && !target.term.stages().meets(Stages::AFTER);
            if may_be_changed {
                return Err(
                    "a tuple is read as a value, and this contract may change one in place".into(),
                );
            }
            representation::field(cx, &target, position)
        }
        (Intrinsic::Interval, [upper]) => creation::interval(cx, ty, target, upper.clone())?,
        (
            Intrinsic::Apply
            | Intrinsic::OpenCount
            | Intrinsic::AgentPrecondition
            | Intrinsic::AgentPostcondition
            | Intrinsic::ValidOperands,
            _,
        ) => agents::query(cx, intrinsic, &target, arguments)?,
        (Intrinsic::CallAgent, _) => return Err("a procedure has no value".into()),
        _ => arithmetic::primitive(cx, intrinsic, &target, arguments, ty)?,
    })
}
