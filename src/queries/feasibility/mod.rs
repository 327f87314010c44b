//! Is there an allowed pre-state for which no outcome exists?

mod choices;
mod guessed_outcome;
mod listing_lemmas;
mod outcome_search;
mod suspects;

pub(super) use suspects::Suspicion;

use self::guessed_outcome::{Obligations, with_new_strings};
use self::listing_lemmas::listing_lemmas;
use self::outcome_search::{Outcome, likely_outcome};

use crate::contracts::{Observation, Part, Role};
use crate::encode::{Attempt, Effort, Script, timeouts_so_far};
use crate::logic::{Guess, Reduction, Stage, Term, Valuation};
use crate::queries::prover::call::{Call, natural_constraints};
use crate::queries::prover::conflict::obstacle;
use crate::queries::prover::dump::Expected;
use crate::queries::prover::exactness::Exactness;
use crate::queries::prover::naming::Naming;
use crate::queries::prover::pre_state::{fixed_state, pre_state};
use crate::queries::prover::relevance::Relevance;
use crate::queries::prover::{MAX_GUESSED_SIZE, Prover};
use crate::queries::{Feasibility, Proof, Undecided};
use crate::syntax::ast::Name;

/// What guesses have shown of the pre-states for which the guessed outcome will not do.
enum Guessing {
    /// There is one, though another outcome may do.
    Violated,
    /// There is no small one.
    Slight(Relevance),
    Open(Relevance),
}

