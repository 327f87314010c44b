//! Chooses, among the clauses that fit the observed calls, the fewest that are proved to complete a contract.

use super::fitting::Fitting;
use crate::contracts::{Amendments, Contract, Observation, Path, Role};
use crate::queries::call::Call;
use crate::queries::completeness::differing;
use crate::queries::decide::{Answer, Purpose};
use crate::queries::prover::Prover;
use crate::queries::suggest::clauses::{Addition, conjunction};
use crate::queries::{Depth, Feasibility, Soundness};

/// How many amended contracts are put to the solver on the way to a complete one.
const MAX_ROUNDS: usize = 14;

pub(super) enum Outcome {
    Closed(Vec<Addition>),
    /// No clause fits this part of the outcome.
    Unfitted(Box<Observation>),
    Unproved,
}

enum Judgement {
    Complete,
    /// The parts of the outcome that need a clause.
    Open(Vec<Observation>),
    Rejected,
}

pub(super) struct Search<'s, 'f, 'p> {
    pub prover: &'s Prover<'s>,
    pub contract: &'s Contract<'s>,
    pub fitting: &'s mut Fitting<'f, 'p>,
    /// The clauses that fit each part, less those that have been tried.
    pub untried: Vec<(Path, Vec<Addition>)>,
    /// Whether each part keeps its value.
    pub stays: Vec<(Path, bool)>,
}

impl Prover<'_> {
    pub(super) fn with_clause<T>(
        &self,
        contract: &Contract,
        text: &str,
        work: impl FnOnce(&Call) -> T,
    ) -> Option<T> {
        let clause = contract.subject.typed_clause(text)?;
        let amended = contract.amended(Amendments {
            postcondition: Some(&clause),
            ..Amendments::default()
        });
        let is_whole = amended.omissions.len() <= contract.omissions.len();
        is_whole.then(|| work(&Call::of(&amended)))
    }

    fn two_outcomes(&self, call: &Call) -> Answer {
        self.renew_allowance();
        let (contract, linked) = (call.contract, call.linked(&call.performed));
        match self.uniqueness(contract, linked.clone(), Purpose::Suggestion) {
            Answer::Undecided(_) if self.options.depth == Depth::Deep => {
                self.uniqueness(contract, linked, Purpose::Verdict("suggestion"))
            }
            answer => answer,
        }
    }

    pub(super) fn is_proved_complete(&self, call: &Call) -> bool {
        call.contract.unobserved.is_none()
            && matches!(self.two_outcomes(call), Answer::Impossible(_))
    }

    /// Whether it is unsound, and whether it is infeasible.
    pub(super) fn flaws(&self, call: &Call) -> [bool; 2] {
        [
            matches!(
                self.judge_soundness(call, Purpose::Suggestion).0,
                Soundness::Unsound { .. }
            ),
            matches!(self.feasibility(call), Feasibility::Infeasible { .. }),
        ]
    }
}

