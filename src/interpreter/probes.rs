//! Evaluates clauses that are not in the text around one call, as if they were its postcondition.

use rustc_hash::FxHashSet;

use super::code::{CallKind, Code};
use super::compile;
use super::driver::Invocation;
use super::machine::Machine;
use super::stop::{Run, Site, Stop};
use super::types::TypeId;
use super::value::Value;
use crate::classes::FeatureId;
use crate::syntax::parse_expression;

const PROBE_STEPS: i64 = 50_000;

/// A clause, compiled for one type of `Current`. Its frame starts as the routine's does.
pub struct Probe {
    pub(super) olds: Vec<(usize, Code)>,
    pub(super) clause: Code,
    pub(super) frame_size: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Truth {
    Holds,
    Fails,
    /// It has no value.
    Undefined,
    OverLimit,
}

/// The branches of the routines that have been compiled, each by its instruction and position.
#[derive(Default)]
pub struct Branches {
    pub all: FxHashSet<(Site, usize)>,
    /// Those that a probed call has taken.
    pub taken: FxHashSet<(Site, usize)>,
    pub is_recording: bool,
}

impl Machine<'_> {
    /// Reads `text` as the class of `written_in` would, for the version that `ty` has of that feature.
    pub fn compile_probe(
        &mut self,
        ty: TypeId,
        written_in: FeatureId,
        text: &str,
    ) -> Option<Probe> {
        let feature = self
            .library
            .counterpart(self.types[ty].class?, written_in)?;
        let clause = self
            .program
            .added_clause(written_in, &parse_expression(text).ok()?);
        let is_typed = clause.tree.descendants().all(|part| part.error().is_none());
        is_typed.then(|| compile::probe(self, ty, feature, written_in, &clause))
    }

    /// Makes a call that is admitted, without its own checks, and says which probes hold of it.
    pub fn probe(
        &mut self,
        invocation: Invocation,
        arguments: &[Value],
        probes: &[&Probe],
    ) -> Run<Vec<Truth>> {
        let (target, routine) = self.prepare(invocation, arguments)?;
        self.is_checking = false;
        let mut operands = vec![target];
        for argument in arguments {
            operands.push(self.attached(*argument)?);
            self.stack.extend_from_slice(&operands);
        }
        let (steps, mut frames) = (self.steps_left, Vec::new());
        for probe in probes {
            let base = self.stack.len();
            self.stack.extend_from_slice(&operands);
            self.stack.resize(base + probe.frame_size, Value::Void);
            let is_doubtful = self
                .afresh(|machine| machine.save_olds(&probe.olds, base))
                .1;
            frames.push((base, is_doubtful));
        }
        let base = self.stack.len();
        self.stack.extend_from_slice(&operands);
        self.steps_left = steps;
        let kind = match invocation {
            Invocation::Create(..) => CallKind::Creation,
            Invocation::Call(..) => CallKind::Qualified,
        };
        self.record_branches(true);
        let result = self.invoke(routine, base, kind, None);
        self.record_branches(false);
        let result = result?;
        for (base, _) in &frames {
            self.stack[base + operands.len()] = result;
        }

        let holds = |(probe, (base, was_doubtful)): (&&Probe, (usize, bool))| {
            let (value, is_doubtful) =
                self.afresh(|machine| machine.evaluate_assertion(&probe.clause, base));
            match value {
                Err(stop) if matches!(*stop, Stop::Limit(_)) => Truth::OverLimit,
                _ if was_doubtful || is_doubtful => Truth::Holds,
                Ok(Value::True) => Truth::Holds,
                Ok(_) => Truth::Fails,
                Err(_) => Truth::Undefined,
            }
        };
        Ok(probes.iter().zip(frames).map(holds).collect())
    }

    /// Gives `work` an allowance of its own, and says whether its value is open to doubt.
    fn afresh<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, bool) {
        (self.steps_left, self.has_assertion_wrapped, self.has_chosen) =
            (PROBE_STEPS, false, false);
        let result = work(self);
        self.probe_steps += PROBE_STEPS.abs_diff(self.steps_left);
        // An author reads the arithmetic of a contract as exact, and a choice as the one that the body makes.
        (result, self.has_assertion_wrapped || self.has_chosen)
    }

    fn record_branches(&mut self, is_recording: bool) {
        if let Some(branches) = &mut self.branches {
            branches.is_recording = is_recording;
        }
    }

    pub(super) fn take_branch(&mut self, branch: (Site, usize)) {
        if let Some(branches) = self
            .branches
            .as_mut()
            .filter(|branches| branches.is_recording)
        {
            branches.taken.insert(branch);
        }
    }
}
