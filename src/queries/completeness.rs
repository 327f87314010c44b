//! Can two outcomes that are not abstractly equal both satisfy the postcondition?

use super::prover::call::{Call, natural_constraints};
use super::prover::conflict::conflicting_clauses;
use super::prover::decide::{Answer, Purpose, Question};
use super::prover::dump::Expected;
use super::prover::exactness::Exactness;
use super::prover::naming::Naming;
use super::prover::relevance::term_count;
use super::prover::{Prover, unsupported, witness_conditions};
use super::{Completeness, Example, Proof, TwoOutcomes, Undecided};
use crate::contracts::{Contract, FeatureKind, Observation, Part, Role};
use crate::encode::{Effort, Script, Search};
use crate::logic::{Reduction, SecondCopy, Stages, Term, Valuation};

/// In distinct terms. The search for an example of more runs out of effort.
const MAX_TERMS_OF_EXAMPLE: usize = 10_000;

/// What is compared of an observation.
fn compared(observation: &Observation) -> Term {
    match observation.role {
        Role::ResultObject | Role::Created => observation.term.is_attached(),
        _ => observation.abstraction,
    }
}

fn agrees(observation: &Observation, copy: &mut SecondCopy) -> Term {
    let (value, is_present) = (compared(observation), observation.is_present);
    let agrees = (is_present & copy.of(is_present)).implies(value.equals(copy.of(value)));
    match observation.role {
        // A query changes no object, so one reference has one model.
        Role::ResultModel { object } => object.equals(copy.of(object)) | agrees,
        _ => agrees,
    }
}

/// The parts of the outcome that substitution does not determine.
pub(super) fn open_observations<'c>(
    contract: &'c Contract,
    linked: &mut Reduction,
) -> Vec<&'c Observation> {
    let is_open = |observation: &&Observation| {
        linked
            .rewrite(compared(observation))
            .stages()
            .meets(contract.open_stages())
    };
    contract.outcome.iter().filter(is_open).collect()
}

fn differ<'o>(
    copy: &mut SecondCopy,
    observations: impl IntoIterator<Item = &'o Observation>,
) -> Term {
    !Term::all(
        observations
            .into_iter()
            .map(|observation| agrees(observation, copy)),
    )
}

/// The hypotheses that two outcomes differ, unless substitution rules that out.
pub(super) fn two_outcomes_problem(
    contract: &Contract,
    linked: &mut Reduction,
) -> Option<Reduction> {
    let open = open_observations(contract, linked);
    let mut copy = SecondCopy::new(contract.open_stages());
    (!open.is_empty()).then(|| {
        linked
            .doubled(&mut copy)
            .and_focused(&[differ(&mut copy, open)])
    })
}

/// The parts of the outcome on which a witness's two copies differ.
pub(super) fn differing<'c>(
    contract: &'c Contract,
    valuation: &mut Valuation,
) -> Vec<&'c Observation> {
    let mut copy = SecondCopy::new(contract.open_stages());
    contract
        .outcome
        .iter()
        .filter(|observation| valuation.satisfies(!agrees(observation, &mut copy)))
        .collect()
}

pub(super) fn describe(call: &Call, valuation: &mut Valuation) -> TwoOutcomes {
    let contract = call.contract;
    let mut differs: Vec<String> = differing(contract, valuation)
        .iter()
        .map(|o| o.path.to_string())
        .collect();
    differs.dedup();
    let releases = differing(contract, valuation)
        .iter()
        .filter_map(|query| match &query.role {
            Role::Released {
                reason,
                is_indirect: true,
            } => Some((query.path.to_string(), reason.clone())),
            _ => None,
        })
        .collect();
    let mut copy = SecondCopy::new(contract.open_stages());
    let is_in_postcondition = |condition: &&Term| condition.stages().meets(Stages::AFTER);
    let conditions = Vec::from_iter(
        contract
            .without_fallbacks
            .iter()
            .filter(is_in_postcondition)
            .copied(),
    );
    let needs_fallback = copy
        .with_copies(&conditions)
        .into_iter()
        .any(|condition| valuation.satisfies(!condition));
    let mut naming = Naming::new(contract, valuation).focused_on(call);
    let has_two_states = contract.subject.kind != FeatureKind::Query;
    TwoOutcomes {
        before: naming.plain_state(&contract.before),
        outcomes: [
            naming.plain_state(&contract.outcome),
            naming.state(&contract.outcome, &mut |term| copy.of(term)),
        ],
        hidden: [
            naming.hidden_state(contract, has_two_states, &mut |term| term),
            naming.hidden_state(contract, has_two_states, &mut |term| copy.of(term)),
        ],
        releases,
        needs_fallback,
        differs,
    }
}

