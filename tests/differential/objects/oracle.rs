//! What a contract allows, found by trying states.

use std::collections::BTreeSet;

use super::contract::Contract;
use super::evaluate::Evaluator;
use super::expression::{Argument, Expr, Node};
use super::frame::{Frame, Width};
use super::types::{Bounds, Level};
use super::world::{CURRENT, Cell, Value, World};

/// How many outcomes are tried for one pre-state, and how many before it is taken to have none.
const FEW_OUTCOMES: usize = 150;
const MANY_OUTCOMES: usize = 20_000;

pub struct Oracle<'f> {
    pub contract: Contract<'f>,
    pub frame: Frame<'f>,
    pub reads_hidden: bool,
}

#[derive(PartialEq)]
pub enum Feasibility {
    HasOutcome,
    NoneFound,
    NoneExists,
}

impl<'f> Oracle<'f> {
    pub fn new(contract: Contract<'f>, width: Width) -> Oracle<'f> {
        let hidden = contract.family.hidden.map(Node::Field);
        Oracle {
            contract,
            frame: Frame::new(contract, width),
            reads_hidden: contract.terms().any(|term| Some(term.node) == hidden),
        }
    }

    /// Contracts read the hidden attribute of `Current` and of `other` only.
    fn hidden_cells(&self, world: &World) -> Vec<Cell> {
        let mut objects = vec![CURRENT];
        match world.get(Cell::Argument(Argument::Other)) {
            Value::Object(other) if *other != CURRENT => objects.push(*other),
            _ => {}
        }
        let hidden = self.contract.family.hidden.filter(|_| self.reads_hidden);
        let cell = |object| Some(Cell::Field(object, hidden?));
        objects.into_iter().filter_map(cell).collect()
    }

    fn hidden_variants(&self, world: &World) -> Vec<World> {
        let cells = self.hidden_cells(world).into_iter();
        cells.fold(vec![world.clone()], |worlds, cell| {
            let both = |world: &World| [0, 1].map(|value| world.with(cell, Value::Int(value)));
            worlds.iter().flat_map(both).collect()
        })
    }

    fn is_valid(&self, world: &World) -> bool {
        Evaluator::at(self.contract.family, world).keeps_invariants()
    }

    /// The state with all the hidden values that the invariants allow.
    fn concrete(&self, state: &World) -> Vec<World> {
        let mut states = self.hidden_variants(state);
        states.retain(|state| self.is_valid(state));
        states
    }

    pub fn allowed(&self, state: &World) -> Vec<World> {
        let mut states = self.concrete(state);
        states.retain(|state| {
            let at = Evaluator::at(self.contract.family, state);
            let mut alternatives = self.contract.alternatives();
            alternatives.any(|clauses| clauses.iter().all(|clause| at.holds(clause)))
        });
        states
    }

    /// The outcome with each hidden state that the call may leave, valid or not.
    fn afters(&self, before: &World, outcome: &World) -> Vec<World> {
        if !self.contract.is_query() {
            return self.hidden_variants(outcome);
        }
        let kept = |world: World, cell| world.with(cell, before.get(cell).clone());
        let cells = self.hidden_cells(before).into_iter();
        vec![cells.fold(outcome.clone(), kept)]
    }

    fn postcondition(&self, before: &World, after: &World) -> bool {
        let evaluator = Evaluator::new(self.contract.family, before, after);
        (self.contract.postcondition()).all(|clause| evaluator.holds(clause))
    }

    pub fn admits(&self, before: &World, outcome: &World) -> bool {
        let is_right = |after: &World| self.postcondition(before, after) && self.is_valid(after);
        match self.reads_hidden {
            true => self.afters(before, outcome).iter().any(is_right),
            false => is_right(outcome),
        }
    }

    pub fn candidates(&self, before: &World) -> Vec<World> {
        self.successors(
            before,
            &self.choices(before, Bounds::Declared, FEW_OUTCOMES),
        )
    }

    pub fn feasibility(&self, before: &World) -> Feasibility {
        for most in [FEW_OUTCOMES, MANY_OUTCOMES] {
            let choices = self.choices(before, Bounds::Overflowing, most);
            let outcomes = self.successors(before, &choices);
            if outcomes.iter().any(|after| self.admits(before, after)) {
                return Feasibility::HasOutcome;
            }
            if choices.is_exhaustive {
                return Feasibility::NoneExists;
            }
        }
        Feasibility::NoneFound
    }

    pub fn is_stuck(&self, state: &World) -> bool {
        let allowed = self.allowed(state);
        (allowed.iter()).any(|before| self.feasibility(before) != Feasibility::HasOutcome)
    }

    /// What two outcomes are compared by.
    pub fn observed(&self, after: &World) -> Vec<Value> {
        let Contract { family, level, .. } = self.contract;
        let at = Evaluator::at(family, after);
        let model = |object, level| family.model(level).map(move |own| at.field(object, own));
        let values: Vec<Option<Value>> = match after.result {
            Value::Object(result) if !self.contract.routine.is_by_reference => {
                model(result, Level::Parent).collect()
            }
            _ if self.contract.is_query() => vec![Some(after.result.clone())],
            _ => {
                let cells = self.frame.cells(after).into_iter();
                let is_argument = |text: &&&Expr| matches!(text.node, Node::Argument(_));
                let arguments = self.frame.texts.iter().filter(is_argument);
                model(CURRENT, level)
                    .chain(cells.map(|cell| Some(after.get(cell).clone())))
                    .chain(arguments.map(|text| at.value(text)))
                    .collect()
            }
        };
        let mut observed = vec![Value::Bool(after.result == Value::Void)];
        observed.extend(values.iter().flatten().map(|own| after.by_content(own)));
        observed
    }

    pub fn disagrees_on_precondition(&self, state: &World) -> bool {
        (1..self.concrete(state).len()).contains(&self.allowed(state).len())
    }

    pub fn disagrees_on_postcondition(&self, allowed: &[World], outcome: &World) -> bool {
        let mut truths = BTreeSet::new();
        for before in allowed {
            let afters = self.afters(before, outcome);
            let valid = afters.iter().filter(|after| self.is_valid(after));
            truths.extend(valid.map(|after| self.postcondition(before, after)));
        }
        truths.len() == 2
    }
}
