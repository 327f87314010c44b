//! Agents, and the calls on them.

use std::sync::Arc;

use super::calls::{Selector, call_on, entity, find_feature, intrinsic};
use super::coercion::coerce;
use super::expressions::{expecting, expression};
use super::{Scope, assertions, body, error, node};
use crate::builtins::Intrinsic;
use crate::classes::{Type, TypeKind};
use crate::syntax::ast::{self, AgentTarget, Ident, Name, Span};
use crate::typed::{Agent, AgentRoutine, Expr, ExprKind, Slot};

#[derive(Default)]
struct Operands {
    closed: Vec<(Slot, Expr)>,
    open: Vec<(Slot, Type)>,
}

impl Operands {
    /// A slot for an operand of the given type, with the value that the agent closes over, if any.
    fn add(&mut self, scope: &mut Scope, name: &Name, ty: &Type, actual: Option<Expr>) -> Slot {
        let slot = scope.allocate(name, ty.clone());
        match actual {
            Some(actual) => self.closed.push((slot, actual)),
            None => self.open.push((slot, ty.clone())),
        }
        slot
    }

    fn into_agent(self, routine: AgentRoutine, result: Option<Type>, span: Span) -> Expr {
        let operands = self.open.iter().map(|(_, ty)| ty.clone()).collect();
        let ty = TypeKind::Routine {
            operands,
            result: result.map(Arc::new),
        }
        .into();
        node(
            ExprKind::Agent(
                Agent {
                    closed: self.closed,
                    open: self.open,
                    routine,
                }
                .into(),
            ),
            ty,
            span,
        )
    }
}

/// The actual for each formal argument. `None` is open.
fn actuals(scope: &mut Scope, agent: &ast::Agent, formals: &[Type]) -> Option<Vec<Option<Expr>>> {
    let Some(written) = &agent.actuals else {
        return Some(vec![None; formals.len()]);
    };
    let typed = |(actual, formal): (&Option<ast::Expr>, &Type)| {
        actual
            .as_ref()
            .map(|actual| expecting(scope, actual, formal))
    };
    (written.len() == formals.len()).then(|| written.iter().zip(formals).map(typed).collect())
}

const WRONG_ARITY: &str = "the agent has the wrong number of arguments";

pub(super) fn agent(scope: &mut Scope, agent: &ast::Agent, span: Span) -> Expr {
    match &agent.routine {
        ast::AgentRoutine::Call { target, name } => call_agent(scope, agent, target, name, span),
        ast::AgentRoutine::Inline(routine) => inline_agent(scope, agent, routine, span),
    }
}

fn inline_agent(scope: &mut Scope, agent: &ast::Agent, routine: &ast::Feature, span: Span) -> Expr {
    let formals: Vec<Type> = routine
        .arguments
        .iter()
        .map(|formal| scope.resolve(&formal.ty))
        .collect();
    let Some(actuals) = actuals(scope, agent, &formals) else {
        return error(WRONG_ARITY, span, Vec::new());
    };
    let result = routine.result.as_ref().map(|ty| scope.resolve(ty));
    let outer_result = std::mem::replace(&mut scope.result, result.clone());
    let mut operands = Operands::default();
    let inline = scope.nested(|scope| {
        for ((formal, ty), actual) in routine.arguments.iter().zip(&formals).zip(actuals) {
            let name = formal.name.name.clone();
            let slot = operands.add(scope, &name, ty, actual);
            scope.visible.push(super::Visible {
                name,
                slot,
                cursor: None,
            });
        }
        (
            assertions::contract(scope, routine),
            body(scope, &routine.body),
        )
    });
    scope.result = outer_result;
    operands.into_agent(AgentRoutine::Inline(inline.into()), result, span)
}

