//! Candidate clauses, and suggestions for preconditions and models. Each is checked before it is offered.

use super::Soundness;
use super::call::Call;
use super::decide::Purpose;
use super::feasibility::Suspicion;
use super::prover::Prover;
use crate::contracts::{Amendments, Contract, Observation, Phrasebook, Type};
use crate::logic::{Stage, Term, World};
use crate::syntax::parse_expression;

pub(super) const MAX_SUGGESTIONS: usize = 3;

#[derive(Clone)]
pub(super) struct Candidate {
    pub text: String,
    pub holds: Term,
}

pub(super) fn phrasebook(call: &Call) -> Phrasebook {
    let mut state = call.state.clone();
    let is_derived = |query: &&Observation| {
        query.ty == Type::INTEGER
            && !query.path.contains(['.', '('])
            && query.path != call.contract.subject.name()
            && state
                .rewrite(query.term)
                .stages()
                .are_no_later_than(Stage::Given)
    };
    Phrasebook::of(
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
    pub fn probe(
        &self,
        contract: &Contract,
        texts: Vec<String>,
        spelt: fn(&str) -> String,
    ) -> Vec<Candidate> {
        let parsed = texts
            .into_iter()
            .filter_map(|text| Some((parse_expression(&spelt(&text)).ok()?, text)));
        let (probes, texts): (Vec<_>, Vec<_>) = parsed.unzip();
        let amendments = Amendments {
            probes: &probes,
            ..Amendments::default()
        };
        let terms = Contract::of(contract.subject, self.options.frame, amendments).probes;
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
    pub fn missing_precondition(&self, call: &Call, mut stuck: World) -> Vec<String> {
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
        let conditions = phrasebook(call).conditions();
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
    pub fn richer_models(&self, contract: &Contract, blame: &[String]) -> Vec<String> {
        self.renew_allowance();
        let (mut added, mut blame): (Vec<String>, _) = (Vec::new(), blame.to_vec());
        for _ in (0..MAX_SUGGESTIONS).filter(|_| self.options.suggest) {
            let is_name = |path: &&str| path.chars().all(|c| c.is_alphanumeric() || c == '_');
            let mut names = blame
                .iter()
                .map(|path| path.trim_start_matches("old "))
                .filter(is_name);
            let Some(name) = names.find(|name| added.iter().all(|known| known != name)) else {
                break;
            };
            added.push(name.to_owned());
            let amendments = Amendments {
                model_queries: &added,
                ..Amendments::default()
            };
            let amended = Contract::of(contract.subject, self.options.frame, amendments);
            match self.soundness(&Call::of(&amended), Purpose::Advice) {
                Soundness::Sound { .. } => {
                    return vec![format!(
                        "model: {}",
                        [contract.subject.model(), added.clone()]
                            .concat()
                            .join(", ")
                    )];
                }
                Soundness::Unsound { witness, .. } => blame = witness.blame,
                Soundness::Undecided(_) => break,
            }
        }
        Vec::new()
    }
}
