//! The evaluator: what a term is worth, computed on plain values with no solver.
//!
//! It is the check on the encodings, so it shares no definition of an operation with them.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, Zero};
use rustc_hash::FxHashMap;

use super::eval_collections::operate;
use super::reduction::Definitions;
use super::{Binder, Op, Rational, Symbol, Term, TermMap, Value};

/// The term ranges over infinitely many values, overflows, or takes too many steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CannotEvaluate;

pub(super) type Evaluation<T = Value> = Result<T, CannotEvaluate>;

const MAX_STEPS: u64 = 5_000_000;

/// Proposes values for symbols. It need not be trusted: a `World` keeps the first answer for each
/// point, and checks formulas against what it has kept.
pub trait Interpretation {
    fn propose(&self, symbol: Symbol, arguments: &[Value], world: &mut World) -> Evaluation;
}

/// A value for every symbol at every point.
#[derive(Clone)]
pub struct World {
    interpretation: Rc<dyn Interpretation>,
    definitions: Definitions,
    items: i64,
    points: FxHashMap<(Symbol, Vec<Value>), Value>,
    ground_values: TermMap<Value>,
    bound_values: Vec<Value>,
    steps: u64,
}

impl World {
    /// References from one to `items` are, with `Void`, all the values of a generic parameter.
    pub fn new(interpretation: Rc<dyn Interpretation>, items: i64) -> World {
        World {
            interpretation,
            definitions: Definitions::default(),
            items,
            points: FxHashMap::default(),
            ground_values: TermMap::default(),
            bound_values: Vec::new(),
            steps: 0,
        }
    }

    pub(super) fn with_definitions(self, definitions: Definitions) -> World {
        World {
            definitions,
            ..self
        }
    }

    pub fn value(&mut self, term: Term) -> Evaluation {
        self.steps = 0;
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

    fn point(&mut self, symbol: Symbol, arguments: Vec<Value>) -> Evaluation {
        let key = (symbol, arguments);
        if let Some(value) = self.points.get(&key) {
            return Ok(value.clone());
        }
        let value = match self.definitions.get(&symbol).cloned() {
            Some(cases) => 'defined: {
                for case in cases.iter() {
                    if self.truth(case.guard)? && self.each(&case.arguments)? == key.1 {
                        break 'defined self.evaluate(case.value)?;
                    }
                }
                self.point(symbol.remainder(), key.1.clone())?
            }
            None => self.interpretation.clone().propose(symbol, &key.1, self)?,
        };
        Ok(self.points.entry(key).or_insert(value).clone())
    }

    fn truth(&mut self, formula: Term) -> Evaluation<bool> {
        Ok(self.evaluate(formula)? == Value::Bool(true))
    }

    fn each(&mut self, terms: &[Term]) -> Evaluation<Vec<Value>> {
        terms.iter().map(|term| self.evaluate(*term)).collect()
    }

    fn evaluate(&mut self, term: Term) -> Evaluation {
        self.steps += 1;
        if self.steps > MAX_STEPS {
            return Err(CannotEvaluate);
        }
        if !term.is_ground() {
            return self.compute(term);
        }
        if let Some(value) = self.ground_values.get(&term) {
            return Ok(value.clone());
        }
        let value = self.compute(term)?;
        self.ground_values.insert(term, value.clone());
        Ok(value)
    }

    fn compute(&mut self, term: Term) -> Evaluation {
        let arguments = term.arguments();
        Ok(match term.op() {
            Op::Bool(value) => Value::Bool(value),
            Op::Int(number) => Value::Int(number),
            Op::Reference(number) => Value::Reference(number),
            Op::Variable(_) => return Err(CannotEvaluate),
            Op::Bound(depth) => self
                .bound_values
                .iter()
                .nth_back(depth.into())
                .ok_or(CannotEvaluate)?
                .clone(),
            Op::Apply(symbol) => {
                let arguments = self.each(&arguments)?;
                self.point(symbol, arguments)?
            }
            Op::Not => Value::Bool(!self.truth(arguments[0])?),
            op @ (Op::And | Op::Or) => Value::Bool(self.junction(op == Op::Or, &arguments)?),
            Op::If => {
                let branch = if self.truth(arguments[0])? { 1 } else { 2 };
                self.evaluate(arguments[branch])?
            }
            Op::Universe => {
                let all = Value::all_of(term.sort().key(), self.items).ok_or(CannotEvaluate)?;
                Value::Set(all.into_iter().collect())
            }
            Op::Member => {
                let member = self.evaluate(arguments[1])?;
                Value::Bool(self.is_member(&member, arguments[0])?)
            }
            Op::Restrict => {
                let collection = self.evaluate(arguments[0])?;
                let keys = operate(Op::Domain, vec![collection.clone()], term.sort())?;
                let keys = self.members_also_in(keys, arguments[1])?;
                operate(Op::Restrict, vec![collection, keys], term.sort())?
            }
            Op::Bind(binder) => self.bind(binder, arguments[0], arguments[1])?,
            op @ (Op::Eq | Op::Le | Op::Least | Op::Greatest) => {
                let (left, right) = (self.evaluate(arguments[0])?, self.evaluate(arguments[1])?);
                match op {
                    Op::Eq => Value::Bool(left == right),
                    Op::Le => Value::Bool(left <= right),
                    Op::Least => left.min(right),
                    _ => left.max(right),
                }
            }
            op @ (Op::Add | Op::Mul | Op::Div) => {
                let mut operands = self.each(&arguments)?.into_iter();
                let first = operands.next().ok_or(CannotEvaluate)?;
                operands.try_fold(first, |left, right| calculate(op, left, right))?
            }
            Op::ToReal => match self.evaluate(arguments[0])? {
                Value::Int(number) => Value::Real(Rational::from_integer(number)),
                _ => return Err(CannotEvaluate),
            },
            op => operate(op, self.each(&arguments)?, term.sort())?,
        })
    }