impl Prover<'_> {
    pub fn uniqueness(
        &self,
        contract: &Contract,
        mut linked: Reduction,
        purpose: Purpose,
    ) -> Answer {
        let mut copy = SecondCopy::new(contract.open_stages());
        let Some(problem) = two_outcomes_problem(contract, &mut linked) else {
            let question = || {
                [
                    copy.with_copies(linked.assumed()),
                    vec![differ(&mut copy, &contract.outcome)],
                ]
                .concat()
            };
            return Answer::Impossible(self.settled(purpose.name(), question));
        };
        let (coverage, soft_constraints) = (
            copy.with_copies(&contract.coverage),
            copy.with_copies(&natural_constraints(contract)),
        );
        let exactness: Vec<Exactness> = Exactness::of(contract)
            .into_iter()
            .map(|own| own.doubled(&mut copy))
            .collect();
        self.decide(Question {
            exactness: &exactness,
            purpose,
            problem: &problem,
            witness_conditions: witness_conditions(contract, &coverage),
            soft_constraints: (purpose != Purpose::ProofOnly).then_some(&soft_constraints),
        })
    }

    pub fn completeness(&self, call: &Call) -> Completeness {
        let contract = call.contract;
        if let Some(omission) = contract.omission(Part::Question) {
            return Completeness::Undecided(unsupported(omission));
        }
        let linked = call.linked(&call.performed);
        self.renew_allowance();
        match self.timed("completeness", || {
            self.uniqueness(contract, linked.clone(), Purpose::Verdict("completeness"))
        }) {
            Answer::Impossible(proof) => self.timed("examples", || {
                self.complete_or_vacuous(call, &linked, proof)
            }),
            Answer::Witness(valuation) => self.timed("causes and suggestions", || {
                self.incompleteness(call, valuation)
            }),
            Answer::Undecided(undecided) => Completeness::Undecided(undecided),
        }
    }

    fn complete_or_vacuous(&self, call: &Call, linked: &Reduction, proof: Proof) -> Completeness {
        let contract = call.contract;
        let covered = linked.and(contract.coverage.iter().copied());
        let is_vacuous = |effort| {
            let is_vacuous = self.refutes(linked, effort);
            if is_vacuous {
                self.record(
                    Some("vacuity"),
                    linked.assumed(),
                    Script::Proof(effort),
                    Expected::Unsat,
                );
            }
            is_vacuous
        };
        let guessed = covered
            .guess(self.options.scope.min(2), &[])
            .or_else(|_| covered.guess(self.options.scope.min(1), &[]));
        let mut search = match guessed {
            Ok(valuation) => Search::Found(valuation),
            Err(_) if term_count(covered.remaining()) > MAX_TERMS_OF_EXAMPLE => {
                Search::GaveUp("it is too large")
            }
            Err(_) => self.search(&covered, 1),
        };
        for (effort, sizes) in [(Effort::Quick, 2..=2), (Effort::Full, 3..=usize::MAX)] {
            if !matches!(search, Search::Found(_)) && is_vacuous(effort) {
                return Completeness::Vacuous {
                    conflict: conflicting_clauses(self, contract, effort),
                };
            }
            for size in sizes.take_while(|size| *size <= self.options.scope) {
                if let Search::NoneInScope = search {
                    search = self.search(&covered, size);
                }
            }
        }
        if let Some(reason) = contract.unobserved.clone() {
            return Completeness::Undecided(Undecided::Unknown { reason });
        }
        let example = search
            .found()
            .filter(|_| contract.omissions.is_empty())
            .and_then(|valuation| self.exact_example(contract, &covered, valuation))
            .map(|mut valuation| {
                let mut naming = Naming::new(contract, &mut valuation);
                Example {
                    before: naming.plain_state(&contract.before),
                    outcome: naming.plain_state(&contract.outcome),
                }
            });
        Completeness::Complete { proof, example }
    }
}
