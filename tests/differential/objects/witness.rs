//! The worlds that a witness may stand for. It shows no identities of strings, so all are tried.

use serde_json::Value as Json;

use super::evaluate::Evaluator;
use super::expression::Expr;
use super::oracle::Oracle;
use super::outcomes::Choices;
use super::shown::{Reader, Shown};
use super::types::{Bounds, Level};
use super::world::{CURRENT, Cell, Object, Value, World};

pub struct Witness<'w> {
    oracle: &'w Oracle<'w>,
    /// One for each way that strings of equal content may be one object.
    pub states: Vec<World>,
    pub outcomes: Vec<Shown>,
}

impl<'w> Witness<'w> {
    pub fn read(oracle: &'w Oracle, before: &Json, outcomes: &[Json]) -> Result<Self, String> {
        let contract = oracle.contract;
        let mut reader = Reader::new(contract);
        let before = reader.state(before)?;
        let outcomes = outcomes.iter().map(|outcome| reader.state(outcome));
        let outcomes = outcomes.collect::<Result<Vec<_>, _>>()?;

        let mut object = Object::blank(Level::Parent);
        if let Some(hidden) = contract.family.hidden {
            object.fields[hidden] = Value::Int(0);
        }
        // One more than it names, for an outcome that differs from them all.
        let objects = vec![object; reader.objects.len() + 1];
        let mut blank = World {
            objects,
            ..World::default()
        };
        blank.objects[CURRENT].level = contract.level;
        let mut witness = Witness {
            oracle,
            states: vec![blank],
            outcomes: Vec::new(),
        };
        witness.assume(&before);
        // A query changes nothing, so the model of its result is a fact about the pre-state.
        for outcome in &outcomes {
            if let Some((_, Value::Object(_))) = outcome.first().filter(|_| contract.is_query()) {
                witness.assume(outcome);
                for state in &mut witness.states {
                    state.result = Value::Absent;
                }
            }
        }
        witness.outcomes = outcomes;
        match witness.states.is_empty() {
            true => Err("the witness gives one object two states".into()),
            false => Ok(witness),
        }
    }

    fn assume(&mut self, shown: &Shown) {
        let mut states = std::mem::take(&mut self.states);
        for (path, value) in shown {
            let bound = |state| self.bound(state, path, value);
            states = states.into_iter().flat_map(bound).collect();
        }
        states.retain(|state| self.shows(state, shown));
        self.states = states;
    }

    fn bound(&self, mut state: World, path: &Expr, value: &Value) -> Vec<World> {
        let contract = self.oracle.contract;
        let Some(cell) = Evaluator::at(contract.family, &state).cell(path) else {
            return vec![state];
        };
        if let Cell::Field(object, _) = cell
            && contract.target_level(&path.parts[0]) == Level::Heir
        {
            state.objects[object].level = Level::Heir;
        }
        if *state.get(cell) != Value::Absent {
            return vec![state];
        }
        let aliases = (state.existing_texts()).filter(|text| state.by_content(text) == *value);
        let values = aliases.chain([value.clone()]);
        values.map(|value| state.with(cell, value)).collect()
    }

    fn shows(&self, world: &World, shown: &Shown) -> bool {
        let at = Evaluator::at(self.oracle.contract.family, world);
        (shown.iter()).all(|(path, value)| {
            at.value(path)
                .is_some_and(|own| world.by_content(&own) == *value)
        })
    }

    /// The states that keep the frame and look like the outcome.
    pub fn afters(&self, before: &World, outcome: &Shown) -> Vec<World> {
        let oracle = self.oracle;
        let at = Evaluator::at(oracle.contract.family, before);
        let choice = |cell| {
            let shown = outcome.iter().find(|(path, _)| at.cell(path) == Some(cell));
            let mut values = vec![shown.map_or(before.get(cell), |own| &own.1).clone()];
            if let Value::NewText(_) = values[0] {
                values.extend(before.existing_texts());
            }
            (cell, values)
        };
        let mut contents = oracle.choices(before, Bounds::Declared, 4).contents;
        contents.extend(outcome.iter().filter_map(|(_, value)| match value {
            Value::NewText(content) => Some(content.clone()),
            _ => None,
        }));
        let choices = Choices {
            cells: oracle.frame.cells(before).into_iter().map(choice).collect(),
            contents,
            is_exhaustive: false,
        };
        let mut afters = oracle.successors(before, &choices);
        afters.retain(|after| self.shows(after, outcome));
        afters
    }
}
