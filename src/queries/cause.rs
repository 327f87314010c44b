//! Says why a postcondition is incomplete, and picks the witness that shows it best.

use super::call::Call;
use super::completeness::{describe, differing, open_observations};
use super::decide::{Answer, Purpose};
use super::prover::Prover;
use super::suggest::guard::negation;
use super::suggest::samples::Samples;
use super::{Cause, Completeness};
use crate::contracts::{Contract, Observation, Role};
use crate::logic::{Stages, Term, Valuation};

pub(super) fn is_kept(query: &Observation) -> Term {
    query
        .abstraction
        .equals(query.abstraction.before_the_call())
}

fn has_postcondition(contract: &Contract) -> bool {
    contract
        .postconditions
        .iter()
        .any(|clause| !clause.is_standard)
}

/// The released queries whose old value the postcondition does not use, those of other objects first.
fn merely_read<'c>(call: &Call<'c>) -> Vec<&'c Observation> {
    let contract = call.contract;
    let mut definitions = call.state.definitions_only();
    let written: Vec<Term> = contract
        .postconditions
        .iter()
        .map(|clause| definitions.rewrite(clause.holds))
        .collect();
    let mut performed = call.performed.clone();
    let mut open = open_observations(contract, &mut performed);
    open.retain(|query| {
        let old = contract.before.iter().find(|old| old.path == query.path);
        matches!(query.role, Role::Released { .. })
            && query.term.symbol().is_some()
            && old.is_some_and(|old| !written.iter().any(|clause| clause.contains(old.term)))
    });
    // One that an equation gives in terms of the others follows them.
    open.sort_by_key(|query| {
        (
            performed.rewrite(query.term).symbol().is_none(),
            query.path.depth() == 0,
        )
    });
    open
}

impl Prover<'_> {
    pub fn incompleteness(&self, call: &Call, mut valuation: Box<Valuation>) -> Completeness {
        let contract = call.contract;
        if self.options.names_verdicts_only {
            return Completeness::Incomplete {
                witness: describe(call, &mut valuation),
                cause: Cause::ContentsOpen,
                suggestions: Vec::new(),
                divergence: None,
            };
        }
        // Suggestions ask questions like the verdict's, and fail where that one took more than its allowance.
        if !self.is_overdrawn() {
            self.renew_allowance();
        }
        let mut samples = Samples::new(call, (*valuation).clone());
        let (mut performed, mut kept) = (call.performed.clone(), Vec::new());
        for query in merely_read(call) {
            if !performed.rewrite(query.term).stages().meets(Stages::AFTER) {
                continue;
            }
            let additions: Vec<Term> = kept.iter().copied().chain([query]).map(is_kept).collect();
            if let Some(extended) = samples
                .screen(&performed, is_kept(query))
                .filter(|_| samples.admits(self, &additions))
            {
                performed = extended;
                kept.push(query);
            }
        }
        let mut is_closed = false;
        if !kept.is_empty() && has_postcondition(contract) {
            match self.uniqueness(contract, call.linked(&performed), Purpose::Suggestion) {
                Answer::Witness(deeper) => valuation = deeper,
                answer => is_closed = matches!(answer, Answer::Impossible(_)),
            }
        }
        let cause = match is_closed {
            true => Cause::NotKept {
                queries: kept.iter().map(|query| query.path.to_string()).collect(),
            },
            false => cause_of(call, &mut valuation),
        };
        let suggestions = self.suggest_postconditions(&mut samples, &kept, &cause);
        Completeness::Incomplete {
            witness: describe(call, &mut valuation),
            cause,
            suggestions,
            divergence: None,
        }
    }
}

fn cause_of(call: &Call, valuation: &mut Valuation) -> Cause {
    let contract = call.contract;
    if !has_postcondition(contract) {
        return Cause::NoPostcondition;
    }
    let open = differing(contract, valuation);
    // The clauses that bear on what differs, directly or through a definition.
    let mut invariants = call
        .allowed
        .and(contract.facts_after.iter().map(|fact| fact.holds))
        .definitions_only();
    let about_it = contract.postconditions.iter().filter(|clause| {
        let read = Term::symbols([clause.holds, invariants.rewrite(clause.holds)]);
        let symbols = open.iter().filter_map(|query| query.term.symbol());
        symbols
            .into_iter()
            .any(|symbol| read.iter().any(|other| other.original() == symbol))
    });
    let about_it: Vec<_> = about_it.collect();
    let guards: Option<Vec<_>> = about_it.iter().map(|clause| clause.guard).collect();
    if let Some(guards) = guards.filter(|guards| {
        !guards.is_empty() && guards.iter().all(|(_, guard)| valuation.satisfies(!*guard))
    }) {
        let mut negations: Vec<String> = guards
            .iter()
            .map(|(place, _)| negation(contract.subject, *place).to_string())
            .collect();
        negations.dedup();
        return Cause::CaseOpen {
            guard: negations.join(" and "),
        };
    }
    let is_named = |query: &&&Observation| {
        about_it
            .iter()
            .any(|clause| clause.holds.contains(query.term))
    };
    let unspoken: Vec<String> = open
        .iter()
        .filter(|query| !is_named(query))
        .map(|query| query.path.to_string())
        .collect();
    match &contract.poorer_model {
        Some(parent) if !unspoken.is_empty() => Cause::RicherModel {
            parent: parent.clone(),
            queries: unspoken,
        },
        _ => Cause::ContentsOpen,
    }
}
