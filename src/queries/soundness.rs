//! Can abstractly equal states disagree on the precondition, or on the postcondition?

use super::call::{Call, natural_wishes};
use super::decide::{Answer, Purpose, Question};
use super::naming::Naming;
use super::prover::{Prover, unsupported, witness_conditions};
use super::{Assertion, Disagreement, Proof, Soundness, State};
use crate::contracts::{Clause, Contract, FeatureKind, Observation, Part};
use crate::logic::{Reduction, Stage, Stages, Term, Twin, World};

fn is_hidden(term: Term) -> bool {
    term.stages().meets(Stages::HIDDEN)
}

fn is_judged(clause: &&Clause) -> bool {
    !(clause.is_standard || clause.is_of_ownership) || !is_hidden(clause.holds)
}

fn conjunction(clauses: &[Clause]) -> Term {
    Term::all(clauses.iter().filter(is_judged).map(|clause| clause.holds))
}

impl Prover<'_> {
    pub fn soundness(&self, call: &Call, purpose: Purpose) -> Soundness {
        let contract = call.contract;
        if let Some(omission) = contract.omission(Part::Assertion) {
            return Soundness::Undecided(unsupported(omission));
        }
        let mut weakest = Ok(Proof::Substitution);
        for assertion in [Assertion::Precondition, Assertion::Postcondition] {
            match self.agreement(call, assertion, purpose) {
                Answer::Impossible(proof) => weakest = weakest.map(|other| proof.max(other)),
                Answer::Undecided(undecided) => weakest = Err(undecided),
                Answer::Witness(mut world) => {
                    let witness = Box::new(describe(call, assertion, &mut world));
                    let suggestions = if let Purpose::Verdict(_) = purpose {
                        self.richer_models(contract, &witness.blame)
                    } else {
                        Vec::new()
                    };
                    return Soundness::Unsound {
                        witness,
                        suggestions,
                    };
                }
            }
        }
        weakest.map_or_else(Soundness::Undecided, |proof| Soundness::Sound { proof })
    }

    fn agreement(&self, call: &Call, assertion: Assertion, purpose: Purpose) -> Answer {
        let contract = call.contract;
        let standard = contract
            .postconditions
            .iter()
            .filter(|clause| !is_judged(clause))
            .map(|clause| clause.holds);
        let (name, judged, base, more, coverage): (_, _, &Reduction, Vec<Term>, _) = match assertion
        {
            Assertion::Precondition => {
                let judged = Term::any(
                    contract
                        .preconditions
                        .iter()
                        .map(|clauses| conjunction(clauses)),
                );
                (
                    "precondition-soundness",
                    judged,
                    &call.state,
                    Vec::new(),
                    call.coverage_before(),
                )
            }
            Assertion::Postcondition => {
                let after = contract
                    .facts_after
                    .iter()
                    .map(|fact| fact.holds)
                    .chain(call.later_axioms());
                let judged = conjunction(&contract.postconditions);
                (
                    "postcondition-soundness",
                    judged,
                    &call.allowed,
                    after.chain(standard).collect(),
                    contract.coverage.clone(),
                )
            }
        };
        let purpose = purpose.name().map_or(purpose, |_| Purpose::Verdict(name));
        let mut twin = Twin::new(Stages::HIDDEN);
        let mut known = is_hidden(judged).then(|| base.and(more.iter().copied()));
        let Some(mut known) = known.take_if(|known| is_hidden(known.rewrite(judged))) else {
            let question = || {
                [
                    twin.with_copies(&[base.assumed(), &more].concat()),
                    vec![judged, !twin.of(judged)],
                ]
                .concat()
            };
            return Answer::Impossible(self.settled(purpose.name(), question));
        };
        // A clause that is the same term in both copies cannot be the one that fails in the second.
        let exposed = Term::all(
            judged
                .conjuncts()
                .into_iter()
                .filter(|part| is_hidden(known.rewrite(*part))),
        );
        let problem = known
            .doubled(&mut twin)
            .and_focused(&[judged, !twin.of(exposed)]);
        let (coverage, wishes) = (twin.with_copies(&coverage), natural_wishes(contract));
        let witness_conditions = witness_conditions(contract, &coverage);
        self.decide(Question {
            purpose,
            problem: &problem,
            witness_conditions,
            wishes: purpose.name().and(Some(&wishes)),
        })
    }
}

/// The hidden queries that `formula` reads, with those of the pre-state marked in a postcondition.
fn hidden_in(contract: &Contract, formula: Term, assertion: Assertion) -> Vec<Observation> {
    let symbols = Term::symbols([formula]);
    let read = contract.hidden.iter().filter(|hidden| {
        formula.contains(hidden.term)
            || (hidden.term.arguments().len() == 1
                && hidden.term.symbol().is_some_and(|s| symbols.contains(&s)))
    });
    let is_command =
        assertion == Assertion::Postcondition && contract.subject.kind != FeatureKind::Query;
    let spelt = |hidden: &Observation| match is_command
        && hidden.term.stages().are_no_later_than(Stage::HiddenBefore)
    {
        true => Observation {
            path: format!("old {}", hidden.path),
            ..hidden.clone()
        },
        false => hidden.clone(),
    };
    let (direct, indirect): (Vec<&Observation>, Vec<&Observation>) =
        read.partition(|hidden| formula.contains(hidden.term));
    (if direct.is_empty() { indirect } else { direct })
        .into_iter()
        .map(spelt)
        .collect()
}

fn describe(call: &Call, assertion: Assertion, world: &mut World) -> Disagreement {
    let contract = call.contract;
    let mut twin = Twin::new(Stages::HIDDEN);
    let (clauses, outcome): (Vec<&Clause>, &[Observation]) = match assertion {
        Assertion::Precondition => (contract.preconditions.iter().flatten().collect(), &[]),
        Assertion::Postcondition => (contract.postconditions.iter().collect(), &contract.outcome),
    };
    let mut clauses = clauses.into_iter().filter(is_judged);
    let culprit = clauses.find(|clause| world.satisfies(clause.holds & !twin.of(clause.holds)));
    let formula = culprit.map_or(Term::bool(true), |clause| clause.holds);
    let hidden = hidden_in(contract, formula, assertion);
    let differing = hidden
        .iter()
        .filter(|hidden| !world.satisfies(hidden.term.equals(twin.of(hidden.term))));
    let mut blame: Vec<String> = differing.map(|hidden| hidden.path.clone()).collect();
    if blame.is_empty() {
        // It is read under a quantifier, at no one point.
        let symbols = Term::subterms([formula])
            .filter_map(Term::symbol)
            .filter(|symbol| Stages::HIDDEN.meets(symbol.stage()));
        blame.extend(
            symbols.filter_map(|symbol| Some(symbol.name().rsplit_once('.')?.1.to_owned())),
        );
        blame.sort();
    }
    blame.dedup();
    let mut naming = Naming::new(contract, world).focused_on(call);
    let (before, outcome) = (
        naming.plain_state(&contract.before),
        naming.plain_state(outcome),
    );
    let hidden: [State; 2] = [
        naming.plain_state(&hidden),
        naming.state(&hidden, &mut |term| twin.of(term)),
    ];
    let clause = culprit
        .map_or(contract.subject.place(), |clause| clause.place)
        .excerpt();
    Disagreement {
        assertion,
        clause,
        before,
        outcome,
        hidden,
        blame,
    }
}
