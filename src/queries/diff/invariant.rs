//! Does one version of a class allow a state that the other does not?
//!
//! As in Eiffel's contract view, a clause about a secret promises a client nothing, unless the secret is defined.

use rustc_hash::FxHashSet;

use super::counterparts::Crossing;
use super::lowered::Lowered;
use super::projection::projection;
use super::provenance::{Provenance, provenance};
use super::refinement::relation;
use super::rewording::{redefined_recursions, reworded};
use super::separation::Compared;
use super::unshared::Doubt;
use super::untranslated::{ClauseRole, Untranslated, untranslated};
use crate::classes::{ClassId, FeatureId};
use crate::contracts::{Contract, Fact, FeatureInClass, FeatureKind, Guesses};
use crate::logic::{Reduction, Stage, Stages, Symbol, Term, TermMap, TermSet};
use crate::queries::prover::call::{is_before, natural_constraints};
use crate::queries::prover::decide::{Answer, Purpose, Question};
use crate::queries::prover::exactness::Exactness;
use crate::queries::prover::naming::Naming;
use crate::queries::prover::{Prover, witness_conditions};
use crate::queries::{Assertion, Behaviour, Relation, Undecided};
use crate::syntax::ast::Name;
use crate::typed::Program;

/// A feature without arguments or a contract, of whose pre-state only the invariant is known.
pub(super) fn neutral_feature<'l>(
    program: &'l Program<'l>,
    class: ClassId,
) -> Option<FeatureInClass<'l>> {
    let library = &program.library;
    let says_something = |id: &FeatureId| {
        let mut texts = library
            .feature(*id)
            .declarations
            .iter()
            .map(|it| library.syntax(*it));
        let version = library.version(*id);
        (
            !version.arguments.is_empty(),
            texts.any(|it| it.require.is_some() || it.ensure.is_some()),
            version.result.is_some(),
        )
    };
    Some(FeatureInClass {
        program,
        id: library.features(class).min_by_key(says_something)?,
        kind: FeatureKind::Command,
    })
}

/// Whether the class itself promises the fact: by its invariant, or by a model query's postcondition.
fn is_own(contract: &Contract, fact: &Fact) -> bool {
    let (library, class) = (contract.subject.library(), contract.subject.id.class);
    match fact
        .place
        .map(|place| provenance(contract.subject.program, place))
    {
        Some(Provenance::Invariant(owner, _)) => library.table(class).descends_from(owner),
        Some(Provenance::Postcondition(declaration, _)) => {
            let mut model = library.model(class).queries.iter();
            model.any(|query| library.feature(*query).declarations.contains(&declaration))
        }
        _ => false,
    }
}

/// Leaves hidden exactly what a client of both versions cannot see.
fn restage(contracts: &mut [Contract; 2]) {
    let model = |contract: &Contract| {
        FxHashSet::from_iter(contract.before.iter().filter_map(|it| it.term.symbol()))
    };
    let models = contracts.each_ref().map(model);
    let mut visible: FxHashSet<Symbol> = models[0].intersection(&models[1]).copied().collect();
    let mut hidden: FxHashSet<Symbol> = FxHashSet::default();
    for side in 0..2 {
        let (own, other) = (&contracts[side], &contracts[1 - side]);
        let (from, to, user) = (
            own.subject.library(),
            other.subject.library(),
            other.subject.id.class,
        );
        for (symbol, query) in own
            .derived_queries
            .iter()
            .filter(|(it, _)| it.stage() == Stage::HiddenBefore)
        {
            let is_shared = from.feature(*query).is_exported
                && (Crossing { from, to, user })
                    .feature(*query)
                    .is_some_and(|it| to.feature(it).is_exported);
            let shown = symbol.at_stage(Stage::Given);
            visible.extend((is_shared || models[1 - side].contains(&shown)).then_some(shown));
        }
        let is_gone = |name: &Name| {
            to.named(user, name)
                .is_none_or(|it| !to.feature(it).is_exported)
        };
        let gone = own
            .before
            .iter()
            .filter(|it| it.path.own_query().is_some_and(is_gone));
        hidden.extend(gone.filter_map(|it| it.term.symbol()));
    }
    let stage = |symbol: Symbol| match symbol.stage() {
        Stage::HiddenBefore if visible.contains(&symbol.at_stage(Stage::Given)) => {
            symbol.at_stage(Stage::Given)
        }
        Stage::Given if hidden.contains(&symbol) && !visible.contains(&symbol) => {
            symbol.at_stage(Stage::HiddenBefore)
        }
        _ => symbol,
    };
    let mut done = TermMap::default();
    for contract in contracts {
        contract.map_terms(|term| term.renamed(Stages::ALL, &stage, &mut done));
    }
}

