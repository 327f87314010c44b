//! Agents. One that is written in a contract is expanded where it is applied; any other is an
//! unknown pure function.

use super::expression::{assertion, expression};
use super::knowledge::add_axiom;
use super::representation::{self, assigned, attached, convert, from_term};
use super::site::guarded;
use super::value::{Env, Provenance, Time, Value};
use super::{Attempt, Lowering, bounds, exactness, strings};
use crate::builtins::Intrinsic;
use crate::classes::{Type, TypeKind};
use crate::contracts::symbols;
use crate::logic::Term;
use crate::typed::{Agent, AgentRoutine, Clause};

#[derive(Clone)]
pub(super) struct Closure<'l> {
    agent: &'l Agent,
    /// It has the closed operands.
    env: Env<'l>,
}

pub(super) fn closure<'l>(
    cx: &mut Lowering<'l>,
    agent: &'l Agent,
    ty: Type,
    env: &mut Env<'l>,
) -> Attempt<'l> {
    let mut inner = env.clone();
    for (position, (slot, operand)) in agent.closed.iter().enumerate() {
        let value = expression(cx, operand, env)?;
        let is_target = matches!(&agent.routine, AgentRoutine::Call(call) if position == 0 && call.call().and_then(|call| call.target.value()).is_some_and(|target| matches!(target.kind, crate::typed::ExprKind::Variable(own) if own == *slot)));
        if is_target {
            cx.mentions.forget_link_to(operand, &value);
        }
        inner.bind(*slot, value);
    }
    cx.closures.push(Closure { agent, env: inner });
    let number = cx.closures.len() - 1;
    Ok(Value {
        provenance: Provenance::Closure(number),
        ..Value::new(symbols::closure(number), ty)
    })
}

fn operand_types<'l>(cx: &Lowering<'l>, agent: &Value) -> Attempt<'l, Vec<Type>> {
    match &agent.ty.kind {
        TypeKind::Routine { operands, .. } => Ok(operands.to_vec()),
        _ => Err(cx.mismatch(&agent.ty, "an agent")),
    }
}

pub(super) fn open_count<'l>(cx: &Lowering<'l>, agent: &Value) -> Attempt<'l, usize> {
    Ok(operand_types(cx, agent)?.len())
}

/// A tuple stands for its fields, and the other way round, where the count needs it.
fn fitted<'l>(
    cx: &mut Lowering<'l>,
    agent: &Value,
    arguments: &[Value],
) -> Attempt<'l, Vec<Value>> {
    let wanted = operand_types(cx, agent)?;
    let is_packed = |only: &Value| {
        only.ty.fields().len() == wanted.len()
            && matches!(only.ty.kind, TypeKind::Tuple { .. })
            && wanted.first().is_none_or(|first| {
                let takes_no_tuple = first.string().is_some()
                    || first
                        .object()
                        .is_some_and(|object| !cx.library.is_root(object.class));
                wanted.len() > 1
                    || takes_no_tuple
                    || !first.is_reference() && first.fields().is_empty()
            })
    };
    match arguments {
        [only] if is_packed(only) => {
            let tuple = attached(cx, only.clone());
            Ok(representation::fields(cx, &tuple))
        }
        [only]
            if wanted.len() == 1
                && wanted[0].is_reference()
                && only.ty.fields().len() == 1
                && matches!(only.ty.kind, TypeKind::Tuple { .. }) =>
        {
            Err("this tuple may be the agent's operand or hold it, which is not supported".into())
        }
        _ if arguments.len() == wanted.len() => Ok(arguments.to_vec()),
        [_, ..] if wanted.len() == 1 => Ok(vec![representation::tuple(cx, arguments)?]),
        _ => Err(format!(
            "the agent takes {} arguments, and is given {}",
            wanted.len(),
            arguments.len()
        )
        .into()),
    }
}

/// The closure's routine, with all its operands in place.
fn entered<'l>(
    cx: &mut Lowering<'l>,
    number: usize,
    arguments: Vec<Value>,
) -> Attempt<'l, Closure<'l>> {
    let Closure { agent, mut env } = cx.closures[number].clone();
    // It runs when it is applied, whenever it was made.
    env.time = cx.site.time;
    for ((slot, ty), argument) in agent.open.iter().zip(arguments) {
        let value = assigned(cx, argument, &env.instantiated(ty))?;
        env.bind(*slot, value);
    }
    Ok(Closure { agent, env })
}

