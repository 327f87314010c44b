//! Puts questions to Z3, under limits that give the same answer on every run.

use std::cell::{Cell, RefCell};
use std::sync::Once;
use std::time::Instant;

use z3::{Config, Model, Params, SatResult, StatisticsValue, Tactic};

use super::bounded::Bounded;
use super::pointwise;
use super::translate::Translation;
use super::triggers::shifted_applications;
use crate::logic::{Op, Term};

/// Z3's own count of work done, which does not depend on the load of the machine.
const QUICK_PROOF_LIMIT: u32 = 20_000;
const PATIENT_PROOF_LIMIT: u32 = 80_000;
const FULL_PROOF_LIMIT: u32 = 250_000;
pub(super) const QUICK_SEARCH_LIMIT: u32 = 100_000;
/// How often a full proof, or a search of the smallest sizes, starts again when it runs out of effort.
const MAX_RESTARTS: u32 = 2;
/// Each one can double the instances that Z3 derives from a model, and it counts none of that as work.
const MAX_SHIFTED_APPLICATIONS: usize = 14;
/// Z3 can overrun its work limit.
const BACKSTOP_MILLISECONDS: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// A proof knows each size by itself, and takes a product of unknowns for an unknown.
    Quick,
    /// The same, for longer.
    Patient,
    /// A proof compares sizes in pairs too, and multiplies.
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    /// The hypotheses contradict each other, at every size.
    Refuted,
    /// More of the same would not help.
    Failed,
    OutOfEffort,
    TimedOut,
}

/// A question as a standalone SMT-LIB script.
#[derive(Clone, Copy)]
pub enum Script {
    Proof(Effort),
    Search { scope: usize },
}

pub fn solver_version() -> String {
    z3::full_version()
        .trim_start_matches("Z3 ")
        .split('.')
        .take(3)
        .collect::<Vec<_>>()
        .join(".")
}

/// Solvers in one Z3 context. Its history can sway an answer, so it must serve a unit of work that
/// the input fixes, and not one that a scheduler picks.
pub struct Solver {
    tactic: Tactic,
    work_done: Cell<u64>,
    faults: RefCell<Vec<Fault>>,
}

/// A fault of pindown's own. The question that it hits stays undecided, and the run says so.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("a question for the solver is ill-sorted")]
    IllSorted,
    #[error("a model from the solver failed its replay")]
    FailedReplay,
}

pub(super) enum Outcome {
    Sat(Model),
    Unsat,
    Unknown,
    TimedOut,
    IllSorted,
}

fn limits(work: u32) -> Params {
    let mut params = Params::new();
    params.set_u32("rlimit", work);
    params.set_u32("timeout", BACKSTOP_MILLISECONDS);
    params.set_bool("ctrl_c", false);
    params.set_bool("auto_config", false);
    params
}

/// Z3's older arithmetic is the quicker one on small linear problems, and the weaker one on others.
pub(super) fn search_limits(work: u32, encoded: &[Term]) -> Params {
    let is_nonlinear = |term: Term| match term.op() {
        Op::Mul => term.argument(0).as_int().is_none(),
        op => op == Op::Div,
    };
    let mut params = limits(work);
    if !Term::subterms(encoded.iter().copied()).any(is_nonlinear) {
        params.set_u32("arith.solver", 2);
        params.set_bool("arith.propagate_eqs", false);
    }
    params
}

impl Solver {
    pub fn scoped<T: Send + Sync>(work: impl FnOnce(&Solver) -> T + Send + Sync) -> T {
        static QUIET: Once = Once::new();
        QUIET.call_once(|| z3::set_global_param("warning", "false"));
        z3::with_z3_config(&Config::new(), || {
            work(&Solver {
                tactic: Tactic::new("smt"),
                work_done: Cell::new(0),
                faults: RefCell::default(),
            })
        })
    }

    /// How much work Z3 has done in this context.
    pub fn work_done(&self) -> u64 {
        self.work_done.get()
    }

    /// The faults met since the last call.
    pub fn take_faults(&self) -> Vec<Fault> {
        self.faults.take()
    }

