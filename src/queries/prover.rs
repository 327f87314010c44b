//! Decides whether hypotheses can hold together, by proof and by search in turn.

use std::cell::RefCell;
use std::time::{Duration, Instant};

use super::dump::{Dump, Expected};
use super::{Options, Proof, Undecided};
use crate::contracts::{Contract, Omission, Part};
use crate::encode::{Attempt, Effort, Script, Search, Solver};
use crate::logic::{Reduction, Term, World};

pub(super) struct Prover<'p> {
    solver: &'p Solver,
    pub options: &'p Options,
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
}

pub(super) fn unsupported(omission: &Omission) -> Undecided {
    Undecided::Unsupported { reason: omission.reason.clone(), location: omission.construct.location() }
}

/// A witness must satisfy the whole contract, so any clause that is left out rules one out.
pub(super) fn witness_conditions<'c>(contract: &Contract, coverage: &'c [Term]) -> Result<&'c [Term], Undecided> {
    contract.omission(Part::Assumption).map_or(Ok(coverage), |omission| Err(unsupported(omission)))
}

enum Step {
    Search(usize),
    Prove(Effort),
}

impl<'p> Prover<'p> {
    pub fn new(solver: &'p Solver, options: &'p Options) -> Prover<'p> {
        let dump = RefCell::new(Dump::new(options.dump_smt.clone()));
        Prover { solver, options, dump, timings: RefCell::default() }
    }

    pub fn timed<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let started = Instant::now();
        let result = work();
        self.timings.borrow_mut().push((stage, started.elapsed()));
        result
    }

    /// The sizes to search, up to `limit`. Size one includes size zero.
    pub fn scopes(&self, limit: usize) -> std::ops::RangeInclusive<usize> {
        self.options.scope.min(1)..=self.options.scope.min(limit)
    }

    /// Records a question that needed no solver.
    pub fn settled(&self, name: Option<&'static str>, hypotheses: impl FnOnce() -> Vec<Term>) -> Proof {
        if name.is_some() && self.options.dump_smt.is_some() {
            self.record(name, &hypotheses(), Script::Proof(Effort::Quick), Expected::Unsat);
        }
        Proof::Substitution
    }

    pub fn record(&self, name: Option<&'static str>, hypotheses: &[Term], script: Script, expected: Expected) {
        if let Some(name) = name {
            self.dump.borrow_mut().write(name, hypotheses, script, expected);
        }
    }

    pub fn refutes(&self, problem: &Reduction, effort: Effort) -> bool {
        problem.is_contradictory() || self.solver.refute(problem.residue(), effort) == Attempt::Refuted
    }

    /// A model with collections of at most `limit` elements.
    pub fn find(&self, problem: &Reduction, limit: usize, wishes: Option<&[Term]>) -> Option<Box<World>> {
        self.find_within(problem, self.scopes(limit), wishes)
    }

    pub fn find_within(
        &self,
        problem: &Reduction,
        mut scopes: impl Iterator<Item = usize>,
        wishes: Option<&[Term]>,
    ) -> Option<Box<World>> {
        if problem.is_contradictory() {
            return None;
        }
        scopes.find_map(|scope| match self.solver.search(problem, scope, wishes) {
            Search::Found(world) => Some(Some(world)),
            Search::NoneInScope => None,
            Search::GaveUp(_) | Search::TimedOut => Some(None),
        })?
    }

    /// A small witness is cheaper than a failed proof, so the two take turns.
    fn steps(&self) -> Vec<Step> {
        let mut steps: Vec<Step> = self.scopes(usize::MAX).map(Step::Search).collect();
        steps.insert(1, Step::Prove(Effort::Quick));
        steps.insert(steps.len().min(3), Step::Prove(Effort::Full));
        steps
    }

    pub fn decide(&self, question: Question) -> Answer {
        let Question { name, problem, witness_conditions, wishes } = question;
        if problem.is_contradictory() {
            return Answer::Impossible(self.settled(name, || problem.assumed().to_vec()));
        }
        let covered = witness_conditions.map(|conditions| problem.and(conditions.iter().copied()));
        let (mut searched, mut gave_up, mut timed_out) = (None, None, false);
        for step in self.steps() {
            match (step, &covered) {
                (Step::Prove(effort), _) => match self.solver.refute(problem.residue(), effort) {
                    Attempt::Refuted => {
                        self.record(name, problem.residue(), Script::Proof(effort), Expected::Unsat);
                        return Answer::Impossible(Proof::Solver);
                    }
                    attempt => timed_out |= attempt == Attempt::TimedOut,
                },
                (Step::Search(scope), Ok(covered)) if gave_up.is_none() => {
                    match self.solver.search(covered, scope, wishes) {
                        Search::Found(world) => {
                            self.record(name, covered.residue(), Script::Search { scope }, Expected::Sat);
                            return Answer::Witness(world);
                        }
                        Search::NoneInScope => searched = Some(scope),
                        Search::GaveUp(reason) => gave_up = Some(format!("; at size {scope}, {reason}")),
                        Search::TimedOut => (timed_out, gave_up) = (true, Some(String::new())),
                    }
                }
                (Step::Search(_), _) => {}
            }
        }
        self.record(name, problem.residue(), Script::Proof(Effort::Full), Expected::Unknown);
        let searched = match searched {
            Some(scope) => format!("no counterexample has collections of size {scope} or less"),
            None => "no counterexample was found".to_owned(),
        };
        let reason = format!("no proof was found, and {searched}{}", gave_up.unwrap_or_default());
        Answer::Undecided(match covered {
            _ if timed_out => Undecided::TimedOut,
            Err(unsupported) => unsupported,
            Ok(_) => Undecided::Unknown { reason },
        })
    }
}
