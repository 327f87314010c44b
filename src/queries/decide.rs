//! Decides whether hypotheses can hold together, by guess, proof and search, the cheapest first.

use std::ops::ControlFlow::{self, Break, Continue};

use super::audit::DEFAULT_SCOPE;
use super::dump::Expected;
use super::exactness::Exactness;
use super::prover::{MAX_GUESSED_SIZE, Prover, sliced};
use super::{Proof, Undecided};
use crate::encode::{Attempt, Effort, Script, Search};
use crate::logic::{Miss, Reduction, Term, Valuation};

/// Each size costs several times the last. After a search that took this much of Z3's work, a
/// patient proof is the cheaper next step.
const MORE_EXPENSIVE_THAN_PATIENCE: u64 = 15_000;
const MORE_EXPENSIVE_THAN_ANY_PROOF: u64 = 40_000;
/// The next size is not tried.
const TOO_EXPENSIVE: u64 = 250_000;

pub(super) enum Answer {
    Impossible(Proof),
    Witness(Box<Valuation>),
    Undecided(Undecided),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// It gets all the effort there is, and is dumped under this name.
    Verdict(&'static str),
    /// Either answer serves, within the allowance.
    Suggestion,
    /// Only a proof serves, within the allowance.
    Confirmation,
    /// Only a witness serves, within the allowance.
    Lead,
}

impl Purpose {
    pub fn name(self) -> Option<&'static str> {
        match self {
            Purpose::Verdict(name) => Some(name),
            _ => None,
        }
    }
}

pub(super) struct Question<'q> {
    pub purpose: Purpose,
    pub problem: &'q Reduction,
    /// What a witness must satisfy besides, or why there can be none.
    pub witness_conditions: Result<&'q [Term], Undecided>,
    /// More that it must satisfy. The search is told of these only once a witness has broken one.
    pub exactness: &'q [Exactness<'q>],
    /// What makes the witness easy to read, if it is to be shown.
    pub soft_constraints: Option<&'q [Term]>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Strategy {
    /// One short proof for each way in which the finding could come about.
    Cases,
    Sliced,
    Whole,
}

type Step = ControlFlow<Answer>;

/// A question, and what the attempts so far have shown.
struct Inquiry<'i> {
    prover: &'i Prover<'i>,
    question: Question<'i>,
    /// The problem with its witness conditions.
    covered: Result<Reduction, Undecided>,
    /// Why a witness was turned down.
    inexact: Option<String>,
    last_miss: Option<Miss>,
    /// Longer proofs that are still to be tried.
    agenda: Vec<(Effort, Strategy)>,
    searched: Option<usize>,
    /// Why no larger size is searched, as the end of a sentence.
    stopped: Option<String>,
    timed_out: bool,
}

impl Prover<'_> {
    pub fn decide(&self, question: Question) -> Answer {
        let problem = question.problem;
        if problem.is_contradictory() {
            let proof = self.settled(question.purpose.name(), || problem.assumed().to_vec());
            return Answer::Impossible(proof);
        }
        let conditions = question.witness_conditions.clone();
        let mut inquiry = Inquiry {
            prover: self,
            question,
            covered: conditions.map(|conditions| problem.and(conditions.iter().copied())),
            inexact: None,
            last_miss: None,
            agenda: vec![
                (Effort::Patient, Strategy::Cases),
                (Effort::Full, Strategy::Whole),
            ],
            searched: None,
            stopped: None,
            timed_out: false,
        };
        match inquiry.run() {
            Break(answer) => answer,
            Continue(()) => Answer::Undecided(inquiry.undecided()),
        }
    }
}

