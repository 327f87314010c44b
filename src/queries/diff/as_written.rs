//! The promises that still hold as they are written, whatever their queries have come to mean.
//!
//! An edit of one invariant or query reaches every contract that rests on it, and may defeat the solver in each. If all
//! the old clauses of all features still hold of the new queries, no client breaks. So both versions are lowered once
//! more, with each query that is compared on its own left as a bare symbol. A clause that is then the same needs no proof.

use rustc_hash::FxHashSet;

use super::alignment::as_hidden;
use super::lowered::Lowered;
use super::provenance::{Provenance, defining_body, provenance};
use super::rewording::{crossing, facts, reworded};
use super::untranslated::{Untranslated, obstacle, untranslated};
use crate::classes::{ClassId, FeatureId, Place};
use crate::contracts::{Clause, Contract, Role, specification_body};
use crate::logic::{Stages, Symbol, Term, TermMap, TermSet};
use crate::queries::Assertion;
use crate::typed::Program;

/// What this run compares, as the old and the new version know it.
#[derive(Default)]
pub(super) struct Reviewed {
    pub features: [FxHashSet<FeatureId>; 2],
    pub invariants: [FxHashSet<ClassId>; 2],
    /// The old features that clients can no longer call. That is reported, and their promises go with them.
    pub withdrawn: FxHashSet<FeatureId>,
}

impl Reviewed {
    /// Whether any change in what the query promises is reported. A body outside the specification is compared only in callers.
    pub fn answers_for(&self, side: usize, program: &Program, query: FeatureId) -> bool {
        let is_compared = self.features[side].contains(&query)
            || program.library.is_in_model(query) && self.invariants[side].contains(&query.class);
        is_compared
            && (specification_body(program, query).is_some()
                || defining_body(program, query).is_none())
    }
}

