//! Calls: frames, `rescue` and `retry`, and the creation of objects.

use super::code::{
    Binding, Call, CallKind, Code, Direct, Recurrence, Routine, RoutineId, Selector,
};
use super::heap::Shape;
use super::machine::Machine;
use super::stop::{Run, Site, Stop, Violation, ViolationKind};
use super::types::TypeId;
use super::value::Value;
use crate::classes::TypeKind;

impl Machine<'_> {
    /// Evaluates operands onto the stack, and gives the place of the first.
    #[inline(always)]
    pub(super) fn push_all(&mut self, operands: &[Code], base: usize) -> Run<usize> {
        let first = self.stack.len();
        for operand in operands {
            let value = self.evaluate(operand, base)?;
            self.stack.push(value);
        }
        Ok(first)
    }

    #[inline(never)]
    pub(super) fn call(&mut self, call: &Call, base: usize) -> Run<Value> {
        let target = self.evaluate(&call.target, base)?;
        let Some(ty) = self.type_of(target) else {
            return Err(Stop::void_call().through(call.site));
        };
        let binding = match call.cache.get() {
            Some((cached, binding)) if cached == ty => binding,
            _ => {
                let binding = self
                    .bind(ty, call.selector)
                    .map_err(|stop| stop.through(call.site))?;
                call.cache.set(Some((ty, binding)));
                binding
            }
        };
        if let (Binding::Field(position), Value::Object(object)) = (binding, target) {
            return Ok(self.heap[object].fields[position]);
        }
        let first = self.stack.len();
        self.stack.push(target);
        self.push_all(&call.arguments, base)?;
        self.dispatch(binding, first, CallKind::Qualified, call.site)
            .map_err(|stop| stop.through(call.site))
    }

    #[inline(always)]
    fn dispatch(
        &mut self,
        binding: Binding,
        first: usize,
        kind: CallKind,
        site: Option<Site>,
    ) -> Run<Value> {
        let result = match binding {
            Binding::Routine(routine) => {
                return self.invoke(routine, first, kind, site);
            }
            Binding::Primitive(primitive, result) => self.primitive(primitive, result, first),
            Binding::Field(position) => match self.stack[first].handle() {
                Some(object) => Ok(self.heap[object].fields[position]),
                None => Err(Stop::ill_typed("an object")),
            },
        };
        self.stack.truncate(first);
        result
    }

    /// A qualified call that the machine itself makes.
    pub(super) fn send(
        &mut self,
        target: Value,
        selector: Selector,
        arguments: &[Value],
    ) -> Run<Value> {
        let ty = self.type_of(target).ok_or_else(Stop::void_call)?;
        let (binding, first) = (self.bind(ty, selector)?, self.stack.len());
        self.stack.push(target);
        self.stack.extend_from_slice(arguments);
        self.dispatch(binding, first, CallKind::Implicit, None)
    }

    #[inline(never)]
    pub(super) fn call_directly(&mut self, call: &Direct, base: usize) -> Run<Value> {
        let first = self.push_all(&call.operands, base)?;
        self.invoke(call.routine, first, CallKind::Unqualified, call.site)
            .map_err(|stop| stop.through(call.site))
    }

    /// The target and the arguments are on the stack from `base`, and are gone afterwards.
    pub(super) fn invoke(
        &mut self,
        id: RoutineId,
        base: usize,
        kind: CallKind,
        site: Option<Site>,
    ) -> Run<Value> {
        self.step()?;
        let routine = self.routine(id);
        if self.stack.len() != base + routine.result_slot() {
            return Err(Stop::not_run(
                "a redeclaration has another number of arguments",
            ));
        }
        self.stack.extend(routine.initial.iter().copied());
        // The kernel is trusted to meet its own preconditions.
        let is_trusted =
            routine.is_kernel && site.is_none() && !routine.needs_invariant && self.depth > 0;
        let outcome = self.deeper(|machine| match machine.is_checking && !is_trusted {
            true => machine.run_monitored(&routine, base, kind),
            false => machine.run(&routine, base, |_| Ok(())),
        });
        let result = self.stack[base + routine.result_slot()];
        self.stack.truncate(base);
        outcome.map(|()| result)
    }

    /// Runs the body, and then `conclude`, whose failure the routine's own `rescue` clause handles.
    #[inline]
    pub(super) fn run(
        &mut self,
        routine: &Routine,
        base: usize,
        mut conclude: impl FnMut(&mut Self) -> Run<()>,
    ) -> Run<()> {
        let outcome = match (routine.recurrence, &routine.rescue) {
            (Recurrence::Always, None) => self
                .evaluate(&routine.body, base)
                .and_then(|_| conclude(self)),
            (Recurrence::Always, Some(_)) => self.run_rescued(routine, base, conclude),
            _ => self.run_once(routine, base).and_then(|()| conclude(self)),
        };
        outcome.map_err(|stop| blame(stop, routine))
    }

    #[cold]
    pub(super) fn run_rescued(
        &mut self,
        routine: &Routine,
        base: usize,
        mut conclude: impl FnMut(&mut Self) -> Run<()>,
    ) -> Run<()> {
        let height = self.stack.len();
        loop {
            let Err(stop) = self
                .evaluate(&routine.body, base)
                .and_then(|_| conclude(self))
            else {
                return Ok(());
            };
            let (Stop::Violation(violation), Some(rescue)) = (&*stop, &routine.rescue) else {
                return Err(stop);
            };
            self.stack.truncate(height);
            let exception = self.exception_object(violation)?;
            self.statics.last_exception = Some(exception);
            match self.evaluate(rescue, base) {
                Ok(_) => {
                    self.statics.raised = Some(exception);
                    return Err(stop);
                }
                Err(retry) if matches!(*retry, Stop::Retry) => self.step()?,
                Err(other) => return Err(other),
            }
            self.stack.truncate(height);
        }
    }

    fn exception_object(&mut self, violation: &Violation) -> Run<Value> {
        let class = match (violation.kind, self.statics.raised.take()) {
            (ViolationKind::Exception, Some(raised)) => return Ok(raised),
            (ViolationKind::Exception, None) => "EXCEPTION",
            (ViolationKind::Postcondition | ViolationKind::Frame, _) => "POSTCONDITION_VIOLATION",
            (ViolationKind::Invariant, _) => "INVARIANT_VIOLATION",
            (ViolationKind::InnerPrecondition, _) => "PRECONDITION_VIOLATION",
            (ViolationKind::VoidCall, _) => "VOID_TARGET",
            (ViolationKind::Check, _) => "CHECK_VIOLATION",
            (ViolationKind::LoopInvariant, _) => "LOOP_INVARIANT_VIOLATION",
            (ViolationKind::Variant, _) => "VARIANT_VIOLATION",
        };
        let ty = self.kernel_type(class, &[])?;
        self.pinned(|machine| {
            let exception = machine.blank(ty)?;
            if let Some(tag) = &violation.tag {
                let tag = machine.plain_string(tag)?;
                machine.send(
                    exception,
                    Selector::Kernel("EXCEPTION", "set_description"),
                    &[tag],
                )?;
            }
            Ok(exception)
        })
    }

    /// A new object, before any creation procedure has run.
    pub(super) fn blank(&mut self, ty: TypeId) -> Run<Value> {
        if let Some(basic) = self.type_at(ty).basic() {
            return Ok(Value::wrapped(basic, 0));
        }
        let layout = self.layout(ty)?;
        let object = self.heap.allocate(ty, Shape::Plain, &layout.defaults)?;
        for &(position, expanded) in &layout.expanded {
            let part =
                self.pinned(|machine| machine.deeper(|machine| machine.default_object(expanded)))?;
            self.heap[object].fields[position] = part;
        }
        Ok(match self.type_at(ty).kind {
            TypeKind::Expanded(..) => Value::Expanded(object),
            _ => Value::Object(object),
        })
    }

    pub(super) fn default_object(&mut self, ty: TypeId) -> Run<Value> {
        let creator = self.selected(
            self.class_of(ty)?,
            Selector::Kernel("ANY", "default_create"),
        )?;
        let creation = Direct {
            routine: self.routine_id(ty, creator),
            operands: Box::default(),
            site: None,
        };
        self.create(ty, &creation, 0)
    }

    pub(super) fn create(&mut self, ty: TypeId, creation: &Direct, base: usize) -> Run<Value> {
        let at_site = |stop: Box<Stop>| stop.through(creation.site);
        let object = self.blank(ty).map_err(at_site)?;
        let first = self.stack.len();
        self.stack.push(object);
        self.push_all(&creation.operands, base)?;
        self.invoke(creation.routine, first, CallKind::Creation, creation.site)
            .map_err(at_site)?;
        Ok(object)
    }
}

/// The innermost routine outside the kernel that a violation ends is the one to blame.
#[cold]
fn blame(mut stop: Box<Stop>, routine: &Routine) -> Box<Stop> {
    if let Stop::Violation(violation) = &mut *stop
        && !routine.is_kernel
    {
        violation.culprit = violation.culprit.or(routine.declaration);
    }
    stop
}
