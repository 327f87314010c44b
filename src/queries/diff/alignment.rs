//! Puts two versions of a contract over the same symbols.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::unshared::Doubt;
use crate::contracts::{Contract, Path, Role};
use crate::logic::{Op, Reduction, Stage, Stages, Symbol, Term, TermMap, TermSet};
use crate::queries::prover::call::is_before;

/// The paths that a version reads.
pub(super) fn paths_of(contract: &Contract) -> Vec<Path> {
    let observations = contract
        .before
        .iter()
        .chain(&contract.outcome)
        .chain(&contract.hidden);
    let paths: BTreeSet<&Path> = observations
        .map(|observation| &observation.path)
        .filter(|path| path.is_plain())
        .collect();
    paths.into_iter().cloned().collect()
}

fn all_terms(contract: &mut Contract) -> Vec<Term> {
    let mut terms = Vec::new();
    contract.map_terms(|term| {
        terms.push(term);
        term
    });
    terms
}

pub(super) fn as_hidden(symbol: Symbol) -> Symbol {
    symbol.at_stage(if symbol.stage() == Stage::Given {
        Stage::HiddenBefore
    } else {
        Stage::HiddenAfter
    })
}

fn conjuncts_of_facts<'c>(contract: &'c Contract) -> impl Iterator<Item = Term> + 'c {
    let facts = contract.facts_before.iter().chain(&contract.facts_after);
    facts.flat_map(|fact| fact.holds.conjuncts())
}

/// The definitions that a version's invariants and queries give its hidden queries.
fn hidden_definitions(contract: &Contract, other: &Contract) -> Reduction {
    let shared: TermSet = conjuncts_of_facts(other).collect();
    // Any other fact limits the states of one version, and must not shape a definition for both.
    let defines = |fact: &Term| fact.op() == Op::Eq && fact.stages().meets(Stages::HIDDEN);
    let is_literal = |fact: &Term| fact.symbol().or((!*fact).symbol()).is_some();
    let is_context = |fact: &Term| {
        shared.contains(fact) && !is_literal(fact)
            || !fact.stages().meets(Stages::HIDDEN) && is_before(fact)
    };
    let parts = conjuncts_of_facts(contract).filter(|part| defines(part) || is_context(part));
    Reduction::default()
        .and_defining(Stages::HIDDEN, parts)
        .definitions_only()
}

/// The model queries of `source` that are neither model queries of `other` nor defined there.
fn unlinked_queries(
    source: &Contract,
    other: &Contract,
    definitions: &Reduction,
) -> Vec<(Path, Symbol)> {
    let models = |contract: &Contract| {
        let observations = contract.before.iter().chain(&contract.outcome);
        let models = observations
            .filter(|o| !matches!(o.role, Role::Argument | Role::Result | Role::ResultObject));
        models
            .filter_map(|o| Some((o.path.clone(), o.term.symbol()?)))
            .collect::<Vec<_>>()
    };
    let known = models(other);
    let is_linked = |symbol: Symbol| {
        // An exported query is the same to a client, whether or not the model lists it.
        let query = other.derived_queries.get(&as_hidden(symbol));
        query.is_some_and(|query| other.subject.library().feature(*query).is_exported)
            || known
                .iter()
                .any(|(_, known)| [symbol, symbol.before_the_call()].contains(known))
            || definitions.defines(as_hidden(symbol))
    };
    let is_reached = |symbol: Symbol| {
        symbol.stage() == Stage::Given
            || known
                .iter()
                .any(|(_, known)| known.stage() == Stage::Outcome)
    };
    models(source)
        .into_iter()
        .filter(|(_, symbol)| is_reached(*symbol) && !is_linked(*symbol))
        .collect()
}