impl Inquiry<'_> {
    fn run(&mut self) -> Step {
        let (prover, purpose) = (self.prover, self.question.purpose);
        self.guess(prover.options.scope.min(1))?;
        self.prove(Effort::Quick, Strategy::Sliced)?;
        if prover.options.scope >= MAX_GUESSED_SIZE {
            self.guess(MAX_GUESSED_SIZE)?;
        }
        self.prove(Effort::Quick, Strategy::Whole)?;
        match purpose {
            Purpose::Verdict(_) => return self.persist(),
            Purpose::Confirmation => {}
            Purpose::Lead if self.last_miss == Some(Miss::Exhausted) => {}
            Purpose::Suggestion | Purpose::Lead => {
                for size in prover.scopes(MAX_GUESSED_SIZE) {
                    self.search(size, Effort::Quick)?;
                }
            }
        }
        Continue(())
    }

    /// Searches each size in turn, so that a witness is a smallest one, with longer proofs between.
    fn persist(&mut self) -> Step {
        let scope = self.prover.options.scope;
        for size in self.prover.scopes(scope) {
            let work = self.search(size, Effort::Full)?;
            // A raised scope asks for the cost.
            if work > TOO_EXPENSIVE && (2..scope).contains(&size) && scope <= DEFAULT_SCOPE {
                self.stopped
                    .get_or_insert("; a larger size would cost too much".to_owned());
            }
            if size >= 3 || work > MORE_EXPENSIVE_THAN_ANY_PROOF {
                self.prove_up_to(Effort::Full)?;
            } else if size == 2 || work > MORE_EXPENSIVE_THAN_PATIENCE {
                self.prove_up_to(Effort::Patient)?;
            }
        }
        self.prove_up_to(Effort::Full)
    }

    fn may_solve(&self) -> bool {
        matches!(self.question.purpose, Purpose::Verdict(_)) || !self.prover.is_overdrawn()
    }

    /// The answer, unless the witness rests on an approximation. Then later ones are kept from that.
    fn witnessed(&mut self, scope: usize, mut valuation: Box<Valuation>) -> Step {
        let (Ok(covered), exactness) = (&mut self.covered, self.question.exactness) else {
            return Continue(());
        };
        if self.inexact.is_none()
            && let Some(approximation) = Exactness::broken(exactness, &mut valuation)
        {
            self.inexact = Some(approximation.reason());
            *covered = covered.and(exactness.iter().map(|own| own.condition));
            return Continue(());
        }
        let (name, script) = (self.question.purpose.name(), Script::Search { scope });
        self.prover
            .record(name, covered.remaining(), script, Expected::Sat);
        Break(Answer::Witness(valuation))
    }

    fn guess(&mut self, size: usize) -> Step {
        while let Ok(covered) = &self.covered {
            match covered.guess(size, self.question.soft_constraints.unwrap_or_default()) {
                Ok(valuation) => self.witnessed(size, valuation)?,
                Err(miss) => {
                    self.last_miss = Some(miss);
                    break;
                }
            }
        }
        Continue(())
    }

    fn prove(&mut self, effort: Effort, strategy: Strategy) -> Step {
        let (prover, problem, purpose) =
            (self.prover, self.question.problem, self.question.purpose);
        if purpose == Purpose::Lead || !self.may_solve() {
            return Continue(());
        }
        let hypotheses = match strategy {
            Strategy::Sliced => sliced(problem),
            Strategy::Cases | Strategy::Whole => Some(problem.remaining().to_vec()),
        };
        let Some(hypotheses) = hypotheses else {
            return Continue(());
        };
        let attempt = match strategy {
            Strategy::Cases => prover.refute_by_cases(problem),
            Strategy::Sliced | Strategy::Whole => prover.solver.refute(&hypotheses, effort),
        };
        match (attempt, effort, strategy) {
            (Attempt::Refuted, ..) => {
                prover.record(
                    purpose.name(),
                    &hypotheses,
                    Script::Proof(effort),
                    Expected::Unsat,
                );
                return Break(Answer::Impossible(Proof::Solver));
            }
            (Attempt::TimedOut, ..) => self.timed_out = true,
            (Attempt::OutOfEffort, Effort::Quick, _) => {
                self.agenda.push((Effort::Patient, strategy))
            }
            // The slice may lack only the lemmas.
            (Attempt::Failed, Effort::Quick, Strategy::Sliced) => {
                self.agenda.push((Effort::Full, strategy))
            }
            _ => {}
        }
        Continue(())
    }

    fn prove_up_to(&mut self, most: Effort) -> Step {
        self.agenda.sort();
        let due = self.agenda.partition_point(|(effort, _)| *effort <= most);
        let due: Vec<_> = self.agenda.drain(..due).collect();
        due.into_iter()
            .try_for_each(|(effort, strategy)| self.prove(effort, strategy))
    }

    /// Goes on with the work that the search took.
    fn search(&mut self, size: usize, effort: Effort) -> ControlFlow<Answer, u64> {
        let (Ok(covered), None, true) = (&self.covered, &self.stopped, self.may_solve()) else {
            return Continue(0);
        };
        let solver = self.prover.solver;
        let before = solver.work_done();
        let soft_constraints = self
            .question
            .soft_constraints
            .filter(|_| !self.prover.options.names_verdicts_only);
        match solver.search(covered, size, soft_constraints, effort) {
            Search::Found(valuation) => {
                self.witnessed(size, valuation)?;
                return self.search(size, effort);
            }
            Search::NoneInScope => self.searched = Some(size),
            Search::GaveUp(reason) => self.stopped = Some(format!("; at size {size}, {reason}")),
            Search::TimedOut => (self.timed_out, self.stopped) = (true, Some(String::new())),
        }
        Continue(solver.work_done() - before)
    }

    fn undecided(self) -> Undecided {
        let Question {
            purpose, problem, ..
        } = self.question;
        self.prover.record(
            purpose.name(),
            problem.remaining(),
            Script::Proof(Effort::Full),
            Expected::Unknown,
        );
        let has_collections = Term::subterms(problem.remaining().iter().copied())
            .any(|term| !term.sort().is_scalar());
        let searched = match self.searched.filter(|_| has_collections) {
            Some(size) => format!("no counterexample has collections of size {size} or less"),
            None => "no counterexample was found".to_owned(),
        };
        let stopped = self.stopped.filter(|_| has_collections).unwrap_or_default();
        match self.covered {
            _ if self.timed_out => Undecided::TimedOut,
            Err(unsupported) => unsupported,
            Ok(_) => Undecided::Unknown {
                reason: self
                    .inexact
                    .unwrap_or_else(|| format!("no proof was found, and {searched}{stopped}")),
            },
        }
    }
}
