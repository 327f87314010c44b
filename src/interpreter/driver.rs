//! Outermost calls: what `run` and `test` ask of the machine.

use super::code::{CallKind, RoutineId};
use super::compile;
use super::heap::Shape;
use super::machine::Machine;
use super::stop::{Run, Stop};
use super::types::TypeId;
use super::value::Value;
use crate::classes::{ClassId, FeatureId, Type};
use crate::syntax::parse_expression;

#[derive(Clone, Copy)]
pub enum Invocation {
    Create(TypeId, FeatureId),
    Call(Value, FeatureId),
}

impl Machine<'_> {
    pub(super) fn precondition_holds(
        &mut self,
        id: RoutineId,
        target: Value,
        arguments: &[Value],
    ) -> Run<bool> {
        let (routine, base) = (self.routine(id), self.stack.len());
        if routine
            .contract
            .get()
            .is_some_and(|contract| contract.preconditions.is_empty())
        {
            return Ok(true);
        }
        self.stack.push(target);
        self.stack.extend_from_slice(arguments);
        self.stack.extend_from_slice(&routine.initial);
        let alternatives = &self.open_contract(&routine).preconditions;
        let mut holds = Ok(alternatives.is_empty());
        for alternative in alternatives {
            match self.all_hold(alternative, base) {
                Ok(false) => {}
                Ok(true) => holds = Ok(true),
                Err(stop) => holds = Err(stop),
            }
            if matches!(holds, Ok(true)) {
                break;
            }
        }
        self.stack.truncate(base);
        holds
    }

    pub(super) fn prepare(
        &mut self,
        invocation: Invocation,
        arguments: &[Value],
    ) -> Run<(Value, RoutineId)> {
        self.renew();
        self.stack.extend_from_slice(arguments);
        let (target, feature) = match invocation {
            Invocation::Create(ty, procedure) => (self.blank(ty)?, procedure),
            Invocation::Call(target, feature) => (target, feature),
        };
        let ty = self.type_of(target).ok_or_else(Stop::void_call)?;
        self.last_target = target;
        Ok((target, self.routine_id(ty, feature)))
    }

    /// Whether the precondition holds. The feature must be of the target's own class.
    pub fn admits(&mut self, invocation: Invocation, arguments: &[Value]) -> Run<bool> {
        let (target, routine) = self.prepare(invocation, arguments)?;
        self.precondition_holds(routine, target, arguments)
    }

    /// Makes a call that is admitted, with every check. It gives the result, or the new object.
    pub fn perform(&mut self, invocation: Invocation, arguments: &[Value]) -> Run<Value> {
        let (target, routine) = self.prepare(invocation, arguments)?;
        let base = self.stack.len();
        self.stack.push(target);
        for argument in arguments {
            let argument = self.attached(*argument)?;
            self.stack.push(argument);
        }
        match invocation {
            Invocation::Create(..) => self
                .invoke(routine, base, CallKind::Creation, None)
                .map(|_| target),
            Invocation::Call(..) => self.invoke(routine, base, CallKind::Qualified, None),
        }
    }

    /// A change to one object may break the invariant of another that refers to it.
    pub fn is_consistent(&mut self, object: Value) -> bool {
        self.renew();
        self.check_invariant(object).is_ok()
    }

    /// The value of a query without arguments, with no assertion checked.
    pub fn query(&mut self, object: Value, query: FeatureId) -> Option<Value> {
        self.renew();
        self.observe(object, query).ok().flatten()
    }

    /// The target of the last outermost call, or the object that it was creating.
    pub fn last_target(&self) -> Value {
        self.last_target
    }

    pub fn class_of_value(&self, value: Value) -> Option<ClassId> {
        self.types[self.type_of(value)?].class
    }

    pub fn routine_of_agent(&self, value: Value) -> Option<RoutineId> {
        match self.heap[value.handle()?].shape {
            Shape::Agent(routine) => Some(routine),
            _ => None,
        }
    }

    /// The fields of a tuple, or the items of a finite MML value, where each key comes before its entry.
    pub fn contents(&self, value: Value) -> Option<Vec<Value>> {
        let object = &self.heap[value.handle()?];
        let is_listed = matches!(object.shape, Shape::Model(kind) if super::mml::is_finite(kind));
        (is_listed || self.is_tuple(value)).then(|| object.fields.clone())
    }

    pub fn tuple(&mut self, ty: TypeId, fields: &[Value]) -> Run<Value> {
        self.heap
            .allocate(ty, Shape::Plain, fields)
            .map(Value::Object)
    }

    /// Compiles an expression in which class names mean what they do in `class`.
    pub fn compile_text(&mut self, text: &str, class: ClassId) -> Option<RoutineId> {
        let checked = self
            .program
            .added_expression(class, &parse_expression(text).ok()?);
        if checked
            .tree
            .descendants()
            .any(|part| part.error().is_some())
        {
            return None;
        }
        let ty = self.type_id(&Type::INTEGER).ok()?;
        let routine = compile::closed_expression(self, ty, class, &checked);
        Some(self.add_routine(routine))
    }

    pub fn evaluate_text(&mut self, compiled: RoutineId) -> Run<Value> {
        let base = self.stack.len();
        self.stack.push(Value::Integer(0));
        self.invoke(compiled, base, CallKind::Unqualified, None)
    }

    /// Makes values that nothing holds yet, so that none is collected meanwhile.
    pub fn building<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        self.renew();
        self.pinned(build)
    }
}
