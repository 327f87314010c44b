//! Keeps the versions apart: a query whose meaning changed gets a symbol of its own in the old one.
//!
//! If both versions' facts about one symbol were assumed, the states in which they differ would vanish. A
//! symbol stays shared where the new facts imply the old, since the new value is then a possible old one.

use rustc_hash::FxHashSet;

use super::provenance::{Provenance, Tracer, provenance};
use super::rewording::{crossing, facts, redefined_recursions, reworded};
use super::unshared::Doubt;
use crate::classes::FeatureId;
use crate::contracts::{Clause, Contract, Fact};
use crate::logic::{Op, Reduction, Stages, Symbol, Term, TermMap, TermSet};
use crate::queries::prover::Prover;
use crate::queries::prover::decide::{Answer, Purpose, Question};
use crate::queries::prover::relevance::term_count;

/// In distinct terms. A contract may have many promises to keep, and a search of more takes seconds for each.
const MAX_TERMS_OF_FULL_EFFORT: usize = 1_500;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Compared {
    Features,
    /// What an invariant says of exported queries is then the very thing to compare.
    Invariants,
}

/// Whether the fact comes from an invariant clause, and then whether the new version has the same clause.
fn is_kept_invariant(old: &Contract, new: &Contract, fact: Fact) -> Option<bool> {
    let place = fact.place?;
    let origin @ Provenance::Invariant(class, _) = provenance(old.subject.program, place) else {
        return None;
    };
    let (program, phrase) = (new.subject.program, place.normalised());
    let mut clauses = crossing(old, new)
        .class(class)
        .into_iter()
        .flat_map(|class| program.library.invariant(class));
    Some(clauses.any(|(_, text, clause)| {
        let now = text.clause_place(clause);
        now.normalised() == phrase
            && Tracer::new(program).of_place(new.subject, now, provenance(program, now))
                == Tracer::new(old.subject.program).of_place(old.subject, place, origin)
    }))
}

/// Forgets what a query's call of itself promises by a clause that says nothing of the result, and that only one version has.
/// That clause would else prove itself.
pub(super) fn drop_circular_facts(versions: &mut [Contract; 2]) {
    for side in 0..2 {
        let (own, other) = (&versions[side], &versions[1 - side]);
        let is_circular = |clause: &&Clause| {
            own.result
                .is_some_and(|result| !clause.holds.contains(result))
                && other
                    .postconditions
                    .iter()
                    .all(|it| it.holds != clause.holds)
        };
        let places = Vec::from_iter(
            own.postconditions
                .iter()
                .filter(is_circular)
                .map(|it| it.place),
        );
        let own = &mut versions[side];
        for facts in [&mut own.facts_before, &mut own.facts_after] {
            facts.retain(|fact| {
                fact.place
                    .is_none_or(|place| places.iter().all(|it| !it.is_same(place)))
            });
        }
    }
}

impl Prover<'_> {
    /// Gives the symbols that were set apart. If one was so only because a proof failed, a witness that rests on those set apart may be spurious.
    pub(super) fn separate(
        &self,
        [old, new]: &mut [Contract; 2],
        compared: Compared,
    ) -> (FxHashSet<Symbol>, Doubt) {
        let (library, queries) = (old.subject.library(), old.derived_queries.clone());
        let is_secret = |symbol: &Symbol| !library.feature(queries[symbol]).is_exported;
        let derived = |fact: Term| {
            let mut symbols = Vec::from_iter(Term::symbols([fact]));
            symbols.retain(|symbol| queries.contains_key(symbol));
            symbols
        };
        let (reworded, mut apart) = (reworded(old, new), redefined_recursions(old, new));
        let stated: TermSet = facts(new).map(|fact| fact.holds).collect();
        let (mut known, mut is_certain) = (None, true);
        for fact in facts(old).filter(|fact| !stated.contains(&fact.holds)) {
            let mut suspects = derived(fact.holds);
            if suspects.is_empty() {
                continue;
            }
            match is_kept_invariant(old, new, fact) {
                Some(true) => suspects.clear(),
                Some(false) if suspects.iter().any(is_secret) => suspects.retain(is_secret),
                Some(false) => {
                    let defines = Term::subterms([fact.holds]).any(|part| part.op() == Op::Eq);
                    suspects.retain(|_| defines && compared == Compared::Features);
                }
                None => suspects.retain(|symbol| reworded.contains_key(symbol)),
            }
            // What the new version never reads cannot clash with it.
            suspects.retain(|symbol| new.derived_queries.contains_key(symbol));
            if suspects.iter().all(|symbol| apart.contains(symbol)) {
                continue;
            }
            let known = known.get_or_insert_with(|| {
                let is_assumed =
                    |fact: &Term| compared == Compared::Features && derived(*fact).is_empty();
                let states = old.state().filter(is_assumed);
                Reduction::of(facts(new).map(|fact| fact.holds).chain(states))
            });
            let broken = known.and_focused(&[!fact.holds]);

            // One doubt spoils the witnesses, so the other promises get a short proof only.
            if !is_certain {
                if !self.quickly_refutes(&broken) {
                    apart.extend(suspects);
                }
                continue;
            }
            self.renew_allowance();
            let answer = self.decide(Question {
                purpose: match term_count(broken.remaining()) <= MAX_TERMS_OF_FULL_EFFORT {
                    true => Purpose::Verdict("promise-lost"),
                    false => Purpose::Suggestion,
                },
                problem: &broken,
                witness_conditions: Ok(&[]),
                exactness: &[],
                soft_constraints: None,
            });
            if !matches!(answer, Answer::Impossible(_)) {
                is_certain = matches!(answer, Answer::Witness(_));
                apart.extend(suspects);
            }
        }
        // A query is one thing before and after the call, and a secret that is tied to another goes with it.
        let ties: Vec<Vec<Symbol>> = facts(old).map(|fact| derived(fact.holds)).collect();
        loop {
            let count = apart.len();
            let features: FxHashSet<FeatureId> =
                apart.iter().map(|symbol| queries[symbol]).collect();
            apart.extend(
                queries
                    .iter()
                    .filter(|(_, it)| features.contains(it))
                    .map(|(symbol, _)| *symbol),
            );
            for tied in &ties {
                if tied.iter().any(|symbol| apart.contains(symbol)) {
                    apart.extend(
                        tied.iter()
                            .filter(|it| is_secret(it) || reworded.contains_key(it)),
                    );
                }
            }
            if apart.len() == count {
                break;
            }
        }
        if !apart.is_empty() {
            let own = |symbol: Symbol| match apart.contains(&symbol) {
                true => symbol.of_old_version(),
                false => symbol,
            };
            let mut done = TermMap::default();
            old.map_terms(|term| term.renamed(Stages::ALL, &own, &mut done));
            old.derived_queries = queries
                .iter()
                .map(|(symbol, query)| (own(*symbol), *query))
                .collect();
        }
        let doubted = apart.iter().copied().filter(|_| !is_certain);
        let doubt = Doubt {
            symbols: doubted.flat_map(|symbol| [symbol, symbol.of_old_version()]).collect(),
            reason: "a query that it calls changed, and no proof shows that the new one keeps the old promises".to_owned(),
        };
        (apart, doubt)
    }
}