/// The queries that only one version asks of an object, since its type is another there.
pub(super) fn retyped_queries(versions: &mut [Contract; 2]) -> Doubt {
    let [old, new] = versions.each_ref().map(|contract| {
        let observed = contract
            .before
            .iter()
            .chain(&contract.outcome)
            .chain(&contract.hidden);
        let objects = observed.filter(|it| it.ty.object().is_some());
        Vec::from_iter(objects.map(|it| {
            (
                it.term,
                it.path.clone(),
                contract.subject.library().canonical_name(&it.ty),
            )
        }))
    });
    let is_retyped = |(object, _, ty): &&(Term, Path, String)| {
        new.iter().any(|it| it.0 == *object && it.2 != *ty)
    };
    let objects = Vec::from_iter(old.iter().filter(is_retyped));
    let Some(reason) = objects.first().and_then(|(object, path, was)| {
        let (.., is) = new.iter().find(|it| it.0 == *object && it.2 != *was)?;
        Some(retyped(path, was, is))
    }) else {
        return Doubt::default();
    };
    let [old, new] = versions.each_mut().map(|contract| {
        let is_asked = |call: &Term| {
            call.arguments()
                .iter()
                .any(|it| objects.iter().any(|object| it.contains(object.0)))
        };
        let calls =
            Term::subterms(all_terms(contract)).filter(|it| it.symbol().is_some() && is_asked(it));
        FxHashSet::from_iter(calls.filter_map(Term::symbol))
    });
    Doubt {
        symbols: old
            .symmetric_difference(&new)
            .flat_map(|it| [*it, as_hidden(*it)])
            .collect(),
        reason,
    }
}

fn why_unlinked(query: &Path, versions: &[Contract; 2]) -> String {
    let Some(owner) = query.owner().filter(|_| query.own_query().is_none()) else {
        return format!("the model changed, and no invariant links `{query}` to the new one");
    };
    let types = versions.each_ref().map(|contract| {
        let mut observed = contract.before.iter().chain(&contract.outcome);
        let object = observed.find(|it| it.path == owner)?;
        Some(contract.subject.library().type_name(&object.ty))
    });
    match types {
        [Some(was), Some(is)] if was != is => retyped(&owner, &was, &is),
        _ => format!(
            "only the old version sees `{query}` as part of a model, and no invariant links it to the new one"
        ),
    }
}

fn retyped(object: &Path, was: &str, is: &str) -> String {
    format!("`{object}` was `{was}` and is now `{is}`, and nothing relates the queries of the two")
}

/// Rewrites both versions over the same symbols. Where the model has lost a query, gives those that each version has alone.
pub(super) fn align(versions: &mut [Contract; 2]) -> [Doubt; 2] {
    let mut definitions =
        [0, 1].map(|side| hidden_definitions(&versions[side], &versions[1 - side]));
    let [old, new] = &*versions;
    let has_new_queries = new
        .subject
        .model()
        .iter()
        .any(|query| !old.subject.model().contains(query));
    let unlinked = [
        unlinked_queries(old, new, &definitions[1]),
        unlinked_queries(new, old, &definitions[0]),
    ];
    let is_abstraction = has_new_queries && unlinked[1].is_empty();
    let doubts =
        unlinked.each_ref().map(
            |alone| match unlinked[0].first().filter(|_| !is_abstraction) {
                Some((lost, _)) => Doubt {
                    symbols: alone
                        .iter()
                        .flat_map(|(_, symbol)| [*symbol, symbol.at_stage(Stage::Outcome)])
                        .flat_map(|symbol| [symbol, as_hidden(symbol)])
                        .collect(),
                    reason: why_unlinked(lost, versions),
                },
                None => Doubt::default(),
            },
        );
    let symbols = versions.each_mut().map(|it| Term::symbols(all_terms(it)));
    let is_hidden_somewhere = |symbol: Symbol| {
        symbols
            .iter()
            .any(|symbols| symbols.contains(&as_hidden(symbol)))
    };
    let demoted: FxHashMap<Symbol, Symbol> = (symbols.iter().flatten())
        .filter(|symbol| !Stages::HIDDEN.meets(symbol.stage()) && is_hidden_somewhere(**symbol))
        .map(|symbol| (*symbol, as_hidden(*symbol)))
        .collect();
    let mut done = TermMap::default();
    let mut demote = |term: Term| {
        term.renamed(
            Stages::ALL,
            &|symbol| demoted.get(&symbol).copied().unwrap_or(symbol),
            &mut done,
        )
    };
    for (side, contract) in versions.iter_mut().enumerate() {
        contract.map_terms(|term| {
            let own = demote(definitions[side].rewrite(term));
            demote(definitions[1 - side].rewrite(own))
        });
    }
    doubts
}
