//! Decides whether hypotheses can hold together, by proof and by search in turn.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use super::audit::DEFAULT_SCOPE;
use super::dump::{Dump, Expected};
use super::{Options, Proof, Undecided};
use crate::contracts::{Contract, Omission, Part};
use crate::encode::{Attempt, Effort, Script, Search, Solver};
use crate::logic::{Op, Reduction, Sort, Term, World};

pub(super) struct Prover<'p> {
    solver: &'p Solver,
    pub options: &'p Options,
    /// The reading of the solver's work at which advice stops.
    allowance: Cell<u64>,
    pub dump: RefCell<Dump>,
    pub timings: RefCell<Vec<(&'static str, Duration)>>,
}

pub(super) enum Answer {
    Impossible(Proof),
    Witness(Box<World>),
    Undecided(Undecided),
}

pub(super) struct Question<'q> {
    /// Its name in a dump. Questions that only serve advice have none.
    pub name: Option<&'static str>,
    pub problem: &'q Reduction,
    /// What a witness must satisfy besides, or why there can be none.
    pub witness_conditions: Result<&'q [Term], Undecided>,
    pub wishes: Option<&'q [Term]>,
    pub effort: Effort,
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
const MAX_GUESSED_SIZE: usize = 2;

/// The work of Z3 that causes, suggestions and examples may take for one feature.
const ADVICE_ALLOWANCE: u64 = 150_000;

const COSTLY_SEARCH: u64 = 120_000;

enum Step {
    Guess(usize),
    Search(usize),
    Prove(Effort),
    /// Without the invariants that need quantifiers, which seldom matter and often mislead.
    ProveSliced(Effort),
}

