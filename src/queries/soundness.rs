//! Can abstractly equal states disagree on the precondition, or on the postcondition?

use super::prover::call::{Call, natural_constraints};
use super::prover::decide::{Answer, Purpose, Question};
use super::prover::exactness::Exactness;
use super::prover::naming::{Naming, in_old_state, is_of_pre_state};
use super::prover::{Prover, unsupported, witness_conditions};
use super::{Assertion, Disagreement, Proof, Soundness, State};
use crate::contracts::{Clause, Contract, FeatureKind, Observation, Part};
use crate::logic::{Reduction, SecondCopy, Stages, Term, Valuation};
use crate::syntax::ast::Name;

fn is_hidden(term: Term) -> bool {
    term.stages().meets(Stages::HIDDEN)
}

fn conjunction(clauses: &[Clause]) -> Term {
    Term::all(clauses.iter().map(|clause| clause.judged))
}

impl Prover<'_> {
    pub fn soundness(&self, call: &Call) -> Soundness {
        match self.judge_soundness(call, Purpose::Verdict("soundness")) {
            (Soundness::Unsound { witness, .. }, blamed) => Soundness::Unsound {
                witness,
                suggestions: self.suggest_model(call.contract, blamed),
            },
            (verdict, _) => verdict,
        }
    }

    /// The verdict without suggestions, and the queries of `Current` that a witness blames.
    pub fn judge_soundness(&self, call: &Call, purpose: Purpose) -> (Soundness, Vec<Name>) {
        let contract = call.contract;
        if let Some(omission) = contract.omission(Part::Assertion) {
            return (Soundness::Undecided(unsupported(omission)), Vec::new());
        }
        let mut weakest = Ok(Proof::Substitution);
        for assertion in [Assertion::Precondition, Assertion::Postcondition] {
            match self.agreement(call, assertion, purpose) {
                Answer::Impossible(proof) => weakest = weakest.map(|other| proof.max(other)),
                Answer::Undecided(undecided) => weakest = Err(undecided),
                Answer::Witness(mut valuation) => {
                    let (witness, blamed) = describe(call, assertion, &mut valuation);
                    return (
                        Soundness::Unsound {
                            witness: witness.into(),
                            suggestions: Vec::new(),
                        },
                        blamed,
                    );
                }
            }
        }
        (
            weakest.map_or_else(Soundness::Undecided, |proof| Soundness::Sound { proof }),
            Vec::new(),
        )
    }

    fn agreement(&self, call: &Call, assertion: Assertion, purpose: Purpose) -> Answer {
        let contract = call.contract;
        let standard = contract.postconditions.iter().map(|clause| clause.exempt);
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
                    after
                        .chain(standard)
                        .chain(contract.overflow_bounds.iter().copied())
                        .collect(),
                    contract.coverage.clone(),
                )
            }
        };
        let purpose = purpose.name().map_or(purpose, |_| Purpose::Verdict(name));
        let mut copy = SecondCopy::new(Stages::HIDDEN);
        let mut known = is_hidden(judged).then(|| base.and(more.iter().copied()));
        let Some(mut known) = known.take_if(|known| is_hidden(known.rewrite(judged))) else {
            let question = || {
                [
                    copy.with_copies(&[base.assumed(), &more].concat()),
                    vec![judged, !copy.of(judged)],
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
            .doubled(&mut copy)
            .and_focused(&[judged, !copy.of(exposed)]);
        let (coverage, soft_constraints) =
            (copy.with_copies(&coverage), natural_constraints(contract));
        let witness_conditions = witness_conditions(contract, &coverage);
        let exactness = match assertion {
            Assertion::Precondition => Exactness::before(contract),
            Assertion::Postcondition => Exactness::of(contract),
        };
        let exactness: Vec<Exactness> = exactness
            .into_iter()
            .map(|own| own.doubled(&mut copy))
            .collect();
        self.decide(Question {
            exactness: &exactness,
            purpose,
            problem: &problem,
            witness_conditions,
            soft_constraints: purpose.name().and(Some(&soft_constraints)),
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
    let spelt = |hidden: &Observation| match is_command && is_of_pre_state(hidden) {
        true => in_old_state(hidden),
        false => hidden.clone(),
    };
    let (direct, indirect): (Vec<&Observation>, Vec<&Observation>) =
        read.partition(|hidden| formula.contains(hidden.term));
    (if direct.is_empty() { indirect } else { direct })
        .into_iter()
        .map(spelt)
        .collect()
}

fn describe(
    call: &Call,
    assertion: Assertion,
    valuation: &mut Valuation,
) -> (Disagreement, Vec<Name>) {
    let contract = call.contract;
    let mut copy = SecondCopy::new(Stages::HIDDEN);
    let (clauses, outcome): (Vec<&Clause>, &[Observation]) = match assertion {
        Assertion::Precondition => (contract.preconditions.iter().flatten().collect(), &[]),
        Assertion::Postcondition => (contract.postconditions.iter().collect(), &contract.outcome),
    };
    let culprit = clauses
        .into_iter()
        .find(|clause| valuation.satisfies(clause.judged & !copy.of(clause.judged)));
    let formula = culprit.map_or(Term::bool(true), |clause| clause.judged);
    let hidden = hidden_in(contract, formula, assertion);
    let differing = hidden
        .iter()
        .filter(|hidden| !valuation.satisfies(hidden.term.equals(copy.of(hidden.term))));
    let differing: Vec<&Observation> = differing.collect();
    let mut blame: Vec<String> = differing
        .iter()
        .map(|hidden| hidden.path.to_string())
        .collect();
    let mut blamed: Vec<Name> = differing
        .iter()
        .filter_map(|hidden| hidden.path.own_query().cloned())
        .collect();
    if blame.is_empty() {
        // It is read under a quantifier, at no one point.
        blamed.extend(
            Term::symbols([formula])
                .iter()
                .filter_map(|symbol| contract.hidden_queries.get(symbol).cloned()),
        );
        blamed.sort();
        blame.extend(blamed.iter().map(Name::to_string));
    }
    blame.dedup();
    let mut naming = Naming::new(contract, valuation).focused_on(call);
    let (before, outcome) = (
        naming.plain_state(&contract.before),
        naming.plain_state(outcome),
    );
    let hidden: [State; 2] = [
        naming.plain_state(&hidden),
        naming.state(&hidden, &mut |term| copy.of(term)),
    ];
    let has_two_states =
        assertion == Assertion::Postcondition && contract.subject.kind != FeatureKind::Query;
    let all_hidden = [
        naming.hidden_state(contract, has_two_states, &mut |term| term),
        naming.hidden_state(contract, has_two_states, &mut |term| copy.of(term)),
    ];
    let clause = culprit
        .map_or(contract.subject.place(), |clause| clause.place)
        .excerpt();
    (
        Disagreement {
            assertion,
            clause,
            before,
            outcome,
            hidden,
            all_hidden,
            blame,
        },
        blamed,
    )
}