impl Search<'_, '_, '_> {
    fn stays(&mut self, query: &Observation) -> bool {
        if let Some((_, stays)) = self.stays.iter().find(|(path, _)| *path == query.path) {
            return *stays;
        }
        let stays = self.fitting.keeping(query).is_some();
        self.stays.push((query.path.clone(), stays));
        stays
    }

    /// The frame keeps what no clause mentions, and must not keep what the calls show to change.
    fn wrongly_kept(&mut self, amended: &Contract) -> Vec<Observation> {
        let (library, class) = (amended.subject.library(), amended.subject.id.class);
        let is_state = |query: &&Observation| {
            let own = query
                .path
                .own_query()
                .and_then(|name| library.named(class, name));
            // Under a model note the frame is the author's, and `test` checks it.
            let is_guessed = library.model(class).is_inferred
                || self
                    .contract
                    .outcome
                    .iter()
                    .any(|old| old.path == query.path && old.role != Role::Kept);
            query.role == Role::Kept
                && is_guessed
                && (query.ty.is_model()
                    || query.ty.basic().is_some()
                    || own.is_some_and(|own| library.is_attribute(own)))
        };
        let mut kept: Vec<Observation> = amended.outcome.iter().filter(is_state).cloned().collect();
        let is_dropped = |query: &&Observation| {
            matches!(query.role, Role::Released { .. })
                && amended.outcome.iter().all(|own| own.path != query.path)
        };
        kept.extend(self.contract.outcome.iter().filter(is_dropped).cloned());
        kept.retain(|query| !self.stays(query));
        kept
    }

    fn judge(&mut self, chosen: &[Addition]) -> Judgement {
        let (prover, contract) = (self.prover, self.contract);
        let judgement = |call: &Call| match prover.two_outcomes(call) {
            Answer::Witness(mut valuation) => Judgement::Open(
                differing(call.contract, &mut valuation)
                    .into_iter()
                    .cloned()
                    .collect(),
            ),
            Answer::Impossible(_) if call.contract.unobserved.is_none() => {
                match self.wrongly_kept(call.contract) {
                    kept if kept.is_empty() => Judgement::Complete,
                    kept => Judgement::Open(kept),
                }
            }
            _ => Judgement::Rejected,
        };
        prover
            .with_clause(contract, &conjunction(chosen), judgement)
            .unwrap_or(Judgement::Rejected)
    }

    fn next_for(&mut self, query: &Observation) -> Option<Addition> {
        if self.untried.iter().all(|(path, _)| *path != query.path) {
            let fitting = if query.path.is_plain() {
                self.fitting.defining(query)
            } else {
                Vec::new()
            };
            self.untried.push((query.path.clone(), fitting));
        }
        let (_, untried) = self
            .untried
            .iter_mut()
            .find(|(path, _)| *path == query.path)?;
        (!untried.is_empty()).then(|| untried.remove(0))
    }

    /// `open` are the parts on which the finding's witness differs.
    pub fn run(&mut self, mut open: Vec<Observation>) -> Outcome {
        let mut chosen: Vec<(Observation, Addition)> = Vec::new();
        for _ in 0..MAX_ROUNDS {
            // A part without a clause comes before one whose clause has not been enough.
            let has_clause =
                |query: &Observation| chosen.iter().any(|(known, _)| known.path == query.path);
            open.sort_by_key(|query| {
                (
                    has_clause(query),
                    !matches!(query.role, Role::ResultObject | Role::Created),
                    query.path.depth(),
                )
            });
            let Some((query, addition)) = open
                .iter()
                .find_map(|query| Some((query.clone(), self.next_for(query)?)))
            else {
                let unfitted = open.into_iter().find(|query| !has_clause(query));
                return unfitted.map_or(Outcome::Unproved, |query| Outcome::Unfitted(query.into()));
            };
            chosen.retain(|(known, _)| known.path != query.path);
            chosen.push((query, addition));
            let additions: Vec<Addition> = chosen
                .iter()
                .map(|(_, addition)| addition.clone())
                .collect();
            tracing::debug!(
                class = self.contract.subject.class_name(),
                feature = self.contract.subject.name(),
                clauses = conjunction(&additions),
                "trying"
            );
            open = match self.judge(&additions) {
                Judgement::Complete => return Outcome::Closed(self.minimised(chosen)),
                Judgement::Open(open) => open,
                Judgement::Rejected => Vec::from_iter(chosen.pop().map(|(query, _)| query))
                    .into_iter()
                    .chain(open)
                    .collect(),
            };
        }
        Outcome::Unproved
    }

    /// The last clause was needed when it was added. An earlier one may follow from it.
    fn minimised(&mut self, mut chosen: Vec<(Observation, Addition)>) -> Vec<Addition> {
        let additions = |chosen: &[(Observation, Addition)]| {
            Vec::from_iter(chosen.iter().map(|(_, addition)| addition.clone()))
        };
        for position in (0..chosen.len() - 1).rev() {
            let dropped = chosen.remove(position);
            if !matches!(self.judge(&additions(&chosen)), Judgement::Complete) {
                chosen.insert(position, dropped);
            }
        }
        // A test for `Void` must come before what it guards.
        let place = |query: &Observation| {
            self.contract
                .outcome
                .iter()
                .position(|known| known.path == query.path)
        };
        chosen.sort_by_key(|(query, _)| (query.path.depth(), place(query).unwrap_or(usize::MAX)));
        additions(&chosen)
    }
}
