//! Decides whether hypotheses can hold together, by guess, proof and search, the cheapest first.

use std::ops::ControlFlow::{self, Break, Continue};
use std::ops::RangeInclusive;

use super::dump::Expected;
use super::exactness::Exactness;
use super::relevance::{Relevance, has_collections, term_count};
use super::{MAX_GUESSED_SIZE, Prover};
use crate::encode::{Attempt, Effort, Script, Search, is_nonlinear};
use crate::logic::{Guess, Guessed, Obstacles, Reduction, Term, Valuation};
use crate::queries::options::DEFAULT_SCOPE;
use crate::queries::{Depth, Proof, Undecided};

/// After a search that took this much of Z3's work, the next size is not tried.
const TOO_EXPENSIVE: u64 = 250_000;
/// In distinct terms. Z3 seldom gets anywhere with more, at the longest proofs and the largest size.
const MAX_TERMS_OF_FULL_PROOF: usize = 200;
/// A proof from more seldom succeeds before a search has picked out the hypotheses, unless that search is costly too.
const MAX_TERMS_OF_FIRST_PROOFS: usize = 150;
const MIN_TERMS_OF_COSTLY_SEARCH: usize = 1_000;
const MAX_TERMS_OF_LAST_SEARCH: usize = 300;
/// A larger problem is searched at size one first, as each size costs several times the last.
const MAX_TERMS_OF_FIRST_SEARCH: usize = 2_000;

/// A longer problem is kept from approximations at once, as a second search would cost too much.
const MAX_FORMULAS_OF_TWO_SEARCHES: usize = 200;

const TOO_LARGE: &str = "; a larger size would cost too much";

pub enum Answer {
    Impossible(Proof),
    Witness(Box<Valuation>),
    Undecided(Undecided),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// It gets all the effort there is, and is dumped under this name.
    Verdict(&'static str),
    /// Either answer serves, within the allowance.
    Suggestion,
    /// Only a proof serves, within the allowance.
    ProofOnly,
    /// Only a witness serves, within the allowance.
    WitnessOnly,
}

impl Purpose {
    pub fn name(self) -> Option<&'static str> {
        match self {
            Purpose::Verdict(name) => Some(name),
            _ => None,
        }
    }
}

pub struct Question<'q> {
    pub purpose: Purpose,
    pub problem: &'q Reduction,
    /// What a witness must satisfy besides, or why there can be none.
    pub witness_conditions: Result<&'q [Term], Undecided>,
    /// More that it must satisfy. The search is told of these only once a witness has broken one.
    pub exactness: &'q [Exactness<'q>],
    /// What makes the witness easy to read, if it is to be shown.
    pub soft_constraints: Option<&'q [Term]>,
}

type Manner = fn(&Reduction, Guess, &[Term], &mut Obstacles) -> Guessed;
type Step = ControlFlow<Answer>;

/// A question, and what the attempts so far have shown.
struct Inquiry<'i> {
    prover: &'i Prover<'i>,
    question: Question<'i>,
    /// The problem with its witness conditions.
    covered: Result<Reduction, Undecided>,
    relevance: Relevance,
    /// Why a witness was turned down.
    inexact: Option<String>,
    /// The proofs for which more effort of the same kind is no use.
    failed: Vec<(Effort, Vec<Term>)>,
    searched: Option<usize>,
    /// Why no larger size is searched, as the end of a sentence.
    stopped: Option<String>,
    timed_out: bool,
    /// The hypotheses can hold, though not in a way that counts as a witness.
    has_model: bool,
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
            relevance: Relevance::default(),
            inexact: None,
            failed: Vec::new(),
            searched: None,
            stopped: None,
            timed_out: false,
            has_model: false,
        };
        match inquiry.run() {
            Break(answer) => answer,
            Continue(()) => Answer::Undecided(inquiry.undecided()),
        }
    }
}

