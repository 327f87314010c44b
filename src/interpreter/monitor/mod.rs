//! Checks assertions at the times that Eiffel does, and frames beside them.

mod clauses;
mod frames;
mod mentions;

use std::rc::Rc;

pub use frames::Frame;
pub(super) use mentions::Links;

use super::code::{CallKind, Clause, Code, Contract, Loop, Routine};
use super::compile;
use super::machine::Machine;
use super::stop::{Run, Stop, ViolationKind};
use super::value::Value;

impl Machine<'_> {
    /// Compiles the contract if need be, and makes room for its variables.
    pub(super) fn open_contract<'r>(&mut self, routine: &'r Routine) -> &'r Contract {
        let contract = routine.contract.get_or_init(|| match routine.feature {
            Some(feature) => compile::contract(self, routine, feature),
            None => Contract::default(),
        });
        for _ in 0..contract.slots {
            self.stack.push(Value::Void);
        }
        contract
    }

    /// The driver has seen to the precondition and the invariant before an outermost call.
    pub(super) fn run_monitored(
        &mut self,
        routine: &Routine,
        base: usize,
        kind: CallKind,
    ) -> Run<()> {
        let contract = self.open_contract(routine);
        if let Some(entered) = &mut self.entered {
            entered.extend(routine.declaration);
        }
        let is_inner = self.depth > 1;
        let is_thorough =
            !self.checks_only_preconditions && (!is_inner || self.inner_check_steps_left > 0);
        let has_invariant = is_thorough && routine.needs_invariant && kind != CallKind::Unqualified;
        let is_between_invariants = has_invariant && kind != CallKind::Creation;
        if is_inner && is_between_invariants {
            self.charged(is_inner, |machine| {
                machine.check_invariant(machine.stack[base])
            })?;
        }
        if is_inner && !contract.preconditions.is_empty() {
            self.check_precondition(contract, base)?;
        }
        if !is_thorough
            || !has_invariant
                && (contract.postcondition.is_empty() || is_inner && routine.is_kernel)
        {
            return self.run(routine, base, |_| Ok(()));
        }
        // What `ANY` promises of `is_equal` would call it once more on each `~`.
        let postcondition = &contract.postcondition[if kind == CallKind::Implicit
            || is_inner && routine.is_kernel
        {
            contract.kernel_clauses
        } else {
            0
        }..];
        let has_frame =
            is_between_invariants && (!is_inner || self.limits.inner_check_steps.is_none());
        let watched = self.charged(is_inner, |machine| {
            machine.save_olds(&contract.olds, base)?;
            has_frame.then(|| machine.watch(routine, base)).transpose()
        })?;
        self.run(routine, base, |machine| {
            let outcome = machine.charged(is_inner, |machine| {
                // As `gec` does. A postcondition that moves a cursor might otherwise mend the invariant.
                if has_invariant {
                    machine.check_invariant(machine.stack[base])?;
                }
                machine.check_all(postcondition, base, ViolationKind::Postcondition)?;
                watched.map_or(Ok(()), |first| machine.check_frame(routine, base, first))
            });
            outcome.map_err(|stop| machine.with_all_broken(stop, contract, base, has_invariant))
        })
    }

    #[cold]
    fn with_all_broken(
        &mut self,
        mut stop: Box<Stop>,
        contract: &Contract,
        base: usize,
        has_invariant: bool,
    ) -> Box<Stop> {
        if let (Stop::Violation(violation), true) = (&mut *stop, self.explains) {
            let mut add_broken = |machine: &mut Self, clauses: &[Clause], base| {
                let is_broken = |clause: &&Clause| {
                    matches!(
                        machine.all_hold(std::slice::from_ref(clause), base),
                        Ok(false)
                    )
                };
                violation
                    .also_broken
                    .extend(clauses.iter().filter(is_broken).map(|clause| clause.site));
                Ok(())
            };
            let _ = add_broken(self, &contract.postcondition, base);
            if has_invariant {
                let _ = self.with_invariant(self.stack[base], add_broken);
            }
        }
        stop
    }

    /// Counts the steps of an inner call's checks against their allowance.
    #[inline]
    fn charged<T>(&mut self, is_inner: bool, check: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.steps_left;
        let result = check(self);
        if is_inner {
            self.inner_check_steps_left -= before - self.steps_left;
        }
        result
    }

    /// If no alternative holds, the failure of the first is reported.
    fn check_precondition(&mut self, contract: &Contract, base: usize) -> Run<()> {
        let [others @ .., last] = &contract.preconditions[..] else {
            return Ok(());
        };
        for alternative in others {
            match self.all_hold(alternative, base) {
                Ok(true) => return Ok(()),
                Err(stop) if !matches!(*stop, Stop::NotRun { .. }) => return Err(stop),
                Err(_) => {
                    return self.check_all(alternative, base, ViolationKind::InnerPrecondition);
                }
                Ok(false) => {}
            }
        }
        match (
            self.check_all(last, base, ViolationKind::InnerPrecondition),
            others,
        ) {
            (Err(stop), [first, ..]) if matches!(*stop, Stop::Violation(_)) => {
                self.check_all(first, base, ViolationKind::InnerPrecondition)
            }
            (outcome, _) => outcome,
        }
    }

    /// An `old` expression that fails counts only if its value is used.
    pub(super) fn save_olds(&mut self, olds: &[(usize, Code)], base: usize) -> Run<()> {
        for (slot, code) in olds {
            match self.evaluate_assertion(code, base) {
                Ok(value) => self.stack[base + slot] = value,
                Err(stop) if matches!(*stop, Stop::Limit(_)) => return Err(stop),
                Err(stop) => {
                    self.stack[base + slot + 1] =
                        Value::boolean(matches!(*stop, Stop::Violation(_)))
                }
            }
        }
        Ok(())
    }

    #[inline]
    pub(super) fn old_value(&self, place: usize) -> Run<Value> {
        match self.stack[place + 1] {
            Value::Void => Ok(self.stack[place]),
            Value::True => Err(Stop::violation(
                ViolationKind::Exception,
                "an `old` expression failed on entry",
            )),
            _ => Err(Stop::not_run("an `old` expression cannot be run")),
        }
    }

    pub(super) fn check_invariant(&mut self, object: Value) -> Run<()> {
        self.with_invariant(object, |machine, clauses, base| {
            machine.check_all(clauses, base, ViolationKind::Invariant)
        })
    }

    /// Gives `check` the clauses of the object's invariant, and a frame for them.
    fn with_invariant(
        &mut self,
        object: Value,
        check: impl FnOnce(&mut Self, &[Clause], usize) -> Run<()>,
    ) -> Run<()> {
        let Some(ty) = self.type_of(object) else {
            return Ok(());
        };
        let invariant = match &self.types[ty].invariant {
            Some(known) => known.clone(),
            None => {
                let compiled = Rc::new(compile::invariant(self, ty, self.class_of(ty)?));
                self.types[ty].invariant.insert(compiled).clone()
            }
        };
        let base = self.stack.len();
        self.stack.push(object);
        for _ in 0..invariant.slots {
            self.stack.push(Value::Void);
        }
        let outcome = check(self, &invariant.clauses, base);
        self.stack.truncate(base);
        outcome
    }

    /// After the initialisation, and after each turn.
    pub(super) fn check_loop(
        &mut self,
        repeated: &Loop,
        base: usize,
        previous: &mut Option<i64>,
    ) -> Run<()> {
        self.check_all(&repeated.invariant, base, ViolationKind::LoopInvariant)?;
        let Some(variant) = &repeated.variant else {
            return Ok(());
        };
        let Some(value) = self.clause_value(variant, base, ViolationKind::Variant)? else {
            return Ok(());
        };
        let detail = match (value.bits()?, previous.replace(value.bits()?)) {
            (value, _) if value < 0 => format!("the variant is {value}"),
            (value, Some(previous)) if value >= previous => {
                format!("the variant goes from {previous} to {value}")
            }
            _ => return Ok(()),
        };
        Err(self
            .broken(variant, base, ViolationKind::Variant, Some(detail))
            .into())
    }
}
