//! A value for every symbol, against which formulas are checked.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::eval::{Evaluation, Evaluator, Machine};
use super::reduction::Definitions;
use super::{Symbol, Term, TermMap, Value};

pub(super) const MAX_STEPS: u64 = 5_000_000;

/// Proposes values for symbols. It need not be trusted: a `Valuation` keeps the first answer for each
/// point, and checks formulas against what it has kept.
pub trait Interpretation {
    fn propose(&self, symbol: Symbol, arguments: &[Value], valuation: &mut Valuation)
    -> Evaluation;
}

#[derive(Clone)]
pub struct Valuation {
    interpretation: Rc<dyn Interpretation>,
    definitions: Definitions,
    points: FxHashMap<(Symbol, Vec<Value>), Value>,
    ground_values: TermMap<Value>,
    machine: Machine<()>,
}

impl Valuation {
    /// References from one to `items` are, with `Void`, all the values of a generic parameter.
    pub fn new(interpretation: Rc<dyn Interpretation>, items: i64) -> Valuation {
        Valuation {
            interpretation,
            definitions: Definitions::default(),
            points: FxHashMap::default(),
            ground_values: TermMap::default(),
            machine: Machine::new(items),
        }
    }

    pub(super) fn with_definitions(self, definitions: Definitions) -> Valuation {
        Valuation {
            definitions,
            ..self
        }
    }

    pub fn value(&mut self, term: Term) -> Evaluation {
        self.machine.steps_left = MAX_STEPS;
        self.evaluate(term)
    }

    /// False also where the formula cannot be evaluated.
    pub fn satisfies(&mut self, formula: Term) -> bool {
        self.value(formula) == Ok(Value::Bool(true))
    }

    /// The points at which symbols have been asked for, in a fixed order.
    pub fn known_points(&self) -> Vec<(Symbol, Vec<Value>, Value)> {
        let mut points: Vec<_> = (self.points.iter())
            .map(|((symbol, arguments), value)| (*symbol, arguments.clone(), value.clone()))
            .collect();
        points.sort();
        points
    }
}

impl Evaluator for Valuation {
    type Reads = ();

    fn machine(&mut self) -> &mut Machine<()> {
        &mut self.machine
    }

    fn point(&mut self, symbol: Symbol, arguments: &[Value]) -> Evaluation {
        let key = (symbol, arguments.to_vec());
        if let Some(value) = self.points.get(&key) {
            return Ok(value.clone());
        }
        let value = match self.definitions.get(&symbol).cloned() {
            Some(cases) => 'defined: {
                for case in cases.iter() {
                    if self.truth(case.guard)? && self.each(&case.arguments)?[..] == *arguments {
                        break 'defined self.evaluate(case.value)?;
                    }
                }
                self.point(symbol.remainder(), arguments)?
            }
            None => self
                .interpretation
                .clone()
                .propose(symbol, arguments, self)?,
        };
        Ok(self.points.entry(key).or_insert(value).clone())
    }

    fn recall(&mut self, ground: Term) -> Evaluation {
        if let Some(value) = self.ground_values.get(&ground) {
            return Ok(value.clone());
        }
        let value = self.compute(ground)?;
        self.ground_values.insert(ground, value.clone());
        Ok(value)
    }
}
