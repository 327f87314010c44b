//! Does one version of a contract allow a call, or an outcome, that the other does not?
//!
//! Both versions are translated into one store, where equal names are equal symbols.

use rustc_hash::FxHashSet;

use super::alignment::{align, are_identical, omitted_texts, paths_of, signature_change};
use super::call::{is_before, natural_constraints};
use super::decide::{Answer, Purpose, Question};
use super::exactness::Exactness;
use super::naming::Naming;
use super::prover::{Prover, witness_conditions};
use super::{Assertion, Behaviour, Relation};
use crate::contracts::{Amendments, Contract, Fact, FeatureInClass, Guesses, Observation, Role};
use crate::encode::Effort;
use crate::logic::{Reduction, Stages, Symbol, Term, Valuation};

pub(super) struct Refinement {
    pub pre: Relation,
    pub post: Relation,
}

impl Refinement {
    fn unknown(reason: &str) -> Refinement {
        let unknown = || Relation::Unknown {
            reason: reason.to_owned(),
        };
        Refinement {
            pre: unknown(),
            post: unknown(),
        }
    }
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
}

impl Versions<'_> {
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
                clauses.chain(facts.copied()).chain(link).collect()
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
        let of_version = |contract: &Contract| {
            let mut terms: Vec<Term> = contract
                .state()
                .chain(contract.axioms.iter().copied())
                .collect();
            match assertion {
                Assertion::Precondition => terms.retain(is_before),
                Assertion::Postcondition => {
                    let hidden = contract
                        .facts_after
                        .iter()
                        .filter(|fact| is_of_representation(fact, &self.visible));
                    terms.extend(
                        hidden
                            .map(|fact| fact.holds)
                            .chain([contract.precondition()]),
                    );
                }
            }
            terms
        };
        self.contracts.iter().flat_map(of_version).collect()
    }

    fn behaviour(
        &self,
        allowed_by: usize,
        assertion: Assertion,
        valuation: &mut Valuation,
    ) -> Behaviour {
        let promises = self.promises(1 - allowed_by, assertion);
        let broken = promises
            .iter()
            .find(|fact| !valuation.satisfies(fact.holds));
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
    pub fn refinement(&self, old: FeatureInClass, new: FeatureInClass) -> Option<Refinement> {
        let [old, new] =
            [old, new].map(|subject| self.contract(subject, Guesses::Made, Amendments::default()));
        if are_identical(&old, &new) {
            return None;
        }
        if let Some(reason) = signature_change(&old, &new) {
            return Some(Refinement::unknown(reason));
        }
        if omitted_texts(&old) != omitted_texts(&new) {
            let omission = old.omissions.iter().chain(&new.omissions).next()?;
            return Some(Refinement::unknown(&format!(
                "{} ({})",
                omission.reason,
                omission.construct.location()
            )));
        }
        // Each version must speak of all that the other does, if only to say that it stays.
        let paths = [paths_of(&new), paths_of(&old)];
        let mut contracts = [0, 1].map(|side| {
            let amendments = Amendments {
                also_read: &paths[side],
                ..Amendments::default()
            };
            [&old, &new][side].amended(amendments)
        });
        if let Err(reason) = align(&mut contracts) {
            return Some(Refinement::unknown(&reason));
        }
        let observations = contracts
            .iter()
            .flat_map(|contract| contract.before.iter().chain(&contract.outcome));
        let visible = observations.filter_map(|o| o.term.symbol()).collect();
        let versions = Versions {
            contracts: &contracts,
            visible,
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
        })
    }

    fn relation(
        &self,
        versions: &Versions,
        assertion: Assertion,
        background: &Reduction,
    ) -> Relation {
        let [old, new] = versions.contracts;
        let mut coverage = [&old.coverage[..], &new.coverage].concat();
        coverage.retain(|condition| assertion == Assertion::Postcondition || is_before(condition));
        let exactness = match assertion {
            Assertion::Precondition => [old, new].map(Exactness::before),
            Assertion::Postcondition => [old, new].map(Exactness::of),
        }
        .concat();
        let soft_constraints = natural_constraints(new);
        let allowed_only_by = |side: usize| {
            let (own, other) = (
                versions.formula(side, assertion),
                versions.formula(1 - side, assertion),
            );
            let mut known = background.and_focused(&[own]);
            let mut is_shared =
                |part: &Term| own.conjuncts().contains(part) || known.rewrite(*part).is_true();
            let mut doubted = other.conjuncts().to_vec();
            doubted.retain(|part| !is_shared(part));
            if doubted.len() > 1 {
                // One small proof a clause succeeds where one for all of them drowns.
                doubted.retain(|part| !self.quickly_refutes(&known.and_focused(&[!*part])));
            }
            let broken = !Term::all(doubted);
            let name = match (assertion, side) {
                (Assertion::Precondition, 0) => "calls-lost",
                (Assertion::Precondition, _) => "calls-gained",
                (Assertion::Postcondition, 0) => "outcomes-lost",
                (Assertion::Postcondition, _) => "outcomes-gained",
            };
            let witness_conditions =
                witness_conditions(old, &coverage).and(witness_conditions(new, &coverage));
            match self.decide(Question {
                purpose: Purpose::Verdict(name),
                problem: &known.and_focused(&[broken]),
                witness_conditions,
                exactness: &exactness,
                soft_constraints: Some(&soft_constraints),
            }) {
                Answer::Impossible(_) => Ok(None),
                Answer::Witness(mut valuation) => {
                    Ok(Some(versions.behaviour(side, assertion, &mut valuation)))
                }
                Answer::Undecided(undecided) => Err(undecided.reason()),
            }
        };
        match (allowed_only_by(0), allowed_only_by(1)) {
            (Ok(None), Ok(None)) => Relation::Equivalent,
            (Ok(None), Ok(Some(gained))) => Relation::Weakened { gained },
            (Ok(Some(lost)), Ok(None)) => Relation::Strengthened { lost },
            (Ok(Some(lost)), Ok(Some(gained))) => Relation::Incomparable { gained, lost },
            (Err(reason), _) | (_, Err(reason)) => Relation::Unknown { reason },
        }
    }
}
