//! Does one version of a contract allow a call, or an outcome, that the other does not?
//!
//! Both versions are translated into one store, where equal names are equal symbols, unless
//! `separation` finds that their meaning changed. States that only one invariant allows are left to `invariant`.

use rustc_hash::FxHashSet;

use super::alignment::{align, are_identical, paths_of, signature_change};
use super::call::{is_before, natural_constraints};
use super::counterparts::retired_secrets;
use super::decide::{Answer, Purpose, Question};
use super::exactness::Exactness;
use super::naming::Naming;
use super::provenance::{Provenance, provenance};
use super::prover::{Prover, witness_conditions};
use super::secrets::projection;
use super::separation::{Compared, redefined_recursions, reworded};
use super::slices::bag_lemmas;
use super::unshared::Doubt;
use super::untranslated::{Untranslated, obstacle, untranslated};
use super::{Assertion, Behaviour, Relation, Undecided};
use crate::classes::FeatureId;
use crate::contracts::{
    Amendments, Contract, Fact, FeatureInClass, Guesses, Observation, Path, Retyping, Role,
};
use crate::encode::Effort;
use crate::logic::{Reduction, Sort, Stages, Symbol, Term, Valuation};
use crate::syntax::ast::Name;

pub(super) struct Refinement {
    pub pre: Relation,
    pub post: Relation,
    pub wider_frame: Vec<String>,
}

impl Refinement {
    pub fn unknown(reason: &str) -> Refinement {
        let unknown = || Relation::Unknown {
            reason: reason.to_owned(),
        };
        Refinement {
            pre: unknown(),
            post: unknown(),
            wider_frame: Vec::new(),
        }
    }
}

