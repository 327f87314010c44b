//! Reads the values of collections out of a model of the bounded encoding.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::logic::{CannotEvaluate, Extent, Interpretation, Sort, Symbol, Term, Valuation, Value};

pub(super) type ScalarPoints = FxHashMap<(Symbol, Vec<Value>), Value>;

struct BoundedModel {
    points: ScalarPoints,
    items: i64,
    scope: usize,
    /// The collections that symbols take as arguments, each with its number.
    numbers: RefCell<Vec<(Value, Value)>>,
    /// Whether more numbers are to come, and whether one has been missed meanwhile.
    is_unfinished: Cell<bool>,
    has_missed: Cell<bool>,
}

/// `numbered` has a term for each collection that a symbol takes as an argument, and one for its number.
pub(super) fn decode(
    points: ScalarPoints,
    items: i64,
    scope: usize,
    numbered: &[(Term, Term)],
) -> Valuation {
    let model = Rc::new(BoundedModel {
        points,
        items,
        scope,
        numbers: RefCell::default(),
        is_unfinished: Cell::new(true),
        has_missed: Cell::new(false),
    });
    let (mut valuation, mut waiting) = (Valuation::new(model.clone(), items), numbered.to_vec());
    let mut is_numbered = |&(collection, number): &(Term, Term)| {
        let pair = valuation
            .value(collection)
            .ok()
            .zip(valuation.value(number).ok());
        pair.map(|pair| model.numbers.borrow_mut().push(pair))
            .is_some()
    };
    // One collection may be made of values of symbols at others, which must have their numbers first.
    while let count @ 1.. = waiting.len() {
        waiting.retain(|pair| !is_numbered(pair));
        if waiting.len() == count {
            model.is_unfinished.set(false);
            is_numbered(&waiting.remove(0));
            model.is_unfinished.set(true);
        }
    }
    model.is_unfinished.set(false);
    valuation
}

/// The value of a point that nothing constrains. An item reads better than `Void`.
pub(super) fn unconstrained(sort: Sort) -> Value {
    match sort {
        Sort::Item => Value::Reference(1),
        Sort::Tuple(fields) => Value::Tuple(fields.iter().copied().map(unconstrained).collect()),
        _ => Value::default_of(sort),
    }
}

impl BoundedModel {
    fn flatten(&self, value: &Value, keys: &mut Vec<Value>) {
        match value {
            Value::Tuple(fields) => fields.iter().for_each(|field| self.flatten(field, keys)),
            Value::Seq(_) | Value::Set(_) | Value::Bag(_) | Value::Map(_) => {
                keys.push(self.number_of(value).unwrap_or_else(|| value.clone()));
            }
            scalar => keys.push(scalar.clone()),
        }
    }

    fn number_of(&self, wanted: &Value) -> Option<Value> {
        let numbers = self.numbers.borrow();
        let found = numbers.iter().find(|(collection, _)| collection == wanted);
        self.has_missed
            .set(self.has_missed.get() || found.is_none());
        found.map(|(_, number)| number.clone())
    }

    fn read(&self, symbol: Symbol, keys: &[Value]) -> Value {
        let sort = symbol.sort();
        let part = |name: &str, sort, more: &[Value]| {
            let mut keys = keys.to_vec();
            more.iter().for_each(|value| self.flatten(value, &mut keys));
            self.read(symbol.part(name, sort), &keys)
        };
        if sort.is_scalar() {
            let known = self.points.get(&(symbol, keys.to_vec()));
            return known.cloned().unwrap_or_else(|| unconstrained(sort));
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
        let column = |name, sort| -> Vec<Value> {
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
        _: &mut Valuation,
    ) -> Result<Value, CannotEvaluate> {
        self.has_missed.set(false);
        let mut keys = Vec::new();
        arguments
            .iter()
            .for_each(|argument| self.flatten(argument, &mut keys));
        let is_early = self.is_unfinished.get() && self.has_missed.get();
        (!is_early)
            .then(|| self.read(symbol, &keys))
            .ok_or(CannotEvaluate)
    }
}
