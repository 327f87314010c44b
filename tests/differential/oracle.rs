//! What a contract allows, found by trying states.

use std::collections::BTreeSet;

use crate::class::{Class, Feature, HIDDEN_VALUES};
use crate::expression::{Expr, HIDDEN, Slot, State};
use crate::random::Random;
use crate::value::{Type, Value};

/// Past this many combinations of small values, a sample stands for them.
const MAX_PRE_STATES: usize = 150;
const LARGE_PRE_STATES: usize = 30;
/// About how many pairs of a pre-state and an outcome are tried for one contract.
const MAX_TRIALS: usize = 12_000;

pub struct Oracle<'o> {
    pub class: &'o Class,
    pub feature: &'o Feature,
    pub outputs: Vec<(Slot, Type)>,
    small_outputs: Vec<Vec<Value>>,
}

pub fn blank() -> State {
    std::array::from_fn(|_| Value::Int(0))
}

fn with(state: &State, slot: Slot, value: Value) -> State {
    let mut state = state.clone();
    state[slot] = value;
    state
}

fn combinations(base: &State, choices: &[(Slot, Vec<Value>)]) -> Vec<State> {
    choices
        .iter()
        .fold(vec![base.clone()], |states, (slot, values)| {
            let mut wider = Vec::new();
            for state in &states {
                wider.extend(values.iter().map(|value| with(state, *slot, value.clone())));
            }
            wider
        })
}

fn all_hold(clauses: &[Expr], before: &State, now: &State) -> bool {
    clauses.iter().all(|clause| clause.holds(before, now))
}

impl<'o> Oracle<'o> {
    pub fn new(class: &'o Class, feature: &'o Feature) -> Oracle<'o> {
        let outputs = class.outputs(feature);
        Oracle {
            class,
            feature,
            small_outputs: outputs.iter().map(|(_, ty)| ty.small_values()).collect(),
            outputs,
        }
    }

    pub fn is_query(&self) -> bool {
        self.feature.result.is_some()
    }

    pub fn inputs(&self) -> impl Iterator<Item = (Slot, Type)> {
        (self.class.model_slots()).chain(self.feature.arguments.iter().copied())
    }

    /// Models and arguments: all the small ones or a sample of them, and some large ones.
    pub fn abstract_states(&self, random: &mut Random) -> Vec<State> {
        let choices: Vec<_> = (self.inputs())
            .map(|(slot, ty)| (slot, ty.small_values()))
            .collect();
        let outcome_count = self.candidates(&self.any_state(random)).len().max(1);
        let hidden_count = if self.class.has_hidden { 6 } else { 1 };
        let limit = (MAX_TRIALS / outcome_count / hidden_count).clamp(4, MAX_PRE_STATES);
        let total: usize = choices.iter().map(|(_, values)| values.len()).product();
        let mut states = match total <= limit {
            true => combinations(&blank(), &choices),
            false => (0..limit)
                .map(|_| {
                    let mut state = blank();
                    for (slot, values) in &choices {
                        state[*slot] = random.pick(values).clone();
                    }
                    state
                })
                .collect(),
        };
        states.extend((0..LARGE_PRE_STATES.min(limit)).map(|_| self.any_state(random)));
        states
    }

    pub fn any_state(&self, random: &mut Random) -> State {
        let mut state = blank();
        for (slot, ty) in self.inputs() {
            state[slot] = ty.large_value(random);
        }
        state
    }

    /// The state with each value of the hidden attribute that the invariant allows.
    pub fn concrete(&self, state: &State) -> Vec<State> {
        HIDDEN_VALUES
            .filter(|value| self.class.has_hidden || *value == 0)
            .map(|value| with(state, HIDDEN, Value::Int(value)))
            .filter(|state| all_hold(&self.class.invariant, state, state))
            .collect()
    }

    pub fn precondition(&self, state: &State) -> bool {
        all_hold(&self.feature.require, state, state)
    }

    pub fn allowed(&self, state: &State) -> Vec<State> {
        let mut states = self.concrete(state);
        states.retain(|state| self.precondition(state));
        states
    }

    /// The value of the postcondition for each hidden state that may go with an outcome.
    pub fn postconditions(&self, before: &State, outcome: &State) -> Vec<bool> {
        let afters = match self.is_query() {
            true => vec![with(outcome, HIDDEN, before[HIDDEN].clone())],
            false => self.concrete(outcome),
        };
        let holds = |after| all_hold(&self.feature.ensure, before, after);
        afters.iter().map(holds).collect()
    }

    pub fn admits(&self, before: &State, outcome: &State) -> bool {
        self.postconditions(before, outcome).contains(&true)
    }

    fn definition(&self, slot: Slot) -> Option<&Expr> {
        let mut definitions = self.feature.definitions.iter();
        definitions.find(|(name, _)| *name == slot).map(|(_, e)| e)
    }

    /// Whether no outcome can lie outside `candidates`.
    pub fn is_exhaustive(&self) -> bool {
        self.outputs.iter().all(|(slot, ty)| {
            *ty == Type::Bool
                || self.definition(*slot).is_some()
                || (self.class.is_bounded && !self.is_query())
        })
    }

    /// Outcomes that keep the frame, with the hidden attribute at zero.
    pub fn candidates(&self, before: &State) -> Vec<State> {
        let values = |(&(slot, _), small): (&(Slot, Type), &Vec<Value>)| {
            if let Some(definition) = self.definition(slot) {
                return (slot, Vec::from_iter(definition.value(before, before)));
            }
            let hints = self.feature.hints.iter().filter(|hint| hint.0 == slot);
            let mut values: BTreeSet<Value> = small.iter().cloned().collect();
            values.extend(hints.filter_map(|(_, hint)| hint.value(before, before)));
            values.extend((!self.is_query()).then(|| before[slot].clone()));
            (slot, values.into_iter().collect())
        };
        let choices: Vec<_> = (self.outputs.iter().zip(&self.small_outputs))
            .map(values)
            .collect();
        combinations(&with(before, HIDDEN, Value::Int(0)), &choices)
    }

    pub fn outcomes(&self, before: &State) -> Vec<State> {
        let mut outcomes = self.candidates(before);
        outcomes.retain(|outcome| self.admits(before, outcome));
        outcomes
    }

    pub fn disagrees_on_precondition(&self, state: &State) -> bool {
        (1..self.concrete(state).len()).contains(&self.allowed(state).len())
    }

    pub fn disagrees_on_postcondition(&self, state: &State, outcome: &State) -> bool {
        let allowed = self.allowed(state);
        let values = (allowed.iter()).flat_map(|before| self.postconditions(before, outcome));
        values.collect::<BTreeSet<bool>>().len() == 2
    }
}
