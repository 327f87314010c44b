//! Looks for a small model with Z3, and replays it.

use std::cell::RefCell;
use std::rc::Rc;

use z3::Model;

use super::bounded::Bounded;
use super::decode::BoundedModel;
use super::encoding::Refusal;
use super::minimise::minimise;
use super::solver::{Effort, Fault, Outcome, QUICK_SEARCH_LIMIT, Solver, search_limits};
use super::translate::Translation;
use crate::logic::{Reduction, ReplayFailure, Term, Valuation};

const FULL_SEARCH_LIMIT: u32 = 1_500_000;
/// A longer problem is mostly invariants of objects that a small model does without.
const MAX_FORMULAS_AT_ONCE: usize = 1_000;
/// How many of the formulas that a model breaks are added for the next round.
const FORMULAS_PER_ROUND: usize = 48;
const MAX_ROUNDS: usize = 60;
/// For all rounds together. Most of it goes into reading the same formulas again, which is quick.
const LAZY_SEARCH_LIMIT: u64 = 15_000_000;

pub enum Search {
    /// A model of the hypotheses as they were given, which the evaluator has checked.
    Found(Box<Valuation>),
    NoneInScope,
    GaveUp(&'static str),
    TimedOut,
}

const OUT_OF_EFFORT: &str = "the solver ran out of effort";

impl Search {
    pub fn found(self) -> Option<Box<Valuation>> {
        match self {
            Search::Found(valuation) => Some(valuation),
            _ => None,
        }
    }
}

/// The formulas that one search has given to Z3 so far.
struct Searcher<'s> {
    solver: &'s Solver,
    scope: usize,
    effort: Effort,
    encoder: Bounded,
    translation: Translation,
    encoded: Vec<Term>,
}

impl Solver {
    /// Looks for a model whose unknown collections have at most `scope` elements. With soft constraints, it
    /// grants as many of those as it can, in order, and then makes the model easy to read.
    pub fn search(
        &self,
        problem: &Reduction,
        scope: usize,
        soft_constraints: Option<&[Term]>,
        effort: Effort,
    ) -> Search {
        let _span = tracing::trace_span!("search", scope).entered();
        let searcher = || Searcher {
            solver: self,
            scope,
            effort,
            encoder: Bounded::new(scope, effort),
            translation: Translation::default(),
            encoded: Vec::new(),
        };
        let is_full = effort == Effort::Full;
        if !is_full || problem.remaining().len() <= MAX_FORMULAS_AT_ONCE {
            match searcher().at_once(problem, soft_constraints) {
                Err(Search::GaveUp(OUT_OF_EFFORT)) if is_full => {}
                Ok(search) | Err(search) => return search,
            }
        }
        let (Ok(search) | Err(search)) = searcher().lazily(problem);
        search
    }
}

impl Searcher<'_> {
    fn at_once(
        &mut self,
        problem: &Reduction,
        soft_constraints: Option<&[Term]>,
    ) -> Result<Search, Search> {
        let before = self.solver.work_done();
        let mut model = self.model_with(problem.remaining())?;
        // Each soft constraint takes a search like this one, under the lower limit.
        let is_cheap = self.solver.work_done() - before < QUICK_SEARCH_LIMIT.into();
        if let Some(soft_constraints) = soft_constraints.filter(|_| is_cheap)
            && let Ok(groups) = self
                .encoder
                .preferences(soft_constraints, &mut self.encoded)
        {
            let (translation, encoded) = (&mut self.translation, &mut self.encoded);
            model = minimise(self.solver, translation, encoded, model, &groups);
        }
        Ok(self.replayed(problem, &model))
    }

    /// Starts from the formulas in focus, and adds another only when a model breaks it.
    fn lazily(&mut self, problem: &Reduction) -> Result<Search, Search> {
        let limit = self.solver.work_done() + LAZY_SEARCH_LIMIT;
        let mut waiting = problem.remaining().to_vec();
        let mut due: Vec<Term> = waiting
            .extract_if(.., |formula| problem.is_in_focus(*formula))
            .take(FORMULAS_PER_ROUND)
            .collect();
        for _ in 0..MAX_ROUNDS {
            let model = self.model_with(&due)?;
            let (mut valuation, _) = self.decoded(&model);
            due = waiting
                .extract_if(.., |formula| !valuation.satisfies(*formula))
                .take(FORMULAS_PER_ROUND)
                .collect();
            if due.is_empty() {
                return Ok(self.replayed(problem, &model));
            }
            if self.solver.work_done() > limit {
                break;
            }
        }
        Err(Search::GaveUp(OUT_OF_EFFORT))
    }

    /// A model of these formulas and the earlier ones, or how the search ends.
    fn model_with(&mut self, formulas: &[Term]) -> Result<Model, Search> {
        let more = self
            .encoder
            .encode(formulas)
            .map_err(|refusal| match refusal {
                Refusal::TooLarge => Search::GaveUp("the question grew too large"),
                Refusal::InfiniteSet => Search::GaveUp("it ranges over an infinite set"),
            })?;
        self.encoded.extend(more);
        if Term::all(self.encoded.iter().copied()).is_false() {
            return Err(Search::NoneInScope);
        }
        let is_full = self.effort == Effort::Full;
        let limit = match is_full {
            true => FULL_SEARCH_LIMIT,
            false => QUICK_SEARCH_LIMIT,
        };
        let restart_after = (is_full && self.scope <= 1).then_some(0);
        let params = search_limits(limit, &self.encoded);
        let (solver, translation) = (self.solver, &mut self.translation);
        let check = |params: &_| solver.check(translation, &self.encoded, params);
        match solver.check_with_restarts(params, restart_after, check) {
            Outcome::Sat(model) => Ok(model),
            Outcome::Unsat => Err(Search::NoneInScope),
            Outcome::TimedOut => Err(Search::TimedOut),
            Outcome::Unknown => Err(Search::GaveUp(OUT_OF_EFFORT)),
            Outcome::IllSorted => Err(Search::GaveUp("the question is ill-sorted")),
        }
    }

    /// The model's values, and whether they could all be read.
    fn decoded(&mut self, model: &Model) -> (Valuation, bool) {
        let (points, is_whole) = self.translation.points(model, &self.encoded);
        let items = self.encoder.items();
        let model = BoundedModel {
            points,
            items,
            scope: self.scope,
            numbered: self.encoder.numbered.clone(),
            in_progress: RefCell::default(),
        };
        (Valuation::new(Rc::new(model), items), is_whole)
    }

    fn replayed(&mut self, problem: &Reduction, model: &Model) -> Search {
        let (valuation, is_whole) = self.decoded(model);
        match problem.replay(valuation) {
            Ok(valuation) => Search::Found(valuation),
            Err(ReplayFailure::Refuted) if is_whole => {
                self.solver.report(Fault::FailedReplay);
                Search::GaveUp("the solver's model did not replay")
            }
            Err(_) => Search::GaveUp("the solver's model has numbers that cannot be replayed"),
        }
    }
}
