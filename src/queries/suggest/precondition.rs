//! Searches for the precondition that makes a feature feasible.

use super::MAX_SUGGESTIONS;
use super::candidates::Candidates;
use super::expression::Expression;
use super::probe::{Candidate, probe};
use crate::logic::Valuation;
use crate::queries::feasibility::Suspicion;
use crate::queries::prover::Prover;
use crate::queries::prover::call::Call;

impl Prover<'_> {
    /// A precondition that rules out the pre-states without an outcome, and no other that was found.
    pub fn suggest_precondition(&self, call: &Call, mut stuck: Valuation) -> Vec<String> {
        if !self.options.suggest {
            return Vec::new();
        }
        let performed = call
            .linked(&call.performed)
            .and(call.contract.coverage.iter().copied());
        let Some(example) = self.find(&performed, 2) else {
            return Vec::new();
        };
        let mut examples = vec![example];
        let conditions = Candidates::of(call).conditions();
        let conditions = probe(call.contract, conditions, Expression::old);
        let mut chosen: Vec<&Candidate> = Vec::new();
        while chosen.len() < MAX_SUGGESTIONS {
            let mut is_necessary = |condition: &&Candidate| {
                if stuck.satisfies(condition.holds)
                    || !examples
                        .iter_mut()
                        .all(|example| example.satisfies(condition.holds))
                {
                    return false;
                }
                let excluded = self.find(&performed.and([!condition.holds]), 2);
                excluded.map(|example| examples.push(example)).is_none()
            };
            let Some(condition) = conditions.iter().find(&mut is_necessary) else {
                break;
            };
            chosen.push(condition);
            match self.suspect_state(
                call,
                &call.allowed.and(chosen.iter().map(|c| c.holds)),
                &[],
                None,
            ) {
                Suspicion::State(next) => stuck = *next,
                Suspicion::Unsearched => break,
                Suspicion::None => {
                    let all = Expression::conjunction(chosen.iter().map(|c| &c.clause));
                    return all.iter().map(Expression::to_string).collect();
                }
            }
        }
        Vec::new()
    }
}
