//! Looks for an allowed pre-state that seems to have no outcome.

use super::guessed_outcome::Obligations;
use crate::logic::{Miss, Reduction, Sort, Stages, Term, Valuation};
use crate::queries::prover::Prover;
use crate::queries::prover::call::Call;
use crate::queries::prover::decide::{Answer, Purpose, Question};
use crate::queries::prover::exactness::Exactness;
use crate::queries::prover::pre_state::fixed_state;

/// How many pre-states are tried for an outcome, where only numbers are open.
const MAX_SUSPECTS: usize = 4;

pub enum Suspicion {
    /// An allowed pre-state for which no outcome was found.
    State(Box<Valuation>),
    None,
    /// The search was cut short.
    Unsearched,
}

impl Prover<'_> {
    /// Looks among the pre-states of `allowed` for one where no outcome satisfies the contract and `added`.
    pub fn suspect_state(
        &self,
        call: &Call,
        allowed: &Reduction,
        added: &[Term],
        soft_constraints: Option<&[Term]>,
    ) -> Suspicion {
        let effect: Vec<Term> = call
            .contract
            .effect()
            .chain(added.iter().copied())
            .collect();
        let is_plain = added.is_empty() && std::ptr::eq(allowed, &call.allowed);
        let amended =
            (!is_plain).then(|| allowed.and_defining(Stages::AFTER, effect.iter().copied()));
        let obligations =
            Obligations::of(call, allowed, amended.as_ref().unwrap_or(&call.performed));
        let coverage = [
            call.coverage_before(),
            call.contract.presumed_attached.clone(),
        ]
        .concat();
        let problem = obligations.violated(allowed, obligations.certain);
        let question = Question {
            purpose: Purpose::WitnessOnly,
            problem: &problem,
            witness_conditions: Ok(&coverage),
            exactness: &Exactness::before(call.contract),
            soft_constraints,
        };
        match self.decide(question) {
            Answer::Witness(valuation) => return Suspicion::State(valuation),
            Answer::Undecided(_) if self.is_overdrawn() => return Suspicion::Unsearched,
            _ => {}
        }
        // Where the guess fails, another outcome may do. The smallest states are the likeliest to have none.
        let mut problem = obligations
            .violated(allowed, obligations.guessed)
            .and(coverage);
        let has_outcome = |valuation: &mut Valuation| {
            let attempt = fixed_state(call, valuation).and(effect.iter().copied());
            self.find(&attempt, 3).is_some()
        };
        for size in 0..=self.options.scope.min(1) {
            let guess = problem.guess_briefly(size, &[]);
            if matches!(guess, Err(Miss::Unfinished)) {
                break;
            }
            let guess = guess.ok().map(|any| {
                let natural = soft_constraints.and_then(|it| problem.guess_briefly(size, it).ok());
                natural.unwrap_or(any)
            });
            if let Some(mut valuation) = guess
                && !has_outcome(&mut valuation)
            {
                return Suspicion::State(valuation);
            }
        }
        // Among numbers the smallest is often special: zero has a half, and one has none.
        for _ in
            (0..MAX_SUSPECTS).filter(|_| soft_constraints.is_some() && obligations.is_arithmetic())
        {
            let Some(mut valuation) = self.find(&problem, 1) else {
                break;
            };
            if !has_outcome(&mut valuation) {
                return Suspicion::State(valuation);
            }
            let read = Term::subterms([obligations.guessed])
                .filter(|term| term.is_ground_application() && term.sort() == Sort::Int);
            let read: Vec<Term> = read
                .filter(|term| effect.iter().any(|formula| formula.contains(*term)))
                .collect();
            let as_tried = read.into_iter().filter_map(|term| {
                Some(term.equals(Term::constant(&valuation.value(term).ok()?, Sort::Int)))
            });
            problem = problem.and([!Term::all(as_tried)]);
        }
        Suspicion::None
    }
}
