//! Looks for a small model with Z3.

use serde::{Deserialize, Serialize};
use z3::Model;

use super::Effort;
use super::bounded::{Bounded, applications};
use super::context::{Context, Cost, Fault, Outcome};
use super::decode::decode;
use super::encoding::{Encoding, Refusal};
use super::limits::{is_nonlinear, search_limits};
use super::minimise::minimise;
use super::points::PackedPoints;
use super::translate::Translation;
use crate::logic::{Symbol, Term, Valuation, Value};

pub(super) const QUICK_SEARCH_LIMIT: u32 = 100_000;
const CORE_LIMIT: u32 = 200_000;
const FULL_SEARCH_LIMIT: u32 = 1_500_000;
/// Z3 counts little of what it does for products of unknowns, and few witnesses need the last size.
const COSTLY_SEARCH_LIMIT: u32 = 400_000;
const USUAL_LAST_SIZE: usize = 3;
/// A longer problem is mostly invariants of objects that a small model does without.
const MAX_FORMULAS_AT_ONCE: usize = 1_000;
/// How many of the formulas that a model breaks are added for the next round.
const FORMULAS_PER_ROUND: usize = 48;
const MAX_ROUNDS: usize = 60;
/// For all rounds together. Most of it goes into reading the same formulas again, which is quick.
const LAZY_SEARCH_LIMIT: u64 = 15_000_000;

#[derive(Hash)]
pub(super) struct Request {
    /// For each hypothesis. The formulas after those are soft constraints.
    pub is_in_focus: Vec<bool>,
    pub minimises: bool,
    pub scope: usize,
    pub effort: Effort,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) enum Failure {
    NoneInScope,
    OutOfEffort,
    TimedOut,
    TooLarge,
    InfiniteSet,
    IllSorted,
    FalseModel,
    UnreadableModel,
}

/// The formulas that one search has given to Z3 so far.
struct Searcher<'s> {
    context: &'s Context,
    request: &'s Request,
    encoder: Bounded,
    translation: Translation,
    encoded: Vec<Term>,
}

/// The positions of some hypotheses that no model with collections of at most `scope` elements meets, if a quick search finds such.
pub(super) fn unsat_core(hypotheses: &[Term], scope: usize) -> (Option<Vec<usize>>, Cost) {
    let mut encoder = Bounded::new(scope, Effort::Full);
    let tracked = Vec::from_iter(hypotheses.iter().map(|it| encoder.scalar(*it)));
    let Ok(mut lemmas) = encoder.encode(hypotheses) else {
        return (None, Cost::default());
    };
    let limits = || search_limits(CORE_LIMIT, &tracked);
    lemmas.retain(|formula| !tracked.contains(formula));
    Context::scoped(|context| context.unsat_core(&lemmas, &tracked, limits()))
}

impl Request {
    pub fn search(
        &self,
        formulas: &[Term],
        symbols: &[Symbol],
    ) -> (Result<PackedPoints, Failure>, Cost) {
        let _span = tracing::trace_span!("search", scope = self.scope).entered();
        let (hypotheses, soft_constraints) = formulas.split_at(self.is_in_focus.len());
        Context::scoped(|context| {
            let searcher = || Searcher {
                context,
                request: self,
                encoder: Bounded::new(self.scope, self.effort),
                translation: Translation::default(),
                encoded: Vec::new(),
            };
            let is_full = self.effort == Effort::Full;
            let found = match !is_full || hypotheses.len() <= MAX_FORMULAS_AT_ONCE {
                true => searcher().at_once(hypotheses, soft_constraints),
                false => Err(Failure::OutOfEffort),
            };
            let mut valuation = match found {
                Err(Failure::OutOfEffort) if is_full && hypotheses.len() > FORMULAS_PER_ROUND => {
                    searcher().lazily(hypotheses)?
                }
                found => found?,
            };
            // What no hypothesis needs still has a value that was made easy to read.
            for term in applications(formulas)
                .filter(|it| it.is_ground())
                .chain(soft_constraints.iter().copied())
            {
                valuation.value(term).ok();
            }
            PackedPoints::of(&valuation, symbols).ok_or(Failure::UnreadableModel)
        })
    }
}