/// What a version promises of the states that clients see, and what else it knows of them.
fn promises<'c>(contract: &Contract<'c>) -> (Vec<Fact<'c>>, Vec<Term>) {
    let mut secrets = Reduction::default()
        .and_defining(Stages::HIDDEN, contract.state())
        .definitions_only();
    let (mut promised, mut given, mut hidden) = (Vec::new(), Vec::new(), Vec::new());
    for fact in &contract.facts_before {
        // What was said of a secret may come to speak of what is visible.
        let is_promise = is_own(contract, fact) || fact.holds.stages().meets(Stages::HIDDEN);
        for holds in secrets.rewrite(fact.holds).conjuncts() {
            match (holds.stages().meets(Stages::HIDDEN), is_promise) {
                (true, _) => hidden.push(Fact { holds, ..*fact }),
                (false, true) => promised.push(Fact { holds, ..*fact }),
                (false, false) => given.push(holds),
            }
        }
    }
    promised.push(Fact {
        place: hidden
            .iter()
            .find(|fact| is_own(contract, fact))
            .and_then(|fact| fact.place),
        holds: projection(hidden.iter().map(|fact| fact.holds)),
    });
    (promised, given)
}

impl Prover<'_> {
    /// `None` if the two invariants are the same, term for term.
    pub fn invariant_change(
        &self,
        subjects: [FeatureInClass; 2],
        renamed: &[(FeatureId, Name)],
    ) -> Option<Relation> {
        let retypings = Default::default();
        let lowered = Lowered::new(self, subjects, [Guesses::Made; 2], renamed, &retypings, &[]);
        let [old, new] = &lowered.contracts;
        let omitted = [old, new].map(|contract| {
            let mut clauses = untranslated(contract);
            clauses.retain(|it| it.role == ClauseRole::Invariant || it.is_of_model);
            clauses
        });
        let stated = |contract: &Contract| {
            contract
                .state()
                .flat_map(Term::conjuncts)
                .collect::<TermSet>()
        };
        if stated(old) == stated(new)
            && omitted[0] == omitted[1]
            && redefined_recursions(old, new).is_empty()
        {
            return None;
        }
        let mut contracts = lowered.reading_alike();
        let changed = reworded(&contracts[0], &contracts[1]).into_keys();
        let changed: FxHashSet<Symbol> = changed.map(|it| it.at_stage(Stage::Given)).collect();
        let (_, doubt) = self.separate(&mut contracts, Compared::Invariants);
        restage(&mut contracts);
        let allowed_only_by = |side: usize| {
            let is_alone = |clause: &&Untranslated| !omitted[side].contains(clause);
            match omitted[1 - side].iter().find(is_alone) {
                Some(clause) => Err(clause.reason.clone()),
                None => self.state_only_of(&contracts, side, &changed, &doubt),
            }
        };
        Some(relation(
            Assertion::Postcondition,
            allowed_only_by(0),
            allowed_only_by(1),
        ))
    }

    fn state_only_of(
        &self,
        contracts: &[Contract; 2],
        side: usize,
        changed: &FxHashSet<Symbol>,
        doubt: &Doubt,
    ) -> Result<Option<Behaviour>, String> {
        let (own, other) = (&contracts[side], &contracts[1 - side]);
        let (mut doubted, mut given) = promises(other);
        // An old state need not keep what a query promises now.
        given.retain(|fact| side == 1 || Term::symbols([*fact]).is_disjoint(changed));
        let axioms = contracts
            .iter()
            .flat_map(|it| &it.axioms)
            .copied()
            .filter(is_before);
        let known = Reduction::of(own.state().chain(given).chain(axioms));
        let stated: TermSet = own.state().flat_map(Term::conjuncts).collect();
        doubted.retain(|fact| {
            !stated.contains(&fact.holds)
                && !self.quickly_refutes(&known.and_focused(&[!fact.holds]))
        });
        let coverage = contracts
            .iter()
            .flat_map(|it| &it.coverage)
            .flat_map(|it| it.conjuncts());
        let coverage: Vec<Term> = coverage.filter(is_before).collect();
        let conditions =
            witness_conditions(own, &coverage).and_then(|it| match doubt.symbols.is_empty() {
                true => Ok(it),
                false => Err(Undecided::Unknown {
                    reason: doubt.reason.clone(),
                }),
            });
        let answer = self.decide(Question {
            purpose: Purpose::Verdict(["states-lost", "states-gained"][side]),
            problem: &known.and_focused(&[!Term::all(doubted.iter().map(|fact| fact.holds))]),
            witness_conditions: conditions,
            exactness: &contracts.each_ref().map(Exactness::before).concat(),
            soft_constraints: Some(&natural_constraints(own)),
        });
        match answer {
            Answer::Impossible(_) => Ok(None),
            Answer::Undecided(undecided) => Err(undecided.reason()),
            Answer::Witness(mut valuation) => {
                let broken = doubted.iter().find(|fact| !valuation.satisfies(fact.holds));
                let exported = own.hidden.iter().filter(|it| {
                    it.term.stages().are_no_later_than(Stage::Given)
                        && it.path.own_query().is_some()
                });
                Ok(Some(Behaviour {
                    excluded_by: broken.and_then(|fact| Some(fact.place?.excerpt())),
                    before: Naming::new(own, &mut valuation)
                        .plain_state(own.before.iter().chain(exported)),
                    outcome: None,
                }))
            }
        }
    }
}
