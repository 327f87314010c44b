//! Searches for the queries that a model lacks.

use super::MAX_SUGGESTIONS;
use crate::contracts::{Amendments, Contract, Observation};
use crate::queries::prover::Prover;
use crate::queries::prover::call::Call;
use crate::queries::prover::decide::Purpose;
use crate::queries::{ModelNote, Soundness};
use crate::syntax::ast::Name;

/// A function with a body is not state, unless it gives a value of MML.
fn is_computed(contract: &Contract, name: &Name) -> bool {
    let is_model = |seen: &Observation| seen.path.own_query() == Some(name) && seen.ty.is_model();
    contract
        .computed_queries
        .values()
        .any(|query| query == name)
        && !contract.hidden.iter().any(is_model)
}

impl Prover<'_> {
    /// A model note with the blamed queries added, if the contract is then proved sound.
    pub fn suggest_model(&self, contract: &Contract, mut blamed: Vec<Name>) -> Vec<ModelNote> {
        self.renew_allowance();
        let mut added: Vec<Name> = Vec::new();
        for _ in (0..MAX_SUGGESTIONS).filter(|_| self.options.suggest) {
            let Some(name) = blamed
                .iter()
                .find(|name| !added.contains(name) && !is_computed(contract, name))
            else {
                break;
            };
            added.push(name.to_owned());
            let amendments = Amendments {
                model_queries: &added,
                ..Amendments::default()
            };
            let amended = contract.amended(amendments);
            match self.judge_soundness(&Call::of(&amended), Purpose::Suggestion) {
                (Soundness::Sound { .. }, _) => {
                    let queries = contract
                        .subject
                        .model()
                        .into_iter()
                        .chain(added.iter().map(Name::to_string));
                    return vec![ModelNote {
                        queries: queries.collect(),
                    }];
                }
                (Soundness::Unsound { .. }, others) => blamed = others,
                (Soundness::Undecided(_), _) => break,
            }
        }
        Vec::new()
    }
}
