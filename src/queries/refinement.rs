//! Does one version of a contract allow a call, or an outcome, that the other does not?
//!
//! Both versions are translated into one store, where equal names are equal symbols.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::call::{is_before, natural_wishes};
use super::decide::{Answer, Purpose, Question};
use super::naming::Naming;
use super::prover::{Prover, witness_conditions};
use super::{Assertion, Behaviour, Relation};
use crate::contracts::{Amendments, Contract, Fact, Observation, Part, Role, Subject};
use crate::encode::Effort;
use crate::logic::{Reduction, Stage, Stages, Symbol, Term, TermMap, TermSet, World};
use crate::syntax::ast::Expr;
use crate::syntax::parse_expression;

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

fn omitted_texts(contract: &Contract) -> BTreeSet<String> {
    let text = |omission: &crate::contracts::Omission| match omission.part {
        // The feature's own text is not all known, so only the same text is the same contract.
        Part::Question => contract.subject.texts().join(" "),
        _ => omission.clause.phrase(),
    };
    contract
        .omissions
        .iter()
        .map(|omission| text(omission).to_lowercase())
        .collect()
}

fn are_identical(old: &Contract, new: &Contract) -> bool {
    let essence = |contract: &Contract| {
        let set = |terms: &mut dyn Iterator<Item = Term>| {
            terms.flat_map(Term::conjuncts).collect::<TermSet>()
        };
        let outcome = &mut contract.outcome.iter().map(|observation| observation.term);
        let effect = &mut contract
            .effect()
            .chain(contract.result_link.iter().copied());
        (
            contract.precondition(),
            set(&mut contract.state()),
            set(effect),
            set(outcome),
            omitted_texts(contract),
        )
    };
    essence(old) == essence(new) && signature_change(old, new).is_none()
}

fn arguments<'c>(contract: &'c Contract) -> impl Iterator<Item = &'c Observation> {
    contract
        .before
        .iter()
        .filter(|observation| observation.role == Role::Argument)
}

fn signature_change(old: &Contract, new: &Contract) -> Option<&'static str> {
    let signature = |contract| {
        arguments(contract)
            .map(|argument| argument.term)
            .collect::<Vec<Term>>()
    };
    let result = |contract: &Contract| contract.result.map(|result| result.sort());
    if signature(old) != signature(new) || result(old) != result(new) {
        return Some("the signature changed");
    }
    (old.subject.kind != new.subject.kind).then_some("the kind of feature changed")
}

/// The paths that `source` reads, spelt with the argument names of `reader`.
fn paths_of(source: &Contract, reader: &Contract) -> Vec<Expr> {
    let observations = source
        .before
        .iter()
        .chain(&source.outcome)
        .chain(&source.hidden);
    let paths: BTreeSet<&str> = observations
        .map(|observation| observation.path.as_str())
        .filter(|path| !path.contains('('))
        .collect();
    let respelt = paths.into_iter().map(|path| {
        let head = path.split('.').next().unwrap_or(path);
        let renamed = arguments(source)
            .zip(arguments(reader))
            .find(|(own, _)| own.path == head);
        format!(
            "{}{}",
            renamed.map_or(head, |(_, other)| &other.path),
            &path[head.len()..]
        )
    });
    respelt
        .filter_map(|path| parse_expression(&path).ok())
        .collect()
}

fn all_symbols(contract: &mut Contract) -> FxHashSet<Symbol> {
    let mut terms = Vec::new();
    contract.map_terms(|term| {
        terms.push(term);
        term
    });
    Term::symbols(terms)
}

fn as_hidden(symbol: Symbol) -> Symbol {
    symbol.at_stage(if symbol.stage() == Stage::Given {
        Stage::HiddenBefore
    } else {
        Stage::HiddenAfter
    })
}

/// The definitions that a version's invariants and queries give its hidden queries.
fn hidden_definitions(contract: &Contract) -> Reduction {
    let facts = contract.facts_before.iter().chain(&contract.facts_after);
    Reduction::default()
        .and_defining(Stages::HIDDEN, facts.map(|fact| fact.holds))
        .definitions_only()
}

/// A model query of `source` that is neither a model query of `other` nor defined there.
fn unlinked_query(source: &Contract, other: &Contract, definitions: &Reduction) -> Option<String> {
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
        known.iter().any(|(_, known)| *known == symbol) || definitions.defines(as_hidden(symbol))
    };
    let is_reached = |symbol: Symbol| {
        symbol.stage() == Stage::Given
            || known
                .iter()
                .any(|(_, known)| known.stage() == Stage::Outcome)
    };
    models(source)
        .into_iter()
        .find(|(_, symbol)| is_reached(*symbol) && !is_linked(*symbol))
        .map(|(path, _)| path)
}

/// Rewrites both versions over the same symbols. Says why, if their models have no common ground.
fn align(versions: &mut [Contract; 2]) -> Result<(), String> {
    let mut definitions = versions.each_ref().map(hidden_definitions);
    let [old, new] = &*versions;
    let has_new_queries = new
        .subject
        .model()
        .iter()
        .any(|query| !old.subject.model().contains(query));
    let is_abstraction = has_new_queries && unlinked_query(new, old, &definitions[0]).is_none();
    if let Some(lost) = unlinked_query(old, new, &definitions[1]).filter(|_| !is_abstraction) {
        return Err(format!(
            "the model changed, and no invariant links `{lost}` to the new one"
        ));
    }
    let symbols = versions.each_mut().map(all_symbols);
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
    Ok(())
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

    fn behaviour(&self, allowed_by: usize, assertion: Assertion, world: &mut World) -> Behaviour {
        let promises = self.promises(1 - allowed_by, assertion);
        let broken = promises.iter().find(|fact| !world.satisfies(fact.holds));
        let [old, new] = self.contracts;
        let mut naming = Naming::new(new, world);
        let is_model = |observation: &&Observation| {
            observation.role != Role::Argument && !observation.path.contains('.')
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
    pub fn refinement(&self, old: Subject, new: Subject) -> Option<Refinement> {
        let [old, new] = [old, new]
            .map(|subject| Contract::of(subject, self.options.frame, Amendments::default()));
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
        let paths = [paths_of(&new, &old), paths_of(&old, &new)];
        let mut contracts = [0, 1].map(|side| {
            let amendments = Amendments {
                also_read: &paths[side],
                ..Amendments::default()
            };
            Contract::of(
                [old.subject, new.subject][side],
                self.options.frame,
                amendments,
            )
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
        let wishes = natural_wishes(new);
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
                wishes: Some(&wishes),
            }) {
                Answer::Impossible(_) => Ok(None),
                Answer::Witness(mut world) => {
                    Ok(Some(versions.behaviour(side, assertion, &mut world)))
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
