//! Puts each question in canonical form, and answers it once.
//!
//! An answer comes from that form alone, in a store and a Z3 context of its own. So it does not
//! depend on names, or on what else was asked.

use std::cell::{Cell, RefCell};
use std::hash::Hash;
use std::rc::Rc;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::bounded::Bounded;
use super::context::{Context, Cost, Fault};
use super::search::{Failure, Request};
use super::{Attempt, pointwise, proof, search};
use crate::logic::{Canonical, Reduction, ReplayFailure, Symbol, Term, Valuation};
use crate::project::cache::{self, Key};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effort {
    /// A proof knows each size by itself, and takes a product of unknowns for an unknown.
    Quick,
    /// The same, for longer.
    Patient,
    /// A proof compares sizes in pairs too, and multiplies.
    Broad,
    /// The same, for longer.
    Full,
}

impl Effort {
    pub fn has_lemmas(self) -> bool {
        self >= Effort::Broad
    }
}

pub enum Search {
    /// A model of the hypotheses as they were given, which the evaluator has checked.
    Found(Box<Valuation>),
    NoneInScope,
    GaveUp(&'static str),
    TimedOut,
}

impl Search {
    pub fn found(self) -> Option<Box<Valuation>> {
        match self {
            Search::Found(valuation) => Some(valuation),
            _ => None,
        }
    }
}

impl From<Failure> for Search {
    fn from(failure: Failure) -> Search {
        Search::GaveUp(match failure {
            Failure::NoneInScope => return Search::NoneInScope,
            Failure::TimedOut => return Search::TimedOut,
            Failure::OutOfEffort => "the solver ran out of effort",
            Failure::TooLarge => "the question grew too large",
            Failure::InfiniteSet => "it ranges over an infinite set",
            Failure::IllSorted => "the question is ill-sorted",
            Failure::FalseModel => "the solver's model did not replay",
            Failure::UnreadableModel => "the solver's model has numbers that cannot be replayed",
        })
    }
}

/// A question as a standalone SMT-LIB script.
#[derive(Clone, Copy)]
pub enum Script {
    Proof(Effort),
    Search { scope: usize },
}

pub fn solver_build() -> &'static str {
    z3::full_version()
}

pub fn solver_version() -> String {
    let numbers = solver_build().trim_start_matches("Z3 ").split('.');
    Vec::from_iter(numbers.take(3)).join(".")
}

thread_local!(static TIMEOUTS: Cell<u64> = const { Cell::new(0) });

/// How often the wall-clock backstop has fired on this thread.
pub fn timeouts_so_far() -> u64 {
    TIMEOUTS.get()
}

/// Keeps account of the questions of one task. An answer that was known costs what it first did.
#[derive(Default)]
pub struct Solver {
    work_done: Cell<u64>,
    faults: RefCell<Vec<Fault>>,
    has_timed_out: Cell<bool>,
}

impl Solver {
    /// In Z3's own count.
    pub fn work_done(&self) -> u64 {
        self.work_done.get()
    }

    /// The faults met since the last call.
    pub fn take_faults(&self) -> Vec<Fault> {
        self.faults.take()
    }

    /// Whether the wall-clock backstop has fired since the last call.
    pub fn take_timeout(&self) -> bool {
        self.has_timed_out.take()
    }

    fn answer<A: Serialize + DeserializeOwned>(
        &self,
        formulas: &Canonical,
        request: impl Hash,
        work: impl FnOnce(&[Term], &[Symbol]) -> (A, Cost),
    ) -> A {
        let key = Key::of((formulas, request));
        let (answer, cost) = cache::recall(key).unwrap_or_else(|| {
            let answered = formulas.with_terms(work);
            match answered.1.has_timed_out {
                true => TIMEOUTS.set(TIMEOUTS.get() + 1),
                false => cache::remember(key, &answered),
            }
            answered
        });
        self.work_done.set(self.work_done() + cost.work);
        self.has_timed_out
            .set(self.has_timed_out.get() || cost.has_timed_out);
        self.faults.borrow_mut().extend(cost.faults);
        answer
    }

    pub fn refute(&self, hypotheses: &[Term], effort: Effort) -> Attempt {
        let (formulas, _) = Canonical::of(hypotheses);
        self.answer(&formulas, ("proof", effort), |hypotheses, _| {
            proof::refute(hypotheses, effort)
        })
    }

    /// Some hypotheses that no model with collections of at most `scope` elements meets, if a quick search finds such.
    pub fn unsat_core(&self, hypotheses: &[Term], scope: usize) -> Option<Vec<Term>> {
        let (formulas, _) = Canonical::of(hypotheses);
        let core = self.answer(&formulas, ("core", scope), |hypotheses, _| {
            search::unsat_core(hypotheses, scope)
        });
        core?
            .into_iter()
            .map(|position| hypotheses.get(position).copied())
            .collect()
    }

    /// Looks for a model whose unknown collections have at most `scope` elements. With soft constraints, it
    /// grants as many of those as it can, in order, and then makes the model easy to read.
    pub fn search(
        &self,
        problem: &Reduction,
        scope: usize,
        soft_constraints: Option<&[Term]>,
        effort: Effort,
    ) -> Search {
        let hypotheses = problem.remaining();
        let request = Request {
            is_in_focus: hypotheses
                .iter()
                .map(|it| problem.is_in_focus(*it))
                .collect(),
            minimises: soft_constraints.is_some(),
            scope,
            effort,
        };
        let (formulas, symbols) =
            Canonical::of(&[hypotheses, soft_constraints.unwrap_or_default()].concat());
        let found = self.answer(&formulas, ("search", &request), |formulas, symbols| {
            request.search(formulas, symbols)
        });
        let points = match found {
            Ok(points) => Rc::new(points.unpacked(&symbols)),
            Err(failure) => return failure.into(),
        };
        match problem.replay(Valuation::new(points, Bounded::items_in(scope))) {
            Ok(valuation) => Search::Found(valuation),
            Err(ReplayFailure::Refuted) => {
                self.faults.borrow_mut().push(Fault::FailedReplay);
                Failure::FalseModel.into()
            }
            Err(ReplayFailure::CannotEvaluate) => Failure::UnreadableModel.into(),
        }
    }

    /// The question as it is put to Z3, but with the names of its symbols.
    pub fn script(hypotheses: &[Term], script: Script) -> Option<String> {
        let encoded = match script {
            Script::Proof(effort) => pointwise::encode(hypotheses, effort),
            Script::Search { scope } => Bounded::new(scope, Effort::Full).encode(hypotheses),
        };
        let encoded = encoded.ok()?;
        Context::scoped(|context| context.script(&encoded)).0
    }
}