pub(super) struct AsWritten<'w> {
    contracts: [Contract<'w>; 2],
    omitted: [Vec<Untranslated<'w>>; 2],
    reviewed: &'w Reviewed,
    /// The symbols, other than reviewed queries, of which the versions know different things.
    unsettled: FxHashSet<Symbol>,
}

fn parts(clauses: &[Clause]) -> TermSet {
    clauses.iter().flat_map(|it| it.holds.conjuncts()).collect()
}

/// A query may be in one version's model alone.
fn unstaged(symbol: Symbol) -> Symbol {
    if Stages::HIDDEN.meets(symbol.stage()) {
        symbol
    } else {
        as_hidden(symbol)
    }
}

/// The symbols of the facts that only one version has.
fn differently_known(contracts: &[Contract; 2]) -> FxHashSet<Symbol> {
    let [old, new] = contracts
        .each_ref()
        .map(|it| TermSet::from_iter(facts(it).map(|fact| fact.holds)));
    Term::symbols(old.symmetric_difference(&new).copied())
}

/// The symbols that another comparison answers for. The frame is proved, and signatures are compared.
fn settled(contracts: &[Contract; 2], reviewed: &Reviewed) -> FxHashSet<Symbol> {
    let mut symbols = FxHashSet::default();
    for (side, contract) in contracts.iter().enumerate() {
        let visible = contract
            .before
            .iter()
            .chain(&contract.outcome)
            .filter(|it| it.role != Role::Hidden);
        let visible = visible
            .map(|it| it.term)
            .chain(contract.objects.first().map(|it| it.1));
        symbols.extend(visible.filter_map(Term::symbol));
        let queries = contract.derived_queries.iter();
        let queries = queries
            .filter(|(_, query)| reviewed.answers_for(side, contract.subject.program, **query));
        symbols.extend(queries.map(|(symbol, _)| unstaged(*symbol)));
    }
    symbols
}

fn unsettled(
    bare: &[Contract; 2],
    whole: &[Contract; 2],
    reviewed: &Reviewed,
) -> FxHashSet<Symbol> {
    let settled = settled(bare, reviewed);
    // An invariant may define a secret. A query that is compared has its own definition.
    let mut symbols = differently_known(whole);
    symbols.retain(|symbol| {
        whole
            .iter()
            .zip(&reviewed.features)
            .any(|(contract, compared)| {
                let query = contract.derived_queries.get(symbol);
                query.is_some_and(|query| !compared.contains(query))
            })
    });
    symbols.extend(reworded(&bare[0], &bare[1]).into_keys());
    let symbols = symbols
        .into_iter()
        .map(unstaged)
        .chain(differently_known(bare));
    let mut symbols = FxHashSet::from_iter(symbols.filter(|it| !settled.contains(it)));
    let mut ties = Vec::from_iter(facts(&bare[0]).map(|fact| Term::symbols([fact.holds])));
    while let Some(position) = ties.iter().position(|tied| !tied.is_disjoint(&symbols)) {
        symbols.extend(ties.swap_remove(position).difference(&settled));
    }
    symbols
}

impl<'w> AsWritten<'w> {
    pub fn new(
        lowered: &'w Lowered,
        reviewed: &'w Reviewed,
        is_bare: [&'w dyn Fn(FeatureId) -> bool; 2],
    ) -> Self {
        let (mut contracts, mut done) = (lowered.with_bare_queries(is_bare), TermMap::default());
        for contract in &mut contracts {
            contract.map_terms(|term| term.renamed(Stages::ALL, &unstaged, &mut done));
        }
        AsWritten {
            omitted: contracts.each_ref().map(untranslated),
            unsettled: unsettled(&contracts, &lowered.contracts, reviewed),
            contracts,
            reviewed,
        }
    }

    fn is_among(&self, formula: Term, others: &TermSet) -> bool {
        formula.conjuncts().iter().all(|part| others.contains(part))
            && Term::symbols([formula]).is_disjoint(&self.unsettled)
    }

    /// Why a clause without a translation may do harm, even so.
    pub fn obstacle(&self, assertion: Assertion) -> Option<String> {
        let harmful = usize::from(assertion == Assertion::Postcondition);
        obstacle(&self.contracts, &self.omitted, harmful, assertion)
    }

    /// Whether each old way to meet the precondition is still one.
    pub fn keeps_precondition(&self) -> bool {
        let [old, new] = &self.contracts;
        let is_enough = |met: TermSet| {
            let mut alternatives = new.preconditions.iter();
            alternatives.any(|asked| asked.iter().all(|clause| self.is_among(clause.holds, &met)))
        };
        old.preconditions
            .iter()
            .map(|clauses| parts(clauses))
            .all(is_enough)
    }

    /// The old postcondition clauses, or the new precondition clauses, that the other version does not have.
    pub fn changed(&self, assertion: Assertion) -> Vec<Place<'w>> {
        let [old, new] = &self.contracts;
        let (own, others) = match (assertion, &old.preconditions[..], &new.preconditions[..]) {
            (Assertion::Postcondition, ..) => {
                (old.postconditions.clone(), parts(&new.postconditions))
            }
            (_, [met], [asked]) => (asked.clone(), parts(met)),
            _ => (new.preconditions.concat(), TermSet::default()),
        };
        let changed = own
            .iter()
            .filter(|clause| !self.is_among(clause.holds, &others));
        changed.map(|clause| clause.place).collect()
    }

    /// Whether the old text belongs to an invariant or a query that has a comparison of its own, or to one that no client can call.
    pub fn is_delegated(&self, place: Place) -> bool {
        let old = self.contracts[0].subject;
        match provenance(old.program, place) {
            Provenance::Invariant(class, _) => self.reviewed.invariants[0].contains(&class),
            Provenance::Postcondition(declaration, _) => {
                let name = &old.library().syntax(declaration).name.ident.name;
                let query = old.library().named(declaration.class, name);
                query.is_some_and(|query| {
                    let is_gone = crossing(&self.contracts[0], &self.contracts[1])
                        .feature(query)
                        .is_none();
                    self.reviewed.withdrawn.contains(&query)
                        || is_gone && !old.library().feature(query).is_exported
                        || self.reviewed.answers_for(0, old.program, query)
                })
            }
            _ => false,
        }
    }

    /// Whether a query's value is given as it was before, apart from what a reviewed invariant says of it.
    pub fn keeps_definition(&self) -> bool {
        let [old, new] = &self.contracts;
        let mut stated = parts(&new.postconditions);
        stated.extend(new.result_link.iter().flat_map(|it| it.conjuncts()));
        self.reviewed.invariants[0].contains(&old.subject.id.class)
            && old
                .result_link
                .iter()
                .all(|link| self.is_among(*link, &stated))
    }
}
