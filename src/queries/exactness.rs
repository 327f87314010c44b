//! Withholds a verdict that may rest on what the lowering only approximates.

use super::call::{Call, is_before};
use super::prover::Prover;
use crate::contracts::{Approximation, Contract};
use crate::logic::{SecondCopy, Term, Valuation};

/// What a witness must satisfy so as not to rest on an approximation.
#[derive(Clone, Copy)]
pub(super) struct Exactness<'c> {
    pub condition: Term,
    pub approximation: &'c Approximation<'c>,
}

impl<'c> Exactness<'c> {
    pub fn of(contract: &'c Contract<'c>) -> Vec<Exactness<'c>> {
        let conditions = contract.approximations.iter().flat_map(|approximation| {
            let parts = approximation
                .exact_where()
                .into_iter()
                .flat_map(Term::conjuncts);
            parts.map(move |condition| Exactness {
                condition,
                approximation,
            })
        });
        conditions.collect()
    }

    /// Those of the pre-state alone.
    pub fn before(contract: &'c Contract<'c>) -> Vec<Exactness<'c>> {
        let mut conditions = Exactness::of(contract);
        conditions.retain(|own| is_before(&own.condition));
        conditions
    }

    /// The same condition, of both copies.
    pub fn doubled(self, copy: &mut SecondCopy) -> Exactness<'c> {
        Exactness {
            condition: self.condition & copy.of(self.condition),
            ..self
        }
    }

    /// The first approximation that the valuation rests on.
    pub fn broken(
        conditions: &[Exactness<'c>],
        valuation: &mut Valuation,
    ) -> Option<&'c Approximation<'c>> {
        let broken = conditions
            .iter()
            .find(|own| !valuation.satisfies(own.condition));
        broken.map(|own| own.approximation)
    }
}

impl Prover<'_> {
    /// An approximation that may hide something that an outcome has to meet.
    pub fn inexact_outcome<'c>(&self, call: &Call<'c>) -> Option<&'c Approximation<'c>> {
        call.contract.approximations.iter().find(|approximation| {
            approximation.exact_where().is_some_and(|condition| {
                let inexact = call.allowed.and_focused(&[!condition]);
                inexact.guess(1, &[]).is_ok() || !self.quickly_refutes(&inexact)
            })
        })
    }
}
