//! Agents. One that is written in a contract is expanded where it is applied; any other is an
//! unknown pure function.

use super::expression::tuple;
use super::{Attempt, Env, Local, Translator, Typed};
use crate::contracts::Type;
use crate::contracts::effect::returned_inline;
use crate::logic::{Sort, Stage, Symbol, Term};
use crate::syntax::ast::{Agent, AgentRoutine, AgentTarget};

#[derive(Clone)]
pub(super) struct Closure<'l> {
    routine: &'l AgentRoutine,
    env: Env<'l>,
    /// The target of a call agent, and then the arguments. `None` is open.
    operands: Vec<Option<Typed>>,
}

impl<'l> Translator<'l> {
    pub(super) fn closure(&mut self, agent: &'l Agent, env: &mut Env<'l>) -> Attempt<'l> {
        let mut operands = Vec::new();
        let arity = match &agent.routine {
            AgentRoutine::Inline(routine) => routine.arguments.len(),
            AgentRoutine::Call { target, name } => {
                let (value, is_open) = match target {
                    AgentTarget::Current => (env.current.clone(), false),
                    AgentTarget::Closed(target) => (self.expression(target, env)?, false),
                    AgentTarget::Open(ty) => {
                        (Typed::new(Term::void(), self.resolve(ty, env).ty), true)
                    }
                };
                self.mentions.forget_link_to(&value);
                let arity = match &agent.actuals {
                    Some(actuals) => actuals.len(),
                    None if value.ty.is_model() => 1,
                    None => self
                        .library
                        .syntax(self.look_up(&value, &name.name, 0, env)?.1.version)
                        .arguments
                        .len(),
                };
                operands.push((!is_open).then_some(value));
                arity
            }
        };
        match &agent.actuals {
            None => operands.extend(std::iter::repeat_n(None, arity)),
            Some(actuals) if actuals.len() != arity => {
                return Err("the agent has the wrong number of arguments".into());
            }
            Some(actuals) => {
                for actual in actuals {
                    operands.push(
                        actual
                            .as_ref()
                            .map(|actual| self.expression(actual, env))
                            .transpose()?,
                    );
                }
            }
        }
        self.closures.push(Closure {
            routine: &agent.routine,
            env: env.clone(),
            operands,
        });
        let number = self.closures.len() - 1;
        Ok(Typed::new(
            Term::reference(-1 - number as i64),
            Type::Closure(number),
        ))
    }

    pub(super) fn open_count(&self, agent: &Typed) -> Attempt<'l, usize> {
        match &agent.ty {
            Type::Closure(number) => Ok(self.closures[*number]
                .operands
                .iter()
                .filter(|o| o.is_none())
                .count()),
            Type::Routine { operands, .. } => Ok(operands.len()),
            other => Err(self.mismatch(other, "an agent")),
        }
    }

    /// Applies an agent. A tuple stands for its fields, and the other way round, where the count needs it.
    pub(super) fn apply(&mut self, agent: &Typed, arguments: &[Typed]) -> Attempt<'l> {
        let arguments = self.fitted(agent, arguments)?;
        match &agent.ty {
            Type::Closure(number) => self.apply_closure(self.closures[*number].clone(), arguments),
            Type::Routine {
                result: Some(result),
                ..
            } => {
                self.require(Term::bool(agent.is_attached) | self.is_attached(agent));
                let value = self.unknown_function(agent, "item", result.sort(), &arguments)?;
                Ok(Typed::element(value, (**result).clone()))
            }
            _ => Err("a procedure has no value".into()),
        }
    }

    fn fitted(&self, agent: &Typed, arguments: &[Typed]) -> Attempt<'l, Vec<Typed>> {
        let wanted = self.open_count(agent)?;
        match arguments {
            _ if arguments.len() == wanted => Ok(arguments.to_vec()),
            [only] if only.ty.fields().len() == wanted => Ok(fields_of(only)),
            _ if wanted == 1 && !arguments.is_empty() => Ok(vec![tuple(arguments)]),
            _ => Err(format!(
                "the agent takes {wanted} arguments, and is given {}",
                arguments.len()
            )
            .into()),
        }
    }

    fn unknown_function(
        &mut self,
        agent: &Typed,
        name: &str,
        sort: Sort,
        arguments: &[Typed],
    ) -> Attempt<'l, Term> {
        let Type::Routine { operands, .. } = &agent.ty else {
            return Err(
                format!("`{name}` is not supported on an agent written in a contract").into(),
            );
        };
        let mut terms = vec![agent.term];
        for (argument, ty) in arguments.iter().zip(operands.iter()) {
            terms.push(self.convert(argument, ty)?);
        }
        Ok(Term::apply(
            Symbol::new(&format!("agent.{name}"), sort, Stage::Given),
            &terms,
        ))
    }

    fn apply_closure(&mut self, closure: Closure<'l>, arguments: Vec<Typed>) -> Attempt<'l> {
        let Closure {
            routine,
            mut env,
            operands,
        } = closure;
        let mut open = arguments.into_iter();
        let mut operands = operands
            .into_iter()
            .filter_map(|operand| operand.or_else(|| open.next()));
        match routine {
            AgentRoutine::Call { name, .. } => {
                let target = operands.next().ok_or("the agent has no target")?;
                self.call(target, &name.name, operands.collect(), &env)
            }
            AgentRoutine::Inline(routine) => {
                let body = returned_inline(routine)
                    .ok_or("an inline agent must have the form `Result := e`")?;
                for (formal, operand) in routine.arguments.iter().zip(operands) {
                    let ty = self.resolve(&formal.ty, &env).ty;
                    let value = match (&operand.ty, &ty) {
                        (Type::Closure(_), _) | (Type::Item { .. }, Type::Object(_)) => operand,
                        (Type::Object(_), Type::Object(written)) => Typed {
                            written_as: Some(written.class),
                            ..operand
                        },
                        _ => Typed {
                            term: self.convert(&operand, &ty)?,
                            ty,
                            ..operand
                        },
                    };
                    env.locals.push(Local::new(&formal.name.name, value));
                }
                env.result = None;
                self.expression(body, &mut env)
            }
        }
    }

    fn requires_nothing(&self, agent: &Typed) -> bool {
        let Type::Closure(number) = agent.ty else {
            return false;
        };
        matches!(self.closures[number].routine, AgentRoutine::Inline(routine) if routine.require.is_none())
    }

    pub(super) fn agent_query(
        &mut self,
        agent: &Typed,
        name: &str,
        arguments: &[Typed],
    ) -> Attempt<'l, Option<Typed>> {
        let operands = match arguments {
            [only] if only.term.op() == crate::logic::Op::Tuple && name != "()" => fields_of(only),
            [only] if only.ty == Type::Void && self.open_count(agent)? == 0 => Vec::new(),
            _ => arguments.to_vec(),
        };
        Ok(Some(match name {
            "item" | "()" | "flexible_item" => self.apply(agent, &operands)?,
            "open_count" if matches!(agent.ty, Type::Closure(_)) => {
                Typed::integer(Term::int(self.open_count(agent)? as i128))
            }
            "open_count" => Typed::integer(self.unknown_function(agent, name, Sort::Int, &[])?),
            "precondition" if self.requires_nothing(agent) => Typed::boolean(Term::bool(true)),
            "precondition" | "postcondition" | "valid_operands" => {
                let operands = self.fitted(agent, &operands)?;
                Typed::boolean(self.unknown_function(agent, name, Sort::Bool, &operands)?)
            }
            _ => return Ok(None),
        }))
    }
}

fn fields_of(tuple: &Typed) -> Vec<Typed> {
    let fields = tuple.ty.fields().iter().enumerate();
    let field =
        |(position, ty): (usize, &Type)| Typed::element(tuple.term.field(position), ty.clone());
    fields
        .map(field)
        .map(|field| Typed {
            is_valid: tuple.is_valid,
            ..field
        })
        .collect()
}
