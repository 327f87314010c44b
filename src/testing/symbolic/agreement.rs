//! Tests and proofs must agree. A disagreement is a fault of the prover or of the interpreter.

use std::collections::BTreeSet;

use super::Prover;
use super::pins::{Operands, Pinned, Pins, equations};
use crate::builtins::Shown;
use crate::classes::{FeatureId, Location, Place};
use crate::contracts::{Contract, Part, Role};
use crate::encode::{Attempt, Effort, Solver};
use crate::interpreter::{Invocation, RoutineId, Value};
use crate::logic::{self, Reduction, Term};
use crate::testing::Findings;
use crate::testing::runner::{Outcome, Runner};
use crate::testing::sequence::{Action, Listing, Step};

#[derive(Default)]
pub struct Agreement {
    /// The calls that were compared with a contract as the prover lowered it.
    pub calls: usize,
    /// The pairs of calls from equal models.
    pub pairs: usize,
    pub divergences: Vec<Divergence>,
}

/// Two calls from equal models that end in different ones, so that the feature cannot be complete.
pub struct Divergence {
    pub class: String,
    pub feature: String,
    pub location: Location,
    pub sequences: [String; 2],
}

impl Agreement {
    pub(in crate::testing) fn add(&mut self, other: Agreement) {
        self.calls += other.calls;
        self.pairs += other.pairs;
        self.divergences.extend(other.divergences);
    }
}

struct Observed {
    pinned: Pinned,
    /// `None` unless the whole model could be read.
    before: Option<Vec<logic::Value>>,
    meanings: Vec<(Shown, Option<RoutineId>)>,
    after: Vec<Option<logic::Value>>,
    /// What a formal generic parameter stands for is no part of a model.
    ty: Option<crate::interpreter::TypeId>,
}

fn observe(runner: &mut Runner, contract: &Contract, steps: &[Step]) -> Option<Observed> {
    let (last, earlier) = steps.split_last()?;
    runner.replay(earlier).is_none().then_some(())?;
    let call = runner.prepare(last).ok()?;
    let target = match call.invocation {
        Invocation::Call(target, _) => Some(target),
        Invocation::Create(..) => None,
    };
    let (mut pins, machine) = (Pins::default(), &mut runner.machine);
    let operands = Operands {
        feature: last.feature()?,
        target,
        arguments: &call.arguments,
        result: None,
    };
    // The numbers of references last only while their objects do.
    machine.keeps_garbage = true;
    let mut pinned = pins.objects(machine, contract, operands);
    pinned.extend(pins.identities(machine, &contract.before, operands));
    let before = pins.abstractions(machine, &contract.before, operands);
    pinned.extend(pins.contents());
    let values = pinned
        .iter()
        .map(Some)
        .chain(before.iter().map(Option::as_ref));
    let values = values.map(|pin| Some(pin?.1.clone())).collect();
    let meanings = pins.meanings(machine);
    let outcome = runner.perform(last, &call);
    let machine = &mut runner.machine;
    let result = if let Outcome::Passed(result) = outcome {
        result
    } else {
        Value::Void
    };
    let operands = Operands {
        target: Some(target.unwrap_or(result)),
        result: Some(result),
        ..operands
    };
    let compared = contract
        .outcome
        .iter()
        .filter(|it| !matches!(it.role, Role::ResultObject | Role::Created));
    let after = pins.abstractions(machine, compared, operands);
    machine.keeps_garbage = false;
    pinned.extend(before.into_iter().chain(after.iter().cloned()).flatten());
    let after = after
        .into_iter()
        .map(|pin| pin.map(|(_, value)| value))
        .collect();
    // The prover's arithmetic does not wrap.
    (matches!(outcome, Outcome::Passed(_)) && !machine.has_wrapped).then_some(Observed {
        pinned,
        before: values,
        meanings,
        after,
        ty: machine.type_of(operands.target?),
    })
}