    /// One operand with the `decisive` value settles it, even if another cannot be evaluated.
    fn junction(&mut self, decisive: bool, operands: &[Term]) -> Evaluation<bool> {
        let mut result = Ok(!decisive);
        for operand in operands {
            match self.truth(*operand) {
                Ok(value) if value == decisive => return Ok(decisive),
                Ok(_) => {}
                Err(error) => result = Err(error),
            }
        }
        result
    }

    /// Decides membership without listing the set, where that may be impossible.
    fn is_member(&mut self, member: &Value, set: Term) -> Evaluation<bool> {
        Ok(match set.op() {
            Op::Universe => true,
            Op::Interval => {
                self.evaluate(set.argument(0))? <= *member
                    && *member <= self.evaluate(set.argument(1))?
            }
            Op::Bind(Binder::Filter) => {
                self.is_member(member, set.argument(0))?
                    && self.body(set.argument(1), member)? == Value::Bool(true)
            }
            _ => matches!(self.evaluate(set)?, Value::Set(members) if members.contains(member)),
        })
    }

    fn members_also_in(&mut self, candidates: Value, set: Term) -> Evaluation {
        let Value::Set(candidates) = candidates else {
            return Err(CannotEvaluate);
        };
        let mut kept = BTreeSet::new();
        for candidate in candidates {
            if self.is_member(&candidate, set)? {
                kept.insert(candidate);
            }
        }
        Ok(Value::Set(kept))
    }

    fn body(&mut self, body: Term, variable: &Value) -> Evaluation {
        self.bound_values.push(variable.clone());
        let value = self.evaluate(body);
        self.bound_values.pop();
        value
    }

    fn bind(&mut self, binder: Binder, set: Term, body: Term) -> Evaluation {
        let Value::Set(members) = self.evaluate(set)? else {
            return Err(CannotEvaluate);
        };
        let mut table = Vec::with_capacity(members.len());
        for member in members {
            let value = self.body(body, &member)?;
            if binder == Binder::ForAll && value == Value::Bool(false) {
                return Ok(value);
            }
            table.push((member, value));
        }
        let table = table.into_iter();
        Ok(match binder {
            Binder::ForAll => Value::Bool(true),
            Binder::Filter => Value::Set(
                table
                    .filter(|(_, keep)| *keep == Value::Bool(true))
                    .map(|(x, _)| x)
                    .collect(),
            ),
            Binder::Image => Value::Set(table.map(|(_, value)| value).collect()),
            Binder::MapOf => Value::Map(table.collect()),
            Binder::SeqOf => Value::Seq(table.map(|(_, value)| value).collect()),
            Binder::BagOf => {
                let positive = table.filter_map(|(member, count)| match count {
                    Value::Int(count) if count > 0 => Some((member, count)),
                    _ => None,
                });
                Value::Bag(positive.collect::<BTreeMap<_, _>>())
            }
        })
    }
}

fn calculate(op: Op, left: Value, right: Value) -> Evaluation {
    fn checked<T: CheckedAdd + CheckedMul + CheckedDiv + Zero>(op: Op, a: T, b: T) -> Option<T> {
        match op {
            Op::Add => a.checked_add(&b),
            Op::Mul => a.checked_mul(&b),
            _ if b.is_zero() => Some(b),
            _ => a.checked_div(&b),
        }
    }
    match (left, right) {
        (Value::Int(left), Value::Int(right)) => checked(op, left, right).map(Value::Int),
        (Value::Real(left), Value::Real(right)) => checked(op, left, right).map(Value::Real),
        _ => None,
    }
    .ok_or(CannotEvaluate)
}