impl Prover<'_> {
    pub fn feasibility(&self, call: &Call) -> Feasibility {
        self.judge_feasibility(call, self.options.proves_feasibility)
    }

    /// Unless `wants_proof`, a proof is tried only where it spares a search, and the finding is the same.
    pub fn judge_feasibility(&self, call: &Call, wants_proof: bool) -> Feasibility {
        let contract = call.contract;
        if let Some(omission) = contract.omission(Part::Assumption) {
            return Feasibility::Unknown {
                reason: format!("a clause is left out: {}", omission.reason),
            };
        }
        let (name, timeouts) = (Some("feasibility"), timeouts_so_far());
        let with_new_strings = with_new_strings(call);
        let performed = with_new_strings.as_ref().unwrap_or(&call.performed);
        let obligations = Obligations::of(call, &call.allowed, performed);
        let violation_of =
            |guess: &Obligations| guess.violated(&call.allowed, guess.certain & guess.guessed);
        let violation = violation_of(&obligations);
        let guessing = self.guess_at(&violation);
        let proof = |violation: &Reduction, guessing: &Guessing| match guessing {
            Guessing::Violated => None,
            Guessing::Slight(_) if !wants_proof => None,
            Guessing::Open(relevance)
                if !wants_proof && !relevance.is_worth_searching(violation) =>
            {
                None
            }
            Guessing::Slight(relevance) | Guessing::Open(relevance) => {
                self.proof_against(violation, relevance)
            }
        };
        let at_bounds = || {
            let mut violations = obligations
                .at_bounds(call, performed)
                .into_iter()
                .map(|guess| violation_of(&guess));
            violations.find_map(|violation| proof(&violation, &self.guess_at(&violation)))
        };
        let is_slight = matches!(guessing, Guessing::Slight(_));
        if is_slight && !wants_proof {
            return Feasibility::Unknown {
                reason: "no proof was asked for".to_owned(),
            };
        }
        let constructed = || {
            let outcome = likely_outcome(call, performed);
            outcome
                .and_then(|it| self.proof_of(it))
                .or_else(|| self.proof_by_cases(&violation, &guessing))
        };
        let proof = proof(&violation, &guessing).or_else(at_bounds);
        if let Some(proof) = proof.or_else(|| wants_proof.then(constructed)?) {
            let unmet = contract.unmet_obligation.map(str::to_owned);
            return match unmet.or_else(|| Some(self.inexact_outcome(call)?.reason())) {
                Some(reason) => Feasibility::Unknown { reason },
                None => Feasibility::Feasible { proof },
            };
        }
        self.renew_allowance();
        let suspect = match is_slight {
            true => Suspicion::None,
            false => self.suspect_state(
                call,
                &call.allowed,
                &[],
                Some(&natural_constraints(contract)),
            ),
        };
        if let Suspicion::State(mut valuation) = suspect {
            let fixed = fixed_state(call, &mut valuation);
            let attempt = fixed.and(contract.effect_apart_from_ownership());
            if self.quickly_refutes(&attempt) || self.refutes(&attempt, Effort::Patient) {
                if let Some(approximation) =
                    Exactness::broken(&Exactness::before(contract), &mut valuation)
                {
                    return Feasibility::Unknown {
                        reason: approximation.reason(),
                    };
                }
                if let Some(query) = self.doubtful_query(call, &mut valuation) {
                    let reason = format!(
                        "a pre-state without an outcome depends on `{query}`, whose contract does not say what its body computes"
                    );
                    return Feasibility::Unknown { reason };
                }
                self.record(
                    name,
                    attempt.assumed(),
                    Script::Proof(Effort::Full),
                    Expected::Unsat,
                );
                let (obstacle, blamed) = obstacle(self, contract, &fixed);
                let is_in_conflict = |query: &&Observation| {
                    query.role == Role::Kept
                        && blamed.iter().any(|formula| formula.contains(query.term))
                };
                let kept = contract
                    .outcome
                    .iter()
                    .filter(is_in_conflict)
                    .map(|query| query.path.to_string())
                    .collect();
                let mut naming = Naming::new(contract, &mut valuation)
                    .focused_on(call)
                    .also_reading(blamed);
                return Feasibility::Infeasible {
                    before: naming.plain_state(&contract.before),
                    hidden: naming.hidden_state(contract, false, &mut |term| term),
                    obstacle,
                    kept,
                    suggestions: self.suggest_precondition(call, *valuation),
                };
            }
        }
        self.record(
            name,
            violation.remaining(),
            Script::Proof(Effort::Quick),
            Expected::Unknown,
        );
        let reason = match timeouts_so_far() > timeouts {
            true => Undecided::TimedOut.reason(),
            false => "no pre-state without an outcome was found, and no proof that there is none"
                .to_owned(),
        };
        Feasibility::Unknown { reason }
    }

    /// A function with a body, to which the pre-state may have given a value that it never has.
    fn doubtful_query<'c>(&self, call: &Call<'c>, valuation: &mut Valuation) -> Option<&'c Name> {
        let (contract, mut state) = (call.contract, call.state.clone());
        let computed_in = |formula: Term| {
            Term::subterms([formula])
                .find_map(|term| contract.computed_queries.get(&term.symbol()?.original()))
        };
        let (doubtful, certain): (Vec<Term>, Vec<Term>) =
            pre_state(call, valuation, Stage::HiddenBefore)
                .into_iter()
                .partition(|equation| computed_in(*equation).is_some());
        let query = computed_in(*doubtful.first()?)?;
        // The finding stands if the call is allowed, and has no outcome, whatever those functions give.
        let for_any_value =
            Reduction::of(certain).and(contract.axioms.iter().copied().chain(contract.state()));
        let is_allowed = computed_in(state.rewrite(contract.precondition())).is_none()
            || self.refutes(
                &for_any_value.and([!contract.precondition()]),
                Effort::Patient,
            );
        (!is_allowed
            || !self.refutes(
                &for_any_value.and(contract.effect_apart_from_ownership()),
                Effort::Patient,
            ))
        .then_some(query)
    }

    fn guess_at(&self, violation: &Reduction) -> Guessing {
        let mut relevance = Relevance::default();
        let mut is_tried_out = false;
        for guess in self.scopes(MAX_GUESSED_SIZE).map(Guess::smallest) {
            if violation
                .guess_noting(guess, &[], &mut relevance.obstacles)
                .is_ok()
            {
                return Guessing::Violated;
            }
            if !relevance.obstacles.is_exhaustive {
                break;
            }
            is_tried_out = true;
        }
        match violation.is_contradictory()
            || is_tried_out && !relevance.is_worth_searching(violation)
        {
            true => Guessing::Slight(relevance),
            false => Guessing::Open(relevance),
        }
    }

    fn proof_against(&self, violation: &Reduction, relevance: &Relevance) -> Option<Proof> {
        let name = Some("feasibility");
        if violation.is_contradictory() {
            return Some(self.settled(name, || violation.assumed().to_vec()));
        }
        let relevant = relevance.closed(violation);
        let is_refuted = self.solver.refute(&relevant, Effort::Quick) == Attempt::Refuted;
        is_refuted.then(|| {
            self.record(
                name,
                &relevant,
                Script::Proof(Effort::Patient),
                Expected::Unsat,
            );
            Proof::Solver
        })
    }

    fn proof_by_cases(&self, violation: &Reduction, guessing: &Guessing) -> Option<Proof> {
        let is_likely = matches!(guessing, Guessing::Slight(it) | Guessing::Open(it) if it.obstacles.is_exhaustive);
        let is_refuted = is_likely
            && (self.refute_by_cases(violation) == Attempt::Refuted
                || self.refutes(violation, Effort::Patient));
        is_refuted.then(|| {
            self.record(
                Some("feasibility"),
                violation.remaining(),
                Script::Proof(Effort::Patient),
                Expected::Unsat,
            );
            Proof::Solver
        })
    }

    /// Proves the obligations together, or else one by one.
    fn proof_of(
        &self,
        Outcome {
            allowed,
            obligations,
        }: Outcome,
    ) -> Option<Proof> {
        let is_proved = |obligation: Term, effort| {
            let violation =
                allowed.and_focused(&[&listing_lemmas(obligation)[..], &[!obligation]].concat());
            let mut relevance = Relevance::default();
            let has_model = violation
                .guess_noting(Guess::smallest(1), &[], &mut relevance.obstacles)
                .is_ok();
            if has_model || violation.is_contradictory() {
                return !has_model;
            }
            let relevant = relevance.closed(&violation);
            let is_refuted = self.solver.refute(&relevant, effort) == Attempt::Refuted;
            if is_refuted {
                self.record(
                    Some("feasibility"),
                    &relevant,
                    Script::Proof(effort),
                    Expected::Unsat,
                );
            }
            is_refuted
        };
        let is_met = obligations.len() > 1
            && is_proved(Term::all(obligations.iter().copied()), Effort::Quick)
            || obligations.iter().all(|it| is_proved(*it, Effort::Broad));
        is_met.then_some(Proof::Solver)
    }
}
