//! The queries that two versions do not share. They are compared on the rest.

use rustc_hash::FxHashSet;

use crate::logic::{Op, Stages, Symbol, Term};

/// Symbols on which a difference may be none that a client sees, and why.
#[derive(Default)]
pub(super) struct Doubt {
    pub symbols: FxHashSet<Symbol>,
    pub reason: String,
}

impl Doubt {
    pub fn touches(&self, formula: Term) -> bool {
        !self.symbols.is_empty() && !Term::symbols([formula]).is_disjoint(&self.symbols)
    }

    fn outcomes_in(&self, formulas: &[Term]) -> Vec<Term> {
        let is_outcome =
            |symbol: Symbol| Stages::AFTER.meets(symbol.stage()) && self.symbols.contains(&symbol);
        Term::subterms(formulas.iter().copied())
            .filter(|term| term.symbol().is_some_and(is_outcome))
            .collect()
    }

    /// Equations that give these queries their values after the call: the ones that `promises` suggest, or else their old ones.
    ///
    /// Only `promises` speak of those values, so they are kept if they are kept with any choice of them.
    pub fn chosen_outcomes(&self, promises: &[Term], known: &[Term]) -> Vec<Term> {
        if !self.outcomes_in(known).is_empty() {
            return Vec::new();
        }
        let is_settled = |term: &Term| self.outcomes_in(&[*term]).is_empty();
        let mut outcomes = self.outcomes_in(promises);
        outcomes
            .retain(|outcome| outcome.is_ground() && outcome.arguments().iter().all(is_settled));
        let choice = |(position, &outcome): (usize, &Term)| {
            let cases = promises
                .iter()
                .filter_map(|promise| case_of(*promise, outcome));
            let cases = cases.filter(|(guard, value)| is_settled(guard) && is_settled(value));
            let value = cases.fold(outcome.before_the_call(), |otherwise, (guard, value)| {
                guard.select(value, otherwise)
            });
            // Two paths may lead to one object, which has one value.
            let is_alias = outcomes[..position]
                .iter()
                .filter(|earlier| earlier.symbol() == outcome.symbol())
                .map(|earlier| {
                    Term::all(
                        earlier
                            .arguments()
                            .into_iter()
                            .zip(outcome.arguments())
                            .map(|(a, b)| a.equals(b)),
                    )
                });
            Term::any(is_alias) | outcome.equals(value)
        };
        outcomes.iter().enumerate().map(choice).collect()
    }
}

/// The condition under which the promise gives the outcome a value, and that value.
fn case_of(promise: Term, outcome: Term) -> Option<(Term, Term)> {
    let options = match promise.op() {
        Op::Or => promise.arguments().to_vec(),
        _ => vec![promise],
    };
    options.iter().find_map(|option| {
        let mut equations = option
            .conjuncts()
            .into_iter()
            .filter(|part| part.op() == Op::Eq);
        let value = equations.find_map(|equation| equation.other_side(outcome))?;
        Some((
            !Term::any(options.iter().copied().filter(|other| other != option)),
            value,
        ))
    })
}
