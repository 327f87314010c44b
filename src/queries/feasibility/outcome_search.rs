//! Builds an outcome for every allowed call, one choice at a time. Each pre-state that it fails on leads to the next choice.

use super::choices::Chooser;
use super::guessed_outcome::Obligations;
use crate::logic::{Miss, Op, Reduction, Sort, Term, TermSet, Valuation};
use crate::queries::prover::MAX_GUESSED_SIZE;
use crate::queries::prover::call::{Call, is_before};

/// For one feature, in all.
const MAX_CHOICES_TRIED: usize = 16;
/// In formulas. A longer effect is mostly invariants of chains of objects.
const MAX_EFFECT: usize = 150;

pub(super) struct Outcome {
    /// An allowed call, with what is true of the constants that were chosen.
    pub allowed: Reduction,
    /// What is left to prove of it.
    pub obligations: Vec<Term>,
}

struct Search<'s> {
    call: &'s Call<'s>,
    known: Vec<Term>,
    /// What is true of every outcome before any choice. An axiom that a choice changes has to be proved.
    axioms: TermSet,
    /// The pre-states that earlier choices failed on.
    samples: Vec<Valuation>,
    tried: usize,
}

impl Search<'_> {
    fn extend(&mut self, performed: &Reduction, given: Term, made: usize) -> Option<Outcome> {
        let guess = Obligations::of(self.call, &self.call.allowed, performed);
        let (axioms, changed): (Vec<Term>, Vec<Term>) =
            guess.axioms.iter().partition(|it| self.axioms.contains(it));
        let mut definitions = performed.definitions_only();
        let unfoldings = self.call.contract.unfoldings.iter();
        let unfoldings =
            Vec::from_iter(unfoldings.map(|it| definitions.rewrite(*it).before_the_call()));
        let changed = changed.into_iter().filter(|it| !unfoldings.contains(it));
        let certain = guess.certain & Term::all(changed);
        let breaks = |sample: &mut Valuation, formula: Term| sample.satisfies(given & !formula);
        if self.samples.iter_mut().any(|it| breaks(it, certain)) {
            return None;
        }
        let mut position = self
            .samples
            .iter_mut()
            .position(|it| breaks(it, guess.guessed));
        if position.is_none() {
            let allowed = self
                .call
                .allowed
                .and_focused(&[&axioms[..], &[given]].concat())
                .and(unfoldings);
            let obligations = certain & guess.guessed;
            let violation = allowed.and_focused(&[!obligations]);
            let guessed = match violation.guess_briefly(1, &[]) {
                Err(Miss::Exhausted) => violation.guess_briefly(MAX_GUESSED_SIZE, &[]),
                guessed => guessed,
            };
            let Ok(mut sample) = guessed else {
                return Some(Outcome {
                    allowed,
                    obligations: obligations.conjuncts().to_vec(),
                });
            };
            position = sample.satisfies(certain).then_some(self.samples.len());
            self.samples.push(*sample);
        }
        let sample = &mut self.samples[position?];
        let broken = guess
            .open
            .iter()
            .filter(|it| !sample.satisfies(it.before_the_call()));
        let chooser = Chooser {
            open: &guess.open,
            known: &self.known,
            made,
        };
        let mut choices = Vec::new();
        for choice in broken.flat_map(|formula| chooser.for_formula(*formula)) {
            choices.extend((!choices.contains(&choice)).then_some(choice));
        }
        // Which object it is decides which of its queries are meant.
        choices.sort_by_key(|choice| choice.unknown().is_none_or(|it| it.sort() != Sort::Object));
        choices.into_iter().find_map(|choice| {
            self.tried += 1;
            let symbol = choice
                .unknown()
                .filter(|_| self.tried <= MAX_CHOICES_TRIED)?
                .symbol()?;
            let chosen = performed.and_choosing(symbol, choice.equation);
            let is_ignored =
                choice.equation.op() == Op::Eq && chosen.remaining().contains(&choice.equation);
            (!chosen.is_contradictory() && !is_ignored)
                .then(|| self.extend(&chosen, given & choice.given, made + 1))?
        })
    }
}

/// An outcome that no small pre-state refutes.
pub(super) fn likely_outcome(call: &Call, performed: &Reduction) -> Option<Outcome> {
    let is_call = |term: &Term| term.is_ground_application() && is_before(term);
    let observed = call
        .contract
        .before
        .iter()
        .chain(&call.contract.hidden)
        .map(|it| it.term);
    let mut search = Search {
        call,
        known: Term::subterms(observed).filter(is_call).collect(),
        axioms: Obligations::of(call, &call.allowed, performed)
            .axioms
            .into_iter()
            .collect(),
        samples: Vec::new(),
        tried: 0,
    };
    let effect = performed
        .remaining()
        .len()
        .saturating_sub(call.allowed.remaining().len());
    (effect <= MAX_EFFECT).then(|| search.extend(performed, Term::bool(true), 0))?
}
