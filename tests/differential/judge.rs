//! Holds the verdicts of a report against the oracle.

use std::collections::BTreeSet;

use serde_json::Value as Json;

use crate::expression::{HIDDEN, NAMES, State};
use crate::oracle::{Oracle, blank};
use crate::random::Random;
use crate::value::Value;

pub const QUESTIONS: [&str; 3] = ["completeness", "soundness", "feasibility"];

pub type Judgement = Result<(), String>;

pub fn ensure(is_right: bool, fault: impl FnOnce() -> String) -> Judgement {
    if is_right { Ok(()) } else { Err(fault()) }
}

fn overlaid(base: &State, bindings: &Json) -> State {
    let mut state = base.clone();
    for (name, value) in bindings.as_object().unwrap() {
        let slot = NAMES.iter().position(|known| known == name);
        state[slot.unwrap_or_else(|| panic!("unknown name in {bindings}"))] =
            Value::from_json(value);
    }
    state
}

pub fn judge(oracle: &Oracle, report: &Json, random: &mut Random) -> Judgement {
    let [completeness, soundness, feasibility] = QUESTIONS.map(|question| &report[question]);
    let claims = |verdict: &str| QUESTIONS.iter().any(|q| report[q]["verdict"] == verdict);
    if claims("incomplete") {
        let witness = &completeness["witness"];
        replay(
            oracle,
            &witness["before"],
            witness["outcomes"].as_array().unwrap(),
        )?;
    }
    if let Some(example) = completeness.get("example") {
        replay(
            oracle,
            &example["before"],
            std::slice::from_ref(&example["outcome"]),
        )?;
    }
    if claims("unsound") {
        replay_disagreement(oracle, &soundness["witness"])?;
    }
    if claims("infeasible") {
        let allowed = oracle.allowed(&overlaid(&blank(), &feasibility["witness"]["before"]));
        let is_stuck = allowed
            .iter()
            .any(|before| oracle.outcomes(before).is_empty());
        ensure(is_stuck, || {
            "`infeasible`, but its state is barred or has an outcome".into()
        })?;
    }

    let most = [("vacuous", 0), ("complete", 1)]
        .into_iter()
        .find(|(verdict, _)| claims(verdict));
    let needs_outcome = claims("feasible") && oracle.is_exhaustive();
    for state in oracle.abstract_states(random) {
        if most.is_some() || needs_outcome {
            count_outcomes(oracle, &state, most, needs_outcome)?;
        }
        if claims("sound") && oracle.feature.reads(HIDDEN) {
            seek_disagreement(oracle, &state)?;
        }
    }
    Ok(())
}

/// The outcomes must differ, keep the frame and satisfy the contract.
fn replay(oracle: &Oracle, before: &Json, outcomes: &[Json]) -> Judgement {
    let state = overlaid(&blank(), before);
    let outcomes: Vec<State> = outcomes.iter().map(|json| overlaid(&state, json)).collect();
    let is_distinct = outcomes.iter().collect::<BTreeSet<_>>().len() == outcomes.len();
    ensure(is_distinct, || {
        "the outcomes of the witness are equal".into()
    })?;

    let is_released = |slot| oracle.outputs.iter().any(|output| output.0 == slot);
    let keeps_frame =
        |outcome: &State| (0..NAMES.len()).all(|s| is_released(s) || outcome[s] == state[s]);
    ensure(outcomes.iter().all(keeps_frame), || {
        "an outcome breaks the frame".into()
    })?;

    let allowed = oracle.allowed(&state);
    let is_admitted = match oracle.is_query() {
        true => (outcomes.iter()).all(|after| allowed.iter().any(|b| oracle.admits(b, after))),
        false => (allowed.iter()).any(|b| outcomes.iter().all(|after| oracle.admits(b, after))),
    };
    ensure(is_admitted, || {
        "the witness or example breaks the contract".into()
    })
}

fn replay_disagreement(oracle: &Oracle, witness: &Json) -> Judgement {
    let state = overlaid(&blank(), &witness["before"]);
    let disagrees = match witness["assertion"] == "precondition" {
        true => oracle.disagrees_on_precondition(&state),
        false => oracle.disagrees_on_postcondition(&state, &overlaid(&state, &witness["outcome"])),
    };
    ensure(disagrees, || {
        "`unsound`, but all hidden states agree on its witness".into()
    })
}

/// The calls of a query share only the abstract state, and those of a command the hidden one too.
fn count_outcomes(
    oracle: &Oracle,
    state: &State,
    most: Option<(&str, usize)>,
    needs_outcome: bool,
) -> Judgement {
    let mut outcomes = BTreeSet::new();
    for before in oracle.allowed(state) {
        let found = oracle.outcomes(&before);
        ensure(!(needs_outcome && found.is_empty()), || {
            format!("`feasible`, but {before:?} has no outcome")
        })?;
        if !oracle.is_query() {
            outcomes.clear();
        }
        outcomes.extend(found);
        if let Some((verdict, most)) = most {
            ensure(outcomes.len() <= most, || {
                let shown: Vec<_> = outcomes.iter().take(2).collect();
                format!("`{verdict}`, but {before:?} leads to {shown:?}")
            })?;
        }
    }
    Ok(())
}

fn seek_disagreement(oracle: &Oracle, state: &State) -> Judgement {
    ensure(!oracle.disagrees_on_precondition(state), || {
        format!("`sound`, but the precondition varies in {state:?}")
    })?;
    let allowed = oracle.allowed(state);
    let outcomes: BTreeSet<State> = allowed.iter().flat_map(|b| oracle.candidates(b)).collect();
    outcomes.iter().try_for_each(|outcome| {
        ensure(!oracle.disagrees_on_postcondition(state, outcome), || {
            format!("`sound`, but the postcondition varies from {state:?} to {outcome:?}")
        })
    })
}
