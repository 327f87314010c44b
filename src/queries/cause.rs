//! Says why a postcondition is incomplete, and picks the witness that shows it best.

use super::completeness::{describe, differing, open_observations};
use super::prover::Prover;
use super::prover::call::Call;
use super::prover::decide::{Answer, Purpose};
use super::suggest::guard::negation;
use super::suggest::samples::Samples;
use super::{Cause, Completeness};
use crate::classes::Type;
use crate::contracts::{Contract, FeatureKind, Observation, Role, Start};
use crate::logic::{Stages, Term, Valuation};

fn has_postcondition(contract: &Contract) -> bool {
    contract
        .postconditions
        .iter()
        .any(|clause| !clause.is_standard)
}

/// Whether a clause starts with the query and an operator, as one does that is meant to set it.
fn is_left_side(contract: &Contract, query: &Observation) -> bool {
    let path = query.path.to_string();
    let mut texts = contract
        .postconditions
        .iter()
        .map(|clause| clause.place.excerpt().text);
    texts.any(|text| {
        text.strip_prefix(&path)
            .is_some_and(|rest| rest.trim_start().starts_with(['=', '|', '~']))
    })
}

/// Whether it is a flag that only chooses between clauses.
fn is_only_a_guard(contract: &Contract, query: &Observation) -> bool {
    let reads = |formula: Term| {
        formula.contains(query.term) || formula.contains(query.term.before_the_call())
    };
    let mut readers = contract
        .postconditions
        .iter()
        .filter(|clause| reads(clause.holds));
    query.ty == Type::BOOLEAN
        && readers.all(|clause| clause.guard.is_some_and(|(_, guard)| reads(guard)))
}

/// The argument that is `Current` in the witness, and the formula that says so.
fn alias<'c>(contract: &'c Contract, valuation: &mut Valuation) -> Option<(&'c Observation, Term)> {
    let current = contract.objects.first()?.1;
    let arguments = contract
        .before
        .iter()
        .filter(|it| it.role == Role::Argument && it.term.sort() == current.sort());
    let mut aliases = arguments.map(|argument| (argument, argument.term.equals(current)));
    aliases.find(|(_, is_alias)| {
        contract.subject.kind == FeatureKind::Command && valuation.satisfies(*is_alias)
    })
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
            && old.is_some_and(|old| {
                is_only_a_guard(contract, query)
                    || !written.iter().any(|clause| clause.contains(old.term))
            })
    });
    // One that an equation gives in terms of the others follows them.
    open.sort_by_cached_key(|query| {
        (
            is_left_side(contract, query),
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
        let mut aliased = None;
        if let Some((argument, is_alias)) =
            alias(contract, &mut valuation).filter(|_| has_postcondition(contract))
        {
            match self.uniqueness(
                contract,
                call.linked(&call.performed.and([!is_alias])),
                Purpose::Suggestion,
            ) {
                Answer::Witness(plainer) => valuation = plainer,
                answer => {
                    aliased = Some(Cause::Aliased {
                        argument: argument.path.to_string(),
                        is_otherwise_complete: matches!(answer, Answer::Impossible(_)),
                    })
                }
            }
        }
        let mut samples = Samples::new(call, (*valuation).clone());
        let (mut performed, mut kept) = (call.performed.clone(), Vec::new());
        for query in merely_read(call) {
            if !performed.rewrite(query.term).stages().meets(Stages::AFTER) {
                continue;
            }
            let additions: Vec<Term> = kept
                .iter()
                .copied()
                .chain([query])
                .map(Observation::is_kept)
                .collect();
            if let Some(extended) = samples
                .screen(&performed, query.is_kept())
                .filter(|_| samples.admits(self, &additions))
            {
                performed = extended;
                kept.push(query);
            }
        }
        let mut is_closed = false;
        if !kept.is_empty() && aliased.is_none() && has_postcondition(contract) {
            match self.uniqueness(contract, call.linked(&performed), Purpose::Suggestion) {
                Answer::Witness(deeper) => valuation = deeper,
                answer => is_closed = matches!(answer, Answer::Impossible(_)),
            }
        }
        let cause = match aliased {
            Some(cause) => cause,
            None if is_closed && !contract.has_no_frame => Cause::NotKept {
                queries: kept.iter().map(|query| query.path.to_string()).collect(),
            },
            None => cause_of(call, &mut valuation),
        };
        let suggestions = self.suggest_postconditions(&mut samples, &kept, &cause);
        // Where the deeper question was not decided, the pair is still one that only lacks a frame.
        let differing = differing(contract, &mut valuation);
        let unkept = Vec::from_iter(
            kept.iter()
                .filter(|query| differing.iter().any(|it| it.path == query.path))
                .map(|query| query.path.to_string()),
        );
        let cause = match cause {
            Cause::CaseOpen { .. } | Cause::ContentsOpen if !unkept.is_empty() => {
                Cause::NotKept { queries: unkept }
            }
            cause => cause,
        };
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
    if contract.has_no_frame {
        return Cause::NothingMentioned;
    }
    let open = differing(contract, valuation);
    let is_of_argument =
        |query: &&Observation| matches!(query.path.route(), Some((Start::Argument(..), _)));
    let is_set = |query: &&Observation| is_left_side(contract, query);
    if !open.is_empty()
        && open.iter().all(is_of_argument)
        && !open.iter().any(is_set)
        && contract.subject.kind == FeatureKind::Creation
    {
        return Cause::NotKept {
            queries: open.iter().map(|query| query.path.to_string()).collect(),
        };
    }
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