fn all_hold<'l>(
    cx: &mut Lowering<'l>,
    clauses: &'l [Clause],
    env: &mut Env<'l>,
) -> Attempt<'l, Term> {
    clauses.iter().try_fold(Term::bool(true), |holds, clause| {
        Ok(holds & guarded(cx, holds, |cx| assertion(cx, &clause.expr, env))?)
    })
}

pub(super) fn apply<'l>(cx: &mut Lowering<'l>, agent: &Value, arguments: &[Value]) -> Attempt<'l> {
    let arguments = fitted(cx, agent, arguments)?;
    let TypeKind::Routine {
        result: Some(result),
        ..
    } = &agent.ty.kind
    else {
        return Err("a procedure has no value".into());
    };
    let Provenance::Closure(number) = agent.provenance else {
        let agent = attached(cx, agent.clone());
        let value = unknown_function(cx, &agent, "item", result, &arguments)?;
        bounds::constrain(cx, &value);
        return Ok(from_term(cx, value.term, result).valid_where(value.is_valid));
    };
    let Closure { agent, mut env } = entered(cx, number, arguments)?;
    let value = agent
        .routine
        .value()
        .ok_or("an inline agent must have the form `Result := e`")?;
    let AgentRoutine::Inline(routine) = &agent.routine else {
        return expression(cx, value, &mut env);
    };
    // A call that breaks the agent's own contract raises an exception, and so has no value.
    let allowed = all_hold(cx, &routine.0.precondition, &mut env)?;
    cx.site.require(allowed);
    guarded(cx, allowed, |cx| {
        (env.result, env.old) = (None, env.time);
        let value =
            expression(cx, value, &mut env).and_then(|value| assigned(cx, value, result))?;
        env.result = Some(value.clone());
        let ensured = all_hold(cx, &routine.0.postcondition, &mut env)?;
        cx.site.require(ensured);
        Ok(value)
    })
}

fn unknown_function<'l>(
    cx: &mut Lowering<'l>,
    agent: &Value,
    name: &str,
    ty: &Type,
    arguments: &[Value],
) -> Attempt<'l> {
    cx.mixed_views.note_blind(&agent.ty);
    exactness::note_fixed(cx, &Vec::from_iter(arguments))?;
    let mut operands = vec![agent.term];
    for (argument, ty) in arguments.iter().zip(operand_types(cx, agent)?) {
        if argument.ty.string().is_some()
            && argument.birth().is_none()
            && cx.site.time == Time::After
            && cx.strings.may_change()
        {
            return Err(
                "an unknown agent is not supported on a string that may have changed".into(),
            );
        }
        operands.push(
            strings::as_operand(cx, argument).map_or_else(|| convert(cx, argument, &ty), Ok)?,
        );
    }
    let is_valid = Term::all(
        arguments
            .iter()
            .chain([agent])
            .map(|operand| operand.is_valid),
    );
    Ok(Value::new(symbols::agent_query(name, ty, &operands), ty.clone()).valid_where(is_valid))
}

pub(super) fn query<'l>(
    cx: &mut Lowering<'l>,
    query: Intrinsic,
    agent: &Value,
    arguments: &[Value],
) -> Attempt<'l> {
    let name = match query {
        Intrinsic::Apply => return apply(cx, agent, arguments),
        Intrinsic::OpenCount => "open_count",
        Intrinsic::AgentPrecondition => "precondition",
        Intrinsic::AgentPostcondition => "postcondition",
        _ => "valid_operands",
    };
    let Provenance::Closure(number) = agent.provenance else {
        let (ty, arguments) = if query == Intrinsic::OpenCount {
            (Type::INTEGER, Vec::new())
        } else {
            (Type::BOOLEAN, fitted(cx, agent, arguments)?)
        };
        let value = unknown_function(cx, agent, name, &ty, &arguments)?;
        if query == Intrinsic::OpenCount {
            add_axiom(
                cx,
                Term::int(open_count(cx, agent)? as i128).at_most(value.term),
            );
        }
        return Ok(value);
    };
    match (query, &cx.closures[number].agent.routine) {
        (Intrinsic::OpenCount, _) => Ok(Value::integer(Term::int(open_count(cx, agent)? as i128))),
        (Intrinsic::AgentPrecondition, AgentRoutine::Inline(routine))
            if routine.0.precondition.is_empty() =>
        {
            Ok(Value::boolean(Term::bool(true)))
        }
        _ => Err(format!("`{name}` is not supported on an agent written in a contract").into()),
    }
}
