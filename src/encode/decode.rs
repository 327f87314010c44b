//! Reads the values of collections out of a model of the bounded encoding.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::logic::{CannotEvaluate, Extent, Interpretation, Sort, Symbol, Term, Valuation, Value};

const MAX_NESTING: usize = 3;

pub(super) type ScalarPoints = FxHashMap<(Symbol, Vec<Value>), Value>;

pub(super) struct BoundedModel {
    pub points: ScalarPoints,
    pub items: i64,
    pub scope: usize,
    /// Collections that symbols take as arguments, each with its number.
    pub numbered: Vec<(Term, Term)>,
    /// Those being evaluated, so that one is never asked for its own number.
    pub in_progress: RefCell<Vec<Term>>,
}

impl BoundedModel {
    fn flatten(&self, value: &Value, keys: &mut Vec<Value>, valuation: &mut Valuation) {
        match value {
            Value::Tuple(fields) => fields
                .iter()
                .for_each(|field| self.flatten(field, keys, valuation)),
            Value::Seq(_) | Value::Set(_) | Value::Bag(_) | Value::Map(_) => {
                keys.push(
                    self.number_of(value, valuation)
                        .unwrap_or_else(|| value.clone()),
                );
            }
            scalar => keys.push(scalar.clone()),
        }
    }

    fn number_of(&self, wanted: &Value, valuation: &mut Valuation) -> Option<Value> {
        for &(collection, number) in &self.numbered {
            if self.in_progress.borrow().contains(&collection) {
                // What is wanted is a part of it, and may be numbered later. Each level multiplies the search.
                if self.in_progress.borrow().len() < MAX_NESTING {
                    continue;
                }
                return None;
            }
            self.in_progress.borrow_mut().push(collection);
            let value = valuation.value(collection);
            self.in_progress.borrow_mut().pop();
            if value.as_ref() == Ok(wanted) {
                return valuation.value(number).ok();
            }
        }
        None
    }

    fn read(&self, symbol: Symbol, keys: &[Value], valuation: &mut Valuation) -> Value {
        let sort = symbol.sort();
        let mut part = |name: &str, sort, more: &[Value]| {
            let mut keys = keys.to_vec();
            more.iter()
                .for_each(|value| self.flatten(value, &mut keys, valuation));
            self.read(symbol.part(name, sort), &keys, valuation)
        };
        if sort.is_scalar() {
            let known = self.points.get(&(symbol, keys.to_vec()));
            // Nothing constrains it, and an item reads better than `Void`.
            let any = if sort == Sort::Item {
                Value::Reference(1)
            } else {
                Value::default_of(sort)
            };
            return known.cloned().unwrap_or(any);
        }
        if let Sort::Tuple(fields) = sort {
            let fields = fields.iter().enumerate();
            return Value::Tuple(
                fields
                    .map(|(i, s)| part(&format!("field{i}_"), *s, &[]))
                    .collect(),
            );
        }
        if symbol.extent() == Extent::Unlimited {
            let candidates = Value::all_of(sort.key(), self.items)
                .unwrap_or_default()
                .into_iter();
            let has =
                |x: &Value| part("has", Sort::Bool, std::slice::from_ref(x)) == Value::Bool(true);
            return Value::Set(candidates.filter(has).collect());
        }
        let length = match part("length", Sort::Int, &[]) {
            Value::Int(length) => length.min(self.scope as i128),
            _ => 0,
        };
        let mut column = |name, sort| -> Vec<Value> {
            (1..=length)
                .map(|slot| part(name, sort, &[Value::Int(slot)]))
                .collect()
        };
        match sort {
            Sort::Seq(item) => Value::Seq(column("at", *item).into()),
            Sort::Set(member) => Value::Set(column("key", *member).into_iter().collect()),
            _ => {
                // Reversed, so that the first slot with a key overwrites the later ones.
                let rows = column("key", sort.key())
                    .into_iter()
                    .zip(column("at", sort.entry()))
                    .rev();
                let count = |entry| {
                    if let Value::Int(count) = entry {
                        count.max(1)
                    } else {
                        1
                    }
                };
                match sort {
                    Sort::Bag(_) => Value::Bag(rows.map(|(x, entry)| (x, count(entry))).collect()),
                    _ => Value::Map(rows.collect()),
                }
            }
        }
    }
}

impl Interpretation for BoundedModel {
    fn propose(
        &self,
        symbol: Symbol,
        arguments: &[Value],
        valuation: &mut Valuation,
    ) -> Result<Value, CannotEvaluate> {
        let mut keys = Vec::new();
        arguments
            .iter()
            .for_each(|argument| self.flatten(argument, &mut keys, valuation));
        Ok(self.read(symbol, &keys, valuation))
    }
}
