//! Candidate clauses, and suggestions for preconditions and models. Each is checked before it is offered.

use super::candidates::Candidates;
use crate::classes::Type;
use crate::contracts::{Amendments, Contract, Observation};
use crate::logic::{Stage, Term, Valuation};
use crate::queries::Soundness;
use crate::queries::call::Call;
use crate::queries::decide::Purpose;
use crate::queries::feasibility::Suspicion;
use crate::queries::prover::Prover;
use crate::syntax::ast::Name;

pub(super) const MAX_SUGGESTIONS: usize = 3;

#[derive(Clone)]
pub(super) struct Candidate {
    pub text: String,
    pub holds: Term,
}

pub(super) fn candidates_for(call: &Call) -> Candidates {
    let mut state = call.state.clone();
    let is_derived = |query: &&Observation| {
        query.ty == Type::INTEGER
            && query
                .path
                .own_query()
                .is_some_and(|name| name != call.contract.subject.name())
            && state
                .rewrite(query.term)
                .stages()
                .are_no_later_than(Stage::Given)
    };
    Candidates::of(
        call.contract,
        &call
            .contract
            .hidden
            .iter()
            .filter(is_derived)
            .collect::<Vec<_>>(),
    )
}

impl Prover<'_> {
    /// Translates clauses in the feature's own terms, dropping those that do not type.
    pub(super) fn probe(
        &self,
        contract: &Contract,
        texts: Vec<String>,
        spelt: fn(&str) -> String,
    ) -> Vec<Candidate> {
        let parsed = texts
            .into_iter()
            .filter_map(|text| Some((contract.subject.typed_clause(&spelt(&text))?, text)));
        let (probes, texts): (Vec<_>, Vec<_>) = parsed.unzip();
        let amendments = Amendments {
            probes: &probes,
            ..Amendments::default()
        };
        let terms = contract.amended(amendments).probes;
        texts
            .into_iter()
            .zip(terms)
            .filter_map(|(text, holds)| {
                Some(Candidate {
                    text,
                    holds: holds?,
                })
            })
            .collect()
    }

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
        let conditions = candidates_for(call).conditions();
        let conditions = self.probe(call.contract, conditions, |text| format!("old ({text})"));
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
                    return vec![
                        chosen
                            .iter()
                            .map(|c| c.text.as_str())
                            .collect::<Vec<_>>()
                            .join(" and "),
                    ];
                }
            }
        }
        Vec::new()
    }

    /// A model note with the blamed queries added, if the contract is then proved sound.
    pub fn suggest_model(&self, contract: &Contract, mut blamed: Vec<Name>) -> Vec<String> {
        self.renew_allowance();
        let mut added: Vec<Name> = Vec::new();
        for _ in (0..MAX_SUGGESTIONS).filter(|_| self.options.suggest) {
            let Some(name) = blamed.iter().find(|name| !added.contains(name)) else {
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
                    return vec![format!(
                        "model: {}",
                        [
                            contract.subject.model(),
                            added.iter().map(Name::to_string).collect()
                        ]
                        .concat()
                        .join(", ")
                    )];
                }
                (Soundness::Unsound { .. }, others) => blamed = others,
                (Soundness::Undecided(_), _) => break,
            }
        }
        Vec::new()
    }
}
