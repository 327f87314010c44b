//! Tests additions to a postcondition against the pre-states that have an outcome without them.

use crate::contracts::{Observation, Role};
use crate::logic::{Reduction, SecondCopy, Sort, Stage, Stages, Term, Valuation};
use crate::queries::feasibility::Suspicion;
use crate::queries::prover::Prover;
use crate::queries::prover::call::{Call, is_before};
use crate::queries::prover::pre_state::{fixed_state, pre_state};

const MAX_STATES_TRIED: usize = 8;

pub struct Samples<'t> {
    pub call: &'t Call<'t>,
    with_outcome: Reduction,
    /// Such pre-states, which rule out most additions without the solver. The witness is the first.
    pub valuations: Vec<Valuation>,
}

impl<'t> Samples<'t> {
    pub fn new(call: &'t Call<'t>, witness: Valuation) -> Samples<'t> {
        let outcome = SecondCopy::new(Stages::AFTER).of_all(call.performed.remaining());
        let before = call.performed.remaining().iter().copied().filter(is_before);
        Samples {
            call,
            with_outcome: call.allowed.and(before.chain(outcome)),
            valuations: vec![witness],
        }
    }

    /// A witness is as small as can be, and so tells few candidates apart.
    pub fn add_fuller_sample(&mut self) {
        let contract = self.call.contract;
        let examples = self
            .call
            .linked(&self.call.performed)
            .and(contract.coverage.iter().copied());
        let collections = contract
            .before
            .iter()
            .filter(|o| o.ty.is_model() && !o.term.may_be_infinite() && o.role == Role::Kept);
        let sample = [2, 1].into_iter().find_map(|size| {
            let soft_constraints: Vec<Term> = collections
                .clone()
                .map(|o| o.term.size().equals(Term::int(size)))
                .collect();
            examples.guess_briefly(2, &soft_constraints).ok()
        });
        self.valuations.extend(sample.map(|valuation| *valuation));
    }

    /// `performed` with the addition, unless a sample shows that it cannot be met.
    pub fn screen(&mut self, performed: &Reduction, addition: Term) -> Option<Reduction> {
        let extended = performed.and_defining(Stages::AFTER, [addition]);
        let mut decided = extended
            .remaining()
            .iter()
            .filter(|formula| is_before(formula));
        let is_met = |formula: &Term| {
            self.valuations
                .iter_mut()
                .all(|sample| !sample.satisfies(!*formula))
        };
        decided.all(is_met).then_some(extended)
    }

    /// Whether a search finds no pre-state that the additions may leave without an outcome.
    pub fn admits(&mut self, prover: &Prover, additions: &[Term]) -> bool {
        match prover.suspect_state(self.call, &self.with_outcome, additions, None) {
            Suspicion::None => true,
            Suspicion::Unsearched => false,
            Suspicion::State(valuation) => {
                self.valuations.push(*valuation);
                false
            }
        }
    }

    /// The same search, among the pre-states in which the additions forbid some outcome.
    pub fn spares_an_outcome(&mut self, prover: &Prover, additions: &[Term]) -> bool {
        let (call, added) = (self.call, Term::all(additions.iter().copied()));
        let performed = call.performed.and(call.contract.coverage.iter().copied());
        let mut forbidden = performed.and([!added]);
        for _ in 0..MAX_STATES_TRIED {
            let Some(mut valuation) = prover.find(&forbidden, 3) else {
                break;
            };
            let attempt =
                fixed_state(call, &mut valuation).and(call.contract.effect().chain([added]));
            if prover.find(&attempt, 3).is_none() {
                self.valuations.push(*valuation);
                return false;
            }
            let is_as_tried = |o: &Observation| {
                Some(o.term.equals(Term::constant(
                    &valuation.value(o.term).ok()?,
                    o.term.sort(),
                )))
            };
            let values = call
                .contract
                .before
                .iter()
                .filter(|o| o.term.sort() != Sort::Object && !o.term.may_be_infinite());
            forbidden = forbidden.and([!Term::all(values.filter_map(is_as_tried))]);
        }
        true
    }

    /// Whether the abstract state of each of the first samples has an outcome in `linked`. An addition
    /// can rule out a state through the invariants of the query that it defines.
    pub fn has_outcomes(&mut self, prover: &Prover, linked: &Reduction) -> bool {
        self.valuations.iter_mut().take(2).all(|sample| {
            let problem = linked.and(pre_state(self.call, sample, Stage::Given));
            prover.find(&problem, 2).is_some()
        })
    }
}
