//! The evaluator: what a term is worth, computed on plain values with no solver.
//!
//! It is the check on the encodings, so it shares no definition of an operation with them.

use std::collections::BTreeSet;

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, Zero};
use smallvec::{SmallVec, smallvec};

use super::eval_collections::operate;
use super::{Binder, Op, Rational, Symbol, Term, Value};

/// The term ranges over infinitely many values, overflows, or takes too many steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CannotEvaluate;

pub(super) type Evaluation<T = Value> = Result<T, CannotEvaluate>;
pub(super) type Operands = SmallVec<[Value; 3]>;

/// A record of the unknowns on which a value depends.
pub(super) trait Reads: Copy + Default {
    fn with(self, other: Self) -> Self;
}

impl Reads for () {
    fn with(self, (): ()) {}
}

/// What an evaluation keeps while it runs.
#[derive(Clone)]
pub(super) struct Machine<R> {
    /// References from one to this are, with `Void`, all the values of a generic parameter.
    items: i64,
    bound_values: Vec<Value>,
    pub steps_left: u64,
    /// The unknowns on which the values so far depend.
    pub reads: R,
}

impl<R: Reads> Machine<R> {
    pub fn new(items: i64) -> Machine<R> {
        Machine {
            items,
            bound_values: Vec::new(),
            steps_left: 0,
            reads: R::default(),
        }
    }
}

/// The meaning of every operation, given the values of symbols.
pub(super) trait Evaluator {
    type Reads: Reads;

    fn machine(&mut self) -> &mut Machine<Self::Reads>;

    fn point(&mut self, symbol: Symbol, arguments: &[Value]) -> Evaluation;

    /// `compute`, for a term whose value may be remembered.
    fn recall(&mut self, ground: Term) -> Evaluation;

    fn truth(&mut self, formula: Term) -> Evaluation<bool> {
        Ok(matches!(self.evaluate(formula)?, Value::Bool(true)))
    }

    fn each(&mut self, terms: &[Term]) -> Evaluation<Operands> {
        let mut values = Operands::new();
        for term in terms {
            values.push(self.evaluate(*term)?);
        }
        Ok(values)
    }

    #[inline(always)]
    fn evaluate(&mut self, term: Term) -> Evaluation {
        let steps_left = &mut self.machine().steps_left;
        *steps_left = steps_left.checked_sub(1).ok_or(CannotEvaluate)?;
        match term.is_worth_remembering() {
            true => self.recall(term),
            false => self.compute(term),
        }
    }

    #[inline(never)]
    fn compute(&mut self, term: Term) -> Evaluation {
        let (op, arguments) = term.parts();
        Ok(match op {
            Op::Bool(value) => Value::Bool(value),
            Op::Int(number) => Value::Int(number),
            Op::Reference(number) => Value::Reference(number),
            Op::Variable(_) => return Err(CannotEvaluate),
            Op::Bound(depth) => self
                .machine()
                .bound_values
                .iter()
                .nth_back(depth.into())
                .ok_or(CannotEvaluate)?
                .clone(),
            Op::Apply(symbol) if arguments.len() == 1 => {
                let argument = self.evaluate(arguments[0])?;
                self.point(symbol, &[argument])?
            }
            Op::Apply(symbol) => {
                let arguments = self.each(&arguments)?;
                self.point(symbol, &arguments)?
            }
            Op::Not => Value::Bool(!self.truth(arguments[0])?),
            op @ (Op::And | Op::Or) => Value::Bool(self.junction(op == Op::Or, &arguments)?),
            Op::If => {
                let branch = if self.truth(arguments[0])? { 1 } else { 2 };
                self.evaluate(arguments[branch])?
            }
            Op::Universe => {
                let all =
                    Value::all_of(term.sort().key(), self.machine().items).ok_or(CannotEvaluate)?;
                Value::Set(all.into_iter().collect())
            }
            Op::Member => {
                let member = self.evaluate(arguments[1])?;
                Value::Bool(self.is_member(&member, arguments[0])?)
            }
            Op::Restrict => {
                let collection = self.evaluate(arguments[0])?;
                let keys = operate(Op::Domain, smallvec![collection.clone()], term.sort())?;
                let keys = self.members_also_in(keys, arguments[1])?;
                operate(Op::Restrict, smallvec![collection, keys], term.sort())?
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
                Value::Int(number) => Value::Real(Rational::from_integer(number).into()),
                _ => return Err(CannotEvaluate),
            },
            op => operate(op, self.each(&arguments)?, term.sort())?,
        })
    }

    /// One operand with the `decisive` value settles it, even if another cannot be evaluated.
    fn junction(&mut self, decisive: bool, operands: &[Term]) -> Evaluation<bool> {
        let (mut result, outer) = (Ok(!decisive), self.machine().reads);
        let mut all_reads = outer;
        for operand in operands {
            self.machine().reads = outer;
            match self.truth(*operand) {
                Ok(value) if value == decisive => return Ok(decisive),
                Ok(_) => {}
                Err(error) => result = Err(error),
            }
            all_reads = all_reads.with(self.machine().reads);
        }
        self.machine().reads = all_reads;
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
            Op::Domain if !set.is_ground() => match self.evaluate(set.argument(0))? {
                Value::Map(entries) => entries.contains_key(member),
                Value::Bag(counts) => counts.contains_key(member),
                _ => return Err(CannotEvaluate),
            },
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
        for candidate in candidates.iter() {
            if self.is_member(candidate, set)? {
                kept.insert(candidate.clone());
            }
        }
        Ok(Value::Set(kept.into()))
    }

    fn body(&mut self, body: Term, variable: &Value) -> Evaluation {
        self.machine().bound_values.push(variable.clone());
        let value = self.evaluate(body);
        self.machine().bound_values.pop();
        value
    }

    fn bind(&mut self, binder: Binder, set: Term, body: Term) -> Evaluation {
        let Value::Set(members) = self.evaluate(set)? else {
            return Err(CannotEvaluate);
        };
        let (mut table, outer) = (Vec::new(), self.machine().reads);
        let mut all_reads = outer;
        for member in members.iter() {
            self.machine().reads = outer;
            match (binder, self.body(body, member)?) {
                (Binder::ForAll, value @ Value::Bool(false)) => return Ok(value),
                (Binder::ForAll, _) => {}
                (_, value) => table.push((member.clone(), value)),
            }
            all_reads = all_reads.with(self.machine().reads);
        }
        self.machine().reads = all_reads;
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
                Value::Bag(positive.collect())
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
        (Value::Real(left), Value::Real(right)) => {
            checked(op, *left, *right).map(|number| Value::Real(number.into()))
        }
        _ => None,
    }
    .ok_or(CannotEvaluate)
}