fn call_agent(
    scope: &mut Scope,
    agent: &ast::Agent,
    target: &AgentTarget,
    name: &Ident,
    span: Span,
) -> Expr {
    let mut operands = Operands::default();
    let operand = Name::from("operand");
    let target = match target {
        AgentTarget::Current => None,
        AgentTarget::Closed(target) => {
            let value = expression(scope, target);
            if value.error().is_some() {
                return value;
            }
            Some(operands.add(scope, &operand, &value.ty.clone(), Some(value)))
        }
        AgentTarget::Open(ty) => Some(operands.add(scope, &operand, &scope.resolve(ty), None)),
    };
    let target = target.map(|slot| scope.variable(slot, span));
    let ty = target
        .as_ref()
        .map_or(&scope.current, |target| &target.ty)
        .clone();
    let arity = agent.actuals.as_ref().map(Vec::len);
    let operation = scope.in_mml(&name.name, span, |vocabulary| {
        vocabulary.operation(&ty, &name.name, arity)
    });
    let formals = match (
        operation,
        find_feature(scope, &ty, Selector::Name(&name.name), 0),
    ) {
        (Some(operation), _) => operation
            .parameters()
            .iter()
            .map(|shape| shape.on(&ty))
            .collect(),
        (None, Some(feature)) => scope.library.argument_types(feature, &ty),
        (None, None) => match &ty.kind {
            TypeKind::Routine { operands, .. } => {
                vec![Type::tuple(operands.clone()); arity.unwrap_or(1)]
            }
            _ => vec![Type::UNKNOWN; arity.unwrap_or(0)],
        },
    };
    let Some(actuals) = actuals(scope, agent, &formals) else {
        return error(WRONG_ARITY, span, Vec::new());
    };
    let mut arguments = Vec::new();
    for (formal, actual) in formals.iter().zip(actuals) {
        let slot = operands.add(scope, &operand, formal, actual);
        arguments.push(scope.variable(slot, span));
    }
    let call = match target {
        Some(target) => call_on(scope, target, Selector::Name(&name.name), arguments, span),
        None => entity(scope, &name.name, arguments, span),
    };
    if call.error().is_some() {
        return call;
    }
    let result = Some(call.ty.clone()).filter(|ty| *ty != Type::UNKNOWN);
    operands.into_agent(AgentRoutine::Call(call), result, span)
}

/// The arguments of the call are the agent's operands: a manifest tuple is unpacked.
pub(super) fn agent_call(
    scope: &mut Scope,
    query: Intrinsic,
    agent: Expr,
    selector: Selector,
    mut arguments: Vec<Expr>,
    span: Span,
) -> Expr {
    let TypeKind::Routine { operands, result } = agent.ty.kind.clone() else {
        return scope.mismatch(agent, "an agent");
    };
    let takes_a_tuple = matches!(&operands[..], [only] if !only.fields().is_empty());
    match &mut arguments[..] {
        [
            Expr {
                kind: ExprKind::Tuple(fields),
                ..
            },
        ] if !(takes_a_tuple && matches!(selector, Selector::Operator(_))) => {
            arguments = std::mem::take(fields)
        }
        [only] if only.ty == Type::VOID && operands.is_empty() => arguments.clear(),
        _ => {}
    }
    let is_packed =
        matches!(&arguments[..], [only] if !takes_a_tuple && !only.ty.fields().is_empty());
    if arguments.len() == operands.len() && !is_packed {
        arguments = arguments
            .into_iter()
            .zip(operands.iter())
            .map(|(actual, formal)| coerce(scope, actual, formal))
            .collect();
    }
    let (query, ty) = match (query, result) {
        (Intrinsic::Apply, Some(result)) => (query, (*result).clone()),
        (Intrinsic::Apply | Intrinsic::CallAgent, _) => (Intrinsic::CallAgent, Type::UNKNOWN),
        (Intrinsic::OpenCount, _) => (query, Type::INTEGER),
        _ => (query, Type::BOOLEAN),
    };
    intrinsic(query, agent, arguments, ty, span)
}