fn sliced(problem: &Reduction) -> Vec<Term> {
    let is_heavy = |term: Term| match term.op() {
        Op::Eq => {
            !term.argument(0).sort().is_scalar()
                && term.arguments().iter().all(|side| side.op() != Op::Empty)
        }
        Op::Size => !matches!(term.argument(0).sort(), Sort::Seq(_)),
        op => matches!(
            op,
            Op::Bind(_) | Op::Subset | Op::Range | Op::ToBag | Op::Minimum | Op::Maximum | Op::Nth
        ),
    };
    let residue = problem.residue().iter().copied();
    residue
        .filter(|formula| {
            problem.is_in_focus(*formula) || !Term::subterms([*formula]).any(is_heavy)
        })
        .collect()
}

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
        self.timings.borrow_mut().push((stage, started.elapsed()));
        result
    }

    pub fn renew_allowance(&self) {
        self.allowance
            .set(self.solver.work_done() + ADVICE_ALLOWANCE);
    }

    pub fn is_overdrawn(&self) -> bool {
        self.solver.work_done() > self.allowance.get()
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
            || self.solver.refute(problem.residue(), effort) == Attempt::Refuted
    }

    /// Tries the cheap proofs alone.
    pub fn quickly_refutes(&self, problem: &Reduction) -> bool {
        problem.is_contradictory()
            || self.refuted_slice(problem, Effort::Quick).is_some()
            || self.refutes(problem, Effort::Quick)
    }

    /// The problem without its heavy invariants, if it has some and is refuted without them.
    fn refuted_slice(&self, problem: &Reduction, effort: Effort) -> Option<Vec<Term>> {
        let slice = sliced(problem);
        let is_smaller = slice.len() < problem.residue().len();
        (is_smaller && self.solver.refute(&slice, effort) == Attempt::Refuted).then_some(slice)
    }

    fn search(
        &self,
        problem: &Reduction,
        scope: usize,
        wishes: Option<&[Term]>,
        effort: Effort,
    ) -> Search {
        if problem.is_contradictory() {
            return Search::NoneInScope;
        }
        let guessed =
            (scope <= MAX_GUESSED_SIZE).then(|| problem.guess(scope, wishes.unwrap_or_default()));
        guessed.flatten().map_or_else(
            || self.solver.search(problem, scope, wishes, effort),
            Search::Found,
        )
    }

    /// A model with collections of at most `limit` elements.
    pub fn find(
        &self,
        problem: &Reduction,
        limit: usize,
        wishes: Option<&[Term]>,
    ) -> Option<Box<World>> {
        self.find_within(problem, self.scopes(limit), wishes)
    }

    pub fn find_within(
        &self,
        problem: &Reduction,
        mut scopes: impl Iterator<Item = usize>,
        wishes: Option<&[Term]>,
    ) -> Option<Box<World>> {
        scopes.find_map(
            |scope| match self.search(problem, scope, wishes, Effort::Quick) {
                Search::Found(world) => Some(Some(world)),
                Search::NoneInScope => None,
                Search::GaveUp(_) | Search::TimedOut => Some(None),
            },
        )?
    }

    /// The cheap steps come first. A failed proof with all lemmas is the dearest of all.
    fn steps(&self, effort: Effort) -> Vec<Step> {
        let (least, most) = (self.options.scope.min(1), self.options.scope);
        let mut steps = vec![Step::Guess(least), Step::ProveSliced(Effort::Quick)];
        steps.extend((most >= MAX_GUESSED_SIZE).then_some(Step::Guess(MAX_GUESSED_SIZE)));
        steps.push(Step::Prove(Effort::Quick));
        steps.extend(self.scopes(MAX_GUESSED_SIZE).map(Step::Search));
        if effort == Effort::Full {
            steps.extend([
                Step::ProveSliced(Effort::Patient),
                Step::Prove(Effort::Patient),
            ]);
            steps.extend((most >= 3).then_some(Step::Search(3)));
            steps.extend([Step::Prove(Effort::Full)]);
            steps.extend((4..=most).map(Step::Search));
        }
        steps
    }

    pub fn decide(&self, question: Question) -> Answer {
        let Question {
            name,
            problem,
            witness_conditions,
            wishes,
            effort,
        } = question;
        if problem.is_contradictory() {
            return Answer::Impossible(self.settled(name, || problem.assumed().to_vec()));
        }

        let proved = |hypotheses: &[Term], effort| {
            self.record(name, hypotheses, Script::Proof(effort), Expected::Unsat);
            Answer::Impossible(Proof::Solver)
        };
        let witnessed = |covered: &Reduction, scope, world| {
            self.record(
                name,
                covered.residue(),
                Script::Search { scope },
                Expected::Sat,
            );
            Answer::Witness(world)
        };
        let covered = witness_conditions.map(|conditions| problem.and(conditions.iter().copied()));
        let (mut searched, mut gave_up, mut timed_out) = (None, None, false);
        for step in self.steps(effort) {
            if effort == Effort::Quick && self.is_overdrawn() && !matches!(step, Step::Guess(_)) {
                break;
            }
            match (step, &covered) {
                (Step::Guess(scope), Ok(covered)) => {
                    if let Some(world) = covered.guess(scope, wishes.unwrap_or_default()) {
                        return witnessed(covered, scope, world);
                    }
                }
                (Step::ProveSliced(effort), _) => {
                    if let Some(slice) = self.refuted_slice(problem, effort) {
                        return proved(&slice, effort);
                    }
                }
                (Step::Prove(effort), _) => match self.solver.refute(problem.residue(), effort) {
                    Attempt::Refuted => return proved(problem.residue(), effort),
                    attempt => timed_out |= attempt == Attempt::TimedOut,
                },
                (Step::Search(scope), Ok(covered)) if gave_up.is_none() => {
                    let before = self.solver.work_done();
                    match self.solver.search(covered, scope, wishes, effort) {
                        // Each size costs several times the last. A raised scope asks for that.
                        Search::NoneInScope
                            if self.solver.work_done() - before > COSTLY_SEARCH
                                && (2..self.options.scope).contains(&scope)
                                && self.options.scope <= DEFAULT_SCOPE =>
                        {
                            (searched, gave_up) = (
                                Some(scope),
                                Some("; a larger size would cost too much".to_owned()),
                            );
                        }
                        Search::Found(world) => {
                            return witnessed(covered, scope, world);
                        }
                        Search::NoneInScope => searched = Some(scope),
                        Search::GaveUp(reason) => {
                            gave_up = Some(format!("; at size {scope}, {reason}"))
                        }
                        Search::TimedOut => (timed_out, gave_up) = (true, Some(String::new())),
                    }
                }
                (Step::Search(_) | Step::Guess(_), _) => {}
            }
        }
        self.record(
            name,
            problem.residue(),
            Script::Proof(Effort::Full),
            Expected::Unknown,
        );
        let searched = match searched {
            Some(scope) => format!("no counterexample has collections of size {scope} or less"),
            None => "no counterexample was found".to_owned(),
        };
        let reason = format!(
            "no proof was found, and {searched}{}",
            gave_up.unwrap_or_default()
        );
        Answer::Undecided(match covered {
            _ if timed_out => Undecided::TimedOut,
            Err(unsupported) => unsupported,
            Ok(_) => Undecided::Unknown { reason },
        })
    }
}
