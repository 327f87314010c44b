//! One Z3 context. What it was asked before can sway it, so it serves one question.

use std::cell::{Cell, RefCell};
use std::sync::Once;
use std::time::Instant;

use serde::{Deserialize, Serialize};
use z3::ast::Bool;
use z3::{Config, Model, SatResult, StatisticsValue, Tactic};

use super::limits::Limits;
use super::translate::Translation;
use crate::logic::Term;

const MAX_RESTARTS: u32 = 2;

/// A fault of pindown's own. The question that it hits stays undecided, and the run says so.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Fault {
    #[error("a question for the solver is ill-sorted")]
    IllSorted,
    #[error("a model from the solver failed its replay")]
    FailedReplay,
}

/// What an answer took.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Cost {
    /// Z3's own count, which does not depend on the load of the machine.
    pub work: u64,
    pub faults: Vec<Fault>,
    pub has_timed_out: bool,
}

pub(super) enum Outcome {
    Sat(Model),
    Unsat,
    Unknown,
    TimedOut,
    IllSorted,
}

pub(super) struct Context {
    tactic: Tactic,
    work_done: Cell<u64>,
    has_timed_out: Cell<bool>,
    faults: RefCell<Vec<Fault>>,
}

impl Context {
    pub fn scoped<T: Send + Sync>(work: impl FnOnce(&Context) -> T + Send + Sync) -> (T, Cost) {
        static QUIET: Once = Once::new();
        QUIET.call_once(|| z3::set_global_param("warning", "false"));
        z3::with_z3_config(&Config::new(), || {
            let context = Context {
                tactic: Tactic::new("smt"),
                work_done: Cell::new(0),
                has_timed_out: Cell::new(false),
                faults: RefCell::default(),
            };
            let answer = work(&context);
            let cost = Cost {
                work: context.work_done(),
                faults: context.faults.take(),
                has_timed_out: context.has_timed_out.get(),
            };
            (answer, cost)
        })
    }

    pub fn work_done(&self) -> u64 {
        self.work_done.get()
    }

    pub fn report(&self, fault: Fault) {
        self.faults.borrow_mut().push(fault);
    }

    pub fn script(&self, formulas: &[Term]) -> Option<String> {
        let solver = self.tactic.solver();
        Translation::default().assert_all(&solver, formulas)?;
        Some(format!("(set-logic ALL)\n{}", solver.to_smt2()))
    }

    pub fn check(
        &self,
        translation: &mut Translation,
        formulas: &[Term],
        limits: &Limits,
    ) -> Outcome {
        let solver = self.tactic.solver();
        solver.set_params(&limits.params);
        if translation.assert_all(&solver, formulas).is_none() {
            self.report(Fault::IllSorted);
            return Outcome::IllSorted;
        }
        self.run(&solver, limits)
    }

    /// The positions of some of `tracked` that contradict `given`.
    pub fn unsat_core(
        &self,
        given: &[Term],
        tracked: &[Term],
        mut limits: Limits,
    ) -> Option<Vec<usize>> {
        let (solver, mut translation) = (self.tactic.solver(), Translation::default());
        limits.params.set_bool("unsat_core", true);
        solver.set_params(&limits.params);
        let marks = Vec::from_iter((0..tracked.len()).map(|it| Bool::new_const(format!("h{it}"))));
        for (formula, mark) in tracked.iter().zip(&marks) {
            solver.assert_and_track(translation.formula(*formula)?, mark);
        }
        translation.assert_all(&solver, given)?;
        let core = matches!(self.run(&solver, &limits), Outcome::Unsat)
            .then(|| solver.get_unsat_core())?;
        Some(
            (0..marks.len())
                .filter(|it| core.contains(&marks[*it]))
                .collect(),
        )
    }

    fn run(&self, solver: &z3::Solver, limits: &Limits) -> Outcome {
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
            _ if started.elapsed().as_millis() >= limits.milliseconds.into() => {
                self.has_timed_out.set(true);
                Outcome::TimedOut
            }
            SatResult::Unknown => Outcome::Unknown,
        }
    }

    /// The work that Z3 needs varies widely with its first choices. So it starts again with another
    /// seed, if it gives up after at least `restart_after`.
    pub fn check_with_restarts(
        &self,
        mut limits: Limits,
        restart_after: Option<u32>,
        mut check: impl FnMut(&Limits) -> Outcome,
    ) -> Outcome {
        let before = self.work_done();
        let mut outcome = check(&limits);
        for seed in 1..=MAX_RESTARTS {
            let is_due = restart_after.is_some_and(|work| self.work_done() - before >= work.into());
            if !is_due || !matches!(outcome, Outcome::Unknown) {
                break;
            }
            limits.params.set_u32("random_seed", seed);
            outcome = check(&limits);
        }
        outcome
    }
}
