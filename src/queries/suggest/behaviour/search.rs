//! Chooses, among the clauses that fit the observed calls, the fewest that are proved to complete a contract.

use super::fitting::{Fitting, Form};
use crate::contracts::{Amendments, Contract, Observation, Path, Role};
use crate::queries::Depth;
use crate::queries::completeness::differing;
use crate::queries::prover::Prover;
use crate::queries::prover::call::Call;
use crate::queries::prover::decide::{Answer, Purpose};
use crate::queries::suggest::clauses::{Addition, conjunction};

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

/// What is left to try for one part of the outcome.
struct Untried {
    path: Path,
    additions: Vec<Addition>,
    forms: &'static [Form],
}

pub(super) struct Search<'s, 'f, 'p> {
    prover: &'s Prover<'s>,
    contract: &'s Contract<'s>,
    fitting: &'s mut Fitting<'f, 'p>,
    untried: Vec<Untried>,
    /// Whether each part keeps its value.
    stays: Vec<(Path, bool)>,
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
}

impl<'s, 'f, 'p> Search<'s, 'f, 'p> {
    pub fn new(
        prover: &'s Prover<'s>,
        contract: &'s Contract<'s>,
        fitting: &'s mut Fitting<'f, 'p>,
    ) -> Self {
        Search {
            prover,
            contract,
            fitting,
            untried: Vec::new(),
            stays: Vec::new(),
        }
    }

    /// The parts that the frame is left to keep, as the calls have shown them to stay.
    pub fn kept(self) -> Vec<Path> {
        self.stays
            .into_iter()
            .filter_map(|(path, stays)| stays.then_some(path))
            .collect()
    }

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
        if query.path.is_plain() && self.untried.iter().all(|known| known.path != query.path) {
            self.untried.push(Untried {
                path: query.path.clone(),
                additions: Vec::new(),
                forms: &Form::ALL,
            });
        }
        let untried = self
            .untried
            .iter_mut()
            .find(|known| known.path == query.path)?;
        while untried.additions.is_empty() {
            untried.additions = self
                .fitting
                .defining(query, *untried.forms.split_off_first()?);
        }
        Some(untried.additions.remove(0))
    }

    /// `open` are the parts on which the finding's witness differs.
    pub fn run(&mut self, mut open: Vec<Observation>) -> Outcome {
        let mut chosen: Vec<(Observation, Addition)> = Vec::new();
        let mut rejections = 0..self.fitting.depth.rejections();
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
                Judgement::Rejected if rejections.next().is_none() => break,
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
        for position in 0..chosen.len() {
            for part in (0..chosen[position].1.clauses.len()).rev() {
                let mut fewer = additions(&chosen);
                fewer[position].clauses.remove(part);
                if !fewer[position].clauses.is_empty()
                    && matches!(self.judge(&fewer), Judgement::Complete)
                {
                    chosen[position].1.clauses.remove(part);
                }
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
