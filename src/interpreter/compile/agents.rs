//! Each agent gets a routine of its own, whose arguments are the closed operands and then the open ones.

use super::Compiler;
use crate::classes::{Type, TypeKind};
use crate::interpreter::code::{Code, Contract, Rare, Routine};
use crate::interpreter::stop::Run;
use crate::typed::{Agent, AgentRoutine, Callee, Target};

impl Compiler<'_, '_> {
    pub(super) fn agent(&mut self, agent: &Agent, ty: &Type) -> Run<Code> {
        let ty = self.substituted(ty);
        let routine = self.agent_routine(agent, &ty);
        let has_own_target = matches!(&agent.routine, AgentRoutine::Call(call) if call.call().is_some_and(|call| !matches!(call.target, Target::Current)));
        let current = if has_own_target {
            Code::NOTHING
        } else {
            Code::CURRENT
        };
        let closed = agent.closed.iter().map(|(_, value)| self.attached(value));
        let operands = [current].into_iter().chain(closed).collect();
        Ok(Rare::Agent(
            self.machine.type_id(&ty)?,
            self.machine.add_routine(routine),
            operands,
        )
        .into())
    }

    fn agent_routine(&mut self, agent: &Agent, ty: &Type) -> Routine {
        let closed = agent.closed.iter().map(|(slot, _)| slot.0);
        let operands: Vec<usize> = closed
            .chain(agent.open.iter().map(|(slot, _)| slot.0))
            .collect();
        let mut inner = Compiler::new(self.machine, self.ty, self.source.clone(), operands.len());
        inner.slots = operands.into_iter().zip(1..).collect();
        inner.is_agent = true;
        let routine = match &agent.routine {
            AgentRoutine::Call(call) => {
                let body = Code::store(inner.result_slot(), inner.expression(call));
                let feature = call.call().and_then(|call| match call.callee {
                    Callee::Feature(feature) => Some(feature),
                    _ => None,
                });
                let contract = Contract::default().into();
                Routine {
                    feature,
                    contract,
                    ..inner.finish(&[], body, None)
                }
            }
            AgentRoutine::Inline(inline) => {
                if let TypeKind::Routine {
                    result: Some(result),
                    ..
                } = &ty.kind
                {
                    inner.result_type = (**result).clone();
                }
                let (body, rescue) = inner.implemented(&inline.1);
                let routine = inner.finish(&inline.1.locals, body, rescue);
                let mut contract = Contract::default();
                inner.add_contract(&inline.0, true, &mut contract);
                contract.slots = inner.next_slot - routine.frame_size();
                Routine {
                    contract: contract.into(),
                    ..routine
                }
            }
        };
        Routine {
            open_count: agent.open.len(),
            ..routine
        }
    }
}
