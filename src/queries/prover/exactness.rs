//! Withholds a verdict that may rest on what the lowering only approximates.

use super::Prover;
use super::call::{Call, is_before};
use crate::contracts::{Approximation, Construct, Contract, FeatureKind};
use crate::logic::{Reduction, SecondCopy, Term, Valuation};

/// What a witness must satisfy so as not to rest on an approximation.
#[derive(Clone, Copy)]
pub struct Exactness<'c> {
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

    /// The conditions are in focus, as a search would else meet them one by one.
    pub fn imposed(conditions: &[Exactness], problem: &Reduction) -> Reduction {
        problem.and_focused(&Vec::from_iter(conditions.iter().map(|own| own.condition)))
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
    /// This model of `problem`, or another if it rests on an approximation.
    pub fn exact_example(
        &self,
        contract: &Contract,
        problem: &Reduction,
        mut model: Box<Valuation>,
    ) -> Option<Box<Valuation>> {
        let exactness = Exactness::of(contract);
        match Exactness::broken(&exactness, &mut model) {
            Some(_) => self.find(&problem.and(exactness.iter().map(|own| own.condition)), 2),
            None => Some(model),
        }
    }

    /// An approximation that may hide something that an outcome has to meet.
    pub fn inexact_outcome<'c>(&self, call: &Call<'c>) -> Option<&'c Approximation<'c>> {
        let is_query = call.contract.subject.kind == FeatureKind::Query;
        // Too few facts of the pre-state only leave more calls to find an outcome for.
        let is_harmless = |construct, condition: Term| match construct {
            Construct::IterationOrder | Construct::MappedSet => false,
            // By the rules, objects of such types are different ones.
            Construct::UnrelatedView => true,
            Construct::UnmetPromise => is_before(&condition),
            _ => is_query && is_before(&condition),
        };
        call.contract.approximations.iter().find(|approximation| {
            approximation.exact_where().is_some_and(|condition| {
                let needed = condition
                    .conjuncts()
                    .into_iter()
                    .filter(|part| !is_harmless(approximation.construct, *part));
                let needed = Term::all(needed);
                if needed.is_true() {
                    return false;
                }
                let inexact = call.performed.and_focused(&[!needed]);
                inexact.guess(1, &[]).is_ok() || !self.quickly_refutes(&inexact)
            })
        })
    }
}
