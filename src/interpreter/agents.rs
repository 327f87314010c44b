//! Agents: making one, and applying it.

use smallvec::SmallVec;

use super::code::{CallKind, RoutineId};
use super::heap::{Handle, Shape};
use super::machine::Machine;
use super::stop::{Run, Stop};
use super::types::TypeId;
use super::value::Value;
use crate::classes::TypeKind;

/// The attributes of the kernel's class of agents, which come before the closed operands.
const LAST_RESULT: usize = 0;
const OPERANDS: usize = 1;
const ATTRIBUTES: usize = 2;

pub(super) type Values = SmallVec<[Value; 16]>;

impl Machine<'_> {
    /// The current object and the closed operands are on the stack from `first`.
    pub(super) fn agent(&mut self, ty: TypeId, routine: RoutineId, first: usize) -> Run<Value> {
        let mut fields = Values::from_slice(&self.layout(ty)?.defaults);
        fields.extend_from_slice(&self.stack[first..]);
        self.heap
            .allocate(ty, Shape::Agent(routine), &fields)
            .map(Value::Object)
    }

    fn as_agent(&self, value: Value) -> Run<(Handle, RoutineId)> {
        match value
            .handle()
            .map(|handle| (handle, self.heap[handle].shape))
        {
            Some((handle, Shape::Agent(routine))) => Ok((handle, routine)),
            _ if value == Value::Void => Err(Stop::void_call()),
            _ => Err(Stop::ill_typed("an agent")),
        }
    }

    pub(super) fn open_count(&mut self, agent: Value) -> Run<usize> {
        let (_, routine) = self.as_agent(agent)?;
        Ok(self.routine(routine).open_count)
    }

    pub(super) fn is_tuple(&self, value: Value) -> bool {
        self.type_of(value)
            .is_some_and(|ty| matches!(self.type_at(ty).kind, TypeKind::Tuple { .. }))
    }

    pub(super) fn fields_of(&self, value: Value) -> Values {
        value.handle().map_or_else(Values::new, |handle| {
            Values::from_slice(&self.heap[handle].fields)
        })
    }

    /// The agent is on the stack at `first`, and what the text gives it follows.
    pub(super) fn apply_written(&mut self, first: usize, may_be_packed: bool) -> Run<Value> {
        let (agent, mut operands) = (
            self.stack[first],
            Values::from_slice(&self.stack[first + 1..]),
        );
        if let ([tuple], true) = (&operands[..], may_be_packed) {
            let fields = self.fields_of(*tuple);
            if self.open_count(agent)? != 1 || fields.len() == 1 {
                operands = fields;
            }
        }
        self.apply(agent, &operands)
    }

    pub(super) fn apply_operands(&mut self, agent: Value) -> Run<Value> {
        let (handle, _) = self.as_agent(agent)?;
        self.apply(agent, &self.fields_of(self.heap[handle].fields[OPERANDS]))
    }

    /// Operands beyond the open ones are ignored, as a longer tuple conforms to a shorter one.
    pub(super) fn apply(&mut self, agent: Value, operands: &[Value]) -> Run<Value> {
        let (handle, routine) = self.as_agent(agent)?;
        let open_count = self.routine(routine).open_count;
        let operands = operands.get(..open_count).ok_or_else(|| {
            let detail = format!(
                "an agent with {open_count} open operands is given {}",
                operands.len()
            );
            Stop::outside_domain("valid_operands", detail)
        })?;
        self.stack.push(agent);
        let first = self.stack.len();
        self.stack
            .extend_from_slice(&self.heap[handle].fields[ATTRIBUTES..]);
        self.stack.extend_from_slice(operands);
        let result = self.invoke(routine, first, CallKind::Unqualified, None)?;
        self.stack.pop();
        self.heap[handle].fields[LAST_RESULT] = result;
        Ok(result)
    }

    /// Whether both call one feature on the same closed operands.
    pub(super) fn are_same_agent(&mut self, first: Value, second: Value) -> Run<bool> {
        let ((own, own_id), (other, other_id)) = (self.as_agent(first)?, self.as_agent(second)?);
        let (own_routine, other_routine) = (self.routine(own_id), self.routine(other_id));
        let is_one_routine = own_id == other_id
            || own_routine.feature.is_some() && own_routine.feature == other_routine.feature;
        Ok(is_one_routine
            && self.heap[own].fields[ATTRIBUTES..] == self.heap[other].fields[ATTRIBUTES..])
    }
}