/// All that the prover assumes of a call, each with the words for it.
fn assumptions(contract: &Contract) -> Vec<(Term, Option<String>)> {
    let named = |place: Place| format!("`{}` at {}", place.phrase(), place.location());
    let facts = contract.facts_before.iter().chain(&contract.facts_after);
    let facts = facts.map(|fact| {
        (
            fact.holds,
            Some(fact.place.map_or_else(|| "the frame".to_owned(), named)),
        )
    });
    let clauses = contract
        .postconditions
        .iter()
        .map(|clause| (clause.holds, Some(named(clause.place))));
    let others = contract
        .axioms
        .iter()
        .chain(&contract.result_link)
        .map(|axiom| (*axiom, None));
    facts
        .chain(clauses)
        .chain(others)
        .chain([(contract.precondition(), Some("the precondition".to_owned()))])
        .collect()
}

/// The first call that the assumptions rule out, and a least part of them that does.
fn first_refuted(
    calls: &[Vec<Term>],
    mut assumptions: Vec<(Term, Option<String>)>,
) -> Option<(usize, BTreeSet<String>)> {
    let solver = &Solver::default();
    let is_refuted = |call: &[Term], assumptions: &[(Term, Option<String>)]| {
        let problem = Reduction::of(
            call.iter()
                .copied()
                .chain(assumptions.iter().map(|(term, _)| *term)),
        );
        problem.is_contradictory()
            || solver.refute(problem.remaining(), Effort::Quick) == Attempt::Refuted
    };
    let position = calls
        .iter()
        .position(|call| is_refuted(call, &assumptions))?;
    for dropped in (0..assumptions.len()).rev() {
        let assumption = assumptions.remove(dropped);
        if assumption.1.is_none() || !is_refuted(&calls[position], &assumptions) {
            assumptions.insert(dropped, assumption);
        }
    }
    Some((
        position,
        assumptions
            .into_iter()
            .filter_map(|(_, words)| words)
            .collect(),
    ))
}

/// Each sample ends in a call of the feature that passed.
pub fn compare(
    prover: &Prover,
    runner: &mut Runner,
    feature: FeatureId,
    samples: &[Vec<Step>],
    findings: &mut Findings,
) {
    let library = &runner.machine.program().library;
    let is_creation = |steps: &[Step]| {
        steps
            .last()
            .is_some_and(|last| matches!(last.action, Action::Create(..)))
    };
    let shown =
        |runner: &Runner, steps: &[Step]| Listing::of(&runner.machine, steps).calls.join("; ");
    let as_creation = is_creation(&samples[0]);
    prover.with_contract(library, feature, as_creation, |contract| {
        contract.omission(Part::Question).is_none().then_some(())?;
        let samples = samples.iter().filter(|steps| is_creation(steps) == as_creation);
        let mut calls: Vec<(Observed, &Vec<Step>)> = samples.filter_map(|steps| Some((observe(runner, contract, steps)?, steps))).collect();
        calls.sort_by_key(|(_, steps)| steps.len());
        let (place, name) = (contract.subject.place(), format!("{}.{}", contract.subject.class_name(), contract.subject.name()));
        findings.agreement.calls += calls.len();
        let problems: Vec<Vec<Term>> = calls.iter().map(|(call, _)| equations(&call.pinned).collect()).collect();
        if let Some((position, conflict)) = first_refuted(&problems, assumptions(contract)) {
            let conflict = Vec::from_iter(conflict).join(" and ");
            let message = format!("tests and proofs disagree on {name}: as the prover reads it, {conflict} rules out the last of these calls, which passes: {}", shown(runner, calls[position].1));
            findings.diagnostics.push(place.error(message));
        }
        let pairs = calls.iter().enumerate().flat_map(|(position, second)| calls[..position].iter().map(move |first| (first, second)));
        let alike: Vec<_> = pairs.filter(|((first, _), (second, _))| first.before.is_some() && (&first.before, &first.meanings, first.ty) == (&second.before, &second.meanings, second.ty)).collect();
        findings.agreement.pairs += alike.len();
        let differ = |first: &Observed, second: &Observed| first.after.iter().zip(&second.after).any(|(own, other)| own.is_some() && other.is_some() && own != other);
        let (first, second) = alike.into_iter().find(|((first, _), (second, _))| differ(first, second))?;
        findings.agreement.divergences.push(Divergence {
            class: contract.subject.class_name().to_owned(),
            feature: contract.subject.name().to_owned(),
            location: place.location(),
            sequences: [shown(runner, first.1), shown(runner, second.1)],
        });
        Some(())
    });
}
