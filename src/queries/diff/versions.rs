//! What each of two aligned versions of a contract promises, and what both may assume.

use rustc_hash::FxHashSet;

use super::as_written::AsWritten;
use super::projection::projection;
use super::provenance::{Provenance, provenance};
use super::unshared::Doubt;
use super::untranslated::Untranslated;

use crate::contracts::{Contract, Fact, FeatureKind, Observation, Role};
use crate::logic::{Op, Sort, Stage, Stages, Symbol, Term, TermMap, TermSet, Valuation};
use crate::queries::prover::call::is_before;
use crate::queries::prover::naming::Naming;
use crate::queries::{Assertion, Behaviour};

/// An invariant of the representation is assumed in both versions. It promises a client nothing.
fn is_of_representation(fact: &&Fact, visible: &FxHashSet<Symbol>) -> bool {
    let is_hidden =
        |symbol: &Symbol| Stages::HIDDEN.meets(symbol.stage()) && !visible.contains(symbol);
    fact.holds.stages().meets(Stages::HIDDEN) && Term::symbols([fact.holds]).iter().any(is_hidden)
}

pub(super) struct Versions<'v> {
    pub contracts: &'v [Contract<'v>; 2],
    /// The symbols of either version's model.
    pub visible: FxHashSet<Symbol>,
    pub omitted: [Vec<Untranslated<'v>>; 2],
    /// The model queries that each version has alone.
    pub unlinked: [Doubt; 2],
    /// The queries whose texts changed.
    pub reworded: FxHashSet<Symbol>,
    /// The queries that may have been set apart for nothing.
    pub separated: Doubt,
    /// All that were set apart, by their symbols in the new version.
    pub apart: FxHashSet<Symbol>,
    /// The queries that only the old version has.
    pub gone: FxHashSet<Symbol>,
    /// Each version's symbols for the queries that the other has replaced by their definitions.
    pub defined_in_other: [FxHashSet<Symbol>; 2],
    /// The queries of objects whose types changed.
    pub retyped: Doubt,
}

/// Whether it only says that a reference is attached, perhaps where others are or have some type.
fn is_about_attachment(formula: Term) -> bool {
    let options = match formula.op() {
        Op::Or => formula.arguments().to_vec(),
        _ => vec![formula],
    };
    let is_void = |test: Term| test.other_side(Term::void()).is_some();
    let is_constant = |test: Term| test.symbol().is_some_and(|it| it.stage() == Stage::Given);
    let is_guard = |test: Term| is_void(test) || is_constant(test);
    options.iter().any(|it| is_void(!*it))
        && options.iter().all(|it| is_guard(*it) || is_guard(!*it))
}