impl Inquiry<'_> {
    fn run(&mut self) -> Step {
        let (problem, purpose, options) = (
            self.question.problem,
            self.question.purpose,
            self.prover.options,
        );
        let size = options.scope.min(MAX_GUESSED_SIZE);
        let is_thorough =
            options.depth == Depth::Deep && purpose.name().is_none() || self.covered.is_err();
        let has_collections = has_collections(problem.remaining());
        let sizes =
            if has_collections || term_count(problem.remaining()) < MAX_TERMS_OF_FIRST_SEARCH {
                self.prover.scopes(size)
            } else {
                size..=size
            };
        self.guess_smallest(sizes.clone(), Reduction::guess_noting)?;
        let relevant = self.relevance.of(problem);
        if term_count(&relevant) <= MAX_TERMS_OF_FIRST_PROOFS || is_thorough {
            self.prove(Effort::Quick, relevant)?;
        }
        if purpose == Purpose::ProofOnly {
            return self.prove(Effort::Quick, problem.remaining().to_vec());
        }
        if self.relevance.obstacles.has_soft_constraint {
            self.guess_smallest(sizes, Reduction::guess_relaxing)?;
        }
        if !self.relevance.obstacles.is_exhaustive || purpose.name().is_some() {
            self.guess(Guess::largest(size), Reduction::guess_relaxing)?;
        }
        match purpose {
            Purpose::Verdict(_) => self.persist(size),
            _ if options.depth == Depth::Deep || self.relevance.is_worth_searching(problem) => {
                self.search(size, Effort::Quick)
            }
            _ => Continue(()),
        }
    }

    /// Longer proofs and full searches. A search that finds nothing shows which hypotheses a proof needs.
    fn persist(&mut self, size: usize) -> Step {
        let (problem, scope) = (self.question.problem, self.prover.options.scope);
        let all = problem.remaining();
        if !self.relevance.obstacles.is_exhaustive && has_collections(all) {
            self.guess(Guess::alike(size), Reduction::guess_relaxing)?;
        }
        let relevant = self.relevance.of(problem);
        if !(MAX_TERMS_OF_FIRST_PROOFS..MIN_TERMS_OF_COSTLY_SEARCH).contains(&term_count(&relevant))
        {
            self.prove(Effort::Broad, relevant.clone())?;
        }
        if size > 1 && term_count(all) > MAX_TERMS_OF_FIRST_SEARCH {
            self.search(1, Effort::Full)?;
        }
        self.search(size, Effort::Full)?;
        self.prove(Effort::Broad, self.relevance.core(problem))?;
        if let Ok(covered) = &self.covered {
            self.relevance
                .shrink_core(self.prover.solver, covered, size);
        }
        self.prove(Effort::Broad, self.relevance.core(problem))?;
        self.prove(Effort::Broad, relevant)?;
        // A raised scope asks for the cost.
        let is_small = term_count(all) <= MAX_TERMS_OF_LAST_SEARCH;
        if size < scope && !is_small && scope <= DEFAULT_SCOPE {
            self.stopped.get_or_insert(TOO_LARGE.to_owned());
        }
        (size + 1..=scope.min(DEFAULT_SCOPE))
            .try_for_each(|size| self.search(size, Effort::Full))?;
        self.prove(Effort::Broad, self.relevance.core(problem))?;
        if is_small || self.searched.is_none() {
            self.prove(Effort::Broad, all.to_vec())?;
        }
        if is_small && self.may_prove() && self.prover.refute_by_cases(problem) == Attempt::Refuted
        {
            return self.proved(Effort::Patient, all);
        }
        for hypotheses in [self.relevance.core(problem), all.to_vec()] {
            if term_count(&hypotheses) <= MAX_TERMS_OF_FULL_PROOF && is_small {
                self.prove(Effort::Full, hypotheses)?;
            }
        }
        (DEFAULT_SCOPE + 1..=scope).try_for_each(|size| self.search(size, Effort::Full))
    }

    fn may_prove(&self) -> bool {
        self.question.purpose != Purpose::WitnessOnly && !self.has_model && self.may_solve()
    }

    fn may_solve(&self) -> bool {
        !self.timed_out && (self.question.purpose.name().is_some() || !self.prover.is_overdrawn())
    }

    /// The answer, unless the witness rests on an approximation. Then later ones are kept from that.
    fn witnessed(&mut self, scope: usize, mut valuation: Box<Valuation>) -> Step {
        self.has_model = true;
        let (Ok(covered), exactness) = (&mut self.covered, self.question.exactness) else {
            return Continue(());
        };
        if self.inexact.is_none()
            && let Some(approximation) = Exactness::broken(exactness, &mut valuation)
        {
            self.inexact = Some(approximation.reason());
            *covered = Exactness::imposed(exactness, covered);
            return Continue(());
        }
        let (name, script) = (self.question.purpose.name(), Script::Search { scope });
        self.prover
            .record(name, covered.remaining(), script, Expected::Sat);
        Break(Answer::Witness(valuation))
    }

    /// Where the steps run out at one size, they would at the next.
    fn guess_smallest(&mut self, sizes: RangeInclusive<usize>, manner: Manner) -> Step {
        for size in sizes {
            self.guess(Guess::smallest(size), manner)?;
            if !self.relevance.obstacles.is_exhaustive {
                break;
            }
        }
        Continue(())
    }

    fn guess(&mut self, guess: Guess, manner: Manner) -> Step {
        let soft_constraints = self.question.soft_constraints.unwrap_or_default();
        let guess = if self.question.purpose == Purpose::WitnessOnly {
            guess.brief()
        } else {
            guess
        };
        loop {
            let problem = self.covered.as_ref().unwrap_or(self.question.problem);
            let Ok(valuation) = manner(
                problem,
                guess,
                soft_constraints,
                &mut self.relevance.obstacles,
            ) else {
                return Continue(());
            };
            self.witnessed(guess.size, valuation)?;
            if self.covered.is_err() {
                return Continue(());
            }
        }
    }

    fn proved(&self, effort: Effort, hypotheses: &[Term]) -> Step {
        let (name, script) = (self.question.purpose.name(), Script::Proof(effort));
        self.prover
            .record(name, hypotheses, script, Expected::Unsat);
        Break(Answer::Impossible(Proof::Solver))
    }

    fn prove(&mut self, effort: Effort, hypotheses: Vec<Term>) -> Step {
        let is_no_use = |(tried, same): &(Effort, Vec<Term>)| {
            tried.has_lemmas() >= effort.has_lemmas() && *same == hypotheses
        };
        if !self.may_prove() || self.failed.iter().any(is_no_use) {
            return Continue(());
        }
        let attempt = self.prover.solver.refute(&hypotheses, effort);
        match attempt {
            Attempt::Refuted => return self.proved(effort, &hypotheses),
            Attempt::TimedOut => self.timed_out = true,
            Attempt::Failed => self.failed.push((effort, hypotheses)),
            Attempt::OutOfEffort => {}
        }
        Continue(())
    }

    fn search(&mut self, size: usize, effort: Effort) -> Step {
        let (Ok(covered), None, true) = (&self.covered, &self.stopped, self.may_solve()) else {
            return Continue(());
        };
        let (solver, options) = (self.prover.solver, self.prover.options);
        let soft_constraints = self
            .question
            .soft_constraints
            .filter(|_| !options.names_verdicts_only);
        let is_ruled_out = effort == Effort::Full
            && !self.has_model
            && size > 1
            && !is_nonlinear(covered.remaining())
            && self.relevance.find_core(solver, covered, size);
        let before = solver.work_done();
        let search = match is_ruled_out {
            true => Search::NoneInScope,
            false
                if self.inexact.is_none()
                    && covered.remaining().len() > MAX_FORMULAS_OF_TWO_SEARCHES =>
            {
                let exact = Exactness::imposed(self.question.exactness, covered);
                solver.search(&exact, size, soft_constraints, effort)
            }
            false => solver.search(covered, size, soft_constraints, effort),
        };
        let work = solver.work_done() - before;
        if !is_ruled_out
            && !self.has_model
            && effort == Effort::Full
            && size == MAX_GUESSED_SIZE
            && matches!(search, Search::NoneInScope)
        {
            self.relevance
                .find_core_among(solver, covered.remaining(), size);
        }
        match search {
            Search::Found(valuation) => {
                self.witnessed(size, valuation)?;
                return self.search(size, effort);
            }
            Search::NoneInScope => self.searched = Some(size),
            Search::GaveUp(reason) => self.stopped = Some(format!("; at size {size}, {reason}")),
            Search::TimedOut => (self.timed_out, self.stopped) = (true, Some(String::new())),
        }
        if work > TOO_EXPENSIVE
            && options.scope <= DEFAULT_SCOPE
            && (2..options.scope).contains(&size)
        {
            self.stopped.get_or_insert(TOO_LARGE.to_owned());
        }
        Continue(())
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
        let has_collections = has_collections(problem.remaining());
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