/// Both versions' contracts, with the same names and types for what is the same.
pub(super) struct Lowered<'l> {
    pub contracts: [Contract<'l>; 2],
    subjects: [FeatureInClass<'l>; 2],
    amendments: [Amendments<'l>; 2],
    paths: [Vec<Path>; 2],
}

impl<'l> Lowered<'l> {
    pub fn new(
        prover: &Prover,
        subjects: [FeatureInClass<'l>; 2],
        renamed: &'l [(FeatureId, Name)],
        retypings: &'l [Vec<Retyping>; 2],
        secrets: &'l [Name],
    ) -> Self {
        let amendments = [0, 1].map(|side| Amendments {
            renamed: if side == 0 { renamed } else { &[] },
            retypings: &retypings[side],
            model_queries: if side == 0 { &[] } else { secrets },
            trusts_callees: true,
            is_command: subjects[0].kind != subjects[1].kind,
            ..Amendments::default()
        });
        let contracts =
            [0, 1].map(|side| prover.contract(subjects[side], Guesses::Made, amendments[side]));
        let paths = contracts.each_ref().map(paths_of);
        Self {
            contracts,
            subjects,
            amendments,
            paths,
        }
    }

    /// Each version must speak of all that the other does, if only to say that it stays.
    pub fn reading_alike(&self) -> [Contract<'_>; 2] {
        [0, 1].map(|side| {
            let amendments = Amendments {
                also_read: &self.paths[1 - side],
                ..self.amendments[side]
            };
            Contract::of(
                self.subjects[side],
                self.contracts[side].assumptions,
                amendments,
            )
        })
    }
}

type Allowed = Result<Option<Behaviour>, String>;

/// From what only the old version allows, and what only the new one does.
pub(super) fn relation(assertion: Assertion, lost: Allowed, gained: Allowed) -> Relation {
    match (lost, gained, assertion) {
        (Ok(None), Ok(None), _) => Relation::Equivalent,
        (Ok(None), Ok(Some(gained)), _) => Relation::Weakened { gained },
        (Ok(Some(lost)), Ok(None), _) => Relation::Strengthened { lost },
        (Ok(Some(lost)), Ok(Some(gained)), _) => Relation::Incomparable { gained, lost },
        (Ok(harm), Err(reason), Assertion::Precondition)
        | (Err(reason), Ok(harm), Assertion::Postcondition) => match harm {
            Some(witness) => Relation::Incompatible { witness, reason },
            None => Relation::Compatible { reason },
        },
        (Err(reason), _, Assertion::Precondition) | (_, Err(reason), Assertion::Postcondition) => {
            Relation::Unknown { reason }
        }
    }
}

/// The objects without a model that only the new version may change.
fn wider_frame(old: &Contract, new: &Contract) -> Vec<String> {
    // Where the old version saw the object through a model, the postconditions tell.
    let was_seen = |object: Term| {
        old.outcome.iter().any(|it| {
            it.term.symbol().is_some()
                && it.term.arguments().first() == Some(&object)
                && matches!(it.role, Role::Released { .. })
        })
    };
    let is_new =
        |object: Term| old.opened.iter().all(|(_, known)| *known != object) && !was_seen(object);
    let opened = new.opened.iter().filter(|(_, object)| is_new(*object));
    Vec::from_iter(std::collections::BTreeSet::from_iter(
        opened.map(|(path, _)| path.to_string()),
    ))
}

/// An invariant of the representation is assumed in both versions. It promises a client nothing.
fn is_of_representation(fact: &&Fact, visible: &FxHashSet<Symbol>) -> bool {
    let is_hidden =
        |symbol: &Symbol| Stages::HIDDEN.meets(symbol.stage()) && !visible.contains(symbol);
    fact.holds.stages().meets(Stages::HIDDEN) && Term::symbols([fact.holds]).iter().any(is_hidden)
}

struct Versions<'v> {
    contracts: &'v [Contract<'v>; 2],
    /// The symbols of either version's model.
    visible: FxHashSet<Symbol>,
    omitted: [Vec<Untranslated>; 2],
    /// The model queries that each version has alone.
    unlinked: [Doubt; 2],
    /// The queries whose texts changed.
    reworded: FxHashSet<Symbol>,
    /// The queries that may have been set apart for nothing.
    separated: Doubt,
}

impl Versions<'_> {
    fn representation(&self, side: usize) -> impl Iterator<Item = &Fact<'_>> {
        let facts = self.contracts[side].facts_after.iter();
        facts.filter(|fact| is_of_representation(fact, &self.visible))
    }

    /// What only this version says of the representation, in its invariant or of a changed query that the invariant calls.
    /// The other's outcomes need not keep it.
    fn lone_invariants(&self, side: usize) -> Vec<Fact<'_>> {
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

    fn promises(&self, side: usize, assertion: Assertion) -> Vec<Fact<'_>> {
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
                let implied = self.lone_invariants(side).first().map(|fact| Fact {
                    holds: projection(self.representation(side).map(|fact| fact.holds)),
                    ..*fact
                });
                clauses
                    .chain(facts.copied())
                    .chain(link)
                    .chain(implied)
                    .collect()
            }
        }
    }

    fn formula(&self, side: usize, assertion: Assertion) -> Term {
        match assertion {
            Assertion::Precondition => self.contracts[side].precondition(),
            Assertion::Postcondition => {
                Term::all(self.promises(side, assertion).iter().map(|fact| fact.holds))
            }
        }
    }

    fn background(&self, assertion: Assertion) -> Vec<Term> {
        let of_version = |side: usize| {
            let contract = &self.contracts[side];
            let mut terms: Vec<Term> = contract
                .state()
                .chain(contract.axioms.iter().copied())
                .collect();
            match assertion {
                Assertion::Precondition => terms.retain(is_before),
                Assertion::Postcondition => {
                    let lone = self.lone_invariants(side);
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

    fn behaviour(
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

impl Prover<'_> {
    /// `None` if the two contracts are the same, term for term.
    pub fn refinement(
        &self,
        subjects: [FeatureInClass; 2],
        renamed: &[(FeatureId, Name)],
        retypings: &[Vec<Retyping>; 2],
    ) -> Option<Refinement> {
        let secrets = retired_secrets(subjects);
        let lowered = Lowered::new(self, subjects, renamed, retypings, &secrets);
        let [old, new] = &lowered.contracts;
        let (omitted, wider_frame) = ([old, new].map(untranslated), wider_frame(old, new));
        let is_same = omitted[0] == omitted[1] && wider_frame.is_empty() && are_identical(old, new);
        if is_same && redefined_recursions(old, new).is_empty() {
            return None;
        }
        if let Some(reason) = signature_change(old, new) {
            return Some(Refinement::unknown(reason));
        }
        let mut contracts = lowered.reading_alike();
        let reworded = reworded(&contracts[0], &contracts[1]).into_keys().collect();
        let separated = self.separate(&mut contracts, Compared::Features);
        let unlinked = align(&mut contracts);
        let observations = contracts
            .iter()
            .flat_map(|contract| contract.before.iter().chain(&contract.outcome));
        let visible = observations.filter_map(|o| o.term.symbol()).collect();
        let versions = Versions {
            contracts: &contracts,
            visible,
            omitted,
            unlinked,
            reworded,
            separated,
        };
        let states = Reduction::of(versions.background(Assertion::Precondition));
        if self.find(&states, 2).is_none() && self.refutes(&states, Effort::Quick) {
            return Some(Refinement::unknown(
                "no state satisfies both the old and the new invariant",
            ));
        }
        let post = Reduction::of(versions.background(Assertion::Postcondition));
        Some(Refinement {
            pre: self.relation(&versions, Assertion::Precondition, &states),
            post: self.relation(&versions, Assertion::Postcondition, &post),
            wider_frame,
        })
    }

    fn relation(
        &self,
        versions: &Versions,
        assertion: Assertion,
        background: &Reduction,
    ) -> Relation {
        let allowed_only_by = |side| self.allowed_only_by(side, versions, assertion, background);
        relation(assertion, allowed_only_by(0), allowed_only_by(1))
    }

    /// The parts of `other` that no short proof derives.
    fn unproved(&self, known: &mut Reduction, own: Term, other: Term) -> Vec<Term> {
        let mut doubted = other.conjuncts().to_vec();
        doubted.retain(|part| !own.conjuncts().contains(part) && !known.rewrite(*part).is_true());
        if doubted.len() > 1 {
            // One small proof a clause succeeds where one for all of them drowns.
            doubted.retain(|part| !self.quickly_refutes(&known.and_focused(&[!*part])));
        }
        doubted.retain(|part| {
            let lemmas = bag_lemmas(own, *part);
            lemmas.is_empty()
                || !self.refutes(
                    &known.and_focused(&[&lemmas[..], &[!*part]].concat()),
                    Effort::Patient,
                )
        });
        doubted
    }

    fn allowed_only_by(
        &self,
        side: usize,
        versions: &Versions,
        assertion: Assertion,
        background: &Reduction,
    ) -> Allowed {
        if let Some(reason) = obstacle(versions.contracts, &versions.omitted, side, assertion) {
            return Err(reason);
        }
        let (own, other) = (
            versions.formula(side, assertion),
            versions.formula(1 - side, assertion),
        );
        let lone = versions
            .lone_invariants(side)
            .into_iter()
            .map(|fact| fact.holds);
        let mut known = background
            .and(lone.filter(|_| assertion == Assertion::Postcondition))
            .and_focused(&[own]);
        let doubts = [&versions.unlinked[1 - side], &versions.separated];
        let doubt_on = |part: &Term| doubts.into_iter().find(|doubt| doubt.touches(*part));
        let (unshared, shared): (Vec<Term>, Vec<Term>) = self
            .unproved(&mut known, own, other)
            .into_iter()
            .partition(|part| doubt_on(part).is_some());
        let on_shared = self.breach(side, versions, assertion, &known, &shared, None);
        let Some(doubt) = unshared
            .iter()
            .find_map(doubt_on)
            .filter(|_| matches!(on_shared, Ok(None)))
        else {
            return on_shared;
        };
        // What the new version promises of a query that is new is a promise more, whatever its value.
        let chosen = match side {
            0 => Vec::new(),
            _ => versions.unlinked[0].chosen_outcomes(&unshared, known.assumed()),
        };
        self.breach(
            side,
            versions,
            assertion,
            &known.and_focused(&chosen),
            &unshared,
            Some(doubt),
        )
    }

    /// What is known and breaks one of the promises. Where there is doubt, only a proof that there is nothing counts.
    fn breach(
        &self,
        side: usize,
        versions: &Versions,
        assertion: Assertion,
        known: &Reduction,
        promises: &[Term],
        doubt: Option<&Doubt>,
    ) -> Allowed {
        let [old, new] = versions.contracts;
        let mut coverage = [&old.coverage[..], &new.coverage].concat();
        coverage.retain(|condition| assertion == Assertion::Postcondition || is_before(condition));
        let (exactness, names) = match assertion {
            Assertion::Precondition => (
                [old, new].map(Exactness::before),
                ["calls-lost", "calls-gained"],
            ),
            Assertion::Postcondition => (
                [old, new].map(Exactness::of),
                ["outcomes-lost", "outcomes-gained"],
            ),
        };
        let witness_conditions = match doubt {
            Some(doubt) => Err(Undecided::Unknown {
                reason: doubt.reason.clone(),
            }),
            None => witness_conditions(old, &coverage).and(witness_conditions(new, &coverage)),
        };
        match self.decide(Question {
            purpose: Purpose::Verdict(names[side]),
            problem: &known.and_focused(&[!Term::all(promises.iter().copied())]),
            witness_conditions,
            exactness: &exactness.concat(),
            soft_constraints: Some(&natural_constraints(new)),
        }) {
            Answer::Impossible(_) => Ok(None),
            Answer::Witness(mut valuation) => Ok(Some(versions.behaviour(
                side,
                assertion,
                promises,
                &mut valuation,
            ))),
            Answer::Undecided(undecided) => Err(undecided.reason()),
        }
    }
}
