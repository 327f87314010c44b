//! Tests and proofs must agree. A disagreement is a fault of the prover or of the interpreter.

use super::Prover;
use super::pins::{Operands, Pinned, Pins, equations};
use crate::classes::{FeatureId, Location};
use crate::contracts::{Contract, Part, Role};
use crate::encode::{Attempt, Effort, Solver};
use crate::interpreter::{Invocation, Value};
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
        .filter(|it| it.role != Role::ResultObject);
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
        after,
        ty: machine.type_of(operands.target?),
    })
}

/// All that the prover would assume of this call.
fn hypotheses(contract: &Contract, pinned: &Pinned) -> Vec<Term> {
    let facts = contract
        .state()
        .chain(contract.axioms.iter().copied())
        .chain(contract.result_link.iter().copied());
    equations(pinned)
        .chain(facts)
        .chain([contract.precondition()])
        .chain(contract.effect())
        .collect()
}

fn first_refuted(problems: &[Vec<Term>]) -> Option<usize> {
    Solver::scoped(|solver| {
        problems.iter().position(|hypotheses| {
            let problem = Reduction::of(hypotheses.iter().copied());
            problem.is_contradictory()
                || solver.refute(problem.remaining(), Effort::Quick) == Attempt::Refuted
        })
    })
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
        let problems: Vec<_> = calls.iter().map(|(call, _)| hypotheses(contract, &call.pinned)).collect();
if let Some((_, steps)) = first_refuted(&problems).map(|position| &calls[position]) {
            let message = format!("tests and proofs disagree: the prover's reading of {name} rules out the last of these calls, which passes: {}", shown(runner, steps));
            findings.diagnostics.push(place.error(message));
        }
        let pairs = calls.iter().enumerate().flat_map(|(position, second)| calls[..position].iter().map(move |first| (first, second)));
        let alike: Vec<_> = pairs.filter(|((first, _), (second, _))| first.before.is_some() && (&first.before, first.ty) == (&second.before, second.ty)).collect();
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