    pub(super) fn report(&self, fault: Fault) {
        self.faults.borrow_mut().push(fault);
    }

    pub(super) fn check(
        &self,
        translation: &mut Translation,
        formulas: &[Term],
        params: &Params,
    ) -> Outcome {
        let solver = self.tactic.solver();
        solver.set_params(params);
        if translation.assert_all(&solver, formulas).is_none() {
            self.report(Fault::IllSorted);
            return Outcome::IllSorted;
        }
        let started = Instant::now();
        let answer = solver.check();
        let before = self.work_done.get();
        self.work_done
            .set(match solver.get_statistics().value("rlimit count") {
                Some(StatisticsValue::UInt(count)) => count.into(),
                Some(StatisticsValue::Double(count)) => count as u64,
                None => before,
            });
        tracing::trace!(?answer, time = ?started.elapsed(), work = self.work_done.get().saturating_sub(before), "z3");
        match answer {
            SatResult::Sat => solver.get_model().map_or(Outcome::Unknown, Outcome::Sat),
            SatResult::Unsat => Outcome::Unsat,
            _ if started.elapsed().as_millis() >= BACKSTOP_MILLISECONDS.into() => Outcome::TimedOut,
            SatResult::Unknown => Outcome::Unknown,
        }
    }

    /// The work that Z3 needs varies widely with its first choices. So it starts again with another
    /// seed, if it gives up after at least `restart_after`.
    pub(super) fn check_with_restarts(
        &self,
        mut params: Params,
        restart_after: Option<u32>,
        mut check: impl FnMut(&Params) -> Outcome,
    ) -> Outcome {
        let before = self.work_done();
        let mut outcome = check(&params);
        for seed in 1..=MAX_RESTARTS {
            let is_due = restart_after.is_some_and(|work| self.work_done() - before >= work.into());
            if !is_due || !matches!(outcome, Outcome::Unknown) {
                break;
            }
            params.set_u32("random_seed", seed);
            outcome = check(&params);
        }
        outcome
    }

    pub fn refute(&self, hypotheses: &[Term], effort: Effort) -> Attempt {
        let _span = tracing::trace_span!("proof", ?effort).entered();
        let Ok(encoded) = pointwise::encode(hypotheses, effort) else {
            return Attempt::Failed;
        };
        if Term::all(encoded.iter().copied()).is_false() {
            return Attempt::Refuted;
        }
        let uses_models =
            effort == Effort::Full && shifted_applications(&encoded) <= MAX_SHIFTED_APPLICATIONS;
        let limit = match effort {
            Effort::Quick => QUICK_PROOF_LIMIT,
            Effort::Patient => PATIENT_PROOF_LIMIT,
            Effort::Full => FULL_PROOF_LIMIT,
        };
        let mut params = limits(limit);
        params.set_bool("mbqi", uses_models);
        params.set_u32("mbqi.max_iterations", 8);
        let before = self.work_done();
        // One that gives up at once lacks a lemma, and luck will not help.
        let restart_after = (effort == Effort::Full).then_some(PATIENT_PROOF_LIMIT);
        let outcome = self.check_with_restarts(params, restart_after, |params| {
            self.check(&mut Translation::default(), &encoded, params)
        });
        match outcome {
            Outcome::Unsat => Attempt::Refuted,
            Outcome::TimedOut => Attempt::TimedOut,
            _ if self.work_done() - before >= limit.into() => Attempt::OutOfEffort,
            _ => Attempt::Failed,
        }
    }

    /// The question as it is put to Z3. It is built in a context of its own, to leave no trace.
    pub fn script(hypotheses: &[Term], script: Script) -> Option<String> {
        let encoded = match script {
            Script::Proof(effort) => pointwise::encode(hypotheses, effort),
            Script::Search { scope } => Bounded::new(scope, Effort::Full).encode(hypotheses),
        };
        let encoded = encoded.ok()?;
        Solver::scoped(|scratch| {
            let solver = scratch.tactic.solver();
            Translation::default().assert_all(&solver, &encoded)?;
            Some(format!("(set-logic ALL)\n{}", solver.to_smt2()))
        })
    }
}