impl Versions<'_> {
    pub fn is_hidden(&self, symbol: Symbol) -> bool {
        Stages::HIDDEN.meets(symbol.stage()) && !self.visible.contains(&symbol)
    }

    /// The parts of a version's promises that need no proof: that a query leaves the state as it was, which every query
    /// does, and that a type is attached, which the comparison of signatures answers for.
    pub fn taken_for_granted(&self, side: usize) -> TermSet {
        let contract = &self.contracts[side];
        let is_query = self
            .contracts
            .iter()
            .all(|it| it.subject.kind == FeatureKind::Query);
        let mut parts = TermSet::default();
        for fact in &contract.facts_after {
            parts.extend(fact.holds.conjuncts().into_iter().filter(|part| {
                is_query && contract.result.is_some_and(|result| !part.contains(result))
                    || fact.place.is_none() && is_about_attachment(*part)
            }));
        }
        for written in contract
            .postconditions
            .iter()
            .flat_map(|it| it.holds.conjuncts())
        {
            parts.remove(&written);
        }
        parts
    }

    fn representation(&self, side: usize) -> impl Iterator<Item = &Fact<'_>> {
        let facts = self.contracts[side].facts_after.iter();
        facts.filter(|fact| is_of_representation(fact, &self.visible))
    }

    /// What only this version's types say of a secret in its model, where its postcondition reads that secret.
    fn lone_bounds(&self, side: usize) -> Vec<Fact<'_>> {
        let (own, other) = (&self.contracts[side], &self.contracts[1 - side]);
        let (library, class) = (own.subject.library(), own.subject.id.class);
        let read = Term::symbols(
            own.postconditions
                .iter()
                .map(|it| it.holds)
                .chain(own.result_link.clone()),
        );
        let is_secret = |query: &&Observation| {
            let named = query
                .path
                .own_query()
                .and_then(|name| library.named(class, name));
            named.is_some_and(|it| !library.feature(it).is_exported)
                && query.term.symbol().is_some_and(|it| read.contains(&it))
                && other.before.iter().any(|it| it.term == query.term)
        };
        let secrets = TermSet::from_iter(own.before.iter().filter(is_secret).map(|it| it.term));
        let is_bound = |fact: &&Fact| {
            let mut unknowns = Term::subterms([fact.holds])
                .filter(|it| !it.arguments().is_empty() && it.symbol().is_some())
                .peekable();
            fact.place.is_none()
                && unknowns.peek().is_some()
                && unknowns.all(|it| secrets.contains(&it))
                && other.state().all(|it| it != fact.holds)
        };
        own.facts_before.iter().filter(is_bound).copied().collect()
    }

    /// What only this version says of the representation, in its invariant or of a changed query that the invariant calls.
    /// The other's outcomes need not keep it.
    pub fn lone_invariants(&self, side: usize) -> Vec<Fact<'_>> {
        let program = self.contracts[side].subject.program;
        let is_invariant = |fact: &&Fact| {
            fact.place
                .is_some_and(|it| matches!(provenance(program, it), Provenance::Invariant(..)))
        };
        let mut constrained = Term::symbols(
            self.representation(side)
                .filter(is_invariant)
                .map(|fact| fact.holds),
        );
        // One that was set apart is defined by its own version's promises, which bind the other in nothing.
        let others = Term::symbols(self.representation(1 - side).map(|fact| fact.holds));
        constrained.retain(|symbol| {
            self.reworded.contains(symbol) && others.contains(symbol) && symbol.sort() == Sort::Bool
        });
        let is_lone = |fact: &&Fact| {
            self.contracts[1 - side]
                .facts_after
                .iter()
                .all(|other| other.holds != fact.holds)
                && (is_invariant(fact)
                    || fact.place.is_some()
                        && !Term::symbols([fact.holds]).is_disjoint(&constrained))
        };
        self.representation(side).filter(is_lone).copied().collect()
    }

    /// What those invariants imply of the model.
    fn implied(&self, side: usize) -> Option<Fact<'_>> {
        self.lone_invariants(side).first().map(|fact| Fact {
            holds: projection(self.representation(side).map(|fact| fact.holds)),
            ..*fact
        })
    }

    pub fn promises(&self, side: usize, assertion: Assertion) -> Vec<Fact<'_>> {
        let contract = &self.contracts[side];
        match assertion {
            Assertion::Precondition => contract
                .preconditions
                .iter()
                .flatten()
                .map(|c| Fact {
                    place: Some(c.place),
                    holds: c.holds,
                })
                .collect(),
            Assertion::Postcondition => {
                let clauses = contract.postconditions.iter().map(|c| Fact {
                    place: Some(c.place),
                    holds: c.holds,
                });
                let facts = contract
                    .facts_after
                    .iter()
                    .filter(|fact| !is_of_representation(fact, &self.visible));
                let link = contract.result_link.iter().map(|holds| Fact {
                    place: None,
                    holds: *holds,
                });
                let link = link.filter(|fact| !is_of_representation(&fact, &self.visible));
                clauses
                    .chain(facts.copied())
                    .chain(link)
                    .chain(self.implied(side))
                    .chain(self.lone_bounds(side))
                    .collect()
            }
        }
    }

    pub fn formula(&self, side: usize, assertion: Assertion) -> Term {
        match assertion {
            Assertion::Precondition => self.contracts[side].precondition(),
            Assertion::Postcondition => {
                Term::all(self.promises(side, assertion).iter().map(|fact| fact.holds))
            }
        }
    }

    /// The parts of the new precondition, or of the old postcondition, that need no proof in this comparison.
    pub fn delegated(&self, assertion: Assertion, written: &AsWritten) -> TermSet {
        let [old, new] = self.contracts;
        let clauses = match assertion {
            Assertion::Precondition => new.preconditions.concat(),
            Assertion::Postcondition => old.postconditions.clone(),
        };
        let edited = written.changed(assertion);
        let (changed, kept): (Vec<_>, Vec<_>) = clauses
            .iter()
            .partition(|it| edited.iter().any(|place| place.is_same(it.place)));
        let mut parts = Vec::from_iter(kept.iter().map(|clause| clause.holds));
        if assertion == Assertion::Postcondition {
            let is_delegated = |fact: &&Fact| fact.place.is_some_and(|it| written.is_delegated(it));
            parts.extend(
                old.facts_after
                    .iter()
                    .filter(is_delegated)
                    .map(|fact| fact.holds),
            );
            parts.extend(
                self.implied(0)
                    .filter(|fact| is_delegated(&fact))
                    .map(|fact| fact.holds),
            );
            parts.extend(
                old.result_link
                    .iter()
                    .filter(|_| written.keeps_definition()),
            );
        }
        // A query's own clause comes back among the facts, and must not excuse itself.
        let own = TermSet::from_iter(changed.iter().flat_map(|it| it.holds.conjuncts()));
        let parts = parts.into_iter().flat_map(Term::conjuncts);
        parts.filter(|part| !own.contains(part)).collect()
    }

    /// Why what is delegated is not enough, if a clause without a translation is in the way.
    pub fn obstacle_as_written(&self, assertion: Assertion, written: &AsWritten) -> Option<String> {
        let edited = written.changed(assertion);
        let owner = usize::from(assertion == Assertion::Precondition);
        let mut unproved = self.omitted[owner].iter();
        let unproved =
            unproved.find(|clause| edited.iter().any(|place| place.is_same(clause.place)));
        written
            .obstacle(assertion)
            .or(unproved.map(|clause| clause.reason.clone()))
    }

    /// Whether the version's frame keeps all that the promise speaks of, even for objects that it does not reach.
    pub fn is_kept_by_frame(&self, side: usize, promise: Term) -> bool {
        let unreleased = &self.contracts[side].unreleased;
        let earlier = |symbol: Symbol| {
            if unreleased.contains(&symbol) {
                symbol.before_the_call()
            } else {
                symbol
            }
        };
        promise
            .renamed(Stages::AFTER, &earlier, &mut TermMap::default())
            .is_true()
    }

    /// The promise, where a string that the frame keeps need only keep its content.
    pub fn by_content(&self, side: usize, promise: Term) -> Term {
        let contract = &self.contracts[side];
        let is_string =
            |query: &&Observation| query.role == Role::Kept && query.ty.string().is_some();
        let same_object = |query: &Observation| query.term.equals(query.term.before_the_call());
        let mut weaker = TermMap::from_iter(
            contract
                .outcome
                .iter()
                .filter(is_string)
                .map(|it| (same_object(it), it.is_kept())),
        );
        weaker.retain(|equation, _| equation.op() == Op::Eq);
        let is_written = contract
            .postconditions
            .iter()
            .any(|it| it.holds.conjuncts().contains(&promise));
        let is_frame = !is_written && promise.before_the_call().is_true();
        if is_frame && !weaker.is_empty() {
            promise.replaced(&mut weaker)
        } else {
            promise
        }
    }

    /// Names the first clause that has one of these parts.
    pub fn in_doubt(&self, side: usize, assertion: Assertion, parts: &[Term]) -> Option<String> {
        let is_doubted = |fact: &Fact| fact.holds.conjuncts().iter().any(|it| parts.contains(it));
        let mut doubted = self
            .promises(side, assertion)
            .into_iter()
            .filter(is_doubted);
        let Some(place) = doubted
            .next()?
            .place
            .or_else(|| doubted.find_map(|it| it.place))
        else {
            return Some(self.unwritten_in_doubt(side, parts));
        };
        let name = place.excerpt().tag.unwrap_or_else(|| place.phrase());
        Some(format!("`{name}` ({})", place.location()))
    }

    /// Names what the frame keeps, or a type bounds, in these parts.
    fn unwritten_in_doubt(&self, side: usize, parts: &[Term]) -> String {
        let mut outcome = self.contracts[side].outcome.iter().rev();
        match outcome.find(|query| parts.iter().any(|part| part.contains(query.term))) {
            Some(query) => format!("what the frame or its type says of `{}`", query.path),
            None => "the frame".to_owned(),
        }
    }

    pub fn background(&self, assertion: Assertion) -> Vec<Term> {
        let of_version = |side: usize| {
            let contract = &self.contracts[side];
            let mut terms: Vec<Term> = contract
                .state()
                .chain(contract.axioms.iter().copied())
                .collect();
            match assertion {
                Assertion::Precondition => terms.retain(is_before),
                Assertion::Postcondition => {
                    let (lone, bounds) = (self.lone_invariants(side), self.lone_bounds(side));
                    terms.retain(|term| bounds.iter().all(|it| it.holds != *term));
                    let hidden = self
                        .representation(side)
                        .filter(|fact| lone.iter().all(|it| it.holds != fact.holds));
                    terms.extend(
                        hidden
                            .map(|fact| fact.holds)
                            .chain([contract.precondition()]),
                    );
                }
            }
            terms
        };
        (0..2).flat_map(of_version).collect()
    }

    pub fn behaviour(
        &self,
        allowed_by: usize,
        assertion: Assertion,
        doubted: &[Term],
        valuation: &mut Valuation,
    ) -> Behaviour {
        let promises = self.promises(1 - allowed_by, assertion);
        let broken = Vec::from_iter(
            promises
                .iter()
                .filter(|fact| !valuation.satisfies(fact.holds)),
        );
        let is_doubted = |fact: &&Fact| {
            fact.holds
                .conjuncts()
                .iter()
                .any(|part| doubted.contains(part))
        };
        let broken = broken
            .iter()
            .copied()
            .find(is_doubted)
            .or(broken.first().copied());
        let [old, new] = self.contracts;
        let mut naming = Naming::new(new, valuation);
        let is_model = |observation: &&Observation| {
            observation.role != Role::Argument && observation.path.depth() == 0
        };
        let before =
            naming.plain_state(new.before.iter().chain(old.before.iter().filter(is_model)));
        let is_new = |o: &&Observation| new.outcome.iter().all(|other| other.term != o.term);
        let outcome = new.outcome.iter().chain(old.outcome.iter().filter(is_new));
        let outcome = (assertion == Assertion::Postcondition).then(|| naming.plain_state(outcome));
        Behaviour {
            before,
            outcome,
            excluded_by: broken.and_then(|fact| Some(fact.place?.excerpt())),
        }
    }
}
