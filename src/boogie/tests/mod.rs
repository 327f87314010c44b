//! Tests each axiom of the theories against the evaluator, on random values.

mod meanings;
mod proofs;
mod reader;

use std::cell::RefCell;
use std::rc::Rc;

use super::theories::{ITEMS, used_by};
use crate::logic::{CannotEvaluate, Interpretation, Sort, Symbol, Valuation, Value};

const ITEMS_BESIDES_VOID: i64 = 2;
const TRIALS: u64 = 400;

struct Random(RefCell<fastrand::Rng>);

impl Random {
    fn value(&self, sort: Sort) -> Value {
        let number = |range| self.0.borrow_mut().i64(range);
        let some = |sort: &Sort| Vec::from_iter((0..number(0..5)).map(|_| self.value(*sort)));
        match sort {
            Sort::Int => Value::Int(number(-2..6).into()),
            Sort::Tuple(fields) => Value::Tuple(fields.iter().map(|it| self.value(*it)).collect()),
            Sort::Seq(item) => Value::Seq(some(item).into()),
            Sort::Set(member) => Value::Set(some(member).into_iter().collect()),
            Sort::Bag(member) => Value::Bag(
                some(member)
                    .into_iter()
                    .map(|it| (it, number(1..3).into()))
                    .collect(),
            ),
            Sort::Map(key, entry) => Value::Map(
                some(key)
                    .into_iter()
                    .map(|it| (it, self.value(*entry)))
                    .collect(),
            ),
            _ => Value::Reference(number(0..ITEMS_BESIDES_VOID + 1)),
        }
    }
}

impl Interpretation for Random {
    fn propose(
        &self,
        symbol: Symbol,
        _: &[Value],
        _: &mut Valuation,
    ) -> Result<Value, CannotEvaluate> {
        Ok(self.value(symbol.sort()))
    }
}

/// The values of the first trial in which the axiom is not true.
fn counterexample(axiom: &str) -> Option<String> {
    let formula = reader::axiom(axiom);
    (0..TRIALS).find_map(|seed| {
        let random = Random(fastrand::Rng::with_seed(seed).into());
        let mut valuation = Valuation::new(Rc::new(random), ITEMS_BESIDES_VOID);
        (!valuation.satisfies(formula)).then(|| format!("{:?}", valuation.known_points()))
    })
}

#[test]
fn every_axiom_is_true_of_the_evaluator() {
    let texts = ITEMS.iter().map(|item| &item.text);
    let axioms =
        Vec::from_iter(texts.filter(|text| text.lines().any(|line| line.starts_with("axiom"))));
    assert!(axioms.len() > 100);
    for axiom in axioms {
        assert_eq!(counterexample(axiom), None, "{axiom}");
    }
}

#[test]
fn an_axiom_without_its_guard_is_refuted() {
    let removal = "axiom (forall<Item> s: Set Item, x: Item :: Set.count(Set.removed(s, x)) == Set.count(s) - 1);";
    let slice = "axiom (forall<Item> s: Sequence Item, i: int :: Sequence.count(Sequence.front(s, i)) == i);";
    assert!(counterexample(removal).is_some() && counterexample(slice).is_some());
}

#[test]
fn a_file_gets_only_the_theories_that_it_uses() {
    let theories = used_by(
        "var s: Sequence int; assume Sequence.count(Sequence.extended(s, 1)) > 0;\n// Bag.count",
    );
    assert!(
        theories.contains("function Sequence.item")
            && !theories.contains("Bag")
            && !theories.contains("reversed")
    );
}
