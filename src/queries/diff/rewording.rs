//! Which of the queries that a contract calls are written differently in the new version.

use rustc_hash::{FxHashMap, FxHashSet};

use super::counterparts::Crossing;
use super::provenance::Tracer;
use super::untranslated::{self, untranslated};
use crate::classes::FeatureId;
use crate::contracts::{Amendments, Contract, Fact, FeatureInClass, FeatureKind, Role};
use crate::logic::{Symbol, Term, TermSet};

pub(super) fn facts<'c>(contract: &'c Contract<'c>) -> impl Iterator<Item = Fact<'c>> {
    let axioms = contract
        .axioms
        .iter()
        .map(|&holds| Fact { place: None, holds });
    (contract.facts_before.iter().chain(&contract.facts_after))
        .copied()
        .chain(axioms)
}

pub(super) fn crossing<'l>(old: &Contract<'l>, new: &Contract<'l>) -> Crossing<'l> {
    Crossing {
        from: old.subject.library(),
        to: new.subject.library(),
        user: new.subject.id.class,
    }
}

/// The symbols of the old version's queries whose texts changed, and whether each is recursive.
fn changed_texts(old: &Contract, new: &Contract) -> FxHashMap<Symbol, bool> {
    let mut known: FxHashMap<FeatureId, Option<bool>> = FxHashMap::default();
    let mut changed = |symbol: &Symbol, query: FeatureId| {
        *known.entry(query).or_insert_with(|| {
            let now = (new.derived_queries.get(symbol).copied())
                .or_else(|| crossing(old, new).feature(query))?;
            let (before, was_recursive) = Tracer::within(old).of_feature(query);
            let (after, is_recursive) = Tracer::within(new).of_feature(now);
            (before != after).then_some(was_recursive && is_recursive)
        })
    };
    let is_authors = |query: FeatureId| !old.subject.library().has_standard_version(query);
    (old.derived_queries.iter())
        .filter(|(_, query)| is_authors(**query))
        .filter_map(|(symbol, query)| Some((*symbol, changed(symbol, *query)?)))
        .collect()
}

/// The same, without the recursions whose new words say what the old did.
pub(super) fn reworded(old: &Contract, new: &Contract) -> FxHashMap<Symbol, bool> {
    let (mut changed, mut known) = (changed_texts(old, new), FxHashMap::default());
    changed.retain(|symbol, is_recursive| {
        let (was, is) = (old.derived_queries[symbol], new.derived_queries.get(symbol));
        let mut is_same = |is| {
            *known
                .entry(was)
                .or_insert_with(|| has_same_step([(old, was), (new, is)]))
        };
        !(*is_recursive && old.cut_short.contains(symbol) && is.is_some_and(|is| is_same(*is)))
    });
    changed
}

/// The recursive functions whose definitions changed. They are unfolded only so far, so equal terms prove nothing.
pub(super) fn redefined_recursions(old: &Contract, new: &Contract) -> FxHashSet<Symbol> {
    if old.cut_short.is_empty() {
        return FxHashSet::default();
    }
    let changed = reworded(old, new).into_iter();
    changed
        .filter(|(symbol, is_recursive)| *is_recursive && old.cut_short.contains(symbol))
        .map(|(symbol, _)| symbol)
        .collect()
}

/// Whether one step of a recursion, on any arguments, is the same term in both versions and calls nothing else that changed.
fn has_same_step(functions: [(&Contract, FeatureId); 2]) -> bool {
    let [old, new] = functions.map(|(user, id)| {
        let subject = FeatureInClass {
            id,
            kind: FeatureKind::Query,
            ..user.subject
        };
        Contract::of(subject, user.assumptions, Amendments::default())
    });
    let step = |contract: &Contract| {
        let arguments = contract
            .before
            .iter()
            .filter(|it| it.role == Role::Argument);
        let arguments = Vec::from_iter(arguments.map(|it| it.term).chain(contract.result));
        let stated = facts(contract).map(|fact| fact.holds);
        let clauses = contract.postconditions.iter().map(|it| it.holds);
        let parts = stated
            .chain(clauses)
            .chain(contract.result_link.iter().copied());
        let parts = parts.chain([contract.precondition()]);
        TermSet::from_iter(parts.filter(|part| arguments.iter().any(|it| part.contains(*it))))
    };
    let is_whole = |contract: &Contract| {
        let has_arguments = contract.before.iter().any(|it| it.role == Role::Argument);
        has_arguments
            && untranslated(contract)
                .iter()
                .all(|it| it.role == untranslated::ClauseRole::Invariant)
    };
    let (terms, changed) = (step(&old), changed_texts(&old, &new));
    let calls_changed = Term::symbols(terms.iter().copied())
        .iter()
        .any(|it| changed.contains_key(it) && old.derived_queries[it] != old.subject.id);
    is_whole(&old) && is_whole(&new) && terms == step(&new) && !calls_changed
}
