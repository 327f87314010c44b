//! The solver, the allowance and the records that the questions of one unit of work share.

pub mod call;
pub mod conflict;
pub mod decide;
pub mod dump;
pub mod exactness;
pub mod naming;
pub mod pre_state;
pub mod relevance;

use std::cell::{Cell, RefCell};
use std::time::Instant;

use self::dump::{Dump, Expected};
use self::relevance::Relevance;
use crate::contracts::{
    Amendments, Assumptions, Contract, FeatureInClass, Guesses, Omission, Part,
};
use crate::encode::{Attempt, Effort, Script, Search, Solver};
use crate::logic::{Guess, Obstacles, Op, Reduction, Term, Valuation};
use crate::queries::{Options, Proof, Timings, Undecided};

pub(super) struct Prover<'p> {
    pub solver: &'p Solver,
    pub options: &'p Options,
    /// The reading of the solver's work at which the search for suggestions stops.
    allowance: Cell<u64>,
    pub dump: RefCell<Dump>,
    pub timings: RefCell<Timings>,
}

pub(super) fn unsupported(omission: &Omission) -> Undecided {
    Undecided::Unsupported {
        reason: omission.reason.clone(),
        location: omission.construct.location(),
    }
}

/// A witness must satisfy the whole contract, so any clause that is left out rules one out.
pub(super) fn witness_conditions<'c>(
    contract: &Contract,
    coverage: &'c [Term],
) -> Result<&'c [Term], Undecided> {
    contract
        .omission(Part::Assumption)
        .map_or(Ok(coverage), |omission| Err(unsupported(omission)))
}

/// The largest collections that are guessed at before the solver is asked.
pub(super) const MAX_GUESSED_SIZE: usize = 2;

const MAX_CASES: usize = 12;

/// The work of Z3 that causes, suggestions and examples may take for one feature.
const SUGGESTION_ALLOWANCE: u64 = 150_000;

impl<'p> Prover<'p> {
    pub fn new(solver: &'p Solver, options: &'p Options) -> Prover<'p> {
        let dump = RefCell::new(Dump::new(options.dump_smt.clone()));
        Prover {
            solver,
            options,
            dump,
            allowance: Cell::new(0),
            timings: RefCell::default(),
        }
    }

    pub fn timed<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let started = Instant::now();
        let result = work();
        self.timings.borrow_mut().add(stage, started.elapsed());
        result
    }

    pub fn contract<'l>(
        &self,
        subject: FeatureInClass<'l>,
        guesses: Guesses,
        amendments: Amendments<'l>,
    ) -> Contract<'l> {
        let assumptions = Assumptions {
            frame: self.options.frame,
            guesses,
        };
        self.timed("lowering", || {
            Contract::of(subject, assumptions, amendments)
        })
    }

    pub fn renew_allowance(&self) {
        self.allowance
            .set(self.solver.work_done() + SUGGESTION_ALLOWANCE);
    }

    pub fn is_overdrawn(&self) -> bool {
        self.solver.work_done() >= self.allowance.get()
    }

    /// The sizes to search, up to `limit`. Size one includes size zero.
    pub fn scopes(&self, limit: usize) -> std::ops::RangeInclusive<usize> {
        self.options.scope.min(1)..=self.options.scope.min(limit)
    }

    /// Records a question that needed no solver.
    pub fn settled(
        &self,
        name: Option<&'static str>,
        hypotheses: impl FnOnce() -> Vec<Term>,
    ) -> Proof {
        if name.is_some() && self.options.dump_smt.is_some() {
            self.record(
                name,
                &hypotheses(),
                Script::Proof(Effort::Quick),
                Expected::Unsat,
            );
        }
        Proof::Substitution
    }

    pub fn record(
        &self,
        name: Option<&'static str>,
        hypotheses: &[Term],
        script: Script,
        expected: Expected,
    ) {
        if let Some(name) = name {
            self.dump
                .borrow_mut()
                .write(name, hypotheses, script, expected);
        }
    }

    pub fn refutes(&self, problem: &Reduction, effort: Effort) -> bool {
        problem.is_contradictory()
            || self.solver.refute(problem.remaining(), effort) == Attempt::Refuted
    }

    /// Tries the cheap proofs alone.
    pub fn quickly_refutes(&self, problem: &Reduction) -> bool {
        if problem.is_contradictory() {
            return true;
        }
        let mut relevance = Relevance::default();
        let has_model = self.scopes(MAX_GUESSED_SIZE).any(|size| {
            problem
                .guess_noting(Guess::smallest(size), &[], &mut relevance.obstacles)
                .is_ok()
        });
        let attempt = |hypotheses: &[Term]| self.solver.refute(hypotheses, Effort::Quick);
        !has_model
            && match attempt(&relevance.of(problem)) {
                Attempt::Failed => attempt(problem.remaining()) == Attempt::Refuted,
                attempt => attempt == Attempt::Refuted,
            }
    }

    /// Splits the last disjunction in focus, which is the goal. Substitution then goes further in each case.
    pub fn refute_by_cases(&self, problem: &Reduction) -> Attempt {
        let cases = |formula: &Term| match formula.op() {
            Op::Or => formula.arguments(),
            _ => (!*formula)
                .conjuncts()
                .into_iter()
                .map(|part| !part)
                .collect(),
        };
        let focus = problem
            .remaining()
            .iter()
            .filter(|formula| problem.is_in_focus(**formula));
        let goal = focus.map(cases).rfind(|cases| cases.len() > 1);

        let is_refuted = |case: &Term| self.quickly_refutes(&problem.and_focused(&[*case]));
        match goal.is_some_and(|cases| cases.len() <= MAX_CASES && cases.iter().all(is_refuted)) {
            true => Attempt::Refuted,
            false => Attempt::Failed,
        }
    }

    /// A model from the solver, with collections of at most `size` elements.
    pub fn search(&self, problem: &Reduction, size: usize) -> Search {
        match problem.is_contradictory() {
            true => Search::NoneInScope,
            false => self
                .solver
                .search(problem, size.min(self.options.scope), None, Effort::Quick),
        }
    }

    /// Any model with collections of at most `size` elements. It need not be a smallest one.
    pub fn find(&self, problem: &Reduction, size: usize) -> Option<Box<Valuation>> {
        let largest = Guess::largest(size.min(MAX_GUESSED_SIZE).min(self.options.scope));
        let mut guesses = self
            .scopes(largest.size)
            .map(Guess::smallest)
            .chain([largest]);
        let guessed = guesses.find_map(|guess| {
            problem
                .guess_noting(guess, &[], &mut Obstacles::default())
                .ok()
        });
        let size = size.min(self.options.scope);
        let mut searches =
            (size.min(MAX_GUESSED_SIZE)..=size).map(|size| self.search(problem, size));
        guessed.or_else(|| {
            searches
                .find(|search| !matches!(search, Search::NoneInScope))?
                .found()
        })
    }
}
