//! Evaluates one clause, and says why it is false.

use crate::interpreter::code::{Clause, Code};
use crate::interpreter::machine::Machine;
use crate::interpreter::stop::{Run, Stop, Violation, ViolationKind};
use crate::interpreter::value::Value;

impl Machine<'_> {
    /// The calls that an assertion makes are not checked themselves.
    #[inline]
    pub(in crate::interpreter) fn evaluate_assertion(
        &mut self,
        code: &Code,
        base: usize,
    ) -> Run<Value> {
        let height = self.stack.len();
        self.assertion_depth = self.depth;
        let value = self.unmonitored(|machine| machine.evaluate(code, base));
        self.stack.truncate(height);
        value
    }

    /// A clause that has no value is false.
    pub(in crate::interpreter) fn all_hold(
        &mut self,
        clauses: &[Clause],
        base: usize,
    ) -> Run<bool> {
        for clause in clauses {
            match self.evaluate_assertion(&clause.code, base) {
                Ok(Value::True) => {}
                Err(stop) if !matches!(*stop, Stop::Violation(_)) => return Err(stop),
                _ => return Ok(false),
            }
        }
        Ok(true)
    }

    pub(in crate::interpreter) fn check_all(
        &mut self,
        clauses: &[Clause],
        base: usize,
        kind: ViolationKind,
    ) -> Run<()> {
        let height = self.stack.len();
        for clause in clauses {
            self.assertion_depth = self.depth;
            match self.unmonitored(|machine| machine.holds(&clause.code, base)) {
                Ok(true) => {}
                Ok(false) => return Err(self.broken(clause, base, kind, None).into()),
                Err(stop) => {
                    self.stack.truncate(height);
                    self.without_value(clause, base, kind, *stop)?;
                }
            }
        }
        Ok(())
    }

    /// `None` if the clause cannot be run, which is recorded.
    #[inline]
    pub(super) fn clause_value(
        &mut self,
        clause: &Clause,
        base: usize,
        kind: ViolationKind,
    ) -> Run<Option<Value>> {
        match self.evaluate_assertion(&clause.code, base) {
            Ok(value) => Ok(Some(value)),
            Err(stop) => self.without_value(clause, base, kind, *stop).map(|()| None),
        }
    }

    #[cold]
    fn without_value(
        &mut self,
        clause: &Clause,
        base: usize,
        kind: ViolationKind,
        stop: Stop,
    ) -> Run<()> {
        match stop {
            Stop::NotRun { reason, .. } => {
                self.unchecked.entry(clause.site).or_insert(reason);
                Ok(())
            }
            Stop::Violation(cause) => {
                let reason = cause.detail.as_deref().unwrap_or("a check fails");
                let detail = Some(format!("the clause has no value: {reason}"));
                let failed_in = cause.culprit.and(cause.trace.first().copied());
                Err(Violation {
                    failed_in,
                    ..self.broken(clause, base, kind, detail)
                }
                .into())
            }
            other => Err(other.into()),
        }
    }

    #[cold]
    pub(in crate::interpreter) fn broken(
        &mut self,
        clause: &Clause,
        base: usize,
        kind: ViolationKind,
        detail: Option<String>,
    ) -> Violation {
        let mut parts = Vec::new();
        for (site, code) in clause
            .parts
            .iter()
            .filter(|_| self.explains)
            .collect::<Vec<_>>()
        {
            if let Ok(value) = self.evaluate_assertion(code, base) {
                parts.push((*site, self.shown(value)));
            }
        }
        Violation {
            tag: clause.tag.clone(),
            clause: Some(clause.site),
            detail,
            parts,
            ..Violation::new(kind)
        }
    }
}
