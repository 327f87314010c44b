//! Turns a list of random numbers into operands, so that shrinking the list shrinks them.

use proptest::prelude::*;

use super::operations::{OPERATIONS, Operation};
use crate::logic::{Sort, Stage, Symbol, Term, Value};

/// The most elements that a collection has.
pub const SCOPE: usize = 3;

pub fn choices() -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(any::<u8>(), 96)
}

pub struct Operands {
    choices: std::vec::IntoIter<u8>,
    pub values: Vec<(Symbol, Value)>,
}

impl Operands {
    pub fn new(choices: Vec<u8>) -> Operands {
        Operands {
            choices: choices.into_iter(),
            values: Vec::new(),
        }
    }

    fn below(&mut self, limit: usize) -> usize {
        usize::from(self.choices.next().unwrap_or(0)) * limit / 256
    }

    fn element(&mut self, sort: Sort) -> Value {
        match sort {
            Sort::Tuple(fields) => Value::Tuple(fields.iter().map(|f| self.element(*f)).collect()),
            _ => Value::Int(self.below(4) as i128),
        }
    }

    /// An integer may lie outside a sequence's positions on either side.
    fn value(&mut self, sort: Sort) -> Value {
        let slots = 0..self.below(SCOPE + 1);
        match sort {
            Sort::Bool => Value::Bool(self.below(2) == 1),
            Sort::Seq(item) => Value::Seq(slots.map(|_| self.element(*item)).collect()),
            Sort::Set(member) => Value::Set(slots.map(|_| self.element(*member)).collect()),
            Sort::Bag(member) => Value::Bag(
                slots
                    .map(|_| (self.element(*member), 1 + self.below(3) as i128))
                    .collect(),
            ),
            Sort::Map(key, entry) => Value::Map(
                slots
                    .map(|_| (self.element(*key), self.element(*entry)))
                    .collect(),
            ),
            _ => Value::Int([0, 1, 2, 3, -1, 4, -2, 5][self.below(8)]),
        }
    }

    /// Often one that is in use already, since many laws are about a repeated operand.
    fn unknown(&mut self, sort: Sort) -> Term {
        let known = self.values.iter().map(|(symbol, _)| *symbol);
        let known: Vec<Symbol> = known.filter(|symbol| symbol.sort() == sort).collect();
        if !known.is_empty() && self.below(3) == 2 {
            return Term::apply(known[self.below(known.len())], &[]);
        }
        let symbol = Symbol::new(&format!("v{}", self.values.len()), sort, Stage::Given);
        let value = self.value(sort);
        self.values.push((symbol, value));
        Term::apply(symbol, &[])
    }

    fn operand(&mut self, sort: Sort, depth: usize) -> Term {
        match self.below(8) {
            7 if sort == Sort::Int => Term::constant(&self.value(sort), sort),
            2.. if depth > 0 => {
                let fitting: Vec<_> = OPERATIONS.iter().filter(|op| op.result == sort).collect();
                let operation = fitting[self.below(fitting.len())];
                self.applied(operation, depth - 1)
            }
            _ => self.unknown(sort),
        }
    }

    /// The operation, on operands that are themselves up to `depth` operations deep.
    pub fn applied(&mut self, operation: &Operation, depth: usize) -> Term {
        let operands = operation.operands.iter();
        let operands: Vec<Term> = operands.map(|sort| self.operand(*sort, depth)).collect();
        (operation.build)(&operands)
    }
}
