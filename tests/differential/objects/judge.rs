//! Holds the verdicts of a report against the oracle.

use std::collections::BTreeSet;
use std::slice;

use serde_json::Value as Json;

use super::contract::Contract;
use super::frame::Width;
use super::oracle::{Feasibility, Oracle};
use super::sample;
use super::shown::Shown;
use super::witness::Witness;
use super::world::{Value, World};
use crate::judge::{Judgement, QUESTIONS, ensure};
use crate::random::Random;

const MAX_PRE_STATES: usize = 150;
/// About how many pairs of a pre-state and an outcome are tried for one contract.
const MAX_TRIALS: usize = 5_000;
/// How many pre-states are searched for one that justifies the wider frame.
const PRE_STATES_FOR_WIDENING: usize = 3_000;

/// The verdicts must fit the guessed frame of strings, or else the wider one. That is allowed only
/// where the guess leaves a call without an outcome.
pub fn judge(contract: Contract, report: &Json, random: &mut Random) -> Judgement {
    let [guessed, wide] = [Width::Guessed, Width::Wide].map(|width| Oracle::new(contract, width));
    let Err(fault) = judge_in_frame(&guessed, report, random) else {
        return Ok(());
    };
    let mut states =
        (0..PRE_STATES_FOR_WIDENING).filter_map(|_| sample::distant_state(random, contract));
    if guessed.frame.texts == wide.frame.texts || !states.any(|state| guessed.is_stuck(&state)) {
        return Err(fault);
    }
    judge_in_frame(&wide, report, random)
        .map_err(|wide_fault| format!("{fault}\nand in the wider frame: {wide_fault}"))
}

fn judge_in_frame(oracle: &Oracle, report: &Json, random: &mut Random) -> Judgement {
    let [completeness, soundness, feasibility] = QUESTIONS.map(|question| &report[question]);
    let claims = |verdict: &str| QUESTIONS.iter().any(|q| report[q]["verdict"] == verdict);
    ensure(!claims("unsupported"), || {
        "`unsupported`, but all of it should be read".into()
    })?;
    if claims("incomplete") {
        let witness = &completeness["witness"];
        let outcomes = witness["outcomes"].as_array().unwrap();
        replay(oracle, &witness["before"], outcomes)?;
    }
    if let Some(example) = completeness.get("example") {
        replay(
            oracle,
            &example["before"],
            slice::from_ref(&example["outcome"]),
        )?;
    }
    if claims("unsound") {
        replay_disagreement(oracle, &soundness["witness"])?;
    }
    if claims("infeasible") {
        let witness = Witness::read(oracle, &feasibility["witness"]["before"], &[])?;
        ensure(
            witness.states.iter().any(|state| oracle.is_stuck(state)),
            || "`infeasible`, but its state is barred or has an outcome".into(),
        )?;
    }

    let most = [("vacuous", 0), ("complete", 1)]
        .into_iter()
        .find(|(verdict, _)| claims(verdict));
    let seeks_disagreement = claims("sound") && oracle.reads_hidden;
    let mut trials = 0;
    for state in (0..MAX_PRE_STATES).filter_map(|_| sample::state(random, oracle.contract)) {
        let allowed = oracle.allowed(&state);
        let mut candidates = Vec::new();
        if most.is_some() || seeks_disagreement {
            candidates.extend(allowed.iter().flat_map(|before| oracle.candidates(before)));
        }
        if let Some(most) = most {
            count_outcomes(oracle, &allowed, &candidates, most)?;
        }
        if seeks_disagreement {
            seek_disagreement(oracle, &state, &allowed, &candidates)?;
        }
        for before in allowed.iter().filter(|_| claims("feasible")) {
            ensure(
                oracle.feasibility(before) != Feasibility::NoneExists,
                || format!("`feasible`, but {before:?} has no outcome"),
            )?;
        }
        trials += candidates.len() * allowed.len();
        if trials > MAX_TRIALS {
            break;
        }
    }
    Ok(())
}

/// The calls of a query share only the abstract state, and those of a command the hidden one too.
fn calls<'w>(oracle: &Oracle, allowed: &'w [World]) -> impl Iterator<Item = &'w [World]> + use<'w> {
    let is_query = oracle.contract.is_query();
    allowed.chunks(if is_query { usize::MAX } else { 1 })
}

fn observed(oracle: &Oracle, call: &[World], afters: &[World]) -> BTreeSet<Vec<Value>> {
    let is_admitted = |after: &&World| call.iter().any(|before| oracle.admits(before, after));
    let admitted = afters.iter().filter(is_admitted);
    admitted.map(|after| oracle.observed(after)).collect()
}

/// The outcomes must differ, keep the frame and satisfy the contract.
fn replay(oracle: &Oracle, before: &Json, outcomes: &[Json]) -> Judgement {
    let witness = Witness::read(oracle, before, outcomes)?;
    ensure(outcomes.first() != outcomes.get(1), || {
        "the witness shows one outcome twice".into()
    })?;
    let mut fault = "breaks the precondition or an invariant";
    for state in &witness.states {
        for call in calls(oracle, &oracle.allowed(state)) {
            let afters = |outcome: &Shown| witness.afters(state, outcome);
            let afters: Vec<_> = witness.outcomes.iter().map(afters).collect();
            let seen: Vec<_> = afters
                .iter()
                .map(|own| observed(oracle, call, own))
                .collect();
            fault = if afters.iter().any(Vec::is_empty) {
                "breaks the frame"
            } else if seen.iter().any(BTreeSet::is_empty) {
                "breaks the postcondition or an invariant"
            } else if BTreeSet::from_iter(seen.iter().flatten()).len() < outcomes.len() {
                "has equal outcomes"
            } else {
                return Ok(());
            };
        }
    }
    Err(format!("the witness or example {fault}"))
}

fn replay_disagreement(oracle: &Oracle, json: &Json) -> Judgement {
    let witness = Witness::read(oracle, &json["before"], slice::from_ref(&json["outcome"]))?;
    let disagrees = |state: &World| match json["assertion"] == "precondition" {
        true => oracle.disagrees_on_precondition(state),
        false => (witness.afters(state, &witness.outcomes[0]).iter())
            .any(|after| oracle.disagrees_on_postcondition(&oracle.allowed(state), after)),
    };
    ensure(witness.states.iter().any(disagrees), || {
        "`unsound`, but all hidden states agree on its witness".into()
    })
}

fn count_outcomes(
    oracle: &Oracle,
    allowed: &[World],
    candidates: &[World],
    (verdict, most): (&str, usize),
) -> Judgement {
    calls(oracle, allowed).try_for_each(|call| {
        let outcomes = observed(oracle, call, candidates);
        ensure(outcomes.len() <= most, || {
            let shown: Vec<_> = outcomes.iter().take(2).collect();
            format!("`{verdict}`, but {:?} leads to {shown:?}", call[0])
        })
    })
}

fn seek_disagreement(
    oracle: &Oracle,
    state: &World,
    allowed: &[World],
    candidates: &[World],
) -> Judgement {
    ensure(!oracle.disagrees_on_precondition(state), || {
        format!("`sound`, but the precondition varies in {state:?}")
    })?;
    candidates.iter().try_for_each(|outcome| {
        ensure(!oracle.disagrees_on_postcondition(allowed, outcome), || {
            format!("`sound`, but the postcondition varies from {state:?} to {outcome:?}")
        })
    })
}