impl Searcher<'_> {
    fn at_once(
        &mut self,
        hypotheses: &[Term],
        soft_constraints: &[Term],
    ) -> Result<Valuation, Failure> {
        let mut model = self.model_with(hypotheses)?;
        // Each soft constraint takes a search like this one, under the lower limit.
        let is_cheap = self.context.work_done() < QUICK_SEARCH_LIMIT.into();
        if self.request.minimises
            && is_cheap
            && let Ok(groups) = self
                .encoder
                .preferences(soft_constraints, &mut self.encoded)
        {
            let (translation, encoded) = (&mut self.translation, &mut self.encoded);
            model = minimise(self.context, translation, encoded, model, &groups);
        }
        self.checked(hypotheses, &model)
    }

    /// Starts from the formulas in focus, and adds another only when a model breaks it.
    fn lazily(&mut self, hypotheses: &[Term]) -> Result<Valuation, Failure> {
        let limit = self.context.work_done() + LAZY_SEARCH_LIMIT;
        let (mut waiting, mut is_in_focus) = (hypotheses.to_vec(), self.request.is_in_focus.iter());
        let mut due: Vec<Term> = waiting
            .extract_if(.., |_| is_in_focus.next() == Some(&true))
            .collect();
        let is_light = |formula: Term| Term::subterms([formula]).all(|it| it.sort().is_scalar());
        let heavy = Vec::from_iter(due.extract_if(.., |formula| !is_light(*formula)));
        let (first, later) = heavy.split_at(heavy.len().min(FORMULAS_PER_ROUND));
        due.extend(first);
        waiting.splice(..0, later.iter().copied());
        for _ in 0..MAX_ROUNDS {
            let model = self.model_with(&due)?;
            let (mut valuation, _) = self.decoded(&model);
            due = waiting
                .extract_if(.., |formula| !valuation.satisfies(*formula))
                .take(FORMULAS_PER_ROUND)
                .collect();
            if due.is_empty() {
                return self.checked(hypotheses, &model);
            }
            if self.context.work_done() > limit {
                break;
            }
        }
        Err(Failure::OutOfEffort)
    }

    /// A model of these formulas and the earlier ones.
    fn model_with(&mut self, formulas: &[Term]) -> Result<Model, Failure> {
        let more = self
            .encoder
            .encode(formulas)
            .map_err(|refusal| match refusal {
                Refusal::TooLarge => Failure::TooLarge,
                Refusal::InfiniteSet => Failure::InfiniteSet,
            })?;
        self.encoded.extend(more);
        if Term::all(self.encoded.iter().copied()).is_false() {
            return Err(Failure::NoneInScope);
        }
        let is_full = self.request.effort == Effort::Full;
        // A long problem needs the work just to be read.
        let is_short = self.request.is_in_focus.len() <= 2 * FORMULAS_PER_ROUND;
        let limit = match is_full {
            true if is_short
                && (self.request.scope == USUAL_LAST_SIZE || is_nonlinear(&self.encoded)) =>
            {
                COSTLY_SEARCH_LIMIT
            }
            true => FULL_SEARCH_LIMIT,
            false => QUICK_SEARCH_LIMIT,
        };
        let restart_after = (is_full && self.request.scope <= 1).then_some(0);
        let limits = search_limits(limit, &self.encoded);
        let (context, translation) = (self.context, &mut self.translation);
        let check = |limits: &_| context.check(translation, &self.encoded, limits);
        match context.check_with_restarts(limits, restart_after, check) {
            Outcome::Sat(model) => Ok(model),
            Outcome::Unsat => Err(Failure::NoneInScope),
            Outcome::TimedOut => Err(Failure::TimedOut),
            Outcome::Unknown => Err(Failure::OutOfEffort),
            Outcome::IllSorted => Err(Failure::IllSorted),
        }
    }

    /// The model's values, and whether they could all be read.
    fn decoded(&mut self, model: &Model) -> (Valuation, bool) {
        let (points, is_whole) = self.translation.points(model, &self.encoded);
        let (items, numbered) = (self.encoder.items(), &self.encoder.numbered);
        (
            decode(points, items, self.request.scope, numbered),
            is_whole,
        )
    }

    fn checked(&mut self, hypotheses: &[Term], model: &Model) -> Result<Valuation, Failure> {
        let (mut valuation, is_whole) = self.decoded(model);
        for hypothesis in hypotheses {
            match valuation.value(*hypothesis) {
                Ok(Value::Bool(true)) => {}
                Ok(_) if is_whole => {
                    self.context.report(Fault::FailedReplay);
                    return Err(Failure::FalseModel);
                }
                _ => return Err(Failure::UnreadableModel),
            }
        }
        Ok(valuation)
    }
}
